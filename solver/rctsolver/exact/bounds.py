"""The quick bound that every solved plan gets, and raising it afterwards.

A bound that fails never costs the plan.
"""

import logging
import threading
import time
from collections.abc import Callable, Iterator
from concurrent.futures import CancelledError, Future, ThreadPoolExecutor, wait
from contextlib import suppress
from typing import Any, Self

from rctsolver.exact.branching import BranchAndCut
from rctsolver.exact.flows import Flows
from rctsolver.exact.linear import LinearProgram, Simplex
from rctsolver.exact.prices import priced_bound
from rctsolver.exact.work import PossibleWork
from rctsolver.model import Plan
from rctsolver.ranking import PROOF_TOLERANCE, proves, rank_of, with_bound
from rctsolver.search.budget import Allowance
from rctsolver.search.team import SearchLog

POLL_S = 0.02
EVALUATIONS_PER_SECOND = 500_000
"""What a budget in evaluations is worth to solvers that do not count them."""

_SIMPLEX_ERROR = 1e-7
_LEAST_EFFORT_S, _MOST_EFFORT_S = 0.012, 8.0
_EFFORT_SHARE, _SPARED_S = 0.25, 0.6
"""The bound takes this share of one core from a search, but spares the first of its seconds."""
_FIRST_SOLVE_SHARE = 0.3
_LONGEST_DELAY_S, _DELAY_SHARE = 0.8, 0.16
_TYPICAL_CHOICES = 270
"""Pairs of a task and a crane that may do it, for 45 containers and two cranes."""
_log = logging.getLogger(__name__)


def bounded(plan: Plan, bound: float | None, *, least_late: bool = False) -> Plan:
    """`plan` with `bound`, unless the plan itself shows that bound to be wrong."""
    if bound is not None and _is_refuted(bound, rank_of(plan).value):
        bound = None
    return with_bound(plan, bound, least_late=least_late)


def _is_refuted(bound: float, rank: float) -> bool:
    if refuted := bound > rank * (1 + PROOF_TOLERANCE) + 1e-6:
        _log.error("the bound %s is above a valid plan's rank, %s, and is left out", bound, rank)
    return refuted


def rising_bounds(work: PossibleWork, simplex: Simplex, first_solve_s: float) -> Iterator[float]:
    """Bounds, none lower than the last, a short step apart. Take more to go on where it left off.

    It uses the strongest relaxation that can be solved once in about `first_solve_s`, and ends when
    that has no more to give or `simplex` is interrupted.
    """
    yield (priced := priced_bound(work))
    # The time is foretold from the size, not read off a clock, so that the bound repeats.
    size = sum(len(task.cranes) for task in work.tasks) / _TYPICAL_CHOICES
    plain_s, trolley_s = 0.025 * size**2.1, 0.07 * size**2.3
    if plain_s <= first_solve_s:
        with suppress(CancelledError):
            program = LinearProgram(simplex.checkpoint)
            flows = Flows(work, program, trolley=trolley_s <= first_solve_s)
            for bound in BranchAndCut(flows, simplex).bounds():
                yield max(priced, bound * (1 - _SIMPLEX_ERROR))


def quick_bound(work: PossibleWork, budget_s: float = 0.0, simplex: Simplex | None = None) -> float:
    """No plan ranks lower. It does as much work as suits a search of `budget_s`."""
    simplex = simplex or Simplex()
    effort_s = min(max(_LEAST_EFFORT_S, _EFFORT_SHARE * (budget_s - _SPARED_S)), _MOST_EFFORT_S)
    for bound in rising_bounds(work, simplex, effort_s):
        if simplex.work_s >= effort_s:
            return bound
    return bound


def raise_bound(
    plan: Plan, seconds: float, *, stop: Callable[[], bool], on_progress: Callable[[float], None]
) -> None:
    """Reports each bound that is above the last, or the plan's own, for `with_bound`.

    It ends after `seconds`, when `stop()` is true, or when it has no more to give. The plan must
    be one that `solve` returned.
    """
    work = PossibleWork(plan.problem, plan.areas if plan.areas_fixed else None)
    simplex, until_s, rank = Simplex(), time.monotonic() + seconds, rank_of(plan)

    def report_bounds() -> None:
        best = plan.rank_bound or 0.0
        for bound in rising_bounds(work, simplex, _FIRST_SOLVE_SHARE * seconds):
            if _is_refuted(bound, rank.value):
                return
            if bound > best:
                on_progress(best := bound)
            if proves(best, rank):
                return

    # One solve may take seconds, so another thread makes them and this one watches for a stop.
    with ThreadPoolExecutor(1, thread_name_prefix="bound") as pool:
        run = pool.submit(report_bounds)
        while not (run.done() or stop() or time.monotonic() >= until_s):
            wait([run], POLL_S)
        _cut_short(run, simplex)
    run.result()


def _cut_short(run: Future[Any], simplex: Simplex) -> None:
    # Again and again, since GLOP forgets an interruption that comes just before a solve begins.
    while not run.done():
        simplex.interrupt()
        wait([run], POLL_S)


class QuickBound:
    """Works it out on a thread of its own, so that the search need not wait to begin."""

    def __init__(
        self, work: PossibleWork, allowance: Allowance, search: Allowance | None = None
    ) -> None:
        """`search` is the part of `allowance` that it runs beside, if that is not all of it."""
        self._allowance, self._simplex, search = allowance, Simplex(), search or allowance
        budget_s = min(search.seconds, search.evaluations / EVALUATIONS_PER_SECOND)
        self._pool = ThreadPoolExecutor(1, thread_name_prefix="bound")
        self._wanted = threading.Event()
        self._run = self._pool.submit(self._work_out, work, budget_s)

    def _work_out(self, work: PossibleWork, budget_s: float) -> float | None:
        # The TLHHA, and a window drawing its first plots, need the GIL most at the start.
        self._wanted.wait(min(_LONGEST_DELAY_S, _DELAY_SHARE * budget_s))
        try:
            return quick_bound(work, budget_s, self._simplex)
        except Exception as error:
            _log.warning("the plan has no lower bound: %s", error)
            return None

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self._wanted.set()
        _cut_short(self._run, self._simplex)
        self._pool.shutdown()

    def result(self, log: SearchLog) -> float | None:
        """When time is up or the solve is stopped, it settles for the bound so far."""
        self._wanted.set()
        while not self._run.done():
            if log.seconds >= self._allowance.seconds or log.should_stop():
                self._simplex.interrupt()
            wait([self._run], POLL_S)
        return self._run.result()
