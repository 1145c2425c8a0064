"""Every trainee's progress, and the results of the one that is chosen."""

from collections.abc import Sequence
from functools import partial
from pathlib import Path

from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import (
    QAbstractItemView,
    QHeaderView,
    QTableWidget,
    QTableWidgetItem,
    QWidget,
)

from rctdesk.training.lessons.reading import read_library
from rctdesk.training.records import Exercise, ExerciseResult, Trainee
from rctdesk.ui.look.dialogs import FailureDialog
from rctdesk.ui.look.drawing import LEFT
from rctdesk.ui.look.questions import ask
from rctdesk.ui.look.saving import choose_file_to_save
from rctdesk.ui.look.tables import style_as_list
from rctdesk.ui.look.widgets import Card, ElidedLabel, button, column, label, row
from rctdesk.ui.training.classroom import Classroom
from rctdesk.ui.training.name_dialog import TraineeNameDialog
from rctsolver.files.atomic import SaveError
from rctsolver.i18n import tr


class RecordsPage(QWidget):
    def __init__(self, classroom: Classroom) -> None:
        super().__init__()
        self._classroom, self._names = classroom, list[str]()
        self.trainees = _table(
            tr("Trainee"),
            tr("Lessons done"),
            tr("Lesson answers right"),
            tr("Best drill"),
            tr("Best dispatch"),
            tr("Last result"),
        )
        self.trainees.itemSelectionChanged.connect(self._show_results)
        self.results = _table(
            tr("Subject"),
            tr("Exercise"),
            tr("Points"),
            tr("Hints"),
            tr("Stopped orders"),
            tr("When"),
        )
        self._whose, self.news = ElidedLabel(role="title"), ElidedLabel(role="muted")
        self.export_button = button(tr("Export as CSV…"), "primary")
        self.export_button.clicked.connect(self._choose_file)
        self.rename_button, self.delete_button = button(tr("Rename…")), button(tr("Delete…"))
        self.rename_button.clicked.connect(self._rename)
        self.delete_button.clicked.connect(self._delete)
        self.trainees.setAccessibleName(tr("Trainees"))
        self.results.setAccessibleName(tr("Results"))
        tools = self.rename_button, self.delete_button, self.export_button
        top = row(label(tr("Trainees"), "title"), 8, (self.news, 1), *tools)
        self.setLayout(
            column(
                (Card(column(top, self.trainees, margins=(14, 10))), 2),
                (Card(column(self._whose, self.results, margins=(14, 10))), 3),
            )
        )
        self.setFocusProxy(self.trainees)
        classroom.records_changed.connect(self._refresh)

    def export(self, path: str) -> None:
        try:
            self._classroom.records.export(path)
        except SaveError as error:
            FailureDialog(self, tr("The records could not be exported"), str(error)).open()
        else:
            self.news.setText(tr("Exported to {file}").format(file=path))

    def showEvent(self, event: QShowEvent) -> None:
        self._refresh()

    def _rename(self) -> None:
        name = self._names[self.trainees.currentRow()]
        rename = partial(self._classroom.rename, name)
        TraineeNameDialog(self, tr("Rename the trainee"), tr("Rename"), rename, name).open()

    def _delete(self) -> None:
        name = self._names[self.trainees.currentRow()]
        text = tr("All progress and results of {name} will be deleted. This cannot be undone.")
        answers = {"delete": tr("Delete"), "keep": tr("Cancel")}
        if ask(self, tr("Delete the trainee?"), text.format(name=name), answers) == "delete":
            self._classroom.delete(name)

    def _choose_file(self) -> None:
        suggestion, kinds = Path.home() / "training-records", {".csv": tr("CSV files")}
        if path := choose_file_to_save(self, tr("Export the records"), suggestion, kinds):
            self.export(str(path))

    def _refresh(self) -> None:
        if not self.isVisible():
            return
        records, keys = self._classroom.records, [lesson.key for lesson in read_library().lessons]
        self._names = sorted({*records.trainees, self._classroom.name}, key=str.casefold)
        _fill(self.trainees, [[name, *_summary(records.of(name), keys)] for name in self._names])
        self.trainees.selectRow(self._names.index(self._classroom.name))
        self.news.setText(tr("Records are kept on this computer only."))
        self._show_results()

    def _show_results(self) -> None:
        if not 0 <= (index := self.trainees.currentRow()) < len(self._names):
            return
        name = self._names[index]
        self.delete_button.setEnabled(name in self._classroom.records.trainees)
        results = self._classroom.records.of(name).results
        text = tr("Results of {name}") if results else tr("{name} has no results yet")
        self._whose.setText(text.format(name=name))
        _fill(self.results, [_details(result) for result in reversed(results)])


def _out_of(points: int, count: int) -> str:
    return tr("{points} of {count}").format(points=points, count=count)


def _when(result: ExerciseResult) -> str:
    return result.finished[:16].replace("T", " ")


def _summary(trainee: Trainee, lesson_keys: Sequence[str]) -> list[str]:
    done = [best for key in lesson_keys if (best := trainee.best("lesson", key))]
    others = trainee.best("drill"), trainee.best("dispatch")
    return [
        _out_of(len(done), len(lesson_keys)),
        _out_of(sum(r.points for r in done), sum(r.out_of for r in done)) if done else "–",
        *(_out_of(best.points, best.out_of) if best else "–" for best in others),
        _when(trainee.results[-1]) if trainee.results else "–",
    ]


def _details(result: ExerciseResult) -> list[str]:
    names: dict[Exercise, str] = {
        "lesson": tr("Lesson"),
        "drill": tr("Drill"),
        "dispatch": tr("You dispatch"),
    }
    aids = (result.hints, result.stopped) if result.exercise == "dispatch" else ("–", "–")
    title = result.title if result.exercise == "drill" else tr(result.title)
    score = _out_of(result.points, result.out_of)
    return [title, names[result.exercise], score, *map(str, aids), _when(result)]


def _table(*headings: str) -> QTableWidget:
    table = QTableWidget(0, len(headings))
    table.setHorizontalHeaderLabels(headings)
    table.setEditTriggers(QAbstractItemView.EditTrigger.NoEditTriggers)
    table.setSelectionMode(QAbstractItemView.SelectionMode.SingleSelection)
    style_as_list(table)
    table.horizontalHeader().setDefaultAlignment(LEFT)
    table.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
    return table


def _fill(table: QTableWidget, rows: list[list[str]]) -> None:
    table.setRowCount(len(rows))
    for y, texts in enumerate(rows):
        for x, text in enumerate(texts):
            table.setItem(y, x, QTableWidgetItem(text))
