"""What the charts with time along the bottom share. They paint on anything: screen, SVG, paper."""

import math
from collections.abc import Iterator, Sequence

from PySide6.QtCore import QLineF, QPointF, QRectF, QSizeF, Qt
from PySide6.QtGui import QPainter

from rctdesk.formatting import clock_time, seconds_of_day
from rctdesk.replay import Activity, Machine, Replay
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
from rctdesk.ui.playback.markers import Marker, draw_marker
from rctsolver.i18n import tr

_TIME_STEPS = (1, 2, 5, 10, 30, 60, 120, 300, 600, 900, 1800, 3600, 7200, 14_400, 43_200, 86_400)
Legend = Sequence[tuple[str, Colour]]


def draw_legend(painter: QPainter, rect: QRectF, legend: Legend, theme: Theme) -> None:
    """In one line against the right edge; entries that do not fit are left off."""
    font, swatch, space = theme.font(SMALL), theme.px(9), theme.px(12)
    widths = [swatch + 5 + text_width(name, font) + space for name, _ in legend]
    x = max(rect.left(), rect.right() - sum(widths) + space)
    for (name, colour), width in zip(legend, widths, strict=True):
        if x + width - space > rect.right() + 1:
            return
        fill(painter, QRectF(x, rect.center().y() - swatch / 2, swatch, swatch), colour, 2)
        place = QRectF(x + swatch + 5, rect.y(), width, rect.height())
        write(painter, place, name, font, theme.muted, LEFT)
        x += width


class Timeline:
    """One picture of a replay. A subclass draws the data."""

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
        self.font = theme.font(SMALL)
        left, top = theme.px(self.left_margin), theme.px(28)
        width, height = size.width() - left - theme.px(14), size.height() - top - theme.px(22)
        self.plot = QRectF(left, top, max(width, 10), max(height, 10))
        self._px_per_s = self.plot.width() / (self.end_s - self.start_s)

    def x(self, time_s: float) -> float:
        return self.plot.x() + (time_s - self.start_s) * self._px_per_s

    def time_at(self, x: float) -> float:
        return self.start_s + (x - self.plot.x()) / self._px_per_s

    def in_view(self, machine: Machine) -> Iterator[Activity]:
        for activity in self.replay.activities(machine):
            if activity.end_s >= self.start_s and activity.start_s <= self.end_s:
                yield activity

    def is_selected(self, activity: Activity) -> bool:
        """Whether it is part of the selected container's move."""
        moving_it = activity.loaded or activity.kind in ("pick", "drop")
        return bool(moving_it and activity.lift and activity.lift.container == self.selected)

    def draw(self, painter: QPainter) -> None:
        theme, plot = self.theme, self.plot
        with saved(painter):
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            self.draw_frame(painter)
            self._draw_time_axis(painter)
            title = QRectF(theme.px(8), 0, plot.width(), theme.px(21))
            write(painter, title, self.title(), self.font, theme.muted, LEFT)
            title.setLeft(title.x() + text_width(self.title(), self.font) + theme.px(16))
            title.setRight(plot.right())
            draw_legend(painter, title, self.legend(), theme)
            for marker in self._markers:
                if self.start_s <= marker.time_s <= self.end_s:
                    draw_marker(painter, self.x(marker.time_s), plot.top(), marker, theme)
            painter.setClipRect(plot.adjusted(-1, -4, 1, 4), Qt.ClipOperation.IntersectClip)
            self.draw_data(painter)
            self._draw_milestones(painter)

    def title(self) -> str:
        """What runs up the side."""
        raise NotImplementedError

    def legend(self) -> Legend:
        raise NotImplementedError

    def draw_frame(self, painter: QPainter) -> None:
        """The side axis, and what lies under the data."""
        raise NotImplementedError

    def draw_data(self, painter: QPainter) -> None:
        raise NotImplementedError

    def draw_playhead(self, painter: QPainter, time_s: float) -> None:
        line = QRectF(self.x(time_s) - 0.75, self.plot.y(), 1.5, self.plot.height())
        fill(painter, line, self.theme.text)

    def activity_at(self, point: QPointF) -> Activity | None:
        raise NotImplementedError

    def write_at_side(self, painter: QPainter, y: float, text: str, colour: Colour) -> None:
        rect = QRectF(0, y - 20, self.plot.left() - self.theme.px(7), 40)
        write(painter, rect, text, self.font, colour, RIGHT)

    def _draw_time_axis(self, painter: QPainter) -> None:
        theme, plot, start_time = self.theme, self.plot, self.replay.problem.train.start_time
        step = round_step(theme.px(70) / self._px_per_s, _TIME_STEPS)
        offset = seconds_of_day(start_time) if start_time else 0
        first, last = math.ceil((self.start_s + offset) / step), (self.end_s + offset) // step
        for tick in range(first, int(last) + 1):
            time_s = tick * step - offset
            x = round(self.x(time_s)) + 0.5
            painter.setPen(pen(faded(theme.faint, 0.25)))
            painter.drawLine(QLineF(x, plot.top(), x, plot.bottom() + 3))
            text = clock_time(time_s, start_time, with_seconds=step < 60)
            if x + text_width(text, self.font) / 2 < plot.right() + theme.px(14):
                write_at(painter, x, plot.bottom() + theme.px(12), text, self.font, theme.muted)
        fill(painter, QRectF(plot.x(), round(plot.bottom()), plot.width(), 1), theme.faint)

    def _draw_milestones(self, painter: QPainter) -> None:
        theme, plot, plan = self.theme, self.plot, self.replay.plan
        milestones = [(at_s, tr("Re-planned"), theme.accent) for at_s in plan.replanned_at_s]
        ends = [plan.end_s(lift) for lift in plan.lifts if lift.action == "drop" and not lift.truck]
        if len(ends) == len(plan.problem.containers):
            milestones.append((max(ends, default=0), tr("Finish"), theme.muted))
        if (departure_s := plan.problem.train.departure_s) is not None:
            milestones.append((departure_s, tr("Departure"), theme.warning))
        for index, (time_s, name, colour) in enumerate(milestones):
            x = self.x(time_s)
            painter.setPen(pen(colour, 1, dashed=True))
            painter.drawLine(QLineF(x, plot.top(), x, plot.bottom()))
            width, height = text_width(name, self.font) + 6, theme.px(15)
            left = x + 2 if x + width + 2 < plot.right() else x - width - 2
            rect = QRectF(left, plot.bottom() - height * (1 + index % 2) - 1, width, height)
            fill(painter, rect, faded(theme.surface, 0.85), 3)
            write(painter, rect, name, self.font, colour)
