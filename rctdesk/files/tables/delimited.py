"""Text split into a table, at whichever separator it uses."""

import csv
import io
import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import replace

from rctdesk.files.tables.table import (
    HEADINGS_SCORE,
    ROWS_SEARCHED,
    Finding,
    HeadingScore,
    Table,
    collect_table,
)
from rctsolver.i18n import tr
from rctsolver.model import InputError

_WIDE_GAP = "  "
_SEPARATORS = (",", ";", "\t", "|", "，", "；", _WIDE_GAP, " ")
_SAMPLE_CHARACTERS = 30_000
_END = "\uffff"
"""A Unicode noncharacter, added after the text.

If it ends up in a cell, a quotation mark was left open.
"""


def split_text(text: str, score: HeadingScore) -> Table:
    text = re.sub("\r\r\n|\r\n?|[\x85\u2028\u2029]", "\n", text.lstrip("\ufeff"))
    text = text.replace("\x00", "").replace(_END, "").rstrip("\n\x1a ")
    if declared := re.match(r'"?sep=(.)"?[,;\t]*\n', text, re.IGNORECASE):
        return _split("\n" + text[declared.end() :], declared[1])
    sample = text.lstrip("\n")[:_SAMPLE_CHARACTERS]
    present = [separator for separator in _SEPARATORS if separator in sample] or [","]
    return _split(text, max(present, key=lambda separator: _merit(sample, separator, score)))


def _merit(sample: str, separator: str, heading_score: HeadingScore) -> tuple[bool, int, int, int]:
    """Known headings decide; failing that, the most rows of one length.

    Spaces come last, since they cut "Yard Location" into two words that are both known.
    """
    try:
        rows = [tuple(cells) for _, cells in _rows(sample, separator) if any(cells)]
    except InputError:
        return False, 0, 0, 0
    score = heading_score(rows)
    lengths = Counter(len(row) for row in rows[:ROWS_SEARCHED] if len(row) > 2)
    regular = max(lengths.values(), default=0)
    rank = {" ": 1, _WIDE_GAP: 2}.get(separator, 3) if regular or score >= HEADINGS_SCORE else 0
    return score >= HEADINGS_SCORE, rank, score if score >= HEADINGS_SCORE else 0, regular


def _rows(text: str, separator: str) -> Iterator[tuple[int, list[str]]]:
    if separator == _WIDE_GAP:
        text, separator = re.sub(r"[ \t]{2,}", "\t", re.sub(r"(?m)^[ \t]+", "", text)), "\t"
    reader = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True)
    line = 1
    try:
        for cells in reader:
            if cells:
                yield line, cells
            line = reader.line_num + 1
    except csv.Error:
        cause = tr("line {number}: a cell is far too long, or a quotation mark is never closed")
        raise InputError(cause.format(number=line)) from None


def _split(text: str, separator: str) -> Table:
    def closed_rows() -> Iterator[tuple[int, list[str]]]:
        for line, cells in _rows(f"{text}\n{_END}", separator):
            if cells == [_END]:
                return
            if cells[-1].endswith(_END):
                cause = tr("line {number}: a quotation mark is never closed")
                raise InputError(cause.format(number=line))
            yield line, cells

    table = collect_table(closed_rows())
    return replace(table, separator=separator, warnings=tuple(_swallowed_rows(table, separator)))


def _swallowed_rows(table: Table, separator: str) -> Iterator[Finding]:
    """Two stray quotation marks make one cell of all the rows between them."""
    for row, cells in enumerate(table.rows if separator.strip(" ") else ()):
        for column, cell in enumerate(cells):
            if "\n" in cell and cell.partition("\n")[2].count(separator) >= max(3, len(cells) - 1):
                text = tr("a cell in quotation marks runs on over what look like further rows")
                yield Finding(text, row, column)
