"""A timeline chart as a widget, on the shared clock and selection."""

from collections.abc import Callable, Iterable

from PySide6.QtCore import QPointF, QRect, QRectF, QSize, QSizeF, Qt
from PySide6.QtGui import QImage, QMouseEvent, QPainter, QPaintEvent, QResizeEvent, QWheelEvent
from PySide6.QtWidgets import QToolTip

from rctdesk.formatting import clock_time
from rctdesk.replay import Replay
from rctdesk.replay.captions import describe
from rctdesk.ui.charts.timeline import Timeline
from rctdesk.ui.look.drawing import blank_image, fill, painting, write
from rctdesk.ui.look.styling import ThemedWidget
from rctdesk.ui.look.widgets import tooltip
from rctdesk.ui.playback.clock import Clock
from rctdesk.ui.playback.markers import Marker
from rctdesk.ui.playback.pointer_pause import PauseWhilePressed
from rctdesk.ui.playback.selection import Selection
from rctsolver.i18n import tr

_SHORTEST_SPAN_S = 30.0


class TimelineView(ThemedWidget):
    """Click or drag to set the time, wheel to zoom, Shift and wheel to scroll.

    The chart is drawn once and kept, so that a frame costs only the playhead.
    """

    def __init__(self, kind: Callable[..., Timeline], clock: Clock, selection: Selection) -> None:
        super().__init__()
        self._kind, self._clock, self._selection = kind, clock, selection
        self._replay: Replay | None = None
        self._markers: list[Marker] = []
        self._span_s: tuple[float, float] | None = None
        self._image: QImage | None = None
        self._drawn_x = 0.0
        PauseWhilePressed(self, clock)
        self.setMouseTracking(True)
        self.setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent)
        self.setMinimumSize(240, 110)
        clock.time_changed.connect(self._follow_time)
        selection.changed.connect(self.restyle)

    def set_replay(self, replay: Replay | None) -> None:
        self._replay, self._span_s = replay if replay and replay.duration_s else None, None
        self.restyle()

    def set_markers(self, markers: Iterable[Marker]) -> None:
        self._markers = list(markers)
        self.restyle()

    def set_span(self, span_s: tuple[float, float] | None) -> None:
        """Show this stretch of time, or all of it."""
        whole_s = self._whole_s()
        self._span_s = None
        if span_s and (length := max(span_s[1] - span_s[0], _SHORTEST_SPAN_S)) < whole_s:
            start_s = min(max(span_s[0], 0.0), whole_s - length)
            self._span_s = start_s, start_s + length
        self.restyle()

    def chart(self, size: QSizeF | None = None) -> Timeline | None:
        """The chart as shown, or the same at another size for export. None without a plan."""
        if not self._replay:
            return None
        return self._kind(
            self._replay,
            size or QSizeF(self.size()),
            self.theme,
            span_s=self._span_s or (0.0, self._whole_s()),
            selected=self._selection.container or self._selection.machine,
            markers=self._markers,
        )

    def restyle(self) -> None:
        self._image = None
        self.update()

    def sizeHint(self) -> QSize:
        return QSize(700, 240)

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._image = None

    def paintEvent(self, event: QPaintEvent) -> None:
        chart, theme, time_s = self.chart(), self.theme, self._clock.time_s
        with QPainter(self) as painter:
            if not chart:
                draw_no_plan(painter, self)
                return
            if self._image is None or self._image.devicePixelRatio() != self.devicePixelRatioF():
                self._image = blank_image(self.size(), self.devicePixelRatioF(), theme.surface)
                with painting(self._image) as image_painter:
                    chart.draw(image_painter)
            painter.drawImage(0, 0, self._image)
            self._drawn_x = chart.x(time_s)
            if chart.start_s <= time_s <= chart.end_s:
                painter.setRenderHint(QPainter.RenderHint.Antialiasing)
                chart.draw_playhead(painter, time_s)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if (chart := self.chart()) and event.button() == Qt.MouseButton.LeftButton:
            activity = chart.activity_at(event.position())
            if activity:
                self._selection.select(
                    activity.lift.container if activity.lift else activity.machine
                )
            self._seek(chart, event.position())

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if not (chart := self.chart()):
            return
        if event.buttons() & Qt.MouseButton.LeftButton:
            self._seek(chart, event.position())
            return
        lines = []
        if chart.area.contains(event.position()) and (found := chart.activity_at(event.position())):
            times = (clock_time(at, self._clock.start_time) for at in (found.start_s, found.end_s))
            lines = [" – ".join(times), describe(chart.replay, found)]
        QToolTip.showText(event.globalPosition().toPoint(), tooltip(*lines), self)

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        self.set_span(None)

    def wheelEvent(self, event: QWheelEvent) -> None:
        if not (chart := self.chart()):
            return
        turn, length = event.angleDelta(), chart.end_s - chart.start_s
        if abs(turn.x()) > abs(turn.y()) or event.modifiers() & Qt.KeyboardModifier.ShiftModifier:
            shift = -length * (turn.x() or turn.y()) / 800
            self.set_span((chart.start_s + shift, chart.end_s + shift))
            return
        about = chart.time_at(event.position().x())
        factor = max(1.4 ** (-turn.y() / 120), _SHORTEST_SPAN_S / length)
        start_s = about - (about - chart.start_s) * factor
        self.set_span((start_s, start_s + length * factor))

    def _whole_s(self) -> float:
        """Two charts on one clock share their axis, so that they can be compared."""
        return max(self._clock.duration_s, self._replay.duration_s if self._replay else 0.0)

    def _seek(self, chart: Timeline, point: QPointF) -> None:
        self._clock.seek(min(max(chart.time_at(point.x()), chart.start_s), chart.end_s))

    def _follow_time(self, time_s: float) -> None:
        if not self.isVisible() or not (chart := self.chart()):
            return
        if not chart.start_s <= time_s <= chart.end_s:
            length = chart.end_s - chart.start_s
            self.set_span((time_s - 0.1 * length, time_s + 0.9 * length))
        elif abs(chart.x(time_s) - self._drawn_x) >= 0.25:
            reach = self.theme.px(8)
            for x in self._drawn_x, chart.x(time_s):
                self.update(QRect(int(x) - reach, 0, 2 * reach, self.height()))


def draw_no_plan(painter: QPainter, chart: ThemedWidget) -> None:
    rect, theme = QRectF(chart.rect()), chart.theme
    fill(painter, rect, theme.surface)
    write(
        painter,
        rect,
        tr("There is no plan yet. Press Solve to make one."),
        theme.font(),
        theme.muted,
    )
