"""Work lists as CSV and as a workbook. A user's text never becomes a formula."""

import io
import re
from collections.abc import Sequence
from typing import Any

import xlsxwriter

from rctdesk.exports.summary import summary_facts
from rctdesk.exports.work_lists import WorkList, WorkRow, work_lists
from rctdesk.files.manifest import manifest_rows
from rctdesk.files.spreadsheet_text import csv_text
from rctdesk.formatting import DAY_S, seconds_of_day, text_width, whole_seconds
from rctdesk.house_style import machine_colour
from rctdesk.replay import Replay
from rctsolver.i18n import tr

_LETTER, _A4 = 1, 9
_HEADING_ROW = 3
_WAGON_COLUMN = 9
_WIDEST = 60
_LINE_POINTS = 15
_NUMBER_COLUMNS = ("bay", "row", "railcar", "tier", "size_ft", "track")


def csv_bytes(replay: Replay) -> bytes:
    """One table for all machines. The last two columns are for programs: seconds from the start."""
    rows: list[Sequence[object]] = [(tr("Machine"), *WorkList.headings(), "start_s", "end_s")]
    rows += [
        (listed.machine.name, *listed.cells(row), round(row.on_s, 1), round(row.done_s, 1))
        for listed in work_lists(replay)
        for row in listed.rows
    ]
    # Without the byte-order mark, Excel takes UTF-8 for the local code page.
    return csv_text(rows, line_end="\r\n").encode("utf-8-sig", errors="replace")


def xlsx_bytes(replay: Replay, *, letter: bool = False) -> bytes:
    """A summary, a sheet per machine, and the manifest."""
    out = io.BytesIO()
    with xlsxwriter.Workbook(out, {"in_memory": True}) as book:
        book.set_properties({"title": tr("Work lists")})
        writer = _Writer(book, _LETTER if letter else _A4)
        writer.summary(replay)
        for listed in work_lists(replay):
            writer.work_list(listed)
        writer.manifest(replay)
    return out.getvalue()


class _Writer:
    def __init__(self, book: Any, paper: int) -> None:
        self._book, self._paper = book, paper
        self._title = book.add_format({"bold": True, "font_size": 16})
        self._plain = book.add_format({})
        self._text = self._cell_format(num_format="@", text_wrap=True)
        self._number = self._cell_format(align="left")

    def summary(self, replay: Replay) -> None:
        sheet = self._sheet(tr("Summary"))
        _put_text(sheet, 0, 0, replay.problem.train.name or tr("Work lists"), self._title)
        label = self._cell_format(bold=True)
        warning = self._cell_format(bold=True, font_color="#c62f3e", text_wrap=True)
        for row, fact in enumerate(summary_facts(replay.plan), 2):
            _put_text(sheet, row, 0, fact.label, label)
            _put_text(sheet, row, 1, fact.text, warning if fact.is_warning else self._text)
        sheet.set_column(0, 0, 20)
        sheet.set_column(1, 1, 80)

    def work_list(self, listed: WorkList) -> None:
        sheet, colour = self._sheet(listed.machine.name), machine_colour(*listed.machine)
        sheet.set_tab_color(colour)
        title = tr("Work list for {machine}").format(machine=listed.machine.name)
        _put_text(sheet, 0, 0, title, self._title)
        _put_text(sheet, 1, 0, listed.opening, self._plain)
        texts = [listed.cells(row) for row in listed.rows]
        self._headings(sheet, _HEADING_ROW, listed.headings(), texts, colour)
        # Real times that count on past midnight, so that they sort and subtract.
        time = self._cell_format(
            num_format="hh:mm:ss" if listed.start_time else "[h]:mm:ss", align="left"
        )
        for line, (row, cells) in enumerate(zip(listed.rows, texts, strict=True), _HEADING_ROW + 1):
            numbers = {0: row.step, 2: row.container.size_ft}
            times = _times_in_days(listed, row)
            # Not every spreadsheet makes a row as high as its wrapped text.
            if (lines := 1 + text_width(row.notes) // (_WIDEST - 10)) > 1:
                sheet.set_row(line, _LINE_POINTS * min(lines, 10))
            for column, text in enumerate(cells):
                if column in times:
                    sheet.write_number(line, column, times[column], time)
                elif column in numbers:
                    sheet.write_number(line, column, numbers[column], self._number)
                else:
                    _put_text(sheet, line, column, text, self._text)
        if not any(row.wagon for row in listed.rows):
            sheet.set_column(_WAGON_COLUMN, _WAGON_COLUMN, None, None, {"hidden": True})
        _put_text(sheet, _HEADING_ROW + len(texts) + 2, 0, listed.closing, self._plain)

    def manifest(self, replay: Replay) -> None:
        sheet = self._sheet(tr("Manifest"))
        headings, *rows = manifest_rows(replay.problem.containers)
        self._headings(sheet, 0, headings, rows, machine_colour("truck", 1))
        for line, cells in enumerate(rows, 1):
            for column, text in enumerate(cells):
                if headings[column] in _NUMBER_COLUMNS and text.isdecimal():
                    sheet.write_number(line, column, int(text), self._number)
                else:
                    _put_text(sheet, line, column, text, self._text)

    def _sheet(self, name: str) -> Any:
        sheet = self._book.add_worksheet(name)
        sheet.set_paper(self._paper)
        sheet.set_landscape()
        sheet.fit_to_pages(1, 0)
        sheet.set_footer("&L&A&R&P / &N")
        sheet.hide_gridlines(2)
        sheet.ignore_errors({"number_stored_as_text": "A1:XFD1048576"})
        return sheet

    def _headings(
        self,
        sheet: Any,
        line: int,
        headings: Sequence[str],
        rows: Sequence[Sequence[str]],
        colour: str,
    ) -> None:
        style = self._book.add_format({"bold": True, "font_color": "white", "bg_color": colour})
        for column, heading in enumerate(headings):
            _put_text(sheet, line, column, heading, style)
            widest = max(
                text_width(text[:_WIDEST]) for text in (heading, *(row[column] for row in rows))
            )
            sheet.set_column(column, column, min(_WIDEST, max(widest, 7) + 3))
        sheet.freeze_panes(line + 1, 0)
        sheet.repeat_rows(line)

    def _cell_format(self, **style: object) -> Any:
        return self._book.add_format(
            {"valign": "top", "bottom": 1, "bottom_color": "#d6dce4", **style}
        )


def _times_in_days(listed: WorkList, row: WorkRow) -> dict[int, float]:
    """By column of `WorkList.cells`."""
    start_s = seconds_of_day(listed.start_time) if listed.start_time else 0
    seconds = {4: row.on_s, 6: row.off_s, 8: row.done_s}
    return {column: (start_s + whole_seconds(at)) / DAY_S for column, at in seconds.items()}


def _put_text(sheet: Any, line: int, column: int, text: str, style: Any) -> None:
    text = re.sub("[\ud800-\udfff]", "\ufffd", text)
    # The library takes a string in <r> tags for its own rich-text XML, and does not escape it.
    if text.startswith("<r>") and text.endswith("</r>"):
        sheet.write_rich_string(line, column, text[0], text[1], text[2:], style)
    elif text:
        sheet.write_string(line, column, text, style)
    else:
        sheet.write_blank(line, column, None, style)
