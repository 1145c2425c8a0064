"""What a genome would score if no machine ever held up another: one cheap pass."""

import numpy as np
from numpy.typing import NDArray

from rctsolver.jit import inlined, subroutine
from rctsolver.search.genes import may_do
from rctsolver.search.searcher import Searcher
from rctsolver.search.weights import early_weight
from rctsolver.timing import records as r
from rctsolver.timing.kernel import shortfall_m
from rctsolver.timing.motion import travel_s
from rctsolver.timing.records import NEVER, Genome, Instance, Workspace


@subroutine
def estimate(instance: Instance, searcher: Searcher, genome: Genome) -> float:
    """Without lateness. Fills `searcher.crane_work`. `NEVER` if a crane may not do a task."""
    site, tasks = instance.site, instance.tasks
    score, makespan_s, least_s, most_s = 0.0, 0.0, NEVER, 0.0
    cursor, allowed, finishes_s = 0, True, 0.0
    for g in range(len(instance.cranes)):
        crane, own = instance.cranes[g], searcher.crane_work[g]
        x_s, y_s, busy_s, train_done_s = crane.x_s, crane.y_s, crane.free_s, 0.0
        loaded_s, empty_s = crane.loaded_s, crane.travel_s - crane.loaded_s
        cursor += 1
        own.first = cursor + crane.locked
        task = tasks[genome[cursor] & r.TASK_BITS]
        while task.kind != r.MARKER:
            along_s = abs(task.pick_x_s - x_s)
            busy_s += travel_s(along_s, task.pick_y_s - y_s) + task.work_s
            train_done_s = max(train_done_s, busy_s - task.after_train_s)
            empty_s += along_s
            loaded_s += task.carry_s
            score += task.truck_score
            allowed &= may_do(task, g)
            x_s, y_s = task.drop_x_s, task.drop_y_s
            cursor += 1
            task = tasks[genome[np.uint32(cursor)] & r.TASK_BITS]
        empty_s += abs(task.pick_x_s - x_s)
        workload_s = site.loaded_factor * loaded_s + empty_s
        own.end, own.busy_s, own.workload_s = cursor, busy_s, workload_s
        own.train_done_s = train_done_s
        score += loaded_s * site.loaded_score_per_s + empty_s * site.empty_score_per_s
        makespan_s = max(makespan_s, busy_s)
        finishes_s += busy_s
        least_s, most_s = min(least_s, workload_s), max(most_s, workload_s)
    if not allowed:
        return NEVER
    score -= early_weight(site, searcher.state) * (makespan_s - finishes_s / len(instance.cranes))
    lacking_m = shortfall_m(site, least_s, most_s) * site.gantry_m_per_s
    return score + site.makespan_weight * makespan_s + searcher.state.shortfall_weight * lacking_m


@inlined
def estimated_train_done_s(searcher: Searcher) -> float:
    """Of the genome last estimated."""
    done_s = 0.0
    for own in searcher.crane_work:
        done_s = max(done_s, own.train_done_s)
    return done_s


@inlined
def start_of(instance: Instance, starts_s: NDArray[np.float64], gene: int) -> float:
    task = instance.tasks[gene & r.TASK_BITS]
    return starts_s[2 * task.move + (task.kind == r.FROM_TRUCK)]


@inlined
def set_start(instance: Instance, starts_s: NDArray[np.float64], gene: int, time_s: float) -> None:
    task = instance.tasks[gene & r.TASK_BITS]
    if task.kind != r.FROM_TRUCK:
        starts_s[2 * task.move] = time_s
    if task.kind != r.TO_TRUCK:
        starts_s[2 * task.move + 1] = time_s


@subroutine
def note_times(
    instance: Instance, work: Workspace, searcher: Searcher, genome: Genome, size: int
) -> None:
    """Remember when each task of the genome just timed starts, to guide later insertions."""
    for index in range(size):
        task = genome[index] & r.TASK_BITS
        if task < instance.site.first_marker:
            set_start(instance, searcher.starts_s, genome[index], work.timings[2 * task].start_s)
    done_s = 0.0
    for truck in work.trucks:
        done_s = max(done_s, truck.free_s)
    searcher.state.trucks_done_s = done_s
