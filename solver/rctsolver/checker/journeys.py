"""What the machines do between lifts, worked out from the plan alone."""

from collections.abc import Iterator
from dataclasses import dataclass

from rctsolver.model import Diversion, Lift, Plan, Spot


@dataclass(frozen=True)
class Drive:
    """A truck's drive to its next stop; it then stands there until the next drive starts."""

    start_s: float
    arrival_s: float
    from_slot: float
    to_slot: float
    metres: float
    container: str | None
    """What it carries."""
    lift: Lift | None
    """The lift it drives to; None on the way home or to a stop that re-planning dropped."""


def truck_drives(plan: Plan, truck: int) -> list[Drive]:
    """All of a truck's drives, in order; none for a truck that stays home."""
    terminal = plan.problem.terminal
    trucks = terminal.trucks
    stops: list[Lift | Diversion] = [stop for stop in plan.diversions if stop.truck == truck]
    stops += [lift for lift in plan.lifts if lift.truck == truck]
    # A diversion comes before a lift at the same moment, however the two were rounded.
    stops.sort(key=lambda stop: stop.start_s if isinstance(stop, Lift) else stop.at_s - 1e-4)
    drives = []
    free_s, here, carrying = 0.0, float(trucks.home), None
    for stop in [*stops, None] if stops else []:
        lift = stop if isinstance(stop, Lift) else None
        if isinstance(stop, Lift):
            there = plan.spot(stop).slot
        else:
            there = stop.slot if stop else trucks.home
        metres = terminal.truck_distance_m(here, there)
        speed = trucks.empty_m_per_s if carrying is None else trucks.loaded_m_per_s
        arrival_s = free_s + metres / speed
        drives.append(Drive(free_s, arrival_s, here, there, metres, carrying, lift))
        here = there
        if lift:
            free_s, carrying = plan.end_s(lift), lift.container if lift.action == "drop" else None
        elif isinstance(stop, Diversion):
            free_s = max(arrival_s, stop.at_s)
    return drives


@dataclass(frozen=True)
class Approach:
    """A crane's way to a lift."""

    lift: Lift
    free_s: float
    """The end of its previous lift."""
    earliest_s: float
    """When it would be in place with nothing in its way."""


def crane_approaches(plan: Plan, crane: int) -> Iterator[Approach]:
    terminal = plan.problem.terminal
    free_s, here = 0.0, Spot(terminal.cranes.homes[crane - 1], 0.0)
    for lift in plan.crane_lifts(crane):
        there = plan.spot(lift)
        travel_s = max(
            abs(there.slot - here.slot) * terminal.seconds_per_slot,
            abs(there.y_m - here.y_m) / terminal.cranes.trolley_m_per_s,
        )
        yield Approach(lift, free_s, free_s + travel_s)
        free_s, here = plan.end_s(lift), there
