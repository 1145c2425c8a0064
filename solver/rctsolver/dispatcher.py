"""What a dispatcher with common sense would do: the yardstick, and the search's first plan.

Each crane gets a zone with an equal share of the lifts, and takes the nearest move that is ready.
A long move between zones goes by truck, and trucks are emptied first. A yardstick should try to
win, so each of these habits is varied once, and a change is kept if it gives a better plan.
"""

import math
from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterator
from itertools import pairwise, product
from typing import Any, NamedTuple

import numpy as np

from rctsolver.front_to_rear import front_to_rear_schedule
from rctsolver.model import Areas, LiftKey, Problem, Rank, Schedule, Spot, Task, Terminal
from rctsolver.model.modes import allowed_modes
from rctsolver.motion.cranes import gantry_s, home_spot, travel_s, travel_times_s
from rctsolver.motion.trucks import drive_m, drive_s
from rctsolver.timing import records as r
from rctsolver.timing.full_trucks import with_trucks_emptied
from rctsolver.timing.instance import build_instance, order_events
from rctsolver.timing.kernel import time_genome
from rctsolver.timing.plans import timed_rank
from rctsolver.timing.schedules import genome_of

_USUAL_CARRY_SLOTS = 12
_MOST_MOVES_TRIED = 2000
"""Over all habits together, so that a very long train does not wait for its first plan."""


class Habit(NamedTuple):
    longest_carry_slots: float
    """A move between zones goes by truck if it is longer."""
    owner_at: float
    """A direct move is for the crane in whose zone it is this far along: 0 its start, 1 its end."""
    borders: tuple[float, ...]
    """The slots at which one crane's zone ends and the next begins."""


