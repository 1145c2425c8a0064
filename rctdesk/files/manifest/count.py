"""The closing count, for the clerk to hold against their own."""

from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import dataclass

from rctdesk.files.tables.table import Cell
from rctsolver.i18n import tr, tr_n
from rctsolver.model import Container


@dataclass(frozen=True)
class Unplanned:
    """A container that the file names, and the plan will not have."""

    number: str
    reason: str
    place: str
    """Such as "sheet Old, row 7"."""
    cell: Cell | None = None
    """None if it is on another sheet."""

    @property
    def text(self) -> str:
        text = tr("{number} is not planned ({place}): {reason}")
        return text.format(number=self.number, place=self.place, reason=self.reason)


@dataclass(frozen=True)
class Count:
    loads: Mapping[int, int]
    """How many of each size in feet, the shortest first."""
    discharges: Mapping[int, int]
    unplanned: tuple[Unplanned, ...] = ()

    @classmethod
    def of(cls, containers: Iterable[Container], unplanned: Iterable[Unplanned] = ()) -> "Count":
        sizes = sorted(Counter((box.direction, box.size_ft) for box in containers).items())
        loads, discharges = (
            {size: count for (direction, size), count in sizes if direction == wanted}
            for wanted in ("load", "discharge")
        )
        return cls(loads, discharges, tuple(unplanned))

    @property
    def total(self) -> int:
        return sum(self.loads.values()) + sum(self.discharges.values())

    @property
    def summary(self) -> str:
        """One line: "5 containers: 5 loads (2 × 20 ft, 3 × 40 ft), 0 discharges"."""
        loads, discharges = sum(self.loads.values()), sum(self.discharges.values())
        text = tr_n(
            "{count} container: {loads}, {discharges}",
            "{count} containers: {loads}, {discharges}",
            self.total,
        )
        return text.format(
            count=self.total,
            loads=_by_size(tr_n("{count} load", "{count} loads", loads), self.loads),
            discharges=_by_size(
                tr_n("{count} discharge", "{count} discharges", discharges), self.discharges
            ),
        )


def _by_size(counted: str, sizes: Mapping[int, int]) -> str:
    counted = counted.format(count=sum(sizes.values()))
    each = (tr("{count} × {feet} ft").format(count=n, feet=feet) for feet, n in sizes.items())
    return f"{counted} ({', '.join(each)})" if sizes else counted
