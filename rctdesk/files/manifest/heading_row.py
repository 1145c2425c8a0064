"""Finding the row of headings among titles and notes."""

import re
from collections.abc import Collection, Sequence
from dataclasses import replace

from rctdesk.files.manifest.table import Row, Table
from rctdesk.files.manifest.vocabulary import Certainty, Role, meanings, word_key

NO_HEADINGS = -1
"""As a heading row: the containers start in the first row."""
ROWS_SEARCHED = 60
HEADINGS_SCORE = 4
"""A row with at least this score may be the headings: two of them are surely known."""
MANIFEST_SCORE = 6
"""A row with at least this score is surely the headings, and not a title with such words in it."""


def heading_score(row: Row, mapped: Collection[str] = ()) -> int:
    """Two for each role that the row surely names, and one for each other known heading."""
    sure: set[Role | str] = set()
    possible: set[str] = set()
    keys = {word_key(heading) for heading in mapped if not heading.isdecimal()}
    for cell in filter(None, row):
        roles = [role for role, how in meanings(cell).items() if how <= Certainty.USUAL]
        if roles or word_key(cell) in keys:
            sure.add(roles[0] if roles else cell)
        elif meanings(cell):
            possible.add(word_key(cell))
    return 2 * len(sure) + len(possible)


def best_heading_score(rows: Sequence[Row], mapped: Collection[str] = ()) -> int:
    return max((heading_score(row, mapped) for row in rows[:ROWS_SEARCHED]), default=0)


def find_heading_row(table: Table, mapped: Collection[str] = ()) -> int:
    rows = table.rows[:ROWS_SEARCHED]
    scores = [heading_score(row, mapped) for row in rows]
    if (best := max(scores, default=0)) >= HEADINGS_SCORE:
        top = next(i for i, score in enumerate(scores) if score >= min(best, MANIFEST_SCORE))
        # Of headings in two rows, the lower ones name the columns.
        return max(range(top, min(top + 2, len(rows))), key=scores.__getitem__)
    # With unknown headings, they are the words above the first row that is mostly numbers.
    for index, row in enumerate(rows):
        if sum(map(_is_number, row)) >= 2:
            above = rows[index - 1] if index else ()
            wordy = sum(bool(cell) and not _is_number(cell) for cell in above)
            return index - 1 if wordy >= 3 else NO_HEADINGS
    return 0 if rows and sum(map(bool, rows[0])) >= 3 else NO_HEADINGS


def unfolded(table: Table) -> Table:
    """A list printed in several blocks side by side, as the paper's Table 2, made one list."""
    top = find_heading_row(table)
    if top == NO_HEADINGS:
        return table
    keys = [word_key(cell) for cell in table.rows[top]]
    first = next(filter(None, keys), None)
    starts = [column for column, key in enumerate(keys) if key == first]
    spans = list(zip(starts, [*starts[1:], table.width], strict=False))
    blocks = {tuple(filter(None, keys[start:end])) for start, end in spans}
    if len(spans) < 2 or len(blocks) > 1 or heading_score(blocks.pop()) < MANIFEST_SCORE:
        return table
    rows = [*table.rows[:top], table.rows[top][slice(*spans[0])]]
    lines = list(table.lines[: top + 1])
    for start, end in spans:
        for row, line in zip(table.rows[top + 1 :], table.lines[top + 1 :], strict=True):
            if any(row[start:end]):
                rows.append(row[start:end])
                lines.append(line)
    warnings = tuple(replace(warning, row=None, column=None) for warning in table.warnings)
    return replace(table, rows=tuple(rows), lines=tuple(lines), warnings=warnings)


def _is_number(cell: str) -> bool:
    return re.fullmatch(r"[A-Za-z]?[-.,\d]*\d", cell[:40]) is not None
