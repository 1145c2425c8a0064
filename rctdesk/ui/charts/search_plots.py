"""One plot each of a search's history, with its stages shaded behind."""

import math
from collections.abc import Callable, Sequence
from functools import partial
from itertools import groupby

from PySide6.QtCore import QRectF, QSize
from PySide6.QtGui import QPainter, QPaintEvent, QResizeEvent

from rctdesk.axes import Scale, Tick, number_ticks, time_ticks
from rctdesk.replay.site import zones
from rctdesk.ui.charts.plot import Plot, PlotPoint
from rctdesk.ui.charts.search_words import plain_stage_name
from rctdesk.ui.look.drawing import LEFT, RIGHT, faded, pen, text_width, write
from rctdesk.ui.look.styling import ThemedWidget
from rctdesk.ui.look.theme import SMALL
from rctsolver.i18n import tr
from rctsolver.model import Areas, Progress, Terminal
from rctsolver.model.plan import Stage

Reader = Callable[[Progress], float | None]
Curve = list[list[PlotPoint]]
"""Its unbroken pieces, of (seconds, value) points."""

_TITLE_PX = 17


class SearchPlot(ThemedWidget):
    """A title and the latest value, over a plot."""

    def __init__(self, title: str, *, large: bool = False, stage: Stage | None = None) -> None:
        """Only a `large` plot has a time axis. Given a `stage`, it shows that stage alone."""
        super().__init__()
        self.title, self.value = title, ""
        self.setAccessibleName(title)
        self.plot, self._large, self._stage = Plot(self), large, stage
        self.history: Sequence[Progress] = ()
        self._terminal: Terminal | None = None
        self._span_s = 0.0, 1.0
        self.clear()

    def clear(self) -> None:
        self._terminal = None
        self.plot.hide()

    def show_history(self, history: Sequence[Progress], span_s: float, terminal: Terminal) -> None:
        self.history = [sample for sample in history if self._stage in (None, sample.stage)]
        self._terminal, self._span_s = terminal, (0.0, span_s)
        if self._stage and self.history:
            self._span_s = self.history[0].seconds, self.history[-1].seconds + 0.001
        self._redraw()

    def draw(self, terminal: Terminal) -> str:
        """Call `begin` and add the curves. Returns the value to show beside the title."""
        raise NotImplementedError

    def draw_nothing(self) -> str:
        self.begin(0, 1, lambda value: "")
        return "–"

    def begin(self, low: float, high: float, text: Callable[[float], str] | None = None) -> None:
        """Make room for these values. `text` labels the two of them; else ticks are round."""
        theme, plot, (start_s, end_s) = self.theme, self.plot, self._span_s
        margin_s = 0.015 * (end_s - start_s)
        margin = max(0.16 * (high - low), 0.001 * abs(high)) or 1.0  # a level line needs room too
        left, top = theme.px(46 if self._large else 42), 4
        right = max(plot.width() - 4, left + 1)
        bottom = max(plot.height() - theme.px(22 if self._large else 2), top + 1)
        across = Scale(start_s - margin_s, end_s + margin_s, left, right)
        up = Scale(low - margin, high + margin, bottom, top)
        plot.begin(theme, across, up)
        if text:
            ends = {text(value): value for value in (low, high)}
            ticks = [Tick(value, label) for label, value in ends.items() if label]
        else:
            ticks = number_ticks(up, theme.px(26))
        plot.side_axis(ticks, grid=self._large, size=SMALL if self._large else SMALL - 1)
        if self._large:
            plot.bottom_axis(time_ticks(across, theme.px(56), finest_s=0.01))
        for stage in "refine", "exact":
            if seconds := [sample.seconds for sample in self.history if sample.stage == stage]:
                band = seconds[0], seconds[-1], up.low, up.high
                plot.shade(band, faded(self.stage_colour(stage), 0.09))

    def curve(self, read: Reader, *, by_stage: bool = False) -> Curve:
        """Broken where a sample has no such value and, if asked, between stages."""
        pieces: Curve = [[]]
        stage = None
        for sample in self.history:
            value = read(sample)
            if value is None or (by_stage and sample.stage != stage):
                pieces.append([])
            piece, stage = pieces[-1], sample.stage
            if value is not None:
                if len(piece) > 1 and piece[-2][1] == piece[-1][1] == value:
                    piece.pop()  # a level stretch needs only its ends
                piece.append((sample.seconds, value))
        return pieces

    def stage_colour(self, stage: str) -> str:
        theme = self.theme
        return {"refine": theme.accent, "exact": theme.crossing}.get(stage, theme.muted)

    def minimumSizeHint(self) -> QSize:
        return QSize(self.theme.px(110), self.theme.px(56))

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._redraw()

    def paintEvent(self, event: QPaintEvent) -> None:
        theme, strong = self.theme, self.theme.font(12, strong=True)
        rect = QRectF(4, 0, self.width() - 8, theme.px(_TITLE_PX))
        value_px = text_width(self.value, strong) + 8
        if not self._large:  # at its far end, the value would seem to belong to the next plot
            rect.setWidth(min(rect.width(), text_width(self.title, theme.font(SMALL)) + value_px))
        with QPainter(self) as painter:
            write(painter, rect, self.value, strong, theme.text, RIGHT)
            rect.setWidth(rect.width() - value_px)
            write(painter, rect, self.title, theme.font(SMALL), theme.muted, LEFT)

    def _redraw(self) -> None:
        if self._terminal is None:
            return
        self.plot.setGeometry(self.rect().adjusted(0, self.theme.px(_TITLE_PX), 0, 0))
        self.value = self.draw(self._terminal)
        self.plot.show()
        self.update()


