"""Variations on the random problems that matter to bounds."""

import math
from dataclasses import replace

import numpy as np

from rctsolver import DALIAN, Cranes
from rctsolver.exact.flows import Flows
from rctsolver.exact.idle_trucks import charge_idle_trucks
from rctsolver.exact.linear import LinearProgram, Simplex
from rctsolver.exact.retiming import Decisions
from rctsolver.exact.subtours import Subtours
from rctsolver.exact.work import PossibleWork

ONE_CRANE = replace(DALIAN, cranes=Cranes(homes=(8,)))


def with_any_rates(rng, problem):
    """Among them, rates that invert the usual order, such as loaded travel cheaper than empty."""
    terminal = problem.terminal

    def varied(section, *names):
        factors = {name: rng.choice([0, 0.1, 1, 1, 1, 30]) for name in names}
        return replace(section, **{n: getattr(section, n) * f for n, f in factors.items()})

    objective = varied(terminal.objective, "makespan_weight", "cost_weight")
    terminal = replace(
        terminal,
        cranes=varied(
            terminal.cranes, "loaded_cost_per_m", "empty_cost_per_m", "waiting_kg_per_s", "pick_s"
        ),
        trucks=varied(terminal.trucks, "loaded_kg_per_m", "empty_kg_per_m", "waiting_kg_per_s"),
        objective=replace(objective, loaded_distance_factor=rng.choice([0.3, 1.5, 1.5, 4])),
    )
    return replace(problem, terminal=terminal)


def tight_areas(plan):
    """The smallest areas that hold the plan, under which bounds come closest to it."""
    slots = [
        [plan.spot(lift).slot for lift in plan.crane_lifts(crane)] or [home]
        for crane, home in enumerate(plan.problem.terminal.cranes.homes, 1)
    ]
    return tuple((math.floor(min(own)), math.ceil(max(own))) for own in slots)


def bound_with_its_modes(plan):
    """Of the branch that holds the plan, with every cut: a false cut has the least room to hide."""
    work, simplex, modes = PossibleWork(plan.problem), Simplex(), {}
    flows = Flows(work, LinearProgram(), trolley=True)
    charge_idle_trucks(flows)
    for tour, events in zip(flows.tours, Decisions.of(plan).cranes, strict=True):
        own = set(zip(events[::2], events[1::2], strict=True))
        for task, done in tour.does.items():
            modes[done] = (float((task.pick.event, task.drop.event) in own),) * 2
    while (optimum := simplex.solve(flows.program, modes)).values:
        values = np.array(optimum.values)
        cuts = [cut for tour in flows.tours for cut in Subtours(work, tour).entry_cuts(values)]
        if not cuts:
            break
        for cut in cuts:
            flows.program.at_least(cut, [])
    return optimum.value
