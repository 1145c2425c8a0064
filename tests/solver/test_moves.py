"""Work as moves between places: fractions of slots, several moves, several destinations."""

import random
from dataclasses import replace

import pytest
from hypothesis import given, settings

from rctsolver import (
    DALIAN,
    Container,
    CraneStopped,
    InputError,
    Layout,
    Problem,
    check,
    replan,
    solve,
)
from rctsolver.model import (
    Move,
    MoveKey,
    RailPlace,
    Schedule,
    Site,
    Spot,
    Task,
    Terminal,
    YardPlace,
)
from rctsolver.model.serial import plan_to_data
from rctsolver.timing.schedules import schedule_of, time_schedule
from tests.cases import known_problem
from tests.moves import ASIDE, DIGGING, FURTHER, with_random_moves
from tests.ranks import rank_by_the_book
from tests.strategies import generators, random_problem

IN_ORDER = Schedule(((Task("top"), Task("under"), Task("top", move_number=2)), ()))


def rules_broken(plan):
    return {violation.rule for violation in check(plan)}


def test_two_moves_of_one_container_and_a_fractional_slot_are_timed():
    plan = time_schedule(DIGGING, IN_ORDER)
    assert [plan.spot(lift).slot for lift in plan.lifts] == [8, 9.25, 8, 10.375, 9.25, 12]
    slot_s, across_s = 13 / 1.33, 1 / 1.42
    ways_s = [
        12.6 * across_s,
        1.25 * slot_s,
        1.25 * slot_s,
        2.375 * slot_s,
        1.125 * slot_s,
        2.75 * slot_s,
    ]
    assert plan.objectives.makespan_s == pytest.approx(6 * 60 + sum(ways_s))
    assert check(plan) == [] and schedule_of(plan) == IN_ORDER


def test_a_containers_moves_are_made_in_their_order():
    backwards = Schedule(((Task("top", move_number=2), Task("top"), Task("under")), ()))
    with pytest.raises(InputError, match="cannot move top until top"):
        time_schedule(DIGGING, backwards)


def test_the_checker_follows_a_container_from_place_to_place():
    plan = time_schedule(DIGGING, IN_ORDER)

    def with_places(places):
        lifts = (replace(lift, at=places.get(n, lift.at)) for n, lift in enumerate(plan.lifts))
        return replace(plan, lifts=tuple(lifts))

    assert rules_broken(with_places({3: RailPlace(1, 10)})) == {"move"}
    assert rules_broken(with_places({1: FURTHER})) == {"move"}  # picked where it was not dropped
    assert "stand_still" in rules_broken(with_places({1: FURTHER, 4: FURTHER}))
    assert rules_broken(replace(plan, lifts=plan.lifts[:4])) == {"move"}


def test_a_move_may_end_at_any_of_its_destinations_and_the_next_begins_there():
    elsewhere = time_schedule(DIGGING.with_destination(MoveKey("top"), FURTHER), IN_ORDER)
    assert [lift.at for lift in elsewhere.lifts].count(FURTHER) == 2
    assert check(replace(elsewhere, problem=DIGGING)) == []
    with pytest.raises(InputError, match="may not go"):
        DIGGING.with_destination(MoveKey("top"), YardPlace(1, 1))


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        ({"origin": FURTHER}, "does not begin where"),
        ({"number": 1}, "listed twice"),
        ({"destinations": ()}, "no destination"),
        ({"destinations": (RailPlace(1, 99),)}, "terminal has no"),
        ({"destinations": (RailPlace(1, 1, -0.25),)}, "no crane or truck"),
        ({"after": (MoveKey("nobody"),)}, "not listed"),
        ({"after": (MoveKey("top", 2),)}, "wait for each other"),
    ],
)
def test_moves_that_make_no_sense_are_refused(change, cause):
    last = Move("top", ASIDE, (RailPlace(1, 12),), number=2)
    with pytest.raises(InputError, match=cause):
        replace(DIGGING, listed_moves=(*DIGGING.moves[:2], replace(last, **change)))


def test_a_plan_that_its_file_could_not_hold_is_not_written():
    with pytest.raises(InputError, match="only the moves"):
        plan_to_data(time_schedule(DIGGING, IN_ORDER))


@settings(max_examples=60)
@given(generators)
def test_any_moves_are_solved_bounded_and_replanned(rng):
    problem = with_random_moves(rng, random_problem(rng, most=7))
    plan = solve(problem, evaluations=2000, threads=1).plan
    assert check(plan) == [] and plan.rank_bound is not None
    assert all(plan.lifts_by_move().values())
    at_s = rng.uniform(0, plan.objectives.makespan_s)
    new = replan(plan, at_s, [CraneStopped(1, 200)], evaluations=1000, threads=1).plan
    assert check(new) == []
    assert [x for x in new.lifts if x.start_s < at_s] == [x for x in plan.lifts if x.start_s < at_s]


@pytest.mark.parametrize("seed", range(6))
def test_the_exact_method_proves_plans_with_such_moves(seed):
    rng = random.Random(seed)
    problem = with_random_moves(rng, random_problem(rng, most=3, cranes=2)) if seed else DIGGING
    plan = solve(problem, method="exact", evaluations=20_000_000, threads=1).plan
    assert plan.optimal
    assert plan.rank_bound == pytest.approx(rank_by_the_book(plan)[1], rel=2e-4)


@pytest.mark.parametrize(
    ("owner", "name", "fault"),
    [
        (Site, "spot", lambda _, place: Spot(getattr(place, "railcar", 20), 0.0)),
        (Layout, "bay_slot", lambda _, bay: bay + 3),
        (Layout, "row_y_m", lambda *_: 0.0),
        (Terminal, "seconds_per_slot", property(lambda _: 5.0)),
        (Terminal, "loop_m", property(lambda _: 700.0)),
        (Problem, "lift_s", lambda *_: 30.0),
    ],
)
def test_the_checker_catches_a_fault_in_the_models_geometry(monkeypatch, owner, name, fault):
    boxes = [Container("far", 1, 5, 40), *known_problem("small-10").containers[:2]]
    split = (
        (Task("far", "to_truck"), *(Task(box.id) for box in boxes[1:])),
        (Task("far", "from_truck"),),
    )
    problem = Problem(DALIAN, boxes)
    time_schedule(problem, Schedule(split))
    monkeypatch.setattr(owner, name, fault)
    with pytest.raises(RuntimeError, match="invalid plan"):
        time_schedule(problem, Schedule(split))
