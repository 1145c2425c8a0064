"""Containers: ribbed, and in the colour of the crane that moves them."""

import math
from functools import lru_cache
from itertools import product
from typing import NamedTuple

from PySide6.QtCore import QLineF, QRectF, QSize
from PySide6.QtGui import QImage, QPainter

from rctdesk.replay import BoxState, Replay
from rctdesk.ui.look.drawing import (
    blank_image,
    faded,
    fill,
    mix,
    outline,
    painting,
    pen,
    polygon,
    text_width,
    write,
)
from rctdesk.ui.look.theme import Theme, pixel_font
from rctdesk.ui.yard.geometry import BOX_SIDE, BOX_TOP

_TOP_SHARE = BOX_TOP / (BOX_TOP + BOX_SIDE)
_SMALLEST_TYPE = 8


class BoxStyle(NamedTuple):
    colours: tuple[str, ...]
    """Two for a split move, left crane first."""
    label: str = ""
    discharge: bool = False


def box_style(replay: Replay, box: BoxState, theme: Theme) -> BoxStyle:
    container, cranes = box.container, sorted(replay.cranes_of(box.move.key))
    colours = tuple(mix(theme.crane(crane), "#3c4652", 0.12).name() for crane in cranes)
    return BoxStyle(colours or (theme.cargo,), container.id, not container.is_load)


def draw_box(painter: QPainter, rect: QRectF, paint: BoxStyle) -> None:
    left, top, length, height = rect.x(), rect.y(), rect.width(), rect.height()
    roof = height * _TOP_SHARE
    part = length / len(paint.colours)
    for index, colour in enumerate(paint.colours):
        x = left + index * part
        fill(painter, QRectF(x, top, part, height), colour)
        fill(painter, QRectF(x, top, part, roof), mix(colour, "#ffffff", 0.36))
    if paint.discharge:
        fill(painter, QRectF(left, top, length, roof), "#f1f3f5")
        if length >= 18:
            x, half = left + length / 2, roof * 0.7
            tip = x, top + roof * 0.9
            polygon(
                painter, "#28323d", (x - half, top + roof * 0.2), (x + half, top + roof * 0.2), tip
            )
    if length < 8:
        return
    ribs = max(3, min(round(length / 3.2), round(length / height * 9)))
    low, high = top + roof + height * 0.07, top + height * 0.93
    xs = [left + length * rib / ribs for rib in range(1, ribs)]
    painter.setPen(pen(faded("#000000", 0.2), max(0.9, length / ribs * 0.3)))
    painter.drawLines([QLineF(x, low, x, high) for x in xs])
    outline(painter, rect.adjusted(0.4, 0.4, -0.4, -0.4), pen(faded("#0b1118", 0.55), 0.8), 0.6)
    _draw_id(painter, QRectF(left, top + roof, length, height - roof), paint)


def _draw_id(painter: QPainter, side: QRectF, paint: BoxStyle) -> None:
    """The id as large as fits or, failing that, the end of a long one, as yard staff say it."""
    labels = [paint.label, *([f"…{paint.label[-4:]}"] if len(paint.label) > 5 else [])]
    sizes = range(min(round(side.height() * 0.82) + 1, 14), _SMALLEST_TYPE - 1, -1)
    for label, size in product(labels, sizes):
        font = pixel_font(size, True)
        width = text_width(label, font)
        if 0 < width <= side.width() - 3:
            plate = QRectF(0, 0, width + 3, min(size + 1, side.height() - 1))
            plate.moveCenter(side.center())
            colour = paint.colours[0] if len(paint.colours) == 1 else "#46505c"
            fill(painter, plate, mix(colour, "#000000", 0.22), 1.5)
            write(painter, side, label, font, "#ffffff")
            return


def box_image(rect: QRectF, paint: BoxStyle, ratio: float) -> QImage:
    """`draw_box` from a cache, to be copied to the corner of `rect`."""
    if rect.width() < 12:
        paint = paint._replace(label="")
    return _sprite(
        max(round(rect.width() * 2) / 2, 1.5), max(round(rect.height() * 2) / 2, 1.5), paint, ratio
    )


@lru_cache(maxsize=1024)
def _sprite(length: float, height: float, paint: BoxStyle, ratio: float) -> QImage:
    image = blank_image(QSize(math.ceil(length) + 1, math.ceil(height) + 1), ratio)
    with painting(image) as painter:
        draw_box(painter, QRectF(0, 0, length, height), paint)
    return image
