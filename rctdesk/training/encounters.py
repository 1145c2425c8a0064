"""The moments in a plan where machines have to mind each other."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby, pairwise
from typing import Literal, get_args

from rctdesk.replay import Activity, Machine, Replay
from rctdesk.replay.site import zones
from rctsolver.model import Lift, Path
from rctsolver.motion.cranes import crane_approaches, gantry_s, spare_slots
from rctsolver.motion.paths import slot_at, slots_travelled, stretch

EncounterKind = Literal["wait", "give_way", "close_pass", "handover", "shared", "held", "out"]
"""`shared`: two cranes are in their crossing area. `held`: a wait for a container's turn."""
KINDS: tuple[EncounterKind, ...] = get_args(EncounterKind)
SHORTEST_S = 1.0
CLOSE_SLOTS = 1.0
"""A pass is close when no more than this is to spare beyond the safety gap."""


@dataclass(frozen=True)
class Encounter:
    kind: EncounterKind
    start_s: float
    end_s: float
    crane: int
    """The crane that is held up, or that hands over; otherwise the one on the left."""
    other: int | None = None
    """The crane that has right of way, or that takes over; otherwise the one on the right."""
    lift: Lift | None = None
    """What `crane` is bound for, or its drop on the truck."""
    other_lift: Lift | None = None
    """The first of `other`'s lifts that is in the way, or its pick from the truck."""
    free_s: float = 0.0
    """When `crane` ended its previous lift."""
    lost_s: float = 0.0
    """How much later lifts start than they could have."""
    extra_m: float = 0.0
    """Gantry travel to make room and to come back."""

    @property
    def is_conflict(self) -> bool:
        """Whether one crane yields to another."""
        return self.kind in ("wait", "give_way")

    @property
    def cranes(self) -> tuple[int, ...]:
        return (self.crane,) if self.other is None else (self.crane, self.other)


def find_encounters(replay: Replay) -> list[Encounter]:
    """In order of time."""
    cranes = range(1, replay.terminal.cranes.count + 1)
    delays = [each for crane in cranes for each in _delays(replay, crane)]
    found = [*delays, *_handovers(replay), *_close_passes(replay, delays), *_sharing(replay)]
    return sorted(found, key=lambda each: (each.start_s, KINDS.index(each.kind)))


def earliest_starts(replay: Replay, crane: int) -> dict[Lift, float]:
    """When the crane could be in place for each of its lifts, with nothing in its way."""
    return {each.lift: each.earliest_s for each in crane_approaches(replay.plan, crane)}


def ways_to_lifts(replay: Replay, crane: int) -> Iterator[tuple[Lift | None, list[Activity]]]:
    """Each lift with what the crane does on the way to it. The way home comes last, with None."""
    way: list[Activity] = []
    for activity in replay.activities(Machine("crane", crane)):
        if activity.kind in ("pick", "drop"):
            yield activity.lift, way
            way = []
        else:
            way.append(activity)
    yield None, way


def slots_covered(
    replay: Replay, cranes: Sequence[int], start_s: float, end_s: float
) -> list[float]:
    """The corners of those cranes' paths in that time."""
    paths = (replay.plan.crane_paths[crane - 1] for crane in cranes)
    return [slot for path in paths for _, slot in stretch(path, start_s, end_s)]


def least_distance_m(replay: Replay, left: int, start_s: float, end_s: float) -> float:
    """Between crane `left` and the next one."""
    a, b = replay.plan.crane_paths[left - 1 : left + 1]
    times = {time_s for path in (a, b) for time_s, _ in stretch(path, start_s, end_s)}
    return min(slot_at(b, at) - slot_at(a, at) for at in times) * replay.terminal.layout.slot_m


