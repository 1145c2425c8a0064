"""The one way in which the window runs a task in a thread."""

import threading
from collections.abc import Callable
from concurrent.futures import Future
from queue import SimpleQueue
from typing import Any

from PySide6.QtCore import QObject, QTimer, Signal

Task = Callable[..., Any]
"""Takes the keywords `stop`, a function that says whether to end early, and `on_progress`,
a function to call with each report. It must touch no widget."""


class Job(QObject):
    """Runs one task at a time. A timer polls it, so every signal comes on the window's thread."""

    polled = Signal(object)
    """At each poll, with the list of reports since the last one, which may be empty."""
    finished = Signal(object)
    """With what the task returned."""
    failed = Signal(object)
    """With the exception that the task raised."""

    def __init__(self, name: str, parent: QObject | None = None, *, poll_ms: int = 25) -> None:
        super().__init__(parent)
        self._name = name
        self._thread: _TaskThread | None = None
        self._timer = QTimer(self, interval=poll_ms)
        self._timer.timeout.connect(self._poll)

    @property
    def running(self) -> bool:
        return self._thread is not None

    def start(self, task: Task) -> None:
        """Abandons the task that is still running, if there is one."""
        self.abandon()
        self._thread = _TaskThread(task, self._name)
        self._thread.start()
        self._timer.start()

    def stop(self) -> None:
        """Asks the task to end early. `finished` or `failed` still follows."""
        if self._thread:
            self._thread.stop_asked.set()

    def abandon(self) -> None:
        """Asks the task to end early and waits for it. No signal follows."""
        if self._thread:
            self.stop()
            self._thread.join()
            self._thread = None
            self._timer.stop()

    def _poll(self) -> None:
        thread = self._thread
        assert thread
        done = thread.result.done()  # read first, so that no report can come after the result
        self.polled.emit([thread.reports.get() for _ in range(thread.reports.qsize())])
        if not done or thread is not self._thread:  # a listener may have abandoned it
            return
        self.abandon()
        if (error := thread.result.exception()) is None:
            self.finished.emit(thread.result.result())
        else:
            self.failed.emit(error)


class _TaskThread(threading.Thread):
    def __init__(self, task: Task, name: str) -> None:
        super().__init__(name=name)
        self._task = task
        self.stop_asked = threading.Event()
        self.reports: SimpleQueue[Any] = SimpleQueue()
        self.result: Future[Any] = Future()

    def run(self) -> None:
        try:
            returned = self._task(stop=self.stop_asked.is_set, on_progress=self.reports.put)
        except Exception as error:
            self.result.set_exception(error)
        else:
            self.result.set_result(returned)
