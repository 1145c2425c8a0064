"""Linear programs, held apart from any solver, and solving them with GLOP."""

import math
from collections import defaultdict
from collections.abc import Callable, Iterable
from concurrent.futures import CancelledError
from typing import Any, NamedTuple

from rctsolver.exact import load_solvers

Checkpoint = Callable[[], None]
"""Called often while a model is built; it raises `CancelledError` to give the building up."""
Terms = list[tuple[int, float]]
"""(variable, coefficient) pairs. A variable may come more than once."""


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


class Simplex:
    """Solves without holding the GIL. Any thread may interrupt it, for good."""

    def __init__(self) -> None:
        self._solver: Any = None
        self._interrupted = False

    def interrupt(self) -> None:
        self._interrupted = True
        if self._solver:
            self._solver.interrupt_solve()

    def checkpoint(self) -> None:
        if self._interrupted:
            raise CancelledError

    def solve(self, program: LinearProgram) -> Optimum | None:
        """None unless an optimum was found; if interrupted, it may raise as `checkpoint` does."""
        # Loaded here, so that a search goes on where OR-Tools cannot be loaded.
        load_solvers()
        from ortools.linear_solver.python import model_builder_helper as glop

        self._solver = glop.ModelSolverHelper("glop")
        self._solver.set_solver_specific_parameters("use_dual_simplex: true")
        model = glop.ModelBuilderHelper()
        for low, high in program.columns:
            index = model.add_var()
            model.set_var_lower_bound(index, low)
            model.set_var_upper_bound(index, high)
        for index, cost in program.costs.items():
            model.set_var_objective_coefficient(index, cost)
        for row in program.rows:
            self.checkpoint()
            index = model.add_linear_constraint()
            model.set_constraint_lower_bound(index, row.low)
            model.set_constraint_upper_bound(index, row.high)
            for variable, coefficient in row.terms.items():
                model.add_term_to_constraint(index, variable, coefficient)
        self._solver.solve(model)
        if self._solver.status() != glop.SolveStatus.OPTIMAL:
            return None
        return Optimum(self._solver.objective_value(), self._solver.variable_values().tolist())
