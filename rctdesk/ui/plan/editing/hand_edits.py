"""Changing a solved plan by hand. Each change is timed afresh, or refused with the reason."""

from bisect import bisect_left
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import product

from rctdesk.formatting import crane_name
from rctsolver.i18n import tr
from rctsolver.model import Areas, DeadlockError, InputError, MoveKey, Plan, Problem, Schedule, Task
from rctsolver.ranking import with_bound
from rctsolver.timing.schedules import schedule_of, time_schedule

Sequences = Sequence[Sequence[Task]]
_NEARBY = (0, 1, -1, 2, -2)
"""Positions at which to try a move in its new crane's list, relative to the position that matches
its old start time.
"""


def reordered(plan: Plan, crane: int, old: int, new: int, areas: Areas | None = None) -> Plan:
    """The plan with the crane's move at index `old` done at index `new`.

    `areas` are the fixed crane areas, if any.
    """
    schedule = _editable(plan)
    cranes = [list(tasks) for tasks in schedule.cranes]
    cranes[crane - 1].insert(new, cranes[crane - 1].pop(old))
    return _edited(plan, _timed(plan.problem, schedule, cranes), areas)


def handed(plan: Plan, move: MoveKey, first: int, last: int, areas: Areas | None = None) -> Plan:
    """The move begun by crane `first` and ended by `last`: by truck, if they differ."""
    schedule = _editable(plan)
    if first != last and not plan.problem.terminal.trucks.count:
        raise InputError(tr("the terminal has no truck"))
    listed = plan.problem.move(move)
    tasks = {first: Task.of(listed)}
    if first != last:
        tasks = {first: Task.of(listed, "to_truck"), last: Task.of(listed, "from_truck")}
    refusal = None
    for cranes in _insertions(plan, schedule, move, tasks):
        try:
            return _edited(plan, _timed(plan.problem, schedule, cranes), areas)
        except DeadlockError as error:
            refusal = refusal or error
    assert refusal
    raise refusal


def retimed(stale: Plan, problem: Problem, areas: Areas | None = None) -> Plan:
    """A stale plan's order on the changed train. Moves of containers that are gone are dropped."""
    schedule = _editable(stale)
    if len(schedule.cranes) != problem.terminal.cranes.count:
        raise InputError(tr("the number of cranes has changed"))
    if added := [key for key in problem.move_index if key not in stale.problem.move_index]:
        raise InputError(
            tr("the plan has no move for container {id}").format(id=added[0].container)
        )
    trucks = problem.terminal.trucks.count
    cranes = [
        [
            task if (task.truck or 0) <= trucks else replace(task, truck=None)
            for task in tasks
            if task.move_key in problem.move_index
        ]
        for tasks in schedule.cranes
    ]
    return _within(_timed(problem, schedule, cranes), areas)


def _editable(plan: Plan) -> Schedule:
    if plan.replanned_at_s:
        raise InputError(tr("part of a re-planned plan has already happened; re-plan it instead"))
    return schedule_of(plan)


def _insertions(
    plan: Plan, schedule: Schedule, move: MoveKey, tasks: dict[int, Task]
) -> Iterator[Sequences]:
    rest = [[task for task in each if task.move_key != move] for each in schedule.cranes]
    began_s = min(lift.start_s for lift in plan.lifts if lift.move_key == move)
    places = []
    for crane in tasks:
        picks = (lift for lift in plan.crane_lifts(crane) if lift.action == "pick")
        starts = [lift.start_s for lift in picks if lift.move_key != move]
        then = bisect_left(starts, began_s)
        # Finally try both ends of the list, where order rules are least likely to forbid it.
        tried = [*(then + step for step in _NEARBY), len(starts), 0]
        places.append(list(dict.fromkeys(min(max(at, 0), len(starts)) for at in tried)))
    for chosen in product(*places):
        cranes = [list(each) for each in rest]
        for (crane, task), at in zip(tasks.items(), chosen, strict=True):
            cranes[crane - 1].insert(at, task)
        yield cranes


def _timed(problem: Problem, old: Schedule, cranes: Sequences) -> Plan:
    """Times the new order. Keeps the old right of way and trucks, unless they cause a deadlock."""
    kept = tuple(map(tuple, cranes))
    for schedule in dict.fromkeys((Schedule(kept, old.right_of_way), Schedule(kept))):
        try:
            return time_schedule(problem, schedule)
        except DeadlockError:
            continue
    any_truck = tuple(tuple(replace(task, truck=None) for task in tasks) for tasks in kept)
    return time_schedule(problem, Schedule(any_truck))


def _within(plan: Plan, areas: Areas | None) -> Plan:
    for lift in plan.lifts if areas else ():
        assert areas
        (first, last), slot = areas[lift.crane - 1], plan.spot(lift).slot
        if not first <= slot <= last:
            text = tr("{crane} would lift {id} at slot {slot:g}, outside its fixed area")
            crane = crane_name(lift.crane)
            raise InputError(text.format(crane=crane, id=lift.container, slot=slot))
    areas_fixed = areas is not None
    return replace(
        plan, areas=areas or plan.working_areas(), areas_fixed=areas_fixed, method="hand"
    )


def _edited(old: Plan, new: Plan, areas: Areas | None) -> Plan:
    """The edited plan, without the search's history.

    The old bound is kept if the areas were not fixed and the plan is no later.
    """
    bound_holds = not old.areas_fixed and new.late_s <= old.late_s
    plan = replace(_within(new, areas), baseline=old.baseline)
    return with_bound(plan, old.rank_bound if bound_holds else None)
