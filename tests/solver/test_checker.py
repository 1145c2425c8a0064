"""The checker passes the known plans, and catches a break of each rule."""

from dataclasses import replace

import pytest

from rctsolver import DALIAN, Container, Problem, check
from rctsolver.checker.measure import measure
from rctsolver.model import Diversion, Outage, Schedule, Task
from rctsolver.timing.schedules import time_schedule
from tests.cases import PLAN_NAMES, known_plan

PAPER = known_plan("dalian-30.paper")
SMALL = known_plan("small-10.best")


def rules(plan):
    return {violation.rule for violation in check(plan)}


def with_lift(plan, wanted, **changes):
    index = next(i for i, lift in enumerate(plan.lifts) if wanted.items() <= vars(lift).items())
    lifts = list(plan.lifts)
    lifts[index] = replace(lifts[index], **changes)
    return replace(plan, lifts=tuple(lifts))


def with_path(plan, crane, change):
    paths = list(plan.crane_paths)
    paths[crane - 1] = tuple(change(list(paths[crane - 1])))
    return replace(plan, crane_paths=tuple(paths))


def with_container(plan, name, **changes):
    boxes = [replace(box, **changes) if box.id == name else box for box in plan.problem.containers]
    return replace(plan, problem=replace(plan.problem, containers=boxes))


def with_settings(plan, section, **changes):
    terminal = plan.problem.terminal
    terminal = replace(terminal, **{section: replace(getattr(terminal, section), **changes)})
    return replace(plan, problem=replace(plan.problem, terminal=terminal))


def restated(plan):
    return replace(plan, objectives=measure(plan).objectives)


@pytest.mark.parametrize("name", PLAN_NAMES)
def test_known_plans_pass_with_their_stated_objectives(name):
    assert check(known_plan(name)) == []


ONTO_TRUCK = {"container": "11", "action": "drop", "place": "truck"}
OFF_TRUCK = {"container": "11", "action": "pick", "place": "truck"}
BREAKS = [
    ("reference", lambda: with_lift(SMALL, {}, container="nobody")),
    ("reference", lambda: with_lift(SMALL, {}, crane=3)),
    ("reference", lambda: with_lift(SMALL, {}, truck=1)),
    ("reference", lambda: with_lift(SMALL, {}, start_s=float("nan"))),
    ("reference", lambda: with_lift(PAPER, ONTO_TRUCK, truck=4)),
    ("reference", lambda: replace(SMALL, diversions=(Diversion(truck=9, slot=1, at_s=0),))),
    ("path", lambda: replace(SMALL, crane_paths=SMALL.crane_paths[:1])),
    ("path", lambda: with_path(SMALL, 1, reversed)),
    ("move", lambda: replace(SMALL, lifts=SMALL.lifts[1:])),
    ("move", lambda: replace(SMALL, lifts=tuple(x for x in SMALL.lifts if x.container != "1"))),
    ("move", lambda: replace(SMALL, lifts=SMALL.lifts + SMALL.lifts[-1:])),
    ("move", lambda: with_lift(SMALL, {}, crane=1)),
    ("move", lambda: with_lift(SMALL, {}, place="rail")),
    ("move", lambda: with_lift(PAPER, OFF_TRUCK, truck=2)),
    ("move", lambda: replace(PAPER, lifts=tuple(replace(x, crane=1) for x in PAPER.lifts))),
    ("listing", lambda: replace(SMALL, lifts=(SMALL.lifts[1], SMALL.lifts[0], *SMALL.lifts[2:]))),
    ("home", lambda: with_path(SMALL, 1, lambda path: path[:-2])),
    ("home", lambda: with_settings(SMALL, "cranes", homes=(9, 38))),
    ("rail_ends", lambda: with_path(SMALL, 1, lambda path: [*path, (2000, 0), (2200, 8)])),
    ("speed", lambda: with_path(SMALL, 1, lambda path: [path[0], (40, 8), *path[1:]])),
    (
        "speed",
        lambda: with_path(
            SMALL, 1, lambda path: [(0, 8 + n / 1000) for n in range(5001)] + path[1:]
        ),
    ),
    ("stand_still", lambda: with_path(SMALL, 1, lambda path: [*path[:2], (80, 13.5), *path[2:]])),
    ("travel_time", lambda: with_settings(SMALL, "cranes", trolley_m_per_s=1.0)),
    ("travel_time", lambda: with_container(SMALL, "4", pick_s=61)),
    ("safety_gap", lambda: with_settings(PAPER, "cranes", safety_gap_slots=1.1)),
    ("safety_gap", lambda: with_path(SMALL, 1, lambda path: [*path, (2200, 37.5), (2600, 8)])),
    ("needless_travel", lambda: with_path(SMALL, 1, lambda path: [*path, (1900, 6), (2000, 8)])),
    ("needless_travel", lambda: with_path(SMALL, 2, lambda path: [*path, (1900, 40), (2000, 38)])),
    ("area", lambda: replace(SMALL, areas=((1, 16), (17, 45)))),
    (
        "outage",
        lambda: replace(SMALL, outages=(Outage(machine="crane", number=1, start_s=50, end_s=60),)),
    ),
    ("outage", lambda: replace(PAPER, outages=(Outage(machine="truck", number=1, start_s=0),))),
    ("truck_arrival", lambda: with_settings(PAPER, "trucks", empty_m_per_s=0.5)),
    (
        "truck_load",
        lambda: replace(PAPER, lifts=tuple(replace(x, truck=x.truck and 1) for x in PAPER.lifts)),
    ),
    ("ready", lambda: with_container(SMALL, "8", ready_s=40)),
    ("after", lambda: with_container(SMALL, "5", after=("8",))),
    ("objectives", lambda: replace(SMALL, objectives=replace(SMALL.objectives, cost=340.5))),
    ("objectives", lambda: replace(SMALL, objectives=replace(SMALL.objectives, balance=0.95))),
]


