"""Taking a move out of a genome, and putting it back where it adds least.

An *opening* is the gap before a gene, where a task could be put. Every opening gets a rough price
for each of the move's tasks. It need only be good enough to choose by: the result is timed properly
afterwards. Order rules speak of a move's two *halves*: half `2 * move` has its first pick, and the
next its last drop. `searcher.crane_work` must describe the genome, and is kept up to date.
"""

import numpy as np
from numpy.typing import NDArray

from rctsolver.jit import inlined, subroutine
from rctsolver.search.estimate import set_start, start_of
from rctsolver.search.genes import may_do, task_at
from rctsolver.search.searcher import OPENING_BLOCK, OPENING_ROWS, Searcher, uniform
from rctsolver.search.weights import time_weight
from rctsolver.timing import records as r
from rctsolver.timing.motion import empty_run_s, travel_s
from rctsolver.timing.records import NEVER, NONE, Genome, Instance, Record, Records

ALL_MODES = 0xFFFF
"""A mode is `picking crane * cranes + dropping crane`; one crane twice is direct. A set of modes
has a bit for each."""

# The rows of `Searcher.openings`.
FROM_X, FROM_Y, TO_X, TO_Y = range(4)
"""The drop before the opening, and the pick after it."""
FREE, PREVIOUS_START, NEXT_START, SPARE = range(4, OPENING_ROWS)
"""When the crane is free there; when the tasks on either side start; and how much more work the
crane can take before it is the busiest."""

_SHARED_TIME, _OWN_TIME = 0.6, 0.4
"""How added work delays the finish. Later changes will spread much of it over all cranes. The rest
stays with this crane, and counts only beyond its spare time. The split was tuned."""
_TRUCK_WAIT_SHARE = 0.5
"""Of a crane's wait for a truck, how much delays the finish: only the busiest crane's does."""
_OUT_OF_ORDER = 1e6
"""The price of an opening that seems to break an order rule. It is taken only if all do."""
_PICK_OPENINGS = 6
"""How many openings after a drop on a truck are tried for the pick from it."""


@subroutine
def remove_move(instance: Instance, searcher: Searcher, genome: Genome, move: int) -> int:
    """Returns the mode that it had."""
    crane_work, picker, dropper = searcher.crane_work, 0, 0
    for g in range(len(crane_work)):
        for at in range(crane_work[g].first, crane_work[g].end):
            if _belongs_to(genome[at], move):
                kind = task_at(instance, genome, at).kind
                picker = picker if kind == r.FROM_TRUCK else g
                dropper = dropper if kind == r.TO_TRUCK else g
                set_start(instance, searcher.starts_s, genome[at], NONE)
                _count_task(instance, crane_work, genome, g, at, -1)
                for index in range(at, crane_work[len(crane_work) - 1].end + 1):
                    genome[index] = genome[index + 1]
                break
    return picker * len(crane_work) + dropper


