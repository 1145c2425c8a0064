"""Workspaces, settings and options."""

import json
import shutil
from dataclasses import replace
from typing import ClassVar

import pytest
from PySide6.QtCore import Qt

from rctdesk.ui.frame.help import HelpDialog
from rctdesk.ui.look.styling import current_theme
from rctdesk.ui.plan.solving.solve_options import SolveOptions
from rctdesk.ui.state import workspaces
from rctdesk.ui.state.settings import RecentFile, Settings
from rctdesk.user_folders import user_folder
from rctsolver import TlhhaParameters
from tests.cases import DATA, known_plan


class Probe(workspaces.BaseWorkspace):
    events: ClassVar[list[str]] = []

    def __init__(self, desk):
        super().__init__(desk)
        self.events.append("built")

    def shut_down(self):
        self.events.append("shut down")


def test_a_workspace_is_built_on_first_use_and_shut_down_on_close(qtbot, open_window, request):
    workspaces.WORKSPACES.append(
        workspaces.WorkspaceEntry("probe", "Probe", "flask", __name__, "Probe")
    )
    request.addfinalizer(workspaces.WORKSPACES.pop)
    window = open_window()
    assert Probe.events == []
    qtbot.keyClick(window, str(len(workspaces.WORKSPACES)), Qt.KeyboardModifier.ControlModifier)
    assert Probe.events == ["built"] and not window.plan.isVisible()
    probe, plan = window.show_workspace("probe"), known_plan("small-10.best")
    probe.desk.presentation_wanted.emit(True)
    assert window.isFullScreen() and not window.header.isVisible()
    probe.desk.presentation_wanted.emit(False)
    probe.desk.document.open(plan, "a run")
    probe.desk.workspace_wanted.emit("plan")
    assert window.plan.page.isVisible() and window.plan.page.clock.duration_s > 0
    shorter = replace(plan.problem, containers=plan.problem.containers[1:])
    probe.desk.document.edit(probe.desk.document.work.with_problem(shorter), "change")
    assert (window.desk.document.name, window.desk.document.plan) == ("a run", None)
    window.close()
    assert Probe.events == ["built", "shut down"]


def test_theme_layout_and_options_survive_a_restart(qtbot, open_window):
    window = open_window()
    window.desk.document.open(known_plan("small-10.best"), "small")
    window.header.theme_button.click()
    splitter = window.plan.page.replay_panel.parent()
    splitter.moveSplitter(splitter.height() // 2, 1)
    dialog = window.plan.page.solver.edit_options()
    dialog.refine.setChecked(False)
    dialog.parameters["end_temperature"].setValue(5000)
    dialog.accept()
    assert dialog.isVisible() and "below" in dialog.complaint.text()
    dialog.parameters["end_temperature"].setValue(0.005)
    dialog.accept()
    window.close()

    again = open_window()
    again.desk.document.open(known_plan("small-10.best"), "small")
    qtbot.wait(10)
    upper, lower = again.plan.page.replay_panel.parent().sizes()
    assert upper == pytest.approx(lower, rel=0.05)
    assert current_theme().name == again.plan.page.replay_panel.yard.theme.name == "dark"
    chosen = SolveOptions(refine=False, parameters=TlhhaParameters(end_temperature=0.005))
    assert again.plan.page.solver.options == chosen
    again.help_menu.actions()[0].trigger()
    assert again.findChild(HelpDialog).isVisible()


def test_the_first_settings_format_still_opens(open_window):
    shutil.copy(DATA / "formats" / "settings-1.json", user_folder() / "settings.json")
    window = open_window()
    assert current_theme().name == "dark"
    assert window.desk.settings.recent_files[1] == RecentFile(
        "trains/monday.csv", "terminals/north.toml"
    )
    options = window.plan.page.solver.options
    assert (options.seconds, options.areas, options.parameters.population) == (10, "thirds", 100)


@pytest.mark.parametrize(
    "text",
    [
        '{"theme": "dar',
        "[1]",
        '{"recent_files": 3, "solve_options": {"seconds": -1}}',
        '{"solve_options": {"parameters": {"population": 0}}}',
    ],
)
def test_damaged_settings_read_as_the_defaults(text):
    (user_folder() / "settings.json").write_text(text)
    settings = Settings()
    assert settings.recent_files == []
    assert settings.get("solve_options", SolveOptions, "default") == "default"


def test_settings_from_a_newer_version_are_not_overwritten():
    path = user_folder() / "settings.json"
    path.write_text('{"version": 99, "theme": "sepia"}')
    Settings().set("theme", "dark")
    assert json.loads(path.read_text())["theme"] == "sepia"
