"""Rows that are hidden, filtered out or struck out: the file has them, but are they meant?"""

from collections.abc import Sequence

from rctdesk.files.manifest.columns import Columns
from rctdesk.files.manifest.doubts import Answer, Questions
from rctdesk.files.manifest.row_kinds import RowKind
from rctdesk.files.tables.table import Table
from rctsolver.i18n import tr, tr_n

_MOST_NAMED = 8


def unseen_rows(
    table: Table, columns: Columns, kinds: Sequence[RowKind], ask: Questions
) -> dict[int, str]:
    """The rows to leave out, each with the reason. They are left out until the user answers."""
    reasons: dict[int, str] = {}
    hidden = sorted(row for row in table.hidden_rows if kinds[row] in ("container", "empty_wagon"))
    if hidden:
        question = tr_n(
            "{count} row is hidden or filtered out ({rows}); is it part of this train?",
            "{count} rows are hidden or filtered out ({rows}); are they part of this train?",
            len(hidden),
        ).format(count=len(hidden), rows=_named(table, hidden))
        cells = [(row, columns.index("id") or 0) for row in hidden]
        if ask.ask("hidden-rows", question, _answers(), cells) != "plan":
            reasons.update(dict.fromkeys(hidden, tr("its row is hidden or filtered out")))
    cells = sorted(
        (row, column)
        for row, column in table.struck
        if kinds[row] in ("container", "empty_wagon")
        and row not in reasons
        and columns.columns[column].role not in ("extra", "ignore")
    )
    if struck := sorted({row for row, _ in cells}):
        question = tr_n(
            "{count} row has struck-out cells ({rows}); is it still to be planned?",
            "{count} rows have struck-out cells ({rows}); are they still to be planned?",
            len(struck),
        ).format(count=len(struck), rows=_named(table, struck))
        if ask.ask("struck-rows", question, _answers(), cells) != "plan":
            reasons.update(dict.fromkeys(struck, tr("it is struck out")))
    return reasons


def _answers() -> list[Answer]:
    return [Answer("skip", tr("No, leave them out")), Answer("plan", tr("Yes, plan them"))]


def _named(table: Table, rows: Sequence[int]) -> str:
    lines = [str(table.lines[row]) for row in rows[:_MOST_NAMED]]
    return ", ".join(lines + ["…"] * (len(rows) > _MOST_NAMED))
