"""A gantry crane, in the parts that go behind, among and in front of the containers."""

from collections.abc import Callable

from PySide6.QtCore import QLineF, QRectF
from PySide6.QtGui import QColor, QPainter

from rctdesk.formatting import crane_name
from rctdesk.replay import CraneState
from rctdesk.ui.look.drawing import faded, fill, mix, outline, pen, polygon, saved, tag
from rctdesk.ui.look.theme import SMALL, Theme
from rctdesk.ui.yard.geometry import BOX_TOP, YardGeometry
from rctdesk.ui.yard.sprite_cache import SpriteCache
from rctdesk.ui.yard.vehicles import GLASS, TYRE, draw_wheel
from rctsolver.i18n import tr

_SPREADER_YELLOW = "#ffd23f"
_GIRDERS_APART = 0.78
"""Of the width at the wheels: the legs lean in."""


class Gantry:
    def __init__(
        self,
        geometry: YardGeometry,
        crane: CraneState,
        theme: Theme,
        sprites: SpriteCache | None = None,
    ) -> None:
        self._sprites = sprites
        self._geometry, self._crane, self._theme = geometry, crane, theme
        self._x, self._half = geometry.x(crane.position.slot), geometry.crane_half_width
        self._beam = max(2.2, min(self._half * 0.22, geometry.unit * 0.24))
        self._colour = theme.crane(crane.number)
        if crane.activity.kind == "out":
            self._colour = mix(self._colour, "#808890", 0.7)

    def draw_ghost(self, painter: QPainter, opacity: float = 0.4) -> None:
        """The whole crane, see-through, for where it might have been."""
        with saved(painter):
            painter.setOpacity(opacity)
            self.draw_behind(painter)
            self.draw_spreader(painter)
            self.draw_in_front(painter)

    def draw_behind(self, painter: QPainter) -> None:
        g, place = self._geometry, self._crane.position
        span = g.near_rail_y - g.far_rail_y
        shade = QRectF(self._x - self._half, g.far_rail_y, 2 * self._half, span)
        fill(painter, shade, faded(self._colour, 0.1))
        below = QRectF(0, 0, 0.8 * g.slot_px, (BOX_TOP + 0.12) * g.unit)
        below.moveTo(self._x - below.width() / 2, g.y(place.line) - BOX_TOP * g.unit)
        fill(painter, below, faded("#000000", 0.26 if self._crane.carrying else 0.1), 2)
        self._stamp(painter, g.far_rail_y, self._draw_far_legs)

    def draw_spreader(self, painter: QPainter, size_ft: int = 40) -> None:
        g = self._geometry
        box = g.hanging_rect(self._crane, size_ft)
        bar = QRectF(box.x(), box.y(), box.width(), max(2.0, 0.2 * g.unit))
        top, reach, middle = self._trolley_y(), 0.36 * self._half, box.center().x()
        painter.setPen(pen(self._theme.text, max(1.0, g.unit / 24)))
        painter.drawLines(
            [QLineF(self._x + d, top, middle + d * 0.8, bar.y()) for d in (-reach, reach)]
        )
        block = QRectF(middle - reach, bar.y() - 0.13 * g.unit, 2 * reach, 0.2 * g.unit)
        fill(painter, block, "#2b333d", 1)
        fill(painter, bar, _SPREADER_YELLOW)
        outline(painter, bar, pen(faded(TYRE, 0.8), 0.8))
        lock = max(1.5, 0.06 * box.width())
        for x in bar.left(), bar.right() - lock:
            fill(painter, QRectF(x, bar.y(), lock, 0.36 * g.unit), "#2b333d")

    def draw_in_front(self, painter: QPainter) -> None:
        self._stamp(painter, self._geometry.near_rail_y, self._draw_frame)
        self._draw_trolley(painter, self._half * _GIRDERS_APART + self._beam * 0.5)
        if self._crane.activity.is_delay:
            self._draw_delay(painter)

    def _stamp(self, painter: QPainter, rail_y: float, shape: Callable[[QPainter], None]) -> None:
        if self._sprites is None:
            shape(painter)
            return
        half = max(self._half + 2, self._theme.px(22))
        bounds = QRectF(
            self._x - half, 0, 2 * half, min(max(rail_y + 2, 1), self._geometry.size.height())
        )
        self._sprites.draw(painter, (self._crane.number, self._colour.rgb(), rail_y), bounds, shape)

    def _draw_far_legs(self, painter: QPainter) -> None:
        self._draw_portal(painter, self._geometry.far_rail_y, mix(self._colour, TYRE, 0.3))

    def _draw_frame(self, painter: QPainter) -> None:
        """The near legs, the girders, and the crane's name."""
        g, beam, colour = self._geometry, self._beam, self._colour
        far, near = g.far_rail_y - g.crane_height, g.near_rail_y - g.crane_height
        outer = self._half * _GIRDERS_APART
        self._draw_portal(painter, g.near_rail_y, mix(colour, TYRE, 0.16))
        for x in self._x - outer, self._x + outer - beam:
            fill(painter, QRectF(x, far, beam, near - far), colour)
            fill(painter, QRectF(x, far, beam * 0.35, near - far), mix(colour, "#ffffff", 0.35))
        for y in far, near:
            fill(painter, QRectF(self._x - outer, y - beam / 2, 2 * outer, beam * 1.3), colour)
        font = self._theme.font(SMALL, strong=True)
        name_y = max(far - 0.1 * g.unit, g.ribbon + font.pixelSize() * 0.75)
        tag(painter, self._x, name_y, crane_name(self._crane.number), font, colour)

    def _trolley_y(self) -> float:
        g = self._geometry
        return g.y(self._crane.position.line) - g.crane_height

    def _draw_trolley(self, painter: QPainter, half: float) -> None:
        unit, y = self._geometry.unit, self._trolley_y()
        frame = QRectF(self._x - half, y - 0.34 * unit, 2 * half, 0.5 * unit)
        fill(painter, frame, mix(self._colour, TYRE, 0.55), 1.5)
        house = QRectF(self._x - 0.62 * half, y - 0.58 * unit, 1.24 * half, 0.6 * unit)
        fill(painter, house, "#f4f6f8", 1.5)
        outline(painter, house, pen(faded(TYRE, 0.6), 0.8), 1.5)
        inset = 0.14 * half
        fill(
            painter, house.adjusted(inset, 0.24 * unit, -inset, -0.1 * unit), mix(GLASS, TYRE, 0.4)
        )

    def _draw_portal(self, painter: QPainter, rail_y: float, colour: QColor) -> None:
        """Two legs, the sill between them, and their wheels on the rail."""
        unit, beam, half = self._geometry.unit, self._beam, self._half
        top, sill = rail_y - self._geometry.crane_height, rail_y - 0.42 * unit
        for side in -1, 1:
            head, foot = self._x + side * half * _GIRDERS_APART, self._x + side * half
            inward = -side * beam
            corners = (head, top), (head + 1.25 * inward, top), (foot + inward, sill), (foot, sill)
            polygon(painter, colour, *corners)
            radius = min(0.13 * unit, 0.16 * half)
            for share in 0.84, 0.5:
                draw_wheel(painter, self._x + side * half * share, rail_y, radius)
        fill(painter, QRectF(self._x - half, sill - 0.04 * unit, 2 * half, 0.24 * unit), colour, 1)

    def _draw_delay(self, painter: QPainter) -> None:
        theme, kind = self._theme, self._crane.activity.kind
        text = {"wait": tr("waits"), "give_way": tr("gives way"), "out": tr("out of service")}[kind]
        font = theme.font(SMALL, strong=True)
        y = min(self._geometry.near_rail_y + font.pixelSize(), self._geometry.size.height() - 10)
        tag(painter, self._x, y, text, font, theme.danger)
