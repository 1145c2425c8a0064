"""Questions made from any plan. The model gives every answer."""

import random
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import zip_longest
from typing import Literal

from rctdesk.formatting import crane_name, spoken_duration, truck_name
from rctdesk.replay import Machine, Replay
from rctdesk.replay.captions import describe, place_name, railcar_name, yard_name
from rctdesk.training.encounters import SHORTEST_S, find_encounters, legs, slots_covered
from rctdesk.training.explanations import (
    delivery,
    describe_delivery,
    errand,
    explain,
    is_first_come,
    sentences,
)
from rctdesk.training.figures import gap_m, metres
from rctdesk.training.questions import Question, Railcar, Slots, Target
from rctsolver.checker.gantry import slot_at
from rctsolver.i18n import tr
from rctsolver.model import Container, Lift

Topic = Literal["who_waits", "may_start", "direct_or_split", "truck_route"]
ROUND = 8
_JUST_BEFORE_S = 0.1
"""A question is put before the yard view shows its answer."""


@dataclass(frozen=True)
class Drill:
    topic: Topic
    question: Question
    at_s: float
    until_s: float
    """The replay plays on to here once the question is answered."""
    targets: tuple[Target, ...]
    lift: Lift
    """The lift that is asked about."""

    @property
    def hides_plan(self) -> bool:
        """A container's colours would give the answer away."""
        return self.topic == "direct_or_split"


def all_drills(replay: Replay) -> list[Drill]:
    makers = _who_waits, _may_start, _direct_or_split, _truck_route
    return [drill for make in makers for drill in make(replay)]


def drill_round(replay: Replay, seed: int, count: int = ROUND) -> list[Drill]:
    """Drawn evenly from each topic and each answer, so that always guessing one does not pay."""
    rng, drills = random.Random(seed), all_drills(replay)
    rng.shuffle(drills)
    topics: dict[Topic, dict[int, list[Drill]]] = {}
    for drill in drills:
        topics.setdefault(drill.topic, {}).setdefault(drill.question.right, []).append(drill)
    mixed = _in_turn([_in_turn(list(answers.values())) for answers in topics.values()])
    chosen: dict[Lift, Drill] = {}
    for drill in mixed:  # one question on a lift would answer another
        if len(chosen) < count:
            chosen.setdefault(drill.lift, drill)
    return list(chosen.values())


def slots_in_question(replay: Replay, drill: Drill) -> list[float]:
    """What has to be in view to answer. Nothing stands for the whole yard."""
    if drill.topic in ("direct_or_split", "truck_route"):
        return []
    own, count = drill.lift.crane, replay.terminal.cranes.count
    near = range(max(own - 1, 1), min(own + 1, count) + 1)
    return slots_covered(replay, near, drill.at_s, drill.until_s)


def _in_turn(groups: list[list[Drill]]) -> list[Drill]:
    return [drill for turn in zip_longest(*groups) for drill in turn if drill]


def _place_of(replay: Replay, lift: Lift) -> Target:
    container = replay.problem.container(lift.container)
    if lift.place == "rail":
        return Railcar(container.railcar, container.track)
    if lift.place == "yard" and lift.action == "pick":
        return container.id
    slot = replay.plan.spot(lift).slot
    return Slots(slot, slot)


def _who_waits(replay: Replay) -> Iterator[Drill]:
    for encounter in find_encounters(replay):
        own, other = encounter.lift, encounter.other_lift
        if not (encounter.is_conflict and own and other and is_first_come(replay, encounter)):
            continue
        lifts = sorted((own, other), key=lambda lift: lift.crane)
        prompt = sentences(
            *(errand(replay, lift) for lift in lifts), tr("Who must wait or give way?")
        )
        options = (*(crane_name(lift.crane) for lift in lifts), tr("Neither: there is room"))
        told = explain(replay, encounter)
        first = tr("Right of way: {reason}").format(reason=told.right_of_way)
        yield Drill(
            "who_waits",
            Question(prompt, options, lifts.index(own), sentences(first, told.cost)),
            max(0.0, encounter.start_s - _JUST_BEFORE_S),
            own.start_s,
            tuple(_place_of(replay, lift) for lift in lifts),
            own,
        )


