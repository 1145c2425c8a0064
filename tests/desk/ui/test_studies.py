import shutil
from dataclasses import replace

import pytest
from PySide6.QtCore import QPoint, QRect, Qt
from PySide6.QtWidgets import QAbstractButton

from rctdesk.studies.kinds import KINDS
from rctdesk.studies.study import Effort
from rctdesk.studies.variations import with_trucks
from rctdesk.ui.look.dialogs import FailureDialog
from rctdesk.ui.studies.setup_panel import StudySetupPanel
from rctsolver import DALIAN
from rctsolver.files.plan_file import read_checked_plan
from rctsolver.generator import generate_train
from tests.cases import DATA, known_problem
from tests.ranks import with_departure, with_goal

LEFT, Key = Qt.MouseButton.LeftButton, Qt.Key
PATIENCE_MS = 60_000


@pytest.fixture(autouse=True)
def _counted_budget(monkeypatch):
    def effort(panel):
        return Effort(evaluations=1500, repeats=panel.repeats.value())

    monkeypatch.setattr(StudySetupPanel, "effort", property(effort))


def studies(window, problem=None, kind="trucks", values="", repeats=2):
    if problem:
        window.desk.document.open(problem, "Train <b>7")
    workspace = window.show_workspace("studies")
    workspace.setup.question(kind).click()
    workspace.setup.repeats.setValue(repeats)
    workspace.setup.values.setText(values)
    return workspace


def finish(qtbot, workspace):
    with qtbot.waitSignal(workspace.job.ended, timeout=PATIENCE_MS):
        qtbot.keyClick(workspace, Key.Key_F5)
    assert workspace.results.complete


def place_of(view, index):
    chart = view.shown[0]
    dot = chart.chart.dots[index]
    return chart.position(dot).toPoint(), dot.point.run


@pytest.mark.parametrize("kind", KINDS)
def test_each_study_runs_in_the_window(kind, window, qtbot):
    values = {"trucks": "0", "stop-position": "4", "areas": "99", "methods": "none"}.get(kind, "")
    workspace = studies(window, generate_train(DALIAN, 4), kind, values, repeats=1)
    finish(qtbot, workspace)
    page = workspace.page
    assert page.headline.text() == page.advice.headline
    assert page.table.item(0, 1).text() == "1/1"
    pictures = []
    for tab in range(page.tabs.count()):
        page.tabs.setCurrentIndex(tab)
        assert page.chart_view.charts[0].dots
        pictures.append(page.chart_view.grab().toImage())
    assert pictures[0] != pictures[1]
    assert window.width() == 1366 and window.height() == 740


def test_with_no_train_open_it_offers_the_dalian_train(window):
    assert len(studies(window).results.study.problem.containers) == 30


def test_a_stopped_study_resumes_even_in_another_window(open_window, qtbot):
    workspace = studies(window := open_window(), known_problem("small-10"), repeats=3)
    workspace.toggle()
    qtbot.waitUntil(lambda: bool(workspace.results.points), timeout=PATIENCE_MS)
    assert workspace.page.chart_view.charts[0].dots
    assert "left" in workspace.setup.status.text()
    with qtbot.waitSignal(workspace.job.ended, timeout=PATIENCE_MS):
        workspace.toggle()
    done = len(workspace.results.outcomes)
    assert 0 < done < 24
    window.close()
    again = studies(open_window(), known_problem("small-10"), repeats=3)
    assert (len(again.results.outcomes), again.setup.run_button.text()) == (done, "Resume")
    again.toggle()  # and closing the window now must leave no thread behind
    qtbot.waitUntil(lambda: again.job.forecast is not None, timeout=PATIENCE_MS)


def test_the_advice_is_applied_with_its_plan_and_the_study_stays(window, qtbot):
    train, _ = with_trucks(known_problem("dalian-30"), 0)
    workspace = studies(window, train, values="2", repeats=3)
    finish(qtbot, workspace)
    assert workspace.page.apply_button.text() == "Use 2 trucks"
    workspace.page.apply_button.click()
    document = window.desk.document
    assert document.plan.problem.terminal.trucks.count == 2
    assert window.plan.isVisible()
    window.show_workspace("studies")
    assert workspace.results.complete
    assert workspace.page.apply_button.isHidden()
    document.undo()
    assert document.problem == train
    assert workspace.page.apply_button.isVisible()


def test_advice_may_give_a_plan_that_was_found_with_more_trucks(window, qtbot):
    workspace = studies(window, known_problem("small-10"), values="2")
    finish(qtbot, workspace)
    two, three = workspace.results.rows
    workspace.page.advice = replace(workspace.page.advice, choice=two, point=three.best)
    workspace.apply_advice()
    plan = window.desk.document.plan
    assert plan.problem == two.setting.problem
    assert plan.objectives == workspace.store.plan(three.best.run).objectives


