"""Rows that are hidden, filtered out or struck out: the file has them, but are they meant?"""

from collections.abc import Sequence

from rctdesk.files.manifest.columns import Columns
from rctdesk.files.manifest.doubts import Questions, plan_or_skip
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
            "row {rows} is hidden or filtered out; is it part of this train?",
            "rows {rows} are hidden or filtered out; are they part of this train?",
            len(hidden),
        ).format(rows=named_rows(table, hidden))
        cells = [(row, columns.index("id") or 0) for row in hidden]
        if ask.ask("hidden-rows", question, plan_or_skip(len(hidden)), cells) != "plan":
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
            "row {rows} has struck-out cells; is it still to be planned?",
            "rows {rows} have struck-out cells; are they still to be planned?",
            len(struck),
        ).format(rows=named_rows(table, struck))
        if ask.ask("struck-rows", question, plan_or_skip(len(struck)), cells) != "plan":
            reasons.update(dict.fromkeys(struck, tr("it is struck out")))
    return reasons


def named_rows(table: Table, rows: Sequence[int]) -> str:
    lines = ", ".join(str(table.lines[row]) for row in rows[:_MOST_NAMED])
    if len(rows) <= _MOST_NAMED:
        return lines
    return tr("{rows} and {count} more").format(rows=lines, count=len(rows) - _MOST_NAMED)
