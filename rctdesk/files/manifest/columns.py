"""What each column holds, from its heading, its values and the user's mapping."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass

from rctdesk.files.manifest import cells
from rctdesk.files.manifest.doubts import Answer, Questions
from rctdesk.files.manifest.heading_row import NO_HEADINGS
from rctdesk.files.manifest.headings import read_headings
from rctdesk.files.manifest.id_columns import heading_stem, joined_number, split_numbers
from rctdesk.files.manifest.identifiers import (
    container_id,
    is_unit_number,
    is_wagon_number,
    listed_numbers,
    numbers_in,
)
from rctdesk.files.manifest.statements import statement
from rctdesk.files.manifest.unread_columns import (
    holds_blocks,
    misspelt_role,
    suspicions,
    ticked_value,
)
from rctdesk.files.manifest.vocabulary import (
    EXTRA_PREFIX,
    ROLE_LABELS,
    Certainty,
    Role,
    meanings,
    names_block,
    word_key,
)
from rctdesk.files.tables.table import (
    NO_RESULT,
    Cell,
    Finding,
    Remedy,
    Row,
    Table,
    is_error,
    quoted,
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


class _ColumnReader:
    def __init__(self, table: Table, heading_row: int, ask: Questions) -> None:
        self.table, self.ask = table, ask
        self.top = None if heading_row == NO_HEADINGS else heading_row
        self.all_headings = read_headings(table, heading_row)
        self.headings = list(self.all_headings.texts)
        repeated = {table.rows[row] for row in self.all_headings.rows}
        rows = [
            cells
            for row, cells in enumerate(table.rows)
            if row >= self.all_headings.rows.stop
            and cells not in repeated
            and row not in table.added_titles
        ]
        # A row with one or two cells is a total or a footnote, and says nothing of its columns.
        rows = [row for row in rows if len(row) - row.count("") > 2] or rows
        self.texts = [[row[i] if i < len(row) else "" for row in rows] for i in range(table.width)]
        self.values = [_sample(column) for column in self.texts]
        self.roles: dict[int, Role] = {}
        self.rivals: dict[int, tuple[Role, ...]] = {}
        self.id_parts: dict[int, tuple[int, ...]] = {}
        self.further_ids: list[int] = []
        self.twins: dict[int, tuple[int, int]] = {}
        """A further container's column: the first container's column for the same, and the slot."""
        self.stated: list[tuple[int, Role, str]] = []
        self.spares: list[tuple[int, Role]] = []
        self.faults: list[Finding] = []
        self.warnings: list[Finding] = []

    def read(self, mapping: ColumnMapping, tracks: int) -> Columns:
        self._apply(mapping)
        mapped = set(self.roles)
        self._join_split_numbers()
        self._find_numbered_ids()
        # A hidden column gets a role only if no column that can be seen has it.
        for hidden in False, True:
            for certainty in Certainty:
                if certainty is Certainty.LAST_RESORT:
                    self._find_container_numbers(hidden)
                for role in ROLE_LABELS:
                    self._award(role, certainty, hidden)
            if not self.table.hidden_columns:
                break
        self._ask_of_hidden(mapped)
        self._ask_of_container_numbers()
        self._read_id_headings()
        for index in list(self._free()):
            self._look_at_unread(index, tracks)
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

    def _free(self) -> Iterator[int]:
        for index, heading in enumerate(self.headings):
            is_part = any(index in parts[1:] for parts in self.id_parts.values())
            is_used = index in self.roles or index in self.twins or is_part
            if not is_used and not heading.startswith(EXTRA_PREFIX):
                yield index

    def _is_taken(self, role: Role) -> bool:
        held = set(self.roles.values())
        if role in YARD_ROLES:
            return bool(held & {"bay", "row", *YARD_ROLES})
        return role in held or (role in ("bay", "row") and not held.isdisjoint(YARD_ROLES))

    def _award(self, role: Role, certainty: Certainty, hidden: bool) -> None:
        if self._is_taken(role):
            return
        claims = [
            index
            for index in self._free()
            if self._meanings(index).get(role) == certainty
            and (index in self.table.hidden_columns) == hidden
            and self._fits(index, role, certainty)
        ]
        claims = [index for index in claims if self.values[index]] or claims[:1]
        if role == "id":
            claims = [index for index in claims if self._mostly(index, _has_numbers)] or claims
        if not claims:
            return
        first = claims[0]
        self.roles[first] = role
        if role == "id" and self._mostly(first, _has_numbers):
            return  # any other column of container numbers is asked about
        if any(self._meant(index, role) != self._meant(first, role) for index in claims[1:]):
            self._ask_which(role, claims)
        elif role == "railcar" and certainty is Certainty.LAST_RESORT:
            self._doubt_position(first)
        elif role == "railcar" and meanings(self.headings[first]).get("wagon") == Certainty.USUAL:
            self._tell(first, role)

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
            "direction": lambda text: cells.parses(cells.direction, text),
            "size_ft": lambda text: _is_size(text, self.headings[index]),
            "yard_position": lambda text: (
                cells.is_date(text) or (cells.parses(cells.yard_position, text) and len(text) > 3)
            ),
        }
        return self._mostly(index, tests.get(role, lambda text: text[0].isdigit()))

    def _named_elsewhere(self, role: Role) -> bool:
        return any(
            meanings(self.headings[index]).get(role) == Certainty.USUAL for index in self._free()
        )

    def _mostly(self, index: int, test: Callable[[str], bool]) -> bool:
        values = [text for text in self.values[index] if not is_error(text)]
        return 2 * sum(map(test, values)) > len(values)

    def _join_split_numbers(self) -> None:
        """From here on, the first part's column stands for the whole number."""
        free = [i for i in range(self.table.width) if self.roles.get(i, "id") == "id"]
        free = [i for i in free if not self.headings[i].startswith(EXTRA_PREFIX)]
        named = [
            i
            for i in free
            if min(meanings(self.headings[i]).values(), default=9) <= Certainty.USUAL
        ]
        unnamed = [i for i in free if i not in named or "id" in meanings(self.headings[i])]
        for parts in split_numbers({i: self.texts[i][:_ROWS_SAMPLED] for i in unnamed}):
            rows = zip(*(self.texts[index] for index in parts), strict=True)
            self.texts[parts[0]] = [joined_number(row) for row in rows]
            self.values[parts[0]] = _sample(self.texts[parts[0]])
            self.id_parts[parts[0]] = parts
            if [self.roles.pop(index) for index in parts if index in self.roles]:
                self.roles[parts[0]] = "id"

    def _find_numbered_ids(self) -> None:
        """ "Container 1" and "Container 2" have one meaning: a row holds two containers."""
        alike = defaultdict(list)
        for index in self._free():
            stem = heading_stem(self.headings[index])
            certainty = meanings(stem).get("id", Certainty.LAST_RESORT)
            is_id = certainty <= Certainty.USUAL or (
                certainty is Certainty.POSSIBLE and self._mostly(index, _has_numbers)
            )
            if is_id and index not in self.table.hidden_columns:
                alike[stem].append(index)
        first, *others = max(alike.values(), key=len, default=[0])
        others = [index for index in others if self.texts[index] != self.texts[first]]
        if others and not self._is_taken("id"):
            self.roles[first] = "id"
            self._add_containers(first, others)

    def _add_containers(self, first: int, others: list[int]) -> None:
        """Where other headings repeat as often as the id's, each container has its own column."""
        self.further_ids += others
        self.twins = {index: (first, slot) for slot, index in enumerate(self.further_ids, 1)}
        alike = defaultdict(list)
        for index, heading in enumerate(self.headings):
            if self.roles.get(index) not in ("id", "extra", "ignore") and index not in self.twins:
                alike[heading_stem(heading)].append(index)
        for stem, (leader, *rest) in alike.items():
            is_read = meanings(stem) or leader in self.roles
            if (
                is_read
                and len(rest) == len(self.further_ids)
                and self.roles.keys().isdisjoint(rest)
            ):
                self.twins |= {index: (leader, slot) for slot, index in enumerate(rest, 1)}

    def _find_container_numbers(self, hidden: bool) -> None:
        """Container numbers, under any heading, make a better id than a running number."""
        free = [i for i in self._free() if (i in self.table.hidden_columns) == hidden]
        found = [index for index in free if self._mostly(index, _has_numbers)]
        if not found or self._is_taken("id"):
            return
        first = max(found, key=lambda index: sum(map(bool, self.texts[index])))
        self.roles[first] = "id"
        if self.top is not None and "id" not in meanings(heading_stem(self.headings[first])):
            self._tell(first, "id")

    def _ask_of_hidden(self, mapped: set[int]) -> None:
        for index in sorted(
            self.table.hidden_columns.intersection(range(self.table.width)) - mapped
        ):
            role = self.roles.setdefault(index, "ignore")
            if role != "ignore" and self.values[index]:
                text = tr("column {name} is hidden; is it still the {role}?")
                question = text.format(name=self._name(index), role=tr(ROLE_LABELS[role]))
                self._ask(question, index, role, otherwise="ignore")

    def _ask_of_container_numbers(self) -> None:
        """Of each unread column with cells that are container numbers, and not the listed ones."""
        first = next((index for index, role in self.roles.items() if role == "id"), None)
        if first is None:
            return
        for index in list(self._free()):
            found = {
                n for text in set(self.texts[index]) if len(text) > 10 for n in listed_numbers(text)
            }
            ids = (text for i in (first, *self.further_ids) for text in self.texts[i])
            if not found or found <= set(map(container_id, ids)):
                continue
            text = tr("column {name} holds container numbers too; are they part of this train?")
            answers = [
                Answer("plan", tr("Yes, plan them")),
                Answer("extra", tr("Keep it as a note"), (index, "extra")),
            ]
            if not self._mostly(first, _has_numbers):
                answers.insert(0, Answer("id", tr("They are the containers' ids"), (index, "id")))
            self.rivals[index] = "id", "extra"
            key, question = f"column:{index + 1}", text.format(name=self._name(index))
            if self.ask.ask(key, question, answers, self._cells(index)) == "plan":
                self._add_containers(first, [index])

    def _read_id_headings(self) -> None:
        """ "Discharge" in or over an id's heading says so of the containers below it."""
        for index in [i for i, role in self.roles.items() if role == "id"] + self.further_ids:
            heading, group = self.headings[index], self.all_headings.groups[index]
            for said in statement(heading), statement(group if self.further_ids else ""):
                if said.direction and (self.further_ids or said.direction == "discharge"):
                    self.stated.append((index, "direction", said.direction))
                facts: dict[Role, tuple[str, ...]] = {"size_ft": said.sizes, "track": said.tracks}
                self.stated += [
                    (index, role, each[0]) for role, each in facts.items() if len(each) == 1
                ]

    def _look_at_unread(self, index: int, tracks: int) -> None:
        heading, values = self.headings[index], self.values[index]
        if index in self.rivals:
            return
        if ticked := ticked_value(heading, values):
            self.stated.append((index, *ticked))
            self.rivals[index] = (ticked[0],)
            return
        for role, is_sure in suspicions(heading, values, tracks):
            holder = next((i for i, held in self.roles.items() if held == role), None)
            if holder is not None and self.values[holder]:
                if is_sure and role != "direction" and not all(self.texts[holder]):
                    self.spares.append((index, role))
                    self.rivals[index] = (role,)
                continue
            if is_sure:
                self.roles.update({} if holder is None else {holder: "extra"})
                self.roles[index] = role
                if role not in meanings(heading):
                    self._tell(index, role, remedy=None)
            else:
                text = tr("column {name} holds {value}; is it the {role}?")
                if role == "direction":
                    text = tr(
                        "column {name} seems to say which containers are discharged; does it?"
                    )
                label, value = tr(ROLE_LABELS[role]), quoted(values[0])
                self._ask(text.format(name=self._name(index), value=value, role=label), index, role)
            return
        if NO_RESULT in values:
            text = tr(
                "column {name} has formulas that were never calculated; "
                "open the file in a spreadsheet and save it, or do without them"
            )
            answers = [Answer("ignore", tr("Leave the column out"), (index, "ignore"))]
            question = text.format(name=self._name(index))
            self.ask.ask(f"column:{index + 1}", question, answers, self._cells(index))
            self.rivals[index] = ("ignore",)
        elif values and (near := misspelt_role(heading)) and not self._is_taken(near):
            text = tr("column {name} is only kept as a note; is it the {role}?")
            message = text.format(name=self._name(index), role=tr(ROLE_LABELS[near]))
            self.rivals[index] = (near,)
            self.warnings.append(Finding(message, self.top, index, "mapping"))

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
            self._ask(text.format(name=self._name(index)), index, "railcar")
        else:
            self._tell(index, "railcar")

    def _tell(self, index: int, role: Role, remedy: Remedy | None = "mapping") -> None:
        text = tr("column {name} is read as the {role}")
        message = text.format(name=self._name(index), role=tr(ROLE_LABELS[role]))
        self.warnings.append(Finding(message, self.top, index, remedy))

    def _ask(self, question: str, index: int, role: Role, otherwise: Role = "extra") -> None:
        self.rivals[index] = role, otherwise
        yes = tr("Read it as the {role}").format(role=tr(ROLE_LABELS[role]))
        no = tr("Keep it as a note") if otherwise == "extra" else tr("Leave the column out")
        answers = Answer(role, yes, (index, role)), Answer(otherwise, no, (index, otherwise))
        self.ask.ask(f"column:{index + 1}", question, answers, self._cells(index))

    def _cells(self, index: int) -> list[Cell]:
        rows = range(self.top or 0, len(self.table.rows))
        return [(row, index) for row in rows if self.table.cell(row, index)]

    def _ask_which(self, role: Role, indices: list[int]) -> None:
        text = tr("more than one column could be the {role}: {names}")
        names = ", ".join(f"{self._name(index)} ({index + 1})" for index in indices)
        self.rivals.update(dict.fromkeys(indices, (role, "extra")))
        message = text.format(role=tr(ROLE_LABELS[role]), names=names)
        self.faults.append(Finding(message, self.top, indices[-1], "mapping"))

    def _name(self, index: int) -> str:
        return quoted(self.headings[index]) if self.headings[index] else str(index + 1)


