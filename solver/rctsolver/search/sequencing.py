"""Layer 3, ECEGA: the order of each crane's tasks, for given modes (section 3.2.4).

Its two rivals in the paper are variations: CEGA has the two sub-populations but no elite, and the
plain GA has neither.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from rctsolver.jit import expanded, inlined, kernel
from rctsolver.search.estimate import estimate, note_times
from rctsolver.search.genes import copy_genes, exchange_runs
from rctsolver.search.insertion import insert_move, remove_move
from rctsolver.search.parameters import TlhhaParameters
from rctsolver.search.repair import repair_crossed_handovers, repair_idle_start
from rctsolver.search.searcher import Searcher, below, evaluate, uniform
from rctsolver.timing import records as r
from rctsolver.timing.records import NEVER, Genome, Instance, Record, Records, Workspace

ECEGA, CEGA, GA = range(3)
_REPAIRS = 3
_SETTINGS = r.record_type(
    floats="crossover_rate mutation_rate elite_score diversity", words="variant size"
)
_MEMBER = r.record_type(floats="score by_fitness by_difference")
"""The last two are running totals: the two roulette wheels."""


class Population(NamedTuple):
    """All genomes have the same tasks on the same cranes, so the same size and markers."""

    settings: Record
    elite: Genome
    genomes: NDArray[np.uint32]
    members: Records
    offspring: NDArray[np.uint32]
    offspring_scores: NDArray[np.float64]
    ranking: NDArray[np.int64]
    taken: NDArray[np.bool_]
    """Per task, scratch for the crossover."""


def new_population(instance: Instance, parameters: TlhhaParameters, variant: int) -> Population:
    settings = r.new_record(_SETTINGS)
    settings["crossover_rate"] = parameters.crossover_rate
    settings["mutation_rate"] = parameters.mutation_rate
    settings["variant"] = variant
    count, capacity = parameters.population, r.genome_capacity(instance)
    brood = count if variant == GA else 5 * ((count + 3) // 4)
    return Population(
        settings=settings,
        elite=np.zeros(capacity, np.uint32),
        genomes=np.zeros((count, capacity), np.uint32),
        members=np.zeros(count, _MEMBER),
        offspring=np.zeros((brood, capacity), np.uint32),
        offspring_scores=np.zeros(brood),
        ranking=np.zeros(brood, np.int64),
        taken=np.zeros(len(instance.tasks), np.bool_),
    )


@expanded
def _score(
    instance: Instance, work: Workspace, searcher: Searcher, genome: Genome, size: int
) -> float:
    """What cannot be timed even after repair scores `NEVER`: zero fitness (Scenario 3)."""
    searcher.state.evaluations += 1
    score = evaluate(instance, work, searcher, genome, size)
    for _ in range(_REPAIRS):
        if score < NEVER or not (
            repair_idle_start(instance, work, genome)
            or repair_crossed_handovers(instance, work, genome)
        ):
            break
        score = evaluate(instance, work, searcher, genome, size)
    return score


@kernel
def assign_modes(
    instance: Instance, work: Workspace, searcher: Searcher, genome: Genome, size: int,
    moves: NDArray[np.int64], modes: NDArray[np.int64],
) -> int:  # fmt: skip
    """The warm start: keep the order, and put each of `moves` where its new mode adds least.

    `work` must hold the genome's timing. Returns its new size.
    """
    note_times(instance, work, searcher, genome, size)
    estimate(instance, searcher, genome)
    for move in moves:
        remove_move(instance, searcher, genome, move)
    for index in range(len(moves)):
        insert_move(
            instance, searcher, genome, moves[index], modes[index], instance.site.score_unit
        )
    return searcher.crane_work[len(searcher.crane_work) - 1].end + 1


@kernel
def populate(
    instance: Instance,
    work: Workspace,
    searcher: Searcher,
    population: Population,
    seed: Genome,
    size: int,
) -> None:
    """Fill the population with `seed` and copies of it that have a few tasks moved."""
    population.settings.size, population.settings.elite_score = size, NEVER
    copy_genes(seed, population.elite, size)
    estimate(instance, searcher, seed)
    for index in range(len(population.members)):
        genome = population.genomes[index]
        copy_genes(seed, genome, size)
        for _ in range(1 + below(searcher.state, 2) if index else 0):
            _shift_run(searcher, genome)
        population.members[index].score = _score(instance, work, searcher, genome, size)
        _crown(population, genome, population.members[index].score)


@inlined
def _crown(population: Population, genome: Genome, score: float) -> None:
    if score < population.settings.elite_score:
        population.settings.elite_score = score
        copy_genes(genome, population.elite, population.settings.size)


@inlined
def _two_positions(searcher: Searcher) -> tuple[int, int]:
    """Two positions in one crane's sequence, in order; the same one twice if it has no two."""
    own = searcher.crane_work[below(searcher.state, len(searcher.crane_work))]
    one = own.first + below(searcher.state, own.end - own.first)
    other = own.first + below(searcher.state, own.end - own.first)
    return min(one, other), max(one, other)


