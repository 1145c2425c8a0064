"""Two methods or area rules, set against each other over every train of a study."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from statistics import fmean

from rctdesk.formatting import sentences
from rctdesk.studies.comparison import lateness_verdict
from rctdesk.studies.noise import Difference, Verdict, compare
from rctdesk.studies.results import Results, SettingRow, planned
from rctdesk.studies.study import StudyChoice
from rctdesk.studies.wording import contrast, lateness
from rctsolver.i18n import tr


@dataclass(frozen=True)
class HeadToHead:
    first: StudyChoice
    second: StudyChoice
    trains: int
    """The number of trains for which either side has a plan."""
    difference: Difference | None
    compared: int
    """The number of trains in `difference`: those on which neither side is clearly later."""
    outright_losses: tuple[SettingRow, ...]
    """Rows with no plan where the other side always had one, or that are clearly later."""
    maybe_later: tuple[StudyChoice, ...] = ()
    """The sides that are later on average on some train, but within the noise."""

    later_s: Mapping[SettingRow, float] = field(default_factory=dict)
    """For each row that is clearly later, by how much on average."""

    def outright_losses_of(self, variant: StudyChoice) -> list[SettingRow]:
        return [row for row in self.outright_losses if row.setting.variant == variant]

    @property
    def verdict(self) -> Verdict:
        """Whether `first` is better or worse than `second`."""
        by_rank = self.difference.verdict if self.difference else "unclear"
        won, lost = self.outright_losses_of(self.second), self.outright_losses_of(self.first)
        if won and lost:
            return "unclear"
        verdict: Verdict = "better" if won else "worse" if lost else by_rank
        winner = {"better": self.first, "worse": self.second}.get(verdict)
        return "unclear" if winner in self.maybe_later else verdict

    def sentences(self) -> Iterator[str]:
        if self.difference:
            text = contrast(self.first.name, self.second.name, self.difference)
            scope = tr("That is on {count} of {trains} trains.")
            scope = scope.format(count=self.compared, trains=self.trains)
            yield text if self.compared == self.trains else sentences(text, scope)
        for variant in self.first, self.second:
            rows = self.outright_losses_of(variant)
            unplanned = sum(not row.points for row in rows)
            texts = (
                tr("With {name} there is no valid plan."),
                tr("With {name} the train leaves {span} later on average."),
            )
            if self.trains > 1:
                texts = (
                    tr("With {name} there is no valid plan for {count} of {trains} trains."),
                    tr("With {name} {count} of {trains} trains leave later, by {span} on average."),
                )
            span = lateness(fmean([self.later_s[row] for row in rows if row.points] or [0]))
            for text, count in zip(texts, (unplanned, len(rows) - unplanned), strict=True):
                if count:
                    yield text.format(name=variant.name, count=count, trains=self.trains, span=span)


def head_to_head(results: Results, first: StudyChoice, second: StudyChoice) -> HeadToHead:
    rows = {(row.setting.group, row.setting.variant): row for row in results.rows}
    even, outright_losses, maybe_later, trains = [], [], [], 0
    later_s = {}
    for group in results.study.groups:
        one, other = pair = rows[group, first], rows[group, second]
        standing = planned(pair)
        trains += bool(standing)
        if len(standing) == 2:
            on_lateness = lateness_verdict(one, other)
            if on_lateness in ("better", "worse"):
                outright_losses.append(other if on_lateness == "better" else one)
                # Of the rounded means, so that it is the difference of the table's figures.
                one_s, other_s = (math.ceil(row.mean("late_s")) for row in pair)
                later_s[outright_losses[-1]] = float(abs(one_s - other_s))
                continue
            even.append(pair)
            if on_lateness == "unclear":
                maybe_later.append(first if one.mean("late_s") > other.mean("late_s") else second)
        elif standing and len(standing[0].points) == standing[0].done:
            outright_losses += [row for row in pair if row not in standing]
    # Leave out trains with a single run, whose noise is unknown, unless there are no others.
    even = [pair for pair in even if all(len(row.points) > 1 for row in pair)] or even
    samples = [(one.sample("rank"), other.sample("rank")) for one, other in even]
    difference = compare(*samples) if samples else None
    return HeadToHead(
        first, second, trains, difference, len(even), (*outright_losses,), (*maybe_later,), later_s
    )
