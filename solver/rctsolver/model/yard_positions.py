"""Choosing a yard position for a discharge that has none."""

from collections.abc import Sequence
from dataclasses import replace

from rctsolver.i18n import tr
from rctsolver.model.container import UNPLACED, Container
from rctsolver.model.errors import Fault, InputError
from rctsolver.model.manifest_rules import can_move
from rctsolver.model.moves import manifest_moves
from rctsolver.model.order_rules import order_circle
from rctsolver.model.site import Site
from rctsolver.model.terminal import Terminal

Cell = tuple[int, int]


def with_yard_positions(
    terminal: Terminal, containers: Sequence[Container]
) -> tuple[Container, ...]:
    """Put each unplaced discharge on the free ground nearest its railcar, else on a stack."""
    placed = list(containers)
    stacks: dict[Cell, list[Container]] = {}
    for container in placed:
        stacks.setdefault((container.bay, container.row), []).append(container)
    for index, container in enumerate(containers):
        if container.bay == UNPLACED:
            _place(terminal, placed, index, stacks)
            stacks.setdefault((placed[index].bay, placed[index].row), []).append(placed[index])
    return tuple(placed)


def _place(
    terminal: Terminal, placed: list[Container], index: int, stacks: dict[Cell, list[Container]]
) -> None:
    layout, container = terminal.layout, placed[index]
    rows = range(1, layout.rows + 1)
    slot = Site(layout).spot(container.rail_place).slot
    bays = sorted(range(1, layout.bays + 1), key=lambda bay: abs(layout.bay_slot(bay) - slot))
    # Free ground adds no order rule, so it is worth a longer carry.
    for free_ground_only in True, False:
        for bay in bays:
            for row in rows:
                stack = stacks.get((bay, row), [])
                if stack and free_ground_only:
                    continue
                tier = _top_tier([other for other in stack if not other.is_load]) + 1
                if tier > layout.tiers:
                    continue
                if not can_move(terminal, slot, layout.bay_slot(bay)):
                    break
                placed[index] = replace(container, bay=bay, row=row, tier=tier)
                if not _may_close_circle(placed, container, stack) or not order_circle(
                    manifest_moves(placed)
                ):
                    return
    text = tr("container {id}: the yard has no free position for it").format(id=container.id)
    raise InputError([Fault(text, index, "bay")])


def _top_tier(stack: list[Container]) -> int:
    stated = max((container.tier or 0 for container in stack), default=0)
    return stated + sum(container.tier is None for container in stack)


def _may_close_circle(
    placed: list[Container], container: Container, stack: list[Container]
) -> bool:
    """Only a container that waits for its stack, and that another waits for, can."""
    car = container.track, container.railcar
    return bool(stack) and any(
        container.id in other.after or (other.is_load and (other.track, other.railcar) == car)
        for other in placed
    )
