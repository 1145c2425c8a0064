import random
from dataclasses import replace

import pytest
from hypothesis import given, settings

from rctsolver import DALIAN, Container, Cranes, Objective, Problem, Trucks, solve
from rctsolver.dispatcher import dispatcher_plan
from rctsolver.exact.bounds import Bounds, quick_bounds
from rctsolver.exact.flows import Flows
from rctsolver.exact.linear import Program, Simplex
from rctsolver.exact.makespan import least_makespan_s
from rctsolver.exact.prices import priced_bound
from rctsolver.exact.work import Work
from rctsolver.timing.schedules import time_schedule
from tests.cases import PLAN_NAMES, known_plan, known_problem
from tests.solver.exact.trains import tight_areas, with_any_rates
from tests.strategies import generators, random_problem, random_schedule

ONE_CRANE = replace(DALIAN, cranes=Cranes(homes=(8,)))


def assert_bounds_hold(plan, areas=None):
    work, most = Work(plan.problem, areas), plan.objectives.score * (1 + 1e-6) + 1e-9
    assert least_makespan_s(work) <= plan.objectives.makespan_s + 1e-6
    assert priced_bound(work) <= most
    for trolley in True, False:
        flows = Flows(work, Program(), trolley=trolley)
        if plan.balance_met:
            flows.require_balance()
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
    bound = quick_bounds(Work(plan.problem)).below(plan)
    assert 0.7 * plan.objectives.score < bound < plan.objectives.score


def test_a_small_train_is_bounded_closely():
    plan = known_plan("small-10.best")
    assert quick_bounds(Work(plan.problem)).below(plan) > 0.975 * plan.objectives.score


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
    assert least_makespan_s(Work(Problem(DALIAN, [first, second]))) > 5000 + 4 * 60


def test_lifts_within_the_safety_gap_cannot_overlap():
    terminal = replace(DALIAN, cranes=Cranes(safety_gap_slots=4))
    boxes = [Container(str(slot), slot - 4, 1, slot) for slot in (20, 21, 22, 23)]
    assert least_makespan_s(Work(Problem(terminal, boxes))) >= 8 * 60


def test_fixed_areas_raise_the_bound():
    problem = known_problem("front-heavy-20")
    free, halves = (solve(problem, evaluations=500, areas=a).plan for a in ("dynamic", "halves"))
    assert halves.lower_bound > 1.1 * free.lower_bound


def test_only_a_balanced_plan_is_held_to_the_balanced_bound():
    terminal = replace(DALIAN, trucks=Trucks(count=0), objective=Objective(balance_target=0.9))
    problem = Problem(terminal, [Container("a", 1, 1, 12)])
    bounds, plan = quick_bounds(Work(problem)), dispatcher_plan(problem)
    assert not plan.balance_met
    assert bounds.below(plan) == bounds.any_plan <= plan.objectives.score < bounds.balanced


def test_an_interrupted_bound_is_weaker_but_still_there():
    work, simplex = Work(known_problem("dalian-30")), Simplex()
    simplex.interrupt()
    full = quick_bounds(work).any_plan
    assert 0.9 * full < quick_bounds(work, simplex=simplex).any_plan < full


def test_a_longer_search_affords_a_stronger_bound():
    problem = known_problem("long-300")
    work = Work(replace(problem, containers=random.Random(0).sample(problem.containers, 70)))
    assert quick_bounds(work, 1).any_plan < quick_bounds(work, 30).any_plan


def test_a_bound_above_a_plan_is_a_bug_and_is_not_hidden():
    plan = known_plan("small-10.best")
    with pytest.raises(RuntimeError, match="above a valid plan"):
        Bounds(800, 800).stamped(plan)
