"""Loaded and empty travel of each machine: the paper's Figure 12."""

from typing import TYPE_CHECKING

from PySide6.QtCore import QPointF, QRectF, QSize
from PySide6.QtGui import QColor, QPainter, QPaintEvent

from rctdesk.axes import Scale
from rctdesk.formatting import metres, spoken_duration
from rctdesk.replay import Machine, Replay
from rctdesk.ui.charts.heading import HEADING_PX, Legend, draw_heading
from rctdesk.ui.charts.timeline_view import draw_no_plan
from rctdesk.ui.look.drawing import LEFT, RIGHT, ink_on, mix, text_width
from rctdesk.ui.look.styling import ThemedWidget
from rctdesk.ui.look.theme import BODY, SMALL, Theme
from rctsolver.i18n import tr
from rctsolver.motion.usage import Usage, crane_usage, truck_usage

if TYPE_CHECKING:
    from rctdesk.ui.charts.plot import Plot

_EMPTY = 0.66
"""How much of the background is mixed into the machine's colour, for empty travel."""
_CRANE_ROW, _GROUP_GAP = 1.6, 0.3
"""Heights, in truck rows."""
_NAME_PX, _SUMMARY_PX = 64, 214


def draw_travel(painter: QPainter, rect: QRectF, replay: Replay, theme: Theme) -> None:
    """Cranes above and trucks below, each group to its own scale: trucks drive much further."""
    from rctdesk.ui.charts.plot import plot_painted_on  # here, to keep start-up short

    cranes, trucks = crane_usage(replay.plan), truck_usage(replay.plan)
    top, bottom, left = theme.px(HEADING_PX), rect.height() - 4, theme.px(_NAME_PX)
    rows = _CRANE_ROW * len(cranes) + _GROUP_GAP + len(trucks)
    row_px, y, machines = (
        min((bottom - top) / rows, theme.px(40)),
        float(top),
        iter(replay.machines),
    )
    with plot_painted_on(painter, rect) as plot:
        # Lengths are shares of the longest in their group, and heights are in pixels.
        across = Scale(0, 1, left, max(rect.width() - theme.px(_SUMMARY_PX), left + 1))
        plot.begin(theme, across, Scale(top, bottom, top, bottom))
        for usages, height in (cranes, _CRANE_ROW * row_px), (trucks, row_px):
            longest_m = max((usage.loaded_m + usage.empty_m for usage in usages), default=0) or 1
            for usage in usages:
                band = QRectF(0, y, rect.width() - theme.px(14), height)
                _add_row(plot, band, replay, next(machines), usage, longest_m)
                y += height
            y += _GROUP_GAP * row_px
    title = tr("Distance travelled (cranes and trucks each to their own scale)")
    legend: Legend = [
        (tr("Loaded travel"), theme.truck),
        (tr("Empty travel"), mix(theme.truck, theme.surface, _EMPTY)),
    ]
    draw_heading(painter, rect, title, legend, theme)


def _add_row(
    plot: "Plot", band: QRectF, replay: Replay, machine: Machine, usage: Usage, longest_m: float
) -> None:
    theme, is_crane = plot.theme, machine.kind == "crane"
    colour = theme.crane(machine.number) if is_crane else QColor(theme.truck)
    font = theme.font(BODY if is_crane else SMALL, strong=is_crane)
    legible = band.height() >= font.pixelSize()
    half = min(0.72 * band.height(), theme.px(34)) / 2
    top, bottom, start = band.center().y() - half, band.center().y() + half, 0.0
    for length_m, shade in (
        (usage.loaded_m, colour),
        (usage.empty_m, mix(colour, theme.surface, _EMPTY)),
    ):
        end = start + length_m / longest_m
        plot.bars([(start, end, top, bottom)], shade)
        bar = QRectF(plot.pixel(start, top), plot.pixel(end, bottom))
        if legible and text_width(metres(length_m), font) < bar.width() - 6:
            plot.write(bar, metres(length_m), font, ink_on(shade))
        start = end
    if legible:
        name = QRectF(0, band.y(), plot.area.left() - theme.px(7), band.height())
        plot.write(name, machine.name, font, theme.text, RIGHT)
        after = QRectF(QPointF(plot.across.px(start) + 8, band.y()), band.bottomRight())
        plot.write(after, _summary(replay, machine, usage), theme.font(12), theme.muted, LEFT)


def _summary(replay: Replay, machine: Machine, usage: Usage) -> str:
    distance = metres(usage.loaded_m + usage.empty_m)
    delays = [activity for activity in replay.activities(machine) if activity.is_delay]
    if out_s := sum(delay.duration_s for delay in delays if delay.kind == "out"):
        text = tr("{distance} · out of service {span}")
        return text.format(distance=distance, span=spoken_duration(out_s))
    if delay_s := sum(delay.duration_s for delay in delays):
        is_crane = machine.kind == "crane"
        text = tr("{distance} · held up {span}") if is_crane else tr("{distance} · waits {span}")
        return text.format(distance=distance, span=spoken_duration(delay_s))
    return distance


class TravelView(ThemedWidget):
    def __init__(self) -> None:
        super().__init__()
        self._replay: Replay | None = None
        self.setMinimumSize(320, 110)

    def set_replay(self, replay: Replay | None) -> None:
        self._replay = replay if replay and replay.duration_s else None
        self.update()

    def sizeHint(self) -> QSize:
        return QSize(700, 240)

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            if self._replay:
                draw_travel(painter, QRectF(self.rect()), self._replay, self.theme)
            else:
                draw_no_plan(painter, self)
