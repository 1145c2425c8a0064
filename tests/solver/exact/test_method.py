import random
import threading
from dataclasses import replace

import pytest

from rctsolver import DALIAN, Container, InputError, Objective, Problem, Trucks, check, solve
from rctsolver.exact.retiming import Decisions, best_timing
from rctsolver.exact.work import PossibleWork
from rctsolver.ranking import PROOF_TOLERANCE as TOLERANCE
from rctsolver.search.areas import fixed_areas
from rctsolver.search.stages import SearchSettings
from rctsolver.solving import allowance_of, solve_with
from tests.cases import known_problem
from tests.ranks import rank_by_the_book, with_departure, with_goal
from tests.solver.exact.brute_force import best_plan
from tests.strategies import random_problem

PLENTY = 20_000_000


def cold(problem, evaluations=PLENTY, **settings):
    settings = SearchSettings(threads=1, method="exact", **settings)
    return solve_with(problem, settings, allowance_of(None, evaluations), warm_start=False).plan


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
    late_s, rank = rank_by_the_book(exact)
    assert late_s == pytest.approx(rank_by_the_book(brute)[0], abs=0.01)
    retimed = best_timing(PossibleWork(brute.problem), Decisions.of(brute))
    assert rank <= rank_by_the_book(retimed)[1] * (1 + TOLERANCE)
    if not any(lift.truck for lift in exact.lifts):
        assert rank == pytest.approx(rank_by_the_book(brute)[1], rel=TOLERANCE)


@pytest.mark.parametrize(("cranes", "containers"), [(1, 4), (2, 2), (3, 2), (4, 1)])
@pytest.mark.parametrize("seed", range(3))
def test_brute_force_agrees_with_exact_and_with_the_default_search(cranes, containers, seed):
    problem = with_goal(tiny(cranes, containers, seed), balance_target=0)
    brute, exact = best_plan(problem), cold(problem)
    assert_exact_agrees(exact, brute)
    assert exact.optimal
    searched = solve(problem, evaluations=20_000, threads=1).plan
    assert searched.objectives.score == pytest.approx(brute.objectives.score)


@pytest.mark.parametrize("price", [0.9, 20])
@pytest.mark.parametrize("seed", range(5))
def test_brute_force_agrees_with_exact_under_a_balance_target(seed, price):
    problem = with_goal(tiny(2, 2, seed), balance_target=0.8, balance_price=price)
    assert_exact_agrees(cold(problem), best_plan(problem))


@pytest.mark.parametrize("can_be_met", [True, False])
def test_exact_puts_the_departure_first_and_proves_it(can_be_met):
    boxes = [Container("a", 14, 1, 20), Container("b", 15, 1, 21), Container("c", 13, 2, 19)]
    relaxed = with_goal(Problem(DALIAN, boxes), makespan_weight=0.01, balance_target=0)
    relaxed = replace(relaxed, terminal=replace(relaxed.terminal, trucks=Trucks(count=0)))
    soonest_s = best_plan(with_departure(relaxed, 0)).train_done_s
    assert soonest_s < best_plan(relaxed).train_done_s - 10
    problem = with_departure(relaxed, soonest_s + (5 if can_be_met else -50))
    exact = cold(problem)
    assert_exact_agrees(exact, best_plan(problem))
    assert exact.optimal and (exact.late_s == 0) == can_be_met


@pytest.mark.parametrize("seed", range(2))
def test_brute_force_agrees_with_exact_within_fixed_areas(seed):
    problem = with_goal(tiny(2, 3, seed), balance_target=0)
    problem = replace(problem, terminal=replace(problem.terminal, trucks=Trucks(count=2, home=3)))
    areas = fixed_areas(problem, "halves")
    exact = cold(problem, areas="halves")
    assert exact.areas == areas
    assert exact.optimal
    assert_exact_agrees(exact, best_plan(problem, areas))


def test_small_10_is_proved_with_progress_on_the_way(monkeypatch):
    # Otherwise the quick bound proves it, and CP-SAT has nothing to do.
    monkeypatch.setattr("rctsolver.exact.bounds._MOST_EFFORT_S", 0.005)
    heard = []
    plan = solve(
        known_problem("small-10"), method="exact", evaluations=PLENTY, on_progress=heard.append
    ).plan
    assert plan.optimal
    assert plan.objectives.score == pytest.approx(695.46, abs=0.01)
    assert plan.rank_bound == pytest.approx(696.4, abs=0.1)
    assert plan.method == plan.stages[-1].stage == "exact"
    bounds = [progress.lower_bound for progress in heard if progress.stage == "exact"]
    assert bounds == sorted(bounds)
    assert bounds[0] < bounds[-1] == plan.lower_bound


def test_a_target_that_cannot_be_met_still_gives_a_proof():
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
    assert 2000 < result.plan.rank_bound < 2434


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
