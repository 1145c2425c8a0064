"""What each column holds, from its heading, its values and the user's mapping."""

import difflib
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass

from rctdesk.files.manifest import cells
from rctdesk.files.manifest.doubts import Answer, Doubt
from rctdesk.files.manifest.heading_row import NO_HEADINGS
from rctdesk.files.manifest.identifiers import is_unit_number, is_wagon_number
from rctdesk.files.manifest.table import Finding, Table, quoted
from rctdesk.files.manifest.vocabulary import (
    EXTRA_PREFIX,
    ROLE_LABELS,
    Certainty,
    Role,
    direction_words,
    meanings,
    sure_words,
    word_key,
)
from rctsolver.i18n import tr

ColumnMapping = Mapping[str, Role]
"""The roles that the user gave to columns, each named by its heading or its number from 1."""

YARD_ROLES: tuple[Role, ...] = ("yard_position", "yard_position_row_first")
_ROWS_SAMPLED = 200


@dataclass(frozen=True)
class Column:
    heading: str
    role: Role
    mapped: bool = False
    """The user chose the role."""
    rivals: tuple[Role, ...] = ()
    """Roles that it may have, where the file does not settle it."""


@dataclass(frozen=True)
class Columns:
    columns: tuple[Column, ...]
    faults: tuple[Finding, ...]
    warnings: tuple[Finding, ...]
    doubts: tuple[Doubt, ...]

    def index(self, *roles: Role) -> int | None:
        return next((i for i, column in enumerate(self.columns) if column.role in roles), None)


def read_columns(table: Table, heading_row: int, mapping: ColumnMapping) -> Columns:
    return _ColumnReader(table, heading_row).read(mapping)


