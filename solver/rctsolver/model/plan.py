"""A timed plan, and the record of how it was found. Cranes and trucks count from 1."""

import math
import operator
from dataclasses import dataclass, field, replace
from typing import Literal

from rctsolver.model.moves import Move, MoveKey
from rctsolver.model.problem import ON_TIME_S, Action, Problem, Train
from rctsolver.model.site import Place, Spot

PlaceKind = Literal["yard", "rail", "truck"]
Path = tuple[tuple[float, float], ...]
"""(seconds, slot) corners of a gantry's path, straight in between."""
Areas = tuple[tuple[int, int], ...]
"""Per crane, the first and last slot where it may lift."""
Stage = Literal["rule", "kept", "tlhha", "refine", "exact"]
"""`rule` is the dispatcher's; `kept` is the old order, carried on after a disruption."""
Layer = Literal["areas", "modes", "sequences"]
"""What the TLHHA is changing: crane areas (HR), modes (SA) or orders of work (ECEGA)."""


@dataclass(frozen=True, kw_only=True)
class Lift:
    container: str
    crane: int
    action: Action
    place: PlaceKind
    truck: int | None = None
    start_s: float
    move_number: int = 1
    at: Place | None = field(default=None, compare=False)
    """Its place; at a truck, the place that the truck stands beside. A `Plan` fills it in."""

    @property
    def move_key(self) -> MoveKey:
        return MoveKey(self.container, self.move_number)

    @property
    def step(self) -> int:
        """Orders the lifts of one move. Their times cannot, since a lift may take no time."""
        if self.place == "truck":
            return 1 if self.action == "drop" else 2
        return 0 if self.action == "pick" else 3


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
    layer: Layer | None = None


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

    revision: int = 1
    """One more for each re-plan, even from the same moment, so that drivers can tell the newest."""
    replanned_at_s: tuple[float, ...] = ()
    outages: tuple[Outage, ...] = ()
    diversions: tuple[Diversion, ...] = ()

    def __post_init__(self) -> None:
        lifts = tuple(map(self._placed, self.lifts))
        if any(map(operator.is_not, lifts, self.lifts)):
            object.__setattr__(self, "lifts", lifts)

    def _placed(self, lift: Lift) -> Lift:
        """Where the manifest gives the moves, it also gives the places: lifts follow any change."""
        keeps_place = self.problem.listed_moves is not None and lift.at is not None
        if keeps_place or lift.move_key not in self.problem.move_index:
            return lift
        place = self._planned_place(lift)
        return lift if lift.at is place or lift.at == place else replace(lift, at=place)

    def _planned_place(self, lift: Lift) -> Place:
        move = self.move_of(lift)
        return move.origin if lift.step < 2 else move.destination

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

    def move_of(self, lift: Lift) -> Move:
        return self.problem.move(lift.move_key)

    def place_of(self, lift: Lift) -> Place:
        """`lift.at`; for a lift that is not part of a plan yet, where its move begins or ends."""
        return lift.at or self._planned_place(lift)

    def spot(self, lift: Lift) -> Spot:
        site, place = self.problem.site, self.place_of(lift)
        return site.lane_spot(place) if lift.place == "truck" else site.spot(place)

    def lifts_by_move(self) -> dict[MoveKey, list[Lift]]:
        """Each move's lifts in their order; none for a move that an unfinished plan leaves out."""
        lifts: dict[MoveKey, list[Lift]] = {move.key: [] for move in self.problem.moves}
        for lift in sorted(self.lifts, key=lambda lift: lift.step):
            lifts[lift.move_key].append(lift)
        return lifts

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
            spans.append([math.floor(min(slots)), math.ceil(max(slots))])
        spans[0][0], spans[-1][1] = 1, terminal.layout.last_slot
        for left in range(len(spans) - 1):
            spans[left + 1][1] = max(spans[left + 1][1], spans[left][1])
        for left in reversed(range(len(spans) - 1)):
            spans[left][0] = min(spans[left][0], spans[left + 1][0])
            if spans[left][1] < spans[left + 1][0]:
                spans[left][1] = (spans[left][1] + spans[left + 1][0]) // 2
                spans[left + 1][0] = spans[left][1] + 1
        return tuple((low, high) for low, high in spans)
