"""The new plan before it is accepted: its figures, what changes, and both plans' crane paths."""

from functools import partial
from typing import TYPE_CHECKING, Any

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor
from PySide6.QtWidgets import (
    QAbstractItemView,
    QGridLayout,
    QTableWidget,
    QTableWidgetItem,
)

from rctdesk.exports.summary import change_count
from rctdesk.ui.charts.heading import Legend
from rctdesk.ui.charts.time_distance import TimeDistance
from rctdesk.ui.charts.timeline_view import TimelineView
from rctdesk.ui.look.drawing import faded
from rctdesk.ui.look.styling import ThemedWidget, set_style_property
from rctdesk.ui.look.tables import style_as_list
from rctdesk.ui.look.widgets import Card, column, label, row, rule
from rctdesk.ui.plan.replanning.outcome import Cell, ReplanOutcome
from rctdesk.ui.plan.replanning.situation import Situation
from rctdesk.ui.plan.results.cautions import departure_caution
from rctdesk.ui.playback.clock import Clock
from rctdesk.ui.playback.selection import Selection
from rctsolver.i18n import tr
from rctsolver.motion.paths import stretch

if TYPE_CHECKING:
    from rctdesk.ui.charts.plot import Plot


class _OldAndNewPaths(TimeDistance):
    def __init__(self, before: Situation, *arguments: Any, **options: Any) -> None:
        super().__init__(*arguments, **options)
        self._before = before

    def title(self) -> str:
        return tr("Railcar")

    def legend(self) -> Legend:
        return [(tr("Old plan"), faded(self.theme.faint, 0.7)), *super().legend()]

    def add_data(self, plot: "Plot") -> None:
        old, from_s = self._before.replay, self._before.at_s
        until_s = max(from_s, old.duration_s)
        paths = (stretch(path, from_s, until_s) for path in old.plan.crane_paths)
        plot.lines(paths, faded(self.theme.faint, 0.7), 1.2)
        super().add_data(plot)


class OutcomePage(ThemedWidget):
    def __init__(self, outcome: ReplanOutcome) -> None:
        super().__init__()
        self.outcome, self._lines = outcome, outcome.change_lines()
        clock, self.selection = Clock(self), Selection(self)
        clock.follow(outcome.replay, outcome.before.replay)
        clock.seek(outcome.before.at_s)
        self.chart = TimelineView(partial(_OldAndNewPaths, outcome.before), clock, self.selection)
        self.chart.set_replay(outcome.replay)
        self.table = self._change_table()
        self.warning = label(departure_caution(outcome.replay.plan), "strong", wrap=True)
        set_style_property(self.warning, "tone", "danger")
        count = row(label(change_count(outcome.changes), "strong"), margins=(8, 5))
        changes = Card(column(count, rule(), (self.table, 1), gap=0, margins=(3, 3)))
        self.setLayout(
            column(
                column(label(outcome.against_carrying_on(), wrap=True), self.warning, gap=2),
                Card(_comparison(outcome.comparison())),
                (row((changes, 1), (Card(column(self.chart, margins=(3, 3))), 1)), 1),
            )
        )
        self.warning.setVisible(bool(self.warning.text()))
        self.table.currentCellChanged.connect(self._select)
        self.restyle()

    def restyle(self) -> None:
        for index, line in enumerate(self._lines):
            if item := self.table.item(index, 1):
                item.setForeground(QColor(getattr(self.theme, line.tone)))

    def _change_table(self) -> QTableWidget:
        headings = tr("Container"), tr("Change"), tr("Moved by"), tr("Next lift")
        table = QTableWidget(len(self._lines), len(headings))
        table.setAccessibleName(tr("What changes"))
        table.setHorizontalHeaderLabels(headings)
        table.setEditTriggers(QAbstractItemView.EditTrigger.NoEditTriggers)
        table.setSelectionMode(QAbstractItemView.SelectionMode.SingleSelection)
        style_as_list(table)
        table.verticalHeader().setDefaultSectionSize(self.theme.px(24))
        for index, line in enumerate(self._lines):
            for place, text in enumerate(line[: len(headings)]):
                table.setItem(index, place, QTableWidgetItem(text))
        header = table.horizontalHeader()
        header.setDefaultAlignment(Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter)
        header.setHighlightSections(False)
        table.ensurePolished()
        table.resizeColumnsToContents()
        for place in range(len(headings) - 1):
            table.setColumnWidth(place, min(table.columnWidth(place) + 8, self.theme.px(240)))
        header.setStretchLastSection(True)
        return table

    def _select(self, index: int) -> None:
        name = self._lines[index].container if index >= 0 else None
        self.selection.select(name if name in self.outcome.replay.problem.index_of else None)


def _comparison(lines: list[list[Cell]]) -> QGridLayout:
    grid = QGridLayout()
    grid.setContentsMargins(12, 8, 16, 8)
    grid.setVerticalSpacing(5)
    for index, cells in enumerate(lines):
        role = {0: "heading", len(lines) - 1: "title"}.get(index, "")
        for place, cell in enumerate(cells):
            shown = label(cell.text, role)
            set_style_property(shown, "tone", cell.tone)
            side = Qt.AlignmentFlag.AlignRight if place else Qt.AlignmentFlag.AlignLeft
            grid.addWidget(shown, index, place, side)
    return grid
