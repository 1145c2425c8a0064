"""What each crane is doing, in words."""

import math

from PySide6.QtCore import QRectF, QSize
from PySide6.QtGui import QPainter, QPaintEvent, QResizeEvent
from PySide6.QtWidgets import QSizePolicy

from rctdesk.replay import Activity, Machine, Replay
from rctdesk.replay.captions import describe
from rctdesk.ui.look.drawing import LEFT, faded, fill, write
from rctdesk.ui.look.styling import ThemedWidget
from rctdesk.ui.look.theme import Theme
from rctdesk.ui.playback.clock import Clock

_LINE_PX, _NARROWEST_PX, _GAP_PX = 26, 430, 4


def crane_activities_at(replay: Replay, time_s: float) -> list[Activity]:
    cranes = range(1, replay.terminal.cranes.count + 1)
    return [replay.activity_at(Machine("crane", number), time_s) for number in cranes]


def captions_height(replay: Replay, width: float, theme: Theme) -> int:
    lines = math.ceil(replay.terminal.cranes.count / _columns(replay, width, theme))
    return lines * (theme.px(_LINE_PX) + _GAP_PX) - _GAP_PX


def draw_captions(
    painter: QPainter, rect: QRectF, replay: Replay, time_s: float, theme: Theme
) -> None:
    columns, height = _columns(replay, rect.width(), theme), theme.px(_LINE_PX)
    width = (rect.width() + _GAP_PX) / columns
    for index, activity in enumerate(crane_activities_at(replay, time_s)):
        x, y = rect.x() + index % columns * width, rect.y() + index // columns * (height + _GAP_PX)
        cell, delayed = QRectF(x, y, width - _GAP_PX, height), activity.is_delay
        fill(painter, cell, faded(theme.danger, 0.13) if delayed else theme.raised, 5)
        fill(painter, QRectF(x + 7, y + 0.22 * height, 4, 0.56 * height), theme.crane(index + 1), 2)
        sentence, font = describe(replay, activity), theme.font(strong=delayed)
        colour = theme.muted if activity.kind == "parked" else theme.text
        write(painter, cell.adjusted(18, 0, -6, 0), sentence, font, colour, LEFT)


def _columns(replay: Replay, width: float, theme: Theme) -> int:
    cranes = replay.terminal.cranes.count
    fitting = max(1, int(width // theme.px(_NARROWEST_PX)))
    return math.ceil(cranes / math.ceil(cranes / fitting))


class CaptionStrip(ThemedWidget):
    def __init__(self, clock: Clock) -> None:
        super().__init__()
        self._clock = clock
        self._replay: Replay | None = None
        self._shown: list[Activity] = []
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)
        clock.time_changed.connect(self._follow_time)

    @property
    def sentences(self) -> list[str]:
        return [describe(self._replay, now) for now in self._shown] if self._replay else []

    def set_replay(self, replay: Replay | None) -> None:
        self._replay, self._shown = replay, []
        self._follow_time()
        self.updateGeometry()
        self.update()

    def sizeHint(self) -> QSize:
        replay = self._replay
        return QSize(200, captions_height(replay, self.width(), self.theme) if replay else 0)

    def resizeEvent(self, event: QResizeEvent) -> None:
        self.updateGeometry()

    def paintEvent(self, event: QPaintEvent) -> None:
        if self._replay:
            with QPainter(self) as painter:
                painter.setRenderHint(QPainter.RenderHint.Antialiasing)
                rect = QRectF(self.rect())
                draw_captions(painter, rect, self._replay, self._clock.time_s, self.theme)

    def _follow_time(self) -> None:
        now = crane_activities_at(self._replay, self._clock.time_s) if self._replay else []
        if now != self._shown:
            self._shown = now
            self.setAccessibleName(". ".join(self.sentences))
            self.update()
