"""A study running in threads, heard from on the window's."""

import logging
import threading
from concurrent.futures import Future, ThreadPoolExecutor
from queue import SimpleQueue

from PySide6.QtCore import QObject, QTimer, Signal

from rctdesk.studies.runner import Forecast, run_study
from rctdesk.studies.store import Outcome, Store
from rctdesk.studies.study import Run
from rctdesk.ui.jobs.solver_loader import Engine
from rctsolver import InputError
from rctsolver.i18n import tr

_POLL_MS = 100


class StudyJob(QObject):
    """Runs one study at a time, as soon as the solver is ready. A timer collects its news."""

    advanced = Signal(list)
    """Ten times a second, with the (run, outcome) pairs that are new."""
    ended = Signal(str)
    """With what went wrong, if anything did."""

    def __init__(self, engine: Engine, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.forecast: Forecast | None = None
        self._engine = engine
        self._store: Store | None = None
        self._pool = ThreadPoolExecutor(1)
        self._work: Future[None] | None = None
        self._stop = threading.Event()
        self._news: SimpleQueue[tuple[Run, Outcome]] = SimpleQueue()
        self._timer = QTimer(self, interval=_POLL_MS)
        self._timer.timeout.connect(self._collect)

    @property
    def running(self) -> bool:
        return self._store is not None

    def start(self, store: Store) -> None:
        self._store, self._stop, self._news = store, threading.Event(), SimpleQueue()
        self._engine.start()
        self._timer.start()

    def stop(self) -> None:
        """`ended` follows. The finished runs are kept."""
        self._stop.set()

    def abandon(self) -> None:
        """Stop, wait for the threads, and tell nobody."""
        self._stop.set()
        self._timer.stop()
        self._pool.shutdown()
        self._store = self._work = self.forecast = None

    def _begin(self, store: Store) -> None:
        self.forecast = Forecast(len(store.study.runs) - len(store.finished()), store.study.effort)
        self._pool = ThreadPoolExecutor(1, thread_name_prefix="studies")
        self._work = self._pool.submit(
            run_study,
            store,
            stop=self._stop.is_set,
            on_outcome=lambda run, outcome: self._news.put((run, outcome)),
        )

    def _collect(self) -> None:
        if self._work is None or self.forecast is None:
            if self._stop.is_set():
                self._end("")
            elif self._engine.state == "failed":
                text = tr("The solver cannot be loaded: {cause}")
                self._end(text.format(cause=self._engine.failure))
            elif self._engine.ready and self._store:
                self._begin(self._store)
            return
        done = self._work.done()
        news = [self._news.get() for _ in range(self._news.qsize())]
        for _, outcome in news:
            self.forecast.count(outcome)
        self.advanced.emit(news)
        if done:
            error = self._work.exception()
            if error and not isinstance(error, InputError):
                logging.getLogger(__name__).error("the study failed", exc_info=error)
            self._end(str(error) or repr(error) if error else "")

    def _end(self, failure: str) -> None:
        self.abandon()
        self.ended.emit(failure)
