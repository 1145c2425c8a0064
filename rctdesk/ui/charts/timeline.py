"""What the charts of a plan with time along the bottom share."""

from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING

from PySide6.QtCore import QPointF, QRectF, QSizeF
from PySide6.QtGui import QPainter

from rctdesk.axes import Scale, time_ticks
from rctdesk.replay import Activity, Machine, Replay
from rctdesk.ui.charts.heading import Legend, draw_heading
from rctdesk.ui.look.drawing import faded, fill, text_width
from rctdesk.ui.look.theme import SMALL, Theme
from rctdesk.ui.playback.markers import Marker, draw_marker
from rctsolver.i18n import tr

if TYPE_CHECKING:
    from rctdesk.ui.charts.plot import Plot


class Timeline:
    """One picture of a replay, for the screen or a file. A subclass adds the data.

    It is cheap to make, and only `draw` needs pyqtgraph and the window's thread.
    """

    left_margin = 58

    def __init__(
        self,
        replay: Replay,
        size: QSizeF,
        theme: Theme,
        *,
        span_s: tuple[float, float] | None = None,
        selected: str | Machine | None = None,
        markers: Sequence[Marker] = (),
    ) -> None:
        self.replay, self.theme, self.selected, self._markers = replay, theme, selected, markers
        self.start_s, self.end_s = span_s or (0.0, replay.duration_s or 1.0)
        self.font, self._rect = theme.font(SMALL), QRectF(QPointF(), size)
        left, top = theme.px(self.left_margin), theme.px(28)
        width, height = size.width() - left - theme.px(14), size.height() - top - theme.px(22)
        self.area = QRectF(left, top, max(width, 10), max(height, 10))
        self.across = Scale(self.start_s, self.end_s, self.area.left(), self.area.right())

    def x(self, time_s: float) -> float:
        return self.across.px(time_s)

    def time_at(self, x: float) -> float:
        return self.across.value_at(x)

    def in_view(self, machine: Machine) -> Iterator[Activity]:
        for activity in self.replay.activities(machine):
            if activity.end_s >= self.start_s and activity.start_s <= self.end_s:
                yield activity

    def is_selected(self, activity: Activity) -> bool:
        """Whether it is part of a move of the selected container."""
        moving_it = activity.loaded or activity.kind in ("pick", "drop")
        return bool(moving_it and activity.lift and activity.lift.container == self.selected)

    def draw(self, painter: QPainter) -> None:
        from rctdesk.ui.charts.plot import plot_painted_on  # here, to keep start-up short

        theme, start_time = self.theme, self.replay.problem.train.start_time
        with plot_painted_on(painter, self._rect) as plot:
            plot.begin(theme, self.across, self.up)
            plot.bottom_axis(time_ticks(self.across, theme.px(70), start_time), grid=True)
            self.add_data(plot)
            self._add_milestones(plot)
        draw_heading(painter, self._rect, self.title(), self.legend(), theme)
        for marker in self._markers:
            if self.start_s <= marker.time_s <= self.end_s:
                draw_marker(painter, self.x(marker.time_s), self.area.top(), marker, theme)

    def draw_playhead(self, painter: QPainter, time_s: float) -> None:
        """Over what `draw` made, in each frame."""
        line = QRectF(self.x(time_s) - 0.75, self.area.y(), 1.5, self.area.height())
        fill(painter, line, self.theme.text)

    @property
    def up(self) -> Scale:
        raise NotImplementedError

    def title(self) -> str:
        raise NotImplementedError

    def legend(self) -> Legend:
        raise NotImplementedError

    def add_data(self, plot: "Plot") -> None:
        raise NotImplementedError

    def activity_at(self, point: QPointF) -> Activity | None:
        raise NotImplementedError

    def _add_milestones(self, plot: "Plot") -> None:
        theme, area, plan = self.theme, self.area, self.replay.plan
        milestones = [(at_s, tr("Re-planned"), theme.accent) for at_s in plan.replanned_at_s]
        ends = [plan.end_s(lift) for lift in plan.lifts if lift.action == "drop" and not lift.truck]
        if len(ends) == len(plan.problem.moves):
            milestones.append((max(ends, default=0), tr("Finish"), theme.muted))
        if (departure_s := plan.problem.train.departure_s) is not None:
            milestones.append((departure_s, tr("Departure"), theme.warning))
        for index, (time_s, name, colour) in enumerate(milestones):
            if not self.start_s <= time_s <= self.end_s:
                continue
            plot.lines([[(time_s, plot.up.low), (time_s, plot.up.high)]], colour, dashed=True)
            x, width, height = self.x(time_s), text_width(name, self.font) + 6, theme.px(15)
            left = x + 2 if x + width + 2 < area.right() else x - width - 2
            rect = QRectF(left, area.bottom() - height * (1 + index % 2) - 1, width, height)
            plot.patch(rect, faded(theme.surface, 0.85), over_data=True)
            plot.write(rect, name, self.font, colour)
