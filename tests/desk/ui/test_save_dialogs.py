"""The names that Save and Export suggest and take, in the real dialog."""

import pytest
from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QApplication, QLineEdit

from rctdesk.ui.look import saving
from tests.cases import known_plan


@pytest.fixture
def answer_dialog(window, tmp_path):
    """Runs `act`, types each name in turn (None cancels), and returns what was suggested."""
    window.desk.settings.add_recent_file(tmp_path / "earlier.csv")
    window.desk.document.open(known_plan("small-10.best"), "x")

    def run(act, *names):
        suggested = []

        def fill_in():
            dialog = QApplication.activeModalWidget()
            field = dialog.findChild(QLineEdit, "fileNameEdit")
            suggested.append(field.text())
            name = names[len(suggested) - 1]
            if len(suggested) < len(names):
                QTimer.singleShot(0, fill_in)
            field.setText(name or "")
            dialog.accept() if name else dialog.reject()

        QTimer.singleShot(0, fill_in)
        act()
        return suggested[0]

    return run


@pytest.mark.parametrize("name", ["x.plan.json", "x.train.json", "x.CSV", "x.plan.json.plan.json"])
def test_recovered_work_is_not_given_a_second_suffix(window, answer_dialog, name):
    window.desk.document.open(known_plan("small-10.best"), name, unsaved=True)
    assert answer_dialog(window.plan.files.save, None) == "x.plan.json"


@pytest.mark.parametrize("end", ["", ".", ".plan", ".plan.json"])
def test_a_name_may_have_dots(window, answer_dialog, tmp_path, end):
    answer_dialog(window.plan.files.save, f"Zug 12.03.2026{end}")
    assert [path.name for path in tmp_path.iterdir()] == ["Zug 12.03.2026.plan.json"]
    export = window.plan.page.exports.entries["csv"].trigger
    assert answer_dialog(export, None) == "Zug 12.03.2026 work lists.csv"


@pytest.mark.parametrize(
    ("key", "typed", "saved"),
    [("csv", "v1.2", "v1.2.csv"), ("gantt", "v1.2", "v1.2.png"), ("pdf", "a.xlsx", "a.xlsx")],
)
def test_exports_get_their_suffix(window, answer_dialog, tmp_path, key, typed, saved):
    answer_dialog(window.plan.page.exports.entries[key].trigger, typed)
    assert [path.name for path in tmp_path.iterdir()] == [saved]


def test_a_completed_name_replaces_no_file_unasked(window, answer_dialog, tmp_path, monkeypatch):
    (tmp_path / "v1.2.plan.json").write_text("old")
    monkeypatch.setattr(saving, "ask", lambda *_: "rename")
    answer_dialog(window.plan.files.save, "v1.2", "v1.3")
    assert (tmp_path / "v1.2.plan.json").read_text() == "old"
    assert (tmp_path / "v1.3.plan.json").exists()
