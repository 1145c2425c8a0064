"""Noticing that another window, perhaps on another computer, has changed a file."""

import hashlib
import os
from pathlib import Path


def fingerprint(path: Path) -> bytes | None:
    """A hash of the content, since file times are unreliable on shared drives.

    None if there is no such file.
    """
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
