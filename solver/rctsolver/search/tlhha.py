"""The three-layer hybrid heuristic algorithm of Ren et al. (2021), fitted to a budget.

A small population lives through a whole run while the temperature falls. In turn, HR (`areas`)
moves the cranes' areas, SA (`assignment`) changes each member's modes within them, and ECEGA
(`sequencing`) breeds their sequences. Every timing applies GR (`timing.trucks`).
docs/algorithm.md lists where this departs from the paper, and why.
"""

import math
import random
import statistics
from typing import NamedTuple

import numpy as np

from rctsolver.model import Areas, Problem
from rctsolver.model.plan import Layer
from rctsolver.motion.cranes import gantry_s
from rctsolver.search.areas import adjustments, with_margins, workable
from rctsolver.search.assignment import anneal_modes, fitted
from rctsolver.search.budget import Budget
from rctsolver.search.members import Improver, Member
from rctsolver.search.pace import evaluations_per_second, steps_to_settle
from rctsolver.search.parameters import TlhhaParameters
from rctsolver.search.sequencing import Breeder, difference, elite_of
from rctsolver.search.train_shape import heat_for_long_moves
from rctsolver.search.worker import Worker, WorkerStatus
from rctsolver.timing import records as r
from rctsolver.timing.instance import within_areas
from rctsolver.timing.plans import crane_genes
from rctsolver.timing.records import Genome, Instance

_HOT, _SETTLED, _COLD = 3.0, 0.6, 0.2
"""In score units. By `_SETTLED` it is decided which moves go by truck, and the rest is polish."""
_POLISH_SHARE = 0.3
_STEPS_PER_MOVE = 10
"""The length of an SA chain, and of a child's annealing."""
_MOST_MEMBERS, _GENERATIONS_WANTED, _FEWEST_GENERATIONS = 6, 40, 20
_RUN_LENGTH = 3
"""As a multiple of what one plain anneal needs. A longer budget is better spent on several runs."""
_AREA_ROUNDS = 10
_TRIAL_SHARE = 0.2
"""Of a chain's steps, how many each trial of other areas gets."""
_DOUBT = 3
"""A short trial is a noisy judge, and narrowing an area by mistake is dear. So one of the paper's
strategies must beat the borders that follow the work by this many times the temperature."""


class TlhhaSettings(NamedTuple):
    fixed_areas: Areas | None
    """None lets HR move them."""
    method: str
    parameters: TlhhaParameters
    polish: bool
    """False if refine follows, which does that better."""


def can_settle(moves: int, evaluations: float) -> bool:
    """Whether one thread's `evaluations` are enough for a run that is worth its while."""
    return evaluations >= 2 * steps_to_settle(moves)


def run_tlhha(problem: Problem, settings: TlhhaSettings, worker: Worker, budget: Budget) -> None:
    """The elite of each run is left in `worker.elites`."""
    moves, improver, start = len(problem.moves), Improver(worker, budget), worker.best.genome
    exploring = budget.part(1 - _POLISH_SHARE * settings.polish)
    expected = exploring.expected_evaluations(evaluations_per_second(moves))
    affordable = max(1.0, expected / (_RUN_LENGTH * steps_to_settle(moves)))
    count = int(min(affordable, math.sqrt(6 * affordable), 50))  # beyond six, each grows too
    runs = []
    for number in range(count):
        runs.append(run := _Population(problem, settings, improver, start, expected / count))
        hot = _HOT * heat_for_long_moves(worker.instance)
        run.cool(
            hot, _SETTLED, exploring.part(1 / (count - number)), move_areas=not settings.fixed_areas
        )
        if exploring.over:
            break
    worker.elites = [run.elite.genome for run in runs]
    if settings.polish:
        best = min(runs, key=lambda run: worker.evaluate(run.elite.genome))
        best.cool(2 * _SETTLED, _COLD, budget.part(1), move_areas=False)


