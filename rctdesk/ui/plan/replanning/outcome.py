"""A new plan against the one that it would replace, in an operator's words."""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

from rctdesk.exports.departure import late_by
from rctdesk.exports.summary import objective_facts
from rctdesk.formatting import spoken_duration
from rctdesk.replay import Replay
from rctdesk.replay.captions import route_name, yard_name
from rctdesk.ui.plan.replanning.situation import Situation
from rctsolver import Plan
from rctsolver.i18n import tr
from rctsolver.model import Lift, StageResult
from rctsolver.replanning.changes import Change, plan_changes

_SAME_S = 0.5


class Cell(NamedTuple):
    text: str
    tone: str = ""


class ChangeLine(NamedTuple):
    container: str
    change: str
    moved_by: str
    start: str
    tone: str
    """The name of a colour in the theme."""


@dataclass(frozen=True)
class ReplanOutcome:
    before: Situation
    replay: Replay

    @cached_property
    def carried_on(self) -> StageResult | None:
        """The old order after the disruptions, if that order still works."""
        return next((stage for stage in self.replay.plan.stages if stage.stage == "kept"), None)

    @cached_property
    def changes(self) -> list[Change]:
        return plan_changes(self.before.replay.plan, self.replay.plan)

    def headline(self) -> str:
        finish_s = self.replay.plan.objectives.makespan_s
        later_s = finish_s - self.before.replay.plan.objectives.makespan_s
        text = tr("The new plan finishes at {time}, as the old one did")
        if later_s >= _SAME_S:
            text = tr("The new plan finishes at {time}, {span} later than the old one")
        elif later_s <= -_SAME_S:
            text = tr("The new plan finishes at {time}, {span} sooner than the old one")
        return text.format(time=self.before.time(finish_s), span=spoken_duration(later_s))

    def against_carrying_on(self) -> str:
        plan, kept = self.replay.plan, self.carried_on
        if kept is None:
            return tr("Just carrying on is not possible: the old order no longer works.")
        if kept.rank and kept.rank.late_s and not plan.late_s:
            text = tr("Just carrying on in the old order would miss the departure by {span}.")
            return text.format(span=late_by(kept.rank.late_s))
        saved_s = kept.objectives.makespan_s - plan.objectives.makespan_s
        if saved_s >= _SAME_S:
            text = tr("That is {span} sooner than just carrying on in the old order.")
        elif plan.objectives == kept.objectives:
            text = tr("Carrying on in the old order is the best that was found.")
        elif saved_s > -_SAME_S:
            text = tr("Just carrying on would finish then too, but at more cost or less balanced.")
        elif kept.rank and kept.rank.late_s > plan.late_s:
            text = tr("Just carrying on would finish {span} sooner, but hold the train up longer.")
        elif kept.objectives.score < plan.objectives.score:
            text = tr(
                "Just carrying on would finish {span} sooner, but share the work less evenly."
            )
        else:
            text = tr("Just carrying on would finish {span} sooner, but cost more in all.")
        return text.format(span=spoken_duration(saved_s))

    def comparison(self) -> list[list[Cell]]:
        """The headings, then the old plan, carrying on, and the new plan."""
        new = self.replay.plan
        headings = ["", tr("Finish time"), tr("Cost"), tr("Energy"), tr("Balance"), tr("Score")]
        if new.departure_margin_s is not None:
            headings.insert(2, tr("Departure margin"))
        lines = [[Cell(heading) for heading in headings]]
        compared: list[tuple[str, Plan | StageResult | None]] = [
            (tr("Old plan, had nothing happened"), self.before.replay.plan),
            (tr("Just carrying on"), self.carried_on),
            (tr("New plan"), new),
        ]
        for name, plan in compared:
            cells = self._figures(plan) if plan else [Cell("–")] * (len(headings) - 1)
            lines.append([Cell(name), *cells])
        return lines

    def change_lines(self) -> list[ChangeLine]:
        """Added and cancelled containers first, and those that only shift in time last."""
        rank = {"cancelled": 0, "added": 0, "retimed": 2}
        return [self._line(c) for c in sorted(self.changes, key=lambda c: rank.get(c.kind, 1))]

    def _figures(self, source: Plan | StageResult) -> list[Cell]:
        plan = replace(self.replay.plan, objectives=source.objectives)
        cells = [Cell(self.before.time(plan.objectives.makespan_s))]
        if (margin_s := plan.problem.train.margin_s(source.train_done_s or 0.0)) is not None:
            late = margin_s < 0
            text = tr("{span} late") if late else tr("{span} to spare")
            span = late_by(-margin_s) if late else spoken_duration(margin_s)
            cells.append(Cell(text.format(span=span), "danger" if late else "good"))
        cells += [
            Cell(fact.text, "warning" * (fact.key == "balance" and not plan.balance_met))
            for fact in objective_facts(plan)[1:]
        ]
        return [*cells, Cell(f"{plan.objectives.score:,.1f}")]

    def _next_lift(self, lifts: tuple[Lift, ...]) -> str:
        """When the container's next lift starts. It may already be on a crane or a truck."""
        open_lifts = (lift for lift in lifts if lift.start_s >= self.before.at_s)
        return next((self.before.time(lift.start_s) for lift in open_lifts), "")

    def _line(self, change: Change) -> ChangeLine:
        name = change.container
        text, tone = {
            "added": (tr("Added"), "good"),
            "cancelled": (tr("Cancelled"), "danger"),
            "reassigned": (tr("Other crane"), "warning"),
            "other_truck": (tr("Other truck"), "warning"),
            "reordered": (tr("Other order"), "text"),
            "retimed": (tr("Other time"), "muted"),
        }[change.kind]
        if change.kind == "added" and (box := self.replay.problem.container(name)).position_chosen:
            text = tr("Added, to {place}").format(place=yard_name(box.yard_place))
        routes = [route_name(lifts) for lifts in (change.old, change.new)]
        starts = [self._next_lift(lifts) for lifts in (change.old, change.new)]
        return ChangeLine(name, text, _from_to(routes), _from_to(starts), tone)


def _from_to(values: list[str]) -> str:
    *old, new = dict.fromkeys(filter(None, values)) or [""]
    return tr("{new} (was {old})").format(new=new, old=old[0]) if old else new
