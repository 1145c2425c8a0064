"""Putting a change by hand into the document, once the kernel can time it."""

from collections.abc import Callable
from types import ModuleType

from PySide6.QtCore import QObject, Signal

from rctdesk.files.work import TrainWork
from rctdesk.ui.look.progress import busy_cursor
from rctdesk.ui.state.workspaces import Desk
from rctsolver import InputError, Plan, check
from rctsolver.i18n import tr
from rctsolver.model import MoveKey

HandEdit = Callable[[ModuleType, TrainWork, Plan], Plan]
"""Makes the changed plan from the `hand_edits` module, the work, and its current or stale plan."""


class PlanEditor(QObject):
    refused = Signal(str)

    def __init__(self, desk: Desk, parent: QObject) -> None:
        super().__init__(parent)
        self._document, self._loader = desk.document, desk.solver_loader
        self._waiting: tuple[TrainWork, Callable[[], None]] | None = None
        self._loader.changed.connect(self._follow_loader)

    def reorder(self, crane: int, old: int, new: int) -> None:
        self._apply(
            tr("change of order"),
            tr("The move cannot go there: {cause}."),
            lambda edits, work, plan: edits.reordered(plan, crane, old, new, work.areas),
        )

    def hand_over(self, move: MoveKey, first: int, last: int) -> None:
        self._apply(
            tr("handover"),
            tr("The move cannot be handed over: {cause}."),
            lambda edits, work, plan: edits.handed(plan, move, first, last, work.areas),
        )

    def retime(self) -> None:
        """Brings a stale plan up to date without changing its order."""
        if self._document.problem:
            self._apply(
                tr("re-timing"),
                tr("The old order cannot be kept: {cause}. Solve again."),
                lambda edits, work, plan: edits.retimed(plan, work.problem, work.areas),
            )

    @busy_cursor()
    def _apply(self, title: str, refusal: str, change: HandEdit) -> None:
        work = self._document.work
        if not work or not (old := work.plan or work.last_plan):
            return
        if not self._loader.ready:
            self._waiting = work, lambda: self._apply(title, refusal, change)
            self._loader.start()
            self.refused.emit(tr("The solver is still starting; the change follows in a moment."))
            return
        from rctdesk.ui.plan.editing import hand_edits  # brings in the kernel

        try:
            plan = change(hand_edits, work, old)
            if violations := check(plan):
                raise InputError(str(violations[0]))
        except InputError as error:
            causes = "; ".join(fault.message for fault in error.faults[:3])
            self.refused.emit(refusal.format(cause=causes))
            return
        self._document.edit(work.with_plan(plan, before=old.objectives), title)

    def _follow_loader(self) -> None:
        if self._waiting and self._loader.state in ("ready", "failed"):
            (work, apply), self._waiting = self._waiting, None
            if not self._loader.ready:
                text = tr("The solver cannot be loaded: {cause}")
                self.refused.emit(text.format(cause=self._loader.failure))
            elif work is self._document.work:
                apply()
