"""Activities and containers in an operator's words. Plain text: ids are the user's own."""

from rctdesk.formatting import clock_time, crane_name, spoken_duration
from rctdesk.replay.activity import Activity, DelayReason
from rctdesk.replay.replay import Replay
from rctdesk.replay.scene import BoxState
from rctsolver.i18n import tr
from rctsolver.model import Container, Lift, Problem


def railcar_name(problem: Problem, track: int, railcar: int) -> str:
    if problem.terminal.layout.tracks > 1:
        return tr("railcar {railcar}, track {track}").format(railcar=railcar, track=track)
    return tr("railcar {railcar}").format(railcar=railcar)


def yard_name(container: Container) -> str:
    text = tr("bay {bay}, row {row}")
    if container.tier:
        text = tr("bay {bay}, row {row}, tier {tier}")
    return text.format(bay=container.bay, row=container.row, tier=container.tier)


def place_name(problem: Problem, lift: Lift) -> str:
    container = problem.container(lift.container)
    if lift.place == "truck":
        return tr("truck {number}").format(number=lift.truck)
    if lift.place == "rail":
        return railcar_name(problem, container.track, container.railcar)
    return yard_name(container)


def describe(replay: Replay, activity: Activity) -> str:
    """One sentence, such as "GC2 waits 24 s for GC1 to drop container 7 at railcar 18"."""
    problem, lift, reason = replay.problem, activity.lift, activity.reason
    fields = {"machine": activity.machine.name, "span": spoken_duration(activity.duration_s)}
    if lift:
        ready_s = problem.container(lift.container).ready_s
        fields["id"], fields["place"] = lift.container, place_name(problem, lift)
        fields["crane"] = crane_name(lift.crane)
        fields["ready"] = clock_time(ready_s, problem.train.start_time)
    if reason and reason.machine:
        fields["other"] = reason.machine.name
    if reason and reason.lift:
        fields["other_id"] = reason.lift.container
        fields["other_place"] = place_name(problem, reason.lift)
    if reason:
        text = _giving_way(reason) if activity.kind == "give_way" else _waiting(reason)
    elif activity.kind == "out":
        fields["until"] = clock_time(activity.end_s, problem.train.start_time)
        text = tr("{machine} is out of service until {until}")
        if (activity.end_s, activity.machine) not in _returns(replay):
            text = tr("{machine} is out of service")
    elif activity.kind == "go_home":
        text = tr("{machine} has finished and returns home")
    elif activity.kind == "parked":
        idle = activity.start_s == 0
        text = tr("{machine} stands by") if idle else tr("{machine} has no more work")
    else:
        text = _crane_work(activity) if activity.machine.kind == "crane" else _truck_work(activity)
    return text.format(**fields)


def _returns(replay: Replay) -> list[tuple[float | None, tuple[str, int]]]:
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


def move_name(replay: Replay, container_id: str) -> str:
    """Who moves it: "GC1", or "GC1 › T2 › GC2" for a split move. Empty if nobody does."""
    steps = []
    for lift in replay.lifts_of(container_id):
        if lift.action == "pick":
            steps.append(crane_name(lift.crane))
        elif lift.truck:
            steps.append(tr("T{number}").format(number=lift.truck))
    return " › ".join(steps)


def status_name(box: BoxState) -> str:
    if box.holder == "crane":
        return tr("On {crane}").format(crane=crane_name(box.carrier or 0))
    if box.holder == "truck":
        return tr("On truck {number}").format(number=box.carrier)
    if box.status == "done":
        return tr("Loaded") if box.container.is_load else tr("Discharged")
    return tr("In the yard") if box.container.is_load else tr("On the train")


def container_details(replay: Replay, box: BoxState) -> list[str]:
    """A heading and some lines about a container."""
    problem, container = replay.problem, box.container
    start_time = problem.train.start_time
    ends = [yard_name(container), railcar_name(problem, container.track, container.railcar)]
    text = tr("Load from {yard} onto {railcar}")
    if not container.is_load:
        text = tr("Discharge from {railcar} to {yard}")
    lines = [
        tr("Container {id} · {size} ft").format(id=container.id, size=container.size_ft),
        text.format(yard=ends[0], railcar=ends[1]),
    ]
    if container.position_chosen:
        lines.append(tr("The program chose its yard position"))
    if container.wagon:
        lines.append(tr("Wagon {wagon}").format(wagon=container.wagon))
    if container.ready_s:
        lines.append(tr("Ready at {time}").format(time=clock_time(container.ready_s, start_time)))
    if container.after:
        lines.append(tr("After {ids}").format(ids=", ".join(container.after)))
    if lifts := replay.lifts_of(container.id):
        lines.append(
            tr("Moved by {route}, from {start} to {end}").format(
                route=move_name(replay, container.id),
                start=clock_time(lifts[0].start_s, start_time),
                end=clock_time(replay.plan.end_s(lifts[-1]), start_time),
            )
        )
    return [*lines, status_name(box)]
