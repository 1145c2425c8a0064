"""The refine stage's moves. Each changes a genome in place, or returns False and leaves it alone.

`searcher.loads` and `searcher.stamps` must describe the genome.
"""

import numpy as np
from numpy.typing import NDArray

from rctsolver.jit import inlined, subroutine
from rctsolver.search.estimate import stamp_of
from rctsolver.search.genes import exchange_runs, reverse, task_at
from rctsolver.search.insertion import ANY_MODE, insert_job, remove_job
from rctsolver.search.searcher import Searcher, below, uniform
from rctsolver.search.weights import score_unit, time_weight
from rctsolver.timing import records as r
from rctsolver.timing.records import NEVER, NONE, Genome, Instance, Record

MOST_REBUILT = 10
_IN_SEQUENCE, _MIXED, _ONE_STRANGER, _SIMILAR = range(4)
"""How the jobs to take out are related to the first."""


@inlined
def _random_place(searcher: Searcher) -> tuple[int, int]:
    """A crane, and the place of one of its tasks that may move. There must be such a task."""
    count = 0
    for load in searcher.loads:
        count += load.end - load.first
    rank, g = below(searcher.state, count), 0
    while rank >= searcher.loads[g].end - searcher.loads[g].first:
        rank -= searcher.loads[g].end - searcher.loads[g].first
        g += 1
    return g, searcher.loads[g].first + rank


@inlined
def _short(state: Record, most: int) -> int:
    """From 1 to `most`, mostly small."""
    share = uniform(state)
    return 1 + int(most * share * share * share)


@subroutine
def rebuild(
    instance: Instance, searcher: Searcher, genome: Genome, neighbours: NDArray[np.uint32],
    chosen: NDArray[np.int64], count: int, temperature: float,
) -> bool:  # fmt: skip
    """Ruin and recreate: take out related jobs, and put each back in its best mode and place."""
    state = searcher.state
    g, at = _random_place(searcher)
    first_job = task_at(instance, genome, at).job
    kind, taken = below(state, _SIMILAR + 1), 0
    for attempt in range(count):
        if attempt == 0:
            job = int(first_job)
        elif kind == _IN_SEQUENCE or (kind == _MIXED and attempt & 1):
            at += 1
            if at >= searcher.loads[g].end:
                g, at = _random_place(searcher)
            job = task_at(instance, genome, at).job
        elif kind == _ONE_STRANGER and attempt == count - 1:
            g, at = _random_place(searcher)
            job = task_at(instance, genome, at).job
        else:
            job = neighbours[first_job, _short(state, neighbours.shape[1]) - 1]
        fresh = not instance.jobs[job].fixed
        for index in range(taken):
            fresh &= chosen[index] != job
        if fresh:
            # Shuffled as they come, since the order of putting them back matters.
            place = below(state, taken + 1)
            chosen[taken] = chosen[place]
            chosen[place] = job
            taken += 1
    for index in range(taken):
        remove_job(instance, searcher, genome, chosen[index])
    noise = (score_unit(instance.site, state) + 3 * temperature) * 3 * uniform(state)
    cranes = len(searcher.loads)
    for index in range(taken):
        job, mode = chosen[index], ANY_MODE
        if index == 0 and uniform(state) < 0.5:
            mode = below(state, cranes * cranes)
        while not insert_job(instance, searcher, genome, job, mode, noise):
            mode = ANY_MODE
    return True


@inlined
def _link_score(site: Record, state: Record, before: Record, after: Record) -> float:
    """About what it adds to the score to go from one task to the next."""
    along_s = abs(after.pick_x_s - before.drop_x_s)
    time_s = 0.0 if after.leg == r.MARKER else max(along_s, abs(after.pick_y_s - before.drop_y_s))
    return along_s * site.empty_score_per_s + time_s * time_weight(site, state) * 0.5


@subroutine
def shift_run(instance: Instance, searcher: Searcher, genome: Genome, temperature: float) -> bool:
    """Move a run of one crane's tasks to where it fits best, noise apart."""
    site, state = instance.site, searcher.state
    g, first = _random_place(searcher)
    load = searcher.loads[g]
    end = first + _short(state, load.end - first)
    head, tail = task_at(instance, genome, first), task_at(instance, genome, end - 1)
    noise = (score_unit(instance.site, state) + 3 * temperature) * 2 * uniform(state)
    reach = _short(state, load.end - load.first) + 4
    least, target = NEVER, NONE
    for at in range(max(load.first, first - reach), min(load.end, end + reach) + 1):
        if first <= at <= end:
            continue
        before, after = task_at(instance, genome, at - 1), task_at(instance, genome, at)
        added = _link_score(site, state, before, head) + _link_score(site, state, tail, after)
        added -= _link_score(site, state, before, after)
        if added < least:
            added += noise * uniform(state)
            if added < least:
                least, target = added, at
    if target == NONE:
        return False
    if target < first:
        exchange_runs(genome, target, first, end)
    else:
        exchange_runs(genome, first, end, target)
    return True


