"""A table read as a manifest: the problem, or every fault by cell."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import pairwise

from rctdesk.files.manifest.cancellations import cancelled_entries
from rctdesk.files.manifest.column_survey import YARD_ROLES
from rctdesk.files.manifest.columns import Column, ColumnMapping, Columns, read_columns
from rctdesk.files.manifest.containers import ContainerReader
from rctdesk.files.manifest.doubts import Doubt, Questions
from rctdesk.files.manifest.entries import Entry, listed_entries, typed_entries
from rctdesk.files.manifest.heading_row import NO_HEADINGS
from rctdesk.files.manifest.identifiers import compact, has_arrow, numbers_in
from rctdesk.files.manifest.other_trains import entries_of_other_trains
from rctdesk.files.manifest.ready_times import (
    ask_of_clocks,
    ask_of_four_digits,
    ask_of_unit,
    settle_dates,
)
from rctdesk.files.manifest.row_kinds import RowKind, row_kinds
from rctdesk.files.manifest.sections import apply_titles
from rctdesk.files.manifest.statements import statement
from rctdesk.files.manifest.totals import wrong_total
from rctdesk.files.manifest.unread_columns import unsettled_note
from rctdesk.files.manifest.unseen_rows import unseen_rows
from rctdesk.files.manifest.values_in_doubt import SKIP, ask_of_blanks, ask_of_values
from rctdesk.files.manifest.vocabulary import EXTRA_PREFIX, ROLE_LABELS, Role
from rctdesk.files.tables.table import Finding, Table, quoted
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
    entries: tuple[Entry, ...] = ()
    """The texts from which each container was read."""
    uncounted: frozenset[int] = frozenset()
    """The indices of the containers whose id, direction or size is a stand-in."""
    reasons_left_out: Mapping[int, str] = field(default_factory=dict)
    ids_are_split: bool = False

    @property
    def open_doubts(self) -> list[Doubt]:
        return [doubt for doubt in self.doubts if doubt.chosen is None]

    @property
    def container_rows(self) -> list[int]:
        """A row with two containers comes twice."""
        return [entry.row for entry in self.entries]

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
    ask: Questions,
    sheet_name: str,
) -> ManifestReading:
    """For a table from a file. `sheet_name` is read like a title."""
    tracks = terminal.layout.tracks
    columns = read_columns(table, heading_row, mapping, tracks, ask)
    if table.refusal:
        unread: tuple[RowKind, ...] = tuple("left_out" for _ in table.rows)
        return ManifestReading(
            table, heading_row, columns.columns, unread, (Finding(table.refusal),), (), None
        )
    kinds = list(row_kinds(table, heading_row, columns, left_out))
    reasons = {row: tr("you left its row out") for row in left_out if row < len(kinds)}
    reasons |= unseen_rows(table, columns, kinds, ask)
    # A wagon is still in the train when only its container is struck out.
    rows = [
        row
        for row, kind in enumerate(kinds)
        if kind in ("container", "empty_wagon")
        and (row not in reasons or _keeps_wagon(table, columns, row))
    ]
    wagons = listed_entries(table, columns, rows)
    entries = [e for e in wagons if kinds[e.row] == "container" and e.row not in reasons]
    listed = len(entries)
    for unwanted in entries_of_other_trains, cancelled_entries:
        for entry, reason in unwanted(table, columns, kinds, entries, ask):
            entry.texts["direction"], reasons[entry.row] = SKIP, reason
            entry.is_wanted = False
        entries = [entry for entry in entries if entry.is_wanted]
    ask_of_values(entries, columns, tracks, ask)
    warnings = list(apply_titles(table, kinds, wagons, sheet_name, tracks, ask))
    warnings += ask_of_blanks(entries, columns, ask)
    _give_empty_wagons_a_track(wagons, kinds)
    ask_of_four_digits(entries, columns, ask)
    ask_of_unit(table, entries, columns, ask)
    ask_of_clocks(entries, columns, train.start_time, ask)
    settle_dates(entries, train.start_time, ask)
    skipped = [entry for entry in entries if entry.texts.get("direction") == SKIP]
    entries = [entry for entry in entries if entry.texts.get("direction") != SKIP]
    reasons |= {entry.row: tr("it is neither loaded nor discharged") for entry in skipped}
    warnings += wrong_total(table, kinds, listed, len(entries))
    for row in reasons.keys() - {entry.row for entry in entries}:
        kinds[row] = "left_out" if row > heading_row else kinds[row]
    reader = ContainerReader(
        table,
        columns,
        entries,
        train,
        terminal.layout,
        wagons_in_order=wagons if number_wagons else None,
    )
    reader.warnings += [*warnings, *_unsettled_notes(table, columns, entries, ask)]
    reader.faults += _crowded_ids(entries)
    reading = _checked(reader, heading_row, kinds, terminal, ask.doubts, number_wagons)
    return replace(reading, reasons_left_out=reasons)


def interpret_typed(
    table: Table, terminal: Terminal, train: Train, mapping: ColumnMapping
) -> ManifestReading:
    """For the editor: below one row of headings, every row with a cell is one container."""
    columns = read_columns(table, 0, mapping)
    kinds: list[RowKind] = ["container" if any(row) else "left_out" for row in table.rows]
    kinds[0] = "headings"
    rows = [row for row, kind in enumerate(kinds) if kind == "container"]
    entries, ask = typed_entries(table, columns, rows), Questions({})
    settle_dates(entries, train.start_time, ask)
    reader = ContainerReader(table, columns, entries, train, terminal.layout, wagons_in_order=None)
    return _checked(reader, 0, kinds, terminal, ask.doubts, number_wagons=False)


def _crowded_ids(entries: Sequence[Entry]) -> Iterator[Finding]:
    """Such as "… replaces …": with words between the numbers, only a person can tell."""
    text = tr("this cell has words and several container numbers; leave only those to be planned")
    replaced = tr("one container seems to replace another here; leave only the one to be planned")
    for entry in entries:
        if len(name := entry.texts.get("id", "")) > 21 and len(numbers_in(name)) > 1:
            yield Finding(replaced if has_arrow(name) else text, *entry.cell("id"))


def _unsettled_notes(
    table: Table, columns: Columns, entries: Sequence[Entry], ask: Questions
) -> Iterator[Finding]:
    asked = {cell for doubt in ask.doubts if doubt.key == "train" for cell in doubt.cells}
    has_directions = any("direction" in e.texts or "direction" in e.in_doubt for e in entries)
    for index, column in enumerate(columns.columns):
        is_settled = column.mapped or column.rivals or column.heading.startswith(EXTRA_PREFIX)
        if column.role != "extra" or is_settled or index == columns.block:
            continue
        if any((entry.row, index) in asked for entry in entries):
            continue
        texts = [table.cell(entry.row, index) for entry in entries]
        cause = unsettled_note(column.heading, texts)
        if cause == "trains":
            text = tr("column {name} names several trains, and all their containers are planned")
        elif cause and not has_directions:
            text = tr("all are read as loads; if column {name} gives the direction, map it so")
        else:
            continue
        name = quoted(column.heading) if column.heading else index + 1
        yield Finding(text.format(name=name), entries[0].row, index)


def _keeps_wagon(table: Table, columns: Columns, row: int) -> bool:
    return row not in table.hidden_rows and (row, columns.index("wagon")) not in table.struck


def _give_empty_wagons_a_track(wagons: Sequence[Entry], kinds: Sequence[RowKind]) -> None:
    """An empty wagon without a track stands behind the wagon listed before it."""
    for before, wagon in pairwise(wagons):
        if kinds[wagon.row] == "empty_wagon" and wagon.lacks("track"):
            wagon.texts["track"] = before.texts.get("track", "")


def _checked(
    reader: ContainerReader,
    heading_row: int,
    kinds: Sequence[RowKind],
    terminal: Terminal,
    doubts: tuple[Doubt, ...],
    number_wagons: bool,
) -> ManifestReading:
    table, columns = reader.table, reader.columns
    open_doubts = [doubt.finding for doubt in doubts if doubt.chosen is None]
    missing = list(_missing_columns(columns, heading_row, reader.containers, number_wagons))
    faults = [*columns.faults, *open_doubts, *missing, *reader.faults]
    faults += _surplus_cells(table, heading_row, columns, reader)
    text = tr("a list with other headings starts here; give each list a file or sheet")
    faults += [Finding(text, row) for row, kind in enumerate(kinds) if kind == "other_list"]
    if not reader.containers and not missing and not open_doubts:
        faults.append(Finding(tr("it lists no containers")))
    problem = None
    model_faults: Sequence[Fault] = ()
    if faults:
        model_faults = manifest_faults(terminal, reader.containers)
    else:
        try:
            problem = Problem(terminal, reader.containers, reader.train)
        except InputError as error:
            model_faults = error.faults
    faults += [*_swapped(terminal.layout, reader), *_by_cell(model_faults, reader)]
    warnings = [*table.warnings, *columns.warnings, *reader.warnings, *_wagon_clashes(reader)]
    asked = {row for doubt in doubts for row, _ in doubt.cells}
    warnings += [found for found in _skipped(table, kinds, missing) if found.row not in asked]
    if problem and reader.column_of("bay") is None:
        warnings.append(Finding(tr("no column gives yard positions, so they are all chosen")))
    return ManifestReading(
        table,
        heading_row,
        columns.columns,
        tuple(kinds),
        _in_order(faults),
        _in_order(warnings),
        problem,
        tuple(reader.containers),
        doubts,
        tuple(reader.entries),
        frozenset(i for i, field in reader.unread if field in ("id", "direction", "size_ft")),
        ids_are_split=bool(columns.id_parts),
    )


def _in_order(findings: list[Finding]) -> tuple[Finding, ...]:
    return tuple(
        sorted(dict.fromkeys(findings), key=lambda found: -1 if found.row is None else found.row)
    )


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
    beyond = range(max(len(table.rows[row]) for row in columns.heading_rows), table.width)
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
        index = fault.container_index
        entry = None if index is None else reader.entries[index]
        if (index, fault.field) not in reader.unread:
            row = None if entry is None else entry.row
            yield Finding(fault.message, row, reader.column_of(fault.field, entry))


def _wagon_clashes(reader: ContainerReader) -> Iterator[Finding]:
    wagon_at: dict[tuple[int, int], str] = {}
    place_of: dict[str, tuple[int, int]] = {}
    for row, box in zip(reader.rows, reader.containers, strict=True):
        if not box.wagon or box.railcar < 1:
            continue
        place = box.track, box.railcar
        wagon = wagon_at.setdefault(place, box.wagon)
        first = place_of.setdefault(compact(box.wagon), place)
        if wagon != box.wagon and compact(wagon) != compact(box.wagon):
            text = tr("railcar {railcar} is wagon {wagon} here, but {other} further up")
            message = text.format(railcar=box.railcar, wagon=box.wagon, other=wagon)
        # An articulated wagon rightly has one number for two positions.
        elif first[0] != box.track or abs(first[1] - box.railcar) > 1:
            text = tr("wagon {wagon} is railcar {railcar} here, but {other} further up")
            message = text.format(railcar=box.railcar, wagon=box.wagon, other=first[1])
        else:
            continue
        yield Finding(message, row, reader.column_of("wagon"))


def _skipped(table: Table, kinds: Sequence[RowKind], missing: list[Finding]) -> Iterator[Finding]:
    if missing:  # without the columns, rows cannot be told apart
        return
    for row, kind in enumerate(kinds):
        if kind == "note" or (
            kind == "section" and not statement(" ".join(table.rows[row])).is_plain
        ):
            text = tr("{text} is not a container, and is skipped")
            yield Finding(text.format(text=quoted(" ".join(table.rows[row]))), row)
    if empty := kinds.count("empty_wagon"):
        text = tr("wagons without a container are skipped: {count}, from here on")
        yield Finding(text.format(count=empty), kinds.index("empty_wagon"))
