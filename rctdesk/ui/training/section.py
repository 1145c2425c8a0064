"""One crane seen end-on, looking along the track."""

from PySide6.QtCore import QLineF, QRectF, QSize
from PySide6.QtGui import QPainter, QPaintEvent

from rctdesk.formatting import crane_name
from rctdesk.replay import BoxState, CraneState, Replay, RestingPlace, Scene
from rctdesk.replay.captions import slot_name
from rctdesk.replay.site import LANE_LINE, row_line, track_line
from rctdesk.ui.look.drawing import LEFT, faded, fill, mix, outline, pen, write, write_at
from rctdesk.ui.look.styling import ThemedWidget
from rctdesk.ui.look.theme import SMALL, Theme
from rctdesk.ui.look.widgets import tooltip
from rctdesk.ui.playback.clock import Clock
from rctdesk.ui.playback.selection import Selection
from rctdesk.ui.yard.boxes import box_style, draw_box
from rctsolver.i18n import tr

_DECK = {"yard": 0.0, "rail": 0.5, "truck": 0.5}
"""Heights are in containers."""
_SPREADER = "#ffd23f"


class SectionView(ThemedWidget):
    """Shows the crane that was selected last, or the one that last had the selected container."""

    def __init__(self, clock: Clock, selection: Selection) -> None:
        super().__init__()
        self._clock, self._selection = clock, selection
        self._replay: Replay | None = None
        self.crane = 1
        self.setAccessibleName(tr("End-on view of the selected crane"))
        self.setToolTip(tooltip(tr("Click a crane in the yard, or press C, to see it end-on")))
        self.setMinimumSize(220, 110)
        clock.time_changed.connect(self._follow_time)
        selection.changed.connect(self._follow_selection)

    def set_replay(self, replay: Replay) -> None:
        self._replay = replay
        self.show_crane(min(self.crane, replay.terminal.cranes.count))

    def show_crane(self, crane: int) -> None:
        self.crane = crane
        self.update()

    def show_next_crane(self) -> None:
        if self._replay:
            self.show_crane(self.crane % self._replay.terminal.cranes.count + 1)

    def sizeHint(self) -> QSize:
        return QSize(320, 170)

    def paintEvent(self, event: QPaintEvent) -> None:
        if self._replay:
            scene = self._replay.scene(self._clock.time_s)
            with QPainter(self) as painter:
                painter.setRenderHint(QPainter.RenderHint.Antialiasing)
                rect = QRectF(self.rect())
                _SectionPainter(painter, rect, self._replay, self.theme).draw(scene, self.crane)

    def _follow_time(self) -> None:
        self.update()

    def _follow_selection(self) -> None:
        machine, container = self._selection.machine, self._selection.container
        if machine and machine.kind == "crane":
            self.show_crane(machine.number)
        elif container and self._replay and (lifts := self._replay.lifts_of(container)):
            begun = [lift for lift in lifts if lift.start_s <= self._clock.time_s]
            self.show_crane((begun or lifts[:1])[-1].crane)


