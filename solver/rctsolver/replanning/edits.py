"""Which changes to a train or its terminal still fit the work that has been done."""

from rctsolver.i18n import tr
from rctsolver.model import Container, Fault, InputError, Plan, Problem, Terminal

_CRANE_MOTION = (
    "homes",
    "safety_gap_slots",
    "gantry_m_per_s",
    "trolley_m_per_s",
    "pick_s",
    "drop_s",
)
_TRUCK_MOTION = ("home", "loop_m", "loaded_m_per_s", "empty_m_per_s")


def require_same_past(old: Plan, at_s: float, edited: Problem) -> None:
    """Raises `InputError` unless what `old` did before `at_s` could be done under `edited` too.

    Rates, targets, the departure, the number of trucks (upward) and any container that has not
    been picked may change.
    """
    was, now = old.problem.terminal, edited.terminal
    if _motion(was) != _motion(now):
        raise InputError(tr("the terminal's layout or machines have changed"))
    if now.trucks.count < was.trucks.count:
        raise InputError(tr("the terminal has fewer trucks; report a truck as out instead"))
    picked = dict.fromkeys(lift.container for lift in old.lifts if lift.start_s < at_s)
    changed = moved_elsewhere(edited, old.problem) | {
        box.id
        for box in edited.containers
        if box.id in picked and _conditions(box) != _conditions(old.problem.container(box.id))
    }
    text = tr("container {id} has already been picked, so its move stays")
    if faults := [Fault(text.format(id=name)) for name in picked if name in changed]:
        raise InputError(faults)


def moved_elsewhere(old: Problem, new: Problem) -> set[str]:
    """The containers of `new` that `old` lacks, or moves between other places."""
    routes = {move.key: (move.origin, move.destination) for move in old.moves}
    return {
        move.container
        for move in new.moves
        if routes.get(move.key) != (move.origin, move.destination)
    }


def _conditions(box: Container) -> tuple[object, ...]:
    return box.ready_s, box.after, box.pick_s, box.drop_s


def _motion(terminal: Terminal) -> tuple[object, ...]:
    return (
        terminal.layout,
        *(getattr(terminal.cranes, name) for name in _CRANE_MOTION),
        *(getattr(terminal.trucks, name) for name in _TRUCK_MOTION),
    )
