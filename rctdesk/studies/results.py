"""A study's finished runs, gathered by setting."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

from rctdesk.studies.noise import SeedSample
from rctdesk.studies.store import RunOutcome
from rctdesk.studies.study import Run, Study, StudySetting
from rctsolver.model import Objectives, Rank

TRADED = ("makespan_s", "cost", "energy_kg")
LATENESS_NOISE_S = 60.0
"""Late settings that are closer than this are equally late: a departure is set in minutes."""


class PlannedRun(NamedTuple):
    """A run that found a plan."""

    run: Run
    outcome: RunOutcome
    objectives: Objectives
    """Scored by the study's own weights, whichever the plan was solved under."""
    balanced: bool
    rank: Rank
    """Also worked out under the study's own terminal."""

    def value(self, measure: str) -> float:
        """`rank`, `late_s`, or the name of an objective."""
        if measure in ("rank", "late_s"):
            return self.rank.value if measure == "rank" else self.rank.late_s
        return float(getattr(self.objectives, measure))


@dataclass(frozen=True, eq=False)
class SettingRow:
    setting: StudySetting
    points: tuple[PlannedRun, ...]
    done: int
    why_not: str

    @property
    def late_runs(self) -> int:
        return sum(point.rank.late_s > 0 for point in self.points)

    @property
    def unbalanced_runs(self) -> int:
        return sum(not point.balanced for point in self.points)

    @property
    def best(self) -> PlannedRun:
        return min(self.points, key=lambda point: point.rank)

    def rank(self) -> Rank:
        """The mean over its runs."""
        return Rank(self.mean("late_s"), self.mean("rank"))

    def sample(self, measure: str) -> SeedSample:
        return SeedSample(tuple(point.value(measure) for point in self.points))

    def mean(self, measure: str) -> float:
        return self.sample(measure).mean


class Results:
    def __init__(self, study: Study, outcomes: Mapping[Run, RunOutcome]) -> None:
        self.study, self.outcomes = study, dict(outcomes)
        runs: dict[StudySetting, list[Run]] = {setting: [] for setting in study.settings}
        for run in study.runs:
            if run in outcomes:
                runs[run.setting].append(run)
        self.rows = [self._row(setting, done) for setting, done in runs.items()]
        self.points = {point.run: point for row in self.rows for point in row.points}

    @property
    def complete(self) -> bool:
        return len(self.outcomes) == len(self.study.runs)

    def rivals(self, row: SettingRow) -> list[SettingRow]:
        """The rows that plan the same train, this one among them."""
        if not self.study.has_many_trains:
            return self.rows
        return [other for other in self.rows if other.setting.group == row.setting.group]

    def leader(self, row: SettingRow) -> SettingRow:
        """The best of a row's rivals. The row must have a plan."""
        return min(least_late(self.rivals(row)), key=lambda rival: rival.mean("rank"))

    @cached_property
    def front(self) -> list[PlannedRun]:
        """The Pareto front: the plans that no other beats on finish time, cost and energy together.

        Of plans that are equal on all three, only the first is kept. Late plans count only if all
        are late.
        """
        distinct: dict[tuple[float, ...], PlannedRun] = {}
        points = list(self.points.values())
        for point in [point for point in points if not point.rank.late_s] or points:
            place = tuple(round(point.value(name), 2) for name in TRADED)
            distinct.setdefault(place, point)
        front: list[tuple[float, ...]] = []
        for place in sorted(distinct):  # whatever beats a plan sorts before it
            if not any(all(a <= b for a, b in zip(kept, place, strict=True)) for kept in front):
                front.append(place)
        return [distinct[place] for place in front]

    def _row(self, setting: StudySetting, runs: list[Run]) -> SettingRow:
        terminal, points = self.study.problem.terminal, []
        objective = terminal.objective
        why_not = "" if setting.problem else setting.note
        for run in runs:
            outcome = self.outcomes[run]
            if found := outcome.objectives:
                score = objective.score(found.makespan_s, found.cost, found.energy_kg)
                balanced = found.meets(objective.balance_target)
                price = terminal.shortfall_price * (outcome.shortfall_m or 0.0)
                rank = Rank(outcome.late_s, score + price)
                points.append(PlannedRun(run, outcome, replace(found, score=score), balanced, rank))
            why_not = why_not or outcome.why_not
        return SettingRow(setting, tuple(points), len(runs), why_not)


def planned(rows: Iterable[SettingRow]) -> list[SettingRow]:
    return [row for row in rows if row.points]


def least_late(rows: Iterable[SettingRow]) -> list[SettingRow]:
    """The rows that are late least often and, to within a minute, by least."""
    shares = {row: row.late_runs / len(row.points) for row in planned(rows)}
    seldom = [row for row, share in shares.items() if share == min(shares.values())]
    least_s = min(row.mean("late_s") for row in seldom)
    return [row for row in seldom if row.mean("late_s") < least_s + LATENESS_NOISE_S]
