"""A terminal proposed from a list, and completed by the few values that the user types."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any, Literal

from rctdesk.files.manifest import ManifestDraft
from rctdesk.files.profiles import profile_path, profile_paths
from rctdesk.files.terminal_fit import SIZES, list_fit
from rctdesk.files.terminal_layout import (
    HOMES,
    LOOP,
    STOP,
    TRUCK_HOME,
    centred_stop_position,
    following_layout,
    homes_for,
    layout_of,
)
from rctdesk.files.work import settings_of, terminal_of
from rctsolver.i18n import tr
from rctsolver.model import DALIAN, Container, InputError, Problem, Terminal
from rctsolver.model.manifest_rules import manifest_faults
from rctsolver.motion.cranes import spacing_slots

CRANE_COUNT, GAP_M = "cranes.count", "cranes.safety_gap_m"
"""Values of the form that are not settings themselves."""
LENGTH = "layout.slot_m"
Origin = Literal["typed", "list", "layout", "assumed", "saved"]

_MOST_DRAWN = 1000
"""More containers would be specks, and would keep the drawing from following at once."""
_TERMINAL_WORD = re.compile(
    r"termina|\bdepot\b|\bdry port\b|umschlag|bahnhof|терминал|场站|中心站|货场|码头", re.IGNORECASE
)
_LIST_WORD = re.compile(
    r"\b(?:(?:un)?load|discharg|list|manifest|train|lade|zug)|装车|卸车|装卸|清单", re.IGNORECASE
)


@dataclass(frozen=True)
class TerminalProposal:
    """Values go by the settings' names, such as `layout.bays`, and are in the settings' units."""

    containers: tuple[Container, ...] = ()
    listed: Mapping[str, float] = field(default_factory=dict)
    """The values that the list gives."""
    saved: Terminal | None = None
    """The terminal to enlarge. None for a new one."""
    typed: Mapping[str, Any] = field(default_factory=dict)

    @classmethod
    def from_draft(cls, draft: ManifestDraft, *, enlarge: bool = False) -> "TerminalProposal":
        containers = draft.reading.containers
        fit = list_fit(containers, draft.terminal.layout)
        sizes = fit.lacking if enlarge else filter(fit.needed.get, SIZES)
        listed: dict[str, float] = {f"layout.{size}": fit.needed[size] for size in sizes}
        if draft.wagon_m and not enlarge:
            listed[LENGTH] = draft.wagon_m
        return cls(containers, listed, draft.terminal if enlarge else None)

    def with_value(self, name: str, value: Any) -> "TerminalProposal":
        return replace(self, typed={**self.typed, name: value})

    def origin(self, name: str) -> Origin:
        if name in self.typed:
            return "typed"
        if name in self.listed:
            return "list"
        if self.saved:
            return "saved"
        return "layout" if name in (STOP, GAP_M) else "assumed"

    @cached_property
    def values(self) -> dict[str, Any]:
        """Every setting, with `CRANE_COUNT` and `GAP_M`."""
        start = self.saved or DALIAN
        given = {**self.listed, **self.typed}
        count, gap_m = given.pop(CRANE_COUNT, start.cranes.count), given.pop(GAP_M, None)
        settings = settings_of(start)
        settings |= following_layout(settings, given) if self.saved else given
        if gap_m is None:
            gap_m = spacing_slots(start, 1, 2) * settings[LENGTH]
        else:
            settings |= {"cranes.safety_gap_slots": gap_m / settings[LENGTH]}
        if not self.saved:
            layout = layout_of(settings)
            settings[STOP] = given.get(STOP, centred_stop_position(layout.railcars, layout.bays))
            settings |= {TRUCK_HOME: layout_of(settings).last_slot, LOOP: None}
        if not self.saved or count != start.cranes.count:
            settings[HOMES] = homes_for(count, settings)
        return settings | {CRANE_COUNT: count, GAP_M: gap_m}

    def terminal(self) -> Terminal:
        """Raises `InputError` if it cannot exist."""
        settings = {k: v for k, v in self.values.items() if k not in (CRANE_COUNT, GAP_M)}
        try:
            return terminal_of(settings)
        except InputError as error:
            if self.saved or all(fault.field != HOMES for fault in error.faults):
                raise
        text = tr("the site is too short for {count} cranes with this safety gap")
        raise InputError(text.format(count=self.values[CRANE_COUNT]))

    def outside(self) -> int:
        """How many of the list's containers have no place in the layout."""
        layout = layout_of(self.values)
        return sum(
            any((getattr(box, name) or 0) > getattr(layout, size) for size, name in SIZES.items())
            for box in self.containers
        )

    def picture(self) -> Problem:
        """The terminal with those of the list's containers that it can take."""
        terminal = self.terminal()
        drawn = self.containers if len(self.containers) <= _MOST_DRAWN else ()
        boxes = [replace(box, after=()) if box.after else box for box in drawn]
        faulty = {fault.container_index for fault in manifest_faults(terminal, boxes)}
        try:
            return Problem(terminal, [box for at, box in enumerate(boxes) if at not in faulty])
        except InputError:
            return Problem(terminal, ())


def proposed_name(draft: ManifestDraft | None) -> str:
    """The terminal that a title names, or else a plain name. No profile has it yet."""
    titles = _title_cells(draft) if draft else ()
    parts = (part for title in titles for part in re.split(r"\s[-–—/|]\s|[:：,，;\n]", title))
    named = (_LIST_WORD.split(part)[0].strip(" -–") for part in parts)
    name = next(filter(_names_a_terminal, named), tr("My terminal"))
    taken = {path.stem.casefold() for path in profile_paths()}
    names = name, *(f"{name} {number}" for number in range(2, len(taken) + 2))
    return next(each for each in names if each.casefold() not in taken)


def _title_cells(draft: ManifestDraft) -> Iterable[str]:
    rows = zip(draft.reading.table.rows, draft.reading.kinds, strict=True)
    return (cell for row, kind in rows if kind == "title" for cell in row)


def _names_a_terminal(text: str) -> bool:
    try:
        profile_path(text)
    except InputError:
        return False
    return bool(_TERMINAL_WORD.search(text)) and text.casefold() != "terminal"
