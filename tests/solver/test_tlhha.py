"""The TLHHA alone: each of its layers does its part, and the result is worse without it."""

import random
import statistics
from collections import Counter
from dataclasses import replace
from itertools import pairwise

import numpy as np
import pytest

from rctsolver import DALIAN, Container, Problem, TlhhaParameters, solve
from rctsolver.dispatcher import dispatcher_schedule
from rctsolver.ranking import rank_of
from rctsolver.search.areas import with_margins
from rctsolver.search.assignment import anneal_modes, barred_moves, fitted
from rctsolver.search.budget import Allowance
from rctsolver.search.members import Improver
from rctsolver.search.repair import repair
from rctsolver.search.sequencing import Breeder, difference, order_crossover
from rctsolver.search.worker import Worker
from rctsolver.timing import records as r
from rctsolver.timing.instance import build_instance, within_areas
from rctsolver.timing.plans import crane_genes
from rctsolver.timing.schedules import genome_of
from tests.cases import known_problem
from tests.layers import solve_without
from tests.solver.test_timing import MEETING, schedule

SCATTERED = known_problem("scattered-45")


def mean_rank(name, without=None):
    plans = (
        solve_without(without, known_problem(name), evaluations=150_000, threads=1, seed=seed).plan
        for seed in range(4)
    )
    return statistics.fmean(rank_of(plan).value for plan in plans)


@pytest.fixture
def improver():
    instance = build_instance(SCATTERED)
    start = genome_of(SCATTERED, instance, dispatcher_schedule(SCATTERED).cranes)
    worker = Worker(instance, start, 0, 0)
    return Improver(worker, worker.budget(Allowance(np.inf, np.inf), lambda: False))


def some_members(improver, count=4):
    instance, start = improver.worker.instance, improver.worker.best.genome
    return [improver.with_other_sequences(instance, start, 3, 500) for _ in range(count)]


def modes(instance, genome):
    return [sorted(gene & r.TASK_BITS for gene in genes) for genes in crane_genes(instance, genome)]


@pytest.mark.parametrize(("name", "best"), [("dalian-30", 2434.7), ("full-45", 3544.2)])
def test_alone_it_comes_within_3_percent_of_the_best_known(name, best):
    assert mean_rank(name) < 1.03 * best


@pytest.mark.parametrize(
    ("layer", "name"), [("HR", "front-heavy-20"), ("SA", "scattered-45"), ("ECEGA", "full-45")]
)
def test_the_result_is_worse_with_a_layer_switched_off(layer, name):
    assert mean_rank(name, without=layer) > 1.003 * mean_rank(name)


def test_progress_names_the_layers_and_shows_the_areas_moving():
    seen = []

    def has_seen_enough():
        return len({sample.areas for sample in seen if sample.areas}) > 1

    assert solve(
        SCATTERED,
        evaluations=5_000_000,
        refine=False,
        stop=has_seen_enough,
        on_progress=seen.append,
    ).stopped
    searching = [sample for sample in seen if sample.layer]
    assert {sample.layer for sample in searching} <= {"areas", "modes", "sequences"}
    assert all(0 <= sample.diversity <= 1 and sample.temperature > 0 for sample in searching)


def test_areas_follow_the_work_with_a_margin_and_cover_the_rail():
    assert with_margins(((5, 20), (18, 40)), 45) == ((1, 27), (11, 45))
    assert with_margins(((5, 20),), 45) == ((1, 45),)


def test_sa_changes_modes_and_only_within_the_areas(improver):
    worker = improver.worker
    instance = within_areas(worker.instance, SCATTERED, ((1, 30), (16, 45)))
    assert barred_moves(instance, worker.best.genome)
    start = improver.member(instance, fitted(worker, instance, worker.best.genome))
    after = anneal_modes(improver, instance, start, 1, 2000)
    assert modes(instance, after.genome) != modes(instance, start.genome)
    assert barred_moves(instance, after.genome) == [] and after.score < start.score


def test_ecega_changes_sequences_alone_and_keeps_its_elite(improver):
    instance, members = improver.worker.instance, some_members(improver)
    breeder = Breeder(improver, "tlhha", TlhhaParameters(), random.Random(0))
    generations = [members]
    for _ in range(6):
        generations.append(breeder.evolve(instance, generations[-1], 3, 100))
    best = [min(member.score for member in generation) for generation in generations]
    assert all(later <= earlier for earlier, later in pairwise(best)) and best[-1] < best[0]
    assert all(
        modes(instance, m.genome) == modes(instance, members[0].genome) for m in generations[-1]
    )


def test_the_crossover_takes_one_periods_order_from_the_other_parent(improver):
    instance, (keeper, filler) = improver.worker.instance, some_members(improver, 2)

    def tasks(genome):
        return (genome & r.TASK_BITS).tolist()

    assert tasks(order_crossover(instance, keeper, filler, 0, np.inf)) == tasks(filler.genome)
    child = order_crossover(instance, keeper, filler, 1500, 4000)
    assert tasks(child)[:4] == tasks(keeper.genome)[:4] and tasks(child) != tasks(keeper.genome)


@pytest.mark.parametrize(("method", "children"), [("tlhha", 5), ("cega", 4), ("ga", 4)])
def test_each_method_chooses_its_parents_as_the_paper_does(improver, method, children):
    elite, unlike = sorted(some_members(improver, 2), key=lambda member: member.score)
    # Only one member differs from the elite, and it is so unfit that fitness never draws it.
    unlike = replace(unlike, score=1e15)
    members = [elite, replace(elite), replace(elite), unlike]
    assert difference(unlike, elite) > 0
    breeder = Breeder(improver, method, TlhhaParameters(), random.Random(0))
    pairs = [pair for _ in range(200) for pair in breeder.parents(members)]
    assert len(pairs) == 200 * children
    drawn = Counter(member for pair in pairs for member in pair)
    share = {"tlhha": 0.4, "cega": 1, "ga": 0}[method]
    assert drawn[unlike] / len(pairs) == pytest.approx(share, abs=0.05)
    assert (drawn[elite] / len(pairs) > 0.9) == (method == "tlhha")


def test_the_method_and_the_parameters_reach_the_search():
    def lifts(method="tlhha", **parameters):
        options = {"evaluations": 40_000, "threads": 1, "refine": False, "method": method}
        return solve(SCATTERED, parameters=TlhhaParameters(**parameters), **options).plan.lifts

    others = [
        lifts("cega"),
        lifts("ga"),
        lifts(chain_length=2),
        lifts(generations=1),
        lifts(cooling_rate=0.5),
        lifts(start_temperature=5),
        lifts(end_temperature=20),
        lifts(mutation_rate=1),
    ]
    assert lifts() not in others


@pytest.mark.parametrize(
    ("broken", "repaired"),
    [
        (("B< A> C", "A< B>"), ("C A> B<", "A< B>")),
        (("B< C A>", "B> A<"), ("B< C A>", "B> A<")),
        (("C B< A>", "A< B>"), ("C A> B<", "A< B>")),
    ],
    ids=["scenario 1", "sound", "scenario 2"],
)
def test_both_of_the_papers_deadlocks_are_repaired(broken, repaired):
    problem = Problem(DALIAN, [*MEETING.containers, Container("C", 1, 1, 1)])
    problem = replace(problem, terminal=MEETING.terminal)
    instance = build_instance(problem)
    genome = genome_of(problem, instance, schedule(*broken).cranes)
    worker = Worker(instance, genome, 0, 0)
    assert repair(instance, worker.work, worker.searcher, genome, 8)
    assert genome.tolist() == genome_of(problem, instance, schedule(*repaired).cranes).tolist()
