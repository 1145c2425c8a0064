"""How a sheet looks, beyond its values, and the table that a person sees in it."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

from rctdesk.files.tables.number_formats import formatted, plain_text
from rctdesk.files.tables.table import MAX_COLUMNS, MAX_ROWS, Cell, Finding, Table, collect_table
from rctsolver.i18n import tr
from rctsolver.model import InputError

_MAX_CELLS = 4_000_000
"""Every cell up to the farthest value is laid out in memory."""


class Merge(NamedTuple):
    top: int
    bottom: int
    column: int


@dataclass
class Look:
    """Rows and columns are the sheet's, from 0."""

    hidden_rows: set[int] = field(default_factory=set)
    hidden_columns: set[int] = field(default_factory=set)
    merges: list[Merge] = field(default_factory=list)
    formats: dict[Cell, str] = field(default_factory=dict)
    shown: dict[Cell, str] = field(default_factory=dict)
    """Text that stands in place of the value, such as an error."""
    struck: set[Cell] = field(default_factory=set)
    crossed_out: dict[Cell, str] = field(default_factory=dict)
    page_header: str = ""
    unread: list[str] = field(default_factory=list)
    """A warning for each kind of thing that a person sees, but that is not read."""

    def hide_columns(self, first: int, count: int) -> None:
        self.hidden_columns.update(range(max(first, 0), min(first + count, MAX_COLUMNS)))

    def strike(self, cell: Cell, runs: list[tuple[str, bool]]) -> None:
        """`runs` are the parts of the cell's text, each with whether it is struck out."""
        kept = "".join(text for text, struck in runs if not struck)
        gone = " ".join(text for text, struck in runs if struck).strip()
        if gone and any(map(str.isalnum, kept)):
            self.shown[cell], self.crossed_out[cell] = kept, gone
        elif gone:
            self.struck.add(cell)


def refuse_far_cells(height: int, width: int) -> None:
    if height * width > _MAX_CELLS:
        text = tr(
            "a sheet has values as far as row {row}, column {column}: far too large for a "
            "manifest. Copy the list alone into a new workbook"
        )
        raise InputError(text.format(row=height, column=width))


def put(rows: list[list[Any]], cell: Cell, value: Any) -> None:
    """Sets a cell, adding rows and cells as far as it lies."""
    row, column = cell
    if row < len(rows) and column == len(rows[row]) < MAX_COLUMNS:
        rows[row].append(value)
        return
    if row >= len(rows) or column >= len(rows[row]):
        refuse_far_cells(row + 1, column + 1)
        rows += ([] for _ in range(row + 1 - len(rows)))
        rows[row] += [""] * (column + 1 - len(rows[row]))
    rows[row][column] = value


def seen_table(values: list[list[Any]], look: Look) -> Table:
    """Uses up `values`."""
    for (row, column), code in look.formats.items():
        if row < len(values) and column < len(values[row]):
            values[row][column] = formatted(values[row][column], code)
    for cell, text in look.shown.items():
        put(values, cell, text)
    struck = look.struck | set(_fill_merged(values, look))
    table = collect_table(
        (line, [value if type(value) is str else plain_text(value) for value in row])
        for line, row in enumerate(values, 1)
        if row.count("") < len(row)
    )
    at = {line - 1: row for row, line in enumerate(table.lines)}
    return replace(
        table,
        page_header=look.page_header,
        warnings=tuple(map(Finding, look.unread)),
        hidden_rows=frozenset(at[row] for row in look.hidden_rows if row in at),
        hidden_columns=frozenset(look.hidden_columns),
        struck=frozenset((at[r], c) for r, c in struck if r in at and table.cell(at[r], c)),
        crossed_out={(at[r], c): text for (r, c), text in look.crossed_out.items() if r in at},
    )


def _fill_merged(values: list[list[Any]], look: Look) -> Iterator[Cell]:
    """A cell merged downward, such as one wagon beside its two containers, holds for each row.

    Yields the cells that are struck out thereby.
    """
    for top, bottom, column in look.merges:
        if top < len(values) and column < len(values[top]):
            for row in range(top + 1, min(bottom + 1, top + MAX_ROWS, len(values))):
                if values[row].count("") < len(values[row]):
                    put(values, (row, column), values[top][column])
                    if (top, column) in look.struck:
                        yield row, column
