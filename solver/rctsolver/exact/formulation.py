"""The whole CP-SAT model. Every valid plan has a solution that costs no more than its rank."""

import math
from itertools import pairwise, permutations
from typing import Literal, NamedTuple

from ortools.sat.python.cp_model import (
    CpModel,
    CpSolverSolutionCallback,
    IntVar,
    LinearExpr,
)

from rctsolver.exact.clock import Amount, TickClock
from rctsolver.exact.conflicts import Conflicts
from rctsolver.exact.fleet import Fleet
from rctsolver.exact.linear import Checkpoint
from rctsolver.exact.prices import priced_bound
from rctsolver.exact.retiming import Decisions
from rctsolver.exact.routes import Route
from rctsolver.exact.work import PossibleTask, PossibleWork
from rctsolver.model import Plan


class Goal(NamedTuple):
    """What a model is to find."""

    lowest: Literal["rank", "departure"]
    """The lowest rank, or the soonest end of the work at the train."""
    most_rank: float = math.inf
    latest_train_s: float = math.inf
    may_pad: bool = True
    """Whether a crane may give way further than it must. If not, the model is no relaxation: it
    finds plans, but bounds nothing."""


_MOST_LEGS = 40_000
_SCORE_UNITS = 2**43
_BALANCE_UNITS = 10_000


def fits(work: PossibleWork) -> bool:
    """Whether the model is small enough to build."""
    return _size(work) <= _MOST_LEGS


