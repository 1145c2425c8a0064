"""What a study's charts show, apart from how they are drawn."""

from dataclasses import dataclass
from itertools import combinations
from typing import NamedTuple

from rctdesk.studies.advice import Advice
from rctdesk.studies.kinds import KINDS
from rctdesk.studies.measures import MEASURES, measures_of
from rctdesk.studies.results import TRADED, PlannedRun, Results, SettingRow, planned
from rctsolver.i18n import tr

_SERIES_WIDTH = 0.8
_SEEDS_WIDTH = 0.8
GAP = "gap"
"""In place of a measure: percent above the best mean on the same train."""


class Dot(NamedTuple):
    x: float
    y: float
    series: int
    point: PlannedRun
    on_front: bool = False


class Spread(NamedTuple):
    """A setting's mean, and the range of its runs."""

    x: float
    mean: float
    low: float
    high: float
    series: int


@dataclass(frozen=True, kw_only=True)
class Chart:
    key: str
    tab: str
    title: str
    y_measure: str
    """A key of `MEASURES`, or `GAP` for percentages."""
    x_title: str = ""
    x_measure: str = ""
    """Empty if the axis is of `categories`, which stand at 0, 1, 2 and so on."""
    categories: tuple[str, ...] = ()
    series: tuple[str, ...] = ()
    dots: tuple[Dot, ...] = ()
    spreads: tuple[Spread, ...] = ()
    lane: float = 1.0
    """The share of a category's width that one setting takes up."""
    joined: bool = False
    """Whether a line runs through the means."""
    unplanned: tuple[float, ...] = ()
    """Where the settings that have no valid plan stand along the bottom."""
    advised: int | None = None
    """The index of the category that the advice names."""
    target: float | None = None


def study_charts(results: Results, advice: Advice | None = None) -> list[Chart]:
    names = list(dict.fromkeys([*measures_of(results.study), "score"]))
    if results.study.kind == "handling":
        fronts = [_front_chart(results, *pair) for pair in combinations(TRADED, 2)]
        return [
            *fronts,
            *(_measure_chart(results, name, None) for name in names if name not in TRADED),
        ]
    advised = advice.choice if advice and advice.firm else None
    return [_measure_chart(results, name, advised) for name in names]


def _axis_title(results: Results, measure: str) -> str:
    """The currency goes in the title, since it may be too long to repeat at every tick."""
    if measure != "cost":
        return tr(MEASURES[measure].title)
    currency = results.study.problem.terminal.objective.currency
    return tr("Cost, {currency}").format(currency=currency)


def _series(results: Results, row: SettingRow) -> int:
    variant = row.setting.variant
    return results.study.variants.index(variant) if variant else 0


def _measure_chart(results: Results, measure: str, advised: SettingRow | None) -> Chart:
    study = results.study
    by_variant = len(study.groups) == 1 and bool(study.variants)
    places = study.variants if by_variant else study.groups
    lanes = 1 if by_variant else max(1, len(study.variants))
    lane = _SERIES_WIDTH / lanes
    relative = study.has_many_trains and measure not in ("balance", "late_s")
    dots, spreads, unplanned, advised_at = [], [], [], None
    for row in results.rows:
        series = _series(results, row)
        place = series if by_variant else places.index(row.setting.group)
        x = place + (lane * (series - (lanes - 1) / 2) if lanes > 1 else 0)
        if row is advised and lanes == 1:
            advised_at = place
        if not row.points:
            unplanned += [x] if row.why_not else []
            continue
        best = min(rival.mean(measure) for rival in planned(results.rivals(row))) or 1.0
        ys = []
        for point in row.points:
            value = point.value(measure)
            ys.append(y := 100 * (value / best - 1) if relative else value)
            # Side by side, so that runs with the same result can each be seen and clicked.
            among = (point.run.seed - study.effort.seed + 0.5) / study.effort.repeats - 0.5
            dots.append(Dot(x + among * _SEEDS_WIDTH * lane, y, series, point))
        spreads.append(Spread(x, sum(ys) / len(ys), min(ys), max(ys), series))
    name = tr(MEASURES[measure].title)
    target = study.problem.terminal.objective.balance_target
    return Chart(
        key=measure,
        tab=name,
        title=tr("{measure}, above the best mean on the same train").format(measure=name)
        if relative
        else _axis_title(results, measure),
        y_measure=GAP if relative else measure,
        x_title="" if by_variant else tr(KINDS[study.kind].axis),
        categories=tuple(place.tick for place in places),
        series=() if by_variant else tuple(variant.tick for variant in study.variants),
        dots=tuple(dots),
        spreads=tuple(spreads),
        lane=lane,
        joined=not study.variants,
        unplanned=tuple(unplanned),
        advised=advised_at,
        target=target if measure == "balance" and target else None,
    )


def _front_chart(results: Results, across: str, up: str) -> Chart:
    front = {point.run for point in results.front}
    dots = [
        Dot(
            getattr(point.objectives, across),
            getattr(point.objectives, up),
            _series(results, row),
            point,
            point.run in front,
        )
        for row in results.rows
        for point in row.points
    ]
    names = {"up": tr(MEASURES[up].title), "across": tr(MEASURES[across].title)}
    return Chart(
        key=f"front-{across}-{up}",
        tab=f"{names['up']} / {names['across']}",
        title=_axis_title(results, up),
        y_measure=up,
        x_title=_axis_title(results, across),
        x_measure=across,
        series=tuple(variant.tick for variant in results.study.variants),
        dots=tuple(sorted(dots, key=lambda dot: (dot.x, dot.y, dot.on_front))),
    )
