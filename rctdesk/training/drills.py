"""Questions made from any plan. The model gives every answer."""

import random
from bisect import bisect_left
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from itertools import zip_longest
from typing import Literal

from rctdesk.formatting import (
    crane_name,
    metres,
    sentences,
    spoken_duration,
    truck_name,
    with_full_stop,
)
from rctdesk.replay import Machine, Replay
from rctdesk.replay.captions import describe, lift_place_name, place_name
from rctdesk.training.encounters import (
    SHORTEST_S,
    earliest_starts,
    find_encounters,
    slots_covered,
    ways_to_lifts,
)
from rctdesk.training.explanations import (
    describe_drive,
    describe_lift,
    drive_to_lift,
    explain,
    is_first_come,
)
from rctdesk.training.questions import QuizQuestion, Railcar, Slots, Target
from rctsolver.i18n import tr
from rctsolver.model import Lift, Move, RailPlace
from rctsolver.motion.cranes import overlap_slots, safety_gap_m, spare_slots
from rctsolver.motion.paths import slot_at

DrillTopic = Literal["who_waits", "may_start", "together", "direct_or_split", "truck_route"]
ROUND = 8
_NEAREST_PAIRS = 3
"""How many pairs of lifts that do fit together are asked about."""
_NEARBY_SLOTS = 3
"""With more room than this to spare, it is too obvious that two lifts fit."""
_PAIRED = 6
"""A lift is paired with this many of the next crane's lifts on either side of it."""
_JUST_BEFORE_S = 0.1
"""A question is put before the yard view shows its answer."""


@dataclass(frozen=True)
class Drill:
    topic: DrillTopic
    question: QuizQuestion
    at_s: float
    until_s: float
    """The replay plays on to here once the question is answered."""
    targets: tuple[Target, ...]
    lift: Lift
    """The lift that is asked about."""

    @property
    def hides_plan(self) -> bool:
        """The question is about the train, and the plan would give the answer away or mislead."""
        return self.topic in ("direct_or_split", "together")


def all_drills(replay: Replay) -> list[Drill]:
    makers = _who_waits, _room_for_both, _may_start, _together, _direct_or_split, _truck_route
    return [drill for make in makers for drill in make(replay)]


def drill_round(replay: Replay, seed: int, count: int = ROUND) -> list[Drill]:
    """Drawn evenly from each topic and each answer, so that always guessing one does not pay."""
    rng, drills = random.Random(seed), all_drills(replay)
    rng.shuffle(drills)
    topics: dict[DrillTopic, dict[int, list[Drill]]] = {}
    for drill in drills:
        topics.setdefault(drill.topic, {}).setdefault(drill.question.right, []).append(drill)
    mixed = _interleaved([_interleaved(list(answers.values())) for answers in topics.values()])
    chosen: dict[Lift, Drill] = {}
    for drill in mixed:  # one question on a lift would answer another
        if len(chosen) < count:
            chosen.setdefault(drill.lift, drill)
    return list(chosen.values())


def slots_in_question(replay: Replay, drill: Drill) -> list[float]:
    """What has to be in view to answer. An empty list means the whole yard."""
    if drill.hides_plan or drill.topic == "truck_route":
        return []
    own, count = drill.lift.crane, replay.terminal.cranes.count
    near = range(max(own - 1, 1), min(own + 1, count) + 1)
    return slots_covered(replay, near, drill.at_s, drill.until_s)


def _interleaved(groups: list[list[Drill]]) -> list[Drill]:
    return [drill for turn in zip_longest(*groups) for drill in turn if drill]


def _target_of(replay: Replay, lift: Lift) -> Target:
    place = replay.plan.place_of(lift)
    if isinstance(place, RailPlace) and lift.truck is None:
        return Railcar(place.railcar, place.track)
    if lift.step == 0 and lift.move_number == 1:  # the container is there from the start
        return lift.container
    slot = replay.plan.spot(lift).slot
    return Slots(slot, slot)


