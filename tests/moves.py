"""Problems whose work is more than one move a container, between places off the slots' centres."""

from contextlib import suppress
from dataclasses import replace

from rctsolver import DALIAN, Container, InputError, Problem
from rctsolver.model import Move, MoveKey, RailPlace, YardPlace
from rctsolver.timing.schedules import time_schedule
from tests.strategies import random_problem, random_schedule

ASIDE, FURTHER = YardPlace(5, 1, 1, offset_slots=0.25), YardPlace(7, 2, 1)
DIGGING = Problem(
    DALIAN,
    [Container("top", 4, 1, 12, tier=2, size_ft=20), Container("under", 4, 1, 10, tier=1)],
    listed_moves=(
        Move("top", YardPlace(4, 1, 2), (ASIDE, FURTHER)),
        Move("under", YardPlace(4, 1, 1), (RailPlace(1, 10, offset_slots=0.375),)),
        Move("top", ASIDE, (RailPlace(1, 12),), number=2, after=(MoveKey("under"),)),
    ),
)
"""One container is set aside, so that the one under it can be loaded first."""


def with_random_moves(rng, problem):
    """Some destinations are shifted along the track, and some containers stop in the yard first."""
    layout = problem.terminal.layout
    for box in problem.containers:
        move = problem.move(MoveKey(box.id))
        end = replace(move.destination, offset_slots=rng.choice([0, 0.25, rng.uniform(-0.5, 0.5)]))
        own = [replace(move, destinations=(end,))]
        if rng.random() < 0.5:
            stop = YardPlace(rng.randint(1, layout.bays), 1, offset_slots=rng.choice([0, -0.25]))
            own = [replace(move, destinations=(stop,)), Move(box.id, stop, (end,), number=2)]
        others = [other for other in problem.moves if other is not move]
        with suppress(InputError):
            problem = replace(problem, listed_moves=(*others, *own))
    return problem


def random_plan_of_moves(rng, **options):
    problem = with_random_moves(rng, random_problem(rng, **options))
    return time_schedule(problem, random_schedule(rng, problem))
