"""The CP-SAT model's shared rail: who goes first, and how far the other crane gives way."""

import math
from collections import defaultdict
from collections.abc import Iterator
from itertools import combinations, pairwise, product

from ortools.sat.python.cp_model import CpModel, IntVar, LiteralT

from rctsolver.exact.clock import TickClock
from rctsolver.exact.linear import Checkpoint
from rctsolver.exact.routes import Route, RouteLeg
from rctsolver.exact.work import PossibleWork
from rctsolver.motion.cranes import clearance_s, spacing_slots

_LEAST_STEPS_PER_SLOT = 1000
_MOST_PUSHES = 40_000

Push = tuple[int, list[LiteralT]]
"""The steps, there and back, that a crane gives way if all the literals hold."""


class Conflicts:
    def __init__(
        self,
        model: CpModel,
        work: PossibleWork,
        clock: TickClock,
        routes: list[Route],
        checkpoint: Checkpoint,
    ) -> None:
        self._model, self._work, self._clock, self._routes = model, work, clock, routes
        self._checkpoint = checkpoint
        self.steps_per_slot = max(_LEAST_STEPS_PER_SLOT, work.marks_per_slot)
        """Giving way is counted in fine steps, since the safety gap need not be whole slots."""
        self.first: dict[tuple[int, int], IntVar] = {}
        """For two events in rising order: should they conflict, whether the lower goes first."""
        self._keep_apart()
        self._take_turns()

    def giving_way(self, *, may_pad: bool) -> list[tuple[IntVar, IntVar]]:
        """Per crane, the loaded and the empty steps that it travels beyond its direct route.

        With `may_pad` they may exceed what other cranes' lifts force, as in some valid plans.
        Without, the model is no relaxation, but its balance is closer to that of the plans we make.
        """
        model, work = self._model, self._work
        gap = spacing_slots(work.terminal, 1, 2) * work.marks_per_slot
        # About a sixth of all pairs of a leg and another crane's lift make a push.
        legs = sum(len(route.legs) for route in self._routes)
        detailed = legs * len(self._work.stops) * (len(self._routes) - 1) / 6 <= _MOST_PUSHES
        most = self.most_steps()
        # No crane gives way while all keep to stretches of rail that are a safety gap apart.
        meetings = []
        for left, right in pairwise(self._routes):
            meetings.append(model.new_bool_var(""))
            room = right.leftmost - left.rightmost
            model.add(room < math.ceil(gap - 1e-9)).only_enforce_if(meetings[-1])
            model.add(room >= math.ceil(gap - 1e-9)).only_enforce_if(~meetings[-1])
        totals: list[tuple[IntVar, IntVar]] = []
        for crane in range(len(self._routes)):
            loaded, empty = model.new_int_var(0, most, ""), model.new_int_var(0, most, "")
            model.add(loaded + empty == 0).only_enforce_if([~meeting for meeting in meetings])
            for total, is_loaded in (loaded, True), (empty, False):
                forced = sum(self._retreats(crane, is_loaded, may_pad)) if detailed else 0
                model.add(total >= forced if may_pad else total == forced)
            totals.append((loaded, empty))
        return totals

    def most_steps(self) -> int:
        """Enough to match the workload of a crane that is pushed both ways on every longest leg."""
        terminal = self._work.terminal
        factor = terminal.objective.loaded_distance_factor
        slots = 5 * terminal.layout.last_slot * (len(self._work.stops) + 1)
        return math.ceil(self.steps_per_slot * slots * max(factor, 1 / factor))

    def _before(self, event: int, other: int) -> LiteralT:
        pair = min(event, other), max(event, other)
        if pair not in self.first:
            self.first[pair] = self._model.new_bool_var("")
        return self.first[pair] if event < other else ~self.first[pair]

    def _keep_apart(self) -> None:
        stops, clock = self._work.stops, self._clock
        for (g, left), (h, right) in combinations(enumerate(self._routes), 2):
            for event, other in product(left.lifts, right.lifts):
                self._checkpoint()
                one, two = stops[event], stops[other]
                lag_s = clearance_s(self._work.terminal, g, one.spot.slot, h, two.spot.slot)
                if lag_s and event != other:
                    both = [left.lifts[event], right.lifts[other]]
                    for first, second in (one, two), (two, one):
                        rule = self._model.add(clock.start(second) >= clock.after(first, lag_s))
                        rule.only_enforce_if([*both, self._before(first.event, second.event)])

    def _take_turns(self) -> None:
        """Implied by the rest, but it shortens proofs where the finish time weighs most."""
        model, clock = self._model, self._clock
        for crowd in self._work.crowds():
            model.add_no_overlap(
                model.new_fixed_size_interval_var(clock.start(s), clock.ticks(s.duration_s), "")
                for s in crowd
            )
        for route in self._routes:
            model.add_no_overlap(
                model.new_optional_fixed_size_interval_var(
                    clock.start(task.pick), clock.ticks(task.work_s), done, ""
                )
                for task, done in route.does.items()
            )

    def _retreats(self, crane: int, loaded: bool, may_pad: bool) -> Iterator[IntVar]:
        """On the way to each lift, and to either side: the longest of the pushes that happen."""
        model = self._model
        groups: dict[object, list[Push]] = defaultdict(list)
        for leg, other in product(self._routes[crane].legs, range(len(self._routes))):
            self._checkpoint()
            if leg.loaded == loaded and other != crane:
                groups[leg.end, other > crane] += self._pushes(crane, leg, other)
        for pushes in filter(None, groups.values()):
            self._checkpoint()
            retreat = model.new_int_var(0, max(steps for steps, _ in pushes), "")
            causes = []
            for steps, literals in pushes:
                model.add(retreat >= steps).only_enforce_if(literals)
                if not may_pad:
                    causes.append(model.new_bool_var(""))
                    model.add_bool_and(literals).only_enforce_if(causes[-1])
                    model.add(retreat <= steps).only_enforce_if(causes[-1])
            if not may_pad:
                model.add(retreat == 0).only_enforce_if([~cause for cause in causes])
            yield retreat

    def _pushes(self, crane: int, leg: RouteLeg, other: int) -> Iterator[Push]:
        """The other crane's lifts that would push this one beyond both ends of the leg."""
        side = 1 if crane > other else -1
        shift = side * spacing_slots(self._work.terminal, crane, other)
        outer = max(side * slot for slot in self._routes[crane].ends(leg))
        own = [stop.event for stop in (leg.start, leg.end) if stop]
        for event, lifted in self._routes[other].lifts.items():
            beyond = side * (self._work.stops[event].spot.slot + shift) - outer
            if beyond > 1e-9 and event not in own:
                literals: list[LiteralT] = [leg.taken, lifted]
                literals += [self._before(leg.start.event, event)] if leg.start else []
                literals += [self._before(event, leg.end.event)] if leg.end else []
                yield math.floor(2 * beyond * self.steps_per_slot + 1e-6), literals
