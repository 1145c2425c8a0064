"""Layer 2, SA: each move's mode, among those that the areas allow (sections 3.2.1, 3.2.6)."""

import math
import random
from dataclasses import dataclass
from itertools import product

import numpy as np

from rctsolver.model import Areas
from rctsolver.search.budget import Budget
from rctsolver.search.parameters import TlhhaParameters
from rctsolver.search.searcher import genome_size
from rctsolver.search.sequencing import Population, assign_modes, evolve, populate
from rctsolver.search.worker import Worker, WorkerStatus
from rctsolver.timing import records as r
from rctsolver.timing.plans import crane_genes
from rctsolver.timing.records import NEVER, Genome, Instance

_LONGEST_SEGMENT = 3
"""How many neighbouring moves get new modes in one step. More would undo the good sequences."""
_FEWEST_GENERATIONS = 2
_GENES_BETWEEN_STOPS = 200_000
"""About 10 ms of breeding, after which the search looks whether it should stop."""
_LIFTS_PER_SECOND = 4e7
"""A first guess at the kernel's pace, until it has been seen."""


@dataclass(frozen=True)
class Assignment:
    """Modes, and the best sequences found for them."""

    modes: tuple[int, ...]
    genome: Genome
    score: float


def open_modes(instance: Instance) -> list[list[int]]:
    """The paper's L: per move, the modes open to it. Two cranes have up to four."""
    count = len(instance.cranes)
    masks = instance.tasks["crane_mask"][: instance.site["first_marker"]]

    def is_open(own_masks: list[int], picker: int, dropper: int) -> bool:
        def may_do(kind: int, crane: int) -> bool:
            return bool(own_masks[kind] & 1 << crane)

        if picker == dropper:
            return may_do(r.DIRECT, picker)
        return may_do(r.TO_TRUCK, picker) and may_do(r.FROM_TRUCK, dropper)

    pairs = list(product(range(count), repeat=2))
    return [
        [
            _mode(picker, dropper, count)
            for picker, dropper in pairs
            if is_open(own, picker, dropper)
        ]
        for own in masks.reshape(-1, r.TASKS_PER_MOVE).tolist()
    ]


def _mode(picker: int, dropper: int, cranes: int) -> int:
    """Two cranes as one number, as `insert_move` takes them."""
    return picker * cranes + dropper


def modes_of(instance: Instance, genome: Genome) -> tuple[int, ...]:
    pickers, droppers = [0] * len(instance.moves), [0] * len(instance.moves)
    for g, genes in enumerate(crane_genes(instance, genome)):
        for gene in genes:
            move, kind = divmod(gene & r.TASK_BITS, r.TASKS_PER_MOVE)
            if kind != r.FROM_TRUCK:
                pickers[move] = g
            if kind != r.TO_TRUCK:
                droppers[move] = g
    return tuple(_mode(*pair, len(instance.cranes)) for pair in zip(pickers, droppers, strict=True))


class ModeAnnealing:
    """One run, within one set of areas."""

    def __init__(
        self,
        worker: Worker,
        population: Population,
        parameters: TlhhaParameters,
        instance: Instance,
        areas: Areas,
        rng: random.Random,
    ) -> None:
        self._worker, self._population, self._parameters = worker, population, parameters
        self._instance, self._areas, self._rng = instance, areas, rng
        self._open_modes = open_modes(instance)
        # Neighbours in this order are near each other, however the manifest is sorted.
        direct = instance.tasks[r.DIRECT : instance.site["first_marker"] : r.TASKS_PER_MOVE]
        along = np.argsort(direct["pick_x_s"] + direct["drop_x_s"], kind="stable").tolist()
        self._undecided = [move for move in along if len(self._open_modes[move]) > 1]

    def run(self, start: Genome, fallback: Genome, budget: Budget) -> Assignment:
        """Begin at `start`, fitted to the areas; or if that deadlocks, at `fallback`."""
        current = best = self._fitted(start, fallback, budget)
        parameters = self._parameters
        self._publish(current, parameters.start_temperature)
        ratio = parameters.end_temperature / parameters.start_temperature
        levels = math.ceil(math.log(ratio) / math.log(parameters.cooling_rate))
        level = step = 0
        while level < levels and not budget.over:
            temperature = parameters.start_temperature * parameters.cooling_rate**level
            generations = self._generations(budget, levels)
            candidate = self._sequenced(current, self._neighbour(current), generations, budget)
            # The Metropolis rule: a rise of d is accepted with probability exp(-d / temperature).
            allowed = -temperature * math.log(1 - self._rng.random())
            if candidate.score - current.score < allowed:
                current = candidate
            best = min(current, best, key=lambda assignment: assignment.score)
            self._publish(current, temperature)
            step += 1
            # Cool after a full chain, or sooner if the budget would otherwise run out.
            due = max(step // parameters.chain_length, int(budget.progress * levels))
            if due > level:
                # A short chain cannot win back what a hot step threw away.
                level, current = due, best
        return best

    def _publish(self, current: Assignment, temperature: float) -> None:
        score = current.score if current.score < NEVER else None
        diversity = float(self._population.settings["diversity"])
        self._worker.publish(WorkerStatus(score, temperature, diversity, self._areas))

    def _generations(self, budget: Budget, levels: int) -> int:
        """As many as leave the budget enough for every step at every temperature."""
        pace = _LIFTS_PER_SECOND / (2 * len(self._instance.moves))
        per_step = budget.expected_evaluations(pace) / (levels * self._parameters.chain_length)
        affordable = int(per_step / len(self._population.offspring))
        return min(self._parameters.generations, max(_FEWEST_GENERATIONS, affordable))

    def _fitted(self, start: Genome, fallback: Genome, budget: Budget) -> Assignment:
        old = Assignment(modes_of(self._instance, start), start, NEVER)
        changes = {
            move: self._rng.choice(modes)
            for move, modes in enumerate(self._open_modes)
            if old.modes[move] not in modes
        }
        fitted = self._sequenced(old, changes, 1, budget)
        if fitted.score < NEVER:
            return fitted
        safe = Assignment(modes_of(self._instance, fallback), fallback, NEVER)
        return self._sequenced(safe, {}, 1, budget)

    def _neighbour(self, current: Assignment) -> dict[int, int]:
        """A random open mode for each move in a random segment."""
        first = self._rng.randrange(len(self._undecided) or 1)
        segment = self._undecided[first : first + self._rng.randint(1, _LONGEST_SEGMENT)]
        return {move: self._rng.choice(self._open_modes[move]) for move in segment}

    def _sequenced(
        self, old: Assignment, changes: dict[int, int], generations: int, budget: Budget
    ) -> Assignment:
        """Layer 3's best for `old`'s modes with `changes`, started from `old`'s sequences."""
        instance, worker, population = self._instance, self._worker, self._population
        seed = old.genome.copy()
        moves, modes = (np.fromiter(part, np.int64) for part in (changes, changes.values()))
        worker.evaluate(seed)
        size = genome_size(instance, seed)
        size = assign_modes(instance, worker.work, worker.searcher, seed, size, moves, modes)
        populate(instance, worker.work, worker.searcher, population, seed, size)
        at_a_time = max(1, _GENES_BETWEEN_STOPS // (size * len(population.offspring)))
        while generations > 0 and not budget.over:
            evolve(instance, worker.work, worker.searcher, population, min(at_a_time, generations))
            generations -= at_a_time
        new_modes = tuple(changes.get(move, mode) for move, mode in enumerate(old.modes))
        return Assignment(
            new_modes, population.elite.copy(), float(population.settings["elite_score"])
        )
