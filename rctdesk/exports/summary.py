"""A plan in a few lines, the same in the terminal, the workbook and the PDF."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

from rctdesk.exports.departure import late_by, remedies
from rctdesk.formatting import clock_time, crane_name, money, percent, spoken_duration
from rctdesk.replay import Machine
from rctsolver.i18n import mark, tr, tr_n
from rctsolver.model import Plan
from rctsolver.ranking import rank_of
from rctsolver.replanning.changes import Change

_STAGE_NAMES = {
    "rule": mark("dispatcher's rule"),
    "kept": mark("old order, carried on"),
    "tlhha": mark("TLHHA"),
    "refine": mark("refinement"),
    "exact": mark("exact search"),
}


@dataclass(frozen=True)
class Fact:
    label: str
    text: str
    is_warning: bool = False
    """Printed in red, which is kept for a missed departure."""
    key: str = ""
    """Tells it from the others in any language, where code needs to."""


def summary_facts(plan: Plan) -> list[Fact]:
    """For those who carry out the plan."""
    return [*objective_facts(plan), *work_facts(plan), *quality_facts(plan)]


def objective_facts(plan: Plan) -> list[Fact]:
    """Finish time, cost, energy and balance."""
    reached, problem = plan.objectives, plan.problem
    return [
        Fact(tr("Finish time"), clock_time(reached.makespan_s, problem.train.start_time)),
        Fact(tr("Cost"), money(reached.cost, problem.terminal.objective.currency)),
        Fact(tr("Energy"), tr("{energy:,.1f} kg").format(energy=reached.energy_kg)),
        Fact(tr("Balance"), percent(_shown_balance(plan)), key="balance"),
    ]


def work_facts(plan: Plan) -> Iterator[Fact]:
    containers, train = plan.problem.containers, plan.problem.train
    if train.start_time:
        start, span = (
            clock_time(0, train.start_time, with_seconds=False),
            spoken_duration(plan.objectives.makespan_s),
        )
        text = tr("starts at {start} and takes {span}").format(start=start, span=span)
        yield Fact(tr("Work"), text)
    yield from _departure(plan)
    if not plan.balance_met:
        text = tr(
            "The balance target of {target} was missed: this plan reaches {balance}. "
            "It is still safe to use."
        )
        target = percent(plan.problem.terminal.objective.balance_target)
        text = text.format(target=target, balance=percent(_shown_balance(plan)))
        yield Fact(tr("Note"), text, key="balance")
    yield from replanning_facts(plan)
    loads = sum(box.is_load for box in containers)
    text = tr("{loads} to load")
    if loads < len(containers):
        text = tr("{loads} to load, {discharges} to discharge")
    yield Fact(tr("Containers"), text.format(loads=loads, discharges=len(containers) - loads))
    trucks = [lift.truck for lift in plan.lifts if lift.truck and lift.action == "drop"]
    text = tr("{direct} direct, {split} split (trucks used: {used} of {fleet})")
    text = text.format(
        direct=len(plan.problem.moves) - len(trucks),
        split=len(trucks),
        used=len(set(trucks)),
        fleet=plan.problem.terminal.trucks.count,
    )
    yield Fact(tr("Moves"), text)
    yield from _areas(plan)


def replanning_facts(plan: Plan) -> Iterator[Fact]:
    """When the plan was changed, and which machines were out."""

    def time(seconds: float) -> str:
        return clock_time(seconds, plan.problem.train.start_time)

    if plan.replanned_at_s:
        times = ", ".join(map(time, plan.replanned_at_s))
        yield Fact(tr("Re-planned"), tr("at {time}").format(time=times))
    for outage in plan.outages:
        name = Machine(outage.machine, outage.number).name
        text = tr("{machine} from {start} to {end}")
        if outage.end_s is None:
            text = tr("{machine} from {start} on")
        text = text.format(machine=name, start=time(outage.start_s), end=time(outage.end_s or 0))
        yield Fact(tr("Out of service"), text)


def is_from_first_release(plan: Plan) -> bool:
    """That release searched for balance first, and compared plans with a far weaker rule."""
    return any(stage.rank is None for stage in plan.stages) or (
        plan.lower_bound is not None and plan.rank_bound is None
    )


def has_yardstick(plan: Plan) -> bool:
    return plan.baseline is not None and plan.baseline.score > 0 and not is_from_first_release(plan)


def crossing_areas(plan: Plan) -> list[tuple[int, int]]:
    """The first and last slot of each stretch that two cranes' areas share."""
    shared = [(max(a[0], b[0]), min(a[1], b[1])) for a, b in pairwise(plan.working_areas())]
    return [(first, last) for first, last in shared if first <= last]


def quality_facts(plan: Plan) -> Iterator[Fact]:
    score = plan.objectives.score
    yield Fact(tr("Score"), tr("{score:.1f} (lower is better)").format(score=score))
    if has_yardstick(plan):
        yield Fact(tr("Against the rule"), _saving(plan))
    if text := _quality(plan):
        yield Fact(tr("Quality"), text, key="quality")


