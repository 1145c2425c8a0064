"""What lessons and drills share: a run of steps, some of them questions, and a score at the end."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent

from rctdesk.ui.look.focus import ENTER_KEYS
from rctdesk.ui.look.progress import ProgressLine
from rctdesk.ui.look.widgets import STRETCH, IconButton, button, column, label, row
from rctdesk.ui.training.classroom import Classroom
from rctdesk.ui.training.page import StagePage
from rctdesk.ui.training.panels import ComparisonTable, LessonWorkLists, QuestionBox, paragraph, say
from rctsolver.i18n import tr


class QuizPage(StagePage):
    """`index` runs from 0 to `count`, which is the closing page."""

    def __init__(self, classroom: Classroom) -> None:
        super().__init__(classroom)
        self.index = self.count = 0
        self.answers: dict[int, int] = {}
        self._recorded = False
        self.title, self.place = paragraph(role="strong"), label("", "small")
        self._progress = ProgressLine()
        self.score, self.narration = paragraph(role="figure"), paragraph(role="prose")
        self.box, self.table, self.work_lists = QuestionBox(), ComparisonTable(), LessonWorkLists()
        self.box.answered.connect(self._take_answer)
        self.back_button = button(tr("Back"))
        self.back_button.clicked.connect(self.back)
        self.again_button = IconButton("replay", tr("Show this step again (R)"))
        self.again_button.clicked.connect(self._show)
        self.next_button = button("", "primary")
        self.next_button.clicked.connect(self.forward)
        self.heading = row((self.title, 1))
        self._keys = paragraph(role="small")
        self.fill_side(
            column(self.heading, self._progress, self.place, gap=6),
            column(self.work_lists, self.score, self.narration, self.box, self.table, STRETCH),
            column(self._keys, row(self.back_button, self.again_button, (self.next_button, 1))),
        )

    def begin(self, count: int, index: int = 0, answers: dict[int, int] | None = None) -> None:
        self.count, self.index, self.answers, self._recorded = count, index, answers or {}, False
        self._show()

    def forward(self) -> None:
        if self.index == self.count:
            self.move_on()
        elif not self.box.is_open:
            self.index += 1
            self._show()
            self._keep()

    def back(self) -> None:
        if self.index:
            self.index -= 1
            self._show()

    def take_key(self, event: QKeyEvent) -> bool:
        # Page Up and Page Down are what a presenter's remote sends.
        if event.key() in (*ENTER_KEYS, Qt.Key.Key_PageDown):
            self.forward()
        elif event.key() in (Qt.Key.Key_PageUp, Qt.Key.Key_Backspace):
            self.back()
        elif event.key() == Qt.Key.Key_R:
            self._show()
        else:
            return self.box.take_key(event)
        return True

    def show_step(self) -> None:
        """Set the stage and the panel for step `index`."""
        raise NotImplementedError

    def show_close(self) -> None:
        raise NotImplementedError

    def move_on(self) -> None:
        """From the closing page."""
        raise NotImplementedError

    def keep_place(self) -> None:
        """The trainee got further."""

    def record(self) -> None:
        """Called once, when the trainee gets to the end."""
        raise NotImplementedError

    def _keep(self) -> None:
        if self._recorded:
            return
        if self.index < self.count:
            self.keep_place()
        else:
            self._recorded = True
            self.record()

    def _take_answer(self, option: int) -> None:
        self.answers[self.index] = option
        self._show()
        self._keep()

    def _show(self) -> None:
        closing = self.index == self.count
        self.setFocus()  # before the button that has it is disabled
        for words in self.score, self.narration:
            say(words, "")
        self.table.hide()
        self.work_lists.hide()
        self.body.verticalScrollBar().setValue(0)
        self._progress.show_share(self.index / max(self.count, 1))
        self.back_button.setEnabled(self.index > 0)
        self.again_button.setEnabled(not closing)
        if closing:
            self.stage.clock.pause()
            self.box.ask(None)
            self.place.setText("")
            self.show_close()
        else:
            is_last = self.index + 1 == self.count
            self.next_button.setText(tr("Done") if is_last else tr("Next"))
            self.show_step()
            self.stage.lock(self.box.is_open)
        self.next_button.setEnabled(not self.box.is_open)
        keys = tr("Click an answer, or press its number.")
        self._keys.setText(
            keys if self.box.is_open else tr("Enter goes on. Space plays or pauses.")
        )
