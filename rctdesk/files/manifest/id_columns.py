"""Container numbers that take more than one column: cut in parts, or several to a row."""

import re
from collections.abc import Iterable, Mapping, Sequence
from itertools import permutations

from rctdesk.files.manifest.identifiers import compact, has_right_check_digit, is_unit_number
from rctdesk.files.manifest.statements import statement
from rctdesk.files.manifest.vocabulary import direction_words, word_key

_ORDINAL = re.compile(
    r"(?<![a-z])(?:[1-4](?:st|nd|rd|th)?|i{1,3}|[ab]|first|second|front|rear|vorne?|hinten)(?![a-z])"
    r"|第?[一二三]|[前后]"
)
_PREFIX = re.compile(r"[A-Z]{3}[UJZRABDEK](?:[0-9]{6})?")
_DIGITS = re.compile(r"[0-9]{1,7}")
_ROWS_TRIED = 20


def heading_stem(heading: str) -> str:
    """The same for "Bay 1" and "Bay 2", or for "Front container" and "Rear container"."""
    stem = _ORDINAL.sub(" ", heading.casefold())
    words = re.findall(r"[装卸]车|[^\W装卸]+|[装卸]", stem) if statement(stem).direction else [stem]
    kept = [word for word in words if len(words) == 1 or word_key(word) not in direction_words()]
    return word_key(" ".join(kept))


def joined_number(parts: Iterable[str]) -> str:
    """A spreadsheet drops the leading zeros of a serial number that has a column to itself."""
    prefix, *rest = (compact(re.sub(r"\.0$", "", part)) for part in parts)
    if len(prefix) == 4 and rest[0].isdecimal():
        rest[0] = rest[0].zfill(8 - len(rest))
    return prefix + "".join(rest)


def split_numbers(texts: Mapping[int, Sequence[str]]) -> list[tuple[int, ...]]:
    """The groups of columns that together hold container numbers: owner, serial, check digit.

    `texts` has each column's cells, blank ones too.
    """

    def all_match(pattern: re.Pattern[str], column: int) -> bool:
        filled = [compact(re.sub(r"\.0$", "", text)) for text in texts[column] if text]
        return 2 * sum(bool(pattern.fullmatch(text)) for text in filled) > len(filled)

    groups: list[tuple[int, ...]] = []
    for first in (column for column in texts if all_match(_PREFIX, column)):
        rows = [row for row, text in enumerate(texts[first]) if text][:_ROWS_TRIED]
        if all(word_key(texts[first][row]) in direction_words() for row in rows):
            continue
        used = {column for group in groups for column in group}
        digits = [column for column in texts if column not in used and all_match(_DIGITS, column)]
        digits = sorted(digits, key=lambda column: abs(column - first))[:6]
        merits = {}
        for rest in (*permutations(digits, 1), *permutations(digits, 2)):
            parts = [[texts[column][row] for column in (first, *rest)] for row in rows]
            numbers = [number for p in parts if is_unit_number(number := joined_number(p))]
            right = sum(map(has_right_check_digit, numbers))
            whole = sum(is_unit_number("".join(p)) and p[0][3:4] in "Uu" for p in parts)
            is_next = rest == tuple(range(first + 1, first + 1 + len(rest)))
            # Check digits prove it. Without them, only neighbours that need no zeros added count.
            if 2 * max(right if is_next or right > 2 else 0, whole * is_next) > len(rows):
                merits[first, *rest] = right, whole, is_next
        if merits:
            groups.append(max(merits, key=merits.__getitem__))
    return groups
