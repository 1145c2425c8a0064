"""The marks in a study's charts, and the key that explains them."""

from typing import NamedTuple

from pyqtgraph.graphicsItems.ScatterPlotItem import drawSymbol
from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPen

from rctdesk.studies.charts import Chart
from rctdesk.ui.look.drawing import LEFT, Colour, pen, saved, text_width, write
from rctdesk.ui.look.theme import SMALL, Theme
from rctsolver.i18n import tr

_SYMBOLS = ("o", 2.0), ("s", 1.77), ("t1", 2.2), ("d", 2.8), ("t", 2.2)
"""Series differ in shape as well as in colour. The widths, in radii, make the shapes look alike."""


class ChartMark(NamedTuple):
    symbol: str
    """By pyqtgraph's name for it."""
    size_px: float
    stroke: QPen
    inside: Colour | None = None


def series_colour(theme: Theme, series: int) -> str:
    colours = theme.accent, theme.crossing, theme.warning, theme.danger, theme.muted
    return colours[series % len(colours)]


def run_mark(theme: Theme, radius: float, series: int, *, balanced: bool = True) -> ChartMark:
    symbol, width = _SYMBOLS[series % len(_SYMBOLS)]
    colour = series_colour(theme, series)
    inside = colour if balanced else theme.surface
    return ChartMark(symbol, width * radius, pen(colour, radius / 2.6), inside)


def front_mark(theme: Theme, radius: float) -> ChartMark:
    """A ring around a run's mark of this radius."""
    return ChartMark("o", 4 * radius, pen(theme.text, theme.scale))


def cross_mark(theme: Theme) -> ChartMark:
    return ChartMark("x", theme.px(11), pen(theme.danger, 0.2), theme.danger)


def draw_key(painter: QPainter, rect: QRectF, charts: list[Chart], theme: Theme) -> float:
    """What the marks of these charts mean, in one line. Returns where that ends."""
    font, x, radius = theme.font(SMALL), rect.x(), 3.4 * theme.scale
    for name, marks in _key_entries(charts, theme, radius):
        for symbol, size_px, stroke, inside in marks:
            # The symbol is scaled to its size, and the pen with it.
            scaled = pen(stroke.color(), stroke.widthF() / size_px)
            brush = Qt.BrushStyle.NoBrush if inside is None else QColor(inside)
            with saved(painter):
                painter.translate(x + 2 * radius, rect.center().y())
                drawSymbol(painter, symbol, size_px, scaled, brush)
        x += 4 * radius + theme.px(5)
        place = QRectF(x, rect.y(), max(0.0, rect.right() - x), rect.height())
        write(painter, place, name, font, theme.muted, LEFT)
        x += text_width(name, font) + theme.px(14)
    return x


def _key_entries(
    charts: list[Chart], theme: Theme, radius: float
) -> list[tuple[str, list[ChartMark]]]:
    dots = [dot for chart in charts for dot in chart.dots]
    names = charts[0].series or (tr("One run"),)
    entries = [(name, [run_mark(theme, radius, series)]) for series, name in enumerate(names)]
    grey = ChartMark("o", 2 * radius, pen(theme.muted, radius / 2.6), theme.muted)
    if any(chart.spreads for chart in charts):
        entries.append(
            (tr("Mean"), [ChartMark("_", 4 * radius, pen(theme.muted, 0.2), theme.muted)])
        )
    if any(dot.on_front for dot in dots):
        entries.append((tr("On the front"), [grey, front_mark(theme, radius)]))
    if any(not dot.point.balanced for dot in dots):
        entries.append((tr("Misses the balance target"), [grey._replace(inside=theme.surface)]))
    if any(chart.unplanned for chart in charts):
        entries.append((tr("No valid plan"), [cross_mark(theme)]))
    return entries