def _who_waits(replay: Replay) -> Iterator[Drill]:
    for encounter in find_encounters(replay):
        own, other = encounter.lift, encounter.other_lift
        if not (encounter.is_conflict and own and other and encounter.lost_s >= SHORTEST_S):
            continue
        if not is_first_come(replay, encounter):
            continue  # the yard does not show what only the plan decides
        told = explain(replay, encounter)
        why = sentences(tr("Right of way: {reason}").format(reason=told.right_of_way), told.cost)
        yield _who_drill(replay, own, other, int(own.crane > other.crane), why, encounter.start_s)


def _room_for_both(replay: Replay) -> Iterator[Drill]:
    """The nearest lifts that are made at the same time, with neither crane held up."""
    plan, found = replay.plan, []
    set_off = {
        lift: way[0].start_s
        for crane in range(1, replay.terminal.cranes.count + 1)
        for lift, way in ways_to_lifts(replay, crane)
        if lift and way and not any(activity.is_delay for activity in way)
    }
    for left, right in _lift_pairs(replay, lambda lift: lift.start_s):
        at_once = left.start_s < plan.end_s(right) and right.start_s < plan.end_s(left)
        if at_once and left in set_off and right in set_off:
            found.append((plan.spot(right).slot - plan.spot(left).slot, left, right))
    for apart, left, right in sorted(found, key=lambda each: each[0])[:_NEAREST_PAIRS]:
        why, at_s = _room_between(replay, apart), max(set_off[left], set_off[right])
        last, first = sorted((left, right), key=lambda lift: -lift.start_s)
        yield _who_drill(replay, last, first, 2, why, min(at_s + 1, first.start_s))


def _who_drill(replay: Replay, own: Lift, other: Lift, right: int, why: str, at_s: float) -> Drill:
    lifts = sorted((own, other), key=lambda lift: lift.crane)
    prompt = sentences(
        *(describe_lift(replay, lift) for lift in lifts), tr("Who must wait or give way?")
    )
    options = (*(crane_name(lift.crane) for lift in lifts), tr("Neither: there is room"))
    return Drill(
        "who_waits",
        QuizQuestion(prompt, options, right, why),
        max(0.0, at_s - _JUST_BEFORE_S),
        own.start_s,
        tuple(_target_of(replay, lift) for lift in lifts),
        own,
    )


def _lift_pairs(replay: Replay, key: Callable[[Lift], float]) -> Iterator[tuple[Lift, Lift]]:
    """Each lift with those few of the next crane's that are nearest to it by `key`."""
    for crane in range(1, replay.terminal.cranes.count):
        others = sorted(replay.plan.crane_lifts(crane + 1), key=key)
        for lift in replay.plan.crane_lifts(crane):
            at = bisect_left(others, key(lift), key=key)
            yield from ((lift, other) for other in others[max(at - _PAIRED, 0) : at + _PAIRED])


def _room_between(replay: Replay, slots: float) -> str:
    text = tr("The two lifts are {distance} apart, and the safety gap is {gap}.")
    distance = metres(slots * replay.terminal.layout.slot_m)
    return text.format(distance=distance, gap=metres(safety_gap_m(replay.terminal)))


def _together(replay: Replay) -> Iterator[Drill]:
    """A good plan keeps its cranes apart, so these ask about lifts that it does not pair."""
    terminal = replay.terminal
    options = (
        tr("Yes, they can"),
        tr("No, they would be inside the safety gap"),
        tr("No, they would have to pass each other"),
    )
    slots = {lift: replay.plan.spot(lift).slot for lift in replay.plan.lifts if not lift.truck}
    for left, right in _lift_pairs(replay, lambda lift: replay.plan.spot(lift).slot):
        if left not in slots or right not in slots:
            continue
        apart = slots[right] - slots[left]
        if not overlap_slots(terminal, left.crane, slots[left], right.crane, slots[right]):
            answer, why = 0, _room_between(replay, apart)
        elif apart >= 0:
            answer, why = 1, sentences(_room_between(replay, apart), tr("Rows make no difference."))
        else:
            text = tr("{crane} must always be nearer the front of the train than {other}.")
            answer, why = (
                2,
                text.format(crane=crane_name(left.crane), other=crane_name(right.crane)),
            )
        # For lifts that are both the wrong way round and too near, two answers would be true.
        low, high = sorted((slots[left], slots[right]))
        spare = spare_slots(terminal, left.crane, low, right.crane, high)
        if 0 <= spare <= _NEARBY_SLOTS or answer == 1:
            ask = tr("Could they do so at the same time?")
            prompt = sentences(describe_lift(replay, left), describe_lift(replay, right), ask)
            targets = _target_of(replay, left), _target_of(replay, right)
            yield Drill("together", QuizQuestion(prompt, options, answer, why), 0, 0, targets, left)


