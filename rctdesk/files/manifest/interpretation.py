"""A table read as a manifest: the problem, or every fault by cell."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from rctdesk.files.manifest.columns import YARD_ROLES, Column, ColumnMapping, Columns, read_columns
from rctdesk.files.manifest.containers import ContainerReader
from rctdesk.files.manifest.doubts import Doubt
from rctdesk.files.manifest.heading_row import NO_HEADINGS
from rctdesk.files.manifest.identifiers import compact
from rctdesk.files.manifest.row_kinds import RowKind, row_kinds
from rctdesk.files.manifest.table import Finding, Table, quoted
from rctdesk.files.manifest.vocabulary import ROLE_LABELS, Role, mentions_discharge
from rctsolver.i18n import tr
from rctsolver.model import Container, Fault, InputError, Layout, Problem, Terminal, Train
from rctsolver.model.manifest_rules import manifest_faults


@dataclass(frozen=True)
class ManifestReading:
    """Rows and columns, here and in each `Finding`, are those of `table`."""

    table: Table
    heading_row: int
    columns: tuple[Column, ...]
    kinds: tuple[RowKind, ...]
    faults: tuple[Finding, ...]
    warnings: tuple[Finding, ...]
    problem: Problem | None
    """None if there is any fault."""
    containers: tuple[Container, ...] = ()
    """One for each of `container_rows`, with stand-ins for what could not be read."""
    doubts: tuple[Doubt, ...] = ()
    """Answered ones too. Each open one is also among the faults."""

    @property
    def open_doubts(self) -> list[Doubt]:
        return [doubt for doubt in self.doubts if doubt.chosen is None]

    @property
    def container_rows(self) -> list[int]:
        return [row for row, kind in enumerate(self.kinds) if kind == "container"]

    @property
    def can_number_wagons(self) -> bool:
        return any(fault.remedy == "number_wagons" for fault in self.faults)


def interpret(
    table: Table,
    heading_row: int,
    terminal: Terminal,
    train: Train,
    *,
    mapping: ColumnMapping,
    left_out: frozenset[int],
    number_wagons: bool,
    kinds: tuple[RowKind, ...] | None = None,
) -> ManifestReading:
    """`kinds` are for a caller that knows what each row is."""
    columns = read_columns(table, heading_row, mapping)
    if table.refusal:
        unread: tuple[RowKind, ...] = tuple("left_out" for _ in table.rows)
        return ManifestReading(
            table, heading_row, columns.columns, unread, (Finding(table.refusal),), (), None
        )
    kinds = kinds or row_kinds(table, heading_row, columns, left_out)
    faults, warnings = list(columns.faults), [*table.warnings, *columns.warnings]
    faults += [doubt.finding for doubt in columns.doubts]
    problem = None
    reader = ContainerReader(table, columns, kinds, train, number_wagons=number_wagons)
    missing = list(_missing_columns(columns, heading_row, reader.containers, number_wagons))
    faults += [*missing, *reader.faults, *_surplus_cells(table, heading_row, columns, reader)]
    text = tr("a list with other headings starts here; give each list a file or sheet")
    faults += [Finding(text, row) for row, kind in enumerate(kinds) if kind == "other_list"]
    if not reader.containers and not missing:
        faults.append(Finding(tr("it lists no containers")))
    model_faults: Sequence[Fault] = ()
    if faults:
        model_faults = manifest_faults(terminal, reader.containers)
    else:
        try:
            problem = Problem(terminal, reader.containers, train)
        except InputError as error:
            model_faults = error.faults
    faults += [*_swapped(terminal.layout, reader), *_by_cell(model_faults, reader)]
    warnings += [*reader.warnings, *_wagon_clashes(reader), *_skipped(table, kinds, missing)]
    warnings += _unmarked_discharges(table, kinds, columns)
    if problem and reader.column_of("bay") is None:
        warnings.append(Finding(tr("no column gives yard positions, so they are all chosen")))
    findings = _in_order(faults), _in_order(warnings)
    containers = tuple(reader.containers)
    return ManifestReading(
        table, heading_row, columns.columns, kinds, *findings, problem, containers, columns.doubts
    )


def _in_order(findings: list[Finding]) -> tuple[Finding, ...]:
    return tuple(sorted(findings, key=lambda found: -1 if found.row is None else found.row))


def _missing_columns(
    columns: Columns, heading_row: int, containers: Sequence[Container], number_wagons: bool
) -> Iterator[Finding]:
    top = None if heading_row == NO_HEADINGS else heading_row
    needed: list[Role] = ["id"]
    any_placed = not containers or not all(box.position_chosen for box in containers)
    if columns.index(*YARD_ROLES) is None and any_placed:
        needed += ["bay", "row"]
    wagon = columns.index("wagon")
    if number_wagons:
        needed.append("wagon")
    elif wagon is None:
        needed.append("railcar")
    elif columns.index("railcar") is None:
        text = tr("there are wagon numbers, but no railcar positions in the train")
        yield Finding(text, top, wagon, "number_wagons")
    names = ", ".join(tr(ROLE_LABELS[role]) for role in needed if columns.index(role) is None)
    if not names:
        return
    unused = [quoted(c.heading) for c in columns.columns if c.role == "extra" and c.heading]
    if top is None:
        text = tr("there is no row of headings, such as id, bay, row, railcar")
    elif unused:
        text = tr("no column was found for: {names}. Headings not understood: {headings}")
    else:
        text = tr("no column was found for: {names}")
    yield Finding(text.format(names=names, headings=", ".join(unused[:12])), top, None, "mapping")
    if "bay" in needed and columns.index("bay") is None and columns.index("row") is not None:
        text = tr('some terminals call the bay "row": here a bay is along the track, a row across')
        yield Finding(text, top, columns.index("row"), "mapping")


def _surplus_cells(
    table: Table, heading_row: int, columns: Columns, reader: ContainerReader
) -> Iterator[Finding]:
    """An unquoted separator in a value shifts the rest of its line."""
    if table.separator is None or heading_row == NO_HEADINGS:
        return
    text = tr("there are more cells than headings; is there a separator inside a value?")
    beyond = range(len(table.rows[heading_row]), table.width)
    unmapped = [column for column in beyond if not columns.columns[column].mapped]
    for row in reader.rows:
        if surplus := [column for column in unmapped if table.cell(row, column)]:
            yield Finding(text, row, surplus[0])
        # Where gaps are the separator, an empty cell leaves no trace but a short line.
        elif not table.separator.strip(" ") and len(table.rows[row]) < beyond.start:
            text_short = tr("a value is missing, and spaces do not show from which column")
            yield Finding(text_short, row, len(table.rows[row]))


def _swapped(layout: Layout, reader: ContainerReader) -> Iterator[Finding]:
    placed = [box for box in reader.containers if box.bay > 0 and box.row > 0]
    outside = sum(box.row > layout.rows or box.bay > layout.bays for box in placed)
    if outside > 1 and all(box.bay <= layout.rows and box.row <= layout.bays for box in placed):
        text = tr('bay and row seem to be the other way round: some terminals call the bay "row"')
        yield Finding(text, None, reader.column_of("row"), "mapping")


def _by_cell(faults: Sequence[Fault], reader: ContainerReader) -> Iterator[Finding]:
    for fault in faults:
        row = None if fault.container_index is None else reader.rows[fault.container_index]
        if (row, fault.field) not in reader.unread:
            yield Finding(fault.message, row, reader.column_of(fault.field))


def _wagon_clashes(reader: ContainerReader) -> Iterator[Finding]:
    wagon_at: dict[tuple[int, int], str] = {}
    place_of: dict[str, tuple[int, int]] = {}
    for row, box in zip(reader.rows, reader.containers, strict=True):
        if not box.wagon or box.railcar < 1:
            continue
        place = box.track, box.railcar
        wagon = wagon_at.setdefault(place, box.wagon)
        first = place_of.setdefault(compact(box.wagon), place)
        if compact(wagon) != compact(box.wagon):
            text = tr("railcar {railcar} is wagon {wagon} here, but {other} further up")
            message = text.format(railcar=box.railcar, wagon=box.wagon, other=wagon)
        # An articulated wagon rightly has one number for two positions.
        elif first[0] != box.track or abs(first[1] - box.railcar) > 1:
            text = tr("wagon {wagon} is railcar {railcar} here, but {other} further up")
            message = text.format(railcar=box.railcar, wagon=box.wagon, other=first[1])
        else:
            continue
        yield Finding(message, row, reader.column_of("wagon"))


def _unmarked_discharges(table: Table, kinds: Sequence[RowKind], columns: Columns) -> list[Finding]:
    if columns.index("direction") is not None:
        return []
    titles = [(r, " ".join(table.rows[r])) for r, k in enumerate(kinds) if k in ("title", "note")]
    text = tr("{text} speaks of discharging, but with no direction column all are read as loads")
    return [
        Finding(text.format(text=quoted(title)), row)
        for row, title in [(None, table.sheet or ""), *titles]
        if mentions_discharge(title)
    ][:1]


def _skipped(table: Table, kinds: Sequence[RowKind], missing: list[Finding]) -> Iterator[Finding]:
    if missing:  # without the columns, rows cannot be told apart
        return
    for row, kind in enumerate(kinds):
        if kind == "note":
            text = tr("{text} is not a container, and is skipped")
            yield Finding(text.format(text=quoted(" ".join(table.rows[row]))), row)
    if empty := kinds.count("empty_wagon"):
        text = tr("wagons without a container are skipped: {count}, from here on")
        yield Finding(text.format(count=empty), kinds.index("empty_wagon"))
