"""Paints a scene on anything: a widget, a picture, a video frame."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import partial

from PySide6.QtCore import QPointF, QRectF, QSize, Qt
from PySide6.QtGui import QImage, QPainter

from rctdesk.replay import BoxState, Machine, Replay, Scene
from rctdesk.ui.look.drawing import blank_image, faded, mix, outline, painting, pen, saved
from rctdesk.ui.look.theme import Theme
from rctdesk.ui.yard.boxes import Livery, draw_box, livery, stamp_box
from rctdesk.ui.yard.gantry import Gantry
from rctdesk.ui.yard.geometry import BOX_SIDE, Camera, YardGeometry
from rctdesk.ui.yard.ground import Ground
from rctdesk.ui.yard.vehicles import draw_truck
from rctsolver.model import Areas


@dataclass(frozen=True)
class Frame:
    """All that an overlay needs to draw on the yard."""

    replay: Replay
    scene: Scene
    geometry: YardGeometry
    theme: Theme
    areas: Areas | None

    def rect_of(self, thing: str | Machine | None) -> QRectF | None:
        """Where a container, given by its id, or a machine shows; None if there is no such."""
        if isinstance(thing, str):
            index = self.replay.problem.index_of.get(thing)
            if index is not None:
                return self.geometry.box_rect(self.scene.boxes[index], self.scene)
        elif thing and thing in self.replay.machines:
            if thing.kind == "truck":
                return self.geometry.truck_rect(self.scene.trucks[thing.number - 1])
            return self.geometry.crane_rect(self.scene.cranes[thing.number - 1].position.slot)
        return None


class Overlay:
    """Something drawn over the yard. In a `YardView` it may also take the mouse."""

    def paint(self, painter: QPainter, frame: Frame) -> None:
        raise NotImplementedError

    def cursor(self, point: QPointF, frame: Frame) -> Qt.CursorShape | None:
        """Return a shape where the overlay can be dragged; it then gets `drag` and `release`."""
        return None

    def drag(self, point: QPointF, frame: Frame) -> None:
        """The mouse moved with its button down."""

    def release(self, point: QPointF, frame: Frame) -> None:
        """The drag ended."""


class YardPainter:
    """For one replay, size, theme and camera. It keeps what does not change from frame to frame."""

    def __init__(
        self,
        replay: Replay,
        size: QSize,
        theme: Theme,
        *,
        camera: Camera | None = None,
        ratio: float = 1.0,
        areas: Areas | None = None,
    ) -> None:
        """`areas` are shown instead of the plan's own."""
        self.replay, self.theme, self.ratio = replay, theme, ratio
        self.areas = areas or replay.areas
        self.geometry = YardGeometry(replay, size, camera or Camera(), theme.scale)
        self._ground: QImage | None = None
        self._liveries: dict[str, Livery] = {}
        self._rests: dict[tuple[str, str], QRectF] = {}

    def frame(self, time_s: float) -> Frame:
        return Frame(self.replay, self.replay.scene(time_s), self.geometry, self.theme, self.areas)

    def paint(self, painter: QPainter, time_s: float, overlays: Iterable[Overlay] = ()) -> None:
        frame = self.frame(time_s)
        with saved(painter):
            painter.drawImage(0, 0, self._ground_image())
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            gantries = [Gantry(self.geometry, crane, self.theme) for crane in frame.scene.cranes]
            for gantry in gantries:
                gantry.draw_behind(painter)
            for _, draw in sorted(self._things(frame.scene, gantries), key=lambda thing: thing[0]):
                draw(painter)
            for gantry in gantries:
                gantry.draw_in_front(painter)
            for overlay in overlays:
                with saved(painter):
                    overlay.paint(painter, frame)

    def thing_at(self, point: QPointF, scene: Scene) -> BoxState | Machine | None:
        """The container, truck or crane that shows at a point."""
        g = self.geometry
        under = [box for box in scene.boxes if g.box_rect(box, scene).contains(point)]
        if under:
            return max(under, key=_depth)
        for truck in scene.trucks:
            if g.truck_rect(truck).contains(point):
                return Machine("truck", truck.number)
        for crane in scene.cranes:
            if g.crane_rect(crane.position.slot).contains(point):
                return Machine("crane", crane.number)
        return None

    def _things(
        self, scene: Scene, gantries: list[Gantry]
    ) -> Iterable[tuple[tuple[float, float], Callable[[QPainter], None]]]:
        """Everything that can hide something else, with its depth."""
        g, theme = self.geometry, self.theme
        first, last = g.slot_at(0) - 1, g.slot_at(g.size.width()) + 1
        other = Livery((mix(theme.cargo, theme.ground, 0.45).name(),))
        for rest in self.replay.stowage.other_cargo:
            draw = partial(stamp_box, rect=g.rest_rect(rest), paint=other, ratio=self.ratio)
            yield (rest.position.line, rest.level), draw
        for box in scene.boxes:
            if not first < box.position.slot < last:
                continue
            paint = self._livery(box)
            if box.rest:
                key = box.container.id, box.status
                rect = self._rests.get(key) or self._rests.setdefault(key, g.box_rect(box, scene))
                yield _depth(box), partial(stamp_box, rect=rect, paint=paint, ratio=self.ratio)
            else:
                yield _depth(box), partial(draw_box, rect=g.box_rect(box, scene), paint=paint)
        for truck in scene.trucks:
            yield (
                (truck.position.line, -1),
                partial(draw_truck, geometry=g, truck=truck, theme=theme),
            )
        for crane, gantry in zip(scene.cranes, gantries, strict=True):
            lift = crane.activity.lift
            size_ft = self.replay.problem.container(lift.container).size_ft if lift else 40
            if crane.carrying:
                size_ft = self.replay.problem.container(crane.carrying).size_ft
            yield (crane.position.line + 1e-6, 101), partial(gantry.draw_spreader, size_ft=size_ft)

    def _livery(self, box: BoxState) -> Livery:
        if box.container.id not in self._liveries:
            self._liveries[box.container.id] = livery(self.replay, box.container, self.theme)
        return self._liveries[box.container.id]

    def _ground_image(self) -> QImage:
        if self._ground is None:
            self._ground = blank_image(self.geometry.size, self.ratio, self.theme.ground)
            with painting(self._ground) as painter:
                Ground(self.replay, self.geometry, self.theme, self.areas).draw(painter)
                self._mark_places_for_discharges(painter)
        return self._ground

    def _mark_places_for_discharges(self, painter: QPainter) -> None:
        g = self.geometry
        if g.slot_px < 12:
            return
        for container in self.replay.problem.containers:
            if not container.is_load:
                rest = self.replay.stowage.destination(container)._replace(level=0)
                rect = g.rest_rect(rest, container.size_ft)
                rect.setTop(rect.bottom() - BOX_SIDE * g.unit)
                dashes = pen(faded(self.theme.muted, 0.8), 1, dashed=True)
                outline(painter, rect.adjusted(1, 0, -1, -1), dashes)


def _depth(box: BoxState) -> tuple[float, float]:
    return box.position.line, box.rest.level if box.rest else 100
