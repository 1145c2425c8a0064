"""Reading and writing the app's own files, each of which states its format version."""

import json
import math
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any, TypeVar

import msgspec

from rctsolver.files.atomic import StrPath, write_bytes
from rctsolver.files.plan_file import MAX_PLAN_MB
from rctsolver.files.reading import read_bytes
from rctsolver.i18n import tr
from rctsolver.model import InputError
from rctsolver.model.versions import NewerVersionError

_MAX_MB = 2 * MAX_PLAN_MB
"""The largest of these files is a train file, which holds a plan and a manifest."""
_LONGEST_WAIT_S = 2
_Content = TypeVar("_Content")


class DamagedFileError(InputError):
    def __init__(self, cause: object) -> None:
        super().__init__(tr("the file is damaged: {cause}").format(cause=cause))


@dataclass(frozen=True, kw_only=True)
class FileFormat:
    """A kind of file. It begins with the keys `format`, unless `name` is None, and `version`.

    Errors in reading do not name the file: use `naming` for that.
    """

    name: str | None = None
    version: int
    """The one that is written, and the newest that can be read."""
    indent: int | None = 2

    def read(self, path: StrPath, kind: type[_Content]) -> _Content:
        """Raises `NewerVersionError`, `DamagedFileError` or, if it is unreadable, `InputError`."""
        data = read_json_object(path)
        self.check_header(data)
        try:
            return msgspec.convert(data, kind, str_keys=True)
        except InputError:  # the content's own checks say more than "damaged"
            raise
        except (ValueError, RecursionError) as error:
            raise DamagedFileError(error) from None

    def write(self, path: StrPath, content: msgspec.Struct | dict[str, Any]) -> None:
        """Raises `SaveError`; the old file then stays whole."""
        header = {"format": self.name} if self.name else {}
        data = {**header, "version": self.version, **msgspec.to_builtins(content)}
        text = json.dumps(data, ensure_ascii=False, indent=self.indent)
        write_bytes(path, f"{text}\n".encode(errors="backslashreplace"))

    def check_header(self, data: dict[str, Any]) -> None:
        """Raises `DamagedFileError` or `NewerVersionError`."""
        if self.name and data.get("format") != self.name:
            raise DamagedFileError(tr('its "format" is not "{name}"').format(name=self.name))
        version = data.get("version")
        if type(version) is not int or version < 1:
            raise DamagedFileError(tr("it states no format version"))
        if version > self.version:
            raise NewerVersionError(version, self.version)

    def is_format_of(self, path: StrPath) -> bool:
        """Whether the file names this format at its start. Reads no further."""
        try:
            with Path(path).open("rb") as file:
                return f'"{self.name}"'.encode() in file.read(100)
        except OSError:
            return False


def read_json_object(path: StrPath) -> dict[str, Any]:
    """The file's keys and values, whatever its format and version."""
    content = read_bytes(path, _MAX_MB)
    try:
        data = json.loads(content, parse_float=_finite, parse_constant=_finite)
        return msgspec.convert(data, dict[str, Any])
    except (ValueError, RecursionError) as error:
        raise DamagedFileError(error) from None


def exists(path: Path) -> bool:
    """False too where the folder cannot be reached. Saving then says what is wrong."""
    try:
        return path.exists()
    except OSError:
        return False


@contextmanager
def locked(path: Path) -> Iterator[None]:
    """Keeps other windows out between reading `path` and writing it back. Makes its folder.

    If the lock cannot be taken, the block still runs: saving matters more.
    """
    from filelock import FileLock  # slow to import, and not needed to start

    with ExitStack() as held:
        with suppress(OSError, NotImplementedError):  # a time-out is an OSError
            path.parent.mkdir(parents=True, exist_ok=True)
            held.enter_context(FileLock(path.with_name(f".{path.name}.lock"), _LONGEST_WAIT_S))
        yield


def _finite(text: str) -> float:
    if not math.isfinite(number := float(text)):
        raise ValueError(tr("{value} is not a usable number").format(value=text[:20]))
    return number
