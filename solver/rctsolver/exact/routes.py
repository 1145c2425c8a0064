"""The CP-SAT model's cranes: each one's tasks, in a circuit through its home."""

from collections import defaultdict
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from ortools.sat.python.cp_model import (
    CpModel,
    CpSolverSolutionCallback,
    IntVar,
    LinearExpr,
)

from rctsolver.exact.clock import Amount, TickClock
from rctsolver.exact.linear import Checkpoint
from rctsolver.exact.work import PossibleTask, PossibleWork, Stop
from rctsolver.motion.cranes import travel_s


class RouteLeg(NamedTuple):
    """A crane may go from one lift straight to another. None is its home."""

    start: Stop | None
    end: Stop | None
    loaded: bool
    tasks: tuple[PossibleTask, ...]
    """Those that its lifts belong to: a first pick or a last drop has two to choose from."""
    taken: IntVar


class Route:
    def __init__(
        self,
        model: CpModel,
        work: PossibleWork,
        clock: TickClock,
        crane: int,
        checkpoint: Checkpoint,
    ) -> None:
        self._model, self._work, self._clock = model, work, clock
        self.home = work.homes[crane]
        self.does = {task: model.new_bool_var("") for task in work.tasks if crane in task.cranes}
        self.legs = [RouteLeg(m.pick, m.drop, True, (m,), done) for m, done in self.does.items()]
        self._link_tasks(checkpoint)
        self.lifts = self._lift_literals()
        self.loaded_marks, self.empty_marks = self._marks(loaded=True), self._marks(loaded=False)
        self._time_legs(checkpoint)
        self.leftmost, self.rightmost = self._extent()

    def ends(self, leg: RouteLeg) -> tuple[float, float]:
        start, end = (stop.spot if stop else self.home for stop in (leg.start, leg.end))
        return start.slot, end.slot

    def travel_s(self, leg: RouteLeg) -> float:
        start, end = (stop.spot if stop else self.home for stop in (leg.start, leg.end))
        return travel_s(self._work.terminal, start, end)

    def stops(self, solution: CpSolverSolutionCallback) -> Iterator[Stop]:
        following = {leg.start: leg.end for leg in self.legs if solution.boolean_value(leg.taken)}
        stop = following[None]
        while stop:
            yield stop
            stop = following[stop]

    def _link_tasks(self, checkpoint: Checkpoint) -> None:
        nodes: list[PossibleTask | None] = [None, *self.does]
        arcs = [(node, node, ~done) for node, done in enumerate(self.does.values(), 1)]
        ruled = set(self._work.order)
        for tail, before in enumerate(nodes):
            checkpoint()
            for head, after in enumerate(nodes):
                if before and after and not _may_follow(before, after, ruled):
                    continue
                taken = self._model.new_bool_var("")
                arcs.append((tail, head, taken))
                start, end = before.drop if before else None, after.pick if after else None
                tasks = tuple(task for task in (before, after) if task)
                self.legs.append(RouteLeg(start, end, False, tasks, taken))
                if not before and not after:
                    # Else the tasks could form a circuit of their own.
                    self._model.add_bool_and([~d for d in self.does.values()]).only_enforce_if(
                        taken
                    )
        self._model.add_circuit(arcs)

    def _lift_literals(self) -> dict[int, IntVar]:
        """Per event, whether this crane does that lift."""
        ways: dict[int, list[IntVar]] = defaultdict(list)
        for task, done in self.does.items():
            ways[task.pick.event].append(done)
            ways[task.drop.event].append(done)
        lifts = {event: self._model.new_bool_var("") for event in ways}
        for event, lifted in lifts.items():
            self._model.add(lifted == sum(ways[event]))
        return lifts

    def _marks(self, *, loaded: bool) -> IntVar:
        legs = [leg for leg in self.legs if leg.loaded == loaded]
        mark = self._work.mark
        lengths = [abs(mark(start) - mark(end)) for start, end in map(self.ends, legs)]
        total = self._model.new_int_var(0, max(lengths, default=0) * (len(self.does) + 1), "")
        self._model.add(total == LinearExpr.weighted_sum([leg.taken for leg in legs], lengths))
        return total

    def _time_legs(self, checkpoint: Checkpoint) -> None:
        clock, literals, lengths = self._clock, [], []
        for leg in self.legs:
            checkpoint()
            if leg.end:
                lag_s = self.travel_s(leg)
                there = clock.after(leg.start, lag_s) if leg.start else clock.ticks(lag_s)
                self._model.add(clock.start(leg.end) >= there).only_enforce_if(leg.taken)
                literals.append(leg.taken)
                lengths.append(clock.ticks(lag_s + leg.end.duration_s))
        # Implied, but it is what gives the linear relaxation a finish time.
        self._model.add(clock.makespan >= LinearExpr.weighted_sum(literals, lengths))

    def _extent(self) -> tuple[Amount, Amount]:
        """The outermost marks among its lifts and its home.

        They come from the flow relaxation's inequalities, which do much to tighten the model.
        """
        model, mark = self._model, self._work.mark
        home = mark(self.home.slot)
        rightward: dict[float, list[Amount]] = defaultdict(list)
        for leg in self.legs:
            start, end = map(mark, self.ends(leg))
            if start < end:
                rightward[start].append(leg.taken)
                rightward[end].append(-leg.taken)
        marks = sorted({home, *(mark(self._work.stops[e].spot.slot) for e in self.lifts)})
        passes: dict[tuple[int, int], IntVar] = {}
        travelled: list[Amount] = []
        before: Amount = 0
        for start, end in pairwise(marks):
            crossings = model.new_int_var(0, 2 * len(self.does) + 1, "")
            model.add(crossings == before + LinearExpr.sum(rightward[start]))
            passes[start, end] = model.new_bool_var("")
            model.add(crossings >= passes[start, end])
            travelled.append(2 * (end - start) * crossings)
            before = crossings
        model.add(self.loaded_marks + self.empty_marks == sum(travelled))

        reaches = {a if a < home else b: passed for (a, b), passed in passes.items()}
        for (start, end), passed in passes.items():
            if (inner := end if start < home else start) != home:
                model.add(reaches[inner] >= passed)
        for move in self._work.moves:
            for slot in {stop.spot.slot for stop in (move.direct.pick, move.direct.drop)}:
                # A crane does at most one of a move's tasks, so they add up.
                beyond = [
                    self.does[task]
                    for task in move.tasks
                    if task in self.does and task.goes_as_far(self.home.slot, slot)
                ]
                if mark(slot) in reaches:
                    model.add(reaches[mark(slot)] >= sum(beyond))
        left = sum((b - a) * passed for (a, b), passed in passes.items() if a < home)
        right = sum((b - a) * passed for (a, b), passed in passes.items() if a >= home)
        return home - left, home + right


def _may_follow(before: PossibleTask, after: PossibleTask, ruled: set[tuple[int, int]]) -> bool:
    return before.move != after.move and not any(
        (earlier.event, later.event) in ruled and earlier.duration_s > 0
        for earlier in (after.pick, after.drop)
        for later in (before.pick, before.drop)
    )
