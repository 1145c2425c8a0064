"""A schedule that always works: each crane takes its share of the train, front to rear."""

import heapq
from collections.abc import Iterator, Sequence
from graphlib import TopologicalSorter
from itertools import pairwise

from rctsolver.i18n import tr
from rctsolver.model import Areas, Fault, InputError, LiftKey, Problem, Schedule, Task


def front_to_rear_schedule(problem: Problem, areas: Areas | None = None) -> Schedule:
    """Never deadlocks, since all cranes follow one order that the order rules allow.

    A container goes directly, by the crane that owns its railcar, wherever that crane may do so.
    """
    cranes: list[list[Task]] = [[] for _ in problem.terminal.cranes.homes]
    faults, handovers = [], []
    for index in _front_to_rear(problem):
        container = problem.containers[index]
        modes = allowed_modes(problem, index, areas)
        if not modes:
            text = tr("container {id}: no crane or truck can move it within the crane areas")
            faults.append(Fault(text.format(id=container.id), index))
            continue
        owner = (container.railcar - 1) * len(cranes) // problem.terminal.layout.railcars
        first, last = min(modes, key=lambda m: (m[0] != m[1], abs(m[1] - owner), abs(m[0] - owner)))
        if first == last:
            cranes[first].append(Task(container.id))
        else:
            cranes[first].append(Task(container.id, "to_truck"))
            cranes[last].append(Task(container.id, "from_truck"))
            handovers += [LiftKey(container.id, action, "truck") for action in ("drop", "pick")]
    if faults:
        raise InputError(faults)
    # A third crane could take the last truck out of turn; two cranes keep each other in turn.
    return Schedule(
        tuple(map(tuple, cranes)), tuple(pairwise(handovers)) if len(cranes) > 2 else ()
    )


def allowed_modes(
    problem: Problem, index: int, areas: Areas | None = None
) -> Sequence[tuple[int, int]]:
    """(picking crane, dropping crane) from 0; the same crane twice is a direct move."""
    terminal, container = problem.terminal, problem.containers[index]

    def cranes_at(slot: float) -> list[int]:
        return [
            g
            for g in range(terminal.cranes.count)
            if terminal.reaches(g + 1, slot) and (not areas or areas[g][0] <= slot <= areas[g][1])
        ]

    return [
        (first, last)
        for first in cranes_at(container.origin(terminal.layout).slot)
        for last in cranes_at(container.destination(terminal.layout).slot)
        if first == last or terminal.trucks.count
    ]


def _front_to_rear(problem: Problem) -> Iterator[int]:
    containers = problem.containers
    sorter: TopologicalSorter[int] = TopologicalSorter(dict.fromkeys(range(len(containers)), ()))
    for rule in problem.order_rules:
        sorter.add(rule.later, rule.earlier)
    sorter.prepare()
    waiting: list[tuple[float, int, int]] = []
    while sorter.is_active():
        for index in sorter.get_ready():
            # What is not there yet is left for last.
            heapq.heappush(waiting, (containers[index].ready_s, containers[index].railcar, index))
        index = heapq.heappop(waiting)[-1]
        yield index
        sorter.done(index)
