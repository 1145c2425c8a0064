"""What makes a list of containers unfit for a terminal."""

from collections.abc import Iterator, Sequence

from rctsolver.i18n import tr
from rctsolver.model.container import SIZES_FT, UNPLACED, Container
from rctsolver.model.errors import Fault
from rctsolver.model.moves import manifest_moves
from rctsolver.model.order_rules import grouped, order_circle
from rctsolver.model.site import Site
from rctsolver.model.terminal import MAX_LIFT_S, Terminal

MAX_CONTAINERS = 5000
MAX_TIME_S = 30 * 86_400.0


def manifest_faults(terminal: Terminal, containers: Sequence[Container]) -> list[Fault]:
    """Every fault, in row order."""
    if len(containers) > MAX_CONTAINERS:
        text = tr("there are {count} containers; the limit is {most}")
        return [Fault(text.format(count=len(containers), most=MAX_CONTAINERS))]
    faults = list(_id_faults(containers))
    for index, container in enumerate(containers):
        causes = list(_value_faults(terminal, container)) or _reach_faults(terminal, container)
        faults += [_about(containers, index, column, cause) for column, cause in causes]
    crowding = [*_railcar_faults(containers), *_stack_faults(terminal, containers)]
    # In an overfilled place the order rules mean nothing, and there can be millions of them.
    faults += crowding or _circle_faults(containers)
    return sorted(faults, key=lambda fault: fault.container_index or 0)


def _about(containers: Sequence[Container], index: int, column: str, cause: str) -> Fault:
    text = tr("container {id}: {cause}").format(id=containers[index].id, cause=cause)
    return Fault(text, index, column)


def _names(containers: Sequence[Container], indices: Sequence[int]) -> str:
    return ", ".join(containers[index].id for index in indices)


def _id_faults(containers: Sequence[Container]) -> Iterator[Fault]:
    known = {container.id for container in containers}
    seen: set[str] = set()
    for index, container in enumerate(containers):
        if not isinstance(container.id, str) or not container.id.strip():
            yield Fault(tr("the container has no id"), index, "id")
        elif container.id in seen:
            yield Fault(tr("id {id} is used twice").format(id=container.id), index, "id")
        seen.add(container.id)
        for other in container.after:
            if other not in known:
                cause = tr("it is to go after {other}, which is not in the manifest")
                yield _about(containers, index, "after", cause.format(other=other))


def _value_faults(terminal: Terminal, container: Container) -> Iterator[tuple[str, str]]:
    layout = terminal.layout
    places = [
        ("railcar", layout.railcars, tr("railcar {value} is outside the train (1 to {most})")),
        ("track", layout.tracks, tr("track {value} is outside the terminal (1 to {most})")),
        ("tier", layout.tiers, tr("tier {value} is outside the stack (1 to {most})")),
    ]
    if not (container.position_chosen and container.bay == UNPLACED and not container.is_load):
        places += [
            ("bay", layout.bays, tr("bay {value} is outside the yard (1 to {most})")),
            ("row", layout.rows, tr("row {value} is outside the yard (1 to {most})")),
        ]
    for column, most, text in places:
        value = getattr(container, column)
        if value not in range(1, most + 1) and (column, value) != ("tier", None):
            yield column, text.format(value=value, most=most)
    if container.direction not in ("load", "discharge"):
        text = tr("direction {value} is neither load nor discharge")
        yield "direction", text.format(value=container.direction)
    if container.size_ft not in SIZES_FT:
        yield "size_ft", tr("size {value} is not 20, 40 or 45 feet").format(value=container.size_ft)
    for column, longest in ("ready_s", MAX_TIME_S), ("pick_s", MAX_LIFT_S), ("drop_s", MAX_LIFT_S):
        value = getattr(container, column)
        if value is not None and not 0 <= value <= longest:
            text = tr("{column} is {value}; it must be from 0 to {most:.0f} seconds")
            yield column, text.format(column=column, value=value, most=longest)


def can_move(terminal: Terminal, from_slot: float, to_slot: float) -> bool:
    cranes = range(1, terminal.cranes.count + 1)
    pickers = {crane for crane in cranes if terminal.reaches(crane, from_slot)}
    droppers = {crane for crane in cranes if terminal.reaches(crane, to_slot)}
    return bool(pickers & droppers or (pickers and droppers and terminal.trucks.count))


def _reach_faults(terminal: Terminal, container: Container) -> list[tuple[str, str]]:
    site = Site(terminal.layout)
    on_train, in_yard = site.spot(container.rail_place).slot, site.spot(container.yard_place).slot
    origin, destination = (in_yard, on_train) if container.is_load else (on_train, in_yard)
    if container.bay == UNPLACED:
        destination = origin
    if can_move(terminal, origin, destination):
        return []
    for slot in origin, destination:
        if not can_move(terminal, slot, slot):
            text = tr("no crane can reach slot {slot} and keep the safety gap")
            return [("railcar" if slot == on_train else "bay", text.format(slot=slot))]
    text = tr("no one crane reaches both slot {origin} and slot {end}, and there is no truck")
    return [("railcar", text.format(origin=origin, end=destination))]


def _overflow(
    containers: Sequence[Container], group: list[int], room_teu: int
) -> Iterator[tuple[int, str]]:
    """Each container that does not fit, with the ids of those that took the room."""
    fitted: list[int] = []
    for index in group:
        if containers[index].teu <= room_teu:
            room_teu -= containers[index].teu
            fitted.append(index)
        else:
            yield index, _names(containers, fitted)


def _railcar_faults(containers: Sequence[Container]) -> Iterator[Fault]:
    for railcar in grouped(containers, lambda c: (c.track, c.railcar, c.direction)):
        for index, others in _overflow(containers, railcar, 2):
            cause = tr("railcar {railcar} is taken by {others}")
            cause = cause.format(railcar=containers[index].railcar, others=others)
            yield _about(containers, index, "railcar", cause)


def _stack_faults(terminal: Terminal, containers: Sequence[Container]) -> Iterator[Fault]:
    causes: dict[int, tuple[str, str]] = {}
    for stack in grouped(containers, lambda c: (c.bay, c.row, c.direction)):
        for index, others in _overflow(containers, stack, 2 * terminal.layout.tiers):
            causes[index] = tr("the stack at bay {bay}, row {row} is full with {others}"), others
    for cell in grouped(containers, lambda c: (c.bay, c.row, c.direction, c.tier)):
        if containers[cell[0]].tier is not None:
            for index, others in _overflow(containers, cell, 2):
                causes[index] = tr("bay {bay}, row {row}, tier {tier} is taken by {others}"), others
    for index, (text, others) in causes.items():
        box = containers[index]
        if box.bay != UNPLACED:
            cause = text.format(bay=box.bay, row=box.row, tier=box.tier, others=others)
            yield _about(containers, index, "row" if box.tier is None else "tier", cause)


def _circle_faults(containers: Sequence[Container]) -> list[Fault]:
    circle = order_circle(manifest_moves(containers))
    if not circle:
        return []
    text = tr("the order rules form a circle, so that each of these waits for another: {ids}")
    return [Fault(text.format(ids=_names(containers, circle)), max(circle), "after")]
