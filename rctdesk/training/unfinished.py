"""Work that has stopped short, for want of orders or in a deadlock, as something to watch."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from itertools import pairwise, product

from rctdesk.replay import Activity, DelayReason, Machine, Replay
from rctdesk.replay.activity import INSTANT_S, joined
from rctsolver.model import Areas, Blocked, InputError, Lift, Path, Plan, Problem, Schedule
from rctsolver.motion.cranes import pushed_aside
from rctsolver.motion.path_building import Hold, crane_paths
from rctsolver.motion.paths import stretch
from rctsolver.timing.plans import hold_of
from rctsolver.timing.schedules import time_schedule

_LINGER_S = 90.0
"""How long a deadlock is left on show."""


class UnfinishedReplay(Replay):
    """No crane goes home: it stays where it is, or goes to the lift that it is `blocked` at."""

    def __init__(self, plan: Plan, blocked: Sequence[Blocked] = ()) -> None:
        self.blocked = {each.crane: each for each in blocked}
        super().__init__(replace(plan, crane_paths=_paths(plan, self.blocked)))

    def _all_activities(self) -> dict[Machine, tuple[Activity, ...]]:
        self.duration_s += _LINGER_S if self.blocked else 1.0
        activities = super()._all_activities()
        for crane in range(1, self.terminal.cranes.count + 1):
            machine, free_s = Machine("crane", crane), free_at(self.plan, crane)
            worked = [each for each in activities[machine] if each.start_s < free_s - INSTANT_S]
            activities[machine] = joined([*worked, *self._afterwards(machine, free_s)])
        return activities

    def _afterwards(self, machine: Machine, free_s: float) -> Iterator[Activity]:
        blocked = self.blocked.get(machine.number)
        lift = _awaited_lift(self.problem, blocked) if blocked else None
        path = stretch(self.plan.crane_paths[machine.number - 1], free_s, self.duration_s)
        for (start_s, here), (end_s, there) in pairwise(path):
            piece = Activity(machine, "travel", start_s, end_s, lift)
            if abs(there - here) < 1e-6 and blocked:
                yield replace(piece, kind="wait", reason=DelayReason("deadlock"))
            elif abs(there - here) < 1e-6:
                yield replace(piece, kind="parked", reason=DelayReason("orders"))
            elif blocked:
                yield piece
            else:
                pusher = Machine("crane", machine.number + (-1 if there > here else 1))
                yield replace(piece, kind="give_way", reason=DelayReason("crane", pusher))


def free_at(plan: Plan, crane: int) -> float:
    """When a crane ends its last lift."""
    return max(map(plan.end_s, plan.crane_lifts(crane)), default=0.0)


def deadlocked(
    problem: Problem, schedule: Schedule, blocked: Sequence[Blocked], areas: Areas | None
) -> UnfinishedReplay:
    """The moves of `schedule` that are done before every crane is stuck."""
    stuck = {each.crane: each.lift.move_key for each in blocked}
    lengths = [
        next((n for n, task in enumerate(tasks) if task.move_key == stuck.get(crane)), len(tasks))
        for crane, tasks in enumerate(schedule.cranes, 1)
    ]
    # A move that is stuck halfway is left out, and so must be any that came after its pick.
    for kept in sorted(product(*(range(n + 1) for n in lengths)), key=sum, reverse=True):
        begun = Schedule(tuple(tasks[:n] for tasks, n in zip(schedule.cranes, kept, strict=True)))
        with suppress(InputError):
            plan = time_schedule(problem, begun, partial=True)
            break
    return UnfinishedReplay(replace(plan, areas=areas), blocked)


def _awaited_lift(problem: Problem, blocked: Blocked) -> Lift:
    """Where a blocked crane waits: at its move's destination if the truck is to bring the
    container there, and otherwise at the origin."""
    move, taking = problem.move(blocked.lift.move_key), blocked.cause == "not_on_truck"
    place = move.destination if taking else move.origin
    return Lift(
        container=move.container,
        move_number=move.number,
        crane=blocked.crane,
        action="drop" if taking else "pick",
        place=place.kind,
        at=place,
        start_s=0.0,
    )


def _paths(plan: Plan, blocked: dict[int, Blocked]) -> tuple[Path, ...]:
    terminal = plan.problem.terminal
    holds = [[Hold(0.0, 0.0, home)] for home in terminal.cranes.homes]
    for lift in plan.lifts:
        holds[lift.crane - 1].append(hold_of(plan, lift))
    ends: Sequence[float] = terminal.cranes.homes
    for lift in [*plan.lifts, *(_awaited_lift(plan.problem, each) for each in blocked.values())]:
        ends = pushed_aside(terminal, ends, lift.crane, plan.spot(lift).slot)
    return crane_paths(terminal, holds, ends)
