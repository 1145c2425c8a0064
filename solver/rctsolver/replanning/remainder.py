"""The work that is left after some lifts, and one safe way to finish it."""

from collections.abc import Iterable, Mapping, Sequence
from itertools import pairwise

from rctsolver.i18n import tr
from rctsolver.model import (
    Areas,
    Fault,
    InputError,
    Lift,
    LiftKey,
    MoveKey,
    Problem,
    Schedule,
    Task,
)
from rctsolver.model.modes import Mode, allowed_modes
from rctsolver.timing import records as r
from rctsolver.timing.instance import order_events
from rctsolver.timing.plans import event_of, lift_key
from rctsolver.timing.records import Instance


class Remainder:
    """Cranes and moves count from 0, as in the kernel."""

    def __init__(self, problem: Problem, begun: Iterable[Lift]) -> None:
        self.problem = problem
        self.done: set[int] = set()
        self.holding: dict[int, int] = {}
        """Per crane that holds a container, the event of its pick."""
        self.on_truck: dict[int, Lift] = {}
        """Per move, the drop that put it there."""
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

    def lock_moves(self, instance: Instance, givers: Mapping[int, int]) -> None:
        """Bar the search from what has begun. `givers`: per open handover, who loads the truck."""
        for move in {event // r.STEPS for event in self.done}:
            instance.moves[move]["on_truck" if move in givers else "fixed"] = True
        for move, giver in givers.items():
            instance.tasks[r.TASKS_PER_MOVE * move + r.FROM_TRUCK]["crane_mask"] &= (
                0xFFFF ^ 1 << giver
            )

    def safe_schedule(
        self, wanted: Mapping[MoveKey, Mode], areas: Areas | None, trucks: Sequence[int]
    ) -> Schedule:
        """One move at a time, in the order and modes of `wanted` where they work.

        It begins with the tasks that cranes are in the middle of. `trucks` may take new containers.
        """
        return _Finisher(self, wanted, areas, trucks).schedule()


class _Finisher:
    def __init__(
        self,
        start: Remainder,
        wanted: Mapping[MoveKey, Mode],
        areas: Areas | None,
        trucks: Sequence[int],
    ) -> None:
        problem = self._problem = start.problem
        self._wanted, self._areas, self._trucks = wanted, areas, trucks
        self._done, self._holding = set(start.done), dict(start.holding)
        self._givers = {move: lift.crane - 1 for move, lift in start.on_truck.items()}
        self._taken = {move for move, lift in start.on_truck.items() if lift.truck in trucks}
        self._cranes: list[list[Task]] = [[] for _ in problem.terminal.cranes.homes]
        self._handovers: list[int] = []
        self._earlier: dict[int, list[int]] = {}
        for earlier, later in order_events(problem):
            self._earlier.setdefault(later, []).append(earlier)

    def schedule(self) -> Schedule:
        index_of = self._problem.move_index
        moves = [index_of[key] for key in {**self._wanted, **index_of} if key in index_of]
        moves = [move for move in moves if r.STEPS * move + r.LAST_DROP not in self._done]
        # What has begun comes first, since it ties up a crane or a truck.
        moves.sort(key=lambda move: r.STEPS * move not in self._done)
        while moves:
            move = next((move for move in moves if self._advance(move)), None)
            if move is None:
                raise InputError(map(Fault, self._causes(moves)))
            moves.remove(move)
            if r.STEPS * move + r.LAST_DROP not in self._done:
                moves.insert(0, move)
        keys = [lift_key(self._problem, event) for event in self._handovers]
        return Schedule(tuple(map(tuple, self._cranes)), tuple(pairwise(keys)))

    def _causes(self, stuck: list[int]) -> list[str]:
        """Of the moves that cannot be made, those that hold up the rest."""
        problem, causes = self._problem, []
        for crane, event in self._holding.items():
            move = problem.moves[event // r.STEPS]
            if not self._trucks and Mode(crane, crane) not in allowed_modes(
                problem, move, self._areas
            ):
                text = tr(
                    "GC{crane} holds {id} but cannot reach its destination, and no truck is left. "
                    "Give the truck a time to be back, or re-plan from before it was picked"
                )
                causes.append(text.format(crane=crane + 1, id=move.container))
        needing_trucks = [
            index
            for index in stuck
            if all(g != h for g, h in allowed_modes(problem, problem.moves[index], self._areas))
        ]
        names = ", ".join(
            problem.moves[index].container for index in (needing_trucks or stuck)[:10]
        )
        return causes or [tr("no crane or truck is left that could move {ids}").format(ids=names)]

    def _free(self, move: int, step: int) -> bool:
        return self._done.issuperset(self._earlier.get(r.STEPS * move + step, ()))

    def _advance(self, move: int) -> bool:
        """Do the move's next task, if that can be done from start to end."""
        wanted = self._problem.moves[move]
        holder = next((g for g, event in self._holding.items() if event // r.STEPS == move), None)
        idle = [g for g in range(len(self._cranes)) if g not in self._holding or g == holder]
        can_end = self._free(move, r.LAST_DROP)
        modes = sorted(
            allowed_modes(self._problem, wanted, self._areas),
            key=lambda mode: (mode != self._wanted.get(wanted.key), mode[0] != mode[1]),
        )
        if r.STEPS * move + r.TRUCK_DROP in self._done:
            takers = [last for _, last in modes if last in idle and last != self._givers.get(move)]
            takers = takers if holder is None else [holder]
            if not (takers and can_end):
                return False
            self._taken.discard(move)
            self._do(takers[0], Task.of(wanted, "from_truck"), move, r.TRUCK_PICK, r.LAST_DROP)
            return True
        if not self._free(move, r.FIRST_PICK):
            return False
        for first, last in modes:
            if first not in idle or holder not in (None, first):
                continue
            if first == last and can_end:
                self._do(first, Task.of(wanted), move, r.FIRST_PICK, r.LAST_DROP)
                return True
            # A truck is tied up for a move that cannot end only where that frees a crane.
            if (
                first != last
                and len(self._taken) < len(self._trucks)
                and (can_end or holder == first)
            ):
                self._givers[move] = first
                self._taken.add(move)
                self._do(first, Task.of(wanted, "to_truck"), move, r.FIRST_PICK, r.TRUCK_DROP)
                return True
        return False

    def _do(self, crane: int, task: Task, move: int, *steps: int) -> None:
        self._cranes[crane].append(task)
        self._holding.pop(crane, None)
        for step in steps:
            event = r.STEPS * move + step
            if step in (r.TRUCK_DROP, r.TRUCK_PICK) and event not in self._done:
                self._handovers.append(event)
            self._done.add(event)
