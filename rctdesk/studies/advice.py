"""The one recommendation in which a study ends, no firmer than its runs allow."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from rctdesk.formatting import duration
from rctdesk.studies.duels import Duel, duel
from rctdesk.studies.kinds import OWN_WEIGHTS
from rctdesk.studies.noise import LEVEL, WORTHWHILE
from rctdesk.studies.results import TRADED, Results, Row, ranked
from rctdesk.studies.study import Choice
from rctdesk.studies.wording import (
    difference_of,
    left_out,
    listed,
    name_of,
    row_contrast,
    sentence,
)
from rctsolver.i18n import tr


@dataclass(frozen=True)
class Advice:
    headline: str
    reasons: tuple[str, ...] = ()
    firm: bool = False
    """Whether the headline stands clear of the noise."""
    choice: Row | None = None
    """The setting that the headline names."""
    action: str = ""
    """What a button that applies `choice` says, where that would change something."""


def advise(results: Results) -> Advice | None:
    """None until every run is done."""
    if not results.complete:
        return None
    if not results.points:
        causes = dict.fromkeys(sentence(row.why_not) + "." for row in results.rows)
        return Advice(tr("No setting has a valid plan."), tuple(causes)[:3])
    advice = {
        "trucks": _trucks,
        "stop-position": _stop_position,
        "areas": _areas,
        "methods": _methods,
        "handling": _handling,
    }[results.study.kind](results)
    if results.study.effort.repeats == 1:
        more = tr("One run of each setting cannot show the noise: run it with more repeats.")
        return replace(advice, reasons=(more, *advice.reasons), firm=False, action="")
    if not advice.firm:
        more = tr("Longer runs or more repeats may settle it.")
        return replace(advice, reasons=(*advice.reasons, more), action="")
    return advice


def _ran_once(row: Row) -> bool:
    """Or met the balance target only once: either way, it may have been luck."""
    return len(row.counted) < 2


def _trucks(results: Results) -> Advice:
    """The fewest trucks that more trucks do not improve on."""
    rows = ranked(results.rows)
    gains = {
        row: [difference_of(more, row) for more in rows[n + 1 :]] for n, row in enumerate(rows)
    }
    least = next(row for row in rows if all(d.verdict != "better" for d in gains[row]))
    most = next(row for row in rows if all(d.verdict in ("level", "worse") for d in gains[row]))
    likely = next(row for row in rows if all(d.gain < WORTHWHILE for d in gains[row]))
    choice = least if least is most else likely
    firm = least is most and not _ran_once(choice)
    at = rows.index(choice)
    reasons = [row_contrast(choice, rows[at - 1])] if at else []
    if more := rows[at + 1 :]:
        reasons.append(row_contrast(min(more, key=Row.mean), choice))
    elif choice is results.rows[-1]:
        reasons.append(tr("More trucks than that were not tried."))
    reasons += [*left_out(results, results.rows), *filter(None, [choice.setting.note])]
    if _ran_once(choice):
        headline = tr("At first sight, this train needs {trucks}.")
    elif firm:
        headline = tr("This train needs {trucks}.")
    else:
        headline = tr("This train needs from {least} to {most} trucks; the runs cannot say which.")
    ends = {"least": least.setting.group.tick, "most": most.setting.group.tick}
    action = "" if choice.setting.current else tr("Use {trucks}").format(trucks=name_of(choice))
    return Advice(
        headline.format(trucks=name_of(choice), **ends), (*reasons,), firm, choice, action
    )


def _stop_position(results: Results) -> Advice:
    """A train is moved only for a gain that is beyond doubt."""
    rows = ranked(results.rows)
    best = min(rows, key=Row.mean)
    now = next((row for row in rows if row.setting.current), None)
    verdicts = {row: difference_of(best, row).verdict for row in rows if row is not best}
    verdict = "better" if now is None else verdicts.get(now, "level")
    once = _ran_once(best)
    firm = verdict != "unclear" and not once
    choice = best if now is None or verdict == "better" or once else now
    if once:
        headline = tr("At first sight, {position} is the best place to stop.")
    elif choice is not now:
        headline = tr("Stop the train at {position}.")
    elif firm:
        headline = tr("Keep stopping at {position}.")
    else:
        headline = tr("No position is clearly better than the present one, {position}.")
    reasons = []
    if now and now is not best:
        reasons.append(row_contrast(best, now))
    elif verdicts:
        reasons.append(row_contrast(best, min(verdicts, key=Row.mean)))
    if close := [row for row in verdicts if row.mean() <= (1 + LEVEL) * best.mean()]:
        text = tr("Other positions within 1 % of {best}, on average: {others}.")
        others = listed(row.setting.group.tick for row in close)
        reasons.append(text.format(best=name_of(best), others=others))
    if best is results.rows[-1] and verdicts:
        reasons.append(tr("Positions beyond that were not tried."))
    reasons += [*left_out(results, results.rows), *filter(None, [choice.setting.note])]
    position = name_of(choice)
    action = "" if choice is now else tr("Stop at {position}").format(position=position)
    return Advice(headline.format(position=position), (*reasons,), firm, choice, action)


def _against_the_first(results: Results) -> tuple[list[Duel], list[str]]:
    """The first variant, which is the app's default, against each of the others."""
    usual, *others = results.study.variants
    duels = [duel(results, usual, other) for other in others]
    notes = []
    if results.study.has_many_trains:
        text = tr("Differences are means over {count} trains.")
        notes.append(text.format(count=max(each.trains for each in duels)))
    if not any(point.balanced for point in results.points.values()):
        notes.append(tr("No run met the balance target, so the score alone decides."))
    return [each for each in duels if each.trains], notes


