"""The true state of every machine at one moment of a plan, and plans that go on from it."""

import copy
import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from rctsolver.i18n import tr
from rctsolver.model import (
    Diversion,
    InputError,
    Lift,
    LiftKey,
    Outage,
    Path,
    Plan,
    Problem,
    Schedule,
    Spot,
)
from rctsolver.motion.cranes import gantry_s, trolley_m_in, trolley_s
from rctsolver.motion.path_building import Hold, crane_paths
from rctsolver.motion.paths import slot_at, slots_travelled, stretch
from rctsolver.motion.trucks import truck_drives
from rctsolver.motion.usage import crane_usage, objectives_of
from rctsolver.replanning.disruptions import (
    ContainerAdded,
    CraneStopped,
    Disruption,
    TruckOut,
    disrupted_problem,
)
from rctsolver.replanning.edits import moved_elsewhere
from rctsolver.replanning.remainder import Remainder
from rctsolver.timing import records as r
from rctsolver.timing.instance import (
    Order,
    build_instance,
    order_events,
    place_markers,
    within_areas,
)
from rctsolver.timing.plans import event_of, hold_of, lift_key
from rctsolver.timing.records import Instance, Record
from rctsolver.timing.schedules import task_number


class Moment:
    def __init__(
        self,
        old: Plan,
        at_s: float,
        disruptions: Sequence[Disruption],
        edited: Problem | None = None,
    ) -> None:
        """`edited` replaces the old plan's problem; see `require_same_past`."""
        self.old, self.at_s = old, at_s
        self.begun = [lift for lift in old.lifts if lift.start_s < at_s]
        picked = {lift.container for lift in self.begun}
        self.problem = disrupted_problem(edited or old.problem, disruptions, at_s, picked)
        self.added = {d.container.id for d in disruptions if isinstance(d, ContainerAdded)}
        self.added |= moved_elsewhere(old.problem, self.problem)
        self.areas = old.areas if old.areas_fixed else None
        self.remainder = Remainder(self.problem, self.begun)
        self._refuse_rules_against_the_past()
        self._outages = list(old.outages)
        for disruption in disruptions:
            if isinstance(disruption, CraneStopped):
                start_s = self._free_s(disruption.crane)
                end_s = start_s + disruption.seconds
                self._outages.append(
                    Outage(machine="crane", number=disruption.crane, start_s=start_s, end_s=end_s)
                )
            elif isinstance(disruption, TruckOut):
                back_s = None if disruption.seconds is None else at_s + disruption.seconds
                self._outages.append(
                    Outage(machine="truck", number=disruption.truck, start_s=at_s, end_s=back_s)
                )

    @property
    def trucks_left(self) -> list[int]:
        trucks = range(1, self.problem.terminal.trucks.count + 1)
        return [truck for truck in trucks if self._back_s("truck", truck) < math.inf]

    def for_problem(self, problem: Problem) -> "Moment":
        """The same moment and containers, in a terminal that may have more trucks."""
        moment = copy.copy(self)
        moment.problem = problem
        return moment

    def _refuse_rules_against_the_past(self) -> None:
        for earlier, later in order_events(self.problem):
            if later in self.remainder.done and earlier not in self.remainder.done:
                text = tr("{earlier} would have to be moved before {later}, but it is too late")
                names = (lift_key(self.problem, event).container for event in (earlier, later))
                raise InputError(text.format(earlier=next(names), later=next(names)))

    def _back_s(self, machine: str, number: int) -> float:
        own = [o for o in self._outages if (o.machine, o.number) == (machine, number)]
        return max([0.0, *(math.inf if o.end_s is None else o.end_s for o in own)])

    def _own_lifts(self, crane: int) -> list[Lift]:
        return [lift for lift in self.begun if lift.crane == crane]

    def _free_s(self, crane: int) -> float:
        ends_s = map(self.old.end_s, self._own_lifts(crane)[-1:])
        return max([self.at_s, self._back_s("crane", crane), *ends_s])

    def _slot(self, crane: int) -> float:
        slot = slot_at(self.old.crane_paths[crane - 1], self.at_s)
        # Rounding in a saved plan must not turn "just clear" into "just in the way".
        error_s = abs(slot - round(slot, 2)) * gantry_s(self.problem.terminal, 1)
        return round(slot, 2) if error_s < 0.001 else slot

    def _trolley_m(self, crane: int) -> float:
        """It sets off for the next lift as soon as the last one ends, unless the crane is out."""
        old, done = self.old, self._own_lifts(crane)
        here = old.spot(done[-1]) if done else Spot(0, 0.0)
        since_s = old.end_s(done[-1]) if done else 0.0
        moving_s = self.at_s - since_s
        for outage in old.outages:
            if (outage.machine, outage.number) == ("crane", crane):
                moving_s -= max(
                    0.0, min(self.at_s, outage.end_s or math.inf) - max(since_s, outage.start_s)
                )
        upcoming = old.crane_lifts(crane)[len(done) :]
        reach_m = trolley_m_in(self.problem.terminal, max(0.0, moving_s))
        goal_m = old.spot(upcoming[0]).y_m if upcoming else here.y_m
        return min(max(goal_m, here.y_m - reach_m), here.y_m + reach_m)

    def instance(self, schedule: Schedule, order: Order) -> Instance:
        """The kernel's view of what is left. `schedule` begins with the tasks under way."""
        problem, done = self.problem, self.remainder.done
        open_order = [pair for pair in order if done.isdisjoint(pair)]
        instance = within_areas(build_instance(problem, open_order), problem, self.areas)
        ends_s = {event_of(problem, LiftKey.of(lift)): self.old.end_s(lift) for lift in self.begun}
        ready_s = np.zeros(r.STEPS * len(instance.moves))
        for earlier, later in order:
            ready_s[later] = max(ready_s[later], ends_s.get(earlier, 0.0))
        lifts = instance.lifts
        lifts["ready_s"] = np.maximum(lifts["ready_s"], ready_s[lifts["event"]])
        instance.site["done_s"] = max(ends_s.values(), default=0.0)
        at_train = (self.old.end_s(lift) for lift in self.begun if lift.place == "rail")
        instance.site["train_done_s"] = max(at_train, default=0.0)
        so_far = replace(self.old, lifts=tuple(self.begun))
        instance.site["past_waiting_s"] = sum(crane.waiting_s for crane in crane_usage(so_far))
        if not self.trucks_left:
            instance.tasks["crane_mask"][instance.tasks["kind"] == r.TO_TRUCK] = 0

        givers = {move: lift.crane - 1 for move, lift in self.remainder.on_truck.items()}
        for g, crane in enumerate(instance.cranes):
            self._place_crane(crane, g + 1)
            if g in self.remainder.holding:
                task = instance.tasks[task_number(problem, schedule.cranes[g][0])]
                crane["holding"] = crane["locked"] = 1
                # The estimate should count only what is left of the task: the drop.
                task["pick_x_s"], task["pick_y_s"] = crane["x_s"], crane["y_s"]
                task["carry_s"] = task["work_s"] = abs(task["drop_x_s"] - crane["x_s"])
                task["after_train_s"] = r.NEVER if task["after_train_s"] else 0.0
                if task["kind"] == r.TO_TRUCK:
                    givers[int(task["move"])] = g
        for k, truck in enumerate(instance.trucks):
            self._place_truck(truck, k + 1)
        self.remainder.lock_moves(instance, givers)
        place_markers(instance)
        return instance

    def _place_crane(self, crane: Record, number: int) -> None:
        terminal, path = self.problem.terminal, self.old.crane_paths[number - 1]

        def travel_s(start_s: float, end_s: float) -> float:
            return gantry_s(terminal, slots_travelled(stretch(path, start_s, end_s)))

        lifts = self._own_lifts(number)
        crane["x_s"] = gantry_s(terminal, self._slot(number))
        crane["y_s"] = self._trolley_m(number) * trolley_s(terminal, 1)
        crane["free_s"] = self._free_s(number)
        if lifts:
            slot, across_m = self.old.spot(lifts[-1])
            crane["last_x_s"], crane["last_y_s"] = (
                gantry_s(terminal, slot),
                across_m * trolley_s(terminal, 1),
            )
            crane["last_end_s"] = self.old.end_s(lifts[-1])
        crane["travel_s"] = travel_s(0.0, self.at_s)
        crane["pick_travel_s"] = travel_s(0.0, lifts[-1].start_s) if lifts else 0.0
        carries = zip(lifts[::2], lifts[1::2], strict=False)
        crane["loaded_s"] = sum(travel_s(pick.start_s, drop.start_s) for pick, drop in carries)

    def _place_truck(self, truck: Record, number: int) -> None:
        truck["back_s"] = min(r.NEVER, self._back_s("truck", number))
        truck["free_s"] = self.at_s
        for drive in truck_drives(self.old, number):
            loaded = drive.container is not None
            move = (
                self.problem.move_index.get(drive.lift.move_key, r.NONE) if drive.lift else r.NONE
            )
            aboard = loaded and move in self.remainder.on_truck
            if drive.start_s >= self.at_s and not aboard:
                break
            truck["loaded_m" if loaded else "empty_m"] += drive.metres
            truck["driving_s"] += drive.arrival_s - drive.start_s
            truck["lane_m"] = drive.to_slot * self.problem.terminal.layout.slot_m
            truck["free_s"] = max(self.at_s, drive.arrival_s)
            if drive.lift and drive.lift.start_s < self.at_s:
                truck["free_s"] = max(self.at_s, self.old.end_s(drive.lift))
                truck["waiting_s"] = self.old.end_s(drive.lift) - truck["driving_s"]
            elif aboard:
                truck["free_s"] = drive.arrival_s
                truck["move"], truck["loaded_by"] = move, self.remainder.on_truck[move].crane - 1
                break

    def plan_with(self, lifts: Sequence[Lift]) -> Plan:
        """One plan from time 0: the old one up to this moment, then `lifts`."""
        old, terminal = self.old, self.problem.terminal
        plan = Plan(
            problem=self.problem,
            lifts=(*self.begun, *lifts),
            crane_paths=(),
            objectives=old.objectives,
            replanned_at_s=tuple(sorted({*old.replanned_at_s, self.at_s})),
            outages=tuple(self._outages),
        )
        cranes = range(1, terminal.cranes.count + 1)
        holds = [[Hold(self.at_s, self._free_s(crane), self._slot(crane))] for crane in cranes]
        for lift in lifts:
            holds[lift.crane - 1].append(hold_of(plan, lift))
        paths: list[Path] = [
            (*(corner for corner in before if corner[0] < self.at_s), *after)
            for before, after in zip(old.crane_paths, crane_paths(terminal, holds), strict=True)
        ]
        plan = replace(plan, crane_paths=tuple(paths), diversions=self._diversions(plan, lifts))
        areas = self.areas or plan.working_areas()
        objectives = objectives_of(plan)
        return replace(plan, areas=areas, areas_fixed=old.areas_fixed, objectives=objectives)

    def _diversions(self, plan: Plan, lifts: Sequence[Lift]) -> tuple[Diversion, ...]:
        """Each empty truck that was bound for, or stood at, a stop which is no longer its next."""
        diversions, home = list(self.old.diversions), self.problem.terminal.trucks.home
        for truck in range(1, self.problem.terminal.trucks.count + 1):
            drives = [d for d in truck_drives(self.old, truck) if d.start_s < self.at_s]
            last = drives[-1] if drives else None
            if last and (last.container or (last.lift and last.lift.start_s < self.at_s)):
                continue
            bound_for = last.to_slot if last else home
            new_stop = next((plan.spot(lift).slot for lift in lifts if lift.truck == truck), home)
            if self.at_s > 0 and new_stop != bound_for:
                diversions.append(Diversion(truck=truck, slot=bound_for, at_s=self.at_s))
        return tuple(diversions)
