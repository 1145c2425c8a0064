"""Tables in the app's style."""

from PySide6.QtWidgets import QAbstractItemView, QTableView


def style_as_list(view: QTableView) -> None:
    """Striped one-line rows that select whole, and that Tab passes by rather than enters."""
    view.setShowGrid(False)
    view.setWordWrap(False)
    view.setAlternatingRowColors(True)
    view.setTabKeyNavigation(False)
    view.setSelectionBehavior(QAbstractItemView.SelectionBehavior.SelectRows)
    view.verticalHeader().hide()
