"""A crane's trolley and spreader. A plan holds only the gantry's path and the lift times."""

from bisect import bisect_right
from dataclasses import dataclass

from rctdesk.replay.activity import Machine, cut_spans, outage_spans, within
from rctdesk.replay.scene import Hoist, ScenePosition
from rctdesk.replay.stowage import Stowage
from rctsolver.model import Lift, Plan
from rctsolver.motion.cranes import home_spot, trolley_s
from rctsolver.motion.paths import slot_at

_HOISTING_SHARE = 0.42
"""Of a lift, the part spent lowering, and again raising; the locks turn in between."""
_SIDESTEP_S = 1.0
"""The least time in which the trolley is shown crossing from one strip to another.

Two strips can be 0 m apart and yet be drawn apart, and the trolley must not jump between them.
If the plan leaves no time for that, it moves while the spreader starts down.
"""


def change_of_hands_s(plan: Plan, lift: Lift) -> float:
    """When the spreader takes hold or lets go."""
    return (lift.start_s + plan.end_s(lift)) / 2


@dataclass(frozen=True)
class CraneLeg:
    """From the end of one lift to the start of the next; the last leg leads home."""

    start_s: float
    end_s: float
    lift: Lift | None
    slot: float
    """Where it ends."""
    trolley_done_s: float


class CraneMotion:
    def __init__(self, plan: Plan, crane: int, stowage: Stowage) -> None:
        self._plan, self._stowage = plan, stowage
        self._path = plan.crane_paths[crane - 1]
        self._outages = outage_spans(plan, Machine("crane", crane))
        self._lifts = plan.crane_lifts(crane)
        self._lift_starts = [lift.start_s for lift in self._lifts]
        home = ScenePosition(*home_spot(plan.problem.terminal, crane), line=0.0)
        self._trolley_times, self._trolley = [0.0], [home]
        self.legs: list[CraneLeg] = []
        free_s = 0.0
        for lift in self._lifts:
            there = stowage.at_lift(lift).position
            latest_s = lift.start_s
            if there.y_m == self._trolley[-1].y_m and latest_s - free_s < _SIDESTEP_S:
                latest_s += _HOISTING_SHARE / 2 * (plan.end_s(lift) - lift.start_s)
            done_s = min(self._run_trolley(free_s, latest_s, there), lift.start_s)
            self.legs.append(CraneLeg(free_s, lift.start_s, lift, there.slot, done_s))
            free_s = plan.end_s(lift)
        done_s = self._run_trolley(free_s, float("inf"), home)
        end_s = max(free_s, done_s, self._path[-1][0])
        self.legs.append(CraneLeg(free_s, end_s, None, home.slot, done_s))

    def position(self, time_s: float) -> ScenePosition:
        times = self._trolley_times
        after = bisect_right(times, time_s)
        trolley = self._trolley[after - 1]
        if after < len(times):
            share = (time_s - times[after - 1]) / (times[after] - times[after - 1])
            trolley = trolley.toward(self._trolley[after], share)
        return trolley._replace(slot=slot_at(self._path, time_s))

    def hoist(self, time_s: float) -> Hoist:
        begun = bisect_right(self._lift_starts, time_s)
        if not begun or time_s >= self._plan.end_s(lift := self._lifts[begun - 1]):
            return Hoist()
        share = (time_s - lift.start_s) / (self._plan.end_s(lift) - lift.start_s)
        lowered = min(1.0, min(share, 1 - share) / _HOISTING_SHARE)
        return Hoist(1 - lowered * lowered * (3 - 2 * lowered), self._stowage.at_lift(lift))

    def _run_trolley(self, start_s: float, latest_s: float, there: ScenePosition) -> float:
        """Set off at once, pausing while the crane is out. Returns the time of arrival."""
        here = self._trolley[-1]
        start_s = max(start_s, self._trolley_times[-1])
        needed_s = trolley_s(self._plan.problem.terminal, there.y_m - here.y_m)
        if here.line != there.line:
            needed_s = max(needed_s, _SIDESTEP_S)
        cuts = [edge for span in self._outages for edge in span]
        spans = [s for s in cut_spans(start_s, latest_s, cuts) if not within(self._outages, s[0])]
        if not spans:
            if latest_s == float("inf"):
                return start_s
            spans = [(start_s, max(start_s, latest_s))]
        if latest_s < float("inf"):
            needed_s = min(needed_s, sum(end_s - begin_s for begin_s, end_s in spans))
        run_s = 0.0
        for begin_s, end_s in spans:
            step_s = min(end_s - begin_s, needed_s - run_s)
            run_s += step_s
            arrived = run_s >= needed_s - 1e-9
            self._trolley_times += [begin_s, begin_s + step_s]
            reached = there if arrived else here.toward(there, run_s / needed_s)
            self._trolley += [self._trolley[-1], reached]
            if arrived:
                break
        return self._trolley_times[-1]