def _quality(plan: Plan) -> str:
    def gap(value: float, bound: float) -> str:
        # Rounded up, so that "at most" stays true.
        return percent(math.ceil(max(0.0, value / bound - 1) * 1000 - 1e-9) / 1000)

    if plan.rank_bound is not None and plan.optimal:
        return tr("proved to be the best possible")
    if plan.late_s:  # a bound on its rank says nothing of what matters most
        return ""
    if plan.rank_bound:
        text = tr("at most {gap} above the best possible")
        return text.format(gap=gap(rank_of(plan).value, plan.rank_bound))
    if plan.lower_bound and plan.balance_met:  # the first release bounded balanced plans alone
        text = tr("at most {gap} above the best balanced plan")
        return text.format(gap=gap(plan.objectives.score, plan.lower_bound))
    return ""


def stage_facts(plan: Plan) -> Iterator[Fact]:
    """Which stage of the search found what."""
    target = plan.problem.terminal.objective.balance_target
    for number, stage in enumerate(plan.stages):
        name = tr(_STAGE_NAMES[stage.stage])
        if stage.stage == "tlhha" and plan.method in ("cega", "ga"):
            name = plan.method.upper()
        if stage.stage == "rule" and plan.areas_fixed:  # savings are stated against the free rule
            name = tr("dispatcher's rule within the fixed areas")
        text = tr("{stage}: score {score:.1f} ({seconds:.1f} s, {count:,} evaluations)")
        if stage.stage in ("rule", "kept"):
            text = tr("{stage}: score {score:.1f}")
        text = text.format(
            stage=name, score=stage.objectives.score, seconds=stage.seconds, count=stage.evaluations
        )
        if stage.rank and stage.rank.late_s:
            text = tr("{result}, {span} late").format(result=text, span=late_by(stage.rank.late_s))
        if not stage.objectives.meets(target):
            text = tr("{result}, below the balance target").format(result=text)
        yield Fact("" if number else tr("Stages"), text)


def change_count(changes: Sequence[Change]) -> str:
    retimed = sum(change.kind == "retimed" for change in changes)
    changed = len(changes) - retimed
    if not changes:
        return tr("No move changes")
    text = tr_n("{count} move changes", "{count} moves change", changed).format(count=changed)
    shifts = tr_n("{count} only shifts in time", "{count} only shift in time", retimed)
    return "  ·  ".join([text, *[shifts.format(count=retimed)] * bool(retimed)])


def _shown_balance(plan: Plan) -> float:
    """Rounded down where it would otherwise seem to meet a target that it misses."""
    balance, target = plan.objectives.balance, plan.problem.terminal.objective.balance_target
    seems_met = round(balance, 3) >= target and not plan.balance_met
    return math.floor(1000 * balance) / 1000 if seems_met else balance


def _departure(plan: Plan) -> Iterator[Fact]:
    train, margin_s = plan.problem.train, plan.departure_margin_s
    if train.departure_s is None or margin_s is None:
        return
    time = clock_time(train.departure_s, train.start_time, with_seconds=False)
    if margin_s >= 0:
        text = tr("{time}, with {margin} to spare")
        yield Fact(tr("Departure"), text.format(time=time, margin=spoken_duration(margin_s)))
        return
    text = tr("{time} is missed: the last lift at the train ends {margin} late")
    text = text.format(time=time, margin=late_by(-margin_s))
    yield Fact(tr("Departure"), text, is_warning=True, key="departure")
    for number, remedy in enumerate(remedies(plan)):
        yield Fact("" if number else tr("Remedy"), remedy.text, key="remedy")


def _areas(plan: Plan) -> Iterator[Fact]:
    areas = plan.working_areas()
    text = tr("{crane} slots {first}–{last}")
    spans = [text.format(crane=crane_name(n), first=a, last=b) for n, (a, b) in enumerate(areas, 1)]
    yield Fact(tr("Crane areas"), ", ".join(spans))
    crossings = [f"{first}–{last}" for first, last in crossing_areas(plan)]
    if len(areas) > 1:
        text = tr("slots {spans}").format(spans=", ".join(crossings)) if crossings else tr("none")
        yield Fact(tr("Crossing area"), text)


def _saving(plan: Plan) -> str:
    assert plan.baseline is not None
    saved_s = plan.baseline.makespan_s - plan.objectives.makespan_s
    share = 1 - plan.objectives.score / plan.baseline.score
    if abs(saved_s) < 0.5 and abs(share) < 0.0005:
        return tr("no better than the dispatcher's rule")
    time = tr("{span} sooner") if saved_s >= 0 else tr("{span} later")
    score = tr("{share} better") if share >= 0 else tr("{share} worse")
    text = tr("{time} and {score} in score than the dispatcher's rule")
    by_rule = next((stage.rank for stage in plan.stages if stage.stage == "rule"), None)
    if share < 0 and by_rule and by_rule.late_s:
        text = tr("{time} and {score} in score than the dispatcher's rule, which is late")
    elif share < 0 and not plan.baseline.meets(plan.problem.terminal.objective.balance_target):
        text = tr("{time} and {score} in score than the dispatcher's rule, which is unbalanced")
    return text.format(
        time=time.format(span=spoken_duration(saved_s)),
        score=score.format(share=percent(abs(share))),
    )
