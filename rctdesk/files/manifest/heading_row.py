"""Finding the row of headings among titles and notes."""

import re
from collections.abc import Collection, Sequence

from rctdesk.files.manifest.vocabulary import Certainty, Role, meanings, word_key
from rctdesk.files.tables.table import HEADINGS_SCORE, ROWS_SEARCHED, Row, Table

NO_HEADINGS = -1
"""As a heading row: the containers start in the first row."""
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


def _is_number(cell: str) -> bool:
    return re.fullmatch(r"[A-Za-z]?[-.,\d]*\d", cell[:40]) is not None
