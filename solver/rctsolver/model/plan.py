"""A timed plan, and the record of how it was found. Cranes and trucks count from 1."""

from dataclasses import dataclass
from typing import Literal

from rctsolver.model.container import Spot
from rctsolver.model.problem import Action, Problem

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
        """Sorts better plans first: those that meet the balance target, then by score."""
        return not self.meets(balance_target), self.score


@dataclass(frozen=True, kw_only=True)
class Progress:
    """One sample of a running search. What a stage does not have is None."""

    seconds: float
    evaluations: int
    stage: Stage
    best: Objectives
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
    lower_bound: float | None = None
    """No plan that meets the balance target (any plan, if this one misses it) scores less."""
    optimal: bool | None = None

    replanned_at_s: tuple[float, ...] = ()
    outages: tuple[Outage, ...] = ()
    diversions: tuple[Diversion, ...] = ()

    @property
    def balance_met(self) -> bool:
        return self.objectives.meets(self.problem.terminal.objective.balance_target)

    @property
    def departure_margin_s(self) -> float | None:
        """Negative when the last lift ends after the train should have left."""
        departure_s = self.problem.train.departure_s
        return None if departure_s is None else departure_s - self.objectives.makespan_s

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
