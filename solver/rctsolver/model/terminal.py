"""The terminal: ground, machines and what counts as a good plan. Defaults are Dalian's."""

from collections.abc import Iterator
from dataclasses import dataclass, fields
from itertools import pairwise

from rctsolver.i18n import tr
from rctsolver.model.errors import Fault, InputError
from rctsolver.model.limits import limit_faults, limited
from rctsolver.model.site import MAX_SLOTS, Layout

MAX_CRANES = 4
MAX_LIFT_S = 86_400.0
MAX_CURRENCY_LENGTH = 8


@dataclass(frozen=True, kw_only=True)
class Cranes:
    homes: tuple[int, ...] = (8, 38)
    safety_gap_slots: float = limited(1.0, 0.01, 100)
    gantry_m_per_s: float = limited(1.33, 0.01, 100)
    trolley_m_per_s: float = limited(1.42, 0.01, 100_000)
    pick_s: float = limited(60.0, 0, MAX_LIFT_S)
    drop_s: float = limited(60.0, 0, MAX_LIFT_S)
    loaded_cost_per_m: float = limited(0.5, 0, 100_000)
    empty_cost_per_m: float = limited(0.4, 0, 100_000)
    loaded_kg_per_m: float = limited(0.0337, 0, 1000)
    empty_kg_per_m: float = limited(0.0259, 0, 1000)
    waiting_kg_per_s: float = limited(0.0138, 0, 1000)

    def __post_init__(self) -> None:
        object.__setattr__(self, "homes", tuple(self.homes))

    @property
    def count(self) -> int:
        return len(self.homes)


@dataclass(frozen=True, kw_only=True)
class Trucks:
    count: int = limited(3, 0, 50)
    home: int = limited(44, 1, 2 * MAX_SLOTS)
    loop_m: float | None = limited(None, 1, 10_000_000)
    """Left out, it follows from the layout: see `Terminal.loop_m`."""
    loaded_m_per_s: float = limited(5.5, 0.01, 100)
    empty_m_per_s: float = limited(8.3, 0.01, 100)
    cost_per_m: float = limited(0.0055, 0, 100_000)
    loaded_kg_per_m: float = limited(0.0107, 0, 1000)
    empty_kg_per_m: float = limited(0.0080, 0, 1000)
    waiting_kg_per_s: float = limited(0.0111, 0, 1000)


@dataclass(frozen=True, kw_only=True)
class Objective:
    makespan_weight: float = limited(0.4, 0, 1000)
    cost_weight: float = limited(0.4, 0, 1000)
    energy_weight: float = limited(0.2, 0, 1000)
    loaded_distance_factor: float = limited(1.5, 0.01, 100)
    balance_target: float = limited(0.9, 0, 1)
    balance_price: float = limited(0.9, 0, 1_000_000)
    """Below 1, needless travel costs more than the balance that it buys."""
    currency: str = "CNY"
    """What the cost rates are in. It is only printed."""

    def score(self, makespan_s: float, cost: float, energy_kg: float) -> float:
        """The paper's equation 55; 2 and 15 bring the three terms to one magnitude."""
        return (
            self.makespan_weight * makespan_s
            + 2 * self.cost_weight * cost
            + 15 * self.energy_weight * energy_kg
        )


