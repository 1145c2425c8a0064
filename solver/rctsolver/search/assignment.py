"""Layer 2, SA: each move's mode, among those that the areas allow (sections 3.2.1 and 3.2.6)."""

import numpy as np
from numpy.typing import NDArray

from rctsolver.jit import kernel
from rctsolver.search.estimate import estimate, note_times
from rctsolver.search.insertion import ALL_MODES, describe_openings, insert_move, remove_move
from rctsolver.search.members import Improver, Member
from rctsolver.search.repair import repair
from rctsolver.search.searcher import Searcher, genome_size
from rctsolver.search.worker import Worker
from rctsolver.timing import records as r
from rctsolver.timing.plans import crane_genes
from rctsolver.timing.records import Genome, Instance, Workspace


def anneal_modes(
    improver: Improver, instance: Instance, member: Member, temperature: float, steps: int
) -> Member:
    """One chain at one temperature.

    A step gives 1 to 3 related moves other modes, each where it adds least to its new cranes'
    sequences, or lets two similar moves trade places. The Metropolis rule accepts or rejects it.
    """
    return improver.with_other_modes(instance, member.genome, temperature, steps)


def fitted(worker: Worker, instance: Instance, genome: Genome) -> Genome | None:
    """`genome` with new modes for the moves that `instance`'s areas bar; None if that deadlocks."""
    barred = barred_moves(instance, genome)
    if not barred:
        return genome
    genome = genome.copy()
    worker.evaluate(genome)
    size = _choose_modes(
        instance,
        worker.work,
        worker.searcher,
        genome,
        genome_size(instance, genome),
        np.array(barred),
    )
    return genome if repair(instance, worker.work, worker.searcher, genome, size) else None


def barred_moves(instance: Instance, genome: Genome) -> list[int]:
    """Those of which some task is given to a crane that may not do it."""
    masks = instance.tasks["crane_mask"].tolist()
    tasks = [
        (g, gene & r.TASK_BITS)
        for g, genes in enumerate(crane_genes(instance, genome))
        for gene in genes
    ]
    return sorted({task // r.TASKS_PER_MOVE for g, task in tasks if not masks[task] & 1 << g})


@kernel
def _choose_modes(
    instance: Instance,
    work: Workspace,
    searcher: Searcher,
    genome: Genome,
    size: int,
    moves: NDArray[np.int64],
) -> int:
    """`work` must hold the genome's timing. Returns its new size."""
    note_times(instance, work, searcher, genome, size)
    estimate(instance, searcher, genome)
    for move in moves:
        remove_move(instance, searcher, genome, move)
    describe_openings(instance, searcher, genome)
    for move in moves:
        insert_move(instance, searcher, genome, move, ALL_MODES, instance.site.score_unit)
    return searcher.crane_work[len(searcher.crane_work) - 1].end + 1
