"""Layer 2, SA: each container's mode, among those that the areas allow (sections 3.2.1, 3.2.6)."""

import math
import random
from dataclasses import dataclass

import numpy as np

from rctsolver.model import Areas
from rctsolver.search.budget import Budget
from rctsolver.search.lane import Lane, Status
from rctsolver.search.parameters import TlhhaParameters
from rctsolver.search.searcher import genome_size
from rctsolver.search.sequencing import Population, assign_modes, evolve, populate
from rctsolver.timing import records as r
from rctsolver.timing.plans import crane_genes
from rctsolver.timing.records import NEVER, Genome, Instance

_LONGEST_SEGMENT = 3
_FEWEST_GENERATIONS = 2
_LIFTS_PER_SECOND = 4e7
"""A first guess at the kernel's pace, until it has been seen."""


@dataclass(frozen=True)
class Assignment:
    """Modes, and the best sequences found for them."""

    modes: tuple[int, ...]
    genome: Genome
    score: float


def open_modes(instance: Instance) -> list[list[int]]:
    """The paper's L: per container, the modes open to it. Two cranes have up to four."""
    count = len(instance.cranes)
    masks = instance.tasks["crane_mask"][: instance.site["first_marker"]].reshape(-1, r.LEGS)
    return [
        [
            g * count + h
            for g in range(count)
            for h in range(count)
            if (direct >> g if g == h else head >> g & tail >> h) & 1
        ]
        for direct, head, tail in masks.tolist()
    ]


def modes_of(instance: Instance, genome: Genome) -> tuple[int, ...]:
    count, modes = len(instance.cranes), [0] * len(instance.jobs)
    for g, genes in enumerate(crane_genes(instance, genome)):
        for gene in genes:
            job, leg = divmod(gene & r.TASK_BITS, r.LEGS)
            modes[job] += (leg != r.FROM_TRUCK) * g * count + (leg != r.TO_TRUCK) * g
    return tuple(modes)


class ModeAnnealing:
    """One run, within one set of areas."""

    def __init__(
        self,
        lane: Lane,
        population: Population,
        parameters: TlhhaParameters,
        instance: Instance,
        areas: Areas,
        rng: random.Random,
    ) -> None:
        self._lane, self._population, self._parameters = lane, population, parameters
        self._instance, self._areas, self._rng = instance, areas, rng
        self._open_modes = open_modes(instance)
        # Neighbours in this order are near each other, however the manifest is sorted.
        direct = instance.tasks[r.DIRECT : instance.site["first_marker"] : r.LEGS]
        along = np.argsort(direct["pick_x_s"] + direct["drop_x_s"], kind="stable").tolist()
        self._undecided = [job for job in along if len(self._open_modes[job]) > 1]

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
            if candidate.score - current.score < -temperature * math.log(1 - self._rng.random()):
                current = candidate
            best = min(current, best, key=lambda assignment: assignment.score)
            self._publish(current, temperature)
            step += 1
            due = max(step // parameters.chain_length, int(budget.progress * levels))
            if due > level:
                # A short chain cannot win back what a hot step threw away.
                level, current = due, best
        return best

    def _publish(self, current: Assignment, temperature: float) -> None:
        score = current.score if current.score < NEVER else None
        diversity = float(self._population.settings["diversity"])
        self._lane.publish(Status(score, temperature, diversity, self._areas))

    def _generations(self, budget: Budget, levels: int) -> int:
        pace = _LIFTS_PER_SECOND / (2 * len(self._instance.jobs))
        per_step = budget.expected_evaluations(pace) / (levels * self._parameters.chain_length)
        affordable = int(per_step / len(self._population.offspring))
        return min(self._parameters.generations, max(_FEWEST_GENERATIONS, affordable))

    def _fitted(self, start: Genome, fallback: Genome, budget: Budget) -> Assignment:
        old = Assignment(modes_of(self._instance, start), start, NEVER)
        changes = {
            job: self._rng.choice(modes)
            for job, modes in enumerate(self._open_modes)
            if old.modes[job] not in modes
        }
        fitted = self._sequenced(old, changes, 1, budget)
        if fitted.score < NEVER:
            return fitted
        safe = Assignment(modes_of(self._instance, fallback), fallback, NEVER)
        return self._sequenced(safe, {}, 1, budget)

    def _neighbour(self, current: Assignment) -> dict[int, int]:
        """A random open mode for each container in a random segment."""
        first = self._rng.randrange(len(self._undecided) or 1)
        segment = self._undecided[first : first + self._rng.randint(1, _LONGEST_SEGMENT)]
        return {job: self._rng.choice(self._open_modes[job]) for job in segment}

    def _sequenced(
        self, old: Assignment, changes: dict[int, int], generations: int, budget: Budget
    ) -> Assignment:
        """Layer 3's best for `old`'s modes with `changes`, started from `old`'s sequences."""
        instance, lane, population = self._instance, self._lane, self._population
        seed = old.genome.copy()
        jobs, modes = (np.fromiter(part, np.int64) for part in (changes, changes.values()))
        lane.evaluate(seed)
        size = genome_size(instance, seed)
        size = assign_modes(instance, lane.work, lane.searcher, seed, size, jobs, modes)
        populate(instance, lane.work, lane.searcher, population, seed, size)
        at_a_time = max(1, 200_000 // (size * len(population.offspring)))
        while generations > 0 and not budget.over:
            evolve(instance, lane.work, lane.searcher, population, min(at_a_time, generations))
            generations -= at_a_time
        new_modes = tuple(changes.get(job, mode) for job, mode in enumerate(old.modes))
        return Assignment(
            new_modes, population.elite.copy(), float(population.settings["elite_score"])
        )
