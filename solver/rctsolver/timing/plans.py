"""From a timed genome, or from timed lifts, to a plan."""

from collections.abc import Iterable
from dataclasses import fields, replace

from rctsolver.model import Lift, LiftKey, Objectives, Plan, Problem, Rank
from rctsolver.model.plan import PlaceKind
from rctsolver.model.problem import Action
from rctsolver.motion.path_building import Hold, crane_paths
from rctsolver.motion.usage import objectives_of
from rctsolver.timing import records as r
from rctsolver.timing.records import Genome, Instance, Record, Workspace

UNMEASURED = Objectives(0.0, 0.0, 0.0, 0.0, 0.0)


def timed_rank(totals: Record) -> Rank:
    return Rank(float(totals["late_s"]), float(totals["rank"]))


def timed_objectives(totals: Record) -> Objectives:
    return Objectives(*(float(totals[field.name]) for field in fields(Objectives)))


def lift_key(problem: Problem, event: int) -> LiftKey:
    move, step = divmod(int(event), r.STEPS)
    listed = problem.moves[move]
    action: Action = "pick" if step in (r.FIRST_PICK, r.TRUCK_PICK) else "drop"
    places: dict[int, PlaceKind] = {
        r.FIRST_PICK: listed.origin.kind,
        r.LAST_DROP: listed.destination.kind,
    }
    return LiftKey(listed.container, action, places.get(step, "truck"), listed.number)


def lift_of(problem: Problem, event: int, crane: int, truck: int | None, start_s: float) -> Lift:
    """Crane and truck count from 1. The truck is ignored for a lift that is not at one."""
    key, (move, step) = lift_key(problem, event), divmod(int(event), r.STEPS)
    listed = problem.moves[move]
    return Lift(
        **key._asdict(),
        at=listed.origin if step in (r.FIRST_PICK, r.TRUCK_DROP) else listed.destination,
        crane=crane,
        truck=truck if key.place == "truck" else None,
        start_s=start_s,
    )


def event_of(problem: Problem, key: LiftKey) -> int:
    if key.place == "truck":
        step = r.TRUCK_PICK if key.action == "pick" else r.TRUCK_DROP
    else:
        step = r.FIRST_PICK if key.action == "pick" else r.LAST_DROP
    return r.STEPS * problem.move_index[key.move_key] + step


def crane_genes(instance: Instance, genome: Genome) -> list[list[int]]:
    """Each crane's genes, without the markers."""
    cranes: list[list[int]] = []
    for gene in genome.tolist():
        if gene & r.TASK_BITS < instance.site["first_marker"]:
            cranes[-1].append(gene)
        elif len(cranes) < len(instance.cranes):
            cranes.append([])
        else:
            break
    return cranes


def timed_lifts(
    problem: Problem, instance: Instance, work: Workspace, genome: Genome
) -> list[Lift]:
    """The lifts of the genome that `work` last timed, in order of start."""
    lifts = []
    for g, genes in enumerate(crane_genes(instance, genome)):
        numbers = [2 * (gene & r.TASK_BITS) + half for gene in genes for half in (0, 1)]
        for number in numbers[instance.cranes[g]["holding"] :]:
            timing = work.timings[number]
            event, truck = instance.lifts[number]["event"], int(timing["truck"]) + 1
            lift = lift_of(problem, event, g + 1, truck, float(timing["start_s"]))
            lifts.append((lift.start_s, int(timing["order"]), lift))
    return [lift for _, _, lift in sorted(lifts)]


def plan_from_lifts(
    problem: Problem, lifts: Iterable[Lift], objectives: Objectives | None = None
) -> Plan:
    """Add paths to lifts that obey the pair rule. Objectives are measured unless given."""
    plan = Plan(problem=problem, lifts=tuple(lifts), crane_paths=(), objectives=UNMEASURED)
    holds = [[Hold(0.0, 0.0, home)] for home in problem.terminal.cranes.homes]
    for lift in plan.lifts:
        holds[lift.crane - 1].append(hold_of(plan, lift))
    plan = replace(plan, crane_paths=crane_paths(problem.terminal, holds))
    return replace(plan, objectives=objectives or objectives_of(plan))


def hold_of(plan: Plan, lift: Lift) -> Hold:
    return Hold(lift.start_s, plan.end_s(lift), plan.spot(lift).slot)
