"""A pyqtgraph plot in the app's style."""

import pyqtgraph as pg
from PySide6.QtCore import QRectF, QSize, Qt
from PySide6.QtGui import QPainter, QPaintEvent, QPen
from PySide6.QtWidgets import QSizePolicy

from rctdesk.ui.look.drawing import LEFT, RIGHT, Colour, text_width, write
from rctdesk.ui.look.styling import ThemedWidget
from rctdesk.ui.look.theme import SMALL
from rctdesk.ui.look.widgets import column


class Plot(ThemedWidget):
    """A title and a latest value over `item`, the `PlotItem` to draw in. It takes no mouse."""

    def __init__(self, title: str) -> None:
        super().__init__()
        self.title, self.value = title, ""
        self.setAccessibleName(title)
        self.widget = pg.PlotWidget(enableMenu=False)
        self.widget.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.widget.setAntialiasing(True)
        self.widget.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Ignored)
        self.item = self.widget.getPlotItem()
        self.item.setMouseEnabled(False, False)
        self.item.hideButtons()
        self.item.layout.setContentsMargins(0, 4, 4, 0)
        self._layout = column(self.widget)
        self.setLayout(self._layout)
        Plot.restyle(self)

    def show_value(self, value: str) -> None:
        if value != self.value:
            self.value = value
            self.update(0, 0, self.width(), self._title_height())

    def line(self, colour: Colour, width: float = 1.6) -> QPen:
        stroke = pg.mkPen(colour, width=width * self.theme.scale)
        stroke.setCapStyle(Qt.PenCapStyle.RoundCap)
        return stroke

    def restyle(self) -> None:
        theme = self.theme
        self.widget.setBackground(theme.surface)
        self._layout.setContentsMargins(0, self._title_height(), 0, 0)
        for side in "left", "bottom":
            axis = self.item.getAxis(side)
            axis.setPen(pg.mkPen(theme.border))
            axis.setTextPen(pg.mkPen(theme.muted))
            axis.setStyle(tickFont=theme.font(SMALL - 1), tickLength=3, maxTickLevel=0)
            axis.enableAutoSIPrefix(False)
        self.item.getAxis("left").setWidth(theme.px(46))
        self.update()

    def minimumSizeHint(self) -> QSize:
        return QSize(self.theme.px(110), self.theme.px(56))

    def paintEvent(self, event: QPaintEvent) -> None:
        theme, strong = self.theme, self.theme.font(12, strong=True)
        rect = QRectF(4, 0, self.width() - 8, self._title_height())
        with QPainter(self) as painter:
            write(painter, rect, self.value, strong, theme.text, RIGHT)
            rect.setWidth(rect.width() - text_width(self.value, strong) - 6)
            write(painter, rect, self.title, theme.font(SMALL), theme.muted, LEFT)

    def _title_height(self) -> int:
        return self.theme.px(17)
