"""What the window remembers between runs, in `settings.json`."""

from contextlib import suppress
from pathlib import Path
from typing import Any

import msgspec

from rctdesk.files.versioned import DamagedFileError, FileFormat, locked, read_json_object
from rctdesk.user_folders import user_folder
from rctsolver.files.atomic import SaveError
from rctsolver.model import InputError
from rctsolver.model.versions import NewerVersionError

_FORMAT = FileFormat(version=1)
_MOST_RECENT = 8


class RecentFile(msgspec.Struct, frozen=True):
    path: str
    terminal: str | None = None
    """The terminal file that a manifest was opened with."""


class Settings:
    """Named values.

    A missing or damaged value reads as its default, and a value that this version does not know
    is kept. A file from a newer version is read but never written. A failure to save is ignored.

    With two windows open, each writes only the values that it set, on top of what the other has
    saved. Neither takes on the other's values while it runs.
    """

    def __init__(self) -> None:
        self._path = user_folder() / "settings.json"
        self._values = self._stored() or {}
        self._unsaved: dict[str, Any] = {}

    def get(self, name: str, kind: Any, default: Any = None) -> Any:
        """`kind` is the value's type, such as `list[int]` or a dataclass."""
        return _value(self._values, name, kind, default)

    def set(self, name: str, value: Any, *, now: bool = True) -> None:
        """Without `now` it is saved with the next value, or when the window closes."""
        self._values[name] = self._unsaved[name] = msgspec.to_builtins(value)
        if now:
            self.save()

    def save(self) -> None:
        with locked(self._path):
            self._write()

    @property
    def recent_files(self) -> list[RecentFile]:
        """The files that any window opened, newest first."""
        values = {**(self._stored() or self._values), **self._unsaved}
        return _value(values, "recent_files", list[RecentFile], [])

    def add_recent_file(self, path: Path, terminal: Path | None = None) -> None:
        newest = RecentFile(str(path.absolute()), str(terminal.absolute()) if terminal else None)
        if not newest.path.isprintable():
            return  # a name in no known encoding cannot be written to JSON
        with locked(self._path):
            others = [recent for recent in self.recent_files if recent.path != newest.path]
            self.set("recent_files", [newest, *others][:_MOST_RECENT], now=False)
            self._write()

    def _stored(self) -> dict[str, Any] | None:
        try:
            return read_json_object(self._path)
        except InputError:
            return None

    def _write(self) -> None:
        stored = self._stored() or self._values
        values = {**stored, **self._unsaved}
        values.pop("version", None)
        with suppress(NewerVersionError, SaveError):
            with suppress(DamagedFileError):  # the values are still good without a version
                _FORMAT.check_header(stored)
            _FORMAT.write(self._path, values)
            self._unsaved.clear()


def _value(values: dict[str, Any], name: str, kind: Any, default: Any) -> Any:
    try:
        return msgspec.convert(values[name], kind)
    except (KeyError, ValueError):
        return default