@inlined
def _shift_run(searcher: Searcher, genome: Genome) -> None:
    first, last = _two_positions(searcher)
    middle = first + below(searcher.state, last - first)
    exchange_runs(genome, first, middle + 1, last + 1)


@inlined
def _swap_mutation(searcher: Searcher, genome: Genome) -> None:
    one, other = _two_positions(searcher)
    genome[one], genome[other] = genome[other], genome[one]


@inlined
def _order_crossover(
    searcher: Searcher, population: Population, keeper: Genome, filler: Genome, child: Genome
) -> None:
    """The child keeps a stretch of `keeper` in place, and has the rest in `filler`'s order."""
    size, taken = population.settings.size, population.taken
    one, other = below(searcher.state, size), below(searcher.state, size)
    first, last = min(one, other), max(one, other)
    for at in range(first, last + 1):
        taken[keeper[at] & r.TASK_BITS] = True
    source = 0
    for at in range(size):
        if first <= at <= last:
            child[at] = keeper[at]
        else:
            while taken[filler[source] & r.TASK_BITS]:
                source += 1
            child[at] = filler[source]
            source += 1
    for at in range(first, last + 1):
        taken[keeper[at] & r.TASK_BITS] = False


@inlined
def _build_wheels(population: Population) -> None:
    """Fitness is 1 / Z (equation 55); difference is the share of unlike genes (equation 54)."""
    size = population.settings.size
    fitness = difference = 0.0
    for index in range(len(population.members)):
        member, unlike = population.members[index], 0
        for at in range(size):
            unlike += population.genomes[index, at] != population.elite[at]
        fitness += 1 / (member.score + 1e-9) if member.score < NEVER else 0.0
        difference += unlike / size
        member.by_fitness, member.by_difference = fitness, difference
    population.settings.diversity = difference / len(population.members)


@inlined
def _spin(state: Record, population: Population, by_difference: bool) -> int:
    members = population.members
    low, high = 0, len(members) - 1
    ball = uniform(state) * (
        members[high].by_difference if by_difference else members[high].by_fitness
    )
    while low < high:
        middle = (low + high) // 2
        if (members[middle].by_difference if by_difference else members[middle].by_fitness) < ball:
            low = middle + 1
        else:
            high = middle
    return low


@inlined
def _parents(state: Record, population: Population, pair: int) -> tuple[Genome, Genome]:
    """ECEGA's five quarters of offspring: two from the elite with the fit sub-population, two
    from the elite with the different one, and one from within the fit one."""
    fifth = 10 * pair // len(population.offspring)
    variant = population.settings.variant
    one = population.genomes[_spin(state, population, variant != GA and fifth in (2, 3))]
    if variant == ECEGA and fifth < 4:
        return one, population.elite
    return one, population.genomes[_spin(state, population, False)]


@kernel
def evolve(
    instance: Instance,
    work: Workspace,
    searcher: Searcher,
    population: Population,
    generations: int,
) -> None:
    state, settings, scores = searcher.state, population.settings, population.offspring_scores
    size = settings.size
    for _ in range(generations):
        _build_wheels(population)
        keeper = filler = population.elite
        for index in range(len(scores)):
            keeper, filler = (
                (filler, keeper) if index & 1 else _parents(state, population, index // 2)
            )
            child = population.offspring[index]
            if uniform(state) < settings.crossover_rate:
                _order_crossover(searcher, population, keeper, filler, child)
            else:
                copy_genes(keeper, child, size)
            if uniform(state) < settings.mutation_rate:
                _swap_mutation(searcher, child)
            scores[index] = _score(instance, work, searcher, child, size)
        _select(population)


@inlined
def _select(population: Population) -> None:
    """The best offspring are the next generation; in ECEGA the elite takes the last place."""
    ranking, scores, size = (
        population.ranking,
        population.offspring_scores,
        population.settings.size,
    )
    for index in range(len(ranking)):
        position = index
        while position and scores[ranking[position - 1]] > scores[index]:
            ranking[position] = ranking[position - 1]
            position -= 1
        ranking[position] = index
    last = len(population.members) - 1
    for position in range(last + 1):
        copy_genes(population.offspring[ranking[position]], population.genomes[position], size)
        population.members[position].score = scores[ranking[position]]
    if population.settings.variant == ECEGA:
        copy_genes(population.elite, population.genomes[last], size)
        population.members[last].score = population.settings.elite_score
    _crown(population, population.genomes[0], population.members[0].score)
