"""Drawing a study's chart, on a screen or off it."""

import math
from collections.abc import Collection, Iterator
from itertools import pairwise

from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QPainter, QPolygonF

from rctdesk.studies.charts import GAP, Chart, Dot
from rctdesk.studies.measures import MEASURES
from rctdesk.studies.study import Run
from rctdesk.ui.look.drawing import (
    LEFT,
    RIGHT,
    Colour,
    faded,
    fill,
    pen,
    round_step,
    saved,
    text_width,
    write,
    write_at,
)
from rctdesk.ui.look.theme import SMALL, Theme
from rctsolver.i18n import tr

_TIME_STEPS = (1, 2, 5, 10, 30, 60, 120, 300, 600, 1200, 1800, 3600, 7200)
_TIMES = "makespan_s", "late_s"
_LEAST_SPAN = 0.02
"""Of the values themselves: an axis any tighter would make a cliff of nothing."""
_SHAPES = ((0, 0.0, 1.0), (4, 0.5, 1.25), (3, 0.0, 1.35), (4, 0.0, 1.3), (3, 0.5, 1.35))
"""Per series, for those who cannot go by colour: corners (none for a circle), turn and size."""


def series_colour(theme: Theme, series: int) -> str:
    colours = theme.accent, theme.crossing, theme.warning, theme.danger, theme.muted
    return colours[series % len(colours)]


def draw_mark(
    painter: QPainter, at: QPointF, radius: float, series: int, colour: Colour, inside: Colour
) -> None:
    corners, turn, size = _SHAPES[series % len(_SHAPES)]
    painter.setPen(pen(colour, radius / 2.6))
    painter.setBrush(faded(inside, 1))
    if not corners:
        painter.drawEllipse(at, radius, radius)
        return
    angles = (2 * math.pi * (corner + turn) / corners for corner in range(corners))
    offsets = (QPointF(math.sin(a), -math.cos(a)) * radius * size for a in angles)
    painter.drawPolygon(QPolygonF([at + offset for offset in offsets]))


def draw_key(painter: QPainter, rect: QRectF, charts: list[Chart], theme: Theme) -> float:
    """What the marks of these charts mean, in one line. Returns where that ends."""
    font, x, y, radius = theme.font(SMALL), rect.x(), rect.center().y(), 3.4 * theme.scale
    dots = [dot for chart in charts for dot in chart.dots]
    names = charts[0].series or (tr("One run"),)
    entries = [(name, series, "run") for series, name in enumerate(names)]
    for name, kind, shown in (
        (tr("Mean"), "mean", any(chart.spreads for chart in charts)),
        (tr("On the front"), "front", any(dot.on_front for dot in dots)),
        (tr("Misses the balance target"), "hollow", any(not dot.point.balanced for dot in dots)),
        (tr("No valid plan"), "none", any(chart.unplanned for chart in charts)),
    ):
        entries += [(name, 0, kind)] * shown
    for name, series, kind in entries:
        at = QPointF(x + 2 * radius, y)
        if kind == "run":
            colour = series_colour(theme, series)
            draw_mark(painter, at, radius, series, colour, colour)
        elif kind == "mean":
            fill(painter, QRectF(x, y - theme.scale, 4 * radius, 2 * theme.scale), theme.muted)
        elif kind == "none":
            _draw_cross(painter, at, theme)
        else:
            draw_mark(
                painter,
                at,
                radius,
                0,
                theme.muted,
                theme.surface if kind == "hollow" else theme.muted,
            )
            if kind == "front":
                _draw_ring(painter, at, 2 * radius, theme.text, theme.scale)
        x += 4 * radius + theme.px(5)
        place = QRectF(x, rect.y(), max(0.0, rect.right() - x), rect.height())
        write(painter, place, name, font, theme.muted, LEFT)
        x += text_width(name, font) + theme.px(14)
    return x


def _draw_ring(painter: QPainter, at: QPointF, radius: float, colour: Colour, width: float) -> None:
    painter.setPen(pen(colour, width))
    painter.setBrush(Qt.BrushStyle.NoBrush)
    painter.drawEllipse(at, radius, radius)


def _draw_cross(painter: QPainter, at: QPointF, theme: Theme) -> None:
    painter.setPen(pen(theme.danger, 1.6 * theme.scale))
    for arm in QPointF(1, 1), QPointF(1, -1):
        painter.drawLine(at - arm * theme.px(4), at + arm * theme.px(4))


