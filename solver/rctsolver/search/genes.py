"""Small operations on a genome."""

from rctsolver.jit import inlined, subroutine
from rctsolver.timing.records import TASK_BITS, Genome, Instance, Record


@inlined
def task_at(instance: Instance, genome: Genome, at: int) -> Record:
    return instance.tasks[genome[at] & TASK_BITS]


@inlined
def may_do(task: Record, crane: int) -> bool:
    """Whether the crane reaches both of the task's lifts within its area."""
    return task.crane_mask >> crane & 1 != 0


@inlined
def has_choice(gene: int) -> bool:
    """Whether it names a truck or claims right of way: those are the bits above the task's."""
    return gene > TASK_BITS


@inlined
def copy_genes(source: Genome, target: Genome, size: int) -> None:
    for index in range(size):
        target[index] = source[index]


@subroutine
def reverse(genome: Genome, first: int, end: int) -> None:
    for step in range((end - first) // 2):
        genome[first + step], genome[end - 1 - step] = genome[end - 1 - step], genome[first + step]


@subroutine
def exchange_runs(genome: Genome, first: int, middle: int, end: int) -> None:
    reverse(genome, first, middle)
    reverse(genome, middle, end)
    reverse(genome, first, end)
