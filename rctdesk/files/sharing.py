"""Files that another window, perhaps on another computer, writes too."""

import hashlib
import os
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path

_LONGEST_WAIT_S = 2


@contextmanager
def taking_turns(path: Path) -> Iterator[None]:
    """Keeps other windows out between reading `path` and writing it back. Makes its folder.

    Where there is no lock to be had, the block still runs: saving matters more.
    """
    from filelock import FileLock  # slow to import, and not needed to start

    with ExitStack() as held:
        with suppress(OSError, NotImplementedError):  # a time-out is an OSError
            path.parent.mkdir(parents=True, exist_ok=True)
            held.enter_context(FileLock(path.with_name(f".{path.name}.lock"), _LONGEST_WAIT_S))
        yield


def fingerprint(path: Path) -> bytes | None:
    """Of the content, since shared drives keep times badly. None if there is no such file."""
    try:
        if not path.is_file():
            return None
        with path.open("rb") as file:
            return hashlib.file_digest(file, "sha256").digest()
    except OSError:
        return b"unreadable"


class SeenFiles:
    """What each file held when one window last read or wrote it."""

    def __init__(self) -> None:
        self._held: dict[str, bytes | None] = {}

    def __contains__(self, path: Path) -> bool:
        return os.path.realpath(path) in self._held

    def note(self, path: Path, held: bytes | None = None) -> None:
        """`held` is an earlier `fingerprint`; without it, the file counts as it is now."""
        self._held[os.path.realpath(path)] = held or fingerprint(path)

    def has_changed(self, path: Path) -> bool:
        """Whether saving would wipe out what this window has not seen."""
        return path in self and fingerprint(path) not in (None, self._held[os.path.realpath(path)])
