"""The refine stage's inner loop: annealing over modes, sequences, trucks and right of way."""

import math
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from rctsolver.jit import expanded, inlined, kernel
from rctsolver.search import changes
from rctsolver.search.estimate import estimate, estimated_train_done_s, note_times
from rctsolver.search.genes import copy_genes, has_choice
from rctsolver.search.searcher import CRANE_WORK, Searcher, below, evaluate, keep_if_better, uniform
from rctsolver.search.weights import count_step, score_unit
from rctsolver.timing import records as r
from rctsolver.timing.records import Genome, Instance, Record, Records, Workspace

REINSERT, REBUILD_FEW, REBUILD_MANY, SHIFT, SWAP_MOVES, SWAP_TASKS, REVERSE, PERIODS = range(8)
TRUCK, LEAD = range(8, 10)
"""The kinds of change; see `changes.py`."""
_FREQUENCIES = {
    REINSERT: 12,  # one move, put back where it adds least
    REBUILD_FEW: 25,  # 2 or 3 related moves
    REBUILD_MANY: 8,  # 4 to 10, which is slow but gets out of dead ends
    SHIFT: 16,
    SWAP_MOVES: 12,
    SWAP_TASKS: 6,
    REVERSE: 4,
    PERIODS: 6,
    TRUCK: 4,  # the greedy rule mostly has it right
    LEAD: 3,
}
"""How often each is tried, relative to the others. They were tuned on generated trains."""
_KINDS_BY_RULE = {
    changes.ANY_MODES: set(_FREQUENCIES),
    changes.SAME_MODES: set(_FREQUENCIES) - {SWAP_MOVES},
    changes.NEW_MODES: {REINSERT, REBUILD_FEW, SWAP_MOVES},
}
_OPTIMISM_RARITY = 7
"""A random share to this power is how much of the waiting a change is assumed to remove: under a
tenth in seven cases of ten, and over half in one of ten."""

_CHAIN = r.record_type(
    floats="score plain_score estimated waiting_s late_s shortfall_m makespan_s",
    words="size mode_rule",
)
"""Of the current genome. `score` is weighed, and `plain_score` is not. `waiting_s` is how much
later the train is done than estimated."""


class Chain(NamedTuple):
    """One thread's annealing run."""

    record: Record
    current: Genome
    candidate: Genome
    lowest: Genome
    lowest_totals: Record
    """The best genome since these totals were last reset."""
    crane_work: Records
    starts_s: NDArray[np.float64]
    """These two describe `current`, and are put back after a change that is turned down."""
    neighbours: NDArray[np.uint32]
    """Per move, the most similar others."""
    chosen: NDArray[np.int64]
    old_modes: NDArray[np.int64]
    """The moves that the last rebuild took out, and the modes that they had."""
    wheel: NDArray[np.uint8]
    """Changes, each as often as it should be tried."""


def new_chain(instance: Instance, neighbours: NDArray[np.uint32], mode_rule: int) -> Chain:
    """`mode_rule` makes it a chain over modes alone, over sequences alone, or over both."""
    record, capacity = r.new_record(_CHAIN), r.genome_capacity(instance)
    record["mode_rule"] = mode_rule
    kinds = [kind for kind in _FREQUENCIES if kind in _KINDS_BY_RULE[mode_rule]]
    return Chain(
        record=record,
        current=np.zeros(capacity, np.uint32),
        candidate=np.zeros(capacity, np.uint32),
        lowest=np.zeros(capacity, np.uint32),
        lowest_totals=r.new_record(r.TOTALS),
        crane_work=np.zeros(len(instance.cranes), CRANE_WORK),
        starts_s=np.zeros(2 * len(instance.moves)),
        neighbours=neighbours,
        chosen=np.zeros(changes.MOST_REBUILT, np.int64),
        old_modes=np.zeros(changes.MOST_REBUILT, np.int64),
        wheel=np.repeat(kinds, [_FREQUENCIES[kind] for kind in kinds]).astype(np.uint8),
    )


@expanded
def _propose(
    instance: Instance, searcher: Searcher, chain: Chain, change: int, temperature: float
) -> bool:
    genome, state = chain.candidate, searcher.state
    if change <= REBUILD_MANY:  # the first three differ only in how many moves they take out
        fewest, most = (1, 1) if change == REINSERT else (2, 3)
        if change == REBUILD_MANY:
            fewest, most = 4, changes.MOST_REBUILT
        count = fewest + below(state, most - fewest + 1)
        return changes.rebuild(
            instance,
            searcher,
            genome,
            chain.neighbours,
            chain.chosen,
            chain.old_modes,
            count,
            chain.record.mode_rule,
            temperature,
        )
    if change == SHIFT:
        return changes.shift_run(instance, searcher, genome, temperature)
    if change == SWAP_MOVES:
        return changes.swap_moves(instance, searcher, genome, chain.neighbours)
    if change == SWAP_TASKS:
        return changes.swap_tasks(searcher, genome)
    if change == REVERSE:
        return changes.reverse_run(searcher, genome)
    if change == PERIODS:
        return changes.reorder_periods(instance, searcher, genome, chain.record.makespan_s)
    if change == TRUCK:
        return changes.change_truck(instance, searcher, genome)
    return changes.change_lead(searcher, genome)


