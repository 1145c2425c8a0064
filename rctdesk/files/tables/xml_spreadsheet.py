"""The sheets of an "XML Spreadsheet 2003" file, which many systems export under the name .xls."""

import datetime
import re
from dataclasses import replace
from functools import partial
from typing import Any

from rctdesk.files.tables.look import Look, Merge, put, seen_table
from rctdesk.files.tables.number_formats import changes_text
from rctdesk.files.tables.table import NO_RESULT, Table
from rctdesk.files.tables.xml_walk import Attributes, by_local_name, walk

_NAMED_FORMAT = re.compile(r"General Number|Fixed|Standard|Scientific|.*Currency|\w+ Date|\w+/\w+")
_DAY_ZERO = datetime.datetime(1899, 12, 31)


def xml_spreadsheet_tables(xml: str) -> list[Table]:
    return _Walk(xml).tables


class _Walk:
    def __init__(self, xml: str) -> None:
        self.tables: list[Table] = []
        self._codes: dict[str, str] = {}
        self._struck: dict[str, bool] = {}
        self._style = self._row_style = ""
        self._cell: Attributes = {}
        self._kind: str | None = None
        self._runs: list[tuple[str, bool]] = []
        self._inside: set[str] = set()
        self._start_sheet({})
        starts = {
            **{"Style": self._start_style, "Font": self._font, "NumberFormat": self._format},
            **{"Worksheet": self._start_sheet, "Column": self._start_column},
            **{"Row": self._start_row, "Cell": self._start_cell, "Data": self._start_data},
        }
        ends = {"Cell": self._end_cell, "Worksheet": self._end_sheet}
        for name in "Comment", "S", "Visible":
            starts[name] = partial(self._enter, name)
        for name in "Comment", "S", "Visible", "Data":
            ends[name] = partial(self._inside.discard, name)
        walk(xml, starts, ends, self._text)

    def _enter(self, name: str, _: Attributes) -> None:
        self._inside.add(name)

    def _start_style(self, attributes: Attributes) -> None:
        given = by_local_name(attributes)
        self._style, parent = given.get("ID", ""), given.get("Parent", "")
        self._struck[self._style] = self._struck.get(parent, False)
        self._codes[self._style] = self._codes.get(parent, "")

    def _font(self, attributes: Attributes) -> None:
        if "Data" not in self._inside:
            self._struck[self._style] = by_local_name(attributes).get("StrikeThrough") == "1"

    def _format(self, attributes: Attributes) -> None:
        code = by_local_name(attributes).get("Format", "")
        code = "h:mm" if code.endswith(" Time") else "0%" if code == "Percent" else code
        useful = changes_text(code) and not _NAMED_FORMAT.fullmatch(code)
        self._codes[self._style] = code if useful else ""

    def _start_sheet(self, attributes: Attributes) -> None:
        self._name, self._hidden = by_local_name(attributes).get("Name", ""), False
        self._rows: list[list[Any]] = []
        self._look = Look()
        self._column_styles: dict[int, str] = {}
        self._next_row = self._row = self._column = 0

    def _end_sheet(self) -> None:
        table = seen_table(self._rows, self._look)
        self.tables.append(replace(table, sheet=self._name, hidden=self._hidden))

    def _start_column(self, attributes: Attributes) -> None:
        given = by_local_name(attributes)
        first = _index(given, self._column)
        count = min(int(given.get("Span", 0)) + 1, 2**14)
        self._column = first + count
        self._look.hide_columns(first, count if given.get("Hidden") == "1" else 0)
        if style := given.get("StyleID"):
            self._column_styles.update(dict.fromkeys(range(first, self._column), style))

    def _start_row(self, attributes: Attributes) -> None:
        given = by_local_name(attributes)
        self._row, self._column = _index(given, self._next_row), 0
        self._next_row = self._row + 1 + int(given.get("Span", 0))
        self._row_style = given.get("StyleID", "")
        if given.get("Hidden") == "1":
            self._look.hidden_rows.add(self._row)

    def _start_cell(self, attributes: Attributes) -> None:
        self._cell, self._kind, self._runs = by_local_name(attributes), None, []
        self._column = _index(self._cell, self._column)

    def _start_data(self, attributes: Attributes) -> None:
        self._inside.add("Data")
        if "Comment" not in self._inside:
            self._kind = by_local_name(attributes).get("Type", "String")

    def _text(self, text: str) -> None:
        if "Data" in self._inside and "Comment" not in self._inside:
            self._runs.append((text, "S" in self._inside))
        elif "Visible" in self._inside and "Hidden" in text:
            self._hidden = True

    def _end_cell(self) -> None:
        cell, at = self._cell, (self._row, self._column)
        self._column += 1 + int(cell.get("MergeAcross", 0))
        style = cell.get("StyleID") or self._row_style or self._column_styles.get(at[1], "")
        if down := int(cell.get("MergeDown", 0)):
            self._look.merges.append(Merge(at[0], at[0] + down, at[1]))
        if text := "".join(part for part, _ in self._runs):
            code = self._codes.get(style, "")
            put(self._rows, at, _value(text, self._kind, code))
            if code:
                self._look.formats[at] = code
            whole = self._struck.get(style, False)
            if whole or any(struck for _, struck in self._runs):
                self._look.strike(at, [(part, whole or own) for part, own in self._runs])
        elif "Formula" in cell and self._kind != "String":
            put(self._rows, at, NO_RESULT)


def _index(given: Attributes, otherwise: int) -> int:
    return max(int(given["Index"]) - 1, 0) if "Index" in given else otherwise


def _value(text: str, kind: str | None, code: str) -> Any:
    elapsed = re.search(r"\[(?:h+|m+|s+)]", code, re.IGNORECASE)
    try:
        if kind == "Number":
            return datetime.timedelta(days=float(text)) if elapsed else float(text)
        if kind == "DateTime":
            moment = datetime.datetime.fromisoformat(text).replace(tzinfo=None)
            return moment - _DAY_ZERO if elapsed else moment
    except (ValueError, OverflowError):  # exports do put words into cells of these types
        return text
    return text
