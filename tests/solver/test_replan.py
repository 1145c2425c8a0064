import json
from dataclasses import replace

import pytest
from hypothesis import given, settings

from rctsolver import (
    DALIAN,
    Container,
    ContainerAdded,
    ContainerCancelled,
    ContainerLate,
    CraneStopped,
    InputError,
    Problem,
    TruckOut,
    check,
    replan,
    solve,
)
from rctsolver.model import Schedule, Task
from rctsolver.model.serial import plan_from_data, plan_to_data
from rctsolver.motion.paths import slot_at
from rctsolver.motion.trucks import truck_drives
from rctsolver.motion.usage import Usage
from rctsolver.replanning.changes import plan_changes
from rctsolver.replanning.moment import Moment
from rctsolver.replanning.resume import complete, old_order_plan
from rctsolver.timing.schedules import sequences_of, time_schedule
from tests.cases import known_plan, known_problem
from tests.ranks import assert_no_worse
from tests.strategies import generators, random_plan

QUICK = {"evaluations": 1500, "threads": 1}


def saved_and_opened(plan):
    return plan_from_data(json.loads(json.dumps(plan_to_data(plan))))


def random_disruptions(rng, plan, at_s):
    terminal, layout = plan.problem.terminal, plan.problem.terminal.layout
    picked = {lift.container for lift in plan.lifts if lift.start_s < at_s}
    waiting = [box.id for box in plan.problem.containers if box.id not in picked]
    extra = Container(
        f"new{at_s}",
        rng.randint(1, layout.bays),
        1,
        rng.randint(1, layout.railcars),
        rng.choice(["load", "discharge"]),
    )
    choices = [
        CraneStopped(rng.randint(1, terminal.cranes.count), rng.uniform(1, 600)),
        ContainerAdded(extra),
    ]
    if terminal.trucks.count:
        choices.append(TruckOut(rng.randint(1, terminal.trucks.count), rng.choice([None, 300])))
    if waiting:
        choices.append(ContainerLate(rng.choice(waiting), at_s + 400))
    boxes = plan.problem.containers
    in_the_way = {boxes[r.earlier].id for r in plan.problem.order_rules if r.reason != "after"}
    if spare := [name for name in waiting if name not in in_the_way]:
        choices.append(ContainerCancelled(rng.choice(spare)))
    return rng.sample(choices, rng.randint(0, 2))


def assert_same_past(old, new, at_s):
    assert [x for x in new.lifts if x.start_s < at_s] == [x for x in old.lifts if x.start_s < at_s]
    for before, after in zip(old.crane_paths, new.crane_paths, strict=True):
        for share in 0.3, 0.9, 1:
            assert slot_at(after, share * at_s) == pytest.approx(
                slot_at(before, share * at_s), abs=1e-3
            )
    for truck in range(1, old.problem.terminal.trucks.count + 1):
        was, now = (
            [
                (d.start_s, d.to_slot)
                for d in truck_drives(plan, truck)
                if d.start_s < at_s and d.metres
            ]
            for plan in (old, new)
        )
        assert now == was


@settings(max_examples=120)
@given(generators)
def test_any_disruptions_give_a_valid_plan_with_the_same_past(rng):
    plan, at_s = random_plan(rng, most=8), 0.0
    for _ in range(2):
        plan = saved_and_opened(plan)
        at_s = max(at_s, *plan.replanned_at_s, 0) + rng.uniform(0, 0.6) * plan.objectives.makespan_s
        disruptions = random_disruptions(rng, plan, at_s)
        try:
            new = replan(plan, at_s, disruptions, **QUICK).plan
        except InputError:
            assert any(isinstance(d, ContainerAdded | TruckOut) for d in disruptions)
            return
        assert check(saved_and_opened(new)) == []
        assert_same_past(plan, new, at_s)
        if kept := old_order_plan(Moment(plan, at_s, disruptions)):
            assert check(kept) == []
            assert_no_worse(new, kept)
        plan = new


@pytest.mark.parametrize("at_s", [0, 500, 1234.5, 2900, 9000])
def test_with_nothing_wrong_the_old_order_is_the_old_plan(at_s):
    plan = known_plan("dalian-30.best")
    kept = old_order_plan(Moment(plan, at_s, []))
    assert kept.objectives.score == pytest.approx(plan.objectives.score, abs=0.01)
    assert plan_changes(plan, kept) == []


def test_a_stopped_crane_stands_still_and_the_rest_is_planned_round_it():
    plan = known_plan("full-45.best")
    new = replan(plan, 1500, [CraneStopped(1, 900)], evaluations=40_000, threads=1).plan
    (outage,) = new.outages
    assert outage.end_s - outage.start_s == 900
    assert slot_at(new.crane_paths[0], outage.start_s) == slot_at(new.crane_paths[0], outage.end_s)
    kept, refined = new.stages
    assert refined.objectives.score < kept.objectives.score
    assert {"outage"} <= {v.rule for v in check(replace(plan, outages=new.outages))}


def test_trucks_that_are_out_take_nothing_new():
    plan = known_plan("scattered-45.best")
    new = replan(plan, 1000, [TruckOut(1), TruckOut(2)], **QUICK).plan
    assert {x.truck for x in new.lifts if x.action == "drop" and x.start_s >= 1000} <= {None, 3}


