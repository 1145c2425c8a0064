"""Fields that tell of a value once it is typed in full."""

import re
import unicodedata

from PySide6.QtCore import QEvent, QLocale, QObject, Qt, Signal
from PySide6.QtGui import QKeyEvent, QKeySequence, QWheelEvent
from PySide6.QtWidgets import QDoubleSpinBox, QLineEdit, QToolTip

from rctdesk.ui.look.widgets import tooltip
from rctsolver.i18n import tr

REDO_KEYS = ("Ctrl+Y", "Ctrl+Shift+Z")


class Number(QDoubleSpinBox):
    """Shows 0.9 as 0.9, however many decimals it allows."""

    def textFromValue(self, value: float) -> str:
        locale = self.locale()
        locale.setNumberOptions(QLocale.NumberOption.OmitGroupSeparator)
        return locale.toString(
            value, "f", QLocale.FloatingPointPrecisionOption.FloatingPointShortest.value
        )


class NumberField(Number):
    def __init__(self, low: float, high: float, *, whole: bool, step: float = 1) -> None:
        super().__init__(decimals=0 if whole else 8, singleStep=step)
        self.setKeyboardTracking(False)
        self.setRange(low, high)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setFixedWidth(98)
        self.installEventFilter(UndoPassesOn(self))

    @property
    def number(self) -> float:
        return self.value() if self.decimals() else round(self.value())

    def show_number(self, value: float) -> None:
        if value != self.value():
            self.blockSignals(True)
            self.setValue(value)
            self.blockSignals(False)

    def wheelEvent(self, event: QWheelEvent) -> None:
        """Scrolling the form must not change the numbers that pass under the pointer."""
        if self.hasFocus():
            super().wheelEvent(event)
        else:
            event.ignore()


class TimeOfDayField(QLineEdit):
    chosen = Signal(object)
    """HH:MM, or None when it is emptied."""

    def __init__(self) -> None:
        super().__init__(placeholderText=tr("hh:mm"), maxLength=8)
        self._time: str | None = None
        self.setFixedWidth(72)
        self.editingFinished.connect(self._finish)

    def show_time(self, time: str | None) -> None:
        self._time = time
        self.setText(time or "")

    def _finish(self) -> None:
        typed = unicodedata.normalize("NFKC", self.text()).strip()
        match = re.fullmatch(r"([01]?[0-9]|2[0-3])(?:[:. ]?([0-5][0-9]))?", typed)
        if typed and not match:
            text = tr("{value} is not a time of day such as 08:30.").format(value=typed)
            QToolTip.showText(self.mapToGlobal(self.rect().bottomLeft()), tooltip(text), self)
            self.show_time(self._time)
            return
        before, time = self._time, f"{int(match[1]):02}:{match[2] or '00'}" if match else None
        self.show_time(time)
        if time != before:
            self.chosen.emit(time)


class UndoPassesOn(QObject):
    """An event filter. A field would keep the undo keys for its own text, even with none typed."""

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if isinstance(event, QKeyEvent) and event.type() == QEvent.Type.ShortcutOverride:
            keys = QKeySequence.StandardKey
            return event.matches(keys.Undo) or event.matches(keys.Redo)
        return False
