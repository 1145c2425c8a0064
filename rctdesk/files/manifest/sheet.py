"""A manifest as it is edited in the window: fixed columns of text, which may have faults."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace

from rctdesk.files.manifest.cells import is_time_of_day
from rctdesk.files.manifest.column_survey import YARD_ROLES
from rctdesk.files.manifest.interpretation import ManifestReading, interpret_typed
from rctdesk.files.manifest.vocabulary import EXTRA_PREFIX, Role
from rctdesk.files.manifest.writing import cell_text, note_headings
from rctdesk.files.tables.table import Cell, Finding, Row, Table
from rctsolver.i18n import tr
from rctsolver.model import Container, InputError, Problem, Terminal, Train
from rctsolver.model.manifest_rules import MAX_CONTAINERS

ROLES: tuple[Role, ...] = (
    *("id", "direction", "bay", "row", "tier", "track", "railcar", "wagon", "size_ft"),
    *("ready_s", "after", "pick_s", "drop_s"),
)
"""The first columns of every sheet. Its notes follow."""
YARD_FIELDS = ("bay", "row", "tier")
_READY = ROLES.index("ready_s")


@dataclass(frozen=True)
class SheetReading:
    """Rows and columns are the sheet's."""

    problem: Problem | None
    """None if there is a fault, or no container."""
    sound_part: Problem
    """The containers without a fault, for drawing."""
    faults: tuple[Finding, ...] = ()
    warnings: tuple[Finding, ...] = ()


@dataclass(frozen=True)
class ManifestSheet:
    """A yard position that the program chooses is left blank, so that it is chosen afresh."""

    rows: tuple[Row, ...] = ()
    notes: tuple[str, ...] = ()
    """The headings of the columns after `ROLES`."""

    def __post_init__(self) -> None:
        if len(self.rows) > MAX_CONTAINERS:
            text = tr("a train may have at most {most} containers")
            raise InputError(text.format(most=MAX_CONTAINERS))
        if any(len(row) != self.width for row in self.rows):
            raise InputError(tr("the manifest's rows do not match its columns"))

    @classmethod
    def of(cls, containers: Sequence[Container]) -> "ManifestSheet":
        notes = tuple(note_headings(containers))
        return cls(tuple(_row(box, notes) for box in containers), notes)

    @classmethod
    def from_reading(cls, reading: ManifestReading) -> "ManifestSheet":
        """What could not be read stays as it was written, and so does a time of day."""
        faulty = {(fault.row, fault.column) for fault in reading.faults}
        edits: dict[Cell, str] = {}
        for index, (entry, box) in enumerate(zip(reading.entries, reading.containers, strict=True)):
            yard: Role = next((role for role in YARD_ROLES if role in entry.columns), "bay")
            for column, role in enumerate(ROLES):
                source = yard if role == "bay" and box.bay < 0 else role
                written = entry.texts.get(source, "")
                if role in entry.in_doubt:
                    edits[index, column] = written or "?"
                elif source in entry.columns and entry.cell(source) in faulty:
                    edits[index, column] = written
                elif role in ("bay", "row", "railcar") and getattr(box, role) < 0:
                    edits[index, column] = ""
                elif role == "ready_s" and is_time_of_day(written):
                    edits[index, column] = written
        return cls.of(reading.containers).with_cells(edits)

    @property
    def width(self) -> int:
        return len(ROLES) + len(self.notes)

    @property
    def has_times_of_day(self) -> bool:
        return any(is_time_of_day(row[_READY]) for row in self.rows if row[_READY])

    def with_cells(self, edits: Mapping[Cell, str]) -> "ManifestSheet":
        """Rows are added as far as the edits reach; cells beyond the last column are dropped."""
        rows = [list(row) for row in self.rows]
        for (row, column), text in edits.items():
            if column < self.width and (row < len(rows) or text.strip()):
                rows += [[""] * self.width for _ in range(row + 1 - len(rows))]
                rows[row][column] = text.strip()
        return replace(self, rows=tuple(map(tuple, rows)))

    def with_blank_row(self, before: int) -> "ManifestSheet":
        return replace(self, rows=(*self.rows[:before], ("",) * self.width, *self.rows[before:]))

    def without_rows(self, gone: Collection[int]) -> "ManifestSheet":
        return replace(self, rows=tuple(row for i, row in enumerate(self.rows) if i not in gone))

    def read(self, terminal: Terminal, train: Train) -> SheetReading:
        """By the same rules as a file, except that every row with a cell is a container."""
        if not any(map(any, self.rows)):
            return SheetReading(None, Problem(terminal, (), train))
        headings = (*ROLES, *(EXTRA_PREFIX + note for note in self.notes))
        table = Table((headings, *self.rows), tuple(range(len(self.rows) + 1)))
        mapping = {str(number): role for number, role in enumerate(ROLES, 1)}
        reading = interpret_typed(table, terminal, train, mapping)
        return SheetReading(
            reading.problem,
            reading.problem or _sound_part(reading, terminal, train),
            _below_headings(reading.faults),
            _below_headings(reading.warnings),
        )


def _row(box: Container, notes: Sequence[str]) -> Row:
    blank, noted = YARD_FIELDS if box.position_chosen else (), dict(box.extra)
    cells = ("" if role in blank else cell_text(box, role) for role in ROLES)
    return (*cells, *(noted.get(heading, "") for heading in notes))


def _below_headings(findings: Iterable[Finding]) -> tuple[Finding, ...]:
    return tuple(replace(found, row=found.row - 1 if found.row else None) for found in findings)


def _sound_part(reading: ManifestReading, terminal: Terminal, train: Train) -> Problem:
    faulty = {fault.row for fault in reading.faults}
    listed = zip(reading.container_rows, reading.containers, strict=True)
    sound = [replace(box, after=()) for row, box in listed if row not in faulty]
    try:
        return Problem(terminal, sound, train)
    except InputError:  # leaving out the faulty rows uncovered another fault
        return Problem(terminal, (), train)