@subroutine
def insert_move(
    instance: Instance, searcher: Searcher, genome: Genome, move: int, modes: int, noise: float
) -> bool:
    """Each opening's price gets a random extra of up to `noise`. False if no mode is open.

    `describe_openings` must have been called since the last removal.
    """
    tasks, crane_work, count = instance.tasks, searcher.crane_work, len(searcher.crane_work)
    first_task = r.TASKS_PER_MOVE * move
    to_truck, from_truck = first_task + r.TO_TRUCK, first_task + r.FROM_TRUCK
    # The task with which one crane can finish the move alone.
    alone = from_truck if instance.moves[move].on_truck else first_task + r.DIRECT
    least, picker, dropper, picker_at, dropper_at = NEVER, NONE, NONE, 0, 0
    _note_spare_time(searcher)
    _price_openings(instance, searcher, alone)

    prices = searcher.prices[tasks[alone].kind]
    for g in range(count):
        if may_do(tasks[alone], g) and _is_wanted(modes, g, g, count):
            cheapest = _cheapest(prices, crane_work[g])
            for at in range(crane_work[g].first, crane_work[g].end + 1):
                if prices[at] < least and prices[at] <= cheapest + noise:
                    price = prices[at] + noise * uniform(searcher.state)
                    if price < least:
                        least, picker, dropper, picker_at = price, g, g, at

    # Most moves are short, and a handover's extra lifts alone cost more than a direct move.
    least_split = _least_price(instance, searcher, to_truck) + _least_price(
        instance, searcher, from_truck
    )
    may_split = (
        not instance.moves[move].on_truck
        and tasks[to_truck].crane_mask != 0
        and least_split < least
    )
    if may_split:
        _price_openings(instance, searcher, to_truck)
        _price_openings(instance, searcher, from_truck)
    for g in range(count):
        for h in range(count):
            can_hand_over = (
                may_split and g != h and may_do(tasks[to_truck], g) and may_do(tasks[from_truck], h)
            )
            if can_hand_over and _is_wanted(modes, g, h, count):
                price, drop_at, pick_at = _best_handover(
                    instance, searcher, to_truck, g, h, least, noise
                )
                if price < least:
                    least, picker, dropper, picker_at, dropper_at = price, g, h, drop_at, pick_at

    if picker == NONE:
        return False
    task = alone if picker == dropper else to_truck
    start_s = _start_between(instance, searcher, task, picker_at, 0.0)
    if picker != dropper:
        pick_s = _start_between(instance, searcher, from_truck, dropper_at, start_s)
        _insert_task(instance, searcher, genome, dropper, dropper_at, from_truck, pick_s)
        picker_at += dropper < picker  # that insertion pushed the later cranes' genes along
    _insert_task(instance, searcher, genome, picker, picker_at, task, start_s)
    return True


@inlined
def _belongs_to(gene: int, move: int) -> bool:
    return 0 <= (gene & r.TASK_BITS) - r.TASKS_PER_MOVE * move < r.TASKS_PER_MOVE


@inlined
def _is_wanted(modes: int, picker: int, dropper: int, cranes: int) -> bool:
    return modes & only_mode(picker * cranes + dropper) != 0


@inlined
def only_mode(mode: int) -> int:
    return 1 << mode


@inlined
def _detour_s(before: Record, task: Record, after: Record) -> tuple[float, float]:
    """The gantry travel and the time that `task` adds between two others, its own work apart."""
    in_s, out_s = abs(task.pick_x_s - before.drop_x_s), abs(after.pick_x_s - task.drop_x_s)
    past_s = abs(after.pick_x_s - before.drop_x_s)
    time_s = empty_run_s(before, task)
    if after.kind != r.MARKER:  # the way home comes after the finish time
        time_s += empty_run_s(task, after)
        time_s -= empty_run_s(before, after)
    return in_s + out_s - past_s, time_s


@inlined
def _count_task(
    instance: Instance, crane_work: Records, genome: Genome, g: int, at: int, sign: int
) -> None:
    """Add `genome[at]` to crane `g`'s work, or with `sign` -1 take it off."""
    task = task_at(instance, genome, at)
    before, after = task_at(instance, genome, at - 1), task_at(instance, genome, at + 1)
    along_s, time_s = _detour_s(before, task, after)
    crane_work[g].busy_s += sign * (time_s + task.work_s)
    crane_work[g].workload_s += sign * (along_s + instance.site.loaded_factor * task.carry_s)
    crane_work[g].end += sign
    for h in range(g + 1, len(crane_work)):
        crane_work[h].first += sign
        crane_work[h].end += sign


@subroutine
def _insert_task(
    instance: Instance,
    searcher: Searcher,
    genome: Genome,
    g: int,
    at: int,
    task: int,
    start_s: float,
) -> None:
    crane_work = searcher.crane_work
    for index in range(crane_work[len(crane_work) - 1].end, at - 1, -1):
        genome[index + 1] = genome[index]
    genome[at] = task
    _count_task(instance, crane_work, genome, g, at, 1)
    set_start(instance, searcher.starts_s, genome[at], start_s)
    # The opening has become two, and those after it have moved along.
    for row in range(SPARE):
        values = searcher.openings[row]
        for index in range(crane_work[len(crane_work) - 1].end, at + 1, -1):
            values[np.uint32(index)] = values[np.uint32(index - 1)]
    _describe_span(instance, searcher, genome, g, at, at + 1)


@inlined
def _holds_half(task: Record, half: int) -> bool:
    """Whether that half of the task's move is in this task. An odd half is the last drop's."""
    return task.kind != (r.TO_TRUCK if half & 1 else r.FROM_TRUCK)


