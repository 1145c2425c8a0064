"""The quick bound that every solved plan gets, and what it takes to call a plan optimal."""

import threading
from collections.abc import Iterator
from concurrent.futures import CancelledError, ThreadPoolExecutor, wait
from contextlib import suppress
from dataclasses import replace
from typing import NamedTuple, Self

from rctsolver.exact.flows import Flows
from rctsolver.exact.linear import Program, Simplex
from rctsolver.exact.prices import priced_bound
from rctsolver.exact.work import Work
from rctsolver.model import Plan
from rctsolver.search.budget import Allowance
from rctsolver.search.team import Journal

TOLERANCE = 1e-4
"""A plan is optimal when its bound is within this share of its score."""
POLL_S = 0.02
EVALUATIONS_PER_SECOND = 500_000
"""What a budget in evaluations is worth to solvers that do not count them."""

_SIMPLEX_ERROR = 1e-7
_LEAST_EFFORT_S, _MOST_EFFORT_S, _EFFORT_SHARE = 0.12, 8.0, 0.05
_LONGEST_DELAY_S, _DELAY_SHARE = 0.8, 0.16
_TYPICAL_CHOICES = 270
"""Pairs of a move and a crane that may do it, for 45 containers and two cranes."""


class Bounds(NamedTuple):
    """Scores that no plan goes below."""

    any_plan: float = 0.0
    balanced: float = 0.0

    def raised(self, bound: float, *, balanced_only: bool) -> "Bounds":
        any_plan = self.any_plan if balanced_only else max(self.any_plan, bound)
        return Bounds(any_plan, max(self.balanced, bound))

    def below(self, plan: Plan) -> float:
        return self.balanced if plan.balance_met else self.any_plan

    def prove(self, plan: Plan) -> bool:
        return self.below(plan) >= plan.objectives.score * (1 - TOLERANCE) - 1e-9

    def stamped(self, plan: Plan) -> Plan:
        bound, score = self.below(plan), plan.objectives.score
        if bound > score * (1 + TOLERANCE) + 1e-6:
            raise RuntimeError(f"the bound {bound} is above a valid plan's score, {score}")
        return replace(plan, lower_bound=min(bound, score), optimal=self.prove(plan))


def quick_bounds(work: Work, budget_s: float = 0.0, simplex: Simplex | None = None) -> Bounds:
    """From the strongest relaxation that takes a small part of a search of `budget_s`."""
    bounds = Bounds().raised(priced_bound(work), balanced_only=False)
    # The time is foretold from the size, not read off a clock, so that the bound repeats.
    effort_s = min(max(_LEAST_EFFORT_S, _EFFORT_SHARE * budget_s), _MOST_EFFORT_S)
    size = sum(len(move.cranes) for move in work.moves) / _TYPICAL_CHOICES
    plain_s, trolley_s = 0.025 * size**2.1, 0.07 * size**2.3
    if plain_s <= effort_s:
        with suppress(CancelledError):
            for bound, balanced in _flow_bounds(work, simplex or Simplex(), trolley_s <= effort_s):
                bounds = bounds.raised(bound * (1 - _SIMPLEX_ERROR), balanced_only=balanced)
    return bounds


def _flow_bounds(work: Work, simplex: Simplex, trolley: bool) -> Iterator[tuple[float, bool]]:
    """Each with whether it holds only for plans that meet the balance target."""
    flows = Flows(work, Program(simplex.checkpoint), trolley=trolley)
    if optimum := simplex.solve(flows.program):
        yield optimum.value, False
        workloads = [optimum.of(workload) for workload in flows.workloads]
        if min(workloads) < work.terminal.objective.balance_target * max(workloads):
            flows.require_balance()
            if optimum := simplex.solve(flows.program):
                yield optimum.value, True


class QuickBounds:
    """Works them out on a thread of its own, so that the search need not wait to begin."""

    def __init__(self, work: Work, allowance: Allowance) -> None:
        self._allowance, self._simplex = allowance, Simplex()
        budget_s = min(allowance.seconds, allowance.evaluations / EVALUATIONS_PER_SECOND)
        self._pool = ThreadPoolExecutor(1, thread_name_prefix="bound")
        self._wanted = threading.Event()
        self._run = self._pool.submit(self._work_out, work, budget_s)

    def _work_out(self, work: Work, budget_s: float) -> Bounds:
        # The TLHHA, and a window drawing its first plots, need the GIL most at the start.
        self._wanted.wait(min(_LONGEST_DELAY_S, _DELAY_SHARE * budget_s))
        return quick_bounds(work, budget_s, self._simplex)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self._simplex.interrupt()
        self._wanted.set()
        self._pool.shutdown()

    def result(self, journal: Journal) -> Bounds:
        """When time is up or the solve is stopped, it settles for the cheaper relaxation."""
        self._wanted.set()
        while not self._run.done():
            if journal.seconds >= self._allowance.seconds or journal.should_stop():
                self._simplex.interrupt()
            wait([self._run], POLL_S)
        return self._run.result()
