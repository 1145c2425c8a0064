"""The refine stage's changes. Each changes a genome in place, or returns False and leaves it alone.

`searcher.crane_work` and `searcher.starts_s` must describe the genome.
"""

import numpy as np
from numpy.typing import NDArray

from rctsolver.jit import inlined, subroutine
from rctsolver.search.estimate import start_of
from rctsolver.search.genes import exchange_runs, reverse, task_at
from rctsolver.search.insertion import (
    ALL_MODES,
    describe_openings,
    insert_move,
    only_mode,
    remove_move,
)
from rctsolver.search.searcher import Searcher, below, uniform
from rctsolver.search.weights import score_unit, time_weight
from rctsolver.timing import records as r
from rctsolver.timing.motion import empty_run_s
from rctsolver.timing.records import NEVER, NONE, Genome, Instance, Record

MOST_REBUILT = 10
ANY_MODES, SAME_MODES, NEW_MODES = range(3)
"""What a rebuild may do to modes: anything, nothing, or give each move another where it can."""
_IN_SEQUENCE, _MIXED, _ONE_STRANGER, _SIMILAR = range(4)
"""The moves to take out with the first: those that follow it, those and similar ones in turn,
similar ones and one from anywhere, or only similar ones."""


@inlined
def _random_task(searcher: Searcher) -> tuple[int, int]:
    """A crane, and the position of one of its tasks that may be changed. There must be one."""
    count = 0
    for own in searcher.crane_work:
        count += own.end - own.first
    rank, g = below(searcher.state, count), 0
    while rank >= searcher.crane_work[g].end - searcher.crane_work[g].first:
        rank -= searcher.crane_work[g].end - searcher.crane_work[g].first
        g += 1
    return g, searcher.crane_work[g].first + rank


@inlined
def _mostly_small(state: Record, most: int) -> int:
    """From 1 to `most`, mostly small."""
    share = uniform(state)
    return 1 + int(most * share * share * share)


@inlined
def _noise(site: Record, state: Record, temperature: float) -> float:
    """How far from the cheapest opening a choice may stray: further when it is hot."""
    return (score_unit(site, state) + 3 * temperature) * uniform(state)


@subroutine
def rebuild(
    instance: Instance, searcher: Searcher, genome: Genome, neighbours: NDArray[np.uint32],
    chosen: NDArray[np.int64], old_modes: NDArray[np.int64], count: int, mode_rule: int,
    temperature: float,
) -> bool:  # fmt: skip
    """Ruin and recreate: take out related moves, and put each back in its best mode and place."""
    state = searcher.state
    g, at = _random_task(searcher)
    first_move = task_at(instance, genome, at).move
    kind, taken = below(state, _SIMILAR + 1), 0
    for attempt in range(count):
        if attempt == 0:
            move = int(first_move)
        elif kind == _IN_SEQUENCE or (kind == _MIXED and attempt % 2):
            at += 1
            if at >= searcher.crane_work[g].end:
                g, at = _random_task(searcher)
            move = task_at(instance, genome, at).move
        elif kind == _ONE_STRANGER and attempt == count - 1:
            g, at = _random_task(searcher)
            move = task_at(instance, genome, at).move
        else:
            move = neighbours[first_move, _mostly_small(state, neighbours.shape[1]) - 1]
        fresh = not instance.moves[move].fixed
        for index in range(taken):
            fresh &= chosen[index] != move
        if fresh:
            # Shuffled as they come, since the order of putting them back matters.
            position = below(state, taken + 1)
            chosen[taken] = chosen[position]
            chosen[position] = move
            taken += 1
    for index in range(taken):
        old_modes[index] = remove_move(instance, searcher, genome, chosen[index])
    describe_openings(instance, searcher, genome)
    noise = 3 * _noise(instance.site, state, temperature)
    cranes = len(searcher.crane_work)
    for index in range(taken):
        old = only_mode(old_modes[index])
        modes = old if mode_rule == SAME_MODES else ALL_MODES
        if index == 0 and mode_rule != SAME_MODES and uniform(state) < 0.5:
            modes = only_mode(_mode_near(state, old_modes[0], cranes))
        if mode_rule == NEW_MODES:
            modes = (ALL_MODES if modes == old else modes) & ~old
        while not insert_move(instance, searcher, genome, chosen[index], modes, noise):
            modes = ALL_MODES
    return True


