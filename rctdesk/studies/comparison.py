"""Comparing two settings: by lateness first, and then by rank."""

from rctdesk.studies.noise import Difference, Verdict, compare
from rctdesk.studies.results import LATENESS_NOISE_S, SettingRow


def verdict_of(first: SettingRow, second: SettingRow) -> Verdict:
    """Whether the first setting is better or worse than the second."""
    on_lateness = lateness_verdict(first, second)
    return rank_difference(first, second).verdict if on_lateness == "level" else on_lateness


def rank_difference(first: SettingRow, second: SettingRow) -> Difference:
    return compare((first.sample("rank"), second.sample("rank")))


def lateness_verdict(first: SettingRow, second: SettingRow) -> Verdict:
    """Whether the first is better or worse on lateness.

    On time always beats late, by however little. Between two that are late, seconds are noise.
    """
    if not first.late_runs and not second.late_runs:
        return "level"
    if all(row.late_runs == len(row.points) for row in (first, second)):
        if abs(first.mean("late_s") - second.mean("late_s")) < LATENESS_NOISE_S:
            return "level"
        sooner = compare((first.sample("late_s"), second.sample("late_s")))
        if sooner.margin is None or abs(sooner.gain) <= sooner.margin:
            return "unclear"
        return "better" if sooner.gain > 0 else "worse"
    if not first.late_runs and second.late_runs == len(second.points) > 1:
        return "better"
    if not second.late_runs and first.late_runs == len(first.points) > 1:
        return "worse"
    return "unclear"
