"""The replay's keyboard."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent

from rctdesk.ui.playback.clock import Clock

_NUDGE_S = 10


def steer_clock(clock: Clock, event: QKeyEvent) -> bool:
    """Act on a key, if it is one of the replay's.

    Call it from a workspace's `keyPressEvent`: unlike shortcuts, that leaves Space and the arrows
    to a button or a field that has the focus.
    """
    if event.modifiers() & (Qt.KeyboardModifier.ControlModifier | Qt.KeyboardModifier.AltModifier):
        return False
    match event.key():
        case Qt.Key.Key_Space:
            clock.toggle()
        case Qt.Key.Key_Left | Qt.Key.Key_Right:
            direction = 1 if event.key() == Qt.Key.Key_Right else -1
            if event.modifiers() & Qt.KeyboardModifier.ShiftModifier:
                clock.seek(clock.time_s + direction * _NUDGE_S)
            else:
                clock.step(direction)
        case Qt.Key.Key_Home:
            clock.seek(0)
        case Qt.Key.Key_End:
            clock.seek(clock.duration_s)
        case Qt.Key.Key_Plus | Qt.Key.Key_Equal:
            clock.change_speed(1)
        case Qt.Key.Key_Minus:
            clock.change_speed(-1)
        case _:
            return False
    return True
