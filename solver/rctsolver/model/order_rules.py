"""Which lift must come before which, and why."""

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from graphlib import CycleError, TopologicalSorter
from itertools import groupby, pairwise, product
from typing import Literal, TypeVar

from rctsolver.model.container import UNPLACED
from rctsolver.model.moves import Move, MoveKey
from rctsolver.model.site import Place, RailPlace, YardPlace

MoveEnd = Literal["first_pick", "last_drop"]
Item = TypeVar("Item")


@dataclass(frozen=True)
class OrderRule:
    """One lift of move `earlier` ends before one of `later` starts. Both are indices of moves."""

    earlier: int
    earlier_lift: MoveEnd
    later: int
    later_lift: MoveEnd
    reason: Literal["railcar", "stack", "after"]


def grouped(items: Sequence[Item], key: Callable[[Item], Hashable]) -> Iterable[list[int]]:
    """The indices of items that share a key."""
    groups: dict[Hashable, list[int]] = defaultdict(list)
    for index, item in enumerate(items):
        groups[key(item)].append(index)
    return groups.values()


def order_rules(moves: Sequence[Move]) -> Iterator[OrderRule]:
    """Railcars and stacks order the picks where containers begin and the drops where they end."""
    index_of = {move.key: index for index, move in enumerate(moves)}
    railcars: dict[Hashable, _Visits] = defaultdict(_Visits)
    stacks: dict[Hashable, _Visits] = defaultdict(_Visits)

    def visits(place: Place) -> _Visits:
        if isinstance(place, RailPlace):
            return railcars[place.track, place.railcar]
        return stacks[place.bay, place.row] if place.bay != UNPLACED else _Visits()

    for index, move in enumerate(moves):
        if move.number == 1:
            visits(move.origin).picks.append((index, move.origin))
        if (move.container, move.number + 1) not in index_of:
            visits(move.destination).drops.append((index, move.destination))

    for railcar in railcars.values():
        for (on, _), (off, _) in product(railcar.drops, railcar.picks):
            if off != on:
                yield OrderRule(off, "first_pick", on, "last_drop", "railcar")
    for stack in stacks.values():
        for below, above in _below_and_above(stack.picks):
            yield OrderRule(above, "first_pick", below, "first_pick", "stack")
        for (off, _), (on, _) in product(stack.picks, stack.drops):
            if off != on:
                yield OrderRule(off, "first_pick", on, "last_drop", "stack")
        for below, above in _below_and_above(stack.drops):
            yield OrderRule(below, "last_drop", above, "last_drop", "stack")
    for index, move in enumerate(moves):
        for earlier in *move.after, MoveKey(move.container, move.number - 1):
            if earlier in index_of:
                yield OrderRule(index_of[earlier], "last_drop", index, "first_pick", "after")


def order_circle(moves: Sequence[Move]) -> list[int]:
    """Moves that each wait for the one before, the first for the last; empty if there are none."""
    sorter: TopologicalSorter[int] = TopologicalSorter()
    for rule in order_rules(moves):
        sorter.add(rule.later, rule.earlier)
    try:
        sorter.prepare()
    except CycleError as error:
        return list(error.args[1][:-1])
    return []


class _Visits:
    """The moves that begin or end at one railcar or stack, each with its place there."""

    def __init__(self) -> None:
        self.picks: list[tuple[int, Place]] = []
        self.drops: list[tuple[int, Place]] = []


def _below_and_above(visits: list[tuple[int, Place]]) -> Iterator[tuple[int, int]]:
    tiers = sorted(
        (at.tier, i) for i, at in visits if isinstance(at, YardPlace) and at.tier is not None
    )
    layers = [[i for _, i in layer] for _, layer in groupby(tiers, key=lambda pair: pair[0])]
    for lower, upper in pairwise(layers):
        yield from product(lower, upper)
