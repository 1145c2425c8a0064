"""The folders that keep compiled kernels. Each file has a checksum: damaged code would crash."""

import hashlib
import os
import stat
import sys
import tempfile
import uuid
from contextlib import suppress
from functools import cache
from pathlib import Path

import platformdirs

from rctsolver.kernel_key import kernel_key, numba_settings, portable_key

SHIPPED_ROOT = Path(__file__).parent / "compiled"
"""Only a bundle has it."""

_CONTENTS = "contents"
_CHECKSUM_BYTES = hashlib.sha256().digest_size
_ROOM_BYTES = 10_000_000
"""About twice what the kernels take."""


class KernelCache:
    """A file that is damaged, missing or cannot be written costs a compilation, and no more."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self._needed: set[str] = set()

    def load(self, name: str) -> bytes | None:
        self._needed.add(name)
        return self._read(name)

    def save(self, name: str, data: bytes) -> None:
        unfinished = self.folder / f"{uuid.uuid4().hex}.tmp"  # other processes may be saving too
        with suppress(OSError):
            try:
                self.folder.mkdir(parents=True, exist_ok=True)
                unfinished.write_bytes(hashlib.sha256(data).digest() + data)
                unfinished.replace(self.folder / name)
            finally:
                unfinished.unlink(missing_ok=True)

    def note_contents(self) -> None:
        """After every kernel has run: what this process has asked for is all that one needs."""
        if not self.is_complete():
            self.save(_CONTENTS, "\n".join(sorted(self._needed)).encode())

    def is_complete(self) -> bool:
        names = (self._read(_CONTENTS) or b"").decode().splitlines()
        return bool(names) and all(self._read(name) for name in names)

    def has_room(self) -> bool:
        """Found by trying, since permissions say nothing of a full disk or a quota."""
        try:
            self.folder.mkdir(parents=True, exist_ok=True)
            with tempfile.TemporaryFile(dir=self.folder) as trial:
                trial.write(bytes(_ROOM_BYTES))
        except OSError:
            return False
        return True

    def _read(self, name: str) -> bytes | None:
        try:
            stored = (self.folder / name).read_bytes()
        except OSError:
            return None
        checksum, data = stored[:_CHECKSUM_BYTES], stored[_CHECKSUM_BYTES:]
        return data if hashlib.sha256(data).digest() == checksum else None


@cache
def shipped_kernels() -> KernelCache | None:
    """Those that came with a bundle. None unless they are whole and fit.

    Nothing may be saved there: it would be for this processor, and the bundle may move to another.
    """
    if not SHIPPED_ROOT.is_dir() or numba_settings():
        return None
    shipped = KernelCache(SHIPPED_ROOT / portable_key())
    return shipped if shipped.is_complete() else None


def load_kernel(name: str) -> bytes | None:
    for find in shipped_kernels, kernel_cache:
        if (found := find()) and (stored := found.load(name)):
            return stored
    return None


def usual_root() -> Path:
    return Path(os.environ.get("RCTDESK_CACHE") or platformdirs.user_cache_path("rctdesk", False))


@cache
def kernel_cache() -> KernelCache | None:
    """In the usual place, or else among the temporary files. None if neither can be used.

    A window and the child that compiles for it come to the same choice.
    """
    name = f"kernels-{kernel_key()}"
    for find_root in usual_root, _temporary_root:
        with suppress(OSError):
            found = KernelCache(find_root() / name)
            if found.is_complete() or found.has_room():
                return found
    return None


def _temporary_root() -> Path:
    """What is in it gets run, so nobody else may be able to write there."""
    if sys.platform == "win32":  # where each user has a temporary folder
        return Path(tempfile.gettempdir(), "rctdesk")
    root = Path(tempfile.gettempdir(), f"rctdesk-{os.getuid()}")
    root.mkdir(mode=0o700, exist_ok=True)
    facts = root.lstat()
    if not stat.S_ISDIR(facts.st_mode) or facts.st_uid != os.getuid() or facts.st_mode & 0o077:
        raise PermissionError(f"{root} is not private")
    return root
