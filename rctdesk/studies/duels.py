"""Two methods or area rules, set against each other over every train of a study."""

from collections.abc import Iterator
from dataclasses import dataclass

from rctdesk.formatting import sentences
from rctdesk.studies.noise import Difference, Verdict, compare
from rctdesk.studies.results import Results, Row, ranked
from rctdesk.studies.study import Choice
from rctdesk.studies.wording import contrast
from rctsolver.i18n import tr


@dataclass(frozen=True)
class Duel:
    first: Choice
    second: Choice
    trains: int
    """Those on which either has a plan."""
    difference: Difference | None
    compared: int
    """The trains behind `difference`: on each, both met the balance target or both missed it."""
    forfeits: tuple[Row, ...]
    """Rows with no plan, or none in balance, on a train where the other side always had one."""

    def forfeits_of(self, variant: Choice) -> list[Row]:
        return [row for row in self.forfeits if row.setting.variant == variant]

    @property
    def verdict(self) -> Verdict:
        """Of the first."""
        by_score = self.difference.verdict if self.difference else "unclear"
        won, lost = self.forfeits_of(self.second), self.forfeits_of(self.first)
        if not won and not lost:
            return by_score
        if won and not lost and by_score != "worse":
            return "better"
        if lost and not won and by_score != "better":
            return "worse"
        return "unclear"

    def sentences(self) -> Iterator[str]:
        if self.difference:
            text = contrast(self.first.name, self.second.name, self.difference)
            scope = tr("That is on {count} of {trains} trains.")
            scope = scope.format(count=self.compared, trains=self.trains)
            yield text if self.compared == self.trains else sentences(text, scope)
        for variant in self.first, self.second:
            rows = self.forfeits_of(variant)
            unplanned = sum(not row.points for row in rows)
            texts = (
                tr("With {name} there is no valid plan."),
                tr("With {name} the balance target is missed."),
            )
            if self.trains > 1:
                texts = (
                    tr("With {name} there is no valid plan for {count} of {trains} trains."),
                    tr("With {name} the balance target is missed on {count} of {trains} trains."),
                )
            for text, count in zip(texts, (unplanned, len(rows) - unplanned), strict=True):
                if count:
                    yield text.format(name=variant.name, count=count, trains=self.trains)


def duel(results: Results, first: Choice, second: Choice) -> Duel:
    rows = {(row.setting.group, row.setting.variant): row for row in results.rows}
    even, forfeits, trains = [], [], 0
    for group in results.study.groups:
        pair = rows[group, first], rows[group, second]
        standing = ranked(pair)
        trains += bool(standing)
        if len(standing) == 2:
            even.append(pair)
        elif standing and len(standing[0].counted) == standing[0].done:
            forfeits += [row for row in pair if row not in standing]
    # One train on which the noise is unknown should not silence the others.
    even = [pair for pair in even if all(len(row.counted) > 1 for row in pair)] or even
    samples = [(one.sample(), other.sample()) for one, other in even]
    difference = compare(*samples) if samples else None
    return Duel(first, second, trains, difference, len(even), tuple(forfeits))
