import subprocess
import sys
import threading
from dataclasses import replace

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from rctsolver import DALIAN, Container, InputError, Problem, TlhhaParameters, Trucks, check, solve
from rctsolver.search.areas import adjustments, halves, static, thirds
from rctsolver.search.train_shape import heat_for_long_moves
from rctsolver.timing.instance import build_instance
from tests.cases import known_plan, known_problem
from tests.dispatching import dispatcher_plan
from tests.ranks import assert_no_worse
from tests.strategies import problems

DALIAN_30 = known_problem("dalian-30")
SMALL_POPULATION = TlhhaParameters(population=20)


def quick(problem, **options):
    return solve(problem, **{"evaluations": 20_000, "threads": 1, **options}).plan


@settings(max_examples=120)
@given(problems(most=14), st.sampled_from(["tlhha", "cega", "ga"]), st.booleans())
def test_any_problem_gets_a_valid_plan_no_worse_than_the_rule(problem, method, refine):
    plan = quick(
        problem, evaluations=4000, method=method, refine=refine, parameters=SMALL_POPULATION
    )
    assert check(plan) == []
    assert_no_worse(plan, dispatcher_plan(problem))


@settings(max_examples=60)
@given(problems(), st.sampled_from(["thirds", "halves", "static"]))
def test_fixed_areas_give_a_valid_plan_or_name_what_cannot_move(problem, rule):
    try:
        plan = quick(problem, evaluations=2000, areas=rule, parameters=SMALL_POPULATION)
    except InputError as error:
        assert "within the crane areas" in str(error)
    else:
        assert plan.areas_fixed and check(plan) == []


def test_the_tlhha_alone_beats_the_papers_schedule():
    plan = quick(DALIAN_30, evaluations=600_000, refine=False)
    assert plan.balance_met and plan.objectives.score < 2700
    assert [stage.stage for stage in plan.stages] == ["rule", "tlhha"]


def test_refine_comes_near_the_best_known_and_says_what_each_stage_found():
    plan = quick(DALIAN_30, evaluations=400_000, threads=2)
    rule, tlhha, refine = plan.stages
    assert rule.rank > tlhha.rank >= refine.rank
    assert refine.objectives == plan.objectives == plan.history[-1].best
    assert plan.objectives.score < 1.02 * known_plan("dalian-30.best").objectives.score


@pytest.mark.parametrize("threads", [1, 3])
def test_a_seed_repeats(threads):
    one, again, other = (quick(DALIAN_30, seed=seed, threads=threads) for seed in (4, 4, 5))
    assert one.lifts == again.lifts != other.lifts


@pytest.mark.parametrize(
    "problem",
    [
        Problem(DALIAN, [Container("A", 20, 1, 20)]),
        replace(DALIAN_30, terminal=replace(DALIAN, trucks=Trucks(count=0))),
        replace(DALIAN_30, terminal=replace(DALIAN, trucks=Trucks(count=1))),
        Problem(DALIAN, [Container(str(n), 1, n, n) for n in range(1, 5)]),
    ],
    ids=["one container", "no trucks", "one truck", "all at one end"],
)
@pytest.mark.parametrize("refine", [False, True])
def test_awkward_trains_get_valid_plans(problem, refine):
    assert check(quick(problem, refine=refine)) == []


@pytest.mark.parametrize("budget", [{"evaluations": 1}, {"seconds": 1e-6}])
def test_the_least_budget_still_gives_a_plan(budget):
    assert check(solve(DALIAN_30, **budget).plan) == []


def test_stop_keeps_the_best_plan_and_leaves_no_thread():
    seen, before = [], threading.active_count()
    result = solve(DALIAN_30, seconds=3600, stop=lambda: len(seen) > 2, on_progress=seen.append)
    assert result.stopped and check(result.plan) == []
    assert result.plan.objectives == seen[-1].best
    assert threading.active_count() == before


def test_an_error_in_a_callback_ends_the_search():
    def fail(progress):
        if progress.stage != "rule":
            raise KeyError

    with pytest.raises(KeyError):
        solve(DALIAN_30, seconds=3600, on_progress=fail)


@pytest.mark.parametrize(
    "options",
    [
        {"seconds": 0},
        {"seconds": float("nan")},
        {"evaluations": 0},
        {"threads": 0},
        {"method": "x"},
        {"areas": "x"},
        {"areas": [(1, 50), (1, 45)]},
    ],
)
def test_bad_options_are_refused(options):
    with pytest.raises(InputError):
        solve(DALIAN_30, **options)


def test_bad_parameters_are_refused():
    with pytest.raises(InputError, match="cooling_rate"):
        TlhhaParameters(cooling_rate=1)


def test_the_area_rules():
    assert thirds(DALIAN_30) == ((1, 30), (16, 45))
    assert halves(DALIAN_30) == ((1, 23), (24, 45))
    (_, border), (after, _) = static(known_problem("front-heavy-20"))
    assert after == border + 1 < 20


def test_equation_56_and_the_three_strategies():
    # The idler crane is 300 below the mean of 1500; at 3000 / 45 a slot that is 4.5, so 4 slots.
    start = ((1, 30), (16, 45))
    assert adjustments(start, [1200, 1800]) == [
        ((1, 34), (16, 45)),
        ((1, 30), (20, 45)),
        ((1, 34), (20, 45)),
    ]
    assert adjustments(start, [1800, 1200]) == [
        ((1, 30), (12, 45)),
        ((1, 26), (16, 45)),
        ((1, 26), (12, 45)),
    ]


def test_importing_the_solver_loads_no_compiler():
    code = "import sys, rctsolver; sys.exit(any(m in sys.modules for m in ('numba', 'ortools')))"
    assert subprocess.run([sys.executable, "-c", code], check=False).returncode == 0


def test_only_long_moves_make_refine_start_hotter():
    far = Problem(known_problem("long-300").terminal, [Container("A", 1, 1, 250)])
    across_dalian = Problem(DALIAN, [Container("A", 1, 1, 45)])
    assert heat_for_long_moves(build_instance(across_dalian)) == 1
    assert heat_for_long_moves(build_instance(far)) > 10
