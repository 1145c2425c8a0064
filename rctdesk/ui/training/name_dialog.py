"""Asking for a trainee's name."""

from collections.abc import Callable

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDialog, QLineEdit, QWidget

from rctdesk.ui.look.styling import set_style_property
from rctdesk.ui.look.widgets import STRETCH, button, column, label, row
from rctsolver import InputError
from rctsolver.i18n import tr


class TraineeNameDialog(QDialog):
    """Stays open, and says why, if `use` refuses the name with an `InputError`."""

    def __init__(
        self, parent: QWidget, heading: str, verb: str, use: Callable[[str], None], name: str = ""
    ) -> None:
        super().__init__(parent.window())
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setWindowTitle(heading)
        self._use = use
        self.field = QLineEdit(name)
        self.field.setAccessibleName(tr("Trainee"))
        self.field.selectAll()
        self.advice = label(tr("Progress and scores are kept under this name."), "muted", wrap=True)
        cancel, confirm = button(tr("Cancel")), button(verb, "primary")
        cancel.clicked.connect(self.reject)
        confirm.clicked.connect(self.accept)
        parts = label(heading, "title"), self.field, self.advice, row(STRETCH, cancel, confirm)
        self.setLayout(column(*parts, gap=12, margins=(20, 18)))
        self.setMinimumWidth(420)
        confirm.setDefault(True)

    def accept(self) -> None:
        try:
            self._use(self.field.text())
        except InputError as error:
            self.advice.setText(str(error))
            set_style_property(self.advice, "tone", "danger")
        else:
            super().accept()
