"""A toy solve that calls every kernel once."""

from rctsolver.dispatcher import dispatcher_schedule
from rctsolver.model import DALIAN, Container, Problem
from rctsolver.search.budget import Allowance
from rctsolver.search.stages import SearchSettings, search
from rctsolver.search.team import SearchLog


def run_every_kernel() -> None:
    problem = Problem(DALIAN, [Container("a", 1, 1, 20), Container("b", 20, 1, 30)])
    first = dispatcher_schedule(problem)
    search(
        problem,
        first,
        SearchSettings(threads=1),
        Allowance(float("inf"), 10_000),
        SearchLog(None, None),
    )
