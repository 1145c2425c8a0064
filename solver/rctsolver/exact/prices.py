"""A bound for trains of any size, by Lagrange's method, with all cranes treated as one pool.

What ties the moves together is hard to solve for: cranes must run empty to make up for loaded
travel, trucks must drive whole loops, and the finish time is the largest of several workloads. Each
of these costs is the *largest* of a few linear terms. A weighted mean of the terms is never more
than the largest, so putting one in its place can only lower the cost. With the weights fixed, each
move simply takes its cheaper mode, and the total is a valid bound whatever the weights are.

The weights are the *prices*. A fixed number of gradient steps looks for those that give the highest
bound. The rail is cut into *stretches*, between the slots at which anything is lifted.
"""

from itertools import pairwise
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from rctsolver.exact.linear import Floats
from rctsolver.exact.makespan import least_makespan_s
from rctsolver.exact.work import PossibleWork
from rctsolver.motion.cranes import gantry_s, trolley_s
from rctsolver.motion.trucks import drive_s

Indices = NDArray[np.intp]
Flags = NDArray[np.bool_]
_STEPS = 100
_FIRST_STEP_SIZE, _LAST_STEP_SIZE = 1.0, 0.05
_FIRST_FINISH_SHARES = (0.7, 0.2, 0.05, 0.05)
"""A first guess: it is nearly always the gantries' work that sets the finish time."""


class Prices(NamedTuple):
    """Shares that add up to 1 down the first axis. The same shape holds their gradients."""

    empty_runs: Floats
    """Per stretch, the three reasons to run empty over it: to make up for loaded travel rightward,
    to make up for it leftward, and to get past it at all."""
    loops: Floats
    """Trucks drive at least as many loops as hauls pass any one point. These are the shares of each
    stretch of the lane as that point, and lastly of the return road."""
    finish: Floats
    """What sets the finish time: the gantries' work, the trolleys', the trucks', or the floor of
    `makespan.py`."""


def priced_bound(work: PossibleWork) -> float:
    """No plan scores less. It leaves out giving way and the price of imbalance."""
    pool = _Pool(work)
    lane_m = np.diff(pool.slots) * work.terminal.layout.slot_m
    loop_m = np.append(lane_m, max(1.0, work.terminal.loop_m - lane_m.sum()))
    prices = Prices(
        np.full((3, len(lane_m)), 1 / 3), loop_m / loop_m.sum(), np.array(_FIRST_FINISH_SHARES)
    )
    best, trend = 0.0, Prices(*map(np.zeros_like, prices))
    for step_size in np.geomspace(_FIRST_STEP_SIZE, _LAST_STEP_SIZE, _STEPS):
        bound, gradient = pool.bound(prices)
        best = max(best, bound)
        # Moves flip between modes from step to step; averaging the gradients damps the zigzag.
        trend = Prices(*((old + new) / 2 for old, new in zip(trend, gradient, strict=True)))
        prices = Prices(*(_shifted(*part, step_size) for part in zip(prices, trend, strict=True)))
    return best


class _EmptyRuns:
    """The empty travel that loaded journeys cause or spare, at one set of prices."""

    def __init__(self, slots: Floats, shares: Floats) -> None:
        after_rightward, after_leftward, self.to_get_past = shares * np.diff(slots)
        self._to_make_up = _running_total(after_rightward - after_leftward)
        self._passed = _running_total(self.to_get_past)

    def slots_for(self, starts: Indices, ends: Indices) -> Floats:
        """A journey must be made up for, but it also gets a crane past the stretches on its way."""
        made_up = self._to_make_up[ends] - self._to_make_up[starts]
        return made_up - np.abs(self._passed[ends] - self._passed[starts])


