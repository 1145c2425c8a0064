"""From a solver's decisions to a plan that is timed under the real rules, without rounding."""

import heapq
from collections import defaultdict
from collections.abc import Iterator, Mapping
from graphlib import CycleError, TopologicalSorter
from itertools import pairwise
from typing import NamedTuple

from rctsolver.checker import check
from rctsolver.exact.linear import NO_SOLUTION, LinearProgram, Simplex, Terms, scaled
from rctsolver.exact.work import PossibleWork
from rctsolver.model import LiftKey, Plan
from rctsolver.motion.cranes import clearance_s, travel_s
from rctsolver.motion.trucks import drive_m, drive_s
from rctsolver.timing.plans import event_of, lift_of, plan_from_lifts
from rctsolver.timing.records import FIRST_PICK, STEPS, TRUCK_DROP, TRUCK_PICK

_HASTE = 1e-6
"""A slight price on starting late, so that a lift is put off only where that lowers the score."""
_LATENESS = 1e4
"""A second late, against a second of anything else: no saving may be bought with the departure."""


class Decisions(NamedTuple):
    cranes: list[list[int]]
    """Each crane's events."""
    trucks: list[list[int]]
    """Each truck's moves."""
    starts: Mapping[int, float]
    """Per event, in any unit: only their order is used, to tell who goes first."""

    @classmethod
    def of(cls, plan: Plan) -> "Decisions":
        problem = plan.problem
        cranes: list[list[int]] = [[] for _ in plan.crane_paths]
        trucks, starts = defaultdict(list), {}
        for lift in plan.lifts:
            event = event_of(problem, LiftKey.of(lift))
            cranes[lift.crane - 1].append(event)
            starts[event] = lift.start_s
            if lift.truck and lift.action == "drop":
                trucks[lift.truck].append(problem.move_index[lift.move_key])
        return cls(cranes, list(trucks.values()), starts)

    def truck_events(self) -> list[list[int]]:
        return [
            [STEPS * move + step for move in moves for step in (TRUCK_DROP, TRUCK_PICK)]
            for moves in self.trucks
        ]


class _Arrival(NamedTuple):
    """A machine can be in place for a lift this long after another starts, or after time 0."""

    since: int | None
    lag_s: float


def best_timing(work: PossibleWork, decisions: Decisions) -> Plan | None:
    """The checked plan of lowest score with these sequences and this right of way, if any.

    Unlike the kernel, it starts a lift late where the crane would otherwise wait for a truck.
    """
    try:
        events = list(_in_order(work, decisions))
    except CycleError:
        # Only lifts that take no time at all can go round in a circle.
        return None
    cranes = {event: g for g, own in enumerate(decisions.cranes) for event in own}
    trucks = {event: k for k, own in enumerate(decisions.truck_events(), 1) for event in own}
    if any(event % STEPS in (TRUCK_DROP, TRUCK_PICK) and event not in trucks for event in events):
        return None
    optimum = Simplex().solve(_timing_program(work, decisions, events, cranes))
    if optimum is None or optimum is NO_SOLUTION:
        return None
    lifts = [
        lift_of(work.problem, event, cranes[event] + 1, trucks.get(event), round(start_s, 9))
        for event, start_s in zip(events, optimum.values, strict=False)
    ]
    plan = plan_from_lifts(work.problem, sorted(lifts, key=lambda lift: lift.start_s))
    return None if check(plan) else plan


def _in_order(work: PossibleWork, decisions: Decisions) -> Iterator[int]:
    sorter: TopologicalSorter[int] = TopologicalSorter(dict.fromkeys(decisions.starts, ()))
    chains = [*decisions.cranes, *decisions.truck_events()]
    for earlier, later in [*work.order, *(pair for chain in chains for pair in pairwise(chain))]:
        sorter.add(later, earlier)
    sorter.prepare()
    ready: list[tuple[float, int]] = []
    while sorter.is_active():
        for event in sorter.get_ready():
            heapq.heappush(ready, (decisions.starts[event], event))
        yield (event := heapq.heappop(ready)[1])
        sorter.done(event)


