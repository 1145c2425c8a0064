"""The Training workspace: its pages, who is learning, and the presentation mode."""

from importlib import import_module

from PySide6.QtCore import Qt
from PySide6.QtGui import QHideEvent, QKeyEvent
from PySide6.QtWidgets import QComboBox, QStackedWidget, QTabBar, QWidget

from rctdesk.ui.look.drawing import CENTRE
from rctdesk.ui.look.styling import set_type_scale
from rctdesk.ui.look.widgets import (
    GAP,
    STRETCH,
    Card,
    IconButton,
    Notice,
    action,
    column,
    label,
    row,
)
from rctdesk.ui.state.workspaces import BaseWorkspace, Desk
from rctdesk.ui.training.classroom import Classroom
from rctdesk.ui.training.name_dialog import TraineeNameDialog
from rctsolver.i18n import mark, tr
from rctsolver.model import InputError

PAGES = {  # module: title, class
    "lessons_page": (mark("Lessons"), "LessonsPage"),
    "explain_page": (mark("Explain a plan"), "ExplainPage"),
    "drills_page": (mark("Drills"), "DrillsPage"),
    "dispatch_page": (mark("You dispatch"), "DispatchPage"),
    "records_page": (mark("Records"), "RecordsPage"),
}
"""Each is imported when first shown, and not before the solver is ready, since most call it."""
_SMALL_SCREEN_PX, _SMALL_SCREEN_SCALE, _SCALE = 900, 1.3, 1.7


class TrainingWorkspace(BaseWorkspace):
    def __init__(self, desk: Desk) -> None:
        super().__init__(desk)
        self.classroom = Classroom(desk, self)
        self._pages: dict[str, QWidget] = {}
        self.tabs, self._stack, self.notice = QTabBar(), QStackedWidget(), Notice()
        self.tabs.setExpanding(False)
        self.tabs.setAccessibleName(tr("Pages"))
        self.tabs.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        for number, (title, _) in enumerate(PAGES.values()):
            self.tabs.addTab(tr(title))
            turn = action(self, tr(title), None, f"Alt+{number + 1}")
            turn.triggered.connect(lambda _=False, index=number: self.tabs.setCurrentIndex(index))
        self.waiting = label("", "prose", wrap=True)
        self.waiting.setAlignment(CENTRE)
        self._stack.addWidget(self.waiting)
        self.trainees = QComboBox(minimumContentsLength=14)
        self.trainees.setSizeAdjustPolicy(
            QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon
        )
        self.trainees.setAccessibleName(tr("Trainee"))
        self.trainees.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.trainees.textActivated.connect(self.choose_trainee)
        self.enrol_button = IconButton("account-plus-outline", tr("New trainee"), labelled=True)
        self.enrol_button.clicked.connect(self._ask_name)
        self.present_button = IconButton("presentation", tr("Present (F11)"), labelled=True)
        self.present_button.setCheckable(True)
        self.present_button.toggled.connect(self._present)
        action(self, tr("Present"), self.present_button.toggle, "F11")
        who = label(tr("Trainee"), "muted"), self.trainees, self.enrol_button
        bar = Card(row(self.tabs, STRETCH, *who, self.present_button, margins=(8, 3)))
        self.setLayout(column(bar, self.notice, (self._stack, 1), margins=(GAP, GAP)))
        self.tabs.currentChanged.connect(self._show_page)
        self.classroom.records_changed.connect(self._show_records)
        desk.solver_loader.changed.connect(self._show_page)
        self._show_records()
        self._show_page()
        desk.solver_loader.start()

    @property
    def page(self) -> QWidget:
        return self._stack.currentWidget() or self.waiting

    def choose_trainee(self, name: str) -> None:
        try:
            self.classroom.choose(name)
        except InputError as error:
            self.notice.say(str(error), "warning")

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape and self.present_button.isChecked():
            self.present_button.setChecked(False)
        else:
            super().keyPressEvent(event)

    def hideEvent(self, event: QHideEvent) -> None:
        if not event.spontaneous():
            self.present_button.setChecked(False)

    def _show_page(self) -> None:
        loader = self.desk.solver_loader
        if not loader.ready:
            texts = {
                "compiling": tr(
                    "Training runs on the real solver, which is being set up for this computer. "
                    "This happens once and takes about half a minute."
                ),
                "failed": tr("Training needs the solver, which could not be started: {cause}"),
            }
            text = texts.get(loader.state, tr("Getting the solver ready…"))
            self.waiting.setText(text.format(cause=loader.failure))
            return
        module = list(PAGES)[self.tabs.currentIndex()]
        if module not in self._pages:
            kind = getattr(import_module(f"{__package__}.{module}"), PAGES[module][1])
            self._pages[module] = kind(self.classroom)
            self._stack.addWidget(self._pages[module])
        self._stack.setCurrentWidget(self._pages[module])
        self.setFocusProxy(self.page)
        if self.isVisible() and not self.tabs.hasFocus():
            self.page.setFocus()

    def _show_records(self) -> None:
        records, name = self.classroom.records, self.classroom.name
        self.trainees.clear()
        self.trainees.addItems(sorted({*records.trainees, name}, key=str.casefold))
        self.trainees.setCurrentText(name)
        self.notice.say(records.trouble, "warning")

    def _ask_name(self) -> None:
        TraineeNameDialog(self, tr("New trainee"), tr("Add"), self.classroom.choose).open()

    def _present(self, presenting: bool) -> None:
        small = self.screen().size().height() < _SMALL_SCREEN_PX
        set_type_scale(self, (_SMALL_SCREEN_SCALE if small else _SCALE) if presenting else 1)
        self.present_button.setText(tr("Leave (Esc)") if presenting else tr("Present (F11)"))
        self.enrol_button.setVisible(not presenting)
        self.desk.presentation_wanted.emit(presenting)
