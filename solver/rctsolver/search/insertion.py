"""Taking a job out of a genome, and putting it back where it adds least.

`searcher.loads` must describe the genome, and is kept up to date.
"""

import numpy as np
from numpy.typing import NDArray

from rctsolver.jit import inlined, subroutine
from rctsolver.search.estimate import set_stamp, stamp_of
from rctsolver.search.genes import task_at
from rctsolver.search.searcher import PLACE_BLOCK, PLACE_ROWS, Searcher, uniform
from rctsolver.search.weights import time_weight
from rctsolver.timing import records as r
from rctsolver.timing.records import NEVER, NONE, Genome, Instance, Record, Records

ANY_MODE = -1
"""Otherwise a mode is `picking crane * cranes + dropping crane`; one crane twice is direct."""
FROM_X, FROM_Y, TO_X, TO_Y, FREE, AFTER, BEFORE, SPARE = range(PLACE_ROWS)
"""Rows of `Searcher.places`: the drop before a place, the pick after it, when the crane is free
there, the stamps of the tasks on either side, and the time that the crane has in hand."""
_OUT_OF_ORDER = 1e6
_TAIL_PLACES = 6
"""How many places after a drop on a truck are tried for the pick from it."""


@inlined
def _detour_s(before: Record, task: Record, after: Record) -> tuple[float, float]:
    """The gantry travel and the time that `task` adds between two others, its own work apart."""
    in_s, out_s = abs(task.pick_x_s - before.drop_x_s), abs(after.pick_x_s - task.drop_x_s)
    past_s = abs(after.pick_x_s - before.drop_x_s)
    time_s = max(in_s, abs(task.pick_y_s - before.drop_y_s))
    if after.leg != r.MARKER:
        time_s += max(out_s, abs(after.pick_y_s - task.drop_y_s))
        time_s -= max(past_s, abs(after.pick_y_s - before.drop_y_s))
    return in_s + out_s - past_s, time_s


@inlined
def _book(instance: Instance, loads: Records, genome: Genome, g: int, at: int, sign: int) -> None:
    """Add `genome[at]` to crane `g`'s load, or with `sign` -1 take it off."""
    task = task_at(instance, genome, at)
    before, after = task_at(instance, genome, at - 1), task_at(instance, genome, at + 1)
    along_s, time_s = _detour_s(before, task, after)
    loads[g].busy_s += sign * (time_s + task.work_s)
    loads[g].workload_s += sign * (along_s + instance.site.loaded_factor * task.carry_s)
    loads[g].end += sign
    for h in range(g + 1, len(loads)):
        loads[h].first += sign
        loads[h].end += sign


@subroutine
def remove_job(instance: Instance, searcher: Searcher, genome: Genome, job: int) -> None:
    loads = searcher.loads
    for g in range(len(loads)):
        for at in range(loads[g].first, loads[g].end):
            if 0 <= (genome[at] & r.TASK_BITS) - r.LEGS * job < r.LEGS:
                set_stamp(instance, searcher.stamps, genome[at], NONE)
                _book(instance, loads, genome, g, at, -1)
                for index in range(at, loads[len(loads) - 1].end + 1):
                    genome[index] = genome[index + 1]
                break


@subroutine
def _insert(
    instance: Instance,
    searcher: Searcher,
    genome: Genome,
    g: int,
    at: int,
    task: int,
    time_s: float,
) -> None:
    loads = searcher.loads
    for index in range(loads[len(loads) - 1].end, at - 1, -1):
        genome[index + 1] = genome[index]
    genome[at] = task
    _book(instance, loads, genome, g, at, 1)
    set_stamp(instance, searcher.stamps, genome[at], time_s)


@inlined
def _window_s(instance: Instance, searcher: Searcher, task: Record) -> tuple[float, float]:
    """The stamps between which the order rules want `task`."""
    job, stamps = instance.jobs[task.job], searcher.stamps
    earliest_s, latest_s = stamps[2 * task.job] if job.tail_only else -NEVER, NEVER
    for index in range(job.first_link, job.end_link):
        link = instance.links[index]
        other_s = stamps[link.other_half]
        if other_s >= 0 and task.leg != (r.TO_TRUCK if link.own_half & 1 else r.FROM_TRUCK):
            if link.other_is_earlier:
                earliest_s = max(earliest_s, other_s)
            else:
                latest_s = min(latest_s, other_s)
    return earliest_s, latest_s


