"""A manifest that is being imported: the raw file with the user's choices and corrections."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property

from rctdesk.files.manifest.accounting import closing_count
from rctdesk.files.manifest.column_survey import YARD_ROLES
from rctdesk.files.manifest.columns import ColumnMapping, read_columns
from rctdesk.files.manifest.count import Count
from rctdesk.files.manifest.doubts import Answer, Doubt, Questions
from rctdesk.files.manifest.heading_row import (
    MANIFEST_SCORE,
    NO_HEADINGS,
    best_heading_score,
    find_heading_row,
)
from rctdesk.files.manifest.interpretation import ManifestReading, interpret
from rctdesk.files.manifest.mappings import MappingMemory
from rctdesk.files.manifest.other_sheets import with_other_sheets
from rctdesk.files.manifest.other_trains import titles_of_chosen_train
from rctdesk.files.manifest.source import source_from_bytes, source_from_text
from rctdesk.files.manifest.train_offer import TrainOffer, train_offer
from rctdesk.files.manifest.values_in_doubt import SKIP
from rctdesk.files.manifest.vocabulary import Role
from rctdesk.files.manifest.wagon_length import stated_wagon_m
from rctdesk.files.tables.source import Source
from rctdesk.files.tables.table import ROWS_SEARCHED, Cell, Finding, Table, quoted
from rctsolver.files.atomic import StrPath
from rctsolver.files.reading import MAX_FILE_MB, naming, read_bytes, too_large
from rctsolver.i18n import tr
from rctsolver.model import DALIAN, Fault, InputError, Problem, Terminal, Train


@dataclass(frozen=True)
class ManifestDraft:
    """Each change gives a new draft, so that undoing is going back to the old one.

    Only a file that yields no table at all raises `InputError`. Every other fault is in
    `reading`, beside the table, to be shown and mended.
    """

    source: Source
    terminal: Terminal = DALIAN
    train: Train = field(default_factory=Train)
    mapping: ColumnMapping = field(default_factory=dict)
    sheet: int | None = None
    """An index into `source.tables`, or None to choose automatically."""
    heading_row: int | None = None
    """None to find it automatically; `NO_HEADINGS` if there is none."""
    number_wagons: bool = False
    """Take the positions in the train from the order in which the wagons are listed."""
    edits: Mapping[Cell, str] = field(default_factory=dict)
    left_out: frozenset[int] = frozenset()
    answers: Mapping[str, str] = field(default_factory=dict)
    """The value of each answer, by its doubt's key."""

    @classmethod
    def from_file(
        cls, path: StrPath, terminal: Terminal = DALIAN, *, encoding: str | None = None
    ) -> "ManifestDraft":
        with naming(path):
            return cls(source_from_bytes(str(path), read_bytes(path), encoding), terminal)

    @classmethod
    def from_text(cls, text: str, terminal: Terminal = DALIAN) -> "ManifestDraft":
        """For cells pasted from a spreadsheet."""
        name = tr("pasted text")
        with naming(name):
            if len(text) > MAX_FILE_MB * 2**20:
                raise too_large(MAX_FILE_MB)
            return cls(source_from_text(name, text), terminal)

    @cached_property
    def reading(self) -> ManifestReading:
        own, ask = self.source.tables[self.sheet_index], Questions(self.answers)
        top = self.heading_row
        if top is None:
            top = find_heading_row(own.edited(self.edits), self.mapping)
        is_unsettled = self.sheet is None and len(self._likely_sheets) > 1
        others = [] if is_unsettled else [table for table in self.source.tables if table is not own]
        table = with_other_sheets(
            own, top, others, self.mapping, ask, sheet_was_chosen=self.sheet is not None
        )
        # "Export" is what many systems call the one sheet that they export.
        is_export = len(self.source.tables) == 1 and "export" in (own.sheet or "").casefold()
        reading = interpret(
            table.edited(self.edits),
            top,
            self.terminal,
            self.train,
            mapping=self.mapping,
            left_out=self.left_out,
            number_wagons=self.number_wagons,
            ask=ask,
            sheet_name="" if is_export else own.sheet or "",
        )
        if is_unsettled:
            names = ", ".join(_sheet_name(self.source.tables[i]) for i in self._likely_sheets)
            text = tr("more than one sheet looks like a manifest: {names}")
            question = Finding(text.format(names=names), remedy="sheet")
            return replace(reading, faults=(question, *reading.faults), problem=None)
        return reading

    @cached_property
    def count(self) -> Count:
        read = {self.reading.table.sheet, *self.reading.table.added_sheets.values()}
        return closing_count(self.reading, [t for t in self.source.tables if t.sheet not in read])

    @cached_property
    def train_offer(self) -> TrainOffer | None:
        """What the titles say of the train. It is never taken unasked."""
        table, doubts = self.reading.table, self.reading.doubts
        return train_offer(table, titles_of_chosen_train(table, self._title_rows, doubts))

    @cached_property
    def wagon_m(self) -> float | None:
        """The wagons' usual length, if the list states it."""
        reading = self.reading
        titles = (" ".join(reading.table.rows[row]) for row in self._title_rows)
        return stated_wagon_m(reading.table, reading.columns, reading.container_rows, titles)

    @property
    def sheet_index(self) -> int:
        return self._likely_sheets[0] if self.sheet is None else self.sheet

    def problem(self) -> Problem:
        """Raises `InputError` with every fault, each naming the file and the row."""
        if self.reading.problem is None:
            raise InputError(Fault(self.describe(fault)) for fault in self.reading.faults)
        return self.reading.problem

    def describe(self, finding: Finding) -> str:
        if finding.row is None:
            return tr("{file}: {cause}").format(file=self.source.name, cause=finding.message)
        return tr("{file}, {place}: {cause}").format(
            file=self.source.name,
            place=self.reading.table.place(finding.row),
            cause=finding.message,
        )

    def with_answer(self, doubt: Doubt, answer: Answer) -> "ManifestDraft":
        if answer.mapping:
            return self.with_role(*answer.mapping)
        draft = replace(self, answers={**self.answers, doubt.key: answer.value})
        if draft.reading.table.added_sheets == self.reading.table.added_sheets:
            return draft
        # Corrections to an added sheet's rows would now fall on other rows.
        own = len(self.source.tables[self.sheet_index].rows)
        edits = {cell: text for cell, text in self.edits.items() if cell[0] < own}
        return replace(draft, edits=edits, left_out=frozenset(r for r in self.left_out if r < own))

    def with_cell(self, row: int, column: int, text: str) -> "ManifestDraft":
        return replace(self, edits={**self.edits, (row, column): text})

    def with_row_left_out(self, row: int, left_out: bool = True) -> "ManifestDraft":
        return replace(self, left_out=self.left_out | {row} if left_out else self.left_out - {row})

    def with_role(self, column: int, role: Role) -> "ManifestDraft":
        """A column that the user had given this role before loses it."""
        shared = role in ("extra", "ignore")
        mapping = {
            str(index + 1): other.role
            for index, other in enumerate(self.reading.columns)
            if other.mapped and (shared or other.role != role)
        }
        mapping[str(column + 1)] = role
        return replace(self, mapping=mapping, heading_row=self.reading.heading_row)

    def with_sheet(self, name: str) -> "ManifestDraft":
        """Corrections belong to a sheet, and are dropped on a change of sheet."""
        names = [(table.sheet or "").casefold() for table in self.source.tables]
        if name.casefold() not in names:
            listed = ", ".join(_sheet_name(table) for table in self.source.tables if table.sheet)
            text = tr("there is no sheet {name} with anything on it; there are: {names}")
            text = text if listed else tr("this is not a workbook, so it has no sheets")
            with naming(self.source.name):
                raise InputError(text.format(name=quoted(name), names=listed))
        sheet = names.index(name.casefold())
        if sheet == self.sheet_index:
            return replace(self, sheet=sheet)
        return replace(
            self, sheet=sheet, heading_row=None, edits={}, left_out=frozenset(), answers={}
        )

    def with_encoding(self, encoding: str) -> "ManifestDraft":
        """Raises `InputError` if the file is not text in that encoding."""
        if self.source.encoding is None:
            return self
        with naming(self.source.name):
            source = source_from_bytes(self.source.name, self.source.data, encoding)
        if source.tables[0].lines == self.source.tables[0].lines:
            return replace(self, source=source)
        return replace(self, source=source, heading_row=None, edits={}, left_out=frozenset())

    def with_remembered_mapping(self, memory: MappingMemory) -> "ManifestDraft":
        """Unchanged unless the user has mapped a file with these headings before."""
        tables = self.source.tables
        others = range(len(tables)) if self.sheet is None else ()
        for sheet in self.sheet_index, *others:
            for row, headings in enumerate(tables[sheet].rows[:ROWS_SEARCHED]):
                if mapping := memory.recall(headings):
                    chosen = self.sheet if sheet == self.sheet_index else sheet
                    mapped = replace(self, mapping=mapping, heading_row=row, sheet=chosen)
                    return mapped._with_remembered_words(memory)
        return self._with_remembered_words(memory)

    def _with_remembered_words(self, memory: MappingMemory) -> "ManifestDraft":
        for headings in self.source.tables[self.sheet_index].rows[:ROWS_SEARCHED]:
            if words := memory.recall_words(headings):
                return replace(self, answers={**words, **self.answers})
        return self

    @property
    def word_meanings(self) -> dict[str, str | None]:
        """The answers that hold for tomorrow's list too: what a word in a container's row means.

        None where it is open or its containers are left out, which is asked each time.
        """
        rows = set(self.reading.container_rows)
        return {
            doubt.key.casefold(): None if doubt.chosen == SKIP else doubt.chosen
            for doubt in self.reading.doubts
            if doubt.key.startswith(("direction:", "size:"))
            and (doubt.chosen == SKIP or any(row in rows for row, _ in doubt.cells))
        }

    def remember_mapping(self, memory: MappingMemory) -> None:
        """Mappings are remembered by a file's headings, so this does nothing if it has none."""
        top = self.reading.heading_row
        if top != NO_HEADINGS:
            headings = self.source.tables[self.sheet_index].rows[top]
            memory.remember(headings, self.mapping, self.word_meanings)

    @property
    def _title_rows(self) -> list[int]:
        return [
            row
            for row, kind in enumerate(self.reading.kinds)
            if kind in ("title", "section", "note")
        ]

    @cached_property
    def _likely_sheets(self) -> list[int]:
        tables = self.source.tables
        if len(tables) == 1:
            return [0]
        scores = [best_heading_score(table.rows, self.mapping) for table in tables]
        listing = [
            index
            for index, table in enumerate(tables)
            if scores[index] >= MANIFEST_SCORE
            and find_heading_row(table, self.mapping) < len(table.rows) - 1
        ]
        listing = [index for index in listing if self._has_yard_positions(tables[index])] or listing
        shown = [index for index in listing if not tables[index].hidden]
        fullest = max(range(len(tables)), key=lambda i: (scores[i], len(tables[i].rows)))
        return shown or listing or [fullest]

    def _has_yard_positions(self, table: Table) -> bool:
        columns = read_columns(table, find_heading_row(table, self.mapping), self.mapping)
        return columns.index("bay", *YARD_ROLES) is not None


def _sheet_name(table: Table) -> str:
    return quoted(table.sheet or "")
