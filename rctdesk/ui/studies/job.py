"""Running a study in a thread."""

import logging
from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QObject, QTimer, Signal

from rctdesk.studies.runner import Forecast, run_study
from rctdesk.studies.store import RunOutcome, StudyStore
from rctdesk.studies.study import Run
from rctdesk.ui.jobs.job import Job
from rctdesk.ui.jobs.solver_loader import SolverLoader
from rctsolver import InputError
from rctsolver.i18n import tr

_POLL_MS = 100


class StudyJob(QObject):
    """Runs one study at a time, as soon as the solver is ready."""

    advanced = Signal(list)
    """Ten times a second, with the (run, outcome) pairs that are new."""
    ended = Signal(str)
    """With what went wrong, if anything did."""

    def __init__(self, loader: SolverLoader, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.forecast: Forecast | None = None
        self._loader = loader
        self._waiting: StudyStore | None = None
        """The study that starts once the solver is ready."""
        self._stop_asked = False
        self._job = Job("studies", self, poll_ms=_POLL_MS)
        self._job.polled.connect(self._report)
        self._job.finished.connect(self._finish)
        self._job.failed.connect(self._fail)
        loader.changed.connect(self._follow_loader)

    @property
    def running(self) -> bool:
        return self._waiting is not None or self._job.running

    def start(self, store: StudyStore) -> None:
        """Its signals come only after this has returned."""
        self._loader.start()
        self._waiting, self._stop_asked = store, False
        QTimer.singleShot(0, self, self._follow_loader)

    def stop(self) -> None:
        """`ended` follows. The finished runs are kept."""
        self._stop_asked = True
        self._job.stop()
        QTimer.singleShot(0, self, self._follow_loader)

    def abandon(self) -> None:
        """Stops and waits for the threads. No signal follows."""
        self._job.abandon()
        self._waiting = self.forecast = None

    def _follow_loader(self) -> None:
        if not (store := self._waiting):
            return
        if self._stop_asked:
            self._end("")
        elif self._loader.state == "failed":
            self._end(tr("The solver cannot be loaded: {cause}").format(cause=self._loader.failure))
        elif self._loader.ready:
            self._waiting = None
            runs_left = len(store.study.runs) - len(store.finished())
            self.forecast = Forecast(runs_left, store.study.effort)
            self._job.start(partial(_run, store))

    def _report(self, finished_runs: list[tuple[Run, RunOutcome]]) -> None:
        assert self.forecast
        for _, outcome in finished_runs:
            self.forecast.count(outcome)
        self.advanced.emit(finished_runs)

    def _finish(self) -> None:
        self._end("")

    def _fail(self, error: Exception) -> None:
        if not isinstance(error, InputError):
            logging.getLogger(__name__).error("the study failed", exc_info=error)
        self._end(str(error) or repr(error))

    def _end(self, failure: str) -> None:
        self.abandon()
        self.ended.emit(failure)


def _run(
    store: StudyStore,
    stop: Callable[[], bool],
    on_progress: Callable[[tuple[Run, RunOutcome]], None],
) -> None:
    run_study(store, stop=stop, on_outcome=lambda run, outcome: on_progress((run, outcome)))
