"""A list for another terminal, and the form that sets that terminal up."""

from dataclasses import replace

import pytest
from PySide6.QtCore import Qt, QTimer
from PySide6.QtWidgets import QApplication, QDialogButtonBox, QLineEdit

from rctdesk.files.profiles import profile_paths, save_profile
from rctdesk.files.terminal_file import read_terminal
from rctdesk.files.terminal_proposal import CRANE_COUNT
from rctdesk.ui.plan.importing.terminal_form import TerminalForm
from rctdesk.ui.plan.solving.solve_options import SolveOptions
from rctsolver import DALIAN, check
from tests.manifests import MANIFESTS

CLERK_LIST = MANIFESTS / "misread" / "clerk-list.xlsx"
KEY, CONTROL = Qt.Key, Qt.KeyboardModifier.ControlModifier


class Clerk:
    """Works the window, and keeps a list of each click, shortcut and field typed."""

    def __init__(self, qtbot):
        self.qtbot, self.actions = qtbot, []

    def click(self, button):
        assert button.isVisible() and button.isEnabled()
        assert QApplication.activeModalWidget() in (None, button.window())
        self.actions.append(button.text())
        self.qtbot.mouseClick(button, Qt.MouseButton.LeftButton)

    def type(self, field, text):
        assert field.isVisible()
        self.actions.append(text)
        field.setFocus()
        field.selectAll()
        self.qtbot.keyClicks(field, text)

    def press(self, window, key, modifier=Qt.KeyboardModifier.NoModifier):
        self.actions.append(key.name)
        self.qtbot.keyClick(window, key, modifier)

    def will_choose_file(self, path=None):
        """In the next file dialog. Without a path, it takes the name that is suggested."""

        def choose():
            dialog = QApplication.activeModalWidget()
            try:
                if path:
                    self.actions.append(path.name)
                    dialog.findChild(QLineEdit).setText(str(path))
                buttons = dialog.findChild(QDialogButtonBox)
                accepting = QDialogButtonBox.ButtonRole.AcceptRole
                self.click(next(b for b in buttons.buttons() if buttons.buttonRole(b) == accepting))
            finally:
                if dialog.isVisible():  # else the test would wait for ever
                    dialog.reject()

        QTimer.singleShot(0, choose)


@pytest.fixture
def clerk(qtbot):
    return Clerk(qtbot)


def form_of(window):
    return next((form for form in window.findChildren(TerminalForm) if form.isVisible()), None)


def titles(prompt):
    return [button.text() for button in prompt.buttons]


def test_a_first_list_reaches_printed_lists_in_twelve_actions(qtbot, clerk, window, tmp_path):
    (path := tmp_path / CLERK_LIST.name).write_bytes(CLERK_LIST.read_bytes())
    solver = window.plan.page.solver
    solver.set_options(SolveOptions(seconds=1))
    clerk.will_choose_file(path)
    clerk.click(window.plan.welcome.open_button)
    form = form_of(window)
    qtbot.waitUntil(form.isActiveWindow)
    clerk.type(form.field("layout.railcars"), "35")
    clerk.type(form.field("layout.slot_m"), "20")
    clerk.type(form.field(CRANE_COUNT), "3")
    clerk.click(form.save_button)
    clerk.click(window.plan.files.importer.preview.open_button)
    with qtbot.waitSignal(solver.ended, timeout=60_000):
        clerk.click(solver.button)
    window.activateWindow()
    qtbot.waitUntil(window.isActiveWindow)
    clerk.will_choose_file()
    clerk.press(window, KEY.Key_P, CONTROL)

    assert len(clerk.actions) <= 12, clerk.actions
    assert (tmp_path / "clerk-list work lists.pdf").read_bytes().startswith(b"%PDF")
    plan = window.desk.document.plan
    terminal, train = plan.problem.terminal, plan.problem.train
    layout = terminal.layout
    assert check(plan) == [] and len(plan.problem.containers) == 71
    assert (layout.railcars, layout.slot_m, layout.tracks, layout.bays) == (35, 20, 2, 40)
    assert terminal.cranes.count == 3 and terminal.loop_m > 1600
    assert (train.name, train.start_time, train.departure_s) == ("41022", "06:30", 6300)
    window.plan.files.open_path(path)
    assert window.plan.files.importer.preview is None
    assert "terminal Nordhafen Rail Terminal" in window.plan.files.importer.summary.text


