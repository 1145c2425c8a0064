"""A plan's rank worked out from the checker's measurements, apart from the code that is tested."""

from dataclasses import replace

from rctsolver.checker.measure import measure


def rank_by_the_book(plan):
    """(lateness, rank), as docs/model.md defines them."""
    terminal, departure_s = plan.problem.terminal, plan.problem.train.departure_s
    goal, rates, measured = terminal.objective, terminal.cranes, measure(plan)
    factor = goal.loaded_distance_factor
    workloads = [factor * crane.loaded_m + crane.empty_m for crane in measured.cranes]
    empty, loaded = (
        2 * goal.cost_weight * cost + 15 * goal.energy_weight * kg
        for cost, kg in (
            (rates.empty_cost_per_m, rates.empty_kg_per_m),
            (rates.loaded_cost_per_m, rates.loaded_kg_per_m),
        )
    )
    shortfall = max(0, goal.balance_target * max(workloads) - min(workloads))
    rank = measured.objectives.score + goal.balance_price * min(empty, loaded / factor) * shortfall
    done_s = max((plan.end_s(lift) for lift in plan.lifts if lift.place == "rail"), default=0)
    return 0 if departure_s is None else round(max(0, done_s - departure_s), 4), rank


def assert_no_worse(plan, other):
    (late_s, rank), (other_late_s, other_rank) = rank_by_the_book(plan), rank_by_the_book(other)
    assert late_s <= other_late_s + 0.001
    assert late_s < other_late_s or rank <= other_rank * (1 + 1e-6) + 1e-6


def with_goal(problem, **settings):
    objective = replace(problem.terminal.objective, **settings)
    return replace(problem, terminal=replace(problem.terminal, objective=objective))


def with_departure(problem, departure_s):
    return replace(problem, train=replace(problem.train, departure_s=departure_s))
