"""The search from end to end: the dispatcher's rule, the TLHHA, then refine."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import partial

from rctsolver.dispatcher import dispatcher_schedule
from rctsolver.model import Plan, Problem
from rctsolver.search.areas import starting_areas
from rctsolver.search.budget import Allowance
from rctsolver.search.parameters import TlhhaParameters
from rctsolver.search.refine import run_refine
from rctsolver.search.team import Journal, Team
from rctsolver.search.tlhha import run_tlhha
from rctsolver.timing.instance import build_instance, within_areas
from rctsolver.timing.plans import plan_from_lifts, timed_lifts
from rctsolver.timing.schedules import genome_of

_TLHHA_SHARE = 0.12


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
    instance = within_areas(build_instance(problem), problem, fixed)
    start = genome_of(problem, instance, dispatcher_schedule(problem, fixed).cranes)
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
    team.run("tlhha", tlhha, left().scaled(_TLHHA_SHARE if settings.refine else 1))
    team.end_stage("tlhha")
    if settings.refine and not journal.stopped:
        team.run("refine", partial(run_refine, start=team.best.genome), left())
        team.end_stage("refine")

    best, lane = team.best, team.lanes[0]
    lane.evaluate(best.genome)
    lifts = timed_lifts(problem, instance, lane.work, best.genome)
    plan = plan_from_lifts(problem, lifts, best.objectives)
    return replace(plan, areas=fixed or best.areas or plan.working_areas())
