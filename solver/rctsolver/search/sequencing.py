"""Layer 3, ECEGA: the order of each crane's tasks (section 3.2.4).

Parents are drawn for their fitness, or for their difference from the elite, which is the best
member. Those are the paper's two sub-populations. Its rivals are variations: CEGA crosses the two
with each other and keeps no elite, and the plain GA draws by fitness alone.
"""

import math
import random
from collections.abc import Iterator, Sequence
from itertools import pairwise

import numpy as np

from rctsolver.search.members import Improver, Member
from rctsolver.search.parameters import TlhhaParameters
from rctsolver.search.repair import repair
from rctsolver.search.searcher import genome_size
from rctsolver.timing import records as r
from rctsolver.timing.records import Genome, Instance

_CHILD_HEAT = 0.4
"""Children are annealed cooler than modes are, so that they compete on their merits."""


class Breeder:
    def __init__(
        self, improver: Improver, method: str, parameters: TlhhaParameters, rng: random.Random
    ) -> None:
        """`method` is `tlhha` for ECEGA, `cega` or `ga`."""
        self._improver, self._method, self._parameters, self._rng = (
            improver,
            method,
            parameters,
            rng,
        )

    def evolve(
        self, instance: Instance, members: Sequence[Member], temperature: float, steps: int
    ) -> list[Member]:
        """The next generation, best first. Each child is annealed for `steps` first."""
        offspring = []
        for keeper, filler in self.parents(members):
            child = self._child(instance, keeper, filler)
            offspring.append(
                self._improver.with_other_sequences(
                    instance, child, _CHILD_HEAT * temperature, steps
                )
            )
        survivors = [*offspring, elite_of(members)] if self._method == "tlhha" else offspring
        return sorted(survivors, key=lambda member: member.score)[: len(members)]

    def parents(self, members: Sequence[Member]) -> Iterator[tuple[Member, Member]]:
        """A pair for each child. ECEGA has five quarters as many children as members."""
        elite = elite_of(members)
        fitness = [1 / max(member.score, 1e-9) for member in members]  # equation 55
        differences = [difference(member, elite) + 1e-9 for member in members]

        def fit() -> Member:
            return self._rng.choices(members, fitness)[0]

        def different() -> Member:
            return self._rng.choices(members, differences)[0]

        count = math.floor(1.25 * len(members)) if self._method == "tlhha" else len(members)
        for _ in range(count):
            fifth = self._rng.randrange(5)
            if self._method == "ga" or (self._method == "tlhha" and fifth == 4):
                pair = [fit(), fit()]
            elif self._method == "cega":
                pair = [fit(), different()]
            else:
                pair = [elite, fit() if fifth < 2 else different()]
            self._rng.shuffle(pair)
            yield pair[0], pair[1]

    def _child(self, instance: Instance, keeper: Member, filler: Member) -> Genome:
        """A child that deadlocks even after repair is dropped, and its first parent stands in."""
        rng, worker, child = self._rng, self._improver.worker, keeper.genome.copy()
        if keeper is not filler and rng.random() < self._parameters.crossover_rate:
            last_s = keeper.starts_s.max()
            start_s, end_s = sorted(last_s * rng.uniform(-0.2, 1.2) for _ in range(2))
            child = order_crossover(instance, keeper, filler, start_s, end_s)
        if rng.random() < self._parameters.mutation_rate:
            first, end = rng.choice(_crane_spans(instance, child))
            if end - first > 1:
                one, other = rng.sample(range(first, end), 2)
                child[one], child[other] = child[other], child[one]
        size = genome_size(instance, child)
        return (
            child if repair(instance, worker.work, worker.searcher, child, size) else keeper.genome
        )


def elite_of(members: Sequence[Member]) -> Member:
    return min(members, key=lambda member: member.score)


def difference(member: Member, other: Member) -> float:
    """The share of unlike genes (equation 54)."""
    return np.count_nonzero(member.genome != other.genome) / np.count_nonzero(member.genome)


def order_crossover(
    instance: Instance, keeper: Member, filler: Member, start_s: float, end_s: float
) -> Genome:
    """The child is `keeper`, with the tasks of one period in the order that `filler` has them.

    The period is the same for all cranes, so that handovers stay in step.
    """
    child = keeper.genome.copy()
    for first, end in _crane_spans(instance, child):
        genes = child[first:end]
        moves, kinds = np.divmod(genes & r.TASK_BITS, r.TASKS_PER_MOVE)
        halves = 2 * moves + (kinds == r.FROM_TRUCK)
        inside = (start_s <= keeper.starts_s[halves]) & (keeper.starts_s[halves] < end_s)
        genes[inside] = genes[inside][np.argsort(filler.starts_s[halves[inside]], kind="stable")]
    return child


def _crane_spans(instance: Instance, genome: Genome) -> list[tuple[int, int]]:
    markers = np.flatnonzero(genome & r.TASK_BITS >= instance.site["first_marker"])
    return [
        (before + 1, after)
        for before, after in pairwise(markers[: len(instance.cranes) + 1].tolist())
    ]
