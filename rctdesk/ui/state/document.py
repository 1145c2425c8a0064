"""The train that is open, its plan, and the changes that can be undone."""

from collections.abc import Callable
from copy import copy
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QUndoCommand, QUndoStack

from rctdesk.files.seen_files import SeenFiles
from rctdesk.files.work import TrainWork
from rctdesk.replay import Replay
from rctsolver import Plan, Problem, check
from rctsolver.files.plan_file import BrokenPlanError
from rctsolver.i18n import tr
from rctsolver.ranking import with_bound

_UNDO_STEPS = 200


class Document(QObject):
    """The open train and its undo history.

    `plan` is None unless a plan fits the current inputs. Every plan here has passed `check`.
    """

    changed = Signal()
    """The train or its plan changed: by an edit, undo, redo, or opening a document."""
    opened = Signal()
    """A different document was opened. Comes after `changed`."""
    saved = Signal()
    bound_raised = Signal()
    """The plan has a better bound, and is otherwise the same."""

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.work: TrainWork | None = None
        self.replay: Replay | None = None
        """The plan's replay. Without a plan, it shows the terminal at rest."""
        self.name = ""
        self.path: Path | None = None
        """The file that was opened or last saved. A sample has none."""
        self.seen_files = SeenFiles()
        self.history = QUndoStack(self, undoLimit=_UNDO_STEPS)
        """Only read this. Change it through `edit`, `undo` and `redo`."""
        self.may_replace: Callable[[], bool] = lambda: True
        """Called before the open work is replaced. The window sets it to ask about saving."""

    @property
    def problem(self) -> Problem | None:
        """None if no train is open, or if its manifest or terminal has a fault."""
        return self.work.problem if self.work else None

    @property
    def plan(self) -> Plan | None:
        return self.work.plan if self.work else None

    @property
    def modified(self) -> bool:
        """Whether there are unsaved changes."""
        return not self.history.isClean()

    def open(
        self,
        content: Problem | Plan | TrainWork,
        name: str,
        path: Path | None = None,
        *,
        unsaved: bool = False,
        ask: bool = True,
    ) -> bool:
        """Returns False if the user would rather keep what is open.

        Raises `BrokenPlanError`, and changes nothing, if a plan breaks a rule.
        """
        if isinstance(content, Plan):
            _require_valid(content, path or name)
        work = content if isinstance(content, TrainWork) else TrainWork.of(content)
        if isinstance(content, Plan) and content.areas_fixed:
            work = replace(work, areas=content.working_areas())
        replay = _replay_of(work)
        if ask and not self.may_replace():
            return False
        self.name, self.path, self.work, self.replay = name, path, work, replay
        self.history.clear()
        if unsaved:
            self.history.resetClean()
        self.changed.emit()
        self.opened.emit()
        return True

    def edit(
        self, work: TrainWork, title: str, *, topic: str | None = None, replay: Replay | None = None
    ) -> None:
        """One step to undo, named by `title`. Steps in a row on one `topic` are undone as one."""
        if work is not self.work:
            self.history.push(_Edit(self, _State(work, replay or _replay_of(work)), title, topic))
            self.changed.emit()

    def set_plan(self, plan: Plan) -> None:
        _require_valid(plan, self.name)
        self.set_checked_replay(Replay(plan))

    def set_checked_replay(self, replay: Replay) -> None:
        """`set_plan` for a worker that has already checked the plan and made its replay."""
        work = self.work.with_plan(replay.plan) if self.work else TrainWork.of(replay.plan)
        self.edit(work, tr("new plan"), replay=replay)

    def set_bound(self, rank_bound: float) -> None:
        """Knowing more about a plan does not change it: no step to undo, and nothing to save."""
        assert self.work and self.plan and self.replay
        plan = with_bound(self.plan, rank_bound)
        # Copied, since other threads may be reading the old one.
        self.work, self.replay = replace(self.work, last_plan=plan), copy(self.replay)
        self.replay.plan = plan
        self.bound_raised.emit()

    def undo(self) -> None:
        if self.history.canUndo():
            self.history.undo()
            self.changed.emit()

    def redo(self) -> None:
        if self.history.canRedo():
            self.history.redo()
            self.changed.emit()

    def mark_saved(self, path: Path) -> None:
        self.name, self.path = path.name, path
        self.history.setClean()
        self.saved.emit()


class _State(NamedTuple):
    work: TrainWork | None
    replay: Replay | None


class _Edit(QUndoCommand):
    def __init__(self, document: Document, new: _State, title: str, topic: str | None) -> None:
        super().__init__(title)
        self._document, self._topic = document, topic
        self._old, self._new = _State(document.work, document.replay), new

    def id(self) -> int:
        return -1 if self._topic is None else 1

    def mergeWith(self, other: QUndoCommand) -> bool:
        if not isinstance(other, _Edit) or other._topic != self._topic:
            return False
        self._new = other._new
        return True

    def redo(self) -> None:
        self._document.work, self._document.replay = self._new

    def undo(self) -> None:
        self._new = _State(self._document.work, self._document.replay)  # its bound may have risen
        self._document.work, self._document.replay = self._old


def _replay_of(work: TrainWork) -> Replay:
    return Replay(work.plan) if work.plan else Replay.unplanned(work.sound_part)


def _require_valid(plan: Plan, source: Path | str) -> None:
    if violations := check(plan):
        raise BrokenPlanError(source, violations)
