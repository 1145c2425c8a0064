"""A file or pasted text as raw tables. The content decides, as exports often have the wrong suffix.

The readers of workbooks and markup are imported on use, to keep them out of the start-up.
"""

import codecs
import re
from contextlib import suppress
from dataclasses import dataclass

from rctdesk.files.tables.delimited import split_text
from rctdesk.files.tables.encodings import Decoded, decode
from rctdesk.files.tables.table import HeadingScore, Table
from rctsolver.files.reading import marked_encoding
from rctsolver.i18n import tr
from rctsolver.model import InputError

_WORKBOOK_STARTS = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_ARCHIVED_PAGE = re.compile(rb"^content-type:\s*multipart/related", re.IGNORECASE | re.MULTILINE)
_STATED_ENCODING = re.compile(rb"""<(?:meta|\?xml)[^>]*(?:charset|encoding)=["']?([\w-]+)""", re.I)
_WIDER_ENCODINGS = {"gb2312": "gb18030", "gbk": "gb18030", "iso8859-1": "cp1252", "big5": "cp950"}


@dataclass(frozen=True)
class Source:
    name: str
    tables: tuple[Table, ...]
    """A workbook's sheets that hold anything, or the one table of a text."""
    encoding: str | None = None
    """None for a workbook or pasted text."""
    data: bytes = b""
    """A text file's bytes, for trying another encoding."""
    encoding_guessed: bool = False


def read_source(name: str, data: bytes, score: HeadingScore, encoding: str | None = None) -> Source:
    if data.startswith(_WORKBOOK_STARTS):
        from rctdesk.files.tables.workbook import read_workbook

        return Source(name, _filled(read_workbook(data)))
    if data.startswith(b"%PDF"):
        raise InputError(tr("this is a PDF; ask for the list as a spreadsheet or CSV file"))
    if _ARCHIVED_PAGE.search(data[:2000]):
        from rctdesk.files.tables.web_page import archived_pages

        pages = [
            (page_name, _decoded(page, score, encoding, stated).text)
            for page_name, page, stated in archived_pages(data)
        ]
        return Source(name, _filled(_page_tables(pages)))
    decoded = _decoded(data, score, encoding)
    tables = _filled(_text_tables(decoded.text, score))
    return Source(name, tables, decoded.encoding, data, decoded.guessed)


def read_text(name: str, text: str, score: HeadingScore) -> Source:
    return Source(name, _filled(_text_tables(text, score)))


def _decoded(
    data: bytes, score: HeadingScore, chosen: str | None, stated: str | None = None
) -> Decoded:
    if chosen or marked_encoding(data):
        return decode(data, score, chosen)
    if found := _STATED_ENCODING.search(data[:4000]):
        stated = found[1].decode()
    # What a page states is often wrong, so it must also work.
    with suppress(LookupError, InputError):
        name = codecs.lookup(stated or "").name
        if not name.startswith(("utf-16", "utf-32")):
            return decode(data, score, _WIDER_ENCODINGS.get(name, name))
    return decode(data, score)


def _text_tables(text: str, score: HeadingScore) -> list[Table]:
    text = text.lstrip("\ufeff")
    start = text[:4000].lstrip()
    if start.startswith("<") and re.search(r"<(?:\w+:)?Workbook\b", start) and "<html" not in start:
        return _xml_spreadsheet(text.lstrip())
    if re.match(r"<(?:\?xml|!|[a-z]+[0-9]?[\s>/])", start, re.IGNORECASE) and (
        re.match(r"<(?:\?xml|!doctype|html)", start, re.IGNORECASE) or _has_table(text)
    ):
        return _page_tables([("", text)])
    if re.match(r'\[?\s*\{\s*"', start):
        raise InputError(tr("this is JSON, perhaps a plan; a manifest is a table"))
    if re.search(r"^\[(?:layout|cranes|trucks|objective)\]\s*(?:#.*)?$", start, re.MULTILINE):
        raise InputError(tr("this is a terminal's settings; a manifest is a table"))
    return [split_text(text, score)]


def _has_table(html: str) -> bool:
    return re.search(r"<t[dh][\s>]", html, re.IGNORECASE) is not None


def _page_tables(pages: list[tuple[str, str]]) -> list[Table]:
    from rctdesk.files.tables.web_page import page_table

    # A workbook saved as a web page has a frame around its sheets, with a table of their names.
    pages = [(name, html) for name, html in pages if _has_table(html) and "<frameset" not in html]
    if not pages:
        cause = tr("this is a web page or XML with no table; open it and save the list as xlsx")
        raise InputError(cause)
    if len(pages) == 1:
        return [page_table(pages[0][1])]
    return [page_table(html, name or str(n)) for n, (name, html) in enumerate(pages, 1)]


def _xml_spreadsheet(xml: str) -> list[Table]:
    from xml.parsers.expat import ExpatError

    from rctdesk.files.tables.xml_spreadsheet import xml_spreadsheet_tables

    try:
        return xml_spreadsheet_tables(xml)
    except InputError:
        raise
    except (ExpatError, ValueError) as error:
        raise InputError(
            tr("this XML spreadsheet is damaged: {cause}").format(cause=error)
        ) from None


def _filled(tables: list[Table]) -> tuple[Table, ...]:
    filled = tuple(table for table in tables if table.rows or table.refusal)
    if not filled:
        raise InputError(tr("it is empty"))
    return filled
