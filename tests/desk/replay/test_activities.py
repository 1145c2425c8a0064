from itertools import pairwise

import pytest
from hypothesis import given, settings

from rctdesk.replay import Machine, Replay
from rctdesk.replay.captions import container_details, describe
from rctsolver import Container
from rctsolver.motion.paths import slot_at
from tests.desk.replay_cases import broken_down, by_truck, direct, giving_way, plan_of
from tests.strategies import plans

GC1, GC2, TRUCK = Machine("crane", 1), Machine("crane", 2), Machine("truck", 1)


def story(plan, machine):
    replay = Replay(plan)
    return [(round(a.start_s), describe(replay, a)) for a in replay.activities(machine)]


@settings(max_examples=30)
@given(plans())
def test_activities_cover_the_replay_and_every_delay_has_its_cause(plan):
    replay = Replay(plan)
    for machine in replay.machines:
        activities = replay.activities(machine)
        assert (activities[0].start_s, activities[-1].end_s) == (0, replay.duration_s)
        assert all(a.end_s == b.start_s for a, b in pairwise(activities))
        made = [a.lift for a in activities if a.kind in ("pick", "drop")]
        assert made == [
            lift for lift in plan.lifts if getattr(lift, machine.kind) == machine.number
        ]
        for activity in activities:
            assert machine.name in describe(replay, activity)
            assert (activity.reason is not None) == (activity.kind in ("wait", "give_way"))
            if activity.reason:
                # The kernel leaves no slack, so nothing should be put down to "the plan".
                assert activity.reason.cause != "plan", activity
                assert activity.kind == "wait" or activity.reason.machine != machine
            if machine.kind == "crane" and activity.kind in ("wait", "parked"):
                path = plan.crane_paths[machine.number - 1]
                assert slot_at(path, activity.end_s) == pytest.approx(
                    slot_at(path, activity.start_s), abs=0.01
                )


def test_a_crane_gives_way_and_then_waits_for_the_other():
    assert story(giving_way(), GC2) == [
        (0, "GC2 gives way: GC1 must pick container A from bay 10, row 1"),
        (10, "GC2 waits 1 min 32 s for GC1 to drop container A at railcar 10"),
        (102, "GC2 travels to bay 9, row 1 for container B"),
        (122, "GC2 picks container B from bay 9, row 1"),
        (142, "GC2 carries container B to railcar 9"),
        (154, "GC2 drops container B at railcar 9"),
        (174, "GC2 has finished and returns home"),
        (184, "GC2 has no more work"),
    ]


def test_a_handover_by_truck():
    assert (39, "GC2 waits 1 min 1 s for truck 1 to arrive") in story(by_truck(), GC2)
    assert story(by_truck(), TRUCK) == [
        (0, "Truck 1 drives to GC2 for container A"),
        (100, "Truck 1 takes container A from GC2"),
        (120, "Truck 1 carries container A to GC1"),
        (170, "Truck 1 hands container A to GC1"),
        (190, "Truck 1 has finished and returns home"),
        (440, "Truck 1 has no more work"),
    ]
    assert story(by_truck(2), TRUCK)[-1] == (170, "Truck 1 waits for a crane to take its container")


@pytest.mark.parametrize(
    ("rule", "sentence"),
    [
        ({"ready_s": 64}, "GC2 waits 52 s: container B is not ready until 1:04"),
        ({"after": ("A",)}, "GC2 waits 52 s: container A must be delivered first"),
        ({}, "GC2 waits 52 s for its planned start"),
    ],
)
def test_a_crane_waits_for_its_container(rule, sentence):
    boxes = [Container("A", 5, 1, 5), Container("B", 10, 1, 10, **rule)]
    plan = plan_of(boxes, direct("A", 1, 12, 44) + direct("B", 2, 64, 96), [[(0, 5)], [(0, 10)]])
    assert (12, sentence) in story(plan, GC2)


def test_outages_and_a_diversion():
    assert story(broken_down(), GC1)[:3] == [
        (0, "GC1 travels to bay 5, row 1 for container A"),
        (4, "GC1 is out of service until 08:01:44"),
        (104, "GC1 travels to bay 5, row 1 for container A"),
    ]
    assert story(broken_down(), TRUCK)[:2] == [
        (0, "Truck 1 drives to a stop that is later re-planned"),
        (4, "Truck 1 is out of service"),
    ]


def test_a_containers_details_use_the_wall_clock():
    replay = Replay(broken_down())
    assert container_details(replay, replay.scene(130).boxes[0]) == [
        "Container A · 40 ft",
        "Load from bay 5, row 1 onto railcar 5",
        "Wagon 31 80 4950 123-4",
        "Moved by GC1, from 08:01:52 to 08:02:44",
        "On GC1",
    ]
