"""The line over a chart of a plan: its title, and what its colours mean."""

from collections.abc import Sequence

from PySide6.QtCore import QRectF
from PySide6.QtGui import QPainter

from rctdesk.ui.look.drawing import LEFT, Colour, fill, text_width, write
from rctdesk.ui.look.theme import SMALL, Theme

Legend = Sequence[tuple[str, Colour]]
HEADING_PX = 21


def draw_heading(painter: QPainter, rect: QRectF, title: str, legend: Legend, theme: Theme) -> None:
    """Along the top of `rect`. Entries of the legend that do not fit are left off."""
    font, swatch, space = theme.font(SMALL), theme.px(9), theme.px(12)
    line = rect.adjusted(theme.px(8), 0, -theme.px(14), 0)
    line.setHeight(theme.px(HEADING_PX))
    write(painter, line, title, font, theme.muted, LEFT)
    widths = [swatch + 5 + text_width(name, font) + space for name, _ in legend]
    x = max(line.x() + text_width(title, font) + theme.px(16), line.right() - sum(widths) + space)
    for (name, colour), width in zip(legend, widths, strict=True):
        if x + width - space > line.right() + 1:
            return
        fill(painter, QRectF(x, line.center().y() - swatch / 2, swatch, swatch), colour, 2)
        place = QRectF(x + swatch + 5, line.y(), width, line.height())
        write(painter, place, name, font, theme.muted, LEFT)
        x += width
