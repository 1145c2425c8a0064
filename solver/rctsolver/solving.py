"""`solve`: from a problem to a checked plan."""

import math
import os
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

from rctsolver.checker import checked
from rctsolver.exact import load_solvers
from rctsolver.i18n import tr
from rctsolver.kernels import warm_up
from rctsolver.model import InputError, Plan, Problem, Progress
from rctsolver.search.budget import Allowance
from rctsolver.search.parameters import TlhhaParameters

if TYPE_CHECKING:
    from rctsolver.search.stages import SearchSettings

METHODS = ("tlhha", "cega", "ga", "exact")
DEFAULT_SECONDS = 5.0
MAX_THREADS = 256
_MAX_EVALUATIONS = 2**62 - 1


@dataclass(frozen=True)
class Result:
    plan: Plan
    """It has passed `check`."""
    stopped: bool
    """Whether `stop` ended the search early."""


def solve(
    problem: Problem,
    *,
    seconds: float | None = None,
    evaluations: int | None = None,
    seed: int = 0,
    threads: int | None = None,
    method: str = "tlhha",
    refine: bool = True,
    areas: str | Sequence[Sequence[int]] = "dynamic",
    parameters: TlhhaParameters | None = None,
    stop: Callable[[], bool] | None = None,
    on_progress: Callable[[Progress], None] | None = None,
) -> Result:
    """Search until `seconds` or `evaluations` run out (by default 5 s) or `stop()` is true.

    `threads` defaults to every core. `areas` is a rule's name, or each crane's first and last slot.
    `stop` and `on_progress` are called on the calling thread. The same `seed`, `evaluations` and
    `threads` give the same plan. The plan carries a `lower_bound`, and `optimal` if it is proved
    best. Raises `InputError` on bad input.
    """
    allowance, threads = allowance_of(seconds, evaluations), thread_count(threads)
    if method not in METHODS:
        text = tr("the method {method} is not one of {known}")
        raise InputError(text.format(method=method, known=", ".join(METHODS)))
    if not problem.containers:
        raise InputError(tr("the manifest has no containers"))
    # Imported on use, so that `import rctsolver` loads neither numba nor OR-Tools.
    from rctsolver.search.stages import SearchSettings

    settings = SearchSettings(
        threads=threads,
        seed=seed,
        method=method,
        refine=refine,
        areas=areas,
        parameters=parameters or TlhhaParameters(),
    )
    return solve_with(problem, settings, allowance, stop=stop, on_progress=on_progress)


def solve_with(
    problem: Problem,
    settings: "SearchSettings",
    allowance: Allowance,
    *,
    warm_start: bool = True,
    stop: Callable[[], bool] | None = None,
    on_progress: Callable[[Progress], None] | None = None,
) -> Result:
    """Without `warm_start`, the exact method is CP-SAT alone, from the dispatcher's plan."""
    warm_up()
    from rctsolver.dispatcher import dispatcher_schedule
    from rctsolver.exact.bounds import QuickBound, bounded
    from rctsolver.exact.work import PossibleWork
    from rctsolver.search.areas import fixed_areas
    from rctsolver.search.stages import search
    from rctsolver.search.team import SearchLog
    from rctsolver.timing.schedules import time_schedule

    fixed = fixed_areas(problem, settings.areas)
    work, settings = PossibleWork(problem, fixed), replace(settings, areas=fixed or "dynamic")
    by_rule = dispatcher_schedule(problem)
    baseline = time_schedule(problem, by_rule).objectives
    first = by_rule if fixed is None else dispatcher_schedule(problem, fixed)
    if settings.method == "exact":
        # Before the clock starts: CP-SAT's Python side takes a while to load.
        load_solvers()
        from rctsolver.exact.method import exact_plan

        log = SearchLog(stop, on_progress)
        plan = exact_plan(work, first, settings, allowance, log, warm_start=warm_start)
    else:
        log = SearchLog(stop, on_progress)
        with QuickBound(work, allowance) as quick:
            plan = search(problem, first, settings, allowance, log)
            plan = bounded(plan, quick.result(log))
    plan = replace(
        plan,
        method=settings.method,
        seed=settings.seed,
        baseline=baseline,
        history=log.history,
        stages=tuple(log.stages),
    )
    return Result(checked(plan), log.stopped)


def allowance_of(seconds: float | None, evaluations: int | None) -> Allowance:
    if seconds is not None and not 0 < seconds < math.inf:
        raise InputError(tr("seconds is {value}; it must be above 0").format(value=seconds))
    if evaluations is not None and not 1 <= evaluations <= _MAX_EVALUATIONS:
        text = tr("evaluations is {value}; it must be 1 or more")
        if evaluations > _MAX_EVALUATIONS:
            text = tr("{name} is {value}; it must be from {low} to {high}")
        raise InputError(
            text.format(name="evaluations", value=evaluations, low=1, high=_MAX_EVALUATIONS)
        )
    if evaluations is None:
        return Allowance(seconds or DEFAULT_SECONDS, math.inf)
    return Allowance(seconds or math.inf, evaluations)


def thread_count(threads: int | None) -> int:
    if threads is None:
        usable = os.sched_getaffinity(0) if hasattr(os, "sched_getaffinity") else ()
        return min(MAX_THREADS, len(usable) or os.cpu_count() or 1)
    if not 1 <= threads <= MAX_THREADS:
        text = tr("threads is {value}; it must be from 1 to {most}")
        raise InputError(text.format(value=threads, most=MAX_THREADS))
    return threads
