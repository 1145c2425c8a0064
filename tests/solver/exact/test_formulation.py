import math
from dataclasses import replace

import pytest
from hypothesis import given, settings
from ortools.sat.python import cp_model

from rctsolver import DALIAN, Container, Problem
from rctsolver.exact.formulation import Formulation, Goal, fits
from rctsolver.exact.retiming import Decisions, best_timing
from rctsolver.exact.work import PossibleWork
from rctsolver.model import Schedule, Task
from rctsolver.motion.usage import Usage
from rctsolver.ranking import PROOF_TOLERANCE as TOLERANCE
from rctsolver.timing.schedules import sequences_of, time_schedule
from tests.cases import known_plan, known_problem
from tests.ranks import rank_by_the_book
from tests.solver.exact.trains import with_any_rates
from tests.strategies import generators, random_problem, random_schedule


def tangled_plan(rng, most):
    problem = with_any_rates(rng, random_problem(rng, most=most))
    return time_schedule(problem, random_schedule(rng, problem))


def modelled_rank(plan, question):
    """What the model charges for the plan's own decisions and times."""
    formulation = Formulation(PossibleWork(plan.problem), question, lambda: None)
    formulation.hint(plan)
    solver = cp_model.CpSolver()
    solver.parameters.fix_variables_to_their_hinted_value = True
    solver.parameters.num_workers = 1
    assert solver.solve(formulation.model) == cp_model.OPTIMAL
    return formulation.value(solver.objective_value)


@settings(max_examples=40)
@given(generators)
def test_every_valid_plan_is_a_solution_that_costs_no_more(rng):
    plan = tangled_plan(rng, 3)
    rank = rank_by_the_book(plan)[1]
    limits = rng.choice([rank, math.inf]), rng.choice([plan.train_done_s, math.inf])
    modelled = modelled_rank(plan, Goal("rank", *limits))
    assert modelled <= rank * (1 + 1e-9)
    if plan.problem.terminal.cranes.count <= 2:
        assert modelled == pytest.approx(rank, rel=TOLERANCE, abs=1e-6)


def test_a_known_plan_costs_its_score():
    plan = known_plan("small-10.best")
    assert modelled_rank(plan, Goal("rank", may_pad=False)) == pytest.approx(
        plan.objectives.score, rel=TOLERANCE
    )


@settings(max_examples=40)
@given(generators)
def test_timing_a_plan_again_keeps_its_sequences_and_never_worsens_it(rng):
    plan = tangled_plan(rng, 6)
    retimed = best_timing(PossibleWork(plan.problem), Decisions.of(plan))
    assert retimed.objectives.score <= plan.objectives.score * (1 + 1e-4) + 1e-6
    for before, after in zip(sequences_of(plan), sequences_of(retimed), strict=True):
        assert [(t.container, t.kind) for t in before] == [(t.container, t.kind) for t in after]


def test_a_lift_is_put_off_only_where_the_crane_would_wait_for_a_truck():
    problem = Problem(DALIAN, [Container("far", 1, 1, 40), Container("near", 33, 1, 38)])
    tasks = (Task("far", "to_truck"),), (Task("near"), Task("far", "from_truck"))
    early = time_schedule(problem, Schedule(tasks))
    late = best_timing(PossibleWork(problem), Decisions.of(early))
    assert late.objectives.score < early.objectives.score
    assert late.objectives.makespan_s == pytest.approx(early.objectives.makespan_s)
    put_off = [
        (before.container, before.action)
        for crane in (1, 2)
        for before, after in zip(early.crane_lifts(crane), late.crane_lifts(crane), strict=True)
        if after.start_s > before.start_s + 1e-6
    ]
    assert put_off == [("near", "drop")]


def test_a_model_is_built_for_a_full_train_but_not_for_a_very_long_one():
    assert fits(PossibleWork(known_problem("full-45")))
    long = known_problem("long-300")
    assert not fits(PossibleWork(replace(long, containers=long.containers[:60])))


def test_the_checker_catches_an_exact_plan_whose_objectives_are_worked_out_wrongly(monkeypatch):
    plan = known_plan("small-10.best")
    monkeypatch.setattr(Usage, "energy_kg", lambda *_: 0.0)
    assert best_timing(PossibleWork(plan.problem), Decisions.of(plan)) is None
