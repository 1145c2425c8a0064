"""The `rctdesk` command or the window's solver loader, with two kernels that compile at once.

Run as `python -m tests.toy_kernel ARGS`. Each compilation adds a line to the file `TOY_LOG`.
`TOY_SHIPPED` is where a bundle's kernels would be.
"""

import os
import sys
from pathlib import Path

import numpy as np

from rctdesk.cli import main
from rctsolver import kernel_cache, kernels
from rctsolver.jit import expanded, inlined, kernel, subroutine


@inlined
def item(values, index):
    return values[index]


@subroutine
def doubled(values, index):
    return 2 * item(values, index)


@expanded
def doubled_plus_first(values, index):
    return doubled(values, index) + item(values, 0)


@kernel
def toy(values, index):
    return doubled_plus_first(values, index)


@kernel
def halved(value):
    return value / 2


def run_toy():
    # A view, so that the index just past its end is still our own memory.
    values = np.arange(1, 9)[:3]
    index = int(os.environ.get("TOY_INDEX", "2"))
    assert toy(values, index) == 2 * (index + 1) + 1
    assert halved(float(index)) == index / 2
    if toy.stats.cache_misses:
        with Path(os.environ["TOY_LOG"]).open("a") as log:
            print("compiled", file=log)


def start_loader():
    """Prints each state that it goes through."""
    from PySide6.QtCore import QCoreApplication

    from rctdesk.ui.jobs import solver_loader

    solver_loader.prepare_command = lambda: [sys.executable, "-m", __spec__.name, "prepare"]
    solver_loader.load_solvers = lambda: None
    app, started = QCoreApplication([]), solver_loader.SolverLoader()

    def follow():
        print(started.state, started.cache_warning, started.failure)
        if started.state in ("ready", "failed"):
            app.quit()

    started.changed.connect(follow)
    started.start()
    app.exec()
    started.shut_down()


if __name__ == "__main__":
    kernels.import_kernels = lambda: run_toy
    kernel_cache.SHIPPED_ROOT = Path(os.environ.get("TOY_SHIPPED", kernel_cache.SHIPPED_ROOT))
    if sys.argv[1] == "loader":
        start_loader()
    else:
        print("compiled before:", kernels.is_compiled())
        sys.exit(main(sys.argv[1:]))
