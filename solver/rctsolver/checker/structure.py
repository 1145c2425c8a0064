"""Rules on a plan's shape. The other rules make sense only once these hold."""

from collections.abc import Iterator
from itertools import pairwise
from math import isfinite

from rctsolver.checker.geometry import (
    last_slot,
)
from rctsolver.checker.violation import TOLERANCE, Violation
from rctsolver.i18n import tr
from rctsolver.model import Lift, Move, MoveKey, Place, Plan, Problem, RailPlace, YardPlace

_STEPS = [("pick", False), ("drop", True), ("pick", True), ("drop", False)]
"""A split move's lifts, each with whether it is at a truck. A direct move has the outer two."""


def required_moves(problem: Problem) -> dict[MoveKey, Move]:
    """Those that the problem lists or, as is usual, one for each row of its manifest."""
    moves = list(problem.listed_moves or ())
    for box in () if moves else problem.containers:
        yard, rail = YardPlace(box.bay, box.row, box.tier), RailPlace(box.track, box.railcar)
        origin: Place = yard if box.direction == "load" else rail
        after = tuple(MoveKey(name) for name in box.after)
        moves.append(
            Move(box.id, origin, (rail if origin is yard else yard,), 1, box.ready_s, after)
        )
    return {MoveKey(move.container, move.number): move for move in moves}


def lifts_of_moves(plan: Plan) -> dict[MoveKey, list[Lift]]:
    """Each move's lifts, in the order in which a move has them."""
    moves: dict[MoveKey, list[Lift]] = {key: [] for key in required_moves(plan.problem)}
    for lift in plan.lifts:
        moves[MoveKey(lift.container, lift.move_number)].append(lift)
    for lifts in moves.values():
        lifts.sort(key=lambda lift: _STEPS.index((lift.action, lift.place == "truck")))
    return moves


def reference_violations(plan: Plan) -> Iterator[Violation]:
    terminal = plan.problem.terminal
    counts = {"crane": terminal.cranes.count, "truck": terminal.trucks.count}
    moves = required_moves(plan.problem)
    for number, lift in enumerate(plan.lifts, 1):
        if (lift.container, lift.move_number) not in moves:
            text = tr("lift {number} is of container {id}, which is not in the manifest")
        elif not 1 <= lift.crane <= counts["crane"]:
            text = tr("lift {number} is by a crane that the terminal does not have")
        elif lift.place == "truck" and not 1 <= (lift.truck or 0) <= counts["truck"]:
            text = tr("lift {number} needs a truck that the terminal has")
        elif lift.place != "truck" and lift.truck is not None:
            text = tr("lift {number} names a truck but is not at one")
        elif not isfinite(lift.start_s):
            text = tr("lift {number} has no start time")
        else:
            continue
        yield Violation("reference", text.format(number=number, id=lift.container))
    machines = [(outage.machine, outage.number) for outage in plan.outages]
    machines += [("truck", diversion.truck) for diversion in plan.diversions]
    if any(not 1 <= number <= counts[machine] for machine, number in machines):
        yield Violation("reference", tr("re-planning names a machine that the terminal lacks"))
    if any(not 1 <= stop.slot <= last_slot(terminal) for stop in plan.diversions):
        yield Violation("reference", tr("a truck is diverted from a slot outside the terminal"))
    if len(plan.crane_paths) != counts["crane"] or not all(plan.crane_paths):
        yield Violation("path", tr("the plan must have one path for each crane"))
    if plan.areas is not None and len(plan.areas) != counts["crane"]:
        yield Violation("area", tr("the plan must have one area for each crane"))
    for crane, path in enumerate(plan.crane_paths, 1):
        finite = all(isfinite(time_s) and isfinite(slot) for time_s, slot in path)
        if not finite or any(b[0] < a[0] - TOLERANCE for a, b in pairwise(path)):
            text = tr("the path of GC{crane} does not run forward in time")
            yield Violation("path", text.format(crane=crane))


def move_violations(plan: Plan) -> Iterator[Violation]:
    moves, made = required_moves(plan.problem), lifts_of_moves(plan)
    for key, lifts in made.items():
        move, before = moves[key], made.get(MoveKey(key.container, key.number - 1))
        origin = before[-1].at if before else move.origin
        direct, split = [_STEPS[0], _STEPS[-1]], _STEPS
        steps = [(lift.action, lift.place == "truck") for lift in lifts]
        if not lifts:
            text = tr("container {id} is never moved")
        elif steps not in (direct, split):
            text = tr("the lifts of container {id} are neither one direct nor one split move")
        elif any(
            pick.crane != drop.crane for pick, drop in zip(lifts[::2], lifts[1::2], strict=True)
        ):
            text = tr("container {id} is picked by one crane and dropped by another")
        elif steps == split and lifts[0].crane == lifts[2].crane:
            text = tr("the split move of container {id} needs two different cranes")
        elif steps == split and lifts[1].truck != lifts[2].truck:
            text = tr("container {id} is dropped on one truck and picked from another")
        elif not _goes_between(lifts, origin, move.destinations):
            text = tr("container {id} is not taken from where it stands to where it must go")
        else:
            continue
        yield Violation("move", text.format(id=key.container))


def _goes_between(lifts: list[Lift], origin: Place | None, destinations: tuple[Place, ...]) -> bool:
    """A truck is loaded beside the origin, and unloaded beside the destination."""
    half, end = len(lifts) // 2, lifts[-1].at
    return (
        end in destinations
        and [lift.at for lift in lifts] == [origin] * half + [end] * half
        and all(lift.at and lift.place in ("truck", lift.at.kind) for lift in lifts)
    )
