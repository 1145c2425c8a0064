from dataclasses import replace

import pytest
from hypothesis import given, settings

from rctsolver import DALIAN, Container, Cranes, InputError, Problem, Trucks, check, solve
from rctsolver.checker.measure import measure
from rctsolver.model import DeadlockError, LiftKey, Schedule, Task
from rctsolver.motion.paths import slot_at
from rctsolver.timing.schedules import schedule_of, sequences_of, time_schedule
from tests.cases import PLAN_NAMES, known_plan, known_problem
from tests.dispatching import dispatcher_plan
from tests.strategies import plans, problems

TABLE_3 = (
    "11> 20< 23> 24> 17 16 15 13 7 4 3 1 2 5 14 12< 10< 9< 8< 6",
    "19 20> 27 25 21 22 24< 29 28 30 23< 18 9> 12> 11< 10> 8> 26",
)
TABLE_3_TRUCKS = {"11": 1, "10": 1, "20": 2, "24": 2, "12": 2, "8": 2, "23": 3, "9": 3}


def schedule(*cranes, trucks=None):
    """`A>` puts A on a truck and `A<` takes it off."""

    def task(word):
        name, leg = word.rstrip("<>"), {">": "to_truck", "<": "from_truck"}.get(word[-1], "direct")
        return Task(name, leg, (trucks or {}).get(name) if leg == "to_truck" else None)

    return Schedule(tuple(tuple(map(task, words.split())) for words in cranes))


def test_table_3_gives_each_crane_the_papers_distance():
    plan = time_schedule(known_problem("dalian-30"), schedule(*TABLE_3, trucks=TABLE_3_TRUCKS))
    assert [1.5 * c.loaded_m + c.empty_m for c in measure(plan).cranes] == pytest.approx(
        [1683.5] * 2
    )
    assert plan.objectives.score == pytest.approx(3218.08, abs=0.01)


@pytest.mark.parametrize("name", PLAN_NAMES)
def test_the_kernel_times_the_known_plans_as_stated(name):
    known = known_plan(name)
    timed = time_schedule(known.problem, Schedule(sequences_of(known)))
    assert vars(timed.objectives) == pytest.approx(vars(known.objectives), abs=0.001)


@settings(max_examples=150)
@given(plans())
def test_kernel_and_checker_agree(plan):
    assert check(plan) == []
    assert vars(measure(plan).objectives) == pytest.approx(vars(plan.objectives), abs=1e-4)


@settings(max_examples=150)
@given(problems(most=25))
def test_the_dispatchers_rule_always_gives_a_valid_plan(problem):
    assert check(dispatcher_plan(problem)) == []


MEETING = Problem(DALIAN, [Container("A", 19, 1, 22), Container("B", 18, 1, 24)])


def test_right_of_way_decides_who_waits_and_is_recovered_from_the_plan():
    natural = time_schedule(MEETING, schedule("A", "B"))
    yielding = replace(
        schedule("A", "B"),
        right_of_way=((LiftKey("B", "pick", "yard"), LiftKey("A", "pick", "yard")),),
    )
    swapped = time_schedule(MEETING, yielding)
    assert (natural.lifts[0].container, swapped.lifts[0].container) == ("A", "B")
    assert schedule_of(natural).right_of_way == ()
    assert schedule_of(swapped) == yielding


def test_a_crane_with_room_sets_off_at_once_and_waits_at_the_gap():
    path = time_schedule(MEETING, schedule("A", "B")).crane_paths[1]
    assert slot_at(path, 10) < 38
    assert slot_at(path, 180) == pytest.approx(24)


def test_an_idle_crane_gives_way_no_further_than_it_must():
    plan = time_schedule(Problem(DALIAN, [Container("A", 35, 1, 42)]), schedule("A", ""))
    assert max(slot for _, slot in plan.crane_paths[1]) == 43
    assert measure(plan).cranes[1].empty_m == pytest.approx(10 * 13)


@pytest.mark.parametrize(
    ("cranes", "trucks", "causes"),
    [
        (("B< A>", "A< B>"), 3, ["not_on_truck", "not_on_truck"]),
        (("A> B>", "B< A<"), 1, ["no_free_truck", "not_on_truck"]),
    ],
)
def test_a_deadlock_says_who_waits_for_what(cranes, trucks, causes):
    problem = replace(MEETING, terminal=replace(DALIAN, trucks=Trucks(count=trucks)))
    with pytest.raises(DeadlockError) as error:
        time_schedule(problem, schedule(*cranes))
    assert [blocked.cause for blocked in error.value.blocked] == causes


def test_an_order_against_the_stack_is_a_deadlock():
    problem = Problem(DALIAN, [Container("A", 1, 1, 5, tier=1), Container("B", 1, 1, 6, tier=2)])
    with pytest.raises(DeadlockError, match="GC1 cannot move A until B"):
        time_schedule(problem, schedule("A B", ""))


@pytest.mark.parametrize(
    ("cranes", "cause"),
    [
        (("", "A"), "GC2 cannot reach slot 1"),
        (("A> A<", ""), "two different cranes"),
        (("A A", ""), "one direct move"),
        (("", ""), "one direct move"),
        (("A Z", ""), "Z is not in the manifest"),
        (("A",), "one sequence for each crane"),
    ],
)
def test_an_impossible_schedule_is_refused(cranes, cause):
    with pytest.raises(InputError, match=cause):
        time_schedule(Problem(DALIAN, [Container("A", 1, 1, 1)]), schedule(*cranes))


def test_a_partial_schedule_may_leave_a_container_on_a_truck():
    plan = time_schedule(MEETING, schedule("A>", ""), partial=True)
    assert [(lift.action, lift.place) for lift in plan.lifts] == [
        ("pick", "yard"),
        ("drop", "truck"),
    ]


def test_three_cranes_do_not_take_the_only_truck_out_of_turn():
    terminal = replace(DALIAN, cranes=Cranes(homes=(8, 23, 38)), trucks=Trucks(count=1))
    problem = Problem(terminal, [Container("A", 35, 1, 20), Container("B", 1, 1, 25)])
    plan = solve(problem, areas="halves", evaluations=2000, threads=1).plan
    assert check(plan) == []
