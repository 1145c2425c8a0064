"""A study's charts as a widget: point at a run to read it, click it to replay it."""

import math
from collections.abc import Collection

from PySide6.QtCore import QEvent, QRect, QRectF, Qt, Signal
from PySide6.QtGui import QFocusEvent, QKeyEvent, QMouseEvent, QPainter, QPaintEvent, QResizeEvent
from PySide6.QtWidgets import QToolTip

from rctdesk.studies.charts import Chart, Dot
from rctdesk.studies.measures import measures_of
from rctdesk.studies.results import PlannedRun
from rctdesk.studies.study import Run, Study
from rctdesk.ui.charts.plot import Plot
from rctdesk.ui.look.drawing import RIGHT, write
from rctdesk.ui.look.styling import ThemedWidget
from rctdesk.ui.look.theme import SMALL
from rctdesk.ui.look.widgets import tooltip
from rctdesk.ui.studies.chart_marks import draw_key
from rctdesk.ui.studies.chart_plot import StudyPlot
from rctsolver.i18n import tr

_MARKING = Qt.KeyboardModifier.ShiftModifier | Qt.KeyboardModifier.ControlModifier
_FOOT_PX = 22
_BEST_SHAPE = 1.5
"""A chart's width over its height."""


def run_title(study: Study, run: Run) -> str:
    return tr("{setting}, seed {seed}").format(setting=study.title(run.setting), seed=run.seed)


def point_facts(study: Study, point: PlannedRun) -> list[str]:
    facts = [
        f"{tr(measure.title)} {measure.text(point.value(name))}"
        for name, measure in measures_of(study).items()
        if name != "late_s" or point.rank.late_s
    ]
    return [*facts, *([] if point.balanced else [tr("Misses the balance target")])]


class ChartView(ThemedWidget):
    """The arrow keys go from run to run; Enter replays one, and Space marks it."""

    replay_wanted = Signal(object)
    mark_wanted = Signal(object)

    def __init__(self) -> None:
        super().__init__()
        self._study: Study | None = None
        self.charts: list[Chart] = []
        self.shown: list[StudyPlot] = []
        self._plots: list[Plot] = []
        self._marked: Collection[Run] = ()
        self.pointed: PlannedRun | None = None
        self.setMouseTracking(True)
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.setAccessibleName(tr("Study charts"))
        self.setMinimumSize(400, 170)

    def show_charts(self, study: Study, charts: list[Chart]) -> None:
        if study is not self._study:
            self.pointed = None
        self._study, self.charts = study, charts
        self.restyle()

    def mark(self, runs: Collection[Run]) -> None:
        self._marked = runs
        self._ring_runs()

    def restyle(self) -> None:
        cells = _cells(len(self.charts), self.rect().adjusted(4, 4, 0, -self.theme.px(_FOOT_PX)))
        while len(self._plots) < len(cells):
            self._plots.append(Plot(self))
        for index, plot in enumerate(self._plots):
            plot.setVisible(index < len(cells))
        self.shown = []
        for plot, chart, cell in zip(self._plots, self.charts, cells, strict=False):
            plot.setGeometry(cell)
            self.shown.append(StudyPlot(plot, chart, self.theme))
        self._ring_runs()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self.restyle()

    def paintEvent(self, event: QPaintEvent) -> None:
        """The words around the plots."""
        if not self.charts:
            return
        theme = self.theme
        foot = QRectF(9, self.height() - theme.px(_FOOT_PX), self.width() - 18, theme.px(20))
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            if self.hasFocus() and self.pointed and self._study:
                write(painter, foot, self.accessibleDescription(), theme.font(SMALL), theme.text)
                return
            if not self.charts[0].dots:
                text = tr("Each run appears here as it finishes.")
                write(painter, QRectF(self.rect()), text, theme.font(), theme.muted)
            foot.setLeft(draw_key(painter, foot, self.charts, theme))
            if self.charts[0].dots:
                hint = tr("Click a run to replay it, or Shift-click two to compare them.")
                write(painter, foot, hint, theme.font(SMALL), theme.muted, RIGHT)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        dot = self._dot_under(event)
        self._point_at(dot)
        self.setCursor(Qt.CursorShape.PointingHandCursor if dot else Qt.CursorShape.ArrowCursor)
        if dot and self._study:
            text = tooltip(
                run_title(self._study, dot.point.run), *point_facts(self._study, dot.point)
            )
            QToolTip.showText(event.globalPosition().toPoint(), text, self)
        else:
            QToolTip.hideText()

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        if event.button() == Qt.MouseButton.LeftButton and (dot := self._dot_under(event)):
            marking = event.modifiers() & _MARKING
            (self.mark_wanted if marking else self.replay_wanted).emit(dot.point.run)

    def leaveEvent(self, event: QEvent) -> None:
        if not self.hasFocus():
            self._point_at(None)

    def focusInEvent(self, event: QFocusEvent) -> None:
        self._step(0)

    def focusOutEvent(self, event: QFocusEvent) -> None:
        self._point_at(None)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key, far = event.key(), len(self._dots())
        steps = {
            Qt.Key.Key_Left: -1,
            Qt.Key.Key_Right: 1,
            Qt.Key.Key_Home: -far,
            Qt.Key.Key_End: far,
        }
        if key in steps:
            self._step(steps[Qt.Key(key)])
        elif key in (Qt.Key.Key_Return, Qt.Key.Key_Enter) and self.pointed:
            self.replay_wanted.emit(self.pointed.run)
        elif key == Qt.Key.Key_Space and self.pointed:
            self.mark_wanted.emit(self.pointed.run)
        else:
            super().keyPressEvent(event)

    def _dots(self) -> tuple[Dot, ...]:
        return self.charts[0].dots if self.charts else ()

    def _step(self, step: int) -> None:
        if dots := self._dots():
            runs = [dot.point.run for dot in dots]
            known = self.pointed is not None and self.pointed.run in runs
            index = runs.index(self.pointed.run) + step if self.pointed and known else 0
            self._point_at(dots[min(max(index, 0), len(dots) - 1)])

    def _dot_under(self, event: QMouseEvent) -> Dot | None:
        dots = (chart.dot_at(event.position()) for chart in self.shown)
        return next(filter(None, dots), None)

    def _point_at(self, dot: Dot | None) -> None:
        point = dot.point if dot else None
        if point and self._study:
            facts = [run_title(self._study, point.run), *point_facts(self._study, point)]
            self.setAccessibleDescription("  ·  ".join(facts))
        if point != self.pointed:
            self.pointed = point
            self._ring_runs()

    def _ring_runs(self) -> None:
        runs = {*self._marked, *([self.pointed.run] if self.pointed else [])}
        for chart in self.shown:
            chart.ring(runs)
        self.update()


def _cells(count: int, room: QRect) -> list[QRect]:
    """In one row or two, whichever gives the charts the better shape."""
    if not count:
        return []

    def distortion(rows: int) -> float:
        width, height = room.width() / math.ceil(count / rows), room.height() / rows
        return abs(math.log(max(width, 1) / max(height, 1) / _BEST_SHAPE))

    rows = min(range(1, min(count, 2) + 1), key=distortion)
    columns = math.ceil(count / rows)
    width, height = room.width() // columns, room.height() // rows
    first = QRect(room.x(), room.y(), width - 4, height)
    return [first.translated(n % columns * width, n // columns * height) for n in range(count)]
