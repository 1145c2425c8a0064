"""Each gantry's place along the track over time."""

from functools import cached_property
from typing import TYPE_CHECKING

from PySide6.QtCore import QPointF
from PySide6.QtGui import QPainter

from rctdesk.axes import Scale, Tick, round_counts
from rctdesk.replay import Activity, Machine
from rctdesk.replay.site import Zone, zones
from rctdesk.replay.truck_carries import truck_carries
from rctdesk.ui.charts.heading import Legend
from rctdesk.ui.charts.timeline import Timeline
from rctdesk.ui.look.drawing import disc, faded, mix
from rctsolver.i18n import tr
from rctsolver.motion.paths import slot_at, stretch

if TYPE_CHECKING:
    from rctdesk.ui.charts.plot import Plot

_CLICK_REACH_PX = 9


class TimeDistance(Timeline):
    left_margin = 38

    @cached_property
    def up(self) -> Scale:
        last = self.replay.terminal.layout.last_slot
        return Scale(0.5, last + 0.5, self.area.bottom(), self.area.top())

    def y(self, slot: float) -> float:
        return self.up.px(slot)

    def title(self) -> str:
        return tr("Position along the train, in railcars")

    def legend(self) -> Legend:
        theme, plan = self.theme, self.replay.plan
        stopped = any(outage.machine == "crane" for outage in plan.outages)
        return [
            *((crane.name, theme.crane(crane.number)) for crane in self._cranes()),
            (tr("Held up or out") if stopped else tr("Waits or gives way"), theme.danger),
            *([(tr("Crossing area"), faded(theme.crossing, 0.3))] if self._crossings() else []),
            *([(tr("By truck"), theme.truck)] if self.replay.truck_rides else []),
        ]

    def railcar_ticks(self) -> list[Tick]:
        """The railcars of the first track."""
        site, railcars = self.replay.problem.site, self.replay.terminal.layout.railcars
        numbers = round_counts(railcars, self.up.span_of(self.theme.px(24)))
        return [Tick(site.railcar_slot(1, number), str(number)) for number in numbers]

    def add_data(self, plot: "Plot") -> None:
        plot.side_axis(self.railcar_ticks(), grid=True)
        for zone in self._crossings():
            band = self.start_s, self.end_s, zone.first - 0.5, zone.last + 0.5
            plot.shade(band, faded(self.theme.crossing, 0.13))
        self._add_truck_carries(plot)
        for crane in self._cranes():
            self._add_crane(plot, crane)

    def draw_playhead(self, painter: QPainter, time_s: float) -> None:
        super().draw_playhead(painter, time_s)
        for number, path in enumerate(self.replay.plan.crane_paths, 1):
            x, y = self.x(time_s), self.y(slot_at(path, time_s))
            disc(painter, x, y, self.theme.px(6), self.theme.surface)
            disc(painter, x, y, self.theme.px(4), self.theme.crane(number))

    def activity_at(self, point: QPointF) -> Activity | None:
        time_s = self.time_at(point.x())

        def distance(crane: Machine) -> float:
            path = self.replay.plan.crane_paths[crane.number - 1]
            return abs(self.y(slot_at(path, time_s)) - point.y())

        nearest = min(self._cranes(), key=distance)
        within_reach = distance(nearest) < _CLICK_REACH_PX
        return self.replay.activity_at(nearest, time_s) if within_reach else None

    def _add_truck_carries(self, plot: "Plot") -> None:
        selected, others = [], []
        for drop, start, end in truck_carries(self.replay):
            if self.selected in (drop.container, Machine("truck", drop.truck or 0)):
                selected.append((start, end))
            else:
                others.append((start, end))
        plot.lines(others, self.theme.truck, dashed=True)
        plot.lines(selected, self.theme.accent, 2, dashed=True)

    def _add_crane(self, plot: "Plot", crane: Machine) -> None:
        theme, path = self.theme, self.replay.plan.crane_paths[crane.number - 1]
        colour, weight = theme.crane(crane.number), 1.5 if crane == self.selected else 1
        shown = list(self.in_view(crane))
        lifts = [each for each in shown if each.kind in ("pick", "drop")]
        between_lifts = [each for each in shown if each.kind not in ("pick", "drop")]
        for activities, line_colour, width in (
            ([each for each in shown if self.is_selected(each)], faded(theme.accent, 0.45), 11),
            ([each for each in shown if each.is_delay], mix(theme.danger, theme.surface, 0.3), 6),
            (between_lifts, colour, 1.5 * weight),
            (lifts, colour, 3 * weight),
        ):
            lines = (stretch(path, each.start_s, each.end_s) for each in activities)
            plot.lines(lines, line_colour, width)

    def _crossings(self) -> list[Zone]:
        return [zone for zone in zones(self.replay.areas or ()) if len(zone.cranes) > 1]

    def _cranes(self) -> list[Machine]:
        return [machine for machine in self.replay.machines if machine.kind == "crane"]
