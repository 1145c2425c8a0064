"""Fields for numbers and times, which report a value only when typing is finished."""

import re
import unicodedata
from typing import Any

from PySide6.QtCore import QEvent, QLocale, QObject, Qt, Signal
from PySide6.QtGui import QKeyEvent, QKeySequence, QValidator, QWheelEvent
from PySide6.QtWidgets import QDoubleSpinBox, QLineEdit, QWidget

from rctdesk.formatting import sentences
from rctdesk.ui.look.refusal import RefusalPopup
from rctdesk.ui.look.typed_numbers import read_number
from rctsolver import InputError
from rctsolver.i18n import tr

REDO_KEYS = ("Ctrl+Y", "Ctrl+Shift+Z")


class NumberBox(QDoubleSpinBox):
    """A spin box that accepts every key and checks the text when typing is finished. Qt's own drops
    invalid keys silently.

    It shows no trailing zeros: 0.9, not 0.900.
    """

    _refusal = ""
    """Why the last text was refused. Kept until `settle` has reported it."""

    def __init__(self, **properties: Any) -> None:
        super().__init__(**properties)
        self.setKeyboardTracking(False)
        self.lineEdit().textEdited.connect(self._start_afresh)
        self.valueChanged.connect(self._forget_refusal)

    def settle(self) -> bool:
        """Applies the typed text.

        Returns False if it, or the text typed before, was refused. Each refusal is reported once.
        """
        self.interpretText()
        refusal, self._refusal = self._refusal, ""
        if refusal:
            self.setFocus()
            self.selectAll()
            RefusalPopup(self, refusal)
        return not refusal

    def validate(self, text: str, position: int) -> tuple[QValidator.State, str, int]:
        try:
            self._read(text)
        except InputError:
            return QValidator.State.Intermediate, text, position
        return QValidator.State.Acceptable, text, position

    def fixup(self, text: str) -> str:
        """Qt calls this for a complete text that is not valid, and then shows the old value."""
        try:
            if self._bare(text):
                self._read(text)
        except InputError as error:
            kept = self.textFromValue(self.value()) + self.suffix()
            if self.specialValueText() and self.value() == self.minimum():
                kept = self.specialValueText()
            self._refusal = sentences(str(error), tr("It stays at {value}.").format(value=kept))
            RefusalPopup(self, self._refusal)
        return text

    def valueFromText(self, text: str) -> float:
        try:
            return self._read(text)
        except InputError:
            return self.value()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """Enter on a refused text must not go on to press a dialog's button."""
        if event.key() not in (Qt.Key.Key_Return, Qt.Key.Key_Enter) or self.settle():
            super().keyPressEvent(event)

    def textFromValue(self, value: float) -> str:
        locale = self.locale()
        locale.setNumberOptions(QLocale.NumberOption.OmitGroupSeparator)
        return locale.toString(
            float(value), "f", QLocale.FloatingPointPrecisionOption.FloatingPointShortest.value
        )

    def _bare(self, text: str) -> str:
        unit = self.suffix().strip()
        # A pasted value may bring its unit a second time.
        return text.strip().removesuffix(unit).strip().removesuffix(unit).strip()

    def _read(self, text: str) -> float:
        if text and text == self.specialValueText():
            return self.minimum()
        limits = self.minimum(), self.maximum(), self.decimals()
        return read_number(self._bare(text), *limits, self.locale().decimalPoint())

    def _start_afresh(self) -> None:
        self._forget_refusal()
        RefusalPopup.withdraw(self)

    def _forget_refusal(self) -> None:
        self._refusal = ""


class WholeNumberBox(NumberBox):
    """In place of `QSpinBox`, which reads 1.5 as 15."""

    def __init__(self, **properties: Any) -> None:
        super().__init__(decimals=0, **properties)

    def value(self) -> int:
        return round(super().value())


def numbers_are_settled(form: QWidget) -> bool:
    """Whether every number field accepts its text.

    Call it before acting on a form, since clicking a button does not finish the typing.
    """
    fields = form.findChildren(NumberBox)
    return all(field.settle() for field in fields if field.isEnabled() and field.isVisibleTo(form))


class NumberField(NumberBox):
    def __init__(self, low: float, high: float, *, whole: bool, step: float = 1) -> None:
        super().__init__(decimals=0 if whole else 8, singleStep=step)
        self.setRange(low, high)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setFixedWidth(98)
        self.installEventFilter(UndoKeyFilter(self))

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
        self.textEdited.connect(lambda: RefusalPopup.withdraw(self))

    def show_time(self, time: str | None) -> None:
        self._time = time
        self.setText(time or "")

    def _finish(self) -> None:
        typed = unicodedata.normalize("NFKC", self.text()).strip()
        match = re.fullmatch(r"([01]?[0-9]|2[0-3])(?:[:. ]?([0-5][0-9]))?", typed)
        if typed and not match:
            text = tr("{value} is not a time of day such as 08:30.").format(value=typed)
            RefusalPopup(self, text)
            self.show_time(self._time)
            return
        before, time = self._time, f"{int(match[1]):02}:{match[2] or '00'}" if match else None
        self.show_time(time)
        if time != before:
            self.chosen.emit(time)


class UndoKeyFilter(QObject):
    """Passes the undo and redo keys on to the window.

    A field would otherwise keep them, even with nothing typed.
    """

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if isinstance(event, QKeyEvent) and event.type() == QEvent.Type.ShortcutOverride:
            keys = QKeySequence.StandardKey
            return event.matches(keys.Undo) or event.matches(keys.Redo)
        return False
