"""Times a genome: safe lift times and the four objectives, without building a path.

All cranes have one gantry speed, so safety reduces to pairs of lifts (Bierwirth and Meisel, 2009):
when two are too close by `over` seconds of travel, one must end `over` before the other starts.
The kernel keeps committing the lift that can start first, after every committed lift it conflicts
with. Each one pushes the other cranes just clear of it, which is the distance they give way.
"""

import numpy as np

from rctsolver.jit import inlined, kernel
from rctsolver.model.problem import ON_TIME_S
from rctsolver.timing import records as r
from rctsolver.timing.motion import drive_m, overlap_s, travel_s
from rctsolver.timing.records import EPSILON, NEVER, Genome, Instance, Record, Workspace
from rctsolver.timing.trucks import (
    first_truck_s,
    greedy_truck,
    load_truck,
    unload_truck,
)


@kernel
def time_genome(instance: Instance, work: Workspace, genome: Genome) -> bool:
    """Fill `work`. False on a deadlock, with each crane's `cursor` at the gene it is stuck on."""
    cranes, count = work.cranes, len(work.cranes)
    fleet = (genome[0] >> r.TRUCK_SHIFT & r.TRUCK_BITS) or len(work.trucks)
    lift_count = _start(instance, work, genome)
    for g in range(count):
        _aim(instance, work, g, count, fleet)

    waiting_s = instance.site.past_waiting_s
    for order in range(lift_count):
        # The same step either way; constants let the compiler unroll it for the usual two cranes.
        if count == 2 and cranes[1].turn_s < min(cranes[0].turn_s, NEVER):
            waiting_s += _step(instance, work, genome, 1, 2, fleet, order)
        elif count == 2 and cranes[0].turn_s < NEVER:
            waiting_s += _step(instance, work, genome, 0, 2, fleet, order)
        else:
            g = 0
            for h in range(1, count):
                if cranes[h].turn_s < cranes[g].turn_s:
                    g = h
            if cranes[g].turn_s >= NEVER:
                return False
            waiting_s += _step(instance, work, genome, g, count, fleet, order)
    _total(instance, work, waiting_s)
    return True


@inlined
def _step(
    instance: Instance, work: Workspace, genome: Genome, g: int, count: int, fleet: int, order: int
) -> float:
    """Commit crane `g`'s next lift and aim at the one after. Returns its wait for a truck."""
    crane = work.cranes[g]
    number = crane.lift
    lift, timing = instance.lifts[number], work.timings[number]
    start_s = max(crane.clear_s, crane.gate_s)
    end_s = start_s + lift.duration_s
    timing.start_s, timing.order = start_s, order
    waiting_s = _open_gates(instance, work, g, count, fleet, start_s, end_s) if lift.gated else 0.0
    _commit(work, g, count, lift, end_s)
    if number & 1:
        crane.loaded_s += crane.travel_s - crane.pick_travel_s
        crane.cursor += 1
        crane.gene = genome[crane.cursor]
        crane.lift = 2 * (crane.gene & r.TASK_BITS)
    else:
        crane.pick_travel_s = crane.travel_s
        crane.lift = number + 1
    _aim(instance, work, g, count, fleet)
    return waiting_s


@inlined
def _start(instance: Instance, work: Workspace, genome: Genome) -> int:
    """Put the machines where they begin. Returns the number of lifts."""
    cursor = lift_count = 0
    for g in range(len(work.cranes)):
        work.cranes[g] = instance.cranes[g]
        crane = work.cranes[g]
        crane.cursor, crane.gene = cursor + 1, genome[cursor + 1]
        crane.lift = 2 * (crane.gene & r.TASK_BITS) + crane.holding
        crane.place_s = crane.x_s - crane.shift_s
        # Standing there until it is free blocks the others just as a lift does.
        work.log[g, 0].place_s, work.log[g, 0].end_s = crane.place_s, crane.free_s
        lift_count -= crane.holding
        cursor += 1
        while genome[cursor] & r.TASK_BITS < instance.site.first_marker:
            cursor += 1
            lift_count += 2
    for k in range(len(work.trucks)):
        work.trucks[k] = instance.trucks[k]
    if instance.site.has_order_rules:
        for event in range(len(work.event_end_s)):
            work.event_end_s[event] = NEVER
    return lift_count


