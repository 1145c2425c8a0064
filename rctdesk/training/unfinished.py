"""Work that has stopped short, for want of orders or in a deadlock, as something to watch."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from itertools import pairwise, product

from rctdesk.replay import Activity, DelayReason, Machine, Replay
from rctdesk.replay.activity import INSTANT_S, joined
from rctsolver.model import Areas, Blocked, InputError, Lift, Path, Plan, Problem, Schedule
from rctsolver.motion.path_building import Hold, crane_paths
from rctsolver.motion.paths import stretch
from rctsolver.timing.plans import hold_of
from rctsolver.timing.schedules import time_schedule

_LINGER_S = 90.0
"""How long a deadlock is left on show."""


class UnfinishedReplay(Replay):
    """After its last lift each crane stays out, or goes to the lift that it is `blocked` at."""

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
        lift = _ground_lift(self.problem, blocked) if blocked else None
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
    stuck = {each.crane: each.lift.container for each in blocked}
    lengths = [
        next((n for n, task in enumerate(tasks) if task.container == stuck.get(crane)), len(tasks))
        for crane, tasks in enumerate(schedule.cranes, 1)
    ]
    # A move that is stuck halfway is left out, and so must be any that came after its pick.
    for kept in sorted(product(*(range(n + 1) for n in lengths)), key=sum, reverse=True):
        begun = Schedule(tuple(tasks[:n] for tasks, n in zip(schedule.cranes, kept, strict=True)))
        with suppress(InputError):
            plan = time_schedule(problem, begun, partial=True)
            break
    return UnfinishedReplay(replace(plan, areas=areas), blocked)


def _ground_lift(problem: Problem, blocked: Blocked) -> Lift:
    """The lift in the yard or at the train of the move that a crane cannot make."""
    name = blocked.lift.container
    taking = blocked.cause == "not_on_truck"
    at_train = problem.container(name).is_load == taking
    return Lift(
        container=name,
        crane=blocked.crane,
        action="drop" if taking else "pick",
        place="rail" if at_train else "yard",
        start_s=0.0,
    )


def _paths(plan: Plan, blocked: dict[int, Blocked]) -> tuple[Path, ...]:
    terminal = plan.problem.terminal
    gap, homes = terminal.cranes.safety_gap_slots, terminal.cranes.homes
    holds = [[Hold(0.0, 0.0, home)] for home in homes]
    for lift in plan.lifts:
        holds[lift.crane - 1].append(hold_of(plan, lift))
    ends: list = list(homes)
    for lift in [*plan.lifts, *(_ground_lift(plan.problem, each) for each in blocked.values())]:
        slot = plan.spot(lift).slot
        for index, end in enumerate(ends):
            away = index + 1 - lift.crane
            limit = slot + away * gap
            ends[index] = slot if not away else max(end, limit) if away > 0 else min(end, limit)
    # Paths end at home, so home is moved to where each crane is left.
    return crane_paths(replace(terminal, cranes=replace(terminal.cranes, homes=tuple(ends))), holds)
