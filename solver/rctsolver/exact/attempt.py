"""One run of CP-SAT, from building its model to timing its solutions, on a thread of its own."""

import math
import threading
from collections.abc import Callable
from concurrent.futures import CancelledError, Future, wait
from typing import NamedTuple

from ortools.sat.python import cp_model

from rctsolver.exact.bounds import EVALUATIONS_PER_SECOND, POLL_S
from rctsolver.exact.formulation import Formulation, Goal
from rctsolver.exact.retiming import best_timing
from rctsolver.exact.work import PossibleWork
from rctsolver.model import Plan
from rctsolver.ranking import PROOF_TOLERANCE, better

_EVALUATIONS_PER_UNIT = 3 * EVALUATIONS_PER_SECOND
"""A unit of CP-SAT's deterministic time takes about three seconds on these models."""


class RunSettings(NamedTuple):
    goal: Goal
    hint: Plan
    evaluations: float
    """If finite, the run is repeatable."""
    seed: int
    threads: int


class _Listener(cp_model.CpSolverSolutionCallback):
    def __init__(self, hear: Callable[[cp_model.CpSolverSolutionCallback], None]) -> None:
        super().__init__()
        self._hear = hear

    def on_solution_callback(self) -> None:
        self._hear(self)


class Attempt:
    """It starts at once. Its public attributes may be read at any time."""

    def __init__(self, work: PossibleWork, settings: RunSettings) -> None:
        self.best: Plan | None = None
        self.bound = 0.0
        self.evaluations = 0
        self.ended: Future[bool] = Future()
        """True if it searched all there is."""
        self._work, self._settings = work, settings
        self._solver, self._cancelled = cp_model.CpSolver(), False
        threading.Thread(target=self._guarded, name="exact").start()

    def cancel(self) -> None:
        """Returns at once; the run ends soon after."""
        self._cancelled = True
        if not self.ended.done():
            threading.Thread(target=self._insist, name="exact-stop").start()

    def _insist(self) -> None:
        # CP-SAT misses a stop that comes just before it starts.
        self._solver.stop_search()
        while not wait([self.ended], POLL_S).done:
            self._solver.stop_search()

    def _guarded(self) -> None:
        try:
            self.ended.set_result(self._run())
        except CancelledError:
            self.ended.set_result(False)
        except Exception as error:
            self.ended.set_exception(error)

    def _checkpoint(self) -> None:
        if self._cancelled:
            raise CancelledError

    def _complete_hint(self, model: cp_model.CpModel) -> None:
        """CP-SAT starts from a hint at once only if it covers every variable."""
        solver = self._solver = _solver_for(self._settings)
        parameters = solver.parameters
        parameters.fix_variables_to_their_hinted_value = parameters.stop_after_first_solution = True
        parameters.num_workers = 1
        self._checkpoint()
        if solver.solve(model) in (cp_model.OPTIMAL, cp_model.FEASIBLE):
            values = list(solver.response_proto.solution)
            model.clear_hints()
            model.proto.solution_hint.vars.extend(range(len(values)))
            model.proto.solution_hint.values.extend(values)

    def _run(self) -> bool:
        settings = self._settings
        formulation = Formulation(self._work, settings.goal, self._checkpoint)
        formulation.hint(settings.hint)
        self._complete_hint(formulation.model)

        def hear_bound(objective: float) -> None:
            self.bound = max(self.bound, min(formulation.value(objective), settings.goal.most_rank))

        def hear_solution(solution: cp_model.CpSolverSolutionCallback) -> None:
            plan = best_timing(self._work, formulation.decisions(solution))
            self.best = better(self.best, plan) if self.best else plan

        solver = self._solver = _solver_for(settings)
        solver.best_bound_callback = hear_bound
        self._checkpoint()
        status = solver.solve(formulation.model, _Listener(hear_solution))
        if status == cp_model.MODEL_INVALID:
            raise RuntimeError(f"the exact model is invalid: {formulation.model.validate()}")
        if status in (cp_model.OPTIMAL, cp_model.FEASIBLE):
            hear_bound(solver.best_objective_bound)
        self.evaluations = round(solver.deterministic_time * _EVALUATIONS_PER_UNIT)
        return status in (cp_model.OPTIMAL, cp_model.INFEASIBLE)


def _solver_for(settings: RunSettings) -> cp_model.CpSolver:
    solver = cp_model.CpSolver()
    parameters = solver.parameters
    parameters.random_seed = settings.seed % 2**31
    parameters.relative_gap_limit = PROOF_TOLERANCE / 10
    parameters.catch_sigint_signal = False
    # The linear relaxation does the proving, and long presolves of this model gain nothing.
    parameters.linearization_level = 2
    parameters.extra_subsolvers.append("max_lp")
    parameters.cp_model_probing_level = parameters.symmetry_level = 0
    parameters.max_presolve_iterations = 1
    parameters.num_workers = settings.threads
    if math.isfinite(settings.evaluations):
        # Workers that race each other do not repeat.
        parameters.num_workers = 1
        parameters.max_deterministic_time = settings.evaluations / _EVALUATIONS_PER_UNIT
    return solver
