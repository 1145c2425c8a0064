"""Rules on where cranes are and when."""

import math
from collections.abc import Iterator
from itertools import pairwise

from rctsolver.checker.gantry import slot_at, stretch
from rctsolver.checker.geometry import (
    last_slot,
    lift_end_s,
    lift_slot,
    slots_per_s,
)
from rctsolver.checker.journeys import crane_trips
from rctsolver.checker.violation import TOLERANCE, Violation
from rctsolver.i18n import tr
from rctsolver.model import Path, Plan


def crane_violations(plan: Plan) -> Iterator[Violation]:
    for crane in range(1, plan.problem.terminal.cranes.count + 1):
        for rules in _path_rules, _lift_rules, _outage_rules, _padding_rules:
            for rule, text, at_s, values in rules(plan, crane):
                yield Violation(rule, text.format(crane=crane, at=at_s, **values), at_s)
    yield from _gap_violations(plan)


Breach = tuple[str, str, float, dict[str, object]]


def _path_rules(plan: Plan, crane: int) -> Iterator[Breach]:
    terminal, path = plan.problem.terminal, plan.crane_paths[crane - 1]
    home = terminal.cranes.homes[crane - 1]
    if abs(path[0][0]) > TOLERANCE or abs(path[0][1] - home) > TOLERANCE:
        yield "home", tr("GC{crane} does not start at its home at time 0"), 0.0, {}
    if abs(path[-1][1] - home) > TOLERANCE:
        yield "home", tr("GC{crane} does not return home"), path[-1][0], {}
    for time_s, slot in path:
        if not 1 - TOLERANCE <= slot <= last_slot(terminal) + TOLERANCE:
            yield "rail_ends", tr("GC{crane} runs off the rail at {at:.1f} s"), time_s, {}
    # The excess is carried along, so that many short steps cannot each use the tolerance.
    excess = 0.0
    for (start_s, start), (end_s, end) in pairwise(path):
        excess = max(0.0, excess + abs(end - start) - (end_s - start_s) * slots_per_s(terminal))
        if excess > TOLERANCE * (1 + slots_per_s(terminal)):
            yield "speed", tr("GC{crane} travels faster than it can at {at:.1f} s"), start_s, {}
            excess = 0.0


def _stands_at(path: Path, slot: float, start_s: float, end_s: float) -> bool:
    slack_s = min(TOLERANCE, (end_s - start_s) / 2)
    corners = stretch(path, start_s + slack_s, end_s - slack_s)
    return all(abs(at - slot) <= TOLERANCE for _, at in corners)


def _lift_rules(plan: Plan, crane: int) -> Iterator[Breach]:
    path = plan.crane_paths[crane - 1]
    low, high = plan.areas[crane - 1] if plan.areas else (-math.inf, math.inf)
    holding = None
    for trip in crane_trips(plan, crane):
        lift = trip.lift
        slot, at_s = lift_slot(plan.problem.terminal, lift), lift.start_s
        values: dict[str, object] = {"id": lift.container, "slot": slot}
        if holding != (None if lift.action == "pick" else lift.container):
            text = tr("GC{crane} must pick one container and drop it before the next ({id})")
            yield "one_at_a_time", text, at_s, values
        holding = lift.container if lift.action == "pick" else None
        if at_s < trip.earliest_s - TOLERANCE:
            text = tr("GC{crane} lifts {id} at {at:.1f} s but cannot be there until {ready:.1f} s")
            yield "travel_time", text, at_s, {**values, "ready": trip.earliest_s}
        if not _stands_at(path, slot, at_s, lift_end_s(plan, lift)):
            text = tr("GC{crane} does not stand at slot {slot:g} to lift {id} at {at:.1f} s")
            yield "stand_still", text, at_s, values
        if not low <= slot <= high:
            yield (
                "area",
                tr("GC{crane} lifts {id} at slot {slot:g}, outside its area"),
                at_s,
                values,
            )


def _outage_rules(plan: Plan, crane: int) -> Iterator[Breach]:
    path = plan.crane_paths[crane - 1]
    for outage in plan.outages:
        if (outage.machine, outage.number) != ("crane", crane):
            continue
        start_s = outage.start_s
        end_s = max(start_s, path[-1][0]) if outage.end_s is None else outage.end_s
        lifting = any(
            lift.start_s < end_s - TOLERANCE and lift_end_s(plan, lift) > start_s + TOLERANCE
            for lift in plan.crane_lifts(crane)
        )
        if lifting or not _stands_at(path, slot_at(path, start_s), start_s, end_s):
            yield "outage", tr("GC{crane} works while it is out, from {at:.1f} s"), start_s, {}


def _padding_rules(plan: Plan, crane: int) -> Iterator[Breach]:
    """Travel away from the next lift, or from home, must make room that a neighbour uses."""
    terminal, path = plan.problem.terminal, plan.crane_paths[crane - 1]
    over_s = max(other[-1][0] for other in plan.crane_paths)
    legs = [
        (trip.free_s, trip.lift.start_s, lift_slot(plan.problem.terminal, trip.lift))
        for trip in crane_trips(plan, crane)
    ]
    done_s = max((lift_end_s(plan, lift) for lift in plan.crane_lifts(crane)), default=0.0)
    legs.append((done_s, over_s, terminal.cranes.homes[crane - 1]))
    for start_s, end_s, target in legs:
        # Until the plan changed, the crane was bound for somewhere else.
        start_s = max([start_s, *(at for at in plan.replanned_at_s if at <= end_s + TOLERANCE)])
        for set_off_s, direction, slot in _runs(stretch(path, start_s, max(start_s, end_s))):
            if direction * (slot - target) <= TOLERANCE:
                continue
            pusher = crane - direction
            if 1 <= pusher <= terminal.cranes.count:
                corners = stretch(plan.crane_paths[pusher - 1], set_off_s, end_s)
                nearest = min(direction * (slot - at) for _, at in corners)
                if nearest <= terminal.cranes.safety_gap_slots + 2 * TOLERANCE:
                    continue
            text = tr("GC{crane} travels to slot {slot:.1f} at {at:.1f} s for no reason")
            yield "needless_travel", text, set_off_s, {"slot": slot}


def _runs(path: Path) -> list[tuple[float, int, float]]:
    """(start time, direction, last slot) of each stretch of travel in one direction."""
    runs: list[tuple[float, int, float]] = []
    here = path[0][1]
    for (start_s, _), (_, end) in pairwise(path):
        if abs(end - here) <= TOLERANCE:
            continue
        direction = 1 if end > here else -1
        if runs and runs[-1][1] == direction:
            start_s = runs.pop()[0]
        runs.append((start_s, direction, end))
        here = end
    return runs


def _gap_violations(plan: Plan) -> Iterator[Violation]:
    gap = plan.problem.terminal.cranes.safety_gap_slots
    for crane, (left, right) in enumerate(pairwise(plan.crane_paths), 1):
        was_safe = True
        # Both paths are straight between corners, so they are closest at a corner of either.
        for time_s in sorted({time_s for time_s, _ in (*left, *right)}):
            apart = slot_at(right, time_s) - slot_at(left, time_s)
            safe = apart >= gap - TOLERANCE
            if was_safe and not safe:
                text = tr("GC{left} and GC{right} are inside the safety gap at {at:.1f} s")
                text = text.format(left=crane, right=crane + 1, at=time_s)
                yield Violation("safety_gap", text, time_s)
            was_safe = safe
