"""The TLHHA's individuals, and the short anneals with which its layers improve one."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from rctsolver.search.annealing import Chain, anneal, new_chain
from rctsolver.search.budget import Budget
from rctsolver.search.changes import NEW_MODES, SAME_MODES
from rctsolver.search.pace import steps_at_a_time
from rctsolver.search.searcher import genome_size
from rctsolver.search.train_shape import similar_moves
from rctsolver.search.worker import Worker
from rctsolver.timing.records import Genome, Instance


@dataclass(frozen=True, eq=False)
class Member:
    """Modes and sequences that can be timed."""

    genome: Genome
    score: float
    """Weighed; see `weights.py`."""
    plain_score: float
    starts_s: NDArray[np.float64]
    """When each half of each move starts."""


class Improver:
    """One worker's two chains: one changes modes, the other only sequences."""

    def __init__(self, worker: Worker, budget: Budget) -> None:
        self.worker, self._budget = worker, budget
        neighbours = similar_moves(worker.instance)
        self._modes = new_chain(worker.instance, neighbours, NEW_MODES)
        self._sequences = new_chain(worker.instance, neighbours, SAME_MODES)

    def member(self, instance: Instance, genome: Genome) -> Member:
        return self._annealed(self._sequences, instance, genome, 1.0, 0)

    def with_other_modes(
        self, instance: Instance, genome: Genome, temperature: float, steps: int
    ) -> Member:
        return self._annealed(self._modes, instance, genome, temperature, steps)

    def with_other_sequences(
        self, instance: Instance, genome: Genome, temperature: float, steps: int
    ) -> Member:
        return self._annealed(self._sequences, instance, genome, temperature, steps)

    def _annealed(
        self, chain: Chain, instance: Instance, genome: Genome, temperature: float, steps: int
    ) -> Member:
        worker, record = self.worker, chain.record
        chain.current[:], record["size"] = genome, genome_size(instance, genome)
        while True:
            now = 0 if self._budget.over else min(steps, steps_at_a_time(len(instance.moves)))
            anneal(instance, worker.work, worker.searcher, chain, temperature, temperature, now)
            steps -= now
            if not (now and steps):
                break
        scores = float(record["score"]), float(record["plain_score"])
        return Member(chain.current.copy(), *scores, chain.starts_s.copy())
