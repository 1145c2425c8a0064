"""One row of a manifest."""

from dataclasses import dataclass
from numbers import Real
from typing import Literal

from rctsolver.model.site import Layout, RailPlace, Site, Spot, YardPlace

Direction = Literal["load", "discharge"]
SIZES_FT = (20, 40, 45)
UNPLACED = 0
"""The bay and row of a discharge whose yard position is still to be chosen."""
_WHOLE_COLUMNS = ("bay", "row", "railcar", "tier", "size_ft", "track")
_TIME_COLUMNS = ("ready_s", "pick_s", "drop_s")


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

    def __post_init__(self) -> None:
        """Rows often come from a data frame: with numpy's numbers, 3.0 for 3, `after` as text."""
        for column in *_WHOLE_COLUMNS, *_TIME_COLUMNS:
            value = getattr(self, column)
            if type(value) is not int and isinstance(value, Real):
                number = float(value)
                is_whole = column in _WHOLE_COLUMNS and number.is_integer()
                object.__setattr__(self, column, int(number) if is_whole else number)
        after: object = self.after
        ids = after.split() if isinstance(after, str) else self.after or ()
        object.__setattr__(self, "after", tuple(ids))

    @property
    def is_load(self) -> bool:
        return self.direction == "load"

    @property
    def teu(self) -> int:
        """Of the two halves of a railcar or yard cell, how many it fills."""
        return 1 if self.size_ft == 20 else 2

    @property
    def yard_place(self) -> YardPlace:
        return YardPlace(self.bay, self.row, self.tier)

    @property
    def rail_place(self) -> RailPlace:
        return RailPlace(self.track, self.railcar)

    # The four methods below are released. Our own code asks a move for its places instead.

    def yard_spot(self, layout: Layout) -> Spot:
        return Site(layout).spot(self.yard_place)

    def rail_spot(self, layout: Layout) -> Spot:
        return Site(layout).spot(self.rail_place)

    def origin(self, layout: Layout) -> Spot:
        return self.yard_spot(layout) if self.is_load else self.rail_spot(layout)

    def destination(self, layout: Layout) -> Spot:
        return self.rail_spot(layout) if self.is_load else self.yard_spot(layout)
