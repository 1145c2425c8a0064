"""Re-plan from here, driven as an operator would."""

from dataclasses import replace
from functools import partial

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication

from rctdesk.replay import Machine, Replay
from rctdesk.ui.plan.replanning import dialog as dialog_module
from rctdesk.ui.plan.replanning.incidents import (
    AddedIncident,
    CancelledIncident,
    CraneIncident,
    LateIncident,
    TruckIncident,
)
from rctdesk.ui.plan.replanning.outcome import ReplanOutcome
from rctdesk.ui.plan.replanning.situation import Situation
from rctsolver import Train, check, replan
from tests.cases import known_plan
from tests.desk.replay_cases import twice_replanned

PATIENCE_MS = 30_000
AT_S = 600.0


@pytest.fixture
def page(window, monkeypatch):
    """On the Dalian train, which has two minutes to spare, ten minutes into its replay."""
    monkeypatch.setattr(dialog_module, "replan", partial(replan, evaluations=3000, threads=1))
    plan = known_plan("dalian-30.best")
    train = Train(start_time="08:00", departure_s=plan.objectives.makespan_s + 120)
    window.desk.document.open(replace(plan, problem=replace(plan.problem, train=train)), "train")
    window.plan.page.clock.seek(AT_S)
    return window.plan.page


def opened(page):
    page.replan.click()
    return page.replan.dialog


def search(qtbot, dialog):
    dialog.go.click()
    qtbot.waitUntil(lambda: not dialog.busy, timeout=PATIENCE_MS)
    return dialog.outcome


def test_several_things_go_wrong_and_the_new_plan_is_accepted(qtbot, window, page):
    document, old = window.desk.document, window.desk.document.plan
    page.selection.select(Machine("crane", 2))
    page.clock.play()
    dialog = opened(page)
    assert not page.clock.playing and dialog.heading.text() == "Re-plan from 08:10:00"
    dialog.report.add(CraneIncident).minutes.setValue(20)
    dialog.report.add(TruckIncident).for_good.setChecked(True)
    late, cancelled = dialog.report.add(LateIncident), dialog.report.add(CancelledIncident)
    late.minutes.setValue(15)
    added = dialog.report.add(AddedIncident)
    added.name.setText(" <b>X ")
    added.job.setCurrentText("Discharge")
    late_id, cancelled_id = late.subject, cancelled.subject

    outcome = search(qtbot, dialog)
    assert document.plan is old
    assert "later than the old one" in dialog.heading.text()
    assert "it could leave at" in dialog.outcome_page.warning.text()
    lines = {line.container: line.change for line in outcome.change_lines()}
    assert lines[cancelled_id] == "Cancelled" and lines["<b>X"].startswith("Added, to bay")
    _, before, carrying_on, after = outcome.comparison()
    assert before[2] == ("2 min to spare", "good") and after[2].tone == "danger"
    assert carrying_on[1].text > before[1].text
    for row in range(dialog.outcome_page.table.rowCount()):
        dialog.outcome_page.table.setCurrentCell(row, 0)
    dialog.grab()

    dialog.go.click()
    plan = document.plan
    assert check(plan) == [] and plan.replanned_at_s == (AT_S,) and document.modified
    assert page.clock.time_s == AT_S
    crane, truck = plan.outages
    assert (crane.number, crane.end_s - crane.start_s, truck.end_s) == (2, 1200, None)
    assert plan.problem.container(late_id).ready_s == AT_S + 900
    assert plan.problem.container("<b>X").position_chosen


def test_only_containers_that_are_not_yet_picked_are_offered(window, page):
    plan = window.desk.document.plan
    picked = {lift.container for lift in plan.lifts if lift.start_s < AT_S}
    page.selection.select(next(iter(picked)))
    line = opened(page).report.add(LateIncident)
    offered = {line.choice.itemText(index).split()[0] for index in range(line.choice.count())}
    assert picked and offered == plan.problem.index_of.keys() - picked
    page.replan.dialog.reject()

    page.clock.seek(1e9)
    adders = opened(page).report.adders
    assert not adders[LateIncident].isEnabled() and adders[AddedIncident].isEnabled()