class _Axis:
    """Round ticks over a range that holds the values with a little room."""

    def __init__(self, measure: str, values: list[float], most_ticks: float) -> None:
        self._measure = measure
        low, high = min(values, default=0.0), max(values, default=1.0)
        span = max(high - low, 1.0 if measure == GAP else _LEAST_SPAN * abs(high) or 1.0)
        middle = low + span / 2 if measure == GAP else (low + high) / 2
        self.low, self.high = middle - 0.59 * span, middle + 0.59 * span
        least = (self.high - self.low) / max(2.0, most_ticks)
        if measure in _TIMES:
            self._step = round_step(least, _TIME_STEPS)
        else:
            self._step = round_step(1000 * least) / 1000
        counts = range(math.ceil(self.low / self._step), math.floor(self.high / self._step) + 1)
        ticks = [count * self._step for count in counts] if values else []
        self.ticks = [
            tick for tick in ticks if tick >= 0 and (measure != "balance" or tick < 1.0001)
        ]

    def share(self, value: float) -> float:
        return (value - self.low) / (self.high - self.low)

    def text(self, value: float) -> str:
        if self._measure in _TIMES:
            return MEASURES["makespan_s"].text(value)
        factor = 100 if self._measure == "balance" else 1
        decimals = max(0, -math.floor(math.log10(self._step * factor) + 1e-9))
        unit = " %" if self._measure == GAP else MEASURES[self._measure].unit
        return f"{value * factor:,.{decimals}f}{unit}"


