"""The parts of a side panel: narration, a question, work lists, and two plans' figures."""

from collections.abc import Sequence

from PySide6.QtCore import QSize, Qt, QTimer, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QGridLayout, QLabel, QPushButton, QScrollArea, QSizePolicy, QWidget

from rctdesk.formatting import crane_name
from rctdesk.training.figures import differences
from rctdesk.training.questions import QuizQuestion
from rctdesk.ui.look.drawing import LEFT, RIGHT
from rctdesk.ui.look.styling import set_style_property
from rctdesk.ui.look.widgets import column, label, row
from rctsolver.i18n import tr
from rctsolver.model import Plan
from rctsolver.model.terminal import MAX_CRANES

MOST_OPTIONS = 6


def paragraph(text: str = "", role: str = "") -> QLabel:
    """Wrapped text that never widens its panel, however long a word in it is."""
    widget = label(text, role, wrap=True)
    policy = widget.sizePolicy()
    policy.setHorizontalPolicy(QSizePolicy.Policy.Ignored)
    widget.setSizePolicy(policy)
    return widget


def say(widget: QLabel, text: str, tone: str = "") -> None:
    """A label with nothing to say takes no room."""
    widget.setText(text)
    set_style_property(widget, "tone", tone)
    widget.setVisible(bool(text))


def bring_into_view(widget: QWidget) -> None:
    """Scroll to it, once its panel has been laid out again."""
    area = widget.parentWidget()
    while area is not None and not isinstance(area, QScrollArea):
        area = area.parentWidget()
    if area is not None:
        QTimer.singleShot(30, widget, lambda: area.ensureWidgetVisible(widget, 0, 4))


class TileButton(QPushButton):
    """A button that takes its size from the layout it is given, so that its text can wrap."""

    def __init__(self) -> None:
        super().__init__()
        self.setProperty("role", "tile")
        self.setCursor(Qt.CursorShape.PointingHandCursor)
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Preferred)

    def sizeHint(self) -> QSize:
        return QWidget.sizeHint(self)

    def minimumSizeHint(self) -> QSize:
        return QWidget.minimumSizeHint(self)


class _OptionButton(TileButton):
    def __init__(self) -> None:
        super().__init__()
        self.sign, self.words = label("", "strong"), paragraph()
        self.setLayout(row(self.sign, (self.words, 1), gap=10, margins=(12, 9)))


class QuestionBox(QWidget):
    answered = Signal(int)

    def __init__(self) -> None:
        super().__init__()
        self.question: QuizQuestion | None = None
        self.chosen: int | None = None
        self.prompt, self.verdict = paragraph(role="title"), paragraph(role="title")
        self.explanation = paragraph()
        self.options = [_OptionButton() for _ in range(MOST_OPTIONS)]
        for index, option in enumerate(self.options):
            option.clicked.connect(lambda _=False, index=index: self.choose(index))
        options = column(*self.options, gap=6, margins=(0, 4))
        self.setLayout(column(self.prompt, options, self.verdict, self.explanation, gap=6))

    @property
    def is_open(self) -> bool:
        return self.question is not None and self.chosen is None

    def ask(self, question: QuizQuestion | None, chosen: int | None = None) -> None:
        self.question, self.chosen = question, chosen
        self.setVisible(question is not None)
        if question is None:
            return
        self.prompt.setText(question.prompt)
        for index, option in enumerate(self.options):
            text = question.options[index] if index < len(question.options) else ""
            right = chosen is not None and index == question.right
            tone = "good" if right else "danger" if index == chosen else ""
            say(option.sign, {"good": "✓", "danger": "✗", "": str(index + 1)}[tone], tone)
            option.words.setText(text)
            option.setAccessibleName(text)
            set_style_property(option, "tone", tone)
            option.setEnabled(chosen is None or bool(tone))
            option.setVisible(bool(text))
        if chosen == question.right:
            say(self.verdict, tr("Right"), "good")
        else:
            say(self.verdict, "" if chosen is None else tr("Not quite"), "danger")
        say(self.explanation, "" if chosen is None else question.explanation)

    def choose(self, index: int) -> None:
        if self.question and self.is_open and index < len(self.question.options):
            self.ask(self.question, index)
            bring_into_view(self.explanation)
            self.answered.emit(index)

    def take_key(self, event: QKeyEvent) -> bool:
        index = event.key() - Qt.Key.Key_1
        if not (self.is_open and 0 <= index < MOST_OPTIONS):
            return False
        self.choose(index)
        return True


class ComparisonTable(QWidget):
    """The figures of two plans, side by side."""

    def __init__(self) -> None:
        super().__init__()
        grid = QGridLayout(self)
        grid.setContentsMargins(0, 6, 0, 6)
        self.cells = [[label() for _ in range(4)] for _ in range(5)]
        for y, line in enumerate(self.cells):
            for x, cell in enumerate(line):
                cell.setProperty("role", "heading" if not y else ("muted", "", "", "strong")[x])
                cell.setAlignment(RIGHT if x else LEFT)
                grid.addWidget(cell, y, x)

    def compare(self, names: tuple[str, str], first: Plan, second: Plan) -> None:
        currency = first.problem.terminal.objective.currency
        lines = differences(first.objectives, second.objectives, currency)
        for cell, text in zip(self.cells[0], ("", *names, tr("Change")), strict=True):
            cell.setText(text)
        for line, (*texts, tone) in zip(self.cells[1:], lines, strict=True):
            for cell, text in zip(line, texts, strict=True):
                cell.setText(text)
            set_style_property(line[-1], "tone", tone)
        self.show()


class LessonWorkLists(QWidget):
    """Each crane's moves, two cranes abreast."""

    def __init__(self) -> None:
        super().__init__()
        self.lists = [paragraph() for _ in range(MAX_CRANES)]
        self._names = [label(crane_name(n + 1), "heading") for n in range(MAX_CRANES)]
        grid = QGridLayout(self)
        grid.setContentsMargins(0, 6, 0, 6)
        grid.setVerticalSpacing(2)
        for index, (name, moves) in enumerate(zip(self._names, self.lists, strict=True)):
            y, x = divmod(index, 2)
            grid.addWidget(name, 2 * y, x)
            grid.addWidget(moves, 2 * y + 1, x)
            grid.setColumnStretch(x, 1)
            moves.setAlignment(Qt.AlignmentFlag.AlignTop)

    def show_lists(self, lists: Sequence[str]) -> None:
        for index, moves in enumerate(self.lists):
            say(moves, lists[index] if index < len(lists) else "")
            self._names[index].setVisible(index < len(lists))
        self.setVisible(bool(lists))
