"""Every mode, sequence, truck and right of way of a tiny train, tried one lift at a time."""

from dataclasses import replace
from typing import NamedTuple

from rctsolver import check
from rctsolver.model import Lift, Spot
from rctsolver.timing.plans import plan_from_lifts
from tests.ranks import rank_by_the_book


class Done(NamedTuple):
    lift: Lift
    end_s: float
    spot: Spot


def best_plan(problem, areas=None):
    """Among plans whose lifts all start as early as their order allows."""
    plans = (plan_from_lifts(problem, lifts) for lifts in _timings(problem, areas, []))
    best = min(plans, key=rank_by_the_book)
    assert check(replace(best, areas=areas)) == []
    return best


def _timings(problem, areas, done):
    """Lifts are added in order of their start, so each timing comes up once."""
    moved = sum(d.lift.action == "drop" and d.lift.place != "truck" for d in done)
    if moved == len(problem.containers):
        yield [d.lift for d in done]
    for step in _next_lifts(problem, done):
        lift, slot = step.lift, step.spot.slot
        low, high = areas[lift.crane - 1] if areas else (slot, slot)
        allowed = problem.terminal.reaches(lift.crane, slot) and low <= slot <= high
        if allowed and (not done or _turn(lift) > _turn(done[-1].lift)):
            yield from _timings(problem, areas, [*done, step])


def _turn(lift):
    return lift.start_s, lift.crane


def _next_lifts(problem, done):
    terminal, layout = problem.terminal, problem.terminal.layout
    by_crane = {d.lift.crane: d.lift for d in done}
    by_truck = {d.lift.truck: d.lift for d in done if d.lift.truck}
    by_container = {d.lift.container: d.lift for d in done}
    trucks = range(1, min(len(by_truck) + 1, terminal.trucks.count) + 1)
    free_trucks = [k for k in trucks if k not in by_truck or by_truck[k].action == "pick"]
    for crane in range(1, terminal.cranes.count + 1):
        busy = crane in by_crane and by_crane[crane].action == "pick"
        for box in problem.containers:
            last = by_container.get(box.id)
            start, end = ("yard", "rail") if box.is_load else ("rail", "yard")
            origin, destination = box.origin(layout), box.destination(layout)
            options = []
            if last is None and not busy:
                options = [("pick", start, None, origin)]
            elif last and last.action == "pick" and last.crane == crane:
                options = [("drop", end, None, destination)]
                if not last.truck:
                    lane = Spot(origin.slot, layout.lane_y_m)
                    options += [("drop", "truck", k, lane) for k in free_trucks]
            elif last and last.action == "drop" and last.truck and last.crane != crane and not busy:
                options = [("pick", "truck", last.truck, Spot(destination.slot, layout.lane_y_m))]
            for action, place, truck, spot in options:
                lift = Lift(
                    container=box.id,
                    crane=crane,
                    action=action,
                    place=place,
                    truck=truck,
                    start_s=0,
                )
                waits = list(_waits(problem, done, lift, spot))
                if None not in waits:
                    end_s = max(waits) + problem.lift_s(box, action)
                    yield Done(replace(lift, start_s=max(waits)), end_s, spot)


def _waits(problem, done, lift, spot):
    """The times before which the lift cannot start; None if it waits for one not yet made."""
    terminal, cranes, trucks = problem.terminal, problem.terminal.cranes, problem.terminal.trucks
    pace = terminal.seconds_per_slot
    home = Done(lift, 0.0, Spot(cranes.homes[lift.crane - 1], 0.0))
    last = [home, *(d for d in done if d.lift.crane == lift.crane)][-1]
    across_s = abs(spot.y_m - last.spot.y_m) / cranes.trolley_m_per_s
    yield last.end_s + max(abs(spot.slot - last.spot.slot) * pace, across_s)
    for other in done:
        apart = other.lift.crane - lift.crane
        side = 1 if apart > 0 else -1
        over = side * (spot.slot - other.spot.slot) + abs(apart) * cranes.safety_gap_slots
        if apart and over > 1e-9:
            yield other.end_s + over * pace
    if lift.truck:
        home = Done(lift, 0.0, Spot(trucks.home, 0.0))
        last = [home, *(d for d in done if d.lift.truck == lift.truck)][-1]
        speed = trucks.loaded_m_per_s if lift.action == "pick" else trucks.empty_m_per_s
        yield last.end_s + terminal.truck_distance_m(last.spot.slot, spot.slot) / speed
        return
    ends = {"pick": "first_pick", "drop": "last_drop"}
    ended = {
        (problem.index_of[d.lift.container], ends[d.lift.action]): d.end_s
        for d in done
        if not d.lift.truck
    }
    yield problem.container(lift.container).ready_s
    for rule in problem.order_rules:
        if (rule.later, rule.later_lift) == (problem.index_of[lift.container], ends[lift.action]):
            yield ended.get((rule.earlier, rule.earlier_lift))
