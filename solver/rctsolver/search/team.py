"""Running a stage on every worker at once, while the caller's thread watches and reports."""

import threading
from collections.abc import Callable
from concurrent.futures import FIRST_EXCEPTION, ThreadPoolExecutor, wait
from dataclasses import asdict
from time import perf_counter
from typing import Any

from rctsolver.model import Lift, Plan, Problem, Progress, StageResult
from rctsolver.model.plan import Stage
from rctsolver.ranking import Standing
from rctsolver.search.budget import Allowance, Budget
from rctsolver.search.watcher import PlanWatcher
from rctsolver.search.worker import BestGenome, Worker, WorkerStatus
from rctsolver.timing.plans import timed_lifts
from rctsolver.timing.records import NEVER, Genome, Instance

_POLL_S = 0.04
_MOST_SAMPLES = 400


class SearchLog:
    """A solve's clock and history, and its line to the caller."""

    def __init__(
        self, stop: Callable[[], bool] | None, on_progress: Callable[[Progress], None] | None
    ) -> None:
        self._stop, self._on_progress = stop, on_progress
        self._start_s = perf_counter()
        self._samples: list[Progress] = []
        self._skip = self._count = 1
        self.stages: list[StageResult] = []
        self.stopped = False

    @property
    def seconds(self) -> float:
        return perf_counter() - self._start_s

    @property
    def history(self) -> tuple[Progress, ...]:
        return tuple(self._samples)

    def should_stop(self) -> bool:
        self.stopped = self.stopped or bool(self._stop and self._stop())
        return self.stopped

    def report(
        self, stage: Stage, best: Standing, evaluations: int, *, keep: bool = False, **details: Any
    ) -> None:
        """`details` are further fields of `Progress`."""
        progress = Progress(
            seconds=self.seconds,
            evaluations=evaluations,
            stage=stage,
            best=best.objectives,
            rank=best.rank,
            train_done_s=best.train_done_s,
            **details,
        )
        self._count += 1
        if keep or self._count % self._skip == 0:
            if len(self._samples) >= _MOST_SAMPLES:
                del self._samples[1::2]
                self._skip *= 2
            self._samples.append(progress)
        if self._on_progress:
            self._on_progress(progress)

    def offer_plan(self, best: Standing, problem: Problem, build: Callable[[], Plan]) -> None:
        """`build` is called only if the caller watches plans, and one is due."""
        if isinstance(self._on_progress, PlanWatcher) and not self.stopped:
            self._on_progress.offer(self.seconds, best.rank, problem, build)

    def end_stage(self, stage: Stage, best: Standing, evaluations: int) -> None:
        """`evaluations` counts from the start of the solve."""
        self.stages.append(
            StageResult(
                stage=stage,
                objectives=best.objectives,
                rank=best.rank,
                train_done_s=best.train_done_s,
                seconds=self.seconds - sum(earlier.seconds for earlier in self.stages),
                evaluations=evaluations - sum(earlier.evaluations for earlier in self.stages),
            )
        )


class Team:
    def __init__(
        self, instance: Instance, start: Genome, log: SearchLog, *, seed: int, threads: int
    ) -> None:
        self.workers = [Worker(instance, start, seed, number) for number in range(threads)]
        self.log, self.seed = log, seed
        self.settled: list[Genome] = []
        """Genomes whose modes an earlier stage has had time to settle."""
        self._offer_plan: Callable[[BestGenome], None] = lambda best: None

    def offer_plans(self, problem: Problem, make_plan: Callable[[Problem, "Team"], Plan]) -> None:
        """From now on, each report also offers the best plan to a caller who watches plans."""

        def build(best: BestGenome) -> Plan:
            # A team of its own: these workers are busy, and their evaluations are counted.
            instance, log = self.workers[0].instance, SearchLog(None, None)
            idle = Team(instance, best.genome, log, seed=self.seed, threads=1)
            idle.workers[0].best = best
            return make_plan(problem, idle)

        def offer(best: BestGenome) -> None:
            self.log.offer_plan(best.standing, problem, lambda: build(best))

        self._offer_plan = offer

    @property
    def evaluations(self) -> int:
        return sum(worker.evaluations for worker in self.workers)

    @property
    def best(self) -> BestGenome:
        return min((worker.best for worker in self.workers), key=lambda found: found.standing.rank)

    def best_lifts(self, problem: Problem) -> list[Lift]:
        genome, worker = self.best.genome, self.workers[0]
        if worker.evaluate(genome) >= NEVER:
            raise RuntimeError("the search began from a schedule that deadlocks")
        return timed_lifts(problem, worker.instance, worker.work, genome)

    def run(
        self, stage: Stage, search: Callable[[Worker, Budget], None], allowance: Allowance
    ) -> None:
        """Workers share the allowance's evaluations, and hear nothing of each other."""
        if self.log.should_stop():
            return
        halt = threading.Event()
        share = Allowance(allowance.seconds, allowance.evaluations / len(self.workers))
        with ThreadPoolExecutor(len(self.workers), thread_name_prefix="search") as pool:
            try:
                runs = [
                    pool.submit(search, worker, worker.budget(share, halt.is_set))
                    for worker in self.workers
                ]
                while True:
                    done, running = wait(runs, _POLL_S, FIRST_EXCEPTION)
                    if (
                        not running
                        or any(run.exception() for run in done)
                        or self.log.should_stop()
                    ):
                        break
                    self.report(stage)
            finally:
                halt.set()
        for run in runs:
            run.result()

    def report(self, stage: Stage, *, keep: bool = False) -> None:
        status, best = asdict(self.workers[0].status), self.best
        self.log.report(stage, best.standing, self.evaluations, keep=keep, **status)
        self._offer_plan(best)

    def end_stage(self, stage: Stage) -> None:
        self.report(stage, keep=True)
        self.log.end_stage(stage, self.best.standing, self.evaluations)
        for worker in self.workers:
            worker.status = WorkerStatus()
