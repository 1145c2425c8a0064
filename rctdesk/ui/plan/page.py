"""The open train: its figures, the replay, the manifest and the charts."""

from dataclasses import replace
from time import thread_time

from PySide6.QtCore import Qt, QTimer
from PySide6.QtGui import QHideEvent, QKeyEvent, QResizeEvent
from PySide6.QtWidgets import QGraphicsOpacityEffect, QSplitter, QToolButton, QWidget

from rctdesk.files.work import TrainWork
from rctdesk.replay import Replay
from rctdesk.ui.look.widgets import GAP, Card, IconButton, column, row, tooltip
from rctdesk.ui.plan.editing.editors import Editors
from rctdesk.ui.plan.exporting.menu import ExportMenu
from rctdesk.ui.plan.opening.files import PlanFiles
from rctdesk.ui.plan.replanning.control import ReplanButton
from rctdesk.ui.plan.results.edited_figures import work_figures
from rctdesk.ui.plan.results.figure_strip import FigureStrip
from rctdesk.ui.plan.results.figures import plan_figures
from rctdesk.ui.plan.solving.bound_job import BoundJob
from rctdesk.ui.plan.solving.solve_control import SolveControl
from rctdesk.ui.plan.views import PlanViews
from rctdesk.ui.playback.keys import steer_clock
from rctdesk.ui.playback.markers import plan_markers
from rctdesk.ui.state.workspaces import Desk
from rctsolver import Plan
from rctsolver.i18n import tr
from rctsolver.model import Progress

_SHARES = {
    "plan_rows": [600, 400],
    "plan_columns": [385, 615],
    "details_rows": [450, 550],
    "edit_rows": [520, 480],
    "edit_columns": [580, 420],
}
"""Each splitter's setting, and its parts in thousandths.

The editors and the search's details have settings of their own.
"""
_DEEP_YARD_SHARES = [670, 330]
_YARD_DELAY_MS = 25
_ROOMY_PX, _NARROW_PX = 1500, 1220
"""Below the first width, Open and Save show only their icons.

Below the second, so do the other buttons.
"""


def _differ_by_hand(old: TrainWork | None, new: TrainWork | None) -> bool:
    """Whether going from `old` to `new` makes a change by hand, or undoes one."""
    if not (old and new and new.plan):
        return False
    return bool(new.before) or old.before is new.plan.objectives


