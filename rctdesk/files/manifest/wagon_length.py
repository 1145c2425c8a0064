"""The wagons' usual length, if a list states it."""

import re
import statistics
from collections.abc import Iterable, Sequence

from rctdesk.files.manifest.columns import Column
from rctdesk.files.manifest.vocabulary import is_in_metres, mentions_length, mentions_wagon
from rctdesk.files.tables.table import Table

_WAGON_M = 8.0, 40.0
"""The shortest and longest wagon. Other lengths in metres are of something else."""
_METRES = re.compile(r"(?<![\d.,])(\d{1,2}(?:[.,]\d+)?)\s*(?:(?:m|met(?:re|er)s?)\b|米)", re.I)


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
