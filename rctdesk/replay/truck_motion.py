"""Where a truck is and what it does."""

from bisect import bisect_right
from collections.abc import Iterator
from dataclasses import replace

from rctdesk.replay.activity import (
    LEFT_LOADED,
    Activity,
    DelayReason,
    Machine,
    cut_spans,
    joined,
    outage_spans,
    within,
)
from rctdesk.replay.scene import ScenePosition
from rctdesk.replay.site import in_lane, on_loop
from rctsolver.model import Plan
from rctsolver.motion.trucks import Drive, truck_drives


class TruckMotion:
    def __init__(self, plan: Plan, truck: int) -> None:
        self._plan, self._machine = plan, Machine("truck", truck)
        self.drives = truck_drives(plan, truck)
        if self.drives and self.drives[-1].container is not None:
            self.drives[-1] = self._delivering(self.drives[-1])
        self._starts = [drive.start_s for drive in self.drives]

    @property
    def end_s(self) -> float:
        return self.drives[-1].arrival_s if self.drives else 0.0

    def pose(self, time_s: float) -> tuple[ScenePosition, float]:
        """Position and heading."""
        terminal, truck = self._plan.problem.terminal, self._machine.number
        begun = bisect_right(self._starts, time_s)
        if not begun:
            return in_lane(terminal, truck, terminal.trucks.home), -1.0
        drive = self.drives[begun - 1]
        if time_s >= drive.arrival_s:
            return in_lane(terminal, truck, drive.to_slot), -1.0
        share = (time_s - drive.start_s) / (drive.arrival_s - drive.start_s)
        return on_loop(terminal, truck, drive.from_slot, share * drive.metres)

    def activities(self, until_s: float) -> tuple[Activity, ...]:
        return joined(self._pieces(until_s))

    def _pieces(self, until_s: float) -> Iterator[Activity]:
        machine = self._machine
        last = Activity(machine, "parked", self.end_s, until_s)
        for drive, next_s in zip(self.drives, [*self._starts[1:], None], strict=False):
            lift, loaded = drive.lift, drive.container is not None
            going = Activity(machine, "travel", drive.start_s, drive.arrival_s, lift, loaded)
            if next_s is None and not loaded:
                going = replace(going, kind="go_home")
            yield from [going] if lift else self._unless_out(going)
            waiting = replace(going, kind="wait", start_s=drive.arrival_s)
            if lift:
                reason = DelayReason("crane", Machine("crane", lift.crane), lift)
                yield from self._unless_out(replace(waiting, end_s=lift.start_s, reason=reason))
                yield Activity(machine, lift.action, lift.start_s, self._plan.end_s(lift), lift)
            elif next_s is not None:
                halt = replace(waiting, end_s=next_s, reason=DelayReason("replan"))
                if drive.arrival_s == 0:  # the old plan had no work for it
                    halt = replace(halt, kind="parked", reason=None)
                yield from self._unless_out(halt)
            elif loaded:
                last = replace(waiting, end_s=until_s, reason=LEFT_LOADED)
        yield from list(self._unless_out(last)) or [last]

    def _unless_out(self, whole: Activity) -> Iterator[Activity]:
        """A truck that is out still delivers what it has, so only an empty one shows as out."""
        outages = [] if whole.loaded else outage_spans(self._plan, self._machine)
        cuts = [edge for span in outages for edge in span]
        for start_s, end_s in cut_spans(whole.start_s, whole.end_s, cuts):
            piece = replace(whole, start_s=start_s, end_s=end_s)
            yield replace(piece, kind="out", reason=None) if within(outages, start_s) else piece

    def _delivering(self, homeward: Drive) -> Drive:
        """In an unfinished plan, a loaded truck drives to where its container is bound."""
        problem = self._plan.problem
        loading = next(drive.lift for drive in reversed(self.drives) if drive.lift)
        _, slot = problem.end_slots(self._plan.move_of(loading))
        return homeward.redirected(problem.terminal, slot)
