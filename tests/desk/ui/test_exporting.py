"""The Export menu."""

from xml.etree import ElementTree

import imageio_ffmpeg
import pytest
from PySide6.QtGui import QImage

from rctdesk.files.manifest import read_manifest
from rctdesk.files.terminal_file import read_terminal
from rctdesk.ui.look.dialogs import FailureDialog
from tests.cases import CASES


@pytest.fixture
def export(window, tmp_path, monkeypatch):
    window.plan.files.open_path(CASES / "small-10.best.plan.json")

    def run(key, name):
        monkeypatch.setattr(window.plan.files, "choose_target", lambda *_: tmp_path / name)
        window.plan.page.exports.entries[key].trigger()
        return tmp_path / name

    return run


def video_dialog(window, export):
    path = export("video", "a.mp4")
    (dialog,) = (each for each in window.children() if type(each).__name__ == "VideoDialog")
    dialog.frame_size.setCurrentIndex(0)
    return dialog, path


def test_lists_charts_and_inputs_are_written(window, export):
    assert export("pdf", "a.pdf").read_bytes().startswith(b"%PDF")
    assert export("xlsx", "a.xlsx").read_bytes().startswith(b"PK")
    assert "Take at" in export("csv", "a.csv").read_text(encoding="utf-8-sig")
    assert window.plan.notice.text == "Saved a.csv."
    for chart in "time", "gantt", "travel":
        assert QImage(export(chart, "a.png")).width() == 2400
        assert "GC1" in "".join(ElementTree.parse(export(chart, "a.svg")).getroot().itertext())
    terminal = read_terminal(export("terminal", "a.toml"))
    assert read_manifest(export("manifest", "b.csv"), terminal) == window.desk.document.problem


def test_a_failed_export_says_why(window, export):
    assert not export("gantt", "a.gif").exists()
    assert ".png or .svg" in window.findChild(FailureDialog).causes.toPlainText()


def test_a_video_is_made_in_the_background(qtbot, window, export):
    dialog, path = video_dialog(window, export)
    dialog.speed.setCurrentIndex(dialog.speed.count() - 1)
    with qtbot.waitSignal(dialog.saved, timeout=60_000):
        dialog.start.click()
    assert imageio_ffmpeg.count_frames_and_secs(path)[0] > 30


def test_cancelling_a_video_leaves_the_old_file(qtbot, window, export):
    dialog, path = video_dialog(window, export)
    path.write_text("old")
    dialog.speed.setCurrentIndex(0)
    dialog.start.click()
    qtbot.waitUntil(lambda: dialog.share > 0 and "done" in dialog.status.text(), timeout=60_000)
    dialog.cancel.click()
    assert list(path.parent.iterdir()) == [path] and path.read_text() == "old"
