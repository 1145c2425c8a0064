"""Telling a real difference from the luck of the seeds."""

import math
from dataclasses import dataclass
from statistics import fmean, stdev
from typing import Literal

WORTHWHILE = 0.005
"""A gain below this share is not worth a recommendation, however sure it is."""
LEVEL = 0.01
"""Two settings are level if they are within this share of each other, noise included."""

Verdict = Literal["better", "worse", "level", "unclear"]

_T_95 = (12.706, 4.303, 3.182, 2.776, 2.571, 2.447, 2.365, 2.306, 2.262, 2.228)
_Z_95 = 1.96


@dataclass(frozen=True)
class SeedSample:
    """One measure of one setting, over its seeds."""

    values: tuple[float, ...]

    @property
    def mean(self) -> float:
        return fmean(self.values)

    @property
    def deviation(self) -> float | None:
        """None for a single run, which says nothing of its own noise."""
        return stdev(self.values) if len(self.values) > 1 else None


@dataclass(frozen=True)
class Difference:
    gain: float
    """How much lower the first is, as a share of the second."""
    margin: float | None
    """Half of the gain's 95 % confidence interval."""

    @property
    def verdict(self) -> Verdict:
        """Whether the first is better or worse than the second."""
        size = abs(self.gain)
        if self.margin is None:
            return "unclear"
        if size > self.margin and size >= WORTHWHILE:
            return "better" if self.gain > 0 else "worse"
        return "level" if size + self.margin <= LEVEL else "unclear"


def compare(*pairs: tuple[SeedSample, SeedSample]) -> Difference:
    """Welch's interval for the mean gain over these trains, given one pair of samples for each."""
    gains, parts, noise_known = [], [], True
    for first, second in pairs:
        scale = (second.mean or first.mean or 1.0) * len(pairs)
        gains.append((second.mean - first.mean) / scale)
        for sample in first, second:
            count, deviation = len(sample.values), sample.deviation
            if deviation is None:
                noise_known = False
            else:
                parts.append(((deviation / scale) ** 2 / count, count - 1))
    if not noise_known:
        return Difference(sum(gains), None)
    variance = sum(part for part, _ in parts)
    if variance < 1e-24:
        return Difference(sum(gains), 0.0)
    freedom = variance**2 / sum(part**2 / degrees for part, degrees in parts)
    return Difference(sum(gains), student_t(freedom) * math.sqrt(variance))


def student_t(freedom: float) -> float:
    """The two-sided 95 % point. Rounding the degrees of freedom down errs on the wide side."""
    whole = max(1, math.floor(freedom + 1e-9))
    if whole <= len(_T_95):
        return _T_95[whole - 1]
    z = _Z_95  # Fisher's expansion, good to three decimals from here on
    terms = (
        (z**3 + z) / 4,
        (5 * z**5 + 16 * z**3 + 3 * z) / 96,
        (3 * z**7 + 19 * z**5 + 17 * z**3 - 15 * z) / 384,
    )
    return z + sum(term / whole**power for power, term in enumerate(terms, 1))
