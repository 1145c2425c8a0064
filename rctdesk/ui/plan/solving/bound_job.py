"""Going on with the bound in the background, once a search's plan is shown."""

import logging
from functools import partial
from typing import Any

from PySide6.QtCore import QObject, QTimer

from rctdesk.ui.jobs.job import Job
from rctdesk.ui.jobs.solve_job import low_priority
from rctdesk.ui.state.document import Document
from rctsolver import Plan

_SECONDS = 30.0
_DELAY_MS = 500
"""The window first draws the new plan."""
_POLL_MS = 500


def _raise_bound(plan: Plan, **hooks: Any) -> None:
    from rctsolver.exact.bounds import raise_bound  # on use, so that the window starts sooner

    with low_priority():
        raise_bound(plan, _SECONDS, **hooks)


class BoundJob(QObject):
    """Gives the document each better bound for its plan. Any change of the document ends it."""

    def __init__(self, document: Document, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self._document = document
        self._job = Job("bound", self, poll_ms=_POLL_MS)
        self._job.polled.connect(self._report)
        self._job.failed.connect(self._fail)
        self._delay = QTimer(self, singleShot=True, interval=_DELAY_MS)
        self._delay.timeout.connect(self._begin)
        document.changed.connect(self.abandon)

    @property
    def running(self) -> bool:
        return self._delay.isActive() or self._job.running

    def start(self) -> None:
        """Does nothing unless the plan shows how far it may be above the best possible."""
        plan = self._document.plan
        if plan and plan.rank_bound and not (plan.optimal or plan.late_s or plan.replanned_at_s):
            self._delay.start()

    def abandon(self) -> None:
        self._delay.stop()
        self._job.abandon()

    def _begin(self) -> None:
        assert self._document.plan
        self._job.start(partial(_raise_bound, self._document.plan))

    def _report(self, bounds: list[float]) -> None:
        if bounds:
            self._document.set_bound(bounds[-1])

    def _fail(self, error: Exception) -> None:
        """The plan keeps the bound that it has, so the user need not be told."""
        logging.getLogger(__name__).warning("the bound could not be raised: %s", error)
