"""Bad input, with every cause."""

from collections.abc import Iterable
from dataclasses import dataclass


@dataclass(frozen=True)
class Fault:
    message: str
    container_index: int | None = None
    """The manifest row at fault, from 0."""
    field: str | None = None
    """A container's column, such as `bay`, or a setting, such as `cranes.homes`."""


class InputError(ValueError):
    """Input that cannot be used. `faults` holds every cause that was found."""

    def __init__(self, faults: str | Iterable[Fault]) -> None:
        self.faults = (Fault(faults),) if isinstance(faults, str) else tuple(faults)
        super().__init__(self.faults)

    def __str__(self) -> str:
        return "\n".join(fault.message for fault in self.faults)
