"""You dispatch: a trainee loads a short train, one order at a time."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import reduce
from itertools import pairwise
from typing import Literal, NamedTuple

from rctdesk.formatting import crane_name, metres, sentences
from rctdesk.replay import Replay
from rctdesk.replay.captions import slot_name
from rctdesk.training.encounters import Encounter, find_encounters
from rctdesk.training.explanations import explain, headline
from rctdesk.training.ghosts import Ghost, describe_ghost, ignoring_the_rule
from rctdesk.training.unfinished import UnfinishedReplay, free_at
from rctsolver.checker import checked
from rctsolver.i18n import tr
from rctsolver.model import (
    DeadlockError,
    InputError,
    LiftKey,
    Move,
    MoveKey,
    Plan,
    Problem,
    Schedule,
    Task,
)
from rctsolver.motion.cranes import safety_gap_m
from rctsolver.ranking import better
from rctsolver.replanning.resume import complete
from rctsolver.timing.schedules import sequences_of, time_schedule

_EVALUATIONS = 20_000

OrderStatus = Literal["waiting", "on_truck", "done"]
"""How far the orders given take a move."""


class CraneOrder(NamedTuple):
    crane: int
    task: Task

    @property
    def text(self) -> str:
        text = {
            "direct": tr("{crane} carries {id} directly"),
            "to_truck": tr("{crane} puts {id} on the truck"),
            "from_truck": tr("{crane} takes {id} off the truck"),
        }[self.task.kind]
        return text.format(crane=crane_name(self.crane), id=self.task.container)


@dataclass(frozen=True)
class Objection:
    """Why an order was stopped.

    After a `conflict` it may be given again, if the cranes take turns.
    """

    kind: Literal["taken", "reach", "deadlock", "conflict"]
    text: str
    remedy: str = ""
    preview: Replay | None = None
    ghost: Ghost | None = None


class DispatchGame:
    def __init__(self, problem: Problem) -> None:
        self.problem = problem
        self.orders: list[CraneOrder] = []
        self.hints = self.stopped = 0
        self._best: dict[Schedule, Plan] = {}
        self.replay = self._replay_of([])

    @property
    def cranes(self) -> range:
        return range(1, self.problem.terminal.cranes.count + 1)

    @property
    def finished(self) -> bool:
        return self._is_whole(self.orders)

    def next_move(self, container: str) -> Move | None:
        """The container's first move that still needs an order."""
        moves = self.problem.moves_of(container)
        return next((move for move in moves if self._move_status(move.key) != "done"), None)

    def status(self, container: str) -> OrderStatus:
        """That of its next move; `done` when it has none left."""
        move = self.next_move(container)
        return self._move_status(move.key) if move else "done"

    def free_s(self, crane: int) -> float:
        return free_at(self.replay.plan, crane)

    def next_crane(self) -> int:
        """The crane that is free first, of those that can still do something."""
        able = [crane for crane in self.cranes if self._has_work(crane)]
        return min(able or self.cranes, key=self.free_s)

    def give(self, order: CraneOrder, *, in_turn: bool = False) -> Objection | None:
        """Carry out an order, or stop it. With `in_turn`, a crane may wait or give way for it."""
        if objection := self._impossible(order) if in_turn else self.objection_to(order):
            self.stopped += 1
            return objection
        self.orders.append(order)
        self.replay = self._replay_of(self.orders)
        return None

    def objection_to(self, order: CraneOrder) -> Objection | None:
        return self._impossible(order) or self._conflict(self._replay_of([*self.orders, order]))

    def undo(self) -> CraneOrder | None:
        if not self.orders:
            return None
        order = self.orders.pop()
        self.replay = self._replay_of(self.orders)
        return order

    def hint(self, crane: int) -> CraneOrder:
        """A next order on the way to the best finish, for `crane` if it has one now."""
        self.hints += 1
        orders = self.next_orders(self.orders, self.best_after(self.orders))
        possible = [order for order in orders if self._impossible(order) is None]
        return min(possible or orders, key=lambda order: order.crane != crane)

    def best_after(self, orders: Sequence[CraneOrder]) -> Plan:
        """The best whole plan that the optimiser finds with these orders given."""
        begun = self._schedule(orders)
        if begun not in self._best:
            found = [complete(self.problem, begun, evaluations=_EVALUATIONS)]
            # A plan found earlier may fit too, and advice should not change for the worse.
            found += [plan for plan in self._best.values() if _begins_with(plan, begun)]
            self._best[begun] = reduce(better, found)
        return self._best[begun]

    def next_orders(self, given: Sequence[CraneOrder], plan: Plan) -> list[CraneOrder]:
        """What each crane does in `plan` after the orders that it has been given."""
        pairs = zip(self._schedule(given).cranes, sequences_of(plan), strict=True)
        return [
            CraneOrder(crane, replace(tasks[len(begun)], truck=None))
            for crane, (begun, tasks) in enumerate(pairs, 1)
            if len(tasks) > len(begun)
        ]

    def _move_status(self, move: MoveKey) -> OrderStatus:
        kinds = [order.task.kind for order in self.orders if order.task.move_key == move]
        return "waiting" if not kinds else "on_truck" if kinds == ["to_truck"] else "done"

    def _schedule(self, orders: Sequence[CraneOrder]) -> Schedule:
        return Schedule(tuple(tuple(o.task for o in orders if o.crane == n) for n in self.cranes))

    def _is_whole(self, orders: Sequence[CraneOrder]) -> bool:
        return sum(order.task.kind != "to_truck" for order in orders) == len(self.problem.moves)

    def _timed(self, orders: Sequence[CraneOrder]) -> Plan:
        """Trucks are loaded in the order given, so that a later order cannot take one away."""
        loads = [o.task for o in orders if o.task.kind == "to_truck"]
        keys = [LiftKey(task.container, "drop", "truck", task.move_number) for task in loads]
        schedule = replace(self._schedule(orders), right_of_way=tuple(pairwise(keys)))
        return time_schedule(self.problem, schedule, partial=not self._is_whole(orders))

    def _replay_of(self, orders: Sequence[CraneOrder]) -> Replay:
        terminal = self.problem.terminal
        reaches = map(terminal.reach, self.cranes)
        areas = tuple((math.ceil(low), math.floor(high)) for low, high in reaches)
        plan = replace(self._timed(orders), areas=areas)
        return Replay(checked(plan)) if self._is_whole(orders) else UnfinishedReplay(plan)

    def _has_work(self, crane: int) -> bool:
        return any(
            self._impossible(CraneOrder(crane, Task.of(move, kind))) is None
            for move in self.problem.moves
            for kind in ("direct", "to_truck", "from_truck")
        )

    def _impossible(self, order: CraneOrder) -> Objection | None:
        name, kind = order.task.container, order.task.kind
        names = {"crane": crane_name(order.crane), "id": name}
        status = self._move_status(order.task.move_key)
        if status == "done":
            return Objection("taken", tr("Container {id} already has its orders.").format(**names))
        if status == "on_truck" and kind != "from_truck":
            text = tr("Container {id} is going by truck, so it can only be taken off the truck.")
            return Objection("taken", text.format(**names))
        if status == "waiting" and kind == "from_truck":
            text = tr(
                "No crane has been told to put container {id} on the truck, so {crane} could wait "
                "for ever. That is how a deadlock begins: the first half must be ordered first."
            )
            return Objection("deadlock", text.format(**names))
        if CraneOrder(order.crane, replace(order.task, kind="to_truck")) in self.orders:
            text = tr("{crane} put container {id} on the truck. Another crane must take it off.")
            return Objection("taken", text.format(**names))
        if objection := self._out_of_reach(order):
            return objection
        try:
            self._timed([*self.orders, order])
        except DeadlockError as error:
            text = tr("That would be a deadlock: {cause}.").format(cause=error)
            return Objection("deadlock", text)
        return None

    def _out_of_reach(self, order: CraneOrder) -> Objection | None:
        terminal, kind = self.problem.terminal, order.task.kind
        origin, goal = self.problem.end_slots(self.problem.move(order.task.move_key))
        names = {"crane": crane_name(order.crane), "id": order.task.container}
        for slot in {"direct": (origin, goal), "to_truck": (origin,), "from_truck": (goal,)}[kind]:
            if not terminal.reaches(order.crane, slot):
                text = tr(
                    "{crane} cannot get as far as {place}. Cranes cannot pass each other, "
                    "and the other would have no room left on the rail to stay {gap} away."
                )
                place, gap = slot_name(self.problem, slot), metres(safety_gap_m(terminal))
                return Objection("reach", text.format(place=place, gap=gap, **names))
        takers = [n for n in self.cranes if n != order.crane and terminal.reaches(n, goal)]
        if kind == "to_truck" and not takers:
            text = tr(
                "Container {id} would stay on the truck for ever: no other crane can reach "
                "{place} to take it off."
            )
            return Objection("deadlock", text.format(place=slot_name(self.problem, goal), **names))
        return None

    def _conflict(self, replay: Replay) -> Objection | None:
        """The first new case of a crane that has to yield on its way to a lift."""
        known = {_identity(each) for each in find_encounters(self.replay)}
        for encounter in find_encounters(replay):
            if not (encounter.is_conflict and encounter.lift) or _identity(encounter) in known:
                continue
            try:
                ghost = ignoring_the_rule(replay, encounter)
            except InputError:
                continue
            safe = tr("It is safe in turn: {outcome}.").format(outcome=headline(encounter))
            remedy = sentences(safe, explain(replay, encounter).cost)
            return Objection("conflict", describe_ghost(replay, ghost), remedy, replay, ghost)
        return None


def _identity(encounter: Encounter) -> tuple[object, ...]:
    return encounter.is_conflict, encounter.crane, encounter.lift and LiftKey.of(encounter.lift)


def _begins_with(plan: Plan, begun: Schedule) -> bool:
    return all(
        tuple(replace(task, truck=None) for task in tasks[: len(first)]) == first
        for first, tasks in zip(begun.cranes, sequences_of(plan), strict=True)
    )
