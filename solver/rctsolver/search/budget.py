"""How much one thread may still search."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from time import perf_counter


@dataclass(frozen=True)
class Allowance:
    """Whichever runs out first ends the search. Either may be infinite."""

    seconds: float
    evaluations: float

    def part(self, share: float) -> "Allowance":
        """Given evaluations, the clock only ends the whole search and never steers it."""
        if math.isfinite(self.evaluations):
            return Allowance(self.seconds, self.evaluations * share)
        return Allowance(self.seconds * share, self.evaluations)

    def expected_evaluations(self, per_second: float, threads: int) -> float:
        """The limit, if there is one, or what so many threads would manage in the time."""
        return (
            self.evaluations
            if math.isfinite(self.evaluations)
            else self.seconds * threads * per_second
        )

    def less(self, seconds: float, evaluations: float) -> "Allowance":
        return Allowance(self.seconds - seconds, self.evaluations - evaluations)

    def scaled(self, share: float) -> "Allowance":
        return Allowance(self.seconds * share, self.evaluations * share)


class Budget:
    """An allowance that is being spent, from now on.

    With an evaluation limit, only evaluations steer the search, so that a seed repeats exactly.
    """

    def __init__(
        self, allowance: Allowance, count: Callable[[], int], stopped: Callable[[], bool]
    ) -> None:
        self._allowance, self._count, self._stopped = allowance, count, stopped
        self._start_s, self._start_count = perf_counter(), count()

    @property
    def _counted(self) -> bool:
        return math.isfinite(self._allowance.evaluations)

    @property
    def seconds_left(self) -> float:
        return self._allowance.seconds - (perf_counter() - self._start_s)

    @property
    def spent(self) -> int:
        return self._count() - self._start_count

    @property
    def over(self) -> bool:
        return (
            self.seconds_left <= 0 or self.spent >= self._allowance.evaluations or self._stopped()
        )

    @property
    def progress(self) -> float:
        """From 0 to 1."""
        if self._counted:
            return min(1.0, self.spent / max(1, self._allowance.evaluations))
        return min(1.0, 1 - self.seconds_left / max(1e-9, self._allowance.seconds))

    def expected_evaluations(self, guess: float) -> float:
        """How many the whole budget will hold; `guess` per second until there is a pace."""
        if self._counted:
            return self._allowance.evaluations
        return self.spent / self.progress if self.spent else guess * self._allowance.seconds

    def part(self, share: float) -> "Budget":
        """A budget for `share` of what is left."""
        left = Allowance(self.seconds_left, self._allowance.evaluations - self.spent)
        return Budget(left.part(share), self._count, self._stopped)
