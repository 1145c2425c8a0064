"""Searching for a plan in a thread."""

import logging
import os
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from functools import partial

from PySide6.QtCore import QObject, Signal

from rctdesk.replay import Replay
from rctdesk.ui.jobs.job import Job
from rctsolver import InputError, Result
from rctsolver.i18n import tr
from rctsolver.model import Progress
from rctsolver.search.watcher import PlanWatcher
from rctsolver.solving import thread_count

_SWITCH_INTERVAL_S = 0.0001
_NICENESS = 5


@contextmanager
def low_priority() -> Iterator[None]:
    """Lets the window go before this thread, and before the threads that it starts."""
    # Windows and macOS already favour the thread that runs a window.
    if sys.platform == "linux":
        with suppress(OSError):
            os.nice(_NICENESS)
    usual_interval_s = sys.getswitchinterval()
    # A repaint takes the global lock hundreds of times, and by default may wait 5 ms for each.
    sys.setswitchinterval(_SWITCH_INTERVAL_S)
    try:
        yield
    finally:
        sys.setswitchinterval(usual_interval_s)


def _search_and_replay(
    search: Callable[..., Result],
    watcher: PlanWatcher | None,
    stop: Callable[[], bool],
    on_progress: Callable[[Progress | Replay], None],
) -> tuple[Result, Replay]:
    if watcher:
        watcher.on_progress = on_progress
        watcher.on_plan = lambda plan: on_progress(Replay(plan))
    with low_priority():
        result = search(stop=stop, on_progress=watcher or on_progress)
        return result, Replay(result.plan)


class SolveJob(QObject):
    """Runs one search at a time, and builds the replay of the plan that it finds."""

    progressed = Signal(Progress)
    improved = Signal(Replay)
    """With the best plan so far, which has passed the checker."""
    finished = Signal(Result, Replay)
    failed = Signal(str)

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self._job = Job("solve", self)
        self._watcher: PlanWatcher | None = None
        self._job.polled.connect(self._report)
        self._job.finished.connect(self._finish)
        self._job.failed.connect(self._fail)

    @property
    def running(self) -> bool:
        return self._job.running

    def start(self, search: Callable[..., Result], *, watch_s: float | None = None) -> None:
        """`search` takes `stop` and `on_progress`, as `partial(solve, problem, ...)` does.

        `improved` comes only if `watch_s` says how long the search is to take.
        """
        self._watcher = PlanWatcher(watch_s, thread_count(None)) if watch_s else None
        self._job.start(partial(_search_and_replay, search, self._watcher))

    def add_drawing_time(self, seconds: float) -> None:
        """What showing the last `improved` plan took. The dearer that is, the fewer come."""
        if self._watcher:
            self._watcher.drawing_s += seconds

    def stop(self) -> None:
        """Ends early; `finished` follows with the best plan so far."""
        self._job.stop()

    def abandon(self) -> None:
        """Ends early and waits for the thread. No signal follows."""
        self._job.abandon()

    def _report(self, reports: list[Progress | Replay]) -> None:
        for report in reports:
            if self.running:  # a listener may have abandoned it
                (self.improved if isinstance(report, Replay) else self.progressed).emit(report)

    def _finish(self, found: tuple[Result, Replay]) -> None:
        self.finished.emit(*found)

    def _fail(self, error: Exception) -> None:
        if isinstance(error, InputError):
            self.failed.emit(str(error))
        else:
            logging.getLogger(__name__).error("the search failed", exc_info=error)
            text = tr("The search met a fault in RCT Desk itself: {cause}")
            self.failed.emit(text.format(cause=repr(error)))
