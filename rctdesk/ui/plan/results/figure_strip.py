"""The row of figures above the yard. It shares out its width so that no text is cut."""

from PySide6.QtCore import QRectF, QSize
from PySide6.QtGui import QPainter, QPaintEvent, QResizeEvent

from rctdesk.text_wrapping import wrapped_lines
from rctdesk.ui.look.drawing import LEFT, fill, text_width, write
from rctdesk.ui.look.styling import ThemedWidget
from rctdesk.ui.look.theme import FIGURE, SMALL, TITLE
from rctdesk.ui.look.widgets import tooltip
from rctdesk.ui.plan.results.figures import Figure, plan_figures

_USUAL_WIDTHS = (180, 140, 130, 140, 200, 130)
"""Where there is room, a tile is at least this wide, so that tiles hold still during a search."""
_LEAST_WIDTH, _MARGINS = 92, (12, 6)
_NOTE_TOP, _NOTE_LINE = 40, 14
_MOST_NOTE_LINES = 3


class FigureStrip(ThemedWidget):
    def __init__(self) -> None:
        super().__init__()
        self.figures: list[Figure] = []
        self.tiles = [FigureTile(self) for _ in _USUAL_WIDTHS]
        self.show_figures(plan_figures(None))

    def show_figures(self, figures: list[Figure]) -> None:
        self.figures = figures
        for index, tile in enumerate(self.tiles):
            tile.setVisible(index < len(figures))
            if index < len(figures):
                tile.show_figure(figures[index])
        self._arrange()

    def minimumSizeHint(self) -> QSize:
        return QSize(self.theme.px(_LEAST_WIDTH) * len(self.figures), self.height())

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._arrange()

    def restyle(self) -> None:
        self._arrange()

    def _arrange(self) -> None:
        tiles, px = self.tiles[: len(self.figures)], self.theme.px
        needed = [tile.needed_width(1) for tile in tiles]
        usual = [max(width, px(least)) for width, least in zip(needed, _USUAL_WIDTHS, strict=False)]
        widths, lines = usual if sum(usual) <= self.width() else needed, 1
        while sum(widths) > self.width() and lines < _MOST_NOTE_LINES:
            lines += 1
            widths = [tile.needed_width(lines) for tile in tiles]
        height, left = px(_NOTE_TOP + lines * _NOTE_LINE), 0
        self.setFixedHeight(height)
        for tile, width in zip(tiles, widths, strict=True):
            share = int(width * self.width() / sum(widths))
            tile.setGeometry(left, 0, share, height)
            left += share


class FigureTile(ThemedWidget):
    def __init__(self, parent: FigureStrip) -> None:
        super().__init__()
        self.setParent(parent)
        self._figure = Figure("")

    def show_figure(self, figure: Figure) -> None:
        if figure != self._figure:
            self._figure = figure
            lines = figure.name, figure.meaning, figure.note, figure.aside
            self.setToolTip(tooltip(*filter(None, lines)))
            self.setAccessibleName(f"{figure.name} {figure.value} {figure.note}")
            self.update()

    def needed_width(self, note_lines: int) -> int:
        """With a note on more than one line, space is short, and the value may be smaller too."""
        figure, font = self._figure, self.theme.font
        name = text_width(figure.name, font(SMALL, strong=True))
        value = text_width(figure.value, font(FIGURE if note_lines < 3 else TITLE, strong=True))
        width = max(name, value, text_width(figure.note, font(SMALL)) / note_lines) + 1
        while len(wrapped_lines(figure.note, font(SMALL), width)) > note_lines:
            width += 4
        return int(width) + 1 + sum(map(self.theme.px, _MARGINS))

    def paintEvent(self, event: QPaintEvent) -> None:
        theme, figure, px = self.theme, self._figure, self.theme.px
        width = self.width() - sum(map(px, _MARGINS))

        def line(top: int, height: int) -> QRectF:
            return QRectF(px(_MARGINS[0]), px(top), width, px(height))

        stale = figure.tone == "stale"
        colour = theme.danger if figure.tone == "danger" else theme.text
        colour = theme.faint if stale or figure.value == Figure.value else colour
        note_colour = theme.warning if stale else getattr(theme, figure.tone)
        font, small = theme.font(FIGURE, strong=True), theme.font(SMALL)
        if text_width(figure.value, font) > width:
            font = theme.font(TITLE, strong=True)  # a figure cut short would mislead
        with QPainter(self) as painter:
            fill(painter, QRectF(0, px(4), 1, self.height() - px(8)), theme.border)
            write(
                painter, line(0, 14), figure.name, theme.font(SMALL, strong=True), theme.muted, LEFT
            )
            write(painter, line(14, 26), figure.value, font, colour, LEFT)
            for index, text in enumerate(wrapped_lines(figure.note, small, width)):
                place = line(_NOTE_TOP + index * _NOTE_LINE, _NOTE_LINE)
                write(painter, place, text, small, note_colour, LEFT)