class _ColumnReader:
    def __init__(self, table: Table, heading_row: int) -> None:
        self.table = table
        self.top = None if heading_row == NO_HEADINGS else heading_row
        span = range(table.width)
        self.headings = [
            "" if self.top is None else " ".join(cells.cleaned(table.cell(self.top, i)).split())
            for i in span
        ]
        rows = range(heading_row + 1, min(len(table.rows), heading_row + 1 + _ROWS_SAMPLED))
        # A row with one or two cells is a total or a footnote, and says nothing of its columns.
        full = [row for row in rows if sum(map(bool, table.rows[row])) > 2] or rows
        texts = ([cells.cleaned(table.cell(row, i)) for row in full] for i in span)
        self.values = [[text for text in column if not cells.is_blank(text)] for column in texts]
        self.roles: dict[int, Role] = {}
        self.rivals: dict[int, tuple[Role, ...]] = {}
        self.faults: list[Finding] = []
        self.warnings: list[Finding] = []
        self.doubts: list[Doubt] = []

    def read(self, mapping: ColumnMapping) -> Columns:
        self._apply(mapping)
        mapped = set(self.roles)
        for certainty in Certainty:
            if certainty is Certainty.LAST_RESORT:
                self._find_container_numbers()
            for role in ROLE_LABELS:
                self._award(role, certainty)
        for index in self._free():
            self._doubt_unused(index)
        columns = tuple(
            Column(heading, self.roles.get(i, "extra"), i in mapped, self.rivals.get(i, ()))
            for i, heading in enumerate(self.headings)
        )
        return Columns(columns, tuple(self.faults), tuple(self.warnings), tuple(self.doubts))

    def _apply(self, mapping: ColumnMapping) -> None:
        for name, role in mapping.items():
            if name.isdecimal():
                found = [i for i in range(len(self.headings)) if str(i + 1) == name.lstrip("0")]
            else:
                found = [i for i, h in enumerate(self.headings) if h == name] or [
                    i for i, h in enumerate(self.headings) if h and word_key(h) == word_key(name)
                ]
            if not found:
                text = tr("the mapping names a column {name}, which the file does not have")
                self.faults.append(Finding(text.format(name=quoted(name)), remedy="mapping"))
            self.roles.update(dict.fromkeys(found, role))
        for role in ROLE_LABELS:
            holders = [i for i, held in self.roles.items() if held == role]
            if len(holders) > 1 and role not in ("extra", "ignore"):
                self._ask_which(role, holders)
        yard = [i for i, role in self.roles.items() if role in YARD_ROLES]
        if yard and len({*self.roles.values()} & {"bay", "row", *YARD_ROLES}) > 1:
            text = tr("map either one yard position, or a bay and a row, but not both")
            self.faults.append(Finding(text, self.top, yard[0], "mapping"))

    def _free(self) -> Iterator[int]:
        for index, heading in enumerate(self.headings):
            if index not in self.roles and not heading.startswith(EXTRA_PREFIX):
                yield index

    def _is_taken(self, role: Role) -> bool:
        held = set(self.roles.values())
        if role in YARD_ROLES:
            return bool(held & {"bay", "row", *YARD_ROLES})
        return role in held or (role in ("bay", "row") and not held.isdisjoint(YARD_ROLES))

    def _award(self, role: Role, certainty: Certainty) -> None:
        if self._is_taken(role):
            return
        claims = [
            index
            for index in self._free()
            if meanings(self.headings[index]).get(role) == certainty
            and self._fits(index, role, certainty)
        ]
        claims = [index for index in claims if self.values[index]] or claims[:1]
        if role == "id":
            claims = [index for index in claims if self._mostly(index, is_unit_number)] or claims
        if not claims:
            return
        first = claims[0]
        self.roles[first] = role
        if any(self._meant(index, role) != self._meant(first, role) for index in claims[1:]):
            self._ask_which(role, claims)
        elif role == "railcar" and certainty is Certainty.LAST_RESORT:
            self._doubt_position(first)
        elif role == "railcar" and meanings(self.headings[first]).get("wagon") == Certainty.USUAL:
            self._tell(first, role)

    def _meant(self, index: int, role: Role) -> list[object]:
        """The column's values as they are read, so that "40" and "45G1" count as the same size."""
        read = cells.size_ft if role == "size_ft" else str
        return [read(text) if _parses(read, text) else text for text in self.values[index]]

    def _fits(self, index: int, role: Role, certainty: Certainty) -> bool:
        sure = certainty <= Certainty.USUAL
        if role == "railcar" and self._mostly(index, is_wagon_number):
            return "wagon" not in meanings(self.headings[index]) and sure
        if role == "wagon" and "railcar" in meanings(self.headings[index]):
            # "Wagon" over 1, 2, 3 is the position, unless a surer column gives that.
            positions = not self._is_taken("railcar") and not self._named_elsewhere("railcar")
            return not (positions and self._mostly(index, _is_position))
        if sure or role == "id":
            return True
        tests: dict[Role, Callable[[str], bool]] = {
            "railcar": _is_position,
            "tier": _is_position,
            "direction": lambda text: _parses(cells.direction, text),
            "size_ft": lambda text: _parses(cells.size_ft, text) and cells.size_ft(text) % 5 == 0,
            "yard_position": lambda text: _parses(cells.yard_position, text) and len(text) > 4,
        }
        return self._mostly(index, tests.get(role, lambda text: text[0].isdigit()))

    def _named_elsewhere(self, role: Role) -> bool:
        return any(
            meanings(self.headings[index]).get(role) == Certainty.USUAL for index in self._free()
        )

    def _mostly(self, index: int, test: Callable[[str], bool]) -> bool:
        return 2 * sum(map(test, self.values[index])) > len(self.values[index])

    def _find_container_numbers(self) -> None:
        """Container numbers, under any heading, make a better id than a running number."""
        found = [index for index in self._free() if self._mostly(index, is_unit_number)]
        if len(found) == 1 and not self._is_taken("id"):
            self.roles[found[0]] = "id"
            if self.top is not None and "id" not in meanings(self.headings[found[0]]):
                self._tell(found[0], "id")

    def _doubt_position(self, index: int) -> None:
        numbers = [cells.whole_number(t, "railcar") for t in self.values[index] if _is_position(t)]
        if numbers == list(range(1, len(numbers) + 1)):
            text = tr("column {name} may be the position in the train, or only a running number")
            self._ask(text.format(name=self._name(index)), index, "railcar")
        else:
            self._tell(index, "railcar")

    def _doubt_unused(self, index: int) -> None:
        """Warns of a column that is kept as a note, but may be meant to affect the plan."""
        heading, values = self.headings[index], self.values[index]
        words = {direction_words().get(word_key(text)) for text in values if len(text) > 1}
        if "discharge" in words and None not in words and not self._is_taken("direction"):
            text = tr("column {name} seems to say which containers are discharged")
            self._ask(text.format(name=self._name(index)), index, "direction")
        elif values and heading and not meanings(heading):
            known = sure_words()
            for near in difflib.get_close_matches(word_key(heading), known, n=1, cutoff=0.85):
                if not self._is_taken(role := known[near]):
                    text = tr("column {name} is only kept as a note; is it the {role}?")
                    message = text.format(name=self._name(index), role=tr(ROLE_LABELS[role]))
                    self.rivals[index] = (role,)
                    self.warnings.append(Finding(message, self.top, index, "mapping"))

    def _tell(self, index: int, role: Role) -> None:
        text = tr("column {name} is read as the {role}")
        message = text.format(name=self._name(index), role=tr(ROLE_LABELS[role]))
        self.warnings.append(Finding(message, self.top, index, "mapping"))

    def _ask(self, message: str, index: int, role: Role) -> None:
        self.rivals[index] = (role, "extra")
        answers = (
            Answer(
                role, tr("Read it as the {role}").format(role=tr(ROLE_LABELS[role])), (index, role)
            ),
            Answer("extra", tr("Keep it as a note"), (index, "extra")),
        )
        rows = range(self.top or 0, len(self.table.rows))
        filled = tuple((row, index) for row in rows if self.table.cell(row, index))
        self.doubts.append(Doubt(f"column:{index + 1}", message, answers, filled))

    def _ask_which(self, role: Role, indices: list[int]) -> None:
        text = tr("more than one column could be the {role}: {names}")
        names = ", ".join(f"{self._name(index)} ({index + 1})" for index in indices)
        self.rivals.update(dict.fromkeys(indices, (role, "extra")))
        message = text.format(role=tr(ROLE_LABELS[role]), names=names)
        self.faults.append(Finding(message, self.top, indices[-1], "mapping"))

    def _name(self, index: int) -> str:
        return quoted(self.headings[index]) if self.headings[index] else str(index + 1)


def _parses(read: Callable[[str], object], text: str) -> bool:
    try:
        read(text)
    except cells.CellError:
        return False
    return True


def _is_position(text: str) -> bool:
    return not is_wagon_number(text) and _parses(lambda t: cells.whole_number(t, "railcar"), text)
