"""Lateness and balance folded into the score, so that a search has one number to lower.

The best plan is chosen by its true rank. But a search that never takes a late plan cannot get from
one good plan to the next, so it pays a weight per second late, and keeps that weight at about what
it takes to be on time. A very high price on balance is approached in the same way.
"""

from rctsolver.jit import inlined
from rctsolver.timing.records import NEVER, Record

_ON_TIME_SHARE, _BALANCED_SHARE = 0.04, 0.4
"""Of its steps, how many a search should spend on time, and in balance."""
_STEP, _STEPS_BETWEEN_CHANGES = 1.06, 400
_EARLY_SHARE = 0.3
"""The finish time is that of the last crane, so a change that helps another crane shows no gain,
though it makes room for one. The search counts this share of such a gain."""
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


@inlined
def weighed(site: Record, state: Record, totals: Record) -> float:
    penalty = state.late_weight * totals.late_s + state.shortfall_weight * totals.shortfall_m
    return totals.score + penalty - early_weight(site, state) * totals.early_s


@inlined
def time_weight(site: Record, state: Record) -> float:
    """What a second more of work adds to the weighed score, when the departure is near."""
    return site.makespan_weight + state.late_weight


@inlined
def early_weight(site: Record, state: Record) -> float:
    """Per second by which the cranes, on average, finish before the last of them."""
    return _EARLY_SHARE * time_weight(site, state)


@inlined
def score_unit(site: Record, state: Record) -> float:
    """The size of a small change in the weighed score. Temperatures are multiples of it."""
    high_price = max(
        0.0, state.shortfall_weight * site.gantry_m_per_s * site.time_unit_s - site.score_unit
    )
    return site.score_unit + state.late_weight * site.time_unit_s + high_price


@inlined
def count_step(site: Record, state: Record, on_time: bool, balanced: bool) -> bool:
    """Note where the search stands. Returns True if that was the moment to adapt the weights."""
    state.evaluations += 1
    state.steps_counted += 1
    state.steps_on_time += on_time
    state.steps_balanced += balanced
    if state.steps_counted < _STEPS_BETWEEN_CHANGES:
        return False
    _adapt(
        site,
        state,
        state.steps_on_time / state.steps_counted,
        state.steps_balanced / state.steps_counted,
    )
    state.steps_counted = state.steps_on_time = state.steps_balanced = 0
    return True


@inlined
def _adapt(site: Record, state: Record, on_time_share: float, balanced_share: float) -> None:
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
