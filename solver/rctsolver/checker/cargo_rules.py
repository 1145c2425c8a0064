"""Rules on trucks, and on the order in which containers move."""

import math
from collections.abc import Iterator
from itertools import pairwise, permutations

from rctsolver.checker.geometry import (
    lift_end_s,
)
from rctsolver.checker.journeys import truck_trips
from rctsolver.checker.structure import lifts_of_moves, required_moves
from rctsolver.checker.violation import TOLERANCE, Violation
from rctsolver.i18n import tr
from rctsolver.model import Lift, MoveKey, Plan, RailPlace, YardPlace


def truck_violations(plan: Plan) -> Iterator[Violation]:
    for truck in range(1, plan.problem.terminal.trucks.count + 1):
        outages = [
            (outage.start_s, math.inf if outage.end_s is None else outage.end_s)
            for outage in plan.outages
            if (outage.machine, outage.number) == ("truck", truck)
        ]
        for trip in truck_trips(plan, truck):
            lift = trip.lift
            if lift is None:
                continue
            at_s, loading = lift.start_s, lift.action == "drop"
            if trip.container != (None if loading else lift.container):
                rule = "truck_load"
                text = tr(
                    "truck {truck} must deliver one container before it takes the next ({id})"
                )
            elif at_s < trip.arrival_s - TOLERANCE:
                rule = "truck_arrival"
                text = tr(
                    "{id} is lifted at {at:.1f} s, but truck {truck} arrives at {arrival:.1f} s"
                )
            elif loading and any(a + TOLERANCE < at_s < b - TOLERANCE for a, b in outages):
                rule, text = "outage", tr("truck {truck} takes {id} at {at:.1f} s while it is out")
            else:
                continue
            text = text.format(truck=truck, id=lift.container, at=at_s, arrival=trip.arrival_s)
            yield Violation(rule, text, at_s)


def order_violations(plan: Plan) -> Iterator[Violation]:
    """Worked out from the lifts' places, not from the order rules that the kernel is given."""
    made = lifts_of_moves(plan)

    def in_order(rule: str, earlier: Lift, later: Lift, text: str) -> Iterator[Violation]:
        if later.start_s < lift_end_s(plan, earlier) - TOLERANCE:
            text = text.format(earlier=earlier.container, later=later.container)
            yield Violation(rule, text, later.start_s)

    for before, lift in pairwise(plan.lifts):
        if lift.start_s < before.start_s - TOLERANCE:
            text = tr("the lifts are not listed in order of their start, at container {id}")
            yield Violation("listing", text.format(id=lift.container), lift.start_s)

    outer_lifts = []  # each container's very first pick and very last drop
    for key, move in required_moves(plan.problem).items():
        lifts, previous = made[key], made.get(MoveKey(key.container, key.number - 1), [])
        outer_lifts += [] if previous else lifts[:1]
        outer_lifts += [] if (key.container, key.number + 1) in made else lifts[-1:]
        for earlier, later in pairwise([*previous[-1:], *lifts]):
            yield from in_order("move", earlier, later, tr("the lifts of {later} are out of order"))
        if lifts[0].start_s < move.ready_s - TOLERANCE:
            text = tr("{id} is picked before it is ready, at {ready:.1f} s")
            yield Violation(
                "ready", text.format(id=key.container, ready=move.ready_s), lifts[0].start_s
            )
        for other in move.after:
            text = tr("{later} is picked before {earlier} has been dropped")
            yield from in_order("after", made[other][-1], lifts[0], text)

    railcars: dict[tuple[int, int], list[Lift]] = {}
    stacks: dict[tuple[int, int], list[tuple[Lift, int | None]]] = {}
    for lift in outer_lifts:
        if isinstance(lift.at, RailPlace):
            railcars.setdefault((lift.at.track, lift.at.railcar), []).append(lift)
        elif isinstance(lift.at, YardPlace):
            stacks.setdefault((lift.at.bay, lift.at.row), []).append((lift, lift.at.tier))

    for railcar in railcars.values():
        for off, on in permutations(railcar, 2):
            if (off.action, on.action) == ("pick", "drop"):
                text = tr("{later} is dropped on a railcar that still carries {earlier}")
                yield from in_order("railcar", off, on, text)

    for stack in stacks.values():
        for (first, first_tier), (second, second_tier) in permutations(stack, 2):
            if _stacked_first(first.action, first_tier, second.action, second_tier):
                text = tr("in their stack, {earlier} must be handled before {later}")
                yield from in_order("stack", first, second, text)


def _stacked_first(
    action: str, tier: int | None, other_action: str, other_tier: int | None
) -> bool:
    """Picks come before drops: picks from the top down, and drops from the ground up."""
    if action != other_action:
        return action == "pick"
    if tier is None or other_tier is None:
        return False
    return tier > other_tier if action == "pick" else tier < other_tier
