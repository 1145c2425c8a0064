"""The row of small plots that Details adds under a search's convergence."""

from collections.abc import Sequence

from PySide6.QtCore import QRectF, QSize
from PySide6.QtGui import QPainter, QPaintEvent
from PySide6.QtWidgets import QWidget

from rctdesk.formatting import duration, percent
from rctdesk.ui.charts.search_plots import AreasPlot, SearchPlot, ValuePlot, log_temperature
from rctdesk.ui.charts.search_words import stage_name
from rctdesk.ui.look.drawing import LEFT, RIGHT, text_width, write
from rctdesk.ui.look.styling import ThemedWidget
from rctdesk.ui.look.theme import SMALL
from rctdesk.ui.look.widgets import column, row, rule, tooltip
from rctsolver import Terminal
from rctsolver.i18n import tr
from rctsolver.model import Progress


class SearchDetails(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.areas, self.stages = AreasPlot(), _StageScores()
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
                tr("Temperature"),
                log_temperature,
                _temperature,
                colour="warning",
                by_stage=True,
            ),
            ValuePlot(
                tr("Diversity"),
                lambda s: s.diversity,
                percent,
                colour="crossing",
                stage="tlhha",
            ),
            self.areas,
        ]
        meanings = (
            *[tr("Of the best plan, as the search went on.")] * 4,
            tr("The hotter, the more readily a worse plan is tried. The scale is logarithmic."),
            tr("How much the TLHHA's orders of work differ from the best of them."),
            tr(
                "The figures and bands are the best plan's, as in the yard. The lines are the "
                "borders that the TLHHA tried."
            ),
        )
        for plot, meaning in zip(self.plots, meanings, strict=True):
            plot.setToolTip(tooltip(plot.title, meaning))
        cells = [(cell, 5 if cell is self.areas else 4) for cell in self.plots]
        self.setLayout(column(rule(), (row(*cells, (self.stages, 4), gap=12), 1), gap=4))

    def prepare(self, terminal: Terminal, method: str | None) -> None:
        self._cost.title = tr("Cost, {currency}").format(currency=terminal.objective.currency)
        self.stages.method = method
        self.stages.setToolTip("")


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
