"""Named terminals. Each is an ordinary terminal file, so the commands can use it too."""

import re
from contextlib import suppress
from pathlib import Path

from rctdesk.files.terminal_file import write_terminal
from rctdesk.user_folders import user_folder
from rctsolver.i18n import tr
from rctsolver.model import InputError, Terminal

_LONGEST_NAME = 50
_NOT_A_FILE_NAME = re.compile(
    r'[<>:"/\\|?*]|^\.|\.$|^(?:con|prn|aux|nul|com\d|lpt\d)(?:\.|$)', re.IGNORECASE
)


def profile_paths() -> list[Path]:
    """A profile's name is its file's stem."""
    found = (path for path in _folder().glob("*.toml") if not path.name.startswith("."))
    return sorted(found, key=lambda path: path.stem.casefold())


def profile_path(name: str) -> Path:
    """Names that differ only in case are one, as they are on Windows and macOS."""
    name = " ".join(name.split())
    if not 0 < len(name) <= _LONGEST_NAME:
        raise InputError(tr("A name must have 1 to {most} characters.").format(most=_LONGEST_NAME))
    if _NOT_A_FILE_NAME.search(name) or not name.isprintable():
        raise InputError(tr('The name must suit a file: avoid < > : " / \\ | ? * and outer dots.'))
    same = (path for path in profile_paths() if path.stem.casefold() == name.casefold())
    return next(same, _folder() / f"{name}.toml")


def save_profile(name: str, terminal: Terminal) -> Path:
    path = profile_path(name)
    with suppress(OSError):  # saving will report the error
        path.parent.mkdir(parents=True, exist_ok=True)
    write_terminal(terminal, path)
    return path


def delete_profile(path: Path) -> None:
    try:
        path.unlink(missing_ok=True)
    except OSError as error:
        text = tr("{file} cannot be deleted: {cause}")
        raise InputError(text.format(file=path, cause=error.strerror)) from None


def _folder() -> Path:
    return user_folder() / "terminals"
