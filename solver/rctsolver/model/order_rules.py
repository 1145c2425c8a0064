"""Which container must be handled before which, and why."""

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from graphlib import CycleError, TopologicalSorter
from itertools import groupby, pairwise, product
from typing import Literal

from rctsolver.model.container import UNPLACED, Container

End = Literal["first_pick", "last_drop"]


@dataclass(frozen=True)
class OrderRule:
    """One lift of container `earlier` ends before one of `later` starts (manifest indices)."""

    earlier: int
    earlier_lift: End
    later: int
    later_lift: End
    reason: Literal["railcar", "stack", "after"]


def grouped(
    containers: Sequence[Container], key: Callable[[Container], Hashable]
) -> Iterable[list[int]]:
    """The indices of containers that share a key."""
    groups: dict[Hashable, list[int]] = defaultdict(list)
    for index, container in enumerate(containers):
        groups[key(container)].append(index)
    return groups.values()


def order_rules(containers: Sequence[Container]) -> Iterator[OrderRule]:
    def by_direction(group: list[int]) -> tuple[list[int], list[int]]:
        loads = [i for i in group if containers[i].is_load]
        return loads, [i for i in group if not containers[i].is_load]

    def below_and_above(group: list[int]) -> Iterator[tuple[int, int]]:
        tiers = sorted((tier, i) for i in group if (tier := containers[i].tier) is not None)
        layers = [[i for _, i in layer] for _, layer in groupby(tiers, key=lambda pair: pair[0])]
        for lower, upper in pairwise(layers):
            yield from product(lower, upper)

    for railcar in grouped(containers, lambda c: (c.track, c.railcar)):
        for load, discharge in product(*by_direction(railcar)):
            yield OrderRule(discharge, "first_pick", load, "last_drop", "railcar")
    for stack in grouped(containers, lambda c: (c.bay, c.row)):
        if containers[stack[0]].bay == UNPLACED:
            continue
        loads, discharges = by_direction(stack)
        for below, above in below_and_above(loads):
            yield OrderRule(above, "first_pick", below, "first_pick", "stack")
        for load, discharge in product(loads, discharges):
            yield OrderRule(load, "first_pick", discharge, "last_drop", "stack")
        for below, above in below_and_above(discharges):
            yield OrderRule(below, "last_drop", above, "last_drop", "stack")
    index_of = {container.id: index for index, container in enumerate(containers)}
    for index, container in enumerate(containers):
        for earlier in container.after:
            if earlier in index_of:
                yield OrderRule(index_of[earlier], "last_drop", index, "first_pick", "after")


def order_circle(containers: Sequence[Container]) -> list[int]:
    """Containers that each wait for the one before, the first for the last; empty if none."""
    sorter: TopologicalSorter[int] = TopologicalSorter()
    for rule in order_rules(containers):
        sorter.add(rule.later, rule.earlier)
    try:
        sorter.prepare()
    except CycleError as error:
        return list(error.args[1][:-1])
    return []
