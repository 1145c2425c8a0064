import random
import subprocess
import sys
from dataclasses import replace

import pytest
from hypothesis import given, settings

from rctsolver import DALIAN, Container, Cranes, Objective, Problem, Trucks, check, solve
from rctsolver.exact import bounds
from rctsolver.exact.bounds import bounded, quick_bound
from rctsolver.exact.flows import Flows
from rctsolver.exact.linear import LinearProgram, Simplex
from rctsolver.exact.makespan import least_makespan_s
from rctsolver.exact.prices import priced_bound
from rctsolver.exact.work import PossibleWork
from rctsolver.timing.schedules import time_schedule
from tests.cases import PLAN_NAMES, known_plan, known_problem
from tests.ranks import rank_by_the_book, with_goal
from tests.solver.exact.trains import ONE_CRANE, tight_areas, with_any_rates
from tests.strategies import generators, random_problem, random_schedule


def assert_bounds_hold(plan, areas=None):
    work, most = PossibleWork(plan.problem, areas), rank_by_the_book(plan)[1] * (1 + 1e-6) + 1e-9
    assert least_makespan_s(work) <= plan.objectives.makespan_s + 1e-6
    assert priced_bound(work) <= most
    for trolley in True, False:
        flows = Flows(work, LinearProgram(), trolley=trolley)
        assert Simplex().solve(flows.program).value <= most


@settings(max_examples=25)
@given(generators)
def test_no_bound_exceeds_a_tangled_plan(rng):
    problem = with_any_rates(rng, random_problem(rng, most=4))
    plan = time_schedule(problem, random_schedule(rng, problem))
    assert_bounds_hold(plan)
    assert_bounds_hold(plan, tight_areas(plan))


@settings(max_examples=20)
@given(generators)
def test_no_bound_exceeds_a_good_plan(rng):
    problem = with_any_rates(rng, random_problem(rng, most=8))
    plan = solve(problem, evaluations=5000, threads=1).plan
    assert_bounds_hold(plan)
    assert_bounds_hold(plan, tight_areas(plan))


@pytest.mark.parametrize("name", PLAN_NAMES)
def test_the_known_plans_are_above_the_bound_but_not_far(name):
    plan = known_plan(name)
    bound = quick_bound(PossibleWork(plan.problem))
    assert 0.7 * plan.objectives.score < bound < plan.objectives.score


def test_a_small_train_is_bounded_closely():
    assert quick_bound(PossibleWork(known_problem("small-10"))) > 0.975 * 696.4


def test_a_search_is_called_optimal_only_when_it_meets_its_bound():
    one = solve(Problem(ONE_CRANE, [Container("a", 9, 2, 20)]), evaluations=100).plan
    assert one.optimal
    assert one.lower_bound == pytest.approx(one.objectives.score)
    many = solve(known_problem("dalian-30"), evaluations=2000, threads=1).plan
    assert many.optimal is False
    assert many.lower_bound < many.objectives.score


def test_the_bound_knows_of_ready_times_and_order_rules():
    first = Container("a", 5, 1, 9, ready_s=5000)
    second = Container("b", 30, 1, 34, after=("a",))
    assert least_makespan_s(PossibleWork(Problem(DALIAN, [first, second]))) > 5000 + 4 * 60


def test_lifts_within_the_safety_gap_cannot_overlap():
    terminal = replace(DALIAN, cranes=Cranes(safety_gap_slots=4))
    boxes = [Container(str(slot), slot - 4, 1, slot) for slot in (20, 21, 22, 23)]
    assert least_makespan_s(PossibleWork(Problem(terminal, boxes))) >= 8 * 60


def test_fixed_areas_raise_the_bound():
    problem = known_problem("front-heavy-20")
    free, halves = (solve(problem, evaluations=500, areas=a).plan for a in ("dynamic", "halves"))
    assert halves.lower_bound > 1.1 * free.lower_bound


def test_the_bound_counts_the_price_of_imbalance():
    terminal = replace(DALIAN, trucks=Trucks(count=0), objective=Objective(balance_target=0.9))
    problem = Problem(terminal, [Container("a", 1, 1, 12)])
    plan = solve(problem, evaluations=100).plan
    rank, score = rank_by_the_book(plan)[1], plan.objectives.score
    assert (
        quick_bound(PossibleWork(with_goal(problem, balance_price=0)))
        <= score
        < plan.rank_bound
        <= rank
    )
    assert score - plan.lower_bound == pytest.approx(rank - plan.rank_bound)


def test_an_interrupted_bound_is_weaker_but_still_there():
    work, simplex = PossibleWork(known_problem("dalian-30")), Simplex()
    simplex.interrupt()
    full = quick_bound(work)
    assert 0.9 * full < quick_bound(work, simplex=simplex) < full


def test_a_longer_search_affords_a_stronger_bound():
    problem = known_problem("long-300")
    work = PossibleWork(
        replace(problem, containers=random.Random(0).sample(problem.containers, 70))
    )
    assert quick_bound(work, 1) < quick_bound(work, 30)


def test_a_bound_above_a_plan_is_logged_and_left_out(caplog):
    plan = known_plan("small-10.best")
    kept = bounded(plan, 800)
    assert (kept.lifts, kept.lower_bound, kept.optimal) == (plan.lifts, None, None)
    assert "above a valid plan" in caplog.text


@pytest.mark.parametrize("method", ["tlhha", "exact"])
def test_a_bound_that_fails_does_not_cost_the_plan(method, monkeypatch, caplog):
    def fail(*_):
        raise MemoryError("no room for the bound")

    monkeypatch.setattr(bounds, "priced_bound", fail)
    monkeypatch.setattr("rctsolver.exact.attempt.Formulation", fail)
    plan = solve(known_problem("small-10"), method=method, evaluations=2000, threads=1).plan
    assert check(plan) == [] and plan.lower_bound is None
    assert "no room for the bound" in caplog.text


def test_a_solve_needs_no_or_tools():
    code = (
        "import sys; sys.modules['ortools'] = None; from rctsolver import *; "
        "plan = solve(Problem(DALIAN, [Container('a', 1, 1, 12)]), evaluations=100).plan; "
        "sys.exit(len(check(plan)))"
    )
    assert subprocess.run([sys.executable, "-c", code], check=False).returncode == 0
