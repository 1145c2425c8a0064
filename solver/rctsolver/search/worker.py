"""One thread's share of a search, as the other threads see it."""

from collections.abc import Callable
from dataclasses import dataclass, field

from rctsolver.model import Areas
from rctsolver.model.plan import Layer
from rctsolver.ranking import Standing
from rctsolver.search.budget import Allowance, Budget
from rctsolver.search.searcher import evaluate, genome_size, new_searcher
from rctsolver.timing.plans import timed_objectives, timed_rank
from rctsolver.timing.records import Genome, Instance, new_workspace


@dataclass(frozen=True)
class BestGenome:
    standing: Standing
    genome: Genome = field(compare=False)


@dataclass(frozen=True)
class WorkerStatus:
    current_score: float | None = None
    temperature: float | None = None
    diversity: float | None = None
    areas: Areas | None = None
    layer: Layer | None = None


class Worker:
    """Only its own thread writes to it; `best` and `status` are replaced whole, for readers."""

    def __init__(self, instance: Instance, start: Genome, seed: int, number: int) -> None:
        self.instance = instance
        self.work = new_workspace(instance)
        self.searcher = new_searcher(instance, seed, number)
        self.status = WorkerStatus()
        self.evaluate(start)
        self.best = self._kernel_best()
        self.elites: list[Genome] = []
        """The best genome of each run of the TLHHA, for refine to go on from."""

    @property
    def evaluations(self) -> int:
        return int(self.searcher.state["evaluations"])

    def budget(self, allowance: Allowance, stopped: Callable[[], bool]) -> Budget:
        return Budget(allowance, lambda: self.evaluations, stopped)

    def evaluate(self, genome: Genome) -> float:
        """Time `genome` into `work`; returns its weighed score."""
        size = genome_size(self.instance, genome)
        return evaluate(self.instance, self.work, self.searcher, genome, size)

    def publish(self, status: WorkerStatus) -> None:
        self.status = status
        if timed_rank(self.searcher.best_totals) != self.best.standing.rank:
            self.best = self._kernel_best()

    def _kernel_best(self) -> BestGenome:
        totals = self.searcher.best_totals
        standing = Standing(
            timed_objectives(totals), timed_rank(totals), float(totals["train_done_s"])
        )
        return BestGenome(standing, self.searcher.best.copy())
