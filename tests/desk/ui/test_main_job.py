"""The window, driven as an operator would."""

import sys
from dataclasses import replace

import pytest
from PySide6.QtCore import Qt, QTimer
from PySide6.QtWidgets import QApplication, QFileDialog, QLineEdit, QPushButton

from rctdesk.ui.jobs import solver_loader
from rctdesk.ui.look.dialogs import FailureDialog
from rctdesk.ui.plan.solving import solve_control
from rctdesk.ui.plan.solving.solve_options import SolveOptions
from rctsolver import InputError, check
from rctsolver.files.plan_file import read_plan, write_plan
from rctsolver.ranking import with_bound
from tests.cases import CASES, DATA, known_plan
from tests.desk.replay_cases import broken_down

LEFT = Qt.MouseButton.LeftButton
PATIENCE_MS = 30_000
PAPER = CASES / "dalian-30.paper.plan.json"


def start_long_search(qtbot, window):
    solver = window.plan.page.solver
    solver.set_options(SolveOptions(seconds=600))
    with qtbot.waitSignal(
        solver.job.progressed,
        timeout=PATIENCE_MS,
        check_params_cb=lambda p: p.diversity is not None,
    ):
        qtbot.mouseClick(solver.button, LEFT)
    return solver


def failure(window):
    (dialog,) = (each for each in window.findChildren(FailureDialog) if each.isVisible())
    causes = dialog.causes.toPlainText()
    dialog.close()
    return causes


def figures(window):
    return {figure.name: figure for figure in window.plan.page.figures.figures}


def test_open_solve_stop_replay_save_and_reopen(qtbot, open_window, tmp_path, monkeypatch):
    window = open_window()
    page, document = window.plan.page, window.desk.document
    monkeypatch.setattr(
        QFileDialog, "getOpenFileName", lambda *_: (str(CASES / "dalian-30.csv"), "")
    )
    qtbot.mouseClick(window.plan.welcome.open_button, LEFT)
    assert page.isVisible() and page.manifest.model.rowCount() == 30
    assert document.plan is None and not document.modified

    solver = start_long_search(qtbot, window)
    assert solver.button.text() == "Stop" and page.charts.page is page.search_page
    qtbot.waitUntil(lambda: page.search_view().headline.score not in ("", "–"))
    with qtbot.waitSignal(solver.job.finished, timeout=PATIENCE_MS) as finished:
        qtbot.mouseClick(solver.button, LEFT)
    plan = document.plan
    assert finished.args[0].stopped and check(plan) == [] and document.modified
    assert figures(window)["Score"].value == f"{plan.objectives.score:,.1f}"

    qtbot.keyClick(window.focusWidget(), Qt.Key.Key_Space)
    qtbot.waitUntil(lambda: page.clock.time_s > 0)
    assert page.charts.page is page.time_distance
    qtbot.keyClick(window.focusWidget(), Qt.Key.Key_End)
    qtbot.waitUntil(lambda: not page.clock.playing)
    assert page.replay_panel.yard.frame().scene.done_count == 30
    assert page.replay_panel.captions.sentences[0] == "GC1 has no more work"

    def name_the_file():
        dialog = QApplication.activeModalWidget()
        dialog.findChild(QLineEdit).setText(str(tmp_path / "monday"))
        dialog.accept()

    QTimer.singleShot(0, name_the_file)
    qtbot.keyClick(window, Qt.Key.Key_S, Qt.KeyboardModifier.ControlModifier)
    assert document.path == tmp_path / "monday.plan.json" and not document.modified
    window.close()

    again = open_window()
    qtbot.mouseClick(again.plan.welcome.recent_buttons[0], LEFT)
    assert len(again.desk.document.plan.lifts) == len(plan.lifts)
    assert figures(again)["Finish time"] == figures(window)["Finish time"]
    search = again.plan.page.search_view()
    again.plan.page.charts.show_page(again.plan.page.search_page)
    again.plan.page.details_button.click()
    qtbot.waitUntil(lambda: not search._stale)
    assert search.headline.score == f"{plan.objectives.score:,.1f}"
    details = search.details
    assert all(plot.value not in ("", "–") for plot in details.plots if plot is not details.areas)
    assert [name for name, *_ in details.stages.lines] == ["Rule", "TLHHA"]


def test_every_sample_opens(qtbot, window):
    opened = []
    for tile in window.plan.welcome.sample_buttons:
        tile.click()
        document = window.desk.document
        opened.append((len(document.problem.containers), document.plan is not None))
    assert opened == [(30, False), (30, True), (96, False)]


def test_closing_while_solving_and_playing_ends_both(qtbot, window):
    window.plan.files.open_path(PAPER)
    solver = start_long_search(qtbot, window)
    window.plan.page.clock.play()
    assert window.close()
    assert not solver.busy and not window.plan.page.clock.playing


def test_opening_another_train_gives_up_the_search(qtbot, window):
    window.plan.files.open_path(CASES / "dalian-30.csv")
    solver = start_long_search(qtbot, window)
    window.plan.files.open_path(CASES / "small-10.csv")
    qtbot.wait(80)
    assert not solver.busy and window.desk.document.plan is None
    assert figures(window)["Score"].value == "–"