def _sample(texts: list[str]) -> list[str]:
    """The first values, and then each new one, so that a rare value far down is seen too."""
    filled = list(filter(None, texts))
    later = set(filled[_ROWS_SAMPLED:]).difference(filled[:_ROWS_SAMPLED])
    if len(later) > _ROWS_SAMPLED:  # numbers or free text
        later = set(filter(is_error, later))
    sample = map(cells.cleaned, [*filled[:_ROWS_SAMPLED], *sorted(later)])
    return [text for text in sample if not cells.is_blank(text)]


def _named(headings: tuple[str, ...], name: str) -> list[int]:
    return [i for i, heading in enumerate(headings) if heading == name] or [
        i for i, heading in enumerate(headings) if heading and word_key(heading) == word_key(name)
    ]


def _has_numbers(text: str) -> bool:
    return is_unit_number(text) or (len(text) > 11 and bool(numbers_in(text)))


def _is_size(text: str, heading: str) -> bool:
    is_read = cells.parses(lambda t: cells.size_ft(t, heading), text)
    return cells.is_40_or_45(text) or (is_read and cells.size_ft(text, heading) % 5 == 0)


def _is_position(text: str) -> bool:
    return not is_wagon_number(text) and cells.parses(
        lambda t: cells.whole_number(t, "railcar"), text
    )
