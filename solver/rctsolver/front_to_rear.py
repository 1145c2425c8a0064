"""A schedule that always works: each crane takes its share of the train, front to rear."""

import heapq
from collections.abc import Iterator
from graphlib import TopologicalSorter
from itertools import pairwise

from rctsolver.i18n import tr
from rctsolver.model import Areas, Fault, InputError, LiftKey, Move, Problem, Schedule, Task
from rctsolver.model.modes import allowed_modes


def front_to_rear_schedule(problem: Problem, areas: Areas | None = None) -> Schedule:
    """Never deadlocks, since all cranes follow one order that the order rules allow.

    A move is made directly, by the crane that owns its railcar, wherever that crane may do so.
    """
    cranes: list[list[Task]] = [[] for _ in problem.terminal.cranes.homes]
    faults, handovers = [], []
    for index in _front_to_rear(problem):
        move = problem.moves[index]
        modes = allowed_modes(problem, move, areas)
        if not modes:
            text = tr("container {id}: no crane or truck can move it within the crane areas")
            faults.append(Fault(text.format(id=move.container), problem.index_of[move.container]))
            continue
        layout = problem.terminal.layout
        train_slots = problem.site.railcar_slot(1, layout.railcars)
        owner = (_slot_on_train(problem, move) - 1) * len(cranes) // train_slots
        first, last = min(modes, key=lambda m: (m[0] != m[1], abs(m[1] - owner), abs(m[0] - owner)))
        if first == last:
            cranes[first].append(Task.of(move))
        else:
            cranes[first].append(Task.of(move, "to_truck"))
            cranes[last].append(Task.of(move, "from_truck"))
            handovers += [
                LiftKey(move.container, action, "truck", move.number) for action in ("drop", "pick")
            ]
    if faults:
        raise InputError(faults)
    # A third crane could take the last truck out of turn; two cranes keep each other in turn.
    return Schedule(
        tuple(map(tuple, cranes)), tuple(pairwise(handovers)) if len(cranes) > 2 else ()
    )


def _slot_on_train(problem: Problem, move: Move) -> float:
    """For a move within the yard, that of its destination."""
    return problem.site.spot(move.origin if move.origin.kind == "rail" else move.destination).slot


def _front_to_rear(problem: Problem) -> Iterator[int]:
    moves = problem.moves
    sorter: TopologicalSorter[int] = TopologicalSorter(dict.fromkeys(range(len(moves)), ()))
    for rule in problem.order_rules:
        sorter.add(rule.later, rule.earlier)
    sorter.prepare()
    waiting: list[tuple[float, float, int]] = []
    while sorter.is_active():
        for index in sorter.get_ready():
            # What is not there yet is left for last.
            heapq.heappush(
                waiting, (moves[index].ready_s, _slot_on_train(problem, moves[index]), index)
            )
        index = heapq.heappop(waiting)[-1]
        yield index
        sorter.done(index)