def test_changes_name_what_was_added_cancelled_and_delayed():
    plan = known_plan("small-10.best")
    disruptions = [
        ContainerCancelled("3"),
        ContainerAdded(Container("X", 2, 2, 1)),
        ContainerLate("10", 2000),
    ]
    new = replan(plan, 300, disruptions, **QUICK).plan
    kinds = {change.container: change.kind for change in plan_changes(plan, new)}
    assert (kinds["3"], kinds["X"]) == ("cancelled", "added")
    assert "10" in kinds and "8" not in kinds
    assert new.objectives.makespan_s > 2000


def test_a_container_can_be_cancelled_and_added_again_elsewhere():
    moved = [ContainerCancelled("10"), ContainerAdded(Container("10", 1, 1, 1))]
    new = replan(known_plan("small-10.best"), 300, moved, **QUICK).plan
    assert [lift.crane for lift in new.lifts if lift.container == "10"][-1] == 1


@pytest.mark.parametrize(
    ("first", "cause"),
    [
        (Container("A", 9, 1, 5, "discharge"), "A would stay on the railcar that B needs"),
        (Container("A", 1, 1, 6, tier=2), "A would stay on top of B"),
    ],
)
def test_a_cancelled_container_may_not_stay_in_the_way(first, cause):
    boxes = [first, Container("B", 1, 1, 5, tier=1), Container("C", 30, 1, 40)]
    plan = solve(Problem(DALIAN, boxes), **QUICK).plan
    with pytest.raises(InputError, match=cause):
        replan(plan, 0, [ContainerCancelled("A")], **QUICK)
    new = replan(plan, 0, [ContainerCancelled("A"), ContainerCancelled("B")], **QUICK).plan
    assert {lift.container for lift in new.lifts} == {"C"}


def test_fixed_areas_still_bind():
    plan = solve(known_problem("dalian-30"), areas="halves", **QUICK).plan
    assert replan(plan, 600, [CraneStopped(2, 600)], **QUICK).plan.areas == plan.areas


@pytest.mark.parametrize(
    ("disruption", "cause"),
    [
        (ContainerCancelled("8"), "already been picked"),
        (ContainerLate("nope", 10), "not in the manifest"),
        (ContainerAdded(Container("X", 1, 1, 5)), "railcar 5 is taken"),
        (ContainerAdded(Container("X", 1, 1, 31, "discharge")), "too late"),
        (TruckOut(4), "no truck 4"),
        (CraneStopped(1, float("nan")), "must last"),
    ],
)
def test_an_impossible_disruption_is_refused(disruption, cause):
    with pytest.raises(InputError, match=cause):
        replan(known_plan("small-10.best"), 300, [disruption], **QUICK)


def test_the_past_of_an_earlier_replan_cannot_be_changed():
    plan = replan(known_plan("small-10.best"), 300, **QUICK).plan
    with pytest.raises(InputError, match=r"from 300\.0 s on"):
        replan(plan, 200, **QUICK)


@settings(max_examples=60)
@given(generators)
def test_completing_keeps_each_cranes_first_tasks(rng):
    plan = random_plan(rng, most=7, real=False)
    at_s = rng.uniform(0, plan.objectives.makespan_s)
    begun = tuple(
        tasks[: sum(x.action == "drop" and x.start_s < at_s for x in plan.crane_lifts(crane))]
        for crane, tasks in enumerate(sequences_of(plan), 1)
    )
    whole = sequences_of(complete(plan.problem, Schedule(begun), evaluations=1000))
    assert tuple(tasks[: len(first)] for tasks, first in zip(whole, begun, strict=True)) == begun


def test_the_checker_catches_a_replanned_plan_whose_objectives_are_worked_out_wrongly(monkeypatch):
    monkeypatch.setattr(Usage, "energy_kg", lambda *_: 0.0)
    with pytest.raises(RuntimeError, match="states energy_kg"):
        replan(known_plan("small-10.best"), 300, **QUICK)


@pytest.mark.parametrize("at_s", [700, 1505, 3000])
def test_the_search_reports_the_score_that_the_replanned_plan_has(at_s):
    old = known_plan("before-breakdown")
    new = replan(old, at_s, [CraneStopped(3, 2700)], evaluations=20_000, threads=1).plan
    assert new.history[-1].best.score == pytest.approx(new.objectives.score, abs=0.5)


def test_a_container_left_on_the_hook_with_no_truck_is_named_as_the_cause():
    terminal = replace(DALIAN, trucks=replace(DALIAN.trucks, count=1))
    boxes = [Container("far", 35, 1, 1), Container("near", 34, 1, 45)]
    tasks = (Task("far", "from_truck"),), (Task("far", "to_truck"), Task("near"))
    plan = time_schedule(Problem(terminal, boxes), Schedule(tasks))
    with pytest.raises(InputError, match="GC2 holds far but cannot reach") as refusal:
        replan(plan, 30, [TruckOut(1)], **QUICK)
    assert "near" not in str(refusal.value)


def test_the_revision_rises_with_each_replan_that_changes_something():
    first = replan(
        known_plan("small-10.best"), 300, [CraneStopped(1, 200)], evaluations=20_000, threads=1
    ).plan
    assert first.revision == 2 == replan(first, 300, **QUICK).plan.revision
    assert replan(first, 300, [CraneStopped(2, 200)], **QUICK).plan.revision == 3
