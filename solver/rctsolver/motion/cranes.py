"""How long a crane takes between two spots, and how near two cranes may come."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

from rctsolver.model import Lift, Plan, Spot, Terminal

if TYPE_CHECKING:
    from numpy.typing import NDArray


def gantry_s(terminal: Terminal, slots: float) -> float:
    """The time to travel so many slots, in either direction."""
    return abs(slots) * terminal.seconds_per_slot


def trolley_s(terminal: Terminal, metres: float) -> float:
    return abs(metres) / terminal.cranes.trolley_m_per_s


def travel_s(terminal: Terminal, here: Spot, there: Spot) -> float:
    """Gantry and trolley move at once, so the slower one sets the time."""
    return max(
        gantry_s(terminal, there.slot - here.slot), trolley_s(terminal, there.y_m - here.y_m)
    )


def travel_times_s(
    terminal: Terminal, slots: "NDArray[Any]", across_m: "NDArray[Any]"
) -> "NDArray[Any]":
    """`travel_s` for many journeys at once, given their lengths along the track and across it."""
    import numpy as np  # on use, so that commands which only read plans start sooner

    return np.maximum(abs(slots) * gantry_s(terminal, 1), abs(across_m) * trolley_s(terminal, 1))


def trolley_m_in(terminal: Terminal, seconds: float) -> float:
    return seconds * terminal.cranes.trolley_m_per_s


def home_spot(terminal: Terminal, crane: int) -> Spot:
    """Where crane `crane` (from 1) starts."""
    return Spot(terminal.cranes.homes[crane - 1], 0.0)


def spacing_slots(terminal: Terminal, crane: int, other_crane: int) -> float:
    """The least distance between two cranes. Cranes between them need their safety gaps too."""
    return abs(other_crane - crane) * terminal.cranes.safety_gap_slots


def safety_gap_m(terminal: Terminal) -> float:
    return terminal.cranes.safety_gap_slots * terminal.layout.slot_m


def spare_slots(
    terminal: Terminal, crane: int, slot: float, other_crane: int, other_slot: float
) -> float:
    """How much nearer two different cranes at these slots may come; below 0 if too near."""
    apart = other_slot - slot if crane < other_crane else slot - other_slot
    return apart - spacing_slots(terminal, crane, other_crane)


def overlap_slots(
    terminal: Terminal, crane: int, slot: float, other_crane: int, other_slot: float
) -> float:
    """How much too near two cranes would be at these slots; 0 if they fit."""
    if crane == other_crane:
        return 0.0
    overlap = -spare_slots(terminal, crane, slot, other_crane, other_slot)
    return overlap if overlap > 1e-9 else 0.0


def clearance_s(
    terminal: Terminal, crane: int, slot: float, other_crane: int, other_slot: float
) -> float:
    """If above 0, one of two lifts at these slots must end this long before the other starts."""
    return gantry_s(terminal, overlap_slots(terminal, crane, slot, other_crane, other_slot))


def pushed_aside(
    terminal: Terminal, slots: Sequence[float], crane: int, goal: float
) -> list[float]:
    """Where cranes at `slots` stand once `crane` has gone to `goal` and the others made room."""
    moved = []
    for other, slot in enumerate(slots, 1):
        spacing = spacing_slots(terminal, crane, other)
        if other == crane:
            moved.append(goal)
        else:
            moved.append(max(slot, goal + spacing) if other > crane else min(slot, goal - spacing))
    return moved


def homes_within(homes: Sequence[int], *, gap_slots: float, last_slot: int) -> tuple[int, ...]:
    """Homes moved in with the end of a shortened rail, whole slots and a safety gap apart."""
    step = math.ceil(gap_slots)
    return tuple(min(home, last_slot - step * (len(homes) - n)) for n, home in enumerate(homes, 1))


def spread_homes(count: int, *, gap_slots: float, last_slot: int) -> tuple[int, ...]:
    """Each home in the middle of an equal share of the rail, or as near as the gap allows."""
    homes = [int(last_slot * (share + 0.5) / count) + 1 for share in range(count)]
    for index in range(1, count):
        homes[index] = max(homes[index], homes[index - 1] + math.ceil(gap_slots))
    within = homes_within(homes, gap_slots=gap_slots, last_slot=last_slot)
    return tuple(max(home, 1) for home in within)


@dataclass(frozen=True)
class Approach:
    """A crane's way to a lift."""

    lift: Lift
    free_s: float
    """The end of its previous lift."""
    earliest_s: float
    """When it would be in place with nothing in its way."""


def crane_approaches(plan: Plan, crane: int) -> Iterator[Approach]:
    terminal, lifts = plan.problem.terminal, plan.crane_lifts(crane)
    spots = [home_spot(terminal, crane), *map(plan.spot, lifts)]
    ends_s = [0.0, *map(plan.end_s, lifts)]
    for lift, free_s, here, there in zip(lifts, ends_s, spots, spots[1:], strict=False):
        yield Approach(lift, free_s, free_s + travel_s(terminal, here, there))