@subroutine
def swap_jobs(
    instance: Instance, searcher: Searcher, genome: Genome, neighbours: NDArray[np.uint32]
) -> bool:
    """Two similar jobs trade places, and so cranes and modes too."""
    _, at = _random_place(searcher)
    one = task_at(instance, genome, at).job
    other = neighbours[one, _short(searcher.state, neighbours.shape[1]) - 1]
    for job in one, other:
        if instance.jobs[job].fixed or instance.jobs[job].tail_only:
            return False
    step = r.LEGS * (np.int64(other) - np.int64(one))
    for load in searcher.loads:
        for at in range(load.first, load.end):
            job = task_at(instance, genome, at).job
            if job == one:
                genome[at] += step
            elif job == other:
                genome[at] -= step
    return one != other


@subroutine
def swap_tasks(searcher: Searcher, genome: Genome) -> bool:
    g, at = _random_place(searcher)
    other = at + _short(searcher.state, searcher.loads[g].end - at - 1)
    if other >= searcher.loads[g].end:
        return False
    genome[at], genome[other] = genome[other], genome[at]
    return True


@inlined
def _cut(instance: Instance, searcher: Searcher, genome: Genome, g: int, time_s: float) -> int:
    """The place in crane `g`'s sequence of its first task from `time_s` on."""
    at = searcher.loads[g].first
    while at < searcher.loads[g].end and stamp_of(instance, searcher.stamps, genome[at]) < time_s:
        at += 1
    return at


@subroutine
def reverse_run(searcher: Searcher, genome: Genome) -> bool:
    g, first = _random_place(searcher)
    end = first + 1 + _short(searcher.state, searcher.loads[g].end - first - 1)
    if end > searcher.loads[g].end:
        return False
    reverse(genome, first, end)
    return True


@subroutine
def reorder_periods(
    instance: Instance, searcher: Searcher, genome: Genome, makespan_s: float
) -> bool:
    """All cranes swap two periods, or run one backwards, so that handovers stay in step."""
    state = searcher.state
    one_s, other_s = (
        makespan_s * (1.4 * uniform(state) - 0.2),
        makespan_s * (1.4 * uniform(state) - 0.2),
    )
    start_s, end_s = min(one_s, other_s), max(one_s, other_s)
    middle_s = start_s + (end_s - start_s) * uniform(state)
    backwards = uniform(state) < 0.3
    for g in range(len(searcher.loads)):
        blur_s = 16 * instance.site.lead_unit_s
        first = _cut(instance, searcher, genome, g, start_s + blur_s * (uniform(state) - 0.5))
        middle = max(
            first, _cut(instance, searcher, genome, g, middle_s + blur_s * (uniform(state) - 0.5))
        )
        end = max(
            middle, _cut(instance, searcher, genome, g, end_s + blur_s * (uniform(state) - 0.5))
        )
        if backwards:
            reverse(genome, first, end)
        else:
            exchange_runs(genome, first, middle, end)
    return True


@inlined
def _set_bits(genome: Genome, at: int, shift: int, bits: int, value: int) -> bool:
    old = genome[at]
    genome[at] = old & ~(bits << shift) | value << shift
    return genome[at] != old


@subroutine
def change_truck(instance: Instance, searcher: Searcher, genome: Genome) -> bool:
    """Name a handover's truck or leave it to the greedy rule; or limit that rule's fleet."""
    _, at = _random_place(searcher)
    if below(searcher.state, 16) == 0:
        at = 0
    elif task_at(instance, genome, at).leg != r.TO_TRUCK:
        return False
    truck = below(searcher.state, len(instance.trucks) + 1)
    return _set_bits(genome, at, r.TRUCK_SHIFT, r.TRUCK_BITS, truck)


@subroutine
def change_lead(searcher: Searcher, genome: Genome) -> bool:
    """Let a lift claim right of way over lifts that could start before it, or stop claiming it."""
    state = searcher.state
    _, at = _random_place(searcher)
    shift = r.LEAD_SHIFT + r.LEAD_WIDTH * below(state, 2)
    lead = 0 if genome[at] >> shift & r.LEAD_BITS else 2 + below(state, r.LEAD_BITS - 1)
    return _set_bits(genome, at, shift, r.LEAD_BITS, lead)