@inlined
def _aim(instance: Instance, work: Workspace, g: int, count: int, fleet: int) -> None:
    """Work out when crane `g` can start its next lift, given the lifts committed so far."""
    crane = work.cranes[g]
    if crane.lift >= len(instance.lifts):
        crane.waits = False
        crane.gate_s = crane.turn_s = NEVER
        return
    lift = instance.lifts[crane.lift]
    target_s = lift.x_s - crane.shift_s
    clear_s = crane.free_s + travel_s(lift.x_s - crane.x_s, lift.y_s - crane.y_s)
    crane.target_s, crane.arrival_s = target_s, clear_s
    for h in range(count):
        if h == g:
            continue
        # No crane outruns its gantry, so an older lift never holds us up longer than a newer one.
        index = work.cranes[h].logged
        while True:
            logged = work.log[h, index]
            over_s = overlap_s(g, target_s, h, logged.place_s)
            if logged.end_s + over_s <= clear_s:
                break
            if over_s > EPSILON:
                clear_s = logged.end_s + over_s
                break
            if index == 0:
                break
            index = np.uint32(index - 1)
    lead = crane.gene >> (r.LEAD_SHIFT + r.LEAD_WIDTH * (crane.lift & 1)) & r.LEAD_BITS
    lead_s = lead * lead * instance.site.lead_unit_s
    gate_s = _gate_s(instance, work, g, fleet) if lift.gated else lift.ready_s
    crane.clear_s, crane.gate_s, crane.lead_s, crane.waits = clear_s, gate_s, lead_s, lift.gated
    crane.turn_s = max(clear_s, gate_s) - lead_s


@inlined
def _truck_choice(gene: int, fleet: int) -> tuple[int, int]:
    named = int(gene >> r.TRUCK_SHIFT & r.TRUCK_BITS)
    return (named - 1, named) if named else (0, int(fleet))


@inlined
def _carrier(work: Workspace, move: int) -> int:
    for k in range(len(work.trucks)):
        if work.trucks[k].move == move:
            return k
    return r.NONE


@inlined
def _gate_s(instance: Instance, work: Workspace, g: int, fleet: int) -> float:
    """When trucks and order rules let crane `g` start; `NEVER` until other lifts are committed."""
    crane = work.cranes[g]
    lift = instance.lifts[crane.lift]
    gate_s = lift.ready_s
    for rule in range(lift.first_rule, lift.end_rule):
        gate_s = max(gate_s, work.event_end_s[instance.rules[rule]])
    if lift.step == r.TRUCK_DROP:
        first, end = _truck_choice(crane.gene, fleet)
        return max(gate_s, first_truck_s(instance.site, work.trucks, first, end, lift.lane_m))
    if lift.step == r.TRUCK_PICK:
        k = _carrier(work, lift.move)
        if k == r.NONE or work.trucks[k].loaded_by == g:
            return NEVER
        return max(gate_s, work.trucks[k].free_s)
    return gate_s


@inlined
def _open_gates(
    instance: Instance,
    work: Workspace,
    g: int,
    count: int,
    fleet: int,
    start_s: float,
    end_s: float,
) -> float:
    """Let trucks and waiting cranes know of crane `g`'s lift. Returns its wait for a truck."""
    crane = work.cranes[g]
    lift = instance.lifts[crane.lift]
    work.event_end_s[lift.event] = end_s
    truck_s = 0.0
    if lift.step == r.TRUCK_DROP:
        first, end = _truck_choice(crane.gene, fleet)
        k = greedy_truck(instance.site, work.trucks, first, end, lift.lane_m, start_s)
        # The next lift by number is this container's pick from the truck.
        to_m = instance.lifts[crane.lift + 1].lane_m
        truck_s = load_truck(instance.site, work.trucks[k], lift.lane_m, to_m, end_s)
        work.trucks[k].move, work.trucks[k].loaded_by = lift.move, g
        work.timings[crane.lift].truck = k
    elif lift.step == r.TRUCK_PICK:
        k = _carrier(work, lift.move)
        truck_s = unload_truck(work.trucks[k], end_s)
        work.timings[crane.lift].truck = k
    for h in range(count):
        other = work.cranes[h]
        if h != g and other.waits:
            other.gate_s = _gate_s(instance, work, h, fleet)
            other.turn_s = max(other.clear_s, other.gate_s) - other.lead_s
    arrival_s = crane.arrival_s
    if crane.logged == 0:
        arrival_s = crane.last_end_s + travel_s(
            lift.x_s - crane.last_x_s, lift.y_s - crane.last_y_s
        )
    return max(0.0, truck_s - arrival_s)


