"""The smallest fleet that does as well as any.

An idle truck costs nothing, so a plan counts for every fleet with the trucks that it uses.
"""

from collections.abc import Iterable
from dataclasses import replace

from rctdesk.studies.noise import WORTHWHILE
from rctdesk.studies.results import PlannedRun, Results, SettingRow, planned
from rctsolver.checker import checked
from rctsolver.model import Plan, Problem, Rank


def smallest_fleet(results: Results) -> tuple[SettingRow, PlannedRun]:
    """The smallest fleet that has a plan as good as the best fleet's mean, and that plan.

    The mean is the standard, since the best of many runs is mostly the luckiest.
    """
    rows, points = planned(results.rows), sorted(results.points.values(), key=lambda p: p.rank)
    mark = min(map(SettingRow.rank, rows))
    good = [point for point in points if point is points[0] or as_good(results, point, mark)]
    fewest = min(point.outcome.trucks_used for point in good)
    row = next(row for row in rows if fleet_size(row) >= fewest)
    return row, _usable(good, row)[0]


def best_for(results: Results, row: SettingRow) -> PlannedRun:
    return min(_usable(results.points.values(), row), key=lambda point: point.rank)


def as_good(results: Results, point: PlannedRun, mark: Rank) -> bool:
    slack_s = WORTHWHILE * (results.study.problem.train.departure_s or 0.0)
    if any(not other.rank.late_s for other in results.points.values()):
        if point.rank.late_s:
            return False
        slack_s = 0.0
    later_s = point.rank.late_s - mark.late_s
    if abs(later_s) > slack_s:
        return later_s < 0
    return point.rank.value <= (1 + WORTHWHILE) * mark.value


def fleet_size(row: SettingRow) -> int:
    assert row.setting.problem
    return row.setting.problem.terminal.trucks.count


def for_fleet(plan: Plan, problem: Problem) -> Plan:
    """The same work at a terminal with another number of trucks, enough for those it uses."""
    used = sorted({lift.truck for lift in plan.lifts if lift.truck})
    lifts = tuple(
        replace(lift, truck=used.index(lift.truck) + 1) if lift.truck else lift
        for lift in plan.lifts
    )
    # Its bounds, its search and the dispatcher's figures were for the other fleet.
    same_work = Plan(
        problem=problem,
        lifts=lifts,
        crane_paths=plan.crane_paths,
        objectives=plan.objectives,
        areas=plan.areas,
        method=plan.method,
    )
    return checked(same_work)


def _usable(points: Iterable[PlannedRun], row: SettingRow) -> list[PlannedRun]:
    """The fleet's own runs first, since their plans come with bounds."""
    usable = [point for point in points if point.outcome.trucks_used <= fleet_size(row)]
    return sorted(usable, key=lambda point: point.run.setting is not row.setting)
