"""The one container or machine that every view highlights."""

from PySide6.QtCore import QObject, Signal

from rctdesk.replay import Machine


class Selection(QObject):
    changed = Signal()

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self._selected: str | Machine | None = None

    @property
    def container(self) -> str | None:
        return self._selected if isinstance(self._selected, str) else None

    @property
    def machine(self) -> Machine | None:
        return self._selected if isinstance(self._selected, Machine) else None

    def select(self, selected: str | Machine | None) -> None:
        """A container's id, a machine, or nothing."""
        if selected != self._selected:
            self._selected = selected
            self.changed.emit()
