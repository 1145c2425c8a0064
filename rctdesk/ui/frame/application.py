"""Setting up the application and its window. Only `run` starts the event loop."""

import signal
from pathlib import Path

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QApplication

from rctdesk.ui.frame.header import APP_NAME
from rctdesk.ui.frame.language_menu import start_in_language
from rctdesk.ui.frame.main_window import MainWindow
from rctdesk.ui.frame.unexpected_errors import ErrorReporter
from rctdesk.ui.look.dialogs import NewsDialog

_FIRST_PAINT_MS = 150


def application() -> QApplication:
    app = QApplication.instance() or QApplication(["rctdesk"])
    assert isinstance(app, QApplication)
    app.setApplicationName(APP_NAME)
    app.setDesktopFileName("rctdesk")
    app.setStyle("Fusion")  # the only style in which a style sheet looks the same on every system
    return app


def open_window(path: Path | None = None, terminal: Path | None = None) -> MainWindow:
    window = MainWindow()
    window.closed.connect(ErrorReporter(window, window.recovery.autosave.now).end)
    window.show()
    if path:
        window.plan.files.open_path(path, terminal)

    def get_ready_to_solve() -> None:
        if window.isVisible():
            window.plan.page.search_view()
            window.desk.solver_loader.start()
            window.recovery.offer_recovery()

    QTimer.singleShot(_FIRST_PAINT_MS, window, get_ready_to_solve)
    return window


def run(path: Path | None = None, terminal: Path | None = None, language: str | None = None) -> int:
    app = application()
    obstacle = start_in_language(language)
    window = open_window(path, terminal)
    if obstacle:
        NewsDialog(window, "RCT Desk is in English for now", [obstacle]).open()
    for request in signal.SIGINT, signal.SIGTERM:
        signal.signal(request, lambda *_: window.close())
    # Python handles a signal only while Python code runs, so a timer keeps running some.
    heartbeat = QTimer(window, interval=250)
    heartbeat.timeout.connect(lambda: None)
    heartbeat.start()
    return app.exec()
