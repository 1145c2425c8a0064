"""A study's recommendation, which claims no more than its runs show."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace

from rctdesk.formatting import duration, spoken_duration
from rctdesk.studies.comparison import verdict_of
from rctdesk.studies.fleet import smallest_fleet
from rctdesk.studies.head_to_head import HeadToHead, head_to_head
from rctdesk.studies.kinds import OWN_WEIGHTS
from rctdesk.studies.noise import LEVEL
from rctdesk.studies.results import TRADED, PlannedRun, Results, SettingRow, least_late, planned
from rctdesk.studies.study import StudyChoice
from rctdesk.studies.wording import (
    listed,
    missed_goals,
    name_of,
    row_contrast,
    sentence,
    without_a_plan,
)
from rctsolver.i18n import tr


@dataclass(frozen=True)
class Advice:
    headline: str
    reasons: tuple[str, ...] = ()
    firm: bool = False
    """Whether the difference behind the headline is larger than the noise between seeds."""
    choice: SettingRow | None = None
    """The setting that the headline names."""
    action: str = ""
    """What a button that applies `choice` says, where that would change something."""
    point: PlannedRun | None = None
    """The run whose plan that button gives."""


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


def _ran_once(row: SettingRow) -> bool:
    """Whether fewer than two runs found a plan, so that the result may be luck."""
    return len(row.points) < 2


def _caveats(results: Results, rows: list[SettingRow], choice: SettingRow) -> list[str]:
    note = filter(None, [choice.setting.note])
    return [*missed_goals(results, choice), *without_a_plan(rows), *note]


def _trucks(results: Results) -> Advice:
    """Firm if one truck fewer is clearly worse, and more trucks are shown to gain nothing."""
    rows, (choice, source) = planned(results.rows), smallest_fleet(results)
    at, trucks, point = rows.index(choice), name_of(choice), source.best
    fewer, more, leader = rows[:at], rows[at + 1 :], results.leader(choice)
    unbeaten = all(point.rank.value <= (1 + LEVEL) * r.best.rank.value for r in least_late(rows))
    level = all(verdict_of(row, source) in ("level", "worse") for row in more)
    needed = not fewer or verdict_of(fewer[-1], source) == "worse"
    firm = (unbeaten or level) and needed and not _ran_once(source)
    reasons = [row_contrast(fewer[-1], source)] if fewer else []
    if source is not choice:
        text = tr("The best plan with {more} needs only {trucks}.")
        if not point.outcome.trucks_used:
            text = tr("The best plan with {more} uses none.")
        reasons.append(text.format(more=name_of(source), trucks=trucks))
    elif choice is not leader:
        text = tr("On average, {trucks} and {best} are within 1 % of each other.")
        reasons.append(text.format(trucks=trucks, best=name_of(leader)))
    elif more:
        reasons.append(tr("On average, more trucks do no better."))
    elif choice is results.rows[-1]:
        reasons.append(tr("More trucks than that were not tried."))
    if point.rank.late_s and len(least_late(rows)) > 1:
        text = tr("Fleets of {counts} trucks are equally late, to within a minute.")
        counts = listed(row.setting.group.tick for row in least_late(rows))
        reasons.append(text.format(counts=counts))
    reasons += _caveats(results, results.rows, source)
    if point.rank.late_s:
        headline = tr("No fleet tried meets the departure: use {trucks}, and leave {span} later.")
    elif not firm:
        headline = tr("At first sight, this train needs {trucks}.")
    else:
        headline = tr("This train needs {trucks}.")
    span = spoken_duration(60 * math.ceil(point.rank.late_s / 60))
    action = "" if choice.setting.current else tr("Use {trucks}").format(trucks=trucks)
    headline = headline.format(trucks=trucks, span=span)
    return Advice(headline, (*reasons,), firm, choice, action, point)


def _stop_position(results: Results) -> Advice:
    """Advises another stop position only if the gain is clearly more than noise."""
    rows = planned(results.rows)
    best = results.leader(rows[0])
    now = next((row for row in rows if row.setting.current), None)
    verdicts = {row: verdict_of(best, row) for row in rows if row is not best}
    verdict = "better" if now is None else verdicts.get(now, "level")
    once = _ran_once(best)
    firm = verdict in ("better", "level") and not once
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
        reasons.append(row_contrast(best, min(verdicts, key=SettingRow.rank)))
    as_punctual = [row for row in least_late(rows) if row is not best]
    if close := [row for row in as_punctual if row.mean("rank") <= (1 + LEVEL) * best.mean("rank")]:
        text = tr("Other positions within 1 % of {best}, on average: {others}.")
        others = listed(row.setting.group.tick for row in close)
        reasons.append(text.format(best=name_of(best), others=others))
    if best is results.rows[-1] and verdicts:
        reasons.append(tr("Positions beyond that were not tried."))
    reasons += _caveats(results, results.rows, choice)
    position = name_of(choice)
    action = "" if choice is now else tr("Stop at {position}").format(position=position)
    return Advice(
        headline.format(position=position), (*reasons,), firm, choice, action, choice.best
    )


def _against_the_first(results: Results) -> tuple[list[HeadToHead], list[str]]:
    """The first variant, which is the app's default, against each of the others."""
    usual, *others = results.study.variants
    pairings = [head_to_head(results, usual, other) for other in others]
    notes = []
    if results.study.has_many_trains:
        text = tr("Differences are means over {count} trains.")
        notes.append(text.format(count=max(each.trains for each in pairings)))
    points = results.points.values()
    for text, count in (
        (tr("{count} of {runs} runs miss the departure."), sum(p.rank.late_s > 0 for p in points)),
        (
            tr("{count} of {runs} runs miss the balance target."),
            sum(not p.balanced for p in points),
        ),
    ):
        if count:
            notes.append(text.format(count=count, runs=len(points)))
    return [each for each in pairings if each.trains], notes


