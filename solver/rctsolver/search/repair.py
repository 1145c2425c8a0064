"""ECEGA's gene repair for the paper's two deadlocks (section 3.2.2).

Both read, from a timing that has just failed, the gene at which each crane is stuck.
"""

from rctsolver.jit import inlined, kernel
from rctsolver.search.genes import task_at
from rctsolver.search.searcher import Searcher, evaluate
from rctsolver.timing import records as r
from rctsolver.timing.records import Genome, Instance, Workspace

_MOST_REPAIRS = 3


@inlined
def _repair_idle_start(instance: Instance, work: Workspace, genome: Genome) -> bool:
    """Scenario 1: every crane begins by waiting for a truck. One takes a direct move first."""
    for crane in work.cranes:
        if crane.logged or task_at(instance, genome, crane.cursor).kind < r.FROM_TRUCK:
            return False
    for crane in work.cranes:
        at = int(crane.cursor)
        while task_at(instance, genome, at).kind not in (r.DIRECT, r.MARKER):
            at += 1
        if task_at(instance, genome, at).kind == r.DIRECT:
            genome[at], genome[crane.cursor] = genome[crane.cursor], genome[at]
            return True
    return False


@inlined
def _repair_crossed_handovers(instance: Instance, work: Workspace, genome: Genome) -> bool:
    """Scenario 2: each of two cranes waits for a container that the other hands over only later.

    The first of them swaps its two tasks.
    """
    for crane in work.cranes:
        if task_at(instance, genome, crane.cursor).kind != r.FROM_TRUCK:
            continue
        at = crane.cursor + 1
        while task_at(instance, genome, at).kind != r.MARKER:
            task = task_at(instance, genome, at)
            for other in work.cranes:
                awaited = task_at(instance, genome, other.cursor)
                if (task.kind, awaited.kind) == (
                    r.TO_TRUCK,
                    r.FROM_TRUCK,
                ) and task.move == awaited.move:
                    genome[at], genome[crane.cursor] = genome[crane.cursor], genome[at]
                    return True
            at += 1
    return False


@kernel
def repair(
    instance: Instance, work: Workspace, searcher: Searcher, genome: Genome, size: int
) -> bool:
    """Whether the genome can be timed, after a few repairs if need be."""
    for _ in range(1 + _MOST_REPAIRS):
        searcher.state.evaluations += 1
        if evaluate(instance, work, searcher, genome, size) < r.NEVER:
            return True
        if not (
            _repair_idle_start(instance, work, genome)
            or _repair_crossed_handovers(instance, work, genome)
        ):
            break
    return False
