"""A search's best score in large type, over a sentence on what the search is doing."""

from PySide6.QtCore import QRectF, QSize, Qt
from PySide6.QtGui import QColor, QPainter, QPaintEvent
from PySide6.QtWidgets import QSizePolicy

from rctdesk.ui.charts.search_words import change_since_start
from rctdesk.ui.look.drawing import LEFT, write
from rctdesk.ui.look.styling import ThemedWidget
from rctdesk.ui.look.theme import BODY, SMALL
from rctsolver.i18n import tr

_SCORE_SIZE, _SENTENCE_SIZE = 42, 15
_WRAPPED = Qt.TextFlag.TextWordWrap.value | Qt.AlignmentFlag.AlignTop.value


class SearchHeadline(ThemedWidget):
    def __init__(self) -> None:
        super().__init__()
        self.score = self.change = self.sentence = ""
        self._change_colour, self._sentence_colour = "muted", "text"
        self.setSizePolicy(QSizePolicy.Policy.Fixed, QSizePolicy.Policy.Ignored)

    def show_scores(self, scores: list[float]) -> None:
        """Shows the last, and compares it with the first."""
        self.score, self.change = "–", ""
        if scores:
            self.score = f"{scores[-1]:,.1f}"
            self.change, self._change_colour = change_since_start(scores[0], scores[-1])
        self.update()

    def say(self, sentence: str, *, warning: bool = False) -> None:
        self.sentence, self._sentence_colour = sentence, "warning" if warning else "text"
        self.setAccessibleName(sentence)
        self.update()

    def sizeHint(self) -> QSize:
        return QSize(self.theme.px(290), self.theme.px(160))

    def paintEvent(self, event: QPaintEvent) -> None:
        theme = self.theme
        rest = QRectF(self.rect()).adjusted(theme.px(10), theme.px(2), 0, 0)
        with QPainter(self) as painter:
            for text, font, colour, height in (
                (tr("Best score (lower is better)"), theme.font(SMALL), theme.muted, 17),
                (self.score, theme.font(_SCORE_SIZE, strong=True), theme.text, 46),
                (self.change, theme.font(), getattr(theme, self._change_colour), 18),
            ):
                line = QRectF(rest.x(), rest.y(), rest.width(), theme.px(height))
                write(painter, line, text, font, colour, LEFT)
                rest.setTop(line.bottom())
            rest.setTop(rest.top() + theme.px(10))
            painter.setFont(theme.font(_SENTENCE_SIZE))
            if painter.boundingRect(rest, _WRAPPED, self.sentence).height() > rest.height():
                painter.setFont(theme.font(BODY))
            painter.setPen(QColor(getattr(theme, self._sentence_colour)))
            painter.drawText(rest, _WRAPPED, self.sentence)
