"""The tables of a web page, which many systems export under the name .xls."""

import email
import email.policy
import re
from dataclasses import replace
from html.parser import HTMLParser
from typing import Any

from rctdesk.files.tables.look import Look, Merge, put, seen_table
from rctdesk.files.tables.table import MAX_COLUMNS, MAX_ROWS, Table

_HIDDEN = re.compile(r"display\s*:\s*none|visibility\s*:\s*(?:hidden|collapse)", re.IGNORECASE)
_BREAKS = frozenset(("br", "p", "div", "li", "caption", "h1", "h2", "h3", "h4", "h5", "h6"))
_UNCLOSED = frozenset(("br", "col", "hr", "img", "input", "link", "meta", "wbr"))
_UNSEEN = frozenset(("style", "script", "title", "xml", "comment"))


def archived_pages(data: bytes) -> list[tuple[str, bytes, str | None]]:
    """The name, bytes and stated encoding of each page in an MHTML file."""
    message = email.message_from_bytes(
        data.lstrip(b"\xef\xbb\xbf \r\n"), policy=email.policy.compat32
    )
    pages = []
    for part in message.walk():
        content = part.get_payload(decode=True)
        if part.get_content_type() == "text/html" and isinstance(content, bytes):
            name = re.split(r"[/\\]", str(part.get("Content-Location", "")))[-1]
            pages.append((name.rpartition(".")[0], content, part.get_content_charset()))
    return pages


def page_table(html: str, name: str | None = None) -> Table:
    """All of a page's tables, one below another, with the text between them as rows."""
    page = _Page()
    page.read(html)
    return replace(seen_table(page.rows, page.look), sheet=name)


class _FullError(Exception):
    """There are more rows than any table may have."""


class _Page(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        self.rows: list[list[Any]] = []
        self.look = Look()
        self._css: dict[str, str] = {}
        self._open: list[tuple[str, bool, bool]] = [("", False, False)]
        """Each open element's tag, and whether it is hidden and struck out."""
        self._runs: list[tuple[str, bool]] = []
        self._in_row = self._in_cell = False
        self._column = self._declared_columns = 0
        self._span = 1
        self._covered_until: dict[int, int] = {}
        """By column: the last row of a cell from above."""
        self._seen_columns: set[int] = set()
        self._unseen_columns: set[int] = set()

    def read(self, html: str) -> None:
        try:
            # The next cell closes the last anyway, and the parser takes long over each tag.
            self.feed(re.sub(r"</t[dh]>\s*(?=<t[dh][\s>])", "", html))
            self.close()
            self._end_text()
        except _FullError:
            pass
        self.look.hidden_columns |= self._unseen_columns - self._seen_columns

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        if tag in ("td", "th", "tr", "table"):
            self._end_text()
            # The end tags of cells and rows may be left out.
            if tag != "table" and self._open[-1][0] != ("table" if tag == "tr" else "tr"):
                self._close(("td", "th", "tr") if tag == "tr" else ("td", "th"))
        elif tag in _BREAKS:
            self._break()
        _, hidden, struck = self._open[-1]
        given = {name: value or "" for name, value in attrs}
        if given:
            classes = given.get("class", "").split()
            style = given.get("style", "") + "".join(self._css.get(name, "") for name in classes)
            hidden = hidden or "hidden" in given or _HIDDEN.search(style) is not None
            struck = struck or "line-through" in style
        if tag not in _UNCLOSED:
            self._open.append((tag, hidden, struck or tag in ("s", "strike", "del")))
        if tag in ("td", "th"):
            self._start_cell(given, hidden)
        elif tag == "tr":
            self._start_row(hidden)
        elif tag == "table":
            self._in_row, self._declared_columns, self._covered_until = False, 0, {}
        elif tag == "col":
            count = _count(given.get("span"), MAX_COLUMNS)
            self.look.hide_columns(self._declared_columns, count if hidden else 0)
            self._declared_columns += count

    def handle_endtag(self, tag: str) -> None:
        if tag in ("td", "th", "tr", "table"):
            self._end_text()
            self._in_row &= tag in ("td", "th")
        elif tag in _BREAKS:
            self._break()
        if self._open[-1][0] == tag:
            self._open.pop()
        else:
            self._close((tag,))

    def handle_data(self, data: str) -> None:
        tag, hidden, struck = self._open[-1]
        if tag == "style":
            for selectors, rules in re.findall(r"([^{}]{1,500})\{([^{}]*)\}", data):
                for name in re.findall(r"\.([\w-]+)\s*(?:,|$|td\s*$)", selectors):
                    self._css[name] = f"{self._css.get(name, '')};{rules}"
        elif tag not in _UNSEEN and (self._in_cell or not (hidden or data.isspace())):
            self._runs.append((data if data.isalnum() else re.sub(r"\s+", " ", data), struck))

    def _close(self, tags: tuple[str, ...]) -> None:
        """Closes the outermost of these within the innermost table."""
        for at in range(len(self._open) - 1, max(0, len(self._open) - 50), -1):
            tag = self._open[at][0]
            if tag in tags:
                del self._open[at:]
                if len(tags) == 1:
                    return
            elif tag == "table":
                return

    def _break(self) -> None:
        if self._in_cell:
            self._runs.append(("\n", False))
        else:
            self._end_text()

    def _start_row(self, hidden: bool) -> None:
        if len(self.rows) > 3 * MAX_ROWS:
            self.rows += [["…"]] * MAX_ROWS  # so that the table is refused, not cut short
            raise _FullError
        if hidden:
            self.look.hidden_rows.add(len(self.rows))
        self.rows.append([])
        self._in_row, self._column = True, 0

    def _start_cell(self, given: dict[str, str], hidden: bool) -> None:
        if not self._in_row:
            self._start_row(hidden)
        row = len(self.rows) - 1
        while self._covered_until.get(self._column, -1) >= row:
            self._column += 1
        self._in_cell, self._span = True, _count(given.get("colspan"), MAX_COLUMNS)
        if (height := _count(given.get("rowspan"), MAX_ROWS)) > 1:
            self.look.merges.append(Merge(row, row + height - 1, self._column))
            columns = range(self._column, self._column + self._span)
            self._covered_until.update(dict.fromkeys(columns, row + height - 1))
        if row not in self.look.hidden_rows and self._span == 1:
            (self._unseen_columns if hidden else self._seen_columns).add(self._column)

    def _end_text(self) -> None:
        if not (self._runs or self._in_cell):
            return
        runs, self._runs = self._runs, []
        text = "".join([part for part, _ in runs]).strip()
        if text and not self._in_cell:
            self._start_row(hidden=False)
            self._in_row = False
        if text:
            cell = len(self.rows) - 1, self._column
            put(self.rows, cell, text)
            if len(runs) > 1 or runs[0][1]:
                self.look.strike(cell, runs)
        if self._in_cell:
            self._in_cell, self._column = False, self._column + self._span


def _count(text: str | None, most: int) -> int:
    return min(max(int(text), 1), most) if text and text.isdecimal() and len(text) < 9 else 1
