"""In the dispatch game: where each container is bound, and a place to click to send it there."""

from collections.abc import Callable

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QPainter

from rctdesk.ui.look.drawing import faded, fill, outline, pen, tag, write
from rctdesk.ui.look.theme import SMALL
from rctdesk.ui.yard.painter import Overlay, YardFrame
from rctsolver.i18n import tr
from rctsolver.model import MoveKey


class DestinationOverlay(Overlay):
    def __init__(self, deliver: Callable[[], None]) -> None:
        self._deliver = deliver
        self.chosen: MoveKey | None = None
        """The move whose destination can be clicked."""

    def paint(self, painter: QPainter, frame: YardFrame) -> None:
        theme, font = frame.theme, frame.theme.font(SMALL, strong=True)
        for box in frame.scene.boxes:
            name = box.container.id
            if box.status != "done":
                rect = goal_rect(frame, box.move.key)
                fill(painter, rect, faded(theme.surface, 0.6), 2)
                outline(painter, rect, pen(theme.muted, 1, dashed=True), 2)
                write(painter, rect, name, font, theme.text)
            under = any(abs(c.position.slot - box.position.slot) < 0.6 for c in frame.scene.cranes)
            if box.status == "waiting" and under:  # a gantry hides its letter
                middle = frame.geometry.box_rect(box, frame.scene).center()
                tag(painter, middle.x(), middle.y(), name, font, theme.header)
        if self.chosen:
            rect = goal_rect(frame, self.chosen)
            y = rect.top() - font.pixelSize()
            tag(painter, rect.center().x(), y, tr("Click to load it here"), font, theme.accent)

    def cursor(self, point: QPointF, frame: YardFrame) -> Qt.CursorShape | None:
        if self.chosen and goal_rect(frame, self.chosen).adjusted(-12, -22, 12, 10).contains(point):
            return Qt.CursorShape.PointingHandCursor
        return None

    def release(self, point: QPointF, frame: YardFrame) -> None:
        if self.cursor(point, frame):
            self._deliver()


def goal_rect(frame: YardFrame, move: MoveKey) -> QRectF:
    return frame.geometry.rest_rect(frame.replay.stowage.destination(move))
