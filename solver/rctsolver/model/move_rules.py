"""What makes a list of moves unfit. Only programs list moves, so the causes are not translated."""

from collections.abc import Iterator, Sequence

from rctsolver.model.container import Container
from rctsolver.model.errors import Fault
from rctsolver.model.manifest_rules import can_move
from rctsolver.model.moves import Move, MoveKey
from rctsolver.model.order_rules import order_circle
from rctsolver.model.site import Site
from rctsolver.model.terminal import Terminal


def move_faults(
    terminal: Terminal, containers: Sequence[Container], moves: Sequence[Move]
) -> list[Fault]:
    names, by_key = {box.id for box in containers}, {move.key: move for move in moves}
    causes = [
        f"container {name} has no first move" for name in sorted(names) if (name, 1) not in by_key
    ]
    for move in moves:
        own = [*_naming_faults(move, names, by_key), *_place_faults(terminal, move)]
        causes += [f"move {move.number} of container {move.container}: {cause}" for cause in own]
    if not causes and (circle := order_circle(moves)):
        causes.append(f"these wait for each other: {', '.join(moves[i].container for i in circle)}")
    return [Fault(cause) for cause in causes]


def _naming_faults(move: Move, names: set[str], by_key: dict[MoveKey, Move]) -> Iterator[str]:
    if move.container not in names:
        yield "the container is not in the manifest"
    if by_key[move.key] is not move:
        yield "it is listed twice"
    if any(key not in by_key for key in move.after):
        yield "it is to go after a move that is not listed"
    before = by_key.get(MoveKey(move.container, move.number - 1))
    if move.number != 1 and (before is None or move.origin not in before.destinations[:1]):
        yield "it does not begin where the move before it ends"


def _place_faults(terminal: Terminal, move: Move) -> Iterator[str]:
    site = Site(terminal.layout)
    if not move.destinations:
        yield "it has no destination"
    for place in move.origin, *move.destinations:
        if not site.has(place):
            yield f"the terminal has no {place}"
        elif not can_move(terminal, site.spot(move.origin).slot, site.spot(place).slot):
            yield f"no crane or truck can take it to {place}"
