"""From the terminal's ground to the picture.

The site is seen from beside the yard and a little above: slots run to the right, the strips of
`replay.site` run down, and height runs up. It is far longer than wide, so it is stretched across.
"""

from bisect import bisect_right
from dataclasses import dataclass

from PySide6.QtCore import QRectF, QSize

from rctdesk.replay import BoxState, CraneState, Replay, RestingPlace, Scene, TruckState
from rctdesk.replay.site import LANE_HALF_WIDTH, LANE_LINE, return_line, row_line, track_line
from rctsolver.model import Container
from rctsolver.motion.cranes import spacing_slots

# In units of `YardGeometry.unit`.
BOX_SIDE, BOX_TOP = 0.58, 0.3
DECK = {"yard": 0.0, "rail": 0.36, "truck": 0.32}
_BOX_LENGTHS = {20: 0.41, 40: 0.84, 45: 0.93}
_MARGIN_SLOTS, _MARGIN_PX = 2.7, 46
"""Room at each end for the locomotive and the turns: whichever is more."""
_WIDEST_FITTED_PX, _WIDEST_SLOT_PX = 85, 200


@dataclass(frozen=True)
class Camera:
    zoom: float = 1.0
    """1 fits the whole site."""
    slot: float = 0.0
    """At the middle of the view, as far as the site's ends allow."""
    down: float = 0.0
    """Pixels scrolled from the top, when the site is taller than the view."""


