"""A table's rows as containers, with what is wrong in each cell."""

import re
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any

from rctdesk.files.manifest import cells, identifiers
from rctdesk.files.manifest.column_survey import YARD_ROLES
from rctdesk.files.manifest.columns import Columns
from rctdesk.files.manifest.entries import Entry
from rctdesk.files.manifest.vocabulary import EXTRA_PREFIX, ROLE_LABELS, Role, heading_unit_s
from rctdesk.files.tables.table import Finding, Table, is_error, quoted
from rctsolver.i18n import tr
from rctsolver.model import UNPLACED, Container, Layout, Train

MAX_ID_LENGTH = 100
_WORDS_IN_AN_ID = 6
_PLACE_FIELDS = frozenset(("bay", "row", "tier", "railcar", "track"))
_FIELDS: tuple[Role, ...] = (
    *("direction", "bay", "row", "railcar", "tier", "size_ft", "track"),
    *("ready_s", "pick_s", "drop_s", "position_chosen"),
)


class ContainerReader:
    """Makes a container of every entry, so that the model can list the other faults.

    A cell that cannot be read gets a value that clashes with nothing, and is noted in `unread`.
    """

    def __init__(
        self,
        table: Table,
        columns: Columns,
        entries: Sequence[Entry],
        train: Train,
        layout: Layout,
        *,
        wagons_in_order: Sequence[Entry] | None,
    ) -> None:
        """`wagons_in_order` has the empty wagons too. None if the positions are given."""
        self.table, self.columns, self.entries, self.train = table, columns, entries, train
        self.rows = [entry.row for entry in entries]
        self.faults: list[Finding] = []
        self.warnings: list[Finding] = []
        self.unread: set[tuple[int, str]] = set()
        """(index of the container, its field)"""
        self._index = 0
        self._yard_role = next((role for role in YARD_ROLES if role in columns.slots[0]), None)
        self._zero_lost = self._yard_role is not None and _lost_leading_zeros(
            [entry.texts[self._yard_role] for entry in entries], layout
        )
        self._extras = self._extra_columns()
        self._told: set[str] = set()
        self._positions = None if wagons_in_order is None else _numbered(wagons_in_order)
        # Whole numbers saved as 3.0, unless the ids really have decimals.
        names = [entry.texts.get("id", "") for entry in entries]
        self._whole_ids = all(re.fullmatch(r"\d+[.,]0+", name) for name in names if name)
        self._ids = [self._id(name) for name in names]
        self._known_ids = set(self._ids)
        containers = []
        for self._index, entry in enumerate(entries):
            containers.append(self._container(entry))
        self.containers = self._with_blocks(containers)

    def column_of(self, field: str | None, entry: Entry | None = None) -> int | None:
        where: Mapping[Any, int] = entry.columns if entry else self.columns.slots[0]
        if field == "railcar" and self._positions is not None:
            return where.get("wagon")
        return where.get(
            field, where.get(self._yard_role) if field in ("bay", "row", "tier") else None
        )

    def _id(self, text: str) -> str:
        return identifiers.container_id(re.sub(r"[.,]0+$", "", text) if self._whole_ids else text)

    def _container(self, entry: Entry) -> Container:
        values: dict[str, Any] = {"id": self._read_id(entry), "wagon": self._read_wagon(entry)}
        self._read_yard_position(entry, values)
        for role, text in entry.texts.items():
            if role not in _FIELDS or role in entry.in_doubt:
                continue
            if role in _PLACE_FIELDS and len(text) < 5 and text.isdecimal():
                values[role] = int(text)  # by far the usual case
                continue
            if cells.is_blank(text):
                continue
            try:
                values[role] = self._value(entry, role, text)
            except cells.CellError as error:
                if role != "railcar" or self._positions is None:
                    self._refuse(entry, values, [role], error)
        self._stand_in(entry, values, sorted(entry.in_doubt))
        if self._positions is not None:
            self._read_position(entry, values)
        self._fill_gaps(entry, values)
        row = self.table.rows[entry.row]
        extra = ((name, cells.cleaned(row[i])) for i, name in self._extras.items() if i < len(row))
        after = entry.texts.get("after")
        return Container(
            **values,
            after=tuple(self._after(after)) if after else (),
            extra=tuple((name, text) for name, text in extra if text),
        )

    def _value(self, entry: Entry, role: Role, text: str) -> object:
        if is_error(text):
            raise cells.spreadsheet_error(text, role)
        if role == "direction":
            return cells.direction(text)
        heading = self.columns.heading(entry.columns.get(role))
        if role == "size_ft":
            return cells.size_ft(text, heading)
        if role == "position_chosen":
            return cells.yes_or_no(text, role)
        if role == "row" and cells.is_letter(text):
            self._tell_once(
                "letters", tr("rows named by letters are counted from A as 1"), entry, role
            )
            return cells.yard_row(text)
        if role == "ready_s" and cells.is_time_of_day(text):
            return cells.seconds_after_start(text, self.train.start_time)
        if role in ("ready_s", "pick_s", "drop_s"):
            unit = heading_unit_s(heading)
            value = cells.seconds(text, role, unit=unit or 1, separator=self.table.separator)
            if unit is None and text[-1].isdigit() and ":" not in text:
                note = tr("the {role} has no unit, and is read as seconds")
                self._tell_once(role, note.format(role=tr(ROLE_LABELS[role])), entry, role)
            self._tell_of_decimals(entry, role, text)
            return value
        if role == "railcar" and identifiers.is_wagon_number(text):
            cause = tr("{value} looks like a wagon number, not a position in the train")
            raise cells.CellError(cause.format(value=quoted(text)))
        number = cells.track(text) if role == "track" else cells.whole_number(text, role)
        self._tell_of_decimals(entry, role, text)
        return number

    def _tell_of_decimals(self, entry: Entry, role: Role, text: str) -> None:
        if not text.isdecimal() and cells.could_be_thousands(text, self.table.separator):
            note = tr("{name} {value} is read with decimals; write thousands without a mark")
            note = note.format(name=tr(ROLE_LABELS[role]), value=quoted(text))
            self._tell_once(f"decimals {role}", note, entry, role)

    def _read_id(self, entry: Entry) -> str:
        name, place = self._ids[self._index], (entry.row, entry.columns.get("id"))
        if len(name) > MAX_ID_LENGTH:
            text = tr("the id is longer than {most} characters").format(most=MAX_ID_LENGTH)
            self.faults.append(Finding(text, *place))
            return name[:MAX_ID_LENGTH] + "…"
        if is_error(name):
            self.faults.append(Finding(str(cells.spreadsheet_error(name, "id")), *place))
        if "id" not in entry.columns or is_error(name):
            self.unread.add((self._index, "id"))
        elif doubt := identifiers.container_number_doubt(name):
            self.warnings.append(Finding(doubt, *place))
        return name

    def _read_wagon(self, entry: Entry) -> str:
        number = _wagon(entry)
        if is_error(number):
            cause = str(cells.spreadsheet_error(number, "wagon"))
            self.faults.append(Finding(cause, *entry.cell("wagon")))
        elif number and (doubt := identifiers.wagon_number_doubt(number)):
            self._tell_once(f"wagon {number}", doubt, entry, "wagon")
        return number

    def _read_position(self, entry: Entry, values: dict[str, Any]) -> None:
        values.pop("railcar", None)
        if identifiers.is_rounded(number := values["wagon"]):
            cause = tr("positions in the train cannot come from a rounded wagon number, {number}")
            self._refuse(entry, values, ["railcar"], cells.CellError(cause.format(number=number)))
        elif number and self._positions:
            values["railcar"] = self._positions[_track_name(entry), identifiers.compact(number)]

    def _read_yard_position(self, entry: Entry, values: dict[str, Any]) -> None:
        role = self._yard_role
        if role is None or cells.is_blank(text := entry.texts[role]):
            return
        if self._zero_lost and len(text) == 5 and text.isdecimal():
            note = tr("yard position {value} has lost its leading zero, and is read as 0{digits}")
            self._tell_once("zero", note.format(value=quoted(text), digits=text), entry, role)
            text = f"0{text}"
        try:
            if is_error(text):
                raise cells.spreadsheet_error(text, role)
            position = cells.yard_position(text)
        except cells.CellError as error:
            self._refuse(entry, values, ["bay", "row"], error)
            return
        first, second = ("bay", "row") if role == "yard_position" else ("row", "bay")
        values.update({first: position.bay, second: position.row, "tier": position.tier})
        entry.block = position.block or entry.block
        if not position.certain:
            note = tr("yard positions are cut up like this one: {value} is bay {bay}, row {row}")
            note = note.format(value=quoted(text), bay=values["bay"], row=values["row"])
            self._tell_once("yard position", note, entry, role)

    def _fill_gaps(self, entry: Entry, values: dict[str, Any]) -> None:
        if "bay" in values and "row" in values and "railcar" in values:
            return
        if values.get("direction", "load") != "load" and not values.keys() & {"bay", "row"}:
            if values.get("tier") is not None:
                text = tr("a tier without a bay and row is ignored")
                self.warnings.append(Finding(text, *entry.cell("tier")))
            values.update(bay=UNPLACED, row=UNPLACED, tier=None, position_chosen=True)
        if self._yard_role is not None and "bay" not in values:
            error = cells.CellError(tr("there is no yard position"))
            self._refuse(entry, values, ["bay", "row"], error)
        for field, cause in (
            ("bay", tr("there is no bay")),
            ("row", tr("there is no row")),
            ("railcar", tr("there is no railcar")),
        ):
            if field not in values:
                self._refuse(entry, values, [field], cells.CellError(cause))

    def _stand_in(self, entry: Entry, values: dict[str, Any], fields: Sequence[str]) -> None:
        for field in fields:
            stand_ins = {
                "direction": f"unread {self._index}",
                "size_ft": 20,
                "position_chosen": False,
            }
            values[field] = stand_ins.get(field, -2 - self._index)
            self.unread.add((self._index, field))

    def _refuse(
        self, entry: Entry, values: dict[str, Any], fields: Sequence[str], error: cells.CellError
    ) -> None:
        self._stand_in(entry, values, fields)
        # A column that is missing altogether is reported once, not for every row.
        if (column := self.column_of(fields[0], entry)) is not None:
            message = str(error)
            if values["id"] and not is_error(values["id"]):
                message = tr("container {id}: {cause}").format(id=values["id"], cause=message)
            self.faults.append(Finding(message, entry.row, column, error.remedy))

    def _tell_once(self, topic: str, message: str, entry: Entry, role: Role) -> None:
        if topic not in self._told:
            self._told.add(topic)
            self.warnings.append(Finding(message, *entry.cell(role)))

    def _after(self, text: str) -> Iterator[str]:
        """Splits a list of ids at spaces, although an id may itself have one: RCTU 100001-6."""
        if cells.is_blank(text) and (not text or text not in self._known_ids):
            return
        words, at = text.split(), 0
        while at < len(words):
            for end in range(at + 1, min(at + _WORDS_IN_AN_ID, len(words)) + 1):
                if name := self._known(" ".join(words[at:end])):
                    yield name
                    at = end
                    break
            else:
                parts = re.split("[,;，；、]", words[at])
                yield from (self._known(part) or part for part in parts if part)
                at += 1

    def _known(self, text: str) -> str | None:
        spellings = text, text.rstrip(",;，；、"), re.sub(r"[.,]0+$", "", text)
        return next((name for s in spellings if (name := self._id(s)) in self._known_ids), None)

    def _extra_columns(self) -> dict[int, str]:
        names: dict[int, str] = {}
        for index, column in enumerate(self.columns.columns):
            if column.role == "extra" and any(self.table.cell(row, index) for row in self.rows):
                base = column.heading.removeprefix(EXTRA_PREFIX).strip()
                name = base = base or tr("column {number}").format(number=index + 1)
                for copy in range(2, len(names) + 2):
                    name = f"{base} ({copy})" if name in names.values() else name
                names[index] = name
        return names

    def _with_blocks(self, containers: list[Container]) -> list[Container]:
        """The model has one yard block.

        If the manifest names several, each container's block is kept as a note.
        """
        blocks = dict.fromkeys(
            entry.block.upper() for entry in self.entries if not cells.is_blank(entry.block)
        )
        if len(blocks) < 2:
            return containers
        text = tr("the yard blocks {names} are planned as if they were one")
        column = self.column_of("bay") if self.columns.block is None else self.columns.block
        self.warnings.append(
            Finding(text.format(names=" ".join(", ".join(blocks)[:200].split())), None, column)
        )
        heading = tr("yard block")
        if self.columns.block is not None or heading in self._extras.values():
            return containers
        return [
            replace(box, extra=(*box.extra, (heading, entry.block))) if entry.block else box
            for entry, box in zip(self.entries, containers, strict=True)
        ]


