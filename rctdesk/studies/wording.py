"""The sentences from which recommendations are made."""

import math
from collections.abc import Iterable, Iterator, Sequence

from rctdesk.formatting import sentences, spoken_duration
from rctdesk.studies.comparison import lateness_verdict, rank_difference
from rctdesk.studies.measures import MEASURES
from rctdesk.studies.noise import Difference, compare
from rctdesk.studies.results import Results, SettingRow
from rctsolver.i18n import tr


def listed(names: Iterable[str]) -> str:
    *first, last = names
    if not first:
        return last
    return tr("{first} and {last}").format(first=tr(", ").join(first), last=last)


def sentence(text: str) -> str:
    return text[:1].upper() + text[1:]


def percent(difference: Difference) -> str:
    size = 100 * abs(difference.gain)
    if difference.margin is None or difference.margin < 0.0005:
        return f"{size:.1f} %"
    return f"{size:.1f} ± {100 * difference.margin:.1f} %"


def lateness(late_s: float) -> str:
    """Rounded up, so that a late train is never 0 s late."""
    return spoken_duration(math.ceil(late_s))


def contrast(first: str, second: str, difference: Difference) -> str:
    if difference.verdict == "level":
        text = tr("{first} against {second}: level, to within 1 %.")
    elif difference.verdict != "unclear" or difference.margin is None:
        better = tr("{first} against {second}: {gap} better.")
        text = better if difference.gain >= 0 else tr("{first} against {second}: {gap} worse.")
    elif difference.gain >= 0:
        text = tr("{first} against {second}: {gap} better, which is within the noise.")
    else:
        text = tr("{first} against {second}: {gap} worse, which is within the noise.")
    return sentence(text.format(first=first, second=second, gap=percent(difference)))


def row_contrast(first: SettingRow, second: SettingRow) -> str:
    """Compares two settings in words: on lateness if that differs, or else on rank and on any clear
    difference in finish time.
    """
    if lateness_verdict(first, second) != "level":
        text = tr("{first} against {second}: {one} against {other}.")
        one, other = map(_punctuality, (first, second))
        names = {"first": name_of(first), "second": name_of(second)}
        return sentence(text.format(one=one, other=other, **names))
    difference = rank_difference(first, second)
    text = contrast(name_of(first), name_of(second), difference)
    finish = compare((first.sample("makespan_s"), second.sample("makespan_s")))
    if {difference.verdict, finish.verdict} - {"better", "worse"}:
        return text
    more = {
        ("better", "better"): tr("The train is done {span} sooner."),
        ("better", "worse"): tr("The train is done {span} later, though."),
        ("worse", "better"): tr("The train is done {span} sooner, though."),
        ("worse", "worse"): tr("The train is done {span} later."),
    }[difference.verdict, finish.verdict]
    span = spoken_duration(second.mean("makespan_s") - first.mean("makespan_s"))
    return sentences(text, more.format(span=span))


def name_of(row: SettingRow) -> str:
    return (row.setting.variant or row.setting.group).name


def _punctuality(row: SettingRow) -> str:
    if not row.late_runs:
        return tr("on time")
    if row.late_runs < len(row.points):
        text = tr("late in {count} of {runs} runs")
        return text.format(count=row.late_runs, runs=len(row.points))
    return tr("{span} late on average").format(span=lateness(row.mean("late_s")))


def without_a_plan(rows: Sequence[SettingRow]) -> Iterator[str]:
    if unplanned := [name_of(row) for row in rows if not row.points]:
        yield tr("There is no valid plan for {settings}.").format(settings=listed(unplanned))


def missed_goals(results: Results, row: SettingRow) -> Iterator[str]:
    """The goals that the row's best plan misses, with the table's mean wherever that differs."""

    def with_mean(text: str, own: str, mean: str) -> str:
        note = tr("The mean of the runs is {mean}.").format(mean=mean)
        return text if own == mean else sentences(text, note)

    point, setting = row.best, name_of(row)
    if point.rank.late_s:
        text = tr("The best plan with {setting} misses the departure by {span}.")
        span = lateness(point.rank.late_s)
        yield with_mean(text.format(setting=setting, span=span), span, lateness(row.mean("late_s")))
    if not point.balanced:
        text = tr(
            "The best plan with {setting} has a balance of {balance}, "
            "below the {target:g} % target."
        )
        target = results.study.problem.terminal.objective.balance_target
        shown = MEASURES["balance"].text
        # It must not seem to reach the target by rounding.
        balance = shown(min(point.objectives.balance, target - 0.001))
        text = text.format(setting=setting, balance=balance, target=100 * target)
        yield with_mean(text, balance, shown(row.mean("balance")))


def old_runs_note(results: Results) -> str:
    """Empty unless some runs were made by the first release."""
    count = sum(bool(outcome.from_first_release) for outcome in results.outcomes.values())
    text = tr(
        "The first release, which put balance before all else, made {count} of these {runs} runs. "
        "New runs may do better, so the answer may be wrong."
    )
    return text.format(count=count, runs=len(results.outcomes)) if count else ""
