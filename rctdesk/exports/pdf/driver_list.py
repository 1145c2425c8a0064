"""One machine's list, on pages of its own, in type that can be read in a cab."""

from dataclasses import dataclass

from PySide6.QtCore import QRectF

from rctdesk.exports.pdf.pages import CAUTION, INK, MARGIN, MUTED, Pages, Type, pen, tint
from rctdesk.exports.work_lists import WorkList, WorkRow
from rctdesk.formatting import sentences
from rctdesk.house_style import machine_colour
from rctsolver.i18n import tr, tr_n

_HEADER_HEIGHT = 82.0
_PAD = 5.0
_ID, _PLACE, _TIME = Type(11.5, bold=True), Type(10.5), Type(10.5, bold=True)
_DETAIL, _WAIT = Type(8.5, MUTED), Type(9, CAUTION, bold=True)
_MOST_NOTE_LINES = 12


@dataclass(frozen=True)
class _Columns:
    container: float
    on_time: float
    origin: float
    off_time: float
    destination: float
    right: float

    @classmethod
    def fitting(cls, pages: Pages, listed: WorkList) -> "_Columns":
        texts = [listed.time(row.off_s) for row in listed.rows] + [tr("Take"), tr("Deliver")]
        time = max(pages.text_width(text, _TIME) for text in texts) + 9
        container = pages.left + 44
        on_time = container + 100
        half = (pages.right - on_time) / 2
        off_time = on_time + half
        return cls(container, on_time, on_time + time, off_time, off_time + time, pages.right)


class _Entry:
    """A row, wrapped to its columns."""

    def __init__(self, pages: Pages, at: _Columns, row: WorkRow) -> None:
        self.row = row
        self.id = pages.wrapped(row.container.id, _ID, at.on_time - at.container - 6)[:8]
        self.origin = pages.wrapped(row.origin, _PLACE, at.off_time - at.origin - 6)
        self.destination = pages.wrapped(row.destination, _PLACE, at.right - at.destination)
        width = at.right - at.on_time - 8
        self.waits = [line for wait in row.waits for line in pages.wrapped(wait, _WAIT, width)]
        del self.waits[_MOST_NOTE_LINES:]
        places = max(len(self.origin), len(self.destination)) * _PLACE.line
        self.body = max(len(self.id) * _ID.line, places) + _DETAIL.line
        self.height = 2 * _PAD + self.body + (len(self.waits) * _WAIT.line + 4) * bool(self.waits)


def draw_driver_list(pages: Pages, listed: WorkList) -> None:
    at = _Columns.fitting(pages, listed)
    sheets: list[list[_Entry]] = [[]]
    free = room = pages.bottom - MARGIN - _HEADER_HEIGHT
    closing = len(pages.wrapped(listed.closing, _TIME, pages.width)) * _TIME.line + 10
    for row in listed.rows:
        entry = _Entry(pages, at, row)
        needed = entry.height + (closing if row is listed.rows[-1] else 0)
        if needed > free and sheets[-1]:
            sheets.append([])
            free = room
        sheets[-1].append(entry)
        free -= entry.height
    for number, entries in enumerate(sheets, 1):
        pages.new_page()
        _draw_header(pages, at, listed, number, len(sheets))
        for entry in entries:
            _draw_entry(pages, at, listed, entry)
    pages.y += 10
    pages.paragraph(listed.closing, _TIME)


def _draw_header(pages: Pages, at: _Columns, listed: WorkList, sheet: int, sheets: int) -> None:
    colour, top, count = machine_colour(*listed.machine), pages.y, len(listed.rows)
    pages.box(QRectF(pages.left, top, pages.width, 38), tint(colour, 0.14))
    pages.box(QRectF(pages.left, top, 6, 38), colour)
    x = pages.left + 16
    x += pages.text(x, top + 5, listed.machine.name, Type(22, bold=True)) + 10
    moves = tr_n("Work list: {count} move", "Work list: {count} moves", count).format(count=count)
    pages.text(x, top + 15.5, moves, Type(11))
    text = tr("Sheet {sheet} of {sheets}").format(sheet=sheet, sheets=sheets)
    pages.text(pages.right - 10, top + 16.5, text, Type(10, MUTED), "right")
    opening = listed.opening if sheet == 1 else tr("Continued.")
    if listed.start_time is None:
        opening = sentences(opening, tr("Times count from the start of work."))
    pages.text(pages.left, top + 45, opening, Type(9.5), width=pages.width)
    pages.y = top + _HEADER_HEIGHT
    if not listed.rows:
        return
    for x, heading in (
        (pages.left + 17, tr("Step")),
        (at.container, tr("Container")),
        (at.on_time, tr("Take")),
        (at.origin, tr("From")),
        (at.off_time, tr("Deliver")),
        (at.destination, tr("To")),
    ):
        pages.text(x, pages.y - 14, heading, _DETAIL)
    pages.rule(INK, 0.9)


def _draw_entry(pages: Pages, at: _Columns, listed: WorkList, entry: _Entry) -> None:
    row, top = entry.row, pages.y + _PAD
    box = row.container
    pages.box(QRectF(pages.left + 0.5, top + 2, 10, 10), None, pen(MUTED, 0.8), radius=1.5)
    pages.text(pages.left + 17, top + 1, str(row.step), _PLACE, width=24)
    below = pages.lines(at.container, top, entry.id, _ID)
    kind = tr("{job}, {size} ft").format(job=row.job, size=box.size_ft)
    pages.text(at.container, below, kind, _DETAIL)
    wagon = tr("Wagon {wagon}").format(wagon=row.wagon) if row.wagon else ""
    # Each detail stands under the place that it is about.
    details = [wagon, ""] if not box.is_load else ["", wagon]
    details[row.hands_on] = details[row.hands_on] or row.handover
    for time_x, x, right, time_s, place, detail in (
        (at.on_time, at.origin, at.off_time - 6, row.on_s, entry.origin, details[0]),
        (at.off_time, at.destination, at.right, row.off_s, entry.destination, details[1]),
    ):
        pages.text(time_x, top + 1, listed.time(time_s), _TIME)
        pages.text(x, pages.lines(x, top + 1, place, _PLACE), detail, _DETAIL, width=right - x)
    if entry.waits:
        y, height = top + entry.body + 2, len(entry.waits) * _WAIT.line + 3
        pages.box(QRectF(at.on_time - 4, y, at.right - at.on_time + 4, height), "#fdf1dc", radius=2)
        pages.lines(at.on_time, y + 1.5, entry.waits, _WAIT)
    pages.y += entry.height
    pages.rule()
