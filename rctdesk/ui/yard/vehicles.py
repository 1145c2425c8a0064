"""The locomotive, wagons and trucks, seen from the side."""

from PySide6.QtCore import QRectF
from PySide6.QtGui import QPainter

from rctdesk.replay import TruckState
from rctdesk.ui.look.drawing import disc, faded, fill, ink_on, mix, polygon, saved, write_at
from rctdesk.ui.look.theme import Theme, pixel_font
from rctdesk.ui.yard.geometry import BOX_TOP, DECK, YardGeometry, truck_facing

TYRE, HUB, GLASS = "#141a21", "#aeb7c1", "#a9d6ee"
_LOCOMOTIVE_RED = "#c2343d"
_WAGON_BROWN = "#7a5547"


def draw_wheel(painter: QPainter, x: float, ground_y: float, radius: float) -> None:
    disc(painter, x, ground_y - radius, radius, TYRE)
    if radius > 1.8:
        disc(painter, x, ground_y - radius, radius * 0.42, HUB)


def draw_wagon(painter: QPainter, x: float, y: float, length: float, unit: float) -> None:
    """A flat container wagon, with its middle at `x` and its wheels on `y`."""
    deck_y, half = y - DECK["rail"] * unit, 0.47 * length
    floor = QRectF(x - half, deck_y - BOX_TOP * unit, 2 * half, BOX_TOP * unit)
    fill(painter, floor, mix(_WAGON_BROWN, "#ffffff", 0.3))
    if length >= 12:
        fill(painter, QRectF(x - length / 2, deck_y + 0.03 * unit, length, 0.08 * unit), TYRE)
        for share in -0.34, -0.11, 0.12:
            well = QRectF(x + share * length, floor.y() + 0.08 * unit, 0.2 * length, 0.14 * unit)
            fill(painter, well.translated(0.01 * length, 0), faded(TYRE, 0.38))
        radius = min(0.125 * unit, 0.075 * length)
        for share in -0.36, -0.2, 0.2, 0.36:
            draw_wheel(painter, x + share * length, y, radius)
    fill(painter, QRectF(x - half, deck_y, 2 * half, 0.15 * unit), _WAGON_BROWN)


def draw_locomotive(painter: QPainter, rear: float, y: float, length: float, unit: float) -> None:
    """Facing left, coupled at `rear`."""

    def at(along: float, up: float) -> tuple[float, float]:
        return rear - length * (1 - along), y - up * unit

    def panel(start: float, end: float, low: float, high: float) -> QRectF:
        return QRectF(*at(start, high), (end - start) * length, (high - low) * unit)

    for along in 0.12, 0.22, 0.32, 0.68, 0.78, 0.88:
        draw_wheel(painter, at(along, 0)[0], y, min(0.15 * unit, 0.048 * length))
    fill(painter, panel(0.4, 0.6, 0.08, 0.3), "#39424d", 1)
    fill(painter, panel(0.0, 1.0, 0.22, 0.38), "#2b333d", 1)
    roof = at(0.1, 1.18), at(0.14, 1.36), at(0.94, 1.36), at(0.97, 1.18)
    polygon(painter, "#aab2bc", *roof)
    body = at(0.01, 0.36), at(0.01, 0.72), at(0.1, 1.2), at(0.97, 1.2), at(0.98, 0.36)
    polygon(painter, _LOCOMOTIVE_RED, *body)
    for along in 0.42, 0.56, 0.7:
        fill(painter, panel(along, along + 0.1, 1.23, 1.32), "#59636f", 1)
        fill(painter, panel(along, along + 0.1, 0.78, 1.08), mix(_LOCOMOTIVE_RED, TYRE, 0.45))
    fill(painter, panel(0.01, 0.98, 0.52, 0.63), "#f6efe2")
    polygon(painter, GLASS, at(0.045, 0.8), at(0.105, 1.11), at(0.17, 1.11), at(0.17, 0.8))
    fill(painter, panel(0.2, 0.29, 0.8, 1.11), GLASS)
    fill(painter, panel(0.86, 0.94, 0.8, 1.11), GLASS)
    disc(painter, *at(0.025, 0.46), 0.07 * unit, "#ffe27a")


def draw_truck(painter: QPainter, geometry: YardGeometry, truck: TruckState, theme: Theme) -> None:
    """A terminal tractor and its trailer, whose middle is at the truck's slot."""
    x, y = geometry.x(truck.position.slot), geometry.y(truck.position.line)
    unit, facing = geometry.unit, truck_facing(truck) * geometry.machine_px

    def at(ahead: float, up: float) -> tuple[float, float]:
        return x + ahead * facing, y - up * unit

    def panel(start: float, end: float, low: float, high: float) -> QRectF:
        return QRectF(*at(start, high), (end - start) * facing, (high - low) * unit).normalized()

    bed = DECK["truck"]
    cab = theme.danger if truck.activity.kind == "out" else "#fbfcfd"
    with saved(painter):
        fill(painter, panel(-0.48, 0.86, -0.06, 0.14), faded("#000000", 0.16), 2)
        fill(painter, panel(-0.47, 0.47, bed, bed + BOX_TOP * 0.75), "#8e9aa7")
        fill(painter, panel(-0.47, 0.8, bed - 0.13, bed), "#566270")
        shell = (0.49, 0.2), (0.49, 0.98), (0.74, 0.98), (0.85, 0.6), (0.85, 0.2)
        polygon(
            painter, "#2b333d", *(at(a + (a - 0.67) * 0.14, u + (u - 0.6) * 0.1) for a, u in shell)
        )
        polygon(painter, cab, *(at(*corner) for corner in shell))
        polygon(painter, "#3f7ea6", at(0.59, 0.6), at(0.59, 0.88), at(0.72, 0.88), at(0.8, 0.6))
        for ahead in -0.37, -0.2, 0.33, 0.7:
            draw_wheel(painter, at(ahead, 0)[0], y, min(0.14 * unit, 0.085 * geometry.machine_px))
        size = round(min(max(0.46 * unit, 8), 14))
        font = pixel_font(size, True)
        badge_x = at(-0.5, 0)[0] - (0.62 * size + 1) * (1 if facing > 0 else -1)
        disc(painter, badge_x, y - 0.3 * unit, 0.6 * size, theme.truck)
        write_at(painter, badge_x, y - 0.3 * unit, str(truck.number), font, ink_on(theme.truck))
