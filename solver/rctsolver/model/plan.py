"""A timed plan, and the record of how it was found. Cranes and trucks count from 1."""

import math
from dataclasses import dataclass, replace
from typing import Literal

from rctsolver.model.container import Spot
from rctsolver.model.problem import ON_TIME_S, Action, Problem, Train

Place = Literal["yard", "rail", "truck"]
Path = tuple[tuple[float, float], ...]
"""(seconds, slot) corners of a gantry's path, straight in between."""
Areas = tuple[tuple[int, int], ...]
"""Per crane, the first and last slot where it may lift."""
Stage = Literal["rule", "kept", "tlhha", "refine", "exact"]
"""`rule` is the dispatcher's; `kept` is the old order, carried on after a disruption."""


@dataclass(frozen=True, kw_only=True)
class Lift:
    container: str
    crane: int
    action: Action
    place: Place
    truck: int | None = None
    start_s: float


@dataclass(frozen=True)
class Objectives:
    balance: float
    makespan_s: float
    cost: float
    energy_kg: float
    score: float

    def meets(self, balance_target: float) -> bool:
        return self.balance >= balance_target - 1e-9

    def rank(self, balance_target: float) -> tuple[bool, float]:
        """Balanced plans first, then by score. Released, so it stays; the search uses `Rank`."""
        return not self.meets(balance_target), self.score


@dataclass(frozen=True, order=True)
class Rank:
    """Sorts better plans first."""

    late_s: float
    """By how much the last lift at the train misses the departure, in whole milliseconds."""
    value: float
    """The score, plus the price of any shortfall in balance."""

    def beats(self, other: "Rank") -> bool:
        """By more than the rounding in a saved plan."""
        return self < Rank(other.late_s, other.value * (1 - 1e-7) - 1e-6)


@dataclass(frozen=True, kw_only=True)
class Progress:
    """One sample of a running search. What a stage does not have is None."""

    seconds: float
    evaluations: int
    stage: Stage
    best: Objectives
    rank: Rank | None = None
    train_done_s: float | None = None
    """When the best plan's last lift at the train ends."""
    current_score: float | None = None
    temperature: float | None = None
    diversity: float | None = None
    """The population's mean difference from the elite, 0 to 1 (the paper's equation 54)."""
    areas: Areas | None = None
    lower_bound: float | None = None


@dataclass(frozen=True, kw_only=True)
class StageResult:
    """The best plan known when a stage ended, and the effort spent in that stage."""

    stage: Stage
    objectives: Objectives
    rank: Rank | None = None
    train_done_s: float | None = None
    seconds: float
    evaluations: int


@dataclass(frozen=True, kw_only=True)
class Outage:
    """A crane stands still, or a truck takes no new container. No end means for good."""

    machine: Literal["crane", "truck"]
    number: int
    start_s: float
    end_s: float | None = None


@dataclass(frozen=True, kw_only=True)
class Diversion:
    """An empty truck was bound for `slot` when the plan changed at `at_s`.

    It ends that drive, and sets off for its new stop no earlier than `at_s`.
    """

    truck: int
    slot: float
    at_s: float


@dataclass(frozen=True, kw_only=True)
class Plan:
    """Holds whatever it is given: only `check` says whether it obeys the rules."""

    problem: Problem
    lifts: tuple[Lift, ...]
    crane_paths: tuple[Path, ...]
    objectives: Objectives
    areas: Areas | None = None
    areas_fixed: bool = False
    """Whether the areas were imposed on the search, rather than found by it."""

    method: str | None = None
    seed: int | None = None
    history: tuple[Progress, ...] = ()
    stages: tuple[StageResult, ...] = ()
    baseline: Objectives | None = None
    """What the dispatcher's rule achieves on the same train."""
    rank_bound: float | None = None
    """No plan ranks below it without being later than this one."""
    lower_bound: float | None = None
    """The score, less the distance from this plan's rank down to `rank_bound`."""
    optimal: bool | None = None
    extra_truck_done_s: float | None = None
    """For a late plan: when the train was done in a trial with one more truck, if that helped."""

    replanned_at_s: tuple[float, ...] = ()
    outages: tuple[Outage, ...] = ()
    diversions: tuple[Diversion, ...] = ()

    @property
    def balance_met(self) -> bool:
        return self.objectives.meets(self.problem.terminal.objective.balance_target)

    @property
    def departure_margin_s(self) -> float | None:
        """Negative when the last lift at the train ends after it should have left."""
        return self.problem.train.margin_s(self.train_done_s)

    @property
    def train_done_s(self) -> float:
        """When the last lift at the train ends. Work in the yard may go on after it has left."""
        return max((self.end_s(lift) for lift in self.lifts if lift.place == "rail"), default=0.0)

    @property
    def late_s(self) -> float:
        """Rounded up to a whole millisecond, as the kernel does."""
        return math.ceil(1000 * max(0.0, -(self.departure_margin_s or 0.0) - ON_TIME_S)) / 1000

    def for_train(self, train: Train) -> "Plan":
        """The same work under another name or departure, less the claims that no longer hold."""
        plan = replace(self, problem=replace(self.problem, train=train))
        old_s, new_s = self.problem.train.departure_s, train.departure_s
        if old_s == new_s:
            return plan
        # The exact method's bound is for plans that meet the departure; a later one allows more.
        if self.method == "exact" and old_s is not None and (new_s is None or new_s > old_s):
            return replace(plan, rank_bound=None, lower_bound=None, optimal=None)
        return replace(plan, optimal=self.optimal and not plan.late_s)

    def end_s(self, lift: Lift) -> float:
        container = self.problem.container(lift.container)
        return lift.start_s + self.problem.lift_s(container, lift.action)

    def spot(self, lift: Lift) -> Spot:
        layout = self.problem.terminal.layout
        container = self.problem.container(lift.container)
        if lift.place == "yard":
            return container.yard_spot(layout)
        if lift.place == "rail":
            return container.rail_spot(layout)
        beside = container.origin if lift.action == "drop" else container.destination
        return Spot(beside(layout).slot, layout.lane_y_m)

    def crane_lifts(self, crane: int) -> list[Lift]:
        return [lift for lift in self.lifts if lift.crane == crane]

    def working_areas(self) -> Areas:
        """The stated areas or, failing those, the least that hold each crane's lifts.

        Slots where nobody lifts are shared out, so that the areas cover the rail in order.
        """
        if self.areas is not None:
            return self.areas
        terminal = self.problem.terminal
        spans = []
        for crane, home in enumerate(terminal.cranes.homes, 1):
            slots = [self.spot(lift).slot for lift in self.crane_lifts(crane)] or [home]
            spans.append([round(min(slots)), round(max(slots))])
        spans[0][0], spans[-1][1] = 1, terminal.layout.last_slot
        for left in range(len(spans) - 1):
            spans[left + 1][1] = max(spans[left + 1][1], spans[left][1])
        for left in reversed(range(len(spans) - 1)):
            spans[left][0] = min(spans[left][0], spans[left + 1][0])
            if spans[left][1] < spans[left + 1][0]:
                spans[left][1] = (spans[left][1] + spans[left + 1][0]) // 2
                spans[left + 1][0] = spans[left][1] + 1
        return tuple((low, high) for low, high in spans)
