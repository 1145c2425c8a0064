"""Getting the solver ready while the window stays responsive."""

import gc
import logging
import subprocess
import sys
import threading
from typing import Literal

from PySide6.QtCore import QObject, Signal

from rctsolver import kernels
from rctsolver.exact import load_solvers
from rctsolver.model import InputError
from rctsolver.native import loading_libraries

State = Literal["idle", "loading", "compiling", "ready", "failed"]


def prepare_command() -> list[str]:
    frozen = getattr(sys, "frozen", False)
    return [sys.executable, *(() if frozen else ("-m", "rctdesk")), "prepare"]


class Engine(QObject):
    """Nothing on the window's thread may call the timing kernel or `solve` until `ready`.

    Compiling holds Python's global lock for seconds at a time, so a child process does it, and
    this process only loads the result.
    """

    changed = Signal()
    _reached = Signal(str)

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.state: State = "idle"
        self.failure = ""
        self.cache_warning = ""
        """While compiling: why the result will not be kept where it should."""
        self._thread: threading.Thread | None = None
        self._closing = threading.Event()
        self._reached.connect(self._set_state)

    @property
    def ready(self) -> bool:
        return self.state == "ready"

    def start(self) -> None:
        """Does nothing if it is under way or done; tries again after a failure."""
        if self.state in ("idle", "failed") and not self._closing.is_set():
            self._set_state("loading")
            self._thread = threading.Thread(target=self._prepare, name="prepare solver")
            self._thread.start()

    def shut_down(self) -> None:
        self._closing.set()
        if self._thread:
            self._thread.join()

    def _set_state(self, state: State) -> None:
        self.state = state
        self.changed.emit()

    def _prepare(self) -> None:
        try:
            with loading_libraries():
                self._load_solver()
        except Exception as error:
            logging.getLogger(__name__).exception("the solver could not be prepared")
            self.failure = str(error) or type(error).__name__
            self._reached.emit("failed")

    def _load_solver(self) -> None:
        if not kernels.is_compiled():
            self.cache_warning = kernels.cache_warning()
            self._reached.emit("compiling")
            if kernels.can_be_kept():  # or else the child's work would be lost
                self._compile_in_child()
        if self._closing.is_set():
            return
        # Should the child have failed, this compiles here after all, or says why not.
        kernels.warm_up()
        try:
            load_solvers()
        except InputError as error:  # only bounds and the exact method need them
            logging.getLogger(__name__).warning("%s", error)
        gc.freeze()  # numba's many objects would make each full collection a visible pause
        self._reached.emit("ready")

    def _compile_in_child(self) -> None:
        with subprocess.Popen(
            prepare_command(),
            stdin=subprocess.DEVNULL,
            stdout=subprocess.DEVNULL,
            stderr=subprocess.DEVNULL,
            creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
        ) as child:
            kernels.import_kernels()  # a second less to wait once it is done
            while child.poll() is None:
                if self._closing.wait(0.05):
                    child.kill()
                    return