@inlined
def _map_places(instance: Instance, searcher: Searcher, genome: Genome) -> None:
    """Describe each place between two genes, a row per quantity so that pricing vectorises."""
    tasks, places = instance.tasks, searcher.places
    for g in range(len(searcher.loads)):
        load, spare_s = searcher.loads[g], 0.0
        for h in range(len(searcher.loads)):
            spare_s = max(spare_s, searcher.loads[h].busy_s - load.busy_s)
        before = tasks[genome[load.first - 1] & r.TASK_BITS]
        after_s, free_s = 0.0, instance.cranes[g].free_s
        if before.leg != r.MARKER:
            after_s = stamp_of(instance, searcher.stamps, genome[load.first - 1])
            free_s = after_s + before.work_s
        for place in range(load.first, load.end + 1):
            at = np.uint32(place)
            after = tasks[genome[at] & r.TASK_BITS]
            before_s = stamp_of(instance, searcher.stamps, genome[at]) if at < load.end else NEVER
            places[FROM_X, at], places[FROM_Y, at] = before.drop_x_s, before.drop_y_s
            places[TO_X, at], places[TO_Y, at] = after.pick_x_s, after.pick_y_s
            places[FREE, at], places[AFTER, at], places[BEFORE, at] = free_s, after_s, before_s
            places[SPARE, at] = spare_s
            before, after_s, free_s = after, before_s, before_s + after.work_s


