"""The train from the side, with each container in the colour of the crane that handles it there."""

from collections import defaultdict

from PySide6.QtCore import QPointF, QRectF

from rctdesk.exports.pdf.pages import INK, MUTED, RULE, WHITE, Pages, Type, pen, tint
from rctdesk.formatting import clock_time, crane_name
from rctdesk.house_style import machine_colour
from rctdesk.replay import Replay
from rctsolver.i18n import tr
from rctsolver.model import Container

_PER_LINE = 9
_SIDE = 26.0
"""Room for the locomotive, and for saying which strip is which."""
_BOX_HEIGHT = 21.0
_UNDER = 27.0
_STEEL = "#59636f"


def draw_train(pages: Pages, replay: Replay) -> None:
    problem = replay.problem
    layout = problem.terminal.layout
    on_railcar: dict[tuple[int, int], list[Container]] = defaultdict(list)
    for container in problem.containers:
        on_railcar[container.track, container.railcar].append(container)
    for track in sorted({track for track, _ in on_railcar}):
        boxes = [box for box in problem.containers if box.track == track]
        directions = sorted({box.direction for box in boxes})  # discharges first
        paired = any(box.size_ft == 20 for box in boxes)
        strip = _BOX_HEIGHT * (1.6 if paired else 1) + 1.5
        height = len(directions) * strip + _UNDER
        title = (
            tr("Train on track {track}").format(track=track) if layout.tracks > 1 else tr("Train")
        )
        starts = range(1, layout.railcars + 1, _PER_LINE)
        # A long train is shown only where there is work on it.
        if len(starts) > 8:
            starts_used = {box.railcar - (box.railcar - 1) % _PER_LINE for box in boxes}
            shown = sorted(starts_used)
        else:
            shown = list(starts)
        pages.make_room(36 + min(len(shown), 5) * height)
        for number, first in enumerate(shown):
            if pages.make_room(height) or not number:
                _draw_title(pages, title)
            deck_y = pages.y + len(directions) * strip
            width = (pages.width - _SIDE) / _PER_LINE
            if first == 1:
                _draw_locomotive(pages, deck_y)
            for railcar in range(first, min(first + _PER_LINE, layout.railcars + 1)):
                x = pages.left + _SIDE + (railcar - first) * width
                cargo = on_railcar.get((track, railcar), [])
                _draw_railcar(pages, QRectF(x, deck_y, width, 2.2), railcar, cargo)
                for level, direction in enumerate(directions):
                    room = QRectF(x + 1.5, pages.y + level * strip, width - 3, strip - 1.5)
                    _draw_boxes(pages, replay, room, [b for b in cargo if b.direction == direction])
            pages.y += height
        pages.y += 8


def _draw_title(pages: Pages, title: str) -> None:
    top = pages.y + 4
    pages.heading(title)
    x, small, grey = pages.right, Type(8, MUTED), _STEEL
    x -= pages.text(x, top, tr("with the crane and the time of its lift"), small, "right") + 10
    for label, is_load in (tr("discharge"), False), (tr("load"), True):
        x -= pages.text(x, top, label, small, "right") + 17
        _draw_outline(pages, QRectF(x, top + 1, 14, 8), grey, is_load)
        x -= 9
    pages.y += 3


def _draw_outline(pages: Pages, rect: QRectF, colour: str, is_load: bool) -> None:
    fill = tint(colour, 0.2) if is_load else WHITE
    pages.box(rect, fill, pen(colour, 0.8, dashed=not is_load), radius=1.2)


def _draw_boxes(pages: Pages, replay: Replay, room: QRectF, boxes: list[Container]) -> None:
    """Two 20-foot containers are drawn one over the other, since their ids need the width."""
    for number, box in enumerate(boxes):
        height = min(_BOX_HEIGHT, room.height() / len(boxes))
        rect = QRectF(room.x(), room.bottom() - (number + 1) * height, room.width(), height)
        lift = next(lift for lift in replay.lifts_of(box.id) if lift.place == "rail")
        _draw_outline(pages, rect, machine_colour("crane", lift.crane), box.is_load)
        time = clock_time(lift.start_s, replay.problem.train.start_time, with_seconds=False)
        detail = f"{crane_name(lift.crane)} · {time}" + f" · {box.size_ft}′" * (box.size_ft != 40)
        x, y, width = rect.center().x(), rect.center().y(), rect.width() - 3
        pages.text(x, y - 8.4, box.id, Type(7.5, bold=True), "centre", width=width)
        pages.text(x, y + 0.2, detail, Type(6.5), "centre", width=width)


def _draw_railcar(pages: Pages, deck: QRectF, railcar: int, cargo: list[Container]) -> None:
    colour = _STEEL if cargo else RULE
    pages.box(deck.adjusted(1, -0.6, -1, -0.6), colour, radius=0.6)
    for x in deck.left() + 6.5, deck.left() + 11.5, deck.right() - 11.5, deck.right() - 6.5:
        pages.dot(x, deck.bottom() + 1.5, 2.1, colour)
    middle = deck.center().x()
    style = Type(8, INK if cargo else MUTED, bold=bool(cargo))
    pages.text(middle, deck.bottom() + 0.3, str(railcar), style, "centre")
    if wagon := next((box.wagon for box in cargo if box.wagon), None):
        style = Type(6, MUTED)
        pages.text(middle, deck.bottom() + 10, wagon, style, "centre", width=deck.width() - 3)


def _draw_locomotive(pages: Pages, deck_y: float) -> None:
    x = pages.left
    body = (0, 1.6), (0, -7), (4, -15), (_SIDE - 1, -15), (_SIDE - 1, 1.6)
    window = (2.6, -7.5), (5.2, -12.8), (10, -12.8), (10, -7.5)
    for corners, colour in (body, _STEEL), (window, WHITE):
        pages.shape([QPointF(x + dx, deck_y + dy) for dx, dy in corners], colour)
    for dx in 4, 9, 16, 21:
        pages.dot(x + dx, deck_y + 3.7, 2.1, _STEEL)
