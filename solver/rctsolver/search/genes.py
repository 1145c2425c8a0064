"""Small operations on a genome."""

from rctsolver.jit import inlined, subroutine
from rctsolver.timing.records import TASK_BITS, Genome, Instance, Record


@inlined
def task_at(instance: Instance, genome: Genome, at: int) -> Record:
    return instance.tasks[genome[at] & TASK_BITS]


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