@inlined
def _window_s(instance: Instance, searcher: Searcher, task: Record) -> tuple[float, float]:
    """The times between which the order rules want `task` to start."""
    move, starts_s = instance.moves[task.move], searcher.starts_s
    earliest_s, latest_s = starts_s[2 * task.move] if move.on_truck else -NEVER, NEVER
    for index in range(move.first_link, move.end_link):
        link = instance.links[index]
        other_s = starts_s[link.other_half]
        other_is_placed = other_s >= 0
        if other_is_placed and _holds_half(task, link.own_half):
            if link.other_is_earlier:
                earliest_s = max(earliest_s, other_s)
            else:
                latest_s = min(latest_s, other_s)
    return earliest_s, latest_s


@subroutine
def describe_openings(instance: Instance, searcher: Searcher, genome: Genome) -> None:
    """A row per quantity, so that the processor can price several openings at once."""
    for g, own in enumerate(searcher.crane_work):
        _describe_span(instance, searcher, genome, g, own.first, own.end)


@inlined
def _describe_span(
    instance: Instance, searcher: Searcher, genome: Genome, g: int, first: int, last: int
) -> None:
    tasks, openings, end = instance.tasks, searcher.openings, searcher.crane_work[g].end
    before = tasks[genome[first - 1] & r.TASK_BITS]
    previous_s, free_s = 0.0, instance.cranes[g].free_s
    if before.kind != r.MARKER:
        previous_s = start_of(instance, searcher.starts_s, genome[first - 1])
        free_s = previous_s + before.work_s
    for position in range(first, last + 1):
        at = np.uint32(position)  # an unsigned index needs no test for counting from the end
        after = tasks[genome[at] & r.TASK_BITS]
        next_s = start_of(instance, searcher.starts_s, genome[at]) if at < end else NEVER
        openings[FROM_X, at], openings[FROM_Y, at] = before.drop_x_s, before.drop_y_s
        openings[TO_X, at], openings[TO_Y, at] = after.pick_x_s, after.pick_y_s
        openings[PREVIOUS_START, at], openings[NEXT_START, at] = previous_s, next_s
        openings[FREE, at] = free_s
        before, previous_s, free_s = after, next_s, next_s + after.work_s


@inlined
def _note_spare_time(searcher: Searcher) -> None:
    busiest_s, spare_s = 0.0, searcher.openings[SPARE]
    for own in searcher.crane_work:
        busiest_s = max(busiest_s, own.busy_s)
    for own in searcher.crane_work:
        for at in range(own.first, own.end + 1):
            spare_s[np.uint32(at)] = busiest_s - own.busy_s


@inlined
def _shared_weight(instance: Instance, searcher: Searcher) -> float:
    return _SHARED_TIME * time_weight(instance.site, searcher.state) / len(searcher.crane_work)


@inlined
def _carrying_price(site: Record, task: Record) -> float:
    return task.carry_s * site.loaded_score_per_s + task.truck_score


@inlined
def _least_price(instance: Instance, searcher: Searcher, number: int) -> float:
    """What a task adds where it needs no detour and its crane has time to spare."""
    task = instance.tasks[number]
    return _carrying_price(instance.site, task) + task.work_s * _shared_weight(instance, searcher)


