"""Where values fall along a chart's axis, and which of them are labelled. Needs no Qt."""

import math
from typing import NamedTuple

from rctdesk.formatting import DAY_S, clock_time, seconds_of_day
from rctsolver.i18n import tr

_MINUTE_S, _HOUR_S = 60, 3600
_TIME_STEPS_S = (
    *(unit_s * count for unit_s in (1, _MINUTE_S) for count in (1, 2, 5, 10, 15, 30)),
    *(_HOUR_S * count for count in (1, 2, 3, 6, 12)),
)
"""Each divides a day, so that ticks stay on round clock times after midnight."""
_LONGEST_IN_SECONDS = 100
"""A longer duration is labelled like a stopwatch."""


class Scale(NamedTuple):
    """Values from `low` to `high`, spread between two positions in pixels (on paper, points)."""

    low: float
    high: float
    low_px: float
    high_px: float

    def px(self, value: float) -> float:
        share = (value - self.low) / (self.high - self.low)
        return self.low_px + share * (self.high_px - self.low_px)

    def value_at(self, px: float) -> float:
        share = (px - self.low_px) / (self.high_px - self.low_px)
        return self.low + share * (self.high - self.low)

    def span_of(self, length_px: float) -> float:
        """By how much two values differ that lie this far apart."""
        return length_px * abs((self.high - self.low) / (self.high_px - self.low_px))


class Tick(NamedTuple):
    value: float
    text: str


def round_step(least: float, finest: float = 1) -> float:
    """The first of 1, 2, 5, 10, 20 and so on times `finest` that is at least `least`."""
    while 5 * finest < least:
        finest *= 10
    return next(count * finest for count in (1, 2, 5) if count * finest >= least)


def time_ticks(
    scale: Scale, apart_px: float, start_time: str | None = None, *, finest_s: float = 1
) -> list[Tick]:
    """For an axis of seconds: round durations or, given a start time, round times of day."""
    least_s = max(_least_step(scale, apart_px), finest_s)
    if least_s < 1:
        step_s = round_step(least_s, finest_s)
    else:
        whole_days_s = DAY_S * round_step(least_s / DAY_S)
        step_s = next((step for step in _TIME_STEPS_S if step >= least_s), whole_days_s)

    def text(time_s: float) -> str:
        if start_time is None and scale.high < _LONGEST_IN_SECONDS:
            return tr("{seconds:g} s").format(seconds=time_s)
        return clock_time(time_s, start_time, with_seconds=step_s < _MINUTE_S)

    offset_s = seconds_of_day(start_time) if start_time else 0
    on_the_clock = _multiples(step_s, max(scale.low, 0) + offset_s, scale.high + offset_s)
    return [Tick(each - offset_s, text(each - offset_s)) for each in on_the_clock]


def number_ticks(scale: Scale, apart_px: float, unit: str = "", factor: float = 1) -> list[Tick]:
    """Round numbers from zero up. Labels show the value times `factor`: 100 for percentages."""
    step = round_step(_least_step(scale, apart_px), 0.001)
    decimals = max(0, -math.floor(math.log10(step * factor) + 1e-9))
    values = _multiples(step, max(scale.low, 0), scale.high)
    return [Tick(value, f"{value * factor:,.{decimals}f}{unit}") for value in values]


def round_counts(last: int, least_apart: float) -> list[int]:
    """Which of the numbers 1 to `last` to label: the first, and the round ones or else the last."""
    step = int(round_step(least_apart))
    return sorted({1, *(range(step, last + 1, step) or [last])})


def _least_step(scale: Scale, apart_px: float) -> float:
    """A short axis crowds its ticks rather than go without."""
    return min(scale.span_of(apart_px), (scale.high - scale.low) / 2)


def _multiples(step: float, low: float, high: float) -> list[float]:
    return [count * step for count in range(math.ceil(low / step), math.floor(high / step) + 1)]