def _wagon(entry: Entry) -> str:
    text = entry.texts.get("wagon", "")
    if text.isascii() and text.isdecimal():
        return text
    text = identifiers.tidy(text)
    return "" if cells.is_blank(text) else re.sub(r"^(\d+)[.,]00?$", r"\1", text)


def _track_name(entry: Entry) -> str:
    return re.sub(r"\D|(?<!\d)0+", "", identifiers.tidy(entry.texts.get("track", ""))) or "1"


def _numbered(wagons_in_order: Sequence[Entry]) -> dict[tuple[str, str], int]:
    """Each track's wagons from 1 in the order listed, by track and wagon number."""
    counts: Counter[str] = Counter()
    positions = {}
    for entry in wagons_in_order:
        track, number = _track_name(entry), identifiers.compact(_wagon(entry))
        if _wagon(entry) and (track, number) not in positions:
            counts[track] += 1
            positions[track, number] = counts[track]
    return positions


def _lost_leading_zeros(positions: Sequence[str], layout: Layout) -> bool:
    """Whether 10102 is 01-01-02, saved as a number, rather than 10-10-2."""
    codes = [text for text in positions if text.isdecimal()]
    short = [text for text in codes if len(text) == 5]
    has_full_ones = any(len(text) == 6 for text in codes)
    return has_full_ones or (layout.rows < 10 and all(text[1] == text[3] == "0" for text in short))
