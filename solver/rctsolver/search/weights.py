"""Lateness and balance folded into the score, so that a search has one number to lower.

The best plan is chosen by its true rank. But a search that never takes a late plan cannot get from
one good plan to the next, so it pays a weight per second late, and keeps that weight at about what
it takes to be on time. A very high price on balance is approached in the same way.
"""

from rctsolver.jit import inlined
from rctsolver.timing.records import NEVER, Record

_ON_TIME_SHARE, _BALANCED_SHARE = 0.04, 0.4
"""Of its steps, how many a search should spend on time, and in balance."""
_STEP = 1.06
_LEAST_LATE, _MOST_LATE = 0.02, 4.0
"""The limits of the weight on lateness, as multiples of what a second usually adds to the score."""
_MOST_SHORTFALL = 20.0
"""Likewise for a metre of shortfall, which never weighs more than its true price."""


def starting_weights(site: Record) -> tuple[float, float]:
    """Per second late, and per metre of shortfall in balance."""
    per_s = site["score_unit"] / site["time_unit_s"]
    return (
        per_s if site["departure_s"] < NEVER else 0.0,
        min(site["shortfall_price"], per_s / site["gantry_m_per_s"]),
    )


def raise_weights(site: Record, state: Record, totals: Record) -> None:
    """Double the weight of each target that the plan with these `totals` misses."""
    per_s = site["score_unit"] / site["time_unit_s"]
    if totals["late_s"]:
        state["late_weight"] = min(2 * state["late_weight"], _MOST_LATE * per_s)
    if totals["shortfall_m"]:
        most = min(site["shortfall_price"], _MOST_SHORTFALL * per_s / site["gantry_m_per_s"])
        state["shortfall_weight"] = min(2 * state["shortfall_weight"], most)


@inlined
def weighed(state: Record, totals: Record) -> float:
    penalty = state.late_weight * totals.late_s + state.shortfall_weight * totals.shortfall_m
    return totals.score + penalty


@inlined
def time_weight(site: Record, state: Record) -> float:
    """What a second more of work adds to the weighed score, when the departure is near."""
    return site.makespan_weight + state.late_weight


@inlined
def score_unit(site: Record, state: Record) -> float:
    """The size of a small change in the weighed score. Temperatures are multiples of it."""
    high_price = max(
        0.0, state.shortfall_weight * site.gantry_m_per_s * site.time_unit_s - site.score_unit
    )
    return site.score_unit + state.late_weight * site.time_unit_s + high_price


@inlined
def adapt_weights(site: Record, state: Record, on_time_share: float, balanced_share: float) -> None:
    """The shares are of the latest steps."""
    per_s = site.score_unit / site.time_unit_s
    if site.departure_s < NEVER:
        state.late_weight = _stepped(
            state.late_weight,
            on_time_share > _ON_TIME_SHARE,
            _LEAST_LATE * per_s,
            _MOST_LATE * per_s,
        )
    per_m = per_s / site.gantry_m_per_s
    state.shortfall_weight = min(
        site.shortfall_price,
        _stepped(
            state.shortfall_weight, balanced_share > _BALANCED_SHARE, per_m, _MOST_SHORTFALL * per_m
        ),
    )


@inlined
def _stepped(weight: float, lighter: bool, low: float, high: float) -> float:
    return min(max(weight / _STEP if lighter else weight * _STEP, low), high)