class _SectionPainter:
    def __init__(self, painter: QPainter, rect: QRectF, replay: Replay, theme: Theme) -> None:
        self._painter, self._rect, self._replay, self._theme = painter, rect, replay, theme
        layout = replay.terminal.layout
        self._first, self._last = track_line(layout.tracks), row_line(layout.rows)
        self._ground = rect.bottom() - theme.px(20)
        self._carry = max(2.0, replay.stowage.levels + 0.5)
        self._pitch = (rect.width() - theme.px(24)) / (self._last - self._first + 2.4)
        room = self._ground - theme.px(26)
        self._tall = min(room / (self._carry + 2.3), 0.8 * self._pitch)
        self._wide = min(0.8 * self._pitch, 1.15 * self._tall)
        self._font = theme.font(SMALL)

    def draw(self, scene: Scene, number: int) -> None:
        theme, crane = self._theme, scene.cranes[number - 1]
        slot = crane.position.slot
        title = tr("{crane} end-on, at {place}")
        title = title.format(crane=crane_name(number), place=slot_name(self._replay.problem, slot))
        top = QRectF(theme.px(8), 0, self._rect.width() - theme.px(8), theme.px(21))
        write(self._painter, top, title, self._font, theme.muted, LEFT)
        self._draw_ground(slot)
        boxes = {box.container.id: box for box in scene.boxes}
        for truck in scene.trucks:
            if abs(truck.position.slot - slot) < 0.5 and truck.heading == -1:
                self._draw_vehicle(LANE_LINE, theme.truck)
                if truck.carrying:
                    self._draw_box(LANE_LINE, _DECK["truck"], boxes[truck.carrying])
        standing = [(box.rest, box) for box in scene.boxes if box.rest]
        for rest, box in [*((rest, None) for rest in self._replay.stowage.other_cargo), *standing]:
            if abs(rest.position.slot - slot) < 0.5:
                self._draw_box(rest.position.line, _height(rest), box)
        self._draw_crane(crane, boxes.get(crane.carrying or ""))

    def _x(self, line: float) -> float:
        """The lane is a little wider than a row. Trucks keep to its middle in this view."""
        if abs(line - LANE_LINE) < 0.31:
            line = LANE_LINE
        elif abs(line - LANE_LINE) < 1:
            line = LANE_LINE + (abs(line - LANE_LINE) - 0.31) / 0.69 * (1 if line > 1 else -1)
        spread = 0.3 * min(max(line, 0), 2)
        return self._theme.px(12) + (line - self._first + 0.9 + spread) * self._pitch

    def _y(self, height: float) -> float:
        return self._ground - height * self._tall

    def _draw_ground(self, slot: float) -> None:
        painter, theme, layout = self._painter, self._theme, self._replay.terminal.layout
        fill(painter, QRectF(6, self._ground, self._rect.width() - 12, 4), theme.pad)
        strips = [(LANE_LINE, tr("Lane"), theme.road)]
        for track in range(1, layout.tracks + 1):
            name = tr("Track") if layout.tracks == 1 else tr("Tr. {track}").format(track=track)
            strips.append((track_line(track), name, theme.ballast))
            if self._replay.problem.site.railcar_at(track, slot):
                self._draw_vehicle(track_line(track), "#8a5a44")
        roomy = self._pitch > theme.px(36)
        for row in range(1, layout.rows + 1):
            name = tr("Row {row}").format(row=row) if roomy else str(row)
            strips.append((row_line(row), name, theme.faint))
        for line, name, colour in strips:
            x, half = self._x(line), 0.45 * self._pitch
            fill(painter, QRectF(x - half, self._ground, 2 * half, 4), colour)
            write_at(painter, x, self._ground + theme.px(12), name, self._font, theme.muted)

    def _draw_vehicle(self, line: float, colour: str) -> None:
        x, half, tall = self._x(line), 0.55 * self._wide, self._tall
        for left in x - 0.85 * half, x + 0.5 * half:
            wheel = QRectF(left, self._y(0.34), 0.35 * half, 0.34 * tall)
            fill(self._painter, wheel, self._theme.steel, 1)
        fill(self._painter, QRectF(x - half, self._y(0.5), 2 * half, 0.2 * tall), colour, 1)

    def _draw_box(self, line: float, height: float, box: BoxState | None) -> None:
        rect = QRectF(self._x(line) - self._wide / 2, self._y(height + 1), self._wide, self._tall)
        if box:
            draw_box(self._painter, rect, box_style(self._replay, box, self._theme))
        else:
            fill(self._painter, rect.adjusted(0, 0.5, 0, 0), faded(self._theme.cargo, 0.6))

    def _draw_crane(self, crane: CraneState, carried: BoxState | None) -> None:
        painter, theme, tall = self._painter, self._theme, self._tall
        colour, beam = theme.crane(crane.number), max(3.0, 0.26 * tall)
        left, right = self._x(self._first - 0.8), self._x(self._last + 0.8)
        girder = self._y(self._carry + 1.8)
        for x in left, right:
            leg = QRectF(x - beam / 2, girder, beam, self._ground - girder)
            fill(painter, leg, mix(colour, "#000000", 0.15))
            fill(painter, QRectF(x - beam, self._ground - beam, 2 * beam, beam), theme.steel, 1)
        fill(painter, QRectF(left - beam, girder, right - left + 2 * beam, 1.3 * beam), colour, 1)
        hoist, line = crane.hoist, crane.position.line
        low = _height(hoist.over) if hoist.over else 0.0
        height = low + (self._carry - low) * hoist.raised
        x, half, hook = self._x(line), self._wide / 2, self._y(height + 1)
        painter.setPen(pen(theme.text, 1.2))
        painter.drawLines([QLineF(x + d, girder, x + d, hook) for d in (-half / 2, half / 2)])
        trolley = QRectF(x - half, girder - 0.45 * tall, 2 * half, 0.45 * tall + beam / 2)
        fill(painter, trolley, "#f4f6f8", 2)
        outline(painter, trolley, pen(theme.steel), 2)
        if carried:
            self._draw_box(line, height, carried)
        spreader = QRectF(x - half - 1, hook - 0.18 * tall, 2 * half + 2, 0.18 * tall)
        fill(painter, spreader, _SPREADER)
        outline(painter, spreader, pen(faded("#000000", 0.6), 0.8))


def _height(rest: RestingPlace) -> float:
    return _DECK[rest.kind] + rest.level
