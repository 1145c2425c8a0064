"""What does not move in a replay: areas, tracks, the train, the truck loop and the yard's cells."""

import math
from collections.abc import Iterator
from functools import partial

from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QBrush, QColor, QFont, QPainter, QPainterPath

from rctdesk.axes import round_step
from rctdesk.formatting import crane_name
from rctdesk.replay import Replay
from rctdesk.replay.site import (
    LANE_HALF_WIDTH,
    LANE_LINE,
    TURN_SLOTS,
    Zone,
    return_line,
    row_line,
    track_line,
    zones,
)
from rctdesk.ui.look.drawing import (
    RIGHT,
    faded,
    fill,
    mix,
    outline,
    pen,
    text_width,
    write,
    write_at,
)
from rctdesk.ui.look.theme import SMALL, Theme, pixel_font
from rctdesk.ui.yard.geometry import YardGeometry
from rctdesk.ui.yard.sprite_cache import SpriteCache
from rctdesk.ui.yard.vehicles import draw_locomotive, draw_wagon
from rctsolver.i18n import tr
from rctsolver.model import Areas


def zone_colour(zone: Zone, theme: Theme) -> QColor:
    return theme.crane(zone.cranes[0]) if len(zone.cranes) == 1 else QColor(theme.crossing)


def _zone_names(zone: Zone) -> list[str]:
    """From the fullest to the shortest."""
    names = " + ".join(map(crane_name, zone.cranes))
    if len(zone.cranes) == 1:
        return [tr("{crane} only").format(crane=names), names]
    in_full = tr("Crossing area · {cranes}").format(cranes=names)
    return [in_full, tr("Crossing area"), tr("Crossing")]


