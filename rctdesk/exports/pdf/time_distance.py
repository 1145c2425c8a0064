"""The time-distance chart, with time running down the page as in a railway's train graph."""

import math
from dataclasses import dataclass

from PySide6.QtCore import QLineF, QPointF, QRectF

from rctdesk.axes import Scale, round_counts, time_ticks
from rctdesk.exports.pdf.pages import DANGER, INK, MUTED, RULE, WHITE, Pages, Type, pen, tint
from rctdesk.formatting import clock_time, crane_name
from rctdesk.house_style import CROSSING_COLOUR, TRUCK_COLOUR, machine_colour
from rctdesk.replay import Machine, Replay
from rctdesk.replay.site import zones
from rctdesk.replay.truck_carries import truck_carries
from rctsolver.i18n import tr
from rctsolver.motion.paths import slot_at, stretch

_LIFTS_PER_PAGE = 90
"""Of the busiest crane. With more, the lifts run into each other and cannot be labelled."""
_AXIS_WIDTH = 46.0
_TICKS_APART = 29.0
_LIFT_WIDTH = 4.6


@dataclass(frozen=True)
class _ChartFrame:
    rect: QRectF
    last_slot: int
    start_s: float
    end_s: float

    @property
    def across(self) -> Scale:
        return Scale(0.5, self.last_slot + 0.5, self.rect.left(), self.rect.right())

    @property
    def down(self) -> Scale:
        return Scale(self.start_s, self.end_s, self.rect.top(), self.rect.bottom())

    def x(self, slot: float) -> float:
        return self.across.px(slot)

    def y(self, time_s: float) -> float:
        return self.down.px(time_s)

    def point(self, time_s: float, slot: float) -> QPointF:
        return QPointF(self.x(slot), self.y(time_s))

    def shows(self, start_s: float, end_s: float) -> bool:
        return start_s <= self.end_s and end_s >= self.start_s


def draw_time_distance(pages: Pages, replay: Replay) -> None:
    plan = replay.plan
    cranes = range(1, replay.terminal.cranes.count + 1)
    count = max(1, math.ceil(max(len(plan.crane_lifts(n)) for n in cranes) / _LIFTS_PER_PAGE))
    span_s = max(1.0, plan.objectives.makespan_s) * (1 + 0.05 / count) / count
    for page in range(count):
        pages.new_page()
        title = tr("Time–distance chart")
        if count > 1:
            title = tr("Time–distance chart, part {part} of {parts}")
        pages.heading(title.format(part=page + 1, parts=count))
        _draw_legend(pages, replay)
        top = pages.y + 40
        rect = QRectF(pages.left + _AXIS_WIDTH, top, pages.width - _AXIS_WIDTH, pages.bottom - top)
        frame = _ChartFrame(
            rect, replay.terminal.layout.last_slot, page * span_s, (page + 1) * span_s
        )
        _draw_areas(pages, frame, replay)
        _draw_axes(pages, frame, replay.problem.train.start_time)
        pages.painter.save()
        pages.painter.setClipRect(rect)
        _draw_trucks(pages, frame, replay)
        for crane in cranes:
            _draw_crane(pages, frame, replay, crane)
        _draw_deadlines(pages, frame, replay)
        pages.painter.restore()
        _draw_labels(pages, frame, replay)


def _draw_legend(pages: Pages, replay: Replay) -> None:
    entries = [
        (crane_name(crane), pen(machine_colour("crane", crane), 1.6))
        for crane in range(1, replay.terminal.cranes.count + 1)
    ]
    entries += [
        (tr("lift"), pen(MUTED, _LIFT_WIDTH)),
        (tr("waits or gives way"), pen(tint(DANGER, 0.35), _LIFT_WIDTH + 2)),
    ]
    if any(outage.machine == "crane" for outage in replay.plan.outages):
        entries.append((tr("out of service"), pen(tint(INK, 0.3), _LIFT_WIDTH + 2)))
    if any(lift.truck for lift in replay.plan.lifts):
        entries.append((tr("container on a truck"), pen(TRUCK_COLOUR, 0.6, dashed=True)))
    x = pages.left
    for label, style in entries:
        pages.stroke(QLineF(x, pages.y + 5, x + 14, pages.y + 5), style)
        x += 30 + pages.text(x + 18, pages.y, label, Type(8, MUTED))
    pages.y += 12


def _draw_areas(pages: Pages, frame: _ChartFrame, replay: Replay) -> None:
    top = frame.rect.top()
    for zone in zones(replay.areas or ()):
        left, right = frame.x(zone.first - 0.5), frame.x(zone.last + 0.5)
        if len(zone.cranes) > 1:
            colour, label = CROSSING_COLOUR, tr("crossing area")
            pages.box(QRectF(left, top, right - left, frame.rect.height()), tint(colour, 0.07))
        else:
            colour = machine_colour("crane", zone.cranes[0])
            label = tr("{crane} only").format(crane=crane_name(zone.cranes[0]))
        pages.box(QRectF(left, top - 30, right - left, 14), tint(colour, 0.22))
        if pages.text_width(label, Type(8)) < right - left - 2:
            pages.text((left + right) / 2, top - 28, label, Type(8), "centre")


