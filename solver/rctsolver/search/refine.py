"""The refine stage."""

import numpy as np

from rctsolver.search import annealing, moves
from rctsolver.search.annealing import Chain, anneal
from rctsolver.search.budget import Budget
from rctsolver.search.lane import Lane, Status
from rctsolver.search.searcher import base_penalty_per_m, genome_size
from rctsolver.timing import records as r
from rctsolver.timing.records import Genome, Instance

TUNE = dict(hot=1.5, cold=0.08, trust=4, weights=[15, 15, 5, 20, 10, 8, 5, 4, 5, 3], nb=16)


def _neighbours(instance: Instance) -> np.ndarray:
    direct = instance.tasks[r.DIRECT : instance.site["first_marker"] : r.LEGS]
    count = min(TUNE["nb"], max(1, len(direct) - 1))
    pick, drop = direct["pick_x_s"].copy(), direct["drop_x_s"].copy()
    rows = np.zeros((len(direct), count), np.uint32)
    for job in range(len(direct)):
        apart = np.abs(pick - pick[job]) + np.abs(drop - drop[job])
        apart[job] = np.inf
        near = np.argpartition(apart, count - 1)[:count]
        rows[job] = near[np.argsort(apart[near], kind="stable")]
    return rows


def new_chain(instance: Instance) -> Chain:
    capacity = r.genome_capacity(instance)
    record = r.new_record(annealing.CHAIN)
    record["trust"] = TUNE["trust"]
    return Chain(
        record,
        np.zeros(capacity, np.uint32),
        np.zeros(capacity, np.uint32),
        np.zeros(
            len(instance.cranes), __import__("rctsolver.search.searcher", fromlist=["x"]).LOAD
        ),
        np.zeros(2 * len(instance.jobs)),
        _neighbours(instance),
        np.zeros(moves.MOST_REBUILT, np.int64),
        np.repeat(np.arange(annealing.MOVES, dtype=np.uint8), TUNE["weights"]),
        np.zeros(annealing.MOVES, annealing.TALLY),
    )


def run_refine(lane: Lane, budget: Budget, *, start: Genome) -> None:
    instance, state = lane.instance, lane.searcher.state
    chain = lane.chain = new_chain(instance)
    chain.current[:] = start
    chain.record["size"] = genome_size(instance, start)
    unit, base = instance.site["score_unit"], base_penalty_per_m(instance)
    steps = max(20, min(2000, 200_000 // len(instance.jobs)))
    while not budget.over:
        temperature = unit * TUNE["hot"] * (TUNE["cold"] / TUNE["hot"]) ** budget.progress
        anneal(instance, lane.work, lane.searcher, chain, temperature, steps)
        factor = 0.95 if chain.record["balanced_steps"] > 0.4 * steps else 1.05
        state["penalty_per_m"] = min(max(state["penalty_per_m"] * factor, base / 20), base * 20)
        lane.publish(Status(float(chain.record["score"]), float(temperature)))
