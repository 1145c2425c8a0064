"""pyqtgraph in the app's style. Every chart on screen and in a picture is drawn through this."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from itertools import pairwise

import pyqtgraph as pg
import shiboken6
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFont, QFontMetricsF, QPainter, QPen
from PySide6.QtWidgets import QGraphicsItem, QGraphicsRectItem, QGraphicsSimpleTextItem, QWidget

from rctdesk.axes import Scale, Tick
from rctdesk.ui.look.drawing import CENTRE, LEFT, RIGHT, Colour, pen, text_width
from rctdesk.ui.look.theme import SMALL, Theme

PlotPoint = tuple[float, float]
Bar = tuple[float, float, float, float]
"""From x to x, and from y to y."""

_UNDER_GRID, _GRID, _DATA, _TEXT = range(4)
_OVERHANG_PX = 4
"""Data may reach this far above and below the axes, so that a thick line at an end stays whole."""
_TICK_PX = 3
_GRID_OPACITY = 0.25


class Plot(pg.GraphicsView):
    """Call `begin`, then add to it: data by their values, and text in pixels.

    It leaves the mouse and the keyboard to its parent, and belongs to the window's thread.
    """

    def __init__(self, parent: QWidget | None = None) -> None:
        super().__init__(parent, background=None)
        self.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setAntialiasing(True)
        if parent:
            self.setStyleSheet("background: transparent")
        self._view = pg.ViewBox(enableMouse=False, enableMenu=False, invertY=True)
        self._view.setZValue(_DATA)
        self.addItem(self._view)
        self._axes = {side: pg.AxisItem(side) for side in ("left", "bottom")}
        for axis in self._axes.values():
            axis.setZValue(_GRID)
            self.addItem(axis)
        self._placed_in_pixels: list[QGraphicsItem] = []

    def begin(self, theme: Theme, across: Scale, up: Scale) -> None:
        """Clear it. The scales say which values it shows, and where in the widget."""
        self.theme, self.across, self.up = theme, across, up
        corners = QPointF(across.low_px, up.low_px), QPointF(across.high_px, up.high_px)
        self.area = QRectF(*corners).normalized()
        self._view.clear()
        while self._placed_in_pixels:
            self.removeItem(self._placed_in_pixels.pop())
        for axis in self._axes.values():
            axis.hide()
        shown = self.area.adjusted(-1, -_OVERHANG_PX, 1, _OVERHANG_PX)
        self._view.setGeometry(shown)
        # The view counts in pixels. If it scaled the data, lines in an SVG file would keep their
        # width only by a feature that many viewers lack.
        self._view.setRange(shown, padding=0)

    def side_axis(self, ticks: Sequence[Tick], *, grid: bool = False, size: float = SMALL) -> None:
        area = self.area
        place = QRectF(0, area.top(), area.left(), area.height())
        axis = self._show_axis("left", self.up, ticks, place, area.width() if grid else 0, size)
        axis.setPen(None if grid else pen(self.theme.border))

    def bottom_axis(
        self, ticks: Sequence[Tick], *, grid: bool = False, size: float = SMALL
    ) -> None:
        area, font = self.area, self.theme.font(size)

        def fits(tick: Tick) -> bool:
            return self.across.px(tick.value) + text_width(tick.text, font) / 2 < self.width()

        ticks = [tick if fits(tick) else Tick(tick.value, "") for tick in ticks]
        place = QRectF(area.left(), area.bottom() - 1, area.width(), self.theme.px(24))
        grid_px = area.height() if grid else 0
        axis = self._show_axis("bottom", self.across, ticks, place, grid_px, size)
        axis.setPen(pen(self.theme.faint))

    def shade(self, bar: Bar, colour: Colour) -> None:
        """A patch under the grid."""
        left, right, low, high = bar
        self.patch(QRectF(self.pixel(left, low), self.pixel(right, high)).normalized(), colour)

    def patch(self, rect: QRectF, colour: Colour, *, over_data: bool = False) -> None:
        item = QGraphicsRectItem(rect)
        item.setPen(Qt.PenStyle.NoPen)
        item.setBrush(QColor(colour))
        self._place(item, _TEXT if over_data else _UNDER_GRID)

    def bars(self, bars: Sequence[Bar], colour: Colour) -> None:
        if bars:
            x0, y0 = self._pixels([(left, low) for left, _, low, _ in bars])
            x1, y1 = self._pixels([(right, high) for _, right, _, high in bars])
            style = {"brush": QColor(colour), "pen": pg.mkPen(None)}
            self._view.addItem(pg.BarGraphItem(x0=x0, x1=x1, y0=y0, y1=y1, **style))

    def lines(
        self,
        lines: Iterable[Sequence[PlotPoint]],
        colour: Colour,
        width: float = 1.0,
        *,
        dashed: bool = False,
    ) -> None:
        """Each runs through its points. The width grows with the theme's type."""
        ends = [point for line in lines for piece in pairwise(line) for point in piece]
        if not ends:
            return
        stroke = pen(colour, width * self.theme.scale, dashed=dashed)
        if not dashed:
            stroke.setCapStyle(Qt.PenCapStyle.RoundCap)
        curve = pg.PlotCurveItem(*self._pixels(ends), connect="pairs", pen=stroke, antialias=True)
        curve.setSegmentedLineMode("on")  # Qt is slow to stroke a jagged path as a whole
        self._view.addItem(curve)

    def outline(self, bar: Bar, colour: Colour, width: float = 1, *, dashed: bool = False) -> None:
        left, right, low, high = bar
        corners = (left, low), (right, low), (right, high), (left, high), (left, low)
        self.lines([corners], colour, width, dashed=dashed)

    def marks(
        self,
        points: Sequence[PlotPoint],
        symbol: str,
        size_px: float,
        stroke: QPen,
        inside: Colour | None = None,
    ) -> pg.ScatterPlotItem:
        """`symbol` is one of pyqtgraph's."""
        item = pg.ScatterPlotItem(
            *self._pixels(points),
            symbol=symbol,
            size=size_px,
            pen=pg.mkPen(stroke.color(), width=stroke.widthF() * self.devicePixelRatioF()),
            brush=pg.mkBrush(inside),
            antialias=True,
            useCache=False,  # the cache's small pictures look ragged between pixels
        )
        self._view.addItem(item)
        return item

    def move_marks(self, marks: pg.ScatterPlotItem, points: Sequence[PlotPoint]) -> None:
        marks.setData(*self._pixels(points))

    def write(
        self, rect: QRectF, text: str, font: QFont, colour: Colour, align: Qt.AlignmentFlag = CENTRE
    ) -> None:
        """One line of plain text, cut short with an ellipsis if `rect` is too narrow."""
        metrics = QFontMetricsF(font)
        shown = metrics.elidedText(text, Qt.TextElideMode.ElideRight, rect.width() + 1)
        spare = rect.width() - metrics.horizontalAdvance(shown)
        item = QGraphicsSimpleTextItem(shown)
        item.setFont(font)
        item.setBrush(QColor(colour))
        left = rect.left() + {LEFT: 0, CENTRE: spare / 2, RIGHT: spare}[align]
        item.setPos(left, rect.center().y() - metrics.height() / 2)
        # In an SVG file, what is drawn after the data is cut off at the data's edge.
        self._place(item, _TEXT if self._view.geometry().contains(rect) else _GRID)

    def paint_on(self, painter: QPainter, corner: QPointF) -> None:
        size = self.size().toSizeF()
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        self.scene().render(painter, QRectF(corner, size), QRectF(QPointF(), size))

    def pixel(self, x: float, y: float) -> QPointF:
        return QPointF(self.across.px(x), self.up.px(y))

    def _place(self, item: QGraphicsItem, layer: int) -> None:
        item.setZValue(layer)
        self.addItem(item)
        self._placed_in_pixels.append(item)

    def _pixels(self, points: Sequence[PlotPoint]) -> tuple[list[float], list[float]]:
        return [self.across.px(x) for x, _ in points], [self.up.px(y) for _, y in points]

    def _show_axis(
        self,
        side: str,
        scale: Scale,
        ticks: Sequence[Tick],
        place: QRectF,
        grid_px: float,
        size: float,
    ) -> pg.AxisItem:
        axis, theme = self._axes[side], self.theme
        axis.show()
        axis.setStyle(
            tickFont=theme.font(size),
            tickLength=-round(grid_px) or _TICK_PX,  # a negative length points into the plot
            tickAlpha=_GRID_OPACITY if grid_px else 0.5,
            tickTextOffset=theme.px(6 if side == "left" else 5) - (0 if grid_px else _TICK_PX),
            hideOverlappingLabels=theme.px(100),  # how far a label may reach past the axis's ends
        )
        axis.setTickPen(pen(theme.faint))
        axis.setTextPen(theme.muted)
        if side == "left":
            axis.setWidth(place.width())
        else:
            axis.setHeight(place.height())
        axis.setGeometry(place)
        axis.setRange(scale.low, scale.high)
        axis.setTicks([ticks])
        return axis


@contextmanager
def plot_painted_on(painter: QPainter, rect: QRectF) -> Iterator[Plot]:
    """A plot that is never on screen: what the block adds to it is painted in `rect`."""
    plot = Plot()
    try:
        plot.resize(rect.size().toSize())
        yield plot
        plot.paint_on(painter, rect.topLeft())
    finally:
        # Left to the garbage collector, the widget could be destroyed in a search's thread.
        shiboken6.delete(plot)
