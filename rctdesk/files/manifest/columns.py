"""What each column holds, from its heading, its values and the user's mapping."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass

from rctdesk.files.manifest import cells
from rctdesk.files.manifest.column_survey import YARD_ROLES, ColumnSurvey, has_numbers
from rctdesk.files.manifest.doubts import Questions
from rctdesk.files.manifest.further_containers import (
    ask_of_container_numbers,
    find_container_numbers,
    find_numbered_ids,
    join_split_numbers,
    read_id_headings,
)
from rctdesk.files.manifest.id_columns import heading_stem, joined_number
from rctdesk.files.manifest.identifiers import (
    is_unit_number,
    is_wagon_number,
)
from rctdesk.files.manifest.unread_columns import (
    holds_blocks,
    look_at_unread,
)
from rctdesk.files.manifest.vocabulary import (
    ROLE_LABELS,
    Certainty,
    Role,
    meanings,
    names_block,
    word_key,
)
from rctdesk.files.tables.table import (
    Finding,
    Row,
    Table,
    is_error,
    quoted,
)
from rctsolver.i18n import tr

ColumnMapping = Mapping[str, Role]
"""The roles that the user gave to columns, each named by its heading or its number from 1."""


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
    heading_rows: range
    slots: tuple[Mapping[Role, int], ...]
    """Each role's column, for each container that a row can hold."""
    id_parts: Mapping[int, tuple[int, ...]]
    """The columns over which a number is cut up, by the first of them."""
    stated: tuple[tuple[int, Role, str], ...]
    """What a heading says of the containers listed or ticked in its column."""
    spares: tuple[tuple[int, Role], ...]
    """Further columns for a role, which count where its own column is blank."""
    block: int | None
    faults: tuple[Finding, ...]
    warnings: tuple[Finding, ...]

    def index(self, *roles: Role) -> int | None:
        return next((self.slots[0][role] for role in roles if role in self.slots[0]), None)

    def heading(self, index: int | None) -> str:
        return "" if index is None else self.columns[index].heading

    def texts(self, row: Row, slot: int = 0) -> dict[Role, str]:
        row += ("",) * (len(self.columns) - len(row))
        texts = {role: row[index] for role, index in self.slots[slot].items()}
        if not cells.is_clean("".join(row)):
            texts = {role: cells.cleaned(text) for role, text in texts.items()}
        if self.id_parts and (parts := self.id_parts.get(self.slots[slot]["id"])):
            written = [cells.cleaned(row[index]) for index in parts]
            number = joined_number(written)
            broken = next(filter(is_error, written), None)
            texts["id"] = broken or (
                number if is_unit_number(number) else " ".join(written).strip()
            )
        return texts


def read_columns(
    table: Table,
    heading_row: int,
    mapping: ColumnMapping,
    tracks: int = 1,
    ask: Questions | None = None,
) -> Columns:
    """`tracks` is how many the terminal has."""
    return _ColumnReader(table, heading_row, ask or Questions({})).read(mapping, tracks)


