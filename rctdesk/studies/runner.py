"""Doing a study's runs, as many at a time as there are cores."""

import logging
import math
import sys
import threading
from collections.abc import Callable
from concurrent.futures import FIRST_COMPLETED, Executor, ThreadPoolExecutor, wait
from pathlib import Path
from time import perf_counter

from rctdesk.studies.kinds import first_causes
from rctdesk.studies.store import RunOutcome, StudyStore, plan_digest
from rctdesk.studies.study import Effort, Run
from rctsolver import InputError, solve
from rctsolver.files.plan_file import write_plan
from rctsolver.i18n import tr
from rctsolver.solving import thread_count

_POLL_S = 0.05
_SWITCH_INTERVAL_S = 0.0005


def run_study(
    store: StudyStore,
    *,
    workers: int | None = None,
    executor: Executor | None = None,
    stop: Callable[[], bool] = lambda: False,
    on_outcome: Callable[[Run, RunOutcome], None] = lambda run, outcome: None,
) -> None:
    """Do the runs that `store` lacks. `stop` and `on_outcome` are called on the calling thread.

    Each run has one thread, so that its plan does not depend on `workers`. A run that `stop` cuts
    short is dropped, since it had less budget than the others; in another process it runs on.
    """
    if executor is None:
        with ThreadPoolExecutor(thread_count(workers), thread_name_prefix="study") as pool:
            return run_study(store, executor=pool, stop=stop, on_outcome=on_outcome)
    study, finished, halt = store.study, store.finished(), threading.Event()
    store.prepare()
    halted = halt.is_set if isinstance(executor, ThreadPoolExecutor) else None
    pending = {
        executor.submit(
            _do, run, study.effort, study.fingerprint(run), store.plan_path(run), halted
        ): run
        for run in study.runs
        if run not in finished
    }

    def give_up() -> None:
        halt.set()
        for future in list(pending):
            if future.cancel():
                del pending[future]

    # A kernel that returns, like a window that repaints, may else wait 5 ms for the global lock.
    usual_interval_s = sys.getswitchinterval()
    sys.setswitchinterval(_SWITCH_INTERVAL_S)
    try:
        while pending:
            done = wait(pending, _POLL_S, FIRST_COMPLETED).done
            for future in [each for each in pending if each in done]:
                run, error = pending.pop(future), future.exception()
                if error and not isinstance(error, InputError):
                    on_outcome(run, _fault(run, error))  # not saved, so that it is tried again
                elif outcome := future.result():
                    store.add(run, outcome)
                    on_outcome(run, outcome)
            if stop():
                give_up()
    finally:
        give_up()
        sys.setswitchinterval(usual_interval_s)


def _do(
    run: Run, effort: Effort, fingerprint: str, path: Path, halted: Callable[[], bool] | None
) -> RunOutcome | None:
    setting, start_s = run.setting, perf_counter()
    if setting.problem is None:
        return RunOutcome(fingerprint=fingerprint, why_not=setting.note)
    try:
        result = solve(
            setting.problem,
            seconds=effort.seconds,
            evaluations=effort.evaluations,
            seed=run.seed,
            threads=1,
            method=setting.method,
            refine=setting.refine,
            areas=setting.areas,
            stop=halted,
        )
    except InputError as error:
        return RunOutcome(fingerprint=fingerprint, why_not=first_causes(error))
    if result.stopped:
        return None
    plan = result.plan
    write_plan(plan, path)
    at_trucks = [lift for lift in plan.lifts if lift.place == "truck"]
    return RunOutcome(
        fingerprint=fingerprint,
        objectives=plan.objectives,
        plan_digest=plan_digest(path),
        lower_bound=plan.lower_bound,
        optimal=bool(plan.optimal),
        split_moves=len(at_trucks) // 2,
        trucks_used=len({lift.truck for lift in at_trucks}),
        seconds=round(perf_counter() - start_s, 3),
        evaluations=sum(stage.evaluations for stage in plan.stages),
    ).completed_from(plan)


def _fault(run: Run, error: BaseException) -> RunOutcome:
    logging.getLogger(__name__).error("the run %s failed", run.name, exc_info=error)
    text = tr("The search met a fault in RCT Desk itself: {cause}")
    return RunOutcome(fingerprint="", why_not=text.format(cause=repr(error)))


class Forecast:
    """The time left, from the budget at first and from the runs' own pace once there is one."""

    def __init__(self, runs: int, effort: Effort, workers: int | None = None) -> None:
        self._left, self._workers = runs, thread_count(workers)
        self._budget_s = None if effort.evaluations else effort.seconds
        self._taken_s: list[float] = []
        self._latest_s = perf_counter()

    def count(self, outcome: RunOutcome) -> None:
        self._left -= 1
        if outcome.objectives:
            self._taken_s.append(outcome.seconds)
            self._latest_s = perf_counter()

    @property
    def total_s(self) -> float | None:
        """For the runs that are left, as if none had begun. None while nothing is known."""
        each_s = sum(self._taken_s) / len(self._taken_s) if self._taken_s else self._budget_s
        return None if each_s is None else math.ceil(self._left / self._workers) * each_s

    @property
    def left_s(self) -> float | None:
        total_s = self.total_s
        return None if total_s is None else max(1.0, total_s - (perf_counter() - self._latest_s))
