"""What the machines do between lifts, worked out from the plan alone."""

from collections.abc import Iterator
from dataclasses import dataclass

from rctsolver.checker.geometry import (
    lane_m,
    lift_across_m,
    lift_end_s,
    lift_slot,
    slots_per_s,
)
from rctsolver.model import Diversion, Lift, Plan


@dataclass(frozen=True)
class TruckTrip:
    """A truck's trip to its next stop; it then stands there until the next trip starts."""

    start_s: float
    arrival_s: float
    from_slot: float
    to_slot: float
    metres: float
    container: str | None
    """What it carries."""
    lift: Lift | None
    """The lift it drives to; None on the way home or to a stop that re-planning dropped."""


def truck_trips(plan: Plan, truck: int) -> list[TruckTrip]:
    """All of a truck's trips, in order; none for a truck that stays home."""
    terminal = plan.problem.terminal
    trucks = terminal.trucks
    stops: list[Lift | Diversion] = [stop for stop in plan.diversions if stop.truck == truck]
    stops += [lift for lift in plan.lifts if lift.truck == truck]
    # A diversion comes before a lift at the same moment, however the two were rounded.
    stops.sort(key=lambda stop: stop.start_s if isinstance(stop, Lift) else stop.at_s - 1e-4)
    trips = []
    free_s, here, carrying = 0.0, float(trucks.home), None
    for stop in [*stops, None] if stops else []:
        lift = stop if isinstance(stop, Lift) else None
        if isinstance(stop, Lift):
            there = lift_slot(plan.problem.terminal, stop)
        else:
            there = stop.slot if stop else trucks.home
        metres = lane_m(terminal, here, there)
        speed = trucks.empty_m_per_s if carrying is None else trucks.loaded_m_per_s
        arrival_s = free_s + metres / speed
        trips.append(TruckTrip(free_s, arrival_s, here, there, metres, carrying, lift))
        here = there
        if lift:
            free_s, carrying = (
                lift_end_s(plan, lift),
                lift.container if lift.action == "drop" else None,
            )
        elif isinstance(stop, Diversion):
            free_s = max(arrival_s, stop.at_s)
    return trips


@dataclass(frozen=True)
class CraneTrip:
    """A crane's way to a lift."""

    lift: Lift
    free_s: float
    """The end of its previous lift."""
    earliest_s: float
    """When it would be in place with nothing in its way."""


def crane_trips(plan: Plan, crane: int) -> Iterator[CraneTrip]:
    terminal = plan.problem.terminal
    free_s, slot, across_m = 0.0, float(terminal.cranes.homes[crane - 1]), 0.0
    for lift in plan.crane_lifts(crane):
        next_slot, next_across_m = lift_slot(terminal, lift), lift_across_m(terminal, lift)
        gantry_s = abs(next_slot - slot) / slots_per_s(terminal)
        trolley_s = abs(next_across_m - across_m) / terminal.cranes.trolley_m_per_s
        yield CraneTrip(lift, free_s, free_s + max(gantry_s, trolley_s))
        free_s, slot, across_m = lift_end_s(plan, lift), next_slot, next_across_m
