"""Which cranes may make a move."""

from typing import NamedTuple

from rctsolver.model.moves import Move
from rctsolver.model.plan import Areas
from rctsolver.model.problem import Problem


class Mode(NamedTuple):
    """Cranes, from 0. The same crane twice is a direct move; two cranes hand over by truck."""

    picker: int
    dropper: int


def allowed_modes(problem: Problem, move: Move, areas: Areas | None = None) -> list[Mode]:
    terminal = problem.terminal

    def cranes_at(slot: float) -> list[int]:
        return [
            g
            for g in range(terminal.cranes.count)
            if terminal.reaches(g + 1, slot) and (not areas or areas[g][0] <= slot <= areas[g][1])
        ]

    pickers, droppers = map(cranes_at, problem.end_slots(move))
    return [Mode(g, h) for g in pickers for h in droppers if g == h or terminal.trucks.count]
