"""Paints a scene on anything: a widget, a picture, a video frame."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import partial
from operator import itemgetter

from PySide6.QtCore import QPointF, QRectF, QSize, Qt
from PySide6.QtGui import QImage, QPainter

from rctdesk.replay import BoxState, Machine, Replay, RestingPlace, Scene, TruckState
from rctdesk.ui.look.drawing import blank_image, faded, mix, outline, painting, pen, saved
from rctdesk.ui.look.theme import Theme
from rctdesk.ui.yard.boxes import BoxStyle, box_image, box_style, draw_box
from rctdesk.ui.yard.gantry import Gantry
from rctdesk.ui.yard.geometry import BOX_SIDE, Camera, YardGeometry
from rctdesk.ui.yard.ground import Ground
from rctdesk.ui.yard.sprite_cache import SpriteCache
from rctdesk.ui.yard.vehicles import draw_truck
from rctsolver.model import Areas

Drawable = tuple[tuple[float, float], Callable[..., None], tuple]
"""Its depth in the picture, a function that draws it, and that function's arguments after the
painter."""


@dataclass(frozen=True)
class YardFrame:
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

    def paint(self, painter: QPainter, frame: YardFrame) -> None:
        raise NotImplementedError

    def cursor(self, point: QPointF, frame: YardFrame) -> Qt.CursorShape | None:
        """Return a shape where the overlay can be dragged; it then gets `drag` and `release`."""
        return None

    def drag(self, point: QPointF, frame: YardFrame) -> None:
        """The mouse moved with its button down."""

    def release(self, point: QPointF, frame: YardFrame) -> None:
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
        self._site: QImage | None = None
        self._ground: QImage | None = None
        self._resting: dict[tuple[int, int, str], list[Drawable]] = {}
        self._sprites = SpriteCache(ratio)
        other = BoxStyle((mix(theme.cargo, theme.ground, 0.45).name(),))
        cargo = replay.stowage.other_cargo
        self._other_cargo = [thing for rest in cargo for thing in self._at_rest(rest, other)]

    def show_areas(self, areas: Areas | None) -> None:
        self.areas, self._ground = areas or self.replay.areas, None

    def frame(self, time_s: float) -> YardFrame:
        return YardFrame(
            self.replay, self.replay.scene(time_s), self.geometry, self.theme, self.areas
        )

    def paint(self, painter: QPainter, time_s: float, overlays: Iterable[Overlay] = ()) -> None:
        frame = self.frame(time_s)
        with saved(painter):
            painter.drawImage(0, 0, self._ground_image())
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            gantries = [
                Gantry(self.geometry, crane, self.theme, self._sprites)
                for crane in frame.scene.cranes
            ]
            for gantry in gantries:
                gantry.draw_behind(painter)
            for _, draw, arguments in sorted(
                self._drawables(frame.scene, gantries), key=itemgetter(0)
            ):
                draw(painter, *arguments)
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

    def _drawables(self, scene: Scene, gantries: list[Gantry]) -> list[Drawable]:
        """Everything that can hide something else."""
        things = list(self._other_cargo)
        for index, box in enumerate(scene.boxes):
            if not box.rest:
                rect = self.geometry.box_rect(box, scene)
                things.append((_depth(box), draw_box, (rect, self._box_style(box))))
                continue
            key = index, box.move.number, box.status
            if key not in self._resting:
                self._resting[key] = self._at_rest(
                    box.rest, self._box_style(box), box.container.size_ft
                )
            things += self._resting[key]
        things += [((t.position.line, -1), self._draw_truck, (t,)) for t in scene.trucks]
        for crane, gantry in zip(scene.cranes, gantries, strict=True):
            lift = crane.activity.lift
            held = crane.carrying or (lift and lift.container)
            size_ft = self.replay.problem.container(held).size_ft if held else 40
            things.append(((crane.position.line + 1e-6, 101), gantry.draw_spreader, (size_ft,)))
        return things

    def _at_rest(self, rest: RestingPlace, paint: BoxStyle, size_ft: int = 40) -> list[Drawable]:
        """A container that stands still, on whole pixels; nothing if it is out of view."""
        rect = self.geometry.rest_rect(rest, size_ft)
        if rect.right() < 0 or rect.left() > self.geometry.size.width():
            return []
        copy = rect.topLeft().toPoint().toPointF(), box_image(rect, paint, self.ratio)
        return [((rest.position.line, rest.level), QPainter.drawImage, copy)]

    def _draw_truck(self, painter: QPainter, truck: TruckState) -> None:
        g = self.geometry
        shape = partial(draw_truck, geometry=g, truck=truck, theme=self.theme)
        if abs(truck.heading) < 1:
            shape(painter)
        else:
            key = truck.number, truck.heading, truck.activity.kind == "out"
            self._sprites.draw(painter, key, g.truck_rect(truck).adjusted(-22, -6, 22, 8), shape)

    def _box_style(self, box: BoxState) -> BoxStyle:
        return box_style(self.replay, box, self.theme)

    def _ground_image(self) -> QImage:
        """The site is kept apart from the areas, which a search moves many times a second."""
        if self._ground is not None:
            return self._ground
        ground = Ground(self.replay, self.geometry, self.theme, self.areas)
        if self._site is None:
            self._site = blank_image(self.geometry.size, self.ratio)
            with painting(self._site) as painter:
                ground.draw_site(painter)
                self._mark_yard_destinations(painter)
        self._ground = blank_image(self.geometry.size, self.ratio, self.theme.ground)
        with painting(self._ground) as painter:
            ground.draw_areas(painter)
            painter.drawImage(0, 0, self._site)
            ground.draw_area_names(painter)
        return self._ground

    def _mark_yard_destinations(self, painter: QPainter) -> None:
        g = self.geometry
        if g.slot_px < 12:
            return
        for key, move in self.replay.moves.items():
            if move.destination.kind == "yard":
                rest = self.replay.stowage.destination(key)._replace(level=0)
                rect = g.rest_rect(rest, self.replay.problem.container(key.container).size_ft)
                rect.setTop(rect.bottom() - BOX_SIDE * g.unit)
                dashes = pen(faded(self.theme.muted, 0.8), 1, dashed=True)
                outline(painter, rect.adjusted(1, 0, -1, -1), dashes)


def _depth(box: BoxState) -> tuple[float, float]:
    return box.position.line, box.rest.level if box.rest else 100