@inlined
def _commit(work: Workspace, g: int, count: int, lift: Record, end_s: float) -> None:
    crane = work.cranes[g]
    place_s = crane.target_s
    crane.travel_s += abs(place_s - crane.place_s)
    crane.place_s, crane.x_s, crane.y_s, crane.free_s = place_s, lift.x_s, lift.y_s, end_s
    crane.train_done_s = end_s if lift.at_train else crane.train_done_s
    crane.logged += 1
    logged = work.log[g, crane.logged]
    logged.place_s, logged.end_s = place_s, end_s
    for h in range(count):
        if h == g:
            continue
        other = work.cranes[h]
        pushed_s = overlap_s(g, place_s, h, other.place_s)
        if pushed_s > EPSILON:
            other.travel_s += pushed_s
            other.place_s = place_s
        over_s = overlap_s(g, place_s, h, other.target_s)
        if over_s > EPSILON and end_s + over_s > other.clear_s:
            other.clear_s = end_s + over_s
            other.turn_s = max(other.clear_s, other.gate_s) - other.lead_s


@inlined
def _total(instance: Instance, work: Workspace, crane_waiting_s: float) -> None:
    site, totals = instance.site, work.totals
    makespan_s, cost, energy_kg = site.done_s, 0.0, crane_waiting_s * site.crane_waiting_kg
    least_m, most_m, train_done_s, finishes_s = NEVER, 0.0, site.train_done_s, 0.0
    for crane in work.cranes:
        train_done_s = max(train_done_s, crane.train_done_s)
        finishes_s += crane.free_s
        if crane.logged:
            makespan_s = max(makespan_s, crane.free_s)
        gantry_s = crane.travel_s + abs(crane.home_x_s - crane.shift_s - crane.place_s)
        loaded_m = crane.loaded_s * site.gantry_m_per_s
        empty_m = gantry_s * site.gantry_m_per_s - loaded_m
        cost += loaded_m * site.crane_loaded_cost + empty_m * site.crane_empty_cost
        energy_kg += loaded_m * site.crane_loaded_kg + empty_m * site.crane_empty_kg
        workload_m = site.loaded_factor * loaded_m + empty_m
        least_m, most_m = min(least_m, workload_m), max(most_m, workload_m)
    for truck in work.trucks:
        empty_m = truck.empty_m + drive_m(site, truck.lane_m, site.truck_home_m)
        cost += (truck.loaded_m + empty_m) * site.truck_cost
        energy_kg += truck.loaded_m * site.truck_loaded_kg + empty_m * site.truck_empty_kg
        energy_kg += truck.waiting_s * site.truck_waiting_kg
    totals.balance = least_m / most_m if most_m > 1e-6 else 1.0
    totals.shortfall_m = shortfall_m(site, least_m, most_m)
    totals.makespan_s, totals.cost, totals.energy_kg = makespan_s, cost, energy_kg
    totals.score = (
        site.makespan_weight * makespan_s + site.cost_weight * cost + site.energy_weight * energy_kg
    )
    totals.rank = totals.score + site.shortfall_price * totals.shortfall_m
    totals.train_done_s, totals.early_s = train_done_s, makespan_s - finishes_s / len(work.cranes)
    totals.late_s = np.ceil(1000 * max(0.0, train_done_s - site.departure_s - ON_TIME_S)) / 1000


@inlined
def shortfall_m(site: Record, least_m: float, most_m: float) -> float:
    lacking_m = (site.balance_target - 1e-10) * most_m - least_m
    return lacking_m if lacking_m > 0 and most_m > 1e-6 else 0.0