def test_bad_input_is_explained_and_changes_nothing(window, tmp_path):
    files, document = window.plan.files, window.desk.document
    files.open_path(PAPER)
    plan = document.plan
    (tmp_path / "cut.json").write_bytes(PAPER.read_bytes()[:500])
    (tmp_path / "lying.json").write_text(
        PAPER.read_text()
        .replace('"makespan_s": 36', '"makespan_s": 26')
        .replace('"makespan_s":36', '"makespan_s":26')
    )
    (tmp_path / "empty.csv").touch()
    for name, cause in (
        ("missing.csv", "no such file"),
        ("cut.json", "damaged"),
        ("lying.json", "breaks a rule"),
        ("empty.csv", "it is empty"),
        ("missing.toml", "no such file"),
    ):
        files.open_path(tmp_path / name)
        assert cause in failure(window)
    assert not files.save_to(tmp_path / "nowhere" / "plan.json")
    assert "folder does not exist" in failure(window)
    assert not files.save_to(tmp_path / "empty.csv")
    assert "must end in .json" in failure(window)
    assert document.plan is plan and document.path == PAPER
    assert len(window.desk.settings.recent_files) == 1


@pytest.mark.parametrize("error", [InputError("no room"), RuntimeError("no room")])
def test_a_failed_search_leaves_the_old_plan(qtbot, window, monkeypatch, error):
    def fail(*args, **options):
        raise error

    monkeypatch.setattr(solve_control, "solve", fail)
    window.plan.files.open_path(PAPER)
    with qtbot.waitSignal(window.plan.page.solver.ended, timeout=PATIENCE_MS):
        qtbot.keyClick(window, Qt.Key.Key_F5)
    assert "no room" in failure(window)
    assert figures(window)["Finish time"].value == "1:01:03"


def test_a_manifest_opens_on_the_chosen_terminal_and_reopens_on_it(window):
    files, document = window.plan.files, window.desk.document
    files.open_path(CASES / "three-cranes.toml")
    files.open_path(CASES / "mixed-two-tracks.csv")
    assert document.problem.terminal.cranes.count == 3
    files.use_terminal(None)
    assert "does not fit" in window.plan.notice.text
    files.open_path(DATA / "manifests" / "clean.csv")
    assert document.problem.terminal.cranes.count == 2
    files.open_recent(window.desk.settings.recent_files[1])
    assert document.problem.terminal.cranes.count == 3


def test_a_missed_target_and_a_missed_departure_are_said_plainly(window, tmp_path):
    plan = broken_down()
    window.desk.document.open(plan, "late")
    assert "due to leave at 08:02, but its last lift ends 44 s late." in window.plan.notice.text
    assert figures(window)["Departure margin"].value == "−44 s"

    plan = known_plan("small-10.best")
    terminal = plan.problem.terminal
    strict = replace(terminal, objective=replace(terminal.objective, balance_target=1.0))
    write_plan(replace(plan, problem=replace(plan.problem, terminal=strict)), tmp_path / "a.json")
    window.plan.files.open_path(tmp_path / "a.json")
    assert "balance target of 100 % was missed" in window.plan.notice.text
    assert figures(window)["Balance"].note == "misses the 100 % target"
    window.plan.notice.findChildren(QPushButton)[-1].click()
    assert window.plan.page.editors.setup.goals.isVisible()

    plan = read_plan(PAPER)
    window.desk.document.open(with_bound(plan, plan.objectives.score / 1.05), "bounded")
    assert figures(window)["Score"].note == "at most 5 % above the best possible"
    assert window.plan.notice.text == "" and "Departure margin" not in figures(window)
    window.desk.document.open(with_bound(plan, plan.objectives.score), "proved")
    assert "proved" in figures(window)["Score"].note


def test_a_first_start_compiles_in_a_child_and_says_so(qtbot, window, monkeypatch, tmp_path):
    go_on = tmp_path / "go on"
    waiting = f"import os, time\nwhile not os.path.exists({str(go_on)!r}): time.sleep(0.01)"
    monkeypatch.setattr(solver_loader.kernels, "is_compiled", lambda: False)
    monkeypatch.setattr(solver_loader, "prepare_command", lambda: [sys.executable, "-c", waiting])
    window.plan.files.open_path(CASES / "small-10.csv")
    solver = window.plan.page.solver
    solver.set_options(SolveOptions(seconds=0.1))
    solver.start()
    qtbot.waitUntil(lambda: "happens once" in window.plan.loading_notice.text)
    assert solver.busy and not solver.job.running
    with qtbot.waitSignal(solver.ended, timeout=PATIENCE_MS):
        go_on.touch()
    assert window.desk.document.plan and window.plan.loading_notice.text == ""


def test_closing_while_compiling_ends_the_child(qtbot, window, monkeypatch):
    monkeypatch.setattr(solver_loader.kernels, "is_compiled", lambda: False)
    endless = [sys.executable, "-c", "import time; time.sleep(3600)"]
    monkeypatch.setattr(solver_loader, "prepare_command", lambda: endless)
    window.desk.solver_loader.start()
    qtbot.waitUntil(lambda: window.desk.solver_loader.state == "compiling")
    assert window.close() and not window.desk.solver_loader.ready
