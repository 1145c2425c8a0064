"""Where everything is at one instant."""

from dataclasses import dataclass
from typing import Literal, NamedTuple

from rctdesk.replay.activity import Activity
from rctsolver.model import Container, Move
from rctsolver.model.plan import PlaceKind

Holder = Literal["yard", "rail", "crane", "truck"]
BoxStatus = Literal["waiting", "moving", "done"]
"""A container is `waiting` before each of its moves, and `done` only after the last."""


class ScenePosition(NamedTuple):
    """A point on the ground.

    `y_m` and `line` both say how far across the site it is: in metres, and in drawn strips.
    See `replay.site`.
    """

    slot: float
    y_m: float
    line: float

    def toward(self, other: "ScenePosition", share: float) -> "ScenePosition":
        return ScenePosition(*(a + (b - a) * share for a, b in zip(self, other, strict=True)))


class RestingPlace(NamedTuple):
    """A place where a container stands."""

    kind: PlaceKind
    position: ScenePosition
    level: int = 0
    """How many containers are under it."""
    shift: float = 0.0
    """Slots from `position` to where it is drawn, so that two 20-footers can share one place."""


@dataclass(frozen=True)
class Hoist:
    """A spreader: `raised` is 1 at travelling height and 0 when it is down on `over`."""

    raised: float = 1.0
    over: RestingPlace | None = None

    @property
    def shift(self) -> float:
        return self.over.shift * (1 - self.raised) if self.over else 0.0


@dataclass(frozen=True)
class CraneState:
    number: int
    position: ScenePosition
    """Of the gantry along the track and of the trolley across it."""
    hoist: Hoist
    carrying: str | None
    activity: Activity


@dataclass(frozen=True)
class TruckState:
    number: int
    position: ScenePosition
    heading: float
    """-1 in the lane, toward lower slots; 1 on the return road; in between on the turns."""
    carrying: str | None
    activity: Activity


@dataclass(frozen=True)
class BoxState:
    container: Container
    move: Move
    """The one that it is making or waits for; once it is done, its last."""
    status: BoxStatus
    holder: Holder
    position: ScenePosition
    rest: RestingPlace | None = None
    """Where it stands, in the yard or on a railcar."""
    carrier: int | None = None
    """The number of the crane or truck that has it."""


@dataclass(frozen=True)
class Scene:
    time_s: float
    cranes: tuple[CraneState, ...]
    trucks: tuple[TruckState, ...]
    boxes: tuple[BoxState, ...]
    """In manifest order."""

    @property
    def done_count(self) -> int:
        return sum(box.status == "done" for box in self.boxes)
