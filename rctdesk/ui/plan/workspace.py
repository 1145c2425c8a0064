"""The Plan workspace: the welcome page or the open train, with notices above."""

from collections.abc import Iterable
from dataclasses import replace

from PySide6.QtGui import QKeySequence
from PySide6.QtWidgets import QStackedWidget

from rctdesk.exports.departure import later_departure_s, remedies
from rctdesk.formatting import sentences
from rctdesk.ui.look.widgets import GAP, Notice, Offer, action, column
from rctdesk.ui.plan.opening.files import PlanFiles
from rctdesk.ui.plan.opening.welcome import WelcomePage
from rctdesk.ui.plan.page import PlanPage
from rctdesk.ui.plan.results.cautions import caution_about
from rctdesk.ui.state.workspaces import BaseWorkspace, Desk
from rctdesk.ui.yard.view import ZOOM_STEP
from rctsolver import Plan
from rctsolver.i18n import tr


class PlanWorkspace(BaseWorkspace):
    def __init__(self, desk: Desk) -> None:
        super().__init__(desk)
        self.files = PlanFiles(desk, self)
        self.notice, self.loading_notice = Notice(), Notice()
        self.welcome = WelcomePage(self.files, desk.settings)
        self.page = PlanPage(desk, self.files)
        self.page.notices.insertWidget(0, self.files.importer.summary)
        self._pages = QStackedWidget()
        self._pages.addWidget(self.welcome)
        self._pages.addWidget(self.page)
        parts = self.loading_notice, self.notice, (self._pages, 1)
        self.setLayout(column(*parts, margins=(GAP, GAP)))
        panel = self.page.replay_panel
        zoom_in = action(self.page, tr("Zoom &in"), lambda: panel.yard.zoom(ZOOM_STEP))
        zoom_in.setShortcuts([QKeySequence("Ctrl++"), QKeySequence("Ctrl+=")])
        self.view_actions = [
            zoom_in,
            action(self.page, tr("Zoom &out"), lambda: panel.yard.zoom(1 / ZOOM_STEP), "Ctrl+-"),
            action(self.page, tr("&Fit the whole yard"), panel.yard.fit, "Ctrl+0"),
            action(
                self.page, tr("Show or hide the safety &gap"), panel.gap_button.toggle, "Ctrl+G"
            ),
        ]
        self.files.news.connect(self.notice.say)
        self.page.solver.news.connect(self._show_cautions)
        self.page.exports.news.connect(self.notice.say)
        self.page.editors.refused.connect(lambda text: self.notice.say(text, "warning"))
        self.page.editors.sheet.manifest_pasted.connect(self.files.paste)
        desk.document.changed.connect(self._show_document)
        desk.document.opened.connect(self._take_focus)
        desk.solver_loader.changed.connect(self._show_loading)
        self._show_document()

    def shut_down(self) -> None:
        self.files.importer.shut_down()
        self.page.shut_down()

    def _show_document(self) -> None:
        document = self.desk.document
        shown = self.page if document.work else self.welcome
        if shown is not self.focusProxy():
            self._pages.setCurrentWidget(shown)
            self.setFocusProxy(shown)
            if shown is self.page:
                self.page.notices.insertWidget(1, self.notice)
        self._show_cautions()
        for each in self.view_actions:
            each.setEnabled(document.work is not None)

    def _show_cautions(self, news: str = "", offers: Iterable[Offer] = ()) -> None:
        plan = self.desk.document.plan
        text = sentences(news, caution_about(plan) if plan else "")
        tone = "warning" if plan and plan.late_s else ""
        self.notice.say(text, tone, [*offers, *(self._offers(plan) if plan else ())])

    def _offers(self, plan: Plan) -> list[Offer]:
        offers: dict[str, Offer] = {
            "solve": (tr("Solve again"), self.page.solver.start),
            "truck": (tr("Add a truck"), self._add_truck),
            "later": (tr("Leave later"), self._leave_later),
        }
        if plan.late_s or plan.balance_met:
            return [offers[remedy.kind] for remedy in remedies(plan) if remedy.kind in offers]
        return [(tr("Change the target"), lambda: self.page.editors.show_setup("objective"))]

    def _add_truck(self) -> None:
        document = self.desk.document
        if work := document.work:
            more = work.with_settings({"trucks.count": work.terminal.trucks.count + 1})
            document.edit(more, tr("change to the terminal"))
            self.page.solver.start()

    def _leave_later(self) -> None:
        document = self.desk.document
        if (work := document.work) and work.plan:
            train = replace(work.train, departure_s=later_departure_s(work.plan))
            document.edit(work.with_train(train), tr("change of departure"))

    def _take_focus(self) -> None:
        editor = self.page.editors.sheet
        if self.isVisible():
            (editor if editor.isVisible() else self.page).setFocus()

    def _show_loading(self) -> None:
        text = tr(
            "Setting up the solver for this computer. This happens once and takes about half a "
            "minute; meanwhile you can open trains and replay plans."
        )
        loader = self.desk.solver_loader
        if loader.cache_warning:
            text = tr("Setting up the solver, which takes about half a minute. {warning}")
            text = text.format(warning=loader.cache_warning)
        self.loading_notice.say(text if loader.state == "compiling" else "")