@inlined
def _mode_near(state: Record, mode: int, cranes: int) -> int:
    """A random mode. Of three or four cranes, only neighbours are likely to take over a move."""
    if cranes <= 2:
        return below(state, cranes * cranes)
    picker = min(max(mode // cranes + below(state, 3) - 1, 0), cranes - 1)
    dropper = min(max(mode % cranes + below(state, 3) - 1, 0), cranes - 1)
    return picker * cranes + (picker if below(state, 2) else dropper)


@inlined
def _link_score(site: Record, state: Record, before: Record, after: Record) -> float:
    """About what it adds to the score to go from one task to the next."""
    along_s = abs(after.pick_x_s - before.drop_x_s)
    time_s = 0.0 if after.kind == r.MARKER else empty_run_s(before, after)
    return along_s * site.empty_score_per_s + time_s * time_weight(site, state) * 0.5


@subroutine
def shift_run(instance: Instance, searcher: Searcher, genome: Genome, temperature: float) -> bool:
    """Move a run of one crane's tasks to where it fits best, noise apart."""
    site, state = instance.site, searcher.state
    g, first = _random_task(searcher)
    own = searcher.crane_work[g]
    end = first + _mostly_small(state, own.end - first)
    head, tail = task_at(instance, genome, first), task_at(instance, genome, end - 1)
    noise = 2 * _noise(instance.site, state, temperature)
    reach = _mostly_small(state, own.end - own.first) + 4
    least, target = NEVER, NONE
    for at in range(max(own.first, first - reach), min(own.end, end + reach) + 1):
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
def swap_moves(
    instance: Instance, searcher: Searcher, genome: Genome, neighbours: NDArray[np.uint32]
) -> bool:
    """Two similar moves trade places, and so cranes and modes too."""
    _, at = _random_task(searcher)
    one = task_at(instance, genome, at).move
    other = neighbours[one, _mostly_small(searcher.state, neighbours.shape[1]) - 1]
    for move in one, other:
        if instance.moves[move].fixed or instance.moves[move].on_truck:
            return False
    step = r.TASKS_PER_MOVE * (np.int64(other) - np.int64(one))
    for own in searcher.crane_work:
        for at in range(own.first, own.end):
            move = task_at(instance, genome, at).move
            if move == one:
                genome[at] += step
            elif move == other:
                genome[at] -= step
    return one != other


@subroutine
def swap_tasks(searcher: Searcher, genome: Genome) -> bool:
    g, at = _random_task(searcher)
    other = at + _mostly_small(searcher.state, searcher.crane_work[g].end - at - 1)
    if other >= searcher.crane_work[g].end:
        return False
    genome[at], genome[other] = genome[other], genome[at]
    return True


@inlined
def _cut(instance: Instance, searcher: Searcher, genome: Genome, g: int, time_s: float) -> int:
    """The position in crane `g`'s sequence of its first task from `time_s` on."""
    at = searcher.crane_work[g].first
    while (
        at < searcher.crane_work[g].end
        and start_of(instance, searcher.starts_s, genome[at]) < time_s
    ):
        at += 1
    return at


@subroutine
def reverse_run(searcher: Searcher, genome: Genome) -> bool:
    g, first = _random_task(searcher)
    end = first + 1 + _mostly_small(searcher.state, searcher.crane_work[g].end - first - 1)
    if end > searcher.crane_work[g].end:
        return False
    reverse(genome, first, end)
    return True


@subroutine
def reorder_periods(
    instance: Instance, searcher: Searcher, genome: Genome, makespan_s: float
) -> bool:
    """All cranes swap two periods, or run one backwards, so that handovers stay in step."""
    state = searcher.state
    start_s, end_s = _random_period(state, makespan_s)
    middle_s = start_s + (end_s - start_s) * uniform(state)
    backwards = uniform(state) < 0.3
    for g in range(len(searcher.crane_work)):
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
def _random_period(state: Record, makespan_s: float) -> tuple[float, float]:
    """Either end may lie outside the plan, so that periods often reach its start or its finish."""
    one_s = makespan_s * (1.4 * uniform(state) - 0.2)
    other_s = makespan_s * (1.4 * uniform(state) - 0.2)
    return min(one_s, other_s), max(one_s, other_s)


@inlined
def _set_bits(genome: Genome, at: int, shift: int, bits: int, value: int) -> bool:
    old = genome[at]
    genome[at] = old & ~(bits << shift) | value << shift
    return genome[at] != old


@subroutine
def change_truck(instance: Instance, searcher: Searcher, genome: Genome) -> bool:
    """Name a handover's truck or leave it to the greedy rule; or limit that rule's fleet."""
    _, at = _random_task(searcher)
    if below(searcher.state, 16) == 0:
        at = 0
    elif task_at(instance, genome, at).kind != r.TO_TRUCK:
        return False
    truck = below(searcher.state, len(instance.trucks) + 1)
    return _set_bits(genome, at, r.TRUCK_SHIFT, r.TRUCK_BITS, truck)


@subroutine
def change_lead(searcher: Searcher, genome: Genome) -> bool:
    """Let a lift claim right of way over lifts that could start before it, or stop claiming it."""
    state = searcher.state
    _, at = _random_task(searcher)
    shift = r.LEAD_SHIFT + r.LEAD_WIDTH * below(state, 2)
    lead = 0 if genome[at] >> shift & r.LEAD_BITS else 2 + below(state, r.LEAD_BITS - 1)
    return _set_bits(genome, at, shift, r.LEAD_BITS, lead)
