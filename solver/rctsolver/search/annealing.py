"""The refine stage's inner loop: annealing over modes, sequences, trucks and right of way."""

import math
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from rctsolver.jit import expanded, inlined, kernel
from rctsolver.search import moves
from rctsolver.search.estimate import estimate, estimated_train_done_s, note_times
from rctsolver.search.genes import copy_genes
from rctsolver.search.searcher import LOAD, Searcher, below, evaluate, keep_if_better, uniform
from rctsolver.search.weights import adapt_weights, score_unit
from rctsolver.timing import records as r
from rctsolver.timing.records import Genome, Instance, Record, Records, Workspace

REINSERT, REBUILD_FEW, REBUILD_MANY, SHIFT, SWAP_JOBS, SWAP_TASKS, REVERSE, PERIODS, TRUCK, LEAD = (
    range(10)
)
_WEIGHTS = {
    REINSERT: 12,
    REBUILD_FEW: 25,
    REBUILD_MANY: 8,
    SHIFT: 16,
    SWAP_JOBS: 12,
    SWAP_TASKS: 6,
    REVERSE: 4,
    PERIODS: 6,
    TRUCK: 4,
    LEAD: 3,
}
_BLOCK = 400
"""Steps between updates of the temperature and the weights."""
_DOUBT_POWER = 7

_CHAIN = r.record_type(
    floats="score plain_score estimated waiting_s late_s shortfall_m makespan_s", words="size"
)
"""Of the current genome. `score` is weighed, and `plain_score` is not. `waiting_s` is how much
later the train is done than estimated."""


class Chain(NamedTuple):
    record: Record
    current: Genome
    candidate: Genome
    lowest: Genome
    lowest_totals: Record
    """The best genome since these totals were last reset."""
    loads: Records
    stamps: NDArray[np.float64]
    """`loads` and `stamps` of `current`, to put back after a move that is turned down."""
    neighbours: NDArray[np.uint32]
    """Per job, the most similar others."""
    chosen: NDArray[np.int64]
    wheel: NDArray[np.uint8]
    """Moves, each as often as it should be tried."""


def new_chain(instance: Instance, neighbours: NDArray[np.uint32]) -> Chain:
    capacity = r.genome_capacity(instance)
    return Chain(
        record=r.new_record(_CHAIN),
        current=np.zeros(capacity, np.uint32),
        candidate=np.zeros(capacity, np.uint32),
        lowest=np.zeros(capacity, np.uint32),
        lowest_totals=r.new_record(r.TOTALS),
        loads=np.zeros(len(instance.cranes), LOAD),
        stamps=np.zeros(2 * len(instance.jobs)),
        neighbours=neighbours,
        chosen=np.zeros(moves.MOST_REBUILT, np.int64),
        wheel=np.repeat(list(_WEIGHTS), list(_WEIGHTS.values())).astype(np.uint8),
    )


@expanded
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
        return moves.reverse_run(searcher, genome)
    if move == PERIODS:
        return moves.reorder_periods(instance, searcher, genome, chain.record.makespan_s)
    if move == TRUCK:
        return moves.change_truck(instance, searcher, genome)
    return moves.change_lead(searcher, genome)


@inlined
def _adopt(
    instance: Instance, work: Workspace, searcher: Searcher, chain: Chain, size: int
) -> None:
    """Make the candidate, which was the last to be estimated and timed, current."""
    record, totals = chain.record, work.totals
    copy_genes(chain.candidate, chain.current, size)
    note_times(instance, work, searcher, chain.candidate, size)
    for g in range(len(chain.loads)):
        chain.loads[g] = searcher.loads[g]
    for half in range(len(chain.stamps)):
        chain.stamps[half] = searcher.stamps[half]
    record.size, record.shortfall_m, record.makespan_s = size, totals.shortfall_m, totals.makespan_s
    record.plain_score, record.late_s = totals.score, totals.late_s
    record.waiting_s = totals.train_done_s - estimated_train_done_s(searcher)
    if keep_if_better(totals, chain.lowest_totals):
        copy_genes(chain.candidate, chain.lowest, size)


@inlined
def _undo(searcher: Searcher, chain: Chain) -> None:
    copy_genes(chain.current, chain.candidate, chain.record.size)
    for g in range(len(chain.loads)):
        searcher.loads[g] = chain.loads[g]
    for job in chain.chosen:
        for half in range(2 * job, 2 * job + 2):
            searcher.stamps[half] = chain.stamps[half]


@inlined
def _compare(chain: Chain, size: int) -> tuple[bool, bool]:
    """Whether the candidate differs from the current genome, and whether it has fewer genes that
    name a truck or claim right of way."""
    differences, choices = size - chain.record.size, 0
    for at in range(size):
        differences |= chain.candidate[at] ^ chain.current[at]
        choices += (chain.candidate[at] > r.TASK_BITS) - (chain.current[at] > r.TASK_BITS)
    return differences != 0, choices < 0


@inlined
def _looks_promising(
    site: Record, searcher: Searcher, record: Record, estimated: float, allowed: float
) -> bool:
    """Whether a candidate's estimate is low enough for it to be worth timing.

    The estimate leaves out waiting and giving way. Mostly assume that the move keeps those as they
    are; now and then, that it does away with them all.
    """
    state = searcher.state
    kept = 1 - uniform(state) ** _DOUBT_POWER
    left_out = max(0.0, record.score - state.late_weight * record.late_s - record.estimated)
    done_s = estimated_train_done_s(searcher) + kept * record.waiting_s
    late_s = max(0.0, done_s - site.departure_s)
    rise = estimated - record.estimated + state.late_weight * (late_s - record.late_s)
    return rise <= allowed + (1 - kept) * left_out


@kernel
def anneal(
    instance: Instance,
    work: Workspace,
    searcher: Searcher,
    chain: Chain,
    hot: float,
    cold: float,
    steps: int,
) -> None:
    """Try `steps` moves from `chain.current`, whose `size` must be set, cooling as it goes.

    `hot` and `cold` are in score units.
    """
    site, state, record, candidate = instance.site, searcher.state, chain.record, chain.candidate
    copy_genes(chain.current, candidate, record.size)
    temperature, on_time, balanced = 0.0, 0, 0
    for step in range(steps):
        state.evaluations += 1
        on_time += record.late_s == 0
        balanced += record.shortfall_m == 0
        # A block opens by scoring the current genome afresh, under the new weights.
        rescoring, move = step % _BLOCK == 0, REINSERT
        if rescoring:
            counted = _BLOCK if step else 1
            adapt_weights(site, state, on_time / counted, balanced / counted)
            temperature = score_unit(site, state) * hot * (cold / hot) ** (step / steps)
            on_time = balanced = 0
        else:
            move = chain.wheel[below(state, len(chain.wheel))]
            if not _propose(instance, searcher, chain, move, temperature):
                continue
        size = record.size if rescoring else searcher.loads[len(searcher.loads) - 1].end + 1
        changed, simpler = _compare(chain, size)
        if changed or rescoring:
            allowed = -temperature * math.log(uniform(state))
            estimated = estimate(instance, searcher, candidate)
            if rescoring or _looks_promising(site, searcher, record, estimated, allowed):
                score = evaluate(instance, work, searcher, candidate, size)
                # A choice that changes nothing now would only get in the way of later moves.
                idle = move >= TRUCK and score == record.score and not simpler
                if rescoring or (score <= record.score + allowed and not idle):
                    record.score, record.estimated = score, estimated
                    _adopt(instance, work, searcher, chain, size)
                    continue
        _undo(searcher, chain)
