"""Reading a gantry's path."""

from bisect import bisect_left, bisect_right
from itertools import pairwise

from rctsolver.model import Path


def _seconds(corner: tuple[float, float]) -> float:
    return corner[0]


def slot_at(path: Path, time_s: float) -> float:
    after = bisect_right(path, time_s, key=_seconds)
    if after in (0, len(path)):
        return path[max(after - 1, 0)][1]
    (start_s, start), (end_s, end) = path[after - 1], path[after]
    return start + (end - start) * (time_s - start_s) / (end_s - start_s)


def stretch(path: Path, start_s: float, end_s: float) -> Path:
    """The part of a path between two times."""
    inner = path[bisect_right(path, start_s, key=_seconds) : bisect_left(path, end_s, key=_seconds)]
    return ((start_s, slot_at(path, start_s)), *inner, (end_s, slot_at(path, end_s)))


def slots_travelled(path: Path) -> float:
    return sum(abs(b - a) for (_, a), (_, b) in pairwise(path))