def _reasons(duels: list[Duel], notes: list[str]) -> tuple[str, ...]:
    return (*dict.fromkeys(text for each in duels for text in each.sentences()), *notes)


def _standing(duels: list[Duel], verdict: str) -> list[str]:
    return [each.second.name for each in duels if each.verdict == verdict]


def _own_row(results: Results, variant: Choice) -> Row | None:
    rows = [row for row in results.rows[: len(results.study.variants)] if row.points]
    return next((row for row in rows if row.setting.variant == variant), None)


def _strongest_rival(duels: list[Duel]) -> Choice | None:
    lost = [each for each in duels if each.verdict == "worse"]
    lost.sort(key=lambda d: (-len(d.forfeits), d.difference.gain if d.difference else 0))
    return lost[0].second if lost else None


def _areas(results: Results) -> Advice:
    duels, notes = _against_the_first(results)
    reasons = _reasons(duels, notes)
    if results.study.effort.repeats == 1:
        return Advice(tr("One run of each is too little to choose between the rules."), reasons)
    if rival := _strongest_rival(duels):
        headline = tr("With this budget, {rule} did better than dynamic areas.")
        return Advice(headline.format(rule=rival.name), reasons, True, _own_row(results, rival))
    choice = _own_row(results, results.study.variants[0])
    if beaten := _standing(duels, "better"):
        headline = tr("Keep the dynamic crossing area: it beats {rules}.")
        return Advice(headline.format(rules=listed(beaten)), reasons, True, choice)
    if _standing(duels, "unclear"):
        return Advice(tr("The runs show no clear gain from the crossing area."), reasons)
    return Advice(tr("The crossing area gains less than 1 % here."), reasons, True)


def _methods(results: Results) -> Advice:
    duels, notes = _against_the_first(results)
    default, ecega, cega, ga, _ = results.study.variants
    shown = [*duels, duel(results, ecega, cega), duel(results, cega, ga)]
    exact = [row for row in results.rows if row.setting.method == "exact" and row.points]
    if proved := sum(any(point.outcome.optimal for point in row.points) for row in exact):
        text = tr("The exact method proved the best plan for {count} of {trains} trains.")
        notes.append(text.format(count=proved, trains=len(exact)))
    reasons = _reasons(shown, notes)
    if results.study.effort.repeats == 1:
        return Advice(tr("One run of each is too little to choose between the methods."), reasons)
    if rival := _strongest_rival(duels):
        headline = tr("With this budget, use {method}: it beats the default.")
        return Advice(headline.format(method=rival.name), reasons, True, _own_row(results, rival))
    choice = _own_row(results, default)
    if beaten := _standing(duels, "better"):
        headline = tr("Keep the default method: it beats {methods}.")
        return Advice(headline.format(methods=listed(beaten)), reasons, True, choice)
    headline = tr("Keep the default method: no other is clearly better.")
    return Advice(headline, reasons, not _standing(duels, "unclear"), choice)


def _handling(results: Results) -> Advice:
    alone, trucks = own = [row for row in results.rows if row.setting.group.key == OWN_WEIGHTS]
    rows, verdict, reasons = ranked(own), "better", []
    if not rows:
        return Advice(tr("No setting has a valid plan."), tuple(left_out(results, own)))
    if len(rows) == 2:
        verdict = difference_of(trucks, alone).verdict
        reasons.append(row_contrast(trucks, alone))
    reasons += [*left_out(results, own), *_front_sentences(results)]
    choice = trucks if trucks in rows and verdict == "better" else alone
    if verdict == "unclear" or _ran_once(choice):
        return Advice(tr("The runs cannot say whether trucks help this train."), (*reasons,))
    headline = tr("Work this train with {machines}.")
    action = "" if choice.setting.current else tr("Use {machines}")
    texts = [text.format(machines=name_of(choice)) for text in (headline, action)]
    return Advice(texts[0], (*reasons,), True, choice, texts[1])


def _front_sentences(results: Results) -> Iterator[str]:
    front = [point.objectives for point in results.front]
    if len(front) == 1:
        yield tr("There is nothing to trade: one plan is the fastest, cheapest and most frugal.")
        return
    finish, cost, energy = ([getattr(each, name) for each in front] for name in TRADED)
    yield tr(
        "The {count} plans on the front finish in {soonest} to {latest}, cost {cheapest:,.0f} to "
        "{dearest:,.0f} and use {least:,.0f} to {most:,.0f} kg."
    ).format(
        count=len(front),
        soonest=duration(min(finish)),
        latest=duration(max(finish)),
        cheapest=min(cost),
        dearest=max(cost),
        least=min(energy),
        most=max(energy),
    )
