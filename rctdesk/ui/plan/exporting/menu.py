"""The Export menu. What writes each kind of file is imported when it is first wanted."""

from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import QLocale, QRectF, QSize, Qt, QUrl, Signal
from PySide6.QtGui import QDesktopServices, QGuiApplication, QPainter
from PySide6.QtWidgets import QMenu

from rctdesk.exports import export_work_lists
from rctdesk.files.manifest import write_manifest
from rctdesk.files.terminal_file import write_terminal
from rctdesk.ui.charts.timeline_view import TimelineView
from rctdesk.ui.charts.travel import draw_travel
from rctdesk.ui.look.questions import finish_typing
from rctdesk.ui.look.styling import current_theme
from rctdesk.ui.look.widgets import action
from rctdesk.ui.plan.opening.files import PlanFiles
from rctdesk.ui.plan.views import PlanViews
from rctdesk.ui.state.document import Document
from rctsolver.i18n import tr

if TYPE_CHECKING:
    from rctdesk.ui.plan.exporting.video import VideoDialog

_CHART = QSize(1200, 520)


class ExportMenu(QMenu):
    news = Signal(str, str, list)
    """A line for the user, its tone, and its offers."""

    def __init__(self, document: Document, files: PlanFiles, page: PlanViews) -> None:
        super().__init__(tr("&Export"), page)
        self._document, self._files, self._page = document, files, page
        self._video: VideoDialog | None = None
        entries: dict[str, tuple[str, Callable[[], object]]] = {
            "pdf": (tr("Work lists to &print (PDF)…"), partial(self._lists, ".pdf")),
            "xlsx": (tr("Work lists as a &workbook (xlsx)…"), partial(self._lists, ".xlsx")),
            "csv": (tr("Work lists as &CSV…"), partial(self._lists, ".csv")),
            "time": (
                tr("&Time and distance chart…"),
                lambda: self._timeline(page.time_distance, tr("time and distance")),
            ),
            "gantt": (tr("&Gantt chart…"), lambda: self._timeline(page.gantt, tr("Gantt chart"))),
            "travel": (tr("T&ravel chart…"), self._travel),
            "search": (tr("&Search charts…"), self._search),
            "video": (tr("&Video of the replay (MP4)…"), self.make_video),
            "manifest": (tr("&Manifest as CSV…"), self._manifest),
            "terminal": (tr("Terminal &file…"), self._terminal),
        }
        self.entries = {}
        for key, (title, export) in entries.items():
            if key in ("time", "video", "manifest"):
                self.addSeparator()
            self.entries[key] = action(self, title, partial(self._run, key, export))
        self.entries["pdf"].setShortcut("Ctrl+P")
        document.changed.connect(self._follow_document)
        self._follow_document()

    def make_video(self) -> "VideoDialog":
        from rctdesk.ui.plan.exporting.video import VideoDialog

        assert self._document.replay
        self._page.clock.pause()
        choose = partial(self._files.choose_target, tr("replay"), {".mp4": tr("Videos")})
        dialog = VideoDialog(
            self._page.window(), self._document.replay, self._document.name, choose
        )
        dialog.saved.connect(self._tell)
        dialog.finished.connect(self._forget_video)
        dialog.open()
        self._video = dialog
        return dialog

    def shut_down(self) -> None:
        if self._video:
            self._video.reject()

    def _forget_video(self) -> None:
        if self._video:
            self._video.deleteLater()
        self._video = None

    def _run(self, key: str, export: Callable[[], object]) -> None:
        finish_typing()  # which may make the plan stale
        if self.entries[key].isEnabled():
            export()

    def _write(
        self, what: str, kinds: dict[str, str], write: Callable[[Path], list[str] | None]
    ) -> None:
        if not (path := self._files.choose_target(what, kinds)):
            return
        with self._files.reporting(tr("The file cannot be exported")):
            QGuiApplication.setOverrideCursor(Qt.CursorShape.WaitCursor)
            try:
                warnings = write(path)
            finally:
                QGuiApplication.restoreOverrideCursor()
            self._tell(path, *(warnings or ()))

    def _tell(self, path: Path, *warnings: str) -> None:
        text = " ".join([tr("Saved {file}.").format(file=path.name), *warnings])
        offers = [
            (tr("Open it"), partial(_show, path)),
            (tr("Show the folder"), partial(_show, path.parent)),
        ]
        self.news.emit(text, "warning" if warnings else "", offers)

    def _lists(self, suffix: str) -> None:
        assert self._document.plan
        letter = QLocale().territory() in (QLocale.Country.UnitedStates, QLocale.Country.Canada)
        write = partial(export_work_lists, self._document.plan, letter=letter)
        kinds = dict.fromkeys((suffix, ".pdf", ".xlsx", ".csv"), tr("Work lists"))
        self._write(tr("work lists"), kinds, write)

    def _picture(self, what: str, size: QSize, draw: Callable[[QPainter], None]) -> None:
        from rctdesk.ui.plan.exporting.pictures import write_picture

        kinds = {".png": tr("PNG pictures"), ".svg": tr("SVG drawings")}
        paper = current_theme().surface
        self._write(what, kinds, lambda path: write_picture(path, size, paper, draw))

    def _timeline(self, view: TimelineView, what: str) -> None:
        if chart := view.chart(_CHART.toSizeF()):
            self._picture(what, _CHART, chart.draw)

    def _travel(self) -> None:
        if replay := self._document.replay:
            size = QSize(_CHART.width(), 60 + 48 * len(replay.machines))
            rect = QRectF(0, 6, size.width(), size.height() - 6)
            self._picture(
                tr("travel"), size, lambda p: draw_travel(p, rect, replay, current_theme())
            )

    def _search(self) -> None:
        self._page.charts.show_page(self._page.search_page)
        view = self._page.search_view()
        self._picture(tr("search"), view.size(), view.draw)

    def _manifest(self) -> None:
        assert self._document.problem
        write = partial(write_manifest, self._document.problem.containers)
        self._write(tr("manifest"), {".csv": tr("Manifests")}, write)

    def _terminal(self) -> None:
        assert self._document.work
        write = partial(write_terminal, self._document.work.terminal)
        self._write(tr("terminal"), {".toml": tr("Terminals")}, write)

    def _follow_document(self) -> None:
        work, plan = self._document.work, self._document.plan
        possible = {
            "search": plan and plan.history,
            "manifest": self._document.problem,
            "terminal": work and not work.unsound_settings,
        }
        for key, entry in self.entries.items():
            entry.setEnabled(bool(possible.get(key, plan)))


def _show(path: Path) -> None:
    QDesktopServices.openUrl(QUrl.fromLocalFile(path.absolute()))
