"""The replay as a picture or a video."""

import math
from collections.abc import Callable
from pathlib import Path

from PySide6.QtCore import QBuffer, QPoint, QRect, QRectF, QSize
from PySide6.QtGui import QImage, QImageWriter, QPainter

from rctdesk.formatting import clock_time
from rctdesk.replay import Replay
from rctdesk.ui.charts.time_distance import TimeDistance
from rctdesk.ui.look.drawing import LEFT, RIGHT, blank_image, fill, painting, saved, write
from rctdesk.ui.look.theme import FIGURE, LIGHT, TITLE, Theme
from rctdesk.ui.playback.caption_strip import captions_height, draw_captions
from rctdesk.ui.playback.markers import plan_markers
from rctdesk.ui.yard.painter import YardPainter
from rctsolver.files.atomic import SaveError, replacing, write_bytes
from rctsolver.i18n import tr

FULL_HD = QSize(1920, 1080)
FRAMES_PER_S = 30
_DESIGN_SIZE = QSize(1422, 800)
"""Larger frames get larger type, so that they read the same when shown at the same size."""
_HOLD_S = 1


class FramePainter:
    """A title and the time, the yard, the captions, and the time-distance chart.

    Make it in the window's thread, since it draws the chart. Any thread may then ask for images.
    """

    def __init__(self, replay: Replay, size: QSize, theme: Theme = LIGHT, title: str = "") -> None:
        width, height = size.width(), size.height()
        scale = min(width / _DESIGN_SIZE.width(), height / _DESIGN_SIZE.height())
        theme = theme.scaled(max(round(scale, 2), 0.8))
        self._replay, self._theme, margin = replay, theme, theme.px(10)
        self.size, self.duration_s = size, replay.duration_s
        self._header = QRectF(0, 0, width, theme.px(48))
        captions = captions_height(replay, width - 2 * margin, theme)
        yard_height = round(0.64 * (height - self._header.height() - captions))
        self._yard_rect = QRect(0, theme.px(48), width, yard_height)
        self._yard = YardPainter(replay, self._yard_rect.size(), theme)
        top = self._yard_rect.bottom() + margin
        self._captions = QRectF(margin, top, width - 2 * margin, captions)
        self._chart_corner = QPoint(margin, top + captions + margin // 2)
        chart_size = QSize(width - 2 * margin, height - self._chart_corner.y() - margin // 2)
        self._chart = TimeDistance(
            replay, chart_size.toSizeF(), theme, markers=plan_markers(replay)
        )
        self._still = blank_image(size, colour=theme.surface)
        with painting(self._still) as painter:
            fill(painter, self._header, theme.header)
            place = QRectF(2 * margin, 0, 0.42 * width, self._header.height())
            name = replay.problem.train.name or title
            write(painter, place, name, theme.font(TITLE, strong=True), "#ffffff", LEFT)
            painter.translate(self._chart_corner)
            self._chart.draw(painter)

    def image(self, time_s: float) -> QImage:
        replay, theme, chart = self._replay, self._theme, self._chart
        time_s = min(max(time_s, 0.0), replay.duration_s)
        image = self._still.copy()
        with painting(image) as painter:
            self._draw_header(painter, time_s)
            with saved(painter):
                painter.setClipRect(self._yard_rect)
                painter.translate(self._yard_rect.topLeft())
                self._yard.paint(painter, time_s)
            draw_captions(painter, self._captions, replay, time_s, theme)
            painter.translate(self._chart_corner)
            chart.draw_playhead(painter, time_s)
        return image

    def _draw_header(self, painter: QPainter, time_s: float) -> None:
        replay, theme = self._replay, self._theme
        start_time = replay.problem.train.start_time
        now = clock_time(time_s, start_time)
        write(painter, self._header, now, theme.font(FIGURE, strong=True), "#ffffff")
        progress = tr("{done} of {count} containers moved · finish at {finish}").format(
            done=replay.scene(time_s).done_count,
            count=len(replay.problem.containers),
            finish=clock_time(replay.plan.objectives.makespan_s, start_time),
        )
        place = self._header.adjusted(0.58 * self._header.width(), 0, -theme.px(20), 0)
        write(painter, place, progress, theme.font(), "#c9d4df", RIGHT)


def write_png(image: QImage, path: Path) -> None:
    buffer = QBuffer()
    QImageWriter(buffer, b"png").write(image)
    write_bytes(path, bytes(buffer.data().data()))


def video_frames(
    replay: Replay, size: QSize = FULL_HD, theme: Theme = LIGHT, title: str = ""
) -> FramePainter:
    even = QSize(size.width() // 2 * 2, size.height() // 2 * 2)  # H.264 needs even sides
    return FramePainter(replay, even, theme, title)


def write_video(
    frames: FramePainter,
    path: Path,
    *,
    speed: float = 60,
    on_progress: Callable[[float], None] = lambda share: None,
    stop: Callable[[], bool] = lambda: False,
) -> bool:
    """Write an MP4 at `speed` times real time. If `stop` ends it early, nothing is saved.

    Returns whether it was saved. Raises `SaveError` if it cannot be.
    """
    import imageio_ffmpeg

    count = math.ceil((frames.duration_s / speed + _HOLD_S) * FRAMES_PER_S)
    try:
        with replacing(path) as draft:
            encoder = imageio_ffmpeg.write_frames(
                str(draft.absolute()),
                frames.size.toTuple(),
                pix_fmt_in="bgra",
                fps=FRAMES_PER_S,
                codec="libx264",
                quality=None,
                macro_block_size=2,
                ffmpeg_log_level="quiet",
                output_params=["-crf", "20", "-preset", "veryfast", "-f", "mp4"],
            )
            encoder.send(None)
            try:
                for index in range(count):
                    if stop():
                        raise _Stopped
                    image = frames.image(index * speed / FRAMES_PER_S)
                    encoder.send(image.constBits())
                    on_progress((index + 1) / count)
            except OSError as error:
                raise _encoder_failure(path) from error
            finally:
                encoder.close()
            if not _is_whole_mp4(draft):
                raise _encoder_failure(path)
    except _Stopped:
        return False
    return True


class _Stopped(Exception):
    """Raised to leave the `replacing` block without saving."""


def _encoder_failure(path: Path) -> SaveError:
    text = tr("{file} cannot be saved: the video encoder stopped; is the disk full?")
    return SaveError(text.format(file=path))


def _is_whole_mp4(path: Path) -> bool:
    """Whether the encoder finished.

    We do not get its exit status, but it writes the index, `moov`, last.
    """
    size, offset, kind = path.stat().st_size, 0, b""
    with path.open("rb") as file:
        while offset < size:
            file.seek(offset)
            head = file.read(16)
            length, kind = int.from_bytes(head[:4]), head[4:8]
            length = int.from_bytes(head[8:]) if length == 1 else length
            if length < 8:
                return False
            offset += length
    return offset == size and kind == b"moov"
