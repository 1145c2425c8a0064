"""The sentences from which recommendations are made."""

from collections.abc import Iterable, Iterator, Sequence

from rctdesk.formatting import sentences, spoken_duration
from rctdesk.studies.noise import Difference, compare
from rctdesk.studies.results import Results, Row, ranked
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


def difference_of(first: Row, second: Row) -> Difference:
    return compare((first.sample(), second.sample()))


def contrast(first: str, second: str, difference: Difference) -> str:
    if difference.verdict == "level":
        text = tr("{first} against {second}: level, to within 1 %.")
    elif difference.verdict != "unclear" or difference.margin is None:
        lower = tr("{first} against {second}: a score {gap} lower.")
        text = (
            lower if difference.gain >= 0 else tr("{first} against {second}: a score {gap} higher.")
        )
    elif difference.gain >= 0:
        text = tr("{first} against {second}: {gap} lower, which is within the noise.")
    else:
        text = tr("{first} against {second}: {gap} higher, which is within the noise.")
    return sentence(text.format(first=first, second=second, gap=percent(difference)))


def row_contrast(first: Row, second: Row) -> str:
    """On the score, and on the finish time where that differs beyond doubt too."""
    difference = difference_of(first, second)
    text = contrast(name_of(first), name_of(second), difference)
    finish = compare((first.sample("makespan_s"), second.sample("makespan_s")))
    if difference.verdict != "better" or finish.verdict not in ("better", "worse"):
        return text
    more = (
        tr("The train is done {span} sooner.")
        if finish.gain > 0
        else tr("The train is done {span} later, though.")
    )
    span = spoken_duration(second.mean("makespan_s") - first.mean("makespan_s"))
    return sentences(text, more.format(span=span))


def name_of(row: Row) -> str:
    return (row.setting.variant or row.setting.group).name


def left_out(results: Results, rows: Sequence[Row]) -> Iterator[str]:
    """Which of these rows took no part in the ranking, and why."""
    target = 100 * results.study.problem.terminal.objective.balance_target
    contenders = ranked(rows)
    if unplanned := [name_of(row) for row in rows if not row.points]:
        yield tr("There is no valid plan for {settings}.").format(settings=listed(unplanned))
    if contenders and not contenders[0].balanced:
        text = tr("No setting met the {target:g} % balance target, so the score alone decides.")
        yield text.format(target=target)
    elif missed := [row for row in rows if row.points and row not in contenders]:
        text = tr("Not ranked, for missing the {target:g} % balance target: {settings}.")
        yield text.format(target=target, settings=listed(map(name_of, missed)))
        best = min(row.mean() for row in contenders)
        if lower := [name_of(row) for row in missed if row.mean() < best]:
            text = tr("If balance does not matter to you, the score is lower with {settings}.")
            yield text.format(settings=listed(lower))
    if shaky := [name_of(row) for row in contenders if len(row.counted) < len(row.points)]:
        text = tr("Only the runs that met the balance target count for {settings}.")
        yield text.format(settings=listed(shaky))
