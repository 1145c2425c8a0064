"""The overlays that every yard view offers."""

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QPainter, QPainterPath

from rctdesk.ui.look.drawing import disc, faded, fill, outline, pen
from rctdesk.ui.playback.selection import Selection
from rctdesk.ui.yard.painter import Overlay, YardFrame
from rctsolver.motion.cranes import spacing_slots


class SafetyGapOverlay(Overlay):
    """Round each crane, the stretch of rail that the middle of another may not enter."""

    def paint(self, painter: QPainter, frame: YardFrame) -> None:
        g, gap = frame.geometry, spacing_slots(frame.replay.terminal, 1, 2)
        for crane in frame.scene.cranes:
            slot = crane.position.slot
            rect = QRectF(
                QPointF(g.x(slot - gap), g.far_rail_y), QPointF(g.x(slot + gap), g.near_rail_y)
            )
            fill(painter, rect, faded(frame.theme.danger, 0.1))
            outline(painter, rect, pen(faded(frame.theme.danger, 0.8), 1, dashed=True))


class SelectionOverlay(Overlay):
    """Rings what is selected, and shows where a selected container is bound."""

    def __init__(self, selection: Selection) -> None:
        self._selection = selection

    def paint(self, painter: QPainter, frame: YardFrame) -> None:
        container = self._selection.container
        rect = frame.rect_of(container or self._selection.machine)
        if rect is None:
            return
        if container:
            box = frame.scene.boxes[frame.replay.problem.index_of[container]]
            if box.status != "done":
                goal = frame.replay.stowage.destination(box.move.key)
                size_ft = box.container.size_ft
                _draw_route(painter, frame, rect, frame.geometry.rest_rect(goal, size_ft))
        ring = rect.adjusted(-2.5, -2.5, 2.5, 2.5)
        outline(painter, ring, pen(frame.theme.surface, 4.5), 3)
        outline(painter, ring, pen(frame.theme.accent, 2.2), 3)


def _draw_route(painter: QPainter, frame: YardFrame, here: QRectF, goal: QRectF) -> None:
    start, end, colour = here.center(), goal.center(), frame.theme.accent
    start.setY(here.top() if end.y() < start.y() else here.bottom())
    middle_y = (start.y() + end.y()) / 2
    route = QPainterPath(start)
    route.cubicTo(QPointF(start.x(), middle_y), QPointF(end.x(), middle_y), end)
    fill(painter, goal, faded(colour, 0.25), 2)
    outline(painter, goal, pen(colour, 1.5), 2)
    painter.setBrush(Qt.BrushStyle.NoBrush)
    painter.setPen(pen(colour, 1.8, dashed=True))
    painter.drawPath(route)
    disc(painter, end.x(), end.y(), 3, colour)
