import math
import random
from dataclasses import replace
from itertools import islice

import numpy as np
import pytest
from hypothesis import given, settings

from rctsolver import DALIAN, Container, Cranes, Problem, solve
from rctsolver.exact import bounds, branching
from rctsolver.exact.bounds import quick_bound, raise_bound, rising_bounds
from rctsolver.exact.flows import Flows
from rctsolver.exact.idle_trucks import charge_idle_trucks
from rctsolver.exact.linear import NO_SOLUTION, LinearProgram, Simplex
from rctsolver.exact.subtours import Subtours
from rctsolver.exact.work import PossibleWork
from rctsolver.generator import generate_train
from rctsolver.ranking import rank_of, with_bound
from rctsolver.timing.schedules import time_schedule
from tests.cases import known_plan, known_problem
from tests.moves import with_random_moves
from tests.ranks import rank_by_the_book
from tests.solver.exact.brute_force import best_plan
from tests.solver.exact.trains import ONE_CRANE, bound_with_its_modes, tight_areas, with_any_rates
from tests.strategies import generators, random_problem, random_schedule


def all_bounds(problem, areas=None, steps=None):
    return list(islice(rising_bounds(PossibleWork(problem, areas), Simplex(), math.inf), steps))


def assert_bounds_hold(plan):
    most = rank_by_the_book(plan)[1] * (1 + 1e-6) + 1e-6
    for areas in None, tight_areas(plan):
        found = all_bounds(plan.problem, areas, steps=60)
        assert found == sorted(found)
        assert found[-1] <= most
    assert bound_with_its_modes(plan) <= most


@settings(max_examples=25)
@given(generators)
def test_no_bound_exceeds_a_tangled_plan(rng):
    problem = with_any_rates(rng, random_problem(rng, most=4))
    assert_bounds_hold(time_schedule(problem, random_schedule(rng, problem)))


@settings(max_examples=15)
@given(generators)
def test_no_bound_exceeds_a_good_plan(rng):
    problem = with_any_rates(rng, random_problem(rng, most=6))
    assert_bounds_hold(solve(problem, evaluations=5000, threads=1).plan)


@settings(max_examples=15)
@given(generators)
def test_no_bound_exceeds_a_plan_with_fractional_slots_and_several_moves(rng):
    problem = with_random_moves(rng, with_any_rates(rng, random_problem(rng, most=4)))
    assert_bounds_hold(solve(problem, evaluations=3000, threads=1).plan)


@settings(max_examples=10)
@given(generators)
def test_no_bound_exceeds_the_best_plan(rng):
    problem = with_any_rates(rng, random_problem(rng, most=2, cranes=2))
    assert_bounds_hold(best_plan(problem))


def test_branching_proves_a_small_train():
    _, first, *_, last = all_bounds(known_problem("small-10"))
    assert first < 692
    assert last == pytest.approx(696.4, abs=0.1)


def test_the_papers_train_is_bounded_within_three_percent():
    bound = quick_bound(PossibleWork(known_problem("dalian-30")), 5)
    assert 1 < rank_of(known_plan("dalian-30.best")).value / bound < 1.03


def test_the_bound_repeats():
    problem = generate_train(DALIAN, 16, "scattered")
    assert quick_bound(PossibleWork(problem), 1.5) == quick_bound(PossibleWork(problem), 1.5)


def test_a_short_search_spares_less_work():
    work, short, long = PossibleWork(known_problem("full-45")), Simplex(), Simplex()
    assert quick_bound(work, 0.25, short) < quick_bound(work, 2, long)
    assert short.work_s < 0.1 < long.work_s < 0.5


def test_a_crane_cannot_do_tasks_that_it_only_passes_loaded():
    """Two carry the crane out and back; the others make a round of their own on the way."""
    ends = [(8, 30), (30, 8), (18, 19), (19, 18)]
    boxes = [Container(str(i), start - 4, 1, end) for i, (start, end) in enumerate(ends)]
    problem = Problem(ONE_CRANE, boxes)
    _, first, *_, last = all_bounds(problem)
    assert last == pytest.approx(rank_by_the_book(best_plan(problem))[1])
    assert first < 0.9 * last