def _may_start(replay: Replay) -> Iterator[Drill]:
    options = (
        tr("Yes, the way is clear"),
        tr("No, another crane goes first"),
        tr("No, the truck or the container is not ready"),
    )
    answers = {"crane": 1, **dict.fromkeys(("truck", "ready", "railcar", "stack", "after"), 2)}
    for crane in range(1, replay.terminal.cranes.count + 1):
        name, clear = crane_name(crane), []
        for lift, way in legs(replay, crane):
            if lift is None or not way:
                continue
            delays = [activity for activity in way if activity.is_delay]
            right = {answers.get(a.reason.cause if a.reason else "") for a in delays} or {0}
            spent_s = sum(activity.duration_s for activity in delays)
            answer = right.pop()
            if right or answer is None or 0 < spent_s < 5 * SHORTEST_S:
                continue  # no one answer is plainly right
            if delays:
                longest = max(delays, key=lambda activity: activity.duration_s)
                why = tr("{sentence}.").format(sentence=describe(replay, longest))
            else:
                why = _clear_way(replay, lift, lift.start_s - way[0].start_s)
            ask = tr("May {crane} go now, and start as soon as it is there?").format(crane=name)
            drill = Drill(
                "may_start",
                Question(sentences(errand(replay, lift), ask), options, answer, why),
                max(0.0, way[0].start_s - _JUST_BEFORE_S),
                lift.start_s,
                (Machine("crane", crane), _place_of(replay, lift)),
                lift,
            )
            if delays:
                yield drill
            elif len(set(slots_covered(replay, [crane], drill.at_s, drill.until_s))) > 1:
                clear.append(drill)
        # With the other crane far away there is nothing to judge.
        clear.sort(key=lambda drill: _room_m(replay, drill.lift))
        yield from clear[: max(3, len(clear) // 4)]


def _room_m(replay: Replay, lift: Lift) -> float:
    slot, paths = replay.plan.spot(lift).slot, replay.plan.crane_paths
    others = [path for crane, path in enumerate(paths, 1) if crane != lift.crane]
    nearest = min((abs(slot_at(path, lift.start_s) - slot) for path in others), default=0.0)
    return nearest * replay.terminal.layout.slot_m


def _clear_way(replay: Replay, lift: Lift, travel_s: float) -> str:
    text = tr(
        "{crane} is there in {span}. The nearest crane is then {distance} away, and the safety "
        "gap is {gap}."
    )
    if replay.terminal.cranes.count == 1:
        text = tr("{crane} is there in {span}, and nothing holds it up.")
    return text.format(
        crane=crane_name(lift.crane),
        span=spoken_duration(travel_s),
        distance=metres(_room_m(replay, lift)),
        gap=metres(gap_m(replay.terminal)),
    )


def direct_cranes(replay: Replay, container: Container) -> list[int]:
    """The cranes that may lift at both ends of a container's journey."""
    terminal = replay.terminal
    slots = container.origin(terminal.layout).slot, container.destination(terminal.layout).slot
    return [
        crane
        for crane, (first, last) in enumerate(replay.areas or (), 1)
        if all(first <= slot <= last and terminal.reaches(crane, slot) for slot in slots)
    ]


def _direct_or_split(replay: Replay) -> Iterator[Drill]:
    problem, count = replay.problem, replay.terminal.cranes.count
    if count == 1:
        return
    options = (
        *(tr("Direct, by {crane} only").format(crane=crane_name(n + 1)) for n in range(count)),
        tr("Direct, by more than one crane"),
        tr("Only as a split move, by truck"),
    )
    for container in problem.containers:
        lifts, able = replay.lifts_of(container.id), direct_cranes(replay, container)
        text = tr("Container {id} goes from {yard} to {railcar}. How do the crane areas let it go?")
        if not container.is_load:
            text = tr(
                "Container {id} goes from {railcar} to {yard}. How do the crane areas let it go?"
            )
        railcar = railcar_name(problem, container.track, container.railcar)
        prompt = text.format(id=container.id, yard=yard_name(container), railcar=railcar)
        if not able:
            right, why = count + 1, tr("No crane's area holds both ends, so it needs a truck.")
        elif len(able) > 1:
            right, why = count, tr("Both ends lie in a crossing area, which cranes share.")
        else:
            right = able[0] - 1
            why = tr("Only the area of {crane} holds both ends.").format(crane=crane_name(able[0]))
        chosen = tr("In this plan {first} carries it directly.")
        if len(lifts) > 2:
            chosen = tr("In this plan {first} puts it on a truck, and {last} takes it off.")
        chosen = chosen.format(first=crane_name(lifts[0].crane), last=crane_name(lifts[-1].crane))
        yield Drill(
            "direct_or_split",
            Question(prompt, options, right, sentences(why, chosen)),
            lifts[0].start_s,
            replay.plan.end_s(lifts[-1]),
            (container.id, _place_of(replay, lifts[-1])),
            lifts[0],
        )


def _truck_route(replay: Replay) -> Iterator[Drill]:
    options = tr("Straight along the lane"), tr("Round the whole loop")
    for container in replay.problem.containers:
        lifts = replay.lifts_of(container.id)
        if len(lifts) < 4 or not (drive := delivery(replay, lifts[2])).metres:
            continue
        truck = lifts[2].truck or 0
        prompt = tr("{truck} is to bring container {id} to {place}. Which way does it drive?")
        prompt = prompt.format(
            truck=truck_name(truck), id=container.id, place=place_name(replay.problem, lifts[3])
        )
        right = int(drive.from_slot < drive.to_slot)
        yield Drill(
            "truck_route",
            Question(prompt, options, right, describe_delivery(drive)),
            drive.start_s - _JUST_BEFORE_S,
            drive.arrival_s,
            (Machine("truck", truck), _place_of(replay, lifts[3])),
            lifts[2],
        )
