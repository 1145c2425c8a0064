"""The look of an xlsx workbook's sheets.

openpyxl tells the same, but must load a workbook twice to give both a formula and its result, and
one loading alone takes most of the second that 5,000 rows may take.
"""

import html
import posixpath
import re
from functools import lru_cache
from typing import NamedTuple
from xml.etree.ElementTree import Element, fromstring
from zipfile import ZipFile

from rctdesk.files.tables.look import Look, Merge, refuse_far_cells
from rctdesk.files.tables.number_formats import changes_text
from rctdesk.files.tables.table import NO_RESULT, Cell
from rctdesk.files.tables.xml_walk import Attributes, walk
from rctsolver.i18n import tr

_BUILT_IN_FORMATS = {"9": "0%", "10": "0.00%", "20": "h:mm", "21": "h:mm:ss", "45": "mm:ss"}
_LEGIBLE_PT = 3
"""Nothing can be read in a lower row."""
_TRUE = ("1", "true")
_Runs = list[tuple[str, bool | None]]
"""Parts of a text, each with whether it is struck out; None if that is the cell's to say."""


class _Style(NamedTuple):
    code: str | None
    struck: bool


def xlsx_looks(archive: ZipFile) -> dict[str, Look]:
    """By the sheet's name."""
    parts = {name.lower().replace("\\", "/"): name for name in archive.namelist()}

    def read(path: str) -> bytes:
        return archive.read(parts[path.lower()]) if path.lower() in parts else b"<none/>"

    def targets(folder: str, name: str) -> list[tuple[Element, str]]:
        return [
            (link, posixpath.normpath(posixpath.join("/", folder, link.get("Target", "")))[1:])
            for link in fromstring(read(posixpath.join(folder, "_rels", f"{name}.rels")))
        ]

    mains = (path for link, path in targets("", "") if link.get("Type", "").endswith("Document"))
    main = next(mains, "xl/workbook.xml")
    folder = posixpath.dirname(main)
    paths = {link.get("Id"): path for link, path in targets(*posixpath.split(main))}
    book = fromstring(read(main))
    style_sheet = fromstring(read(posixpath.join(folder, "styles.xml")))
    styles = _styles(style_sheet)
    conditional = enumerate(style_sheet.iterfind("{*}dxfs/*"))
    striking = {str(i) for i, style in conditional if any(map(_is_struck, style))}
    rich = _rich_texts(read(posixpath.join(folder, "sharedStrings.xml")))
    to_calculate = any(e.get("fullCalcOnLoad") in _TRUE for e in book.iterfind("{*}calcPr"))
    sheets = {}
    for sheet in book.iterfind("{*}sheets/{*}sheet"):
        link = next((value for key, value in sheet.items() if key.endswith("}id")), None)
        xml = read(path := paths.get(link, ""))
        sheets[sheet.get("name", "")] = walked = _SheetWalk(xml, styles, rich)
        walked.look.page_header = _page_header(xml)
        if any(e.get("Type", "").endswith("/comments") for e, _ in targets(*posixpath.split(path))):
            walked.look.unread.append(tr("this sheet has comments, which are not read"))
        if striking & walked.conditional_styles:
            text = tr("this sheet strikes cells out by conditional formatting, which is not read")
            walked.look.unread.append(text)
    # Programs that cannot calculate store 0 for each formula, and ask for a calculation.
    stand_ins = to_calculate and not any(sheet.has_results for sheet in sheets.values())
    for walked in sheets.values() if stand_ins else ():
        walked.look.shown.update(dict.fromkeys(walked.zero_results, NO_RESULT))
    return {name: walked.look for name, walked in sheets.items()}


def _page_header(xml: bytes) -> str:
    """Without the codes for place, font and page number, such as &C."""
    found = re.search(rb"oddHeader(?: [^<>]{0,99})?>([^<]{1,2000})</", xml)
    text = html.unescape(found[1].decode(errors="replace")) if found else ""
    return " ".join(re.sub(r'&(?:"[^"]*"|K\w{6}|\d+|.)', " ", text).split())


def _styles(root: Element) -> dict[str, _Style]:
    """Only those that change what a cell shows."""
    codes = _BUILT_IN_FORMATS | {
        e.get("numFmtId", ""): e.get("formatCode", "") for e in root.iterfind("{*}numFmts/*")
    }
    struck = {str(i) for i, font in enumerate(root.iterfind("{*}fonts/*")) if _is_struck(font)}
    styles = {}
    for index, style in enumerate(root.iterfind("{*}cellXfs/*")):
        code = codes.get(style.get("numFmtId", ""), "")
        found = _Style(code if changes_text(code) else None, style.get("fontId") in struck)
        if any(found):
            styles[str(index)] = found
    return styles


def _is_struck(font: Element) -> bool:
    return any(strike.get("val", "1") in _TRUE for strike in font.iterfind("{*}strike"))


def _rich_texts(xml: bytes) -> dict[str, _Runs]:
    """The shared texts whose parts have fonts of their own, by index."""
    if b"rPr" not in xml:
        return {}
    return {str(i): runs for i, text in enumerate(fromstring(xml)) if (runs := _runs(text))}


