"""Holding the replay still while the mouse sets its time."""

from PySide6.QtCore import QEvent, QObject, Qt
from PySide6.QtGui import QMouseEvent
from PySide6.QtWidgets import QWidget

from rctdesk.ui.playback.clock import Clock

# After any of these, the release may never arrive.
_INTERRUPTIONS = (
    QEvent.Type.Hide,
    QEvent.Type.EnabledChange,
    QEvent.Type.WindowBlocked,
    QEvent.Type.WindowDeactivate,
)


class PauseWhilePressed(QObject):
    """Holds `clock` while the left button is down on `widget`."""

    def __init__(self, widget: QWidget, clock: Clock) -> None:
        super().__init__(widget)
        self._clock = clock
        widget.installEventFilter(self)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if isinstance(event, QMouseEvent):
            if event.button() == Qt.MouseButton.LeftButton:
                self._clock.held = event.type() != QEvent.Type.MouseButtonRelease
        elif event.type() in _INTERRUPTIONS:
            self._clock.held = False
        return False
