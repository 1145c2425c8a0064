"""Timing a schedule that a person or a rule made, and saying why one cannot work."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from typing import get_args

import numpy as np

from rctsolver.checker import checked
from rctsolver.i18n import tr
from rctsolver.model import (
    Blocked,
    DeadlockError,
    Fault,
    InputError,
    LiftKey,
    MoveKey,
    Plan,
    Problem,
    Schedule,
    Task,
)
from rctsolver.model.schedule import TaskKind
from rctsolver.motion.cranes import overlap_slots
from rctsolver.timing import records as r
from rctsolver.timing.instance import Order, build_instance, order_events
from rctsolver.timing.kernel import time_genome
from rctsolver.timing.plans import (
    event_of,
    lift_key,
    plan_from_lifts,
    timed_lifts,
    timed_objectives,
)
from rctsolver.timing.records import Genome, Instance, Workspace

TASK_KINDS: tuple[TaskKind, ...] = get_args(TaskKind)


def time_schedule(problem: Problem, schedule: Schedule, *, partial: bool = False) -> Plan:
    """The checked plan in which every lift is as early as the schedule allows.

    Raises `InputError` with the reason if there is none, `DeadlockError` if the order is at fault.
    With `partial`, containers may be left out or left on a truck, and the plan is not checked.
    """
    if faults := list(schedule_faults(problem, schedule, partial=partial)):
        raise InputError(faults)
    instance, work, genome = _timed(problem, schedule)
    lifts = timed_lifts(problem, instance, work, genome)
    if partial:
        return plan_from_lifts(problem, lifts)
    return checked(plan_from_lifts(problem, lifts, timed_objectives(work.totals)))


def sequences_of(plan: Plan) -> tuple[tuple[Task, ...], ...]:
    """Each crane's tasks, with the trucks that the plan uses."""
    cranes = []
    for crane in range(1, plan.problem.terminal.cranes.count + 1):
        lifts = plan.crane_lifts(crane)
        tasks = []
        for pick, drop in zip(lifts[::2], lifts[1::2], strict=True):
            kind = r.TO_TRUCK if drop.truck else r.FROM_TRUCK if pick.truck else r.DIRECT
            tasks.append(Task(pick.container, TASK_KINDS[kind], drop.truck, pick.move_number))
        cranes.append(tuple(tasks))
    return tuple(cranes)


def schedule_of(plan: Plan) -> Schedule:
    """The schedule that gives `plan` again, naming right of way only where it must."""
    problem = plan.problem
    rank = {LiftKey.of(lift): index for index, lift in enumerate(plan.lifts)}
    schedule = Schedule(sequences_of(plan))
    while True:
        instance, work, _ = _timed(problem, schedule, tolerate_deadlock=True)
        pair = _first_overtaking(plan, rank, instance, work)
        if pair is None or pair in schedule.right_of_way:
            return schedule
        schedule = replace(schedule, right_of_way=(*schedule.right_of_way, pair))


def _first_overtaking(
    plan: Plan, rank: dict[LiftKey, int], instance: Instance, work: Workspace
) -> tuple[LiftKey, LiftKey] | None:
    """The first two rival lifts that `work` took in the other order than `plan`, in plan order."""
    problem = plan.problem
    committed = np.flatnonzero(work.timings["start_s"] >= 0)
    committed = committed[np.argsort(work.timings["order"][committed])]
    pending = dict(enumerate(plan.lifts))
    for event in instance.lifts["event"][committed]:
        key = lift_key(problem, event)
        lift = pending.pop(rank[key])
        rivals = []
        for index, other in pending.items():
            if index > rank[key]:
                break
            ends = lift.crane, plan.spot(lift).slot, other.crane, plan.spot(other).slot
            if overlap_slots(problem.terminal, *ends) or (lift.truck and lift.truck == other.truck):
                rivals.append(other)
        if rivals:
            return LiftKey.of(rivals[-1]), key
    return None


def genome_of(problem: Problem, instance: Instance, cranes: Sequence[Sequence[Task]]) -> Genome:
    marker = int(instance.site["first_marker"])
    genes = [marker]
    for g, tasks in enumerate(cranes, 1):
        for task in tasks:
            truck = task.truck or 0 if task.kind == "to_truck" else 0
            genes.append(task_number(problem, task) | truck << r.TRUCK_SHIFT)
        genes.append(marker + g)
    genome = np.zeros(r.genome_capacity(instance), np.uint32)
    genome[: len(genes)] = genes
    return genome


def task_number(problem: Problem, task: Task) -> int:
    return r.TASKS_PER_MOVE * problem.move_index[task.move_key] + TASK_KINDS.index(task.kind)


def schedule_order(problem: Problem, schedule: Schedule) -> Order:
    """The problem's order rules, and the schedule's right of way."""
    # Right of way lapses when an edit takes one of its two lifts away.
    tasks = [task for tasks in schedule.cranes for task in tasks]
    moved = {task.move_key for task in tasks}
    split = {task.move_key for task in tasks if task.kind != "direct"}
    return order_events(problem) + [
        (event_of(problem, pair[0]), event_of(problem, pair[1]))
        for pair in schedule.right_of_way
        if all(key.move_key in (split if key.place == "truck" else moved) for key in pair)
    ]


