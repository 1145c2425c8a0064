"""The part of each split move that a truck does, as time-distance charts draw it."""

from typing import NamedTuple

from rctsolver.model import Lift, Plan


class TruckCarry(NamedTuple):
    drop: Lift
    """The lift that puts the container on the truck."""
    start: tuple[float, float]
    end: tuple[float, float]
    """Both are (seconds, slot): when that drop ends, and when the next crane's pick begins."""


def truck_carries(plan: Plan) -> list[TruckCarry]:
    """A container that an unfinished plan leaves on its truck has none."""
    carries = []
    for lifts in plan.lifts_by_move().values():
        at_truck = [lift for lift in lifts if lift.place == "truck"]
        if len(at_truck) == 2:
            drop, pick = at_truck
            start = plan.end_s(drop), plan.spot(drop).slot
            carries.append(TruckCarry(drop, start, (pick.start_s, plan.spot(pick).slot)))
    return carries
