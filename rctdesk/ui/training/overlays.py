"""What training draws over the yard: pointers and ghost cranes."""

import math
from collections.abc import Sequence

from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QPainter

from rctdesk.formatting import crane_name
from rctdesk.replay import Machine, RestingPlace
from rctdesk.replay.site import position_of
from rctdesk.training.ghosts import Ghost
from rctdesk.training.questions import Railcar, Slots, Target
from rctdesk.ui.look.drawing import faded, fill, outline, pen, polygon, tag
from rctdesk.ui.look.theme import BODY, SMALL
from rctdesk.ui.yard.gantry import Gantry
from rctdesk.ui.yard.painter import Overlay, YardFrame
from rctsolver.i18n import tr
from rctsolver.model import RailPlace

_POINTER = "#ffd23f"
_POINTER_EDGE = "#3a2f00"
_READABLE_PX = 26
"""A shorter container cannot show its id, so the pointer does."""


class PointerOverlay(Overlay):
    """Rings each target, and keeps an arrow on it as it moves."""

    def __init__(self) -> None:
        self.targets: Sequence[Target] = ()

    def paint(self, painter: QPainter, frame: YardFrame) -> None:
        for target in self.targets:
            if (rect := _rect_of(target, frame)) is None:
                continue
            ring, scale = rect.adjusted(-3, -3, 3, 3), frame.theme.scale
            if isinstance(target, Slots):
                fill(painter, ring, faded(_POINTER, 0.13), 4)
            outline(painter, ring, pen(faded(_POINTER_EDGE, 0.7), 4.2 * scale), 4)
            outline(painter, ring, pen(_POINTER, 2.6 * scale), 4)
            if isinstance(target, Machine) and target.kind == "crane":
                continue  # its name is where the arrow would be
            if isinstance(target, str) and rect.width() < _READABLE_PX:
                font = frame.theme.font(SMALL, strong=True)
                tag(painter, ring.center().x(), ring.top() - 11 * scale, target, font, _POINTER)
                continue
            x, tip = ring.center().x(), ring.top() - 3
            for colour, size, y in (
                (_POINTER_EDGE, 10 * scale, tip),
                (_POINTER, 7.6 * scale, tip - 2),
            ):
                top = y - 1.3 * size
                polygon(painter, colour, (x - size, top), (x + size, top), (x, y))


def _rect_of(target: Target, frame: YardFrame) -> QRectF | None:
    g = frame.geometry
    if isinstance(target, Slots):
        corner = QPointF(g.x(target.last + 0.5) - 3, g.near_rail_y)
        return QRectF(QPointF(g.x(target.first - 0.5) + 3, g.far_rail_y), corner)
    if isinstance(target, Railcar):
        place = position_of(frame.replay.problem.site, RailPlace(target.track, target.number))
        return g.rest_rect(RestingPlace("rail", place)).adjusted(0, 0, 0, 0.36 * g.unit)
    return frame.rect_of(target)


class GhostOverlay(Overlay):
    def __init__(self) -> None:
        self.ghost: Ghost | None = None

    def paint(self, painter: QPainter, frame: YardFrame) -> None:
        if not (ghost := self.ghost):
            return
        g, theme, time_s = frame.geometry, frame.theme, frame.scene.time_s
        width, height = g.size.width(), g.size.height()
        outline(painter, QRectF(1.5, 1.5, width - 3, height - 3), pen(theme.danger, 3))
        warning = tr("The rule is ignored here. This is not a plan.")
        tag(painter, width / 2, g.ribbon / 2, warning, theme.font(BODY, strong=True), theme.danger)
        if time_s < ghost.start_s:
            return
        state = ghost.state(time_s)
        Gantry(g, state, theme).draw_ghost(painter, 0.5)
        rect = g.crane_rect(state.position.slot)
        outline(painter, rect, pen(theme.danger, 1.5, dashed=True), 3)
        font, y = theme.font(SMALL, strong=True), (g.far_rail_y + g.near_rail_y) / 2
        name = tr("Ghost of {crane}").format(crane=crane_name(ghost.crane))
        tag(painter, rect.center().x(), y + 2.6 * g.unit, name, font, theme.header)
        x = g.x((state.position.slot + frame.scene.cranes[ghost.other - 1].position.slot) / 2)
        if ghost.collides and time_s >= ghost.end_s - 1e-6:
            _draw_burst(painter, x, y, theme.px(44), theme.danger)
            _draw_burst(painter, x, y, theme.px(30), _POINTER)
            tag(painter, x, y, tr("Collision"), theme.font(BODY, strong=True), theme.danger)
        elif time_s >= ghost.breach_s:
            tag(painter, x, y, tr("Inside the safety gap"), font, theme.danger)


def _draw_burst(painter: QPainter, x: float, y: float, radius: float, colour: str) -> None:
    spikes = ((n * math.pi / 9, radius * (0.55 if n % 2 else 1)) for n in range(18))
    polygon(painter, colour, *((x + r * math.cos(a), y + r * math.sin(a)) for a, r in spikes))
