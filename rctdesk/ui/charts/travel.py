"""Loaded and empty travel of each machine: the paper's Figure 12."""

from PySide6.QtCore import QRectF, QSize
from PySide6.QtGui import QColor, QPainter, QPaintEvent

from rctdesk.formatting import metres, spoken_duration
from rctdesk.replay import Machine, Replay
from rctdesk.ui.charts.timeline import Legend, draw_legend
from rctdesk.ui.charts.timeline_view import draw_no_plan
from rctdesk.ui.look.drawing import LEFT, RIGHT, fill, ink_on, mix, text_width, write
from rctdesk.ui.look.styling import ThemedWidget
from rctdesk.ui.look.theme import BODY, SMALL, Theme
from rctsolver.i18n import tr
from rctsolver.motion.usage import Usage, crane_usage, truck_usage

_EMPTY = 0.66


def draw_travel(painter: QPainter, rect: QRectF, replay: Replay, theme: Theme) -> None:
    """Cranes above and trucks below, each group to its own scale: trucks drive much further."""
    cranes, trucks = crane_usage(replay.plan), truck_usage(replay.plan)
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    rect = rect.adjusted(theme.px(8), 0, -theme.px(14), -4)
    top = QRectF(rect.x(), rect.y(), rect.width(), theme.px(21))
    title = tr("Distance travelled (cranes and trucks each to their own scale)")
    write(
        painter, top.adjusted(0, 0, -theme.px(130), 0), title, theme.font(SMALL), theme.muted, LEFT
    )
    legend: Legend = [
        (tr("Loaded travel"), theme.truck),
        (tr("Empty travel"), mix(theme.truck, theme.surface, _EMPTY)),
    ]
    draw_legend(painter, top, legend, theme)
    weight = 1.6 * len(cranes) + len(trucks) + 0.3
    unit, y = min((rect.bottom() - top.bottom()) / weight, theme.px(40)), top.bottom()
    machines = iter(replay.machines)
    for usages, height in (cranes, 1.6 * unit), (trucks, unit):
        longest_m = max((usage.loaded_m + usage.empty_m for usage in usages), default=0.0) or 1.0
        for usage in usages:
            band = QRectF(rect.x(), y, rect.width(), height)
            _draw_bar(painter, band, next(machines), usage, longest_m, replay, theme)
            y += height
        y += 0.3 * unit


def _draw_bar(
    painter: QPainter,
    band: QRectF,
    machine: Machine,
    usage: Usage,
    longest_m: float,
    replay: Replay,
    theme: Theme,
) -> None:
    is_crane = machine.kind == "crane"
    colour = theme.crane(machine.number) if is_crane else QColor(theme.truck)
    font = theme.font(BODY if is_crane else SMALL, strong=is_crane)
    legible = band.height() >= font.pixelSize()
    x, room = band.x() + theme.px(56), band.width() - theme.px(56 + 200)
    height = min(0.72 * band.height(), theme.px(34))
    for length_m, shade in (
        (usage.loaded_m, colour),
        (usage.empty_m, mix(colour, theme.surface, _EMPTY)),
    ):
        bar = QRectF(x, band.center().y() - height / 2, room * length_m / longest_m, height)
        fill(painter, bar, shade, 2)
        if legible and text_width(metres(length_m), font) < bar.width() - 6:
            write(painter, bar, metres(length_m), font, ink_on(shade))
        x = bar.right() + 1
    if not legible:
        return
    name = QRectF(band.x(), band.y(), theme.px(49), band.height())
    write(painter, name, machine.name, font, theme.text, RIGHT)
    summary = metres(usage.loaded_m + usage.empty_m)
    delays = [a for a in replay.activities(machine) if a.is_delay]
    if out_s := sum(a.duration_s for a in delays if a.kind == "out"):
        text = tr("{distance} · out of service {span}")
        summary = text.format(distance=summary, span=spoken_duration(out_s))
    elif delay_s := sum(a.duration_s for a in delays):
        text = tr("{distance} · held up {span}") if is_crane else tr("{distance} · waits {span}")
        summary = text.format(distance=summary, span=spoken_duration(delay_s))
    after = QRectF(x + 7, band.y(), band.right() - x - 7, band.height())
    write(painter, after, summary, theme.font(12), theme.muted, LEFT)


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