@pytest.mark.parametrize(("rule", "broken"), BREAKS)
def test_each_break_is_caught(rule, broken):
    assert rule in rules(broken())


def test_padding_is_caught_even_when_the_objectives_admit_it():
    padded = restated(with_path(SMALL, 2, lambda path: [*path, (1900, 38.5), (2000, 38)]))
    assert rules(padded) == {"needless_travel"}


def a_then_b(a, b):
    return time_schedule(Problem(DALIAN, [a, b]), Schedule(((Task("A"), Task("B")), ())))


def test_a_crane_holds_one_container():
    plan = a_then_b(Container("A", 1, 1, 5), Container("B", 1, 2, 6))
    pick_a, drop_a, pick_b, drop_b = plan.lifts
    assert "one_at_a_time" in rules(replace(plan, lifts=(pick_a, pick_b, drop_a, drop_b)))


@pytest.mark.parametrize(
    ("rule", "a", "b"),
    [
        ("stack", Container("A", 1, 1, 5, tier=1), Container("B", 1, 1, 6, tier=2)),
        ("stack", Container("A", 1, 1, 5, "discharge", 2), Container("B", 1, 1, 6, "discharge", 1)),
        ("stack", Container("A", 1, 1, 5, "discharge", 1), Container("B", 1, 1, 6, tier=1)),
        ("railcar", Container("A", 1, 1, 5), Container("B", 1, 2, 5, "discharge")),
    ],
)
def test_order_rules_are_caught(rule, a, b):
    # Timed with B elsewhere across the track, where no rule binds it; so only the order is wrong.
    elsewhere = replace(DALIAN, layout=replace(DALIAN.layout, tracks=2))
    plan = time_schedule(
        Problem(elsewhere, [a, replace(b, row=5, track=2)]), Schedule(((Task("A"), Task("B")), ()))
    )
    assert rules(restated(replace(plan, problem=Problem(elsewhere, [a, b])))) == {rule}
