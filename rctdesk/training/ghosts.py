"""What would happen if a crane did not yield. It is only a path: it can never become a plan."""

from dataclasses import dataclass, replace
from itertools import pairwise

from rctdesk.formatting import clock_time, crane_name, metres, spoken_duration
from rctdesk.replay import CraneState, Hoist, Machine, Replay, ScenePosition
from rctdesk.replay.activity import Activity
from rctdesk.training.encounters import Encounter
from rctsolver.i18n import tr
from rctsolver.model import InputError, Path
from rctsolver.motion.cranes import (
    crane_approaches,
    gantry_s,
    home_spot,
    safety_gap_m,
    spacing_slots,
    spare_slots,
)
from rctsolver.motion.paths import ROUNDING, slot_at, stretch

GANTRY_SLOTS = 1.0
"""The model gives a gantry no length. Two collide this near or, if the gap is small, inside it."""


@dataclass(frozen=True)
class Ghost:
    crane: int
    other: int
    """The crane that it runs into, which keeps to the plan."""
    path: Path
    trolley: tuple[tuple[float, ScenePosition], ...]
    start_s: float
    breach_s: float
    """When it enters the safety gap."""
    end_s: float
    """The collision or, if there is none, when the two are nearest."""
    collides: bool

    def state(self, time_s: float) -> CraneState:
        time_s = min(time_s, self.end_s)
        place = self.trolley[-1][1]
        for (a_s, a), (b_s, b) in pairwise(self.trolley):
            if a_s <= time_s < b_s:
                place = a.toward(b, (time_s - a_s) / (b_s - a_s))
        doing = Activity(Machine("crane", self.crane), "travel", self.start_s, self.end_s)
        place = place._replace(slot=slot_at(self.path, time_s))
        return CraneState(self.crane, place, Hoist(), None, doing)


def ignoring_the_rule(replay: Replay, encounter: Encounter) -> Ghost:
    """The crane that should yield works on as if alone. Raises `InputError` if that is safe."""
    if not encounter.is_conflict or encounter.other is None:
        raise InputError(tr("Nobody has to yield here, so there is no rule to ignore."))
    crane, start_s = encounter.crane, encounter.free_s
    neighbour = crane + (1 if encounter.other > crane else -1)
    stops = _stops_if_alone(replay, crane, start_s)
    path = tuple((time_s, place.slot) for time_s, place in stops)
    ahead = replay.plan.crane_paths[neighbour - 1]
    span = start_s, max(encounter.end_s, encounter.lift.start_s if encounter.lift else 0.0)
    times = sorted({time_s for each in (path, ahead) for time_s, _ in stretch(each, *span)})
    spare = [
        (at, spare_slots(replay.terminal, crane, slot_at(path, at), neighbour, slot_at(ahead, at)))
        for at in times
    ]
    breach_s = _first_below(spare, -2 * ROUNDING)
    if breach_s is None:
        text = tr("{crane} would get through here by luck. Swap who goes first to see that order.")
        raise InputError(text.format(crane=crane_name(crane)))
    nearest_s = min(spare, key=lambda pair: round(pair[1], 6))[0]
    ghost = Ghost(crane, neighbour, path, tuple(stops), start_s, breach_s, nearest_s, False)
    gap = spacing_slots(replay.terminal, crane, neighbour)
    touch_s = _first_below(spare, min(GANTRY_SLOTS, 0.8 * gap) - gap + ROUNDING)
    return ghost if touch_s is None else replace(ghost, end_s=touch_s, collides=True)


def describe_ghost(replay: Replay, ghost: Ghost) -> str:
    text = tr("If {crane} does not yield, it is inside the {gap} safety gap of {other} at {time}.")
    if ghost.collides:
        text = tr(
            "If {crane} does not yield, it is inside the {gap} safety gap of {other} at {time}, "
            "and {span} later the cranes collide."
        )
    return text.format(
        crane=crane_name(ghost.crane),
        other=crane_name(ghost.other),
        gap=metres(safety_gap_m(replay.terminal)),
        time=clock_time(ghost.breach_s, replay.problem.train.start_time),
        span=spoken_duration(max(ghost.end_s - ghost.breach_s, 1)),
    )


def _stops_if_alone(
    replay: Replay, crane: int, start_s: float
) -> list[tuple[float, ScenePosition]]:
    plan, terminal = replay.plan, replay.terminal
    stops = [(start_s, replay.scene(start_s).cranes[crane - 1].position)]
    for approach in crane_approaches(plan, crane):
        lift = approach.lift
        if lift.start_s < start_s - ROUNDING:
            continue
        there = replay.stowage.at_lift(lift).position
        arrival_s = stops[-1][0] + approach.earliest_s - approach.free_s
        # Even alone, it cannot lift before the truck or the container is there.
        ready_s = lift.start_s if lift.truck else plan.move_of(lift).ready_s
        end_s = max(arrival_s, ready_s) + plan.end_s(lift) - lift.start_s
        stops += [(arrival_s, there), (end_s, there)]
    (free_s, here), home = stops[-1], ScenePosition(*home_spot(terminal, crane), line=0.0)
    return [*stops, (free_s + gantry_s(terminal, home.slot - here.slot), home)]


def _first_below(samples: list[tuple[float, float]], limit: float) -> float | None:
    for (a_s, a), (b_s, b) in pairwise(samples):
        if b < limit:
            return a_s if a <= limit else a_s + (b_s - a_s) * (a - limit) / (a - b)
    return None
