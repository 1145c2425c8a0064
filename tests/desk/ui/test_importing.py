"""Manifests coming into the window."""

import pytest
from PySide6.QtCore import QMimeData, QPointF, Qt, QUrl
from PySide6.QtGui import QDragEnterEvent, QDropEvent
from PySide6.QtWidgets import QApplication, QPushButton

from rctdesk.files.manifest import read_manifest
from rctdesk.files.profiles import save_profile
from rctdesk.files.terminal_file import read_terminal
from rctdesk.ui.look.dialogs import FailureDialog
from rctdesk.ui.plan.importing import preview as preview_module
from rctdesk.ui.plan.manifest.findings import TONE_ROLE
from rctsolver import Train, solve
from tests.cases import CASES
from tests.manifests import MANIFESTS, places, workbook

CONTROL = Qt.KeyboardModifier.ControlModifier
SIZED = "id,bay,row,railcar,size_ft,direction"


def preview_of(window, path):
    window.plan.files.open_path(path)
    return window.plan.files.importer.preview


def choose(box, index):
    box.setCurrentIndex(index)
    box.activated.emit(index)


def test_every_good_example_opens_without_a_question(window):
    expected = places(read_manifest(MANIFESTS / "clean.csv").containers)
    good = [p for p in MANIFESTS.iterdir() if p.is_file() and "bad" not in p.name]
    assert len(good) >= 6
    for path in good:
        assert preview_of(window, path) is None
        document = window.desk.document
        assert document.path == path and places(document.problem.containers) == expected


def test_all_faults_are_marked_and_mended_in_place(qtbot, window, monkeypatch):
    dialog = preview_of(window, MANIFESTS / "bad-rows.csv")
    rows = dialog.table.rows
    marked = [(r, c) for r in range(7) for c in range(5) if rows.index(r, c).data(TONE_ROLE)]
    assert marked == [(2, 2), (3, 1), (4, 3), (5, 4), (6, 4)]
    assert dialog.findings.list.count() == 5 and not dialog.open_button.isEnabled()
    for cell, text in zip(marked[:4], ("35", "A3", "2", "7"), strict=True):
        rows.setData(rows.index(*cell), text)
    qtbot.waitUntil(dialog.isActiveWindow)
    qtbot.keyClick(dialog.table, Qt.Key.Key_Z, CONTROL)
    assert dialog.findings.list.count() == 2
    qtbot.keyClick(dialog.table, Qt.Key.Key_Z, CONTROL | Qt.KeyboardModifier.ShiftModifier)
    monkeypatch.setattr(preview_module, "ask", lambda *_: "stay")
    dialog.reject()
    assert dialog.isVisible()
    rows.setData(rows.index(6, 0), Qt.CheckState.Unchecked.value, Qt.ItemDataRole.CheckStateRole)
    assert dialog.open_button.text() == "Open 5 containers"
    dialog.open_button.click()
    assert len(window.desk.document.problem.containers) == 5 and window.desk.document.modified


def test_faults_can_be_left_for_the_editor(window):
    preview_of(window, MANIFESTS / "bad-rows.csv").later.click()
    page = window.plan.page
    assert page.editors.sheet.isVisible() and page.editors.sheet.findings.list.count() == 5
    assert "5 faults" in page.editors.status.text and not page.solver.button.isEnabled()


def test_wagons_are_numbered_on_request_and_show_beside_their_position(window):
    dialog = preview_of(window, MANIFESTS / "bad-wagon-numbers-only.csv")
    assert dialog.number_wagons.isVisible() and not dialog.later.isVisible()
    dialog.number_wagons.click()
    dialog.open_button.click()
    table = window.plan.page.manifest.model
    shown = [table.index(1, column).data() for column in range(table.columnCount())]
    assert shown[-2:] == ["2", "31 80 4550 004-4"]


def test_a_mapping_is_chosen_once_and_remembered(window, tmp_path):
    path = tmp_path / "north.csv"
    path.write_text("Container,Row,Bay,Railcar\nA,12,1,3\nB,30,2,4\n")
    dialog = preview_of(window, path)
    box = dialog.table.role_boxes[1]
    choose(box, box.findData("bay"))
    assert dialog.table.role_boxes[2].currentData() == "row"
    dialog.open_button.click()
    path.write_text("Container,Row,Bay,Railcar\nC,4,2,9\n")
    assert preview_of(window, path) is None and "as you chose" in window.plan.notice.text
    assert places(window.desk.document.problem.containers) == [("C", 4, 2, 9)]
    window.plan.files.importer.review()
    assert window.plan.files.importer.preview.table.role_boxes[1].currentData() == "bay"