@inlined
def _adopt(
    instance: Instance,
    work: Workspace,
    searcher: Searcher,
    chain: Chain,
    size: int,
    score: float,
    estimated: float,
) -> None:
    """Make the candidate, which was the last to be estimated and timed, current."""
    record, totals = chain.record, work.totals
    copy_genes(chain.candidate, chain.current, size)
    note_times(instance, work, searcher, chain.candidate, size)
    for g in range(len(chain.crane_work)):
        chain.crane_work[g] = searcher.crane_work[g]
    for half in range(len(chain.starts_s)):
        chain.starts_s[half] = searcher.starts_s[half]
    record.size, record.shortfall_m, record.makespan_s = size, totals.shortfall_m, totals.makespan_s
    record.score, record.estimated = score, estimated
    record.plain_score, record.late_s = totals.score, totals.late_s
    record.waiting_s = totals.train_done_s - estimated_train_done_s(searcher)
    if keep_if_better(totals, chain.lowest_totals):
        copy_genes(chain.candidate, chain.lowest, size)


@inlined
def _undo(searcher: Searcher, chain: Chain) -> None:
    copy_genes(chain.current, chain.candidate, chain.record.size)
    for g in range(len(chain.crane_work)):
        searcher.crane_work[g] = chain.crane_work[g]
    for move in chain.chosen:
        for half in range(2 * move, 2 * move + 2):
            searcher.starts_s[half] = chain.starts_s[half]


@inlined
def _compare(chain: Chain, size: int) -> tuple[bool, bool]:
    """Whether the candidate differs from the current genome, and whether it has fewer genes that
    name a truck or claim right of way."""
    differs, more_choices = size != chain.record.size, 0
    for at in range(size):
        differs |= chain.candidate[at] != chain.current[at]
        more_choices += has_choice(chain.candidate[at]) - has_choice(chain.current[at])
    return differs, more_choices < 0


@inlined
def _looks_promising(
    site: Record, searcher: Searcher, record: Record, estimated: float, allowed: float
) -> bool:
    """Whether a candidate's estimate is low enough for it to be worth timing.

    The estimate leaves out waiting and giving way. Mostly assume that the change keeps those as
    they are; now and then, that it does away with them all.
    """
    state = searcher.state
    share_removed = uniform(state) ** _OPTIMISM_RARITY
    # What waiting and giving way add to the current genome's score, its lateness aside.
    hindrance = max(0.0, record.score - state.late_weight * record.late_s - record.estimated)
    done_s = estimated_train_done_s(searcher) + (1 - share_removed) * record.waiting_s
    later_s = max(0.0, done_s - site.departure_s) - record.late_s
    rise = estimated - record.estimated + state.late_weight * later_s - share_removed * hindrance
    return rise <= allowed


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
    """Try `steps` changes to `chain.current`, whose `size` must be set, while cooling.

    `hot` and `cold` are in score units.
    """
    site, state, record = instance.site, searcher.state, chain.record
    copy_genes(chain.current, chain.candidate, record.size)
    _score_current(instance, work, searcher, chain)
    temperature = score_unit(site, state) * hot
    for step in range(steps):
        if count_step(site, state, record.late_s == 0, record.shortfall_m == 0):
            _score_current(instance, work, searcher, chain)  # under the new weights
            temperature = score_unit(site, state) * hot * (cold / hot) ** (step / steps)
        change = chain.wheel[below(state, len(chain.wheel))]
        if not _propose(instance, searcher, chain, change, temperature):
            continue
        size = searcher.crane_work[len(searcher.crane_work) - 1].end + 1
        changed, simpler = _compare(chain, size)
        if changed:
            # How much worse a candidate may be. Drawn first, so that most need not be timed.
            allowed = -temperature * math.log(uniform(state))
            estimated = estimate(instance, searcher, chain.candidate)
            if _looks_promising(site, searcher, record, estimated, allowed):
                score = evaluate(instance, work, searcher, chain.candidate, size)
                # Naming a truck or claiming right of way for no gain would only get in the way.
                pointless = change in (TRUCK, LEAD) and score == record.score and not simpler
                if score <= record.score + allowed and not pointless:
                    _adopt(instance, work, searcher, chain, size, score, estimated)
                    continue
        _undo(searcher, chain)


@expanded
def _score_current(instance: Instance, work: Workspace, searcher: Searcher, chain: Chain) -> None:
    """The candidate must be a copy of the current genome."""
    estimated = estimate(instance, searcher, chain.candidate)
    score = evaluate(instance, work, searcher, chain.candidate, chain.record.size)
    _adopt(instance, work, searcher, chain, chain.record.size, score, estimated)
