"""With fewer trucks than cranes, the dispatcher's cranes still work side by side."""

from dataclasses import replace

import pytest

from rctsolver import DALIAN
from rctsolver.dispatcher import dispatcher_schedule
from rctsolver.generator import generate_train
from rctsolver.search.areas import halves
from rctsolver.timing.schedules import time_schedule

FOUR_CRANES = replace(DALIAN, cranes=replace(DALIAN.cranes, homes=(1, 15, 30, 45)))


def by_rule(trucks, seed):
    terminal = replace(FOUR_CRANES, trucks=replace(DALIAN.trucks, count=trucks))
    problem = generate_train(terminal, 70, "scattered", seed=seed, discharges=30)
    schedule = dispatcher_schedule(problem, halves(problem))
    return schedule, time_schedule(problem, schedule).objectives.makespan_s


@pytest.mark.parametrize(
    ("trucks", "seed", "needs_turns"),
    [(2, 2, False), (3, 1, True)],
    ids=["unloading first frees them", "only fixed turns do"],
)
def test_cranes_that_get_stuck_on_full_trucks_do_not_work_one_at_a_time(trucks, seed, needs_turns):
    schedule, finish_s = by_rule(trucks, seed)
    assert finish_s < 1.3 * by_rule(4, seed)[1]
    assert bool(schedule.right_of_way) == needs_turns
