"""A problem as the bounds and the exact model see it. Cranes count from 0."""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from graphlib import TopologicalSorter
from itertools import pairwise
from typing import NamedTuple

from rctsolver.front_to_rear import allowed_modes
from rctsolver.model import Areas, Problem, Spot, Terminal
from rctsolver.timing.instance import order_events
from rctsolver.timing.records import FIRST_PICK, LAST_DROP, STEPS, TRUCK_DROP, TRUCK_PICK


class Stop(NamedTuple):
    """A lift that a plan may hold. `event` numbers it as the kernel does."""

    event: int
    spot: Spot
    duration_s: float


class Move(NamedTuple):
    """A pick and its drop, and the cranes that may do them."""

    job: int
    pick: Stop
    drop: Stop
    cranes: tuple[int, ...]
    work_s: float

    @property
    def slots(self) -> float:
        return abs(self.pick.spot.slot - self.drop.spot.slot)

    def goes_as_far(self, home: float, slot: float) -> bool:
        """Whether one of its lifts is at `slot` or beyond, seen from `home`."""
        return any((stop.spot.slot - slot) * (slot - home) >= 0 for stop in (self.pick, self.drop))


class Job(NamedTuple):
    """A container: either `direct` is done, or both the others."""

    direct: Move
    to_truck: Move
    from_truck: Move
    haul_m: float

    @property
    def moves(self) -> tuple[Move, Move, Move]:
        return self.direct, self.to_truck, self.from_truck

    @property
    def may_split(self) -> bool:
        return bool(self.to_truck.cranes)

    @property
    def truck_lifts_s(self) -> float:
        return self.to_truck.drop.duration_s + self.from_truck.pick.duration_s


class Rates(NamedTuple):
    """What one unit of each thing adds to the rank."""

    makespan_s: float
    loaded_slot: float
    empty_slot: float
    crane_waiting_s: float
    truck_loaded_m: float
    truck_empty_m: float
    truck_waiting_s: float
    shortfall_slot: float


def rates_of(terminal: Terminal) -> Rates:
    cranes, trucks, score = terminal.cranes, terminal.trucks, terminal.objective.score
    slot_m = terminal.layout.slot_m
    return Rates(
        makespan_s=score(1, 0, 0),
        loaded_slot=slot_m * score(0, cranes.loaded_cost_per_m, cranes.loaded_kg_per_m),
        empty_slot=slot_m * score(0, cranes.empty_cost_per_m, cranes.empty_kg_per_m),
        crane_waiting_s=score(0, 0, cranes.waiting_kg_per_s),
        truck_loaded_m=score(0, trucks.cost_per_m, trucks.loaded_kg_per_m),
        truck_empty_m=score(0, trucks.cost_per_m, trucks.empty_kg_per_m),
        truck_waiting_s=score(0, 0, trucks.waiting_kg_per_s),
        shortfall_slot=slot_m * terminal.shortfall_price,
    )


def travel_s(terminal: Terminal, here: Spot, there: Spot) -> float:
    return max(
        abs(here.slot - there.slot) * terminal.seconds_per_slot,
        abs(here.y_m - there.y_m) / terminal.cranes.trolley_m_per_s,
    )


