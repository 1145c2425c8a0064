"""The smallest fleet that does as well as any.

Fleets are judged by their means, which the table shows, and not by a lucky run. An idle truck
costs nothing, so a fleet counts for the trucks that its best plan uses.
"""

from dataclasses import replace

from rctdesk.studies.noise import LEVEL
from rctdesk.studies.results import Results, SettingRow, least_late, planned
from rctsolver.checker import checked
from rctsolver.model import Plan, Problem


def smallest_fleet(results: Results) -> tuple[SettingRow, SettingRow]:
    """The fleet to advise, and the row whose best plan it gets: its own, or a larger fleet's."""
    rows = planned(results.rows)
    limit = (1 + LEVEL) * results.leader(rows[0]).mean("rank")
    good = [row for row in least_late(rows) if row.mean("rank") <= limit]
    source = min(good, key=lambda row: row.best.outcome.trucks_used)
    return next(row for row in rows if fleet_size(row) >= source.best.outcome.trucks_used), source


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
