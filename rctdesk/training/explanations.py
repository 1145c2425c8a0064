"""An encounter in plain words: who has right of way, why, and what it costs."""

from typing import NamedTuple

from rctdesk.formatting import (
    clock_time,
    crane_name,
    metres,
    sentences,
    spoken_duration,
    with_full_stop,
)
from rctdesk.replay import Machine, Replay
from rctdesk.replay.activity import outage_spans
from rctdesk.replay.captions import describe, lift_place_name
from rctdesk.training.encounters import Encounter, EncounterKind, earliest_starts, least_distance_m
from rctdesk.training.figures import kilograms, money
from rctsolver.i18n import mark, tr
from rctsolver.model import Lift
from rctsolver.motion.cranes import safety_gap_m
from rctsolver.motion.trucks import Drive, truck_drives

KIND_NAMES: dict[EncounterKind, str] = {
    "wait": mark("Waits"),
    "give_way": mark("Giving way"),
    "close_pass": mark("Close passes"),
    "handover": mark("Truck handovers"),
    "shared": mark("Both in the crossing area"),
    "held": mark("Waits for a container"),
    "out": mark("Breakdowns"),
}
_HEADLINES: dict[EncounterKind, str] = {
    "wait": mark("{crane} waits for {other}"),
    "give_way": mark("{crane} gives way to {other}"),
    "close_pass": mark("{crane} and {other} come close"),
    "handover": mark("{crane} sends {id} to {other} by truck"),
    "shared": mark("{crane} and {other} share the crossing area"),
    "held": mark("{crane} waits for container {id}"),
    "out": mark("{crane} stands still"),
}


class Explanation(NamedTuple):
    right_of_way: str
    why: str
    cost: str


def headline(encounter: Encounter) -> str:
    return tr(_HEADLINES[encounter.kind]).format(**_names(encounter))


def describe_lift(replay: Replay, lift: Lift) -> str:
    """Such as "GC1 is to pick container 7 from bay 3, row 1." """
    text = tr("{crane} is to pick container {id} from {place}.")
    if lift.action == "drop":
        text = tr("{crane} is to drop container {id} at {place}.")
    place = lift_place_name(replay.plan, lift)
    return text.format(crane=crane_name(lift.crane), id=lift.container, place=place)


def explain(replay: Replay, encounter: Encounter) -> Explanation:
    if encounter.is_conflict:
        return _conflict(replay, encounter)
    if encounter.kind == "handover":
        return _handover(replay, encounter)
    if encounter.kind in ("held", "out"):
        return _standstill(replay, encounter)
    return _nearness(replay, encounter)


def is_first_come(replay: Replay, encounter: Encounter) -> bool:
    """Whether the crane that goes first in a conflict is the one that could start first."""
    times = _could_start(replay, encounter)
    return times is not None and times[1] < times[0] - 0.5


def drive_to_lift(replay: Replay, lift: Lift) -> Drive:
    """The truck's drive to a lift at it."""
    return next(d for d in truck_drives(replay.plan, lift.truck or 0) if d.lift == lift)


def describe_drive(drive: Drive) -> str:
    text = tr("The lane runs that way, so the truck drives straight there: {distance} in {span}.")
    if drive.from_slot < drive.to_slot:
        text = tr(
            "The lane is one-way and runs the other way, so the truck drives round the whole "
            "loop: {distance} in {span}."
        )
    span = spoken_duration(drive.arrival_s - drive.start_s)
    return text.format(distance=metres(drive.metres), span=span)


def _names(encounter: Encounter) -> dict[str, str]:
    return {
        "crane": crane_name(encounter.crane),
        "other": crane_name(encounter.other or 0),
        "id": encounter.lift.container if encounter.lift else "",
    }


def _could_start(replay: Replay, encounter: Encounter) -> tuple[float, float] | None:
    own, other = encounter.lift, encounter.other_lift
    if own is None or other is None:
        return None
    return _ready_s(replay, own), _ready_s(replay, other)


def _ready_s(replay: Replay, lift: Lift) -> float:
    """When the crane, the container and any truck could all be there."""
    there_s = replay.plan.move_of(lift).ready_s
    if lift.truck:
        there_s = drive_to_lift(replay, lift).arrival_s
    return max(earliest_starts(replay, lift.crane)[lift], there_s)


