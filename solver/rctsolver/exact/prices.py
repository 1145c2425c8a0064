"""A bound for trains of any size: the flow relaxation with the cranes pooled, by Lagrange's method.

Prices stand in for the constraints, after which each container just takes its cheaper mode. Any
prices give a valid bound; a fixed number of gradient steps looks for good ones.
"""

from itertools import pairwise
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from rctsolver.exact.makespan import least_makespan_s
from rctsolver.exact.work import Work

Floats = NDArray[np.float64]
Places = NDArray[np.intp]
_STEPS = 100
_FIRST_STRIDE, _LAST_STRIDE = 1.0, 0.05


class Prices(NamedTuple):
    """Also used for their gradients."""

    runs: Floats
    """Per stretch of rail, shares of the empty runs over it: those that make up for loaded travel
    rightward, those that make up for it leftward, and those needed to get past it at all."""
    tolls: Floats
    """Shares of a truck's loop, per stretch of lane and lastly for the return road."""
    clocks: Floats
    """Shares of the finish time: by gantry work, by trolley work, by truck work, by its floor."""


class _Pool:
    def __init__(self, work: Work) -> None:
        self._work, jobs, terminal = work, work.jobs, work.terminal
        ends = np.array([(j.direct.pick.spot, j.direct.drop.spot) for j in jobs], float)
        homes = np.array(terminal.cranes.homes, float)
        self.slots = np.unique([*ends[:, :, 0].flat, *homes])
        self._origins, self._destinations = np.searchsorted(self.slots, ends[:, :, 0].T)
        self._wraps = self._origins < self._destinations
        self._homes = np.searchsorted(self.slots, homes)
        self._from_home = np.abs(self.slots - homes[:, None])
        self._carry = np.abs(ends[:, 0, 0] - ends[:, 1, 0])
        self._direct_s = np.array([j.direct.work_s for j in jobs])
        self._split_s = np.array([j.to_truck.work_s + j.from_truck.work_s for j in jobs])
        self._haul_m = np.array([j.haul_m for j in jobs])
        self._truck_lifts_s = np.array([j.truck_lifts_s for j in jobs])
        self._may_split = np.array([j.may_split for j in jobs])
        self._must_split = np.array([not j.direct.cranes for j in jobs])
        # Whatever the modes, trolleys must get from the drops to the picks, but for the last drops.
        picks_y, drops_y = np.sort(ends[:, :, 1].T)
        across_m = np.abs(picks_y - drops_y).sum() - len(homes) * np.abs(drops_y).max()
        self._trolley_s = max(0.0, across_m) / terminal.cranes.trolley_m_per_s
        self._floor_s = least_makespan_s(work)

    def bound(self, prices: Prices) -> tuple[float, Prices]:
        """The bound that these prices give, and the way to raise it."""
        terminal, rates, trucks = self._work.terminal, self._work.rates, self._work.terminal.trucks
        cranes, fleet, pace = len(self._homes), max(1, trucks.count), terminal.seconds_per_slot
        gantry, trolley, truck, _ = rates.makespan_s * prices.clocks / (cranes, cranes, fleet, 1)

        back, forth, past = prices.runs * np.diff(self.slots)
        height, covered = _running_total(back - forth), _running_total(past)

        def empty_slots(starts: Places, ends: Places) -> Floats:
            """The empty travel that these journeys cause, or spare."""
            return height[ends] - height[starts] - np.abs(covered[ends] - covered[starts])

        # Between two homes, one stretch may be left to neither crane.
        needed = np.ones(len(past))
        needed[[left + past[left:right].argmax() for left, right in pairwise(self._homes)]] = 0
        empty = empty_slots(self._origins, self._destinations)
        passed = _running_total(prices.tolls[:-1])
        loops = passed[self._origins] - passed[self._destinations] + self._wraps
        empty_m = loops * terminal.loop_m - self._haul_m
        truck_s = self._truck_lifts_s + self._haul_m / trucks.loaded_m_per_s
        truck_s += empty_m / trucks.empty_m_per_s
        direct = rates.loaded_slot * self._carry + rates.empty_slot * empty
        split = rates.truck_loaded_m * self._haul_m + rates.truck_empty_m * empty_m
        split += rates.truck_waiting_s * self._truck_lifts_s
        saving = direct - split + (gantry + trolley) * (self._direct_s - self._split_s)
        saving += gantry * pace * empty - truck * truck_s
        splits = self._must_split | (self._may_split & (saving > 0))

        # Each crane finishes wherever that is cheapest, and goes home after the finish time.
        spared = empty_slots(np.arange(len(self.slots)), self._homes[:, None])
        finishing = (rates.empty_slot + gantry * pace) * spared + rates.empty_slot * self._from_home
        last = finishing.argmin(axis=1)
        other_slots = spared[range(cranes), last].sum() + 2 * (past * needed).sum()
        homeward_slots = self._from_home[range(cranes), last].sum()

        work_s = np.where(splits, self._split_s, self._direct_s).sum()
        clocks_s = np.array(
            [
                (work_s + pace * (empty[~splits].sum() + other_slots)) / cranes,
                (work_s + self._trolley_s) / cranes,
                truck_s[splits].sum() / fleet - terminal.loop_m / trucks.empty_m_per_s,
                self._floor_s,
            ]
        )
        bound = np.where(splits, split, direct).sum()
        bound += rates.empty_slot * (other_slots + homeward_slots)
        bound += rates.makespan_s * (prices.clocks * clocks_s).sum()

        starts = np.append(self._origins[~splits], last)
        ends = np.append(self._destinations[~splits], self._homes)
        rightward = self._net(starts, ends)
        either_way = self._net(np.minimum(starts, ends), np.maximum(starts, ends))
        hauls = self._net(self._destinations[splits], self._origins[splits])
        gradient = Prices(
            runs=np.array([rightward, -rightward, 2 * needed - either_way]),
            tolls=np.append(hauls, 0.0),
            clocks=clocks_s,
        )
        return float(bound), gradient

    def _net(self, starts: Places, ends: Places) -> Floats:
        """Per stretch, how many more of these journeys pass it rightward than leftward."""
        size = len(self.slots)
        change = np.bincount(starts, minlength=size) - np.bincount(ends, minlength=size)
        return np.cumsum(change[:-1], dtype=float)


