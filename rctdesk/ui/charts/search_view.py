"""A search as it converges, live or from a plan's history."""

from collections import deque
from collections.abc import Sequence

from PySide6.QtCore import QPoint, QPointF, QRectF, QSize, QTimer
from PySide6.QtGui import QPainter, QPaintEvent, QShowEvent
from PySide6.QtWidgets import QGridLayout, QWidget

from rctdesk.exports.summary import stage_facts
from rctdesk.formatting import duration, percent
from rctdesk.ui.charts.search_plots import (
    AreasPlot,
    ScorePlot,
    SearchPlot,
    ValuePlot,
    log_temperature,
    stage_name,
)
from rctdesk.ui.look.drawing import LEFT, RIGHT, text_width, write
from rctdesk.ui.look.styling import ThemedWidget
from rctdesk.ui.look.theme import SMALL
from rctdesk.ui.look.widgets import column, tooltip
from rctsolver import DALIAN, Plan, Terminal
from rctsolver.i18n import tr
from rctsolver.model import Progress

_REDRAW_MS = 35
_MOST_SAMPLES = 500


class SearchView(ThemedWidget):
    """Plots are redrawn in turn, one at a time, so that the window never waits for all eight."""

    def __init__(self) -> None:
        super().__init__()
        self._history: list[Progress] = []
        self._terminal, self._span_s = DALIAN, 1.0
        self._empty_text = tr("Press Solve to watch the search here.")
        self.score = ScorePlot()
        self._cost = ValuePlot(tr("Cost"), lambda s: s.best.cost, "{:,.0f}".format)
        self.plots: list[SearchPlot] = [
            ValuePlot(tr("Time to finish"), lambda s: s.best.makespan_s, duration),
            self._cost,
            ValuePlot(tr("Energy, kg"), lambda s: s.best.energy_kg, "{:,.0f}".format),
            ValuePlot(
                tr("Balance"),
                lambda s: s.best.balance,
                percent,
                target=lambda t: t.objective.balance_target,
            ),
            ValuePlot(
                tr("Temperature, log scale"),
                log_temperature,
                _temperature,
                colour="warning",
                by_stage=True,
            ),
            ValuePlot(
                tr("Diversity, in TLHHA"),
                lambda s: s.diversity,
                percent,
                colour="crossing",
                stage="tlhha",
            ),
            AreasPlot(),
        ]
        self.stages = _StageScores()
        grid = QGridLayout()
        grid.setContentsMargins(4, 2, 4, 2)
        grid.setHorizontalSpacing(14)
        grid.setVerticalSpacing(4)
        grid.addWidget(self.score, 0, 0, 2, 1)
        grid.setColumnStretch(0, 9)
        for index, cell in enumerate([*self.plots, self.stages]):
            grid.addWidget(cell, index // 4, 1 + index % 4)
            grid.setColumnStretch(1 + index % 4, 4)
            grid.setRowStretch(index // 4, 1)
        self._grid = QWidget()
        self._grid.setLayout(grid)
        self.setLayout(column(self._grid))
        self._stale: deque[SearchPlot] = deque()
        self._timer = QTimer(self, interval=_REDRAW_MS)
        self._timer.timeout.connect(self._redraw_one)
        self.show_plan(None)

    def begin(self, terminal: Terminal, seconds: float, method: str) -> None:
        for plot in self.score, *self.plots:
            plot.clear()
        self._reset(terminal, (), seconds, method)
        self._grid.show()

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
        self._mark_stale()

    def show_plan(self, plan: Plan | None) -> None:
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
        self.stages.setToolTip(tooltip(*(fact.text for fact in stage_facts(plan))) if plan else "")
        self._grid.setVisible(bool(history))
        self.update()

    def draw(self, painter: QPainter) -> None:
        """A picture of the view, which must be on show."""
        while self._stale and self.isVisible():
            self._redraw_one()
        # One by one: rendered as child widgets, the plots would be clipped away in an SVG file.
        without_children = QWidget.RenderFlag(0)
        for cell in self.score, *self.plots, self.stages:
            cell.render(painter, cell.mapTo(self, QPoint()), renderFlags=without_children)
        for cell in self.score, *self.plots:
            cell.plot.paint_on(painter, cell.plot.mapTo(self, QPointF()))

    def restyle(self) -> None:
        self._mark_stale()
        self.update()

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        self._mark_stale()

    def paintEvent(self, event: QPaintEvent) -> None:
        if self._grid.isHidden():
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
        self._cost.title = tr("Cost, {currency}").format(currency=terminal.objective.currency)
        self.score.method = self.stages.method = method
        self.stages.setToolTip("")
        self._mark_stale()

    def _mark_stale(self) -> None:
        # The score plot is redrawn twice as often as the others.
        if self.score not in self._stale:
            self._stale.insert(min(3, len(self._stale)), self.score)
        self._stale.extend(plot for plot in self.plots if plot not in self._stale)
        if self.isVisible() and not self._timer.isActive():
            self._timer.start()

    def _redraw_one(self) -> None:
        if not self._stale or not self.isVisible():
            self._timer.stop()
            return
        plot = self._stale.popleft()
        plot.show_history(self._history, self._span_s, self._terminal)
        if plot is self.score:
            self.stages.show_history(self._history)


def _temperature(logarithm: float) -> str:
    value = 10**logarithm
    return f"{value:,.0f}" if value >= 10 else f"{value:.2g}"


class _StageScores(ThemedWidget):
    """The best score when each stage ended."""

    def __init__(self) -> None:
        super().__init__()
        self.method: str | None = None
        self.lines: list[tuple[str, str, str]] = []

    def show_history(self, history: Sequence[Progress]) -> None:
        self.lines, before = [], 0.0
        for stage, last in {sample.stage: sample for sample in history}.items():
            score = last.best.score
            change = f"{100 * (score / before - 1):+.1f} %".replace("-", "−") if before else ""
            if before and abs(score / before - 1) < 0.0005:
                change = tr("same")
            self.lines.append((stage_name(stage, self.method), f"{score:,.1f}", change))
            before = score
        self.update()

    def minimumSizeHint(self) -> QSize:
        return QSize(self.theme.px(175), self.theme.px(56))

    def paintEvent(self, event: QPaintEvent) -> None:
        theme, width = self.theme, min(self.width() - 8, self.theme.px(220))
        font, strong, top, gap = theme.font(12), theme.font(12, strong=True), theme.px(17), 8
        height = min(theme.px(22), (self.height() - top) / max(len(self.lines), 1))
        changes_px = max((text_width(change, font) for *_, change in self.lines), default=0)
        with QPainter(self) as painter:
            title = tr("Score after each stage")
            write(painter, QRectF(4, 0, width, top), title, theme.font(SMALL), theme.muted, LEFT)
            for index, (name, score, change) in enumerate(self.lines):
                # From right to left, each text gets the room that the one before has left.
                rect = QRectF(4, top + index * height, width, height)
                tone = theme.good if change.startswith("−") else theme.muted
                write(painter, rect, change, font, tone, RIGHT)
                rect.setWidth(rect.width() - changes_px - gap)
                write(painter, rect, score, strong, theme.text, RIGHT)
                rect.setWidth(rect.width() - text_width(score, strong) - gap)
                write(painter, rect, name, font, theme.text, LEFT)
