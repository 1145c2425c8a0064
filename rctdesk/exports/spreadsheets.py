"""Work lists as CSV and as a workbook. A user's text never becomes a formula."""

import io
import re
from collections.abc import Sequence
from typing import Any

import xlsxwriter

from rctdesk.exports.edition import Edition
from rctdesk.exports.summary import summary_facts
from rctdesk.exports.work_lists import WorkList, WorkRow, work_lists
from rctdesk.files.manifest import manifest_rows
from rctdesk.files.spreadsheet_text import csv_text
from rctdesk.formatting import DAY_S, seconds_of_day, sentences, text_width, whole_seconds
from rctdesk.house_style import machine_colour
from rctdesk.replay import Replay
from rctsolver.i18n import tr

_LETTER, _A4 = 1, 9
_HEADING_ROW = 3
_WAGON_COLUMN, _REMARKS_COLUMN, _STATUS_COLUMN = 9, 11, 12
_FINISHED = {"font_color": "#6b7787", "bg_color": "#e9edf2", "font_strikeout": True}
_WIDEST = 60
_LINE_POINTS = 15
_MOST_LINES = 27  # a row is at most 409 points high
_NUMBER_COLUMNS = ("bay", "row", "railcar", "tier", "size_ft", "track")


def csv_bytes(replay: Replay) -> bytes:
    """One table for all machines. Programs read it too, so new columns go at the end."""
    edition = Edition.of(replay.plan)
    headings = *WorkList.headings(), "start_s", "end_s", tr("Remarks")
    rows: list[Sequence[object]] = [(tr("Machine"), *headings, "status", "revision", "printed")]
    for listed in work_lists(replay):
        for row in listed.rows:
            cells = list(listed.cells(row))
            if listed.start_time is None:
                for column, at_s in _times(row).items():
                    cells[column] = _with_hours(at_s)
            seconds = round(row.on_s, 1), round(row.done_s, 1)
            added = row.remarks, row.status, edition.revision, edition.printed
            rows.append((listed.machine.name, *cells, *seconds, *added))
    # Without the byte-order mark, Excel takes UTF-8 for the local code page.
    return csv_text(rows, line_end="\r\n").encode("utf-8-sig", errors="replace")


def xlsx_bytes(replay: Replay, *, letter: bool = False) -> bytes:
    """A summary, a sheet per machine, and the manifest."""
    out = io.BytesIO()
    with xlsxwriter.Workbook(out, {"in_memory": True}) as book:
        book.set_properties({"title": tr("Work lists")})
        writer = _WorkbookWriter(book, _LETTER if letter else _A4, Edition.of(replay.plan))
        writer.summary(replay)
        for listed in work_lists(replay):
            writer.work_list(listed)
        writer.manifest(replay)
    return out.getvalue()


