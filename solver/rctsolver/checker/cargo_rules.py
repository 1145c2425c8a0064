"""Rules on trucks, and on the order in which containers move."""

import math
from collections.abc import Iterator
from itertools import pairwise, permutations

from rctsolver.checker.journeys import truck_drives
from rctsolver.checker.structure import lifts_by_container
from rctsolver.checker.violation import TOLERANCE, Violation
from rctsolver.i18n import tr
from rctsolver.model import Container, Lift, Plan


def truck_violations(plan: Plan) -> Iterator[Violation]:
    for truck in range(1, plan.problem.terminal.trucks.count + 1):
        outages = [
            (outage.start_s, math.inf if outage.end_s is None else outage.end_s)
            for outage in plan.outages
            if (outage.machine, outage.number) == ("truck", truck)
        ]
        for drive in truck_drives(plan, truck):
            lift = drive.lift
            if lift is None:
                continue
            at_s, loading = lift.start_s, lift.action == "drop"
            if drive.container != (None if loading else lift.container):
                rule = "truck_load"
                text = tr(
                    "truck {truck} must deliver one container before it takes the next ({id})"
                )
            elif at_s < drive.arrival_s - TOLERANCE:
                rule = "truck_arrival"
                text = tr(
                    "{id} is lifted at {at:.1f} s, but truck {truck} arrives at {arrival:.1f} s"
                )
            elif loading and any(a + TOLERANCE < at_s < b - TOLERANCE for a, b in outages):
                rule, text = "outage", tr("truck {truck} takes {id} at {at:.1f} s while it is out")
            else:
                continue
            text = text.format(truck=truck, id=lift.container, at=at_s, arrival=drive.arrival_s)
            yield Violation(rule, text, at_s)


def order_violations(plan: Plan) -> Iterator[Violation]:
    """Worked out from the containers, not from the order rules that the kernel is given."""
    moves = lifts_by_container(plan)

    def in_order(rule: str, earlier: Lift, later: Lift, text: str) -> Iterator[Violation]:
        if later.start_s < plan.end_s(earlier) - TOLERANCE:
            text = text.format(earlier=earlier.container, later=later.container)
            yield Violation(rule, text, later.start_s)

    for before, lift in pairwise(plan.lifts):
        if lift.start_s < before.start_s - TOLERANCE:
            text = tr("the lifts are not listed in order of their start, at container {id}")
            yield Violation("listing", text.format(id=lift.container), lift.start_s)

    railcars: dict[tuple[int, int], list[Container]] = {}
    stacks: dict[tuple[int, int], list[Container]] = {}
    for container in plan.problem.containers:
        railcars.setdefault((container.track, container.railcar), []).append(container)
        stacks.setdefault((container.bay, container.row), []).append(container)
        lifts = moves[container.id]
        for earlier, later in pairwise(lifts):
            yield from in_order("move", earlier, later, tr("the lifts of {later} are out of order"))
        if lifts[0].start_s < container.ready_s - TOLERANCE:
            text = tr("{id} is picked before it is ready, at {ready:.1f} s")
            text = text.format(id=container.id, ready=container.ready_s)
            yield Violation("ready", text, lifts[0].start_s)
        for other in container.after:
            text = tr("{later} is picked before {earlier} has been dropped")
            yield from in_order("after", moves[other][-1], lifts[0], text)

    for railcar in railcars.values():
        for off, on in permutations(railcar, 2):
            if on.is_load and not off.is_load:
                text = tr("{later} is dropped on a railcar that still carries {earlier}")
                yield from in_order("railcar", moves[off.id][0], moves[on.id][-1], text)

    for stack in stacks.values():
        for first, second in permutations(stack, 2):
            if _stacked_first(first, second):
                earlier, later = (moves[c.id][0 if c.is_load else -1] for c in (first, second))
                text = tr("in their stack, {earlier} must be handled before {later}")
                yield from in_order("stack", earlier, later, text)


def _stacked_first(first: Container, second: Container) -> bool:
    if first.is_load != second.is_load:
        return first.is_load
    if first.tier is None or second.tier is None:
        return False
    return first.tier > second.tier if first.is_load else first.tier < second.tier
