"""Replaying containers that make several moves, to places off the slots' centres."""

from dataclasses import replace

import pytest
from hypothesis import given, settings

from rctdesk.replay import Machine, Replay
from rctdesk.replay.captions import container_details, describe, lift_place_name, slot_name
from rctsolver import DALIAN, Container, Problem
from rctsolver.model import Move, MoveKey, RailPlace, Schedule, Task, YardPlace
from rctsolver.timing.schedules import time_schedule
from tests.desk.replay.test_scene import MOMENT_S, assert_safe_and_smooth
from tests.desk.replay_cases import digging
from tests.moves import DIGGING, FURTHER, random_plan_of_moves
from tests.strategies import generators


def box_at(replay, name, time_s):
    return replay.scene(time_s).boxes[replay.problem.index_of[name]]


def captions(replay, crane, *kinds):
    activities = replay.activities(Machine("crane", crane))
    return [describe(replay, activity) for activity in activities if activity.kind in kinds]


def test_a_container_waits_where_it_was_set_aside_and_another_ends_between_slots():
    replay = Replay(digging())
    between_s = replay.lifts_of("under")[0].start_s
    tops = [box_at(replay, "top", time_s) for time_s in (0, between_s, replay.duration_s)]
    assert [(box.status, box.holder, box.position.slot, box.rest.level) for box in tops] == [
        ("waiting", "yard", 8, 1),
        ("waiting", "yard", 9.25, 0),
        ("done", "rail", 12, 0),
    ]
    assert tops[1].rest.shift == 0 and [box.move.number for box in tops] == [1, 2, 2]
    assert box_at(replay, "under", replay.duration_s).position.slot == 10.375
    assert replay.scene(between_s).done_count == 0
    assert_safe_and_smooth(replay)


def test_captions_name_the_places_of_each_move():
    replay = Replay(digging())
    assert captions(replay, 1, "pick", "drop") == [
        "GC1 picks container top from bay 4, row 1, tier 2",
        "GC1 drops container top at bay 5, row 1, tier 1",
        "GC1 picks container under from bay 4, row 1, tier 1",
        "GC1 drops container under at railcar 10",
        "GC1 picks container top from bay 5, row 1, tier 1",
        "GC1 drops container top at truck 1",
    ]
    details = container_details(replay, box_at(replay, "top", replay.plan.lifts[2].start_s))
    assert [line.partition(", from")[0] for line in details[1:]] == [
        "Move from bay 4, row 1, tier 2 to bay 5, row 1, tier 1",
        "Load from bay 5, row 1, tier 1 onto railcar 12",
        "Moved by GC1",
        "Moved by GC1 › T1 › GC2",
        "In the yard",
    ]


def test_a_wait_is_put_down_to_the_move_that_causes_it():
    tasks = (Task("top"), Task("under")), (Task("top", move_number=2),)
    ready = (*DIGGING.moves[:2], replace(DIGGING.moves[2], ready_s=900))
    for moves, words in (DIGGING.moves, "under"), (ready, "not ready until 15:00"):
        replay = Replay(time_schedule(replace(DIGGING, listed_moves=moves), Schedule(tasks)))
        assert words in captions(replay, 2, "wait")[-1]


def test_the_place_that_the_plan_chose_is_shown_and_not_the_first_allowed():
    plan = replace(digging(DIGGING.with_destination(MoveKey("top"), FURTHER)), problem=DIGGING)
    replay = Replay(plan)
    box = box_at(replay, "top", plan.lifts[2].start_s)
    assert box.position[:2] == DIGGING.site.spot(FURTHER) and box.move.origin == FURTHER
    assert_safe_and_smooth(replay)


def test_a_container_lands_on_what_stands_there_when_it_arrives():
    boxes = [Container("A", 1, 1, 5), Container("B", 2, 1, 6), Container("C", 3, 1, 7)]
    stack = YardPlace(3, 1)
    moves = [Move("C", stack, (RailPlace(1, 7),))]
    for box in boxes[:2]:
        moves += [Move(box.id, box.yard_place, (stack,)), Move(box.id, stack, (box.rail_place,), 2)]
    tasks = Task("A"), Task("A", move_number=2), Task("C"), Task("B"), Task("B", move_number=2)
    plan = time_schedule(Problem(DALIAN, boxes, listed_moves=tuple(moves)), Schedule((tasks, ())))
    assert [Replay(plan).stowage.destination(MoveKey(name)).level for name in "AB"] == [1, 0]


def test_a_slot_is_named_by_its_railcar_only_where_there_is_one():
    names = [slot_name(DIGGING, slot) for slot in (10.375, 45.2, 47)]
    assert names == ["railcar 10", "railcar 45", "slot 47"]


@settings(max_examples=40)
@given(generators)
def test_any_moves_are_replayed_from_place_to_place_without_a_jump(rng):
    plan = random_plan_of_moves(rng, most=6)
    replay, problem = Replay(plan), plan.problem
    assert_safe_and_smooth(replay)
    for lift in plan.lifts:
        middle_s = (lift.start_s + plan.end_s(lift)) / 2
        activity = replay.activity_at(Machine("crane", lift.crane), middle_s)
        assert describe(replay, activity).endswith(lift_place_name(plan, lift))
        box = box_at(replay, lift.container, middle_s + MOMENT_S)
        assert box.position[:2] == pytest.approx(tuple(plan.spot(lift)), abs=0.01)
        assert box.holder == ("crane" if lift.action == "pick" else lift.place)
        assert (box.status == "done") == (lift == replay.lifts_of(lift.container)[-1])
    assert replay.scene(replay.duration_s).done_count == len(problem.containers)
