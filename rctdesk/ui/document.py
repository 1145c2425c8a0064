"""The train that is open, and its plan."""

from pathlib import Path

from PySide6.QtCore import QObject, Signal

from rctdesk.files.plan_file import BrokenPlanError
from rctdesk.replay import Replay
from rctsolver import Plan, Problem, check


class Document(QObject):
    """`plan` is None until there is one; when there is, it has passed `check`."""

    changed = Signal()
    """The problem or the plan is another."""
    saved = Signal()

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.problem: Problem | None = None
        self.plan: Plan | None = None
        self.replay: Replay | None = None
        """Of the plan, or of the terminal at rest if there is only a problem."""
        self.name = ""
        self.path: Path | None = None
        """The manifest or plan that was opened, or the plan last saved. A sample has none."""
        self.modified = False
        """Whether there is a plan that no file holds."""

    def open(self, content: Problem | Plan, name: str, path: Path | None = None) -> None:
        """Raises `BrokenPlanError`, and changes nothing, if a plan breaks a rule."""
        if isinstance(content, Plan):
            _require_valid(content, path or name)
        self.name, self.path, self.modified = name, path, False
        self._hold(content)

    def set_problem(self, problem: Problem) -> None:
        """The same train under other conditions: the plan no longer applies."""
        self.modified = False
        self._hold(problem)

    def set_plan(self, plan: Plan) -> None:
        _require_valid(plan, self.name)
        self.set_checked_replay(Replay(plan))

    def set_checked_replay(self, replay: Replay) -> None:
        """`set_plan` for a worker that has already checked the plan and made its replay."""
        self.problem, self.plan, self.replay = replay.problem, replay.plan, replay
        self.modified = True
        self.changed.emit()

    def mark_saved(self, path: Path) -> None:
        self.name, self.path, self.modified = path.name, path, False
        self.saved.emit()

    def _hold(self, content: Problem | Plan) -> None:
        if isinstance(content, Plan):
            self.problem, self.plan, self.replay = content.problem, content, Replay(content)
        else:
            self.problem, self.plan, self.replay = content, None, Replay.unplanned(content)
        self.changed.emit()


def _require_valid(plan: Plan, source: Path | str) -> None:
    if violations := check(plan):
        raise BrokenPlanError(source, violations)