class _Pool:
    """Arrays have an entry per move, unless they are per slot or per crane."""

    def __init__(self, work: PossibleWork) -> None:
        self._terminal, self._rates, moves = work.terminal, work.rates, work.moves
        ends = np.array([(move.direct.pick.spot, move.direct.drop.spot) for move in moves], float)
        end_slots, ends_across_m = ends[:, :, 0].T, ends[:, :, 1].T
        homes = np.array(work.terminal.cranes.homes, float)
        self.slots = np.unique([*end_slots.flat, *homes])
        self._origins, self._destinations = np.searchsorted(self.slots, end_slots)
        self._homes = np.searchsorted(self.slots, homes)
        self._slots_from_home = np.abs(self.slots - homes[:, None])
        self._carry_slots = np.abs(end_slots[0] - end_slots[1])
        self._direct_s = np.array([move.direct.work_s for move in moves])
        self._split_s = np.array([move.to_truck.work_s + move.from_truck.work_s for move in moves])
        self._haul_m = np.array([move.haul_m for move in moves])
        self._truck_lifts_s = np.array([move.truck_lifts_s for move in moves])
        self._may_split = np.array([move.may_split for move in moves])
        self._must_split = np.array([not move.direct.cranes for move in moves])
        # Whatever the modes, trolleys must get from the drops to the picks, but for the last drops.
        # Pairing both in sorted order is the shortest way, and each crane may spare one journey.
        picks_m, drops_m = np.sort(ends_across_m)
        across_m = np.abs(picks_m - drops_m).sum() - len(homes) * np.abs(drops_m).max()
        self._empty_trolley_s = trolley_s(work.terminal, max(0.0, across_m))
        self._floor_s = least_makespan_s(work)

    def bound(self, prices: Prices) -> tuple[float, Prices]:
        """The bound that these prices give, and the way to raise it."""
        terminal, rates = self._terminal, self._rates
        cranes, fleet = len(self._homes), max(1, terminal.trucks.count)
        seconds_per_slot = gantry_s(terminal, 1)
        # What a second of one gantry's, trolley's or truck's work adds through the finish time.
        gantry_rate, trolley_rate, truck_rate, _ = (
            rates.makespan_s * prices.finish / (cranes, cranes, fleet, 1)
        )

        runs = _EmptyRuns(self.slots, prices.empty_runs)
        empty_slots = runs.slots_for(self._origins, self._destinations)
        direct_cost = rates.loaded_slot * self._carry_slots + rates.empty_slot * empty_slots
        split_cost, truck_s = self._hauls(prices.loops)
        saving = direct_cost - split_cost
        saving += (gantry_rate + trolley_rate) * (self._direct_s - self._split_s)
        saving += gantry_rate * seconds_per_slot * empty_slots - truck_rate * truck_s
        splits = self._must_split | (self._may_split & (saving > 0))

        last, home_slots, other_slots = self._finishing(runs, gantry_rate * seconds_per_slot)
        must_pass = self._stretches_to_pass(runs)
        other_slots += 2 * (runs.to_get_past * must_pass).sum()  # there and back

        lifting_s = np.where(splits, self._split_s, self._direct_s).sum()
        finishes_s = np.array(  # in the order of `Prices.finish`
            [
                (lifting_s + seconds_per_slot * (empty_slots[~splits].sum() + other_slots))
                / cranes,
                (lifting_s + self._empty_trolley_s) / cranes,
                # A truck's way home, at most one loop, comes after the finish time.
                truck_s[splits].sum() / fleet - drive_s(terminal, terminal.loop_m, loaded=False),
                self._floor_s,
            ]
        )
        bound = np.where(splits, split_cost, direct_cost).sum()
        bound += rates.empty_slot * (other_slots + home_slots)
        bound += rates.makespan_s * (prices.finish * finishes_s).sum()
        return float(bound), self._gradient(splits, last, must_pass, finishes_s)

    def _finishing(self, runs: _EmptyRuns, time_per_slot: float) -> tuple[Indices, float, float]:
        """Each crane makes its last lift wherever that is cheapest, and then goes home.

        Returns those slots, the length of the ways home, which come after the finish time, and the
        empty travel that those ways cause or spare elsewhere.
        """
        rate, cranes = self._rates.empty_slot, range(len(self._homes))
        caused = runs.slots_for(np.arange(len(self.slots)), self._homes[:, None])
        last = ((rate + time_per_slot) * caused + rate * self._slots_from_home).argmin(axis=1)
        return last, self._slots_from_home[cranes, last].sum(), caused[cranes, last].sum()

    def _hauls(self, loop_shares: Floats) -> tuple[Floats, Floats]:
        """What each move would cost if it went by truck, and how long it would take up one."""
        terminal, rates = self._terminal, self._rates
        passed = _running_total(loop_shares[:-1])
        # A haul counts for the shares of all that it passes. One toward higher slots passes
        # everything, which adds up to 1, but the stretches between its ends.
        takes_return_road = self._origins < self._destinations
        loops = passed[self._origins] - passed[self._destinations] + takes_return_road
        empty_m = loops * terminal.loop_m - self._haul_m
        cost = rates.truck_loaded_m * self._haul_m + rates.truck_empty_m * empty_m
        driving_s = self._haul_m * drive_s(terminal, 1, loaded=True)
        driving_s += empty_m * drive_s(terminal, 1, loaded=False)
        return cost + rates.truck_waiting_s * self._truck_lifts_s, self._truck_lifts_s + driving_s

    def _stretches_to_pass(self, runs: _EmptyRuns) -> Floats:
        """1 for each. Between two homes, one stretch may be left to neither crane: the dearest."""
        must_pass = np.ones(len(runs.to_get_past))
        for left, right in pairwise(self._homes):
            must_pass[left + runs.to_get_past[left:right].argmax()] = 0
        return must_pass

    def _gradient(
        self, splits: Flags, last: Indices, must_pass: Floats, finishes_s: Floats
    ) -> Prices:
        """The value of each term under the modes just chosen: larger ones deserve more weight."""
        starts = np.append(self._origins[~splits], last)
        ends = np.append(self._destinations[~splits], self._homes)
        rightward = self._net_passages(starts, ends)
        either_way = self._net_passages(np.minimum(starts, ends), np.maximum(starts, ends))
        hauls = self._net_passages(self._destinations[splits], self._origins[splits])
        return Prices(
            empty_runs=np.array([rightward, -rightward, 2 * must_pass - either_way]),
            loops=np.append(hauls, 0.0),  # counted from the return road, which is thus at 0
            finish=finishes_s,
        )

    def _net_passages(self, starts: Indices, ends: Indices) -> Floats:
        """Per stretch, how many more of these journeys pass it rightward than leftward."""
        size = len(self.slots)
        change = np.bincount(starts, minlength=size) - np.bincount(ends, minlength=size)
        return np.cumsum(change[:-1], dtype=float)


def _running_total(values: Floats) -> Floats:
    return np.concatenate(([0], np.cumsum(values)))


def _shifted(shares: Floats, gradient: Floats, step_size: float) -> Floats:
    """Shares that still add up to 1, each multiplied by more the larger its gradient is."""
    above_mean = gradient - (shares * gradient).sum(axis=0)
    # Gradients count passages or seconds, so a spread below 1 is noise.
    spread = (shares * np.abs(above_mean)).sum(axis=0) + 1
    # The limits keep one step from wiping out a share, and the 1e-9 lets a lost one come back.
    moved = shares * np.exp(step_size * np.clip(above_mean / spread, -3, 3)) + 1e-9
    return moved / moved.sum(axis=0)
