"""One row of a manifest."""

from dataclasses import dataclass
from typing import Literal, NamedTuple

from rctsolver.model.terminal import Layout

Direction = Literal["load", "discharge"]
SIZES_FT = (20, 40, 45)
UNPLACED = 0
"""The bay and row of a discharge whose yard position is still to be chosen."""


class Spot(NamedTuple):
    """A point on the ground: along the track in slots, across it in metres."""

    slot: float
    y_m: float


@dataclass(frozen=True)
class Container:
    """Checked as part of a `Problem`, so that all of a manifest's faults are told at once."""

    id: str
    bay: int
    row: int
    railcar: int
    direction: Direction = "load"
    tier: int | None = None
    size_ft: int = 40
    track: int = 1
    ready_s: float = 0.0
    after: tuple[str, ...] = ()
    pick_s: float | None = None
    drop_s: float | None = None
    wagon: str = ""
    """The number painted on the railcar; `railcar` is its position in the train."""
    position_chosen: bool = False
    """The program chooses this discharge's yard position: it has, or will if `UNPLACED`."""
    extra: tuple[tuple[str, str], ...] = ()
    """The manifest's other columns, as (heading, text)."""

    @property
    def is_load(self) -> bool:
        return self.direction == "load"

    @property
    def teu(self) -> int:
        """Of the two halves of a railcar or yard cell, how many it fills."""
        return 1 if self.size_ft == 20 else 2

    def yard_spot(self, layout: Layout) -> Spot:
        return Spot(layout.bay_slot(self.bay), layout.row_y_m(self.row))

    def rail_spot(self, layout: Layout) -> Spot:
        return Spot(self.railcar, layout.track_y_m(self.track))

    def origin(self, layout: Layout) -> Spot:
        return self.yard_spot(layout) if self.is_load else self.rail_spot(layout)

    def destination(self, layout: Layout) -> Spot:
        return self.rail_spot(layout) if self.is_load else self.yard_spot(layout)
