"""Exactly where each container stands before and after each of its moves."""

import math
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

from rctdesk.replay.scene import RestingPlace
from rctdesk.replay.site import in_lane, position_of
from rctsolver.model import Container, Lift, Move, MoveKey, Place, Plan, RailPlace, YardPlace

_HALF_SHIFT = 0.22
"""Slots from the middle of a railcar or yard cell to a 20-foot container in one half of it."""


@dataclass(frozen=True)
class _Stay:
    """A container's time at one place. A lift that the plan lacks is taken to be at infinity."""

    container: Container
    moves_made: int
    place: Place
    arrives_s: float
    leaves_s: float | None
    """None after its last move."""

    @property
    def tier(self) -> int | None:
        return self.place.tier if isinstance(self.place, YardPlace) else None


class Stowage:
    def __init__(
        self, plan: Plan, moves: Mapping[MoveKey, Move], lifts: Mapping[MoveKey, Sequence[Lift]]
    ) -> None:
        """`moves` are as the plan makes them, and `lifts` are theirs."""
        self._plan, self._site = plan, plan.problem.site
        self._rests: dict[tuple[str, int], RestingPlace] = {}
        """By container and the number of moves that it has made."""
        self.other_cargo: list[RestingPlace] = []
        """Containers that the manifest does not list, but whose tiers show that they are there."""
        stacks: dict[YardPlace, list[_Stay]] = defaultdict(list)
        railcar_loads: dict[tuple[int, int, bool], list[_Stay]] = defaultdict(list)
        for container in plan.problem.containers:
            own = [moves[move.key] for move in plan.problem.moves_of(container.id)]
            for stay in _stays(container, own, lifts):
                at = stay.place
                if isinstance(at, RailPlace):
                    railcar_loads[at.track, at.railcar, stay.moves_made == 0].append(stay)
                else:
                    stacks[YardPlace(at.bay, at.row)].append(stay)
        for load in railcar_loads.values():
            for index, stay in enumerate(load):
                self._put(stay, 0, load[index - 1] if index else None)
        for cell, stays in stacks.items():
            self._stack(cell, stays)

    def origin(self, move: MoveKey) -> RestingPlace:
        return self._rests[move.container, move.number - 1]

    def destination(self, move: MoveKey) -> RestingPlace:
        return self._rests[move.container, move.number]

    def at_lift(self, lift: Lift) -> RestingPlace:
        if lift.truck is None:
            return (self.origin if lift.action == "pick" else self.destination)(lift.move_key)
        slot = self._plan.spot(lift).slot
        return RestingPlace("truck", in_lane(self._plan.problem.terminal, lift.truck, slot))

    @property
    def levels(self) -> int:
        """The height of the highest stack."""
        return 1 + max((rest.level for rest in self._rests.values()), default=0)

    def _stack(self, cell: YardPlace, stays: list[_Stay]) -> None:
        """Each container lands on those that stand there when it arrives."""
        floor = min(stay.tier or 1 for stay in stays) - 1
        position = position_of(self._site, cell)
        self.other_cargo += [RestingPlace("yard", position, level) for level in range(floor)]
        standing: list[_Stay] = []
        for stay in _in_stacking_order(stays):
            standing = [s for s in standing if s.leaves_s is None or s.leaves_s > stay.arrives_s]
            top = max((self._rest(other).level for other in standing), default=floor - 1)
            top_layer = [other for other in standing if self._rest(other).level == top]
            if len(top_layer) == 1 and self._fits_beside(stay, top_layer[0]):
                self._put(stay, top, top_layer[0])
            else:
                self._put(stay, top + 1, None)
            standing.append(stay)

    def _fits_beside(self, stay: _Stay, other: _Stay) -> bool:
        both_short = stay.container.teu == other.container.teu == 1
        same_half = stay.place.offset_slots * self._off_centre(other) > 0
        return both_short and stay.tier == other.tier and not same_half

    def _put(self, stay: _Stay, level: int, neighbour: _Stay | None) -> None:
        """A 20-foot container whose place names no half takes the first one that is free."""
        shift = 0.0
        if stay.container.teu == 1 and not stay.place.offset_slots:
            first_is_taken = neighbour is not None and self._off_centre(neighbour) < 0
            shift = _HALF_SHIFT if first_is_taken else -_HALF_SHIFT
        rest = RestingPlace(stay.place.kind, position_of(self._site, stay.place), level, shift)
        self._rests[stay.container.id, stay.moves_made] = rest

    def _rest(self, stay: _Stay) -> RestingPlace:
        return self._rests[stay.container.id, stay.moves_made]

    def _off_centre(self, stay: _Stay) -> float:
        return stay.place.offset_slots + self._rest(stay).shift


def _stays(
    container: Container, moves: Sequence[Move], lifts: Mapping[MoveKey, Sequence[Lift]]
) -> Iterator[_Stay]:
    stay = _Stay(container, 0, moves[0].origin, -math.inf, None)
    for move in moves:
        starts = {lift.action: lift.start_s for lift in lifts[move.key] if lift.truck is None}
        yield replace(stay, leaves_s=starts.get("pick", math.inf))
        stay = _Stay(container, move.number, move.destination, starts.get("drop", math.inf), None)
    yield stay


def _in_stacking_order(stays: list[_Stay]) -> list[_Stay]:
    """Those there from the start, the last to leave at the bottom; then the others as they come."""
    at_start = [stay for stay in stays if stay.moves_made == 0]
    at_start.sort(key=lambda stay: stay.leaves_s or 0.0, reverse=True)
    later = sorted((stay for stay in stays if stay.moves_made), key=lambda stay: stay.arrives_s)
    for_good = [stay for stay in later if stay.leaves_s is None]
    return _by_tier(at_start, at_start) + _by_tier(later, for_good)


def _by_tier(pile: list[_Stay], bound: list[_Stay]) -> list[_Stay]:
    """Those of `bound` that have a tier are put in its order; the rest of the pile stays put."""
    tiered = [stay for stay in bound if stay.tier]
    in_order = iter(sorted(tiered, key=lambda stay: stay.tier or 0))
    return [next(in_order) if stay in tiered else stay for stay in pile]