def test_the_sheet_terminal_and_start_time_are_settled_in_the_preview(qtbot, window, tmp_path):
    profile = save_profile("Two tracks", read_terminal(CASES / "three-cranes.toml"))
    headings = ["id", "bay", "row", "railcar", "track", "ready_s"]
    sheets = {"Mon": [headings, ["A", 1, 1, 1]], "Tue": [headings, ["B", 1, 1, 1, 2, "08:30"]]}
    (tmp_path / "week.xlsx").write_bytes(workbook(sheets))
    dialog = preview_of(window, tmp_path / "week.xlsx")
    choose(dialog.sheet, 1)
    assert len(dialog.draft.reading.faults) == 2
    choose(dialog.terminal, 1)
    dialog.start_time.setFocus()
    qtbot.keyClicks(dialog.start_time, "800")
    qtbot.keyClick(dialog.start_time, Qt.Key.Key_Return)
    assert dialog.isVisible()
    dialog.open_button.click()
    (box,) = window.desk.document.problem.containers
    assert (box.id, box.track, box.ready_s) == ("B", 2, 1800)
    assert window.plan.files.terminal_path == profile


def test_a_check_digit_only_warns(window, tmp_path):
    (tmp_path / "a.csv").write_text("id,bay,row,railcar\nRCTU1000017,1,1,1\n")
    assert preview_of(window, tmp_path / "a.csv") is None
    assert "check digit should be 6" in window.plan.notice.text
    editors = window.plan.page.editors
    editors.show_table(editors.sheet)
    assert editors.sheet.model.index(0, 0).data(TONE_ROLE) == "warning"


def test_a_list_past_the_limits_is_refused_without_a_preview(window):
    window.plan.files.open_offered([], "id\tbay\trow\trailcar\n" + "A\t1\t1\t1\n" * 8000)
    assert window.plan.files.importer.preview is None
    assert "limit is 5000" in window.findChild(FailureDialog).causes.toPlainText()


def test_pasted_cells_are_previewed_and_count_as_unsaved(qtbot, window):
    QApplication.clipboard().setText("箱号\t贝位\t排\t车位\nA\t3\t2\t5\n")
    qtbot.keyClick(window, Qt.Key.Key_V, CONTROL)
    window.plan.files.importer.preview.open_button.click()
    document = window.desk.document
    assert places(document.problem.containers) == [("A", 3, 2, 5)] and document.modified


@pytest.mark.parametrize(
    ("names", "count"),
    [
        (["mixed-two-tracks.csv", "three-cranes.toml"], 96),
        (["small-10.csv", "dalian-30.csv"], None),
    ],
)
def test_dropping_files(qtbot, window, names, count):
    data = QMimeData()
    data.setUrls([QUrl.fromLocalFile(CASES / name) for name in names])
    how = Qt.DropAction.CopyAction, data, Qt.MouseButton.LeftButton, Qt.KeyboardModifier.NoModifier
    with qtbot.waitSignal(window.desk.document.opened if count else window.plan.files.news):
        QApplication.sendEvent(window, QDragEnterEvent(QPointF(300, 300), *how))
        QApplication.sendEvent(window, QDropEvent(QPointF(300, 300), *how))
    problem = window.desk.document.problem
    assert (problem and len(problem.containers)) == count


def test_every_import_ends_with_the_count_and_the_terminal(window):
    summary, files = window.plan.files.importer.summary, window.plan.files
    files.open_path(MANIFESTS / "clean.csv")
    assert summary.isVisible() and "Read for the terminal Dalian" in summary.text
    files.open_offered([], f"{SIZED}\nA,1,1,1,20,load\nB,2,1,2,40,load\nC,3,1,3,45,discharge\n")
    counted = "3 containers: 2 loads (1 × 20 ft, 1 × 40 ft), 1 discharge (1 × 45 ft)"
    assert files.importer.preview.count.text() == counted
    files.importer.preview.open_button.click()
    assert summary.text.startswith(counted)
    sheet = window.plan.page.editors.sheet.model
    sheet.setData(sheet.index(0, 0), "D")
    assert not summary.isVisible()


def test_a_doubt_marks_its_cells_and_holds_the_list_back_until_answered(window, tmp_path):
    (tmp_path / "a.csv").write_text("id,bay,row,railcar,Status\nA,1,1,1,load\nB,2,1,2,unload\n")
    dialog = preview_of(window, tmp_path / "a.csv")
    assert "Status" in dialog.doubts.question.text()
    assert [dialog.table.rows.index(2, c).data(TONE_ROLE) for c in (4, 5)] == [None, "warning"]
    dialog.accept()
    assert window.desk.document.work is None and not dialog.later.isVisible()
    dialog.doubts.buttons[0].click()
    dialog.open_button.click()
    assert [box.is_load for box in window.desk.document.problem.containers] == [True, False]


