"""The ground as it is drawn: strips along the track, each with a number called its line.

Tracks are at lines 0, -1 and so on. The truck lane is at 1, and the rows and return road follow.
"""

from dataclasses import dataclass
from itertools import pairwise

from rctdesk.replay.scene import ScenePosition
from rctsolver.model import Areas, Place, RailPlace, Site, Terminal
from rctsolver.motion.trucks import point_on_loop

LANE_LINE = 1.0
LANE_HALF_WIDTH = 0.3
"""Trucks do not block each other, so each keeps to its own part of the lane, within this."""
TURN_SLOTS = 1.9
"""How far beyond the first and last slot the loop turns."""
_MOST_ABREAST = 4


def track_line(track: int) -> float:
    return 1.0 - track


def row_line(row: int) -> float:
    return LANE_LINE + row


def return_line(terminal: Terminal) -> float:
    return row_line(terminal.layout.rows + 1)


def position_of(site: Site, place: Place) -> ScenePosition:
    line = track_line(place.track) if isinstance(place, RailPlace) else row_line(place.row)
    return ScenePosition(*site.spot(place), line)


def in_lane(terminal: Terminal, truck: int, slot: float) -> ScenePosition:
    abreast = min(terminal.trucks.count, _MOST_ABREAST)
    side = 2 * ((truck - 1) % abreast) / (abreast - 1) - 1 if abreast > 1 else 0.0
    return ScenePosition(slot, terminal.layout.lane_y_m, LANE_LINE + side * LANE_HALF_WIDTH)


def on_loop(
    terminal: Terminal, truck: int, slot: float, metres: float
) -> tuple[ScenePosition, float]:
    """Position and heading of a truck that has driven `metres` from `slot`."""
    point = point_on_loop(terminal, slot, metres)
    if point.slot is None:
        return _on_way_back(terminal, truck, point.way_back_share)
    return in_lane(terminal, truck, point.slot), -1.0


def _on_way_back(terminal: Terminal, truck: int, share: float) -> tuple[ScenePosition, float]:
    """The model gives only the loop's length, so its shape here is for the eye."""
    layout = terminal.layout
    left, right = 1 - TURN_SLOTS, layout.last_slot + TURN_SLOTS
    road = layout.row_y_m(layout.rows + 1) + layout.lane_y_m, return_line(terminal)
    corners = [
        (in_lane(terminal, truck, 1), -1.0),
        (in_lane(terminal, truck, left), -1.0),
        (ScenePosition(left, *road), 1.0),
        (ScenePosition(right, *road), 1.0),
        (in_lane(terminal, truck, right), -1.0),
        (in_lane(terminal, truck, layout.last_slot), -1.0),
    ]
    sides = list(pairwise(corners))
    lengths = [abs(b.slot - a.slot) + 0.6 * abs(b.line - a.line) for (a, _), (b, _) in sides]
    to_go = share * sum(lengths)
    for ((start, heading), (end, next_heading)), length in zip(sides, lengths, strict=True):
        if to_go <= length:
            part = to_go / length
            return start.toward(end, part), heading + (next_heading - heading) * part
        to_go -= length
    return corners[-1]


@dataclass(frozen=True)
class Zone:
    """Slots that the same cranes may lift in: a crossing area if there are several."""

    first: int
    last: int
    cranes: tuple[int, ...]


def zones(areas: Areas) -> list[Zone]:
    """From left to right; slots where no crane may lift are left out."""
    borders = sorted({low for low, _ in areas} | {high + 1 for _, high in areas})
    found = []
    for first, beyond in pairwise(borders):
        cranes = tuple(n for n, (low, high) in enumerate(areas, 1) if low <= first <= high)
        if cranes:
            found.append(Zone(first, beyond - 1, cranes))
    return found
