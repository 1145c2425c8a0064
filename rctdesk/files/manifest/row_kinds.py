"""Telling containers from the other rows below the headings."""

import re
from collections import Counter
from typing import Literal

from rctdesk.files.manifest.cells import cleaned, is_blank
from rctdesk.files.manifest.columns import YARD_ROLES, Columns
from rctdesk.files.manifest.heading_row import MANIFEST_SCORE, NO_HEADINGS, heading_score
from rctdesk.files.manifest.identifiers import is_unit_number
from rctdesk.files.manifest.table import Row, Table
from rctdesk.files.manifest.vocabulary import Role, is_total_label, means_empty_wagon

RowKind = Literal[
    "title", "headings", "container", "empty_wagon", "total", "note", "other_list", "left_out"
]

_PLACES: tuple[Role, ...] = ("bay", "row", "railcar", *YARD_ROLES)


def row_kinds(
    table: Table, heading_row: int, columns: Columns, left_out: frozenset[int]
) -> tuple[RowKind, ...]:
    """Says what each row is.

    A doubtful row counts as a container, so that its faults are reported.
    """
    roles = [column.role for column in columns.columns]
    places = [role for role in _PLACES if role in roles]
    headings = None if heading_row == NO_HEADINGS else _filled(table.rows[heading_row])
    titles = {_filled(row) for row in table.rows[: max(0, heading_row)]}
    sums: Counter[Role] = Counter()
    kinds: list[RowKind] = []
    for index, row in enumerate(table.rows):
        texts = dict(zip(roles, map(cleaned, row), strict=False))
        given = [role for role in places if not is_blank(texts.get(role, ""))]
        numbers = {
            role: int(texts[role])
            for role in given
            if texts[role].isdecimal() and len(texts[role]) < 10
        }
        filled, name = _filled(row), texts.get("id", "")
        complete = bool(given) and len(given) == len(places)
        kind: RowKind = "container"
        if index <= heading_row:
            kind = "headings" if index == heading_row else "title"
        elif index in left_out:
            kind = "left_out"
        elif complete and numbers and is_unit_number(name):
            sums.update(numbers)  # by far the usual case
        elif filled == headings:
            kind = "headings"
        elif not numbers and not is_unit_number(name) and heading_score(row) >= MANIFEST_SCORE:
            # The same headings in a second language, or the start of another list.
            kind = "headings" if index == heading_row + 1 else "other_list"
        elif not any(c.isalnum() for cell in filled for c in cell) or (
            filled in titles and not complete
        ):
            kind = "title"
        elif _is_total(filled, name, complete, summed=bool(numbers) and numbers == dict(sums)):
            kind = "total"
        elif _is_empty_wagon(texts, given):
            kind = "empty_wagon"
        elif not complete and _is_note(filled, name, given):
            kind = "note"
        else:
            sums.update(numbers)
        kinds.append(kind)
    return tuple(kinds)


def _filled(row: Row) -> Row:
    return tuple(filter(None, row))


def _is_total(filled: Row, name: str, complete: bool, *, summed: bool) -> bool:
    label = next((cell for cell in filled if any(map(str.isalpha, cell))), "")
    if not is_total_label(label):
        return False
    if label == name:
        # An id such as "Total" or "SUM-1" with a place of its own is a container.
        return summed or not (complete or re.fullmatch(r"\S+\d", name))
    # Beside the label, the id column may hold a count. But "Total" may also be a box's customer.
    return not any(map(str.isalpha, name)) and (summed or not complete)


def _is_empty_wagon(texts: dict[Role, str], given: list[Role]) -> bool:
    wagon = texts.get("railcar") or texts.get("wagon") or ""
    return (
        means_empty_wagon(texts.get("id", ""))
        and set(given) <= {"railcar"}
        and not any(is_unit_number(text) for text in texts.values())
        and re.fullmatch(r"[A-Z]{0,5}[\d\s.-]*\d", wagon[:40]) is not None
        and is_blank(texts.get("direction", ""))
    )


def _is_note(filled: Row, name: str, given: list[Role]) -> bool:
    if any(map(is_unit_number, filled)):
        return False
    if filled[0].startswith(("#", "//")) or not (name or given):
        return True
    # Words rather than codes or positions: "Printed by J. Smith", "制表人：王".
    is_sentence = re.search(r"[^\W\d]{2}.*[\s:：]|[\u3400-\u9fff]{3}", filled[0][:200]) is not None
    return is_sentence and not any(re.fullmatch(r"\d{1,4}(?:\.0)?", cell) for cell in filled)
