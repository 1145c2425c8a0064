"""Logging and showing unexpected exceptions, while the window keeps running."""

import logging
import sys
import threading
import traceback
from collections.abc import Callable
from contextlib import suppress
from logging.handlers import RotatingFileHandler
from types import TracebackType

from PySide6.QtCore import QObject, Qt, Signal
from PySide6.QtWidgets import QWidget

from rctdesk.ui.look.dialogs import FailureDialog
from rctdesk.user_folders import user_folder
from rctsolver.i18n import tr
from rctsolver.native import failed_library, load_failure

_LOG_BYTES = 1_000_000


class ErrorReporter(QObject):
    """Takes over Python's exception hooks and its log until `end`."""

    _happened = Signal(str)

    def __init__(self, window: QWidget, secure_work: Callable[[], bool]) -> None:
        super().__init__(window)
        self._window, self._secure_work = window, secure_work
        self.log_path = user_folder() / "logs" / "rctdesk.log"
        self._log: logging.Handler = logging.StreamHandler()
        with suppress(OSError):
            self.log_path.parent.mkdir(parents=True, exist_ok=True)
            self._log = RotatingFileHandler(
                self.log_path, maxBytes=_LOG_BYTES, backupCount=2, encoding="utf-8", delay=True
            )
        self._log.setFormatter(logging.Formatter("%(asctime)s %(levelname)s %(name)s: %(message)s"))
        logging.getLogger().addHandler(self._log)
        self._showing = False
        self._shown: set[str] = set()
        # Queued, since it may come from another thread or from the middle of a repaint.
        self._happened.connect(self._show, Qt.ConnectionType.QueuedConnection)
        self._usual_hooks = sys.excepthook, threading.excepthook
        sys.excepthook = self._report
        threading.excepthook = lambda info: self._report(*info[:3])

    def end(self) -> None:
        sys.excepthook, threading.excepthook = self._usual_hooks
        logging.getLogger().removeHandler(self._log)
        self._log.close()

    def _report(
        self, kind: type[BaseException], error: BaseException | None, trace: TracebackType | None
    ) -> None:
        details = "".join(traceback.format_exception(kind, error, trace))
        if error and (library := failed_library(error)):
            details += f"{load_failure(library, error)}\n"  # the last line heads the dialog
        logging.getLogger(__name__).error("unexpected exception\n%s", details)
        self._happened.emit(details)

    def _show(self, details: str) -> None:
        # Show each error once: one in drawing repeats at every frame, and would block saving.
        if self._showing or details in self._shown:
            return
        self._showing = True
        self._shown.add(details)
        secured = False
        with suppress(Exception):
            secured = self._secure_work()
        note = tr("Your work is still open; save it now. Details are in {file}.")
        if secured:
            note = tr("Your work is still open, and safe on the disk. Details are in {file}.")
        cause = details.rstrip().splitlines()[-1]
        dialog = FailureDialog(
            self._window,
            tr("RCT Desk met a fault of its own"),
            f"{cause}\n\n{details}",
            note.format(file=self.log_path),
        )
        dialog.finished.connect(self._dismissed)
        dialog.open()

    def _dismissed(self) -> None:
        self._showing = False
