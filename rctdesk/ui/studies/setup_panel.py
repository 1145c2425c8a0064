"""Choosing a study's question, its search time and its repeats."""

from dataclasses import dataclass
from typing import Annotated

import msgspec
from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import (
    QButtonGroup,
    QComboBox,
    QFormLayout,
    QLineEdit,
    QPushButton,
)

from rctdesk.formatting import spoken_duration
from rctdesk.studies.kinds import KINDS, parse_values, usual_values, values_text
from rctdesk.studies.study import DEFAULT_REPEATS, DEFAULT_SECONDS, MOST_REPEATS, Effort
from rctdesk.ui.look.fields import WholeNumberBox
from rctdesk.ui.look.progress import ProgressLine
from rctdesk.ui.look.styling import set_style_property
from rctdesk.ui.look.widgets import STRETCH, Card, ElidedLabel, button, column, label, rule, tooltip
from rctdesk.ui.state.settings import Settings
from rctsolver import InputError, Problem
from rctsolver.i18n import tr

_USUAL_SECONDS = (0.2, 0.5, 1, 2, 5, 10, 30, 60)
_SETTING = "study_options"


@dataclass(frozen=True)
class _Options:
    kind: str = "trucks"
    seconds: Annotated[float, msgspec.Meta(ge=0.01, le=3600)] = DEFAULT_SECONDS
    repeats: Annotated[int, msgspec.Meta(ge=1, le=MOST_REPEATS)] = DEFAULT_REPEATS


class StudySetupPanel(Card):
    changed = Signal()

    def __init__(self, settings: Settings) -> None:
        super().__init__()
        self._settings = settings
        self._values: dict[str, list[int]] = {}
        options = settings.get(_SETTING, _Options, _Options())
        self._kinds = QButtonGroup(self)
        for index, kind in enumerate(KINDS.values()):
            self._kinds.addButton(_question(tr(kind.title), tr(kind.question)), index)
        self._kinds.button(list(KINDS).index(options.kind) if options.kind in KINDS else 0).toggle()
        self.seconds = QComboBox()
        for seconds in sorted({*_USUAL_SECONDS, options.seconds}):
            text = tr("{seconds:g} s").format(seconds=seconds)
            self.seconds.addItem(
                spoken_duration(seconds) if seconds >= 60 else text, float(seconds)
            )
        self.seconds.setCurrentIndex(self.seconds.findData(float(options.seconds)))
        self.repeats = WholeNumberBox(minimum=1, maximum=MOST_REPEATS)
        self.repeats.setValue(options.repeats)
        self.repeats.setToolTip(tooltip(tr("Each repeat has another seed, and shows the noise.")))
        self.values, self._values_title = QLineEdit(), label()
        self._values_title.setBuddy(self.values)
        self.complaint = label(role="small", wrap=True)
        set_style_property(self.complaint, "tone", "danger")
        self.complaint.hide()
        self.generate = button(tr("Make up a train…"), "link")
        self.discard = button(tr("Discard these runs…"), "link")
        self.run_button = button("", "primary")
        self.run_button.setMinimumHeight(36)
        self.progress, self.status = ProgressLine(), label(role="small")
        self.status.setAlignment(Qt.AlignmentFlag.AlignHCenter)
        form = QFormLayout()
        form.setVerticalSpacing(6)
        form.setFieldGrowthPolicy(QFormLayout.FieldGrowthPolicy.AllNonFixedFieldsGrow)
        form.addRow(tr("&Time per run"), self.seconds)
        form.addRow(tr("&Repeats"), self.repeats)
        self.setLayout(
            column(
                column(*self._kinds.buttons(), gap=2),
                rule(),
                form,
                column(self._values_title, self.values, self.complaint, gap=4),
                STRETCH,
                column(self.discard, self.generate, gap=0),
                column(self.run_button, self.progress, self.status, gap=5),
                margins=(10, 10),
            )
        )
        self.setFixedWidth(262)
        self._kinds.idToggled.connect(lambda _, on: self._remember() if on else None)
        self.seconds.currentIndexChanged.connect(self._remember)
        self.repeats.valueChanged.connect(self._remember)
        self.values.editingFinished.connect(self._read_values)

    @property
    def kind(self) -> str:
        return list(KINDS)[self._kinds.checkedId()]

    @property
    def effort(self) -> Effort:
        return Effort(seconds=self.seconds.currentData(), repeats=self.repeats.value())

    @property
    def chosen_values(self) -> list[int] | None:
        return self._values.get(self.kind)

    def question(self, kind: str) -> QPushButton:
        tile = self._kinds.button(list(KINDS).index(kind))
        assert isinstance(tile, QPushButton)
        return tile

    def commit(self) -> bool:
        """Take in what is still being typed. False if it cannot be used."""
        self._read_values()
        return self.repeats.settle() and self.complaint.isHidden()

    def show_values(self, problem: Problem) -> None:
        title, chosen = KINDS[self.kind].values, self.chosen_values
        self._values_title.setText(tr(title) if title else "")
        self.values.setAccessibleName(self._values_title.text())
        self.values.setVisible(bool(title))
        self.values.setPlaceholderText(values_text(usual_values(self.kind, problem)))
        self.values.setText("" if chosen is None else values_text(chosen))
        self.complaint.hide()

    def lock(self, locked: bool) -> None:
        others = [tile for tile in self._kinds.buttons() if not tile.isChecked()]
        for widget in *others, self.seconds, self.repeats, self.values, self.generate:
            widget.setEnabled(not locked)

    def _remember(self) -> None:
        options = _Options(self.kind, self.seconds.currentData(), self.repeats.value())
        self._settings.set(_SETTING, options, now=False)
        self.changed.emit()

    def _read_values(self) -> None:
        before, text = self.chosen_values, self.values.text().strip()
        try:
            if text:
                self._values[self.kind] = parse_values(text)
                self.values.setText(values_text(self._values[self.kind]))  # 1,5 shows as 1, 5
            else:
                self._values.pop(self.kind, None)
        except InputError as error:
            self.complaint.setText(str(error))
            self.complaint.show()
            return
        self.complaint.hide()
        if self.chosen_values != before:
            self.changed.emit()


def _question(title: str, question: str) -> QPushButton:
    tile = button("", "choice")
    tile.setCheckable(True)
    tile.setAccessibleName(f"{title}: {question}")
    tile.setToolTip(tooltip(question))
    lines = label(title, "strong"), ElidedLabel(question, "small")
    tile.setLayout(column(*lines, gap=1, margins=(10, 7)))
    tile.setMinimumHeight(48)
    return tile
