"""Saving so that a crash, a full disk or a read-only folder leaves the old file whole."""

import errno
import glob
import os
import secrets
import shutil
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from rctsolver.i18n import tr
from rctsolver.model import InputError

StrPath = str | os.PathLike[str]
_ABANDONED_AFTER_S = 3600


class SaveError(InputError):
    """The file could not be saved. What was there before is untouched."""


def write_bytes(path: StrPath, data: bytes) -> None:
    with replacing(path) as draft:
        draft.write_bytes(data)


def write_text(path: StrPath, text: str) -> None:
    """UTF-8, with the same line ends on every system."""
    write_bytes(path, text.encode("utf-8", errors="replace"))


@contextmanager
def replacing(path: StrPath) -> Iterator[Path]:
    """Yield a draft with the same suffix, which becomes `path` if the block ends without error."""
    with _draft_for(path) as (draft, target):
        yield draft
        if _is_stream(target):
            target.write_bytes(draft.read_bytes())
            return
        with draft.open("r+b") as file:
            os.fsync(file.fileno())
        with suppress(OSError):
            shutil.copymode(target, draft)
        draft.replace(target)
        _sync_folder(target.parent)
        _remove_abandoned_drafts(target)


def require_writable(path: StrPath) -> None:
    """Raise now the `SaveError` that would otherwise come after long work."""
    with _draft_for(path):
        pass


@contextmanager
def _draft_for(path: StrPath) -> Iterator[tuple[Path, Path]]:
    target, draft = Path(path), None
    try:
        if target.is_dir():
            raise OSError(errno.EISDIR, os.strerror(errno.EISDIR))
        # Renaming needs only the folder's permission, and would defeat a write-protected file.
        if target.exists() and not os.access(target, os.W_OK):
            raise OSError(errno.EACCES, os.strerror(errno.EACCES))
        if _is_stream(target):
            folder = Path(tempfile.gettempdir())
        else:
            target = Path(os.path.realpath(target))  # a link keeps pointing at the saved file
            folder = target.parent
        name = f"{_draft_prefix(target)}{secrets.token_hex(4)}{Path(path).suffix[:10]}"
        (folder / name).touch(exist_ok=False)
        draft = folder / name
        yield draft, target
    except OSError as error:
        text = tr("{file} cannot be saved: {cause}")
        raise SaveError(text.format(file=path, cause=_cause(error))) from error
    finally:
        if draft is not None:
            with suppress(OSError):
                draft.unlink()


def _draft_prefix(target: Path) -> str:
    return f".{target.name[:50]}.rctdesk-draft-"


def _remove_abandoned_drafts(target: Path) -> None:
    """A killed process leaves its draft behind. A recent one may still be in use."""
    with suppress(OSError):
        for draft in target.parent.glob(glob.escape(_draft_prefix(target)) + "*"):
            if time.time() - draft.stat().st_mtime > _ABANDONED_AFTER_S:
                draft.unlink()


def _is_stream(path: Path) -> bool:
    """A device or pipe, such as /dev/null, must be written to and never replaced."""
    return path.exists() and not path.is_file()


def _sync_folder(folder: Path) -> None:
    with suppress(OSError):  # Windows cannot open a folder
        descriptor = os.open(folder, os.O_RDONLY)
        try:
            os.fsync(descriptor)
        finally:
            os.close(descriptor)


def _cause(error: OSError) -> str:
    if error.errno in (errno.ENOSPC, errno.EDQUOT):
        return tr("the disk is full")
    if error.errno in (errno.EACCES, errno.EPERM, errno.EROFS):
        return tr("the file or its folder is read-only, or another program has the file open")
    if error.errno in (errno.ENOENT, errno.ENOTDIR):
        return tr("its folder does not exist")
    if error.errno == errno.EISDIR:
        return tr("it is a folder")
    return error.strerror or str(error)
