"""Activities and containers in an operator's words. Plain text: ids are the user's own."""

from collections import defaultdict
from collections.abc import Sequence

from rctdesk.formatting import clock_time, crane_name, spoken_duration
from rctdesk.replay.activity import Activity, DelayReason
from rctdesk.replay.replay import Replay
from rctdesk.replay.scene import BoxState
from rctsolver.i18n import tr
from rctsolver.model import (
    Container,
    Lift,
    Move,
    MoveKey,
    Place,
    Plan,
    Problem,
    RailPlace,
    YardPlace,
)


def railcar_name(problem: Problem, track: int, railcar: int) -> str:
    if problem.terminal.layout.tracks > 1:
        return tr("railcar {railcar}, track {track}").format(railcar=railcar, track=track)
    return tr("railcar {railcar}").format(railcar=railcar)


def yard_name(place: YardPlace) -> str:
    text = tr("bay {bay}, row {row}")
    if place.tier:
        text = tr("bay {bay}, row {row}, tier {tier}")
    return text.format(bay=place.bay, row=place.row, tier=place.tier)


def place_name(problem: Problem, place: Place) -> str:
    if isinstance(place, RailPlace):
        return railcar_name(problem, place.track, place.railcar)
    return yard_name(place)


def lift_place_name(plan: Plan, lift: Lift) -> str:
    if lift.place == "truck":
        return tr("truck {number}").format(number=lift.truck)
    return place_name(plan.problem, plan.place_of(lift))


def slot_name(problem: Problem, slot: float) -> str:
    """A point along the track, by the railcar that stands there if there is one."""
    if railcar := problem.site.railcar_at(1, slot):
        return tr("railcar {railcar}").format(railcar=railcar)
    return tr("slot {slot}").format(slot=round(slot))


def job_name(move: Move) -> str:
    return {
        ("yard", "rail"): tr("Load"),
        ("rail", "yard"): tr("Discharge"),
        ("yard", "yard"): tr("Rehandle"),
        ("rail", "rail"): tr("Transfer"),
    }[move.origin.kind, move.destination.kind]


def wagon_number(container: Container, place: Place) -> str:
    """The number painted on the railcar at `place`, if the container's manifest row gives it."""
    is_own_railcar = isinstance(place, RailPlace) and (
        place.track == container.track and place.railcar == container.railcar
    )
    return container.wagon if is_own_railcar else ""


def describe(replay: Replay, activity: Activity) -> str:
    """One sentence, such as "GC2 waits 24 s for GC1 to drop container 7 at railcar 18"."""
    problem, lift, reason = replay.problem, activity.lift, activity.reason
    fields = {"machine": activity.machine.name, "span": spoken_duration(activity.duration_s)}
    if lift:
        ready_s = replay.plan.move_of(lift).ready_s
        fields["id"], fields["place"] = lift.container, lift_place_name(replay.plan, lift)
        fields["crane"] = crane_name(lift.crane)
        fields["ready"] = clock_time(ready_s, problem.train.start_time)
    if reason and reason.machine:
        fields["other"] = reason.machine.name
    if reason and reason.lift:
        fields["other_id"] = reason.lift.container
        fields["other_place"] = lift_place_name(replay.plan, reason.lift)
    if reason:
        text = _giving_way(reason) if activity.kind == "give_way" else _waiting(reason)
    elif activity.kind == "out":
        fields["until"] = clock_time(activity.end_s, problem.train.start_time)
        text = tr("{machine} is out of service until {until}")
        if (activity.end_s, activity.machine) not in _outage_ends(replay):
            text = tr("{machine} is out of service")
    elif activity.kind == "go_home":
        text = tr("{machine} has finished and returns home")
    elif activity.kind == "parked":
        idle = activity.start_s == 0
        text = tr("{machine} stands by") if idle else tr("{machine} has no more work")
    else:
        text = _crane_work(activity) if activity.machine.kind == "crane" else _truck_work(activity)
    return text.format(**fields)


def _outage_ends(replay: Replay) -> list[tuple[float | None, tuple[str, int]]]:
    return [(outage.end_s, (outage.machine, outage.number)) for outage in replay.plan.outages]


def _crane_work(activity: Activity) -> str:
    if activity.lift is None:
        return tr("{machine} travels to a lift that is later re-planned")
    if activity.kind == "pick":
        return tr("{machine} picks container {id} from {place}")
    if activity.kind == "drop":
        return tr("{machine} drops container {id} at {place}")
    if activity.loaded:
        return tr("{machine} carries container {id} to {place}")
    return tr("{machine} travels to {place} for container {id}")


