"""The look of an ods workbook's sheets.

odfpy and odfdo give only the XML tree, which leaves all of this to be done as well.
"""

import re
from collections.abc import Callable
from functools import partial
from zipfile import ZipFile

from rctdesk.files.tables.look import Look, Merge, refuse_far_cells
from rctdesk.files.tables.number_formats import duration_text, is_only_rounded
from rctdesk.files.tables.table import NO_RESULT, Cell, is_error
from rctdesk.files.tables.xml_walk import Attributes, walk

_HIDDEN = ("collapse", "filter")
_UNUSUAL = frozenset(("table:formula", "table:number-rows-spanned", "office:string-value"))


def ods_looks(archive: ZipFile) -> dict[str, Look]:
    """By the sheet's name."""
    styles = _Styles()
    if "styles.xml" in archive.namelist():
        walk(archive.read("styles.xml"), styles.starts)
    return _ContentWalk(archive.read("content.xml"), styles).looks


class _Styles:
    def __init__(self) -> None:
        self.struck: dict[str, bool] = {}
        self.has_struck = False
        self.data_styles: dict[str, str] = {}
        self.clocks: set[str] = set()
        """The time formats that show hours and start again at 24. Others show a duration."""
        self._name, self._wraps = "", False
        self.starts = {
            "style": self._start_style,
            "text-properties": self._text_properties,
            "time-style": self._start_time_style,
            "date-style": self._start_time_style,
            "hours": self._hours,
        }

    def shows_duration(self, name: str) -> bool:
        return name in self.data_styles and self.data_styles[name] not in self.clocks

    def _start_style(self, attributes: Attributes) -> None:
        self._name = attributes.get("style:name", "")
        parent = attributes.get("style:parent-style-name", "")
        if parent in self.struck:
            self.struck[self._name] = self.struck[parent]
        if data_style := attributes.get("style:data-style-name", self.data_styles.get(parent)):
            self.data_styles[self._name] = data_style

    def _text_properties(self, attributes: Attributes) -> None:
        lines = {attributes.get(f"style:text-line-through-{what}") for what in ("style", "type")}
        if any(lines):
            self.struck[self._name] = "none" not in lines
            self.has_struck |= self.struck[self._name]

    def _start_time_style(self, attributes: Attributes) -> None:
        self._name = attributes.get("style:name", "")
        self._wraps = attributes.get("number:truncate-on-overflow") != "false"

    def _hours(self, _: Attributes) -> None:
        if self._wraps:
            self.clocks.add(self._name)


