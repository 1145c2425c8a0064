"""Variations on the random problems that matter to bounds."""

from dataclasses import replace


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
        [round(plan.spot(lift).slot) for lift in plan.crane_lifts(crane)] or [home]
        for crane, home in enumerate(plan.problem.terminal.cranes.homes, 1)
    ]
    return tuple((min(own), max(own)) for own in slots)
