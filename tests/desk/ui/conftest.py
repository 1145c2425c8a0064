import threading
from types import SimpleNamespace

import pytest
from PySide6.QtCore import QEvent

from rctdesk.ui.frame.main_window import MainWindow
from rctdesk.ui.look.styling import apply_theme
from rctdesk.ui.look.theme import LIGHT
from rctdesk.ui.plan.opening import files
from rctsolver.kernels import warm_up


@pytest.fixture(autouse=True)
def answers(monkeypatch):
    """Answers the prompt on unsaved work: with those put in `to_give`, then with Don't save."""
    record = SimpleNamespace(to_give=[], asked=0)

    def ask(*_):
        record.asked += 1
        return record.to_give.pop(0) if record.to_give else "discard"

    monkeypatch.setattr(files, "ask", ask)
    return record


@pytest.fixture(autouse=True)
def bound_delay(monkeypatch):
    """Keeps a solved plan as it is: a better bound would replace it at no fixed moment."""
    monkeypatch.setattr("rctdesk.ui.plan.solving.bound_job._DELAY_MS", 3_600_000)


@pytest.fixture
def open_window(qtbot, qapp):
    """Opens windows, and fails the test if closing them leaves a thread behind."""
    warm_up()
    before, windows = set(threading.enumerate()), []

    def opened():
        windows.append(window := MainWindow())
        window.showNormal()
        window.resize(1366, 740)
        window.activateWindow()
        qtbot.waitUntil(window.isActiveWindow)
        return window

    yield opened
    for window in windows:
        window.close()
        window.deleteLater()
    qapp.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    apply_theme(LIGHT)
    assert set(threading.enumerate()) <= before


@pytest.fixture
def window(open_window):
    return open_window()
