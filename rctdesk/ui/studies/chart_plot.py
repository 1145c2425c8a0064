"""One of a study's charts, drawn in a plot."""

import math
from collections import defaultdict
from collections.abc import Collection
from itertools import pairwise

from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QFontMetricsF

from rctdesk.axes import Scale, Tick, number_ticks, time_ticks
from rctdesk.studies.charts import GAP, Chart, Dot
from rctdesk.studies.measures import MEASURES
from rctdesk.studies.study import Run
from rctdesk.ui.charts.plot import Plot
from rctdesk.ui.look.drawing import LEFT, RIGHT, faded, pen, text_width
from rctdesk.ui.look.theme import SMALL, Theme
from rctdesk.ui.studies.chart_marks import cross_mark, front_mark, run_mark, series_colour
from rctsolver.i18n import tr

_LEAST_SPAN = 0.02
"""An axis covers at least this share of its values, or tiny differences would look large."""
_MARGIN = 0.09
"""The room at each end of an axis, as a share of the values' range."""
_CLICK_REACH_PX = 12


class StudyPlot:
    """Draws `chart` in `plot`, to fill it, and then knows where each run is."""

    def __init__(self, plot: Plot, chart: Chart, theme: Theme) -> None:
        self.plot, self.chart, self._theme, self._font = plot, chart, theme, theme.font(SMALL)
        self._add_axes()
        self._shade_categories()
        self._add_target()
        self._add_spreads()
        self._add_runs()
        ring = pen(theme.text, 2 * theme.scale)
        self._rings = plot.marks([], "o", 2 * (self._radius() + theme.px(6)), ring)

    def ring(self, runs: Collection[Run]) -> None:
        points = [(dot.x, dot.y) for dot in self.chart.dots if dot.point.run in runs]
        self.plot.move_marks(self._rings, points)

    def position(self, dot: Dot) -> QPointF:
        """In the plot's parent."""
        return self.plot.pixel(dot.x, dot.y) + self.plot.pos().toPointF()

    def dot_at(self, point: QPointF) -> Dot | None:
        def distance(dot: Dot) -> float:
            return QLineF(self.position(dot), point).length()

        nearest = min(reversed(self.chart.dots), key=distance, default=None)
        return nearest if nearest and distance(nearest) <= self._theme.px(_CLICK_REACH_PX) else None

    def _add_axes(self) -> None:
        plot, chart, theme, font = self.plot, self.chart, self._theme, self._font
        top = theme.px(24)
        bottom = max(plot.height() - theme.px(36 if chart.x_title else 22), top + 1)
        heights = [dot.y for dot in chart.dots]
        heights += [chart.target] if chart.target and heights else []
        up = Scale(*_range(chart.y_measure, heights), bottom, top)
        side_ticks = _ticks(chart.y_measure, up, theme.px(30)) if chart.dots else []
        widths = [text_width(tick.text, font) for tick in side_ticks]
        left = max(widths, default=theme.px(28)) + theme.px(12)
        right = max(plot.width() - theme.px(8), left + 1)
        if chart.x_measure:
            across = Scale(*_range(chart.x_measure, [dot.x for dot in chart.dots]), left, right)
            bottom_ticks = _ticks(chart.x_measure, across, theme.px(56)) if chart.dots else []
        else:
            across = Scale(-0.5, len(chart.categories) - 0.5, left, right)
            bottom_ticks = self._category_ticks((right - left) / len(chart.categories))
        plot.begin(theme, across, up)
        plot.side_axis(side_ticks, grid=True)
        plot.bottom_axis(bottom_ticks)
        title = QRectF(theme.px(5), 0, plot.width() - theme.px(8), theme.px(20))
        plot.write(title, chart.title, theme.font(12, strong=True), theme.text, LEFT)
        x_title = QRectF(left, bottom + theme.px(19), right - left, theme.px(16))
        plot.write(x_title, chart.x_title, font, theme.muted)

    def _category_ticks(self, room_px: float) -> list[Tick]:
        """Where room is short, numbers are skipped and names are cut short."""
        names, metrics = self.chart.categories, QFontMetricsF(self._font)
        numbers_px = [text_width(name, self._font) + 5 for name in names if name.isdigit()]
        every = math.ceil(max(numbers_px, default=1) / max(room_px, 1))
        return [
            Tick(n, metrics.elidedText(names[n], Qt.TextElideMode.ElideRight, room_px * every - 1))
            for n in range(0, len(names), every)
        ]

    def _shade_categories(self) -> None:
        plot, chart = self.plot, self.chart
        for index in range(len(chart.categories)):
            band = index - 0.5, index + 0.5, plot.up.low, plot.up.high
            if index == chart.advised:
                plot.shade(band, self._theme.selected)
            elif chart.series and index % 2:
                plot.shade(band, self._theme.raised)

    def _add_target(self) -> None:
        plot, target, theme = self.plot, self.chart.target, self._theme
        if target and self.chart.dots:
            line = (plot.across.low, target), (plot.across.high, target)
            plot.lines([line], theme.warning, dashed=True)
            y = plot.up.px(target) + 1
            place = QRectF(plot.area.x(), y, plot.area.width() - 2, theme.px(14))
            plot.write(place, tr("Target"), self._font, theme.warning, RIGHT)

    def _add_spreads(self) -> None:
        plot, chart, theme = self.plot, self.chart, self._theme
        half = 0.46 * chart.lane
        if chart.joined:
            means = [(spread.x, spread.mean) for spread in chart.spreads]
            # The line breaks at a setting that has no plan.
            neighbours = [(one, other) for one, other in pairwise(means) if other[0] - one[0] < 1.5]
            plot.lines(neighbours, faded(theme.accent, 0.5), 1.4)
        for series in sorted({spread.series for spread in chart.spreads}):
            own = [spread for spread in chart.spreads if spread.series == series]
            colour = series_colour(theme, series)
            plot.bars([(s.x - half, s.x + half, s.low, s.high) for s in own], faded(colour, 0.18))
            plot.lines([[(s.x - half, s.mean), (s.x + half, s.mean)] for s in own], colour, 2)

    def _add_runs(self) -> None:
        plot, chart, theme, radius = self.plot, self.chart, self._theme, self._radius()
        alike = defaultdict(list)
        for dot in chart.dots:
            alike[dot.series, dot.point.balanced].append((dot.x, dot.y))
        for (series, balanced), points in alike.items():
            plot.marks(points, *run_mark(theme, radius, series, balanced=balanced))
        if front := [(dot.x, dot.y) for dot in chart.dots if dot.on_front]:
            plot.marks(front, *front_mark(theme, radius))
        if chart.unplanned:
            near_axis = plot.up.value_at(plot.area.bottom() - theme.px(8))
            plot.marks([(x, near_axis) for x in chart.unplanned], *cross_mark(theme))

    def _radius(self) -> float:
        """Of a run's mark: smaller where the settings are crowded."""
        if self.chart.x_measure:
            return 4 * self._theme.scale
        lane_px = self.chart.lane * self.plot.area.width() / len(self.chart.categories)
        return min(4.0, max(2.2, lane_px / self._theme.px(8))) * self._theme.scale


def _range(measure: str, values: list[float]) -> tuple[float, float]:
    low, high = min(values, default=0.0), max(values, default=1.0)
    if measure == GAP:
        span = max(high - low, 1.0)
    else:
        span = max(high - low, _LEAST_SPAN * abs(high) or 1.0)
        low = (low + high - span) / 2
    return low - _MARGIN * span, low + (1 + _MARGIN) * span


def _ticks(measure: str, scale: Scale, apart_px: float) -> list[Tick]:
    if measure in ("makespan_s", "late_s"):
        return time_ticks(scale, apart_px)
    if measure == "balance":
        return [tick for tick in number_ticks(scale, apart_px, " %", 100) if tick.value < 1.0001]
    return number_ticks(scale, apart_px, " %" if measure == GAP else MEASURES[measure].unit)
