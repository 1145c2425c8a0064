"""A bar for each machine, divided into what it does."""

from functools import cached_property

from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QColor, QPainter

from rctdesk.replay import Activity, Machine
from rctdesk.ui.charts.timeline import Legend, Timeline
from rctdesk.ui.look.drawing import LEFT, faded, fill, ink_on, mix, outline, pen, text_width, write
from rctsolver.i18n import tr

_CRANE_ROW = 1.7
"""A crane's row is this many times a truck's."""
_LOADED, _EMPTY = 0.4, 0.74
"""How far travel is washed out from the machine's own colour."""


class Gantt(Timeline):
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

    def draw_frame(self, painter: QPainter) -> None:
        theme = self.theme
        for machine, band in self._rows().items():
            if machine == self.selected:
                fill(
                    painter, QRectF(2, band.y(), band.right() - 2, band.height()), theme.selected, 4
                )
            if band.height() >= 0.85 * self.font.pixelSize():
                colour = theme.text if machine.kind == "crane" else theme.muted
                self.write_at_side(painter, band.center().y(), machine.name, colour)

    def draw_data(self, painter: QPainter) -> None:
        theme = self.theme
        for machine, band in self._rows().items():
            is_crane = machine.kind == "crane"
            colour = theme.crane(machine.number) if is_crane else QColor(theme.truck)
            loaded, empty = (mix(colour, theme.surface, share) for share in (_LOADED, _EMPTY))
            height = min(0.7 * band.height(), theme.px(34 if is_crane else 20))
            top, ringed = band.center().y() - height / 2, []
            for activity in self.in_view(machine):
                left, right = self.x(activity.start_s), self.x(activity.end_s)
                bar = QRectF(left, top, right - left, height)
                if activity.kind in ("pick", "drop"):
                    self._draw_lift(painter, bar, activity, colour)
                elif activity.kind == "out" or (activity.is_delay and is_crane):
                    self._draw_delay(painter, bar, activity)
                elif activity.is_delay:
                    thin = bar.adjusted(0, 0.36 * height, 0, -0.36 * height)
                    fill(painter, thin, faded(theme.warning, 0.55))
                elif activity.kind != "parked":
                    fill(painter, bar, loaded if activity.loaded else empty)
                if self.is_selected(activity):
                    ringed.append(bar)
            if all(activity.kind == "parked" for activity in self.replay.activities(machine)):
                write(
                    painter, band.adjusted(6, 0, 0, 0), tr("not used"), self.font, theme.faint, LEFT
                )
            if ringed:
                ring = ringed[0].united(ringed[-1]).adjusted(-1, -2, 1, 2)
                outline(painter, ring, pen(theme.text, 2), 3)

    def activity_at(self, point: QPointF) -> Activity | None:
        for machine, band in self._rows().items():
            if band.contains(point):
                return self.replay.activity_at(machine, self.time_at(point.x()))
        return None

    def _draw_lift(self, painter: QPainter, bar: QRectF, lift: Activity, colour: QColor) -> None:
        fill(painter, bar, colour)
        if lift.lift and bar.width() > self._id_width and bar.height() >= self.font.pixelSize():
            write(painter, bar, lift.lift.container, self.font, ink_on(colour))

    @cached_property
    def _id_width(self) -> float:
        """Of the longest, so that lifts are named all or none."""
        return text_width(max(self.replay.problem.index_of, key=len, default=""), self.font) + 2

    def _draw_delay(self, painter: QPainter, bar: QRectF, activity: Activity) -> None:
        theme = self.theme
        if activity.kind != "out":
            # Thinner than work, so that it does not depend on colour alone.
            inset = 0.28 * bar.height()
            fill(painter, bar.adjusted(0, inset, 0, -inset), theme.danger)
            return
        fill(painter, bar, faded(theme.danger, 0.2))
        outline(painter, bar, pen(theme.danger, 1, dashed=True))
        write(painter, bar.intersected(self.plot), tr("out of service"), self.font, theme.danger)

    def _rows(self) -> dict[Machine, QRectF]:
        plot = self.plot
        weights = {m: _CRANE_ROW if m.kind == "crane" else 1.0 for m in self.replay.machines}
        unit, y, rows = plot.height() / sum(weights.values()), plot.y(), {}
        for machine, weight in weights.items():
            rows[machine] = QRectF(plot.x(), y, plot.width(), weight * unit)
            y += weight * unit
        return rows
