"""Floors under the finish time that need no solver."""

from collections import defaultdict
from itertools import accumulate

from rctsolver.exact.work import Stop, Work


def least_makespan_s(work: Work) -> float:
    ends = [stop for job in work.jobs for stop in (job.direct.pick, job.direct.drop)]
    return max(_crowded_s(work, ends), _released_s(work))


def _released_s(work: Work) -> float:
    """What cannot start before some time must be shared among the cranes after it."""
    cranes = work.terminal.cranes.count
    least_s = left_s = 0.0
    for job in sorted(work.jobs, key=lambda job: -work.earliest_s[job.direct.pick.event]):
        split_s = job.to_truck.work_s + job.from_truck.work_s
        left_s += min(job.direct.work_s, split_s) if job.direct.cranes else split_s
        least_s = max(least_s, work.earliest_s[job.direct.pick.event] + left_s / cranes)
    return least_s


def _crowded_s(work: Work, stops: list[Stop]) -> float:
    """Slots closer together than the safety gap take one lift at a time, whichever the crane."""
    by_slot: dict[float, list[tuple[float, float]]] = defaultdict(list)
    for stop in stops:
        by_slot[stop.spot.slot].append((work.earliest_s[stop.event], stop.duration_s))
    slots, gap = sorted(by_slot), work.terminal.cranes.safety_gap_slots
    least_s, end = 0.0, 0
    for first, slot in enumerate(slots):
        reached = end
        while end < len(slots) and slots[end] - slot < gap - 1e-9:
            end += 1
        if end == reached:
            continue
        lifts = sorted((lift for at in slots[first:end] for lift in by_slot[at]), reverse=True)
        after_s = accumulate(duration_s for _, duration_s in lifts)
        least_s = max(least_s, *(lift[0] + s for lift, s in zip(lifts, after_s, strict=True)))
    return least_s
