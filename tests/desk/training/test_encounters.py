import random
from contextlib import suppress

import pytest
from hypothesis import given, settings

from rctdesk.replay import Machine, Replay
from rctdesk.training.drills import all_drills, drill_round
from rctdesk.training.encounters import find_encounters
from rctdesk.training.explanations import explain, headline
from rctdesk.training.figures import differences
from rctdesk.training.ghosts import ignoring_the_rule
from rctdesk.training.what_if import swapped
from rctsolver import InputError, check
from rctsolver.model import LiftKey, MoveKey, Objectives
from rctsolver.model.modes import allowed_modes
from rctsolver.motion.cranes import crane_approaches
from rctsolver.motion.paths import slot_at
from rctsolver.timing.schedules import sequences_of
from tests.cases import known_plan
from tests.desk.replay_cases import by_truck, giving_way, twice_replanned
from tests.strategies import plans, random_plan


def only(replay, kind):
    [encounter] = [each for each in find_encounters(replay) if each.kind == kind]
    return encounter


def test_giving_way_is_found_with_its_cost():
    replay = Replay(giving_way())
    encounter = only(replay, "give_way")
    assert (encounter.start_s, encounter.end_s) == (0, 102)
    assert (encounter.lost_s, encounter.extra_m) == (110, 20)
    assert headline(encounter) == "GC2 gives way to GC1"
    told = explain(replay, encounter)
    assert told.right_of_way.startswith("GC1, because the plan says so")
    assert "at 0:12 against 0:50" in told.right_of_way
    assert "1 min 50 s later" in told.cost and "20 m, 8.0 CNY in cost and 0.5 kg" in told.cost


def test_a_handover_counts_the_waits_of_both_cranes():
    replay = Replay(by_truck())
    encounter = only(replay, "handover")
    assert (encounter.cranes, encounter.start_s, encounter.end_s) == ((2, 1), 100, 190)
    assert encounter.lost_s == pytest.approx((100 - 39) + (170 - 5))
    assert "straight there: 50 m in 50 s" in explain(replay, encounter).why


def test_nearness_agrees_with_the_paths_second_by_second():
    replay = Replay(known_plan("dalian-30.paper"))
    found, (left, right) = find_encounters(replay), replay.plan.crane_paths
    assert {"shared", "close_pass", "handover", "wait"} <= {each.kind for each in found}
    (_, high), (low, _) = replay.areas
    for time_s in range(int(replay.plan.objectives.makespan_s)):
        a, b = slot_at(left, time_s), slot_at(right, time_s)
        kinds = {each.kind for each in found if each.start_s <= time_s <= each.end_s}
        assert ("shared" in kinds) == (low - 0.5 <= a and b <= high + 0.5)
        assert "close_pass" not in kinds or b - a <= 2.001


def test_swapping_lets_the_other_crane_go_first():
    plan = giving_way()
    new = swapped(plan, only(Replay(plan), "give_way"))
    assert check(new) == []
    assert [(lift.container, lift.start_s) for lift in new.lifts[:2]] == [("B", 12), ("B", 44)]


def test_the_ghost_enters_the_gap_and_then_collides():
    replay = Replay(known_plan("dalian-30.paper"))
    ghost = ignoring_the_rule(replay, only(replay, "wait"))
    assert ghost.collides and ghost.start_s < ghost.breach_s < ghost.end_s
    ahead = replay.plan.crane_paths[1]
    for time_s, apart in (ghost.breach_s, 1), (ghost.end_s, 0.8):
        at = ghost.state(time_s).position.slot
        assert slot_at(ahead, time_s) - at == pytest.approx(apart, abs=0.01)


def test_a_replanned_plan_is_explained_but_not_swapped():
    replay = Replay(twice_replanned())
    assert "GC2 blocks the rail" in explain(replay, only(replay, "out")).right_of_way
    found = find_encounters(replay)
    assert all(all(explain(replay, each)) for each in found)
    with pytest.raises(InputError, match="re-planned"):
        swapped(replay.plan, next(each for each in found if each.is_conflict))
    assert len(drill_round(replay, 0)) == 8


