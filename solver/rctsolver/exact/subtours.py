"""Cuts against subtours: rounds of tasks that close on themselves, which the crane never joins."""

import numpy as np
from numpy.typing import NDArray

from rctsolver.exact.linear import Floats, Terms, each
from rctsolver.exact.tour import Node, Tour
from rctsolver.exact.work import PossibleWork

_LEAST_LACK = 0.3
"""A cut that is broken by less slows every later solve by more than it is worth."""
_UNITS = 10**6
"""OR-Tools counts flows in whole numbers."""


class Subtours:
    """Of one crane. Its nodes are numbered, from 0 for its start."""

    def __init__(self, work: PossibleWork, tour: Tour) -> None:
        nodes = dict.fromkeys([tour.start, *(n for arc in tour.arcs for n in (arc.start, arc.end))])
        numbers = {node: number for number, node in enumerate(nodes)}
        self._sink = len(numbers)
        arcs = [(numbers[arc.start], numbers[arc.end], arc.taken) for arc in tour.arcs]
        self._starts, self._ends, self._taken = np.array(arcs).T
        self._picks = [
            {
                tour.does[task]: numbers[Node("pick", task.pick.spot)]
                for task in move.tasks
                if task in tour.does
            }
            for move in work.moves
        ]
        """Per move: the variable of each of its tasks, and the node where that task begins."""

    def entry_cuts(self, values: Floats) -> list[Terms]:
        """Sums that are at least 0 in every plan, but not with these values.

        A crane's day is one unbroken walk. So to pick anywhere in a set of nodes that leaves out
        its start, it must enter that set. It does at most one of a move's tasks, so they add up.
        """
        cuts: dict[bytes, tuple[float, Terms]] = {}
        for picks in self._picks:
            if sum(values[done] for done in picks) < _LEAST_LACK:
                continue
            inside = self._hardest_to_enter(picks, values)
            entries = self._taken[~inside[self._starts] & inside[self._ends]]
            picked = [done for done, node in picks.items() if inside[node]]
            lack = values[picked].sum() - values[entries].sum()
            if lack > cuts.get(inside.tobytes(), (_LEAST_LACK,))[0]:
                cuts[inside.tobytes()] = lack, each(entries.tolist()) + each(picked, -1)
        return [terms for _, terms in cuts.values()]

    def _hardest_to_enter(self, picks: dict[int, int], values: Floats) -> NDArray[np.bool_]:
        """Per node, whether it is beyond the narrowest cut between the start and these picks."""
        from ortools.graph.python.max_flow import SimpleMaxFlow

        network, flows = SimpleMaxFlow(), (values[self._taken] * _UNITS).astype(np.int64)
        used = flows > 0
        network.add_arcs_with_capacity(self._starts[used], self._ends[used], flows[used])
        for done, node in picks.items():
            network.add_arc_with_capacity(node, self._sink, max(0, int(values[done] * _UNITS)))
        network.solve(0, self._sink)
        inside = np.zeros(self._sink + 1, bool)
        inside[network.get_sink_side_min_cut()] = True
        inside[0] = False
        return inside
