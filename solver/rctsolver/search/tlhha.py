"""The three-layer hybrid heuristic algorithm of Ren et al. (2021), fitted to a budget.

HR (`areas`) calls SA (`assignment`), which calls ECEGA (`sequencing`), whose timing applies GR
(`timing.trucks`). docs/algorithm.md lists where this departs from the paper, and why.
"""

import random
from dataclasses import dataclass

from rctsolver.front_to_rear import front_to_rear_schedule
from rctsolver.model import Areas, Problem, Rank
from rctsolver.search.areas import adjustments, workable
from rctsolver.search.assignment import Assignment, ModeAnnealing
from rctsolver.search.budget import Budget
from rctsolver.search.parameters import TlhhaParameters
from rctsolver.search.sequencing import CEGA, ECEGA, GA, new_population
from rctsolver.search.weights import raise_weights
from rctsolver.search.worker import Worker
from rctsolver.timing.instance import within_areas
from rctsolver.timing.plans import timed_rank
from rctsolver.timing.records import NEVER, Genome
from rctsolver.timing.schedules import genome_of

VARIANTS = {"tlhha": ECEGA, "cega": CEGA, "ga": GA}
_FIRST_SHARE = 0.25
_ROUNDS = 4


@dataclass(frozen=True)
class _AreaTrial:
    areas: Areas
    assignment: Assignment
    workloads: list[float]
    rank: Rank


def run_tlhha(
    worker: Worker,
    budget: Budget,
    *,
    problem: Problem,
    areas: Areas,
    dynamic: bool,
    method: str,
    parameters: TlhhaParameters,
) -> None:
    population = new_population(worker.instance, parameters, VARIANTS[method])
    rng = random.Random(int(worker.searcher.state["random"]))

    def anneal(areas: Areas, start: Genome | None, share: float) -> _AreaTrial:
        instance = within_areas(worker.instance, problem, areas)
        by_rule = genome_of(problem, instance, front_to_rear_schedule(problem, areas).cranes)
        annealing = ModeAnnealing(worker, population, parameters, instance, areas, rng)
        assignment = annealing.run(by_rule if start is None else start, by_rule, budget.part(share))
        timed = worker.evaluate(assignment.genome) < NEVER
        raise_weights(instance.site, worker.searcher.state, worker.work.totals)
        cranes, extra = worker.work.cranes, instance.site["loaded_factor"] - 1
        way_home_s = abs(cranes["home_x_s"] - cranes["shift_s"] - cranes["place_s"])
        workloads = cranes["travel_s"] + way_home_s + extra * cranes["loaded_s"]
        rank = timed_rank(worker.work.totals) if timed else Rank(NEVER, NEVER)
        return _AreaTrial(areas, assignment, workloads.tolist(), rank)

    kept = anneal(areas, None, _FIRST_SHARE)
    runs_left = 3 * _ROUNDS
    while not budget.over:
        trials = []
        for tried in adjustments(kept.areas, kept.workloads) if dynamic else [areas] * 3:
            if budget.over:
                return
            tried = workable(problem, tried)
            trials.append(anneal(tried, kept.assignment.genome, 1 / max(1, runs_left)))
            runs_left -= 1
        kept = min(*trials, kept, key=lambda trial: trial.rank)
