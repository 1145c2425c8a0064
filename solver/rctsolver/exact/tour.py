"""One crane's part of the flow relaxation."""

import math
from bisect import bisect_left, bisect_right
from collections import defaultdict
from itertools import pairwise, permutations
from typing import Literal, NamedTuple

from rctsolver.exact.linear import LinearProgram, Terms, each
from rctsolver.exact.work import PossibleTask, PossibleWork
from rctsolver.model import Spot
from rctsolver.motion.cranes import gantry_s, travel_s

_MOST_NEAR = 6
"""Of the drops on either side of a pick, how many are looked at for an arc of their own."""


class Node(NamedTuple):
    """Where a crane is: about to pick, done with a drop, or on its way along the rail."""

    kind: Literal["pick", "drop", "rail"]
    spot: Spot

    @classmethod
    def on_rail(cls, slot: float) -> "Node":
        return cls("rail", Spot(slot, 0.0))


class Arc(NamedTuple):
    start: Node
    end: Node
    taken: int
    """The variable for how often the crane goes this way."""


class Tour:
    """One crane's day as a flow along the rail: from home, by picks and drops, and back."""

    def __init__(
        self,
        work: PossibleWork,
        program: LinearProgram,
        crane: int,
        slots: list[float],
        *,
        trolley: bool,
    ) -> None:
        self._work, self._program, self._slots = work, program, slots
        self._home = work.homes[crane]
        self._trolley = trolley
        self.does = {m: program.variable(0, 1) for m in work.tasks if crane in m.cranes}
        self.loaded: Terms = [(done, task.slots) for task, done in self.does.items()]
        self.empty: Terms = []
        self.busy_s: Terms = [(done, task.work_s) for task, done in self.does.items()]
        self._rightward: dict[float, Terms] = defaultdict(list)
        for task, done in self.does.items():
            self._cross(done, task.pick.spot.slot, task.drop.spot.slot)
        self.start = Node("drop", self._home)
        self.arcs = [
            Arc(Node("pick", task.pick.spot), Node("drop", task.drop.spot), done)
            for task, done in self.does.items()
        ]
        """Every way that it may go until its last lift."""
        self._link_tasks()
        self.crossings = self._count_crossings()
        self.reach = self._keep_connected()

    def _cross(self, variable: int, start: float, end: float) -> None:
        if start < end:
            self._rightward[start].append((variable, 1))
            self._rightward[end].append((variable, -1))

    def _run(self, start: float, end: float, seconds: float) -> int:
        """A variable for how often the crane runs empty from one slot to another."""
        runs = self._program.variable(0, len(self.does) + 1)
        self.empty.append((runs, abs(end - start)))
        self.busy_s.append((runs, seconds))
        self._cross(runs, start, end)
        return runs

    def _run_between(self, start: Node, end: Node, seconds: float) -> int:
        runs = self._run(start.spot.slot, end.spot.slot, seconds)
        self.arcs.append(Arc(start, end, runs))
        return runs

    def _link_tasks(self) -> None:
        """Each drop leads to a pick or home: straight if near, else along the shared rail."""
        program, terminal = self._program, self._work.terminal
        picks: dict[Spot, list[PossibleTask]] = defaultdict(list)
        drops: dict[Spot, list[PossibleTask]] = defaultdict(list, {self._home: []})
        for task in self.does:
            picks[task.pick.spot].append(task)
            drops[task.drop.spot].append(task)
        sources = sorted(drops)
        leaving: dict[Spot, Terms] = {spot: [] for spot in sources}
        surplus: dict[float, Terms] = {slot: [] for slot in self._slots}

        for spot, tasks in picks.items():
            near, entries = self._approaches(spot, sources)
            pick, arriving = Node("pick", spot), []
            for source in near:
                moves = {task.move for task in (*tasks, *drops[source])}
                if len(moves) > 1 or source == self._home:
                    seconds = travel_s(terminal, source, spot)
                    arriving.append(self._run_between(Node("drop", source), pick, seconds))
                    leaving[source].append((arriving[-1], 1))
            for slot in entries:
                seconds = gantry_s(terminal, slot - spot.slot)
                arriving.append(self._run_between(Node.on_rail(slot), pick, seconds))
                surplus[slot].append((arriving[-1], -1))
            program.equal(each(arriving), each(self.does[task] for task in tasks))

        for spot in sources:
            # The way home is travel, but comes after the finish time.
            homeward = self._run(spot.slot, self._home.slot, 0.0)
            onward = program.variable(0, len(drops[spot]) + 1)
            self.arcs.append(Arc(Node("drop", spot), Node.on_rail(spot.slot), onward))
            surplus[spot.slot].append((onward, 1))
            arriving_here = each(self.does[task] for task in drops[spot])
            program.equal(
                leaving[spot] + each([homeward, onward]), arriving_here, spot == self._home
            )
        for pair in pairwise(self._slots):
            for start, end in permutations(pair):
                seconds = gantry_s(terminal, end - start)
                runs = self._run_between(Node.on_rail(start), Node.on_rail(end), seconds)
                surplus[start].append((runs, -1))
                surplus[end].append((runs, 1))
        for terms in surplus.values():
            program.equal(terms, [])

    def _approaches(self, pick: Spot, sources: list[Spot]) -> tuple[list[Spot], list[float]]:
        """The drops so near that the trolley may set the pace, and where others leave the rail."""
        if not self._trolley:
            return [], [pick.slot]
        terminal = self._work.terminal
        middle = bisect_left(sources, pick)
        around = sources[max(0, middle - _MOST_NEAR) : middle + _MOST_NEAR]
        slowed = [
            source.slot
            for source in around
            if travel_s(terminal, source, pick) > gantry_s(terminal, source.slot - pick.slot)
        ]
        low, high = min([pick.slot, *slowed]), max([pick.slot, *slowed])
        near = sources[bisect_left(sources, (low,)) : bisect_right(sources, (high, math.inf))]
        left, right = bisect_left(self._slots, low), bisect_right(self._slots, high)
        return near, self._slots[max(0, left - 1) : left] + self._slots[right : right + 1]

    def _count_crossings(self) -> list[int]:
        """How often it passes rightward, and so also leftward, between two neighbouring slots."""
        crossings: list[int] = []
        for slot in self._slots[:-1]:
            count = self._program.variable(0, 2 * len(self.does) + 1)
            self._program.equal([(count, 1)], each(crossings[-1:]) + self._rightward[slot])
            crossings.append(count)
        return crossings

    def _keep_connected(self) -> list[int]:
        """To lift at a slot, it must pass every stretch between there and home."""
        program = self._program
        reach = [program.variable(0, 1) for _ in self.crossings]
        home = self._slots.index(self._home.slot)
        for stretch, (count, passed) in enumerate(zip(self.crossings, reach, strict=True)):
            program.at_least([(count, 1)], [(passed, 1)])
            if stretch not in (home - 1, home):
                inner = stretch + 1 if stretch < home else stretch - 1
                program.at_least([(reach[inner], 1)], [(passed, 1)])
        for move in self._work.moves:
            for slot in sorted({move.direct.pick.spot.slot, move.direct.drop.spot.slot}):
                place = bisect_left(self._slots, slot)
                # A crane does at most one of a move's tasks, so they add up.
                beyond = [
                    self.does[task]
                    for task in move.tasks
                    if task in self.does and task.goes_as_far(self._home.slot, slot)
                ]
                if place != home:
                    program.at_least([(reach[place - (place > home)], 1)], each(beyond))
        return reach
