"""The ground: places on the train and in the yard, and where each of them is.

This is the only module that turns a railcar or a yard cell into a position. The checker works
positions out again by itself.
"""

import math
from dataclasses import dataclass
from typing import ClassVar, Literal, NamedTuple

from rctsolver.model.limits import limited

MAX_SLOTS = 5000


class Spot(NamedTuple):
    """A point on the ground: in slots along the track, which need not be whole, and in metres
    across it from track 1."""

    slot: float
    y_m: float


@dataclass(frozen=True)
class RailPlace:
    """Where a container rides."""

    kind: ClassVar[Literal["rail"]] = "rail"
    track: int
    railcar: int
    offset_slots: float = 0.0
    """From the middle of the railcar, toward higher slots."""


@dataclass(frozen=True)
class YardPlace:
    """Where a container stands in the yard."""

    kind: ClassVar[Literal["yard"]] = "yard"
    bay: int
    row: int
    tier: int | None = None
    offset_slots: float = 0.0
    """From the middle of the bay, toward higher slots."""


Place = RailPlace | YardPlace


@dataclass(frozen=True, kw_only=True)
class Layout:
    railcars: int = limited(45, 1, MAX_SLOTS)
    bays: int = limited(35, 1, MAX_SLOTS)
    rows: int = limited(5, 1, 50)
    tiers: int = limited(4, 1, 10)
    stop_position: int = limited(5, 1, MAX_SLOTS)
    slot_m: float = limited(13.0, 1, 100)
    row_m: float = limited(2.6, 0.1, 100)
    track_to_yard_m: float = limited(10.0, 0, 1000)
    tracks: int = limited(1, 1, 12)
    track_spacing_m: float = limited(5.0, 0.1, 100)

    @property
    def last_slot(self) -> int:
        return max(self.railcars, self.bay_slot(self.bays))

    @property
    def lane_y_m(self) -> float:
        return self.track_to_yard_m / 2

    @property
    def way_round_m(self) -> float:
        """Along the whole site, across the yard and back."""
        return (2 * self.last_slot + 1) * self.slot_m + 2 * self.rows * self.row_m

    def bay_slot(self, bay: int) -> int:
        return bay + self.stop_position - 1

    def row_y_m(self, row: int) -> float:
        return self.track_to_yard_m + row * self.row_m

    def track_y_m(self, track: int) -> float:
        return (1 - track) * self.track_spacing_m


@dataclass(frozen=True)
class Site:
    """Positions on a layout. Ask it where a railcar is: do not assume that it is at its number."""

    layout: Layout

    def spot(self, place: Place) -> Spot:
        if isinstance(place, RailPlace):
            slot, y_m = (
                self.railcar_slot(place.track, place.railcar),
                self.layout.track_y_m(place.track),
            )
        else:
            slot, y_m = self.layout.bay_slot(place.bay), self.layout.row_y_m(place.row)
        # A whole slot stays an integer, so that messages and files say 45 and not 45.0.
        return Spot(slot + place.offset_slots if place.offset_slots else slot, y_m)

    def lane_spot(self, place: Place) -> Spot:
        """Where a truck stops beside a place."""
        return Spot(self.spot(place).slot, self.layout.lane_y_m)

    def railcar_slot(self, track: int, railcar: int) -> float:
        """Its middle. Railcars are one slot long, so every track has them in the same slots."""
        return railcar

    def railcar_at(self, track: int, slot: float) -> int | None:
        railcar = math.floor(slot + 0.5)
        return railcar if 1 <= railcar <= self.layout.railcars else None

    def bay_at(self, slot: float) -> int | None:
        bay = math.floor(slot + 0.5) - self.layout.bay_slot(1) + 1
        return bay if 1 <= bay <= self.layout.bays else None

    def has(self, place: Place) -> bool:
        layout = self.layout
        if isinstance(place, RailPlace):
            numbers = [(place.track, layout.tracks), (place.railcar, layout.railcars)]
        else:
            numbers = [
                (place.bay, layout.bays),
                (place.row, layout.rows),
                (place.tier or 1, layout.tiers),
            ]
        return abs(place.offset_slots) <= 0.5 and all(
            1 <= number <= most for number, most in numbers
        )
