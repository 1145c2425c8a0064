"""A file or pasted text as tables, read with a manifest's headings in mind."""

from dataclasses import replace

from rctdesk.files.manifest.heading_row import best_heading_score, find_heading_row
from rctdesk.files.manifest.side_by_side import unfolded
from rctdesk.files.tables.encodings import ENCODINGS
from rctdesk.files.tables.source import Source, read_source, read_text
from rctdesk.files.tables.table import Finding, Table, quoted
from rctsolver.i18n import tr


def source_from_bytes(name: str, data: bytes, encoding: str | None = None) -> Source:
    source = _unfolded(read_source(name, data, best_heading_score, encoding))
    if not (source.encoding_guessed and source.encoding):
        return source
    return replace(source, tables=tuple(_warned(table, source.encoding) for table in source.tables))


def source_from_text(name: str, text: str) -> Source:
    return _unfolded(read_text(name, text, best_heading_score))


def _unfolded(source: Source) -> Source:
    return replace(source, tables=tuple(map(unfolded, source.tables)))


def _warned(table: Table, encoding: str) -> Table:
    """Warns of a guessed encoding only if it affects a container, not just a title or heading."""
    first = find_heading_row(table) + 1
    text = tr("the file's encoding is not certain; as {encoding} this reads {text}")
    for row, cells in enumerate(table.rows[first:], first):
        for column, cell in enumerate(cells):
            if not cell.isascii():
                message = text.format(encoding=tr(ENCODINGS[encoding]), text=quoted(cell))
                return replace(
                    table, warnings=(*table.warnings, Finding(message, row, column, "encoding"))
                )
    return table
