"""A list's own count of its containers, held against its rows."""

import re
from collections.abc import Iterator, Sequence

from rctdesk.files.manifest.row_kinds import RowKind
from rctdesk.files.manifest.statements import statement
from rctdesk.files.tables.table import Finding, Table
from rctsolver.i18n import tr

_COUNT = r"(?i)(?<![\d.,])(\d{1,4})\s*(?:cont(?:ainer|eneur)|cntr|units?\b|boxes|个?箱)"


def wrong_total(
    table: Table, kinds: Sequence[RowKind], listed: int, planned: int
) -> Iterator[Finding]:
    """Only a single total below the whole list is checked: others may count any part of it."""
    totals = [row for row, kind in enumerate(kinds) if kind == "total"]
    if len(totals) != 1 or "container" in kinds[totals[0] :]:
        return
    text = " ".join(table.rows[totals[0]])[:300]
    stated = re.findall(_COUNT, text)
    unseen = {row for row, _ in table.struck} | table.hidden_rows
    unseen |= {row for row, kind in enumerate(kinds) if kind == "left_out"}
    is_whole = len(stated) == 1 and not statement(text).says_anything
    if is_whole and not planned <= int(stated[0]) <= listed + len(unseen):
        message = tr(
            "the total gives the number of containers as {stated}, but the list has {count}"
        )
        yield Finding(message.format(stated=stated[0], count=listed), *table.first_cell(totals[0]))
