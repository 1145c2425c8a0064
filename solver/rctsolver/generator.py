"""Seeded, made-up trains, for studies and for tuning the search."""

import random
from collections.abc import Iterator
from dataclasses import replace
from typing import Literal, get_args

from rctsolver.i18n import tr
from rctsolver.model import UNPLACED, Container, InputError, Problem, Site, Terminal
from rctsolver.model.manifest_rules import MAX_CONTAINERS, can_move

Pattern = Literal["near", "scattered", "lopsided"]
"""`near`: stacked within a few bays of their railcars, as in the paper's train. `scattered`:
anywhere in the yard. `lopsided`: near, and mostly for the front of the train."""
PATTERNS: tuple[Pattern, ...] = get_args(Pattern)
_NEAR_BAYS = 5.0


def generate_train(
    terminal: Terminal, count: int, pattern: Pattern = "near", *, seed: int = 0, discharges: int = 0
) -> Problem:
    """`count` 40-foot containers, of which `discharges` come off the train."""
    layout, rng = terminal.layout, random.Random(seed)
    site = Site(layout)
    railcars = [
        (track, railcar)
        for track in range(1, layout.tracks + 1)
        for railcar in range(1, layout.railcars + 1)
        if can_move(terminal, slot := site.railcar_slot(track, railcar), slot)
    ]
    if not (0 <= discharges <= count <= MAX_CONTAINERS) or max(
        discharges, count - discharges
    ) > len(railcars):
        text = tr("the train has room for {room} containers in each direction")
        raise InputError(text.format(room=len(railcars)))

    def some_railcars(wanted: int) -> list[tuple[int, int]]:
        lean = 2.5 / layout.railcars if pattern == "lopsided" else 0
        return sorted(sorted(railcars, key=lambda car: rng.random() + lean * car[1])[:wanted])

    heights: dict[tuple[int, int], int] = {}
    containers = []
    for track, railcar in some_railcars(count - discharges):
        cells = _cells(terminal, site.railcar_slot(track, railcar), pattern, rng)
        cell = next((cell for cell in cells if heights.get(cell, 0) < layout.tiers), None)
        if cell is None:
            raise InputError(tr("the yard has no room for so many containers"))
        heights[cell] = heights.get(cell, 0) + 1
        containers.append(Container("", *cell, railcar, track=track))
    containers += [
        Container("", UNPLACED, UNPLACED, railcar, "discharge", track=track, position_chosen=True)
        for track, railcar in some_railcars(discharges)
    ]
    return Problem(terminal, [replace(box, id=str(n)) for n, box in enumerate(containers, 1)])


def _cells(
    terminal: Terminal, slot: float, pattern: Pattern, rng: random.Random
) -> Iterator[tuple[int, int]]:
    """Yard cells from which a railcar at `slot` can be loaded, the likeliest first."""
    layout = terminal.layout
    wanted = rng.gauss(slot - layout.bay_slot(1) + 1, _NEAR_BAYS)
    if pattern == "scattered":
        wanted = rng.uniform(0.5, layout.bays + 0.5)
    # Mirrored at the yard's ends, so that the end bays are not overfilled.
    wanted = layout.bays - abs(layout.bays - 1 - abs(wanted - 1))
    for bay in sorted(range(1, layout.bays + 1), key=lambda bay: abs(bay - wanted)):
        if can_move(terminal, layout.bay_slot(bay), slot):
            for row in rng.sample(range(1, layout.rows + 1), layout.rows):
                yield bay, row