class _Population:
    """One run's members, within areas that may move. `start` must lie within any fixed areas."""

    def __init__(
        self,
        problem: Problem,
        settings: TlhhaSettings,
        improver: Improver,
        start: Genome,
        evaluations: float,
    ) -> None:
        self._problem, self._parameters = problem, settings.parameters
        self._improver, self._worker = improver, improver.worker
        rng = random.Random(int(self._worker.searcher.state["random"]))
        self._breeder = Breeder(improver, settings.method, settings.parameters, rng)
        self._areas = settings.fixed_areas or self._areas_around(start)
        self._instance = self._within(self._areas)
        steps = min(_STEPS_PER_MOVE, settings.parameters.chain_length) * len(problem.moves)
        # In a generation, each member costs one chain and about one child.
        self._steps = max(1, int(min(steps, evaluations / 2 / _FEWEST_GENERATIONS)))
        affordable = max(1, evaluations / (2 * self._steps) / _GENERATIONS_WANTED)
        size = int(min(affordable, _MOST_MEMBERS, settings.parameters.population))
        self._members = [improver.member(self._instance, start)] * size

    @property
    def elite(self) -> Member:
        return elite_of(self._members)

    def cool(self, hot: float, cold: float, budget: Budget, *, move_areas: bool) -> None:
        """From `hot` to `cold`, as far as the parameters' own temperatures allow."""
        parameters, unit = self._parameters, float(self._instance.site["score_unit"])
        hot, cold = (
            min(max(limit, parameters.end_temperature / unit), parameters.start_temperature / unit)
            for limit in (hot, cold)
        )
        levels = math.ceil(math.log(cold / hot) / math.log(parameters.cooling_rate))
        generation = area_rounds = 0
        while not budget.over:
            level = max(int(budget.progress * (levels + 1)), generation // parameters.generations)
            temperature = max(cold, hot * parameters.cooling_rate**level)
            if move_areas and area_rounds <= min(_AREA_ROUNDS * budget.progress, generation / 4):
                self._publish("areas", temperature)
                self._move_areas(temperature)
                area_rounds += 1
            self._publish("modes", temperature)
            self._members = [
                anneal_modes(self._improver, self._instance, member, temperature, self._steps)
                for member in self._members
            ]
            self._publish("sequences", temperature)
            self._members = self._breeder.evolve(
                self._instance, self._members, temperature, self._steps
            )
            generation += 1
        self._publish("sequences", cold)

    def _within(self, areas: Areas) -> Instance:
        return within_areas(self._worker.instance, self._problem, areas)

    def _move_areas(self, temperature: float) -> None:
        """HR: try each way to move the borders on the elite, and keep the best for everyone."""
        elite = self.elite
        followed = self._areas_around(elite.genome)
        doubt = _DOUBT * temperature * float(self._instance.site["score_unit"])
        steps, trials = math.ceil(_TRIAL_SHARE * self._steps), []
        for wanted in dict.fromkeys([followed, *adjustments(self._areas, self._workloads(elite))]):
            areas = workable(self._problem, wanted)
            instance = self._within(areas)
            if (genome := fitted(self._worker, instance, elite.genome)) is not None:
                start = self._improver.member(instance, genome)
                member = anneal_modes(self._improver, instance, start, temperature, steps)
                trials.append(
                    (member.score + doubt * (wanted != followed), areas, instance, member)
                )
        _, self._areas, self._instance, best = min(trials, key=lambda trial: trial[0])
        others = (fitted(self._worker, self._instance, m.genome) for m in self._members[1:])
        self._members = [
            best,
            *(
                best if other is None else self._improver.member(self._instance, other)
                for other in others
            ),
        ]

    def _areas_around(self, genome: Genome) -> Areas:
        """Those that hold each crane's lifts and its home, with a margin."""
        instance, terminal, spans = self._worker.instance, self._problem.terminal, []
        for home, genes in zip(terminal.cranes.homes, crane_genes(instance, genome), strict=True):
            tasks = instance.tasks[np.array(genes, int) & r.TASK_BITS]
            slots = np.append(tasks["pick_x_s"], tasks["drop_x_s"]) / gantry_s(terminal, 1)
            low, high = slots.min(initial=home), slots.max(initial=home)
            spans.append((math.floor(low + 1e-6), math.ceil(high - 1e-6)))
        return with_margins(tuple(spans), terminal.layout.last_slot)

    def _workloads(self, member: Member) -> list[float]:
        """In seconds of travel."""
        self._worker.evaluate(member.genome)
        cranes, extra = self._worker.work.cranes, self._instance.site["loaded_factor"] - 1
        way_home_s = abs(cranes["home_x_s"] - cranes["shift_s"] - cranes["place_s"])
        return list(cranes["travel_s"] + way_home_s + extra * cranes["loaded_s"])

    def _publish(self, layer: Layer, temperature: float) -> None:
        elite, unit = self.elite, float(self._instance.site["score_unit"])
        diversity = statistics.fmean(difference(member, elite) for member in self._members)
        self._worker.publish(
            WorkerStatus(elite.plain_score, unit * temperature, diversity, self._areas, layer)
        )
