"""The set-up panel's page for the train: its name, its times, and the crane areas."""

from dataclasses import replace
from functools import partial
from typing import Any

from PySide6.QtWidgets import QCheckBox, QLineEdit, QWidget

from rctdesk.files.work import TrainWork
from rctdesk.formatting import DAY_S, clock_time, crane_name, seconds_of_day, spoken_duration
from rctdesk.ui.look.fields import NumberField, TimeOfDayField, UndoKeyFilter
from rctdesk.ui.look.widgets import STRETCH, label, row
from rctdesk.ui.plan.editing.areas import AreaEditor, moved_border
from rctdesk.ui.plan.editing.forms import Form
from rctdesk.ui.state.document import Document
from rctsolver.i18n import tr
from rctsolver.model.terminal import MAX_CRANES


class TrainForm(Form):
    def __init__(self, document: Document, areas: AreaEditor) -> None:
        super().__init__(document)
        self._areas = areas
        self.name = QLineEdit(placeholderText=tr("Name of the train"), maxLength=200)
        self.name.setAccessibleName(self.name.placeholderText())
        self.start, self.departure = TimeOfDayField(), TimeOfDayField()
        self._window = label(role="muted", wrap=True)
        self.add_wide(self.name)
        self.add_line(tr("Work starts at"), self.start)
        self.add_line(tr("The train departs at"), self.departure)
        self.add_wide(self._window)
        self.add_heading(tr("Crane areas"))
        self.fixed = QCheckBox(tr("Keep these areas when solving"))
        self.add_wide(self.fixed)
        self.borders: list[tuple[NumberField, NumberField]] = []
        self._lines = [self._area_line(crane) for crane in range(MAX_CRANES)]
        self.add_wide(label(tr("You can also drag the borders in the yard."), "muted", wrap=True))
        for field in self.name, self.start, self.departure:
            field.installEventFilter(UndoKeyFilter(field))
        self.name.editingFinished.connect(self._set_name)
        self.start.chosen.connect(self._set_start)
        self.departure.chosen.connect(self._set_departure)
        self.fixed.clicked.connect(lambda on: areas.fix(areas.shown if on else None))

    def show_work(self, work: TrainWork) -> None:
        train = work.train
        if not self.name.isModified():  # keep what the user is typing
            self.name.setText(train.name)
        self.start.show_time(train.start_time)
        self.departure.show_time(_departure(work))
        self.departure.setEnabled(train.start_time is not None)
        text = tr("With a start time, work lists show the time of day, and a departure can be set.")
        if train.departure_s is not None:
            text = tr("The last lift at the train is due within {span}.")
        elif train.start_time:
            text = tr("With a departure, being on time comes before all else.")
        self._window.setText(text.format(span=spoken_duration(train.departure_s or 0)))
        self.fixed.setChecked(work.areas is not None)
        shown, last = self._areas.shown, work.terminal.layout.last_slot
        for crane, line in enumerate(self._lines):
            line.setVisible(crane < len(shown))
            for end, field in enumerate(self.borders[crane] if crane < len(shown) else ()):
                field.blockSignals(True)
                field.setMaximum(last)
                field.show_number(shown[crane][end])
                field.blockSignals(False)
                field.setEnabled((crane, end) not in ((0, 0), (len(shown) - 1, 1)))

    def _area_line(self, crane: int) -> QWidget:
        ends = NumberField(1, 1, whole=True), NumberField(1, 1, whole=True)
        name = crane_name(crane + 1)
        titles = tr("First slot of {crane}"), tr("Last slot of {crane}")
        for end, field in enumerate(ends):
            field.setFixedWidth(72)
            field.setAccessibleName(titles[end].format(crane=name))
            field.valueChanged.connect(partial(self._move_border, crane, end))
        self.borders.append(ends)
        line = QWidget()
        caption = label(tr("{crane} lifts in slots").format(crane=name))
        line.setLayout(row(caption, STRETCH, ends[0], label("–"), ends[1], gap=6))
        self.add_wide(line)
        return line

    def _move_border(self, crane: int, end: int, slot: float) -> None:
        moved = moved_border(self._areas.shown, crane, end, round(slot))
        self._areas.fix(moved, topic=f"border {crane} {end}")
        if self.document.work:
            self.show_work(self.document.work)  # the border may not have moved as far as asked

    def _change(self, **changes: Any) -> None:
        work = self.document.work
        if work and (train := replace(work.train, **changes)) != work.train:
            self.document.edit(work.with_train(train), tr("change to the train"))

    def _set_name(self) -> None:
        self.name.setModified(False)
        self._change(name=self.name.text().strip())

    def _set_start(self, start: str | None) -> None:
        """Changes the start time. The departure keeps its time of day."""
        work = self.document.work
        departure = _departure(work) if work else None
        if departure:
            self._change(start_time=start, departure_s=_seconds_between(start, departure))
        else:
            self._change(start_time=start)

    def _set_departure(self, departure: str | None) -> None:
        if work := self.document.work:
            self._change(departure_s=_seconds_between(work.train.start_time, departure))


def _departure(work: TrainWork) -> str | None:
    train = work.train
    if train.start_time is None or train.departure_s is None:
        return None
    return clock_time(train.departure_s, train.start_time, with_seconds=False)[:5]


def _seconds_between(start: str | None, end: str | None) -> float | None:
    """An end before the start is on the next day."""
    return float((seconds_of_day(end) - seconds_of_day(start)) % DAY_S) if start and end else None
