"""The objectives, recomputed from a plan's lifts and paths."""

from dataclasses import dataclass

from rctsolver.checker.gantry import slots_travelled, stretch
from rctsolver.checker.geometry import (
    lift_end_s,
)
from rctsolver.checker.journeys import crane_trips, truck_trips
from rctsolver.model import Lift, Objectives, Plan


@dataclass(frozen=True)
class MachineTotals:
    """One machine's travel, and its waiting as the energy objective counts it."""

    loaded_m: float
    empty_m: float
    waiting_s: float


@dataclass(frozen=True)
class Measurement:
    cranes: tuple[MachineTotals, ...]
    trucks: tuple[MachineTotals, ...]
    objectives: Objectives


def measure(plan: Plan) -> Measurement:
    terminal = plan.problem.terminal
    crane_rates, truck_rates, goal = terminal.cranes, terminal.trucks, terminal.objective
    arrivals: dict[Lift, float] = {}
    trucks = tuple(_truck_usage(plan, k, arrivals) for k in range(1, truck_rates.count + 1))
    cranes = tuple(_crane_usage(plan, g, arrivals) for g in range(1, crane_rates.count + 1))

    workloads = [goal.loaded_distance_factor * crane.loaded_m + crane.empty_m for crane in cranes]
    balance = min(workloads) / max(workloads) if max(workloads) > 1e-6 else 1.0
    makespan_s = max((lift_end_s(plan, lift) for lift in plan.lifts), default=0.0)
    cost = sum(
        crane.loaded_m * crane_rates.loaded_cost_per_m
        + crane.empty_m * crane_rates.empty_cost_per_m
        for crane in cranes
    ) + sum((truck.loaded_m + truck.empty_m) * truck_rates.cost_per_m for truck in trucks)
    energy_kg = sum(
        machine.loaded_m * rates.loaded_kg_per_m
        + machine.empty_m * rates.empty_kg_per_m
        + machine.waiting_s * rates.waiting_kg_per_s
        for machines, rates in ((cranes, crane_rates), (trucks, truck_rates))
        for machine in machines
    )
    score = goal.makespan_weight * makespan_s
    score += 2 * goal.cost_weight * cost + 15 * goal.energy_weight * energy_kg
    return Measurement(cranes, trucks, Objectives(balance, makespan_s, cost, energy_kg, score))


def _truck_usage(plan: Plan, truck: int, arrivals: dict[Lift, float]) -> MachineTotals:
    loaded_m = empty_m = driving_s = waiting_s = 0.0
    for trip in truck_trips(plan, truck):
        if trip.container is None:
            empty_m += trip.metres
        else:
            loaded_m += trip.metres
        driving_s += trip.arrival_s - trip.start_s
        if trip.lift:
            arrivals[trip.lift] = trip.arrival_s
            waiting_s = lift_end_s(plan, trip.lift) - driving_s
    return MachineTotals(loaded_m, empty_m, waiting_s)


def _crane_usage(plan: Plan, crane: int, arrivals: dict[Lift, float]) -> MachineTotals:
    path = plan.crane_paths[crane - 1]
    loaded = waiting_s = 0.0
    for trip in crane_trips(plan, crane):
        lift = trip.lift
        if lift.action == "drop":
            loaded += slots_travelled(stretch(path, trip.free_s, lift.start_s))
        if lift in arrivals:
            waiting_s += max(0.0, arrivals[lift] - trip.earliest_s)
    slot_m = plan.problem.terminal.layout.slot_m
    return MachineTotals(
        loaded * slot_m, max(0.0, slots_travelled(path) - loaded) * slot_m, waiting_s
    )
