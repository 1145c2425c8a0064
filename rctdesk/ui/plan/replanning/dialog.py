"""The re-planning dialog: say what happened, search, then accept or discard."""

from functools import partial
from itertools import pairwise

from PySide6.QtCore import QSize
from PySide6.QtWidgets import QComboBox, QDialog, QStackedWidget, QWidget

from rctdesk.formatting import sentences
from rctdesk.replay import Replay
from rctdesk.ui.jobs.solve_job import SolveJob
from rctdesk.ui.jobs.solver_loader import SolverLoader
from rctdesk.ui.look.fields import numbers_are_settled
from rctdesk.ui.look.progress import ProgressLine
from rctdesk.ui.look.styling import set_style_property
from rctdesk.ui.look.widgets import STRETCH, Notice, button, column, label, row
from rctdesk.ui.plan.replanning.outcome import ReplanOutcome
from rctdesk.ui.plan.replanning.outcome_page import OutcomePage
from rctdesk.ui.plan.replanning.report_page import ReportPage
from rctdesk.ui.plan.replanning.situation import Situation
from rctsolver import InputError, Result, replan
from rctsolver.i18n import tr, tr_n
from rctsolver.model import Progress
from rctsolver.replanning.disruptions import Disruption
from rctsolver.replanning.replan import DEFAULT_SECONDS

_SIZE = QSize(1240, 680)
_SECONDS = (DEFAULT_SECONDS, 5.0, 30.0)
_MOST_CAUSES = 3


class ReplanDialog(QDialog):
    """Changes nothing itself: once it is accepted, `outcome` holds the new plan."""

    def __init__(self, parent: QWidget, situation: Situation, loader: SolverLoader) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Re-plan from here"))
        self.situation, self._loader = situation, loader
        self.outcome_page: OutcomePage | None = None
        self._awaiting_solver: list[Disruption] | None = None
        self.job = SolveJob(self)
        self.report, self.notice, self._progress = ReportPage(situation), Notice(), ProgressLine()
        self._pages = QStackedWidget()
        self._pages.addWidget(self.report)
        self.heading, self.note = label(role="title"), label(role="muted")
        self.seconds = QComboBox()
        self.seconds.setAccessibleName(tr("Time to search"))
        for seconds in _SECONDS:
            self.seconds.addItem(tr("Search for {seconds:g} s").format(seconds=seconds), seconds)
        self.back, self.cancel = button(tr("Change what happened"), "link"), button("")
        self.go = button("", "primary")
        self.go.setMinimumWidth(110)
        self.go.setDefault(True)
        self.setLayout(
            column(
                row(self.heading, 6, self.note, STRETCH),
                (self._pages, 1),
                self.notice,
                self._progress,
                row(self.back, STRETCH, self.seconds, self.cancel, self.go),
                gap=6,
                margins=(18, 14),
            )
        )
        self.back.clicked.connect(self._go_back)
        self.cancel.clicked.connect(self.reject)
        self.go.clicked.connect(self._go_on)
        self.report.lines_changed.connect(self._follow_lines)
        self.job.progressed.connect(self._show_progress)
        self.job.finished.connect(self._show_outcome)
        self.job.failed.connect(self._complain)
        loader.changed.connect(self._follow_loader)
        self.resize(_SIZE.boundedTo(parent.window().size() - QSize(24, 24)))
        self._show_state()
        self.report.setFocus()

    @property
    def outcome(self) -> ReplanOutcome | None:
        return self.outcome_page.outcome if self.outcome_page else None

    @property
    def busy(self) -> bool:
        return self._awaiting_solver is not None or self.job.running

    def done(self, result: int) -> None:
        self._awaiting_solver = None
        self.job.abandon()
        super().done(result)

    def _go_on(self) -> None:
        if self.outcome_page:
            self.accept()
        elif self.job.running:
            self.job.stop()
        elif self.busy:
            self._complain("")
        elif numbers_are_settled(self.report):
            self._start()

    def _start(self) -> None:
        try:
            self._awaiting_solver = self.report.disruptions()
        except InputError as error:
            self._complain(str(error))
            return
        self.go.setFocus()
        self._loader.start()
        self._follow_loader()

    def _follow_loader(self) -> None:
        disruptions, loader = self._awaiting_solver, self._loader
        if disruptions is None:
            return
        if loader.state == "failed":
            self._complain(tr("The solver cannot be loaded: {cause}").format(cause=loader.failure))
            return
        waiting = tr("The solver is being set up; re-planning starts as soon as it is ready.")
        self.notice.say(waiting if loader.state == "compiling" else "")
        if loader.ready:
            self._awaiting_solver = None
            plan, at_s = self.situation.replay.plan, self.situation.at_s
            seconds = self.seconds.currentData()
            self.job.start(partial(replan, plan, at_s, disruptions, seconds=seconds))
        self._show_state()

    def _show_progress(self, progress: Progress) -> None:
        self._progress.show_share(progress.seconds / self.seconds.currentData())

    def _complain(self, causes: str) -> None:
        """Shows why there is no new plan. The form keeps what was entered."""
        self._awaiting_solver = None
        text = tr("There is no new plan: {causes}.")
        listed = "; ".join(causes.splitlines()[:_MOST_CAUSES])
        self.notice.say(text.format(causes=listed) if causes else "", "warning")
        self._show_state()

    def _show_outcome(self, result: Result, replay: Replay) -> None:
        self.outcome_page = OutcomePage(ReplanOutcome(self.situation, replay))
        self._pages.setCurrentIndex(self._pages.addWidget(self.outcome_page))
        self._show_state()
        self.go.setFocus()

    def _go_back(self) -> None:
        if page := self.outcome_page:
            self._pages.removeWidget(page)
            page.deleteLater()
        self.outcome_page = None
        self._show_state()
        self.report.setFocus()

    def _follow_lines(self) -> None:
        self.notice.say("")
        self._order_focus()

    def _order_focus(self) -> None:
        """Sets the Tab order, since Qt would put a newly added line after the buttons."""
        fields = [self.outcome_page.table] if self.outcome_page else self.report.fields()
        for first, then in pairwise([*fields, self.back, self.seconds, self.cancel, self.go]):
            self.setTabOrder(first, then)

    def _show_state(self) -> None:
        outcome, busy = self.outcome, self.busy
        if outcome:
            self.heading.setText(outcome.headline())
            self.go.setText(tr("Accept the new plan"))
        else:
            time = self.situation.time(self.situation.at_s)
            self.heading.setText(tr("Re-plan from {time}").format(time=time))
            self.go.setText(tr("Stop") if busy else tr("Re-plan"))
        self.note.setText("" if outcome else self._work_left())
        self.cancel.setText(tr("Discard") if outcome else tr("Cancel"))
        set_style_property(self.go, "role", "stop" if busy else "primary")
        self.back.setVisible(outcome is not None)
        self.seconds.setVisible(outcome is None)
        self.seconds.setDisabled(busy)
        self.report.setDisabled(busy)
        self._progress.show_share(0 if busy else None)
        self._order_focus()

    def _work_left(self) -> str:
        situation = self.situation
        count = len(situation.waiting)
        text = tr_n(
            "{count} container is still to be picked. What has begun stays as it is.",
            "{count} containers are still to be picked. What has begun stays as it is.",
            count,
        ).format(count=count)
        if situation.at_s in situation.replay.plan.replanned_at_s:
            return sentences(tr("The plan is settled up to this, its last re-plan."), text)
        return text
