import math
from contextlib import suppress
from dataclasses import replace
from itertools import pairwise

import pytest
from hypothesis import given, settings

from rctdesk.replay import Replay
from rctdesk.replay.site import Zone, zones
from rctsolver import Container, InputError, Problem, replan
from rctsolver.model import MoveKey
from tests.cases import PLAN_NAMES, known_plan
from tests.desk.replay_cases import (
    TERMINAL,
    broken_down,
    by_truck,
    direct,
    plan_of,
    twice_replanned,
)
from tests.solver.test_replan import QUICK, random_disruptions, saved_and_opened
from tests.strategies import generators, plans, random_plan

MOMENT_S = 1e-4


def turning_points(replay):
    """Every time at which something starts, ends or changes hands."""
    times = {a.start_s for machine in replay.machines for a in replay.activities(machine)}
    for lift in replay.plan.lifts:
        times.add((lift.start_s + replay.plan.end_s(lift)) / 2)
    return sorted(times | {replay.duration_s * step / 40 for step in range(41)})


def assert_safe_and_smooth(replay):
    gap = replay.terminal.cranes.safety_gap_slots
    for time_s in turning_points(replay):
        before, after = replay.scene(time_s - MOMENT_S), replay.scene(time_s + MOMENT_S)
        for left, right in pairwise(after.cranes):
            assert right.position.slot - left.position.slot >= gap - 0.002
        for old, new in zip(
            before.boxes + before.cranes + before.trucks,
            after.boxes + after.cranes + after.trucks,
            strict=True,
        ):
            assert math.dist(new.position, old.position) < 0.02, (time_s, new)


@settings(max_examples=30)
@given(plans(most=8))
def test_cranes_keep_the_gap_and_nothing_jumps(plan):
    assert_safe_and_smooth(Replay(plan))


@settings(max_examples=30)
@given(generators)
def test_nothing_jumps_in_a_plan_that_was_replanned_twice(rng):
    plan, at_s = random_plan(rng, most=6), 0.0
    for _ in range(2):
        at_s = max([at_s, *plan.replanned_at_s]) + rng.uniform(0, 0.5) * plan.objectives.makespan_s
        before = Replay(plan).scene(at_s)
        with suppress(InputError):  # an added container may not fit
            disruptions = random_disruptions(rng, plan, at_s)
            plan = saved_and_opened(replan(plan, at_s, disruptions, **QUICK).plan)
        replay = Replay(plan)
        assert_safe_and_smooth(replay)
        after = replay.scene(at_s)
        for old, new in zip(
            before.cranes + before.trucks, after.cranes + after.trucks, strict=True
        ):
            assert (new.position.slot, new.carrying) == (
                pytest.approx(old.position.slot, abs=0.01),
                old.carrying,
            )


def test_the_mixed_shift_is_safe_and_smooth_when_replanned_twice():
    assert_safe_and_smooth(Replay(twice_replanned()))


def test_the_papers_schedule_is_safe_and_smooth():
    assert_safe_and_smooth(Replay(known_plan("dalian-30.paper")))


def test_a_jump_would_be_noticed():
    plan = by_truck()
    early = (*plan.lifts[:2], replace(plan.lifts[2], start_s=125), plan.lifts[3])
    with pytest.raises(AssertionError):
        assert_safe_and_smooth(Replay(replace(plan, lifts=early)))


@settings(max_examples=20)
@given(plans())
def test_a_container_changes_hands_only_with_the_spreader_down_on_it(plan):
    replay = Replay(plan)
    for lift in plan.lifts:
        scene = replay.scene((lift.start_s + plan.end_s(lift)) / 2 + MOMENT_S)
        crane, box = (
            scene.cranes[lift.crane - 1],
            scene.boxes[plan.problem.index_of[lift.container]],
        )
        assert crane.hoist.raised == 0
        assert box.position[:2] == pytest.approx(tuple(plan.spot(lift)), abs=0.01)
        assert box.holder == ("crane" if lift.action == "pick" else lift.place)
        assert crane.carrying == (lift.container if lift.action == "pick" else None)


