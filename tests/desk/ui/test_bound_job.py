"""After a search, the window goes on raising the plan's bound."""

import threading

import pytest

from rctdesk.ui.plan.solving import solve_control
from rctsolver import read_plan, solve
from tests.cases import known_problem

PATIENCE_MS = 30_000


@pytest.fixture
def bound_delay():
    """Unlike the other tests, these keep the window's own."""


@pytest.fixture
def page(qtbot, window, monkeypatch):
    """A search of a long train has just ended."""
    brief = {"seconds": None, "evaluations": 3000, "threads": 1}
    monkeypatch.setattr(solve_control, "solve", lambda p, **given: solve(p, **given | brief))
    window.desk.document.open(known_problem("full-45"), "train")
    page = window.plan.page
    with qtbot.waitSignal(page.solver.ended, timeout=PATIENCE_MS):
        page.solver.start()
    return page


def wait_for_a_better_bound(qtbot, window):
    qtbot.waitSignal(window.desk.document.bound_raised, timeout=PATIENCE_MS).wait()


def bound_threads():
    return [thread for thread in threading.enumerate() if thread.name.startswith("bound")]


def test_the_percentage_falls_without_changing_the_document(qtbot, window, page, tmp_path):
    document, files = window.desk.document, window.plan.files
    first, note, steps = document.plan, page.figures.figures[4].note, document.history.count()
    assert files.save_to(tmp_path / "first.plan.json")
    qtbot.waitUntil(lambda: page.figures.figures[4].note != note, timeout=PATIENCE_MS)
    raised = document.plan.rank_bound
    assert raised > first.rank_bound and document.plan.lifts == first.lifts
    assert document.replay.plan is document.plan
    assert not document.modified and document.history.count() == steps

    document.undo()
    document.redo()
    assert files.save_to(tmp_path / "second.plan.json")
    assert read_plan(tmp_path / "second.plan.json").rank_bound == pytest.approx(raised)


@pytest.mark.parametrize("ending", ["undo", "solve", "replan", "close"])
def test_what_ends_it(qtbot, window, page, ending):
    wait_for_a_better_bound(qtbot, window)
    assert page.bound_job.running and bound_threads()
    {
        "undo": window.desk.document.undo,
        "solve": page.solver.start,
        "replan": page.replan.action.trigger,
        "close": window.close,
    }[ending]()
    assert not page.bound_job.running and not bound_threads()


def test_a_change_before_it_begins_ends_it_too(window, page):
    assert page.bound_job.running
    window.desk.document.undo()
    assert not page.bound_job.running


def test_a_failure_leaves_the_plan_as_it_is(qtbot, window, page, monkeypatch, caplog):
    def fail(*_):
        raise MemoryError("no room for the bound")

    monkeypatch.setattr("rctsolver.exact.bounds.priced_bound", fail)
    plan = window.desk.document.plan
    qtbot.waitUntil(lambda: not page.bound_job.running, timeout=PATIENCE_MS)
    assert window.desk.document.plan is plan
    assert "no room for the bound" in caplog.text
