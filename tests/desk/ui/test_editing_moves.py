"""Hand edits and tables, for containers that make several moves."""

import pytest
from hypothesis import given, reject, settings
from PySide6.QtCore import Qt

from rctdesk.ui.plan.editing import hand_edits
from rctdesk.ui.plan.manifest.table import manifest_columns
from rctsolver import InputError, check
from rctsolver.model import DeadlockError, MoveKey
from rctsolver.model.modes import allowed_modes
from tests.desk.replay_cases import digging
from tests.moves import random_plan_of_moves
from tests.strategies import generators


def cranes_by_move(plan):
    return {key: (lifts[0].crane, lifts[-1].crane) for key, lifts in plan.lifts_by_move().items()}


def test_the_selected_one_of_two_moves_is_handed_over(qtbot, window):
    document, page = window.desk.document, window.plan.page
    document.open(digging(), "digging")
    [movers] = [each for each in manifest_columns(document.replay) if each.heading == "Moved by"]
    assert movers.value(document.problem.container("top")) == "GC1, GC1 › T1 › GC2"
    window.desk.solver_loader.start()
    qtbot.waitUntil(lambda: window.desk.solver_loader.ready, timeout=30_000)
    qtbot.keyClick(window, "l", Qt.KeyboardModifier.ControlModifier)
    lists = page.editors.lists
    lists.view.setCurrentIndex(lists.model.index(2, 0))
    assert page.selection.container == "top" and lists.view.currentIndex().row() == 2
    lists.fill_hand_menu()
    next(entry for entry in lists.hand_menu.actions() if entry.text() == "GC2 alone").trigger()
    assert list(cranes_by_move(document.plan).values()) == [(1, 1), (1, 1), (2, 2)]
    assert lists.machine.currentText() == "GC2"


def test_a_second_move_cannot_be_put_before_the_first():
    with pytest.raises(InputError, match="cannot move top until"):
        hand_edits.reordered(digging(), 1, 2, 0)


def test_a_first_move_is_handed_over_without_the_second():
    edited = hand_edits.handed(digging(), MoveKey("top"), 2, 2)
    assert list(cranes_by_move(edited).values()) == [(2, 2), (1, 1), (1, 2)]


@settings(max_examples=30)
@given(generators)
def test_any_hand_edit_keeps_every_move(rng):
    plan = random_plan_of_moves(rng, most=5)
    before = cranes_by_move(plan)
    assert cranes_by_move(hand_edits.retimed(plan, plan.problem)) == before
    move = rng.choice(plan.problem.moves)
    way = tuple(crane + 1 for crane in rng.choice(allowed_modes(plan.problem, move)))
    try:
        edited = hand_edits.handed(plan, move.key, *way)
    except DeadlockError:
        reject()
    assert check(edited) == [] and cranes_by_move(edited) == before | {move.key: way}
