"""Laying a problem out as arrays."""

from collections.abc import Sequence

import numpy as np

from rctsolver.model import Areas, Problem
from rctsolver.motion.cranes import gantry_s, spacing_slots, travel_times_s, trolley_s
from rctsolver.motion.trucks import drive_m, drive_s
from rctsolver.timing import records as r
from rctsolver.timing.records import Instance, Record, Records

Order = Sequence[tuple[int, int]]
"""(earlier, later) events."""

_STEPS_OF_KIND = {
    r.DIRECT: (r.FIRST_PICK, r.LAST_DROP),
    r.TO_TRUCK: (r.FIRST_PICK, r.TRUCK_DROP),
    r.FROM_TRUCK: (r.TRUCK_PICK, r.LAST_DROP),
}
_STEP_OF_END = {"first_pick": r.FIRST_PICK, "last_drop": r.LAST_DROP}


def order_events(problem: Problem) -> list[tuple[int, int]]:
    return [
        (
            r.STEPS * rule.earlier + _STEP_OF_END[rule.earlier_lift],
            r.STEPS * rule.later + _STEP_OF_END[rule.later_lift],
        )
        for rule in problem.order_rules
    ]


def build_instance(problem: Problem, order: Order | None = None) -> Instance:
    """`order` replaces the problem's own order rules."""
    terminal = problem.terminal
    lifts = _lifts(problem)
    order = order_events(problem) if order is None else order
    rules = _attach_rules(lifts, order)
    site = _site(problem, lifts)
    site["has_order_rules"] = len(rules) > 0

    cranes = np.zeros(terminal.cranes.count, r.CRANE)
    cranes["x_s"] = cranes["home_x_s"] = cranes["last_x_s"] = np.array(
        terminal.cranes.homes
    ) * gantry_s(terminal, 1)
    cranes["shift_s"] = np.arange(len(cranes)) * site["gap_s"]
    trucks = np.zeros(terminal.trucks.count, r.TRUCK)
    trucks["lane_m"] = site["truck_home_m"]
    trucks["move"] = trucks["loaded_by"] = r.NONE

    moves = np.zeros(len(problem.moves), r.MOVE)
    tasks, links = _tasks(problem, lifts), _attach_links(moves, order)
    instance = Instance(site, moves, tasks, lifts, rules, links, cranes, trucks)
    place_markers(instance)
    return within_areas(instance, problem, None)


def place_markers(instance: Instance) -> None:
    markers = instance.tasks[instance.site["first_marker"] :]
    markers["drop_x_s"][:-1] = instance.cranes["x_s"]
    markers["drop_y_s"][:-1] = instance.cranes["y_s"]
    markers["pick_x_s"][1:] = instance.cranes["home_x_s"]


def within_areas(instance: Instance, problem: Problem, areas: Areas | None) -> Instance:
    """A copy whose tasks are open only to cranes that reach them inside their areas."""
    terminal = problem.terminal
    tasks = instance.tasks.copy()
    real = tasks[: instance.site["first_marker"]]
    ends = np.array([real["pick_x_s"], real["drop_x_s"]]) / gantry_s(terminal, 1)
    for crane in range(terminal.cranes.count):
        low, high = terminal.reach(crane + 1)
        if areas is not None:
            low, high = max(low, areas[crane][0]), min(high, areas[crane][1])
        outside = ((ends < low - r.EPSILON) | (ends > high + r.EPSILON)).any(axis=0)
        real["crane_mask"][outside] &= ~np.uint32(1 << crane)
    return instance._replace(tasks=tasks)


def _lifts(problem: Problem) -> Records:
    terminal, site = problem.terminal, problem.site
    rows = []
    for move, listed in enumerate(problem.moves):
        container = problem.container(listed.container)
        pick_s, drop_s = problem.lift_s(container, "pick"), problem.lift_s(container, "drop")
        steps = {
            r.FIRST_PICK: (
                *site.spot(listed.origin),
                pick_s,
                listed.ready_s,
                listed.origin.kind == "rail",
            ),
            r.TRUCK_DROP: (*site.lane_spot(listed.origin), drop_s, 0.0, False),
            r.TRUCK_PICK: (*site.lane_spot(listed.destination), pick_s, 0.0, False),
            r.LAST_DROP: (
                *site.spot(listed.destination),
                drop_s,
                0.0,
                listed.destination.kind == "rail",
            ),
        }
        for kind in range(r.TASKS_PER_MOVE):
            rows += [(*steps[step], move, step) for step in _STEPS_OF_KIND[kind]]
    slot, y_m, durations_s, readies_s, at_trains, moves, steps_column = (
        np.array(rows).reshape(-1, 7).T
    )
    lifts = np.zeros(len(rows), r.LIFT)
    lifts["x_s"], lifts["y_s"] = slot * gantry_s(terminal, 1), y_m * trolley_s(terminal, 1)
    lifts["lane_m"] = slot * terminal.layout.slot_m
    lifts["duration_s"], lifts["ready_s"] = durations_s, readies_s
    lifts["move"], lifts["step"], lifts["at_train"] = moves, steps_column, at_trains
    lifts["event"] = r.STEPS * moves + steps_column
    return lifts


def _attach_rules(lifts: Records, order: Order) -> Records:
    pairs = np.array(sorted((later, earlier) for earlier, later in order), np.uint32).reshape(-1, 2)
    later, earlier = pairs.T
    lifts["first_rule"] = np.searchsorted(later, lifts["event"], "left")
    lifts["end_rule"] = np.searchsorted(later, lifts["event"], "right")
    at_truck = np.isin(lifts["step"], (r.TRUCK_DROP, r.TRUCK_PICK))
    lifts["gated"] = at_truck | np.isin(lifts["event"], pairs)
    return earlier.copy()


