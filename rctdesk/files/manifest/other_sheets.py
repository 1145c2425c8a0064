"""Sheets beside the manifest's that list containers too, such as the discharges."""

from collections.abc import Sequence
from dataclasses import replace

from rctdesk.files.manifest.columns import Column, ColumnMapping, Columns, read_columns
from rctdesk.files.manifest.doubts import Questions, doubt_key, plan_or_skip
from rctdesk.files.manifest.heading_row import NO_HEADINGS, find_heading_row
from rctdesk.files.manifest.identifiers import container_id
from rctdesk.files.manifest.row_kinds import row_kinds
from rctdesk.files.manifest.vocabulary import heading_unit_s, word_key
from rctdesk.files.tables.table import Table, quoted
from rctsolver.i18n import tr_n


def with_other_sheets(
    table: Table,
    heading_row: int,
    others: Sequence[Table],
    mapping: ColumnMapping,
    ask: Questions,
    *,
    sheet_was_chosen: bool,
) -> Table:
    """`table`, with the rows of each other sheet that the user wants planned with it."""
    if heading_row == NO_HEADINGS:
        return table
    by_heading = {name: role for name, role in mapping.items() if not name.isdecimal()}
    for other in others:
        top = find_heading_row(other, by_heading)
        if other.hidden or other.refusal or top == NO_HEADINGS:
            continue
        own = read_columns(table, heading_row, mapping)
        is_alike = other.rows[top] == table.rows[heading_row]
        columns = read_columns(other, top, mapping if is_alike else by_heading)
        # Without railcars it is a list of something else, such as the yard's stock.
        if columns.index("id") is None or columns.index("railcar", "wagon") is None:
            continue
        if not (new := _ids(other, top, columns) - _ids(table, heading_row, own)):
            continue
        question = tr_n(
            "sheet {name} lists {count} more container; is it part of this train?",
            "sheet {name} lists {count} more containers; are they part of this train?",
            len(new),
        ).format(name=quoted(other.sheet or ""), count=len(new))
        answers = plan_or_skip(len(new))[::-1]
        key, default = doubt_key("sheet", other.sheet or ""), "skip" if sheet_was_chosen else None
        if ask.ask(key, question, answers, default=default) == "plan":
            table = _joined(table, heading_row, own, other, columns)
    return table


def _ids(table: Table, top: int, columns: Columns) -> set[str]:
    kinds = row_kinds(table, top, columns, frozenset())
    return {
        container_id(name)
        for row, kind in enumerate(kinds)
        for slot in range(len(columns.slots))
        if kind == "container" and (name := columns.texts(table.rows[row], slot).get("id"))
    }


def _meaning(column: Column) -> tuple[object, ...]:
    if column.role in ("extra", "ignore"):
        return (word_key(column.heading),)
    return column.role, heading_unit_s(column.heading)


def _joined(table: Table, heading_row: int, own: Columns, other: Table, columns: Columns) -> Table:
    """Below `table` come the other sheet's name, its titles, and its rows in `table`'s columns."""
    headings = [table.cell(heading_row, index) for index in range(table.width)]
    free = {index: _meaning(column) for index, column in enumerate(own.columns)}
    places = []
    for column in columns.columns:
        place = next((i for i, meaning in free.items() if meaning == _meaning(column)), None)
        if place is None:
            place = len(headings)
            headings.append(column.heading)
        free.pop(place, None)
        places.append(place)
    rows = [*table.rows[:heading_row], tuple(headings), *table.rows[heading_row + 1 :]]
    lines, first = [*table.lines, 1], len(rows)
    rows.append((other.sheet or "",))
    moved, titles = {}, set()
    repeated = {other.rows[row] for row in columns.heading_rows}
    for row, cells in enumerate(other.rows):
        if cells in repeated:
            continue
        if row < columns.heading_rows.start:
            titles.add(len(rows))
        else:
            placed = dict(zip(places, cells, strict=False))
            cells = tuple(placed.get(index, "") for index in range(len(headings)))
        moved[row] = len(rows)
        rows.append(cells)
        lines.append(other.lines[row])
    crossed = other.crossed_out.items()
    return replace(
        table,
        rows=tuple(rows),
        lines=tuple(lines),
        added_sheets={**table.added_sheets, first: other.sheet or ""},
        added_titles=table.added_titles | {first, *titles},
        hidden_rows=table.hidden_rows | {moved[row] for row in other.hidden_rows if row in moved},
        hidden_columns=table.hidden_columns
        | {place for i, place in enumerate(places) if i in other.hidden_columns},
        struck=table.struck | {(moved[r], places[c]) for r, c in other.struck if r in moved},
        crossed_out={
            **table.crossed_out,
            **{(moved[r], places[c]): text for (r, c), text in crossed if r in moved},
        },
    )
