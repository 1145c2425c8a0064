"""Each trainee's progress and scores, in `training-records.json`."""

from collections.abc import Callable
from datetime import datetime
from typing import Literal

import msgspec

from rctdesk.files.spreadsheet_text import csv_text
from rctdesk.files.versioned import DamagedFileError, FileFormat, exists, locked
from rctdesk.user_folders import user_folder
from rctsolver.files.atomic import SaveError, StrPath, write_text
from rctsolver.i18n import tr
from rctsolver.model import InputError

_FORMAT = FileFormat(version=1)
LONGEST_NAME = 60
Exercise = Literal["lesson", "drill", "dispatch"]


class ExerciseResult(msgspec.Struct, frozen=True):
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
    results: list[ExerciseResult] = []
    bookmarks: dict[str, Bookmark] = {}

    def best(self, exercise: Exercise, subject: str | None = None) -> ExerciseResult | None:
        mine = [r for r in self.results if r.exercise == exercise and subject in (None, r.subject)]
        return max(mine, key=lambda result: result.percent, default=None)


_Trainees = dict[str, Trainee]


class _StoredRecords(msgspec.Struct):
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
        self._unsaved: list[Callable[[_Trainees], object]] = []
        """Changes that the file lacks, to be made again to whatever it holds by then."""
        self._read()

    def of(self, name: str) -> Trainee:
        return self.trainees.get(name) or Trainee()

    def enrol(self, name: str) -> str:
        """The name as it is kept, which may be that of a known trainee. Raises `InputError`."""
        name = _tidied(name)
        self._read()
        name = self._known_as(name) or name
        self._change(lambda trainees: trainees.setdefault(name, Trainee()))
        return name

    def rename(self, old: str, new: str) -> str:
        """The new name as it is kept. Raises `InputError` if it will not do, or is taken."""
        new = _tidied(new)
        self._read()
        if (known := self._known_as(new)) not in (None, old):
            raise InputError(tr("There is already a trainee called {name}.").format(name=known))

        def move(trainees: _Trainees) -> None:
            moved = trainees.pop(old, Trainee())
            trainee = trainees.setdefault(new, Trainee())  # another window may have enrolled it
            trainee.results += moved.results
            trainee.bookmarks |= moved.bookmarks

        self._change(move)
        return new

    def delete(self, name: str) -> None:
        self._change(lambda trainees: trainees.pop(name, None))

    def add(self, name: str, result: ExerciseResult) -> None:
        def append(trainees: _Trainees) -> None:
            trainee = trainees.setdefault(name, Trainee())
            trainee.results.append(result)
            if result.exercise == "lesson":
                trainee.bookmarks.pop(result.subject, None)

        self._change(append)

    def keep_place(self, name: str, lesson: str, bookmark: Bookmark) -> None:
        def mark_place(trainees: _Trainees) -> None:
            trainees.setdefault(name, Trainee()).bookmarks[lesson] = bookmark

        self._change(mark_place)

    def export(self, path: StrPath) -> None:
        """A row for each result and each lesson under way. Raises `SaveError`."""
        self._read()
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

    def _change(self, change: Callable[[_Trainees], object]) -> None:
        with locked(self.path):
            writable = self._read()
            change(self.trainees)
            self._unsaved.append(change)
            if writable:
                self._save()

    def _read(self) -> bool:
        """Whether the file may be written over."""
        if not exists(self.path):
            return True
        try:
            self.trainees = _FORMAT.read(self.path, _StoredRecords).trainees
        except DamagedFileError:
            return self._set_aside()
        except InputError as error:
            text = tr("New results are not saved in {file}: {cause}.")
            self.trouble = text.format(file=self.path, cause=error)
            return False
        for change in self._unsaved:
            change(self.trainees)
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

    def _save(self) -> None:
        try:
            _FORMAT.write(self.path, _StoredRecords(self.trainees))
        except SaveError as error:
            self.trouble = str(error)
        else:
            self._unsaved, self.trouble = [], self._damage
