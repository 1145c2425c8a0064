"""One plot each of a search's history, with its stages shaded behind."""

import math
from collections.abc import Callable, Sequence
from functools import partial
from itertools import groupby

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import Qt
from PySide6.QtGui import QPen

from rctdesk.replay.site import zones
from rctdesk.ui.charts.plot import Plot
from rctdesk.ui.look.drawing import faded, round_step, text_width
from rctdesk.ui.look.theme import SMALL
from rctsolver.i18n import tr
from rctsolver.model import Progress, Terminal
from rctsolver.model.plan import Stage
from rctsolver.model.terminal import MAX_CRANES

Reader = Callable[[Progress], float | None]


class SearchPlot(Plot):
    def __init__(self, title: str, *, time_axis: bool = False, stage: Stage | None = None) -> None:
        """Given a `stage`, it spreads that stage alone over its width."""
        super().__init__(title)
        self.item.showAxis("bottom", time_axis)
        self.item.disableAutoRange()
        self._stage = stage
        self.widget.hide()  # until its turn comes: eight first paints at once would be a pause
        self._bands = {
            name: pg.LinearRegionItem(movable=False, pen=pg.mkPen(None))
            for name in ("refine", "exact")
        }
        for band in self._bands.values():
            band.setZValue(-10)
            self.item.addItem(band)
        self._curves: dict[str, pg.PlotCurveItem] = {}
        self._span_s = 0.0, 0.0
        self._range: tuple[float, float] | None = None

    def show_history(self, history: Sequence[Progress], span_s: float, terminal: Terminal) -> None:
        start_s = 0.0
        if self._stage:
            history = [sample for sample in history if sample.stage == self._stage]
            if history:
                start_s, span_s = history[0].seconds, history[-1].seconds + 0.001
        if (start_s, span_s) != self._span_s:
            self._span_s = start_s, span_s
            self.item.setXRange(start_s, span_s, padding=0.015)
            step = round_step(span_s * 100 / 6) / 100
            ticks = [
                (t, tr("{seconds:g} s").format(seconds=t))
                for t in np.arange(0, span_s * 1.01, step)
            ]
            self.item.getAxis("bottom").setTicks([ticks])
        for stage, band in self._bands.items():
            seconds = [sample.seconds for sample in history if sample.stage == stage]
            band.setVisible(bool(seconds))
            if seconds:
                band.setBrush(faded(self.stage_colour(stage), 0.09))
                band.setRegion((seconds[0], seconds[-1]))
        self.draw(history, terminal)
        self.widget.show()

    def draw(self, history: Sequence[Progress], terminal: Terminal) -> None:
        raise NotImplementedError

    def stage_colour(self, stage: str) -> str:
        return {"refine": self.theme.accent, "exact": self.theme.crossing}.get(
            stage, self.theme.muted
        )

    def trace(
        self,
        name: str,
        history: Sequence[Progress],
        read: Reader,
        pen: QPen,
        *,
        by_stage: bool = False,
    ) -> np.ndarray:
        """Draw a curve, broken where a stage has no such value. Returns the values it has."""
        if name not in self._curves:
            self._curves[name] = pg.PlotCurveItem(antialias=True)
            self._curves[name].setSegmentedLineMode("on")  # Qt is slow to stroke a jagged path
            self.item.addItem(self._curves[name])
        values = np.array([read(sample) for sample in history], dtype=float)
        seconds = np.array([sample.seconds for sample in history], dtype=float)
        known = np.isfinite(values)
        joined = known & np.roll(known, -1)
        if by_stage:
            stages = np.array([sample.stage for sample in history])
            joined &= stages == np.roll(stages, -1)
        # A level stretch needs only its ends.
        level = joined & (values == np.roll(values, -1))
        level[-1:] = False
        kept = ~(level & np.roll(level, 1))
        self._curves[name].setData(seconds[kept], values[kept], pen=pen, connect=joined[kept])
        return values[known]

    def show_range(
        self, low: float, high: float, text: Callable[[float], str], ticks: Sequence[float] = ()
    ) -> None:
        """Label `ticks`, or else the ends. Only a change redraws the axis."""
        if (low, high) == self._range:
            return
        self._range = low, high
        spread = high - low or abs(high) * 0.02 or 1.0
        self.item.setYRange(low - 0.16 * spread, high + 0.16 * spread, padding=0)
        labels = {text(value): value for value in ticks or (low, high)}
        self.item.getAxis("left").setTicks([[(value, name) for name, value in labels.items()]])

    def show_nothing(self) -> None:
        self.show_range(0, 1, lambda value: "")
        self.show_value("–")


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

    def draw(self, history: Sequence[Progress], terminal: Terminal) -> None:
        values = self.trace(
            "value",
            history,
            self._read,
            self.line(getattr(self.theme, self._colour)),
            by_stage=self._by_stage,
        )
        ends = [values.min(), values.max()] if len(values) else []
        if self._target:
            target, dashes = self._target(terminal), self.line(self.theme.faint, 1)
            dashes.setStyle(Qt.PenStyle.DashLine)
            self.trace("target", history, lambda sample: target, dashes)
            ends += [target] if ends else []
        if not ends:
            self.show_nothing()
            return
        self.show_range(min(ends), max(ends), self._text)
        self.show_value(self._text(values[-1]))


