"""Exactly where each container stands before and after its move."""

from collections.abc import Iterator

from rctdesk.replay.scene import RestingPlace, ScenePosition
from rctdesk.replay.site import in_lane, row_line, track_line
from rctsolver.model import Container, Lift, Plan
from rctsolver.model.order_rules import grouped

_HALF_SHIFT = 0.22


class Stowage:
    def __init__(self, plan: Plan) -> None:
        self._plan = plan
        self._rests: dict[tuple[str, str], RestingPlace] = {}
        self.other_cargo: list[RestingPlace] = []
        """Containers that the manifest does not list, but whose tiers show that they are there."""
        containers, layout = plan.problem.containers, plan.problem.terminal.layout
        for group in grouped(containers, lambda c: (c.track, c.railcar, c.direction)):
            boxes = [containers[index] for index in group]
            position = ScenePosition(*boxes[0].rail_spot(layout), track_line(boxes[0].track))
            self._lay(boxes, RestingPlace("rail", position))
        lifted_s = {lift.container: lift.start_s for lift in plan.lifts if lift.place == "yard"}
        for group in grouped(containers, lambda c: (c.bay, c.row)):
            self._stack([containers[index] for index in group], lifted_s)

    def origin(self, container: Container) -> RestingPlace:
        return self._rests[container.id, "yard" if container.is_load else "rail"]

    def destination(self, container: Container) -> RestingPlace:
        return self._rests[container.id, "rail" if container.is_load else "yard"]

    def at_lift(self, lift: Lift) -> RestingPlace:
        if lift.truck is None:
            return self._rests[lift.container, lift.place]
        slot = self._plan.spot(lift).slot
        return RestingPlace("truck", in_lane(self._plan.problem.terminal, lift.truck, slot))

    @property
    def levels(self) -> int:
        """The height of the highest stack."""
        return 1 + max((rest.level for rest in self._rests.values()), default=0)

    def _stack(self, boxes: list[Container], lifted_s: dict[str, float]) -> None:
        layout = self._plan.problem.terminal.layout
        position = ScenePosition(*boxes[0].yard_spot(layout), row_line(boxes[0].row))
        floor = min(box.tier or 1 for box in boxes) - 1
        self.other_cargo += [RestingPlace("yard", position, level) for level in range(floor)]
        for is_load in True, False:
            # Loads leave from the top and discharges arrive from the bottom, so nothing floats.
            pile = sorted(
                (box for box in boxes if box.is_load == is_load),
                key=lambda box: lifted_s.get(box.id, float("inf")),
                reverse=is_load,
            )
            for level, layer in enumerate(_layers(pile), floor):
                self._lay(layer, RestingPlace("yard", position, level))

    def _lay(self, layer: list[Container], rest: RestingPlace) -> None:
        for index, box in enumerate(layer):
            shift = (2 * index - 1) * _HALF_SHIFT if box.teu == 1 else 0.0
            self._rests[box.id, rest.place] = rest._replace(shift=shift)


def _layers(pile: list[Container]) -> Iterator[list[Container]]:
    """From the ground up. Those with a tier keep its order; the others stay where they come."""
    tiered = iter(sorted((box for box in pile if box.tier), key=lambda box: box.tier or 0))
    layer: list[Container] = []
    for box in (next(tiered) if box.tier else box for box in pile):
        if layer and not (len(layer) == layer[0].teu == box.teu == 1 and layer[0].tier == box.tier):
            yield layer
            layer = []
        layer.append(box)
    if layer:
        yield layer
