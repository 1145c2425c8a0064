"""A search running in a thread, heard from on the window's."""

import logging
import os
import sys
import threading
from collections.abc import Callable
from concurrent.futures import Future
from contextlib import suppress
from queue import SimpleQueue

from PySide6.QtCore import QObject, QTimer, Signal

from rctdesk.replay import Replay
from rctsolver import InputError, Result
from rctsolver.i18n import tr
from rctsolver.model import Progress

_POLL_MS = 25
_SWITCH_INTERVAL_S = 0.0001
_NICENESS = 5


def _yield_to_the_window() -> None:
    """Lower this thread's priority, and that of the threads it starts.

    Only Linux needs it, or does it by thread: Windows and macOS favour a window's own.
    """
    if sys.platform == "linux":
        with suppress(OSError):
            os.nice(_NICENESS)


class SolveJob(QObject):
    """Runs one search at a time. The thread touches no Qt object: a timer collects its news."""

    progressed = Signal(Progress)
    finished = Signal(Result, Replay)
    failed = Signal(str)

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self._thread: threading.Thread | None = None
        self._stop = threading.Event()
        self._news: SimpleQueue[Progress] = SimpleQueue()
        self._outcome: Future[tuple[Result, Replay]] = Future()
        self._usual_interval_s = sys.getswitchinterval()
        self._timer = QTimer(self, interval=_POLL_MS)
        self._timer.timeout.connect(self._collect)

    @property
    def running(self) -> bool:
        return self._thread is not None

    def start(self, search: Callable[..., Result]) -> None:
        """`search` takes `stop` and `on_progress`, as `partial(solve, problem, ...)` does."""
        self.abandon()
        self._stop, self._news, self._outcome = threading.Event(), SimpleQueue(), Future()
        # A repaint takes the global lock hundreds of times, and by default may wait 5 ms for each.
        sys.setswitchinterval(_SWITCH_INTERVAL_S)
        self._thread = threading.Thread(target=self._run, args=(search,), name="solve")
        self._thread.start()
        self._timer.start()

    def stop(self) -> None:
        """End early; `finished` follows with the best plan so far."""
        self._stop.set()

    def abandon(self) -> None:
        """End early, wait for the thread, and tell nobody."""
        if self._thread:
            self._stop.set()
            self._thread.join()
            self._thread = None
            self._timer.stop()
            sys.setswitchinterval(self._usual_interval_s)

    def _run(self, search: Callable[..., Result]) -> None:
        _yield_to_the_window()
        try:
            result = search(stop=self._stop.is_set, on_progress=self._news.put)
            self._outcome.set_result((result, Replay(result.plan)))
        except Exception as error:
            self._outcome.set_exception(error)

    def _collect(self) -> None:
        done = self._outcome.done()
        while not self._news.empty():
            self.progressed.emit(self._news.get())
        if not done:
            return
        self.abandon()
        error = self._outcome.exception()
        if error is None:
            self.finished.emit(*self._outcome.result())
        elif isinstance(error, InputError):
            self.failed.emit(str(error))
        else:
            logging.getLogger(__name__).error("the search failed", exc_info=error)
            text = tr("The search met a fault in RCT Desk itself: {cause}")
            self.failed.emit(text.format(cause=repr(error)))
