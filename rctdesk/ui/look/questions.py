"""Asking the user to choose."""

from collections.abc import Mapping

from PySide6.QtWidgets import (
    QAbstractSpinBox,
    QApplication,
    QComboBox,
    QDialog,
    QLineEdit,
    QWidget,
)

from rctdesk.ui.look.styling import theme_of
from rctdesk.ui.look.widgets import STRETCH, button, column, icon, label, row


class Question(QDialog):
    """A dialog with a button for each of `answers`, which maps keys to texts.

    The first button is set apart, and the last is the default.
    """

    def __init__(
        self, parent: QWidget, heading: str, text: str, answers: Mapping[str, str]
    ) -> None:
        super().__init__(parent)
        self.setWindowTitle(heading)
        self.answer: str | None = None
        """None if the dialog was closed."""
        self.text = label(text, wrap=True)
        self.buttons = {
            key: button(title, "primary" if number == len(answers) else "")
            for number, (key, title) in enumerate(answers.items(), 1)
        }
        for key, each in self.buttons.items():
            each.clicked.connect(lambda _=False, key=key: self._choose(key))
        first, *others = self.buttons.values()
        sign = label()
        sign.setPixmap(icon("help-circle-outline", theme_of(parent).accent).pixmap(26, 26))
        title = row(sign, (label(heading, "title", wrap=True), 1))
        choices = row(first, STRETCH, *others)
        self.setLayout(column(title, self.text, 4, choices, gap=12, margins=(20, 18)))
        self.setMinimumWidth(480)
        others[-1].setDefault(True)
        others[-1].setFocus()

    def _choose(self, key: str) -> None:
        self.answer = key
        self.accept()


def ask(parent: QWidget, heading: str, text: str, answers: Mapping[str, str]) -> str | None:
    """Waits for the answer."""
    question = Question(parent.window(), heading, text, answers)
    question.exec()
    question.deleteLater()
    return question.answer


def finish_typing() -> None:
    """Makes the focused field apply its text.

    Shortcuts and most buttons do not, since they leave the focus in the field.
    """
    field = QApplication.focusWidget()
    if isinstance(field, QLineEdit | QAbstractSpinBox | QComboBox):
        field.clearFocus()
        # A cell's editor is gone now, and its table takes the focus.
        if keeper := field if field.isVisible() else field.parentWidget():
            keeper.setFocus()
