"""Moments worth pointing out on the scrubber and the charts."""

from dataclasses import dataclass
from typing import Literal

from PySide6.QtGui import QPainter

from rctdesk.replay import Replay
from rctdesk.replay.captions import describe
from rctdesk.ui.look.drawing import polygon
from rctdesk.ui.look.theme import Theme
from rctsolver.i18n import tr

_WORTH_MARKING_S = 1.0


@dataclass(frozen=True)
class Marker:
    time_s: float
    text: str
    tone: Literal["danger", "warning", "accent", "crossing", "muted"] = "danger"
    """The name of its colour in the theme."""


def plan_markers(replay: Replay) -> list[Marker]:
    """Each crane's delays, each outage, re-planning and the departure, in order of time."""
    markers = [
        Marker(activity.start_s, describe(replay, activity))
        for machine in replay.machines
        for activity in replay.activities(machine)
        if activity.kind == "out" or (machine.kind == "crane" and activity.is_delay)
        if activity.duration_s >= _WORTH_MARKING_S
    ]
    markers += [
        Marker(at_s, tr("Re-planned here"), "accent") for at_s in replay.plan.replanned_at_s
    ]
    departure_s = replay.problem.train.departure_s
    if departure_s is not None and departure_s <= replay.duration_s:
        markers.append(Marker(departure_s, tr("The train is due to leave"), "warning"))
    return sorted(markers, key=lambda marker: marker.time_s)


def draw_marker(painter: QPainter, x: float, tip_y: float, marker: Marker, theme: Theme) -> None:
    half, top = theme.px(4), tip_y - theme.px(7)
    polygon(painter, getattr(theme, marker.tone), (x - half, top), (x + half, top), (x, tip_y))