def _truck_work(activity: Activity) -> str:
    if activity.lift is None:
        return tr("{machine} drives to a stop that is later re-planned")
    if activity.kind == "drop":
        return tr("{machine} takes container {id} from {crane}")
    if activity.kind == "pick":
        return tr("{machine} hands container {id} to {crane}")
    if activity.loaded:
        return tr("{machine} carries container {id} to {crane}")
    return tr("{machine} drives to {crane} for container {id}")


def _giving_way(reason: DelayReason) -> str:
    if reason.lift is None:
        return tr("{machine} gives way to {other}")
    if reason.lift.action == "pick":
        return tr("{machine} gives way: {other} must pick container {other_id} from {other_place}")
    return tr("{machine} gives way: {other} must drop container {other_id} at {other_place}")


def _waiting(reason: DelayReason) -> str:
    if reason.cause != "crane":
        return {
            "truck": tr("{machine} waits {span} for {place} to arrive"),
            "ready": tr("{machine} waits {span}: container {id} is not ready until {ready}"),
            "railcar": tr("{machine} waits {span}: container {other_id} is still on {place}"),
            "stack": tr("{machine} waits {span}: container {other_id} goes first in that stack"),
            "after": tr("{machine} waits {span}: container {other_id} must be delivered first"),
            "replan": tr("{machine} waits {span}, until the plan is changed"),
            "plan": tr("{machine} waits {span} for its planned start"),
            "deadlock": tr("{machine} waits for ever to move container {id}"),
            "orders": tr("{machine} is free for its next move"),
        }[reason.cause]
    if reason.machine is None:
        return tr("{machine} waits for a crane to take its container")
    if reason.lift is None:
        return tr("{machine} waits {span} for {other} to make room")
    if reason.lift.action == "pick":
        return tr(
            "{machine} waits {span} for {other} to pick container {other_id} from {other_place}"
        )
    return tr("{machine} waits {span} for {other} to drop container {other_id} at {other_place}")


def route_name(lifts: Sequence[Lift]) -> str:
    """Who makes these lifts: "GC1", or "GC1 › T2 › GC2" for a split move; move by move."""
    steps: dict[MoveKey, list[str]] = defaultdict(list)
    for lift in lifts:
        if lift.action == "pick":
            steps[lift.move_key].append(crane_name(lift.crane))
        elif lift.truck:
            steps[lift.move_key].append(tr("T{number}").format(number=lift.truck))
    return ", ".join(" › ".join(move) for move in steps.values())


def status_name(box: BoxState) -> str:
    if box.holder == "crane":
        return tr("On {crane}").format(crane=crane_name(box.carrier or 0))
    if box.holder == "truck":
        return tr("On truck {number}").format(number=box.carrier)
    if box.holder == "rail":
        return tr("Loaded") if box.status == "done" else tr("On the train")
    is_discharged = box.status == "done" and not box.container.is_load
    return tr("Discharged") if is_discharged else tr("In the yard")


def _journey(problem: Problem, move: Move) -> str:
    origin, destination = place_name(problem, move.origin), place_name(problem, move.destination)
    if move.origin.kind == move.destination.kind:
        text = tr("Move from {origin} to {destination}")
        return text.format(origin=origin, destination=destination)
    if move.origin.kind == "yard":
        return tr("Load from {yard} onto {railcar}").format(yard=origin, railcar=destination)
    return tr("Discharge from {railcar} to {yard}").format(railcar=origin, yard=destination)


def container_details(replay: Replay, box: BoxState) -> list[str]:
    """A heading and some lines about a container."""
    problem, container = replay.problem, box.container
    start_time = problem.train.start_time
    moves = [replay.moves[move.key] for move in problem.moves_of(container.id)]
    lines = [
        tr("Container {id} · {size} ft").format(id=container.id, size=container.size_ft),
        *(_journey(problem, move) for move in moves),
    ]
    if container.position_chosen:
        lines.append(tr("The program chose its yard position"))
    if container.wagon:
        lines.append(tr("Wagon {wagon}").format(wagon=container.wagon))
    if container.ready_s:
        lines.append(tr("Ready at {time}").format(time=clock_time(container.ready_s, start_time)))
    if container.after:
        lines.append(tr("After {ids}").format(ids=", ".join(container.after)))
    for lifts in filter(None, (replay.lifts_of_move(move.key) for move in moves)):
        lines.append(
            tr("Moved by {route}, from {start} to {end}").format(
                route=route_name(lifts),
                start=clock_time(lifts[0].start_s, start_time),
                end=clock_time(replay.plan.end_s(lifts[-1]), start_time),
            )
        )
    return [*lines, status_name(box)]
