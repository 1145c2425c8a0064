"""The top of the first page: the figures, and each machine's share of the work."""

from collections.abc import Sequence

from PySide6.QtCore import QRectF

from rctdesk.exports.pdf.pages import DANGER, INK, MUTED, PANEL, Pages, Type
from rctdesk.exports.summary import objective_facts, quality_facts, work_facts
from rctdesk.exports.work_lists import WorkList
from rctdesk.formatting import duration, metres
from rctdesk.house_style import machine_colour
from rctdesk.replay import Replay
from rctsolver.i18n import tr
from rctsolver.motion.usage import crane_usage, truck_usage

_LABEL_WIDTH = 92.0
_TILE_GAP = 8.0


def draw_overview(pages: Pages, replay: Replay, lists: Sequence[WorkList]) -> None:
    plan = replay.plan
    pages.new_page()
    name = plan.problem.train.name
    title = tr("Work plan for {train}").format(train=name) if name else tr("Work plan")
    pages.text(pages.left, pages.y, title, Type(22, bold=True), width=pages.width)
    pages.text(pages.left, pages.y + 30, pages.edition.stamp, Type(10.5, bold=True))
    pages.y += 52
    figures = objective_facts(plan)
    width = (pages.width + _TILE_GAP) / len(figures) - _TILE_GAP
    for number, fact in enumerate(figures):
        x = pages.left + number * (width + _TILE_GAP)
        pages.box(QRectF(x, pages.y, width, 48), PANEL, radius=4)
        pages.text(x + 10, pages.y + 7, fact.label, Type(8.5, MUTED))
        style = Type(18, DANGER if fact.is_warning else INK, bold=True)
        pages.text(x + 10, pages.y + 19, fact.text, style, width=width - 20)
    pages.y += 60
    for fact in *work_facts(plan), *quality_facts(plan):
        style = Type(9.5, DANGER, bold=True) if fact.is_warning else Type(9.5)
        pages.text(pages.left, pages.y, fact.label, Type(9.5, MUTED), width=_LABEL_WIDTH - 6)
        lines = pages.wrapped(fact.text, style, pages.width - _LABEL_WIDTH)
        pages.y = pages.lines(pages.left + _LABEL_WIDTH, pages.y, lines, style) + 2.5
    pages.y += 10
    _draw_machines(pages, replay, lists)


def _draw_machines(pages: Pages, replay: Replay, lists: Sequence[WorkList]) -> None:
    headings = (
        tr("Moves"),
        tr("First lift"),
        tr("Last lift ends"),
        tr("Loaded travel"),
        tr("Empty travel"),
        tr("Waiting"),
    )
    step = (pages.width - 60) / len(headings)

    def draw_cells(cells: Sequence[str], style: Type) -> None:
        for column, cell in enumerate(cells, 1):
            x = pages.left + 60 + column * step
            pages.text(x, pages.y + 2.5, cell, style, "right", width=step - 4)
        pages.y += 16
        pages.rule()

    cranes, trucks = crane_usage(replay.plan), truck_usage(replay.plan)
    for number, listed in enumerate(lists):
        if pages.make_room(16) or not number:
            draw_cells(headings, Type(8.5, MUTED))
        machine, rows = listed.machine, listed.rows
        usage = (cranes if machine.kind == "crane" else trucks)[machine.number - 1]
        waiting_s = sum(a.duration_s for a in replay.activities(machine) if a.kind == "wait")
        pages.box(QRectF(pages.left, pages.y + 4, 8, 8), machine_colour(*machine), radius=2)
        pages.text(pages.left + 13, pages.y + 2.5, machine.name, Type(9, bold=True))
        cells = (
            str(len(rows)),
            listed.time(rows[0].on_s) if rows else "–",
            listed.time(rows[-1].done_s) if rows else "–",
            metres(usage.loaded_m),
            metres(usage.empty_m),
            duration(waiting_s),
        )
        draw_cells(cells, Type(9))
    pages.y += 20
