"""The figures by which a study's runs are shown."""

import math
from collections.abc import Callable
from typing import NamedTuple

from rctdesk.formatting import duration
from rctdesk.studies.study import Study
from rctsolver.i18n import mark


class Measure(NamedTuple):
    title: str
    number: Callable[[float], str]
    unit: str = ""

    def text(self, value: float) -> str:
        return self.number(value) + self.unit


MEASURES = {
    "late_s": Measure(mark("Late by"), lambda seconds: duration(math.ceil(seconds))),
    "rank": Measure(mark("Score + imbalance"), "{:,.1f}".format),
    "score": Measure(mark("Score"), "{:,.1f}".format),
    "makespan_s": Measure(mark("Finish time"), duration),
    "cost": Measure(mark("Cost"), "{:,.1f}".format),
    "energy_kg": Measure(mark("Energy"), "{:,.1f}".format, " kg"),
    "balance": Measure(mark("Balance"), lambda share: f"{100 * share:.1f}", " %"),
}


def measures_of(study: Study) -> dict[str, Measure]:
    """What the study is ranked by comes first. Cost is in its terminal's currency."""
    terminal, measures = study.problem.terminal, dict(MEASURES)
    measures["cost"] = measures["cost"]._replace(unit=f" {terminal.objective.currency}")
    if study.problem.train.departure_s is None:
        del measures["late_s"]
    imbalance_counts = terminal.shortfall_price and terminal.objective.balance_target
    del measures["score" if imbalance_counts else "rank"]
    return measures
