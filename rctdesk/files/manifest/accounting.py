"""Every container number in a file that is not planned, with the reason."""

from collections.abc import Collection, Iterator, Sequence

from rctdesk.files.manifest.cells import cleaned
from rctdesk.files.manifest.count import Count, Unplanned
from rctdesk.files.manifest.id_columns import joined_number, split_numbers
from rctdesk.files.manifest.identifiers import container_id, is_unit_number, numbers_in
from rctdesk.files.manifest.interpretation import ManifestReading
from rctdesk.files.tables.table import Cell, Table, quoted
from rctsolver.i18n import tr

_ROWS_SAMPLED = 200


def closing_count(reading: ManifestReading, other_sheets: Sequence[Table]) -> Count:
    counted = [box for i, box in enumerate(reading.containers) if i not in reading.uncounted]
    known = {box.id for box in counted}
    known.update(number for box in counted if len(box.id) > 11 for number in numbers_in(box.id))
    unplanned = []
    for found in *_on_own_sheet(reading, known), *_on_other_sheets(other_sheets):
        if found[0] not in known:
            known.add(found[0])
            unplanned.append(_unplanned(reading, *found))
    return Count.of(counted, unplanned)


_Found = tuple[str, Table, Cell, str | None]
"""A number and where it stands, with the reason if the place alone does not give it."""


def _on_own_sheet(reading: ManifestReading, planned: Collection[str]) -> Iterator[_Found]:
    table = reading.table
    for index in sorted(reading.uncounted):
        reason = tr("its direction or size is not settled")
        yield reading.containers[index].id, table, reading.entries[index].cell("id"), reason
    unused = [
        i for i, column in enumerate(reading.columns) if column.role in ("id", "extra", "ignore")
    ]
    for number, cell in _numbers(table, unused, planned):
        yield number, table, cell, None
    # An id need not be a container number to be missed.
    for column in (i for i, column in enumerate(reading.columns) if column.role == "id"):
        for row in reading.reasons_left_out:
            name = container_id(cleaned(table.cell(row, column)))
            if name and not reading.ids_are_split and not numbers_in(name):
                yield name, table, (row, column), None
    for cell, text in table.crossed_out.items():
        yield from ((number, table, cell, tr("it is struck out")) for number in numbers_in(text))


def _on_other_sheets(tables: Sequence[Table]) -> Iterator[_Found]:
    for table in tables:
        reason = tr("it is on a hidden sheet") if table.hidden else tr("it is on another sheet")
        for number, cell in _numbers(table, range(table.width)):
            yield number, table, cell, reason
        for cell, text in table.crossed_out.items():
            yield from ((number, table, cell, reason) for number in numbers_in(text))


def _numbers(
    table: Table, joinable: Sequence[int], known: Collection[str] = ()
) -> Iterator[tuple[str, Cell]]:
    """Also those that are cut up over several of the `joinable` columns."""
    sample = range(min(len(table.rows), _ROWS_SAMPLED))
    groups = split_numbers({i: [table.cell(row, i) for row in sample] for i in joinable})
    may_join = set(joinable)
    for row, cells in enumerate(table.rows):
        for column, text in enumerate(cells):
            if len(text) < 4 or text in known or text.isdecimal():
                continue
            if len(text) > 10:
                for number in numbers_in(cleaned(text)):
                    yield number, (row, column)
            if len(text) in (4, 10, 11) and text[3] in "Uu" and column + 1 in may_join:
                for parts in cells[column : column + 2], cells[column : column + 3]:
                    if all(parts) and not is_unit_number(text) and is_unit_number("".join(parts)):
                        yield container_id("".join(parts)), (row, column)
        for group in groups:
            if is_unit_number(number := joined_number(table.cell(row, i) for i in group)):
                yield number, (row, group[0])


def _unplanned(
    reading: ManifestReading, number: str, table: Table, cell: Cell, reason: str | None
) -> Unplanned:
    row, column = cell
    if reason is None:
        reason = reading.reasons_left_out.get(row) or _reason(reading, row, column)
    return Unplanned(number, reason, table.place(row), cell if table is reading.table else None)


def _reason(reading: ManifestReading, row: int, column: int) -> str:
    if reading.kinds[row] != "container":
        return tr("it stands in a title, a total or a note")
    if column in reading.table.hidden_columns:
        return tr("its column is hidden")
    heading = reading.columns[column].heading
    name = quoted(heading) if heading else column + 1
    return tr("it stands in column {name}, beside another container").format(name=name)
