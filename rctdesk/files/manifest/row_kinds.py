"""Telling containers from the other rows below the headings."""

import re
from collections import Counter
from collections.abc import Mapping
from typing import Literal

from rctdesk.files.manifest.cells import cleaned, is_blank
from rctdesk.files.manifest.column_survey import YARD_ROLES
from rctdesk.files.manifest.columns import Columns
from rctdesk.files.manifest.heading_row import MANIFEST_SCORE, NO_HEADINGS, heading_score
from rctdesk.files.manifest.identifiers import is_unit_number, numbers_in
from rctdesk.files.manifest.statements import statement
from rctdesk.files.manifest.vocabulary import Role, is_total_label, means_empty_wagon, word_key
from rctdesk.files.tables.table import Row, Table, is_error

RowKind = Literal[
    "title",
    "section",
    "headings",
    "container",
    "empty_wagon",
    "total",
    "note",
    "other_list",
    "left_out",
]

_PLACES: tuple[Role, ...] = ("bay", "row", "railcar", *YARD_ROLES)


def row_kinds(
    table: Table, heading_row: int, columns: Columns, left_out: frozenset[int]
) -> tuple[RowKind, ...]:
    """Says what each row is.

    A doubtful row counts as a container, so that its faults are reported.
    """
    places = [role for role in _PLACES if columns.index(role) is not None]
    headings = None if heading_row == NO_HEADINGS else _filled(table.rows[heading_row])
    lower_headings = {_filled(table.rows[row]) for row in columns.heading_rows if row > heading_row}
    titles = {_filled(row) for row in table.rows[: max(0, heading_row)]}
    sums: Counter[Role] = Counter()
    kinds: list[RowKind] = []
    for index, row in enumerate(table.rows):
        texts = columns.texts(row)
        if len(columns.slots) > 1 and is_blank(texts["id"]):
            others = (columns.texts(row, slot) for slot in range(1, len(columns.slots)))
            texts = next((other for other in others if not is_blank(other["id"])), texts)
        given = [role for role in places if not is_blank(texts.get(role, ""))]
        numbers = {
            role: int(texts[role])
            for role in given
            if texts[role].isdecimal() and len(texts[role]) < 10
        }
        filled, name = _filled(row), texts.get("id", "")
        complete = bool(given) and len(given) == len(places)
        kind: RowKind = "container"
        if index < columns.heading_rows.stop or index in table.added_titles:
            kind = "headings" if heading_row <= index < columns.heading_rows.stop else "title"
        elif index in left_out:
            kind = "left_out"
        elif complete and numbers and is_unit_number(name):
            sums.update(numbers)  # by far the usual case
        elif (
            filled == headings
            or filled in lower_headings
            or (not numbers and _repeats(row, table, columns))
        ):
            kind = "headings"
        elif is_error(name) or (
            given and any(map(is_error, texts.values())) and not is_total_label(filled[0])
        ):
            pass  # it may be a container, and its cells are faults
        elif not numbers and not is_unit_number(name) and heading_score(row) >= MANIFEST_SCORE:
            # The same headings in a second language, or the start of another list.
            kind = "headings" if index == heading_row + 1 else "other_list"
        elif not any(c.isalnum() for cell in filled for c in cell) or (
            filled in titles and not complete
        ):
            kind = "title"
        elif _is_total(filled, name, complete, summed=bool(numbers) and numbers == dict(sums)):
            kind = "total"
        elif not complete and _is_section(filled, name, numbers):
            kind = "section"
        elif _is_empty_wagon(texts, given) and not any(map(is_unit_number, row)):
            kind = "empty_wagon"
        elif not complete and _is_note(filled, name, given):
            kind = "note"
        else:
            sums.update(numbers)
        kinds.append(kind)
    for index in _unknown_sections(table, columns, kinds):
        kinds[index] = "section"
    return tuple(kinds)


def _repeats(row: Row, table: Table, columns: Columns) -> bool:
    """Whether the row has the headings again, over every column that is read."""
    read = [index for slot in columns.slots for index in slot.values()]
    keys = [word_key(cleaned(row[index])) if index < len(row) else "" for index in read]
    return any(keys) and any(
        keys == [word_key(cleaned(table.cell(top, index))) for index in read]
        for top in columns.heading_rows
    )


def _is_section(filled: Row, name: str, numbers: Mapping[Role, int]) -> bool:
    text = " ".join(dict.fromkeys(filled))
    said = statement(text)
    has_id = name and not name.isdecimal() and not statement(name).says_anything
    if (has_id or "railcar" in numbers) and not statement(" ".join(filled[:2])).tracks:
        return False  # a container or a wagon, with cells missing
    return not numbers_in(text) and (
        said.is_plain or (said.says_anything and len(set(filled)) == 1)
    )


def _unknown_sections(table: Table, columns: Columns, kinds: list[RowKind]) -> list[int]:
    """A word or two alone between containers is a section's title, in whatever language.

    The title over the first section then counts as one too.
    """

    def is_lone_word(row: int) -> bool:
        text, *others = set(_filled(table.rows[row])) or {""}
        is_word = re.fullmatch(r"\W*(?:[^\W\d]{2,}[ -]?){1,3}\W*", text[:40]) is not None
        introduces = text.endswith((":", "：")) and not re.search(r"\d", text)
        return ((is_word and len(text) < 40) or introduces) and not (
            others or means_empty_wagon(text)
        )

    def holds_number(row: int) -> bool:
        return kinds[row] == "container" and any(map(is_unit_number, table.rows[row]))

    found = [
        row
        for row in range(columns.heading_rows.stop, len(kinds) - 1)
        if len(table.rows[row]) - table.rows[row].count("") == 1
        and kinds[row] in ("container", "note")
        and is_lone_word(row)
        and (kinds[row + 1] == "headings" or holds_number(row + 1))
    ]
    above = columns.heading_rows.start - 1
    has_own = not found or found[0] == columns.heading_rows.stop
    return found if has_own or above < 0 or not is_lone_word(above) else [above, *found]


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
        and re.fullmatch(r"[A-Z]{0,5}[\d\s.-]*\d", wagon[:40]) is not None
        and is_blank(texts.get("direction", ""))
    )


def _is_note(filled: Row, name: str, given: list[Role]) -> bool:
    if any(map(is_unit_number, filled)) or (numbers_in(name) and given):
        return False
    if filled[0].startswith(("#", "//")) or not (name or given):
        return True
    # Words rather than codes or positions: "Printed by J. Smith", "制表人：王".
    is_sentence = re.search(r"[^\W\d]{2}.*[\s:：]|[\u3400-\u9fff]{3}", filled[0][:200]) is not None
    return is_sentence and not any(re.fullmatch(r"\d{1,4}(?:\.0)?", cell) for cell in filled)