def _draw_axes(pages: Pages, frame: _ChartFrame, start_time: str | None) -> None:
    rect, grid, small = frame.rect, pen(tint(RULE, 0.7), 0.35), Type(7.5, MUTED)
    for slot in round_counts(frame.last_slot, frame.across.span_of(_TICKS_APART)):
        pages.stroke(QLineF(frame.x(slot), rect.top(), frame.x(slot), rect.bottom()), grid)
        pages.text(frame.x(slot), rect.top() - 12, str(slot), small, "centre")
    pages.text(rect.left() - 8, rect.top() - 14, tr("Slot"), small, "right")
    for time_s, label in time_ticks(frame.down, _TICKS_APART, start_time):
        y = frame.y(time_s)
        pages.stroke(QLineF(rect.left(), y, rect.right(), y), grid)
        pages.text(rect.left() - 8, y - 4.5, label, small, "right")
    pages.box(rect, None, pen(RULE, 0.6))


def _draw_trucks(pages: Pages, frame: _ChartFrame, replay: Replay) -> None:
    """Straight from crane to crane: the way round the loop would only add clutter."""
    for _, start, end in truck_carries(replay):
        if frame.shows(start[0], end[0]):
            line = QLineF(frame.point(*start), frame.point(*end))
            pages.stroke(line, pen(TRUCK_COLOUR, 0.6, dashed=True))


def _draw_crane(pages: Pages, frame: _ChartFrame, replay: Replay, crane: int) -> None:
    path, colour = replay.plan.crane_paths[crane - 1], machine_colour("crane", crane)

    def corners(start_s: float, end_s: float) -> list[QPointF]:
        return [frame.point(*corner) for corner in stretch(path, start_s, end_s)]

    shown = [
        a for a in replay.activities(Machine("crane", crane)) if frame.shows(a.start_s, a.end_s)
    ]
    for delay in (activity for activity in shown if activity.is_delay):
        shade = tint(INK, 0.3) if delay.kind == "out" else tint(DANGER, 0.35)
        pages.path(corners(delay.start_s, delay.end_s), pen(shade, _LIFT_WIDTH + 2))
    pages.path(corners(frame.start_s, frame.end_s), pen(colour, 1.2))
    for lift in (activity for activity in shown if activity.kind in ("pick", "drop")):
        x, top = frame.x(slot_at(path, lift.start_s)), frame.y(lift.start_s)
        height = max(1.0, frame.y(lift.end_s) - top - 0.5)
        pages.box(QRectF(x - _LIFT_WIDTH / 2, top, _LIFT_WIDTH, height), colour, radius=1)


def _draw_labels(pages: Pages, frame: _ChartFrame, replay: Replay) -> None:
    """At each pick, the step of the crane's work list; left out where it would cover another."""
    plan, taken = replay.plan, list[QRectF]()
    count = replay.terminal.cranes.count
    for crane in range(1, count + 1):
        style = Type(6.5, machine_colour("crane", crane), bold=True)
        for step, pick in enumerate(plan.crane_lifts(crane)[::2], 1):
            middle_s = (pick.start_s + plan.end_s(pick)) / 2
            if not frame.start_s <= middle_s < frame.end_s:
                continue
            width, at = (
                pages.text_width(str(step), style),
                frame.point(middle_s, plan.spot(pick).slot),
            )
            outward = crane <= count / 2 and at.x() - width - 5 > frame.rect.left()
            x = (
                at.x() - width - 4.5
                if outward or at.x() + width + 5 > frame.rect.right()
                else at.x() + 4.5
            )
            room = QRectF(x, at.y() - 4, width, 7)
            if not any(room.intersects(other) for other in taken):
                taken.append(room)
                pages.text(x, room.top(), str(step), style)
    note = tr("Numbers are the steps of each crane's work list.")
    pages.text(pages.right, frame.rect.bottom() + 3, note, Type(7.5, MUTED), "right")


def _draw_deadlines(pages: Pages, frame: _ChartFrame, replay: Replay) -> None:
    train, rect = replay.problem.train, frame.rect
    marks = (
        *((at_s, tr("Re-planned {time}"), MUTED) for at_s in replay.plan.replanned_at_s),
        (replay.plan.objectives.makespan_s, tr("Last lift ends {time}"), INK),
        (train.departure_s, tr("Departure {time}"), DANGER),
    )
    taken: list[float] = []
    for time_s, text, colour in marks:
        if time_s is not None and frame.shows(time_s, time_s):
            y = frame.y(time_s)
            pages.stroke(QLineF(rect.left(), y, rect.right(), y), pen(colour, 0.7))
            label = text.format(time=clock_time(time_s, train.start_time))
            style = Type(7, colour, bold=True)
            x, width = _clearest_x(frame, replay, time_s, taken), pages.text_width(label, style) + 8
            taken.append(x)
            pages.box(QRectF(x - width / 2, y - 5.5, width, 11), WHITE, pen(colour, 0.5), 3)
            pages.text(x, y - 4.3, label, style, "centre")


def _clearest_x(frame: _ChartFrame, replay: Replay, time_s: float, taken: list[float]) -> float:
    """Where a label is farthest from the cranes and from other labels."""
    busy = [*taken, *(frame.x(slot_at(path, time_s)) for path in replay.plan.crane_paths)]
    choices = (frame.rect.left() + tenth / 10 * frame.rect.width() for tenth in range(1, 10))
    return max(choices, key=lambda x: min(abs(x - other) for other in busy))