@pytest.mark.parametrize("name", [name for name in PLAN_NAMES if name != "before-breakdown"])
def test_the_train_fills_up_and_everyone_goes_home(name):
    replay = Replay(known_plan(name))
    first, last = replay.scene(0), replay.scene(1e9)
    assert {box.holder for box in first.boxes} == {"yard"}
    assert {(box.holder, box.status) for box in last.boxes} == {("rail", "done")}
    for start, end in zip(first.cranes + first.trucks, last.cranes + last.trucks, strict=True):
        assert math.dist(end.position, start.position) < 1e-6


def test_a_truck_goes_round_by_the_return_road():
    replay = Replay(by_truck())  # it leaves slot 5 at 190 s, for its home at slot 20
    truck = replay.scene(190 + 40 + 105).trucks[0]
    assert truck.heading == 1
    assert truck.position.y_m > TERMINAL.layout.row_y_m(3)
    assert replay.duration_s == 190 + 250


def test_the_trolley_pauses_while_its_crane_is_out():
    replay = Replay(broken_down())
    across = [replay.scene(time_s).cranes[0].position.y_m for time_s in (2, 4, 60, 104, 108, 112)]
    assert across == pytest.approx([2, 4, 4, 4, 8, 12])
    assert_safe_and_smooth(replay)


@pytest.mark.parametrize(
    ("lifts", "holder", "slot"),
    [(0, "yard", 10), (1, "crane", 10), (2, "truck", 5), (3, "crane", 5)],
)
def test_an_unfinished_plan_leaves_the_container_where_it_got_to(lifts, holder, slot):
    replay = Replay(by_truck(lifts))
    (box,) = replay.scene(replay.duration_s).boxes
    assert (box.holder, box.position.slot) == (holder, slot)
    assert_safe_and_smooth(replay)


def test_a_train_without_a_plan_stands_still_with_its_discharges_aboard():
    boxes = [Container("on", 3, 1, 4), Container("off", 6, 2, 4, "discharge")]
    replay = Replay.unplanned(Problem(TERMINAL, boxes))
    scene = replay.scene(50)
    assert (replay.duration_s, replay.areas) == (0, None)
    assert [box.holder for box in scene.boxes] == ["yard", "rail"]
    assert [crane.position.slot for crane in scene.cranes] == [5, 10]


def test_stacks_have_no_gaps_and_twenty_footers_stand_end_to_end():
    boxes = [
        Container("top", 5, 1, 1, tier=4),
        Container("left", 5, 1, 2, tier=2, size_ft=20),
        Container("right", 5, 1, 2, tier=2, size_ft=20),
    ]
    stowage = Replay.unplanned(Problem(TERMINAL, boxes)).stowage
    top, left, right = (stowage.origin(MoveKey(box.id)) for box in boxes)
    assert [rest.level for rest in (*stowage.other_cargo, left, right, top)] == [0, 1, 1, 2]
    assert left.shift < top.shift < right.shift
    assert (
        stowage.destination(MoveKey("left")).shift
        == -stowage.destination(MoveKey("right")).shift
        != 0
    )


def test_without_tiers_the_first_to_leave_is_on_top():
    boxes = [Container("first", 5, 1, 5), Container("second", 5, 1, 4)]
    lifts = direct("first", 1, 12, 44) + direct("second", 1, 76, 108)
    path = [(0, 5), (96, 5), (106, 4), (128, 4), (138, 5)]
    stowage = Replay(plan_of(boxes, lifts, [path, [(0, 10)]])).stowage
    assert [stowage.origin(MoveKey(box.id)).level for box in boxes] == [1, 0]


def test_zones_name_the_cranes_that_share_them():
    assert zones(((1, 10), (8, 20), (23, 30))) == [
        Zone(1, 7, (1,)),
        Zone(8, 10, (1, 2)),
        Zone(11, 20, (2,)),
        Zone(23, 30, (3,)),
    ]
