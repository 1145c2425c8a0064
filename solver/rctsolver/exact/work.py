"""A problem as the bounds and the exact model see it. Cranes count from 0."""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from graphlib import TopologicalSorter
from itertools import pairwise
from typing import NamedTuple

from rctsolver.model import Areas, Problem, Spot, Terminal
from rctsolver.model.modes import allowed_modes
from rctsolver.motion.cranes import home_spot, spacing_slots, travel_s
from rctsolver.motion.trucks import drive_m, drive_s
from rctsolver.timing.instance import order_events
from rctsolver.timing.records import FIRST_PICK, LAST_DROP, STEPS, TRUCK_DROP, TRUCK_PICK


class Stop(NamedTuple):
    """A lift that a plan may hold. `event` numbers it as the kernel does."""

    event: int
    spot: Spot
    duration_s: float


class PossibleTask(NamedTuple):
    """A pick and its drop, and the cranes that may do them."""

    move: int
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


class MoveTasks(NamedTuple):
    """A move: either `direct` is done, or both the others."""

    direct: PossibleTask
    to_truck: PossibleTask
    from_truck: PossibleTask
    haul_m: float

    @property
    def tasks(self) -> tuple[PossibleTask, PossibleTask, PossibleTask]:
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


@dataclass(frozen=True)
class PossibleWork:
    """`areas` must leave some way to make each move."""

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
        return [home_spot(self.terminal, g + 1) for g in range(self.terminal.cranes.count)]

    @cached_property
    def moves(self) -> list[MoveTasks]:
        return [self._move(index) for index in range(len(self.problem.moves))]

    @cached_property
    def tasks(self) -> list[PossibleTask]:
        """Those that some crane may do."""
        return [task for move in self.moves for task in move.tasks if task.cranes]

    @cached_property
    def stops(self) -> dict[int, Stop]:
        return {stop.event: stop for task in self.tasks for stop in (task.pick, task.drop)}

    @cached_property
    def order(self) -> list[tuple[int, int]]:
        """(earlier, later) events."""
        return order_events(self.problem)

    @cached_property
    def at_train(self) -> list[Stop]:
        """The lifts at the train."""
        stops = []
        for own, move in zip(self.moves, self.problem.moves, strict=True):
            ends = (own.direct.pick, move.origin), (own.direct.drop, move.destination)
            stops += [stop for stop, place in ends if place.kind == "rail"]
        return stops

    @cached_property
    def marks_per_slot(self) -> int:
        """CP-SAT counts in whole numbers, so the rail gets marks fine enough for every lift."""
        slots = {stop.spot.slot for stop in self.stops.values()}
        for marks in 1, 4, 1000:
            if all(abs(slot * marks - round(slot * marks)) < 1e-6 for slot in slots):
                return marks
        return 100_000

    def mark(self, slot: float) -> int:
        return round(slot * self.marks_per_slot)

    def haul_s(self, move: MoveTasks) -> float:
        return drive_s(self.terminal, move.haul_m, loaded=True)

    def loop_needs(self) -> Iterator[dict[int, int]]:
        """Ways to count the trucks' loops from below: so many for each move that is split."""
        terminal, home = self.terminal, self.terminal.trucks.home
        hauls = {
            index: (move.direct.pick.spot.slot, move.direct.drop.spot.slot)
            for index, move in enumerate(self.moves)
            if move.may_split
        }
        for index, haul in hauls.items():
            round_m = sum(drive_m(terminal, a, b) for a, b in pairwise([home, *haul, home]))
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
        ends = [stop for move in self.moves for stop in (move.direct.pick, move.direct.drop)]
        ends.sort(key=lambda stop: stop.spot.slot)
        slots, gap = [stop.spot.slot for stop in ends], spacing_slots(self.terminal, 1, 2)
        reached = 0
        for first, slot in enumerate(slots):
            end = bisect_left(slots, slot + gap - 1e-9)
            if end > reached:
                yield ends[first:end]
            reached = end

    @cached_property
    def earliest_s(self) -> dict[int, float]:
        """No plan starts an event sooner, given ready times, order rules and the way from home."""
        waits: dict[int, list[tuple[int, float]]] = defaultdict(list)
        for earlier, later in self.order:
            waits[later].append((earlier, self.stops[earlier].duration_s))
        earliest: dict[int, float] = {}
        for move, listed in zip(self.moves, self.problem.moves, strict=True):
            pick, drop = move.direct.pick, move.direct.drop
            cranes = {*move.direct.cranes, *move.to_truck.cranes}
            there_s = min(travel_s(self.terminal, self.homes[g], pick.spot) for g in cranes)
            earliest[pick.event], earliest[drop.event] = max(listed.ready_s, there_s), 0.0
            waits[drop.event].append((pick.event, self._quickest_s(move) - drop.duration_s))
        graph = {event: [earlier for earlier, _ in before] for event, before in waits.items()}
        for event in TopologicalSorter(graph).static_order():
            for earlier, lag_s in waits.get(event, ()):
                earliest[event] = max(earliest[event], earliest[earlier] + lag_s)
        for move in self.moves:
            if move.may_split:
                first, loaded = move.to_truck, move.to_truck.drop
                end_s = earliest[first.pick.event] + first.work_s
                earliest[loaded.event] = end_s - loaded.duration_s
                earliest[move.from_truck.pick.event] = end_s + self.haul_s(move)
        return earliest

    def _quickest_s(self, move: MoveTasks) -> float:
        options = [move.direct.work_s] if move.direct.cranes else []
        if move.may_split:
            options.append(move.to_truck.work_s + self.haul_s(move) + move.from_truck.work_s)
        return min(options)

    def _move(self, index: int) -> MoveTasks:
        problem, terminal, site = self.problem, self.terminal, self.problem.site
        move = problem.moves[index]
        container = problem.container(move.container)
        pick_s, drop_s = problem.lift_s(container, "pick"), problem.lift_s(container, "drop")
        first = Stop(STEPS * index + FIRST_PICK, site.spot(move.origin), pick_s)
        loaded = Stop(STEPS * index + TRUCK_DROP, site.lane_spot(move.origin), drop_s)
        unloaded = Stop(STEPS * index + TRUCK_PICK, site.lane_spot(move.destination), pick_s)
        last = Stop(STEPS * index + LAST_DROP, site.spot(move.destination), drop_s)
        modes = allowed_modes(problem, move, self.areas)

        def task(pick: Stop, drop: Stop, cranes: set[int]) -> PossibleTask:
            work_s = pick_s + travel_s(terminal, pick.spot, drop.spot) + drop_s
            return PossibleTask(index, pick, drop, tuple(sorted(cranes)), work_s)

        return MoveTasks(
            direct=task(first, last, {g for g, h in modes if g == h}),
            to_truck=task(first, loaded, {g for g, h in modes if g != h}),
            from_truck=task(unloaded, last, {h for g, h in modes if g != h}),
            haul_m=drive_m(terminal, first.spot.slot, last.spot.slot),
        )
