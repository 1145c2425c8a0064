"""Two windows, perhaps on two computers, on one file or one user folder."""

import os
import shutil
import subprocess
import sys
import time
from dataclasses import replace
from pathlib import Path

import pytest
from PySide6.QtCore import QSysInfo

from rctdesk.files.manifest import MappingMemory
from rctdesk.files.profiles import save_profile
from rctdesk.files.terminal_file import read_terminal
from rctdesk.files.train_file import write_train
from rctdesk.files.work import TrainWork
from rctdesk.training.records import Records
from rctdesk.ui.look import saving
from rctdesk.ui.state.settings import Settings
from rctdesk.user_folders import user_folder
from rctsolver import DALIAN
from rctsolver.files.plan_file import read_plan
from tests.cases import CASES, known_plan

ONE_TRUCK = replace(DALIAN, trucks=replace(DALIAN.trucks, count=1))
WRITER = """
import sys
from pathlib import Path
from rctdesk.files.manifest import MappingMemory
from rctdesk.training.records import ExerciseResult, Records
from rctdesk.ui.state.settings import Settings

records, settings, memory = Records(), Settings(), MappingMemory()
print(flush=True)
input()
names = [f"{sys.argv[1]}{number}" for number in range(40)]
for name in names:
    records.add("A", ExerciseResult("drill", name, "", 1, 1, ""))
for name in names:
    settings.set(name, 1)
for name in names:
    memory.remember((name,), {"1": "bay"})
"""


@pytest.fixture
def replies(monkeypatch):
    """To the question on a changed file. One that is not expected fails the test."""
    to_give = []
    monkeypatch.setattr(saving, "ask", lambda *_: to_give.pop(0))
    return to_give


def save_as_train(window, name):
    document = window.desk.document
    document.edit(document.work.with_train(replace(document.work.train, name=name)), "name")
    return window.plan.files.save()


def test_a_save_over_another_window_s_asks(open_window, replies, tmp_path, monkeypatch):
    path = Path(shutil.copy(CASES / "small-10.best.plan.json", tmp_path / "x.plan.json"))
    first, second = open_window(), open_window()
    for window in first, second:
        window.plan.files.open_path(path)
    os.utime(path, (1, 1))  # touched, but the same
    assert save_as_train(first, "one") and save_as_train(first, "uno")
    replies.append("cancel")
    assert not save_as_train(second, "two") and second.desk.document.modified
    assert read_plan(path).problem.train.name == "uno"
    replies.append("overwrite")
    assert second.plan.files.save() and save_as_train(second, "due")
    replies.append("rename")
    monkeypatch.setattr(first.plan.files, "choose_target", lambda *_: tmp_path / "y.plan.json")
    assert save_as_train(first, "eins") and not replies
    names = [read_plan(each).problem.train.name for each in sorted(tmp_path.iterdir())]
    assert names == ["due", "eins"]


def profile_dialog(window):
    editors = window.plan.page.editors
    editors.show_setup()
    return editors.setup.profiles.save()


def test_a_profile_that_changed_since_it_was_read_is_not_replaced_unasked(window, replies):
    path = save_profile("North", DALIAN)
    window.plan.files.use_terminal(path)
    window.plan.files.new_train()
    save_profile("North", ONE_TRUCK)
    dialog = profile_dialog(window)
    replies.extend(["rename", "overwrite"])
    dialog.accept()
    assert dialog.isVisible() and read_terminal(path) == ONE_TRUCK
    dialog.accept()
    assert read_terminal(path) == DALIAN and not replies
    profile_dialog(window).accept()  # its own save is no news


def test_a_profile_name_taken_while_it_was_typed_is_said(window):
    window.plan.files.new_train()
    dialog = profile_dialog(window)
    dialog.name.setText("North")
    path = save_profile("North", ONE_TRUCK)
    dialog.accept()
    assert read_terminal(path) == ONE_TRUCK and "will be replaced" in dialog.note.text()


def test_settings_of_both_windows_are_kept_but_each_works_with_its_own(tmp_path):
    first, second = Settings(), Settings()
    first.set("terminal", "north.toml")
    first.add_recent_file(tmp_path / "a")
    second.add_recent_file(tmp_path / "b")
    second.set("theme", "dark")
    first.save()
    later = Settings()
    assert (later.get("terminal", str), later.get("theme", str)) == ("north.toml", "dark")
    assert [Path(recent.path).name for recent in later.recent_files] == ["b", "a"]
    assert second.get("terminal", str) is None


def test_processes_that_write_at_the_same_moment_lose_nothing():
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
    writers = [subprocess.Popen([sys.executable, "-c", WRITER, name], **pipes) for name in "ab"]
    for writer in writers:
        writer.stdout.readline()
    for writer in writers:
        writer.stdin.write(b"\n")
        writer.stdin.flush()
    for writer in writers:
        writer.communicate()
    names = {f"{name}{number}" for name in "ab" for number in range(40)}
    assert {result.subject for result in Records().of("A").results} == names
    assert all(Settings().get(name, int) and MappingMemory().recall((name,)) for name in names)


def left_by(computer, silent_s):
    path = user_folder() / "autosave" / "0123.train.json"
    path.parent.mkdir()
    write_train(TrainWork.of(known_plan("small-10.best")), "x.plan.json", path)
    lock = path.with_suffix(".lock")
    lock.write_text(f"4242\nrctdesk\n{computer}\n{'a' * 32}\nits-boot\n")
    os.utime(lock, (time.time() - silent_s,) * 2)
    return path


@pytest.mark.parametrize("computer", ["gate-pc", None])
def test_an_autosave_of_a_computer_that_fell_silent_is_recovered(window, computer):
    path = left_by(computer or QSysInfo.machineHostName(), 600)  # a twin may have the same name
    window.recovery.offer_recovery().buttons["recover"].click()
    assert window.desk.document.plan and not path.exists()


def test_an_autosave_of_a_computer_that_may_be_at_work_is_only_copied(window):
    path = left_by("gate-pc", 5)
    question = window.recovery.offer_recovery()
    assert "gate-pc" in question.text.text() and "discard" not in question.buttons
    question.buttons["recover"].click()
    assert window.desk.document.plan and window.desk.document.modified
    assert path.exists() and path.with_suffix(".lock").exists()


def test_a_window_shows_life_and_puts_back_a_copy_that_was_taken(qtbot, open_window):
    window, other = open_window(), open_window()
    window.desk.document.open(known_plan("small-10.best"), "x", unsaved=True)
    autosave = window.recovery.autosave
    autosave.now()
    lock, copy = sorted((user_folder() / "autosave").iterdir(), reverse=True)
    os.utime(lock, (1, 1))
    assert other.recovery.offer_recovery() is None  # on this computer, it is known to be alive
    assert autosave.heartbeat.isActive()
    autosave.heartbeat.setInterval(10)
    qtbot.waitUntil(lambda: lock.stat().st_mtime > 1)
    copy.unlink()
    qtbot.waitUntil(copy.exists)
