"""The Solve button and its options, and the search behind them."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

from PySide6.QtCore import Qt, QTimer, Signal
from PySide6.QtWidgets import QComboBox, QWidget

from rctdesk.files.work import TrainWork
from rctdesk.formatting import clock_time, sentences, spoken_duration
from rctdesk.replay import Replay
from rctdesk.ui.jobs.solve_job import SolveJob
from rctdesk.ui.look.dialogs import FailureDialog
from rctdesk.ui.look.progress import ProgressLine
from rctdesk.ui.look.questions import ask, finish_typing
from rctdesk.ui.look.styling import set_style_property
from rctdesk.ui.look.widgets import IconButton, action, button, column, row, tooltip
from rctdesk.ui.plan.solving.solve_options import SolveOptions, SolveOptionsDialog
from rctdesk.ui.state.workspaces import Desk
from rctsolver import InputError, Plan, Result, solve
from rctsolver.i18n import tr
from rctsolver.model import Progress
from rctsolver.ranking import rank_of
from rctsolver.replanning.edits import require_same_past
from rctsolver.replanning.replan import carry_on

Search = Callable[..., Result]
_SETTLE_MS = 10
_USUAL_SECONDS = (1, 2, 5, 10, 30, 60, 300)


class SolveControl(QWidget):
    """Puts the plan that it finds in the document. If the document changes first, it gives up."""

    started = Signal()
    ended = Signal()
    """The search ended, for any reason. If it found a plan, the document already has it."""
    news = Signal(str, list)
    """A message about what was done with the new plan, and the links to show after it."""

    def __init__(self, desk: Desk) -> None:
        super().__init__()
        self._desk, self._loader = desk, desk.solver_loader
        self.options: SolveOptions = desk.settings.get(
            "solve_options", SolveOptions, SolveOptions()
        )
        self.job = SolveJob(self)
        self._waiting_search: Search | None = None
        self.button = button("", "primary")
        self.button.setMinimumSize(104, 36)
        self.button.clicked.connect(self.toggle)
        action(self, tr("Solve"), self.toggle, "F5")
        self.start_over_action = action(self, tr("S&tart over…"), lambda: self.start_over())
        self.start_over_action.setToolTip(tr("Forget the work done and the outages of a re-plan"))
        self._seconds = QComboBox()
        self._seconds.setAccessibleName(tr("Time to search"))
        self._seconds.setToolTip(tooltip(tr("Time to search")))
        self._seconds.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self._seconds.setMinimumSize(72, 36)
        self._seconds.activated.connect(self._choose_seconds)
        self._more = IconButton("tune-variant", tr("Solve options"))
        self._more.clicked.connect(self.edit_options)
        self._progress = ProgressLine()
        controls = row(self._more, self._seconds, self.button, gap=6)
        self.setLayout(column(7, controls, self._progress, gap=4))
        self.setMaximumWidth(280)
        self.job.progressed.connect(self._show_progress)
        self.job.finished.connect(self._finish)
        self.job.failed.connect(self._fail)
        self._loader.changed.connect(self._follow_loader)
        desk.document.changed.connect(self.abandon)
        desk.document.changed.connect(self._show_state)
        self._show_options()
        self._show_state()

    @property
    def busy(self) -> bool:
        return self._waiting_search is not None or self.job.running

    def toggle(self) -> None:
        if self.busy:
            self.stop()
        else:
            self.start()

    def start(self) -> None:
        """After a re-plan it carries on from that moment, since the work until then is done."""
        finish_typing()
        work = self._desk.document.work
        if not (work and work.problem) or self.busy:
            return
        if not (plan := _replanned(work)):
            self._solve_whole_train()
            return
        try:
            require_same_past(plan, max(plan.replanned_at_s), work.problem)
            if work.areas not in (None, plan.working_areas()):
                raise InputError(tr("the crane areas have changed"))
        except InputError as error:
            text = tr("The plan cannot carry on from {time}: {cause}.")
            self.start_over(text.format(time=_moment(plan), cause=error.faults[0].message))
            return
        plan = replace(plan, areas=plan.working_areas(), areas_fixed=work.areas is not None)
        options = self.options
        self._begin(
            partial(carry_on, plan, work.problem, seconds=options.seconds, seed=options.seed)
        )

    def start_over(self, reason: str = "") -> None:
        """Asks first, since the new plan will know nothing of what has happened."""
        text = tr(
            "Starting over plans the whole train again, as if no work had been done and no "
            "machine were out."
        )
        answers = {"over": tr("Start over"), "cancel": tr("Cancel")}
        finish_typing()
        if ask(self, tr("Start over?"), sentences(reason, text), answers) == "over":
            self._solve_whole_train()

    def _solve_whole_train(self) -> None:
        work = self._desk.document.work
        if work and work.problem and not self.busy:
            options = {**vars(self.options), "areas": work.areas or self.options.areas}
            self._begin(partial(solve, work.problem, **options))

    def _begin(self, search: Search) -> None:
        """Starts the search now, or as soon as the solver is ready."""
        self._waiting_search = search
        self._progress.show_share(0)
        self.started.emit()
        self._loader.start()
        self._show_state()
        # The window rearranges itself first, before it has to share the processor.
        QTimer.singleShot(_SETTLE_MS, self, self._follow_loader)

    def stop(self) -> None:
        """Keeps the best plan so far."""
        if self.job.running:
            self.job.stop()
        else:
            self.abandon()

    def abandon(self) -> None:
        if self.busy:
            self.job.abandon()
            self._end()

    def set_options(self, options: SolveOptions) -> None:
        self.options = options
        self._desk.settings.set("solve_options", options)
        self._show_options()

    def edit_options(self) -> SolveOptionsDialog:
        dialog = SolveOptionsDialog(self, self.options)
        dialog.accepted.connect(lambda: self.set_options(dialog.options))
        dialog.finished.connect(dialog.deleteLater)
        dialog.open()
        return dialog

    def _follow_loader(self) -> None:
        search = self._waiting_search
        if search and self._loader.ready:
            self._waiting_search = None
            self.job.start(search, watch_s=self.options.seconds)
        elif search and self._loader.state == "failed":
            self._fail(
                tr("The solver cannot be loaded: {cause}").format(cause=self._loader.failure)
            )
        self._show_state()

    def _finish(self, result: Result, replay: Replay) -> None:
        document, new = self._desk.document, result.plan
        old, was_replanned = document.plan, _replanned(document.work)
        # A plan that starts over has forgotten what went wrong, so the two cannot be compared.
        comparable = old and old.replanned_at_s == new.replanned_at_s
        is_worse = old and comparable and rank_of(old).beats(rank_of(new))
        # Someone who chose another method, and waited for it, wants to see what it gives.
        usual = replace(self.options, seconds=SolveOptions.seconds, seed=0) == SolveOptions()
        if is_worse and (result.stopped or usual):
            self._end()
            text = tr("The search found no better plan, so the one you had stays.")
            use = tr("Use the new one anyway"), partial(document.set_checked_replay, replay)
            self.news.emit(text, [use])
            return
        document.set_checked_replay(replay)
        self._end()
        if is_worse:
            text = tr("With these solve options, the plan is worse than the one you had.")
            self.news.emit(text, [(tr("Undo"), document.undo)])
        elif was_replanned and not new.replanned_at_s:
            text = tr(
                "This plan is from the start: it knows nothing of the work done or any outage."
            )
            self.news.emit(text, [(tr("Undo"), document.undo)])
        elif new.replanned_at_s:
            text = tr("Planned again from {time}. The work done until then, and any outage, stay.")
            self.news.emit(text.format(time=_moment(new)), [(tr("Start over…"), self.start_over)])

    def _fail(self, cause: str) -> None:
        self._end()
        FailureDialog(self.window(), tr("The train cannot be solved"), cause).open()

    def _end(self) -> None:
        self._waiting_search = None
        self._show_state()
        self.ended.emit()

    def _choose_seconds(self) -> None:
        self.set_options(replace(self.options, seconds=self._seconds.currentData()))

    def _show_options(self) -> None:
        self._seconds.clear()
        for seconds in sorted({*_USUAL_SECONDS, self.options.seconds}):
            text = (
                spoken_duration(seconds)
                if seconds % 60 == 0
                else tr("{seconds:g} s").format(seconds=seconds)
            )
            self._seconds.addItem(text, float(seconds))
        self._seconds.setCurrentIndex(self._seconds.findData(float(self.options.seconds)))
        unusual = replace(self.options, seconds=SolveOptions.seconds) != SolveOptions()
        set_style_property(self._more, "tone", "warning" if unusual else "")
        hint = tr("Solve options (not the defaults)") if unusual else tr("Solve options")
        self._more.setToolTip(tooltip(hint))

    def _show_progress(self, progress: Progress) -> None:
        self._progress.show_share(progress.seconds / self.options.seconds)

    def _show_state(self) -> None:
        busy = self.busy
        self.button.setText(tr("Stop") if busy else tr("Solve"))
        hint = tr("Stop and keep the best plan so far (F5)") if busy else tr("Find a plan (F5)")
        replanned = _replanned(self._desk.document.work)
        if replanned and not busy:
            hint = tr("Plan the rest again, from {time} (F5)").format(time=_moment(replanned))
        self.start_over_action.setEnabled(
            bool(replanned and self._desk.document.problem) and not busy
        )
        self.button.setToolTip(tooltip(hint))
        set_style_property(self.button, "role", "stop" if busy else "primary")
        self.button.setEnabled(self._desk.document.problem is not None)
        self._seconds.setEnabled(not busy)
        self._more.setEnabled(not busy)
        if not busy:
            self._progress.show_share(None)


def _replanned(work: TrainWork | None) -> Plan | None:
    """The last plan, current or stale, if it is a re-plan."""
    plan = (work.plan or work.last_plan) if work else None
    return plan if plan and plan.replanned_at_s else None


def _moment(replanned: Plan) -> str:
    return clock_time(max(replanned.replanned_at_s), replanned.problem.train.start_time)
