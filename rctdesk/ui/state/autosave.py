"""Keeping a copy of unsaved work in case of a crash, and finding copies that were left behind."""

import logging
import os
import secrets
import time
from collections.abc import Callable, Iterator
from contextlib import suppress
from functools import partial
from pathlib import Path

from PySide6.QtCore import QLockFile, QObject, QSysInfo, QTimer, Signal

from rctdesk.files.train_file import TRAIN_SUFFIX, write_train
from rctdesk.files.work import TrainWork
from rctdesk.ui.jobs.job import Job
from rctdesk.user_folders import user_folder
from rctsolver import InputError

_DELAY_MS = 500
_HEARTBEAT_MS = 30_000
_SILENT_FOR_S = 180


class SavedCopy:
    """A file in the autosave folder, locked by the window that writes it.

    We cannot tell whether a process on another computer is running, so the owner also updates its
    lock file's time regularly: the heartbeat.
    """

    def __init__(self, path: Path) -> None:
        self.path = path
        self._lock = QLockFile(str(path.with_suffix(".lock")))
        self._lock.setStaleLockTime(0)  # stale only if its process is gone, never by age

    def claim(self) -> bool:
        with suppress(OSError):
            self.path.parent.mkdir(parents=True, exist_ok=True)
        if self._lock.isLocked() or self._lock.tryLock(0):
            return True
        # Qt refuses to remove a lock that a process on this computer has open.
        return self._is_silent() and self._lock.removeStaleLockFile() and self._lock.tryLock(0)

    @property
    def other_computer(self) -> str:
        """The name of the computer that holds the lock, unless that is this one."""
        _, host, _ = self._lock.getLockInfo()
        return "" if host == QSysInfo.machineHostName() else host

    def send_heartbeat(self) -> bool:
        """Updates the lock file's time.

        Returns False if another window took the copy for abandoned, for example while this computer
        slept.
        """
        if not self._lock.isLocked():
            return True
        try:
            os.utime(self._lock.fileName())
        except FileNotFoundError:
            self.release()
            return False
        except OSError:
            return True
        return self.path.exists()

    def _is_silent(self) -> bool:
        try:  # in either direction, since two computers' clocks may differ
            return abs(time.time() - Path(self._lock.fileName()).stat().st_mtime) > _SILENT_FOR_S
        except OSError:
            return False

    def release(self) -> None:
        self._lock.unlock()

    def delete(self) -> None:
        with suppress(OSError):
            self.path.unlink()
        self.release()


def abandoned_copies() -> Iterator[SavedCopy]:
    """Copies that no window owns, newest first. Each is locked: release or delete it."""
    for copy in _copies():
        if copy.claim():
            if copy.path.exists():
                yield copy
            else:
                copy.release()


def copies_held_elsewhere() -> Iterator[SavedCopy]:
    """Copies locked by other computers, newest first. They may be in use, so only read them."""
    return (copy for copy in _copies() if copy.other_computer)


def _copies() -> list[SavedCopy]:
    dated = []
    for path in _folder().glob(f"[!.]*{TRAIN_SUFFIX}"):
        with suppress(OSError):
            dated.append((path.stat().st_mtime, path))
    return [SavedCopy(path) for _, path in sorted(dated, reverse=True)]


class Autosave(QObject):
    """Saves the work and name that `unsaved` returns. If it returns None, the file is deleted."""

    failed = Signal(str)

    def __init__(
        self, unsaved: Callable[[], tuple[TrainWork, str] | None], parent: QObject
    ) -> None:
        super().__init__(parent)
        self._unsaved = unsaved
        self._copy = SavedCopy(_folder() / f"{secrets.token_hex(8)}{TRAIN_SUFFIX}")
        self._writer = Job("autosave", self)  # a slow disk must not stall typing
        self._failing = self._ended = False
        self._timer = QTimer(self, singleShot=True, interval=_DELAY_MS)
        self._timer.timeout.connect(partial(self._in_background, self._write))
        self.heartbeat = QTimer(self, interval=_HEARTBEAT_MS)
        self.heartbeat.timeout.connect(partial(self._in_background, self._send_heartbeat))
        self.heartbeat.start()

    def soon(self) -> None:
        if not self._timer.isActive() and not self._ended:
            self._timer.start()

    def now(self) -> bool:
        """Returns whether all unsaved work is on the disk."""
        self._timer.stop()
        self._writer.abandon()  # waits for a write that is under way
        return self._ended or self._write(self._unsaved())

    def end(self, *, keep: bool) -> None:
        """With `keep`, unsaved work is left to be recovered."""
        if not self._ended:
            self._timer.stop()
            self.heartbeat.stop()
            self._writer.abandon()
            self._write(self._unsaved() if keep else None)
            self._copy.release()
            self._ended = True

    def _in_background(self, write: Callable[[tuple[TrainWork, str] | None], object]) -> None:
        if self._writer.running:
            QTimer.singleShot(_DELAY_MS, self, partial(self._in_background, write))
        elif not self._ended:
            unsaved = self._unsaved()
            self._writer.start(lambda stop, on_progress: write(unsaved))

    def _send_heartbeat(self, unsaved: tuple[TrainWork, str] | None) -> None:
        if not self._copy.send_heartbeat():
            self._write(unsaved)

    def _write(self, unsaved: tuple[TrainWork, str] | None) -> bool:
        try:
            if unsaved:
                self._copy.claim()
                write_train(*unsaved, self._copy.path)
            else:
                self._copy.delete()
        except Exception as error:
            if not self._failing:
                logging.getLogger(__name__).exception("autosave failed")
                self.failed.emit(str(error) if isinstance(error, InputError) else repr(error))
            self._failing = True
            return False
        self._failing = False
        return True


def _folder() -> Path:
    return user_folder() / "autosave"