def _conflict(replay: Replay, encounter: Encounter) -> Explanation:
    names, terminal = _names(encounter), replay.terminal
    own, other = encounter.lift, encounter.other_lift
    lifts = [describe_lift(replay, lift) for lift in (other, own) if lift]
    rule = tr("Cranes cannot pass each other and must stay {gap} apart, so they take turns.")
    why = sentences(*lifts, rule.format(gap=metres(safety_gap_m(terminal))))
    cost = tr("{crane} starts its next lift {span} later.")
    if own is None:
        cost = tr("No lift is delayed, since {crane} has no more work.")
    elif encounter.lost_s < 0.5:
        cost = tr("{crane} still starts its next lift on time.")
    cost = cost.format(span=spoken_duration(encounter.lost_s), **names)
    if encounter.kind == "give_way":
        rates, extra_m = terminal.cranes, encounter.extra_m
        loaded = own is not None and own.action == "drop"
        cost_per_m = rates.loaded_cost_per_m if loaded else rates.empty_cost_per_m
        travel = tr("Backing off and returning adds {distance}, {cost} in cost and {energy}.")
        travel = travel.format(
            distance=metres(extra_m),
            cost=money(extra_m * cost_per_m, terminal.objective.currency),
            energy=kilograms(extra_m * (rates.loaded_kg_per_m if loaded else rates.empty_kg_per_m)),
        )
        cost = sentences(cost, travel)
    return Explanation(_right_of_way(replay, encounter), why, cost)


def _right_of_way(replay: Replay, encounter: Encounter) -> str:
    names, times = _names(encounter), _could_start(replay, encounter)
    outages = outage_spans(replay.plan, Machine("crane", encounter.other or 0))
    if any(start < encounter.end_s and encounter.start_s < end for start, end in outages):
        return tr("{other} cannot move, so {crane} has to keep clear of it.").format(**names)
    if encounter.lift is None:
        return tr("{other}: a crane with work to do goes before one without.").format(**names)
    if times is None:
        return tr("{other}: it has to move off before {crane} can come.").format(**names)
    if is_first_come(replay, encounter):
        text = tr("{other}, because it can start first: at {first}, and {crane} at {own}.")
    elif abs(times[0] - times[1]) <= 0.5:
        text = tr("{other}. Both could start at {own}, so the plan decides.")
    else:
        text = tr(
            "{other}, because the plan says so. {crane} could start sooner, at {own} "
            "against {first}, but may not jump the queue."
        )
    own, first = (clock_time(at, replay.problem.train.start_time) for at in times)
    return text.format(own=own, first=first, **names)


def _handover(replay: Replay, encounter: Encounter) -> Explanation:
    assert encounter.other_lift
    names, drive = _names(encounter), drive_to_lift(replay, encounter.other_lift)
    order = tr("{crane} goes first: {other} cannot take container {id} until the truck brings it.")
    why = tr("This is a split move: the truck makes the journey, so neither crane has to.")
    cost = tr("Two more lifts than a direct move. No crane waits for the truck.")
    if encounter.lost_s >= 0.5:
        cost = tr("Two more lifts than a direct move, and {span} of waiting for the truck.")
    return Explanation(
        order.format(**names),
        sentences(why, describe_drive(drive)),
        cost.format(span=spoken_duration(encounter.lost_s)),
    )


def _standstill(replay: Replay, encounter: Encounter) -> Explanation:
    crane = Machine("crane", encounter.crane)
    who = tr("No other crane is in the way, but the container's turn has not come.")
    if encounter.kind == "out":
        who = tr("{crane} blocks the rail where it stands. No crane can pass it.")
    why = describe(replay, replay.activity_at(crane, encounter.start_s))
    cost = tr("{crane} does no work for {span}.")
    span = spoken_duration(encounter.end_s - encounter.start_s)
    return Explanation(
        who.format(crane=crane.name),
        with_full_stop(why),
        cost.format(crane=crane.name, span=span),
    )


def _nearness(replay: Replay, encounter: Encounter) -> Explanation:
    span = encounter.start_s, encounter.end_s
    why = tr("They come within {distance} of each other; the safety gap is {gap}.").format(
        distance=metres(least_distance_m(replay, encounter.crane, *span)),
        gap=metres(safety_gap_m(replay.terminal)),
    )
    if encounter.kind == "close_pass":
        who = tr("Neither needs it: there is just room for both.")
        return Explanation(who, why, tr("Nothing, but there is little room for a mistake."))
    who = tr("Neither owns the crossing area. Both may work in it while they keep the gap.")
    shared = tr("Both are in it for {span}.").format(span=spoken_duration(span[1] - span[0]))
    cost = tr("Nothing in itself. Time is lost only when one has to wait or give way.")
    return Explanation(who, sentences(shared, why), cost)
