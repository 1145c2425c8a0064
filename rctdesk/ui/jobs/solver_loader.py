"""Getting the solver ready while the window stays responsive."""

import gc
import logging
import subprocess
import sys
import time
from collections.abc import Callable
from typing import Literal

from PySide6.QtCore import QObject, Signal

from rctdesk.ui.jobs.job import Job
from rctsolver import kernels
from rctsolver.exact import load_solvers
from rctsolver.model import InputError
from rctsolver.native import loading_libraries

State = Literal["idle", "loading", "compiling", "ready", "failed"]


def prepare_command() -> list[str]:
    frozen = getattr(sys, "frozen", False)
    return [sys.executable, *(() if frozen else ("-m", "rctdesk")), "prepare"]


class SolverLoader(QObject):
    """Nothing on the window's thread may call the timing kernel or `solve` until `ready`.

    Compiling holds Python's global lock for seconds at a time, so a child process does it, and
    this process only loads the result.
    """

    changed = Signal()

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.state: State = "idle"
        self.failure = ""
        self.cache_warning = ""
        """While compiling: why the result will not be kept where it should."""
        self._closed = False
        self._job = Job("prepare solver", self)
        self._job.polled.connect(self._note_compiling)
        self._job.finished.connect(self._finish)
        self._job.failed.connect(self._fail)

    @property
    def ready(self) -> bool:
        return self.state == "ready"

    def start(self) -> None:
        """Does nothing if it is under way or done; tries again after a failure."""
        if self.state in ("idle", "failed") and not self._closed:
            self._set_state("loading")
            self._job.start(_load_solver)

    def shut_down(self) -> None:
        self._closed = True
        self._job.abandon()

    def _set_state(self, state: State) -> None:
        self.state = state
        self.changed.emit()

    def _note_compiling(self, cache_warnings: list[str]) -> None:
        if cache_warnings:
            self.cache_warning = cache_warnings[-1]
            self._set_state("compiling")

    def _finish(self) -> None:
        self._set_state("ready")

    def _fail(self, error: Exception) -> None:
        logging.getLogger(__name__).error("the solver could not be prepared", exc_info=error)
        self.failure = str(error) or type(error).__name__
        self._set_state("failed")


def _load_solver(stop: Callable[[], bool], on_progress: Callable[[str], None]) -> None:
    """Reports once if it has to compile, with the cache warning, which may be empty."""
    with loading_libraries():
        if not kernels.is_compiled():
            on_progress(kernels.cache_warning())
            if kernels.can_be_kept():  # or else the child's work would be lost
                _compile_in_child(stop)
        if stop():
            return
        # If the child failed, this compiles here after all, or raises with the cause.
        kernels.warm_up()
        try:
            load_solvers()
        except InputError as error:  # only bounds and the exact method need them
            logging.getLogger(__name__).warning("%s", error)
        gc.freeze()  # numba's many objects would make each full collection a visible pause


def _compile_in_child(stop: Callable[[], bool]) -> None:
    with subprocess.Popen(
        prepare_command(),
        stdin=subprocess.DEVNULL,
        stdout=subprocess.DEVNULL,
        stderr=subprocess.DEVNULL,
        creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
    ) as child:
        kernels.import_kernels()  # takes a second, so do it while the child compiles
        while child.poll() is None:
            if stop():
                child.kill()
                return
            time.sleep(0.05)
