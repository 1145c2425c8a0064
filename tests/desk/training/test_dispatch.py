import random
from dataclasses import replace

import pytest

from rctdesk.training.debrief import debrief
from rctdesk.training.dispatch import CraneOrder, DispatchGame
from rctdesk.training.trains import TRAINS
from rctsolver import check, solve
from rctsolver.model import Task
from tests.ranks import rank_by_the_book, with_departure, with_goal

FIRST, TRUCK, BUSY, SURPRISE = TRAINS


def order(crane, container, leg="direct"):
    return CraneOrder(crane, Task(container, leg))


def game_after(train, *orders):
    game = DispatchGame(train.problem())
    for each in orders:
        assert game.give(order(*each), in_turn=True) is None
    return game


@pytest.mark.parametrize(
    ("given", "wrong", "kind", "words"),
    [
        ([], (1, "A"), "reach", "railcar 19"),
        ([], (2, "A"), "reach", "railcar 2"),
        ([], (1, "A", "from_truck"), "deadlock", "could wait for ever"),
        ([(2, "A", "to_truck")], (1, "B", "to_truck"), "deadlock", "until A is taken off"),
        ([(2, "A", "to_truck")], (2, "F", "to_truck"), "deadlock", "until A is taken off"),
        ([(2, "F", "to_truck")], (2, "F", "from_truck"), "taken", "Another crane"),
        ([(2, "A", "to_truck")], (1, "A"), "taken", "only be taken off"),
        ([(1, "B")], (2, "B"), "taken", "already"),
        ([(1, "C")], (2, "D"), "conflict", "safety gap"),
    ],
)
def test_a_bad_order_is_stopped_and_explained(given, wrong, kind, words):
    game = game_after(TRUCK, *given)
    replay = game.replay
    objection = game.give(order(*wrong))
    assert objection.kind == kind and words in objection.text
    assert (len(game.orders), game.replay, game.stopped) == (len(given), replay, 1)
    assert (game.give(order(*wrong), in_turn=True) is None) == (kind == "conflict")


def test_a_crane_without_orders_stays_where_it_is():
    game = game_after(FIRST, (1, "B"))
    left, right = game.replay.scene(game.replay.duration_s).cranes
    assert (left.position.slot, right.position.slot, game.next_crane()) == (10, 17, 2)


def test_undo_restores_the_plan():
    game = game_after(FIRST, (1, "A"))
    before = game.replay.plan
    game.give(order(2, "D"))
    assert game.undo() == order(2, "D") and game.replay.plan == before
    assert game.undo() and game.undo() is None


@pytest.mark.parametrize("train", TRAINS, ids=lambda train: train.key)
def test_following_the_hints_is_as_good_as_a_solve(train):
    game = DispatchGame(train.problem())
    while not game.finished:
        assert game.give(game.hint(game.next_crane()), in_turn=True) is None
    solved = solve(game.problem, evaluations=20_000, threads=1).plan
    assert game.replay.plan.objectives.score <= solved.objectives.score * 1.001
    told = debrief(game)
    assert (told.points, told.choices, game.hints) == (100, [], len(game.orders))


def test_the_debrief_names_the_order_that_cost_most():
    game = game_after(FIRST, (1, "A"), (2, "D"), (1, "B"), (1, "C"))
    told = debrief(game)
    [choice] = told.choices
    assert (choice.number, choice.better) == (4, None) and told.points < 100
    assert choice.loss.value == pytest.approx(
        told.own.objectives.score - told.best.objectives.score
    )
    assert choice.text.startswith("Order 4: GC1 carries C directly. That lost")


def play_by_hints(problem):
    game = DispatchGame(problem)
    while not game.finished:
        assert game.give(game.hint(game.next_crane()), in_turn=True) is None
    return game


def replayed(game, problem):
    again = DispatchGame(problem)
    for each in game.orders:
        assert again.give(each, in_turn=True) is None
    return again


def test_a_cheap_plan_that_misses_the_departure_loses_to_a_dear_one_on_time():
    thrifty = with_goal(SURPRISE.problem(2), currency="EUR")
    cheap = play_by_hints(thrifty)
    pressed = with_departure(thrifty, cheap.replay.plan.train_done_s - 20)
    on_time = play_by_hints(pressed)
    assert not on_time.replay.plan.late_s and debrief(on_time).points == 100
    assert on_time.replay.plan.objectives.score > cheap.replay.plan.objectives.score
    told = debrief(replayed(cheap, pressed))
    assert told.points == 50 and not told.best.late_s
    assert "made the train leave" in told.choices[0].text
    dear = replace(told.choices[0], loss=replace(told.choices[0].loss, late_s=0), cost=12)
    assert "12.0 EUR" in dear.text


def test_imbalance_costs_points_at_its_price():
    careless = play_by_hints(TRUCK.problem())
    told = debrief(
        replayed(careless, with_goal(TRUCK.problem(), balance_target=1, balance_price=9))
    )
    assert told.best.objectives.score > told.own.objectives.score
    assert told.points == int(100 * rank_by_the_book(told.best)[1] / rank_by_the_book(told.own)[1])
    assert told.points < 100 and told.choices


@pytest.mark.parametrize("seed", range(8))
def test_whatever_is_ordered_the_game_can_be_finished_with_a_valid_plan(seed):
    rng, game = random.Random(seed), DispatchGame(SURPRISE.problem(seed))
    names, legs = list(game.problem.index_of), ("direct", "to_truck", "from_truck")
    for _ in range(2000):
        wish = order(rng.choice(game.cranes), rng.choice(names), rng.choice(legs))
        if (objection := game.give(wish)) and objection.kind == "conflict":
            assert game.give(wish, in_turn=True) is None
        if game.finished:
            break
    assert check(game.replay.plan) == []
    told = debrief(game)
    assert 0 < told.points < 100 and told.choices and check(told.best) == []
