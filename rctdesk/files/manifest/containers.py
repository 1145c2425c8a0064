"""A table's rows as containers, with what is wrong in each cell."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any

from rctdesk.files.manifest import cells, identifiers
from rctdesk.files.manifest.columns import YARD_ROLES, Columns
from rctdesk.files.manifest.row_kinds import RowKind
from rctdesk.files.manifest.table import Finding, Table, quoted
from rctdesk.files.manifest.vocabulary import EXTRA_PREFIX, ROLE_LABELS, Role, heading_unit_s
from rctsolver.i18n import tr
from rctsolver.model import UNPLACED, Container, Train

MAX_ID_LENGTH = 100
_WORDS_IN_AN_ID = 6
_FIELDS: tuple[Role, ...] = (
    *("direction", "bay", "row", "railcar", "tier", "size_ft", "track"),
    *("ready_s", "pick_s", "drop_s", "position_chosen"),
)


class ContainerReader:
    """Makes a container of every container row, so that the model can list the other faults.

    A cell that cannot be read gets a value that clashes with nothing, and is noted in `unread`.
    """

    def __init__(
        self,
        table: Table,
        columns: Columns,
        kinds: Sequence[RowKind],
        train: Train,
        *,
        number_wagons: bool,
    ) -> None:
        self.table, self.columns, self.train = table, columns, train
        self.rows = [row for row, kind in enumerate(kinds) if kind == "container"]
        self.faults: list[Finding] = []
        self.warnings: list[Finding] = []
        self.unread: set[tuple[int, str]] = set()
        """(table row, container field)"""
        self._where = {role: columns.index(role) for role in ROLE_LABELS}
        self._fields = [role for role in _FIELDS if self._where[role] is not None]
        self._yard = columns.index(*YARD_ROLES)
        self._extras = self._extra_columns()
        self._blocks: dict[int, str] = {}
        self._told: set[str] = set()
        self._positions = self._number_wagons(kinds) if number_wagons else None
        # Whole numbers saved as 3.0, unless the ids really have decimals.
        names = [self._text(row, "id") for row in self.rows]
        self._whole_ids = all(re.fullmatch(r"\d+[.,]0+", name) for name in names if name)
        self._known_ids = {self._id(name) for name in names}
        self.containers = self._with_blocks([self._container(row) for row in self.rows])

    def column_of(self, field: str | None) -> int | None:
        column = next((i for role, i in self._where.items() if role == field), None)
        if field == "railcar" and self._positions is not None:
            return self._where["wagon"]
        return self._yard if column is None and field in ("bay", "row", "tier") else column

    def _text(self, row: int, role: Role) -> str:
        column = self._where[role]
        return "" if column is None else cells.cleaned(self.table.cell(row, column))

    def _id(self, text: str) -> str:
        return identifiers.container_id(re.sub(r"[.,]0+$", "", text) if self._whole_ids else text)

    def _container(self, row: int) -> Container:
        values: dict[str, Any] = {"id": self._read_id(row), "wagon": self._read_wagon(row)}
        self._read_yard_position(row, values)
        for role in self._fields:
            if cells.is_blank(text := self._text(row, role)):
                continue
            try:
                values[role] = self._value(row, role, text)
            except cells.CellError as error:
                if role != "railcar" or self._positions is None:
                    self._refuse(row, values, [role], error)
        if self._positions is not None:
            values.pop("railcar", None)
            values.update({"railcar": self._positions[row]} if row in self._positions else {})
        self._fill_gaps(row, values)
        extra = ((name, cells.cleaned(self.table.cell(row, i))) for i, name in self._extras.items())
        return Container(
            **values,
            after=tuple(self._after(self._text(row, "after"))),
            extra=tuple((name, text) for name, text in extra if text),
        )

    def _value(self, row: int, role: Role, text: str) -> object:
        if role == "direction":
            return cells.direction(text)
        if role == "size_ft":
            return cells.size_ft(text)
        if role == "position_chosen":
            return cells.yes_or_no(text, role)
        if role == "ready_s" and cells.is_time_of_day(text):
            return cells.seconds_after_start(text, self.train.start_time)
        if role in ("ready_s", "pick_s", "drop_s"):
            column = self._where[role] or 0
            unit = heading_unit_s(self.columns.columns[column].heading)
            value = cells.seconds(text, role, unit=unit or 1, separator=self.table.separator)
            if unit is None and text[-1].isdigit():
                note = tr("the {role} has no unit, and is read as seconds")
                self._tell_once(role, note.format(role=tr(ROLE_LABELS[role])), row, column)
            self._tell_of_decimals(row, role, text)
            return value
        if role == "railcar" and identifiers.is_wagon_number(text):
            cause = tr("{value} looks like a wagon number, not a position in the train")
            raise cells.CellError(cause.format(value=quoted(text)))
        number = cells.whole_number(text, role)
        self._tell_of_decimals(row, role, text)
        return number

    def _tell_of_decimals(self, row: int, role: Role, text: str) -> None:
        if not text.isdecimal() and cells.could_be_thousands(text, self.table.separator):
            note = tr("{name} {value} is read with decimals; write thousands without a mark")
            note = note.format(name=tr(ROLE_LABELS[role]), value=quoted(text))
            self._tell_once(f"decimals {role}", note, row, self._where[role])

    def _read_id(self, row: int) -> str:
        name = self._id(self._text(row, "id"))
        if len(name) > MAX_ID_LENGTH:
            text = tr("the id is longer than {most} characters").format(most=MAX_ID_LENGTH)
            self.faults.append(Finding(text, row, self._where["id"]))
            return name[:MAX_ID_LENGTH] + "…"
        if self._where["id"] is None:
            self.unread.add((row, "id"))
        if doubt := identifiers.container_number_doubt(name):
            self.warnings.append(Finding(doubt, row, self._where["id"]))
        return name

    def _read_wagon(self, row: int) -> str:
        number = self._wagon(row)
        if number and (doubt := identifiers.wagon_number_doubt(number)):
            self._tell_once(f"wagon {number}", doubt, row, self._where["wagon"])
        return number

    def _wagon(self, row: int) -> str:
        text = identifiers.tidy(self._text(row, "wagon"))
        return "" if cells.is_blank(text) else re.sub(r"^(\d+)[.,]00?$", r"\1", text)

    def _read_yard_position(self, row: int, values: dict[str, Any]) -> None:
        if self._yard is None:
            return
        role = self.columns.columns[self._yard].role
        if cells.is_blank(text := self._text(row, role)):
            return
        try:
            position = cells.yard_position(text)
        except cells.CellError as error:
            self._refuse(row, values, ["bay", "row"], error)
            return
        first, second = ("bay", "row") if role == "yard_position" else ("row", "bay")
        values.update({first: position.bay, second: position.row, "tier": position.tier})
        self._blocks[row] = position.block
        if not position.certain:
            note = tr("yard positions are cut up like this one: {value} is bay {bay}, row {row}")
            note = note.format(value=quoted(text), bay=values["bay"], row=values["row"])
            self._tell_once("yard position", note, row, self._yard)

    def _fill_gaps(self, row: int, values: dict[str, Any]) -> None:
        if values.get("direction", "load") != "load" and not values.keys() & {"bay", "row"}:
            if values.get("tier") is not None:
                text = tr("a tier without a bay and row is ignored")
                self.warnings.append(Finding(text, row, self._where["tier"]))
            values.update(bay=UNPLACED, row=UNPLACED, tier=None, position_chosen=True)
        if self._yard is not None and "bay" not in values:
            error = cells.CellError(tr("there is no yard position"))
            self._refuse(row, values, ["bay", "row"], error)
        for field, cause in (
            ("bay", tr("there is no bay")),
            ("row", tr("there is no row")),
            ("railcar", tr("there is no railcar")),
        ):
            if field not in values:
                self._refuse(row, values, [field], cells.CellError(cause))

    def _refuse(
        self, row: int, values: dict[str, Any], fields: Sequence[str], error: cells.CellError
    ) -> None:
        stand_ins = {"direction": f"unread {row}", "size_ft": 20, "position_chosen": False}
        for field in fields:
            values[field] = stand_ins.get(field, -1 - row)
            self.unread.add((row, field))
        # A column that is missing altogether is reported once, not for every row.
        if (column := self.column_of(fields[0])) is not None:
            message = str(error)
            if values["id"]:
                message = tr("container {id}: {cause}").format(id=values["id"], cause=message)
            self.faults.append(Finding(message, row, column, error.remedy))

    def _tell_once(self, topic: str, message: str, row: int, column: int | None) -> None:
        if topic not in self._told:
            self._told.add(topic)
            self.warnings.append(Finding(message, row, column))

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

    def _number_wagons(self, kinds: Sequence[RowKind]) -> dict[int, int]:
        """Each track's wagons from 1 in the order listed, empty ones included."""
        trains: dict[str, dict[str, int]] = {}
        positions = {}
        for row, kind in enumerate(kinds):
            if kind in ("container", "empty_wagon") and (number := self._wagon(row)):
                track = re.sub(r"\D|(?<!\d)0+", "", identifiers.tidy(self._text(row, "track")))
                wagons = trains.setdefault(track or "1", {})
                positions[row] = wagons.setdefault(identifiers.compact(number), len(wagons) + 1)
        return positions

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
        blocks = Counter(block for block in self._blocks.values() if block)
        if len(blocks) < 2:
            return containers
        text = tr("the yard blocks {names} are planned as if they were one")
        self.warnings.append(Finding(text.format(names=", ".join(blocks)), None, self._yard))
        heading = tr("yard block")
        return [
            replace(box, extra=(*box.extra, (heading, block)))
            if (block := self._blocks.get(row)) and heading not in self._extras.values()
            else box
            for row, box in zip(self.rows, containers, strict=True)
        ]
