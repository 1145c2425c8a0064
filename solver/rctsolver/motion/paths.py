"""Reading a gantry's path: (seconds, slot) corners, straight in between."""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from itertools import pairwise

from rctsolver.model import Path

Corners = Sequence[tuple[float, float]]

ROUNDING = 0.002
"""Seconds or slots by which a saved plan may be off. Smaller differences mean nothing."""


def slot_at(path: Corners, time_s: float) -> float:
    """Before the path begins and after it ends, the crane stands still."""
    following = bisect_right(path, (time_s, math.inf))
    if following == 0:
        return path[0][1]
    if following == len(path):
        return path[-1][1]
    (start_s, start), (end_s, end) = path[following - 1], path[following]
    return start + (end - start) * (time_s - start_s) / (end_s - start_s)


def stretch(path: Corners, start_s: float, end_s: float) -> Path:
    """The part of a path between two times."""
    first, end = bisect_right(path, (start_s, math.inf)), bisect_left(path, (end_s, -math.inf))
    return (start_s, slot_at(path, start_s)), *path[first:end], (end_s, slot_at(path, end_s))


def slots_travelled(path: Corners) -> float:
    return sum(abs(end - start) for (_, start), (_, end) in pairwise(path))