@dataclass(frozen=True, kw_only=True)
class Terminal:
    """Raises `InputError`, naming every setting at fault, when it cannot exist."""

    layout: Layout = Layout()  # noqa: RUF009 (it is frozen)
    cranes: Cranes = Cranes()
    trucks: Trucks = Trucks()
    objective: Objective = Objective()

    def __post_init__(self) -> None:
        # Settings are compared with each other only once each is sane by itself.
        faults = list(_range_faults(self)) or list(_consistency_faults(self))
        if faults:
            raise InputError(faults)

    @property
    def loop_m(self) -> float:
        return self.layout.way_round_m if self.trucks.loop_m is None else self.trucks.loop_m

    @property
    def seconds_per_slot(self) -> float:
        return self.layout.slot_m / self.cranes.gantry_m_per_s

    @property
    def shortfall_price(self) -> float:
        """What each metre of workload that the idlest crane lacks adds to a plan's rank."""
        cranes, goal = self.cranes, self.objective
        empty = goal.score(0, cranes.empty_cost_per_m, cranes.empty_kg_per_m)
        loaded = goal.score(0, cranes.loaded_cost_per_m, cranes.loaded_kg_per_m)
        return goal.balance_price * min(empty, loaded / goal.loaded_distance_factor)

    def reach(self, crane: int) -> tuple[float, float]:
        """The slots that crane `crane` (from 1) can get to with the others pushed aside."""
        gap = self.cranes.safety_gap_slots
        return 1 + (crane - 1) * gap, self.layout.last_slot - (self.cranes.count - crane) * gap

    def reaches(self, crane: int, slot: float) -> bool:
        low, high = self.reach(crane)
        return low - 1e-9 <= slot <= high + 1e-9

    def truck_distance_m(self, from_slot: float, to_slot: float) -> float:
        """The lane runs toward lower slots, so a higher one is reached round the loop."""
        along = (from_slot - to_slot) * self.layout.slot_m
        return along + self.loop_m if from_slot < to_slot else along


def _range_faults(terminal: Terminal) -> Iterator[Fault]:
    for section in fields(terminal):
        yield from limit_faults(getattr(terminal, section.name), f"{section.name}.")


def _consistency_faults(terminal: Terminal) -> Iterator[Fault]:
    layout, cranes, trucks = terminal.layout, terminal.cranes, terminal.trucks
    last = layout.last_slot
    if not 1 <= cranes.count <= MAX_CRANES:
        text = tr("cranes.homes lists {count} cranes; it must list 1 to {most}")
        yield Fault(text.format(count=cranes.count, most=MAX_CRANES), field="cranes.homes")
    elif not all(1 <= home <= last for home in cranes.homes):
        text = tr("cranes.homes must lie within slots 1 to {last}")
        yield Fault(text.format(last=last), field="cranes.homes")
    elif any(home % 1 for home in cranes.homes):
        text = tr("{name} must be a whole number")
        yield Fault(text.format(name="cranes.homes"), field="cranes.homes")
    elif any(b - a < cranes.safety_gap_slots - 1e-9 for a, b in pairwise(cranes.homes)):
        text = tr("cranes.homes must rise by at least the safety gap, {gap:g}, from crane to crane")
        yield Fault(text.format(gap=cranes.safety_gap_slots), field="cranes.homes")
    if trucks.count and trucks.home > last:
        text = tr("trucks.home is {home:g}; it must lie within slots 1 to {last}")
        yield Fault(text.format(home=trucks.home, last=last), field="trucks.home")
    lane_m = (last - 1) * layout.slot_m
    if trucks.count and terminal.loop_m <= lane_m:
        text = tr("trucks.loop_m is {loop:g}; it must be longer than the lane, {lane:g} m")
        yield Fault(text.format(loop=terminal.loop_m, lane=lane_m), field="trucks.loop_m")
    if terminal.objective.score(1, 1, 1) == 0:
        text = tr("at least one of the objective's three weights must be above 0")
        yield Fault(text, field="objective.makespan_weight")
    currency = terminal.objective.currency
    if not (currency.strip() and currency.isprintable() and len(currency) <= MAX_CURRENCY_LENGTH):
        text = tr("objective.currency must be 1 to {most} characters, such as EUR")
        yield Fault(text.format(most=MAX_CURRENCY_LENGTH), field="objective.currency")


DALIAN = Terminal(trucks=Trucks(loop_m=949.0))
"""Table 1 of the paper, which measures the truck loop round the bays rather than the slots."""
