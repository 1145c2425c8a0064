"""The refine stage: many short anneals, then fewer and cooler ones from the best of them.

Which containers go by truck settles early and decides most of the score, so it pays to try many
such patterns before polishing any. Threads meet only between rounds, so that a seed repeats.
"""

import math
from collections.abc import Callable
from functools import partial
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from rctsolver.model import Rank
from rctsolver.search.annealing import Chain, anneal, new_chain
from rctsolver.search.budget import Allowance, Budget
from rctsolver.search.searcher import genome_size
from rctsolver.search.team import Team
from rctsolver.search.worker import Worker, WorkerStatus
from rctsolver.timing import records as r
from rctsolver.timing.plans import timed_rank
from rctsolver.timing.records import NEVER, Genome, Instance


class _Round(NamedTuple):
    """Temperatures are in units of the site's `score_unit`."""

    runs: float
    hot: float
    cold: float
    share: float


_ROUNDS = (
    _Round(runs=1, hot=2.5, cold=0.6, share=0.4),
    _Round(runs=0.5, hot=1.5, cold=0.5, share=0.3),
    _Round(runs=0.25, hot=1.2, cold=0.4, share=0.2),
    _Round(runs=0, hot=0.8, cold=0.15, share=0.1),
)
_LARGE_ROUNDS = (
    _Round(runs=0, hot=1.8, cold=0.4, share=0.6),
    _Round(runs=0, hot=0.6, cold=0.08, share=0.4),
)
"""For a train too long to anneal more than once in the time."""
_USUAL_CARRY = 40
"""In score units: about the length of the sites on which the temperatures were tuned."""
_QUENCH_SHARE, _QUENCH_TEMPERATURE = 0.05, 0.05
_MOVE_EVALUATIONS_PER_SECOND = 2.7e7
"""A guess at one thread's pace. It sets how many runs there are, not how long they take."""
_NEIGHBOURS = 16


class _RunResult(NamedTuple):
    rank: Rank
    genome: Genome


def refine(team: Team, allowance: Allowance, *, spare: Callable[[], float] = lambda: 0.0) -> None:
    """Improve on the team's best genome. Before each round, `spare` gives a share to leave over."""
    instance, workers, best = team.workers[0].instance, team.workers, team.best
    size = genome_size(instance, best.genome)
    if size <= len(instance.cranes) + 1 + instance.cranes["locked"].sum():
        return
    neighbours = _similar_moves(instance)
    chains = {worker: new_chain(instance, neighbours) for worker in workers}
    first_runs = _first_runs(int((instance.moves["fixed"] == 0).sum()), allowance, len(workers))
    rounds = list(_ROUNDS if first_runs >= 2 else _LARGE_ROUNDS)
    rounds[0] = rounds[0]._replace(hot=rounds[0].hot * _heat_for_long_moves(instance))
    pool = [_RunResult(best.standing.rank, best.genome)]
    start_s, start_count = team.log.seconds, team.evaluations

    for number, this in enumerate(rounds):
        count = len(workers) * max(1, round(first_runs * this.runs / len(workers)))
        starts = [pool[run % len(pool)].genome for run in range(count)]
        work = {worker: starts[index :: len(workers)] for index, worker in enumerate(workers)}
        found: dict[Worker, list[_RunResult]] = {worker: [] for worker in workers}
        usable = allowance.part(1 - spare())
        left = usable.less(team.log.seconds - start_s, team.evaluations - start_count)
        share = this.share / sum(later.share for later in rounds[number:])
        team.run("refine", partial(_run_round, this, chains, work, found), left.part(share))
        pool += [result for worker in workers for result in found[worker]]
        distinct = {round(result.rank.value, 4): result for result in pool}
        pool = sorted(distinct.values(), key=lambda result: result.rank)


def _heat_for_long_moves(instance: Instance) -> float:
    """Moves across a long site change the score in steps that the usual heat would freeze."""
    site = instance.site
    carry_s = np.quantile(
        instance.tasks["carry_s"][r.DIRECT : site["first_marker"] : r.TASKS_PER_MOVE], 0.99
    )
    units = carry_s * (site["loaded_score_per_s"] + site["makespan_weight"]) / site["score_unit"]
    return max(1.0, float(units) / _USUAL_CARRY) ** 2


def _first_runs(moves: int, allowance: Allowance, threads: int) -> float:
    """A run needs about moves cubed steps to settle, until the train is so long that its parts
    settle apart. Beyond a dozen runs, each grows longer too."""
    evaluations = allowance.evaluations
    if math.isinf(evaluations):
        evaluations = allowance.seconds * threads * _MOVE_EVALUATIONS_PER_SECOND / max(15, moves)
    affordable = _ROUNDS[0].share * max(0, evaluations) / max(2000, moves * min(moves**2 / 3, 1000))
    return min(affordable, math.sqrt(12 * affordable), 200)


def _run_round(
    this: _Round,
    chains: dict[Worker, Chain],
    work: dict[Worker, list[Genome]],
    found: dict[Worker, list[_RunResult]],
    worker: Worker,
    budget: Budget,
) -> None:
    chain, starts = chains[worker], work[worker]
    for done, start in enumerate(starts):
        if budget.over:
            return
        chain.current[:] = start
        chain.record["size"] = genome_size(worker.instance, start)
        chain.lowest_totals["late_s"] = NEVER
        run = budget.part(1 / (len(starts) - done))
        _cool(worker, chain, this.hot, this.cold, run.part(1 - _QUENCH_SHARE))
        _cool(worker, chain, _QUENCH_TEMPERATURE, _QUENCH_TEMPERATURE, run.part(1))
        if chain.lowest_totals["late_s"] < NEVER:
            found[worker].append(_RunResult(timed_rank(chain.lowest_totals), chain.lowest.copy()))


def _cool(worker: Worker, chain: Chain, hot: float, cold: float, budget: Budget) -> None:
    pace = _MOVE_EVALUATIONS_PER_SECOND / max(15, len(worker.instance.moves))
    while not budget.over:
        expected, begun = budget.expected_evaluations(pace), budget.progress
        # About 10 ms at a time: long enough to leave the GIL alone, short enough to stop at once.
        steps = math.ceil(max(8, min(pace / 100, expected * (1 - begun))))
        ended = min(1.0, begun + steps / max(1.0, expected))
        first, last = (hot * (cold / hot) ** progress for progress in (begun, ended))
        anneal(worker.instance, worker.work, worker.searcher, chain, first, last, steps)
        unit = float(worker.instance.site["score_unit"])
        worker.publish(WorkerStatus(float(chain.record["plain_score"]), unit * last))


def _similar_moves(instance: Instance) -> NDArray[np.uint32]:
    """Per move, those with the nearest origins and destinations, nearest first."""
    direct = instance.tasks[r.DIRECT : instance.site["first_marker"] : r.TASKS_PER_MOVE]
    pick, drop, count = direct["pick_x_s"], direct["drop_x_s"], len(direct)
    # Only moves close by along the track are compared, which keeps this linear.
    along = np.argsort(pick + drop, kind="stable")
    width = min(count, 8 * _NEIGHBOURS)
    firsts = np.clip(np.argsort(along) - width // 2, 0, count - width)
    others = along[firsts[:, None] + np.arange(width)]
    apart = np.abs(pick[others] - pick[:, None]) + np.abs(drop[others] - drop[:, None])
    apart[others == np.arange(count)[:, None]] = np.inf
    nearest = np.argsort(apart, axis=1, kind="stable")[:, : min(_NEIGHBOURS, max(1, count - 1))]
    return np.take_along_axis(others, nearest, axis=1).astype(np.uint32)
