"""The part of each split move that a truck does, as time-distance charts draw it."""

from typing import NamedTuple

from rctdesk.replay.replay import Replay
from rctsolver.model import Lift


class TruckCarry(NamedTuple):
    drop: Lift
    """The lift that puts the container on the truck."""
    start: tuple[float, float]
    end: tuple[float, float]
    """Both are (seconds, slot): when that drop ends, and when the next crane's pick begins."""


def truck_carries(replay: Replay) -> list[TruckCarry]:
    plan = replay.plan
    return [
        TruckCarry(
            drop, (plan.end_s(drop), plan.spot(drop).slot), (pick.start_s, plan.spot(pick).slot)
        )
        for drop, pick in replay.truck_rides
    ]