def starting_point(
    problem: Problem, schedule: Schedule, make_instance: Callable[[Order], Instance]
) -> tuple[Order, Genome]:
    """Where a search can begin. Right of way binds it only if the schedule deadlocks without."""
    instance = make_instance(order_events(problem))
    genome = genome_of(problem, instance, schedule.cranes)
    if time_genome(instance, r.new_workspace(instance), genome):
        return order_events(problem), genome
    return schedule_order(problem, schedule), genome


def _timed(
    problem: Problem, schedule: Schedule, *, tolerate_deadlock: bool = False
) -> tuple[Instance, Workspace, Genome]:
    instance = build_instance(problem, schedule_order(problem, schedule))
    work, genome = r.new_workspace(instance), genome_of(problem, instance, schedule.cranes)
    work.timings["start_s"] = r.NONE
    if not time_genome(instance, work, genome) and not tolerate_deadlock:
        blocked = tuple(_blocked(problem, instance, work))
        raise DeadlockError("; ".join(map(_explain, blocked)), blocked)
    return instance, work, genome


def _blocked(problem: Problem, instance: Instance, work: Workspace) -> Iterator[Blocked]:
    for g, crane in enumerate(work.cranes, 1):
        if crane["lift"] >= len(instance.lifts):
            continue
        lift = instance.lifts[crane["lift"]]
        key = lift_key(problem, lift["event"])
        unmet = [
            lift_key(problem, event).container
            for event in instance.rules[lift["first_rule"] : lift["end_rule"]]
            if work.event_end_s[event] >= r.NEVER
        ]
        if unmet:
            yield Blocked(crane=g, lift=key, cause="order_rule", waits_for=tuple(unmet))
        elif lift["step"] == r.TRUCK_PICK:
            yield Blocked(crane=g, lift=key, cause="not_on_truck", waits_for=(key.container,))
        else:
            named = int(crane["gene"]) >> r.TRUCK_SHIFT & r.TRUCK_BITS
            moves = work.trucks["move"][named - 1 : named] if named else work.trucks["move"]
            aboard = tuple(problem.moves[move].container for move in moves)
            yield Blocked(crane=g, lift=key, cause="no_free_truck", waits_for=aboard)


def _explain(blocked: Blocked) -> str:
    text = {
        "order_rule": tr("GC{crane} cannot move {id} until {others} has been moved"),
        "not_on_truck": tr("GC{crane} waits for {id}, which is not yet on a truck"),
        "no_free_truck": tr("GC{crane} has no truck for {id} until {others} is taken off"),
    }[blocked.cause]
    others = ", ".join(blocked.waits_for)
    return text.format(crane=blocked.crane, id=blocked.lift.container, others=others)


def schedule_faults(problem: Problem, schedule: Schedule, *, partial: bool) -> Iterator[Fault]:
    """What is wrong with a schedule whatever its order."""
    terminal = problem.terminal
    if len(schedule.cranes) != terminal.cranes.count:
        yield Fault(tr("the schedule must have one sequence for each crane"))
        return
    parts: dict[MoveKey, list[tuple[TaskKind, int]]] = {move.key: [] for move in problem.moves}
    for crane, tasks in enumerate(schedule.cranes, 1):
        for task in tasks:
            if task.move_key not in parts:
                yield Fault(tr("container {id} is not in the manifest").format(id=task.container))
                continue
            parts[task.move_key].append((task.kind, crane))
            for text in _task_faults(problem, task, crane):
                yield Fault(text, problem.index_of[task.container])
    for (name, _), done in parts.items():
        kinds = sorted(kind for kind, _ in done)
        if kinds == ["from_truck", "to_truck"]:
            if done[0][1] == done[1][1]:
                text = tr("the split move of container {id} needs two different cranes")
                yield Fault(text.format(id=name), problem.index_of[name])
        elif kinds != ["direct"] and not (partial and kinds in ([], ["to_truck"])):
            text = tr("container {id} needs one direct move or both halves of a split move")
            yield Fault(text.format(id=name), problem.index_of[name])


def _task_faults(problem: Problem, task: Task, crane: int) -> Iterator[str]:
    terminal = problem.terminal
    origin, destination = problem.end_slots(problem.move(task.move_key))
    slots = {"direct": {origin, destination}, "to_truck": {origin}, "from_truck": {destination}}
    for slot in sorted(slots[task.kind]):
        if not terminal.reaches(crane, slot):
            text = tr("GC{crane} cannot reach slot {slot:g} for {id} and keep the safety gap")
            yield text.format(crane=crane, slot=slot, id=task.container)
    if task.kind == "to_truck" and not 1 <= (task.truck or 1) <= terminal.trucks.count:
        yield tr("there is no such truck for container {id}").format(id=task.container)
