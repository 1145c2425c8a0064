"""Titles, section titles and sheet names, applied to the containers below them."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from rctdesk.files.manifest.doubts import Questions, doubt_key
from rctdesk.files.manifest.entries import Entry
from rctdesk.files.manifest.row_kinds import RowKind
from rctdesk.files.manifest.statements import Statement, statement
from rctdesk.files.manifest.values_in_doubt import (
    direction_answers,
    size_answers,
    skip_answer,
    track_answers,
)
from rctdesk.files.manifest.vocabulary import ROLE_LABELS, Role, meanings, mentions_wagon
from rctdesk.files.tables.table import Cell, Finding, Table, quoted
from rctsolver.i18n import tr


@dataclass(frozen=True)
class _Title:
    text: str
    row: int
    """-1 for the sheet's name or its page header."""
    value: str | None = None
    """What it says of one role. None if that must be asked."""


def apply_titles(
    table: Table,
    kinds: Sequence[RowKind],
    entries: Sequence[Entry],
    sheet_name: str,
    tracks: int,
    ask: Questions,
) -> Iterator[Finding]:
    """Fills in what the entries' cells leave blank, and yields a warning for each title used."""
    governed = _governed(table, kinds, entries, sheet_name, tracks)
    track_names = {title.value for role, title in governed if role == "track"}
    for (role, title), group in governed.items():
        value = title.value
        if role == "track" and tracks == 1 and len(track_names) == 1 and value:
            if value != "1":
                text = tr("{title} is taken for the terminal's only track")
                yield Finding(text.format(title=quoted(title.text)), *_cell(table, title))
            continue
        if role == "track" and value and not _is_track(value, max(tracks, len(track_names))):
            value = None
        if value is None:
            value = _ask(table, role, title, max(tracks, len(track_names)), len(group), ask)
        elif (role, value) not in (("direction", "load"), ("track", "1"), ("size_ft", "40")):
            text = tr("the title {title} gives the {name} of the containers below it")
            if title.row < 0:
                text = tr("the sheet's name, {title}, gives the {name} of its containers")
            message = text.format(title=quoted(title.text), name=tr(ROLE_LABELS[role]))
            yield Finding(message, *_cell(table, title))
        for entry in group:
            entry.settle(role, value)


def _is_track(name: str, most: int) -> bool:
    return name.isdecimal() and 1 <= int(name) <= most


def _cell(table: Table, title: _Title) -> Cell | tuple[()]:
    return () if title.row < 0 else table.first_cell(title.row)


def _ask(
    table: Table, role: Role, title: _Title, tracks: int, count: int, ask: Questions
) -> str | None:
    if role == "direction":
        question = tr("are the containers that go with {title} loaded or discharged?")
        answers = direction_answers()
        if not statement(title.text).directions:  # such as "Cancelled"
            answers.append(skip_answer(count))
    elif role == "track":
        question = tr("on which of the terminal's tracks are the containers under {title}?")
        answers = track_answers(tracks)
    else:
        question, answers = tr("how long are the containers under {title}?"), size_answers()
    key, cell = doubt_key(role.removesuffix("_ft"), title.text), _cell(table, title)
    return ask.ask(key, question.format(title=quoted(title.text)), answers, [cell] if cell else [])


def _governed(
    table: Table, kinds: Sequence[RowKind], entries: Sequence[Entry], sheet_name: str, tracks: int
) -> dict[tuple[Role, _Title], list[Entry]]:
    """The entries for which each title has to give a value."""
    by_row = defaultdict(list)
    for entry in entries:
        by_row[entry.row].append(entry)
    governed: dict[tuple[Role, _Title], list[Entry]] = defaultdict(list)
    state = _TitlesInForce(sheet_name, -1, tracks)
    for row, kind in enumerate(kinds):
        if row in table.added_sheets:
            state = _TitlesInForce(table.added_sheets[row], row, tracks)
        elif kind in ("title", "section", "note") and (
            kind != "note" or row < max(by_row, default=0)
        ):
            state.read(_Title(_text(table, kinds, row), row), is_section=kind == "section")
        for entry in by_row.get(row, ()):
            state.last_container = row
            entry.block = entry.block or state.block
            for role, title in state.titles.items():
                # Beside a column for it, a title that is not plain is about the list as a whole.
                if entry.lacks(role) and (title.value or role not in entry.columns):
                    governed[role, title].append(entry)
    if not any(role == "direction" and title.value != "load" for role, title in governed):
        governed.update(_footnote(table, kinds, entries))
    if "discharge" in statement(table.page_header).directions:
        told = {
            id(e) for (role, _), group in governed.items() if role == "direction" for e in group
        }
        untold = [e for e in entries if id(e) not in told and e.lacks("direction")]
        if untold := [entry for entry in untold if "direction" not in entry.columns]:
            governed["direction", _Title(table.page_header, -1)] = untold
    return governed


