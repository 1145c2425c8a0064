"""Puts the editors on the plan page, and says what keeps the train from having a plan."""

from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QKeySequence
from PySide6.QtWidgets import QWidget

from rctdesk.files.work import TrainWork
from rctdesk.ui.look.fields import REDO_KEYS
from rctdesk.ui.look.questions import finish_typing
from rctdesk.ui.look.widgets import IconButton, Notice, Offer, action, column, tooltip
from rctdesk.ui.plan.editing.areas import AreaEditor
from rctdesk.ui.plan.editing.plan_editor import PlanEditor
from rctdesk.ui.plan.editing.setting_names import in_plain_words
from rctdesk.ui.plan.editing.sheet_editor import SheetEditor
from rctdesk.ui.plan.editing.work_list_view import WorkListView
from rctdesk.ui.plan.views import PlanViews
from rctdesk.ui.state.workspaces import Desk
from rctsolver.i18n import tr, tr_n

if TYPE_CHECKING:
    from rctdesk.ui.plan.editing.setup_panel import TrainSetupPanel


class Editors(QObject):
    refused = Signal(str)
    solve_wanted = Signal()

    def __init__(self, desk: Desk, page: PlanViews) -> None:
        super().__init__(page)
        self._desk, self._document, self._page = desk, desk.document, page
        self.plan = PlanEditor(desk, self)
        self.areas = AreaEditor(desk.document, page.replay_panel.yard)
        self.sheet = SheetEditor(desk.document, page.selection)
        self.lists = WorkListView(desk.document, self.plan, page.clock, page.selection)
        self.status, self.side = Notice(), QWidget()
        self.side.hide()
        self._setup: TrainSetupPanel | None = None
        page.tables.add_page(tr("Edit manifest"), self.sheet)
        page.tables.add_page(tr("Work lists"), self.lists)

        keys = QKeySequence.StandardKey
        self.undo_action = action(page, tr("&Undo"), self._undo, keys.Undo)
        self.redo_action = action(page, tr("&Redo"), self._document.redo)
        self.redo_action.setShortcuts([QKeySequence(each) for each in REDO_KEYS])
        setup = action(page, tr("&Set-up"), self._toggle_setup, "Ctrl+T")
        self.release_action = action(
            page, tr("&Free the crane areas"), partial(self.areas.fix, None)
        )
        self.view_actions = [
            action(page, tr("Edit &manifest"), partial(self.show_table, self.sheet), "Ctrl+E"),
            action(page, tr("&Work lists"), partial(self.show_table, self.lists), "Ctrl+L"),
            setup,
        ]
        self.setup_button = IconButton("cog-outline", tr("Set-up"), labelled=True)
        setup.setToolTip(tr("The train's times, and every terminal setting"))
        self.setup_button.follow(setup)
        self.setup_button.setCheckable(True)
        self._steps = IconButton("undo", tr("Undo")), IconButton("redo", tr("Redo"))
        for button, step in zip(self._steps, (self.undo_action, self.redo_action), strict=True):
            button.follow(step)
            page.tables.tools.addWidget(button)
        self.area_button = IconButton("lock-outline", tr("Fixed areas"), labelled=True)
        self.area_button.setProperty("tone", "warning")
        self.release_action.setToolTip(tr("Solve keeps these crane areas. Click to free them."))
        self.area_button.follow(self.release_action)
        page.replay_panel.tools.insertWidget(0, self.area_button)

        self.plan.refused.connect(self._refuse_plan_edit)
        self.areas.refused.connect(self.refused)
        self.sheet.refused.connect(self.refused)
        self._document.changed.connect(self.show_document)
        self._document.opened.connect(self._welcome_train)
        self.show_document()

    @property
    def setup(self) -> "TrainSetupPanel":
        """Built on first use, to keep start-up fast."""
        if self._setup is None:
            from rctdesk.ui.plan.editing.setup_panel import TrainSetupPanel

            self._setup = TrainSetupPanel(self._desk, self.areas)
            self._setup.profiles.refused.connect(self.refused)
            self.side.setLayout(column(self._setup))
        return self._setup

    def show_setup(self, section: str | None = None) -> None:
        self._desk.workspace_wanted.emit("plan")
        panel = self.setup
        if section:
            panel.show_section(section)
        self.side.show()
        self.setup_button.setChecked(True)
        panel.setFocus()

    def show_table(self, table: QWidget) -> None:
        self._desk.workspace_wanted.emit("plan")
        self._page.show_table(table)
        table.setFocus()

    def _toggle_setup(self) -> None:
        if self.side.isVisible():
            finish_typing()
            self.side.hide()
            self.setup_button.setChecked(False)
            self._page.setFocus()
        else:
            self.show_setup()

    def _undo(self) -> None:
        """Applies any half-typed text first, so that it is what gets undone."""
        finish_typing()
        self._document.undo()

    def _refuse_plan_edit(self, text: str) -> None:
        (self.lists.say if self.lists.isVisible() else self.refused.emit)(text)

    def _welcome_train(self) -> None:
        work = self._document.work
        if work and not work.problem:
            self._page.show_table(self.sheet)
        elif self._page.tables.page is self.sheet or not self._document.plan:
            self._page.tables.show_page(self._page.manifest)

    def show_document(self) -> None:
        work, history = self._document.work, self._document.history
        steps = (
            (self.undo_action, history.undoText(), tr("&Undo"), tr("&Undo the {step}")),
            (self.redo_action, history.redoText(), tr("&Redo"), tr("&Redo the {step}")),
        )
        for button, (step, title, plain, text) in zip(self._steps, steps, strict=True):
            step.setEnabled(bool(title))
            step.setText(text.format(step=title) if title else plain)
            button.setToolTip(tooltip(step.iconText(), step.shortcut().toString()))
        for each in self.view_actions:
            each.setEnabled(work is not None)
        self.release_action.setEnabled(bool(work and work.areas))
        self.area_button.setVisible(self.release_action.isEnabled())
        text, offers = self._status(work) if work else ("", [])
        self.status.say(text, "warning", offers)

    def _status(self, work: TrainWork) -> tuple[str, list[Offer]]:
        if work.unsound_settings:
            fault = work.setting_faults[0]
            text = tr("The terminal cannot be like this. {cause}.")
            show = partial(self.show_setup, (fault.field or "train").partition(".")[0])
            return text.format(cause=in_plain_words(fault.message)), [(tr("Show"), show)]
        if not work.problem and (count := len(work.reading.faults)):
            text = tr_n(
                "The manifest has {count} fault to mend before the train can be solved.",
                "The manifest has {count} faults to mend before the train can be solved.",
                count,
            )
            return text.format(count=count), [(tr("Show"), partial(self.show_table, self.sheet))]
        if not (stale := work.stale_plan) or not work.problem:
            return "", []
        if stale.problem.terminal != work.terminal:
            text = tr("The plan is out of date: the terminal has changed.")
        elif stale.problem.containers != work.problem.containers:
            text = tr("The plan is out of date: the manifest has changed.")
        else:
            text = tr("The plan is out of date: the crane areas have changed.")
        solve, retime = self.solve_wanted.emit, self.plan.retime
        offers: list[Offer] = [(tr("Solve again"), solve)]
        if not stale.replanned_at_s:
            offers.append((tr("Keep the order and re-time"), retime))
        return text, offers
