"""Fixing the cranes' areas, by dragging their borders in the yard."""

from collections.abc import Iterator
from dataclasses import replace

from PySide6.QtCore import QLineF, QObject, QPointF, QRectF, Qt, Signal
from PySide6.QtGui import QPainter

from rctdesk.formatting import crane_name
from rctdesk.ui.look.drawing import LEFT, fill, ink_on, pen, polygon, tag, write
from rctdesk.ui.look.theme import SMALL
from rctdesk.ui.state.document import Document
from rctdesk.ui.yard.painter import Overlay, YardFrame
from rctdesk.ui.yard.view import YardView
from rctsolver.i18n import tr
from rctsolver.model import Areas
from rctsolver.model.modes import allowed_modes

Border = tuple[int, int]
"""A crane from 0, and which end of its area: 0 for the first slot, 1 for the last."""
_HANDLE_PX = 13


def moved_border(areas: Areas, crane: int, end: int, slot: int) -> Areas:
    """Areas stay in order and leave no slot between them: a neighbour follows if it must."""
    spans = [list(span) for span in areas]
    own = spans[crane]
    if end:
        right = spans[crane + 1]
        least = max(own[0], spans[crane - 1][1] if crane else 1)
        own[1] = min(max(slot, least), right[1])
        right[0] = min(right[0], own[1] + 1)
    else:
        left = spans[crane - 1]
        most = min(own[1], spans[crane + 1][0] if crane + 1 < len(spans) else own[1])
        own[0] = max(min(slot, most), left[0])
        left[1] = max(left[1], own[0] - 1)
    return tuple((first, last) for first, last in spans)


class AreaEditor(QObject):
    refused = Signal(str)

    def __init__(self, document: Document, yard: YardView) -> None:
        super().__init__(yard)
        self._document, self._yard = document, yard
        self.handles = _Handles(self, yard)
        yard.add_overlay(self.handles)

    @property
    def shown(self) -> Areas:
        """The fixed areas, else the plan's, else the rail shared out between the cranes' homes."""
        work, replay = self._document.work, self._document.replay
        return (work.areas or replay.plan.working_areas()) if work and replay else ()

    def fix(self, areas: Areas | None, topic: str | None = None) -> None:
        """Fixes the cranes' areas. None lets the search choose them again."""
        work = self._document.work
        if not work or areas == work.areas:
            return
        if areas and (problem := work.problem):
            stuck = (move for move in problem.moves if not allowed_modes(problem, move, areas))
            if move := next(stuck, None):
                text = tr("The border stays: no crane or truck could then move container {id}.")
                self.refused.emit(text.format(id=move.container))
                return
        self._document.edit(replace(work, areas=areas), tr("change of crane areas"), topic=topic)

    def show_fixed(self) -> None:
        work = self._document.work
        self._yard.show_areas(work.areas if work else None)


class _Handles(Overlay):
    """A grip in the crane's colour at each inner end of its area, on the strip along the top."""

    def __init__(self, editor: AreaEditor, yard: YardView) -> None:
        self._editor, self._yard = editor, yard
        self._pointed_at: Border | None = None
        self._dragged: Areas | None = None
        self._before_drag: Areas = ()

    def rects(self, frame: YardFrame) -> Iterator[tuple[Border, QRectF]]:
        g, areas = frame.geometry, self._areas(frame)
        for crane in range(len(areas) - 1):
            for border, x in (
                ((crane, 1), g.x(areas[crane][1] + 0.5) - _HANDLE_PX),
                ((crane + 1, 0), g.x(areas[crane + 1][0] - 0.5)),
            ):
                yield border, QRectF(x, 1, _HANDLE_PX, g.ribbon - 5)

    def paint(self, painter: QPainter, frame: YardFrame) -> None:
        grips = list(self.rects(frame))
        if grips and not frame.areas:
            beside = grips[-1][1].translated(_HANDLE_PX + 8, 0)
            beside.setRight(frame.geometry.size.width())
            hint = tr("Drag to fix the crane areas, or leave them to the search")
            write(painter, beside, hint, frame.theme.font(SMALL), frame.theme.muted, LEFT)
        for (crane, end), rect in grips:
            colour, middle = frame.theme.crane(crane + 1), rect.center()
            fill(painter, rect, colour, 3)
            for side in -1, 1:
                base, tip, y = middle.x() + side, middle.x() + 5 * side, middle.y()
                polygon(painter, ink_on(colour), (base, y - 3.5), (base, y + 3.5), (tip, y))
            if self._dragged and (crane, end) == self._pointed_at:
                x, g = rect.right() if end else rect.left(), frame.geometry
                painter.setPen(pen(colour, 2))
                painter.drawLine(QLineF(x, rect.bottom(), x, g.near_rail_y))
                first, last = self._dragged[crane]
                text = tr("{crane} lifts in slots {first} to {last}").format(
                    crane=crane_name(crane + 1), first=first, last=last
                )
                tag(painter, x, g.ribbon + 12, text, frame.theme.font(SMALL, strong=True), colour)

    def cursor(self, point: QPointF, frame: YardFrame) -> Qt.CursorShape | None:
        near = [
            (abs(rect.center().x() - point.x()), border)
            for border, rect in self.rects(frame)
            if rect.adjusted(-5, -2, 5, 8).contains(point)
        ]
        self._pointed_at = min(near)[1] if near else None
        return Qt.CursorShape.SplitHCursor if near else None

    def drag(self, point: QPointF, frame: YardFrame) -> None:
        if self._pointed_at:
            crane, end = self._pointed_at
            inward = -1 if end else 1
            edge = frame.geometry.slot_at(point.x() - inward * _HANDLE_PX / 2)
            if not self._dragged:  # during a search, the yard's areas are not the document's
                self._before_drag = self._areas(frame)
            self._dragged = moved_border(self._before_drag, crane, end, round(edge + inward / 2))
            self._yard.show_areas(self._dragged)

    def release(self, point: QPointF, frame: YardFrame) -> None:
        dragged, self._dragged = self._dragged, None
        if dragged and dragged != self._before_drag:
            self._editor.fix(dragged)
        self._editor.show_fixed()

    def _areas(self, frame: YardFrame) -> Areas:
        return frame.areas or frame.replay.plan.working_areas()
