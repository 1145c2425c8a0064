"""The Solve button and its options, and the search behind them."""

from dataclasses import replace
from functools import partial

from PySide6.QtCore import Qt, QTimer, Signal
from PySide6.QtWidgets import QComboBox, QWidget

from rctdesk.formatting import spoken_duration
from rctdesk.replay import Replay
from rctdesk.ui.look.dialogs import FailureDialog
from rctdesk.ui.look.progress import ProgressLine
from rctdesk.ui.look.questions import finish_typing
from rctdesk.ui.look.styling import set_style_property
from rctdesk.ui.look.widgets import IconButton, action, button, column, row, tooltip
from rctdesk.ui.plan.solve_options import SolveOptions, SolveOptionsDialog
from rctdesk.ui.solve_job import SolveJob
from rctdesk.ui.workspaces import Desk
from rctsolver import Result, solve
from rctsolver.i18n import tr
from rctsolver.model import Progress

_SETTLE_MS = 10
_USUAL_SECONDS = (1, 2, 5, 10, 30, 60, 300)


class SolveControl(QWidget):
    """Puts the plan that it finds in the document. If the document changes first, it gives up."""

    started = Signal()
    ended = Signal()
    """For whatever reason; the document already holds the plan, if one was found."""

    def __init__(self, desk: Desk) -> None:
        super().__init__()
        self._desk, self._engine = desk, desk.engine
        self.options: SolveOptions = desk.settings.get(
            "solve_options", SolveOptions, SolveOptions()
        )
        self.job = SolveJob(self)
        self._awaiting_engine = False
        self.button = button("", "primary")
        self.button.setMinimumSize(104, 36)
        self.button.clicked.connect(self.toggle)
        action(self, tr("Solve"), self.toggle, "F5")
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
        self._engine.changed.connect(self._follow_engine)
        desk.document.changed.connect(self.abandon)
        desk.document.changed.connect(self._show_state)
        self._show_options()
        self._show_state()

    @property
    def busy(self) -> bool:
        return self._awaiting_engine or self.job.running

    def toggle(self) -> None:
        if self.busy:
            self.stop()
        else:
            self.start()

    def start(self) -> None:
        """At once, or as soon as the solver is ready."""
        finish_typing()
        if self._desk.document.problem and not self.busy:
            self._awaiting_engine = True
            self._progress.show_share(0)
            self.started.emit()
            self._engine.start()
            self._show_state()
            # The window rearranges itself first, before it has to share the processor.
            QTimer.singleShot(_SETTLE_MS, self, self._follow_engine)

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

    def _follow_engine(self) -> None:
        problem = self._desk.document.problem
        if self._awaiting_engine and self._engine.ready and problem:
            self._awaiting_engine = False
            options, work = dict(vars(self.options)), self._desk.document.work
            if work and work.areas:
                options["areas"] = work.areas
            self.job.start(partial(solve, problem, **options))
        elif self._awaiting_engine and self._engine.state == "failed":
            self._fail(
                tr("The solver cannot be loaded: {cause}").format(cause=self._engine.failure)
            )
        self._show_state()

    def _finish(self, result: Result, replay: Replay) -> None:
        self._desk.document.set_checked_replay(replay)
        self._end()

    def _fail(self, cause: str) -> None:
        self._end()
        FailureDialog(self.window(), tr("The train cannot be solved"), cause).open()

    def _end(self) -> None:
        self._awaiting_engine = False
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
        self.button.setToolTip(tooltip(hint))
        set_style_property(self.button, "role", "stop" if busy else "primary")
        self.button.setEnabled(self._desk.document.problem is not None)
        self._seconds.setEnabled(not busy)
        self._more.setEnabled(not busy)
        if not busy:
            self._progress.show_share(None)
