"""Floors under the finish time that need no solver."""

from itertools import accumulate

from rctsolver.exact.work import Stop, Work


def least_makespan_s(work: Work) -> float:
    return max(_released_s(work), *(_one_by_one_s(work, crowd) for crowd in work.crowds()))


def _released_s(work: Work) -> float:
    """What cannot start before some time must be shared among the cranes after it."""
    cranes = work.terminal.cranes.count
    least_s = left_s = 0.0
    for job in sorted(work.jobs, key=lambda job: -work.earliest_s[job.direct.pick.event]):
        split_s = job.to_truck.work_s + job.from_truck.work_s
        left_s += min(job.direct.work_s, split_s) if job.direct.cranes else split_s
        least_s = max(least_s, work.earliest_s[job.direct.pick.event] + left_s / cranes)
    return least_s


def _one_by_one_s(work: Work, stops: list[Stop]) -> float:
    lifts = sorted(((work.earliest_s[stop.event], stop.duration_s) for stop in stops), reverse=True)
    from_then_s = accumulate(duration_s for _, duration_s in lifts)
    return max(start_s + rest_s for (start_s, _), rest_s in zip(lifts, from_then_s, strict=True))
