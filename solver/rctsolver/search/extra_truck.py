"""When a departure is missed: would one more truck help?"""

from collections.abc import Callable
from dataclasses import replace

from rctsolver.checker import checked
from rctsolver.model import InputError, Plan, Problem
from rctsolver.search.budget import Allowance
from rctsolver.search.refine import refine
from rctsolver.search.team import SearchLog, Team
from rctsolver.timing.records import Instance

_TRIAL_SHARE = 0.2


def refine_with_truck_trial(
    team: Team,
    allowance: Allowance,
    problem: Problem,
    make_instance: Callable[[Problem], Instance],
    make_plan: Callable[[Problem, Team], Plan],
) -> float | None:
    """Refine. While the best plan is late with every truck in use, leave time to try one more.

    The two functions are given the problem with that truck. Returns when the train is then done,
    if that is sooner.
    """
    larger = _with_extra_truck(problem)

    def worth_trying() -> bool:
        return bool(larger and team.best.standing.rank.late_s) and _uses_every_truck(team, problem)

    start_s, start_count = team.log.seconds, team.evaluations
    refine(team, allowance, spare=lambda: _TRIAL_SHARE * worth_trying())
    left = allowance.less(team.log.seconds - start_s, team.evaluations - start_count)
    if not (larger and worth_trying()) or team.log.should_stop():
        return None
    trial = Team(
        make_instance(larger),
        team.best.genome,
        SearchLog(team.log.should_stop, None),
        seed=team.seed,
        threads=len(team.workers),
    )
    refine(trial, left)
    if trial.best.standing.rank.late_s >= team.best.standing.rank.late_s:
        return None
    return checked(make_plan(larger, trial)).train_done_s


def _with_extra_truck(problem: Problem) -> Problem | None:
    terminal = problem.terminal
    if problem.train.departure_s is None or terminal.cranes.count == 1:
        return None
    try:
        trucks = replace(terminal.trucks, count=terminal.trucks.count + 1)
        return replace(problem, terminal=replace(terminal, trucks=trucks))
    except InputError:  # the fleet is at its limit, or has no lane to drive on
        return None


def _uses_every_truck(team: Team, problem: Problem) -> bool:
    """Of those that are in service from the start of the search."""
    used = {lift.truck for lift in team.best_lifts(problem)}
    trucks = team.workers[0].instance.trucks
    return all(k in used or truck["back_s"] > truck["free_s"] for k, truck in enumerate(trucks, 1))
