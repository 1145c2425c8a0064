"""A crane's whole shift as a list of activities."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise

from rctdesk.replay.activity import (
    INSTANT_S,
    Activity,
    Machine,
    cut_spans,
    joined,
    outage_spans,
    within,
)
from rctdesk.replay.crane_motion import CraneLeg
from rctdesk.replay.delay_analysis import DelayAnalysis
from rctsolver.model import Plan
from rctsolver.motion.paths import ROUNDING, slot_at, stretch


def crane_activities(
    plan: Plan, crane: int, legs: list[CraneLeg], analysis: DelayAnalysis, until_s: float
) -> tuple[Activity, ...]:
    machine = Machine("crane", crane)
    pieces: list[Activity] = []
    loaded = False
    for leg in legs:
        lift = leg.lift
        whole = Activity(machine, "parked", leg.start_s, leg.end_s, lift, loaded)
        if lift is None:
            whole = replace(whole, end_s=until_s)
            pieces += _on_leg(plan, replace(leg, end_s=until_s), whole, analysis)
            if not pieces or pieces[-1].kind != "out":
                pieces.append(replace(whole, start_s=until_s))
        else:
            pieces += _on_leg(plan, leg, whole, analysis)
            pieces.append(Activity(machine, lift.action, lift.start_s, plan.end_s(lift), lift))
            loaded = lift.action == "pick"
    return joined(pieces)


def _on_leg(
    plan: Plan, leg: CraneLeg, whole: Activity, analysis: DelayAnalysis
) -> Iterator[Activity]:
    crane = whole.machine.number
    for activity in joined(_pieces(plan, leg, whole, analysis)):
        if activity.kind != "wait":
            yield activity
            continue
        slot = slot_at(plan.crane_paths[crane - 1], activity.start_s)
        reason = analysis.reason_to_wait(crane, leg, slot, activity.start_s, activity.end_s)
        unused = reason.cause == "replan" and activity.start_s == 0
        replanned = any(leg.start_s < at_s < activity.end_s for at_s in plan.replanned_at_s)
        if unused or (leg.lift is None and reason.cause != "crane"):
            yield replace(activity, kind="parked")
        elif reason.cause == "plan" and replanned:
            # Its trolley is coming back from the old plan's lift, of which there is no record.
            yield replace(activity, kind="travel")
        else:
            yield replace(activity, reason=reason)


def _pieces(
    plan: Plan, leg: CraneLeg, whole: Activity, analysis: DelayAnalysis
) -> Iterator[Activity]:
    """One activity for each straight piece of the path. `_on_leg` gives waits their reasons."""
    crane = whole.machine.number
    path = plan.crane_paths[crane - 1]
    outages = outage_spans(plan, whole.machine)
    corners = stretch(path, leg.start_s, max(leg.start_s, leg.end_s))
    cuts = [time_s for time_s, _ in corners]
    cuts += [leg.trolley_done_s, *plan.replanned_at_s, *(at for span in outages for at in span)]
    cuts += [  # pushed past its own goal, a crane stops travelling and starts giving way
        a_s + (b_s - a_s) * (leg.slot - a) / (b - a)
        for (a_s, a), (b_s, b) in pairwise(corners)
        if (a - leg.slot) * (b - leg.slot) < 0
    ]
    trolley_is_last = leg.end_s < leg.trolley_done_s + INSTANT_S
    for start_s, end_s in cut_spans(leg.start_s, leg.end_s, cuts):
        piece = replace(whole, start_s=start_s, end_s=end_s)
        here, there = slot_at(path, start_s), slot_at(path, end_s)
        moves = abs(there - here) > min(ROUNDING, 1e-4 * (end_s - start_s))
        in_place = abs(here - leg.slot) <= ROUNDING
        onward = replace(piece, kind="travel" if leg.lift else "go_home")
        if within(outages, (start_s + end_s) / 2):
            yield replace(piece, kind="out")
        elif moves and abs(there - leg.slot) > abs(here - leg.slot):
            side = -1 if there > here else 1
            reason = analysis.reason_to_back_off(crane, leg, here, side, start_s)
            if reason.cause == "crane":
                yield replace(piece, kind="give_way", reason=reason)
            else:  # it was bound for a lift that re-planning took from it
                yield replace(piece, kind="travel", lift=None)
        elif moves or (end_s <= leg.trolley_done_s and (in_place or trolley_is_last)):
            yield onward
        elif leg.lift is None and in_place:
            yield piece
        else:
            yield replace(piece, kind="wait")
