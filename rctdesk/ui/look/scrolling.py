"""Scrolling what a small screen has no room for."""

from PySide6.QtCore import QSize, Qt
from PySide6.QtWidgets import QLayout, QScrollArea, QStackedWidget, QWidget


def scrolling(layout: QLayout) -> QScrollArea:
    """Wraps a widget in an area that scrolls vertically."""
    content = QWidget()
    content.setProperty("role", "plain")
    content.setLayout(layout)
    area = _area_of(content)
    area.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
    return area


class ScrollingStack(QStackedWidget):
    """A stack of pages inside a scroll area.

    Put `area` in the layout: a page that is too large then scrolls, and the window still fits the
    screen.
    """

    def __init__(self) -> None:
        super().__init__()
        self.area = _area_of(self)
        self.currentChanged.connect(self.updateGeometry)

    def minimumSizeHint(self) -> QSize:
        page = self.currentWidget()
        return page.minimumSizeHint() if page else QSize(0, 0)

    def heightForWidth(self, width: int) -> int:
        return -1  # else the area would give a page the height it prefers, not the least it needs


def _area_of(content: QWidget) -> QScrollArea:
    area = QScrollArea(widgetResizable=True)
    area.setFocusPolicy(Qt.FocusPolicy.NoFocus)
    area.setWidget(content)
    return area
