"""Rules on a plan's shape. The other rules make sense only once these hold."""

from collections.abc import Iterator
from itertools import pairwise
from math import isfinite

from rctsolver.checker.violation import TOLERANCE, Violation
from rctsolver.i18n import tr
from rctsolver.model import Lift, Plan


def lifts_by_container(plan: Plan) -> dict[str, list[Lift]]:
    """Each container's lifts, in the order in which a move has them."""
    moves: dict[str, list[Lift]] = {container.id: [] for container in plan.problem.containers}
    for lift in plan.lifts:
        moves[lift.container].append(lift)
    for lifts in moves.values():
        lifts.sort(key=lambda lift: 1.5 if lift.place == "truck" else 3 * (lift.action == "drop"))
        lifts[1:-1] = sorted(lifts[1:-1], key=lambda lift: lift.action == "pick")
    return moves


def reference_violations(plan: Plan) -> Iterator[Violation]:
    terminal = plan.problem.terminal
    counts = {"crane": terminal.cranes.count, "truck": terminal.trucks.count}
    for number, lift in enumerate(plan.lifts, 1):
        if lift.container not in plan.problem.index_of:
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
    if any(not 1 <= stop.slot <= terminal.layout.last_slot for stop in plan.diversions):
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
    for container_id, lifts in lifts_by_container(plan).items():
        is_load = plan.problem.container(container_id).is_load
        origin, destination = ("yard", "rail") if is_load else ("rail", "yard")
        direct = [("pick", origin), ("drop", destination)]
        split = [direct[0], ("drop", "truck"), ("pick", "truck"), direct[1]]
        steps = [(lift.action, lift.place) for lift in lifts]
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
        else:
            continue
        yield Violation("move", text.format(id=container_id))
