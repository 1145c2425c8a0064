"""The decisions behind a plan, without their times."""

from dataclasses import dataclass
from typing import Literal, NamedTuple

from rctsolver.model.errors import InputError
from rctsolver.model.moves import Move, MoveKey
from rctsolver.model.plan import Lift, PlaceKind
from rctsolver.model.problem import Action

TaskKind = Literal["direct", "to_truck", "from_truck"]
"""The paper's move codes 0, -1 and 1."""


@dataclass(frozen=True)
class Task:
    """One pick and its drop."""

    container: str
    kind: TaskKind = "direct"
    truck: int | None = None
    """For `to_truck`: from 1, or None to leave it to the greedy rule."""
    move_number: int = 1

    @classmethod
    def of(cls, move: Move, kind: TaskKind = "direct") -> "Task":
        return cls(move.container, kind, move_number=move.number)

    @property
    def move_key(self) -> MoveKey:
        return MoveKey(self.container, self.move_number)


class LiftKey(NamedTuple):
    """Names a lift whatever its time or crane."""

    container: str
    action: Action
    place: PlaceKind
    move_number: int = 1

    @classmethod
    def of(cls, lift: Lift) -> "LiftKey":
        return cls(lift.container, lift.action, lift.place, lift.move_number)

    @property
    def move_key(self) -> MoveKey:
        return MoveKey(self.container, self.move_number)


@dataclass(frozen=True)
class Schedule:
    cranes: tuple[tuple[Task, ...], ...]
    right_of_way: tuple[tuple[LiftKey, LiftKey], ...] = ()
    """(first, second) pairs of lifts. Otherwise the lift that can start first goes first."""


@dataclass(frozen=True, kw_only=True)
class Blocked:
    """Why a crane can never do its next lift."""

    crane: int
    lift: LiftKey
    cause: Literal["not_on_truck", "no_free_truck", "order_rule"]
    waits_for: tuple[str, ...]
    """The containers that have to move first."""


class DeadlockError(InputError):
    """Every crane with work left waits for something that cannot happen."""

    def __init__(self, message: str, blocked: tuple[Blocked, ...]) -> None:
        super().__init__(message)
        self.blocked = blocked
