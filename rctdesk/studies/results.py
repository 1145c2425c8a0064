"""A study's finished runs, gathered by setting."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

from rctdesk.studies.noise import Sample
from rctdesk.studies.store import Outcome
from rctdesk.studies.study import Run, Setting, Study
from rctsolver.model import Objectives

TRADED = ("makespan_s", "cost", "energy_kg")


class Point(NamedTuple):
    """A run that found a plan."""

    run: Run
    outcome: Outcome
    objectives: Objectives
    """Scored by the study's own weights, whichever the plan was solved under."""
    balanced: bool


@dataclass(frozen=True, eq=False)
class Row:
    setting: Setting
    points: tuple[Point, ...]
    done: int
    why_not: str

    @property
    def balanced(self) -> bool:
        return any(point.balanced for point in self.points)

    @cached_property
    def counted(self) -> tuple[Point, ...]:
        """Plans that miss the balance target are never averaged with those that meet it."""
        return tuple(point for point in self.points if point.balanced == self.balanced)

    @property
    def best(self) -> Point:
        return min(self.counted, key=lambda point: point.objectives.score)

    def sample(self, measure: str = "score") -> Sample:
        return Sample(tuple(getattr(point.objectives, measure) for point in self.counted))

    def mean(self, measure: str = "score") -> float:
        return self.sample(measure).mean


class Results:
    def __init__(self, study: Study, outcomes: Mapping[Run, Outcome]) -> None:
        self.study, self.outcomes = study, dict(outcomes)
        runs: dict[Setting, list[Run]] = {setting: [] for setting in study.settings}
        for run in study.runs:
            if run in outcomes:
                runs[run.setting].append(run)
        self.rows = [self._row(setting, done) for setting, done in runs.items()]
        self.points = {point.run: point for row in self.rows for point in row.points}

    @property
    def complete(self) -> bool:
        return len(self.outcomes) == len(self.study.runs)

    def rivals(self, row: Row) -> list[Row]:
        """The rows that plan the same train, this one among them."""
        if not self.study.has_many_trains:
            return self.rows
        return [other for other in self.rows if other.setting.group == row.setting.group]

    def leader(self, row: Row, measure: str = "score") -> Row:
        """The best of a row's rivals. The row must have a plan."""
        return min(ranked(self.rivals(row)), key=lambda rival: rival.mean(measure))

    @cached_property
    def front(self) -> list[Point]:
        """The plans that no other matches on all of finish time, cost and energy and beats on one.

        Of plans that are equal on all three, the first stands for the rest.
        """
        distinct: dict[tuple[float, ...], Point] = {}
        for row in ranked(self.rows):
            for point in row.counted:
                place = tuple(round(getattr(point.objectives, name), 2) for name in TRADED)
                distinct.setdefault(place, point)
        front: list[tuple[float, ...]] = []
        for place in sorted(distinct):  # whatever beats a plan sorts before it
            if not any(all(a <= b for a, b in zip(kept, place, strict=True)) for kept in front):
                front.append(place)
        return [distinct[place] for place in front]

    def _row(self, setting: Setting, runs: list[Run]) -> Row:
        objective, points = self.study.problem.terminal.objective, []
        why_not = "" if setting.problem else setting.note
        for run in runs:
            outcome = self.outcomes[run]
            if found := outcome.objectives:
                score = objective.score(found.makespan_s, found.cost, found.energy_kg)
                balanced = found.meets(objective.balance_target)
                points.append(Point(run, outcome, replace(found, score=score), balanced))
            why_not = why_not or outcome.why_not
        return Row(setting, tuple(points), len(runs), why_not)


def ranked(rows: Sequence[Row]) -> list[Row]:
    """Those that may be set against each other: all that meet the balance target, if any does."""
    planned = [row for row in rows if row.points]
    return [row for row in planned if row.balanced] or planned