def test_the_title_is_offered_and_never_taken_unseen(window, tmp_path):
    path, importer = tmp_path / "a.csv", window.plan.files.importer
    path.write_text("Train 77,Start 06:30,Departure 08:15\nid,bay,row,railcar\nA,1,1,1\n")
    assert preview_of(window, path) is None and window.desk.document.work.train == Train()
    assert "train 77, start 06:30, departure 08:15" in importer.summary.text
    links = {link.text(): link for link in importer.summary.findChildren(QPushButton)}
    links["Use the title"].click()
    assert window.desk.document.work.train == Train(name="77", start_time="06:30", departure_s=6300)
    assert "title" not in importer.summary.text

    importer.review()
    importer.preview.start_time.chosen.emit("07:00")
    assert importer.preview.draft.train == Train(name="77", start_time="07:00", departure_s=4500)
    importer.preview.title.click()
    importer.preview.open_button.click()
    assert window.desk.document.work.train == Train() and "title" not in importer.summary.text


def test_containers_that_are_not_planned_are_named(window):
    dialog = preview_of(window, MANIFESTS / "misread" / "autofilter-other-train.xlsx")
    ticked = Qt.CheckState.Checked.value, Qt.ItemDataRole.CheckStateRole
    dialog.table.rows.setData(dialog.table.rows.index(3, 0), *ticked)
    assert "answer above" in dialog.complaint.text()
    leave_out, plan = 0, 1
    for answer, count in (plan, "4 containers"), (leave_out, "2 containers"):
        dialog.doubts.buttons[answer].click()
        assert dialog.count.text().startswith(count)
    dialog.open_button.click()
    told = window.plan.files.importer.summary.text
    assert "ZZTU1001119 is not planned" in told and "ZZTU1001485" in told and "hidden" in told


def test_a_double_click_answers_one_question(qtbot, window):
    dialog = preview_of(window, MANIFESTS / "misread" / "move-import-export.csv")
    left = Qt.MouseButton.LeftButton
    qtbot.mouseClick(dialog.doubts.buttons[1], left)
    qtbot.mouseDClick(dialog.doubts.buttons[1], left)
    qtbot.mouseRelease(dialog.doubts.buttons[1], left)
    assert [doubt.chosen for doubt in dialog.draft.reading.doubts] == ["discharge", None]


def test_a_list_with_faults_is_counted_once_they_are_mended(window, tmp_path):
    (tmp_path / "a.csv").write_text(f"{SIZED}\nA,1,1,1,20,load\nB,2,1,2,33,load\n")
    dialog = preview_of(window, tmp_path / "a.csv")
    assert "containers" not in dialog.count.text()
    dialog.later.click()
    summary, sheet = window.plan.files.importer.summary, window.plan.page.editors.sheet.model
    assert not summary.isVisible()
    cells = (sheet.index(1, column) for column in range(sheet.columnCount()))
    sheet.setData(next(cell for cell in cells if cell.data() == "33"), "45")
    assert summary.text.startswith("2 containers: 2 loads (1 × 20 ft, 1 × 45 ft)")


def open_daily_list(window, path):
    """Export is a load, and the container marked Hold is left out."""
    path.write_text(f"{SIZED}\nA,1,1,1,40,Export\nB,2,1,2,40,Hold\nC,3,1,3,40,load\n")
    dialog = preview_of(window, path)
    dialog.doubts.buttons[0].click()
    dialog.doubts.buttons[2].click()
    dialog.open_button.click()


def test_words_are_remembered_but_leaving_out_is_asked_again(window, tmp_path):
    open_daily_list(window, tmp_path / "monday.csv")
    (tmp_path / "tuesday.csv").write_text(f"{SIZED}\nD,1,1,1,40,EXPORT\n")
    assert preview_of(window, tmp_path / "tuesday.csv") is None
    assert [(b.id, b.direction) for b in window.desk.document.problem.containers] == [("D", "load")]
    assert "as you chose" in window.plan.notice.text
    doubts = preview_of(window, tmp_path / "monday.csv").draft.reading.doubts
    assert [doubt.chosen for doubt in doubts] == ["load", None]


def test_containers_left_out_stay_named_once_there_is_a_plan(window, tmp_path):
    open_daily_list(window, tmp_path / "monday.csv")
    document, summary = window.desk.document, window.plan.files.importer.summary
    document.set_plan(solve(document.problem, seconds=0.1).plan)
    assert summary.text.startswith("B is not planned")
    window.plan.files.open_path(MANIFESTS / "clean.csv")
    assert "not planned" not in summary.text