def most_workers(work: PossibleWork) -> int:
    """Each of CP-SAT's workers holds its own copy of the model."""
    return max(2, 2 * _MOST_LEGS // _size(work))


def _size(work: PossibleWork) -> int:
    cranes = range(len(work.homes))
    tasks = [sum(crane in task.cranes for task in work.tasks) for crane in cranes]
    # Each further pair of cranes adds conflicts, about as many as a crane has legs.
    conflicts = sum(a * b for a, b in permutations(tasks, 2)) // 2 - max(tasks) ** 2
    return sum(count**2 for count in tasks) + max(0, conflicts)


class Formulation:
    def __init__(self, work: PossibleWork, goal: Goal, checkpoint: Checkpoint) -> None:
        self._work, self.model = work, CpModel()
        model, most_rank = self.model, goal.most_rank * (1 + 1e-6) + 1e-6
        self._clock = clock = TickClock(model, work, most_rank)
        self._routes = [Route(model, work, clock, g, checkpoint) for g in range(len(work.homes))]
        self._splits = self._choose_modes()
        self._fleet = Fleet(model, work, clock, self._splits)
        self._conflicts = Conflicts(model, work, clock, self._routes, checkpoint)
        self._asides = self._conflicts.giving_way(may_pad=goal.may_pad)
        train_done = clock.train_done(goal.latest_train_s)
        if goal.lowest == "departure":
            # To be sooner than the departure gains nothing, so the first plan on time ends the run.
            model.add(train_done >= clock.ticks((work.problem.train.departure_s or 0) * (1 - 1e-5)))
            model.minimize(train_done)
            self._unit = clock.tick_s
        else:
            self._unit = self._minimise_rank(most_rank)

    def value(self, objective: float) -> float:
        """The rank, or the seconds, that CP-SAT's objective stands for."""
        return objective * self._unit

    def hint(self, plan: Plan) -> None:
        """Its decisions and times, from which the other variables follow."""
        decisions, add_hint = Decisions.of(plan), self.model.add_hint
        for route, events in zip(self._routes, decisions.cranes, strict=True):
            legs = set(pairwise([None, *events, None]))
            for leg in route.legs:
                ends = tuple(stop.event if stop else None for stop in (leg.start, leg.end))
                done = all((task.pick.event, task.drop.event) in legs for task in leg.tasks)
                add_hint(leg.taken, done and ends in legs)
        links = {link for hauls in decisions.trucks for link in pairwise([None, *hauls, None])}
        for link, linked in self._fleet.links.items():
            add_hint(linked, link in links)
        for (event, other), first in self._conflicts.first.items():
            add_hint(first, decisions.starts.get(event, 0) <= decisions.starts.get(other, 0))
        for event, start_s in decisions.starts.items():
            add_hint(self._clock.starts[event], math.floor(start_s / self._clock.tick_s))

    def decisions(self, solution: CpSolverSolutionCallback) -> Decisions:
        cranes = [[stop.event for stop in route.stops(solution)] for route in self._routes]
        starts = {e: solution.value(self._clock.starts[e]) for events in cranes for e in events}
        return Decisions(cranes, list(self._fleet.rounds(solution)), starts)

    def _done(self, task: PossibleTask) -> Amount:
        return sum(self._routes[crane].does[task] for crane in task.cranes)

    def _choose_modes(self) -> dict[int, IntVar]:
        model, splits = self.model, {}
        for index, move in enumerate(self._work.moves):
            if not move.may_split:
                model.add(self._done(move.direct) == 1)
                continue
            split = splits[index] = model.new_bool_var("")
            model.add(self._done(move.direct) + split == 1)
            for half in move.to_truck, move.from_truck:
                model.add(self._done(half) == split)
            for route in self._routes:
                if move.to_truck in route.does and move.from_truck in route.does:
                    model.add(route.does[move.to_truck] + route.does[move.from_truck] <= split)
        return splits

    def _shortfall(self) -> IntVar:
        """The workload that the idlest crane lacks for the balance target, in steps."""
        goal = self._work.terminal.objective
        loaded_weight = goal.loaded_distance_factor * _BALANCE_UNITS
        steps_per_mark = self._conflicts.steps_per_slot // self._work.marks_per_slot
        travels = [
            (
                steps_per_mark * route.loaded_marks + loaded,
                steps_per_mark * route.empty_marks + empty,
            )
            for route, (loaded, empty) in zip(self._routes, self._asides, strict=True)
        ]
        shortfall = self.model.new_int_var(0, self._conflicts.most_steps(), "")
        for (loaded, empty), (other_loaded, other_empty) in permutations(travels, 2):
            # Everything is rounded toward meeting the target, giving way by a step of each kind.
            self.model.add(
                math.ceil(loaded_weight) * (loaded + 1) + _BALANCE_UNITS * (empty + shortfall + 2)
                >= math.floor(goal.balance_target * loaded_weight) * other_loaded
                + math.floor(goal.balance_target * _BALANCE_UNITS) * other_empty
            )
        return shortfall

    def _minimise_rank(self, most_rank: float) -> float:
        """Returns the rank of one unit of the objective."""
        work, rates, fleet, tick_s = self._work, self._work.rates, self._fleet, self._clock.tick_s
        surcharge = rates.truck_loaded_m - rates.truck_empty_m
        costs = [
            (self._clock.makespan, rates.makespan_s * tick_s),
            (self._shortfall(), rates.shortfall_slot / self._conflicts.steps_per_slot),
            (fleet.waiting, rates.truck_waiting_s * tick_s),
            *((wait, rates.crane_waiting_s * tick_s) for wait in fleet.crane_waits(self._routes)),
            (fleet.loops, rates.truck_empty_m * work.terminal.loop_m),
            *((x, surcharge * work.moves[i].haul_m) for i, x in self._splits.items()),
        ]
        for route, (loaded, empty) in zip(self._routes, self._asides, strict=True):
            costs += [
                (route.loaded_marks, rates.loaded_slot / work.marks_per_slot),
                (route.empty_marks, rates.empty_slot / work.marks_per_slot),
                (loaded, rates.loaded_slot / self._conflicts.steps_per_slot),
                (empty, rates.empty_slot / self._conflicts.steps_per_slot),
            ]
        dearest = sum(abs(rate) * variable.domain.max() for variable, rate in costs)
        # Fine enough to lose nothing that matters, and coarse enough never to overflow.
        unit = max(priced_bound(work) / _SCORE_UNITS, dearest / 2**58, 1e-30)
        objective = LinearExpr.weighted_sum(
            [variable for variable, _ in costs], [math.floor(rate / unit) for _, rate in costs]
        )
        self.model.minimize(objective)
        if most_rank < dearest:
            self.model.add(objective <= math.ceil(most_rank / unit))
        return unit
