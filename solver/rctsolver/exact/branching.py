"""Raising the flow relaxation's bound, step by step, by branch and cut.

The relaxation may give a crane half a task, or let it go half of the way. A plan cannot. So the
plans are divided into *branches*, such as those in which crane 1 passes slot 20 and those in which
it does not. Every plan is in some branch, so the lowest of the branches' bounds holds for all. Each
step works on that lowest branch.
"""

import heapq
import math
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from rctsolver.exact.flows import Flows
from rctsolver.exact.idle_trucks import charge_idle_trucks
from rctsolver.exact.linear import NO_SOLUTION, Floats, Limits, Simplex
from rctsolver.exact.subtours import Subtours

_FIRST_CUT_ROUNDS = 3
_WHOLE = 1e-4
"""A value this near a whole number counts as one."""
_FAR_FROM_WHOLE = 0.15
_HOPED_GAIN, _MOST_GAIN = 0.01, 0.03
"""Shares of the bound: what an untried kind of choice is taken to add, and the most any counts."""
_KIND_WEIGHT = 0.3
"""What the mean gain of a choice's kind counts for, beside one gain of its own."""


@dataclass(order=True)
class _Branch:
    bound: float
    limits: Limits = field(compare=False)
    values: Floats | None = field(compare=False)
    """The relaxation's solution, unless the solver gave up."""
    rows: int = field(compare=False)
    """How many the program had then."""
    cut_rounds: int = field(compare=False)
    """How often subtours are still to be cut off before it is divided."""


class BranchAndCut:
    def __init__(self, flows: Flows, simplex: Simplex) -> None:
        self._flows, self._program, self._simplex = flows, flows.program, simplex
        self._choices = _Choices(flows.whole_numbers())
        self._branches: list[_Branch] = []
        self._cuts: set[tuple[tuple[int, float], ...]] = set()

    def bounds(self) -> Iterator[float]:
        """One after each step, none lower than the last. It ends when no step could add more."""
        flows = self._flows
        self._open(0.0, {}, _FIRST_CUT_ROUNDS)
        yield from self._until_whole()
        if flows.splits and flows.work.rates.truck_waiting_s:
            # This doubles the program and adds little before the modes are settled, so it is last.
            charge_idle_trucks(flows)
            yield from self._until_whole()

    def _until_whole(self) -> Iterator[float]:
        """Until the lowest branch has a solution in whole numbers and without subtours."""
        while self._branches:
            yield self._branches[0].bound
            if not self._work_on_lowest():
                return

    def _work_on_lowest(self) -> bool:
        branch = self._branches[0]
        if branch.values is None:
            return False
        choice = self._choices.most_promising(branch.values, branch.bound)
        if (branch.cut_rounds > 0 or choice is None) and self._cut_subtours(branch.values):
            self._solve_lowest_again()
        elif choice is not None:
            self._divide_lowest(choice, branch.values[choice])
        elif branch.rows < len(self._program.rows):
            self._solve_lowest_again()
        else:
            return False
        return True

    @cached_property
    def _subtours(self) -> list[Subtours]:
        return [Subtours(self._flows.work, tour) for tour in self._flows.tours]

    def _cut_subtours(self, values: Floats) -> bool:
        """Whether it found any. The cuts hold in every branch."""
        cuts = [cut for crane in self._subtours for cut in crane.entry_cuts(values)]
        for cut in cuts:
            if tuple(cut) not in self._cuts:
                self._cuts.add(tuple(cut))
                self._program.at_least(cut, [])
        return bool(cuts)

    def _solve_lowest_again(self) -> None:
        branch = heapq.heappop(self._branches)
        self._open(branch.bound, branch.limits, branch.cut_rounds - 1)

    def _divide_lowest(self, choice: int, value: float) -> None:
        branch = heapq.heappop(self._branches)
        low, high = branch.limits.get(choice, self._program.columns[choice])
        bounds = [
            self._open(branch.bound, branch.limits | {choice: part})
            for part in ((low, math.floor(value)), (math.ceil(value), high))
        ]
        gains = np.minimum(np.array(bounds) - branch.bound, _MOST_GAIN * branch.bound)
        self._choices.learn(choice, value, gains)

    def _open(self, bound: float, limits: Limits, cut_rounds: int = 0) -> float:
        """Adds a branch of which `bound` is known, unless it has no plan. Returns its own bound."""
        optimum = self._simplex.solve(self._program, limits)
        bound = max(bound, optimum.value) if optimum else bound
        if optimum is not NO_SOLUTION:
            values = np.array(optimum.values) if optimum else None
            branch = _Branch(bound, limits, values, len(self._program.rows), cut_rounds)
            heapq.heappush(self._branches, branch)
        return bound


class _Choices:
    """The variables to divide on, and how much rounding each down, or up, has gained so far.

    The first kind goes first wherever it is far from whole.
    """

    def __init__(self, kinds: list[list[int]]) -> None:
        self._variables = np.array([variable for kind in kinds for variable in kind])
        self._kinds = np.repeat(range(len(kinds)), [len(kind) for kind in kinds])
        self._gains = np.zeros((2, len(self._variables)))
        self._tries = np.zeros(len(self._variables))

    def most_promising(self, values: Floats, bound: float) -> int | None:
        """The one that should raise both its branches most. None if all are whole."""
        roundings = _roundings(values[self._variables])
        fractional = roundings.min(axis=0) > _WHOLE
        if not fractional.any():
            return None
        first = (self._kinds == 0) & (roundings.min(axis=0) > _FAR_FROM_WHOLE)
        candidates = first if first.any() else fractional
        kind_gains = np.array([np.bincount(self._kinds, gains) for gains in self._gains])
        by_kind = (kind_gains + _HOPED_GAIN * bound) / (np.bincount(self._kinds, self._tries) + 1)
        rates = (self._gains + _KIND_WEIGHT * by_kind[:, self._kinds]) / (
            self._tries + _KIND_WEIGHT
        )
        promise = np.where(candidates, (rates * roundings).prod(axis=0), -1)
        # Equals are mostly neighbours along the rail, and the middle one divides them best.
        best = np.flatnonzero(promise >= promise.max() * (1 - _WHOLE))
        return int(self._variables[best[len(best) // 2]])

    def learn(self, variable: int, value: float, gains: Floats) -> None:
        index = np.flatnonzero(self._variables == variable)[0]
        # A tiny rounding that happened to gain says little of a large one.
        self._gains[:, index] += gains / np.maximum(0.1, _roundings(value))
        self._tries[index] += 1


def _roundings(values: Floats | float) -> Floats:
    """How far it is down to a whole number, and how far up."""
    return np.array([values % 1, 1 - values % 1])
