"""The train from the side, with each container in the colour of the crane that handles it there."""

from collections import defaultdict
from typing import NamedTuple

from PySide6.QtCore import QPointF, QRectF

from rctdesk.exports.pdf.pages import INK, MUTED, RULE, WHITE, Pages, Type, pen, tint
from rctdesk.formatting import clock_time, crane_name
from rctdesk.house_style import machine_colour
from rctdesk.replay import Replay
from rctdesk.replay.captions import wagon_number
from rctsolver.i18n import tr
from rctsolver.model import Container, Lift, RailPlace

_PER_LINE = 9
_LINES_KEPT_TOGETHER = 6
_SIDE = 36.0
"""Room for the locomotive."""
_BOX_HEIGHT = 25.0
_LINE_HEIGHT = 53.0
_STEEL = "#59636f"


class _Cargo(NamedTuple):
    """A container on a railcar, and the lift that puts it there or takes it off."""

    container: Container
    place: RailPlace
    lift: Lift


def draw_train(pages: Pages, replay: Replay) -> None:
    """Each track's train as it arrives, if there are discharges, and as it leaves."""
    trains: dict[tuple[int, bool], dict[int, list[_Cargo]]] = defaultdict(dict)
    for box in replay.problem.containers:
        for lift in replay.lifts_of(box.id):
            place = replay.plan.place_of(lift)
            if isinstance(place, RailPlace) and lift.truck is None:
                train = trains[place.track, lift.action == "drop"]
                train.setdefault(place.railcar, []).append(_Cargo(box, place, lift))
    for (track, is_load), cargo in sorted(trains.items()):
        title = tr("Containers to load") if is_load else tr("Containers to discharge")
        if replay.terminal.layout.tracks > 1:
            title = tr("{title}: track {track}").format(title=title, track=track)
        _draw_one_train(pages, replay, title, cargo)


def _draw_one_train(
    pages: Pages, replay: Replay, title: str, cargo: dict[int, list[_Cargo]]
) -> None:
    railcars = replay.terminal.layout.railcars
    firsts = list(range(1, railcars + 1, _PER_LINE))
    if len(firsts) > _LINES_KEPT_TOGETHER:  # a long train is shown only where there is work
        firsts = sorted({railcar - (railcar - 1) % _PER_LINE for railcar in cargo})
    pages.make_room(26 + min(len(firsts), _LINES_KEPT_TOGETHER) * _LINE_HEIGHT)
    width = (pages.width - _SIDE) / _PER_LINE
    for first in firsts:
        if pages.make_room(_LINE_HEIGHT) or first == firsts[0]:
            note = tr("with the crane, and the time of its lift at the railcar")
            pages.text(pages.right, pages.y + 4, note, Type(8, MUTED), "right")
            pages.heading(title)
            pages.y += 4
        deck_y = pages.y + _BOX_HEIGHT + 1.2
        if first == 1:
            _draw_locomotive(pages, deck_y)
        for railcar in range(first, min(first + _PER_LINE, railcars + 1)):
            x, boxes = pages.left + _SIDE + (railcar - first) * width, cargo.get(railcar, [])
            _draw_railcar(pages, QRectF(x, deck_y, width, 2.2), railcar, boxes)
            for number, box in enumerate(sorted(boxes, key=lambda box: box.place.offset_slots)):
                length = (width - 2) * box.container.teu / 2
                rect = QRectF(x + 1.5 + number * length, pages.y, length - 1, _BOX_HEIGHT)
                _draw_box(pages, replay, rect, box.container, box.lift)
        pages.y += _LINE_HEIGHT
    pages.y += 10


def _draw_box(pages: Pages, replay: Replay, rect: QRectF, box: Container, lift: Lift) -> None:
    colour, crane = machine_colour("crane", lift.crane), crane_name(lift.crane)
    pages.box(rect, tint(colour, 0.2), pen(colour, 0.8), radius=1.2)
    time = clock_time(lift.start_s, replay.problem.train.start_time, with_seconds=False)
    name, small = Type(7.5, bold=True), Type(6.5)
    if box.teu == 2:
        lines = [(box.id, name), (f"{crane} · {time}", small)]
    else:  # half the length: a container number breaks after its owner's code
        name, small = Type(5.4, bold=True), Type(5)
        fits = pages.text_width(box.id, name) < rect.width() - 2
        parts = [box.id] if fits else [box.id[:4], box.id[4:]]
        lines = [*((part, name) for part in parts), (crane, small), (time, small)]
    y = rect.center().y() - sum(1.12 * style.size for _, style in lines) / 2 - 0.3
    for text, style in lines:
        pages.text(rect.center().x(), y, text, style, "centre", width=rect.width() - 2)
        y += 1.12 * style.size


def _draw_railcar(pages: Pages, deck: QRectF, railcar: int, cargo: list[_Cargo]) -> None:
    colour = _STEEL if cargo else RULE
    pages.box(deck.adjusted(1, -0.6, -1, -0.6), colour, radius=0.6)
    for x in deck.left() + 6.5, deck.left() + 11.5, deck.right() - 11.5, deck.right() - 6.5:
        pages.dot(x, deck.bottom() + 1.5, 2.1, colour)
    middle = deck.center().x()
    style = Type(8, INK if cargo else MUTED, bold=bool(cargo))
    pages.text(middle, deck.bottom() + 0.3, str(railcar), style, "centre")
    numbers = (wagon_number(box.container, box.place) for box in cargo)
    if wagon := next(filter(None, numbers), None):
        style = Type(6, MUTED)
        pages.text(middle, deck.bottom() + 10, wagon, style, "centre", width=deck.width() - 3)


def _draw_locomotive(pages: Pages, deck_y: float) -> None:
    def points(*corners: tuple[float, float]) -> list[QPointF]:
        return [QPointF(pages.left + x, deck_y + y) for x, y in corners]

    end = _SIDE - 1
    pages.shape(points((0, 1.6), (0, -6), (3, -13), (end - 3, -13), (end, -6), (end, 1.6)), _STEEL)
    pages.shape(points((2, -7), (4, -11.3), (7.5, -11.3), (7.5, -7)), WHITE)
    pages.shape(points((end - 2, -7), (end - 4, -11.3), (end - 7.5, -11.3), (end - 7.5, -7)), WHITE)
    pages.path(points((0, -3.5), (end, -3.5)), pen(WHITE, 0.7))
    pantograph = points((end - 13, -13), (end - 8, -16), (end - 13, -19), (end - 9, -19))
    pages.path(pantograph, pen(_STEEL, 0.7))
    for x in 5.5, 10.5, end - 10.5, end - 5.5:
        pages.dot(pages.left + x, deck_y + 3.7, 2.1, _STEEL)
