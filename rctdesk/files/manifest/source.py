"""A file or pasted text as raw tables."""

import re
from dataclasses import dataclass, replace

from rctdesk.files.manifest.delimited import split_text
from rctdesk.files.manifest.encodings import ENCODINGS, Decoded, decode
from rctdesk.files.manifest.heading_row import find_heading_row, unfolded
from rctdesk.files.manifest.table import Finding, Table, quoted
from rctdesk.files.manifest.workbook import is_workbook, read_workbook
from rctsolver.i18n import tr
from rctsolver.model import InputError


@dataclass(frozen=True)
class ManifestSource:
    name: str
    tables: tuple[Table, ...]
    """A workbook's sheets that hold anything, or the one table of a text."""
    encoding: str | None = None
    """None for a workbook or pasted text."""
    data: bytes = b""
    """A text file's bytes, for trying another encoding."""


def source_from_bytes(name: str, data: bytes, encoding: str | None = None) -> ManifestSource:
    if is_workbook(data):
        return ManifestSource(name, _filled(read_workbook(data)))
    if data.startswith(b"%PDF"):
        raise InputError(tr("this is a PDF; ask for the list as a spreadsheet or CSV file"))
    decoded = decode(data, encoding)
    table = _text_table(decoded.text)
    if decoded.guessed:
        table = replace(table, warnings=(*table.warnings, *_encoding_doubt(table, decoded)))
    return ManifestSource(name, _filled([table]), decoded.encoding, data)


def source_from_text(name: str, text: str) -> ManifestSource:
    return ManifestSource(name, _filled([_text_table(text)]))


def _text_table(text: str) -> Table:
    start = text[:1000].lstrip("\ufeff \t\r\n")
    if re.match(r"<(?:\?xml|!doctype|html|table|meta|head)", start, re.IGNORECASE):
        raise InputError(tr("this is a web page or XML; open it in a spreadsheet and save as xlsx"))
    if re.match(r'\[?\s*\{\s*"', start):
        raise InputError(tr("this is JSON, perhaps a plan; a manifest is a table"))
    if re.search(r"^\[(?:layout|cranes|trucks|objective)\]\s*(?:#.*)?$", start, re.MULTILINE):
        raise InputError(tr("this is a terminal's settings; a manifest is a table"))
    return split_text(text)


def _filled(tables: list[Table]) -> tuple[Table, ...]:
    filled = tuple(unfolded(table) for table in tables if table.rows or table.refusal)
    if not filled:
        raise InputError(tr("it is empty"))
    return filled


def _encoding_doubt(table: Table, decoded: Decoded) -> list[Finding]:
    """Warns of a guessed encoding only if it affects a container, not just a title or heading."""
    first = find_heading_row(table) + 1
    text = tr("the file's encoding is not certain; as {encoding} this reads {text}")
    for row, cells in enumerate(table.rows[first:], first):
        for column, cell in enumerate(cells):
            if not cell.isascii():
                message = text.format(encoding=tr(ENCODINGS[decoded.encoding]), text=quoted(cell))
                return [Finding(message, row, column, "encoding")]
    return []
