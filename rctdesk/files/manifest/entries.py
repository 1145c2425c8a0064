"""The texts that make each container: a row may hold several."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field

from rctdesk.files.manifest.cells import cleaned, is_blank, possible_size
from rctdesk.files.manifest.columns import Columns
from rctdesk.files.manifest.identifiers import is_unit_number, listed_numbers
from rctdesk.files.manifest.unread_columns import is_ticked
from rctdesk.files.manifest.vocabulary import Role, means_empty_wagon
from rctdesk.files.tables.table import Cell, Table, is_error


@dataclass
class Entry:
    row: int
    texts: dict[Role, str]
    """From the row's cells at first. Titles and answers then fill in and replace some."""
    columns: Mapping[Role, int]
    in_doubt: set[Role] = field(default_factory=set)
    """An open doubt is about these, so they are neither read nor faulted."""
    block: str = ""
    is_wanted: bool = True
    """False if it is cancelled or of another train. Its wagon still counts."""

    def lacks(self, role: Role) -> bool:
        return role not in self.in_doubt and is_blank(self.texts.get(role, ""))

    def cell(self, role: Role) -> Cell:
        return self.row, self.columns.get(role, self.columns.get("id", 0))

    def settle(self, role: Role, text: str | None) -> None:
        """None while the answer is open."""
        if text is None:
            self.in_doubt.add(role)
        else:
            self.texts[role] = text


def typed_entries(table: Table, columns: Columns, rows: Sequence[int]) -> list[Entry]:
    """Exactly one for each row."""
    return [Entry(row, columns.texts(table.rows[row]), columns.slots[0]) for row in rows]


def listed_entries(table: Table, columns: Columns, rows: Sequence[int]) -> list[Entry]:
    entries: list[Entry] = []
    for row in rows:
        cells = table.rows[row]
        found = [Entry(row, columns.texts(cells, n), slot) for n, slot in enumerate(columns.slots)]
        if len(found) > 1:
            found = [entry for entry in found if not _is_vacant(entry)] or found[:1]
            # A 40-foot container is often written into both of a wagon's places.
            if len({entry.texts["id"] for entry in found}) == 1 and not columns.stated:
                found = found[:1]
        for entry in found:
            _fill_in(entry, table, columns)
            entries += _split(entry)
    return entries


def _is_vacant(entry: Entry) -> bool:
    return is_blank(entry.texts["id"]) or means_empty_wagon(entry.texts["id"])


def _fill_in(entry: Entry, table: Table, columns: Columns) -> None:
    for column, role, text in columns.stated:
        is_own = entry.columns.get("id") == column
        if entry.lacks(role) and (is_own or is_ticked(table.cell(entry.row, column))):
            entry.texts[role] = text
    for column, role in columns.spares:
        if entry.lacks(role):
            entry.texts[role] = cleaned(table.cell(entry.row, column))
            entry.columns = {**entry.columns, role: column}
    if columns.block is not None:
        entry.block = cleaned(table.cell(entry.row, columns.block))


def _split(entry: Entry) -> Iterator[Entry]:
    """Two numbers in a cell are two containers. Cells with as many parts are shared out."""
    name = entry.texts.get("id", "")
    numbers = listed_numbers(name) if len(name) > 21 else []
    if len(numbers) < 2:
        if len(name) > 13:
            _take_size_from_id(entry)
        yield entry
        return
    parts = {role: _parts(role, text, len(numbers)) for role, text in entry.texts.items()}
    parts["id"] = numbers
    for index in range(len(numbers)):
        texts = {role: each[index] for role, each in parts.items()}
        yield Entry(entry.row, texts, entry.columns, block=entry.block)


def _take_size_from_id(entry: Entry) -> None:
    """As in "RCTU1000016 22G1"."""
    name, _, rest = entry.texts["id"].rpartition(" ")
    if is_unit_number(name) and possible_size(size := rest.strip("()"), "") is not None:
        entry.texts["id"] = name
        if entry.lacks("size_ft"):
            entry.texts["size_ft"] = size


def _parts(role: Role, text: str, count: int) -> list[str]:
    if is_blank(text) or is_error(text):
        return [text] * count
    if role == "size_ft":
        text = re.sub(rf"^{count}\s*[x×*]\s*", "", text, flags=re.IGNORECASE)
    for separator in "\n", r"[;&|，、]|(?<![Ee])\+", r",\s", "/":
        parts = [part.strip() for part in re.split(separator, text)]
        # 12/3 is one yard position, but A-12-3/A-12-4 is two.
        is_cut_position = role.startswith("yard") and any(map(str.isdecimal, parts))
        if len(parts) == count and all(parts) and not is_cut_position:
            return parts
    return [text] * count
