import threading

import pytest
from PySide6.QtCore import QEvent

from rctdesk.ui.look.styling import apply_theme
from rctdesk.ui.look.theme import LIGHT
from rctdesk.ui.main_window import MainWindow
from rctsolver.kernels import warm_up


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
