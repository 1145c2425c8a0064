"""Floors under the finish time that need no solver."""

from itertools import accumulate

from rctsolver.exact.work import PossibleWork, Stop


def least_makespan_s(work: PossibleWork) -> float:
    return max(_released_s(work), *(_one_by_one_s(work, crowd) for crowd in work.crowds()))


def _released_s(work: PossibleWork) -> float:
    """What cannot start before some time must be shared among the cranes after it."""
    cranes = work.terminal.cranes.count
    least_s = left_s = 0.0
    for move in sorted(work.moves, key=lambda move: -work.earliest_s[move.direct.pick.event]):
        split_s = move.to_truck.work_s + move.from_truck.work_s
        left_s += min(move.direct.work_s, split_s) if move.direct.cranes else split_s
        least_s = max(least_s, work.earliest_s[move.direct.pick.event] + left_s / cranes)
    return least_s


def _one_by_one_s(work: PossibleWork, stops: list[Stop]) -> float:
    lifts = sorted(((work.earliest_s[stop.event], stop.duration_s) for stop in stops), reverse=True)
    from_then_s = accumulate(duration_s for _, duration_s in lifts)
    return max(start_s + rest_s for (start_s, _), rest_s in zip(lifts, from_then_s, strict=True))
