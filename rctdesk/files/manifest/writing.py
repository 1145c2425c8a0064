"""A manifest as CSV that reads back to the same containers."""

from collections.abc import Sequence
from dataclasses import MISSING, fields
from graphlib import CycleError, TopologicalSorter
from itertools import pairwise

from rctdesk.files.manifest.columns import read_columns
from rctdesk.files.manifest.vocabulary import EXTRA_PREFIX
from rctdesk.files.spreadsheet_text import as_typed, csv_text
from rctdesk.files.tables.table import collect_table
from rctsolver.files.atomic import StrPath, write_text
from rctsolver.model import UNPLACED, Container

_MOST_TRACKS = 12


def manifest_rows(containers: Sequence[Container]) -> list[list[str]]:
    """The headings, then a row each: the four required columns, those in use, the notes."""
    names = [
        field.name
        for field in fields(Container)
        if field.name != "extra"
        and (
            field.default is MISSING
            or any(getattr(box, field.name) != field.default for box in containers)
        )
    ]
    notes = note_headings(containers)
    rows = [
        [cell_text(box, name) for name in names] + [noted.get(heading, "") for heading in notes]
        for box in containers
        for noted in [dict(box.extra)]
    ]
    # A note under a heading such as "Track" must not steer the plan when it is read back.
    read = read_columns(collect_table(enumerate([names + notes, *rows])), 0, {}, _MOST_TRACKS)
    for index, column in enumerate(read.columns[len(names) :]):
        if column.role != "extra" or column.rivals or notes[index].startswith(EXTRA_PREFIX):
            notes[index] = EXTRA_PREFIX + notes[index]
    return [names + notes, *rows]


def manifest_csv(containers: Sequence[Container]) -> str:
    """For programs, so ids are exactly those of the plan, even one that looks like a formula."""
    return csv_text(manifest_rows(containers), guard=as_typed)


def write_manifest(containers: Sequence[Container], path: StrPath) -> None:
    """For spreadsheets. Without a byte-order mark, Excel takes UTF-8 for the local code page."""
    write_text(path, "\ufeff" + csv_text(manifest_rows(containers)))


def note_headings(containers: Sequence[Container]) -> list[str]:
    """In the file's order, although each container has only the notes that were not blank."""
    orders = dict.fromkeys(tuple(heading for heading, _ in box.extra) for box in containers)
    seen = dict.fromkeys(heading for order in orders for heading in order)
    sorter: TopologicalSorter[str] = TopologicalSorter(dict.fromkeys(seen, ()))
    for order in orders:
        for earlier, later in pairwise(order):
            sorter.add(later, earlier)
    try:
        return list(sorter.static_order())
    except CycleError:
        return list(seen)


def cell_text(box: Container, name: str) -> str:
    value = getattr(box, name)
    if value is None or (name in ("bay", "row") and value == UNPLACED):
        return ""
    if name == "ready_s" and not value:
        return ""
    if isinstance(value, bool):
        return "yes" if value else ""
    if isinstance(value, float):
        return repr(value).removesuffix(".0")
    return " ".join(value) if isinstance(value, tuple) else str(value)
