"""Settings that know their own limits."""

from collections.abc import Iterator
from dataclasses import field, fields
from typing import Any

from rctsolver.i18n import tr
from rctsolver.model.errors import Fault


def limited(default: Any, low: float, high: float) -> Any:
    return field(default=default, metadata={"limits": (low, high)})


def limit_faults(settings: Any, prefix: str = "") -> Iterator[Fault]:
    """The `limited` fields of a dataclass that are outside their limits."""
    for setting in fields(settings):
        value, name = getattr(settings, setting.name), prefix + setting.name
        if value is None or "limits" not in setting.metadata:
            continue
        low, high = setting.metadata["limits"]
        if not low <= value <= high:
            text = tr("{name} is {value}; it must be from {low} to {high}")
            yield Fault(text.format(name=name, value=value, low=low, high=high), field=name)
        elif setting.type is int and not isinstance(value, int):
            text = tr("{name} is {value}; it must be a whole number")
            yield Fault(text.format(name=name, value=value), field=name)