class _ColumnReader(ColumnSurvey):
    def read(self, mapping: ColumnMapping, tracks: int) -> Columns:
        self._apply(mapping)
        mapped = set(self.roles)
        join_split_numbers(self)
        find_numbered_ids(self)
        # A hidden column gets a role only if no column that can be seen has it.
        for hidden in False, True:
            for certainty in Certainty:
                if certainty is Certainty.LAST_RESORT:
                    find_container_numbers(self, hidden)
                for role in ROLE_LABELS:
                    self._award(role, certainty, hidden)
            if not self.table.hidden_columns:
                break
        self._ask_of_hidden(mapped)
        ask_of_container_numbers(self)
        read_id_headings(self)
        for index in list(self.free()):
            look_at_unread(self, index, tracks)
        slots = self._slots()
        shown = self.roles | {
            i: self.roles.get(first, "extra") for i, (first, _) in self.twins.items()
        }
        shown |= {
            part: "id" for parts in self.id_parts.values() for part in parts if parts[0] in shown
        }
        columns = tuple(
            Column(heading, shown.get(i, "extra"), i in mapped, self.rivals.get(i, ()))
            for i, heading in enumerate(self.headings)
        )
        return Columns(
            columns,
            self.all_headings.rows,
            slots,
            self.id_parts,
            tuple(self.stated),
            tuple(self.spares),
            self._block_column(columns),
            tuple(self.faults),
            tuple(self.warnings),
        )

    def _apply(self, mapping: ColumnMapping) -> None:
        for name, role in mapping.items():
            if name.isdecimal():
                found = [i for i in range(len(self.headings)) if str(i + 1) == name.lstrip("0")]
            else:
                found = _named(self.all_headings.own, name) or _named(self.all_headings.texts, name)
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

    def _award(self, role: Role, certainty: Certainty, hidden: bool) -> None:
        if self.is_taken(role):
            return
        claims = [
            index
            for index in self.free()
            if self._meanings(index).get(role) == certainty
            and (index in self.table.hidden_columns) == hidden
            and self._fits(index, role, certainty)
        ]
        claims = [index for index in claims if self.values[index]] or claims[:1]
        if role == "id":
            claims = [index for index in claims if self.mostly(index, has_numbers)] or claims
        if not claims:
            return
        first = claims[0]
        self.roles[first] = role
        if role == "id" and self.mostly(first, has_numbers):
            return  # any other column of container numbers is asked about
        if any(self._meant(index, role) != self._meant(first, role) for index in claims[1:]):
            self._ask_which(role, claims)
        elif role == "railcar" and certainty is Certainty.LAST_RESORT:
            self._doubt_position(first)
        elif role == "railcar" and meanings(self.headings[first]).get("wagon") == Certainty.USUAL:
            self.tell(first, role)

    def _meanings(self, index: int) -> dict[Role, Certainty]:
        """ "Bay 1" is the bay only where there is a "Bay 2" for a second container."""
        leads = any(first == index for first, _ in self.twins.values())
        heading = self.headings[index]
        return meanings(heading) or (meanings(heading_stem(heading)) if leads else {})

    def _meant(self, index: int, role: Role) -> list[object]:
        """The column's values as they are read, so that "40" and "45G1" count as the same size."""
        read = cells.size_ft if role == "size_ft" else str
        return [read(text) if cells.parses(read, text) else text for text in self.values[index]]

    def _fits(self, index: int, role: Role, certainty: Certainty) -> bool:
        sure = certainty <= Certainty.USUAL
        if role == "railcar" and self.mostly(index, is_wagon_number):
            return "wagon" not in meanings(self.headings[index]) and sure
        if role == "wagon" and "railcar" in meanings(self.headings[index]):
            # "Wagon" over 1, 2, 3 is the position, unless a surer column gives that.
            positions = not self.is_taken("railcar") and not self._named_elsewhere("railcar")
            return not (positions and self.mostly(index, _is_position))
        if sure or role == "id":
            return True
        tests: dict[Role, Callable[[str], bool]] = {
            "railcar": _is_position,
            "tier": _is_position,
            "direction": lambda text: cells.parses(cells.direction, text),
            "size_ft": lambda text: _is_size(text, self.headings[index]),
            "yard_position": lambda text: (
                cells.is_date(text) or (cells.parses(cells.yard_position, text) and len(text) > 3)
            ),
        }
        return self.mostly(index, tests.get(role, lambda text: text[0].isdigit()))

    def _named_elsewhere(self, role: Role) -> bool:
        return any(
            meanings(self.headings[index]).get(role) == Certainty.USUAL for index in self.free()
        )

    def _ask_of_hidden(self, mapped: set[int]) -> None:
        for index in sorted(
            self.table.hidden_columns.intersection(range(self.table.width)) - mapped
        ):
            role = self.roles.setdefault(index, "ignore")
            if role != "ignore" and self.values[index]:
                text = tr("column {name} is hidden; is it still the {role}?")
                question = text.format(name=self.name(index), role=tr(ROLE_LABELS[role]))
                self.ask(question, index, role, otherwise="ignore")

    def _slots(self) -> tuple[dict[Role, int], ...]:
        roles = sorted(self.roles.items(), reverse=True)
        first = {role: index for index, role in roles if role not in ("extra", "ignore")}
        own = {place: index for index, place in self.twins.items()}
        return tuple(
            {role: own.get((index, slot), index) for role, index in first.items()}
            for slot in range(1 + len(self.further_ids))
        )

    def _block_column(self, columns: tuple[Column, ...]) -> int | None:
        named_first = sorted(enumerate(columns), key=lambda each: not names_block(each[1].heading))
        for index, column in named_first:
            beside_bay = self.roles.get(index + 1) in ("bay", "row") and not column.rivals
            if column.role == "extra" and holds_blocks(
                column.heading, self.values[index], beside_bay=beside_bay
            ):
                return index
        return None

    def _doubt_position(self, index: int) -> None:
        numbers = [cells.whole_number(t, "railcar") for t in self.values[index] if _is_position(t)]
        if numbers == list(range(1, len(numbers) + 1)):
            text = tr("column {name} may be the position in the train, or only a running number")
            self.ask(text.format(name=self.name(index)), index, "railcar")
        else:
            self.tell(index, "railcar")

    def _ask_which(self, role: Role, indices: list[int]) -> None:
        text = tr("more than one column could be the {role}: {names}")
        names = ", ".join(f"{self.name(index)} ({index + 1})" for index in indices)
        self.rivals.update(dict.fromkeys(indices, (role, "extra")))
        message = text.format(role=tr(ROLE_LABELS[role]), names=names)
        self.faults.append(Finding(message, self.top, indices[-1], "mapping"))


def _named(headings: tuple[str, ...], name: str) -> list[int]:
    return [i for i, heading in enumerate(headings) if heading == name] or [
        i for i, heading in enumerate(headings) if heading and word_key(heading) == word_key(name)
    ]


def _is_size(text: str, heading: str) -> bool:
    is_read = cells.parses(lambda t: cells.size_ft(t, heading), text)
    return cells.is_40_or_45(text) or (is_read and cells.size_ft(text, heading) % 5 == 0)


def _is_position(text: str) -> bool:
    return not is_wagon_number(text) and cells.parses(
        lambda t: cells.whole_number(t, "railcar"), text
    )