def log_temperature(sample: Progress) -> float | None:
    return math.log10(sample.temperature) if sample.temperature else None


class ScorePlot(SearchPlot):
    def __init__(self) -> None:
        super().__init__(tr("Score: best, and current in grey"), time_axis=True)
        self.method: str | None = None
        self._names = [pg.TextItem(anchor=(0, 0)) for _ in range(3)]
        for name in self._names:
            self.item.addItem(name)

    def draw(self, history: Sequence[Progress], terminal: Terminal) -> None:
        theme = self.theme
        current = self.trace(
            "current", history, lambda s: s.current_score, self.line(theme.faint, 1)
        )
        bound = self.trace("bound", history, lambda s: s.lower_bound, self.line(theme.crossing))
        best = self.trace("best", history, lambda s: s.best.score, self.line(theme.accent, 2.2))
        for name in self._names:
            name.setVisible(False)
        if not len(best):
            self.show_nothing()
            return
        # A hot search strays far above the best, and would flatten the curve that matters.
        high = max(best.max(), min(current.max(initial=0), 1.1 * best.max()))
        low = min(best.min(), bound[-1]) if len(bound) else best.min()
        step = round_step(max(high - low, 1) / 5)
        ticks = np.arange(math.ceil(low / step) * step, high + 0.1 * (high - low) + 1e-9, step)
        self.show_range(low, high, "{:,.0f}".format, ticks.tolist())
        text = tr("{score:,.1f} (bound {bound:,.1f})") if len(bound) else "{score:,.1f}"
        self.show_value(text.format(score=best[-1], bound=bound[-1] if len(bound) else 0))
        self._name_stages(history)

    def _name_stages(self, history: Sequence[Progress]) -> None:
        """Each at its start, or just after the name before if that stage was too short for it."""
        font, free_s = self.theme.font(SMALL, strong=True), 0.0
        (start_s, end_s), (_, top) = self.item.viewRange()
        seconds_per_px = (end_s - start_s) / max(self.width() - self.theme.px(50), 1)
        searched = (s for s in history if s.stage not in ("rule", "kept"))
        stages = groupby(searched, key=lambda s: s.stage)
        for name, (stage, samples) in zip(self._names, stages, strict=False):
            text, at_s = stage_name(stage, self.method), max(free_s, next(samples).seconds)
            name.setFont(font)
            name.setText(text, self.stage_colour(stage))
            name.setPos(at_s, top)
            name.setVisible(True)
            free_s = at_s + (text_width(text, font) + 8) * seconds_per_px


class AreasPlot(SearchPlot):
    """The inner borders of each crane's area; between two that overlap lies a crossing area."""

    def __init__(self) -> None:
        super().__init__(tr("Area borders, in TLHHA"), stage="tlhha")

    def draw(self, history: Sequence[Progress], terminal: Terminal) -> None:
        count, latest = (
            terminal.cranes.count,
            next((s.areas for s in history[::-1] if s.areas), None),
        )
        for crane in range(MAX_CRANES):
            for end in 0, 1:
                inner = crane < count and (crane, end) not in ((0, 0), (count - 1, 1))
                if inner or f"{crane} {end}" in self._curves:
                    read = partial(_border, crane, end)
                    pen = self.line(self.theme.crane(crane + 1))
                    self.trace(f"{crane} {end}", history if inner else (), read, pen)
        if latest is None:
            self.show_nothing()
            return
        self.show_range(1, terminal.layout.last_slot, "{:.0f}".format)
        shared = [f"{zone.first}–{zone.last}" for zone in zones(latest) if len(zone.cranes) > 1]
        self.show_value(", ".join(shared[:2]) + "…" * (len(shared) > 2))


def _border(crane: int, end: int, sample: Progress) -> float | None:
    return sample.areas[crane][end] if sample.areas and crane < len(sample.areas) else None


def stage_name(stage: str, method: str | None) -> str:
    if stage == "tlhha":
        return method.upper() if method in ("cega", "ga") else "TLHHA"
    if stage == "kept":
        return tr("Old order")
    return {"rule": tr("Rule"), "refine": tr("Refine"), "exact": tr("Exact")}[stage]
