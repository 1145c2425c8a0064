"""A plan's four objectives and its score, and how they compare."""

from dataclasses import dataclass

from rctdesk.exports.departure import late_by
from rctdesk.exports.summary import (
    has_yardstick,
    is_from_first_release,
    objective_facts,
    quality_facts,
)
from rctdesk.formatting import clock_time, spoken_duration
from rctsolver import Plan, Train
from rctsolver.i18n import tr

_THIN_MARGIN_S = 120
"""A departure margin below this is shown as thin: it is about the time of one move."""


@dataclass(frozen=True)
class Figure:
    name: str
    value: str = "–"
    note: str = ""
    tone: str = "muted"
    """The note's colour, by its name in the theme; or `stale`, which also greys the value."""
    meaning: str = ""
    aside: str = ""
    """Explains the note."""


def plan_figures(plan: Plan | None, train_done_s: float | None = None) -> list[Figure]:
    """A search that is under way has no lifts to show yet, and gives `train_done_s` instead."""
    names = tr("Finish time"), tr("Cost"), tr("Energy"), tr("Balance"), tr("Score")
    meanings = (
        tr("When the last lift ends (the paper's Z2, makespan)."),
        tr("Of all crane and truck travel, the way home included (Z3)."),
        tr("Used in travelling and in waiting (Z4)."),
        tr("The least crane workload as a share of the greatest (Z1)."),
        tr("Finish time, cost and energy, weighted into one number (Z). Lower is better."),
    )
    if plan is None:
        return [
            Figure(name, meaning=meaning) for name, meaning in zip(names, meanings, strict=True)
        ]
    values = [*(fact.text for fact in objective_facts(plan)), f"{plan.objectives.score:,.1f}"]
    notes = (
        _finish(plan),
        _saving(plan, "cost"),
        _saving(plan, "energy_kg"),
        _balance(plan),
        _score(plan),
    )
    parts = zip(names, values, notes, meanings, _asides(plan), strict=True)
    figures = [Figure(name, value, *note, *texts) for name, value, note, *texts in parts]
    return [
        *figures,
        *_departure(
            plan.problem.train, plan.train_done_s if train_done_s is None else train_done_s
        ),
    ]


def _asides(plan: Plan) -> list[str]:
    by_rule = ""
    if has_yardstick(plan):
        by_rule = tr(
            "“By rule” is a dispatcher with common sense: each crane has a zone and takes the "
            "nearest move next, and long moves go by truck."
        )
    elif plan.baseline and is_from_first_release(plan):
        by_rule = tr(
            "This plan was saved by the first release, which compared it with a weaker rule, so "
            "no saving is shown. Solve compares it afresh."
        )
    score = "" if plan.optimal else by_rule
    if plan.lower_bound and not (plan.optimal or plan.late_s):
        score = tr(
            "That percentage is a guarantee, not an estimate. Most of it is usually slack in the "
            "proof, not room to improve the plan."
        )
    return [by_rule, by_rule, by_rule, "", score]


def _finish(plan: Plan) -> tuple[str, str]:
    finish_s, start_time = plan.objectives.makespan_s, plan.problem.train.start_time
    if not (plan.baseline and has_yardstick(plan)):
        span = tr("{span} of work").format(span=spoken_duration(finish_s))
        return (span if start_time else ""), "muted"
    saved_s = plan.baseline.makespan_s - finish_s
    if abs(saved_s) < 0.5:
        return tr("the same as by rule"), "muted"
    text = tr("{span} sooner than by rule") if saved_s > 0 else tr("{span} later than by rule")
    return text.format(span=spoken_duration(saved_s)), "good" if saved_s > 0 else "muted"


def _saving(plan: Plan, objective: str) -> tuple[str, str]:
    if not has_yardstick(plan) or not (by_rule := getattr(plan.baseline, objective)):
        return "", "muted"
    percent = round(100 * (1 - getattr(plan.objectives, objective) / by_rule))
    if not percent:
        return tr("the same as by rule"), "muted"
    text = (
        tr("{percent} % less than by rule") if percent > 0 else tr("{percent} % more than by rule")
    )
    return text.format(percent=abs(percent)), "good" if percent > 0 else "muted"


def _balance(plan: Plan) -> tuple[str, str]:
    percent = round(100 * plan.problem.terminal.objective.balance_target, 1)
    if not percent:
        return tr("no target is set"), "muted"
    if plan.balance_met:
        return tr("meets the {percent:g} % target").format(percent=percent), "good"
    return tr("misses the {percent:g} % target").format(percent=percent), "warning"


def _score(plan: Plan) -> tuple[str, str]:
    for fact in quality_facts(plan):
        if fact.key == "quality":
            return fact.text, "good" if plan.optimal else "muted"
    if plan.replanned_at_s and plan.baseline is None:
        time = clock_time(plan.replanned_at_s[-1], plan.problem.train.start_time)
        return tr("re-planned at {time}").format(time=time), "muted"
    note, tone = _saving(plan, "score")
    return note or tr("lower is better"), tone


def _departure(train: Train, done_s: float) -> list[Figure]:
    margin_s = train.margin_s(done_s)
    if margin_s is None or train.departure_s is None:
        return []
    late = margin_s < 0
    text = tr("too late for {time}") if late else tr("to spare before {time}")
    note = text.format(time=clock_time(train.departure_s, train.start_time, with_seconds=False))
    span = late_by(-margin_s) if late else spoken_duration(margin_s)
    tone = "danger" if late else "warning" if margin_s < _THIN_MARGIN_S else "good"
    meaning = tr("From the end of the last lift at the train to its departure.")
    return [Figure(tr("Departure margin"), "−" * late + span, note, tone, meaning)]
