"""The frame of a training page: the stage, and beside it a panel of words and buttons."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QHideEvent, QKeyEvent, QResizeEvent
from PySide6.QtWidgets import QLayout, QWidget

from rctdesk.ui.look.focus import ENTER_KEYS, press_focused_button
from rctdesk.ui.look.scrolling import scrolling
from rctdesk.ui.look.styling import ThemedWidget
from rctdesk.ui.look.widgets import Card, column, row
from rctdesk.ui.playback.keys import steer_clock
from rctdesk.ui.training.classroom import Classroom
from rctdesk.ui.training.stage import TrainingStage

_SIDE_PX, _SIDE_SHARE = 360, 0.24


def as_widget(layout: QLayout) -> QWidget:
    """So that several parts can be shown and hidden as one."""
    widget = QWidget()
    widget.setLayout(layout)
    return widget


class StagePage(ThemedWidget):
    def __init__(self, classroom: Classroom) -> None:
        super().__init__()
        self.classroom, self.stage, self._side = classroom, TrainingStage(), Card()
        self.setLayout(row((self.stage, 1), self._side))
        self.setFocusPolicy(Qt.FocusPolicy.ClickFocus)

    def fill_side(self, head: QLayout, body: QLayout, foot: QLayout) -> None:
        """Only the body scrolls, should it have to."""
        self.body = scrolling(body)
        self._side.setLayout(column(head, (self.body, 1), foot, gap=10, margins=(14, 12)))

    def take_key(self, event: QKeyEvent) -> bool:
        """Act on a key, if it is one of the page's own."""
        return False

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.isAutoRepeat() and event.key() in ENTER_KEYS:
            return  # a key held down would rush past the explanations
        if event.key() == Qt.Key.Key_G and not event.modifiers():
            self.stage.gap_button.toggle()
        elif event.key() == Qt.Key.Key_C and not event.modifiers():
            self.stage.section.show_next_crane()
        elif not (
            press_focused_button(self, event)
            or self.take_key(event)
            or (not self.stage.locked and steer_clock(self.stage.clock, event))
        ):
            super().keyPressEvent(event)

    def hideEvent(self, event: QHideEvent) -> None:
        if not event.spontaneous():
            self.stage.clock.pause()

    def restyle(self) -> None:
        wanted = max(self.theme.px(_SIDE_PX), _SIDE_SHARE * self.width())
        self._side.setFixedWidth(round(min(wanted, max(0.34 * self.width(), 300))))

    def resizeEvent(self, event: QResizeEvent) -> None:
        self.restyle()
