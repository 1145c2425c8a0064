"""A toy solve that calls every kernel once."""

from rctsolver.dispatcher import dispatcher_schedule
from rctsolver.model import DALIAN, Container, Problem
from rctsolver.search.assignment import fitted
from rctsolver.search.budget import Allowance
from rctsolver.search.stages import SearchSettings, search
from rctsolver.search.team import SearchLog
from rctsolver.search.worker import Worker
from rctsolver.timing.instance import build_instance, within_areas
from rctsolver.timing.schedules import genome_of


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
    # So short a search need not narrow an area, which has kernels of its own.
    instance = build_instance(problem)
    genome = genome_of(problem, instance, first.cranes)
    narrowed = within_areas(instance, problem, ((1, 1), (2, DALIAN.layout.last_slot)))
    fitted(Worker(instance, genome, 0, 0), narrowed, genome)
