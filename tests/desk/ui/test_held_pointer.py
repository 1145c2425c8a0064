import pytest
from PySide6.QtCore import Qt

from rctdesk.ui.playback.scrubber import Scrubber
from tests.cases import CASES


@pytest.mark.parametrize("on_chart", [False, True])
@pytest.mark.parametrize("interrupted", [False, True])
def test_playing_waits_while_the_pointer_holds_the_time(qtbot, window, on_chart, interrupted):
    window.plan.files.open_path(CASES / "small-10.best.plan.json")
    page = window.plan.page
    clock, widget = page.clock, page.time_distance if on_chart else page.findChild(Scrubber)
    clock.play()
    qtbot.mousePress(widget, Qt.MouseButton.LeftButton)
    held_s = clock.time_s
    clock.advance(1)
    assert clock.time_s == held_s > 0
    if interrupted:
        widget.setEnabled(False)
    else:
        qtbot.mouseRelease(widget, Qt.MouseButton.LeftButton)
    clock.advance(1)
    qtbot.mouseRelease(widget, Qt.MouseButton.LeftButton)
    assert clock.playing and clock.time_s > held_s
