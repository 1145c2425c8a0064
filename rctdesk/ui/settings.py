"""What the window remembers between runs, in `settings.json`."""

from contextlib import suppress
from pathlib import Path
from typing import Any

import msgspec

from rctdesk.files.atomic import SaveError, write_bytes
from rctdesk.user_folders import user_folder

VERSION = 1
_MOST_RECENT = 8


class RecentFile(msgspec.Struct, frozen=True):
    path: str
    terminal: str | None = None
    """The terminal file that a manifest was opened with."""


class Settings:
    """Named values.

    A value that is missing or damaged reads as its default, and one that this version does not
    know is kept. Failing to save is not worth interrupting anyone for.
    """

    def __init__(self) -> None:
        self._path = user_folder() / "settings.json"
        self._values: dict[str, Any] = {}
        with suppress(OSError, ValueError, RecursionError):
            self._values = msgspec.json.decode(self._path.read_bytes(), type=dict[str, Any])

    def get(self, name: str, kind: Any, default: Any = None) -> Any:
        """`kind` is the value's type, such as `list[int]` or a dataclass."""
        try:
            return msgspec.convert(self._values[name], kind)
        except (KeyError, ValueError):
            return default

    def set(self, name: str, value: Any, *, now: bool = True) -> None:
        """Without `now` it is saved with the next value, or when the window closes."""
        self._values[name] = msgspec.to_builtins(value)
        if now:
            self.save()

    def save(self) -> None:
        if self.get("version", int, VERSION) > VERSION:
            return  # the file belongs to a newer RCT Desk
        self._values["version"] = VERSION
        with suppress(OSError, SaveError, UnicodeError):
            self._path.parent.mkdir(parents=True, exist_ok=True)
            write_bytes(self._path, msgspec.json.format(msgspec.json.encode(self._values)))

    @property
    def recent_files(self) -> list[RecentFile]:
        """Newest first."""
        return self.get("recent_files", list[RecentFile], [])

    def add_recent_file(self, path: Path, terminal: Path | None = None) -> None:
        newest = RecentFile(str(path.absolute()), str(terminal.absolute()) if terminal else None)
        if not newest.path.isprintable():
            return  # a name in no known encoding cannot be written to JSON
        others = [recent for recent in self.recent_files if recent.path != newest.path]
        self.set("recent_files", [newest, *others][:_MOST_RECENT])
