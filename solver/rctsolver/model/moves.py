"""Moves: the work to be done, as journeys of containers between places."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import NamedTuple

from rctsolver.model.container import Container
from rctsolver.model.site import Place


class MoveKey(NamedTuple):
    """Names a move, whatever else is added to the manifest or taken from it."""

    container: str
    number: int = 1


@dataclass(frozen=True)
class Move:
    """One container's journey from one place to another, directly or by truck.

    A manifest's row is one move with one destination. A container that is set aside in the yard
    before it is loaded has two moves, and any free place would do as the first one's destination.
    """

    container: str
    origin: Place
    destinations: tuple[Place, ...]
    """Where it may end. A search plans for the first; see `Problem.with_destination`."""
    number: int = 1
    """Which of its container's moves it is."""
    ready_s: float = 0.0
    after: tuple[MoveKey, ...] = ()
    """Moves that end before this one starts, besides its container's earlier ones."""

    @property
    def key(self) -> MoveKey:
        return MoveKey(self.container, self.number)

    @property
    def destination(self) -> Place:
        return self.destinations[0]


def manifest_moves(containers: Iterable[Container]) -> tuple[Move, ...]:
    """One for each row, in order: a load from the yard to the train, a discharge the other way."""
    moves = []
    for box in containers:
        ends: list[Place] = [box.yard_place, box.rail_place]
        origin, destination = ends if box.is_load else reversed(ends)
        after = tuple(map(MoveKey, box.after))
        moves.append(Move(box.id, origin, (destination,), ready_s=box.ready_s, after=after))
    return tuple(moves)
