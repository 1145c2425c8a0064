"""The figures that a lesson may name, and how each is measured on a scenario."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

from rctdesk.formatting import crane_name, duration, metres, spoken_duration
from rctdesk.replay import Machine, Replay
from rctdesk.replay.site import Zone, zones
from rctdesk.training.drills import direct_cranes
from rctdesk.training.encounters import Encounter, find_encounters, least_distance_m
from rctdesk.training.explanations import drive_to_lift
from rctdesk.training.figures import amount, kilograms, percent
from rctdesk.training.ghosts import Ghost
from rctsolver.i18n import tr
from rctsolver.model import Blocked, Lift, MoveKey
from rctsolver.motion.cranes import safety_gap_m
from rctsolver.motion.paths import slots_travelled


@dataclass(frozen=True)
class PlayedScenario:
    """A scenario as the model plays it."""

    title: str
    replay: Replay
    ghost: Ghost | None = None
    blocked: tuple[Blocked, ...] = ()

    @cached_property
    def encounters(self) -> list[Encounter]:
        return find_encounters(self.replay)

    @property
    def crossings(self) -> list[Zone]:
        return [zone for zone in zones(self.replay.areas or ()) if len(zone.cranes) > 1]


class LessonMeasure(NamedTuple):
    read: Callable[[PlayedScenario, Any], float | str | None]
    """From a scenario and a subject, such as a crane's number.

    None or a `LookupError` means that the scenario has no such thing.
    """
    text: Callable[[Any], str]


def plain(value: float | str) -> str:
    return value if isinstance(value, str) else f"{round(abs(value), 1):g}"


def _word(value: str) -> str:
    words = {"yes": tr("yes"), "no": tr("no"), "direct": tr("direct"), "split": tr("split")}
    return words[value]


def _closest_m(outcome: PlayedScenario, _: None) -> float | None:
    replay = outcome.replay
    lefts = range(1, replay.terminal.cranes.count)
    return min((least_distance_m(replay, n, 0, replay.duration_s) for n in lefts), default=None)


def _delay_s(outcome: PlayedScenario, crane: int) -> float:
    activities = outcome.replay.activities(Machine("crane", crane))
    return sum(activity.duration_s for activity in activities if activity.is_delay)


def _travel_m(outcome: PlayedScenario, crane: int) -> float:
    replay = outcome.replay
    return slots_travelled(replay.plan.crane_paths[crane - 1]) * replay.terminal.layout.slot_m


def _lift(outcome: PlayedScenario, container: str, index: int) -> Lift:
    return outcome.replay.lifts_of(container)[index]


def _truck_pick(outcome: PlayedScenario, container: str) -> Lift:
    picks = [pick for _, pick in outcome.replay.truck_rides if pick.container == container]
    return picks[0]


def _end_s(outcome: PlayedScenario, lift: Lift) -> float:
    return outcome.replay.plan.end_s(lift)


def _direct_cranes(outcome: PlayedScenario, container: str) -> list[int]:
    return direct_cranes(outcome.replay, outcome.replay.moves[MoveKey(container)])


def _cranes_at(outcome: PlayedScenario, railcar: int) -> list[int]:
    slot = outcome.replay.problem.site.railcar_slot(1, railcar)
    return [n for n, (low, high) in enumerate(outcome.replay.areas or (), 1) if low <= slot <= high]


def _named(cranes: list[int]) -> str:
    return "+".join(map(crane_name, cranes)) or "none"


def _awaited(outcome: PlayedScenario, crane: int) -> str:
    return [each.waits_for[0] for each in outcome.blocked if each.crane == crane].pop()


MEASURES: dict[str, dict[str, LessonMeasure]] = {
    "scenario": {
        "finish": LessonMeasure(lambda o, _: o.replay.plan.objectives.makespan_s, duration),
        "end": LessonMeasure(lambda o, _: o.replay.duration_s, duration),
        "cost": LessonMeasure(lambda o, _: o.replay.plan.objectives.cost, amount),
        "energy": LessonMeasure(lambda o, _: o.replay.plan.objectives.energy_kg, kilograms),
        "balance": LessonMeasure(lambda o, _: o.replay.plan.objectives.balance, percent),
        "gap": LessonMeasure(lambda o, _: safety_gap_m(o.replay.terminal), metres),
        "closest": LessonMeasure(_closest_m, metres),
        "conflicts": LessonMeasure(lambda o, _: sum(e.is_conflict for e in o.encounters), plain),
        "handovers": LessonMeasure(
            lambda o, _: sum(e.kind == "handover" for e in o.encounters), plain
        ),
        "delivered": LessonMeasure(
            lambda o, _: o.replay.scene(o.replay.duration_s).done_count, plain
        ),
        "deadlock": LessonMeasure(lambda o, _: "yes" if o.blocked else "no", _word),
        "collides": LessonMeasure(
            lambda o, _: "yes" if o.ghost and o.ghost.collides else "no", _word
        ),
        "breach": LessonMeasure(lambda o, _: o.ghost.breach_s if o.ghost else None, duration),
        "collision": LessonMeasure(lambda o, _: o.ghost.end_s if o.ghost else None, duration),
    },
    "crossing": {
        "first": LessonMeasure(lambda o, _: o.crossings[0].first, plain),
        "last": LessonMeasure(lambda o, _: o.crossings[0].last, plain),
    },
    "railcar": {"cranes": LessonMeasure(lambda o, n: _named(_cranes_at(o, n)), plain)},
    "crane": {
        "moves": LessonMeasure(lambda o, n: len(o.replay.plan.crane_lifts(n)) // 2, plain),
        "travel": LessonMeasure(_travel_m, metres),
        "delay": LessonMeasure(_delay_s, spoken_duration),
        "done": LessonMeasure(lambda o, n: _end_s(o, o.replay.plan.crane_lifts(n)[-1]), duration),
        "waits_for": LessonMeasure(_awaited, plain),
    },
    "container": {
        "mode": LessonMeasure(lambda o, c: "split" if _lift(o, c, 1).truck else "direct", _word),
        "lifts": LessonMeasure(lambda o, c: len(o.replay.lifts_of(c)), plain),
        "crane": LessonMeasure(lambda o, c: crane_name(_lift(o, c, 0).crane), plain),
        "direct_by": LessonMeasure(lambda o, c: _named(_direct_cranes(o, c)), plain),
        "start": LessonMeasure(lambda o, c: _lift(o, c, 0).start_s, duration),
        "picked": LessonMeasure(lambda o, c: _end_s(o, _lift(o, c, 0)), duration),
        "end": LessonMeasure(lambda o, c: _end_s(o, _lift(o, c, -1)), duration),
        "truck_leaves": LessonMeasure(
            lambda o, c: drive_to_lift(o.replay, _truck_pick(o, c)).start_s, duration
        ),
        "truck_arrives": LessonMeasure(
            lambda o, c: drive_to_lift(o.replay, _truck_pick(o, c)).arrival_s, duration
        ),
        "truck_distance": LessonMeasure(
            lambda o, c: drive_to_lift(o.replay, _truck_pick(o, c)).metres, metres
        ),
    },
    "encounter": {
        "start": LessonMeasure(lambda _, e: e.start_s, duration),
        "end": LessonMeasure(lambda _, e: e.end_s, duration),
        "crane": LessonMeasure(lambda _, e: crane_name(e.crane), plain),
        "other": LessonMeasure(lambda _, e: e.other and crane_name(e.other), plain),
        "lost": LessonMeasure(lambda _, e: e.lost_s, spoken_duration),
        "extra": LessonMeasure(lambda _, e: e.extra_m, metres),
    },
}
