"""The work that is left after some lifts, and one safe way to finish it."""

from collections.abc import Iterable, Mapping, Sequence
from itertools import pairwise

from rctsolver.front_to_rear import allowed_modes
from rctsolver.i18n import tr
from rctsolver.model import Areas, InputError, Lift, LiftKey, Problem, Schedule, Task
from rctsolver.timing import records as r
from rctsolver.timing.instance import order_events
from rctsolver.timing.plans import event_of, lift_key
from rctsolver.timing.records import Instance

Mode = tuple[int, int]


class Remainder:
    """Cranes and jobs count from 0, as in the kernel."""

    def __init__(self, problem: Problem, begun: Iterable[Lift]) -> None:
        self.problem = problem
        self.done: set[int] = set()
        self.holding: dict[int, int] = {}
        """Per crane that holds a container, the event of its pick."""
        self.on_truck: dict[int, Lift] = {}
        """Per job, the drop that put it there."""
        for lift in begun:
            event = event_of(problem, LiftKey.of(lift))
            self.done.add(event)
            if lift.action == "pick":
                self.holding[lift.crane - 1] = event
                self.on_truck.pop(event // r.STEPS, None)
            else:
                del self.holding[lift.crane - 1]
                if lift.truck:
                    self.on_truck[event // r.STEPS] = lift

    def lock_jobs(self, instance: Instance, givers: Mapping[int, int]) -> None:
        """Bar the search from what has begun. `givers`: per open handover, who loads the truck."""
        for job in {event // r.STEPS for event in self.done}:
            instance.jobs[job]["tail_only" if job in givers else "fixed"] = True
        for job, giver in givers.items():
            instance.tasks[r.LEGS * job + r.FROM_TRUCK]["crane_mask"] &= 0xFFFF ^ 1 << giver

    def safe_schedule(
        self, wanted: Mapping[str, Mode], areas: Areas | None, trucks: Sequence[int]
    ) -> Schedule:
        """One move at a time, in the order and modes of `wanted` where they work.

        It begins with the tasks that cranes are in the middle of. `trucks` may take new containers.
        """
        return _Finisher(self, wanted, areas, trucks).schedule()


class _Finisher:
    def __init__(
        self,
        start: Remainder,
        wanted: Mapping[str, Mode],
        areas: Areas | None,
        trucks: Sequence[int],
    ) -> None:
        problem = self._problem = start.problem
        self._wanted, self._areas, self._trucks = wanted, areas, trucks
        self._done, self._holding = set(start.done), dict(start.holding)
        self._givers = {job: lift.crane - 1 for job, lift in start.on_truck.items()}
        self._taken = {job for job, lift in start.on_truck.items() if lift.truck in trucks}
        self._cranes: list[list[Task]] = [[] for _ in problem.terminal.cranes.homes]
        self._handovers: list[int] = []
        self._earlier: dict[int, list[int]] = {}
        for earlier, later in order_events(problem):
            self._earlier.setdefault(later, []).append(earlier)

    def schedule(self) -> Schedule:
        index_of = self._problem.index_of
        jobs = [index_of[name] for name in {**self._wanted, **index_of} if name in index_of]
        jobs = [job for job in jobs if r.STEPS * job + r.LAST_DROP not in self._done]
        # What has begun comes first, since it ties up a crane or a truck.
        jobs.sort(key=lambda job: r.STEPS * job not in self._done)
        while jobs:
            job = next((job for job in jobs if self._advance(job)), None)
            if job is None:
                text = tr("no crane or truck is left that could move {ids}")
                names = ", ".join(self._problem.containers[job].id for job in jobs[:10])
                raise InputError(text.format(ids=names))
            jobs.remove(job)
            if r.STEPS * job + r.LAST_DROP not in self._done:
                jobs.insert(0, job)
        keys = [lift_key(self._problem, event) for event in self._handovers]
        return Schedule(tuple(map(tuple, self._cranes)), tuple(pairwise(keys)))

    def _free(self, job: int, step: int) -> bool:
        return self._done.issuperset(self._earlier.get(r.STEPS * job + step, ()))

    def _advance(self, job: int) -> bool:
        """Do the job's next task, if that can be done from start to end."""
        name = self._problem.containers[job].id
        holder = next((g for g, event in self._holding.items() if event // r.STEPS == job), None)
        idle = [g for g in range(len(self._cranes)) if g not in self._holding or g == holder]
        can_end = self._free(job, r.LAST_DROP)
        modes = sorted(
            allowed_modes(self._problem, job, self._areas),
            key=lambda mode: (mode != self._wanted.get(name), mode[0] != mode[1]),
        )
        if r.STEPS * job + r.TRUCK_DROP in self._done:
            takers = [last for _, last in modes if last in idle and last != self._givers.get(job)]
            takers = takers if holder is None else [holder]
            if not (takers and can_end):
                return False
            self._taken.discard(job)
            self._do(takers[0], Task(name, "from_truck"), job, r.TRUCK_PICK, r.LAST_DROP)
            return True
        if not self._free(job, r.FIRST_PICK):
            return False
        for first, last in modes:
            if first not in idle or holder not in (None, first):
                continue
            if first == last and can_end:
                self._do(first, Task(name), job, r.FIRST_PICK, r.LAST_DROP)
                return True
            # A truck is tied up for a move that cannot end only where that frees a crane.
            if (
                first != last
                and len(self._taken) < len(self._trucks)
                and (can_end or holder == first)
            ):
                self._givers[job] = first
                self._taken.add(job)
                self._do(first, Task(name, "to_truck"), job, r.FIRST_PICK, r.TRUCK_DROP)
                return True
        return False

    def _do(self, crane: int, task: Task, job: int, *steps: int) -> None:
        self._cranes[crane].append(task)
        self._holding.pop(crane, None)
        for step in steps:
            event = r.STEPS * job + step
            if step in (r.TRUCK_DROP, r.TRUCK_PICK) and event not in self._done:
                self._handovers.append(event)
            self._done.add(event)
