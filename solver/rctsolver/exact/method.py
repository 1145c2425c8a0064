"""The exact method: a short search for a good plan, then CP-SAT to better it or prove it best."""

import math
from concurrent.futures import wait
from dataclasses import replace

from rctsolver.dispatcher import dispatcher_schedule
from rctsolver.exact.attempt import Attempt, Brief, better
from rctsolver.exact.bounds import EVALUATIONS_PER_SECOND, POLL_S, Bounds, QuickBounds
from rctsolver.exact.formulation import Balance, fits, most_workers
from rctsolver.exact.work import Work
from rctsolver.model import Plan, Progress
from rctsolver.search.budget import Allowance
from rctsolver.search.stages import Settings, search
from rctsolver.search.team import Journal
from rctsolver.timing.schedules import time_schedule

_WARM_SHARE = 0.5
_WARM_S_PER_PAIR = 0.005
"""Seconds of warm start for each pair of containers: 0.5 s for 10 containers."""
_MOST_PROVABLE = 15
"""With more containers CP-SAT seldom ends, so the plan is as good as the warm start made it."""
_REPORT_S = 0.1
_PATIENCE_S = 0.1
"""How long a cancelled run is waited for. After that it winds down alone and is not heard."""


def exact_plan(
    work: Work, settings: Settings, allowance: Allowance, journal: Journal, *, warm_start: bool
) -> Plan:
    """With its bound. A train too large for CP-SAT gets the default search and the quick bound."""
    problem, small = work.problem, fits(work)
    with QuickBounds(work, allowance) as quick:
        if warm_start:
            share = _warm_allowance(work, allowance) if small else allowance
            plan = search(problem, replace(settings, method="tlhha"), share, journal)
        else:
            plan = time_schedule(problem, dispatcher_schedule(problem, work.areas))
            journal.end_stage("rule", plan.objectives, 0)
        bounds = quick.result(journal)
    if small and not journal.should_stop():
        proof = _Proof(work, settings, allowance, journal, plan, bounds)
        proof.run()
        plan, bounds = proof.best, proof.bounds
    return bounds.stamped(replace(plan, areas=work.areas or plan.working_areas()))


def _warm_allowance(work: Work, allowance: Allowance) -> Allowance:
    half, enough_s = allowance.scaled(_WARM_SHARE), _WARM_S_PER_PAIR * len(work.jobs) ** 2
    if len(work.jobs) > _MOST_PROVABLE:
        return half
    if math.isfinite(half.evaluations):
        return replace(half, evaluations=min(half.evaluations, enough_s * EVALUATIONS_PER_SECOND))
    return replace(half, seconds=min(half.seconds, enough_s))


class _Proof:
    def __init__(
        self,
        work: Work,
        settings: Settings,
        allowance: Allowance,
        journal: Journal,
        plan: Plan,
        bounds: Bounds,
    ) -> None:
        self.best, self.bounds = plan, bounds
        self._work, self._settings = work, settings
        self._allowance, self._journal = allowance, journal
        self._evaluations = sum(stage.evaluations for stage in journal.stages)
        self._exhausted: set[Balance] = set()

    def run(self) -> None:
        """Which model is asked depends on whether a plan is known to meet the target."""
        self._report(self.best, self.bounds, keep=True)
        target = self._work.terminal.objective.balance_target
        if not self.best.balance_met:
            self._attempt("ignored", 0.4)
        if not self.best.balance_met:
            self._attempt("earned", 0.7)
        if not self.best.balance_met or target == 0:
            self._attempt("ignored", 1)
        if self.best.balance_met and target > 0:
            self._attempt("bought", 1)
            # The relaxation's best may have bought its balance, and hidden a real plan behind it.
            self._attempt("earned", 1)
        self._report(self.best, self.bounds, keep=True)
        self._journal.end_stage("exact", self.best.objectives, self._evaluations)

    def _attempt(self, balance: Balance, share: float) -> None:
        """Spend `share` of what is left on one model, unless there is nothing to gain."""
        journal, allowance = self._journal, self._allowance
        evaluations = share * (allowance.evaluations - self._evaluations)
        # With an evaluation limit, the clock only ends the solve: it does not divide it.
        part = 1 if math.isfinite(evaluations) else share
        until_s = journal.seconds + part * (allowance.seconds - journal.seconds)
        rival = self.best.balance_met or balance == "ignored"
        if (rival and self.bounds.prove(self.best)) or balance in self._exhausted:
            return
        if evaluations < 1 or until_s <= journal.seconds or journal.should_stop():
            return
        brief = Brief(
            balance=balance,
            most_score=self.best.objectives.score if rival else math.inf,
            hint=self.best if rival else None,
            evaluations=evaluations,
            seed=self._settings.seed,
            threads=min(self._settings.threads, most_workers(self._work)),
        )
        attempt = Attempt(self._work, brief)
        try:
            self._watch(attempt, balance, until_s)
        finally:
            attempt.cancel()
        if wait([attempt.ended], _PATIENCE_S).done and attempt.ended.result():
            self._exhausted.add(balance)
        self.best, self.bounds = self._with(attempt, balance)
        self._evaluations += attempt.evaluations

    def _watch(self, attempt: Attempt, balance: Balance, until_s: float) -> None:
        journal = self._journal
        reported_s = journal.seconds
        while not wait([attempt.ended], POLL_S).done:
            if journal.seconds >= until_s or journal.should_stop():
                return
            if journal.seconds - reported_s >= _REPORT_S:
                reported_s = journal.seconds
                self._report(*self._with(attempt, balance))

    def _with(self, attempt: Attempt, balance: Balance) -> tuple[Plan, Bounds]:
        bounds = self.bounds
        if balance != "earned":
            bounds = bounds.raised(attempt.bound, balanced_only=balance == "bought")
        return better(self.best, attempt.best), bounds

    def _report(self, plan: Plan, bounds: Bounds, *, keep: bool = False) -> None:
        progress = Progress(
            seconds=self._journal.seconds,
            evaluations=self._evaluations,
            stage="exact",
            best=plan.objectives,
            lower_bound=min(bounds.below(plan), plan.objectives.score),
        )
        self._journal.report(progress, keep=keep)