def _text(table: Table, kinds: Sequence[RowKind], row: int) -> str:
    """The row's cells, where a label such as "Track" takes the value from the cell below it."""
    cells = list(table.rows[row])
    if row + 1 < len(kinds) and kinds[row + 1] == "title":
        for column, text in enumerate(cells):
            if "track" in meanings(text) and not table.cell(row, column + 1)[:1].isdigit():
                cells[column] = f"{text} {table.cell(row + 1, column)}"
    return " ".join(dict.fromkeys(filter(None, cells)))


def _footnote(
    table: Table, kinds: Sequence[RowKind], entries: Sequence[Entry]
) -> Iterator[tuple[tuple[Role, _Title], list[Entry]]]:
    """A line below the list may speak of discharges that nothing else tells of."""
    if entries and not any("direction" in e.columns or "direction" in e.texts for e in entries):
        for row in range(entries[-1].row + 1, len(kinds)):
            text = " ".join(filter(None, table.rows[row]))
            said = statement(text)
            is_empty_section = kinds[row] == "section" and said.is_plain
            is_remark = kinds[row] in ("note", "total", "section") and not is_empty_section
            if is_remark and "discharge" in said.directions:
                yield ("direction", _Title(text, row)), list(entries)
                return


class _TitlesInForce:
    def __init__(self, sheet_name: str, row: int, tracks: int) -> None:
        self._tracks = tracks
        self.titles: dict[Role, _Title] = {}
        self.block = ""
        self.last_container = row - 1
        self._seen: set[str] = set()
        self.read(_Title(sheet_name, row), is_section=False)

    def read(self, title: _Title, *, is_section: bool) -> None:
        said = statement(title.text)
        if title.text in self._seen and not (said.is_plain or is_section):
            return  # the list's title again, on a new page
        self._seen.add(title.text)
        if said.tracks:
            self._end_inner_direction(title)
            self.titles["track"] = replace(title, value=_only(said.tracks))
        if said.sizes and (said.is_plain or is_section):
            self.titles["size_ft"] = replace(title, value=_only(said.sizes))
        elif said.sizes not in ((), ("40",)):
            self.titles["size_ft"] = title
        if (
            not said.says_anything
            and title.row >= 0
            and _may_name_a_track(title.text, self._tracks)
        ):
            self.titles["track"] = title
        if said.blocks:
            self.block = said.blocks[0]
        if said.directions or (is_section and not said.says_anything):
            self._read_direction(title, said)

    def _read_direction(self, title: _Title, said: Statement) -> None:
        value = said.direction if said.is_plain or said.direction == "load" else None
        before = self.titles.get("direction")
        if before and before.value and before.row > self.last_container:
            # Two titles over the same containers must agree.
            if said.direction == before.value or said.directions == {"flow"}:
                return
            value = None
        elif before and before.value != "load" and not said.is_plain:
            value = None
        self.titles["direction"] = replace(title, value=value)

    def _end_inner_direction(self, title: _Title) -> None:
        """ "Discharge" under "Track 1" says nothing of the containers under "Track 2"."""
        track, direction = self.titles.get("track"), self.titles.get("direction")
        is_inner = track and direction and track.row <= direction.row < self.last_container
        if is_inner and direction and direction.value != "load":
            self.titles["direction"] = title


def _may_name_a_track(text: str, tracks: int) -> bool:
    """An unknown word and the number of one of the terminal's further tracks."""
    found = re.fullmatch(r"\W*([^\W\d]+)[ .:]+([0-9]{1,2})\W*", text[:40])
    is_other = mentions_wagon(text) or re.match("page|seite|sheet|tab|blatt|list", text, re.I)
    return found is not None and not is_other and 1 < int(found[2]) <= tracks


def _only(values: tuple[str, ...]) -> str | None:
    return values[0] if len(values) == 1 else None
