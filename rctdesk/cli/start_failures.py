"""What to tell a user whose computer lacks a library that RCT Desk needs."""

import ctypes
import sys
from importlib.util import find_spec
from pathlib import Path

from rctdesk.system_libraries import library_commands, line_to_type, missing_libraries
from rctsolver.i18n import tr
from rctsolver.native import failed_library, load_failure

_ERROR_ICON = 0x10


def library_advice(error: BaseException) -> str | None:
    """None unless the error comes from a library that could not be loaded."""
    library = failed_library(error)
    if library is None:
        return None
    return (library == "Qt" and qt_libraries_advice([])) or str(load_failure(library, error))


def qt_libraries_advice(platforms: list[str]) -> str | None:
    """None if Qt has the system libraries that it needs, for itself and those kinds of screen."""
    pyside = find_spec("PySide6") if sys.platform == "linux" else None
    if not pyside or not pyside.origin:
        return None
    missing = missing_libraries(Path(pyside.origin).parent, platforms)
    if not missing:
        return None
    commands = library_commands(missing)
    if commands:
        text = tr(
            "Qt needs system libraries that are missing: {libraries}. "
            "This command installs them:\n\n    {command}\n"
        )
    else:
        text = tr(
            "Qt needs system libraries that are missing: {libraries}. "
            "Install them with your system's package manager."
        )
    return text.format(libraries=", ".join(missing), command=line_to_type(commands))


def complain(text: str) -> None:
    """Shows the message by whatever means there is.

    The Windows bundle's window has no standard error, and Qt may have failed to load.
    """
    if sys.platform == "win32" and sys.stderr is None:
        ctypes.windll.user32.MessageBoxW(None, text, "RCT Desk", _ERROR_ICON)
    else:
        print(text, file=sys.stderr)
