"""Tables in the app's style."""

from PySide6.QtWidgets import QAbstractItemView, QTableView


def style_as_list(view: QTableView) -> None:
    """Striped one-line rows that are selected whole.

    Tab leaves the table and does not step through its cells.
    """
    view.setShowGrid(False)
    view.setWordWrap(False)
    view.setAlternatingRowColors(True)
    view.setTabKeyNavigation(False)
    view.setSelectionBehavior(QAbstractItemView.SelectionBehavior.SelectRows)
    view.verticalHeader().hide()
