"""A lesson as its file gives it."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Annotated, Any

from msgspec import Meta, Struct, field

from rctsolver.model import Problem

Text = Annotated[str, Meta(min_length=1, max_length=2000)]
LessonTime = str | float
"""Seconds, or a figure such as `wait.start + 5`."""


class _StrictTable(Struct, frozen=True, forbid_unknown_fields=True):
    pass


class Breakdown(_StrictTable, frozen=True):
    crane: int
    at_s: Annotated[float, Meta(ge=0, le=86_400)]
    seconds: float
    replan: bool = True


class Scenario(_StrictTable, frozen=True):
    """Either each crane's moves, or an earlier scenario with one thing changed."""

    title: Text
    cranes: tuple[tuple[str, ...], ...] = ()
    areas: tuple[tuple[int, int], ...] | None = None
    based_on: str | None = None
    swap: str | None = None
    ignore_rule: str | None = None
    breakdown: Breakdown | None = None
    shows: tuple[str, ...] = ()
    """Conditions that must hold when the scenario is played."""


class Option(_StrictTable, frozen=True):
    text: Text
    condition: str | None = field(default=None, name="if")
    right: bool = False
    """For what the model cannot know, such as a terminal's own rules."""


class Step(_StrictTable, frozen=True):
    say: Text | None = None
    ask: Text | None = None
    options: Annotated[tuple[Option, ...], Meta(max_length=6)] = ()
    because: Text | None = None
    scenario: str | None = None
    beside: str | None = None
    start: LessonTime | None = field(default=None, name="from")
    until: LessonTime | None = None
    point: tuple[str, ...] = ()
    gap: bool = False
    lists: bool = False


class LessonFile(_StrictTable, frozen=True):
    version: int
    title: Text
    summary: Text
    containers: Annotated[list[dict[str, Any]], Meta(min_length=1, max_length=60)]
    scenarios: Annotated[dict[str, Scenario], Meta(min_length=1, max_length=12)]
    steps: Annotated[tuple[Step, ...], Meta(min_length=1)]
    terminal: dict[str, dict[str, Any]] = {}


@dataclass(frozen=True)
class Lesson:
    """Its texts are untranslated, and each step names its scenario."""

    key: str
    """The file's name without its suffix."""
    source: str
    title: str
    summary: str
    problem: Problem
    scenarios: dict[str, Scenario]
    steps: tuple[Step, ...]

    @property
    def question_count(self) -> int:
        return sum(step.ask is not None for step in self.steps)

    def texts(self) -> Iterator[str]:
        yield from (self.title, self.summary)
        yield from (scenario.title for scenario in self.scenarios.values())
        for step in self.steps:
            yield from step_texts(step)


def step_texts(step: Step) -> list[str]:
    texts = step.say, step.ask, *(option.text for option in step.options), step.because
    return [text for text in texts if text]
