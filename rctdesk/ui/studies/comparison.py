"""One of a study's plans, or two side by side on one clock."""

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QHideEvent, QKeyEvent
from PySide6.QtWidgets import QBoxLayout, QComboBox, QSizePolicy, QWidget

from rctdesk.formatting import spoken_duration
from rctdesk.replay import Replay
from rctdesk.studies.results import PlannedRun, Results
from rctdesk.studies.store import StudyStore
from rctdesk.studies.study import Run
from rctdesk.ui.charts.time_distance import TimeDistance
from rctdesk.ui.charts.timeline_view import TimelineView
from rctdesk.ui.look.widgets import Card, ElidedLabel, IconButton, button, column, row
from rctdesk.ui.playback.clock import Clock
from rctdesk.ui.playback.keys import steer_clock
from rctdesk.ui.playback.markers import plan_markers
from rctdesk.ui.playback.selection import Selection
from rctdesk.ui.playback.transport import TransportBar
from rctdesk.ui.studies.chart_view import point_facts, run_title
from rctdesk.ui.yard.replay_panel import ReplayPanel
from rctsolver import InputError, Plan
from rctsolver.i18n import tr


class _Side(QWidget):
    def __init__(self, clock: Clock, selection: Selection) -> None:
        super().__init__()
        self.replay: Replay | None = None
        self.point: PlannedRun | None = None
        self.panel = ReplayPanel(clock, selection, controls=False)
        self.chart = TimelineView(TimeDistance, clock, selection)
        self.chart_card = Card(column(self.chart, margins=(3, 3)))
        self.title, self.facts = ElidedLabel(role="strong"), ElidedLabel(role="muted")
        self.open_button = button(tr("Open in Plan"), "link")
        head = row(column(self.title, self.facts, gap=1), self.open_button, margins=(8, 2))
        head.setStretch(0, 1)
        layout = self.panel.layout()
        assert isinstance(layout, QBoxLayout)
        layout.insertLayout(0, head)
        self.setLayout(column((self.panel, 2), (self.chart_card, 1)))
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Ignored)

    def show_run(
        self, title: str, facts: list[str], point: PlannedRun | None, replay: Replay | None
    ) -> None:
        self.point, self.replay = point, replay
        self.title.setText(title)
        self.facts.setText("  ·  ".join(facts))
        self.panel.set_replay(replay)
        self.chart.set_replay(replay)
        self.chart.set_markers(plan_markers(replay) if replay else ())
        self.setVisible(replay is not None)


class ComparisonPage(QWidget):
    back_wanted = Signal()
    open_wanted = Signal(Plan, str)
    failed = Signal(str)

    def __init__(self) -> None:
        super().__init__()
        self.clock, selection = Clock(self), Selection(self)
        self._selection = selection
        self._source: tuple[Results, StudyStore] | None = None
        self.sides = _Side(self.clock, selection), _Side(self.clock, selection)
        self.choices = QComboBox(), QComboBox()
        names = tr("Plan to replay"), tr("Plan to compare it with")
        for side, choice, name in zip(self.sides, self.choices, names, strict=True):
            choice.setAccessibleName(name)
            choice.setFocusPolicy(Qt.FocusPolicy.TabFocus)
            choice.setMaxVisibleItems(20)
            choice.setMinimumWidth(230)
            choice.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToContents)
            choice.activated.connect(self._follow_choices)
            side.open_button.clicked.connect(lambda _=False, side=side: self._open(side))
        back = IconButton("arrow-left", tr("Back to the study"), labelled=True)
        back.clicked.connect(self.back_wanted)
        self.verdict = ElidedLabel(role="muted")
        self.stack_button = IconButton("view-agenda-outline", tr("One above the other"))
        self.stack_button.setCheckable(True)
        self.stack_button.toggled.connect(self._arrange)
        self._pair = row(*((side, 1) for side in self.sides))
        top = row(back, *self.choices, 6, (self.verdict, 1), self.stack_button, margins=(6, 5))
        self._transport = TransportBar(self.clock)
        bottom = Card(row(self._transport, margins=(8, 5)))
        self.setLayout(column(Card(top), (self._pair, 1), bottom))
        self.setFocusPolicy(Qt.FocusPolicy.ClickFocus)

    def show_runs(self, results: Results, store: StudyStore, runs: list[Run]) -> None:
        """One run or two. Raises `InputError` if a plan cannot be read."""
        self._source = results, store
        self._load(runs)
        self._selection.select(None)
        self.clock.seek(0)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self.back_wanted.emit()
        elif not steer_clock(self.clock, event):
            super().keyPressEvent(event)

    def hideEvent(self, event: QHideEvent) -> None:
        self.clock.pause()

    def _load(self, runs: list[Run]) -> None:
        assert self._source
        results, store = self._source
        replays = [Replay(store.plan(run)) for run in runs]
        titles = [run_title(results.study, run) for run in results.points]
        first, second = self.choices
        first.clear()
        first.addItems(titles)
        second.clear()
        second.addItems([tr("No second plan") if runs[1:] else tr("Compare with…"), *titles])
        for index, (side, choice) in enumerate(zip(self.sides, self.choices, strict=True)):
            if index < len(runs):
                choice.setCurrentIndex(list(results.points).index(runs[index]) + index)
                point = results.points[runs[index]]
                facts = point_facts(results.study, point)
                side.show_run(choice.currentText(), facts, point, replays[index])
            else:
                side.show_run("", [], None, None)
        self.clock.follow(*replays)
        self._transport.scrubber.set_markers(() if runs[1:] else plan_markers(replays[0]))
        currency = results.study.problem.terminal.objective.currency
        self.verdict.setText(_verdict(currency, *(results.points[run] for run in runs)))
        self.stack_button.setVisible(len(runs) > 1)
        self._arrange()

    def _follow_choices(self) -> None:
        assert self._source
        runs = list(self._source[0].points)
        first, second = (choice.currentIndex() for choice in self.choices)
        try:
            self._load([runs[first], *([runs[second - 1]] if second else [])])
        except InputError as error:
            self.back_wanted.emit()
            self.failed.emit(str(error))

    def _open(self, side: _Side) -> None:
        if side.replay:
            self.open_wanted.emit(side.replay.plan, side.title.text())

    def _arrange(self) -> None:
        stacked = self.stack_button.isChecked() and self.sides[1].replay is not None
        way = QBoxLayout.Direction
        self._pair.setDirection(way.TopToBottom if stacked else way.LeftToRight)
        for side in self.sides:
            side.chart_card.setVisible(not stacked)


def _verdict(currency: str, first: PlannedRun, second: PlannedRun | None = None) -> str:
    if second is None:
        return ""
    one, other = first.objectives, second.objectives
    later_s = other.makespan_s - one.makespan_s
    text = tr("The second finishes {span} later; cost {cost}, energy {energy:+,.1f} kg.")
    if later_s < 0:
        text = tr("The second finishes {span} sooner; cost {cost}, energy {energy:+,.1f} kg.")
    if abs(later_s) < 0.5:
        text = tr("They finish together; cost {cost}, energy {energy:+,.1f} kg.")
    cost, energy = other.cost - one.cost, other.energy_kg - one.energy_kg
    return text.format(
        span=spoken_duration(later_s), cost=f"{cost:+,.1f} {currency}", energy=energy
    )