def _reasons(pairings: list[HeadToHead], notes: list[str]) -> tuple[str, ...]:
    return (*dict.fromkeys(text for each in pairings for text in each.sentences()), *notes)


def _standing(pairings: list[HeadToHead], verdict: str) -> list[str]:
    return [each.second.name for each in pairings if each.verdict == verdict]


def _own_row(results: Results, variant: StudyChoice) -> SettingRow | None:
    rows = [row for row in results.rows[: len(results.study.variants)] if row.points]
    return next((row for row in rows if row.setting.variant == variant), None)


def _strongest_rival(pairings: list[HeadToHead]) -> StudyChoice | None:
    lost = [each for each in pairings if each.verdict == "worse"]
    lost.sort(key=lambda d: (-len(d.outright_losses), d.difference.gain if d.difference else 0))
    return lost[0].second if lost else None


def _areas(results: Results) -> Advice:
    pairings, notes = _against_the_first(results)
    algorithm = tr(
        "Measured with the paper's algorithm alone. Solve adds the refine stage, which is not "
        "bound by dynamic areas."
    )
    if results.study.settings[0].refine:
        algorithm = tr(
            "This study was begun with the refine stage, which is not bound by dynamic areas. "
            "Discard its runs to measure the paper's algorithm alone."
        )
    dynamic = [p for p in results.points.values() if p.run.setting.areas == "dynamic"]
    crossing = sum(bool(point.outcome.has_crossing_area) for point in dynamic)
    used = tr("{count} of {runs} plans with dynamic areas have a crossing area.")
    if not crossing:
        used = tr("In no plan with dynamic areas do the cranes' areas overlap.")
    used = used.format(count=crossing, runs=len(dynamic))
    reasons = _reasons(pairings, [*[used] * bool(dynamic), *notes, algorithm])
    if results.study.effort.repeats == 1:
        return Advice(tr("One run of each is too little to choose between the rules."), reasons)
    if rival := _strongest_rival(pairings):
        headline = tr("With this budget, {rule} did better than dynamic areas.")
        return Advice(headline.format(rule=rival.name), reasons, True, _own_row(results, rival))
    choice = _own_row(results, results.study.variants[0])
    if beaten := _standing(pairings, "better"):
        headline = tr("Moving the borders helps: dynamic areas beat {rules}.")
        if not crossing:
            headline = tr("Moving the borders beats {rules}, but no crossing area was used.")
        return Advice(headline.format(rules=listed(beaten)), reasons, True, choice)
    if _standing(pairings, "unclear"):
        return Advice(tr("The runs show no clear gain from moving the borders."), reasons)
    return Advice(tr("Moving the borders gains less than 1 % here."), reasons, True)


