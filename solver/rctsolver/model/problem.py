"""A train to be worked at a terminal."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Literal

from rctsolver.i18n import tr
from rctsolver.model.container import Container
from rctsolver.model.errors import Fault, InputError
from rctsolver.model.manifest_rules import MAX_TIME_S, manifest_faults
from rctsolver.model.order_rules import OrderRule, order_rules
from rctsolver.model.terminal import Terminal
from rctsolver.model.yard_positions import with_yard_positions

Action = Literal["pick", "drop"]
ON_TIME_S = 1e-5
"""To be later than the departure by no more than this is only rounding."""


@dataclass(frozen=True, kw_only=True)
class Train:
    name: str = ""
    start_time: str | None = None
    """The wall clock at time 0, as HH:MM."""
    departure_s: float | None = None
    """When the last lift at the train must have ended."""

    def __post_init__(self) -> None:
        if faults := list(self._faults()):
            raise InputError(faults)

    def margin_s(self, done_s: float) -> float | None:
        """The time to spare if work at the train ends at `done_s`; None without a departure."""
        if self.departure_s is None:
            return None
        margin_s = self.departure_s - done_s
        return 0.0 if -ON_TIME_S <= margin_s < 0 else margin_s

    def _faults(self) -> Iterator[Fault]:
        start = self.start_time
        if start is not None and not re.fullmatch(r"([01]?[0-9]|2[0-3]):[0-5][0-9]", start):
            text = tr("the start time {value} is not a time of day such as 08:30")
            yield Fault(text.format(value=start), field="train.start_time")
        if self.departure_s is not None and not 0 <= self.departure_s <= MAX_TIME_S:
            text = tr("the departure must be from 0 to {most:.0f} seconds after the start")
            yield Fault(text.format(most=MAX_TIME_S), field="train.departure_s")


@dataclass(frozen=True)
class Problem:
    """Raises `InputError`, naming every container at fault, when no plan can exist."""

    terminal: Terminal
    containers: Sequence[Container]
    train: Train = Train()

    def __post_init__(self) -> None:
        containers = tuple(self.containers)
        if faults := manifest_faults(self.terminal, containers):
            raise InputError(faults)
        object.__setattr__(self, "containers", with_yard_positions(self.terminal, containers))

    @cached_property
    def index_of(self) -> dict[str, int]:
        return {container.id: index for index, container in enumerate(self.containers)}

    @cached_property
    def order_rules(self) -> tuple[OrderRule, ...]:
        return tuple(order_rules(self.containers))

    def container(self, container_id: str) -> Container:
        return self.containers[self.index_of[container_id]]

    def lift_s(self, container: Container, action: Action) -> float:
        cranes = self.terminal.cranes
        if action == "pick":
            return cranes.pick_s if container.pick_s is None else container.pick_s
        return cranes.drop_s if container.drop_s is None else container.drop_s