@subroutine
def _price_places(instance: Instance, searcher: Searcher, first_task: int, end_task: int) -> None:
    """What each of these tasks of one job would add at every place, whoever's crane it is."""
    site, places, f32 = instance.site, searcher.places, np.float32
    per_s = time_weight(site, searcher.state)
    shared_weight = f32(0.6 * per_s / len(searcher.loads))
    late_weight, empty_weight = f32(0.4 * per_s), f32(site.empty_score_per_s)
    from_x, from_y, to_x, to_y = places[FROM_X], places[FROM_Y], places[TO_X], places[TO_Y]
    free_s, after_s, before_s, spare_s = places[FREE], places[AFTER], places[BEFORE], places[SPARE]
    # Whole vectors are quicker than an exact count; the rows are padded for it.
    padded = (searcher.loads[len(searcher.loads) - 1].end // PLACE_BLOCK + 1) * PLACE_BLOCK
    for number in range(first_task, end_task):
        task = instance.tasks[number]
        window_s = _window_s(instance, searcher, task)
        earliest_s, latest_s = f32(window_s[0]), f32(window_s[1])
        own = f32(task.carry_s * site.loaded_score_per_s + task.truck_score)
        pick_x, pick_y = f32(task.pick_x_s), f32(task.pick_y_s)
        drop_x, drop_y = f32(task.drop_x_s), f32(task.drop_y_s)
        work_s, ready_s = f32(task.work_s), f32(instance.lifts[2 * number].ready_s)
        prices = searcher.prices[task.leg]
        for at in range(padded):
            in_s, out_s = abs(pick_x - from_x[at]), abs(to_x[at] - drop_x)
            past_s = abs(to_x[at] - from_x[at])
            onward_s = max(out_s, abs(to_y[at] - drop_y)) - max(past_s, abs(to_y[at] - from_y[at]))
            time_s = max(in_s, abs(pick_y - from_y[at]), ready_s - free_s[at]) + work_s
            time_s += onward_s * f32(before_s[at] < f32(NEVER))
            price = own + (in_s + out_s - past_s) * empty_weight + time_s * shared_weight
            price += max(f32(0), time_s - spare_s[at]) * late_weight
            wrong = (before_s[at] <= earliest_s) | (after_s[at] >= latest_s)
            prices[at] = price + f32(_OUT_OF_ORDER) * f32(wrong)


@inlined
def _cheapest(prices: NDArray[np.float32], load: Record) -> float:
    least = np.float32(NEVER)
    for at in range(load.first, load.end + 1):
        least = min(least, prices[np.uint32(at)])
    return np.float64(least)


@inlined
def _stamp_at(
    instance: Instance, searcher: Searcher, number: int, at: int, after_s: float
) -> float:
    """A start time that sorts between the place's neighbours, and after `after_s`."""
    earliest_s, latest_s = _window_s(instance, searcher, instance.tasks[number])
    places = searcher.places
    low_s = max(places[AFTER, at], earliest_s, after_s)
    return (low_s + min(places[BEFORE, at], latest_s, max(low_s, places[FREE, at]) + 1.0)) / 2


@inlined
def _best_split(
    instance: Instance, searcher: Searcher, head: int, g: int, h: int, least: float, noise: float
) -> tuple[float, int, int]:
    """The price and places of a handover from crane `g` to `h`, if there is one under `least`."""
    site, state, loads, places = instance.site, searcher.state, searcher.loads, searcher.places
    drops, picks = searcher.prices[r.TO_TRUCK], searcher.prices[r.FROM_TRUCK]
    cheapest_pick = _cheapest(picks, loads[h])
    handover_s = instance.tasks[head].work_s + instance.tasks[head].truck_drive_s
    drop_at, pick_at = NONE, NONE
    soonest = loads[h].first
    for at in range(loads[g].first, loads[g].end + 1):
        if drops[at] + cheapest_pick >= least:
            continue
        drop_s = places[FREE, at]
        while soonest < loads[h].end and places[BEFORE, soonest] <= drop_s:
            soonest += 1
        for other in range(soonest, min(soonest + _TAIL_PLACES, loads[h].end + 1)):
            early_s = drop_s + handover_s - places[FREE, other]
            idle_s = max(0.0, -early_s) + max(0.0, drop_s - state.trucks_done_s)
            price = drops[at] + picks[other] + idle_s * site.truck_waiting_score_per_s
            price += 0.5 * time_weight(site, state) * max(0.0, early_s)
            if price < least:
                price += noise * uniform(state)
                if price < least:
                    least, drop_at, pick_at = price, at, other
    return least, drop_at, pick_at


@subroutine
def insert_job(
    instance: Instance, searcher: Searcher, genome: Genome, job: int, mode: int, noise: float
) -> bool:
    """Each place's price gets a random extra of up to `noise`. False if the mode is not open."""
    tasks, loads, count = instance.tasks, searcher.loads, len(searcher.loads)
    head, tail = r.LEGS * job + r.TO_TRUCK, r.LEGS * job + r.FROM_TRUCK
    single = tail if instance.jobs[job].tail_only else r.LEGS * job + r.DIRECT
    least, first, last, first_at, last_at = NEVER, NONE, NONE, 0, 0
    _map_places(instance, searcher, genome)
    _price_places(instance, searcher, single, tail + 1 if len(instance.trucks) else single + 1)

    prices = searcher.prices[tasks[single].leg]
    for g in range(count):
        if tasks[single].crane_mask >> g & 1 and (mode < 0 or mode == g * count + g):
            cheapest = _cheapest(prices, loads[g])
            for at in range(loads[g].first, loads[g].end + 1):
                if prices[at] < least and prices[at] <= cheapest + noise:
                    price = prices[at] + noise * uniform(searcher.state)
                    if price < least:
                        least, first, last, first_at = price, g, g, at

    for g in range(0 if single == tail else count):
        for h in range(count):
            is_open = tasks[head].crane_mask >> g & tasks[tail].crane_mask >> h & 1
            if g != h and is_open and (mode < 0 or mode == g * count + h):
                price, drop_at, pick_at = _best_split(instance, searcher, head, g, h, least, noise)
                if price < least:
                    least, first, last, first_at, last_at = price, g, h, drop_at, pick_at

    if first == NONE:
        return False
    task = single if first == last else head
    start_s = _stamp_at(instance, searcher, task, first_at, 0.0)
    if first != last:
        tail_s = _stamp_at(instance, searcher, tail, last_at, start_s)
        _insert(instance, searcher, genome, last, last_at, tail, tail_s)
        first_at += last < first
    _insert(instance, searcher, genome, first, first_at, task, start_s)
    return True
