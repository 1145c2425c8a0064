"""The exact method: a short search for a good plan, then CP-SAT to better it or prove it best."""

import logging
import math
from concurrent.futures import wait
from dataclasses import replace

from rctsolver.exact.attempt import Attempt, RunSettings
from rctsolver.exact.bounds import EVALUATIONS_PER_SECOND, POLL_S, QuickBound, bounded
from rctsolver.exact.formulation import Goal, fits, most_workers
from rctsolver.exact.work import PossibleWork
from rctsolver.model import Plan, Schedule
from rctsolver.ranking import PROOF_TOLERANCE, Standing, better, proves, rank_of
from rctsolver.search.budget import Allowance
from rctsolver.search.stages import SearchSettings, search
from rctsolver.search.team import SearchLog
from rctsolver.timing.schedules import time_schedule

_WARM_SHARE = 0.5
_WARM_S_PER_PAIR = 0.005
"""Seconds of warm start for each pair of containers: 0.5 s for 10 containers."""
_MOST_PROVABLE = 15
"""With more containers CP-SAT seldom ends, so the plan is as good as the warm start made it."""
_REPORT_S = 0.1
_PATIENCE_S = 0.1
"""How long a cancelled run is waited for. After that it winds down alone and is not heard."""
_DEPARTURE_SHARE = 0.6


def exact_plan(
    work: PossibleWork,
    first: Schedule,
    settings: SearchSettings,
    allowance: Allowance,
    log: SearchLog,
    *,
    warm_start: bool,
) -> Plan:
    """With its bound. A train too large for CP-SAT gets the default search and the quick bound."""
    problem, small = work.problem, fits(work)
    share = _warm_allowance(work, allowance) if small else allowance
    with QuickBound(work, allowance, share) as quick:
        if warm_start:
            plan = search(problem, first, replace(settings, method="tlhha"), share, log)
        else:
            plan = time_schedule(problem, first)
            log.end_stage("rule", Standing.of(plan), 0)
        bound = quick.result(log)
    least_late, extra_truck_done_s = False, plan.extra_truck_done_s
    if small and not log.should_stop():
        proof = _Proof(work, settings, allowance, log, plan, bound or 0.0)
        proof.run()
        plan, bound, least_late = proof.best, proof.bound or None, proof.least_late
    plan = replace(_with_areas(plan, work), extra_truck_done_s=extra_truck_done_s)
    return bounded(plan, bound, least_late=least_late)


def _with_areas(plan: Plan, work: PossibleWork) -> Plan:
    areas = work.areas or plan.working_areas()
    return replace(plan, areas=areas, areas_fixed=work.areas is not None)


def _warm_allowance(work: PossibleWork, allowance: Allowance) -> Allowance:
    half, enough_s = allowance.scaled(_WARM_SHARE), _WARM_S_PER_PAIR * len(work.moves) ** 2
    if len(work.moves) > _MOST_PROVABLE:
        return half
    if math.isfinite(half.evaluations):
        return replace(half, evaluations=min(half.evaluations, enough_s * EVALUATIONS_PER_SECOND))
    return replace(half, seconds=min(half.seconds, enough_s))


class _Proof:
    def __init__(
        self,
        work: PossibleWork,
        settings: SearchSettings,
        allowance: Allowance,
        log: SearchLog,
        plan: Plan,
        bound: float,
    ) -> None:
        self.best, self.bound = plan, bound
        self._work, self._settings = work, settings
        self._allowance, self._log = allowance, log
        self._evaluations = sum(stage.evaluations for stage in log.stages)
        self._soonest_train_s = 0.0

    @property
    def least_late(self) -> bool:
        done_s = self.best.train_done_s
        return not self.best.late_s or self._soonest_train_s >= done_s * (1 - PROOF_TOLERANCE)

    def run(self) -> None:
        """The departure first; then the rank, among plans that are no later."""
        self._report(keep=True)
        if self.best.late_s:
            self._attempt(
                Goal("departure", latest_train_s=self.best.train_done_s), _DEPARTURE_SHARE
            )
        self._lower_rank(may_pad=True)
        if self._work.terminal.objective.balance_price > 1:
            # At such a price the relaxation pads its balance, and may hide a real plan behind that.
            self._lower_rank(may_pad=False)
        self._report(keep=True)
        self._log.end_stage("exact", Standing.of(self.best), self._evaluations)

    def _lower_rank(self, *, may_pad: bool) -> None:
        rank, departure_s = rank_of(self.best), self._work.problem.train.departure_s
        if not proves(self.bound, rank):
            latest_s = math.inf if departure_s is None else departure_s + rank.late_s
            self._attempt(Goal("rank", rank.value, latest_s, may_pad), 1)

    def _attempt(self, goal: Goal, share: float) -> None:
        """Spend `share` of what is left on one model."""
        log, allowance = self._log, self._allowance
        evaluations = share * (allowance.evaluations - self._evaluations)
        # With an evaluation limit, the clock only ends the solve: it does not divide it.
        part = 1 if math.isfinite(evaluations) else share
        until_s = log.seconds + part * (allowance.seconds - log.seconds)
        if evaluations < 1 or until_s <= log.seconds or log.should_stop():
            return
        settings = RunSettings(
            goal=goal,
            hint=self.best,
            evaluations=evaluations,
            seed=self._settings.seed,
            threads=min(self._settings.threads, most_workers(self._work)),
        )
        attempt = Attempt(self._work, settings)
        try:
            self._watch(attempt, goal, until_s)
        finally:
            attempt.cancel()
        if wait([attempt.ended], _PATIENCE_S).done and (error := attempt.ended.exception()):
            logging.getLogger(__name__).warning("the proof was given up: %s", error)
        self._take_results(attempt, goal)
        self._evaluations += attempt.evaluations

    def _watch(self, attempt: Attempt, goal: Goal, until_s: float) -> None:
        log = self._log
        reported_s = log.seconds
        while not wait([attempt.ended], POLL_S).done:
            if log.seconds >= until_s or log.should_stop():
                return
            if log.seconds - reported_s >= _REPORT_S:
                reported_s = log.seconds
                self._take_results(attempt, goal)
                self._report()

    def _take_results(self, attempt: Attempt, goal: Goal) -> None:
        self.best = better(self.best, attempt.best)
        if goal.lowest == "departure":
            self._soonest_train_s = attempt.bound
        elif goal.may_pad:
            self.bound = max(self.bound, attempt.bound)

    def _report(self, *, keep: bool = False) -> None:
        lower_bound = bounded(self.best, self.bound).lower_bound
        best = Standing.of(self.best)
        self._log.report("exact", best, self._evaluations, keep=keep, lower_bound=lower_bound)
        self._log.offer_plan(best, self._work.problem, lambda: _with_areas(self.best, self._work))
