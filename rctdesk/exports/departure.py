"""A missed departure, and what would meet it."""

import math
from collections.abc import Iterator
from typing import Literal, NamedTuple

from rctdesk.formatting import clock_time, spoken_duration
from rctsolver import Plan
from rctsolver.i18n import tr


class Remedy(NamedTuple):
    kind: Literal["solve", "truck", "later"]
    text: str
    """A whole sentence."""


def late_by(late_s: float) -> str:
    """Never "0 s"."""
    return spoken_duration(max(1.0, late_s))


def later_departure_s(plan: Plan) -> float:
    """The first departure that the plan meets, by whole minutes from the one that is set."""
    return (plan.problem.train.departure_s or 0.0) + 60 * math.ceil(plan.late_s / 60)


def remedies(plan: Plan) -> Iterator[Remedy]:
    """Nothing for a plan that is on time."""
    train = plan.problem.train
    if not plan.late_s or train.departure_s is None:
        return
    if not _was_planned_for_departure(plan):
        text = tr("This plan was not made for that departure; solving again may meet it.")
        yield Remedy("solve", text)
    if plan.extra_truck_done_s is not None and plan.extra_truck_done_s <= train.departure_s:
        text = tr("One more truck would meet it: in a trial, the train was done at {time}.")
        yield Remedy(
            "truck", text.format(time=clock_time(plan.extra_truck_done_s, train.start_time))
        )
    later_s = later_departure_s(plan)
    text = tr("The train could leave at {time}, which is {span} later.").format(
        time=clock_time(later_s, train.start_time, with_seconds=False),
        span=spoken_duration(later_s - train.departure_s),
    )
    yield Remedy("later", text)


def _was_planned_for_departure(plan: Plan) -> bool:
    """Whether its search knew it to be late, and so did all it could to be soon."""
    rank = plan.stages[-1].rank if plan.stages else None
    return bool(rank and rank.late_s)
