"""A train to be worked at a terminal."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Literal

from rctsolver.i18n import tr
from rctsolver.model.container import Container
from rctsolver.model.errors import Fault, InputError
from rctsolver.model.manifest_rules import MAX_TIME_S, manifest_faults
from rctsolver.model.move_rules import move_faults
from rctsolver.model.moves import Move, MoveKey, manifest_moves
from rctsolver.model.order_rules import OrderRule, order_rules
from rctsolver.model.site import Place, Site
from rctsolver.model.terminal import Terminal
from rctsolver.model.yard_positions import with_yard_positions

Action = Literal["pick", "drop"]
ON_TIME_S = 1e-5
"""To be later than the departure by no more than this is only rounding."""


@dataclass(frozen=True, kw_only=True)
class Train:
    name: str = ""
    start_time: str | None = None
    """The wall clock at time 0, as HH:MM."""
    departure_s: float | None = None
    """When the last lift at the train must have ended."""

    def __post_init__(self) -> None:
        if faults := list(self._faults()):
            raise InputError(faults)

    def margin_s(self, done_s: float) -> float | None:
        """The time to spare if work at the train ends at `done_s`; None without a departure."""
        if self.departure_s is None:
            return None
        margin_s = self.departure_s - done_s
        return 0.0 if -ON_TIME_S <= margin_s < 0 else margin_s

    def _faults(self) -> Iterator[Fault]:
        start = self.start_time
        if start is not None and not re.fullmatch(r"([01]?[0-9]|2[0-3]):[0-5][0-9]", start):
            text = tr("the start time {value} is not a time of day such as 08:30")
            yield Fault(text.format(value=start), field="train.start_time")
        if self.departure_s is not None and not 0 <= self.departure_s <= MAX_TIME_S:
            text = tr("the departure must be from 0 to {most:.0f} seconds after the start")
            yield Fault(text.format(most=MAX_TIME_S), field="train.departure_s")


@dataclass(frozen=True)
class Problem:
    """Raises `InputError`, naming every container at fault, when no plan can exist."""

    terminal: Terminal
    containers: Sequence[Container]
    train: Train = Train()
    listed_moves: tuple[Move, ...] | None = field(default=None, kw_only=True, repr=False)
    """Internal: the work, where it is not just one move for each row of the manifest."""

    def __post_init__(self) -> None:
        containers = tuple(self.containers)
        if faults := manifest_faults(self.terminal, containers):
            raise InputError(faults)
        object.__setattr__(self, "containers", with_yard_positions(self.terminal, containers))
        listed = self.listed_moves
        if listed is not None and (faults := move_faults(self.terminal, containers, listed)):
            raise InputError(faults)

    @cached_property
    def site(self) -> Site:
        return Site(self.terminal.layout)

    @cached_property
    def moves(self) -> tuple[Move, ...]:
        return self.listed_moves or manifest_moves(self.containers)

    @cached_property
    def move_index(self) -> dict[MoveKey, int]:
        return {move.key: index for index, move in enumerate(self.moves)}

    @cached_property
    def index_of(self) -> dict[str, int]:
        return {container.id: index for index, container in enumerate(self.containers)}

    @cached_property
    def order_rules(self) -> tuple[OrderRule, ...]:
        return tuple(order_rules(self.moves))

    def container(self, container_id: str) -> Container:
        return self.containers[self.index_of[container_id]]

    def move(self, key: MoveKey) -> Move:
        return self.moves[self.move_index[key]]

    def moves_of(self, container_id: str) -> list[Move]:
        """In the order in which they are made."""
        moves: list[Move] = []
        while (key := MoveKey(container_id, len(moves) + 1)) in self.move_index:
            moves.append(self.move(key))
        return moves

    def end_slots(self, move: Move) -> tuple[float, float]:
        """Those of its origin and its destination."""
        return self.site.spot(move.origin).slot, self.site.spot(move.destination).slot

    def with_destination(self, key: MoveKey, place: Place) -> "Problem":
        """That move ends at another of its allowed places, and its container goes on from there."""
        moves, chosen = list(self.moves), self.move(key)
        if place not in chosen.destinations:
            raise InputError(f"container {key.container} may not go to {place}")
        others = (other for other in chosen.destinations if other != place)
        moves[self.move_index[key]] = replace(chosen, destinations=(place, *others))
        if (following := self.move_index.get(key._replace(number=key.number + 1))) is not None:
            moves[following] = replace(moves[following], origin=place)
        return replace(self, listed_moves=tuple(moves))

    def lift_s(self, container: Container, action: Action) -> float:
        cranes = self.terminal.cranes
        if action == "pick":
            return cranes.pick_s if container.pick_s is None else container.pick_s
        return cranes.drop_s if container.drop_s is None else container.drop_s
