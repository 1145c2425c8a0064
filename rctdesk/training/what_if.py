"""The same plan with the other crane going first."""

from dataclasses import replace

from rctdesk.training.encounters import Encounter
from rctsolver.checker import checked
from rctsolver.i18n import tr
from rctsolver.model import DeadlockError, InputError, LiftKey, Plan, Schedule
from rctsolver.timing.schedules import schedule_of, time_schedule


def why_not_swapped(plan: Plan, encounter: Encounter) -> str:
    """Empty if it is worth trying."""
    if not encounter.is_conflict:
        return tr("These two buttons need a crane that waits or gives way.")
    if plan.replanned_at_s:
        return tr("This plan was re-planned on the way, so its order cannot be swapped.")
    if encounter.lift is None or encounter.other_lift is None:
        return tr("Only one of the two cranes has a lift to make here, so there is none to swap.")
    return ""


def swapped(plan: Plan, encounter: Encounter) -> Plan:
    """A checked plan in which the crane that yielded goes first. Raises `InputError` with why not.

    Each crane keeps its moves. Who goes first elsewhere, and which truck is used, change only if
    they would otherwise make a deadlock.
    """
    if reason := why_not_swapped(plan, encounter):
        raise InputError(reason)
    assert encounter.lift and encounter.other_lift
    pair = LiftKey.of(encounter.lift), LiftKey.of(encounter.other_lift)
    old = schedule_of(plan)
    starts = {LiftKey.of(lift): lift.start_s for lift in plan.lifts}
    past = [p for p in old.right_of_way if starts[p[1]] < encounter.other_lift.start_s]
    others = [p for p in old.right_of_way if p != pair[::-1]]
    any_truck = tuple(tuple(replace(task, truck=None) for task in tasks) for tasks in old.cranes)
    for cranes, kept in (
        (old.cranes, others),
        (old.cranes, past),
        (any_truck, past),
        (any_truck, []),
    ):
        try:
            new = time_schedule(plan.problem, Schedule(cranes, (*kept, pair)))
        except DeadlockError:
            continue
        return checked(replace(new, areas=plan.working_areas()))
    text = tr(
        "The other order would be a deadlock: the lift of container {id} depends on work that "
        "the other crane has to do first."
    )
    raise InputError(text.format(id=encounter.lift.container))
