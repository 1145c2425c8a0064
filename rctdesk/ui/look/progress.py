"""Showing that work is being done."""

from collections.abc import Iterator
from contextlib import contextmanager

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QGuiApplication, QPainter, QPaintEvent

from rctdesk.ui.look.drawing import fill
from rctdesk.ui.look.styling import ThemedWidget


@contextmanager
def busy_cursor() -> Iterator[None]:
    """Shows the wait cursor, for slow work on the window's own thread."""
    QGuiApplication.setOverrideCursor(Qt.CursorShape.WaitCursor)
    try:
        yield
    finally:
        QGuiApplication.restoreOverrideCursor()


class ProgressLine(ThemedWidget):
    """Unlike `QProgressBar`, it does not repaint the window on the spot at each new value."""

    def __init__(self) -> None:
        super().__init__()
        self._share: float | None = None
        self.setFixedHeight(4)

    def show_share(self, share: float | None) -> None:
        """`share` is from 0 to 1. None hides the line but keeps its space."""
        self._share = share
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        if self._share is None:
            return
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            line = QRectF(self.rect())
            fill(painter, line, self.theme.border, 2)
            line.setWidth(line.width() * min(self._share, 1))
            fill(painter, line, self.theme.accent, 2)
