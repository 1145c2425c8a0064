"""Training on plans whose containers make several moves, to places off the slots' centres."""

from contextlib import suppress

import pytest
from hypothesis import given, settings

from rctdesk.replay import Replay
from rctdesk.training.dispatch import CraneOrder, DispatchGame
from rctdesk.training.drills import all_drills
from rctdesk.training.encounters import find_encounters
from rctdesk.training.explanations import explain
from rctdesk.training.ghosts import ignoring_the_rule
from rctdesk.training.unfinished import deadlocked
from rctdesk.training.what_if import swapped
from rctsolver import InputError, check
from rctsolver.model import DeadlockError, Schedule, Task
from rctsolver.timing.schedules import time_schedule
from tests.desk.replay_cases import digging
from tests.moves import DIGGING, random_plan_of_moves
from tests.strategies import generators


def test_drills_ask_about_each_move():
    prompts = " ".join(drill.question.prompt for drill in all_drills(Replay(digging())))
    assert "top goes from bay 4, row 1, tier 2 to bay 5, row 1, tier 1" in prompts
    assert "top goes from bay 5, row 1, tier 1 to railcar 12" in prompts
    assert "is to bring container top to railcar 12" in prompts


def test_the_game_goes_on_until_every_move_is_ordered():
    game = DispatchGame(DIGGING)
    assert game.give(CraneOrder(1, Task("top"))) is None
    assert game.replay.scene(1e9).cranes[0].position.slot == pytest.approx(9.25)
    assert game.status("top") == "waiting" and game.next_move("top").number == 2
    assert game.give(CraneOrder(1, Task("top"))).kind == "taken"
    assert game.give(CraneOrder(1, Task("under"))) is None and not game.finished
    assert game.hint(1).task.move_key == ("top", 2)
    assert game.give(CraneOrder(1, Task("top", "to_truck", move_number=2))) is None
    assert game.replay.scene(1e9).boxes[0].position.slot == 12
    assert game.give(CraneOrder(2, Task("top", "from_truck", move_number=2)), in_turn=True) is None
    assert game.finished and check(game.replay.plan) == []


def test_a_deadlock_at_a_second_move_leaves_the_first_made():
    schedule = Schedule(((Task("top"), Task("top", move_number=2), Task("under")), ()))
    with pytest.raises(DeadlockError) as error:
        time_schedule(DIGGING, schedule)
    scene = deadlocked(DIGGING, schedule, error.value.blocked, None).scene(1e9)
    assert scene.boxes[0].position.slot == scene.cranes[0].position.slot == 9.25


@settings(max_examples=25)
@given(generators)
def test_any_moves_are_explained_drilled_and_swapped(rng):
    plan = random_plan_of_moves(rng, most=5, cranes=2)
    replay = Replay(plan)
    encounters = find_encounters(replay)
    handovers = {each.lift for each in encounters if each.kind == "handover"}
    assert handovers == {lift for lift in plan.lifts if lift.truck and lift.action == "drop"}
    asked = {drill.lift.move_key for drill in all_drills(replay) if drill.hides_plan}
    assert asked == set(plan.problem.move_index)
    for encounter in encounters:
        assert all(explain(replay, encounter))
        with suppress(InputError):
            assert ignoring_the_rule(replay, encounter).crane == encounter.crane
        with suppress(InputError):
            assert all(swapped(plan, encounter).lifts_by_move().values())