def priced_bound(work: Work) -> float:
    """It ignores the balance target."""
    pool = _Pool(work)
    lane_m = np.diff(pool.slots) * work.terminal.layout.slot_m
    tolls = np.append(lane_m, max(1.0, work.terminal.loop_m - lane_m.sum()))
    prices = Prices(
        np.full((3, len(lane_m)), 1 / 3), tolls / tolls.sum(), np.array([0.7, 0.2, 0.05, 0.05])
    )
    best, trend = 0.0, Prices(*map(np.zeros_like, prices))
    for stride in np.geomspace(_FIRST_STRIDE, _LAST_STRIDE, _STEPS):
        bound, gradient = pool.bound(prices)
        best = max(best, bound)
        trend = Prices(*((old + new) / 2 for old, new in zip(trend, gradient, strict=True)))
        prices = Prices(*(_shifted(*part, stride) for part in zip(prices, trend, strict=True)))
    return best


def _running_total(values: Floats) -> Floats:
    return np.concatenate(([0], np.cumsum(values)))


def _shifted(shares: Floats, gradient: Floats, stride: float) -> Floats:
    """Shares that still add up to 1 down the first axis, moved toward the larger gradients."""
    lead = gradient - (shares * gradient).sum(axis=0)
    # Gradients count passages or seconds, so a spread below 1 is noise.
    spread = (shares * np.abs(lead)).sum(axis=0) + 1
    moved = shares * np.exp(stride * np.clip(lead / spread, -3, 3)) + 1e-9
    return moved / moved.sum(axis=0)
