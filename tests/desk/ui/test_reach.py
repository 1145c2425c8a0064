"""Everything can be reached: by the keyboard alone, on a small screen, and through Help."""

import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QApplication

from rctdesk.ui.frame.help import HelpDialog
from rctdesk.ui.frame.help_topics import topics
from rctdesk.ui.look.focus import FocusRing
from tests.cases import CASES


@pytest.fixture
def page(window):
    window.plan.files.open_path(CASES / "dalian-30.best.plan.json")
    return window.plan.page


def tab_round(qtbot, key=Qt.Key.Key_Tab):
    stops = []
    while True:
        qtbot.keyClick(QApplication.focusWidget(), key)
        if QApplication.focusWidget() in stops:
            return stops
        stops.append(QApplication.focusWidget())


def test_tab_leaves_the_work_lists_and_goes_round_in_reading_order(qtbot, page):
    lists = page.editors.lists
    page.editors.show_table(lists)
    stops = tab_round(qtbot)
    panel = page.replay_panel
    wanted = [page.solver.button, panel.yard, page.replan, panel.gap_button, lists.view]
    assert [stop for stop in stops if stop in wanted] == wanted
    page.editors.show_table(lists)
    assert tab_round(qtbot, Qt.Key.Key_Backtab)[:-1] == stops[-2::-1]


def test_a_view_is_ringed_while_tab_has_given_it_the_focus(qtbot, page):
    yard = page.replay_panel.yard
    assert yard.hasFocus() and not yard.findChild(FocusRing)
    qtbot.keyClick(yard, Qt.Key.Key_Tab)
    qtbot.keyClick(QApplication.focusWidget(), Qt.Key.Key_Backtab)
    ring = yard.findChild(FocusRing)
    assert ring.isVisible() and ring.size() == yard.size()
    qtbot.keyClick(yard, Qt.Key.Key_Tab)
    assert not ring.isVisible()


@pytest.mark.parametrize("size", [(1366, 740), (1280, 680)])
def test_the_set_up_panel_fits_a_laptop_after_a_search(qtbot, window, page, size):
    window.resize(*size)
    page.search_view()
    page.editors.show_setup()
    qtbot.wait(20)
    assert window.size().toTuple() == size
    assert window.plan.size() == window.centralWidget().size()


def test_a_screen_too_small_for_the_page_scrolls_it(qtbot, window, page):
    window.resize(800, 440)
    page.editors.show_setup()
    qtbot.wait(20)
    assert window.size().toTuple() == (800, 440)
    assert window.centralWidget().horizontalScrollBar().maximum() > 0


def test_help_opens_at_the_workspace_and_lists_every_shortcut(qtbot, window, page):
    window.show_workspace("studies")
    window.show_workspace("training")
    window.help_menu.actions()[0].trigger()
    tabs = window.findChild(HelpDialog).pages.tabs
    assert tabs.tabText(tabs.currentIndex()) == "Training"
    groups = [lines for topic in topics().values() for lines in topic.keys.values()]
    listed = {key for lines in groups for names, _ in lines for key in names.split()}
    used = {action.shortcut().toString() for action in window.findChildren(QAction)}
    goes_without_saying = {"", "Del", "Ctrl+C", "Ctrl+X", "Alt+2", "Alt+3", "Alt+4"}
    assert used - goes_without_saying <= listed


def test_enter_presses_the_focused_button(qtbot, window):
    sample = window.plan.welcome.sample_buttons[0]
    sample.setFocus()
    qtbot.keyClick(sample, Qt.Key.Key_Return)
    assert len(window.desk.document.problem.containers) == 30


def test_tab_goes_from_a_new_start_time_to_the_departure(qtbot, window, page):
    page.editors.show_setup()
    for text in "Monday", "08:00", "09:30":
        qtbot.keyClick(QApplication.focusWidget(), Qt.Key.Key_Tab)
        qtbot.keyClicks(QApplication.focusWidget(), text)
    qtbot.keyClick(QApplication.focusWidget(), Qt.Key.Key_Tab)
    assert window.desk.document.problem.train.departure_s == 5400
