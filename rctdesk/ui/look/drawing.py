"""Small helpers for drawing with `QPainter`."""

from collections.abc import Iterator
from contextlib import contextmanager

from PySide6.QtCore import QPointF, QRectF, QSize, Qt
from PySide6.QtGui import QColor, QFont, QFontMetricsF, QImage, QPainter, QPen

Colour = QColor | str
CENTRE = Qt.AlignmentFlag.AlignCenter
LEFT = Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter
RIGHT = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter


def mix(base: Colour, other: Colour, share: float) -> QColor:
    a, b = QColor(base), QColor(other)
    return QColor(
        round(a.red() + (b.red() - a.red()) * share),
        round(a.green() + (b.green() - a.green()) * share),
        round(a.blue() + (b.blue() - a.blue()) * share),
    )


def faded(colour: Colour, opacity: float) -> QColor:
    result = QColor(colour)
    result.setAlphaF(opacity)
    return result


def ink_on(colour: Colour) -> str:
    """Dark or white, whichever reads better on `colour`."""
    c = QColor(colour)
    return "#101820" if 0.299 * c.red() + 0.587 * c.green() + 0.114 * c.blue() > 146 else "#ffffff"


def pen(colour: Colour, width: float = 1.0, *, dashed: bool = False) -> QPen:
    result = QPen(QColor(colour), width)
    result.setJoinStyle(Qt.PenJoinStyle.RoundJoin)
    result.setCapStyle(Qt.PenCapStyle.FlatCap)
    if dashed:
        result.setDashPattern([4, 3])
    return result


@contextmanager
def saved(painter: QPainter) -> Iterator[None]:
    painter.save()
    try:
        yield
    finally:
        painter.restore()


def fill(painter: QPainter, rect: QRectF, colour: Colour, radius: float = 0.0) -> None:
    if not radius:
        painter.fillRect(rect, QColor(colour))
        return
    painter.setPen(Qt.PenStyle.NoPen)
    painter.setBrush(QColor(colour))
    painter.drawRoundedRect(rect, radius, radius)


def outline(painter: QPainter, rect: QRectF, stroke: QPen, radius: float = 0.0) -> None:
    painter.setPen(stroke)
    painter.setBrush(Qt.BrushStyle.NoBrush)
    painter.drawRoundedRect(rect, radius, radius)


def polygon(painter: QPainter, colour: Colour, *corners: tuple[float, float]) -> None:
    painter.setPen(Qt.PenStyle.NoPen)
    painter.setBrush(QColor(colour))
    painter.drawPolygon([QPointF(x, y) for x, y in corners])


def disc(painter: QPainter, x: float, y: float, radius: float, colour: Colour) -> None:
    painter.setPen(Qt.PenStyle.NoPen)
    painter.setBrush(QColor(colour))
    painter.drawEllipse(QPointF(x, y), radius, radius)


def text_width(text: str, font: QFont) -> float:
    return QFontMetricsF(font).horizontalAdvance(text)


def write(
    painter: QPainter,
    rect: QRectF,
    text: str,
    font: QFont,
    colour: Colour,
    align: Qt.AlignmentFlag = CENTRE,
) -> None:
    """One line of plain text, cut short with an ellipsis if `rect` is too narrow."""
    painter.setFont(font)
    painter.setPen(QColor(colour))
    shown = QFontMetricsF(font).elidedText(text, Qt.TextElideMode.ElideRight, rect.width() + 1)
    flags = Qt.TextFlag.TextSingleLine.value | Qt.TextFlag.TextDontClip.value
    painter.drawText(rect, align.value | flags, shown)


def write_at(painter: QPainter, x: float, y: float, text: str, font: QFont, colour: Colour) -> None:
    """Draws text centred on a point."""
    write(painter, QRectF(x - 1000, y - 100, 2000, 200), text, font, colour)


def tag(painter: QPainter, x: float, y: float, text: str, font: QFont, colour: Colour) -> QRectF:
    """Text on a rounded patch of colour, centred on a point."""
    height = font.pixelSize() * 1.45
    width = max(height, text_width(text, font) + 0.8 * font.pixelSize())
    rect = QRectF(x - width / 2, y - height / 2, width, height)
    fill(painter, rect, colour, height * 0.25)
    write(painter, rect, text, font, ink_on(colour))
    return rect


@contextmanager
def painting(image: QImage) -> Iterator[QPainter]:
    painter = QPainter(image)
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    try:
        yield painter
    finally:
        painter.end()


def blank_image(size: QSize, ratio: float = 1.0, colour: Colour | None = None) -> QImage:
    """`ratio` is the device pixel ratio. Without a colour the image is transparent."""
    formats = QImage.Format
    kind = formats.Format_ARGB32_Premultiplied if colour is None else formats.Format_RGB32
    image = QImage(size * ratio, kind)
    image.setDevicePixelRatio(ratio)
    image.fill(QColor(0, 0, 0, 0) if colour is None else QColor(colour))
    return image
