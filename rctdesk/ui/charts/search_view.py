"""A search as it converges, live or from a plan's history."""

from collections import deque
from collections.abc import Sequence

from PySide6.QtCore import QPoint, QPointF, QRectF, QTimer
from PySide6.QtGui import QPainter, QPaintEvent, QShowEvent
from PySide6.QtWidgets import QWidget

from rctdesk.exports.summary import stage_facts
from rctdesk.formatting import sentences
from rctdesk.replay import Replay
from rctdesk.ui.charts.search_best_plan import BestPlanView
from rctdesk.ui.charts.search_details import SearchDetails
from rctdesk.ui.charts.search_headline import SearchHeadline
from rctdesk.ui.charts.search_plots import ScorePlot, SearchPlot
from rctdesk.ui.charts.search_words import Commentary, search_outcome
from rctdesk.ui.look.drawing import saved, write
from rctdesk.ui.look.styling import ThemedWidget
from rctdesk.ui.look.widgets import column, row, tooltip
from rctdesk.ui.playback.clock import Clock
from rctdesk.ui.playback.selection import Selection
from rctsolver import DALIAN, Terminal
from rctsolver.i18n import tr
from rctsolver.model import Progress

_REDRAW_MS, _REDRAW_WITH_DETAILS_MS = 200, 50
_MOST_SAMPLES = 500


class SearchView(ThemedWidget):
    """Plots are redrawn in turn, one at a time, so that the window never waits for all of them."""

    def __init__(self, clock: Clock, selection: Selection) -> None:
        super().__init__()
        self._history: list[Progress] = []
        self._terminal, self._span_s = DALIAN, 1.0
        self._empty_text = ""
        self._drawn_score: float | None = None
        self._commentary: Commentary | None = None
        self.headline, self.score = SearchHeadline(), ScorePlot()
        self.best_plan, self.details = BestPlanView(clock, selection), SearchDetails()
        top = row(self.headline, (self.score, 9), (self.best_plan, 11), gap=14)
        self._content = QWidget()
        self._content.setLayout(column((top, 2), (self.details, 1), gap=2, margins=(4, 2)))
        self.setLayout(column(self._content))
        self._stale: deque[SearchPlot] = deque()
        self._timer = QTimer(self)
        self._timer.timeout.connect(self._redraw_one)
        self.show_details(False)
        self.show_result(None)

    def show_details(self, shown: bool) -> None:
        self.details.setVisible(shown)
        self._timer.setInterval(_REDRAW_WITH_DETAILS_MS if shown else _REDRAW_MS)
        self._mark_stale()

    def begin(self, terminal: Terminal, seconds: float, method: str) -> None:
        for plot in self.score, *self.details.plots:
            plot.clear()
        self._commentary = Commentary()
        self._reset(terminal, (), seconds, method)
        self.show_best(None)
        self._content.show()

    def add(self, progress: Progress) -> None:
        history = self._history
        # The newest sample always shows, but stays only if it is far enough from the one before.
        if (
            len(history) > 2
            and history[-2].stage == history[-1].stage == progress.stage
            and history[-1].seconds - history[-2].seconds < self._span_s / _MOST_SAMPLES
        ):
            history.pop()
        history.append(progress)
        self._span_s = max(self._span_s, progress.seconds)
        if self._commentary:
            self._commentary.add(progress)
        self._mark_stale()

    def show_best(self, replay: Replay | None) -> None:
        """The plan that the yard shows."""
        self.best_plan.set_replay(replay)
        self._drawn_score = replay.plan.objectives.score if replay else None
        self._show_commentary()
        self.details.areas.best_areas = (replay and replay.areas) or ()
        if not self.details.isHidden():  # out of turn, so that it never contradicts the yard
            self.details.areas.show_history(self._history, self._span_s, self._terminal)

    def show_result(self, replay: Replay | None) -> None:
        """A finished plan, with the record of its search."""
        plan, self._commentary = replay.plan if replay else None, None
        history = plan.history if plan else ()
        self._empty_text = (
            tr("This plan holds no record of its search. Press Solve to watch a new one.")
            if plan
            else tr("Press Solve to watch the search here.")
        )
        span_s = max((sample.seconds for sample in history), default=0.0) or 1.0
        if plan and history:  # a re-plan's history has no sample of the old order, so add one
            history = (
                *(
                    Progress(seconds=0.0, evaluations=0, stage=each.stage, best=each.objectives)
                    for each in plan.stages
                    if each.stage == "kept"
                ),
                *history,
            )
        self._reset(
            plan.problem.terminal if plan else DALIAN,
            history,
            span_s,
            plan.method if plan else None,
        )
        self.show_best(replay)
        if plan and history:
            self.headline.show_scores([history[0].best.score, plan.objectives.score])
            self.headline.say(search_outcome(plan))
            self.details.stages.setToolTip(tooltip(*(fact.text for fact in stage_facts(plan))))
        self._content.setVisible(bool(history))
        self.update()

    def draw(self, painter: QPainter) -> None:
        """A picture of the view, which must be on show."""
        while self._stale and self.isVisible():
            self._redraw_one()
        # One by one: rendered as child widgets, the plots would be clipped away in an SVG file.
        without_children = QWidget.RenderFlag(0)
        for cell in self.headline, *self._shown_plots(), self.details.stages:
            if cell.isVisibleTo(self):
                cell.render(painter, cell.mapTo(self, QPoint()), renderFlags=without_children)
        for cell in self._shown_plots():
            cell.plot.paint_on(painter, cell.plot.mapTo(self, QPointF()))
        if chart := self.best_plan.chart():
            with saved(painter):
                painter.translate(self.best_plan.mapTo(self, QPointF()))
                chart.draw(painter)

    def restyle(self) -> None:
        self._mark_stale()
        self.update()

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        self._mark_stale()

    def paintEvent(self, event: QPaintEvent) -> None:
        if self._content.isHidden():
            with QPainter(self) as painter:
                write(
                    painter,
                    QRectF(self.rect()),
                    self._empty_text,
                    self.theme.font(),
                    self.theme.muted,
                )

    def _reset(
        self, terminal: Terminal, history: Sequence[Progress], span_s: float, method: str | None
    ) -> None:
        self._terminal, self._history, self._span_s = terminal, list(history), span_s
        self.score.method = method
        self.details.prepare(terminal, method)
        self._mark_stale()

    def _shown_plots(self) -> list[SearchPlot]:
        return [self.score, *([] if self.details.isHidden() else self.details.plots)]

    def _mark_stale(self) -> None:
        # The score plot is redrawn twice as often as the others.
        if self.score not in self._stale:
            self._stale.insert(min(3, len(self._stale)), self.score)
        self._stale.extend(plot for plot in self._shown_plots() if plot not in self._stale)
        if self.isVisible() and not self._timer.isActive():
            self._timer.start()

    def _redraw_one(self) -> None:
        if not self._stale or not self.isVisible():
            self._timer.stop()
            return
        plot = self._stale.popleft()
        plot.show_history(self._history, self._span_s, self._terminal)
        if plot is self.score:
            self.details.stages.show_history(self._history)
            self._show_commentary()

    def _show_commentary(self) -> None:
        if commentary := self._commentary:
            self.headline.show_scores([sample.best.score for sample in self._history])
            text = sentences(commentary.sentence, self._drawing_note())
            self.headline.say(text, warning=commentary.late)

    def _drawing_note(self) -> str:
        drawn = self._drawn_score
        if drawn is None or not self._history or abs(drawn - self._history[-1].best.score) < 0.05:
            return ""
        return tr("The yard and chart still show the plan of score {score:,.1f}.").format(
            score=drawn
        )
