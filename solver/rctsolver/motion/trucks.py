"""How far and how long a truck drives on its one-way loop."""

from dataclasses import dataclass, replace
from typing import NamedTuple

from rctsolver.model import Diversion, Lift, Plan, Terminal

_BEFORE_A_LIFT_S = 1e-4
"""A diversion comes before a lift at the same moment, however the two were rounded."""


def drive_m(terminal: Terminal, from_slot: float, to_slot: float) -> float:
    return terminal.truck_distance_m(from_slot, to_slot)


def drive_s(terminal: Terminal, metres: float, *, loaded: bool) -> float:
    return metres / (terminal.trucks.loaded_m_per_s if loaded else terminal.trucks.empty_m_per_s)


class LoopPoint(NamedTuple):
    slot: float | None
    """Where a truck is in the lane; None while it is on the way back to the lane's start."""
    way_back_share: float = 0.0


def point_on_loop(terminal: Terminal, from_slot: float, metres: float) -> LoopPoint:
    """Where a truck is once it has driven so far."""
    layout = terminal.layout
    past_lane_m = metres - (from_slot - 1) * layout.slot_m
    if past_lane_m <= 1e-9:
        return LoopPoint(from_slot - metres / layout.slot_m)
    way_back_m = terminal.loop_m - (layout.last_slot - 1) * layout.slot_m
    if past_lane_m >= way_back_m:
        return LoopPoint(layout.last_slot - (past_lane_m - way_back_m) / layout.slot_m)
    return LoopPoint(None, past_lane_m / way_back_m)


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

    def redirected(self, terminal: Terminal, to_slot: float) -> "Drive":
        """From the same start, to another slot."""
        metres = drive_m(terminal, self.from_slot, to_slot)
        arrival_s = self.start_s + drive_s(terminal, metres, loaded=self.container is not None)
        return replace(self, to_slot=to_slot, metres=metres, arrival_s=arrival_s)


def truck_drives(plan: Plan, truck: int) -> list[Drive]:
    """All of a truck's drives, in order; none for a truck that stays home."""
    terminal = plan.problem.terminal
    drives: list[Drive] = []

    def drive_to(slot: float, start_s: float, lift: Lift | None = None) -> Drive:
        here = drives[-1].to_slot if drives else float(terminal.trucks.home)
        last = next((drive.lift for drive in reversed(drives) if drive.lift), None)
        aboard = last.container if last and last.action == "drop" else None
        metres = drive_m(terminal, here, slot)
        arrival_s = start_s + drive_s(terminal, metres, loaded=aboard is not None)
        drives.append(Drive(start_s, arrival_s, here, slot, metres, aboard, lift))
        return drives[-1]

    free_s = 0.0
    for stop in _stops(plan, truck):
        if isinstance(stop, Lift):
            drive_to(plan.spot(stop).slot, free_s, stop)
            free_s = plan.end_s(stop)
        else:
            free_s = max(drive_to(stop.slot, free_s).arrival_s, stop.at_s)
    if drives:
        drive_to(terminal.trucks.home, free_s)
    return drives


def _stops(plan: Plan, truck: int) -> list[Lift | Diversion]:
    timed: list[tuple[float, Lift | Diversion]] = [
        *((stop.at_s - _BEFORE_A_LIFT_S, stop) for stop in plan.diversions if stop.truck == truck),
        *((lift.start_s, lift) for lift in plan.lifts if lift.truck == truck),
    ]
    return [stop for _, stop in sorted(timed, key=lambda pair: pair[0])]
