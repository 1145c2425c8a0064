"""Compiling the kernels ahead of need. Importing this does not import numba."""

from collections.abc import Callable
from functools import cache

from rctsolver.i18n import tr
from rctsolver.kernel_cache import kernel_cache, shipped_kernels, usual_root


def is_compiled() -> bool:
    """Whether `warm_up` will only have to load the kernels, which takes about a second."""
    kept = shipped_kernels() or kernel_cache()
    return kept is not None and kept.is_complete()


def can_be_kept() -> bool:
    """Whether other processes can load what this one compiles."""
    return kernel_cache() is not None and not _is_plain_numba()


def _is_plain_numba() -> bool:
    from rctsolver.jit import PLAIN_NUMBA

    return PLAIN_NUMBA


def cache_warning() -> str:
    """For whoever waits for a compilation that will have to be repeated. Otherwise empty."""
    kept = kernel_cache()
    if _is_plain_numba():
        text = tr(
            "With this version of numba, the solver is slower and is compiled at every start. "
            "Install RCT Desk again to get the version that it is tested with."
        )
    elif kept is None:
        text = tr(
            "{folder} cannot be written, so the solver is compiled at every start. "
            "Set RCTDESK_CACHE to a folder that can be written."
        )
    elif kept.folder.parent != usual_root():
        text = tr(
            "{folder} cannot be written, so the compiled solver is kept with the temporary files. "
            "To keep it for good, set RCTDESK_CACHE to a folder that can be written."
        )
    else:
        return ""
    return text.format(folder=usual_root())


def import_kernels() -> Callable[[], None]:
    """Compiles nothing. Returns a function that calls every kernel, by solving a toy problem."""
    from rctsolver.search.warm_up import run_every_kernel

    return run_every_kernel


@cache
def warm_up() -> None:
    """Compile or load every kernel."""
    run_every_kernel = import_kernels()
    run_every_kernel()
    if not shipped_kernels() and (kept := kernel_cache()):
        kept.note_contents()