def _runs(text: Element) -> _Runs:
    fonts = ((run, run.find("{*}rPr")) for run in text.iterfind("{*}r"))
    return [
        (run.findtext("{*}t", ""), None if font is None else _is_struck(font))
        for run, font in fonts
    ]


@lru_cache(maxsize=1024)
def _column(letters: str) -> int:
    return sum((ord(c) - 64) * 26**place for place, c in enumerate(letters.upper()[::-1])) - 1


def _cell(reference: str) -> Cell:
    letters = reference.rstrip("0123456789")
    return int(reference[len(letters) :]) - 1, _column(letters)


class _SheetWalk:
    def __init__(self, xml: bytes, styles: dict[str, _Style], rich: dict[str, _Runs]) -> None:
        self.look = Look()
        self.zero_results: list[Cell] = []
        self.has_results = False
        self.conditional_styles: set[str] = set()
        self._styles, self._rich = styles, rich
        self._row = self._column = -1
        self._height = self._width = 0
        self._attributes: Attributes = {}
        self._is_formula = self._row_is_numbered = False
        self._texts: list[str] = []
        self._inline_runs: _Runs = []
        self._run_struck: bool | None = None
        starts = {
            **{"row": self._start_row, "c": self._start_cell, "col": self._start_column},
            **{"v": self._start_value, "is": self._start_value, "mergeCell": self._merge},
            "cfRule": self._conditional_rule,
        }
        # Most sheets hold nothing that needs a cell's text, and are walked twice as fast without.
        if not rich and not re.search(rb"""[<:](?:f[ />]|rPr)|t=["']e["']""", xml):
            walk(xml, starts)
            return
        starts |= {"f": self._formula, "r": self._start_run, "rPr": self._start_run_font}
        starts |= {"strike": self._strike_run}
        walk(
            xml,
            starts,
            {"c": self._end_cell, "r": self._end_run, "f": self._texts.clear},
            self._texts.append,
        )

    def _start_column(self, attributes: Attributes) -> None:
        if attributes.get("hidden") in _TRUE or float(attributes.get("width", 1)) == 0:
            first = int(attributes["min"])
            self.look.hide_columns(first - 1, int(attributes["max"]) - first + 1)

    def _start_row(self, attributes: Attributes) -> None:
        self._row, self._column = int(attributes.get("r", self._row + 2)) - 1, -1
        self._row_is_numbered = "r" in attributes
        if attributes.get("hidden") in _TRUE or float(attributes.get("ht", 15)) < _LEGIBLE_PT:
            self.look.hidden_rows.add(self._row)

    def _start_cell(self, attributes: Attributes) -> None:
        self._attributes = attributes
        reference = attributes.get("r")
        self._column = _column(reference.rstrip("0123456789")) if reference else self._column + 1
        if reference and not self._row_is_numbered:
            self._row = _cell(reference)[0]

    def _start_value(self, _: Attributes) -> None:
        if self._row >= self._height or self._column >= self._width:
            self._height = max(self._height, self._row + 1)
            self._width = max(self._width, self._column + 1)
            refuse_far_cells(self._height, self._width)
        if style := self._styles.get(self._attributes.get("s", "0")):
            if style.code:
                self.look.formats[self._row, self._column] = style.code
            if style.struck:
                self.look.struck.add((self._row, self._column))

    def _merge(self, attributes: Attributes) -> None:
        corners = [_cell(corner) for corner in attributes["ref"].split(":")]
        self.look.merges.append(Merge(corners[0][0], corners[-1][0], corners[0][1]))

    def _conditional_rule(self, attributes: Attributes) -> None:
        self.conditional_styles.add(attributes.get("dxfId", ""))

    def _formula(self, _: Attributes) -> None:
        self._is_formula = True

    def _start_run(self, _: Attributes) -> None:
        self._run_struck = None
        self._texts.clear()

    def _start_run_font(self, _: Attributes) -> None:
        self._run_struck = False

    def _strike_run(self, attributes: Attributes) -> None:
        self._run_struck = attributes.get("val", "1") in _TRUE

    def _end_run(self) -> None:
        self._inline_runs.append(("".join(self._texts), self._run_struck))

    def _end_cell(self) -> None:
        if not (
            self._is_formula or self._rich or self._inline_runs or self._attributes.get("t") == "e"
        ):
            self._texts.clear()
            return
        cell, kind = (self._row, self._column), self._attributes.get("t")
        text = "".join(self._texts).strip()
        if kind == "e":
            self.look.shown[cell] = text or NO_RESULT
        elif self._is_formula and not text and kind != "str":
            self.look.shown[cell] = NO_RESULT
        elif self._is_formula and text in ("0", ""):
            self.zero_results.append(cell)
        elif self._is_formula:
            self.has_results = True
        elif runs := self._rich.get(text) if kind == "s" else self._inline_runs:
            whole = cell in self.look.struck
            self.look.struck.discard(cell)
            self.look.strike(cell, [(part, whole if own is None else own) for part, own in runs])
        self._is_formula, self._inline_runs = False, []
        self._texts.clear()
