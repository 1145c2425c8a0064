"""A question with its answer, and the things in the yard that it is about."""

from dataclasses import dataclass
from typing import NamedTuple

from rctdesk.replay import Machine


class Slots(NamedTuple):
    """A stretch of the site, across its whole depth."""

    first: float
    last: float


class Railcar(NamedTuple):
    number: int
    track: int = 1


Target = str | Machine | Slots | Railcar
"""Something to point at; text is a container's id."""


@dataclass(frozen=True)
class QuizQuestion:
    prompt: str
    options: tuple[str, ...]
    right: int
    explanation: str