def test_differences_add_up_as_shown():
    lines = differences(Objectives(1, 330.6, 10, 5, 0), Objectives(0.9, 396.4, 9, 5.01, 0), "EUR")
    assert lines[1].name == "Cost, EUR"
    assert [line[1:] for line in lines] == [
        ("5:31", "6:36", "+1:05", "danger"),
        ("10.0", "9.0", "−1.0", "good"),
        ("5.0 kg", "5.0 kg", "same", "muted"),
        ("100 %", "90 %", "−10 %", "danger"),
    ]


@settings(max_examples=25)
@given(plans())
def test_any_plan_is_explained_and_its_what_ifs_hold(plan):
    replay = Replay(plan)
    found = find_encounters(replay)
    assert all(all(explain(replay, each)) for each in found)
    conflicts = [each for each in found if each.is_conflict]
    for crane in range(1, len(plan.crane_paths) + 1):
        for doing in replay.activities(Machine("crane", crane)):
            if doing.reason and doing.reason.cause == "crane" and doing.duration_s >= 1:
                assert any(
                    e.crane == crane and e.start_s <= doing.start_s < e.end_s for e in conflicts
                )
    for encounter in conflicts[:3]:
        with suppress(InputError):
            new = swapped(plan, encounter)
            starts = {LiftKey.of(lift): lift.start_s for lift in new.lifts}
            assert starts[LiftKey.of(encounter.lift)] <= starts[LiftKey.of(encounter.other_lift)]
            moves = (
                [[(t.container, t.kind) for t in c] for c in sequences_of(p)] for p in (plan, new)
            )
            assert check(new) == [] and next(moves) == next(moves)
        with suppress(InputError):
            ghost = ignoring_the_rule(replay, encounter)
            apart = slot_at(plan.crane_paths[ghost.other - 1], ghost.end_s)
            apart -= ghost.state(ghost.end_s).position.slot
            assert abs(apart) < plan.problem.terminal.cranes.safety_gap_slots


def slot_of(plan, target):
    if isinstance(target, str):
        return plan.problem.end_slots(plan.problem.move(MoveKey(target)))[0]
    return target[0]


def test_drill_answers_agree_with_the_checker_and_the_solver():
    seen = set()
    for seed in range(25):
        plan = random_plan(random.Random(seed))
        replay, count = Replay(plan), len(plan.crane_paths)
        for drill in all_drills(replay):
            lift, answer = drill.lift, drill.question.options[drill.question.right]
            seen.add((drill.topic, drill.question.right))
            [approach] = [a for a in crane_approaches(plan, lift.crane) if a.lift == lift]
            late_s = lift.start_s - approach.earliest_s
            if drill.topic == "may_start":
                assert answer.startswith("Yes") == (late_s < 0.1)
            elif drill.topic == "who_waits":
                assert answer.startswith(f"GC{lift.crane}" if late_s > 0.1 else "Neither")
            elif drill.topic == "together":
                left, right = (slot_of(plan, target) for target in drill.targets)
                gap = plan.problem.terminal.cranes.safety_gap_slots
                assert answer.startswith("Yes") == (right - left >= gap)
                assert ("pass" in answer) == (right < left)
            elif drill.topic == "direct_or_split":
                modes = allowed_modes(plan.problem, plan.move_of(lift), replay.areas)
                direct = [first for first, last in modes if first == last]
                expected = direct[0] if len(direct) == 1 else count if direct else count + 1
                assert drill.question.right == expected
            else:
                origin, destination = plan.problem.end_slots(plan.move_of(lift))
                assert ("loop" in answer) == (origin < destination)
    assert {(topic, n) for topic, _ in seen for n in (0, 1)} <= seen
    assert {("may_start", 2), ("who_waits", 2), ("together", 2)} <= seen
    assert len({topic for topic, _ in seen}) == 5


def test_a_round_mixes_its_topics_and_follows_its_seed():
    replay = Replay(known_plan("dalian-30.paper"))
    drills = drill_round(replay, 1)
    assert len({drill.lift for drill in drills}) == 8
    assert len({drill.topic for drill in drills}) == 5
    assert drills == drill_round(replay, 1) != drill_round(replay, 2)
