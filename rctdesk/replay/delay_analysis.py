"""Why a crane cannot get on with its next lift."""

from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Iterable, Iterator

from rctdesk.replay.activity import INSTANT_S, DelayReason, Machine, outage_spans
from rctdesk.replay.crane_motion import CraneLeg
from rctsolver.model import Lift, Plan
from rctsolver.motion.cranes import overlap_slots
from rctsolver.motion.paths import ROUNDING, stretch
from rctsolver.motion.trucks import Drive


class DelayAnalysis:
    def __init__(self, plan: Plan, drives: Iterable[Drive]) -> None:
        self._plan = plan
        problem = plan.problem
        self._arrivals = {drive.lift: drive.arrival_s for drive in drives if drive.lift}
        self._lifts = {n: plan.crane_lifts(n) for n in range(1, problem.terminal.cranes.count + 1)}
        ends = {
            (lift.move_key, "first_pick" if lift.action == "pick" else "last_drop"): lift
            for lift in plan.lifts
            if lift.place != "truck"
        }
        self._ordered_after: dict[Lift, list[DelayReason]] = defaultdict(list)
        for rule in problem.order_rules:
            earlier = ends.get((problem.moves[rule.earlier].key, rule.earlier_lift))
            later = ends.get((problem.moves[rule.later].key, rule.later_lift))
            if earlier and later:
                reason = DelayReason(rule.reason, Machine("crane", earlier.crane), earlier)
                self._ordered_after[later].append(reason)

    def reason_to_wait(
        self, crane: int, leg: CraneLeg, slot: float, start_s: float, end_s: float
    ) -> DelayReason:
        """For a crane that stands at `slot` from `start_s` to `end_s`."""
        conflicts = self._conflicts(crane, leg.slot, leg.start_s, leg.end_s)
        begun = [lift for lift in conflicts if lift.start_s < end_s]
        blocking = begun[-1] if begun else conflicts[0] if conflicts else None
        side = 1 if leg.slot > slot else -1
        held_back = abs(slot - leg.slot) > ROUNDING and self._is_in_the_way(
            crane + side, crane, leg.slot, start_s, leg.end_s
        )
        if not held_back:
            pending = [p for p in self._prerequisites(leg) if p[0] > start_s + INSTANT_S]
            if pending:
                return max(pending, key=lambda pair: pair[0])[1]
        if blocking and (held_back or self._plan.end_s(conflicts[-1]) > start_s):
            return DelayReason("crane", Machine("crane", blocking.crane), blocking)
        return (
            DelayReason("crane", Machine("crane", crane + side))
            if held_back
            else DelayReason("plan")
        )

    def reason_to_back_off(
        self, crane: int, leg: CraneLeg, slot: float, side: int, start_s: float
    ) -> DelayReason:
        """For a crane that backs away from `slot`, from the neighbour on `side` (-1 or 1)."""
        replans = [at for at in self._plan.replanned_at_s if start_s < at <= leg.end_s + ROUNDING]
        # Lifts after a re-plan were not known when it backed off, so they cannot be the reason.
        for lift in self._conflicts(crane, slot, start_s, min([leg.end_s, *replans])):
            if (lift.crane - crane) * side > 0:
                return DelayReason("crane", Machine("crane", lift.crane), lift)
        if replans:
            return DelayReason("replan")
        if crane + side in self._lifts:
            return DelayReason("crane", Machine("crane", crane + side))
        return DelayReason("plan")

    def _prerequisites(self, leg: CraneLeg) -> Iterator[tuple[float, DelayReason]]:
        """What the leg's lift waits for, other than room on the rail, and when each wait ends."""
        plan, lift = self._plan, leg.lift
        for at_s in plan.replanned_at_s:
            if at_s <= leg.end_s + ROUNDING:
                yield at_s, DelayReason("replan")
        if lift is None:
            return
        if lift.truck is not None:
            truck = Machine("truck", lift.truck)
            back = [end for _, end in outage_spans(plan, truck) if end <= leg.end_s + ROUNDING]
            yield max([self._arrivals[lift], *back]), DelayReason("truck", truck)
        elif lift.action == "pick":
            yield plan.move_of(lift).ready_s, DelayReason("ready")
        for reason in self._ordered_after.get(lift, ()):
            if reason.lift:
                yield plan.end_s(reason.lift), reason

    def _conflicts(self, crane: int, slot: float, start_s: float, end_s: float) -> list[Lift]:
        """Other cranes' lifts in that time which cannot be made with `crane` at `slot`."""
        plan = self._plan
        found = []
        for other, lifts in self._lifts.items():
            if other == crane:
                continue
            first = bisect_right(lifts, start_s, key=plan.end_s)
            beyond = bisect_left(lifts, end_s - ROUNDING, key=lambda lift: lift.start_s)
            found += [
                lift
                for lift in lifts[first:beyond]
                if self._too_near(crane, slot, other, plan.spot(lift).slot)
            ]
        return sorted(found, key=lambda lift: lift.start_s)

    def _is_in_the_way(
        self, other: int, crane: int, slot: float, start_s: float, end_s: float
    ) -> bool:
        """Whether crane `other` keeps `crane` from `slot` at any moment of that time."""
        if other not in self._lifts:
            return False
        corners = stretch(self._plan.crane_paths[other - 1], start_s, end_s)
        return any(self._too_near(crane, slot, other, at) for _, at in corners)

    def _too_near(self, crane: int, slot: float, other: int, other_slot: float) -> bool:
        return overlap_slots(self._plan.problem.terminal, crane, slot, other, other_slot) > ROUNDING
