"""The yard as a widget: it follows a clock, and can be zoomed, panned and pointed at."""

from dataclasses import replace

from PySide6.QtCore import QEvent, QPointF, QRectF, QSize, Qt, Signal
from PySide6.QtGui import QHelpEvent, QKeyEvent, QMouseEvent, QPainter, QPaintEvent, QWheelEvent
from PySide6.QtWidgets import QToolTip, QWidget

from rctdesk.replay import BoxState, Machine, Replay
from rctdesk.replay.captions import container_details, describe, railcar_name, wagon_number
from rctdesk.replay.site import track_line
from rctdesk.ui.look.drawing import disc, faded, fill
from rctdesk.ui.look.styling import ThemedWidget
from rctdesk.ui.look.widgets import tooltip
from rctdesk.ui.playback.clock import Clock
from rctdesk.ui.playback.selection import Selection
from rctdesk.ui.yard.geometry import Camera, YardGeometry
from rctdesk.ui.yard.overlays import SelectionOverlay
from rctdesk.ui.yard.painter import Overlay, YardFrame, YardPainter
from rctsolver.i18n import tr
from rctsolver.model import Areas, RailPlace

ZOOM_STEP = 1.4
_CLICK_SLACK_PX = 4


class YardView(ThemedWidget):
    container_clicked = Signal(str)
    crane_clicked = Signal(int)
    truck_clicked = Signal(int)

    def __init__(self, clock: Clock, selection: Selection, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.replay: Replay | None = None
        self._clock, self._selection = clock, selection
        self._camera = Camera()
        self._areas: Areas | None = None
        self._painter: YardPainter | None = None
        self._overlays: list[Overlay] = [SelectionOverlay(selection), _Overview(self)]
        self._dragged: Overlay | None = None
        self._press: tuple[QPointF, Camera] | None = None
        self._panning = False
        self.setMouseTracking(True)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent)
        self.setAccessibleName(tr("Yard view"))
        self.setMinimumSize(320, 170)
        clock.time_changed.connect(self._follow_time)
        selection.changed.connect(self._follow_selection)

    def set_replay(self, replay: Replay | None) -> None:
        """The camera stays where it is if the ground is the same."""
        if not (replay and self.replay and replay.terminal.layout == self.replay.terminal.layout):
            self._camera = Camera()
        self.replay, self._areas = replay, None
        self.restyle()

    def show_areas(self, areas: Areas | None) -> None:
        """Show these areas instead of the plan's, until None or another replay is set."""
        if areas != self._areas:
            self._areas = areas
            if self._painter:
                self._painter.show_areas(areas)
            self.update()

    def add_overlay(self, overlay: Overlay) -> None:
        """Call `update` whenever the overlay has something new to draw."""
        if overlay not in self._overlays:
            self._overlays.append(overlay)
            self.update()

    def remove_overlay(self, overlay: Overlay) -> None:
        if overlay in self._overlays:
            self._overlays.remove(overlay)
            self.update()

    def frame(self) -> YardFrame:
        """What is on show. There must be a replay."""
        return self._yard().frame(self._clock.time_s)

    @property
    def camera(self) -> Camera:
        return self._yard().geometry.camera if self.replay else self._camera

    def set_camera(self, camera: Camera) -> None:
        self._camera = camera
        self.restyle()

    def fit(self) -> None:
        self.set_camera(Camera())

    def zoom(self, factor: float, about: QPointF | None = None) -> None:
        """About a point of the widget, which stays put; else about the selection or the middle."""
        if not self.replay:
            return
        before = self._yard().geometry
        point = about if about is not None else self._selected_point() or self._middle()
        camera = replace(before.camera, zoom=before.camera.zoom * factor)
        after = YardGeometry(self.replay, self.size(), camera, self.theme.scale)
        slot = before.slot_at(point.x()) - (point.x() - self.width() / 2) / after.slot_px
        share = (point.y() - before.far_rail_y) / (before.near_rail_y - before.far_rail_y)
        y = after.far_rail_y + share * (after.near_rail_y - after.far_rail_y)
        self.set_camera(Camera(after.camera.zoom, slot, after.camera.down + y - point.y()))

    def show_slots(self, first: float, last: float) -> None:
        """Zoom to a stretch of the track."""
        if self.replay:
            fitted = YardGeometry(self.replay, self.size(), Camera(), self.theme.scale)
            zoom = self.width() / (last - first + 2) / fitted.slot_px
            self.set_camera(Camera(zoom, (first + last) / 2))

    def details_at(self, point: QPointF) -> list[str]:
        """The lines of the tooltip there."""
        if not self.replay:
            return []
        frame = self.frame()
        thing = self._yard().thing_at(point, frame.scene)
        if isinstance(thing, BoxState):
            return container_details(self.replay, thing)
        if thing:
            activity = self.replay.activity_at(thing, frame.scene.time_s)
            return [thing.name, describe(self.replay, activity)]
        return _railcar_details(frame, point)

    def restyle(self) -> None:
        self._painter = None
        self.update()

    def sizeHint(self) -> QSize:
        return QSize(1000, 340)

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            if self.replay:
                self._yard().paint(painter, self._clock.time_s, self._overlays)
            else:
                fill(painter, QRectF(self.rect()), self.theme.ground)

    def event(self, event: QEvent) -> bool:
        if isinstance(event, QHelpEvent) and event.type() == QEvent.Type.ToolTip:
            text = tooltip(*self.details_at(QPointF(event.pos())))
            QToolTip.showText(event.globalPos(), text, self)
            return True
        return super().event(event)

    def wheelEvent(self, event: QWheelEvent) -> None:
        if not self.replay:
            return
        turn = event.angleDelta()
        if abs(turn.x()) > abs(turn.y()) or event.modifiers() & Qt.KeyboardModifier.ShiftModifier:
            self._pan(self.camera, QPointF(turn.x() or turn.y(), 0))
        else:
            self.zoom(ZOOM_STEP ** (turn.y() / 120), event.position())

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key, across, down = Qt.Key, self.width() / 4, self.height() / 4
        moves = {
            key.Key_A.value: QPointF(across, 0),
            key.Key_D.value: QPointF(-across, 0),
            key.Key_W.value: QPointF(0, down),
            key.Key_S.value: QPointF(0, -down),
        }
        if self.replay and event.key() in moves and not event.modifiers():
            self._pan(self.camera, moves[event.key()])
        else:
            super().keyPressEvent(event)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if self.replay and event.button() == Qt.MouseButton.LeftButton:
            self._dragged = self._overlay_at(event.position())[0]
            self._press, self._panning = (event.position(), self.camera), False

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if not self.replay:
            return
        point = event.position()
        if self._dragged:
            self._dragged.drag(point, self.frame())
            self.update()
        elif self._press:
            moved = point - self._press[0]
            self._panning |= moved.manhattanLength() > _CLICK_SLACK_PX
            if self._panning:
                self.setCursor(Qt.CursorShape.ClosedHandCursor)
                self._pan(self._press[1], moved)
        else:
            pointing = self._yard().thing_at(point, self.frame().scene) is not None
            usual = Qt.CursorShape.PointingHandCursor if pointing else Qt.CursorShape.ArrowCursor
            self.setCursor(self._overlay_at(point)[1] or usual)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        dragged, clicked = self._dragged, self._press and not self._panning
        self._dragged = self._press = None
        self.unsetCursor()
        if self.replay and dragged:
            dragged.release(event.position(), self.frame())
            self.update()
        elif self.replay and clicked:
            self._click(self._yard().thing_at(event.position(), self.frame().scene))

    def _click(self, thing: BoxState | Machine | None) -> None:
        if isinstance(thing, BoxState):
            self._selection.select(thing.container.id)
            self.container_clicked.emit(thing.container.id)
            return
        self._selection.select(thing)
        if thing:
            (self.crane_clicked if thing.kind == "crane" else self.truck_clicked).emit(thing.number)

    def _yard(self) -> YardPainter:
        assert self.replay
        ratio, kept = self.devicePixelRatioF(), self._painter
        if not kept or kept.geometry.size != self.size() or kept.ratio != ratio:
            kept = self._painter = YardPainter(
                self.replay,
                self.size(),
                self.theme,
                camera=self._camera,
                ratio=ratio,
                areas=self._areas,
            )
        return kept

    def _overlay_at(self, point: QPointF) -> tuple[Overlay | None, Qt.CursorShape | None]:
        frame = self.frame()
        for overlay in reversed(self._overlays):
            if (shape := overlay.cursor(point, frame)) is not None:
                return overlay, shape
        return None, None

    def _pan(self, start: Camera, by: QPointF) -> None:
        slots = by.x() / self._yard().geometry.slot_px
        self.set_camera(Camera(start.zoom, start.slot - slots, start.down - by.y()))

    def _middle(self) -> QPointF:
        return QRectF(self.rect()).center()

    def _selected_point(self) -> QPointF | None:
        rect = self.frame().rect_of(self._selection.container or self._selection.machine)
        return rect.center() if rect else None

    def _follow_time(self) -> None:
        if self._selection.machine and not self._press:
            self._follow_selection()
        self.update()

    def _follow_selection(self) -> None:
        """When zoomed in, centre the selection as soon as it nears the edge."""
        if self.replay and self.camera.zoom > 1 and (point := self._selected_point()):
            camera = self.camera
            if not 0.06 < point.x() / self.width() < 0.94:
                camera = replace(camera, slot=self._yard().geometry.slot_at(point.x()))
            if not self._selection.machine and not 0.1 < point.y() / self.height() < 0.9:
                camera = replace(camera, down=camera.down + point.y() - self.height() / 2)
            if (
                YardGeometry(self.replay, self.size(), camera, self.theme.scale).camera
                != self.camera
            ):
                self.set_camera(camera)
        self.update()


