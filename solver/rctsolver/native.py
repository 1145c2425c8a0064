"""Saying plainly why a library of machine code, such as Qt or OR-Tools, cannot be loaded."""

import sys
import traceback
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import PureWindowsPath

from rctsolver.i18n import tr
from rctsolver.model import InputError

_LIBRARY_OF_PACKAGE = {
    "PySide6": "Qt",
    "shiboken6": "Qt",
    "llvmlite": "numba",
    "numba": "numba",
    "numpy": "numpy",
    "ortools": "OR-Tools",
}


def failed_library(error: BaseException) -> str | None:
    """The library whose loading raised this. None if it is some other error."""
    if not isinstance(error, ImportError | OSError):
        return None
    packages = []
    if isinstance(error, ImportError):
        packages.append((error.name or "").partition(".")[0])
        # On Windows the name lacks its package. This class reads the paths of every system.
        packages += reversed(PureWindowsPath(error.path or "").parts[-5:-1])
    for frame, _ in traceback.walk_tb(error.__traceback__):
        if frame.f_code.co_name == "<module>":  # it was being imported
            packages.append(frame.f_globals.get("__name__", "").partition(".")[0])
    return next(filter(None, map(_LIBRARY_OF_PACKAGE.get, packages)), None)


def load_failure(library: str, error: BaseException) -> InputError:
    """The cause, and what to do about it."""
    if sys.platform == "win32" and not isinstance(error, ModuleNotFoundError):
        text = tr(
            "{library} cannot be loaded ({cause}). It needs the Microsoft Visual C++ runtime: "
            "install the latest Visual C++ Redistributable (x64) from Microsoft. "
            "If that does not help, install RCT Desk again."
        )
    else:
        text = tr("{library} cannot be loaded ({cause}). Install RCT Desk again.")
    # numpy and llvmlite wrap the system's one line in advice of their own.
    while isinstance(inner := error.__cause__ or error.__context__, ImportError | OSError):
        error = inner
    return InputError(text.format(library=library, cause=str(error).strip().rstrip(".")))


@contextmanager
def loading_libraries() -> Iterator[None]:
    """Turns a library's failure to load into an `InputError`. Other errors pass."""
    try:
        yield
    except (ImportError, OSError) as error:
        if library := failed_library(error):
            raise load_failure(library, error) from error
        raise