def _timing_program(
    work: PossibleWork, decisions: Decisions, events: list[int], cranes: dict[int, int]
) -> LinearProgram:
    """Its first variables are the starts of `events`."""
    program, stops, rates = LinearProgram(), work.stops, work.rates
    starts: dict[int | None, Terms] = {None: []}
    for event in events:
        ready_s = work.problem.moves[event // STEPS].ready_s
        starts[event] = [(program.variable(ready_s if event % STEPS == FIRST_PICK else 0), 1)]
    makespan = [(program.variable(), 1.0)]
    program.charge(makespan, rates.makespan_s)
    dearest_s = max(1e-3, rates.makespan_s, rates.crane_waiting_s, rates.truck_waiting_s)
    for place, event in enumerate(events):
        program.charge(starts[event], _HASTE * dearest_s)
        program.at_least(makespan, starts[event], stops[event].duration_s)
        for rival, lag_s in _last_rivals(work, cranes, event, events[:place]):
            program.at_least(starts[event], starts[rival], stops[rival].duration_s + lag_s)
    if (departure_s := work.problem.train.departure_s) is not None:
        late = [(program.variable(), 1.0)]
        program.charge(late, _LATENESS * dearest_s)
        for stop in work.at_train:
            program.at_least(late, starts[stop.event], stop.duration_s - departure_s)
    for earlier, later in work.order:
        program.at_least(starts[later], starts[earlier], stops[earlier].duration_s)

    by_crane, by_truck = (
        dict(_crane_arrivals(work, decisions)),
        dict(_truck_arrivals(work, decisions)),
    )
    for event, arrival in [*by_crane.items(), *by_truck.items()]:
        program.at_least(starts[event], starts[arrival.since], arrival.lag_s)
    for event, truck in by_truck.items():
        crane, wait = by_crane[event], [(program.variable(), 1.0)]
        apart = starts[truck.since] + scaled(starts[crane.since], -1)
        program.at_least(wait, apart, truck.lag_s - crane.lag_s)
        program.charge(wait, rates.crane_waiting_s)
    for own in decisions.truck_events():
        program.charge(starts[own[-1]], rates.truck_waiting_s)
    return program


def _last_rivals(
    work: PossibleWork, cranes: dict[int, int], event: int, earlier: list[int]
) -> Iterator[tuple[int, float]]:
    """Each other crane's latest lift that is in this one's way; older ones hold it up less."""
    seen = {cranes[event]}
    for rival in reversed(earlier):
        if cranes[rival] not in seen:
            one, other = ((cranes[e], work.stops[e].spot.slot) for e in (event, rival))
            if lag_s := clearance_s(work.terminal, *one, *other):
                seen.add(cranes[rival])
                yield rival, lag_s


def _crane_arrivals(work: PossibleWork, decisions: Decisions) -> Iterator[tuple[int, _Arrival]]:
    for here, events in zip(work.homes, decisions.cranes, strict=True):
        since, busy_s = None, 0.0
        for stop in (work.stops[event] for event in events):
            yield stop.event, _Arrival(since, busy_s + travel_s(work.terminal, here, stop.spot))
            since, here, busy_s = stop


def _truck_arrivals(work: PossibleWork, decisions: Decisions) -> Iterator[tuple[int, _Arrival]]:
    terminal, trucks = work.terminal, work.terminal.trucks
    for events in decisions.truck_events():
        since, slot, busy_s = None, float(trucks.home), 0.0
        for stop in (work.stops[event] for event in events):
            metres = drive_m(terminal, slot, stop.spot.slot)
            way_s = drive_s(terminal, metres, loaded=stop.event % STEPS == TRUCK_PICK)
            yield stop.event, _Arrival(since, busy_s + way_s)
            since, slot, busy_s = stop.event, stop.spot.slot, stop.duration_s