def _values(curve: Curve) -> list[float]:
    return [value for piece in curve for _, value in piece]


class ValuePlot(SearchPlot):
    def __init__(
        self,
        title: str,
        read: Reader,
        text: Callable[[float], str],
        *,
        colour: str = "accent",
        target: Callable[[Terminal], float] | None = None,
        stage: Stage | None = None,
        by_stage: bool = False,
    ) -> None:
        """`by_stage` breaks the curve between stages, for a value that each starts afresh."""
        super().__init__(title, stage=stage)
        self._by_stage = by_stage
        self._read, self._text, self._colour, self._target = read, text, colour, target

    def draw(self, terminal: Terminal) -> str:
        curve = self.curve(self._read, by_stage=self._by_stage)
        if not (values := _values(curve)):
            return self.draw_nothing()
        target = self.curve(lambda _: self._target(terminal) if self._target else None)
        shown = values + _values(target)
        self.begin(min(shown), max(shown), self._text)
        self.plot.lines(target, self.theme.faint, dashed=True)
        self.plot.lines(curve, getattr(self.theme, self._colour), 1.6)
        return self._text(values[-1])


def log_temperature(sample: Progress) -> float | None:
    return math.log10(sample.temperature) if sample.temperature else None


class ScorePlot(SearchPlot):
    def __init__(self) -> None:
        super().__init__(tr("Best score over time; in grey, the plans being tried"), large=True)
        self.method: str | None = None

    def draw(self, terminal: Terminal) -> str:
        current = self.curve(lambda sample: sample.current_score)
        bound = self.curve(lambda sample: sample.lower_bound)
        best = self.curve(lambda sample: sample.best.score)
        scores, bounds = _values(best), _values(bound)
        if not scores:
            return self.draw_nothing()
        # A hot search strays far above the best, and would flatten the curve that matters.
        high = max(*scores, min(max(_values(current), default=0), 1.1 * max(scores)))
        self.begin(min(scores + bounds[-1:]), high)
        self.plot.lines(current, faded(self.theme.faint, 0.6))
        self.plot.lines(bound, self.theme.crossing, 1.6)
        self.plot.lines(best, self.theme.accent, 3)
        self.plot.marks(best[-1][-1:], "o", 9, pen(self.theme.surface), self.theme.accent)
        self._name_stages()
        return tr("bound {bound:,.1f}").format(bound=bounds[-1]) if bounds else ""

    def _name_stages(self) -> None:
        plot, font = self.plot, self.theme.font(SMALL, strong=True)
        searched = (sample for sample in self.history if sample.stage not in ("rule", "kept"))
        firsts = [next(group) for _, group in groupby(searched, key=lambda sample: sample.stage)]
        names = [plain_stage_name(first.stage, self.method) for first in firsts]
        widths = [text_width(name, font) + 8 for name in names]
        wanted = [plot.across.px(first.seconds) for first in firsts]
        lefts = _side_by_side(wanted, widths, plot.area.right())
        for first, name, left, width in zip(firsts, names, lefts, widths, strict=True):
            rect = QRectF(left, plot.area.top(), width, self.theme.px(18))
            plot.write(rect, name, font, self.stage_colour(first.stage))


def _side_by_side(wanted: list[float], widths: list[float], end: float) -> list[float]:
    """The left edges of labels, moved from those wanted until none overlaps or passes `end`."""
    lefts = list(wanted)
    for index in range(1, len(lefts)):
        lefts[index] = max(lefts[index], lefts[index - 1] + widths[index - 1])
    for index in reversed(range(len(lefts))):
        end = lefts[index] = min(lefts[index], end - widths[index])
    return lefts


class AreasPlot(SearchPlot):
    """The best plan's crossing areas as bands, behind the inner borders that the TLHHA tried."""

    def __init__(self) -> None:
        super().__init__(tr("Crossing area"), stage="tlhha")
        self.best_areas: Areas = ()

    def draw(self, terminal: Terminal) -> str:
        self.begin(1, terminal.layout.last_slot, "{:.0f}".format)
        plot, theme = self.plot, self.theme
        crossings = [zone for zone in zones(self.best_areas) if len(zone.cranes) > 1]
        for zone in crossings:
            band = plot.across.low, plot.across.high, zone.first - 0.5, zone.last + 0.5
            plot.shade(band, faded(theme.crossing, 0.25))
        borders = [(crane, end) for crane in range(terminal.cranes.count) for end in (0, 1)]
        for crane, end in borders[1:-1]:  # the outer two are the ends of the track
            plot.lines(self.curve(partial(_border, crane, end)), theme.crane(crane + 1), 1.2)
        spans = [f"{zone.first}–{zone.last}" for zone in crossings]
        return ", ".join(spans[:2]) + "…" * (len(spans) > 2) or "–"


def _border(crane: int, end: int, sample: Progress) -> float | None:
    return sample.areas[crane][end] if sample.areas and crane < len(sample.areas) else None
