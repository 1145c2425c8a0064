"""How far each machine travels in a plan and how long it waits, and the objectives that follow."""

from dataclasses import dataclass

from rctsolver.model import Cranes, Objectives, Plan, Trucks
from rctsolver.motion.cranes import crane_approaches
from rctsolver.motion.paths import slots_travelled, stretch
from rctsolver.motion.trucks import Drive, truck_drives


@dataclass(frozen=True)
class Usage:
    """One machine's travel, and its waiting as the energy objective counts it."""

    loaded_m: float
    empty_m: float
    waiting_s: float

    def energy_kg(self, rates: Cranes | Trucks) -> float:
        travel_kg = self.loaded_m * rates.loaded_kg_per_m + self.empty_m * rates.empty_kg_per_m
        return travel_kg + self.waiting_s * rates.waiting_kg_per_s


def crane_usage(plan: Plan) -> list[Usage]:
    drives = [drive for own in _all_drives(plan) for drive in own]
    truck_there_s = {drive.lift: drive.arrival_s for drive in drives}
    usage = []
    for crane, (loaded_m, empty_m) in enumerate(_crane_metres(plan), 1):
        waits_s = (
            truck_there_s[approach.lift] - approach.earliest_s
            for approach in crane_approaches(plan, crane)
            if approach.lift.truck
        )
        usage.append(Usage(loaded_m, empty_m, sum(wait_s for wait_s in waits_s if wait_s > 0)))
    return usage


def truck_usage(plan: Plan) -> list[Usage]:
    usage = []
    for drives in _all_drives(plan):
        working = list(drives)
        while working and working[-1].lift is None:
            working.pop()
        # Until its last lift ends, it waits from each arrival to the start of the next drive.
        stops_s = (
            after.start_s - drive.arrival_s
            for drive, after in zip(working, drives[1:], strict=False)
        )
        usage.append(
            Usage(
                loaded_m=sum(drive.metres for drive in drives if drive.container is not None),
                empty_m=sum(drive.metres for drive in drives if drive.container is None),
                waiting_s=sum(stops_s),
            )
        )
    return usage


def workloads_m(plan: Plan) -> list[float]:
    """Per crane, its travel, in which a loaded metre counts for more than an empty one."""
    factor = plan.problem.terminal.objective.loaded_distance_factor
    return [factor * loaded_m + empty_m for loaded_m, empty_m in _crane_metres(plan)]


def objectives_of(plan: Plan) -> Objectives:
    """From its lifts and paths, whatever it states."""
    terminal, cranes, trucks = plan.problem.terminal, crane_usage(plan), truck_usage(plan)
    cost = terminal.cranes.loaded_cost_per_m * sum(crane.loaded_m for crane in cranes)
    cost += terminal.cranes.empty_cost_per_m * sum(crane.empty_m for crane in cranes)
    cost += terminal.trucks.cost_per_m * sum(truck.loaded_m + truck.empty_m for truck in trucks)
    energy_kg = sum(crane.energy_kg(terminal.cranes) for crane in cranes)
    energy_kg += sum(truck.energy_kg(terminal.trucks) for truck in trucks)
    workloads = workloads_m(plan)
    makespan_s = max((plan.end_s(lift) for lift in plan.lifts), default=0.0)
    return Objectives(
        balance=min(workloads) / max(workloads) if max(workloads) > 1e-6 else 1.0,
        makespan_s=makespan_s,
        cost=cost,
        energy_kg=energy_kg,
        score=terminal.objective.score(makespan_s, cost, energy_kg),
    )


def _all_drives(plan: Plan) -> list[list[Drive]]:
    return [truck_drives(plan, k + 1) for k in range(plan.problem.terminal.trucks.count)]


def _crane_metres(plan: Plan) -> list[tuple[float, float]]:
    """Per crane, loaded and empty."""
    slot_m, metres = plan.problem.terminal.layout.slot_m, []
    for crane, path in enumerate(plan.crane_paths, 1):
        lifts = plan.crane_lifts(crane)
        carries = zip(lifts[::2], lifts[1::2], strict=False)
        loaded = sum(slots_travelled(stretch(path, a.start_s, b.start_s)) for a, b in carries)
        metres.append((loaded * slot_m, max(0.0, slots_travelled(path) - loaded) * slot_m))
    return metres