def test_a_whole_tour_breaks_no_cut():
    work = PossibleWork(Problem(ONE_CRANE, [Container("a", 9, 2, 20)]))
    flows = Flows(work, LinearProgram(), trolley=True)
    values = np.array(Simplex().solve(flows.program).values)
    assert [Subtours(work, tour).entry_cuts(values) for tour in flows.tours] == [[]]


def test_a_truck_waits_while_a_crane_comes_from_afar(monkeypatch):
    """The truck is at slot 39 at once, but crane 2 must first come from slot 10."""
    terminal = replace(DALIAN, cranes=Cranes(homes=(1, 10)))
    problem = Problem(terminal, [Container("a", 35, 1, 1)])
    best = rank_by_the_book(best_plan(problem))[1]
    counted = all_bounds(problem)[-1]
    monkeypatch.setattr(branching, "charge_idle_trucks", lambda flows: None)
    assert all_bounds(problem)[-1] + 2 < counted <= best


def test_idle_trucks_cost_nothing_where_none_is_used():
    flows = Flows(PossibleWork(known_problem("small-10")), LinearProgram(), trolley=True)
    direct, simplex = dict.fromkeys(flows.splits.values(), (0, 0)), Simplex()
    before = simplex.solve(flows.program, direct).value
    charge_idle_trucks(flows)
    assert simplex.solve(flows.program, direct).value == pytest.approx(before)


def test_the_simplex_follows_new_rows_and_forgets_old_limits():
    program, simplex = LinearProgram(), Simplex()
    x = program.variable(1, 9)
    program.charge([(x, 1)], 2)
    assert simplex.solve(program, {x: (4, 9)}).value == 8
    assert simplex.solve(program).value == 2
    program.at_least([(x, 1)], [], 3)
    assert simplex.solve(program).value == 6
    assert simplex.solve(program, {x: (1, 2)}) is NO_SOLUTION


def test_a_branch_that_the_solver_gives_up_keeps_the_bound_it_had(monkeypatch):
    problem, solve_it = known_problem("dalian-30"), Simplex.solve
    monkeypatch.setattr(Simplex, "solve", lambda s, p, limits: None if limits else solve_it(s, p))
    *_, undivided, last = all_bounds(problem)
    assert last == undivided < 2310


def raised(plan, seconds=60, stop=lambda: False):
    heard = []
    raise_bound(plan, seconds, stop=stop, on_progress=heard.append)
    return heard


def test_raising_reports_only_better_bounds_until_it_has_a_proof():
    plan = solve(known_problem("small-10"), evaluations=100_000, threads=1).plan
    heard = raised(with_bound(plan, 691))
    assert heard[0] > 691 and heard == sorted(set(heard))
    assert with_bound(plan, heard[-1]).optimal


def test_raising_keeps_to_fixed_areas():
    problem = known_problem("front-heavy-20")
    problem = replace(problem, containers=random.Random(0).sample(problem.containers, 6))
    plan = with_bound(solve(problem, evaluations=2000, threads=1, areas="halves").plan, 1)
    assert raised(plan)[-1] > 1.05 * raised(replace(plan, areas_fixed=False))[-1]


@pytest.mark.parametrize("ending", [{"stop": lambda: True}, {"seconds": 0}])
def test_raising_ends_when_told(ending, monkeypatch):
    monkeypatch.setattr(bounds, "rising_bounds", lambda w, s, _: rising_bounds(w, s, math.inf))
    assert max(raised(known_plan("full-45.best"), **ending)) < 3190


def test_raising_never_reports_a_bound_above_the_plan(monkeypatch, caplog):
    monkeypatch.setattr(bounds, "rising_bounds", lambda *_: iter([600, 800, 650]))
    assert raised(with_bound(known_plan("small-10.best"), 1)) == [600]
    assert "above a valid plan" in caplog.text
