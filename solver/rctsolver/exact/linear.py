"""Linear programs, held apart from any solver, and solving them with GLOP."""

import math
from collections import defaultdict
from collections.abc import Callable, Iterable
from concurrent.futures import CancelledError
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from rctsolver.exact import load_solvers

Floats = NDArray[np.float64]
Checkpoint = Callable[[], None]
"""Called often while a model is built; it raises `CancelledError` to give the building up."""
Terms = list[tuple[int, float]]
"""(variable, coefficient) pairs. A variable may come more than once."""
Limits = dict[int, tuple[float, float]]
"""For some variables, a lowest and a highest value in place of their own."""

_BUILD_S, _SOLVE_S, _STEP_S = 4e-5, 6e-6, 5.5e-8
"""What each row takes to build, and what it adds to each solve and to each simplex step."""


def scaled(terms: Iterable[tuple[int, float]], factor: float) -> Terms:
    return [(variable, factor * coefficient) for variable, coefficient in terms]


def each(variables: Iterable[int], coefficient: float = 1.0) -> Terms:
    return [(variable, coefficient) for variable in variables]


class Constraint(NamedTuple):
    terms: dict[int, float]
    low: float
    high: float


class LinearProgram:
    """Minimises `costs`."""

    def __init__(self, checkpoint: Checkpoint = lambda: None) -> None:
        self._checkpoint = checkpoint
        self.columns: list[tuple[float, float]] = []
        self.rows: list[Constraint] = []
        self.costs: dict[int, float] = defaultdict(float)

    def variable(self, low: float = 0.0, high: float = math.inf) -> int:
        self.columns.append((low, high))
        return len(self.columns) - 1

    def total(self, terms: Terms) -> int:
        """A variable that equals these terms, which must not add up to less than 0."""
        total = self.variable()
        self.equal([(total, 1)], terms)
        return total

    def charge(self, terms: Terms, rate: float) -> None:
        for variable, coefficient in terms:
            self.costs[variable] += rate * coefficient

    def at_least(self, terms: Terms, smaller: Terms, plus: float = 0.0) -> None:
        self._add(terms, smaller, plus, math.inf)

    def equal(self, terms: Terms, others: Terms, plus: float = 0.0) -> None:
        self._add(terms, others, plus, plus)

    def _add(self, left: Terms, right: Terms, low: float, high: float) -> None:
        self._checkpoint()
        merged: dict[int, float] = defaultdict(float)
        for variable, coefficient in left:
            merged[variable] += coefficient
        for variable, coefficient in right:
            merged[variable] -= coefficient
        self.rows.append(Constraint({v: c for v, c in merged.items() if c}, low, high))


class Optimum(NamedTuple):
    value: float
    values: list[float]

    def of(self, terms: Terms) -> float:
        return sum(self.values[variable] * coefficient for variable, coefficient in terms)


NO_SOLUTION = Optimum(math.inf, [])
"""The answer for a program whose rows and limits cannot all hold."""


class Simplex:
    """Solves without holding the GIL. Any thread may interrupt it, for good.

    Given the same program again, grown or with other limits, it starts from its last answer.
    """

    def __init__(self) -> None:
        self.work_s = 0.0
        """Its time so far, foretold from sizes and steps and not read off a clock."""
        self._solver: Any = None
        self._program: LinearProgram | None = None
        self._variables: list[Any] = []
        self._limits: Limits = {}
        self._interrupted = False

    def interrupt(self) -> None:
        self._interrupted = True
        if self._solver:
            self._solver.InterruptSolve()

    def checkpoint(self) -> None:
        if self._interrupted:
            raise CancelledError

    def solve(self, program: LinearProgram, limits: Limits | None = None) -> Optimum | None:
        """None if GLOP gives up. If interrupted, it raises as `checkpoint` does."""
        if program is not self._program:
            self._load(program)
        solver, limits = self._solver, limits or {}
        self._add_what_is_new(program)
        for variable in self._limits.keys() | limits.keys():
            self._variables[variable].SetBounds(*limits.get(variable, program.columns[variable]))
        self._limits = limits
        self.checkpoint()
        status = solver.Solve()
        self.checkpoint()
        self.work_s += len(program.rows) * (_SOLVE_S + _STEP_S * solver.iterations())
        if status != solver.OPTIMAL:
            return NO_SOLUTION if status == solver.INFEASIBLE else None
        return self._optimum()

    def _optimum(self) -> Optimum:
        """Fetched in one call, since each call must wait for the GIL afresh."""
        from ortools.linear_solver.linear_solver_pb2 import MPSolutionResponse

        self._solver.FillSolutionResponseProto(answer := MPSolutionResponse())
        return Optimum(answer.objective_value, list(answer.variable_value))

    def _load(self, program: LinearProgram) -> None:
        # Loaded here, so that a search goes on where OR-Tools cannot be loaded.
        load_solvers()
        from ortools.linear_solver import pywraplp

        solver = pywraplp.Solver.CreateSolver("GLOP")
        # Preprocessing would make it forget its last answer.
        solver.SetSolverSpecificParametersAsString("use_dual_simplex:true use_preprocessing:false")
        self._solver, self._program, self._variables, self._limits = solver, program, [], {}

    def _add_what_is_new(self, program: LinearProgram) -> None:
        """The costs of the variables that it already has must not have changed."""
        solver, objective = self._solver, self._solver.Objective()
        for variable in range(len(self._variables), len(program.columns)):
            self._variables.append(solver.NumVar(*program.columns[variable], ""))
            objective.SetCoefficient(self._variables[-1], program.costs.get(variable, 0.0))
        for row in program.rows[solver.NumConstraints() :]:
            self.checkpoint()
            self.work_s += _BUILD_S
            added = solver.Constraint(row.low, row.high)
            for variable, coefficient in row.terms.items():
                added.SetCoefficient(self._variables[variable], coefficient)
