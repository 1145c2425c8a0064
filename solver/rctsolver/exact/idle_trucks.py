"""A truck waits whenever it does not drive, until its last lift. That lift cannot come early.

Each crane's tour is cut in two after its last task at a truck. The *opening* holds all its tasks at
trucks, and whichever direct tasks and empty runs it needs to reach them. The *rest* leads home.
"""

from itertools import pairwise

from rctsolver.exact.flows import Flows
from rctsolver.exact.linear import Terms, each, scaled
from rctsolver.exact.tour import Tour
from rctsolver.exact.work import PossibleTask
from rctsolver.motion.cranes import gantry_s


def charge_idle_trucks(flows: Flows) -> None:
    """The truck that a crane serves last has driven or waited all through that crane's opening.

    Only the crane's last drop may come later, if it took that container off the truck.
    """
    program, moves = flows.program, flows.work.moves
    last_drop_s = max(move.from_truck.work_s - move.from_truck.pick.duration_s for move in moves)
    idle_s = [(program.variable(), 1.0)]
    program.charge(idle_s, flows.work.rates.truck_waiting_s)
    for tour in flows.tours:
        program.at_least(idle_s + flows.trucks_busy_s, _Opening(flows, tour).busy_s, -last_drop_s)


class _Opening:
    def __init__(self, flows: Flows, tour: Tour) -> None:
        self._flows, self._program, self._tour = flows, flows.program, tour
        self._home = tour.start.spot.slot
        self._direct = [move.direct for move in flows.work.moves if move.direct in tour.does]
        self._does = tour.does | {task: self._program.variable(0, 1) for task in self._direct}
        for task in self._direct:
            self._program.at_least([(tour.does[task], 1)], [(self._does[task], 1)])
        self.busy_s: Terms = [(done, task.work_s) for task, done in self._does.items()]

        stretches, home = list(enumerate(pairwise(flows.slots))), flows.slots.index(self._home)
        ends_left = self._go_outward([(i, b, a) for i, (a, b) in reversed(stretches[:home])])
        ends_right = self._go_outward([(i, a, b) for i, (a, b) in stretches[home:]])
        self._program.at_least([], ends_left + ends_right, -1)

    def _go_outward(self, stretches: list[tuple[int, float, float]]) -> Terms:
        """One side of home, by number, near end and far end. Returns whether it ends there."""
        program = self._program
        # Each is 1 or 0 in a plan, and what lies beyond one stretch lies beyond those before it.
        beyond: list[tuple[Terms, Terms, Terms]] = []
        for stretch, near, far in stretches:
            out, back = self._passages(stretch, near, far), self._passages(stretch, far, near)
            ends = [(program.total(out + scaled(back, -1)), 1.0)]
            opening_lifts, rest_lifts = self._lifts_beyond(far)
            program.at_least(out, opening_lifts)
            program.at_least([(self._tour.crossings[stretch], 1)], back + rest_lifts)
            beyond.append((ends, opening_lifts, rest_lifts))
        for inner, outer in pairwise(beyond):
            for more, less in zip(inner, outer, strict=True):
                program.at_least(more, less)
        return beyond[0][0] if beyond else []

    def _passages(self, stretch: int, start: float, end: float) -> Terms:
        """Over one stretch, one way. It has only the empty runs of the whole tour to draw on."""
        program, tour = self._program, self._tour
        carries = [task for task in self._direct if _carries_over(task, start, end)]
        empty = program.variable()
        self.busy_s.append((empty, gantry_s(self._flows.work.terminal, end - start)))
        loaded = each(tour.does[task] for task in carries)
        program.at_least([(tour.crossings[stretch], 1)], [(empty, 1), *loaded])
        return [(program.total(each([empty, *(self._does[task] for task in carries)])), 1)]

    def _lifts_beyond(self, slot: float) -> tuple[Terms, Terms]:
        """Whether the opening, and whether the rest, has a lift at `slot` or further from home."""
        program, does = self._program, self._tour.does
        opening, rest = [(program.variable(0, 1), 1.0)], [(program.variable(0, 1), 1.0)]
        for move in self._flows.work.moves:
            if slot in (move.direct.pick.spot.slot, move.direct.drop.spot.slot):
                tasks = [t for t in move.tasks if t in does and t.goes_as_far(self._home, slot)]
                program.at_least(opening, each(self._does[task] for task in tasks))
                if move.direct in tasks:
                    program.at_least(rest, [(does[move.direct], 1), (self._does[move.direct], -1)])
        return opening, rest


def _carries_over(task: PossibleTask, start: float, end: float) -> bool:
    pick, drop = task.pick.spot.slot, task.drop.spot.slot
    return pick <= start < end <= drop or drop <= end < start <= pick
