"""Each column's heading, put together from all the rows that the headings take."""

import re
from dataclasses import dataclass

from rctdesk.files.manifest.cells import cleaned
from rctdesk.files.manifest.heading_row import NO_HEADINGS
from rctdesk.files.manifest.vocabulary import Certainty, is_unit, meanings
from rctdesk.files.tables.table import Row, Table, is_error

_NUMBER = re.compile(r"^[\W\d]*\d[\W\d]*$|\d{3}")


@dataclass(frozen=True)
class Headings:
    rows: range
    """Empty if there are no headings."""
    texts: tuple[str, ...]
    own: tuple[str, ...]
    """As they stand in the heading row itself, by which a mapping may name them."""
    groups: tuple[str, ...]
    """The upper heading that spans each column, such as "Discharge" over three columns."""


def read_headings(table: Table, heading_row: int) -> Headings:
    if heading_row == NO_HEADINGS:
        blank = ("",) * table.width
        return Headings(range(0), blank, blank, blank)

    def texts(row: int) -> Row:
        return tuple(" ".join(cleaned(table.cell(row, i)).split()) for i in range(table.width))

    own = texts(heading_row)
    first, end = heading_row, heading_row + 1
    if (
        first
        and table.lines[first] - table.lines[first - 1] == 1
        and _is_upper(texts(first - 1), own)
    ):
        first -= 1
    while end < min(len(table.rows), heading_row + 3) and _is_lower(texts(end)):
        end += 1
    levels = [texts(row) for row in range(first, end)]
    groups = _spread(levels[0]) if len(levels) > 1 else ("",) * table.width
    stacks = zip(groups, own, *levels, strict=True)
    joined = tuple(_joined(group, mine, parts) for group, mine, *parts in stacks)
    return Headings(range(first, end), joined, own, groups)


def _is_upper(row: Row, own: Row) -> bool:
    filled = [column for column, text in enumerate(row) if text]
    if any(_NUMBER.search(row[column]) for column in filled):
        return False
    return (
        len(filled) > 1
        or any(i and is_unit(row[i]) for i in filled)
        or any(meanings(row[i]) and not meanings(own[i]) for i in filled)
    )


def _is_lower(row: Row) -> bool:
    filled = [text for text in row if text]
    if any(_NUMBER.search(text) or is_error(text) for text in filled):
        return False
    if len(filled) == 1:  # a lone word is rather an id or a section title
        return bool(meanings(filled[0])) or (is_unit(filled[0]) and not row[0])
    known = sum(is_unit(text) or bool(meanings(text)) for text in filled)
    return 2 * known >= len(filled) > 0 or (len(filled) > 3 and not re.search(r"\d", "".join(row)))


def _spread(row: Row) -> Row:
    """A merged heading is stored in its first cell only."""
    spread: list[str] = []
    for text in row:
        spread.append(text or "".join(spread[-1:]))
    return tuple(spread)


def _joined(group: str, own: str, stack: list[str]) -> str:
    parts = list(dict.fromkeys(filter(None, stack)))
    unit = next(filter(is_unit, reversed(parts)), "") if len(parts) > 1 else ""
    parts = [part for part in parts if part != unit]
    if not parts:
        return ""
    # "No." under "Wagon" is the wagon's number, but "Bay" under "Yard position" is just the bay.
    names = [*reversed(parts), " ".join(parts), f"{group} {parts[-1]}"]
    # An upper word alone names the column only if the lower one adds nothing of its own.
    if len(parts) > 1 and own == parts[-1]:
        names = [name for name in names if name != parts[0]]
    best = min(names, key=_certainty)
    if not meanings(best):
        best = " ".join(parts)
    return f"{best} ({unit.rpartition('(')[2].strip(')[]（）')})" if unit else best


def _certainty(heading: str) -> int:
    return max(min(meanings(heading).values(), default=len(Certainty)), Certainty.USUAL)
