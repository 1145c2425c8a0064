"""A list as a grid of text, before any meaning is given to it."""

import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Literal

from rctsolver.i18n import tr
from rctsolver.model.manifest_rules import MAX_CONTAINERS

MAX_COLUMNS = 256
MAX_ROWS = MAX_CONTAINERS + 2000
"""Leaves room for titles, totals and empty wagons."""
ROWS_SEARCHED = 60
"""How far down the headings may be."""
HEADINGS_SCORE = 4
"""A row with at least this score may be the headings: two of them are surely known."""
NO_RESULT = "=?"
"""The text of a formula's cell, if the file does not store the result."""
_ERROR = re.compile(
    r"#(?:N/?[ADV]|Н/Д|[^\W\d_]{3,}(?:/0)?[!?]|[¡¿][^\W\d_]+(?:/0)?[!?]|N/[AD]!|#{2,})|(?:Err|Fehler|错误):\d{3}"
)

Row = tuple[str, ...]
Cell = tuple[int, int]
"""Row and column of a `Table`, from 0."""
HeadingScore = Callable[[Sequence[Row]], int]
"""Two for each heading that is surely known, in the best of these rows."""
Remedy = Literal["mapping", "sheet", "encoding", "number_wagons", "start_time", "answer"]


@dataclass(frozen=True)
class Finding:
    """A fault or a warning: about a cell, a row, a column or, with neither, the whole file."""

    message: str
    row: int | None = None
    column: int | None = None
    remedy: Remedy | None = None
    """Which import option mends it, if editing a cell cannot."""
    doubt: str | None = None
    """The key of the open doubt that this fault stands for."""


@dataclass(frozen=True)
class Table:
    """Only rows that hold something. In a text file they may differ in length."""

    rows: tuple[Row, ...]
    lines: tuple[int, ...]
    """Each row's line in the file or row in the sheet, from 1."""
    sheet: str | None = None
    hidden: bool = False
    separator: str | None = None
    refusal: str | None = None
    """Why it was not read to its end. This matters only if the table is chosen."""
    warnings: tuple[Finding, ...] = ()
    hidden_rows: frozenset[int] = frozenset()
    """Hidden by hand or by a filter."""
    hidden_columns: frozenset[int] = frozenset()
    struck: frozenset[Cell] = frozenset()
    crossed_out: Mapping[Cell, str] = field(default_factory=dict)
    """Struck-out parts of cells that also have other text. They are not in `rows`."""
    added_sheets: Mapping[int, str] = field(default_factory=dict)
    """The name of each sheet whose rows were added below, by its first row."""
    added_titles: frozenset[int] = frozenset()
    """Their rows that stood above their headings."""

    page_header: str = ""
    """What is printed at the top of each page."""

    @cached_property
    def width(self) -> int:
        return max(map(len, self.rows), default=0)

    def cell(self, row: int, column: int) -> str:
        cells = self.rows[row]
        return cells[column] if column < len(cells) else ""

    def first_cell(self, row: int) -> Cell:
        """The first that holds something."""
        return row, next((i for i, text in enumerate(self.rows[row]) if text), 0)

    def place(self, row: int) -> str:
        if self.sheet is None:
            return tr("line {number}").format(number=self.lines[row])
        sheets = [self.sheet, *(name for first, name in self.added_sheets.items() if first <= row)]
        return tr("sheet {name}, row {number}").format(name=sheets[-1], number=self.lines[row])

    def edited(self, edits: Mapping[Cell, str]) -> "Table":
        rows = list(self.rows)
        edits = {cell: text for cell, text in edits.items() if cell[0] < len(rows)}
        for (row, column), text in edits.items():
            cells = [*rows[row], *[""] * (column + 1 - len(rows[row]))]
            cells[column] = text.strip()
            rows[row] = tuple(cells)
        return replace(self, rows=tuple(rows), struck=self.struck.difference(edits))


def collect_table(numbered_rows: Iterable[tuple[int, Sequence[str]]]) -> Table:
    """Stops at the limits, so that a huge file is refused as quickly as a small one."""
    rows: list[Row] = []
    lines: list[int] = []
    refusal = None
    for line, cells in numbered_rows:
        if not (joined := "".join(cells).strip()):
            continue
        if "\r" in joined:
            cells = [re.sub("\r\n?", "\n", cell) for cell in cells]
        if "".join(cells[MAX_COLUMNS:]).strip():
            refusal = tr("there are more than {most} columns").format(most=MAX_COLUMNS)
            break
        if len(rows) == MAX_ROWS:
            text = tr("there are more than {rows} rows; the limit is {most} containers")
            refusal = text.format(rows=MAX_ROWS, most=MAX_CONTAINERS)
            break
        rows.append(tuple(map(str.strip, cells[:MAX_COLUMNS])))
        lines.append(line)
    return Table(tuple(rows), tuple(lines), refusal=refusal)


def is_error(text: str) -> bool:
    """Whether a spreadsheet failed to give a value: #N/A, #BEZUG!, or a formula with no result."""
    return text == NO_RESULT or _ERROR.fullmatch(text) is not None


def quoted(text: str) -> str:
    """A user's text, fit to stand in a one-line message."""
    text = " ".join("".join(c if c.isprintable() else " " for c in text[:200]).split())
    return f'"{text}"' if len(text) <= 40 else f'"{text[:39]}…"'
