"""A missed departure, and what would meet it."""

import math
from collections.abc import Iterator
from typing import Literal, NamedTuple

from rctdesk.formatting import clock_time, spoken_duration
from rctsolver import Plan
from rctsolver.i18n import tr
from rctsolver.model import Move, Problem
from rctsolver.motion.cranes import travel_s

_WORTH_A_TRUCK = 0.03
"""A smaller share of the time, saved in a trial, may only be the luck of the search."""
_WORTH_SEARCHING = 0.03
"""A plan that is late by a smaller share may be on time after a longer search."""
_MOST_NAMED = 3


class Remedy(NamedTuple):
    kind: Literal["cause", "solve", "truck", "later"]
    text: str
    """A whole sentence."""


def late_by(late_s: float) -> str:
    """Never "0 s"."""
    return spoken_duration(max(1.0, late_s))


def later_departure_s(plan: Plan) -> float:
    """The first departure that the plan meets, by whole minutes from the one that is set."""
    return _departure_after(plan.problem.train.departure_s or 0.0, plan.late_s)


def _departure_after(departure_s: float, late_s: float) -> float:
    return departure_s + 60 * math.ceil(late_s / 60)


def remedies(plan: Plan) -> Iterator[Remedy]:
    """Nothing for a plan that is on time."""
    train = plan.problem.train
    if not plan.late_s or train.departure_s is None:
        return
    problem, departure_s = plan.problem, train.departure_s
    too_late = [
        move
        for move in problem.moves
        if move.ready_s and _soonest_at_train_s(problem, move) > departure_s
    ]
    if too_late:
        yield Remedy("cause", _not_ready(too_late, train.start_time))
        if _late_for_other_reasons(plan, too_late):
            yield Remedy("cause", tr("Other containers miss it in this plan too."))
    elif not _was_planned_for_departure(plan):
        text = tr("This plan was not made for that departure; solving again may meet it.")
        yield Remedy("solve", text)
    elif not plan.optimal and plan.late_s < _WORTH_SEARCHING * plan.train_done_s:
        yield Remedy("solve", tr("A longer search may still meet it."))
    if (done_s := plan.extra_truck_done_s) is not None:
        if done_s <= departure_s:
            text = tr("One more truck would meet it: in a trial, the train was done at {time}.")
            yield Remedy("truck", text.format(time=clock_time(done_s, train.start_time)))
        elif done_s < (1 - _WORTH_A_TRUCK) * plan.train_done_s:
            leaves_s = _departure_after(departure_s, done_s - departure_s)
            time = clock_time(leaves_s, train.start_time, with_seconds=False)
            yield Remedy(
                "truck", tr("With one more truck it could leave at {time}.").format(time=time)
            )
    later_s = later_departure_s(plan)
    text = tr("With this plan it could leave at {time}, which is {span} later.").format(
        time=clock_time(later_s, train.start_time, with_seconds=False),
        span=spoken_duration(later_s - train.departure_s),
    )
    yield Remedy("later", text)


def _soonest_at_train_s(problem: Problem, move: Move) -> float:
    """When its lift at the train would end if a crane stood ready; 0 if it has none."""
    container = problem.container(move.container)
    picked_s = move.ready_s + problem.lift_s(container, "pick")
    if move.destination.kind != "rail":
        return picked_s if move.origin.kind == "rail" else 0.0
    # A truck may be quicker along the track, but the trolley has to cross in any case.
    origin, destination = problem.site.spot(move.origin), problem.site.spot(move.destination)
    across_s = travel_s(problem.terminal, origin, destination._replace(slot=origin.slot))
    return picked_s + across_s + problem.lift_s(container, "drop")


def _late_for_other_reasons(plan: Plan, not_ready: list[Move]) -> bool:
    excused, train = {move.key for move in not_ready}, plan.problem.train
    others = (lift for lift in plan.lifts if lift.place == "rail" and lift.move_key not in excused)
    return any((train.margin_s(plan.end_s(lift)) or 0) < 0 for lift in others)


def _not_ready(moves: list[Move], start_time: str | None) -> str:
    latest_first = sorted(moves, key=lambda move: -move.ready_s)
    names = [
        tr("{id} (ready at {time})").format(
            id=move.container, time=clock_time(move.ready_s, start_time, with_seconds=False)
        )
        for move in latest_first[:_MOST_NAMED]
    ]
    text = tr("No plan can have {ids} on time.")
    return text.format(ids=", ".join(names + ["…"] * (len(moves) > _MOST_NAMED)))


def _was_planned_for_departure(plan: Plan) -> bool:
    """Whether its search knew it to be late, and so did all it could to be soon."""
    rank = plan.stages[-1].rank if plan.stages else None
    return bool(rank and rank.late_s)
