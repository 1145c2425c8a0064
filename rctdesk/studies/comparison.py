"""Comparing two settings: by lateness first, and then by rank."""

from rctdesk.studies.noise import Difference, SeedSample, Verdict, compare
from rctdesk.studies.results import SettingRow


def verdict_of(first: SettingRow, second: SettingRow) -> Verdict:
    """Whether the first setting is better or worse than the second."""
    on_lateness = lateness_verdict(first, second)
    return rank_difference(first, second).verdict if on_lateness == "level" else on_lateness


def rank_difference(first: SettingRow, second: SettingRow) -> Difference:
    return compare((first.sample("rank"), second.sample("rank")))


def lateness_verdict(first: SettingRow, second: SettingRow) -> Verdict:
    """Whether the first is better or worse on lateness.

    On time always beats late, by however little.
    """
    if not first.late_runs and not second.late_runs:
        return "level"
    if all(row.late_runs == len(row.points) for row in (first, second)):
        return compare((_leaving_s(first), _leaving_s(second))).verdict
    if not first.late_runs and second.late_runs == len(second.points) > 1:
        return "better"
    if not second.late_runs and first.late_runs == len(first.points) > 1:
        return "worse"
    return "unclear"


def _leaving_s(row: SettingRow) -> SeedSample:
    """Lateness is weighed against the train's whole stay: 2 s late is not twice as bad as 1 s."""
    assert row.setting.problem
    departure_s = row.setting.problem.train.departure_s or 0.0
    return SeedSample(tuple(departure_s + point.rank.late_s for point in row.points))
