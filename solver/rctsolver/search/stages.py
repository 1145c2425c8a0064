"""The search from end to end: the dispatcher's rule, the TLHHA, then refine."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import partial

from rctsolver.dispatcher import dispatcher_schedule
from rctsolver.model import Plan, Problem
from rctsolver.search.areas import starting_areas
from rctsolver.search.budget import Allowance
from rctsolver.search.parameters import TlhhaParameters
from rctsolver.search.refine import refine
from rctsolver.search.team import Journal, Team
from rctsolver.search.tlhha import run_tlhha
from rctsolver.timing.instance import Order, build_instance, within_areas
from rctsolver.timing.plans import plan_from_lifts
from rctsolver.timing.records import Instance
from rctsolver.timing.schedules import starting_point

_TLHHA_SHARE = 0.1


@dataclass(frozen=True, kw_only=True)
class Settings:
    threads: int
    seed: int = 0
    method: str = "tlhha"
    refine: bool = True
    areas: str | Sequence[Sequence[int]] = "dynamic"
    parameters: TlhhaParameters = field(default_factory=TlhhaParameters)


def search(problem: Problem, settings: Settings, allowance: Allowance, journal: Journal) -> Plan:
    """The best plan found, with its areas; not yet checked."""
    dynamic = settings.areas == "dynamic"
    areas = starting_areas(problem, settings.areas)
    fixed = None if dynamic else areas

    def make_instance(order: Order) -> Instance:
        return within_areas(build_instance(problem, order), problem, fixed)

    instance, start = starting_point(problem, dispatcher_schedule(problem, fixed), make_instance)
    team = Team(instance, start, journal, seed=settings.seed, threads=settings.threads)
    team.end_stage("rule")

    def left() -> Allowance:
        return Allowance(
            allowance.seconds - journal.seconds, allowance.evaluations - team.evaluations
        )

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
    if settings.refine and not journal.stopped:
        refine(team, left())
        team.end_stage("refine")

    best = team.best
    plan = plan_from_lifts(problem, team.best_lifts(problem), best.objectives)
    return replace(plan, areas=fixed or best.areas or plan.working_areas(), areas_fixed=not dynamic)