def _methods(results: Results) -> Advice:
    pairings, notes = _against_the_first(results)
    default, ecega, cega, ga, _ = results.study.variants
    shown = [*pairings, head_to_head(results, ecega, cega), head_to_head(results, cega, ga)]
    exact = [row for row in results.rows if row.setting.method == "exact" and row.points]
    if proved := sum(any(point.outcome.optimal for point in row.points) for row in exact):
        text = tr("The exact method proved the best plan for {count} of {trains} trains.")
        notes.append(text.format(count=proved, trains=len(exact)))
    reasons = _reasons(shown, notes)
    if results.study.effort.repeats == 1:
        return Advice(tr("One run of each is too little to choose between the methods."), reasons)
    if rival := _strongest_rival(pairings):
        headline = tr("With this budget, use {method}: it beats the default.")
        return Advice(headline.format(method=rival.name), reasons, True, _own_row(results, rival))
    choice = _own_row(results, default)
    if beaten := _standing(pairings, "better"):
        headline = tr("Keep the default method: it beats {methods}.")
        return Advice(headline.format(methods=listed(beaten)), reasons, True, choice)
    headline = tr("Keep the default method: no other is clearly better.")
    return Advice(headline, reasons, not _standing(pairings, "unclear"), choice)


def _handling(results: Results) -> Advice:
    alone, trucks = own = [row for row in results.rows if row.setting.group.key == OWN_WEIGHTS]
    rows, verdict, reasons = planned(own), "better", []
    if not rows:
        return Advice(tr("No setting has a valid plan."), tuple(without_a_plan(own)))
    if len(rows) == 2:
        verdict = verdict_of(trucks, alone)
        reasons.append(row_contrast(trucks, alone))
    choice = trucks if trucks in rows and verdict == "better" else rows[0]
    reasons += [*_caveats(results, own, choice), *_front_sentences(results)]
    if verdict == "unclear" or _ran_once(choice):
        return Advice(tr("The runs cannot say whether trucks help this train."), (*reasons,))
    headline = tr("Work this train with {machines}.")
    action = "" if choice.setting.current else tr("Use {machines}")
    texts = [text.format(machines=name_of(choice)) for text in (headline, action)]
    return Advice(texts[0], (*reasons,), True, choice, texts[1], choice.best)


def _front_sentences(results: Results) -> Iterator[str]:
    front = [point.objectives for point in results.front]
    if len(front) == 1:
        yield tr("There is nothing to trade: one plan is the fastest, cheapest and most frugal.")
        return
    finish, cost, energy = ([getattr(each, name) for each in front] for name in TRADED)
    yield tr(
        "The {count} plans on the front finish in {soonest} to {latest}, cost {cheapest:,.0f} to "
        "{dearest:,.0f} {currency} and use {least:,.0f} to {most:,.0f} kg."
    ).format(
        count=len(front),
        soonest=duration(min(finish)),
        latest=duration(max(finish)),
        cheapest=min(cost),
        dearest=max(cost),
        currency=results.study.problem.terminal.objective.currency,
        least=min(energy),
        most=max(energy),
    )
