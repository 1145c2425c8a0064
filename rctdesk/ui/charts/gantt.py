"""A bar for each machine, divided into what it does."""

from collections.abc import Iterable
from itertools import groupby
from typing import TYPE_CHECKING

from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QColor

from rctdesk.axes import Scale
from rctdesk.replay import Activity, Machine
from rctdesk.ui.charts.heading import Legend
from rctdesk.ui.charts.timeline import Timeline
from rctdesk.ui.look.drawing import LEFT, RIGHT, faded, ink_on, mix, text_width
from rctsolver.i18n import tr

if TYPE_CHECKING:
    from rctdesk.ui.charts.plot import Bar, Plot

_CRANE_ROW = 1.7
"""A crane's row is this many times as high as a truck's."""
_LOADED, _EMPTY = 0.4, 0.74
"""How much of the background is mixed into the machine's colour, for each kind of travel."""


class Gantt(Timeline):
    @property
    def up(self) -> Scale:
        """Rows have no values, so heights are given in pixels."""
        top, bottom = self.area.top(), self.area.bottom()
        return Scale(top, bottom, top, bottom)

    def title(self) -> str:
        return tr("Work of each machine")

    def legend(self) -> Legend:
        theme = self.theme
        return [
            (tr("Pick or drop"), theme.truck),
            (tr("Loaded travel"), mix(theme.truck, theme.surface, _LOADED)),
            (tr("Empty travel"), mix(theme.truck, theme.surface, _EMPTY)),
            (tr("Crane held up"), theme.danger),
            (tr("Truck waits"), faded(theme.warning, 0.55)),
        ]

    def add_data(self, plot: "Plot") -> None:
        theme = self.theme
        for machine, band in self._rows().items():
            if machine == self.selected:
                plot.patch(QRectF(2, band.y(), band.right() - 2, band.height()), theme.selected)
            if band.height() >= 0.85 * self.font.pixelSize():
                side = QRectF(0, band.y(), band.left() - theme.px(7), band.height())
                colour = theme.text if machine.kind == "crane" else theme.muted
                plot.write(side, machine.name, self.font, colour, RIGHT)
            if all(activity.kind == "parked" for activity in self.replay.activities(machine)):
                plot.write(band.adjusted(6, 0, 0, 0), tr("not used"), self.font, theme.faint, LEFT)
            self._add_row(plot, machine, band)

    def activity_at(self, point: QPointF) -> Activity | None:
        for machine, band in self._rows().items():
            if band.contains(point):
                return self.replay.activity_at(machine, self.time_at(point.x()))
        return None

    def _add_row(self, plot: "Plot", machine: Machine, band: QRectF) -> None:
        theme, is_crane = self.theme, machine.kind == "crane"
        colour = theme.crane(machine.number) if is_crane else QColor(theme.truck)
        middle, height = (
            band.center().y(),
            min(0.7 * band.height(), theme.px(34 if is_crane else 20)),
        )

        def bars(activities: Iterable[Activity], thickness: float = 1) -> list["Bar"]:
            half = thickness * height / 2
            return [(each.start_s, each.end_s, middle - half, middle + half) for each in activities]

        shown = list(self.in_view(machine))
        lifts = [each for each in shown if each.kind in ("pick", "drop")]
        travel = [each for each in shown if each.kind in ("travel", "go_home")]
        waits = [each for each in shown if each.kind in ("wait", "give_way")]
        plot.bars(bars(t for t in travel if t.loaded), mix(colour, theme.surface, _LOADED))
        plot.bars(bars(t for t in travel if not t.loaded), mix(colour, theme.surface, _EMPTY))
        plot.bars(bars(lifts), colour)
        # Waits are thinner than work, so that they do not differ by colour alone.
        if is_crane:
            plot.bars(bars(waits, 0.44), theme.danger)
        else:
            plot.bars(bars(waits, 0.28), faded(theme.warning, 0.55))
        for bar in bars(each for each in shown if each.kind == "out"):
            plot.bars([bar], faded(theme.danger, 0.2))
            plot.outline(bar, theme.danger, dashed=True)
            plot.write(self._visible_part(bar), tr("out of service"), self.font, theme.danger)
        if height >= self.font.pixelSize():
            self._name_lifts(plot, zip(lifts, bars(lifts), strict=True), ink_on(colour))
        self._outline_selected_moves(plot, shown, middle, height)

    def _name_lifts(self, plot: "Plot", lifts: Iterable[tuple[Activity, "Bar"]], ink: str) -> None:
        # Going by the longest id, lifts that are equally long are all named or none is.
        longest = max(self.replay.problem.index_of, key=len, default="")
        least_px = text_width(longest, self.font) + 2
        for activity, bar in lifts:
            if activity.lift and (rect := self._visible_part(bar)).width() > least_px:
                plot.write(rect, activity.lift.container, self.font, ink)

    def _outline_selected_moves(
        self, plot: "Plot", shown: list[Activity], middle: float, height: float
    ) -> None:
        """One outline a move: the machine may do other work between two moves of a container."""
        margin_s, half = self.across.span_of(1), height / 2 + 2
        selected = [each for each in shown if self.is_selected(each)]
        for _, group in groupby(selected, key=lambda each: each.lift and each.lift.move_key):
            move = list(group)
            start_s, end_s = move[0].start_s - margin_s, move[-1].end_s + margin_s
            plot.outline((start_s, end_s, middle - half, middle + half), self.theme.text, 2)

    def _visible_part(self, bar: "Bar") -> QRectF:
        start_s, end_s, top, bottom = bar
        rect = QRectF(QPointF(self.x(start_s), top), QPointF(self.x(end_s), bottom))
        return rect.intersected(self.area)

    def _rows(self) -> dict[Machine, QRectF]:
        area = self.area
        weights = {m: _CRANE_ROW if m.kind == "crane" else 1.0 for m in self.replay.machines}
        unit, y, rows = area.height() / sum(weights.values()), area.y(), {}
        for machine, weight in weights.items():
            rows[machine] = QRectF(area.x(), y, area.width(), weight * unit)
            y += weight * unit
        return rows
