"""What the training pages share: who is learning, their records, and the plan to learn from."""

from functools import cached_property

from PySide6.QtCore import QObject, Signal

from rctdesk.bundled import resource_path
from rctdesk.language import in_every_language
from rctdesk.replay import Replay
from rctdesk.training.records import Bookmark, ExerciseResult, Records, Trainee
from rctdesk.ui.state.workspaces import Desk
from rctsolver.files.plan_file import read_plan
from rctsolver.i18n import mark, tr


class Classroom(QObject):
    trainee_changed = Signal()
    records_changed = Signal()

    def __init__(self, desk: Desk, parent: QObject) -> None:
        super().__init__(parent)
        self.desk, self.records = desk, Records()
        known = desk.settings.get("trainee", str, "")
        self.name: str = known if known in self.records.trainees else self._guest()

    @property
    def trainee(self) -> Trainee:
        return self.records.of(self.name)

    @property
    def replay(self) -> Replay:
        """Of today's plan or, while there is none, of a sample."""
        document = self.desk.document
        return document.replay if document.plan and document.replay else self.sample

    @property
    def plan_name(self) -> str:
        document = self.desk.document
        if document.plan is None:
            return tr("The paper's schedule")
        return document.plan.problem.train.name or document.name

    @property
    def plan_note(self) -> str:
        if self.desk.document.plan:
            return self.plan_name
        return tr("This is a sample. Solve a train under Plan to use your own.")

    def choose(self, name: str) -> None:
        """Enrols a new name. Raises `InputError` if it will not do."""
        before, self.name = self.name, self.records.enrol(name)
        self.desk.settings.set("trainee", self.name)
        if self.name != before:
            self.trainee_changed.emit()
        self.records_changed.emit()

    def rename(self, old: str, new: str) -> None:
        """Raises `InputError` if the new name will not do."""
        new = self.records.rename(old, new)
        if old == self.name:
            self.name = new
            self.desk.settings.set("trainee", new)
        self.records_changed.emit()

    def delete(self, name: str) -> None:
        self.records.delete(name)
        if name == self.name:
            self.name = self._guest()
            self.desk.settings.set("trainee", "")
            self.trainee_changed.emit()
        self.records_changed.emit()

    def record(self, result: ExerciseResult) -> None:
        self.records.add(self.name, result)
        self.records_changed.emit()

    def keep_place(self, lesson: str, bookmark: Bookmark) -> None:
        self.records.keep_place(self.name, lesson, bookmark)
        self.records_changed.emit()

    @cached_property
    def sample(self) -> Replay:
        return Replay(read_plan(resource_path("samples", "dalian-30.paper.plan.json")))

    def _guest(self) -> str:
        """Whoever began as the guest in one language goes on in another."""
        names = in_every_language(mark("Guest"))
        return next((name for name in names if name in self.records.trainees), names[0])