def _delays(replay: Replay, crane: int) -> Iterator[Encounter]:
    earliest, path = earliest_starts(replay, crane), replay.plan.crane_paths[crane - 1]
    for lift, way in ways_to_lifts(replay, crane):
        delays = [activity for activity in way if activity.is_delay]
        for (cause, other), group in groupby(delays, _delay_cause):
            run = list(group)
            start_s, end_s = run[0].start_s, run[-1].end_s
            spent_s = sum(activity.duration_s for activity in run)
            if cause is None or spent_s < SHORTEST_S:
                continue
            backed = [stretch(path, a.start_s, a.end_s) for a in run if a.kind == "give_way"]
            slots = 2 * sum(map(slots_travelled, backed))
            lost_s = spent_s + gantry_s(replay.terminal, slots / 2)
            yield Encounter(
                "give_way" if backed else cause,
                start_s,
                end_s,
                crane,
                other,
                lift,
                next((a.reason.lift for a in run if a.reason and a.reason.lift), None),
                free_s=way[0].start_s,
                lost_s=min(lost_s, lift.start_s - earliest[lift]) if lift else 0.0,
                extra_m=slots * replay.terminal.layout.slot_m,
            )


def _delay_cause(activity: Activity) -> tuple[EncounterKind | None, int | None]:
    reason = activity.reason
    if reason is None:
        return "out", None
    if reason.cause == "crane" and reason.machine:
        return "wait", reason.machine.number
    # A wait for a truck is told with its handover.
    return "held" if reason.cause in ("ready", "railcar", "stack", "after") else None, None


def _handovers(replay: Replay) -> Iterator[Encounter]:
    waited: dict[Lift | None, float] = {}
    for machine in replay.machines:
        for activity in replay.activities(machine):
            if activity.reason and activity.reason.cause == "truck":
                waited[activity.lift] = waited.get(activity.lift, 0.0) + activity.duration_s
    for drop, pick in replay.truck_rides:
        lost_s = waited.get(drop, 0.0) + waited.get(pick, 0.0)
        span = drop.start_s, replay.plan.end_s(pick)
        yield Encounter("handover", *span, drop.crane, pick.crane, drop, pick, lost_s=lost_s)


def _close_passes(replay: Replay, delays: list[Encounter]) -> Iterator[Encounter]:
    def closeness(left_slot: float, right_slot: float) -> list[float]:
        return [CLOSE_SLOTS - spare_slots(replay.terminal, 1, left_slot, 2, right_slot)]

    for left, paths in enumerate(pairwise(replay.plan.crane_paths), 1):
        conflicts = [e for e in delays if e.is_conflict and {left, left + 1} & set(e.cranes)]
        for start_s, end_s in _spans(replay, paths, closeness):
            if not any(e.start_s <= end_s and start_s <= e.end_s for e in conflicts):
                yield Encounter("close_pass", start_s, end_s, left, left + 1)


def _sharing(replay: Replay) -> Iterator[Encounter]:
    paths = replay.plan.crane_paths
    for zone in zones(replay.areas or ()):
        low, high = zone.first - 0.5, zone.last + 0.5

        def inside(a: float, b: float, low: float = low, high: float = high) -> list[float]:
            return [a - low, high - b]

        for left, right in pairwise(zone.cranes):
            for span in _spans(replay, (paths[left - 1], paths[right - 1]), inside):
                yield Encounter("shared", *span, left, right)


def _spans(
    replay: Replay, paths: Sequence[Path], margins: Callable[[float, float], list[float]]
) -> list[tuple[float, float]]:
    """The times when all `margins` are at least 0. Each must be linear in the two cranes' slots."""
    until_s = replay.plan.objectives.makespan_s
    times = sorted({time_s for path in paths for time_s, _ in stretch(path, 0.0, until_s)})
    values = [margins(*(slot_at(path, time_s) for path in paths)) for time_s in times]
    spans: list[tuple[float, float]] = []
    for (t0, before), (t1, after) in pairwise(zip(times, values, strict=True)):
        start_s, end_s = t0, t1
        for a, b in zip(before, after, strict=True):
            a, b = a + 1e-6, b + 1e-6
            if a < 0 and b < 0:
                end_s = t0
            elif a < 0:
                start_s = max(start_s, t0 + (t1 - t0) * a / (a - b))
            elif b < 0:
                end_s = min(end_s, t0 + (t1 - t0) * a / (a - b))
        if end_s > start_s:
            if spans and start_s - spans[-1][1] < 1e-3:
                start_s = spans.pop()[0]
            spans.append((start_s, end_s))
    return [span for span in spans if span[1] - span[0] >= SHORTEST_S]
