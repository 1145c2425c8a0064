"""The Re-plan button, and putting an accepted plan in the document."""

from PySide6.QtWidgets import QDialog, QWidget

from rctdesk.ui.look.widgets import IconButton, action
from rctdesk.ui.plan.replanning.dialog import ReplanDialog
from rctdesk.ui.plan.replanning.situation import Situation
from rctdesk.ui.playback.clock import Clock
from rctdesk.ui.playback.selection import Selection
from rctdesk.ui.state.workspaces import Desk
from rctsolver.i18n import tr


class ReplanButton(IconButton):
    """Re-plans the document's plan from the clock's time. Its key works while `page` is shown."""

    def __init__(self, page: QWidget, desk: Desk, clock: Clock, selection: Selection) -> None:
        super().__init__("source-branch", tr("Re-plan from here"), labelled=True)
        self._desk, self._clock, self._selection = desk, clock, selection
        self._searching = False
        self.dialog: ReplanDialog | None = None
        self.action = action(page, tr("&Re-plan from here…"), self._open, "Ctrl+R")
        self.action.setToolTip(tr("Say what went wrong at this moment, and plan the rest again"))
        self.follow(self.action)
        desk.document.changed.connect(self._follow_document)
        self._follow_document()

    def set_searching(self, searching: bool) -> None:
        """Disables the button during another search, which is about to replace the plan."""
        self._searching = searching
        self.action.setEnabled(self._desk.document.plan is not None and not searching)

    def shut_down(self) -> None:
        if self.dialog:
            self.dialog.reject()

    def _follow_document(self) -> None:
        self.shut_down()  # the dialog's plan is no longer the document's
        self.set_searching(self._searching)

    def _open(self) -> None:
        replay = self._desk.document.replay
        if self.dialog or replay is None:
            return
        self._clock.pause()
        situation = Situation.at(replay, self._clock.time_s)
        self.dialog = ReplanDialog(self.window(), situation, self._desk.solver_loader)
        self.dialog.report.selection.select(self._selection.container or self._selection.machine)
        self.dialog.finished.connect(self._finish)
        self.dialog.open()

    def _finish(self, result: int) -> None:
        dialog, self.dialog = self.dialog, None
        if dialog is None:
            return
        dialog.deleteLater()
        if result == QDialog.DialogCode.Accepted and dialog.outcome:
            self._desk.document.set_checked_replay(dialog.outcome.replay)
            self._clock.seek(dialog.situation.at_s)