class Ground:
    def __init__(
        self, replay: Replay, geometry: YardGeometry, theme: Theme, areas: Areas | None
    ) -> None:
        self._replay, self._g, self._theme = replay, geometry, theme
        self._layout = replay.terminal.layout
        self._zones = zones(areas) if areas else []
        size = min(max(0.66 * geometry.pitch, 8), theme.px(SMALL) + 1)
        self._font: QFont = pixel_font(round(size))

    def draw_areas(self, painter: QPainter) -> None:
        for zone in self._zones:
            self._draw_zone(painter, zone)

    def draw_site(self, painter: QPainter) -> None:
        """It lies over the areas, and does not depend on them."""
        self._draw_loop(painter)
        self._draw_yard(painter)
        for y in self._g.far_rail_y, self._g.near_rail_y:
            self._draw_crane_rail(painter, y)
        for track in range(self._layout.tracks, 0, -1):
            self._draw_track(painter, track)
            self._draw_train(painter, track)

    def draw_area_names(self, painter: QPainter) -> None:
        for zone in self._zones:
            self._draw_zone_name(painter, zone)

    def _zone_rect(self, zone: Zone, top: float, bottom: float) -> QRectF:
        g = self._g
        return QRectF(QPointF(g.x(zone.first - 0.5), top), QPointF(g.x(zone.last + 0.5), bottom))

    def _draw_zone(self, painter: QPainter, zone: Zone) -> None:
        colour, rect = zone_colour(zone, self._theme), self._zone_rect(zone, 0, self._g.near_rail_y)
        crossing = len(zone.cranes) > 1
        fill(painter, rect, faded(colour, 0.1 if crossing else 0.055))
        if crossing:
            painter.fillRect(rect, QBrush(faded(colour, 0.2), Qt.BrushStyle.BDiagPattern))
            painter.setPen(pen(faded(colour, 0.7), 1, dashed=True))
            for x in round(rect.left()) + 0.5, round(rect.right()) - 0.5:
                painter.drawLine(QLineF(x, 0, x, rect.bottom()))

    def _draw_zone_name(self, painter: QPainter, zone: Zone) -> None:
        g, theme = self._g, self._theme
        colour = zone_colour(zone, theme)
        rect = self._zone_rect(zone, 0, g.ribbon - 4).adjusted(1, 0, -1, 0)
        rect = rect.intersected(QRectF(0, 0, g.size.width(), g.ribbon))
        fill(painter, rect, mix(theme.ground, colour, 0.2))
        fill(painter, QRectF(rect.x(), rect.bottom() - 2, rect.width(), 2), colour)
        font = theme.font(SMALL, strong=True)
        for name in _zone_names(zone):
            if text_width(name, font) <= rect.width() - 28:  # clear of the borders' grips
                write(
                    painter, rect.adjusted(0, 0, 0, -2), name, font, mix(colour, theme.text, 0.45)
                )
                return

    def _draw_loop(self, painter: QPainter) -> None:
        g, theme, terminal = self._g, self._theme, self._replay.terminal
        lane_top = g.y(LANE_LINE - LANE_HALF_WIDTH) - 0.62 * g.pitch
        lane_bottom = g.y(LANE_LINE + LANE_HALF_WIDTH) + 0.25 * g.pitch
        road_y = g.y(return_line(terminal))
        road_top, road_bottom = road_y - 0.78 * g.pitch, road_y + 0.26 * g.pitch
        left, right = g.x(1 - TURN_SLOTS), g.x(self._layout.last_slot + TURN_SLOTS)
        half = max(0.55 * g.slot_px, 7)
        road = QPainterPath()
        outer = QRectF(QPointF(left - half, lane_top), QPointF(right + half, road_bottom))
        inner = QRectF(QPointF(left + half, lane_bottom), QPointF(right - half, road_top))
        road.addRoundedRect(outer, 1.5 * half, 1.5 * half)
        road.addRoundedRect(inner, 0.5 * half, 0.5 * half)
        painter.fillPath(road, QColor(theme.road))
        edge = min(2.5, 0.12 * g.pitch)
        line = pen(faded(theme.marking, 0.7), 1)
        outline(painter, outer.adjusted(edge, edge, -edge, -edge), line, 1.5 * half - edge)
        outline(painter, inner.adjusted(-edge, -edge, edge, edge), line, 0.5 * half + edge)
        every, size = int(round_step(130 / g.slot_px)), 0.24 * g.unit
        painter.setPen(pen(theme.marking, max(1.4, 0.09 * g.unit)))
        for slot in g.visible(1, self._layout.last_slot):
            if slot % every == every // 2:
                _draw_arrow(painter, g.x(slot), (lane_top + lane_bottom) / 2, -size)
                _draw_arrow(painter, g.x(slot), (road_top + road_bottom) / 2, size * 0.8)

    def _draw_yard(self, painter: QPainter) -> None:
        g, theme, layout = self._g, self._theme, self._layout
        bays: dict[int, float] = {bay: layout.bay_slot(bay) for bay in range(1, layout.bays + 1)}
        first = bays[1]
        depth = min(0.8 * g.unit, 0.9 * g.pitch) if g.pitch < 1.3 * g.unit else 0.62 * g.pitch
        pad = faded(mix(theme.pad, theme.steel, 0.12), 0.75)
        label_right = max(g.x(first - 0.5) - 5, text_width("00", self._font) + 4)
        room = g.x(first - 0.5) - g.x(1 - TURN_SLOTS + 0.6)
        with_word = room > 4.2 * self._font.pixelSize()
        for row in range(1, layout.rows + 1):
            top = g.y(row_line(row)) + 0.08 * g.unit - depth
            if g.slot_px < 8:
                fill(painter, QRectF(g.x(first - 0.5), top, layout.bays * g.slot_px, depth), pad)
            else:
                for slot in filter(g.shows, bays.values()):
                    fill(painter, QRectF(g.x(slot - 0.46), top, 0.92 * g.slot_px, depth), pad)
            name = tr("Row {row}").format(row=row) if with_word and label_right > 60 else str(row)
            if g.pitch >= 7 or row % 5 == 0:
                rect = QRectF(label_right - 100, top, 100, depth)
                write(painter, rect, name, self._font, theme.muted, RIGHT)
        y = g.y(row_line(layout.rows)) + 0.6 * g.pitch
        for bay, slot in self._labelled(bays):
            write_at(painter, g.x(slot), y, str(bay), self._font, theme.muted)
        if room > text_width(tr("Bay"), self._font) + 5:
            rect = QRectF(g.x(first - 0.5) - 105, y - 10, 100, 20)
            write(painter, rect, tr("Bay"), self._font, theme.muted, RIGHT)

    def _draw_crane_rail(self, painter: QPainter, y: float) -> None:
        g, theme = self._g, self._theme
        left, right = g.x(0.3), g.x(self._layout.last_slot + 0.7)
        thick = max(1.5, 0.09 * g.unit)
        fill(painter, QRectF(left, y - thick, right - left, 3 * thick), faded(theme.steel, 0.18))
        fill(painter, QRectF(left, y - thick / 2, right - left, thick), theme.steel)
        for x in left - 1.5 * thick, right - 1.5 * thick:
            fill(painter, QRectF(x, y - 1.5 * thick, 3 * thick, 3 * thick), theme.steel, 1)

    def _draw_track(self, painter: QPainter, track: int) -> None:
        g, theme = self._g, self._theme
        y, width, unit = g.y(track_line(track)), g.size.width(), g.unit
        fill(painter, QRectF(0, y - 0.44 * unit, width, 0.62 * unit), theme.ballast)
        apart = max(5.0, g.slot_px / 5)
        xs = [g.x(0) % apart + apart * index for index in range(int(width / apart) + 1)]
        painter.setPen(pen(mix(theme.ballast, "#6b5140", 0.5), max(1.2, apart * 0.26)))
        painter.drawLines([QLineF(x, y - 0.38 * unit, x, y + 0.12 * unit) for x in xs])
        for rail_y in y - 0.28 * unit, y:
            fill(painter, QRectF(0, rail_y - 0.5, width, max(1.0, 0.055 * unit)), theme.steel)

    def _draw_train(self, painter: QPainter, track: int) -> None:
        g, theme, layout = self._g, self._theme, self._layout
        y, site = g.y(track_line(track)), self._replay.problem.site
        railcars = {n: site.railcar_slot(track, n) for n in range(1, layout.railcars + 1)}
        front_x = g.x(railcars[1] - 0.5)
        sprites = SpriteCache(painter.device().devicePixelRatioF())
        step = math.ceil(2 / g.slot_px)  # narrower than that, one wagon stands for several
        for x in [g.x(slot) for slot in railcars.values() if g.shows(slot)][::step]:
            bounds = QRectF(x - step * g.slot_px / 2, y - g.unit, step * g.slot_px + 1, g.unit + 2)
            wagon = partial(draw_wagon, x=x, y=y, length=step * g.slot_px, unit=g.unit)
            sprites.draw(painter, "wagon", bounds, wagon)
        length = max(2 * g.slot_px, 36)
        draw_locomotive(painter, front_x, y, length, g.unit)
        if track > 1 and g.pitch < 6:
            return  # the numbers would run into the next train
        label_y = y + 0.18 * g.unit + 0.62 * self._font.pixelSize()
        name = tr("Track {track}").format(track=track) if layout.tracks > 1 else tr("Railcar")
        write_at(painter, front_x - length / 2, label_y, name, self._font, theme.muted)
        containers = self._replay.problem.containers
        wagons = {box.railcar: box.wagon for box in containers if box.track == track and box.wagon}
        for railcar, slot in self._labelled(railcars):
            number = wagons.get(railcar, "")
            labels = [f"{railcar} · {number}", f"{railcar} · …{number[-5:]}"] if number else []
            fitting = [text for text in labels if text_width(text, self._font) < g.slot_px - 6]
            label = fitting[0] if fitting else str(railcar)
            write_at(painter, g.x(slot), label_y, label, self._font, theme.muted)

    def _labelled(self, slots: dict[int, float]) -> Iterator[tuple[int, float]]:
        """Of bays' or railcars' numbers with their slots, as many as there is room to label."""
        widest = text_width(str(len(slots)), self._font) + 6
        every = round_step(widest / self._g.slot_px)
        for number, slot in slots.items():
            if number % every == 0 and self._g.shows(slot):
                yield number, slot


def _draw_arrow(painter: QPainter, x: float, y: float, size: float) -> None:
    """Pointing right, or left for a negative size."""
    tip = x + 2 * size
    painter.drawLine(QLineF(x - 2 * size, y, tip, y))
    painter.drawPolyline(
        [QPointF(tip - size, y - size), QPointF(tip, y), QPointF(tip - size, y + size)]
    )
