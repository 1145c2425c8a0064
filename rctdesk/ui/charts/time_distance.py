"""Each gantry's place along the track over time."""

from collections import defaultdict
from itertools import pairwise

from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QPainter

from rctdesk.replay import Activity, Machine
from rctdesk.replay.site import Zone, zones
from rctdesk.ui.charts.timeline import Legend, Timeline
from rctdesk.ui.look.drawing import disc, faded, fill, mix, pen, round_step
from rctsolver.i18n import tr
from rctsolver.motion.paths import slot_at, stretch

_REACH_PX = 9


class TimeDistance(Timeline):
    left_margin = 38

    def y(self, slot: float) -> float:
        last = self.replay.terminal.layout.last_slot
        return self.plot.bottom() - self.plot.height() * (slot - 0.5) / last

    def title(self) -> str:
        return tr("Position along the train, in railcars")

    def legend(self) -> Legend:
        theme = self.theme
        stopped = any(outage.machine == "crane" for outage in self.replay.plan.outages)
        return [
            *((crane.name, theme.crane(crane.number)) for crane in self._cranes()),
            (tr("Held up or out") if stopped else tr("Waits or gives way"), theme.danger),
            *([(tr("Crossing area"), faded(theme.crossing, 0.3))] if self._crossings() else []),
            *([(tr("By truck"), theme.truck)] if self._truck_carries() else []),
        ]

    def draw_frame(self, painter: QPainter) -> None:
        theme, plot, last = self.theme, self.plot, self.replay.terminal.layout.last_slot
        for zone in self._crossings():
            top, bottom = self.y(zone.last + 0.5), self.y(zone.first - 0.5)
            band = QRectF(plot.x(), top, plot.width(), bottom - top)
            fill(painter, band, faded(theme.crossing, 0.13))
        step = int(round_step(theme.px(24) * last / plot.height()))
        for slot in sorted({1, *range(step, last + 1, step)}):
            y = round(self.y(slot))
            fill(painter, QRectF(plot.x(), y, plot.width(), 1), faded(theme.faint, 0.2))
            self.write_at_side(painter, y, str(slot), theme.muted)

    def draw_data(self, painter: QPainter) -> None:
        theme = self.theme
        for start, end, selected in self._truck_carries():
            painter.setPen(
                pen(theme.accent if selected else theme.truck, 1 + selected, dashed=True)
            )
            painter.drawLine(start, end)
        for crane in self._cranes():
            strokes: dict[str, list[QLineF]] = defaultdict(list)
            for activity in self.in_view(crane):
                lines = self._lines(activity)
                strokes["lift" if activity.kind in ("pick", "drop") else "path"] += lines
                if self.is_selected(activity):
                    strokes["selected"] += lines
                if activity.is_delay:
                    strokes["delay"] += lines
            colour = theme.crane(crane.number)
            weight = 1.5 if crane == self.selected else 1
            for name, stroke_colour, width in (
                ("selected", faded(theme.accent, 0.45), 11),
                ("delay", mix(theme.danger, theme.surface, 0.3), 6),
                ("path", colour, 1.5 * weight),
                ("lift", colour, 3 * weight),
            ):
                stroke = pen(stroke_colour, width * theme.scale)
                stroke.setCapStyle(Qt.PenCapStyle.RoundCap)
                painter.setPen(stroke)
                painter.drawLines(strokes[name])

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
        return self.replay.activity_at(nearest, time_s) if distance(nearest) < _REACH_PX else None

    def _crossings(self) -> list[Zone]:
        return [zone for zone in zones(self.replay.areas or ()) if len(zone.cranes) > 1]

    def _cranes(self) -> list[Machine]:
        return [machine for machine in self.replay.machines if machine.kind == "crane"]

    def _lines(self, activity: Activity) -> list[QLineF]:
        path = self.replay.plan.crane_paths[activity.machine.number - 1]
        corners = stretch(path, activity.start_s, activity.end_s)
        points = [QPointF(self.x(time_s), self.y(slot)) for time_s, slot in corners]
        return [QLineF(a, b) for a, b in pairwise(points)]

    def _truck_carries(self) -> list[tuple[QPointF, QPointF, bool]]:
        """From each drop on a truck to the pick from it, and whether that move is selected."""
        plan, carries = self.replay.plan, []
        for container in plan.problem.containers:
            lifts = self.replay.lifts_of(container.id)
            if len(lifts) > 2:
                drop, pick = lifts[1:3]
                start = QPointF(self.x(plan.end_s(drop)), self.y(plan.spot(drop).slot))
                end = QPointF(self.x(pick.start_s), self.y(plan.spot(pick).slot))
                selected = self.selected in (container.id, Machine("truck", drop.truck or 0))
                carries.append((start, end, selected))
        return carries