def test_runs_are_replayed_and_compared_by_mouse_and_by_keyboard(window, qtbot, tmp_path):
    workspace = studies(window, known_problem("small-10"), "stop-position", "9")
    finish(qtbot, workspace)
    view, comparison = workspace.page.chart_view, workspace.comparison

    def shown():
        return [side.point.run for side in comparison.sides if side.isVisible()]

    (here, first), (there, last) = place_of(view, 0), place_of(view, -1)
    around = QRect(there - QPoint(14, 14), there + QPoint(14, 14))
    plain = view.grab(around).toImage()
    qtbot.mouseMove(window.windowHandle(), view.mapTo(window, there))
    assert view.pointed.run == last and view.grab(around).toImage() != plain
    qtbot.mouseClick(view, LEFT, pos=there)
    assert shown() == [last]
    assert comparison.clock.playing
    qtbot.keyClick(comparison, Key.Key_Escape)
    assert not comparison.clock.playing
    for place in here, there:
        qtbot.mouseClick(view, LEFT, Qt.KeyboardModifier.ShiftModifier, place)
    assert shown() == [first, last]
    replays = [side.replay for side in comparison.sides]
    assert [replay.terminal.layout.stop_position for replay in replays] == [5, 9]
    assert comparison.clock.duration_s == max(replay.duration_s for replay in replays)
    qtbot.keyClick(comparison, Key.Key_Escape)
    view.setFocus()
    for key in Key.Key_End, Key.Key_Return:
        qtbot.keyClick(view, key)
    assert shown() == [last]
    comparison.sides[0].open_button.click()
    assert window.desk.document.plan == workspace.store.plan(last)
    window.show_workspace("studies")
    assert workspace.results.complete

    exported = [workspace.export(tmp_path) for _ in range(2)]
    assert [folder.name for folder in exported] == ["stop-position-study", "stop-position-study-2"]
    assert len([read_checked_plan(path) for path in exported[0].glob("plans/*")]) == 4
    assert (exported[0] / "results.csv").exists() and (exported[0] / "score.png").exists()

    workspace.store.plan_path(first).unlink()
    workspace.show_runs([first])
    assert "no such file" in window.findChild(FailureDialog).causes.toPlainText()


def test_a_complete_study_gains_repeats_and_is_discarded_only_when_asked(window, qtbot):
    workspace = studies(window, generate_train(DALIAN, 4), values="3", repeats=1)
    finish(qtbot, workspace)
    finish(qtbot, workspace)
    assert len(workspace.results.outcomes) == 3
    for answer, left in ("keep", 3), ("discard", 0):
        workspace.ask_to_discard().buttons[answer].click()
        assert len(workspace.results.outcomes) == left


def test_a_running_study_keeps_its_train(window, qtbot):
    workspace = studies(window, known_problem("small-10"), values="3")
    with qtbot.waitSignal(workspace.job.ended, timeout=PATIENCE_MS):
        workspace.toggle()
        window.desk.document.open(known_problem("dalian-30"), "Another")
        window.show_workspace("plan")
    window.show_workspace("studies")
    assert workspace.results.complete
    assert "Train <b>7" in workspace.notice.text
    workspace.setup.question("areas").click()
    assert len(workspace.results.study.problem.containers) == 30


def test_bad_values_start_nothing(window):
    workspace = studies(window, values="a few")
    workspace.toggle()
    assert not workspace.job.running
    assert "a few" in workspace.setup.complaint.text()


def test_a_made_up_train_becomes_the_one_studied(window):
    workspace = studies(window)
    dialog = workspace.make_up_train()
    dialog.loads.setValue(0)
    assert not dialog.use.isEnabled()
    dialog.loads.setValue(12)
    dialog.discharges.setValue(3)
    dialog.seed.setValue(4)
    dialog.use.click()
    assert workspace.isVisible()
    assert workspace.results.study.problem == generate_train(DALIAN, 15, seed=4, discharges=3)


def test_runs_of_the_first_release_are_named_and_offered_again(window, qtbot, monkeypatch):
    effort = Effort(evaluations=500, repeats=1)
    monkeypatch.setattr(StudySetupPanel, "effort", property(lambda panel: effort))
    workspace = studies(window, known_problem("small-10"), values="3")
    shutil.copytree(DATA / "formats" / "study-1", workspace.store.folder)
    workspace.setup.commit()
    workspace.setup.changed.emit()
    notice = workspace.old_runs_notice
    assert "made 1 of these 1 runs" in notice.text
    qtbot.wait(1)
    offers = [each for each in notice.findChildren(QAbstractButton) if each.isVisibleTo(notice)]
    with qtbot.waitSignal(workspace.job.ended, timeout=PATIENCE_MS):
        next(each for each in offers if each.text() == "Run those again").click()
    assert workspace.results.complete and not notice.text


def test_no_note_is_cut(window, qtbot):
    train = with_departure(with_goal(known_problem("small-10"), balance_target=1), 600)
    workspace = studies(window, train, values="7")
    finish(qtbot, workspace)
    table = workspace.page.table
    last = table.columnCount() - 1
    note = table.item(1, last)
    assert "Its best plan uses" in note.text()
    assert table.fontMetrics().horizontalAdvance(note.text()) < table.columnWidth(last)
    assert "Misses the departure." in table.item(1, 3).toolTip()
    one_line = table.rowHeight(1)
    note.setText("The site is shorter, so the cranes start elsewhere. " * 3)
    table.setColumnWidth(0, table.columnWidth(0) + 1)
    qtbot.waitUntil(lambda: table.rowHeight(1) > one_line)


def test_the_heading_follows_the_name_of_the_same_train(window, tmp_path):
    workspace = studies(window, train := known_problem("small-10"))
    window.desk.document.open(train, "Another name")
    assert workspace.page.subject.text() == "Another name"
    window.desk.document.mark_saved(tmp_path / "saved.train.json")
    assert workspace.page.subject.text() == "saved.train.json"
