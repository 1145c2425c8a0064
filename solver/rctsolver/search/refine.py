"""The refine stage: many short anneals, then fewer and cooler ones from the best of them.

Which containers go by truck settles early and decides most of the score, so it pays to try many
such patterns before polishing any. Threads meet only between rounds, so that a seed repeats.
"""

import math
from collections.abc import Callable, Iterator
from functools import partial
from typing import NamedTuple

from rctsolver.model import Rank
from rctsolver.search.annealing import Chain, anneal, new_chain
from rctsolver.search.budget import Allowance, Budget
from rctsolver.search.changes import ANY_MODES
from rctsolver.search.pace import evaluations_per_second, steps_at_a_time, steps_to_settle
from rctsolver.search.searcher import genome_size
from rctsolver.search.team import Team
from rctsolver.search.train_shape import heat_for_long_moves, similar_moves
from rctsolver.search.worker import Worker, WorkerStatus
from rctsolver.timing.plans import timed_rank
from rctsolver.timing.records import NEVER, Genome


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
_QUENCH_SHARE, _QUENCH_TEMPERATURE = 0.05, 0.05


class _RunResult(NamedTuple):
    rank: Rank
    genome: Genome


def refine(team: Team, allowance: Allowance, *, spare: Callable[[], float] = lambda: 0.0) -> None:
    """Improve on the team's best genome. Before each round, `spare` gives a share to leave over."""
    instance, workers, best = team.workers[0].instance, team.workers, team.best
    size = genome_size(instance, best.genome)
    if size <= len(instance.cranes) + 1 + instance.cranes["locked"].sum():
        return
    neighbours = similar_moves(instance)
    chains = {worker: new_chain(instance, neighbours, ANY_MODES) for worker in workers}
    first_runs = _first_runs(int((instance.moves["fixed"] == 0).sum()), allowance, len(workers))
    rounds = list(_ROUNDS if first_runs >= 2 else _LARGE_ROUNDS)
    rounds[0] = rounds[0]._replace(hot=rounds[0].hot * heat_for_long_moves(instance))
    pool = [_RunResult(best.standing.rank, best.genome), *_settled(team)]
    if team.settled:
        del rounds[0]  # the hot one
    pool.sort(key=lambda result: result.rank)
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


def _settled(team: Team) -> Iterator[_RunResult]:
    worker = team.workers[0]
    for genome in team.settled:
        worker.evaluate(genome)
        yield _RunResult(timed_rank(worker.work.totals), genome)


def _first_runs(moves: int, allowance: Allowance, threads: int) -> float:
    """As many as can settle. Beyond a dozen runs, each grows longer too."""
    evaluations = allowance.expected_evaluations(evaluations_per_second(moves), threads)
    affordable = _ROUNDS[0].share * max(0, evaluations) / steps_to_settle(moves)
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
    moves = len(worker.instance.moves)
    pace = evaluations_per_second(moves)
    while not budget.over:
        expected, begun = budget.expected_evaluations(pace), budget.progress
        steps = math.ceil(max(8, min(steps_at_a_time(moves), expected * (1 - begun))))
        ended = min(1.0, begun + steps / max(1.0, expected))
        first, last = (hot * (cold / hot) ** progress for progress in (begun, ended))
        anneal(worker.instance, worker.work, worker.searcher, chain, first, last, steps)
        unit = float(worker.instance.site["score_unit"])
        worker.publish(WorkerStatus(float(chain.record["plain_score"]), unit * last))
