"""Each trainee's progress and scores, in `training-records.json`."""

from contextlib import suppress
from datetime import datetime
from typing import Literal

import msgspec

from rctdesk.files.atomic import SaveError, StrPath, write_bytes, write_text
from rctdesk.files.spreadsheet_text import csv_text
from rctdesk.user_folders import user_folder
from rctsolver.i18n import tr
from rctsolver.model import InputError

VERSION = 1
LONGEST_NAME = 60
Exercise = Literal["lesson", "drill", "dispatch"]


class Result(msgspec.Struct, frozen=True):
    exercise: Exercise
    subject: str
    """A lesson's file name without its suffix, a plan's name or a dispatch train's key."""
    title: str
    points: int
    out_of: int
    finished: str
    """Local time, as ISO 8601."""
    hints: int = 0
    stopped: int = 0
    """Orders that were unsafe or could not work."""

    @property
    def percent(self) -> int:
        return round(100 * self.points / self.out_of) if self.out_of else 100


class Bookmark(msgspec.Struct, frozen=True):
    """How far a lesson has got."""

    step: int
    steps: int
    answers: dict[int, int]
    """The option chosen, by step."""


class Trainee(msgspec.Struct):
    results: list[Result] = []
    bookmarks: dict[str, Bookmark] = {}

    def best(self, exercise: Exercise, subject: str | None = None) -> Result | None:
        mine = [r for r in self.results if r.exercise == exercise and subject in (None, r.subject)]
        return max(mine, key=lambda result: result.percent, default=None)


class _Versioned(msgspec.Struct):
    version: int


class _File(_Versioned):
    trainees: dict[str, Trainee] = {}


def now() -> str:
    return datetime.now().isoformat(timespec="seconds")


def _tidied(name: str) -> str:
    name = " ".join(name.split())
    if not name or len(name) > LONGEST_NAME or not name.isprintable():
        text = tr("A name needs 1 to {most} printable characters.")
        raise InputError(text.format(most=LONGEST_NAME))
    return name


class Records:
    """Each change is saved at once, on top of what another window may have saved meanwhile.

    A change that cannot be saved is still held, and `trouble` says why.
    """

    def __init__(self) -> None:
        self.path = user_folder() / "training-records.json"
        self.trainees: dict[str, Trainee] = {}
        self.trouble = self._damage = ""
        self._unsaved = False
        self._gone: set[str] = set()
        """Names that the file must not bring back while their removal is unsaved."""
        self._read()

    def of(self, name: str) -> Trainee:
        return self.trainees.get(name) or Trainee()

    def enrol(self, name: str) -> str:
        """The name as it is kept, which may be that of a known trainee. Raises `InputError`."""
        name = _tidied(name)
        writable = self._read()
        name = self._known_as(name) or name
        self.trainees.setdefault(name, Trainee())
        self._save(writable)
        return name

    def rename(self, old: str, new: str) -> str:
        """The new name as it is kept. Raises `InputError` if it will not do, or is taken."""
        new = _tidied(new)
        writable = self._read()
        if (known := self._known_as(new)) not in (None, old):
            raise InputError(tr("There is already a trainee called {name}.").format(name=known))
        self.trainees[new] = self._take_out(old)
        self._save(writable)
        return new

    def delete(self, name: str) -> None:
        writable = self._read()
        self._take_out(name)
        self._save(writable)

    def add(self, name: str, result: Result) -> None:
        writable = self._read()
        trainee = self.trainees.setdefault(name, Trainee())
        trainee.results.append(result)
        if result.exercise == "lesson":
            trainee.bookmarks.pop(result.subject, None)
        self._save(writable)

    def keep_place(self, name: str, lesson: str, bookmark: Bookmark) -> None:
        writable = self._read()
        self.trainees.setdefault(name, Trainee()).bookmarks[lesson] = bookmark
        self._save(writable)

    def export(self, path: StrPath) -> None:
        """A row for each result and each lesson under way. Raises `SaveError`."""
        headings = "trainee,exercise,subject,title,status,finished,points,out_of,percent,hints"
        rows: list[list[object]] = [[*headings.split(","), "stopped"]]
        for name, trainee in sorted(self.trainees.items()):
            for r in trainee.results:
                scores = r.points, r.out_of, r.percent, r.hints, r.stopped
                rows.append([name, r.exercise, r.subject, r.title, "done", r.finished, *scores])
            for lesson, place in trainee.bookmarks.items():
                status = f"step {place.step + 1} of {place.steps}"
                rows.append([name, "lesson", lesson, "", status, *[""] * 6])
        write_text(path, "\ufeff" + csv_text(rows, line_end="\r\n"))  # the mark is for Excel

    def _known_as(self, name: str) -> str | None:
        return next((known for known in self.trainees if known.casefold() == name.casefold()), None)

    def _take_out(self, name: str) -> Trainee:
        self._gone.add(name)
        return self.trainees.pop(name, Trainee())

    def _read(self) -> bool:
        """Whether the file may be written over."""
        try:
            data = self.path.read_bytes()
            if msgspec.json.decode(data, type=_Versioned).version > VERSION:
                text = tr("{file} is from a newer RCT Desk, so new results are not saved.")
                self.trouble = text.format(file=self.path)
                return False
            saved = msgspec.json.decode(data, type=_File).trainees
            saved = {name: each for name, each in saved.items() if name not in self._gone}
            self.trainees = {**saved, **self.trainees} if self._unsaved else saved
        except (FileNotFoundError, NotADirectoryError):
            pass
        except OSError as error:
            text = tr("{file} cannot be read, so new results are not saved: {cause}")
            self.trouble = text.format(file=self.path, cause=error.strerror)
            return False
        except (ValueError, RecursionError):
            return self._set_aside()
        return True

    def _set_aside(self) -> bool:
        aside = self.path.with_suffix(f".damaged-{datetime.now():%Y%m%d-%H%M%S-%f}.json")
        try:
            self.path.rename(aside)
        except OSError:
            text = tr("{file} is damaged, so new results are not saved.")
            self.trouble = text.format(file=self.path)
            return False
        text = tr("The records were damaged, and are kept as {file}.")
        self.trouble = self._damage = text.format(file=aside)
        return True

    def _save(self, writable: bool) -> None:
        self._unsaved = True
        if not writable:
            return
        with suppress(OSError):
            self.path.parent.mkdir(parents=True, exist_ok=True)
        try:
            data = msgspec.json.encode(_File(VERSION, self.trainees))
            write_bytes(self.path, msgspec.json.format(data))
        except SaveError as error:
            self.trouble = str(error)
        else:
            self._unsaved, self.trouble = False, self._damage
            self._gone.clear()