class _WorkbookWriter:
    def __init__(self, book: Any, paper: int, edition: Edition) -> None:
        self._book, self._paper, self._edition = book, paper, edition
        self._formats: dict[object, Any] = {}
        self._title = book.add_format({"bold": True, "font_size": 16})
        self._plain = book.add_format({})
        self._text = self._cell_format(num_format="@", text_wrap=True)
        self._number = self._cell_format(align="left")

    def summary(self, replay: Replay) -> None:
        sheet = self._sheet(tr("Summary"))
        _put_text(sheet, 0, 0, replay.problem.train.name or tr("Work lists"), self._title)
        self._edition_line(sheet, 1, 1)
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
        statuses = {"finished": tr("Finished"), "begun": tr("Begun"), "open": tr("To do")}
        texts = [(*listed.cells(row), row.remarks, statuses[row.status]) for row in listed.rows]
        headings = *listed.headings(), tr("Remarks"), tr("Status")
        self._edition_line(sheet, 2, len(headings) - 1)
        self._headings(sheet, _HEADING_ROW, headings, texts, colour)
        for line, (row, cells) in enumerate(zip(listed.rows, texts, strict=True), _HEADING_ROW + 1):
            self._move(sheet, line, listed, row, cells)
        for column, used in (
            (_WAGON_COLUMN, any(row.wagon for row in listed.rows)),
            (_REMARKS_COLUMN, any(row.remarks for row in listed.rows)),
            (_STATUS_COLUMN, self._edition.notice),
        ):
            if not used:
                sheet.set_column(column, column, None, None, {"hidden": True})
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

    def _move(
        self, sheet: Any, line: int, listed: WorkList, row: WorkRow, cells: Sequence[str]
    ) -> None:
        # Not every spreadsheet makes a row as high as its wrapped text.
        if (lines := 1 + max(map(text_width, (row.notes, row.remarks))) // (_WIDEST - 10)) > 1:
            sheet.set_row(line, _LINE_POINTS * min(lines, _MOST_LINES))
        look = _FINISHED if row.status == "finished" else {}
        numbers, times = {0: row.step, 2: row.container.size_ft}, _times(row)
        for column, text in enumerate(cells):
            if column in times:
                days, shown_as = _real_time(times[column], listed.start_time)
                style = self._cell_format(num_format=shown_as, align="left", **look)
                sheet.write_number(line, column, days, style)
            elif column in numbers:
                style = self._cell_format(align="left", **look)
                sheet.write_number(line, column, numbers[column], style)
            else:
                plain = {"font_strikeout": False} if look and column == _STATUS_COLUMN else {}
                style = self._cell_format(num_format="@", text_wrap=True, **look | plain)
                _put_text(sheet, line, column, text, style)

    def _edition_line(self, sheet: Any, line: int, last_column: int) -> None:
        """The revision and the date; after a re-plan, on a bar that says so."""
        edition, look = self._edition, dict[str, object](bold=True, valign="vcenter")
        if edition.notice:
            look |= {"font_color": "white", "bg_color": "black"}
            sheet.set_row(line, 1.6 * _LINE_POINTS)
        style = self._book.add_format(look)
        sheet.merge_range(line, 0, line, last_column, "", style)
        _put_text(sheet, line, 0, sentences(edition.notice, edition.stamp), style)

    def _sheet(self, name: str) -> Any:
        sheet = self._book.add_worksheet(name)
        sheet.set_paper(self._paper)
        sheet.set_landscape()
        sheet.fit_to_pages(1, 0)
        sheet.set_footer(f"&L&A&C{self._edition.stamp}&R&P / &N")
        if self._edition.notice:
            sheet.set_header(f"&C&B{self._edition.notice}")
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
        key = tuple(style.items())
        if key not in self._formats:
            ruled = {"valign": "top", "bottom": 1, "bottom_color": "#d6dce4"}
            self._formats[key] = self._book.add_format(ruled | style)
        return self._formats[key]


def _times(row: WorkRow) -> dict[int, float]:
    """By column of `WorkList.cells`."""
    return {4: row.on_s, 6: row.off_s, 8: row.done_s}


def _with_hours(seconds: float) -> str:
    """0:36:30, since a spreadsheet reads 36:30 as hours and minutes."""
    total = whole_seconds(seconds)
    return f"{total // 3600}:{total // 60 % 60:02}:{total % 60:02}"


def _real_time(seconds: float, start_time: str | None) -> tuple[float, str]:
    """In days that count on past midnight, so that times sort and subtract; and its format."""
    if start_time is None:
        return whole_seconds(seconds) / DAY_S, "[h]:mm:ss"
    days = (seconds_of_day(start_time) + whole_seconds(seconds)) / DAY_S
    return days, "hh:mm:ss" + (f'"+{int(days)}"' if days >= 1 else "")


def _put_text(sheet: Any, line: int, column: int, text: str, style: Any) -> None:
    text = re.sub("[\ud800-\udfff]", "\ufffd", text)
    # The library takes a string in <r> tags for its own rich-text XML, and does not escape it.
    if text.startswith("<r>") and text.endswith("</r>"):
        sheet.write_rich_string(line, column, text[0], text[1], text[2:], style)
    elif text:
        sheet.write_string(line, column, text, style)
    else:
        sheet.write_blank(line, column, None, style)
