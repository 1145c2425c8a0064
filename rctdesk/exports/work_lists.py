"""What each driver is to do, in order. Plain text throughout: ids are the user's own."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import groupby
from typing import Literal

from rctdesk.formatting import clock_time, crane_name, sentences, spoken_duration, truck_name
from rctdesk.replay import Activity, Machine, Replay
from rctdesk.replay.captions import job_name, lift_place_name, place_name, wagon_number
from rctsolver.i18n import tr
from rctsolver.model import Container, Lift, MoveKey, YardPlace

_SHORTEST_NOTED_S = 1.0
_REMARK_HEADING = re.compile("remark|note|comment|bemerk|hinweis|备注|注意", re.IGNORECASE)

RowStatus = Literal["finished", "begun", "open"]


@dataclass(frozen=True, kw_only=True)
class WorkRow:
    """One machine's part in one move."""

    step: int
    container: Container
    move: MoveKey
    job: str
    origin: str
    destination: str
    on_s: float
    """The start of the lift that puts the container on this crane or truck."""
    off_s: float
    """The start of the lift that takes it off."""
    done_s: float
    wagon: str
    """The wagon's number, in a row that touches the train."""
    from_train: bool
    """The container is picked off a railcar."""
    handover: str
    hands_on: bool
    """The container leaves on a truck, for another crane."""
    waits: tuple[str, ...]
    status: RowStatus
    """At the last re-plan. `begun` has the container on the machine."""

    @property
    def remarks(self) -> str:
        """The manifest's other columns, with those that are headed as remarks first."""
        noted = sorted(self.container.extra, key=lambda pair: not _REMARK_HEADING.search(pair[0]))
        line = tr("{label}: {text}")
        return " · ".join(line.format(label=heading, text=text) for heading, text in noted if text)

    @property
    def notes(self) -> str:
        return sentences(self.handover, *self.waits)


@dataclass(frozen=True)
class WorkList:
    machine: Machine
    rows: tuple[WorkRow, ...]
    opening: str
    closing: str
    """What to do after the last row or, with no rows, instead."""
    start_time: str | None

    def time(self, seconds: float) -> str:
        return clock_time(seconds, self.start_time)

    def cells(self, row: WorkRow) -> tuple[str, ...]:
        """A row as text, under `headings()`."""
        return (
            str(row.step),
            row.container.id,
            str(row.container.size_ft),
            row.job,
            self.time(row.on_s),
            row.origin,
            self.time(row.off_s),
            row.destination,
            self.time(row.done_s),
            row.wagon,
            row.notes,
        )

    @staticmethod
    def headings() -> tuple[str, ...]:
        return (
            tr("Step"),
            tr("Container"),
            tr("Size (ft)"),
            tr("Job"),
            tr("Take at"),
            tr("From"),
            tr("Deliver at"),
            tr("To"),
            tr("Done at"),
            tr("Wagon"),
            tr("Notes"),
        )


def work_lists(replay: Replay) -> list[WorkList]:
    """For each crane, and for each truck that is used or may hold a list from before a re-plan."""
    lists = [_work_list(replay, machine) for machine in replay.machines]
    if replay.plan.replanned_at_s:
        return lists
    return [listed for listed in lists if listed.rows or listed.machine.kind == "crane"]


def _work_list(replay: Replay, machine: Machine) -> WorkList:
    stops: list[tuple[Lift, list[Activity]]] = []
    delays: list[Activity] = []
    home_s = 0.0
    for activity in replay.activities(machine):
        if activity.kind in ("pick", "drop") and activity.lift:
            stops.append((activity.lift, delays))
            delays = []
        elif activity.is_delay:
            delays.append(activity)
        if activity.kind not in ("parked", "out"):
            home_s = activity.end_s
    if machine.kind == "truck":  # which may drive home while it is out of service
        home_s = replay.home_s(machine)
    rows = [
        _row(replay, machine, step, *on, *off)
        for step, (on, off) in enumerate(zip(stops[::2], stops[1::2], strict=False), 1)
    ]
    _mark_replanning(replay, rows)
    terminal, start_time = replay.terminal, replay.problem.train.start_time
    is_crane = machine.kind == "crane"
    home = terminal.cranes.homes[machine.number - 1] if is_crane else terminal.trucks.home
    opening = tr("Start at slot {slot}.").format(slot=home)
    if is_crane and replay.areas:
        first, last = replay.areas[machine.number - 1]
        text = tr("Start at slot {slot}. Lift only within slots {first} to {last}.")
        if replay.plan.replanned_at_s:
            text = tr("Lift only within slots {first} to {last}.")
        opening = text.format(slot=home, first=first, last=last)
    elif replay.plan.replanned_at_s:
        opening = ""
    if replay.plan.replanned_at_s:
        opening = sentences(_where_to_go_on(rows), opening)
    closing = tr("Return to slot {slot} by {time}.") if rows else tr("No lifts: stand by.")
    closing = closing.format(slot=home, time=clock_time(home_s, start_time))
    # With no lift to put them before, these need a time of their own.
    timed = [
        tr("At {time}: {advice}.").format(time=clock_time(at_s, start_time), advice=advice)
        for at_s, advice in _advice(replay, delays)
    ]
    closing = sentences(*timed, closing) if rows else sentences(closing, *timed)
    return WorkList(machine, tuple(rows), opening, closing, start_time)


