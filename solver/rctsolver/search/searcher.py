"""What one thread of any search carries: random state, scratch arrays and its best genome."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from rctsolver.jit import inlined, kernel
from rctsolver.search.genes import copy_genes
from rctsolver.search.weights import starting_weights, weighed
from rctsolver.timing import records as r
from rctsolver.timing.kernel import time_genome
from rctsolver.timing.records import NEVER, Genome, Instance, Record, Records, Workspace

STATE = r.record_type(
    floats="late_weight shortfall_weight trucks_done_s",
    words="random evaluations timings steps_counted steps_on_time steps_balanced",
)
"""The weights are those of `search/weights.py`. `trucks_done_s` is the end of the last lift at a
truck. `evaluations` counts candidates, `timings` those that were timed in full."""
CRANE_WORK = r.record_type(floats="busy_s train_done_s workload_s", words="first end")
"""A crane's work if nothing held it up. Its genes that may be changed are `genome[first:end]`."""
OPENING_ROWS, OPENING_BLOCK = 8, 8


class Searcher(NamedTuple):
    state: Record
    best: Genome
    best_totals: Record
    crane_work: Records
    starts_s: NDArray[np.float64]
    """Per half of a move (see `LINK`), about when it starts; negative while out of the genome."""
    openings: NDArray[np.float32]
    """What `insertion.py` knows of each opening between two genes."""
    prices: NDArray[np.float32]
    """Per kind of task and opening in a genome, what inserting it there would add to the score."""


def new_searcher(instance: Instance, seed: int, stream: int) -> Searcher:
    state, best_totals = r.new_record(STATE), r.new_record(r.TOTALS)
    entropy = np.random.SeedSequence([abs(seed), seed < 0, stream])
    state["random"] = entropy.generate_state(1, np.uint64).view(np.int64)[0]
    state["late_weight"], state["shortfall_weight"] = starting_weights(instance.site)
    best_totals["late_s"] = best_totals["rank"] = NEVER
    capacity = r.genome_capacity(instance)
    return Searcher(
        state=state,
        best=np.zeros(capacity, np.uint32),
        best_totals=best_totals,
        crane_work=np.zeros(len(instance.cranes), CRANE_WORK),
        starts_s=np.zeros(2 * len(instance.moves)),
        openings=np.zeros((OPENING_ROWS, capacity + OPENING_BLOCK), np.float32),
        prices=np.zeros((r.TASKS_PER_MOVE, capacity + OPENING_BLOCK), np.float32),
    )


@inlined
def _random_bits(state: Record) -> np.uint64:
    """SplitMix64 (Steele, Lea and Flood, 2014). numba's own generator is per thread, not ours."""
    z = np.uint64(state.random) + np.uint64(0x9E3779B97F4A7C15)
    state.random = np.int64(z)
    z = (z ^ (z >> np.uint64(30))) * np.uint64(0xBF58476D1CE4E5B9)
    z = (z ^ (z >> np.uint64(27))) * np.uint64(0x94D049BB133111EB)
    return z >> np.uint64(32)


@inlined
def below(state: Record, count: int) -> int:
    return int(np.int64((_random_bits(state) * np.uint64(count)) >> np.uint64(32)))


@inlined
def uniform(state: Record) -> float:
    """Strictly between 0 and 1."""
    return float((np.int64(_random_bits(state)) + 0.5) * 2.0**-32)


@kernel
def evaluate(
    instance: Instance, work: Workspace, searcher: Searcher, genome: Genome, size: int
) -> float:
    """Its weighed score, or `NEVER` on a deadlock. Keeps the best genome seen."""
    searcher.state.timings += 1
    if not time_genome(instance, work, genome):
        return NEVER
    if keep_if_better(work.totals, searcher.best_totals):
        copy_genes(genome, searcher.best, size)
    return weighed(instance.site, searcher.state, work.totals)


@inlined
def keep_if_better(totals: Record, best: Record) -> bool:
    """Copy `totals` to `best` if they are less late, or as late and rank lower."""
    if totals.late_s > best.late_s or (
        totals.late_s == best.late_s and totals.rank >= best.rank - 1e-9
    ):
        return False
    best.balance, best.shortfall_m = totals.balance, totals.shortfall_m
    best.makespan_s, best.cost = totals.makespan_s, totals.cost
    best.energy_kg, best.score, best.rank = totals.energy_kg, totals.score, totals.rank
    best.train_done_s, best.late_s = totals.train_done_s, totals.late_s
    return True


def genome_size(instance: Instance, genome: Genome) -> int:
    return int(np.argmax(genome == len(instance.tasks) - 1)) + 1
