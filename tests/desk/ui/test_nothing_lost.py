"""Prompts, autosave, recovery and unexpected exceptions."""

import shutil
import subprocess
import sys

import pytest
from PySide6.QtCore import Qt, QTimer

from rctdesk.files.train_file import read_train
from rctdesk.ui.frame.unexpected_errors import ErrorReporter
from rctdesk.ui.look.dialogs import FailureDialog
from rctdesk.user_folders import user_folder
from tests.cases import CASES, DATA, known_plan

PLAN = CASES / "small-10.best.plan.json"
EDITING = """
import sys
from pathlib import Path
from PySide6.QtCore import QTimer
from rctdesk.ui.frame import application

app = application.application()

def edit():
    (window,) = (each for each in app.topLevelWidgets() if hasattr(each, "desk"))
    editors = window.plan.page.editors
    editors.show_table(editors.sheet)
    editors.sheet.model.setData(editors.sheet.model.index(1, 2), "by the gate")
    editors.show_setup()
    editors.setup.cranes.homes[1].setValue(3)

QTimer.singleShot(0, edit)
application.run(Path(sys.argv[1]))
"""


def copies():
    return sorted((user_folder() / "autosave").glob("[!.]*.train.json"))


def edited(window, path=PLAN, text="by the gate"):
    window.plan.files.open_path(path)
    document = window.desk.document
    sheet = document.work.sheet.with_cells({(1, 2): text})
    document.edit(document.work.with_sheet(sheet), "typing")
    return document


def test_work_survives_a_kill_during_editing(qtbot, open_window):
    window = open_window()
    with subprocess.Popen([sys.executable, "-c", EDITING, str(PLAN)]) as process:
        try:
            qtbot.waitUntil(lambda: bool(copies()), timeout=60_000)
            assert window.recovery.offer_recovery() is None  # its owner is still running
        finally:
            process.kill()
    (left,) = copies()
    window.recovery.offer_recovery().buttons["recover"].click()
    document = window.desk.document
    assert document.work.sheet.rows[1][2] == "by the gate" and document.problem is None
    assert document.work.settings["cranes.homes"] == (8, 3) and document.modified
    assert len(document.work.stale_plan.lifts) == len(known_plan("small-10.best").lifts)
    assert len(copies()) == 1 and not left.exists()


def test_two_windows_keep_their_own_copies(open_window):
    first, second = open_window(), open_window()
    for window, text in (first, "one"), (second, "two"):
        edited(window, text=text)
        window.recovery.autosave.now()
    assert len(copies()) == 2 and second.recovery.offer_recovery() is None
    first.close()  # as a signal would
    second.quit()
    third = open_window()
    third.recovery.offer_recovery().buttons["later"].click()
    assert [read_train(path)[0].sheet.rows[1][2] for path in copies()] == ["one"]
    third.recovery.offer_recovery().buttons["discard"].click()
    assert copies() == []


def test_corrections_in_the_preview_are_autosaved(qtbot, window):
    window.plan.files.open_path(DATA / "manifests" / "bad-rows.csv")
    rows = window.plan.files.importer.preview.table.rows
    rows.setData(rows.index(2, 2), "35")
    qtbot.waitUntil(lambda: bool(copies()))
    assert read_train(copies()[0])[0].sheet.rows[1][2] == "35"


def test_every_way_of_losing_work_asks_first(window, answers):
    document, files = edited(window), window.plan.files
    work, other = document.work, known_plan("dalian-30.paper")
    ways = [
        window.quit,
        files.new_train,
        window.plan.welcome.sample_buttons[0].click,
        lambda: files.open_path(PLAN),
        lambda: files.open_path(CASES / "dalian-30.paper.plan.json"),
        lambda: files.open_path(CASES / "dalian-30.csv"),
        lambda: window.desk.document.open(other, "a run"),
        lambda: window.desk.document.open(other.problem, "a train"),
    ]
    answers.to_give += ["cancel"] * len(ways)
    for way in ways:
        way()
    assert answers.asked == len(ways) and document.work is work and window.isVisible()
    document.edit(work.with_problem(other.problem), "change")
    document.undo()
    assert document.work is work


def test_unfinished_work_is_saved_beside_the_plan_and_reopens(
    window, answers, tmp_path, monkeypatch
):
    plan, train = tmp_path / "a.plan.json", tmp_path / "a.train.json"
    shutil.copy(PLAN, plan)
    document, files = edited(window, plan), window.plan.files
    window.recovery.autosave.now()
    targets = [tmp_path / "nowhere" / "a.train.json", train]
    monkeypatch.setattr(files, "choose_target", lambda *_: targets.pop(0))
    answers.to_give += ["save", "save"]
    files.new_train()
    assert document.path == plan and copies()  # the save failed, so nothing was given up
    files.new_train()
    assert plan.read_bytes() == PLAN.read_bytes() and copies() == [] and document.path is None
    files.open_path(train)
    assert document.work.sheet.rows[1][2] == "by the gate" and not document.modified


def test_saving_takes_in_the_cell_being_typed(qtbot, window, tmp_path, monkeypatch):
    monkeypatch.setattr(window.plan.files, "choose_target", lambda *_: tmp_path / "a.train.json")
    window.plan.files.new_train()
    qtbot.keyClick(window.focusWidget(), "x")
    qtbot.keyClick(window.focusWidget(), Qt.Key.Key_S, Qt.KeyboardModifier.ControlModifier)
    assert read_train(tmp_path / "a.train.json")[0].sheet.rows[0][0] == "x"
    assert window.plan.page.editors.sheet.view.hasFocus()


def test_a_failing_autosave_is_said(qtbot, window):
    (user_folder() / "autosave").write_text("a file in the folder's way")
    edited(window)
    qtbot.waitUntil(lambda: "Autosave is not working" in window.plan.notice.text)


def test_a_damaged_copy_is_reported_once_and_kept(window):
    (user_folder() / "autosave").mkdir()
    (user_folder() / "autosave" / "x.train.json").write_text('{"format": "rctdesk-tr')
    assert window.recovery.offer_recovery() is None
    assert "damaged" in window.findChild(FailureDialog).causes.toPlainText()
    assert copies() == [] and (user_folder() / "autosave" / "x.unread.json").exists()


@pytest.mark.qt_no_exception_capture
def test_an_unexpected_exception_is_logged_shown_and_survived(qtbot, window, request):
    reporter = ErrorReporter(window, window.recovery.autosave.now)
    request.addfinalizer(reporter.end)
    work = edited(window).work
    for _ in range(3):
        QTimer.singleShot(0, lambda: 1 / 0)
    qtbot.waitUntil(lambda: bool(window.findChildren(FailureDialog)))
    (dialog,) = window.findChildren(FailureDialog)
    assert dialog.causes.toPlainText().startswith("ZeroDivisionError")
    assert reporter.log_path.read_text().count("ZeroDivisionError") == 3
    assert window.desk.document.work is work and len(copies()) == 1
