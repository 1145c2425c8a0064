"""Which plan is best: on time first, then by score and the price of any imbalance."""

import random
from dataclasses import replace

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from rctsolver import (
    DALIAN,
    Container,
    ContainerLate,
    CraneStopped,
    Problem,
    Train,
    check,
    replan,
    solve,
)
from rctsolver.generator import PATTERNS, generate_train
from rctsolver.ranking import rank_of
from tests.cases import known_plan, known_problem
from tests.dispatching import dispatcher_plan
from tests.ranks import assert_no_worse, rank_by_the_book, with_departure, with_goal
from tests.solver.exact.brute_force import best_plan
from tests.strategies import generators, random_plan, random_problem


def solved(problem, evaluations=60_000, **options):
    return solve(problem, evaluations=evaluations, threads=1, **options).plan


def with_trucks(problem, count):
    trucks = replace(problem.terminal.trucks, count=count)
    return replace(problem, terminal=replace(problem.terminal, trucks=trucks))


@settings(max_examples=60)
@given(generators)
def test_a_plans_rank_is_the_documented_one(rng):
    plan = random_plan(rng)
    problem = with_goal(plan.problem, balance_price=rng.choice([0, 0.9, 30]))
    plan = replace(plan, problem=with_departure(problem, rng.choice([None, 100, 1000])))
    rank = rank_of(plan)
    assert (rank.late_s, rank.value) == pytest.approx(rank_by_the_book(plan), abs=0.002)


@settings(max_examples=36)
@given(st.integers(2, 12), st.sampled_from(PATTERNS), st.integers(0, 999))
def test_a_short_train_ranks_no_worse_than_by_rule_or_with_no_balance_target(count, pattern, seed):
    problem = generate_train(DALIAN, count, pattern, seed=seed, discharges=seed % 3 * count // 4)
    plan = solved(problem, 150_000)
    assert_no_worse(plan, dispatcher_plan(problem))
    assert_no_worse(plan, replace(solved(with_goal(problem, balance_target=0)), problem=problem))
    assert plan.stages[-1].rank.value == pytest.approx(rank_by_the_book(plan)[1])


@pytest.mark.parametrize(("cranes", "count"), [(1, 4), (2, 2), (3, 2)])
@pytest.mark.parametrize("seed", range(8))
def test_the_smallest_trains_equal_brute_force(cranes, count, seed):
    rng = random.Random(seed)
    while len((problem := random_problem(rng, count, cranes)).containers) < count:
        pass
    problem = with_departure(with_goal(problem, balance_target=0.9), rng.choice([None, None, 400]))
    assert rank_by_the_book(solved(problem)) == pytest.approx(rank_by_the_book(best_plan(problem)))


def test_balance_is_not_bought_with_needless_travel_unless_its_price_is_high():
    problem = generate_train(DALIAN, 5, "lopsided", seed=5)
    plan = solved(problem)
    assert not plan.crane_lifts(2) and not plan.balance_met
    at_any_price = solved(with_goal(problem, balance_price=1000))
    assert at_any_price.balance_met
    assert at_any_price.objectives.score > 1.5 * plan.objectives.score


def test_small_10_gives_up_a_little_balance_for_a_lower_score():
    plan = solved(known_problem("small-10"), 200_000)
    assert rank_by_the_book(plan)[1] <= 696.45
    assert plan.objectives.score == pytest.approx(695.5, abs=0.05)


@pytest.mark.parametrize("seed", range(5))
def test_a_tight_departure_is_met(seed):
    problem = with_departure(known_problem("scattered-45"), 5400)
    assert known_plan("scattered-45.best").train_done_s > 5400
    assert solved(problem, 200_000, seed=seed).departure_margin_s >= 0


@pytest.mark.parametrize("method", ["tlhha", "cega", "ga"])
def test_the_papers_methods_plan_for_the_departure_too(method):
    problem = with_goal(known_problem("small-10"), makespan_weight=0.001, balance_target=0)
    problem = replace(problem, containers=known_problem("front-heavy-20").containers[:10])
    unhurried = solved(problem, method=method, refine=False)
    hurried = with_departure(problem, 0.9 * unhurried.train_done_s)
    assert solved(hurried, method=method, refine=False).departure_margin_s >= 0


@pytest.mark.parametrize("seed", range(5))
def test_a_breakdown_is_replanned_on_time(seed):
    happened = [CraneStopped(3, 2700), ContainerLate("CMAU5021401", 4865)]
    old = known_plan("before-breakdown")
    new = replan(old, 1505, happened, evaluations=50_000, threads=1, seed=seed).plan
    assert new.stages[0].rank.late_s > 0
    assert new.departure_margin_s >= 0


def test_work_in_the_yard_may_go_on_after_the_train_has_left():
    problem = Problem(DALIAN, [Container("off", 20, 5, 8, "discharge")], Train(departure_s=70))
    plan = solved(problem, 100)
    assert plan.objectives.makespan_s > 200
    assert plan.departure_margin_s == pytest.approx(10)


def test_a_late_plan_says_what_one_more_truck_would_do():
    no_truck = with_departure(with_trucks(known_problem("scattered-45"), 0), 6000)
    plan = solved(no_truck, 200_000)
    assert plan.late_s > 0 and check(plan) == []
    assert plan.extra_truck_done_s <= 6000
    assert solved(with_departure(no_truck, 20_000), 5000).extra_truck_done_s is None


def test_a_claim_to_be_best_does_not_outlive_its_departure():
    plan = solved(
        Problem(DALIAN, [Container("a", 4, 1, 8)], Train(departure_s=500)), method="exact"
    )
    assert plan.optimal and plan.for_train(Train(name="X", departure_s=400)).optimal
    assert plan.for_train(Train(departure_s=60)).optimal is False
    assert plan.for_train(Train(departure_s=900)).lower_bound is None


@pytest.mark.parametrize(
    ("name", "score", "finish_s"),
    [
        ("dalian-30", 3120, 3597),
        ("full-45", 4431, 5101),
        ("scattered-45", 6863, 7257),
        ("mixed-two-tracks", 5577, 5976),
    ],
)
def test_the_yardstick_is_as_good_as_a_dispatcher_with_common_sense(name, score, finish_s):
    objectives = dispatcher_plan(known_problem(name)).objectives
    assert objectives.score <= score and objectives.makespan_s <= finish_s