@dataclass(frozen=True)
class Work:
    """`areas` must leave each container some way to move."""

    problem: Problem
    areas: Areas | None = None

    @property
    def terminal(self) -> Terminal:
        return self.problem.terminal

    @cached_property
    def rates(self) -> Rates:
        return rates_of(self.terminal)

    @cached_property
    def homes(self) -> list[Spot]:
        return [Spot(home, 0.0) for home in self.terminal.cranes.homes]

    @cached_property
    def jobs(self) -> list[Job]:
        return [self._job(index) for index in range(len(self.problem.containers))]

    @cached_property
    def moves(self) -> list[Move]:
        """Those that some crane may do."""
        return [move for job in self.jobs for move in job.moves if move.cranes]

    @cached_property
    def stops(self) -> dict[int, Stop]:
        return {stop.event: stop for move in self.moves for stop in (move.pick, move.drop)}

    @cached_property
    def order(self) -> list[tuple[int, int]]:
        """(earlier, later) events."""
        return order_events(self.problem)

    @cached_property
    def at_train(self) -> list[Stop]:
        """Each container's lift at the train."""
        boxes = zip(self.jobs, self.problem.containers, strict=True)
        return [job.direct.drop if box.is_load else job.direct.pick for job, box in boxes]

    def haul_s(self, job: Job) -> float:
        return job.haul_m / self.terminal.trucks.loaded_m_per_s

    def loop_needs(self) -> Iterator[dict[int, int]]:
        """Ways to count the trucks' loops from below: so many for each job that is split."""
        terminal, home = self.terminal, self.terminal.trucks.home
        hauls = {
            index: (job.direct.pick.spot.slot, job.direct.drop.spot.slot)
            for index, job in enumerate(self.jobs)
            if job.may_split
        }
        for index, haul in hauls.items():
            round_m = sum(terminal.truck_distance_m(a, b) for a, b in pairwise([home, *haul, home]))
            yield {index: round(round_m / terminal.loop_m)}
        # A loop carries only one container past any point, such as just beyond an origin.
        for slot in sorted({origin for origin, _ in hauls.values()}):
            yield {
                index: 1
                for index, (origin, destination) in hauls.items()
                if (origin < destination) + (slot <= origin) - (slot <= destination)
            }

    def crowds(self) -> Iterator[list[Stop]]:
        """Lifts that every plan has, so close together that no two can be made at once."""
        ends = [stop for job in self.jobs for stop in (job.direct.pick, job.direct.drop)]
        ends.sort(key=lambda stop: stop.spot.slot)
        slots, gap = [stop.spot.slot for stop in ends], self.terminal.cranes.safety_gap_slots
        reached = 0
        for first, slot in enumerate(slots):
            end = bisect_left(slots, slot + gap - 1e-9)
            if end > reached:
                yield ends[first:end]
            reached = end

    def clearance_s(self, left: int, slot: float, right: int, other_slot: float) -> float:
        """The pair rule: if above 0, the time that must pass between the two cranes' lifts."""
        over = slot - other_slot + (right - left) * self.terminal.cranes.safety_gap_slots
        return over * self.terminal.seconds_per_slot if over > 1e-9 else 0.0

    @cached_property
    def earliest_s(self) -> dict[int, float]:
        """No plan starts an event sooner, given ready times, order rules and the way from home."""
        waits: dict[int, list[tuple[int, float]]] = defaultdict(list)
        for earlier, later in self.order:
            waits[later].append((earlier, self.stops[earlier].duration_s))
        earliest: dict[int, float] = {}
        for job, container in zip(self.jobs, self.problem.containers, strict=True):
            pick, drop = job.direct.pick, job.direct.drop
            cranes = {*job.direct.cranes, *job.to_truck.cranes}
            there_s = min(travel_s(self.terminal, self.homes[g], pick.spot) for g in cranes)
            earliest[pick.event], earliest[drop.event] = max(container.ready_s, there_s), 0.0
            waits[drop.event].append((pick.event, self._quickest_s(job) - drop.duration_s))
        graph = {event: [earlier for earlier, _ in before] for event, before in waits.items()}
        for event in TopologicalSorter(graph).static_order():
            for earlier, lag_s in waits.get(event, ()):
                earliest[event] = max(earliest[event], earliest[earlier] + lag_s)
        for job in self.jobs:
            if job.may_split:
                first, loaded = job.to_truck, job.to_truck.drop
                end_s = earliest[first.pick.event] + first.work_s
                earliest[loaded.event] = end_s - loaded.duration_s
                earliest[job.from_truck.pick.event] = end_s + self.haul_s(job)
        return earliest

    def _quickest_s(self, job: Job) -> float:
        options = [job.direct.work_s] if job.direct.cranes else []
        if job.may_split:
            options.append(job.to_truck.work_s + self.haul_s(job) + job.from_truck.work_s)
        return min(options)

    def _job(self, index: int) -> Job:
        problem, terminal, layout = self.problem, self.terminal, self.terminal.layout
        container = problem.containers[index]
        origin, destination = container.origin(layout), container.destination(layout)
        pick_s, drop_s = problem.lift_s(container, "pick"), problem.lift_s(container, "drop")
        first = Stop(STEPS * index + FIRST_PICK, origin, pick_s)
        loaded = Stop(STEPS * index + TRUCK_DROP, Spot(origin.slot, layout.lane_y_m), drop_s)
        unloaded = Stop(STEPS * index + TRUCK_PICK, Spot(destination.slot, layout.lane_y_m), pick_s)
        last = Stop(STEPS * index + LAST_DROP, destination, drop_s)
        modes = allowed_modes(problem, index, self.areas)

        def move(pick: Stop, drop: Stop, cranes: set[int]) -> Move:
            work_s = pick_s + travel_s(terminal, pick.spot, drop.spot) + drop_s
            return Move(index, pick, drop, tuple(sorted(cranes)), work_s)

        return Job(
            direct=move(first, last, {g for g, h in modes if g == h}),
            to_truck=move(first, loaded, {g for g, h in modes if g != h}),
            from_truck=move(unloaded, last, {h for g, h in modes if g != h}),
            haul_m=terminal.truck_distance_m(origin.slot, destination.slot),
        )
