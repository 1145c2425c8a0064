"""Taking a job out of a genome, and putting it back where it adds least.

`searcher.loads` must describe the genome, and is kept up to date.
"""

from rctsolver.jit import inlined, subroutine
from rctsolver.search.estimate import set_stamp, stamp_of
from rctsolver.search.searcher import Searcher, uniform
from rctsolver.timing import records as r
from rctsolver.timing.records import NEVER, NONE, Genome, Instance, Record, Records

ANY_MODE = -1
"""Otherwise a mode is `picking crane * cranes + dropping crane`; one crane twice is direct."""
_OUT_OF_ORDER = 1e9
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
    tasks = instance.tasks
    task = tasks[genome[at] & r.TASK_BITS]
    before, after = tasks[genome[at - 1] & r.TASK_BITS], tasks[genome[at + 1] & r.TASK_BITS]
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


@subroutine
def _survey(instance: Instance, searcher: Searcher, genome: Genome, g: int, number: int) -> None:
    """Price task `number` at each of crane `g`'s places, into `searcher.openings`."""
    site, tasks, loads, stamps = instance.site, instance.tasks, searcher.loads, searcher.stamps
    task, load = tasks[number], loads[g]
    job = instance.jobs[task.job]
    earliest_s, latest_s = -NEVER, NEVER
    for index in range(job.first_link, job.end_link):
        link = instance.links[index]
        other_s = stamps[link.other_half]
        if other_s >= 0 and task.leg != (r.TO_TRUCK if link.own_half & 1 else r.FROM_TRUCK):
            if link.other_is_earlier:
                earliest_s = max(earliest_s, other_s)
            else:
                latest_s = min(latest_s, other_s)
    ready_s = instance.lifts[2 * number].ready_s
    if task.leg == r.FROM_TRUCK and job.tail_only:
        earliest_s = max(earliest_s, stamps[2 * task.job])

    # Work given to a crane with time in hand delays the finish less.
    spare_s = 0.0
    for other in loads:
        spare_s = max(spare_s, other.busy_s - load.busy_s)
    shared_weight, late_weight = 0.6 * site.makespan_weight / len(loads), 0.4 * site.makespan_weight
    own = task.carry_s * site.loaded_score_per_s + task.truck_score

    before = tasks[genome[load.first - 1] & r.TASK_BITS]
    after_s, free_s = 0.0, instance.cranes[g].free_s
    if before.leg != r.MARKER:
        after_s = stamp_of(instance, stamps, genome[load.first - 1])
        free_s = after_s + before.work_s
    for at in range(load.first, load.end + 1):
        after = tasks[genome[at] & r.TASK_BITS]
        before_s = stamp_of(instance, stamps, genome[at]) if at < load.end else NEVER
        along_s, time_s = _detour_s(before, task, after)
        time_s += task.work_s + max(0.0, ready_s - free_s)
        added = own + along_s * site.empty_score_per_s + time_s * shared_weight
        added += max(0.0, time_s - spare_s) * late_weight
        if before_s <= earliest_s or after_s >= latest_s:
            added += _OUT_OF_ORDER
        opening = searcher.openings[task.leg, at]
        opening.added, opening.time_s = added, free_s
        opening.after_s, opening.before_s = max(after_s, earliest_s), min(before_s, latest_s)
        before, after_s, free_s = after, before_s, before_s + after.work_s


@inlined
def _stamp_in(opening: Record, after_s: float) -> float:
    """A start time that sorts between the opening's neighbours, and after `after_s`."""
    low_s = max(opening.after_s, after_s)
    return (low_s + min(opening.before_s, max(low_s, opening.time_s) + 1.0)) / 2


@subroutine
def insert_job(
    instance: Instance, searcher: Searcher, genome: Genome, job: int, mode: int, noise: float
) -> bool:
    """Each place's price gets a random extra of up to `noise`. False if the mode is not open."""
    site, state, loads, openings = instance.site, searcher.state, searcher.loads, searcher.openings
    count, tail_only = len(loads), instance.jobs[job].tail_only
    direct = r.LEGS * job
    head, tail = direct + r.TO_TRUCK, direct + r.FROM_TRUCK
    least, first, last, first_at, last_at = NEVER, NONE, NONE, 0, 0

    single, leg = (tail, r.FROM_TRUCK) if tail_only else (direct, r.DIRECT)
    for g in range(count):
        if instance.tasks[single].crane_mask >> g & 1 and (mode < 0 or mode == g * count + g):
            _survey(instance, searcher, genome, g, single)
            for at in range(loads[g].first, loads[g].end + 1):
                if openings[leg, at].added < least:
                    added = openings[leg, at].added + noise * uniform(state)
                    if added < least:
                        least, first, last, first_at = added, g, g, at

    handover_s = instance.tasks[head].work_s + instance.tasks[head].truck_drive_s
    unavoidable = instance.tasks[head].truck_score + site.makespan_weight * 0.6 / count * (
        instance.tasks[head].work_s + instance.tasks[tail].work_s
    )
    for g in range(0 if tail_only else count):
        for h in range(count):
            open_to_both = (
                instance.tasks[head].crane_mask >> g & instance.tasks[tail].crane_mask >> h
            )
            if g == h or not open_to_both & 1 or (mode >= 0 and mode != g * count + h):
                continue
            if unavoidable >= least:
                continue
            _survey(instance, searcher, genome, g, head)
            _survey(instance, searcher, genome, h, tail)
            soonest = loads[h].first
            for at in range(loads[g].first, loads[g].end + 1):
                drop = openings[r.TO_TRUCK, at]
                if drop.added >= least:
                    continue
                while (
                    soonest < loads[h].end
                    and openings[r.FROM_TRUCK, soonest].before_s <= drop.time_s
                ):
                    soonest += 1
                for other in range(soonest, min(soonest + _TAIL_PLACES, loads[h].end + 1)):
                    pick = openings[r.FROM_TRUCK, other]
                    early_s = drop.time_s + handover_s - pick.time_s
                    added = drop.added + pick.added + 0.5 * site.makespan_weight * max(0.0, early_s)
                    idle_s = max(0.0, -early_s) + max(0.0, drop.time_s - state.trucks_done_s)
                    added += idle_s * site.truck_waiting_score_per_s
                    if added < least:
                        added += noise * uniform(state)
                        if added < least:
                            least, first, last, first_at, last_at = added, g, h, at, other

    if first == NONE:
        return False
    if first == last:
        time_s = _stamp_in(openings[leg, first_at], 0.0)
        _insert(instance, searcher, genome, first, first_at, single, time_s)
        return True
    head_s = _stamp_in(openings[r.TO_TRUCK, first_at], 0.0)
    tail_s = _stamp_in(openings[r.FROM_TRUCK, last_at], head_s)
    _insert(instance, searcher, genome, first, first_at, head, head_s)
    _insert(instance, searcher, genome, last, last_at + (last > first), tail, tail_s)
    return True
