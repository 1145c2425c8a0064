"""How far and how long a truck drives on its one-way loop."""

from dataclasses import dataclass

from rctsolver.model import Diversion, Lift, Plan, Terminal

_BEFORE_A_LIFT_S = 1e-4
"""A diversion comes before a lift at the same moment, however the two were rounded."""


def drive_m(terminal: Terminal, from_slot: float, to_slot: float) -> float:
    return terminal.truck_distance_m(from_slot, to_slot)


def drive_s(terminal: Terminal, metres: float, *, loaded: bool) -> float:
    return metres / (terminal.trucks.loaded_m_per_s if loaded else terminal.trucks.empty_m_per_s)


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
