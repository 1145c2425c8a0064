"""The strips above the preview's table that ask something, with each answer on a button."""

from collections.abc import Sequence
from functools import partial

from PySide6.QtCore import QEvent, QObject, Signal
from PySide6.QtWidgets import QFrame, QPushButton

from rctdesk.files.manifest import Doubt
from rctdesk.formatting import with_full_stop
from rctdesk.ui.look.styling import set_style_property
from rctdesk.ui.look.widgets import STRETCH, IconButton, Offer, button, column, label, row, tooltip
from rctsolver.i18n import tr

_LONGEST_ANSWER = 60


class Prompt(QFrame):
    def __init__(self) -> None:
        super().__init__()
        self.question = label(role="strong", wrap=True)
        self.buttons: list[QPushButton] = []
        self._answers = row()
        self.tools = row(self._answers, STRETCH)
        self.setLayout(column(self.question, self.tools, margins=(14, 10)))
        self.hide()

    def ask(self, question: str, offers: Sequence[Offer]) -> None:
        for old in self.buttons:
            self._answers.removeWidget(old)
            old.hide()
            old.deleteLater()
        self.buttons = []
        for title, act in offers:
            long = len(title) > _LONGEST_ANSWER
            made = button(f"{title[:_LONGEST_ANSWER]}…" if long else title)
            made.setToolTip(tooltip(title) if long else "")
            made.setAutoDefault(False)
            made.installEventFilter(self)
            made.clicked.connect(lambda _=False, act=act: act())
            self._answers.addWidget(made)
            self.buttons.append(made)
        self.question.setText(question)
        self.setVisible(bool(question))

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        """The second half of a double click would answer the next question unread."""
        return event.type() == QEvent.Type.MouseButtonDblClick


class DoubtPrompt(Prompt):
    """One doubt at a time. An answer can be changed for as long as the preview is open."""

    answered = Signal(object, object)
    """A `Doubt` and its `Answer`."""
    turned = Signal()

    def __init__(self) -> None:
        super().__init__()
        self._doubts: Sequence[Doubt] = ()
        self._at = 0
        self.progress = label(role="muted")
        self.back = IconButton("chevron-left", tr("Previous question"))
        self.on = IconButton("chevron-right", tr("Next question"))
        for part in self.back, self.progress, self.on:
            self.tools.addWidget(part)
        self.back.clicked.connect(lambda: self._turn(-1))
        self.on.clicked.connect(lambda: self._turn(1))

    @property
    def doubt(self) -> Doubt | None:
        return self._doubts[self._at] if self._doubts else None

    def show_doubts(self, doubts: Sequence[Doubt]) -> None:
        """Turns to the first that is open."""
        self._doubts = doubts
        unanswered = (at for at, doubt in enumerate(doubts) if doubt.chosen is None)
        self._at = next(unanswered, max(min(self._at, len(doubts) - 1), 0))
        self._show()

    def _turn(self, by: int) -> None:
        self._at = (self._at + by) % len(self._doubts)
        self._show()
        self.turned.emit()

    def _show(self) -> None:
        if not (doubt := self.doubt):
            self.ask("", ())
            return
        text = doubt.question[:1].upper() + doubt.question[1:]
        offers = [(each.label, partial(self.answered.emit, doubt, each)) for each in doubt.answers]
        self.ask(text if text[-1] in ".?。？" else with_full_stop(text), offers)
        for made, answer in zip(self.buttons, doubt.answers, strict=True):
            set_style_property(made, "role", "primary" if answer.value == doubt.chosen else "")
        set_style_property(self, "tone", "warning" if doubt.chosen is None else "")
        text = tr("Question {number} of {count}")
        self.progress.setText(text.format(number=self._at + 1, count=len(self._doubts)))
        for part in self.back, self.progress, self.on:
            part.setVisible(len(self._doubts) > 1)
