"""Mending a schedule that gets stuck because every truck is full."""

from itertools import pairwise

from rctsolver.model import Problem, Schedule, Task
from rctsolver.timing import records as r
from rctsolver.timing.kernel import time_genome
from rctsolver.timing.records import Instance, Workspace
from rctsolver.timing.schedules import genome_of, task_number


def with_trucks_emptied(
    problem: Problem, instance: Instance, work: Workspace, cranes: tuple[tuple[Task, ...], ...]
) -> Schedule:
    """Wherever the cranes get stuck, the one that a loaded truck waits for unloads it first.

    A schedule made from estimated times needs this: timed for real, a crane may take the last
    truck out of turn. The result may still deadlock, for example on an order rule.
    """
    genome = genome_of(problem, instance, cranes)
    if time_genome(instance, work, genome):
        return Schedule(cranes)
    tasks = {task_number(problem, task): task for own in cranes for task in own}
    markers = [0]
    for own in cranes:
        markers.append(markers[-1] + len(own) + 1)
    for _ in range(2 * len(problem.moves)):
        if not _unload_next(work, genome, markers) or time_genome(instance, work, genome):
            break
    numbers = (genome & r.TASK_BITS).tolist()
    return Schedule(
        tuple(tuple(tasks[n] for n in numbers[start + 1 : end]) for start, end in pairwise(markers))
    )


def _unload_next(work: Workspace, genome: r.Genome, markers: list[int]) -> bool:
    """Whether a task could be brought forward. `work` holds the timing that got stuck."""
    aboard = {
        r.TASKS_PER_MOVE * move + r.FROM_TRUCK
        for move in work.trucks["move"].tolist()
        if move != r.NONE
    }
    for stuck, end in zip(work.cranes["cursor"].tolist(), markers[1:], strict=True):
        for at in range(stuck + 1, end):
            if (gene := int(genome[at])) & r.TASK_BITS in aboard:
                genome[stuck : at + 1] = [gene, *genome[stuck:at]]
                return True
    return False