class ChartPainter:
    def __init__(self, chart: Chart, rect: QRectF, theme: Theme) -> None:
        self.chart, self.rect, self._theme, self._font = chart, rect, theme, theme.font(SMALL)
        top, bottom = theme.px(24), theme.px(36 if chart.x_title else 22)
        heights = [dot.y for dot in chart.dots]
        heights += [chart.target] if chart.target and heights else []
        self._up = _Axis(chart.y_measure, heights, (rect.height() - top - bottom) / theme.px(30))
        widths = [text_width(self._up.text(tick), self._font) for tick in self._up.ticks]
        left = max(widths, default=theme.px(28)) + theme.px(12)
        self.plot = rect.adjusted(left, top, -theme.px(8), -bottom)
        self._across: _Axis | None = None
        if chart.x_measure:
            xs = [dot.x for dot in chart.dots]
            self._across = _Axis(chart.x_measure, xs, self.plot.width() / theme.px(56))
        self._lane_px = chart.lane * self.plot.width() / max(1, len(chart.categories))
        roomy = 4.0 if self._across else min(4.0, max(2.2, self._lane_px / theme.px(8)))
        self._radius = roomy * theme.scale

    def at(self, x: float, y: float) -> QPointF:
        plot, count = self.plot, len(self.chart.categories)
        across = self._across.share(x) if self._across else (x + 0.5) / count
        return QPointF(
            plot.x() + across * plot.width(), plot.bottom() - self._up.share(y) * plot.height()
        )

    def dot_at(self, point: QPointF) -> Dot | None:
        def distance(dot: Dot) -> float:
            return QLineF(self.at(dot.x, dot.y), point).length()

        nearest = min(reversed(self.chart.dots), key=distance, default=None)
        return nearest if nearest and distance(nearest) <= self._theme.px(12) else None

    def draw(self, painter: QPainter, marked: Collection[Run] = ()) -> None:
        chart, theme, plot = self.chart, self._theme, self.plot
        with saved(painter):
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            for index in range(len(chart.categories)):
                width = plot.width() / len(chart.categories)
                band = QRectF(plot.x() + index * width, plot.y(), width, plot.height())
                if index == chart.advised:
                    fill(painter, band, theme.selected)
                elif chart.series and index % 2:
                    fill(painter, band, theme.raised)
            self._draw_frame(painter)
            self._draw_spreads(painter)
            for x in chart.unplanned:
                _draw_cross(painter, QPointF(self.at(x, 0).x(), plot.bottom() - theme.px(8)), theme)
            for dot in chart.dots:
                at, colour = self.at(dot.x, dot.y), series_colour(theme, dot.series)
                inside = colour if dot.point.balanced else theme.surface
                draw_mark(painter, at, self._radius, dot.series, colour, inside)
                if dot.on_front:
                    _draw_ring(painter, at, 2 * self._radius, theme.text, theme.scale)
            for dot in chart.dots:
                if dot.point.run in marked:
                    radius = self._radius + theme.px(6)
                    _draw_ring(painter, self.at(dot.x, dot.y), radius, theme.text, 2 * theme.scale)

    def _draw_frame(self, painter: QPainter) -> None:
        chart, theme, plot, rect, font = self.chart, self._theme, self.plot, self.rect, self._font
        title = QRectF(rect.x() + theme.px(5), rect.y(), rect.width() - theme.px(8), theme.px(20))
        write(painter, title, chart.title, theme.font(12, strong=True), theme.text, LEFT)
        for tick in self._up.ticks:
            y = self.at(0, tick).y() // 1
            fill(painter, QRectF(plot.x(), y, plot.width(), 1), faded(theme.faint, 0.25))
            place = QRectF(rect.x(), y - 20, plot.x() - rect.x() - theme.px(6), 40)
            write(painter, place, self._up.text(tick), font, theme.muted, RIGHT)
        fill(painter, QRectF(plot.x(), round(plot.bottom()), plot.width(), 1), theme.faint)
        for x, text, room in self._ticks_across():
            place = QRectF(x - room / 2, plot.bottom() + theme.px(3), room, theme.px(16))
            write(painter, place, text, font, theme.muted)
        y = plot.bottom() + theme.px(27)
        write_at(painter, plot.center().x(), y, chart.x_title, font, theme.muted)
        if chart.target and chart.dots:
            y = self.at(0, chart.target).y()
            painter.setPen(pen(theme.warning, theme.scale, dashed=True))
            painter.drawLine(QLineF(plot.left(), y, plot.right(), y))
            place = QRectF(plot.x(), y + 1, plot.width() - 2, theme.px(14))
            write(painter, place, tr("Target"), font, theme.warning, RIGHT)

    def _ticks_across(self) -> Iterator[tuple[float, str, float]]:
        """Where, what, and how wide it may be."""
        if self._across:
            for tick in self._across.ticks:
                x, text = self.at(tick, 0).x(), self._across.text(tick)
                if x + text_width(text, self._font) / 2 < self.rect.right():
                    yield x, text, self._theme.px(80)
            return
        names = self.chart.categories
        room = self.plot.width() / len(names)
        numbers = [text_width(name, self._font) + 5 for name in names if name.isdigit()]
        every = math.ceil(max(numbers, default=1) / max(room, 1))  # numbers may skip; names may not
        for index in range(0, len(names), every):
            yield self.at(index, 0).x(), names[index], room * every - 2

    def _draw_spreads(self, painter: QPainter) -> None:
        chart, theme = self.chart, self._theme
        half = 0.46 * self._lane_px
        if chart.joined:
            painter.setPen(pen(faded(theme.accent, 0.5), 1.4 * theme.scale))
            for one, other in pairwise(chart.spreads):
                if other.x - one.x < 1.5:
                    painter.drawLine(self.at(one.x, one.mean), self.at(other.x, other.mean))
        for spread in chart.spreads:
            colour, arm = series_colour(theme, spread.series), QPointF(half, 0)
            high, low = self.at(spread.x, spread.high), self.at(spread.x, spread.low)
            fill(painter, QRectF(high - arm, low + arm), faded(colour, 0.18), 2)
            mean = self.at(spread.x, spread.mean)
            painter.setPen(pen(colour, 2 * theme.scale))
            painter.drawLine(mean - arm, mean + arm)


def lay_out(charts: list[Chart], rect: QRectF, theme: Theme) -> list[ChartPainter]:
    """In as many rows as leave each chart nearest to a pleasing shape."""

    def oddness(rows: int) -> float:
        width = rect.width() / math.ceil(len(charts) / rows)
        return abs(math.log(max(width, 1) / max(rect.height() / rows, 1) / 1.5))

    rows = min(range(1, min(len(charts), 2) + 1), key=oddness)
    columns = math.ceil(len(charts) / rows)
    width, height = rect.width() / columns, rect.height() / rows
    corners = (QPointF(n % columns * width, n // columns * height) for n in range(len(charts)))
    cell = QRectF(rect.x(), rect.y(), width - theme.px(4), height)
    return [
        ChartPainter(chart, cell.translated(corner), theme)
        for chart, corner in zip(charts, corners, strict=True)
    ]