class _ContentWalk:
    def __init__(self, xml: bytes, styles: _Styles) -> None:
        self.looks: dict[str, Look] = {}
        self._styles = styles
        self._start_table({})
        self._rows = 1
        self._row_attributes: Attributes = {}
        self._cell: Attributes = {}
        self._runs: list[tuple[str, bool | None]] = []
        self._spans: list[bool | None] = []
        """Whether each open paragraph or span is struck out; None if that is the cell's to say."""
        self._in_comment = self._had_paragraph = False
        cells = "table-cell", "covered-table-cell"
        starts = {
            **styles.starts,
            **dict.fromkeys(cells, self._start_cell),
            **{"table": self._start_table, "table-column": self._start_column},
            **{"table-row": self._start_row, "p": self._start_paragraph, "span": self._start_span},
            **{"s": lambda _: self._text(" "), "annotation": lambda _: self._comment(True)},
        }
        ends: dict[str, Callable[[], None]] = {
            **dict.fromkeys(cells, self._end_cell),
            **dict.fromkeys(("p", "span"), self._end_span),
            **{"table-row": self._end_row, "annotation": partial(self._comment, False)},
        }
        walk(xml, starts, ends, self._text)

    def _start_table(self, attributes: Attributes) -> None:
        self._look = self.looks[attributes.get("table:name", "")] = Look()
        self._row = self._column = self._height = self._width = 0
        self._column_styles: list[str] = []

    def _start_column(self, attributes: Attributes) -> None:
        count = min(int(attributes.get("table:number-columns-repeated", 1)), 2**14)
        if attributes.get("table:visibility") in _HIDDEN:
            self._look.hide_columns(len(self._column_styles), count)
        if len(self._column_styles) < 2**14:
            self._column_styles += [attributes.get("table:default-cell-style-name", "")] * count

    def _start_row(self, attributes: Attributes) -> None:
        self._row_attributes, self._column = attributes, 0
        self._rows = int(attributes.get("table:number-rows-repeated", 1))

    def _end_row(self) -> None:
        if self._row < self._height and self._row_attributes.get("table:visibility") in _HIDDEN:
            self._look.hidden_rows.update(range(self._row, self._height))
        self._row += self._rows

    def _start_cell(self, attributes: Attributes) -> None:
        self._cell, self._runs, self._had_paragraph = attributes, [], False

    def _comment(self, inside: bool) -> None:
        self._in_comment = inside

    def _start_paragraph(self, _: Attributes) -> None:
        self._spans.append(None)
        self._had_paragraph |= not self._in_comment
        if self._runs:
            self._text("\n")

    def _start_span(self, attributes: Attributes) -> None:
        self._spans.append(self._styles.struck.get(attributes.get("text:style-name", "")))

    def _end_span(self) -> None:
        self._spans.pop()

    def _text(self, text: str) -> None:
        if self._spans and not self._in_comment:
            self._runs.append((text, self._spans[-1]))

    def _end_cell(self) -> None:
        cell, first = self._cell, self._column
        self._column += int(cell.get("table:number-columns-repeated", 1))
        if not (self._runs or "office:value-type" in cell or "table:formula" in cell):
            return
        if self._column > self._width or self._row >= self._height:
            self._height, self._width = self._row + self._rows, max(self._width, self._column)
            refuse_far_cells(self._height, self._width)
        if self._is_plain():
            return
        rows = range(self._row, self._row + self._rows)
        if spanned := cell.get("table:number-rows-spanned"):
            self._look.merges.append(Merge(self._row, self._row + int(spanned) - 1, first))
        for row in rows:
            for column in range(first, self._column):
                self._note((row, column))

    def _is_plain(self) -> bool:
        """Whether the cell shows just its value, as nearly all do."""
        cell, runs = self._cell, self._runs
        if self._styles.has_struck or len(runs) != 1 or not _UNUSUAL.isdisjoint(cell):
            return False
        return cell.get("office:value-type") == "string" or runs[0][0] == cell.get("office:value")

    def _note(self, at: Cell) -> None:
        cell, runs = self._cell, self._runs
        style = (
            cell.get("table:style-name")
            or self._row_attributes.get("table:default-cell-style-name")
            or "".join(self._column_styles[at[1] : at[1] + 1])
        )
        text = runs[0][0] if len(runs) == 1 else "".join(part for part, _ in runs)
        if (shown := self._shown(text, style)) is not None:
            self._look.shown[at] = shown
        whole = self._styles.struck.get(style, False)
        if whole or any(struck for _, struck in runs):
            self._look.strike(at, [(part, whole if own is None else own) for part, own in runs])

    def _shown(self, text: str, style: str) -> str | None:
        """None if the stored value says it all."""
        cell = self._cell
        kind = cell.get("office:value-type")
        if "table:formula" in cell:
            if cell.get("calcext:value-type") == "error" or is_error(text):
                return text
            # LibreOffice stores a result of no text as an empty paragraph without a type.
            if kind is None and not text:
                return "" if self._had_paragraph else NO_RESULT
        if kind in ("float", "percentage", "currency"):
            value = cell.get("office:value", "0")
            if text == value or not text or is_only_rounded(text, float(value)):
                return "" if not text and self._had_paragraph and not float(value) else None
            return text
        if kind == "time" and self._styles.shows_duration(style):
            return duration_text(_seconds(cell.get("office:time-value", "")))
        return text if text and (kind is None or "office:string-value" in cell) else None


def _seconds(duration: str) -> float:
    """From the form PT01H30M00S."""
    units = {"D": 86_400, "H": 3600, "M": 60, "S": 1}
    total = sum(float(n) * units[unit] for n, unit in re.findall(r"([0-9.]+)([DHMS])", duration))
    return -total if duration.startswith("-") else total
