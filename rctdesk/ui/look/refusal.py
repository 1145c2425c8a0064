"""Saying, beside a field, why it did not take what was typed."""

from PySide6.QtCore import QEvent, QObject, QPoint, Qt, QTimer
from PySide6.QtWidgets import QLabel, QWidget

_SHOWN_MS = 10_000
_WIDTH = 280


class RefusalPopup(QLabel):
    """A short message beside a field.

    A tooltip would be closed by the same click or key that ends the typing.
    """

    def __init__(self, field: QWidget, text: str) -> None:
        window = field.window()
        super().__init__(window, textFormat=Qt.TextFormat.PlainText, wordWrap=True)
        self.withdraw(field)
        self.setText(text)
        self.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
        self.ensurePolished()
        self.resize(_WIDTH, self.heightForWidth(_WIDTH))
        corner = field.mapTo(window, QPoint())
        y = corner.y() - self.height() - 2  # above, since Tab has gone on to the field below
        if y < 0:
            y = corner.y() + field.height() + 2
        self.move(max(0, min(corner.x(), window.width() - _WIDTH - 4)), y)
        self.show()
        field.installEventFilter(self)
        QTimer.singleShot(_SHOWN_MS, self, self.deleteLater)

    def eventFilter(self, field: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.Hide:  # it would point at whatever takes the field's place
            self.hide()
        return False

    @staticmethod
    def withdraw(field: QWidget) -> None:
        """Hides every such message in the field's window."""
        for shown in field.window().findChildren(RefusalPopup):
            shown.hide()