def _attach_links(moves: Records, order: Order) -> Records:
    halves = [(earlier // 2, later // 2) for earlier, later in order]
    both_ways = [(a, b, False) for a, b in halves] + [(b, a, True) for a, b in halves]
    links = np.array(sorted(both_ways), r.LINK)
    owners, numbers = links["own_half"] // 2, np.arange(len(moves))
    moves["first_link"] = np.searchsorted(owners, numbers, "left")
    moves["end_link"] = np.searchsorted(owners, numbers, "right")
    return links


def _tasks(problem: Problem, lifts: Records) -> Records:
    terminal, count = problem.terminal, len(problem.moves)
    trucks = terminal.trucks
    tasks = np.zeros(r.TASKS_PER_MOVE * count + terminal.cranes.count + 1, r.TASK)
    tasks["kind"] = r.MARKER
    real, picks, drops = tasks[: r.TASKS_PER_MOVE * count], lifts[0::2], lifts[1::2]
    real["move"], real["kind"] = picks["move"], np.tile(np.arange(r.TASKS_PER_MOVE), count)
    real["pick_x_s"], real["pick_y_s"] = picks["x_s"], picks["y_s"]
    real["drop_x_s"], real["drop_y_s"] = drops["x_s"], drops["y_s"]
    real["carry_s"] = np.abs(picks["x_s"] - drops["x_s"])
    across_m = (picks["y_s"] - drops["y_s"]) / trolley_s(terminal, 1)
    travel_s = travel_times_s(terminal, real["carry_s"] / gantry_s(terminal, 1), across_m)
    real["work_s"] = picks["duration_s"] + travel_s + drops["duration_s"]
    after_pick_s = np.where(picks["at_train"], travel_s + drops["duration_s"], r.NEVER)
    real["after_train_s"] = np.where(drops["at_train"], 0.0, after_pick_s)
    real["crane_mask"] = (1 << terminal.cranes.count) - 1
    if trucks.count == 0 or terminal.cranes.count == 1:
        real["crane_mask"][real["kind"] != r.DIRECT] = 0

    hauls_m = [drive_m(terminal, *problem.end_slots(move)) for move in problem.moves]
    rate = terminal.objective.score(0, trucks.cost_per_m, trucks.loaded_kg_per_m)
    real["truck_score"][r.TO_TRUCK :: r.TASKS_PER_MOVE] = np.array(hauls_m) * rate
    real["truck_drive_s"] = np.repeat(
        [drive_s(terminal, haul_m, loaded=True) for haul_m in hauls_m], r.TASKS_PER_MOVE
    )
    return tasks


def _site(problem: Problem, lifts: Records) -> Record:
    terminal = problem.terminal
    cranes, trucks, goal = terminal.cranes, terminal.trucks, terminal.objective
    speed = cranes.gantry_m_per_s
    typical_lift_s = float(lifts["duration_s"].mean()) if len(lifts) else 0.0
    slot_m = terminal.layout.slot_m
    slot_rates = slot_m * cranes.empty_cost_per_m, slot_m * cranes.empty_kg_per_m
    time_unit_s, departure_s = (
        gantry_s(terminal, 1) + typical_lift_s / 8,
        problem.train.departure_s,
    )
    values = {
        "first_marker": r.TASKS_PER_MOVE * len(problem.moves),
        "gap_s": gantry_s(terminal, spacing_slots(terminal, 1, 2)),
        "gantry_m_per_s": speed,
        "lead_unit_s": (typical_lift_s + 2 * gantry_s(terminal, 1)) / 8,
        "loop_m": terminal.loop_m,
        "truck_home_m": trucks.home * slot_m,
        "truck_loaded_s_per_m": drive_s(terminal, 1, loaded=True),
        "truck_empty_s_per_m": drive_s(terminal, 1, loaded=False),
        "makespan_weight": goal.score(1, 0, 0),
        "cost_weight": goal.score(0, 1, 0),
        "energy_weight": goal.score(0, 0, 1),
        "crane_loaded_cost": cranes.loaded_cost_per_m,
        "crane_empty_cost": cranes.empty_cost_per_m,
        "crane_loaded_kg": cranes.loaded_kg_per_m,
        "crane_empty_kg": cranes.empty_kg_per_m,
        "crane_waiting_kg": cranes.waiting_kg_per_s,
        "truck_cost": trucks.cost_per_m,
        "truck_loaded_kg": trucks.loaded_kg_per_m,
        "truck_empty_kg": trucks.empty_kg_per_m,
        "truck_waiting_kg": trucks.waiting_kg_per_s,
        "loaded_score_per_s": speed
        * goal.score(0, cranes.loaded_cost_per_m, cranes.loaded_kg_per_m),
        "empty_score_per_s": speed * goal.score(0, cranes.empty_cost_per_m, cranes.empty_kg_per_m),
        "truck_empty_score_per_m": goal.score(0, trucks.cost_per_m, trucks.empty_kg_per_m),
        "truck_waiting_score_per_s": goal.score(0, 0, trucks.waiting_kg_per_s),
        # The size of a small change in score, to which temperatures and penalties are scaled.
        "score_unit": max(1e-6, goal.score(time_unit_s, *slot_rates)),
        "time_unit_s": time_unit_s,
        "loaded_factor": goal.loaded_distance_factor,
        "balance_target": goal.balance_target,
        "shortfall_price": terminal.shortfall_price,
        "departure_s": r.NEVER if departure_s is None else departure_s,
    }
    site = r.new_record(r.SITE)
    for name, value in values.items():
        site[name] = value
    return site