def test_the_drawing_follows_the_form_and_minutes_become_seconds(window):
    window.plan.files.open_path(CLERK_LIST)
    form = form_of(window)
    assert len(form.yard.frame().scene.boxes) == 71
    form.field(CRANE_COUNT).setValue(4)
    form.field("layout.bays").setValue(38)
    scene = form.yard.frame().scene
    assert (len(scene.cranes), len(scene.boxes)) == (4, 69) and "2 containers" in form.note.text()
    form.field("cranes.pick_s").setValue(0.75)
    form.field("cranes.gantry_m_per_s").setValue(120)
    marks = {name: mark.text() for group in form.groups for name, mark in group.origins.items()}
    assert (marks["cranes.pick_s"], marks["cranes.drop_s"]) == ("", "assumed")
    assert "120 m a minute" in form.assumed.text()
    form.accept()
    cranes = read_terminal(profile_paths()[0]).cranes
    assert (cranes.pick_s, cranes.gantry_m_per_s) == (45, 2)


def test_the_faults_of_a_misfit_are_listed_only_on_request(window):
    window.plan.files.open_path(CLERK_LIST)
    form_of(window).reject()
    preview = window.plan.files.importer.preview
    prompt = preview.terminals.prompt
    assert "40 bays instead of 35" in prompt.question.text() and not profile_paths()
    assert "to mend" not in preview.findings.summary.text() and not preview.open_button.isEnabled()
    prompt.buttons[-1].click()
    assert "29 faults" in preview.findings.summary.text() and not prompt.isVisible()


def test_one_mistyped_bay_is_a_fault_to_mend(window):
    window.plan.files.open_path(MANIFESTS / "bad-rows.csv")
    preview = window.plan.files.importer.preview
    assert form_of(window) is None and not preview.terminals.prompt.isVisible()
    assert "bay 36" in preview.findings.list.item(0).text() and preview.terminals.hint.isVisible()


def test_a_saved_terminal_that_fits_is_offered_first(window):
    path = save_profile("North", replace(DALIAN, layout=replace(DALIAN.layout, tracks=2, bays=40)))
    window.plan.files.open_path(CLERK_LIST)
    preview = window.plan.files.importer.preview
    assert form_of(window) is None and titles(preview.terminals.prompt)[0] == "Read it for North"
    preview.terminals.prompt.buttons[0].click()
    preview.open_button.click()
    assert window.desk.document.problem and window.plan.files.terminal_path == path


def test_ones_own_terminal_is_enlarged_in_place(window):
    own = replace(DALIAN, cranes=replace(DALIAN.cranes, pick_s=47.0))
    window.plan.files.use_terminal(path := save_profile("North", own))
    window.plan.files.open_path(CLERK_LIST)
    preview = window.plan.files.importer.preview
    assert form_of(window) is None and titles(preview.terminals.prompt)[0] == "Enlarge North…"
    preview.terminals.prompt.buttons[0].click()
    form_of(window).accept()
    saved = read_terminal(path)
    assert (saved.layout.bays, saved.layout.railcars, saved.cranes.pick_s) == (40, 45, 47)
    assert preview.open_button.isEnabled() and profile_paths() == [path]


def test_the_menu_sets_up_a_terminal_and_replaces_none(window):
    taken = save_profile("North", DALIAN)
    window.plan.files.open_path(MANIFESTS / "clean.csv")
    menu = window.plan.files.terminal_menu(window)
    menu.aboutToShow.emit()
    next(entry for entry in menu.actions() if "New terminal" in entry.text()).trigger()
    form = form_of(window)
    form.field("layout.slot_m").setValue(20)
    for name, cause in ("north", "has this name"), ("a/b", "suit a file"):
        form.name.setText(name)
        form.accept()
        assert form.isVisible() and cause in form.note.text()
    form.name.setText("South")
    form.accept()
    assert read_terminal(taken) == DALIAN and window.plan.files.terminal_path.stem == "South"
    assert window.desk.document.problem.terminal.layout.slot_m == 20


def test_the_form_says_that_sizes_from_the_list_are_only_the_least(window):
    window.plan.files.open_path(CLERK_LIST)
    assert "only the least that this one list needs" in form_of(window).advice.text()
