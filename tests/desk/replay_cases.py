"""Small plans, each made to show one behaviour."""

from dataclasses import replace
from functools import cache

from rctdesk.files.manifest import read_manifest
from rctdesk.files.terminal_file import read_terminal
from rctsolver import (
    Container,
    Cranes,
    CraneStopped,
    Layout,
    Plan,
    Problem,
    Terminal,
    Train,
    TruckOut,
    Trucks,
    check,
    replan,
    solve,
)
from rctsolver.checker.measure import measure
from rctsolver.model import Diversion, Lift, Objectives, Outage, Schedule, Task
from rctsolver.timing.schedules import time_schedule
from tests.cases import CASES
from tests.moves import DIGGING

# Gantries do a slot in 10 s; the trolley is over the lane in 5 s and over row 1 in 12 s.
TERMINAL = Terminal(
    layout=Layout(railcars=20, bays=20, rows=3, stop_position=1, slot_m=10, row_m=2),
    cranes=Cranes(homes=(5, 10), gantry_m_per_s=1, trolley_m_per_s=1, pick_s=20, drop_s=20),
    trucks=Trucks(count=1, home=20, loop_m=400, loaded_m_per_s=1, empty_m_per_s=1),
)


def plan_of(containers, lifts, paths, *, train=None, valid=True, **rest):
    """`lifts` are (start, crane, action, container, place); the truck is always number 1."""
    plan = Plan(
        problem=Problem(TERMINAL, containers, train or Train()),
        lifts=tuple(
            Lift(
                container=box,
                crane=crane,
                action=action,
                place=place,
                truck=1 if place == "truck" else None,
                start_s=start_s,
            )
            for start_s, crane, action, box, place in sorted(lifts)
        ),
        crane_paths=tuple(map(tuple, paths)),
        objectives=Objectives(0, 0, 0, 0, 0),
        **rest,
    )
    plan = replace(plan, objectives=measure(plan).objectives)
    assert not valid or check(plan) == []
    return plan


def direct(box, crane, pick_s, drop_s, ends=("yard", "rail")):
    return [(pick_s, crane, "pick", box, ends[0]), (drop_s, crane, "drop", box, ends[1])]


def giving_way(name="A", **rest):
    """GC1 works at slot 10, GC2's home, so GC2 backs off to 11; GC2 then waits to do slot 9."""
    return plan_of(
        [Container(name, 10, 1, 10), Container("B", 9, 1, 9)],
        direct(name, 1, 50, 82) + direct("B", 2, 122, 154),
        [
            [(0, 5), (50, 10), (102, 10), (152, 5)],
            [(0, 10), (10, 11), (102, 11), (122, 9), (174, 9), (184, 10)],
        ],
        **rest,
    )


SPLIT_LIFTS = [
    (12, 2, "pick", "A", "yard"),
    (100, 2, "drop", "A", "truck"),
    (170, 1, "pick", "A", "truck"),
    (195, 1, "drop", "A", "rail"),
]


def by_truck(lifts=4):
    """GC2 waits for the truck, which carries A from slot 10 to GC1 at slot 5."""
    paths = [[(0, 5)], [(0, 10)]]
    return plan_of([Container("A", 10, 1, 5)], SPLIT_LIFTS[:lifts], paths, valid=lifts == 4)


def broken_down():
    """GC1 stands still from 4 to 104 s with its trolley on the way; the truck is called off."""
    return plan_of(
        [Container("A", 5, 1, 5, wagon="31 80 4950 123-4")],
        direct("A", 1, 112, 144),
        [[(0, 5)], [(0, 10)]],
        train=Train(start_time="08:00", departure_s=120),
        replanned_at_s=(4,),
        outages=(
            Outage(machine="crane", number=1, start_s=4, end_s=104),
            Outage(machine="truck", number=1, start_s=4),
        ),
        diversions=(Diversion(truck=1, slot=18, at_s=4),),
    )


def digging(problem=DIGGING):
    """GC1 sets "top" aside and loads "under"; then it sends "top" to GC2 by truck."""
    first = Task("top"), Task("under"), Task("top", "to_truck", move_number=2)
    return time_schedule(problem, Schedule((first, (Task("top", "from_truck", move_number=2),))))


@cache
def twice_replanned():
    """Three cranes from 08:00: GC2 stops at 08:25, and truck 1 is out for good from 08:50."""
    terminal = read_terminal(CASES / "three-cranes.toml")
    problem = read_manifest(CASES / "mixed-two-tracks.csv", terminal)
    problem = replace(problem, train=Train(start_time="08:00"))
    quick = {"evaluations": 4000, "threads": 1}
    plan = replan(solve(problem, **quick).plan, 1500, [CraneStopped(2, 600)], **quick).plan
    return replan(plan, 3000, [TruckOut(1)], **quick).plan
