import re

import pytest
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QAbstractButton, QDialogButtonBox, QFileDialog, QLabel

from rctdesk.house_style import can_draw
from rctdesk.language import current_language, use_language
from rctdesk.training.records import Bookmark
from rctdesk.ui.frame import language_menu
from rctdesk.ui.frame.language_menu import start_in_language
from rctdesk.ui.look.dialogs import NewsDialog
from rctdesk.ui.state.settings import Settings
from rctdesk.ui.training.classroom import Classroom
from tests.cases import known_plan


@pytest.fixture(autouse=True)
def machine(qapp, monkeypatch):
    """English, and with a Chinese font, until a test says otherwise."""

    def set_up(system="en", font=True):
        monkeypatch.setattr(language_menu, "_system_language", lambda: system)
        monkeypatch.setattr(language_menu, "can_draw", lambda text: font or text.isascii())

    set_up()
    yield set_up
    start_in_language("en")


def news(window):
    (dialog,) = (each for each in window.findChildren(NewsDialog) if each.isVisible())
    text = " ".join(paragraph.text() for paragraph in dialog.paragraphs)
    dialog.close()
    return text


@pytest.mark.parametrize(
    ("system", "remembered", "asked", "expected"),
    [
        ("zh", "", None, "zh"),
        ("zh", "en", None, "en"),
        ("en", "zh", None, "zh"),
        ("en", "zh", "en", "en"),
        ("zh", "from a newer version", None, "zh"),
        ("zh", 7, None, "zh"),
    ],
)
def test_the_option_goes_before_the_choice_and_that_before_the_system(
    machine, system, remembered, asked, expected
):
    machine(system)
    Settings().set("language", remembered)
    assert start_in_language(asked) == "" and current_language() == expected


def test_a_choice_is_for_the_next_start_and_leaves_the_work_open(open_window):
    window = open_window()
    window.desk.document.open(known_plan("dalian-30.best"), "train", unsaved=True)
    work = window.desk.document.work
    window.language_menu.choices["zh"].trigger()
    told = news(window)
    assert "next started" in told and "下次启动" in told
    assert window.desk.document.work is work and current_language() == "en"
    window.close()

    start_in_language()
    again = open_window()
    assert again.file_menu.title() == "文件(&F)"
    assert again.language_menu.choices["zh"].isChecked()
    assert "Language" in again.language_menu.title()
    assert "模型" in again.language_menu.actions()[-1].text()


def test_without_a_font_the_user_is_told_in_english(machine, open_window):
    machine("zh", font=False)
    assert "no font" in start_in_language() and current_language() == "en"
    window = open_window()
    menu = window.language_menu
    assert all(each.text().isascii() for each in (menu.menuAction(), *menu.actions()))
    menu.choices["zh"].trigger()
    assert "Noto Sans CJK" in news(window)
    assert menu.choices[""].isChecked() and Settings().get("language", str) is None


def test_a_character_that_no_font_has_is_noticed():
    assert can_draw("Größe") and not can_draw("a\U000e0fff\U0003fffd")


def test_qt_s_own_texts_follow(qtbot):
    start_in_language("zh")
    buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel)
    dialog = QFileDialog(options=QFileDialog.Option.DontUseNativeDialog)
    qtbot.addWidget(buttons)
    qtbot.addWidget(dialog)
    assert "取消" in buttons.buttons()[0].text()
    labels = [each.text() for each in dialog.findChildren(QLabel) if each.text()]
    assert labels and not any(text.isascii() for text in labels)


def test_no_english_is_left_in_the_workspaces(qtbot, open_window):
    start_in_language("zh")
    window = open_window()
    window.desk.document.open(known_plan("dalian-30.best"), "班列")
    window.plan.page.editors.setup_button.click()
    window.show_workspace("studies")
    training = window.show_workspace("training")
    qtbot.waitUntil(lambda: window.desk.solver_loader.ready, timeout=60_000)
    for tab in range(training.tabs.count()):
        training.tabs.setCurrentIndex(tab)
    texts = {
        each.text()
        for kind in (QLabel, QAbstractButton, QAction)
        for each in window.findChildren(kind)
    }
    assert len(texts) > 150
    assert not [text for text in texts if re.search(r"\b[a-z]{3,}\b", text) and text.isascii()]


def test_the_editor_shows_directions_in_chinese_and_keeps_them_in_english(open_window):
    start_in_language("zh")
    window = open_window()
    document = window.desk.document
    document.open(known_plan("dalian-30.best"), "班列")
    editors = window.plan.page.editors
    editors.show_table(editors.sheet)
    model = editors.sheet.model
    cell, sheet = model.index(0, 1), document.work.sheet
    assert cell.data() == "装车"
    model.setData(cell, "装车")
    assert document.work.sheet == sheet and not document.modified
    model.setData(cell, "卸车")
    assert document.work.sheet.rows[0][1] == "卸车"


def test_the_guest_keeps_their_progress_in_another_language(window):
    classroom = Classroom(window.desk, window)
    classroom.keep_place("01-three-areas", Bookmark(step=2, steps=9, answers={}))
    use_language("zh")
    assert "01-three-areas" in Classroom(window.desk, window).trainee.bookmarks
