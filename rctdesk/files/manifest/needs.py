"""What a list needs of a terminal."""

import re
import statistics
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from rctdesk.files.manifest.columns import Column
from rctdesk.files.manifest.vocabulary import is_in_metres, mentions_length, mentions_wagon
from rctdesk.files.tables.table import Table
from rctsolver.model import Container, Layout

_WAGON_M = 8.0, 40.0
"""The shortest and longest wagon. Other lengths in metres are of something else."""
_METRES = re.compile(r"(?<![\d.,])(\d{1,2}(?:[.,]\d+)?)\s*(?:(?:m|met(?:re|er)s?)\b|米)", re.I)


@dataclass(frozen=True)
class TerminalNeeds:
    """The greatest value that the list gives, or 0. The names are those of `Layout`."""

    railcars: int = 0
    tracks: int = 0
    bays: int = 0
    rows: int = 0
    tiers: int = 0
    wagon_m: float | None = None
    """The wagons' usual length, if the list states it."""

    def lacking(self, layout: Layout) -> dict[str, tuple[int, int]]:
        """What is needed and what there is, for each setting that is too small."""
        names = "railcars", "tracks", "bays", "rows", "tiers"
        pairs = {name: (getattr(self, name), getattr(layout, name)) for name in names}
        return {name: pair for name, pair in pairs.items() if pair[0] > pair[1]}


def terminal_needs(containers: Sequence[Container], wagon_m: float | None) -> TerminalNeeds:
    def greatest(field: str) -> int:
        return max([0, *(getattr(box, field) or 0 for box in containers)])

    railcars, tracks, bays, rows, tiers = map(greatest, ("railcar", "track", "bay", "row", "tier"))
    return TerminalNeeds(railcars, tracks, bays, rows, tiers, wagon_m)


def stated_wagon_m(
    table: Table, columns: Sequence[Column], rows: Sequence[int], titles: Iterable[str]
) -> float | None:
    """From a column of lengths in metres, or else from a title such as "Wagon length 20 m"."""
    texts = []
    for index, column in enumerate(columns):
        if column.role == "extra" and mentions_length(column.heading):
            unit = " m" if is_in_metres(column.heading) else ""
            texts += [table.cell(row, index) + unit for row in rows]
    texts = texts or [title for title in titles if mentions_wagon(title)]
    stated = (float(found.replace(",", ".")) for text in texts for found in _METRES.findall(text))
    lengths = [length for length in stated if _WAGON_M[0] <= length <= _WAGON_M[1]]
    return statistics.median_high(lengths) if lengths else None