class _Overview(Overlay):
    """When zoomed in, a strip that shows the part in view and every crane, and scrolls."""

    def __init__(self, view: YardView) -> None:
        self._view = view

    def paint(self, painter: QPainter, frame: YardFrame) -> None:
        g, theme, strip = frame.geometry, frame.theme, self._strip(frame)
        if g.camera.zoom <= 1:
            return

        def x(slot: float) -> float:
            share = slot / (frame.replay.terminal.layout.last_slot + 1)
            return strip.x() + strip.width() * min(max(share, 0), 1)

        fill(painter, strip.adjusted(-4, -3, 4, 3), faded(theme.header, 0.72), 7)
        left, right = x(g.slot_at(0)), x(g.slot_at(g.size.width()))
        fill(painter, QRectF(left, strip.y(), right - left, strip.height()), faded("#fff", 0.55), 4)
        for crane in frame.scene.cranes:
            disc(painter, x(crane.position.slot), strip.center().y(), 4, theme.crane(crane.number))

    def cursor(self, point: QPointF, frame: YardFrame) -> Qt.CursorShape | None:
        inside = self._strip(frame).adjusted(-4, -5, 4, 5).contains(point)
        return Qt.CursorShape.SizeHorCursor if inside and frame.geometry.camera.zoom > 1 else None

    def drag(self, point: QPointF, frame: YardFrame) -> None:
        strip = self._strip(frame)
        slot = (
            (point.x() - strip.x()) / strip.width() * (frame.replay.terminal.layout.last_slot + 1)
        )
        self._view.set_camera(replace(frame.geometry.camera, slot=slot))

    release = drag

    def _strip(self, frame: YardFrame) -> QRectF:
        size = frame.geometry.size
        return QRectF(size.width() - 254, size.height() - 18, 240, 8)


def _railcar_details(frame: YardFrame, point: QPointF) -> list[str]:
    g, problem = frame.geometry, frame.replay.problem
    for track in range(1, problem.terminal.layout.tracks + 1):
        railcar = problem.site.railcar_at(track, g.slot_at(point.x()))
        if railcar and abs(point.y() - g.y(track_line(track))) < g.unit:
            return _railcar_lines(frame.replay, track, railcar)
    return []


def _railcar_lines(replay: Replay, track: int, railcar: int) -> list[str]:
    moves = replay.moves.values()
    ends = [(move, move.origin, tr("Brings container {id}")) for move in moves]
    ends += [(move, move.destination, tr("Takes container {id}")) for move in moves]
    wagons, cargo = set(), []
    for move, place, text in ends:
        if isinstance(place, RailPlace) and (place.track, place.railcar) == (track, railcar):
            wagons.add(wagon_number(replay.problem.container(move.container), place))
            cargo.append(text.format(id=move.container))
    name = railcar_name(replay.problem, track, railcar)
    numbers = [tr("Wagon {wagon}").format(wagon=wagon) for wagon in sorted(wagons) if wagon]
    return [name[:1].upper() + name[1:], *numbers, *cargo]