def test_a_refusal_names_the_cause_and_the_form_can_be_put_right(qtbot, window, page):
    old, dialog = window.desk.document.plan, opened(page)
    added = dialog.report.add(AddedIncident)
    free = added.railcar.value()
    assert search(qtbot, dialog) is None and "needs an id" in dialog.notice.text
    added.name.setText("X")
    added.railcar.setValue(2)
    assert search(qtbot, dialog) is None and "railcar 2 is taken by 1" in dialog.notice.text
    added.railcar.setValue(free)
    added.row.setValue(2)
    late, cancelled = dialog.report.add(LateIncident), dialog.report.add(CancelledIncident)
    cancelled.offer(late.subject)
    assert search(qtbot, dialog) is None and "more than one line" in dialog.notice.text
    cancelled.remove_button.click()
    assert search(qtbot, dialog) and not dialog.notice.text

    dialog.back.click()
    assert dialog.outcome is None and dialog.report.incidents == [added, late]
    assert search(qtbot, dialog)
    dialog.cancel.click()
    assert window.desk.document.plan is old and not window.desk.document.modified
    assert page.replan.dialog is None and page.clock.time_s == AT_S


def test_the_keyboard_alone_will_do(qtbot, window, page):
    def press(*keys):
        for key in keys:
            qtbot.keyClick(QApplication.focusWidget(), key)

    qtbot.keyClick(page, Qt.Key.Key_R, Qt.KeyboardModifier.ControlModifier)
    dialog = page.replan.dialog
    dialog.activateWindow()
    qtbot.waitUntil(dialog.isActiveWindow)
    press(*[Qt.Key.Key_Tab] * 4, Qt.Key.Key_Space, Qt.Key.Key_Down, Qt.Key.Key_Tab, Qt.Key.Key_7)
    press(Qt.Key.Key_Return)
    qtbot.waitUntil(lambda: dialog.outcome is not None, timeout=PATIENCE_MS)
    press(Qt.Key.Key_Return)
    (outage,) = window.desk.document.plan.outages
    assert (outage.number, outage.end_s - outage.start_s) == (2, 7 * 60)


@pytest.mark.parametrize("ending", ["stop", "cancel", "another train"])
def test_a_long_search_can_be_ended(qtbot, window, page, monkeypatch, ending):
    monkeypatch.setattr(dialog_module, "replan", replan)
    old, dialog = window.desk.document.plan, opened(page)
    dialog.seconds.setCurrentIndex(dialog.seconds.count() - 1)
    with qtbot.waitSignal(dialog.job.progressed, timeout=PATIENCE_MS):
        dialog.go.click()
    if ending == "stop":
        assert (
            dialog.go.text() == "Stop"
            and search(qtbot, dialog).replay.plan.history[-1].seconds < 30
        )
    elif ending == "cancel":
        dialog.cancel.click()
    else:
        window.desk.document.open(old := known_plan("small-10.best"), "other")
    assert not dialog.job.running and window.desk.document.plan is old
    assert (page.replan.dialog is None) == (ending != "stop")


def test_there_must_be_a_plan(window, page):
    window.desk.document.open(known_plan("small-10.best").problem, "unsolved")
    assert not page.replan.isEnabled()


def test_a_replanned_plan_shows_everywhere_and_its_past_is_settled(qtbot, window, page):
    window.desk.document.open(twice_replanned(), "twice")
    for tab in range(page.charts.tabs.count()):
        page.charts.tabs.setCurrentIndex(tab)
        window.grab()
    qtbot.waitUntil(lambda: not page.search_view()._stale)
    assert [line[0] for line in page.search_view().details.stages.lines] == ["Old order", "Refine"]
    assert opened(page).heading.text() == "Re-plan from 08:50:00"


@pytest.mark.parametrize(
    ("change", "words"),
    [
        (None, "the old order no longer works"),
        ({}, "is the best that was found"),
        ({"makespan_s": 90}, "1 min 30 s sooner than just carrying on"),
        ({"makespan_s": -30, "cost": 99}, "30 s sooner, but cost more"),
        ({"makespan_s": -30, "score": -9}, "30 s sooner, but share the work less evenly"),
    ],
)
def test_carrying_on_is_told_truly(change, words):
    old = known_plan("small-10.best")
    new = replan(old, 300, evaluations=200, threads=1).plan
    stages = ()
    if change is not None:
        figures = {name: getattr(new.objectives, name) + more for name, more in change.items()}
        stages = (replace(new.stages[0], objectives=replace(new.objectives, **figures)),)
    outcome = ReplanOutcome(Situation(Replay(old), 300), Replay(replace(new, stages=stages)))
    assert words in outcome.against_carrying_on()
