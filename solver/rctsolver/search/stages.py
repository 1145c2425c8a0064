"""The search from end to end: the dispatcher's rule, the TLHHA, then refine."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import partial

from rctsolver.model import Plan, Problem, Schedule
from rctsolver.search.areas import fixed_areas
from rctsolver.search.budget import Allowance
from rctsolver.search.extra_truck import refine_with_truck_trial
from rctsolver.search.pace import evaluations_per_second
from rctsolver.search.parameters import TlhhaParameters
from rctsolver.search.team import SearchLog, Team
from rctsolver.search.tlhha import TlhhaSettings, can_settle, run_tlhha
from rctsolver.timing.instance import Order, build_instance, within_areas
from rctsolver.timing.plans import plan_from_lifts
from rctsolver.timing.records import Instance
from rctsolver.timing.schedules import starting_point

_TLHHA_SHARE, _SHORT_TLHHA_SHARE = 0.4, 0.1
"""With time to settle, the TLHHA does refine's first round for it, and as well. Without, one plain
anneal gets further, so the TLHHA is kept short."""


@dataclass(frozen=True, kw_only=True)
class SearchSettings:
    threads: int
    seed: int = 0
    method: str = "tlhha"
    refine: bool = True
    areas: str | Sequence[Sequence[int]] = "dynamic"
    parameters: TlhhaParameters = field(default_factory=TlhhaParameters)


def search(
    problem: Problem,
    first: Schedule,
    settings: SearchSettings,
    allowance: Allowance,
    log: SearchLog,
) -> Plan:
    """The best plan found from `first`, the dispatcher's schedule; not yet checked."""
    fixed = fixed_areas(problem, settings.areas)

    def make_instance(problem: Problem, order: Order) -> Instance:
        return within_areas(build_instance(problem, order), problem, fixed)

    def make_plan(problem: Problem, team: Team) -> Plan:
        plan = plan_from_lifts(problem, team.best_lifts(problem), team.best.standing.objectives)
        areas = fixed or plan.working_areas()
        return replace(plan, areas=areas, areas_fixed=fixed is not None)

    order, start = starting_point(problem, first, partial(make_instance, problem))
    instance = make_instance(problem, order)
    team = Team(instance, start, log, seed=settings.seed, threads=settings.threads)
    team.offer_plans(problem, make_plan)
    team.end_stage("rule")

    def left() -> Allowance:
        return allowance.less(log.seconds, team.evaluations)

    moves = len(problem.moves)
    per_thread = (
        left().expected_evaluations(evaluations_per_second(moves), settings.threads)
        / settings.threads
    )
    settles = can_settle(moves, _TLHHA_SHARE * per_thread)
    share = _TLHHA_SHARE if settles else _SHORT_TLHHA_SHARE
    layers = TlhhaSettings(fixed, settings.method, settings.parameters, polish=not settings.refine)
    team.run(
        "tlhha", partial(run_tlhha, problem, layers), left().part(share if settings.refine else 1)
    )
    team.settled = (
        [genome for worker in team.workers for genome in worker.elites] if settles else []
    )
    team.end_stage("tlhha")
    if not settings.refine or log.stopped:
        return make_plan(problem, team)
    extra_truck_done_s = refine_with_truck_trial(
        team, left(), problem, partial(make_instance, order=order), make_plan
    )
    team.end_stage("refine")
    return replace(make_plan(problem, team), extra_truck_done_s=extra_truck_done_s)