class PlanPage(PlanViews):
    def __init__(self, desk: Desk, files: PlanFiles) -> None:
        super().__init__(desk.document)
        self._desk = desk
        self.figures, self.solver = FigureStrip(), SolveControl(desk)
        self.replan = ReplanButton(self, desk, self.clock, self.selection)
        self.replay_panel.tools.insertWidget(0, self.replan)
        self.solver.started.connect(lambda: self.replan.set_searching(True))
        self.solver.ended.connect(lambda: self.replan.set_searching(False))
        self.bound_job = BoundJob(desk.document, self)
        self.solver.job.finished.connect(self.bound_job.start)
        self.solver.started.connect(self.bound_job.abandon)
        self.replan.action.triggered.connect(self.bound_job.abandon)
        desk.document.bound_raised.connect(self._show_figures)
        self._so_far: Plan | None = None
        self._stale_replay: Replay | None = None
        self._shown_work: TrainWork | None = None
        self._return_to_s: float | None = None
        """While the views show a search's best plan so far: the replay's time before that."""
        self.details_button = IconButton("chart-multiple", tr("Details"), labelled=True)
        self.details_button.setToolTip(tooltip(tr("More plots of the search")))
        self.details_button.setMaximumHeight(30)
        self.details_button.setCheckable(True)
        self.details_button.setChecked(desk.settings.get("search_details", bool, False))
        self.details_button.toggled.connect(self._choose_details)
        self.charts.tools.addWidget(self.details_button)
        self.details_button.hide()

        opener = IconButton("folder-open-outline", tr("Open"), labelled=True)
        opener.follow(files.open_action)
        saver = IconButton("content-save-outline", tr("Save"), labelled=True)
        saver.follow(files.save_action)
        self.editors, self.exports = Editors(desk, self), ExportMenu(desk.document, files, self)
        exporter = IconButton("tray-arrow-up", tr("Export"), labelled=True)
        exporter.setMenu(self.exports)
        exporter.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
        narrow = exporter, self.editors.setup_button, self.replan, self.editors.area_button
        self._worded_from = {_ROOMY_PX: (opener, saver), _NARROW_PX: narrow}
        exporter.setToolTip(tooltip(tr("Export")))
        self._word_buttons(0)
        self.tools = row(opener, saver, exporter, self.editors.setup_button, gap=0)
        """The buttons left of the figures."""
        top = Card(row(self.tools, (self.figures, 1), self.solver, margins=(8, 4)))
        self._splitters: dict[str, QSplitter] = {}
        below = self._split("plan_columns", Qt.Orientation.Horizontal, self.tables, self.charts)
        rows = self._split("plan_rows", Qt.Orientation.Vertical, self.replay_panel, below)
        self.notices = column(self.editors.status, (rows, 1))
        """Insert notices at index 0.

        They stand beside the set-up panel, so that they do not push its fields down.
        """
        self.setLayout(column(top, (row((self.notices, 1), self.editors.side), 1)))
        self.setFocusProxy(self.replay_panel.yard)

        self.charts.tabs.currentChanged.connect(self._give_room)
        self.tables.tabs.currentChanged.connect(self._give_room)
        self.clock.state_changed.connect(self._leave_search_to_play)
        self.editors.solve_wanted.connect(self.solver.start)
        self.solver.started.connect(self._begin_search)
        self.solver.job.progressed.connect(self._show_progress)
        self.solver.job.improved.connect(self._show_best_so_far)
        self.solver.job.finished.connect(self._paint_yard_last)
        self.solver.ended.connect(self._return_to_document)
        self.solver.ended.connect(self._show_result)
        self.solver.ended.connect(self.editors.show_document)
        desk.document.changed.connect(self._show_document)
        desk.document.opened.connect(self._start_afresh)
        self._show_document()

    def shut_down(self) -> None:
        self.exports.shut_down()
        self.clock.pause()
        self.solver.abandon()
        self.bound_job.abandon()
        self.replan.shut_down()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape:
            if self.solver.busy:
                self.solver.stop()
            else:
                self.selection.select(None)
        elif not steer_clock(self.clock, event):
            super().keyPressEvent(event)

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._word_buttons(self.width())

    def hideEvent(self, event: QHideEvent) -> None:
        self.clock.pause()

    def _word_buttons(self, width: int) -> None:
        styles = Qt.ToolButtonStyle
        for least, buttons in self._worded_from.items():
            style = styles.ToolButtonTextBesideIcon if width >= least else styles.ToolButtonIconOnly
            for each in buttons:
                each.setToolButtonStyle(style)

    def _split(self, name: str, orientation: Qt.Orientation, *parts: QWidget) -> QSplitter:
        splitter = self._splitters[name] = QSplitter(orientation, childrenCollapsible=False)
        splitter.setHandleWidth(GAP)
        for part in parts:
            splitter.addWidget(part)
        self._restore(name)
        splitter.splitterMoved.connect(lambda: self._remember(name))
        return splitter

    def _setting(self, name: str) -> str:
        details = self.charts.page is self.search_page and self.details_button.isChecked()
        if details and name == "plan_rows":
            return "details_rows"
        return name if self.tables.page is self.manifest else name.replace("plan", "edit")

    def _restore(self, name: str) -> None:
        shares = self._desk.settings.get(self._setting(name), list[int], [])
        usable = len(shares) == 2 and all(0 < share < 1000 for share in shares)
        if not usable:
            replay, setting = self._desk.document.replay, self._setting(name)
            deep = replay and (replay.terminal.layout.tracks > 1 or replay.stowage.levels > 1)
            shares = _DEEP_YARD_SHARES if deep and setting == "plan_rows" else _SHARES[setting]
        self._splitters[name].setSizes([10 * share for share in shares])  # Qt scales them to fit

    def _remember(self, name: str) -> None:
        sizes = self._splitters[name].sizes()
        shares = [1000 * size // sum(sizes) for size in sizes]
        self._desk.settings.set(self._setting(name), shares, now=False)

    def _show_document(self) -> None:
        replay, work = self._desk.document.replay, self._desk.document.work
        self.clock.pause()
        if not replay or self.selection.container not in replay.problem.index_of:
            self.selection.select(None)
        shown, self._shown_work = self._shown_work, work
        by_hand = _differ_by_hand(shown, work)
        if not by_hand:  # a change by hand is best seen at the same moment
            self.clock.seek(0)
        self._return_to_s = None
        self._show_replay(replay, work.stale_plan if work else None)
        if replay and replay.plan.replanned_at_s and not by_hand:  # what came before is done
            self.clock.seek(max(replay.plan.replanned_at_s))
        self._show_result()
        plan = self._desk.document.plan
        if self.charts.page is self.search_page and not (plan and plan.history):
            self.charts.show_page(self.time_distance)

    def _show_replay(self, replay: Replay | None, stale: Plan | None = None) -> None:
        self.clock.follow(*([replay] if replay else []))
        for view in self.replay_panel, self.manifest:
            view.set_replay(replay)
        self._show_charts(replay, stale)

    def _show_charts(self, replay: Replay | None, stale: Plan | None) -> None:
        """Shows the charts. Those of a stale plan are faded and disabled."""
        if stale:
            kept = self._stale_replay
            replay = self._stale_replay = kept if kept and kept.plan is stale else Replay(stale)
        for view in self.time_distance, self.gantt, self.travel:
            view.set_replay(replay)
            view.setEnabled(not stale)
            if bool(stale) != bool(view.graphicsEffect()):
                fade = QGraphicsOpacityEffect(view, opacity=0.35) if stale else None
                view.setGraphicsEffect(fade)  # type: ignore[arg-type]
                view.setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent, False)
        for chart in self.time_distance, self.gantt:
            chart.set_markers(plan_markers(replay) if replay else ())

    def _start_afresh(self) -> None:
        self.selection.select(None)
        self._restore("plan_rows")
        if self.charts.page is self.search_page:
            self.charts.show_page(self.time_distance)

    def _show_result(self) -> None:
        self._so_far = None
        self._show_figures()
        self._show_search_result()
        self.editors.areas.show_fixed()

    def _show_figures(self) -> None:
        self.figures.show_figures(work_figures(self._desk.document.work))

    def _paint_yard_last(self) -> None:
        """Delays painting the yard, which is slow for a new plan, until the rest of the page is
        shown.
        """
        yard = self.replay_panel.yard
        yard.setUpdatesEnabled(False)
        QTimer.singleShot(_YARD_DELAY_MS, yard, lambda: yard.setUpdatesEnabled(True))

    def _begin_search(self) -> None:
        replay, options = self._desk.document.replay, self.solver.options
        assert replay
        self.clock.pause()
        self.editors.status.hide()
        if self.tables.page is self.editors.sheet:
            self.tables.show_page(self.manifest)
        self._so_far = replace(
            replay.plan, baseline=None, stages=(), rank_bound=None, lower_bound=None, optimal=None
        )
        self.search_view().begin(replay.terminal, options.seconds, options.method)
        self.charts.show_page(self.search_page)

    def _show_progress(self, progress: Progress) -> None:
        if self._so_far:
            baseline = progress.best if progress.stage == "rule" else self._so_far.baseline
            self._so_far = replace(self._so_far, objectives=progress.best, baseline=baseline)
            self.figures.show_figures(plan_figures(self._so_far, progress.train_done_s))
        self.search_view().add(progress)

    def _show_best_so_far(self, replay: Replay) -> None:
        if self._return_to_s is None:
            self._return_to_s = self.clock.time_s
        began_s = thread_time()
        self._show_replay(replay)
        self.search_view().show_best(replay)
        self.replay_panel.yard.repaint()  # now, so that the search learns what drawing a plan costs
        self.search_view().best_plan.repaint()
        self.solver.job.add_drawing_time(thread_time() - began_s)

    def _return_to_document(self) -> None:
        """After a search whose plan did not become the document's."""
        time_s, self._return_to_s = self._return_to_s, None
        if time_s is not None:
            document = self._desk.document
            self.clock.pause()
            self._show_replay(document.replay, document.work.stale_plan if document.work else None)
            self.clock.seek(time_s)

    def _choose_details(self, shown: bool) -> None:
        self._desk.settings.set("search_details", shown)
        self._give_room()

    def _give_room(self) -> None:
        """The search and the manifest's editor each take the whole width."""
        searching = self.charts.page is self.search_page
        self.tables.setVisible(not searching)
        self.charts.setVisible(searching or self.tables.page is not self.editors.sheet)
        for name in self._splitters:
            self._restore(name)
        self.details_button.setVisible(searching)
        if searching:
            self.search_view().show_details(self.details_button.isChecked())

    def _leave_search_to_play(self) -> None:
        if self.clock.playing and self.charts.page is self.search_page and not self.solver.busy:
            self.charts.show_page(self.time_distance)
