"""How fast a search is expected to go, and how long it takes to settle."""

_MOVE_EVALUATIONS_PER_SECOND = 2.7e7


def evaluations_per_second(moves: int) -> float:
    """A guess at one thread's pace. It sets how many runs there are, not how long they take."""
    return _MOVE_EVALUATIONS_PER_SECOND / max(15, moves)


def steps_at_a_time(moves: int) -> int:
    """About 10 ms of them: Python's lock is seldom needed, and Stop still acts at once."""
    return max(8, int(evaluations_per_second(moves) / 100))


def steps_to_settle(moves: int) -> float:
    """For one anneal: about the moves cubed, until the train's parts settle independently."""
    return max(2000, moves * min(moves**2 / 3, 1000))
