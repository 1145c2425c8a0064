"""Hypothesis strategies for random terminals, manifests, schedules and plans."""

import random
from contextlib import suppress
from dataclasses import replace

from hypothesis import strategies as st

from rctsolver.front_to_rear import front_to_rear_schedule
from rctsolver.model import (
    Container,
    Cranes,
    DeadlockError,
    InputError,
    Layout,
    Objective,
    Problem,
    Schedule,
    Task,
    Terminal,
    Trucks,
)
from rctsolver.model.modes import allowed_modes
from rctsolver.timing.schedules import time_schedule


def random_terminal(rng, cranes=None):
    count = cranes or rng.choice([1, 2, 2, 2, 3, 4])
    gap = rng.choice([1, 1, 1.5, 2, 3])
    layout = Layout(
        railcars=rng.randint(14, 30),
        bays=rng.randint(4, 24),
        rows=rng.randint(1, 5),
        tiers=rng.randint(2, 4),
        stop_position=rng.randint(1, 6),
        slot_m=rng.choice([7.0, 13.0, 20.0]),
        track_to_yard_m=rng.choice([0.0, 10.0, 25.0]),
        tracks=rng.randint(1, 3),
    )
    step = int(gap + 0.5) - 1
    places = sorted(rng.sample(range(1, layout.last_slot + 1 - step * count), count))
    return Terminal(
        layout=layout,
        cranes=Cranes(
            homes=tuple(place + step * g for g, place in enumerate(places)),
            safety_gap_slots=gap,
            gantry_m_per_s=rng.choice([0.5, 1.33, 3.0]),
            trolley_m_per_s=rng.choice([0.4, 1.42, 10.0]),
            pick_s=rng.choice([2.0, 30.0, 60.0]),
            drop_s=rng.choice([2.0, 45.0, 60.0]),
        ),
        trucks=Trucks(count=rng.randint(0, 3), home=rng.randint(1, layout.last_slot)),
        objective=Objective(balance_target=rng.choice([0, 0.5, 0.9])),
    )


def random_problem(rng, most=12, cranes=None, real=True):
    """With `real`, it uses discharges, tiers, sizes, tracks, ready times and own lift times."""
    terminal = random_terminal(rng, cranes)
    layout = terminal.layout
    problem, wanted = Problem(terminal, []), rng.randint(1, most)
    for number in range(1000):
        earlier = rng.choice(problem.containers) if problem.containers else None
        box = Container(
            f"C{number}",
            rng.randint(1, layout.bays),
            rng.randint(1, layout.rows),
            rng.randint(1, layout.railcars),
        )
        if real:
            box = replace(
                box,
                direction=rng.choice(["load", "load", "discharge"]),
                tier=rng.choice([None, 1, 2]),
                size_ft=rng.choice([20, 20, 40, 45]),
                track=rng.randint(1, layout.tracks),
                ready_s=rng.choice([0, 0, 0, rng.uniform(0, 900)]),
                after=(earlier.id,) if earlier and rng.random() < 0.15 else (),
                pick_s=rng.choice([None, None, None, 150.0]),
                drop_s=rng.choice([None, None, None, 5.0]),
            )
            if earlier and rng.random() < 0.25:
                box = replace(box, bay=earlier.bay, row=earlier.row)
            if earlier and rng.random() < 0.25:
                box = replace(box, railcar=earlier.railcar, track=earlier.track)
        with suppress(InputError):
            problem = Problem(terminal, [*problem.containers, box])
        if len(problem.containers) == wanted:
            break
    return problem


def random_schedule(rng, problem):
    """Any modes in any order that does not deadlock: far more tangled than a good plan."""
    schedule = front_to_rear_schedule(problem)
    for _ in range(3 * len(problem.moves)):
        move = rng.choice(problem.moves)
        cranes = [[t for t in tasks if t.move_key != move.key] for tasks in schedule.cranes]
        first, last = rng.choice(allowed_modes(problem, move))
        tasks = [(first, Task.of(move))]
        if first != last:
            truck = rng.choice([None, rng.randint(1, problem.terminal.trucks.count)])
            tasks = [
                (first, replace(Task.of(move, "to_truck"), truck=truck)),
                (last, Task.of(move, "from_truck")),
            ]
        for crane, task in tasks:
            cranes[crane].insert(rng.randint(0, len(cranes[crane])), task)
        with suppress(DeadlockError):
            changed = Schedule(tuple(map(tuple, cranes)))
            time_schedule(problem, changed)
            schedule = changed
    return schedule


def random_plan(rng, **options):
    problem = random_problem(rng, **options)
    return time_schedule(problem, random_schedule(rng, problem))


generators = st.integers(0, 2**32).map(random.Random)


def problems(**options):
    return generators.map(lambda rng: random_problem(rng, **options))


def plans(**options):
    return generators.map(lambda rng: random_plan(rng, **options))
