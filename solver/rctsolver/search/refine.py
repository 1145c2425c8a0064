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
from rctsolver.search.lane import Lane, Status
from rctsolver.search.searcher import genome_size
from rctsolver.search.team import Team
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
_JOB_EVALUATIONS_PER_SECOND = 2.7e7
"""A guess at one thread's pace. It sets how many runs there are, not how long they take."""
_NEIGHBOURS = 16


class _Entry(NamedTuple):
    rank: Rank
    genome: Genome


def refine(team: Team, allowance: Allowance, *, spare: Callable[[], float] = lambda: 0.0) -> None:
    """Improve on the team's best genome. Before each round, `spare` gives a share to leave over."""
    instance, lanes, best = team.lanes[0].instance, team.lanes, team.best
    size = genome_size(instance, best.genome)
    if size <= len(instance.cranes) + 1 + instance.cranes["locked"].sum():
        return
    neighbours = _similar_jobs(instance)
    chains = {lane: new_chain(instance, neighbours) for lane in lanes}
    first_runs = _first_runs(int((instance.jobs["fixed"] == 0).sum()), allowance, len(lanes))
    rounds = list(_ROUNDS if first_runs >= 2 else _LARGE_ROUNDS)
    rounds[0] = rounds[0]._replace(hot=rounds[0].hot * _heat_for_long_moves(instance))
    pool = [_Entry(best.standing.rank, best.genome)]
    start_s, start_count = team.journal.seconds, team.evaluations

    for number, this in enumerate(rounds):
        count = len(lanes) * max(1, round(first_runs * this.runs / len(lanes)))
        starts = [pool[run % len(pool)].genome for run in range(count)]
        work = {lane: starts[index :: len(lanes)] for index, lane in enumerate(lanes)}
        found: dict[Lane, list[_Entry]] = {lane: [] for lane in lanes}
        usable = allowance.part(1 - spare())
        left = usable.less(team.journal.seconds - start_s, team.evaluations - start_count)
        share = this.share / sum(later.share for later in rounds[number:])
        team.run("refine", partial(_run_round, this, chains, work, found), left.part(share))
        pool += [entry for lane in lanes for entry in found[lane]]
        distinct = {round(entry.rank.value, 4): entry for entry in pool}
        pool = sorted(distinct.values(), key=lambda entry: entry.rank)


def _heat_for_long_moves(instance: Instance) -> float:
    """Moves across a long site change the score in steps that the usual heat would freeze."""
    site = instance.site
    carry_s = np.quantile(instance.tasks["carry_s"][r.DIRECT : site["first_marker"] : r.LEGS], 0.99)
    units = carry_s * (site["loaded_score_per_s"] + site["makespan_weight"]) / site["score_unit"]
    return max(1.0, float(units) / _USUAL_CARRY) ** 2


def _first_runs(jobs: int, allowance: Allowance, threads: int) -> float:
    """A run needs about jobs cubed steps to settle, until the train is so long that its parts
    settle apart. Beyond a dozen runs, each grows longer too."""
    evaluations = allowance.evaluations
    if math.isinf(evaluations):
        evaluations = allowance.seconds * threads * _JOB_EVALUATIONS_PER_SECOND / max(15, jobs)
    affordable = _ROUNDS[0].share * max(0, evaluations) / max(2000, jobs * min(jobs**2 / 3, 1000))
    return min(affordable, math.sqrt(12 * affordable), 200)


def _run_round(
    this: _Round,
    chains: dict[Lane, Chain],
    work: dict[Lane, list[Genome]],
    found: dict[Lane, list[_Entry]],
    lane: Lane,
    budget: Budget,
) -> None:
    chain, starts = chains[lane], work[lane]
    for done, start in enumerate(starts):
        if budget.over:
            return
        chain.current[:] = start
        chain.record["size"] = genome_size(lane.instance, start)
        chain.lowest_totals["late_s"] = NEVER
        run = budget.part(1 / (len(starts) - done))
        _cool(lane, chain, this.hot, this.cold, run.part(1 - _QUENCH_SHARE))
        _cool(lane, chain, _QUENCH_TEMPERATURE, _QUENCH_TEMPERATURE, run.part(1))
        if chain.lowest_totals["late_s"] < NEVER:
            found[lane].append(_Entry(timed_rank(chain.lowest_totals), chain.lowest.copy()))


def _cool(lane: Lane, chain: Chain, hot: float, cold: float, budget: Budget) -> None:
    pace = _JOB_EVALUATIONS_PER_SECOND / max(15, len(lane.instance.jobs))
    while not budget.over:
        expected, begun = budget.expected_evaluations(pace), budget.progress
        # About 10 ms at a time: long enough to leave the GIL alone, short enough to stop at once.
        steps = math.ceil(max(8, min(pace / 100, expected * (1 - begun))))
        ended = min(1.0, begun + steps / max(1.0, expected))
        first, last = (hot * (cold / hot) ** progress for progress in (begun, ended))
        anneal(lane.instance, lane.work, lane.searcher, chain, first, last, steps)
        unit = float(lane.instance.site["score_unit"])
        lane.publish(Status(float(chain.record["plain_score"]), unit * last))


def _similar_jobs(instance: Instance) -> NDArray[np.uint32]:
    """Per job, those with the nearest origins and destinations, nearest first."""
    direct = instance.tasks[r.DIRECT : instance.site["first_marker"] : r.LEGS]
    pick, drop, count = direct["pick_x_s"], direct["drop_x_s"], len(direct)
    # Only jobs close by along the track are compared, which keeps this linear.
    along = np.argsort(pick + drop, kind="stable")
    width = min(count, 8 * _NEIGHBOURS)
    firsts = np.clip(np.argsort(along) - width // 2, 0, count - width)
    others = along[firsts[:, None] + np.arange(width)]
    apart = np.abs(pick[others] - pick[:, None]) + np.abs(drop[others] - drop[:, None])
    apart[others == np.arange(count)[:, None]] = np.inf
    nearest = np.argsort(apart, axis=1, kind="stable")[:, : min(_NEIGHBOURS, max(1, count - 1))]
    return np.take_along_axis(others, nearest, axis=1).astype(np.uint32)
