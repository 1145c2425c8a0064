"""Searching for a plan in a thread."""

import logging
import os
import sys
from collections.abc import Callable
from contextlib import suppress
from functools import partial
from typing import Any

from PySide6.QtCore import QObject, Signal

from rctdesk.replay import Replay
from rctdesk.ui.jobs.job import Job
from rctsolver import InputError, Result
from rctsolver.i18n import tr
from rctsolver.model import Progress

_SWITCH_INTERVAL_S = 0.0001
_NICENESS = 5


def _lower_priority() -> None:
    """Lower this thread's priority, and that of the threads it starts.

    Only on Linux: Windows and macOS already favour the thread that runs a window.
    """
    if sys.platform == "linux":
        with suppress(OSError):
            os.nice(_NICENESS)


def _search_and_replay(search: Callable[..., Result], **hooks: Any) -> tuple[Result, Replay]:
    _lower_priority()
    usual_interval_s = sys.getswitchinterval()
    # A repaint takes the global lock hundreds of times, and by default may wait 5 ms for each.
    sys.setswitchinterval(_SWITCH_INTERVAL_S)
    try:
        result = search(**hooks)
        return result, Replay(result.plan)
    finally:
        sys.setswitchinterval(usual_interval_s)


class SolveJob(QObject):
    """Runs one search at a time, and builds the replay of the plan that it finds."""

    progressed = Signal(Progress)
    finished = Signal(Result, Replay)
    failed = Signal(str)

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self._job = Job("solve", self)
        self._job.polled.connect(self._report)
        self._job.finished.connect(self._finish)
        self._job.failed.connect(self._fail)

    @property
    def running(self) -> bool:
        return self._job.running

    def start(self, search: Callable[..., Result]) -> None:
        """`search` takes `stop` and `on_progress`, as `partial(solve, problem, ...)` does."""
        self._job.start(partial(_search_and_replay, search))

    def stop(self) -> None:
        """Ends early; `finished` follows with the best plan so far."""
        self._job.stop()

    def abandon(self) -> None:
        """Ends early and waits for the thread. No signal follows."""
        self._job.abandon()

    def _report(self, reports: list[Progress]) -> None:
        for progress in reports:
            self.progressed.emit(progress)

    def _finish(self, found: tuple[Result, Replay]) -> None:
        self.finished.emit(*found)

    def _fail(self, error: Exception) -> None:
        if isinstance(error, InputError):
            self.failed.emit(str(error))
        else:
            logging.getLogger(__name__).error("the search failed", exc_info=error)
            text = tr("The search met a fault in RCT Desk itself: {cause}")
            self.failed.emit(text.format(cause=repr(error)))