def dispatcher_schedule(problem: Problem, areas: Areas | None = None) -> Schedule:
    """Raises `InputError` if `areas` leave a container no way to move."""
    fallback = front_to_rear_schedule(problem, areas)
    instance, yard = build_instance(problem), _Yard(problem, areas)
    work = r.new_workspace(instance)

    def rank(schedule: Schedule) -> Rank:
        timed = time_genome(instance, work, genome_of(problem, instance, schedule.cranes))
        return timed_rank(work.totals) if timed else Rank(math.inf, math.inf)

    habit = Habit(_USUAL_CARRY_SLOTS, 0.5, yard.even_borders())
    best_rank, best = rank(fallback), fallback
    habit_rank = Rank(math.inf, math.inf)
    changes = [{}, *_changes(problem.terminal, habit)]
    for change in changes[: max(1, _MOST_MOVES_TRIED // max(1, len(problem.moves)))]:
        tried = habit._replace(**change)
        schedule = with_trucks_emptied(problem, instance, work, yard.schedule(tried).cranes)
        if (tried_rank := rank(schedule)) < habit_rank:
            habit, habit_rank = tried, tried_rank
            if habit_rank < best_rank:
                best_rank, best = habit_rank, schedule
    # Fixed turns cannot get stuck, but they bind the search too, so they are the last resort.
    return best if best_rank.value < math.inf else yard.schedule(habit)


def _changes(terminal: Terminal, usual: Habit) -> Iterator[dict[str, Any]]:
    # Over this distance, carrying takes as long as the two extra lifts of a split move.
    even_slots = (terminal.cranes.pick_s + terminal.cranes.drop_s) / gantry_s(terminal, 1)
    for owner_at in 0.0, 1.0:
        yield {"owner_at": owner_at}
    for slots in 1.5 * even_slots, 0.6 * even_slots, math.inf:
        yield {"longest_carry_slots": slots}
    for moved, step in product(range(len(usual.borders)), (-1, 1)):
        borders = (slot + step * (index == moved) for index, slot in enumerate(usual.borders))
        yield {"borders": tuple(sorted(borders))}


class _Yard:
    """What all habits share. Cranes count from 0."""

    def __init__(self, problem: Problem, areas: Areas | None) -> None:
        self.problem = problem
        self.origins = [problem.site.spot(move.origin) for move in problem.moves]
        self.destinations = [problem.site.spot(move.destination) for move in problem.moves]
        self._modes = [allowed_modes(problem, move, areas) for move in problem.moves]

    def even_borders(self) -> tuple[float, ...]:
        slots = [spot.slot for spot in (*self.origins, *self.destinations)] or [0]
        cranes = self.problem.terminal.cranes.count
        return tuple(np.quantile(slots, np.arange(1, cranes) / cranes).tolist())

    def schedule(self, habit: Habit) -> Schedule:
        """Its right of way makes the cranes load trucks in turn."""
        modes = [self._mode(move, habit) for move in range(len(self.origins))]
        return _Shift(self, modes).run()

    def _mode(self, move: int, habit: Habit) -> tuple[int, int]:
        """The picking and the dropping crane: the allowed pair nearest to what the zones say."""
        start, end = self.origins[move].slot, self.destinations[move].slot
        first, last = bisect_left(habit.borders, start), bisect_left(habit.borders, end)
        if abs(start - end) <= habit.longest_carry_slots or first == last:
            first = last = bisect_left(habit.borders, start + habit.owner_at * (end - start))
        return min(
            self._modes[move],
            key=lambda mode: (
                (mode[0] == mode[1]) != (first == last),
                abs(mode[0] - first) + abs(mode[1] - last),
            ),
        )


class _Truck(NamedTuple):
    slot: float
    free_s: float
    move: int | None = None


class _Shift:
    """The dispatcher gives a crane its next task whenever it comes free.

    The times are estimates, which leave out cranes getting in each other's way.
    """

    def __init__(self, yard: _Yard, modes: list[tuple[int, int]]) -> None:
        self._yard = yard
        self._problem, self._terminal = yard.problem, yard.problem.terminal
        cranes = range(self._terminal.cranes.count)
        self._tasks: list[list[Task]] = [[] for _ in cranes]
        self._truck_drops: list[LiftKey] = []
        self._free_s = [0.0 for _ in cranes]
        self._spots = [home_spot(self._terminal, g + 1) for g in cranes]
        self._trucks = [_Truck(self._terminal.trucks.home, 0.0)] * self._terminal.trucks.count
        self._slots, self._across_m = np.array(yard.origins, float).reshape(-1, 2).T
        self._pickers, self._droppers = np.array(modes, int).reshape(-1, 2).T
        self._ready_s = np.array([move.ready_s for move in self._problem.moves], float)
        self._to_pick = np.ones(len(modes), bool)
        self._unmet_rules = np.zeros(len(modes), int)
        self._waiting_for: dict[int, list[int]] = defaultdict(list)
        for earlier, later in order_events(self._problem):
            self._waiting_for[earlier].append(later // r.STEPS)
            self._unmet_rules[later // r.STEPS] += 1

    def run(self) -> Schedule:
        cranes = range(len(self._tasks))
        while any(map(self._give_task, sorted(cranes, key=self._free_s.__getitem__))):
            pass
        return Schedule(tuple(map(tuple, self._tasks)), tuple(pairwise(self._truck_drops)))

    def _give_task(self, crane: int) -> bool:
        move, pick_s = self._nearest_move(crane)
        truck, unload_s = min(
            self._loaded_trucks(crane), key=lambda pair: pair[1], default=(None, 0)
        )
        # A crane works on until a loaded truck is about due.
        if truck is not None and (
            move is None or self._trucks[truck].free_s <= pick_s + self._terminal.cranes.pick_s
        ):
            self._unload(crane, truck, unload_s)
        elif move is not None:
            self._pick(crane, move, pick_s)
        return truck is not None or move is not None

    def _nearest_move(self, crane: int) -> tuple[int | None, float]:
        """The one that the crane can start soonest, and when."""
        is_open = self._to_pick & (self._pickers == crane) & (self._unmet_rules == 0)
        if all(truck.move is not None for truck in self._trucks):
            is_open &= self._droppers == crane
        moves, here = np.flatnonzero(is_open), self._spots[crane]
        if not len(moves):
            return None, math.inf
        way_s = travel_times_s(
            self._terminal, self._slots[moves] - here.slot, self._across_m[moves] - here.y_m
        )
        starts_s = np.maximum(self._free_s[crane] + way_s, self._ready_s[moves])
        return int(moves[starts_s.argmin()]), float(starts_s.min())

    def _loaded_trucks(self, crane: int) -> Iterator[tuple[int, float]]:
        """Those bound for this crane, each with when it could be unloaded."""
        for k, truck in enumerate(self._trucks):
            if truck.move is not None and self._droppers[truck.move] == crane:
                yield k, max(truck.free_s, self._arrival_s(crane, self._lane(truck.slot)))

    def _pick(self, crane: int, move: int, start_s: float) -> None:
        origin = self._yard.origins[move]
        self._to_pick[move] = False
        self._lift(crane, move, r.FIRST_PICK, origin, start_s)
        if self._droppers[move] == crane:
            self._tasks[crane].append(Task.of(self._problem.moves[move]))
            self._lift(crane, move, r.LAST_DROP, self._yard.destinations[move])
            return
        there_s, k = min(
            (self._drive_end_s(truck, origin.slot), k)
            for k, truck in enumerate(self._trucks)
            if truck.move is None
        )
        task = Task.of(self._problem.moves[move], "to_truck")
        self._tasks[crane].append(task)
        self._truck_drops.append(LiftKey(task.container, "drop", "truck", task.move_number))
        self._lift(crane, move, r.TRUCK_DROP, self._lane(origin.slot), there_s)
        loaded, to_slot = (
            _Truck(origin.slot, self._free_s[crane], move),
            self._yard.destinations[move].slot,
        )
        self._trucks[k] = _Truck(to_slot, self._drive_end_s(loaded, to_slot), move)

    def _unload(self, crane: int, k: int, start_s: float) -> None:
        slot, _, move = self._trucks[k]
        assert move is not None
        self._tasks[crane].append(Task.of(self._problem.moves[move], "from_truck"))
        self._lift(crane, move, r.TRUCK_PICK, self._lane(slot), start_s)
        self._trucks[k] = _Truck(slot, self._free_s[crane])
        self._lift(crane, move, r.LAST_DROP, self._yard.destinations[move])

    def _lift(self, crane: int, move: int, step: int, spot: Spot, earliest_s: float = 0.0) -> None:
        is_pick = step in (r.FIRST_PICK, r.TRUCK_PICK)
        lift_s = self._problem.lift_s(
            self._problem.container(self._problem.moves[move].container),
            "pick" if is_pick else "drop",
        )
        end_s = max(earliest_s, self._arrival_s(crane, spot)) + lift_s
        self._free_s[crane], self._spots[crane] = end_s, spot
        for later in self._waiting_for[r.STEPS * move + step]:
            self._unmet_rules[later] -= 1
            self._ready_s[later] = max(self._ready_s[later], end_s)

    def _arrival_s(self, crane: int, spot: Spot) -> float:
        return self._free_s[crane] + travel_s(self._terminal, self._spots[crane], spot)

    def _drive_end_s(self, truck: _Truck, slot: float) -> float:
        metres = drive_m(self._terminal, truck.slot, slot)
        return truck.free_s + drive_s(self._terminal, metres, loaded=truck.move is not None)

    def _lane(self, slot: float) -> Spot:
        return Spot(slot, self._terminal.layout.lane_y_m)
