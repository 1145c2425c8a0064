"""The refine stage's inner loop: annealing over modes, sequences, trucks and right of way."""

import math
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from rctsolver.jit import inlined, kernel
from rctsolver.search import moves
from rctsolver.search.estimate import estimate, note_times
from rctsolver.search.searcher import Searcher, below, copy_genes, evaluate, uniform
from rctsolver.timing import records as r
from rctsolver.timing.records import NEVER, Genome, Instance, Record, Records, Workspace

REINSERT, REBUILD_FEW, REBUILD_MANY, SHIFT, SWAP_JOBS, SWAP_TASKS, REVERSE, PERIODS, TRUCK, LEAD = (
    range(10)
)
MOVES = 10
CHAIN = r.record_type(floats="score shortfall_m makespan_s trust", words="size balanced_steps")
TALLY = r.record_type(floats="gain", words="tried timed accepted")


class Chain(NamedTuple):
    record: Record
    current: Genome
    candidate: Genome
    loads: Records
    stamps: NDArray[np.float64]
    """`loads` and `stamps` of `current`, to put back after a move that is turned down."""
    neighbours: NDArray[np.uint32]
    """Per job, the most similar others."""
    chosen: NDArray[np.int64]
    wheel: NDArray[np.uint8]
    """Moves, each as often as it should be tried."""
    tally: Records


@inlined
def _propose(
    instance: Instance, searcher: Searcher, chain: Chain, move: int, temperature: float
) -> bool:
    genome, state = chain.candidate, searcher.state
    if move <= REBUILD_MANY:
        count = 1
        if move == REBUILD_FEW:
            count = 2 + below(state, 2)
        elif move == REBUILD_MANY:
            count = 4 + below(state, moves.MOST_REBUILT - 3)
        return moves.rebuild(
            instance, searcher, genome, chain.neighbours, chain.chosen, count, temperature
        )
    if move == SHIFT:
        return moves.shift_run(instance, searcher, genome, temperature)
    if move == SWAP_JOBS:
        return moves.swap_jobs(instance, searcher, genome, chain.neighbours)
    if move == SWAP_TASKS:
        return moves.swap_tasks(searcher, genome)
    if move == REVERSE:
        return moves.reverse_run(instance, searcher, genome)
    if move == PERIODS:
        return moves.reorder_periods(instance, searcher, genome, chain.record.makespan_s)
    if move == TRUCK:
        return moves.change_truck(instance, searcher, genome)
    return moves.change_lead(searcher, genome)


@inlined
def _adopt(
    instance: Instance, work: Workspace, searcher: Searcher, chain: Chain, size: int, score: float
) -> None:
    """Make the candidate, which was the last to be estimated and timed, current."""
    copy_genes(chain.candidate, chain.current, size)
    note_times(instance, work, searcher, chain.candidate, size)
    for g in range(len(chain.loads)):
        chain.loads[g] = searcher.loads[g]
    for half in range(len(chain.stamps)):
        chain.stamps[half] = searcher.stamps[half]
    record = chain.record
    record.size, record.score = size, score
    record.shortfall_m, record.makespan_s = work.totals.shortfall_m, work.totals.makespan_s


@inlined
def _same(one: Genome, other: Genome, size: int) -> bool:
    differences = 0
    for at in range(size):
        differences |= one[at] ^ other[at]
    return differences == 0


@kernel
def anneal(
    instance: Instance,
    work: Workspace,
    searcher: Searcher,
    chain: Chain,
    temperature: float,
    steps: int,
) -> None:
    """Try `steps` moves from `chain.current`, whose `size` must be set."""
    state, record, candidate = searcher.state, chain.record, chain.candidate
    copy_genes(chain.current, candidate, record.size)
    estimated = estimate(instance, searcher, candidate)
    score = evaluate(instance, work, searcher, candidate, record.size)
    _adopt(instance, work, searcher, chain, record.size, score)
    record.balanced_steps = 0
    for _ in range(steps):
        state.evaluations += 1
        record.balanced_steps += record.shortfall_m == 0
        move = chain.wheel[below(state, len(chain.wheel))]
        tally = chain.tally[move]
        tally.tried += 1
        if not _propose(instance, searcher, chain, move, temperature):
            continue
        size = searcher.loads[len(searcher.loads) - 1].end + 1
        if size != record.size or not _same(candidate, chain.current, size):
            allowed = -temperature * math.log(uniform(state))
            # The estimate leaves out waiting and giving way. Mostly assume that the move keeps
            # those as they are; now and then, that it does away with them all.
            doubt = uniform(state) ** record.trust
            guess = estimate(instance, searcher, candidate)
            if guess <= estimated + allowed + doubt * max(0.0, record.score - estimated) + 1e-9:
                tally.timed += 1
                score = evaluate(instance, work, searcher, candidate, size)
                if score <= record.score + allowed:
                    tally.accepted += 1
                    tally.gain += abs(record.score - score)
                    estimated = guess
                    _adopt(instance, work, searcher, chain, size, score)
                    continue
            copy_genes(chain.current, candidate, record.size)
        for g in range(len(chain.loads)):
            searcher.loads[g] = chain.loads[g]
        if move <= REBUILD_MANY:
            for index in range(moves.MOST_REBUILT):
                for half in range(2 * chain.chosen[index], 2 * chain.chosen[index] + 2):
                    searcher.stamps[half] = chain.stamps[half]
