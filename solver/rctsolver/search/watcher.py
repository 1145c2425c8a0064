"""Showing the best plan so far while a search runs, without slowing the search."""

import logging
import math
from collections.abc import Callable
from time import thread_time

from rctsolver.checker import check
from rctsolver.model import Plan, Problem, Progress, Rank

_SHARE = 0.026
"""Of the search's processor time, for building, checking and drawing plans."""
_MOST_THREADS = 2
"""More threads earn no more, since Python's global lock makes all of them wait a little."""
_FEW_PLANS, _SETTLING = 4, 0.3
"""With time for fewer plans, none is shown in this first part of the search: it would soon be
out of date, and stay on show."""
_LEAST_GAP_S = 0.3
_GUESS_S, _GUESS_S_PER_MOVE = 0.04, 0.0005
"""The cost of a plan, until one has been measured."""


class PlanWatcher:
    """Pass it as a search's `on_progress`, and `on_plan` gets the best plan now and then.

    Each has passed the checker, and is better than the one before. Both listeners run on the
    thread that called the search.
    """

    def __init__(self, search_s: float, threads: int) -> None:
        self.on_progress: Callable[[Progress], None] = lambda progress: None
        self.on_plan: Callable[[Plan], None] = lambda plan: None
        self.drawing_s = 0.0
        """Processor time that another thread has spent on the plans; that thread adds to it."""
        self._search_s, self._threads = search_s, min(threads, _MOST_THREADS)
        self._rank: Rank | None = None
        self._shown_at_s = -math.inf
        self._count, self._building_s = 0, 0.0

    def __call__(self, progress: Progress) -> None:
        self.on_progress(progress)

    def offer(self, now_s: float, rank: Rank, problem: Problem, build: Callable[[], Plan]) -> None:
        """`build` makes the plan of this rank, and is called only if there is time for it."""
        if (self._rank and not rank.beats(self._rank)) or not self._has_time(now_s, problem):
            return
        began_s = thread_time()
        plan = build()
        if violations := check(plan):
            # The search goes on: its result has a check of its own.
            logging.getLogger(__name__).error("a plan so far breaks a rule: %s", violations[0])
        else:
            self.on_plan(plan)
        self._rank, self._shown_at_s = rank, now_s
        self._count += 1
        self._building_s += thread_time() - began_s

    def _has_time(self, now_s: float, problem: Problem) -> bool:
        spent_s = self._building_s + self.drawing_s
        guess_s = _GUESS_S + _GUESS_S_PER_MOVE * len(problem.moves)
        next_s = spent_s / self._count if self._count else guess_s
        rate = _SHARE * self._threads
        whole_s = rate * self._search_s
        if whole_s < _FEW_PLANS * next_s and now_s < _SETTLING * self._search_s:
            return False
        affordable = spent_s + next_s <= whole_s
        due = now_s - self._shown_at_s >= max(_LEAST_GAP_S, next_s / rate)
        # Just before the end there is no need: the result is shown anyway.
        return affordable and due and now_s + _LEAST_GAP_S <= self._search_s