@subroutine
def _price_openings(instance: Instance, searcher: Searcher, number: int) -> None:
    """What a task would add at every opening, whichever crane's it is.

    The loop has no branch and uses 32-bit numbers only, so that it runs on vectors.
    """
    site, openings, f32 = instance.site, searcher.openings, np.float32
    task, crane_work = instance.tasks[number], searcher.crane_work
    shared_weight = f32(_shared_weight(instance, searcher))
    own_weight = f32(_OWN_TIME * time_weight(site, searcher.state))
    empty_weight, carrying = f32(site.empty_score_per_s), f32(_carrying_price(site, task))
    from_x, from_y, to_x, to_y = openings[FROM_X], openings[FROM_Y], openings[TO_X], openings[TO_Y]
    free_s, spare_s = openings[FREE], openings[SPARE]
    previous_s, next_s = openings[PREVIOUS_START], openings[NEXT_START]
    window_s = _window_s(instance, searcher, task)
    earliest_s, latest_s = f32(window_s[0]), f32(window_s[1])
    pick_x, pick_y = f32(task.pick_x_s), f32(task.pick_y_s)
    drop_x, drop_y = f32(task.drop_x_s), f32(task.drop_y_s)
    work_s, ready_s = f32(task.work_s), f32(instance.lifts[2 * number].ready_s)  # its pick's
    prices = searcher.prices[task.kind]
    # Whole vectors are quicker than an exact count; the rows are padded for it.
    for at in range((crane_work[len(crane_work) - 1].end // OPENING_BLOCK + 1) * OPENING_BLOCK):
        in_s, out_s = abs(pick_x - from_x[at]), abs(to_x[at] - drop_x)
        past_s = abs(to_x[at] - from_x[at])
        onward_s = travel_s(out_s, to_y[at] - drop_y) - travel_s(past_s, to_y[at] - from_y[at])
        has_next_task = f32(next_s[at] < f32(NEVER))
        added_s = max(travel_s(in_s, pick_y - from_y[at]), ready_s - free_s[at]) + work_s
        added_s += onward_s * has_next_task
        price = carrying + (in_s + out_s - past_s) * empty_weight + added_s * shared_weight
        price += max(f32(0), added_s - spare_s[at]) * own_weight
        out_of_order = (next_s[at] <= earliest_s) | (previous_s[at] >= latest_s)
        prices[at] = price + f32(_OUT_OF_ORDER) * f32(out_of_order)


@inlined
def _cheapest(prices: NDArray[np.float32], own: Record) -> float:
    least = np.float32(NEVER)
    for at in range(own.first, own.end + 1):
        least = min(least, prices[np.uint32(at)])
    return np.float64(least)


@inlined
def _start_between(
    instance: Instance, searcher: Searcher, task: int, at: int, after_s: float
) -> float:
    """A start time that sorts between the opening's neighbours, and after `after_s`."""
    earliest_s, latest_s = _window_s(instance, searcher, instance.tasks[task])
    openings = searcher.openings
    low_s = max(openings[PREVIOUS_START, at], earliest_s, after_s)
    # The extra second only keeps the two ends apart.
    high_s = min(openings[NEXT_START, at], latest_s, max(low_s, openings[FREE, at]) + 1.0)
    return (low_s + high_s) / 2


@inlined
def _best_handover(
    instance: Instance,
    searcher: Searcher,
    to_truck: int,
    g: int,
    h: int,
    least: float,
    noise: float,
) -> tuple[float, int, int]:
    """The price and openings of a handover from crane `g` to `h`, if there is one under `least`."""
    site, state, openings = instance.site, searcher.state, searcher.openings
    picker_work, dropper_work = searcher.crane_work[g], searcher.crane_work[h]
    drop_prices, pick_prices = searcher.prices[r.TO_TRUCK], searcher.prices[r.FROM_TRUCK]
    cheapest_pick = _cheapest(pick_prices, dropper_work)
    if cheapest_pick + _cheapest(drop_prices, picker_work) >= least:
        return least, NONE, NONE
    handover_s = instance.tasks[to_truck].work_s + instance.tasks[to_truck].truck_drive_s
    drop_at, pick_at, soonest = NONE, NONE, dropper_work.first
    for at in range(picker_work.first, picker_work.end + 1):
        if drop_prices[at] + cheapest_pick >= least:
            continue
        drop_s = openings[FREE, at]
        while soonest < dropper_work.end and openings[NEXT_START, soonest] <= drop_s:
            soonest += 1
        for other in range(soonest, min(soonest + _PICK_OPENINGS, dropper_work.end + 1)):
            # Above 0 the crane waits for the truck, and below 0 the truck for the crane.
            crane_wait_s = drop_s + handover_s - openings[FREE, other]
            # A truck's waiting counts until its last lift, so a later last lift adds to it.
            truck_wait_s = max(0.0, -crane_wait_s) + max(0.0, drop_s - state.trucks_done_s)
            price = (
                drop_prices[at] + pick_prices[other] + truck_wait_s * site.truck_waiting_score_per_s
            )
            price += _TRUCK_WAIT_SHARE * time_weight(site, state) * max(0.0, crane_wait_s)
            if price < least:
                price += noise * uniform(state)
                if price < least:
                    least, drop_at, pick_at = price, at, other
    return least, drop_at, pick_at
