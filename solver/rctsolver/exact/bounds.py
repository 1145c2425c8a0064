"""The quick bound that every solved plan gets. A bound that fails never costs the plan."""

import logging
import threading
from concurrent.futures import CancelledError, ThreadPoolExecutor, wait
from contextlib import suppress
from typing import Self

from rctsolver.exact.flows import Flows
from rctsolver.exact.linear import LinearProgram, Simplex
from rctsolver.exact.prices import priced_bound
from rctsolver.exact.work import PossibleWork
from rctsolver.model import Plan
from rctsolver.ranking import PROOF_TOLERANCE, rank_of, with_bound
from rctsolver.search.budget import Allowance
from rctsolver.search.team import SearchLog

POLL_S = 0.02
EVALUATIONS_PER_SECOND = 500_000
"""What a budget in evaluations is worth to solvers that do not count them."""

_SIMPLEX_ERROR = 1e-7
_LEAST_EFFORT_S, _MOST_EFFORT_S, _EFFORT_SHARE = 0.12, 8.0, 0.05
_LONGEST_DELAY_S, _DELAY_SHARE = 0.8, 0.16
_TYPICAL_CHOICES = 270
"""Pairs of a task and a crane that may do it, for 45 containers and two cranes."""
_log = logging.getLogger(__name__)


def bounded(plan: Plan, bound: float | None, *, least_late: bool = False) -> Plan:
    """`plan` with `bound`, unless the plan itself shows that bound to be wrong."""
    rank = rank_of(plan).value
    if bound is not None and bound > rank * (1 + PROOF_TOLERANCE) + 1e-6:
        _log.error("the bound %s is above a valid plan's rank, %s, and is left out", bound, rank)
        bound = None
    return with_bound(plan, bound, least_late=least_late)


def quick_bound(work: PossibleWork, budget_s: float = 0.0, simplex: Simplex | None = None) -> float:
    """No plan ranks lower. From the strongest relaxation that suits a search of `budget_s`."""
    bound = priced_bound(work)
    # The time is foretold from the size, not read off a clock, so that the bound repeats.
    effort_s = min(max(_LEAST_EFFORT_S, _EFFORT_SHARE * budget_s), _MOST_EFFORT_S)
    size = sum(len(task.cranes) for task in work.tasks) / _TYPICAL_CHOICES
    plain_s, trolley_s = 0.025 * size**2.1, 0.07 * size**2.3
    if plain_s <= effort_s:
        simplex = simplex or Simplex()
        with suppress(CancelledError):
            flows = Flows(work, LinearProgram(simplex.checkpoint), trolley=trolley_s <= effort_s)
            if optimum := simplex.solve(flows.program):
                bound = max(bound, optimum.value * (1 - _SIMPLEX_ERROR))
    return bound


class QuickBound:
    """Works it out on a thread of its own, so that the search need not wait to begin."""

    def __init__(self, work: PossibleWork, allowance: Allowance) -> None:
        self._allowance, self._simplex = allowance, Simplex()
        budget_s = min(allowance.seconds, allowance.evaluations / EVALUATIONS_PER_SECOND)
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
        self._simplex.interrupt()
        self._wanted.set()
        self._pool.shutdown()

    def result(self, log: SearchLog) -> float | None:
        """When time is up or the solve is stopped, it settles for the cheaper relaxation."""
        self._wanted.set()
        while not self._run.done():
            if log.seconds >= self._allowance.seconds or log.should_stop():
                self._simplex.interrupt()
            wait([self._run], POLL_S)
        return self._run.result()
