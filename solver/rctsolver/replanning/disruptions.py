"""What can go wrong during a shift, and what it does to the manifest."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, replace

from rctsolver.i18n import tr
from rctsolver.model import Container, Fault, InputError, Problem
from rctsolver.model.manifest_rules import MAX_TIME_S
from rctsolver.model.moves import manifest_moves


@dataclass(frozen=True)
class ContainerLate:
    container: str
    ready_s: float
    """On the plan's clock."""


@dataclass(frozen=True)
class ContainerCancelled:
    container: str


@dataclass(frozen=True)
class ContainerAdded:
    container: Container


@dataclass(frozen=True)
class TruckOut:
    """The truck delivers what it carries, but takes nothing new for `seconds`, or for good."""

    truck: int
    seconds: float | None = None


@dataclass(frozen=True)
class CraneStopped:
    """The crane ends a lift that it has begun, then blocks the rail where it is for `seconds`."""

    crane: int
    seconds: float


Disruption = ContainerLate | ContainerCancelled | ContainerAdded | TruckOut | CraneStopped


def disrupted_problem(
    problem: Problem, disruptions: Sequence[Disruption], at_s: float, begun: Collection[str]
) -> Problem:
    """`begun` are the containers that have been picked, which nothing can change any more."""
    if faults := [Fault(text) for each in disruptions for text in _faults(problem, each, begun)]:
        raise InputError(faults)
    late = {d.container: d.ready_s for d in disruptions if isinstance(d, ContainerLate)}
    cancelled = {d.container for d in disruptions if isinstance(d, ContainerCancelled)}
    if faults := [Fault(text) for text in _left_in_the_way(problem, cancelled)]:
        raise InputError(faults)
    added = [d.container for d in disruptions if isinstance(d, ContainerAdded)]
    containers = [
        replace(
            container,
            ready_s=late.get(container.id, container.ready_s),
            after=tuple(other for other in container.after if other not in cancelled),
        )
        for container in problem.containers
        if container.id not in cancelled
    ]
    containers += [replace(container, ready_s=max(container.ready_s, at_s)) for container in added]
    if problem.listed_moves is None:
        return replace(problem, containers=containers)
    moves = [
        replace(
            move,
            ready_s=late.get(move.container, move.ready_s) if move.number == 1 else move.ready_s,
            after=tuple(key for key in move.after if key.container not in cancelled),
        )
        for move in problem.moves
        if move.container not in cancelled
    ]
    moves += manifest_moves(containers[len(containers) - len(added) :])
    return replace(problem, containers=containers, listed_moves=tuple(moves))


def _faults(problem: Problem, disruption: Disruption, begun: Collection[str]) -> Iterator[str]:
    trucks = range(1, problem.terminal.trucks.count + 1)
    cranes = range(1, problem.terminal.cranes.count + 1)
    if isinstance(disruption, ContainerLate | ContainerCancelled):
        name = disruption.container
        if name not in problem.index_of:
            yield tr("container {id} is not in the manifest").format(id=name)
        elif name in begun:
            yield tr("container {id} has already been picked, so its move stays").format(id=name)
    if isinstance(disruption, TruckOut) and disruption.truck not in trucks:
        yield tr("there is no truck {truck}").format(truck=disruption.truck)
    if isinstance(disruption, CraneStopped) and disruption.crane not in cranes:
        yield tr("there is no crane {crane}").format(crane=disruption.crane)
    if isinstance(disruption, TruckOut | CraneStopped):
        seconds = disruption.seconds
        for_good = seconds is None and isinstance(disruption, TruckOut)
        if not for_good and not 0 < (seconds or 0) <= MAX_TIME_S:
            text = tr("a stop must last above 0 and at most {most:.0f} seconds, not {value}")
            yield text.format(most=MAX_TIME_S, value=seconds)


def _left_in_the_way(problem: Problem, cancelled: Collection[str]) -> Iterator[str]:
    """A cancelled container stays where it is, and no plan may lift through it."""
    for rule in problem.order_rules:
        staying, other = (
            problem.container(problem.moves[i].container) for i in (rule.earlier, rule.later)
        )
        if staying.id not in cancelled or other.id in cancelled:
            continue
        if rule.reason == "railcar" and staying.teu + other.teu > 2:
            text = tr("{id} would stay on the railcar that {other} needs; cancel {other} too")
        elif rule.reason == "stack" and rule.later_lift == "first_pick":
            text = tr("{id} would stay on top of {other}; cancel {other} too")
        else:
            continue
        yield text.format(id=staying.id, other=other.id)
