"""The bar that shows the clock's time and sets it."""

from collections.abc import Iterable

from PySide6.QtCore import QRectF, QSize, Qt, Signal
from PySide6.QtGui import QMouseEvent, QPainter, QPaintEvent
from PySide6.QtWidgets import QSizePolicy, QToolTip

from rctdesk.formatting import clock_time
from rctdesk.ui.look.drawing import disc, faded, fill
from rctdesk.ui.look.styling import ThemedWidget
from rctdesk.ui.look.widgets import tooltip
from rctdesk.ui.playback.clock import Clock
from rctdesk.ui.playback.markers import Marker, draw_marker
from rctdesk.ui.playback.pointer_pause import PauseWhilePressed
from rctsolver.i18n import tr


class Scrubber(ThemedWidget):
    marker_clicked = Signal(Marker)

    def __init__(self, clock: Clock) -> None:
        super().__init__()
        self._clock = clock
        self._markers: list[Marker] = []
        self._handle_x = 0
        PauseWhilePressed(self, clock)
        self.setMouseTracking(True)
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.setCursor(Qt.CursorShape.PointingHandCursor)
        self.setAccessibleName(tr("Replay position"))
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)
        clock.time_changed.connect(self._follow_time)
        clock.state_changed.connect(self.update)

    def set_markers(self, markers: Iterable[Marker]) -> None:
        self._markers = list(markers)
        self.update()

    def x_at(self, time_s: float) -> float:
        track = self._track()
        return track.x() + track.width() * time_s / (self._clock.duration_s or 1)

    def sizeHint(self) -> QSize:
        return QSize(160, self.theme.px(32))

    def paintEvent(self, event: QPaintEvent) -> None:
        theme, track, x = self.theme, self._track(), self.x_at(self._clock.time_s)
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            fill(painter, track, theme.border, track.height() / 2)
            if not self._clock.duration_s:
                return
            played = QRectF(track.x(), track.y(), x - track.x(), track.height())
            fill(painter, played, theme.accent, track.height() / 2)
            for at_x, marker in {round(self.x_at(m.time_s)): m for m in self._markers}.items():
                draw_marker(painter, at_x, track.y() - 2, marker, theme)
            y = track.center().y()
            if self.hasFocus():
                disc(painter, x, y, theme.px(11), faded(theme.accent, 0.3))
            disc(painter, x, y, theme.px(7), theme.accent)
            disc(painter, x, y, theme.px(3), theme.surface)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if event.button() != Qt.MouseButton.LeftButton:
            return
        marker = self._marker_at(event)
        self._clock.seek(marker.time_s if marker else self._time_at(event))
        if marker:
            self.marker_clicked.emit(marker)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if self._clock.held:
            self._clock.seek(self._time_at(event))
        elif self._clock.duration_s:
            marker = self._marker_at(event)
            time_s = marker.time_s if marker else self._time_at(event)
            lines = [clock_time(time_s, self._clock.start_time), *([marker.text] if marker else [])]
            QToolTip.showText(event.globalPosition().toPoint(), tooltip(*lines), self)

    def _track(self) -> QRectF:
        inset, height = self.theme.px(11), self.theme.px(5)
        return QRectF(inset, (self.height() - height) / 2, self.width() - 2 * inset, height)

    def _time_at(self, event: QMouseEvent) -> float:
        track = self._track()
        share = (event.position().x() - track.x()) / track.width()
        return min(max(share, 0), 1) * self._clock.duration_s

    def _marker_at(self, event: QMouseEvent) -> Marker | None:
        def distance(marker: Marker) -> float:
            return abs(self.x_at(marker.time_s) - event.position().x())

        nearest = min(self._markers, key=distance, default=None)
        above = event.position().y() < self._track().y()
        return nearest if nearest and above and distance(nearest) <= self.theme.px(6) else None

    def _follow_time(self, time_s: float) -> None:
        if (x := round(2 * self.x_at(time_s))) != self._handle_x:
            self._handle_x = x
            self.update()
