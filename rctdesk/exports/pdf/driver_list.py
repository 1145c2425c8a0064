"""One machine's list, on pages of its own, in type that can be read in a cab."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from itertools import pairwise
from typing import NamedTuple

from PySide6.QtCore import QPointF, QRectF

from rctdesk.exports.pdf.pages import CAUTION, INK, MUTED, PANEL, Pages, Type, pen, tint
from rctdesk.exports.work_lists import WorkList, WorkRow
from rctdesk.formatting import sentences
from rctdesk.house_style import machine_colour
from rctsolver.i18n import tr, tr_n

_HEADER_HEIGHT = 82.0
_PAD = 5.0
_ID, _PLACE, _TIME = Type(11.5, bold=True), Type(10.5), Type(10.5, bold=True)
_DETAIL, _WAIT = Type(8.5, MUTED), Type(9, CAUTION, bold=True)
_REMARK, _FINISHED = Type(9.5), Type(9, MUTED)
_MOST_NOTE_LINES = 12
_FINISHED_HEIGHT, _FINISHED_HEADING = 15.0, 36.0


@dataclass(frozen=True)
class _ColumnEdges:
    container: float
    on_time: float
    origin: float
    off_time: float
    destination: float
    right: float

    @classmethod
    def fitting(cls, pages: Pages, listed: WorkList) -> "_ColumnEdges":
        texts = [listed.time(row.off_s) for row in listed.rows] + [tr("Take"), tr("Deliver")]
        time = max(pages.text_width(text, _TIME) for text in texts) + 9
        container = pages.left + 44
        on_time = container + 100
        half = (pages.right - on_time) / 2
        off_time = on_time + half
        return cls(container, on_time, on_time + time, off_time, off_time + time, pages.right)


class _PrintedRow:
    """A row, wrapped to its columns."""

    def __init__(self, pages: Pages, at: _ColumnEdges, row: WorkRow) -> None:
        self.row = row
        self.id = pages.wrapped(row.container.id, _ID, at.on_time - at.container - 6)[:8]
        self.origin = pages.wrapped(row.origin, _PLACE, at.off_time - at.origin - 6)
        self.destination = pages.wrapped(row.destination, _PLACE, at.right - at.destination)
        width = at.right - at.on_time - 8
        self.waits = [line for wait in row.waits for line in pages.wrapped(wait, _WAIT, width)]
        del self.waits[_MOST_NOTE_LINES:]
        self.remarks = pages.wrapped(row.remarks, _REMARK, at.right - at.container - 12)
        if len(self.remarks) > _MOST_NOTE_LINES:
            self.remarks[_MOST_NOTE_LINES - 1 :] = [tr("… The rest is in the manifest.")]
        places = max(len(self.origin), len(self.destination)) * _PLACE.line
        self.body = max(len(self.id) * _ID.line, places) + _DETAIL.line
        self.remarks_height = (len(self.remarks) * _REMARK.line + 5) * bool(self.remarks)
        waits_height = (len(self.waits) * _WAIT.line + 4) * bool(self.waits)
        self.height = 2 * _PAD + self.body + self.remarks_height + waits_height


class _Block(NamedTuple):
    """What stays together on one sheet."""

    height: float
    draw: Callable[[], None]
    is_move: bool = False


def draw_driver_list(pages: Pages, listed: WorkList) -> None:
    """The work to do comes first; what was finished before a re-plan follows, small and grey."""
    at = _ColumnEdges.fitting(pages, listed)
    groups = []
    for row in listed.rows:
        if row.status != "finished":
            entry = _PrintedRow(pages, at, row)
            draw = partial(_draw_entry, pages, at, listed, entry)
            groups.append([_Block(entry.height, draw, is_move=True)])
    groups = groups or [[]]
    closing = len(pages.wrapped(listed.closing, _TIME, pages.width)) * _TIME.line + 10
    groups[-1].append(_Block(closing, partial(_draw_closing, pages, listed)))
    finished = [
        [_Block(_FINISHED_HEIGHT, partial(_draw_finished, pages, at, listed, row))]
        for row in listed.rows
        if row.status == "finished"
    ]
    heading = _Block(_FINISHED_HEADING, partial(_draw_finished_heading, pages))
    sheets: list[list[_Block]] = [[]]
    free = room = pages.bottom - pages.top - _HEADER_HEIGHT
    for index, group in enumerate(groups + finished):
        if index == len(groups):
            group.insert(0, heading)
        if sum(block.height for block in group) > free and sheets[-1]:
            sheets.append([])
            free = room
            if index > len(groups):
                group.insert(0, heading)
        sheets[-1] += group
        free -= sum(block.height for block in group)
    for number, blocks in enumerate(sheets, 1):
        pages.new_page()
        _draw_header(pages, listed, number, len(sheets))
        if any(block.is_move for block in blocks):
            _draw_headings(pages, at)
        for block in blocks:
            block.draw()


def _draw_header(pages: Pages, listed: WorkList, sheet: int, sheets: int) -> None:
    colour, top, count = machine_colour(*listed.machine), pages.y, len(listed.rows)
    pages.box(QRectF(pages.left, top, pages.width, 38), tint(colour, 0.14))
    pages.box(QRectF(pages.left, top, 6, 38), colour)
    x = pages.left + 16
    x += pages.text(x, top + 3, listed.machine.name, Type(22, bold=True)) + 10
    moves = tr_n("Work list: {count} move", "Work list: {count} moves", count).format(count=count)
    if pages.edition.notice and count:
        left = sum(row.status != "finished" for row in listed.rows)
        moves = tr("Work list: {left} of {count} to do").format(left=left, count=count)
    pages.text(x, top + 13.5, moves, Type(11))
    pages.text(pages.right - 10, top + 6.5, pages.edition.title, Type(14, bold=True), "right")
    text = tr("Printed {time}").format(time=pages.edition.printed)
    text += " · " + tr("Sheet {sheet} of {sheets}").format(sheet=sheet, sheets=sheets)
    pages.text(pages.right - 10, top + 24.5, text, Type(8.5, MUTED), "right")
    opening = listed.opening if sheet == 1 else tr("Continued.")
    if listed.start_time is None:
        opening = sentences(opening, tr("Times count from the start of work."))
    pages.text(
        pages.left, top + 45, opening, Type(9.5, bold=bool(pages.edition.notice)), width=pages.width
    )
    pages.y = top + _HEADER_HEIGHT


def _draw_headings(pages: Pages, at: _ColumnEdges) -> None:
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


def _draw_entry(pages: Pages, at: _ColumnEdges, listed: WorkList, entry: _PrintedRow) -> None:
    row, top = entry.row, pages.y + _PAD
    box = row.container
    pages.box(QRectF(pages.left + 0.5, top + 2, 10, 10), None, pen(MUTED, 0.8), radius=1.5)
    pages.text(pages.left + 17, top + 1, str(row.step), _PLACE, width=24)
    below = pages.lines(at.container, top, entry.id, _ID)
    kind = tr("{job}, {size} ft").format(job=row.job, size=box.size_ft)
    pages.text(at.container, below, kind, _DETAIL)
    wagon = tr("Wagon {wagon}").format(wagon=row.wagon) if row.wagon else ""
    # Each detail stands under the place that it is about.
    details = [wagon, ""] if row.from_train else ["", wagon]
    details[row.hands_on] = details[row.hands_on] or row.handover
    for time_x, x, right, time_s, place, detail in (
        (at.on_time, at.origin, at.off_time - 6, row.on_s, entry.origin, details[0]),
        (at.off_time, at.destination, at.right, row.off_s, entry.destination, details[1]),
    ):
        pages.text(time_x, top + 1, listed.time(time_s), _TIME)
        pages.text(x, pages.lines(x, top + 1, place, _PLACE), detail, _DETAIL, width=right - x)
    if entry.remarks:
        y = top + entry.body + 3
        pages.box(QRectF(at.container, y, 2, entry.remarks_height - 4), INK)
        pages.lines(at.container + 7, y, entry.remarks, _REMARK)
    if entry.waits:
        y, height = top + entry.body + entry.remarks_height + 2, len(entry.waits) * _WAIT.line + 3
        pages.box(QRectF(at.on_time - 4, y, at.right - at.on_time + 4, height), "#fdf1dc", radius=2)
        pages.lines(at.on_time, y + 1.5, entry.waits, _WAIT)
    pages.y += entry.height
    pages.rule()


def _draw_closing(pages: Pages, listed: WorkList) -> None:
    pages.y += 10
    pages.paragraph(listed.closing, _TIME)


def _draw_finished_heading(pages: Pages) -> None:
    text = tr("Finished by {time}: do not do these again").format(time=pages.edition.replanned_at)
    pages.text(pages.left, pages.y + 18, text, Type(10, MUTED, bold=True))
    pages.y += _FINISHED_HEADING
    pages.rule(MUTED, 0.9)


def _draw_finished(pages: Pages, at: _ColumnEdges, listed: WorkList, row: WorkRow) -> None:
    left, top = pages.left, pages.y + 2
    pages.box(QRectF(left, pages.y + 0.5, pages.width, _FINISHED_HEIGHT - 0.5), PANEL)
    tick = [QPointF(left + x, top + y) for x, y in ((2, 6), (4.5, 8.5), (9.5, 2.5))]
    pages.path(tick, pen(MUTED, 1.1))
    edges = left + 17, at.container, at.on_time, at.origin, at.off_time, at.destination, at.right
    taken, delivered = listed.time(row.on_s), listed.time(row.off_s)
    texts = str(row.step), row.container.id, taken, row.origin, delivered, row.destination
    for (x, right), text in zip(pairwise(edges), texts, strict=True):
        pages.text(x, top, text, _FINISHED, width=right - x - 4)
    pages.y += _FINISHED_HEIGHT
