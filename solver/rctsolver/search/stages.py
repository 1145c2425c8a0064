"""The search from end to end: the dispatcher's rule, the TLHHA, then refine."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import partial

from rctsolver.model import Plan, Problem, Schedule
from rctsolver.search.areas import starting_areas
from rctsolver.search.budget import Allowance
from rctsolver.search.extra_truck import refine_with_truck_trial
from rctsolver.search.parameters import TlhhaParameters
from rctsolver.search.team import SearchLog, Team
from rctsolver.search.tlhha import run_tlhha
from rctsolver.timing.instance import Order, build_instance, within_areas
from rctsolver.timing.plans import plan_from_lifts
from rctsolver.timing.records import Instance
from rctsolver.timing.schedules import starting_point

_TLHHA_SHARE = 0.1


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
    dynamic = settings.areas == "dynamic"
    areas = starting_areas(problem, settings.areas)
    fixed = None if dynamic else areas

    def make_instance(problem: Problem, order: Order) -> Instance:
        return within_areas(build_instance(problem, order), problem, fixed)

    def make_plan(problem: Problem, team: Team) -> Plan:
        plan = plan_from_lifts(problem, team.best_lifts(problem), team.best.standing.objectives)
        areas = fixed or team.best.areas or plan.working_areas()
        return replace(plan, areas=areas, areas_fixed=not dynamic)

    order, start = starting_point(problem, first, partial(make_instance, problem))
    instance = make_instance(problem, order)
    team = Team(instance, start, log, seed=settings.seed, threads=settings.threads)
    team.offer_plans(problem, make_plan)
    team.end_stage("rule")

    def left() -> Allowance:
        return allowance.less(log.seconds, team.evaluations)

    tlhha = partial(
        run_tlhha,
        problem=problem,
        areas=areas,
        dynamic=dynamic,
        method=settings.method,
        parameters=settings.parameters,
    )
    team.run("tlhha", tlhha, left().part(_TLHHA_SHARE if settings.refine else 1))
    team.end_stage("tlhha")
    if not settings.refine or log.stopped:
        return make_plan(problem, team)
    extra_truck_done_s = refine_with_truck_trial(
        team, left(), problem, partial(make_instance, order=order), make_plan
    )
    team.end_stage("refine")
    return replace(make_plan(problem, team), extra_truck_done_s=extra_truck_done_s)
