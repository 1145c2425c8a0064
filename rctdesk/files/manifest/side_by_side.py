"""A list printed in several blocks side by side, as the paper's Table 2, made one list."""

from dataclasses import replace

from rctdesk.files.manifest.heading_row import (
    MANIFEST_SCORE,
    NO_HEADINGS,
    find_heading_row,
    heading_score,
)
from rctdesk.files.manifest.statements import statement
from rctdesk.files.manifest.vocabulary import word_key
from rctdesk.files.tables.table import Cell, Table


def unfolded(table: Table) -> Table:
    top = find_heading_row(table)
    if top == NO_HEADINGS:
        return table
    keys = [word_key(cell) for cell in table.rows[top]]
    first = next(filter(None, keys), None)
    starts = [column for column, key in enumerate(keys) if key == first]
    ends = [*starts[1:], table.width]
    spans = [range(start, end) for start, end in zip(starts, ends, strict=False)]
    blocks = {tuple(filter(None, keys[span.start : span.stop])) for span in spans}
    if len(spans) < 2 or len(blocks) > 1 or heading_score(blocks.pop()) < MANIFEST_SCORE:
        return table
    spans[0] = range(spans[0].stop)

    def part(row: int, span: range) -> tuple[str, ...]:
        return table.rows[row][span.start : span.stop]

    # A title over each block, such as "Track 1" and "Track 2", goes down with its block.
    own_titles = [
        row
        for row in range(top)
        if all(any(part(row, span)) for span in spans)
        and any(statement(" ".join(part(row, span))).is_plain for span in spans)
    ]
    pieces = [(row, range(table.width)) for row in range(top) if row not in own_titles]
    pieces.append((top, spans[0]))
    for span in spans:
        rows = [*own_titles, *range(top + 1, len(table.rows))]
        pieces += [(row, span) for row in rows if any(part(row, span))]
    indents = [starts[0] if span.start else 0 for _, span in pieces]
    moved: dict[Cell, Cell] = {
        (row, column): (new, column - span.start + indents[new])
        for new, (row, span) in enumerate(pieces if table.struck or table.crossed_out else ())
        for column in span
    }
    return replace(
        table,
        rows=tuple(("",) * indents[new] + part(*piece) for new, piece in enumerate(pieces)),
        lines=tuple(table.lines[row] for row, _ in pieces),
        warnings=tuple(replace(warning, row=None, column=None) for warning in table.warnings),
        hidden_rows=frozenset(
            new
            for new, (row, span) in enumerate(pieces)
            if row in table.hidden_rows or table.hidden_columns.issuperset(span)
        ),
        struck=frozenset(moved[cell] for cell in table.struck if cell in moved),
        crossed_out={
            moved[cell]: text for cell, text in table.crossed_out.items() if cell in moved
        },
    )
