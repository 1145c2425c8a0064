"""What a machine does over a span of time, and why."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import Literal, NamedTuple

from rctdesk.formatting import crane_name, truck_name
from rctsolver.model import Lift, Plan

ActivityKind = Literal["pick", "drop", "travel", "wait", "give_way", "out", "go_home", "parked"]
DelayCause = Literal[
    "crane", "truck", "ready", "railcar", "stack", "after", "replan", "plan", "deadlock", "orders"
]
"""`railcar`, `stack` and `after` are the order rules; `plan` is slack that no rule asks for.
`deadlock` and `orders` arise only in training, where work may stop short."""
INSTANT_S = 0.02
"""Anything shorter is rounding in a saved plan."""


class Machine(NamedTuple):
    kind: Literal["crane", "truck"]
    number: int

    @property
    def name(self) -> str:
        return crane_name(self.number) if self.kind == "crane" else truck_name(self.number)


@dataclass(frozen=True)
class DelayReason:
    cause: DelayCause
    machine: Machine | None = None
    """The machine that is waited for, or given way to."""
    lift: Lift | None = None
    """The other lift that has to come first."""


LEFT_LOADED = DelayReason("crane")
"""Why a truck waits at the end of an unfinished plan: no crane is yet to take its container."""


@dataclass(frozen=True)
class Activity:
    """For a truck, `pick` and `drop` are what a crane does at it."""

    machine: Machine
    kind: ActivityKind
    start_s: float
    end_s: float
    lift: Lift | None = None
    """The lift being made, or the one that the machine is bound for."""
    loaded: bool = False
    reason: DelayReason | None = None
    """Given for `wait` and `give_way`."""

    @property
    def duration_s(self) -> float:
        return self.end_s - self.start_s

    @property
    def is_delay(self) -> bool:
        return self.kind in ("wait", "give_way", "out")


def joined(pieces: Iterable[Activity]) -> tuple[Activity, ...]:
    """Join neighbours that are the same. A piece too short to matter joins the one before it."""
    whole: list[Activity] = []
    for piece in pieces:
        if not whole:
            whole.append(piece)
            continue
        last = whole[-1]
        end_s = max(last.end_s, piece.end_s)
        same = replace(piece, start_s=last.start_s, end_s=last.end_s) == last
        if same or _is_negligible(piece):
            whole[-1] = replace(last, end_s=end_s)
        elif _is_negligible(last):
            whole[-1] = replace(piece, start_s=last.start_s, end_s=end_s)
        else:
            whole.append(replace(piece, start_s=last.end_s, end_s=end_s))
    return tuple(whole)


def _is_negligible(piece: Activity) -> bool:
    lasting = piece.kind == "parked" or piece.reason == LEFT_LOADED
    return piece.duration_s < INSTANT_S and not lasting and piece.kind not in ("pick", "drop")


def outage_spans(plan: Plan, machine: Machine) -> list[tuple[float, float]]:
    """When a machine is out, in order of start. An outage for good ends at infinity."""
    return sorted(
        (outage.start_s, float("inf") if outage.end_s is None else outage.end_s)
        for outage in plan.outages
        if (outage.machine, outage.number) == machine
    )


def cut_spans(start_s: float, end_s: float, cuts: Iterable[float]) -> list[tuple[float, float]]:
    """The span from `start_s` to `end_s`, in pieces between those `cuts` that fall inside it."""
    if end_s <= start_s:
        return []
    times = [start_s, *sorted({cut for cut in cuts if start_s < cut < end_s}), end_s]
    return [(times[index], times[index + 1]) for index in range(len(times) - 1)]


def within(spans: Iterable[tuple[float, float]], time_s: float) -> bool:
    return any(start_s <= time_s < end_s for start_s, end_s in spans)
