"""A broken rule."""

from dataclasses import dataclass

TOLERANCE = 0.002
"""Seconds or slots allowed for rounding in a saved plan."""


@dataclass(frozen=True)
class Violation:
    rule: str
    """A short name that is never translated, such as `safety_gap`."""
    message: str
    at_s: float | None = None

    def __str__(self) -> str:
        return self.message