def _may_start(replay: Replay) -> Iterator[Drill]:
    options = (
        tr("Yes, the way is clear"),
        tr("No, another crane goes first"),
        tr("No, the truck or the container is not ready"),
    )
    answers = {"crane": 1, **dict.fromkeys(("truck", "ready", "railcar", "stack", "after"), 2)}
    for crane in range(1, replay.terminal.cranes.count + 1):
        name, clear, earliest = crane_name(crane), [], earliest_starts(replay, crane)
        for lift, way in ways_to_lifts(replay, crane):
            if lift is None or not way:
                continue
            delays = [activity for activity in way if activity.is_delay]
            right = {answers.get(a.reason.cause if a.reason else "") for a in delays} or {0}
            answer, late_s = right.pop(), lift.start_s - earliest[lift]
            if right or answer is None or (delays and late_s < 5 * SHORTEST_S):
                continue  # no one answer is plainly right
            if delays:
                longest = max(delays, key=lambda activity: activity.duration_s)
                why = with_full_stop(describe(replay, longest))
            else:
                why = _clear_way(replay, lift, lift.start_s - way[0].start_s)
            ask = tr("May {crane} go now, and start as soon as it is there?").format(crane=name)
            drill = Drill(
                "may_start",
                QuizQuestion(sentences(describe_lift(replay, lift), ask), options, answer, why),
                max(0.0, way[0].start_s - _JUST_BEFORE_S),
                lift.start_s,
                (Machine("crane", crane), _target_of(replay, lift)),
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
        gap=metres(safety_gap_m(replay.terminal)),
    )


def direct_cranes(replay: Replay, move: Move) -> list[int]:
    """The cranes that may lift at both ends of a move."""
    terminal, slots = replay.terminal, replay.problem.end_slots(move)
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
    text = tr(
        "Container {id} goes from {origin} to {destination}. How do the crane areas let it go?"
    )
    for move in replay.moves.values():
        lifts, able = replay.lifts_of_move(move.key), direct_cranes(replay, move)
        prompt = text.format(
            id=move.container,
            origin=place_name(problem, move.origin),
            destination=place_name(problem, move.destination),
        )
        start = move.container if move.number == 1 else _target_of(replay, lifts[0])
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
            QuizQuestion(prompt, options, right, sentences(why, chosen)),
            lifts[0].start_s,
            replay.plan.end_s(lifts[-1]),
            (start, _target_of(replay, lifts[-1])),
            lifts[0],
        )


def _truck_route(replay: Replay) -> Iterator[Drill]:
    options = tr("Straight along the lane"), tr("Round the whole loop")
    for _, pick in replay.truck_rides:
        if not (drive := drive_to_lift(replay, pick)).metres:
            continue
        truck, last = pick.truck or 0, replay.lifts_of_move(pick.move_key)[-1]
        prompt = tr("{truck} is to bring container {id} to {place}. Which way does it drive?")
        prompt = prompt.format(
            truck=truck_name(truck), id=pick.container, place=lift_place_name(replay.plan, last)
        )
        right = int(drive.from_slot < drive.to_slot)
        yield Drill(
            "truck_route",
            QuizQuestion(prompt, options, right, describe_drive(drive)),
            drive.start_s - _JUST_BEFORE_S,
            drive.arrival_s,
            (Machine("truck", truck), _target_of(replay, last)),
            pick,
        )