class YardGeometry:
    def __init__(self, replay: Replay, size: QSize, camera: Camera, scale: float = 1.0) -> None:
        layout = replay.terminal.layout
        self.size, self.ribbon = size, 24 * scale
        span = layout.last_slot - 1
        between_margins = max(size.width() - 2 * _MARGIN_PX, 1) / max(span, 1)
        fitted_px = min(
            max(size.width(), 1) / (span + 2 * _MARGIN_SLOTS), between_margins, _WIDEST_FITTED_PX
        )
        zoom = min(max(camera.zoom, 1.0), _WIDEST_SLOT_PX / fitted_px)
        self.slot_px = fitted_px * zoom
        margin = max(_MARGIN_PX, _MARGIN_SLOTS * self.slot_px)
        slack = max(0.0, span / 2 - (size.width() / 2 - margin) / self.slot_px)
        middle = 1 + span / 2
        centre = min(max(camera.slot, middle - slack), middle + slack)
        self._x0 = size.width() / 2 - centre * self.slot_px

        levels = replay.stowage.levels
        self._carry_height = max(0.95, BOX_SIDE * (levels - 1) + 0.4)
        strips = _strips(replay)
        depth = sum(gap for _, gap in strips) + 0.55
        headroom = self._carry_height + 1.8
        room = max(size.height() - self.ribbon, 20)
        widest_unit = max(0.6 * self.slot_px, 10.0)
        self.unit = min(room / (depth + headroom), widest_unit)
        """Pixels per unit of height. A container is nearly one unit high."""
        # Zooming lengthens the site first; it deepens only once containers have their true shape.
        self.unit = max(self.unit, min(0.22 * self.slot_px, self.unit * zoom))
        pitch = min(max(self.unit, (room - headroom * self.unit) / depth), 2.4 * self.unit)
        spare = room - headroom * self.unit - depth * pitch
        down = min(max(camera.down, 0.0), max(0.0, -spare))
        self.camera = Camera(zoom, centre, down)
        """The camera as given, brought within what there is to see."""
        self.pitch = pitch
        """Pixels per unit of distance across the site. Rows are about one unit apart."""
        self.far_rail_y = y = self.ribbon + headroom * self.unit + max(spare, 0) / 2 - down
        self._lines, self._ys = [line for line, _ in strips], []
        for _, gap in strips:
            y += gap * pitch
            self._ys.append(y)
        self.near_rail_y = self.y(row_line(layout.rows)) + 1.3 * pitch
        self.crane_height = (self._carry_height + 1.5) * self.unit
        self.machine_px = max(self.slot_px, 1.4 * self.unit)
        """A slot's length for drawing machines, which stay recognisable on a long train."""
        gap = spacing_slots(replay.terminal, 1, 2)
        self.crane_half_width = self.machine_px * min(max(gap / 2, 0.3), 0.5)

    def x(self, slot: float) -> float:
        return self._x0 + slot * self.slot_px

    def slot_at(self, x: float) -> float:
        return (x - self._x0) / self.slot_px

    def y(self, line: float) -> float:
        """Where the front edge of something that stands on that line meets the ground."""
        after = min(max(bisect_right(self._lines, line), 1), len(self._lines) - 1)
        share = (line - self._lines[after - 1]) / (self._lines[after] - self._lines[after - 1])
        return self._ys[after - 1] + (self._ys[after] - self._ys[after - 1]) * share

    def visible(self, first: int, last: int) -> range:
        """Those of the whole slots `first` to `last` that are in view."""
        left, right = self._slots_in_view()
        return range(max(first, left), min(last, right) + 1)

    def shows(self, slot: float) -> bool:
        left, right = self._slots_in_view()
        return left <= slot <= right

    def rest_rect(self, rest: RestingPlace, size_ft: int = 40) -> QRectF:
        slot, line = rest.position.slot + rest.shift, rest.position.line
        return self._box_at(slot, line, _height(rest), size_ft)

    def hanging_rect(self, crane: CraneState, size_ft: int = 40) -> QRectF:
        """Where a container on that crane's spreader is, or would be."""
        hoist, place = crane.hoist, crane.position
        low = _height(hoist.over) if hoist.over else 0.0
        height = low + (self._carry_height - low) * hoist.raised
        return self._box_at(place.slot + hoist.shift, place.line, height, size_ft)

    def box_rect(self, box: BoxState, scene: Scene) -> QRectF:
        size_ft = box.container.size_ft
        if box.rest:
            return self.rest_rect(box.rest, size_ft)
        if box.holder == "crane":
            return self.hanging_rect(scene.cranes[(box.carrier or 1) - 1], size_ft)
        return self._riding_rect(scene.trucks[(box.carrier or 1) - 1], box.container)

    def crane_rect(self, slot: float) -> QRectF:
        top = self.far_rail_y - self.crane_height - 0.5 * self.unit
        half = self.crane_half_width
        return QRectF(self.x(slot) - half, top, 2 * half, self.near_rail_y - top)

    def truck_rect(self, truck: TruckState) -> QRectF:
        x, y = self.x(truck.position.slot), self.y(truck.position.line)
        facing = truck_facing(truck) * self.machine_px
        return QRectF(x - 0.48 * facing, y - self.unit, 1.32 * facing, self.unit).normalized()

    def _slots_in_view(self) -> tuple[int, int]:
        return int(self.slot_at(0)), int(self.slot_at(self.size.width())) + 1

    def _riding_rect(self, truck: TruckState, container: Container) -> QRectF:
        place = truck.position
        rect = self._box_at(place.slot, place.line, DECK["truck"], container.size_ft)
        inset = rect.width() * (1 - abs(truck_facing(truck))) / 2
        return rect.adjusted(inset, 0, -inset, 0)

    def _box_at(self, slot: float, line: float, height: float, size_ft: int) -> QRectF:
        length, tall = _BOX_LENGTHS[size_ft] * self.slot_px, (BOX_SIDE + BOX_TOP) * self.unit
        bottom = self.y(line) - height * self.unit
        return QRectF(self.x(slot) - length / 2, bottom - tall, length, tall)


def truck_facing(truck: TruckState) -> float:
    """Negative toward the left, and nearer 0 as a turn foreshortens the truck."""
    return (0.4 + 0.6 * truck.heading**2) * (1 if truck.heading > 0 else -1)


def _height(rest: RestingPlace) -> float:
    return DECK[rest.kind] + rest.level * BOX_SIDE


def _strips(replay: Replay) -> list[tuple[float, float]]:
    """Each line, with its distance from the one before; the first is from the far crane rail."""
    layout = replay.terminal.layout
    stacked = replay.stowage.levels - 1
    strips = [(track_line(layout.tracks), 1.45)]
    strips += [(track_line(track), 2.4) for track in range(layout.tracks - 1, 0, -1)]
    strips += [(LANE_LINE - LANE_HALF_WIDTH, 2.1), (LANE_LINE + LANE_HALF_WIDTH, 1.05)]
    strips += [(row_line(1), 1.55 + 0.3 * stacked)]
    strips += [(row_line(row), 1.06 + 0.2 * stacked) for row in range(2, layout.rows + 1)]
    return [*strips, (return_line(replay.terminal), 2.55)]
