import random
import threading
from dataclasses import replace

import pytest

from rctsolver import DALIAN, Container, InputError, Objective, Problem, Trucks, check, solve
from rctsolver.exact.bounds import TOLERANCE
from rctsolver.exact.retiming import Outline, best_timing
from rctsolver.exact.work import Work
from rctsolver.search.areas import starting_areas
from rctsolver.search.stages import Settings
from rctsolver.solving import allowance_of, solve_with
from tests.cases import known_problem
from tests.solver.exact.brute_force import best_plan
from tests.strategies import random_problem

PLENTY = 20_000_000


def cold(problem, evaluations=PLENTY, **settings):
    settings = Settings(threads=1, method="exact", **settings)
    return solve_with(problem, settings, allowance_of(None, evaluations), warm_start=False).plan


def with_target(problem, target):
    objective = replace(problem.terminal.objective, balance_target=target)
    return replace(problem, terminal=replace(problem.terminal, objective=objective))


def tiny(cranes, containers, seed):
    rng = random.Random(seed)
    while len((problem := random_problem(rng, containers, cranes)).containers) < containers:
        pass
    return problem


def first_of(name, count):
    problem = known_problem(name)
    return replace(problem, containers=problem.containers[:count])


def assert_exact_agrees(exact, brute):
    """Brute force starts every lift early, so exact may gain by putting one off, but only so."""
    problem, score = brute.problem, exact.objectives.score
    assert exact.balance_met == brute.balance_met
    retimed = best_timing(Work(problem), Outline.of(brute))
    assert score <= retimed.objectives.score * (1 + TOLERANCE)
    if not any(lift.truck for lift in exact.lifts):
        assert score == pytest.approx(brute.objectives.score, rel=TOLERANCE)


@pytest.mark.parametrize(("cranes", "containers"), [(1, 4), (2, 2), (3, 2), (4, 1)])
@pytest.mark.parametrize("seed", range(3))
def test_brute_force_agrees_with_exact_and_with_the_default_search(cranes, containers, seed):
    problem = with_target(tiny(cranes, containers, seed), 0)
    brute, exact = best_plan(problem), cold(problem)
    assert_exact_agrees(exact, brute)
    assert exact.optimal
    searched = solve(problem, evaluations=20_000, threads=1).plan
    assert searched.objectives.score == pytest.approx(brute.objectives.score)


@pytest.mark.parametrize("seed", range(5))
def test_brute_force_agrees_with_both_under_a_balance_target(seed):
    problem = with_target(tiny(2, 2, seed), 0.8)
    brute = best_plan(problem)
    assert_exact_agrees(cold(problem), brute)
    searched = solve(problem, evaluations=300_000, threads=1).plan
    assert searched.objectives.score == pytest.approx(brute.objectives.score)


@pytest.mark.parametrize("seed", range(2))
def test_brute_force_agrees_with_exact_within_fixed_areas(seed):
    problem = with_target(tiny(2, 3, seed), 0)
    problem = replace(problem, terminal=replace(problem.terminal, trucks=Trucks(count=2, home=3)))
    areas = starting_areas(problem, "halves")
    exact = cold(problem, areas="halves")
    assert exact.areas == areas
    assert exact.optimal
    assert_exact_agrees(exact, best_plan(problem, areas))


def test_small_10_is_proved_with_progress_on_the_way():
    heard = []
    plan = solve(
        known_problem("small-10"), method="exact", evaluations=PLENTY, on_progress=heard.append
    ).plan
    assert plan.optimal
    assert plan.objectives.score == pytest.approx(705.8, abs=0.01)
    assert plan.method == plan.stages[-1].stage == "exact"
    bounds = [progress.lower_bound for progress in heard if progress.stage == "exact"]
    assert bounds == sorted(bounds)
    assert bounds[0] < bounds[-1] == plan.lower_bound


def test_a_target_that_cannot_be_met_gives_the_lowest_score():
    terminal = replace(DALIAN, trucks=Trucks(count=0), objective=Objective(balance_target=0.9))
    problem = Problem(terminal, [Container("a", 1, 1, 12), Container("b", 3, 2, 4)])
    plan = solve(problem, method="exact", evaluations=PLENTY, areas="halves").plan
    assert not plan.balance_met
    assert plan.optimal
    assert plan.objectives.score == pytest.approx(best_plan(problem).objectives.score)


def test_an_unfinished_proof_repeats_and_claims_nothing():
    problem = first_of("scattered-45", 8)
    one, two = (
        solve(problem, method="exact", evaluations=200_000, seed=3, threads=2).plan for _ in "12"
    )
    assert (one.lifts, one.lower_bound) == (two.lifts, two.lower_bound)
    assert one.optimal is False
    assert one.lower_bound < one.objectives.score


@pytest.mark.parametrize("reports", [1, 2, 6])
def test_stop_ends_a_proof_that_would_take_hours(reports):
    heard = []
    result = solve(
        first_of("scattered-45", 14),
        method="exact",
        seconds=3600,
        on_progress=heard.append,
        stop=lambda: sum(progress.stage == "exact" for progress in heard) >= reports,
    )
    assert result.stopped
    assert check(result.plan) == []
    assert 0 < result.plan.lower_bound < result.plan.objectives.score
    for thread in threading.enumerate():
        if thread.name.startswith("exact"):
            thread.join(30)
            assert not thread.is_alive()


@pytest.mark.parametrize("method", ["tlhha", "exact"])
def test_a_solve_that_is_stopped_at_once_still_has_a_bound(method):
    result = solve(known_problem("dalian-30"), method=method, stop=lambda: True)
    assert result.stopped
    assert 2000 < result.plan.lower_bound < 2434


def test_a_train_too_large_for_cp_sat_gets_the_default_search():
    problem = known_problem("long-300")
    exact, searched = (solve(problem, method=m, evaluations=2000).plan for m in ("exact", "tlhha"))
    assert (exact.lifts, exact.lower_bound) == (searched.lifts, searched.lower_bound)
    assert "exact" not in [stage.stage for stage in exact.stages]


@pytest.mark.parametrize("method", ["tlhha", "exact"])
def test_areas_that_strand_a_container_are_refused(method):
    problem = Problem(DALIAN, [Container("a", 1, 1, 22)])
    with pytest.raises(InputError, match="container a"):
        solve(problem, method=method, evaluations=100, areas=[(1, 20), (25, 45)])