def _where_to_go_on(rows: Sequence[WorkRow]) -> str:
    row = next((row for row in rows if row.status != "finished"), None)
    if row is None:
        return tr("No moves are left for you.")
    text = tr("Go on with step {step}.")
    if row.status == "begun":
        text = tr("Go on with step {step}: you already have its container.")
    return text.format(step=row.step)


def _mark_replanning(replay: Replay, rows: list[WorkRow]) -> None:
    """On the first row with a lift that was still open, so that a driver sees where to go on."""
    for at_s in reversed(replay.plan.replanned_at_s):
        index = next((index for index, row in enumerate(rows) if row.off_s >= at_s), None)
        if index is not None:
            time = clock_time(at_s, replay.problem.train.start_time)
            text = tr("Re-planned at {time}: go on from this step.")
            if at_s < max(replay.plan.replanned_at_s):
                text = tr("Re-planned at {time}.")
            note = text.format(time=time)
            rows[index] = replace(rows[index], waits=(note, *rows[index].waits))


def _row(
    replay: Replay,
    machine: Machine,
    step: int,
    on: Lift,
    before_on: list[Activity],
    off: Lift,
    before_off: list[Activity],
) -> WorkRow:
    container = replay.problem.container(on.container)
    first, second = tr("Before the pick: {advice}."), tr("Before the drop: {advice}.")
    if machine.kind == "truck":
        first, second = tr("Before loading: {advice}."), tr("Before unloading: {advice}.")
    waits = [
        text.format(advice=tr(", then ").join(steps))
        for text, delays in ((first, before_on), (second, before_off))
        if (steps := [advice for _, advice in _advice(replay, delays)])
    ]
    at_s = max(replay.plan.replanned_at_s, default=0.0)
    places = [replay.plan.place_of(lift) for lift in (on, off) if lift.truck is None]
    return WorkRow(
        step=step,
        container=container,
        move=on.move_key,
        job=job_name(replay.moves[on.move_key]),
        origin=_place(replay, machine, on),
        destination=_place(replay, machine, off),
        on_s=on.start_s,
        off_s=off.start_s,
        done_s=replay.plan.end_s(off),
        wagon=next(filter(None, (wagon_number(container, place) for place in places)), ""),
        from_train=on.place == "rail",
        handover=_handover(replay, machine, on, off),
        hands_on=off.action == "drop" and off.truck is not None,
        waits=tuple(waits),
        status="finished" if off.start_s < at_s else "begun" if on.start_s < at_s else "open",
    )


def _place(replay: Replay, machine: Machine, lift: Lift) -> str:
    """A truck is met beside a bay or a railcar, since those are what drivers can see."""
    if lift.truck is None:
        name = lift_place_name(replay.plan, lift)
        return name[:1].upper() + name[1:]
    place = replay.plan.place_of(lift)
    if isinstance(place, YardPlace):
        beside = tr("bay {bay}").format(bay=place.bay)
    else:
        beside = place_name(replay.problem, place)
    other = truck_name(lift.truck) if machine.kind == "crane" else crane_name(lift.crane)
    return tr("{machine} at {place}").format(machine=other, place=beside)


def _handover(replay: Replay, machine: Machine, on: Lift, off: Lift) -> str:
    cranes = replay.cranes_of(on.move_key)
    if machine.kind == "truck" or len(cranes) < 2:
        return ""
    if off.truck:
        return tr("Hand over to {crane}.").format(crane=crane_name(cranes[1]))
    return tr("Handed over by {crane}.").format(crane=crane_name(cranes[0]))


def _advice(replay: Replay, delays: Sequence[Activity]) -> Iterator[tuple[float, str]]:
    """Each piece of advice with its time. Successive delays with one cause make one piece."""

    def topic(delay: Activity) -> tuple[object, ...]:
        reason = delay.reason
        return (reason.cause, reason.machine) if reason else (delay.kind,)

    for _, group in groupby(delays, key=topic):
        run = list(group)
        waited_s = sum(delay.duration_s for delay in run if delay.kind != "give_way")
        gives_way = any(delay.kind == "give_way" for delay in run)
        if gives_way or waited_s >= _SHORTEST_NOTED_S:
            yield run[0].start_s, _advice_text(replay, run[-1], waited_s, gives_way)


def _advice_text(replay: Replay, delay: Activity, waited_s: float, gives_way: bool) -> str:
    reason, start_time = delay.reason, replay.problem.train.start_time
    if reason is None:
        text = tr("out of service until {until}")
        if delay.end_s >= replay.duration_s:
            text = tr("out of service")
    elif gives_way and waited_s < _SHORTEST_NOTED_S:
        text = tr("give way to {other}")
    elif gives_way:
        text = tr("give way to {other} and wait {span}")
    else:
        text = {
            "crane": tr("wait for {other} ({span})"),
            "truck": tr("wait for {other} ({span})"),
            "ready": tr("wait until the container is ready at {until}"),
            "railcar": tr("wait until {other} has taken {id} off the railcar ({span})"),
            "stack": tr("wait until {other} has moved {id} in this stack ({span})"),
            "after": tr("wait until {other} has delivered {id} ({span})"),
            "replan": tr("wait until the plan is changed ({span})"),
            "plan": tr("wait until {until}"),
        }[reason.cause]
    return text.format(
        other=reason.machine.name if reason and reason.machine else tr("a crane"),
        id=reason.lift.container if reason and reason.lift else "",
        span=spoken_duration(waited_s),
        until=clock_time(delay.end_s, start_time),
    )
