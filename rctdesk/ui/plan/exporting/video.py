"""The dialog that makes a video of the replay, in a thread."""

import logging
import time
from collections.abc import Callable
from functools import partial
from pathlib import Path

from PySide6.QtCore import QSize, Signal
from PySide6.QtWidgets import QComboBox, QDialog, QFormLayout, QWidget

from rctdesk.formatting import spoken_duration
from rctdesk.replay import Replay
from rctdesk.ui.jobs.job import Job
from rctdesk.ui.look.progress import ProgressLine
from rctdesk.ui.look.styling import current_theme, set_style_property
from rctdesk.ui.look.widgets import STRETCH, button, column, label, row
from rctdesk.ui.rendering import video_frames, write_video
from rctsolver import InputError
from rctsolver.i18n import tr

_SPEEDS = (10, 30, 60, 120, 300, 1000, 3000)
_SIZES = (QSize(1280, 720), QSize(1920, 1080), QSize(3840, 2160))
_LONGEST_SUGGESTED_S = 90


class VideoDialog(QDialog):
    """`choose_path` asks where to save. Closing the dialog cancels, and nothing is saved."""

    saved = Signal(object)

    def __init__(
        self, parent: QWidget, replay: Replay, title: str, choose_path: Callable[[], Path | None]
    ) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Video of the replay"))
        self._replay, self._title, self._choose_path = replay, title, choose_path
        self._job = Job("video", self, poll_ms=100)
        self._path, self._began_s = Path(), 0.0
        self.share = 0.0
        self.speed, self.frame_size = QComboBox(), QComboBox()
        for speed in _SPEEDS:
            length = spoken_duration(max(replay.duration_s / speed, 1))
            self.speed.addItem(tr("{speed}× ({length})").format(speed=speed, length=length), speed)
        too_long = sum(replay.duration_s / speed > _LONGEST_SUGGESTED_S for speed in _SPEEDS)
        self.speed.setCurrentIndex(min(too_long, len(_SPEEDS) - 1))
        for size in _SIZES:
            self.frame_size.addItem(f"{size.width()} × {size.height()}", size)
        self.frame_size.setCurrentIndex(1)
        form = QFormLayout()
        form.addRow(tr("&Speed"), self.speed)
        form.addRow(tr("Si&ze"), self.frame_size)
        self._progress = ProgressLine()
        self.status = label(
            tr("It shows the yard, the captions and the chart."), "muted", wrap=True
        )
        self.cancel, self.start = button(tr("Cancel")), button(tr("Save as MP4…"), "primary")
        self.start.setDefault(True)
        heading, buttons = label(self.windowTitle(), "title"), row(STRETCH, self.cancel, self.start)
        parts = heading, form, self._progress, self.status, buttons
        self.setLayout(column(*parts, gap=12, margins=(20, 18)))
        self.setMinimumWidth(440)
        self._job.polled.connect(self._show_progress)
        self._job.finished.connect(self._finish)
        self._job.failed.connect(self._fail)
        self.cancel.clicked.connect(self.reject)
        self.start.clicked.connect(self._start)
        self.finished.connect(self._job.abandon)

    def _start(self) -> None:
        if not (path := self._choose_path()):
            return
        self._path, self._began_s, self.share = path, time.monotonic(), 0.0
        size = self.frame_size.currentData()
        frames = video_frames(self._replay, size, current_theme(), self._title)
        self._job.start(partial(write_video, frames, path, speed=self.speed.currentData()))
        self._set_busy(True)

    def _show_progress(self, shares: list[float]) -> None:
        self.share = share = shares[-1] if shares else self.share
        text = tr("{percent:.0f} % done")
        if share > 0.03:
            text = tr("{percent:.0f} % done, about {span} to go")
        left = (time.monotonic() - self._began_s) * (1 - share) / max(share, 1e-3)
        self._say(text.format(percent=100 * share, span=spoken_duration(max(left, 1))), "")
        self._progress.show_share(share)

    def _finish(self) -> None:
        self._set_busy(False)
        self.saved.emit(self._path)
        self.accept()

    def _fail(self, error: Exception) -> None:
        self._set_busy(False)
        if isinstance(error, InputError):
            self._say(str(error), "danger")
        else:
            logging.getLogger(__name__).error("the video failed", exc_info=error)
            self._say(tr("The video cannot be made: {cause}").format(cause=repr(error)), "danger")

    def _set_busy(self, busy: bool) -> None:
        for control in self.speed, self.frame_size, self.start:
            control.setEnabled(not busy)
        self._progress.show_share(0 if busy else None)

    def _say(self, text: str, tone: str) -> None:
        self.status.setText(text)
        set_style_property(self.status, "tone", tone)
