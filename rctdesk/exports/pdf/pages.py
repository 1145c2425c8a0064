"""Drawing on pages, in points. Text is always drawn as it is, never read as markup."""

from functools import cache
from typing import Literal, NamedTuple

from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import (
    QColor,
    QFont,
    QFontMetricsF,
    QPainter,
    QPdfWriter,
    QPen,
    QPolygonF,
)

from rctdesk.exports.edition import Edition
from rctdesk.house_style import font_families
from rctdesk.text_wrapping import wrapped_lines
from rctsolver.i18n import tr

INK, MUTED, RULE, PANEL, WHITE = "#16212e", "#566577", "#c9d1db", "#f3f5f8", "#ffffff"
DANGER, CAUTION = "#c62f3e", "#8a4b00"
MARGIN = 38.0
LINE_HEIGHT = 1.25
_FOOTER = 22.0
_NOTICE = 26.0
_TYPE_SCALE = 10
"""Qt's type sizes are whole pixels, so text is drawn in tenths of a point."""

Align = Literal["left", "centre", "right"]


class Type(NamedTuple):
    size: float
    colour: str = INK
    bold: bool = False

    @property
    def line(self) -> float:
        return LINE_HEIGHT * self.size


def tint(colour: str, strength: float) -> str:
    """Mixed with white rather than transparent, which some printers get wrong."""
    full = QColor(colour)
    parts = (
        255 - round((255 - part) * strength) for part in (full.red(), full.green(), full.blue())
    )
    return QColor(*parts).name()


def pen(colour: str, width: float, *, dashed: bool = False) -> QPen:
    style = Qt.PenStyle.DashLine if dashed else Qt.PenStyle.SolidLine
    return QPen(QColor(colour), width, style, Qt.PenCapStyle.FlatCap, Qt.PenJoinStyle.RoundJoin)


class Pages:
    """`y` is where the next thing goes."""

    def __init__(
        self, writer: QPdfWriter, painter: QPainter, train_name: str, edition: Edition
    ) -> None:
        self._writer, self.painter, self._train_name = writer, painter, train_name
        paper = writer.pageLayout().fullRectPoints()
        self.left, self.right = MARGIN, paper.width() - MARGIN
        self.width = self.right - self.left
        self.bottom = paper.height() - MARGIN - _FOOTER
        self.edition = edition
        self.y = self.top = MARGIN + (_NOTICE + 6 if edition.notice else 0)
        self._count = 0
        self._characters: set[str] = set()
        painter.scale(writer.resolution() / 72, writer.resolution() / 72)

    def new_page(self) -> None:
        if self._count:
            self._writer.newPage()
        self._count += 1
        self.y = self.top
        if notice := self.edition.notice:  # white on black, which any printer shows
            self.box(QRectF(self.left, MARGIN, self.width, _NOTICE), INK)
            style = Type(13, WHITE, bold=True)
            self.text(self.left + 10, MARGIN + 5, notice, style, width=self.width - 20)
        small, top = Type(7.5, MUTED), self.bottom + _FOOTER - 6
        name = " · ".join(filter(None, ("RCT Desk", self._train_name)))
        page = tr("Page {number}").format(number=self._count)
        taken = self.text(self.right, top, f"{self.edition.stamp} · {page}", small, "right")
        self.text(self.left, top, name, small, width=self.width - taken - 20)

    def make_room(self, height: float) -> bool:
        """Turn the page if `height` does not fit on this one, and say whether it was turned."""
        if self.y + height <= self.bottom:
            return False
        self.new_page()
        return True

    def heading(self, text: str) -> None:
        self.text(self.left, self.y, text, Type(13, bold=True))
        self.y += 21

    def text(
        self,
        x: float,
        top: float,
        text: str,
        style: Type,
        align: Align = "left",
        *,
        width: float | None = None,
    ) -> float:
        """One line; what exceeds `width` is shrunk, then cut in the middle. Returns its width."""
        text, size = " ".join(text.split()), style.size
        wide = self.text_width(text, style)
        if width is not None and wide > width:
            style = style._replace(size=max(0.7 * size, int(10 * size * width / wide - 1) / 10))
            metrics = QFontMetricsF(_font(style.size, style.bold))
            text = metrics.elidedText(text, Qt.TextElideMode.ElideMiddle, width * _TYPE_SCALE)
            wide = self.text_width(text, style)
        x -= {"left": 0.0, "centre": wide / 2, "right": wide}[align]
        self._characters.update(text)
        painter = self.painter
        painter.save()
        painter.scale(1 / _TYPE_SCALE, 1 / _TYPE_SCALE)
        painter.setFont(_font(style.size, style.bold))
        painter.setPen(QColor(style.colour))
        painter.drawText(QPointF(x, top + 0.96 * size) * _TYPE_SCALE, text)
        painter.restore()
        return wide

    def text_width(self, text: str, style: Type) -> float:
        return QFontMetricsF(_font(style.size, style.bold)).horizontalAdvance(text) / _TYPE_SCALE

    def wrapped(self, text: str, style: Type, width: float) -> list[str]:
        text = " ".join(text.split())
        if self.text_width(text, style) <= width:
            return [text] if text else []
        return wrapped_lines(text, _font(style.size, style.bold), width * _TYPE_SCALE)

    def lines(self, x: float, top: float, lines: list[str], style: Type) -> float:
        """Returns where the next line would start."""
        for number, line in enumerate(lines):
            self.text(x, top + number * style.line, line, style)
        return top + len(lines) * style.line

    def paragraph(self, text: str, style: Type) -> None:
        for line in self.wrapped(text, style, self.width):
            self.make_room(style.line)
            self.y = self.lines(self.left, self.y, [line], style)

    def box(
        self, rect: QRectF, fill: str | None, outline: QPen | None = None, radius: float = 0
    ) -> None:
        self._use(fill, outline)
        self.painter.drawRoundedRect(rect, radius, radius)

    def shape(self, corners: list[QPointF], fill: str | None, outline: QPen | None = None) -> None:
        self._use(fill, outline)
        self.painter.drawPolygon(QPolygonF(corners))

    def dot(self, x: float, y: float, radius: float, fill: str, ring: QPen | None = None) -> None:
        self._use(fill, ring)
        self.painter.drawEllipse(QPointF(x, y), radius, radius)

    def stroke(self, line: QLineF, style: QPen) -> None:
        self._use(None, style)
        self.painter.drawLine(line)

    def path(self, corners: list[QPointF], style: QPen) -> None:
        self._use(None, style)
        self.painter.drawPolyline(QPolygonF(corners))

    def rule(self, colour: str = RULE, width: float = 0.5) -> None:
        self.stroke(QLineF(self.left, self.y, self.right, self.y), pen(colour, width))

    def unprintable_characters(self) -> list[str]:
        metrics = QFontMetricsF(_font(10, False))
        shown = (c for c in self._characters if c.isprintable() and not c.isspace())
        return sorted(c for c in shown if not metrics.inFontUcs4(ord(c)))

    def _use(self, fill: str | None, outline: QPen | None) -> None:
        self.painter.setPen(Qt.PenStyle.NoPen if outline is None else outline)
        self.painter.setBrush(Qt.BrushStyle.NoBrush if fill is None else QColor(fill))


@cache
def _font(size: float, bold: bool) -> QFont:
    font = QFont(font_families())
    font.setPixelSize(round(size * _TYPE_SCALE))
    font.setBold(bold)
    font.setHintingPreference(QFont.HintingPreference.PreferNoHinting)
    font.setFeature(QFont.Tag("liga"), 0)  # so that ids can be searched for and copied
    return font
