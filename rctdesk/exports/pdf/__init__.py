"""The printed plan: summary, train diagram, time-distance chart and a list per machine."""

import sys

from PySide6.QtCore import QBuffer, QIODevice, QMarginsF
from PySide6.QtGui import QGuiApplication, QPageSize, QPainter, QPdfWriter

from rctdesk.exports.edition import Edition
from rctdesk.exports.pdf.driver_list import draw_driver_list
from rctdesk.exports.pdf.overview import draw_overview
from rctdesk.exports.pdf.pages import Pages
from rctdesk.exports.pdf.time_distance import draw_time_distance
from rctdesk.exports.pdf.train_diagram import draw_train
from rctdesk.exports.work_lists import work_lists
from rctdesk.replay import Replay
from rctsolver.i18n import tr

_DOTS_PER_INCH = 720


def pdf_bytes(replay: Replay, *, letter: bool = False) -> tuple[bytes, list[str]]:
    """The file, and warnings."""
    _ensure_application()
    buffer = QBuffer()
    buffer.open(QIODevice.OpenModeFlag.WriteOnly)
    writer = QPdfWriter(buffer)
    writer.setPageSize(QPageSize.PageSizeId.Letter if letter else QPageSize.PageSizeId.A4)
    writer.setPageMargins(QMarginsF())
    writer.setResolution(_DOTS_PER_INCH)
    writer.setCreator("RCT Desk")
    writer.setTitle(tr("Work lists"))
    lists = work_lists(replay)
    with QPainter(writer) as painter:
        pages = Pages(writer, painter, replay.problem.train.name, Edition.of(replay.plan))
        draw_overview(pages, replay, lists)
        draw_train(pages, replay)
        draw_time_distance(pages, replay)
        for listed in lists:
            draw_driver_list(pages, listed)
    warnings = []
    if missing := pages.unprintable_characters():
        text = tr("no installed font has {characters}; install one, such as Noto Sans CJK")
        warnings.append(text.format(characters=" ".join(missing[:10])))
    return bytes(buffer.data().data()), warnings


def _ensure_application() -> None:
    """Fonts need one. Only on Linux can the screenless platform find the system's fonts."""
    if QGuiApplication.instance() is None:
        QGuiApplication(["rctdesk", *(["-platform", "offscreen"] * (sys.platform == "linux"))])
