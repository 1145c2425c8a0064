"""Telling the user something, such as that a thing could not be done."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDialog, QPlainTextEdit, QWidget

from rctdesk.formatting import text_width
from rctdesk.ui.look.styling import theme_of
from rctdesk.ui.look.widgets import STRETCH, button, column, icon, label, row
from rctsolver.i18n import tr


class FailureDialog(QDialog):
    """What failed, and every cause as text that can be copied. Show it with `open`."""

    def __init__(self, parent: QWidget, heading: str, causes: str, footnote: str = "") -> None:
        super().__init__(parent)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setWindowTitle(heading)
        self.causes = QPlainTextEdit(readOnly=True, tabChangesFocus=True)
        self.causes.setPlainText(causes)
        sign = label()
        sign.setPixmap(icon("alert-circle-outline", theme_of(parent).danger).pixmap(26, 26))
        close = button(tr("Close"), "primary")
        close.clicked.connect(self.accept)
        self.setLayout(
            column(
                row(sign, (label(heading, "title", wrap=True), 1)),
                (self.causes, 1),
                row((label(footnote or tr("Nothing was changed."), "muted", wrap=True), 1), close),
                gap=14,
                margins=(20, 18),
            )
        )
        close.setFocus()
        lines = sum(1 + text_width(line) // 90 for line in causes.splitlines())
        self.resize(680, 170 + 18 * min(lines, 16))


class NewsDialog(QDialog):
    """A few paragraphs that need no answer. Show it with `open`."""

    def __init__(self, parent: QWidget, heading: str, paragraphs: list[str]) -> None:
        super().__init__(parent)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setWindowTitle(heading)
        self.paragraphs = [label(text, wrap=True) for text in paragraphs]
        close = button(tr("OK"), "primary")
        close.clicked.connect(self.accept)
        texts = column(label(heading, "title"), *self.paragraphs, gap=12)
        self.setLayout(column(texts, row(STRETCH, close), gap=12, margins=(20, 18)))
        self.setMinimumWidth(480)
