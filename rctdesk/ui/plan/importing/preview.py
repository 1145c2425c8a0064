"""The dialog in which a manifest's columns are mapped and its faults mended."""

from collections.abc import Callable
from dataclasses import replace
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent, QKeySequence, QShowEvent
from PySide6.QtWidgets import QCheckBox, QComboBox, QDialog, QWidget

from rctdesk.files.manifest import ENCODINGS, NO_HEADINGS, Finding, ManifestDraft, Role
from rctdesk.files.tables.table import ROWS_SEARCHED
from rctdesk.files.work import TrainWork
from rctdesk.ui.look.fields import REDO_KEYS, TimeOfDayField
from rctdesk.ui.look.questions import ask, finish_typing
from rctdesk.ui.look.styling import set_style_property
from rctdesk.ui.look.widgets import (
    STRETCH,
    Card,
    ElidedLabel,
    action,
    button,
    column,
    label,
    row,
    rule,
)
from rctdesk.ui.plan.importing.choices import ImportChoices
from rctdesk.ui.plan.importing.prompts import DoubtPrompt
from rctdesk.ui.plan.importing.raw_table import RawTable
from rctdesk.ui.plan.importing.terminal_offers import TerminalOffers
from rctdesk.ui.plan.importing.wording import offer_in_words
from rctdesk.ui.plan.manifest.findings import CellFindings, FindingList, go_to_cell
from rctdesk.ui.state.autosave import Autosave
from rctdesk.ui.state.terminals import terminal_choices, terminal_name
from rctsolver import InputError
from rctsolver.i18n import tr, tr_n


class PreviewDialog(QDialog):
    """When the user is done, `take` is called with the dialog, and returns whether it may close."""

    def __init__(
        self, parent: QWidget, choices: ImportChoices, take: Callable[["PreviewDialog"], bool]
    ) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Check the manifest"))
        self._take = take
        if choices.title_taken is None:
            choices = choices.with_title(True)
        self._steps, self._step, draft = [choices], 0, choices.draft
        self._autosave = Autosave(self._corrections, self)
        self.table, self.findings = RawTable(draft.reading), FindingList()
        self.doubts, self.terminals = DoubtPrompt(), TerminalOffers(self)
        self.count, self.title = label(role="strong", wrap=True), QCheckBox()
        self.complaint = label(wrap=True)
        set_style_property(self.complaint, "tone", "danger")
        self.remember = QCheckBox(tr("&Remember columns and words for such files"))
        self.remember.setChecked(True)
        cancel, self.later = button(tr("Cancel")), button(tr("Open and mend later"))
        self.open_button = button("", "primary")
        for each in cancel, self.later, self.open_button:
            each.setAutoDefault(False)
        self.open_button.setDefault(True)
        advice = tr(
            "The box over each column says what it is read as. Type in a cell to correct it, or "
            "untick a row to leave it out. The file itself is not changed."
        )
        self.setLayout(
            column(
                ElidedLabel(Path(draft.source.name).name, "title"),
                label(advice, "muted", wrap=True),
                row(*self._boxes(draft, choices.terminal_path), STRETCH),
                self.terminals.prompt,
                self.doubts,
                (Card(column(self.table, margins=(3, 3))), 1),
                self.findings,
                self.terminals.hint,
                rule(),
                row((self.count, 1), self.title),
                row(self.remember, (self.complaint, 1), cancel, self.later, self.open_button),
                gap=8,
                margins=(20, 16),
            )
        )
        cancel.clicked.connect(self.reject)
        self.later.clicked.connect(self.accept)
        self.open_button.clicked.connect(self.accept)
        self.table.role_chosen.connect(self.choose_role)
        rows = self.table.rows
        rows.cell_typed.connect(lambda *cell: self._change(lambda d: d.with_cell(*cell)))
        rows.row_left_out.connect(self._leave_out)
        self.findings.shown.connect(self._show_finding)
        self.findings.chosen.connect(self._mend)
        self.doubts.answered.connect(lambda *given: self._change(lambda d: d.with_answer(*given)))
        self.doubts.turned.connect(self._point_at_doubt)
        self.terminals.chosen.connect(self._use_terminal)
        self.terminals.declined.connect(self._show)
        self.title.clicked.connect(lambda on: self._choose(lambda c: c.with_title(on)))
        action(self, tr("Undo"), lambda: self._go(-1), QKeySequence.StandardKey.Undo)
        redo = action(self, tr("Redo"), lambda: self._go(1))
        redo.setShortcuts([QKeySequence(keys) for keys in REDO_KEYS])
        self.finished.connect(lambda: self._autosave.end(keep=False))
        self.resize(min(1120, parent.width() - 40), min(680, parent.height() - 30))
        self._show()
        self.table.setFocus()

    @property
    def choices(self) -> ImportChoices:
        return self._steps[self._step]

    @property
    def draft(self) -> ManifestDraft:
        return self.choices.draft

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        if self.draft.reading.open_doubts:
            self._point_at_doubt()
        elif faults := self._listed_faults():
            self._show_finding(faults[0])

    def choose_role(self, index: int, role: Role) -> None:
        """Sets a column's role. If another column has that role, the two swap roles."""
        columns, changed = self.draft.reading.columns, self.draft.with_role(index, role)
        given_up = columns[index].role
        for other, column_read in enumerate(columns):
            if other != index and column_read.role == role and role not in ("extra", "ignore"):
                changed = changed.with_role(other, given_up)
        self._change(lambda _: changed)

    def accept(self) -> None:
        finish_typing()
        if self._can_open() and self._take(self):
            super().accept()

    def reject(self) -> None:
        finish_typing()
        if self.draft.edits:
            text = tr("You have corrected cells, and the file does not hold these corrections.")
            answers = {"discard": tr("Discard"), "stay": tr("Keep editing")}
            if ask(self, tr("Discard the corrections?"), text, answers) != "discard":
                return
        super().reject()

    def shut_down(self) -> None:
        """The window is closing without asking, so the corrections stay in the autosave."""
        self._autosave.end(keep=True)
        super().reject()

    def _boxes(self, draft: ManifestDraft, terminal_path: Path | None) -> list[QWidget]:
        self.terminal, self.sheet = QComboBox(), QComboBox()
        self.terminal.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToContents)
        self.encoding, self.headings = QComboBox(), QComboBox()
        self.start_time = TimeOfDayField()
        self.number_wagons = QCheckBox(tr("&Number the wagons in the order listed"))
        self._terminals = terminal_choices(terminal_path)
        self.sheet.addItems([table.sheet or "" for table in draft.source.tables])
        for name, title in ENCODINGS.items():
            self.encoding.addItem(tr(title), name)
        self.terminal.activated.connect(self._choose_terminal)
        self.sheet.activated.connect(
            lambda: self._change(lambda d: d.with_sheet(self.sheet.currentText()))
        )
        self.encoding.activated.connect(
            lambda: self._change(lambda d: d.with_encoding(self.encoding.currentData()))
        )
        self.headings.activated.connect(
            lambda: self._change(lambda d: replace(d, heading_row=self.headings.currentData()))
        )
        self.start_time.chosen.connect(lambda time: self._choose(lambda c: c.with_start(time)))
        self.number_wagons.clicked.connect(
            lambda on: self._change(lambda d: replace(d, number_wagons=on))
        )
        parts: list[QWidget] = []
        for title, box, wanted in (
            (tr("&Terminal"), self.terminal, True),
            (tr("&Sheet"), self.sheet, len(draft.source.tables) > 1),
            (tr("&Encoding"), self.encoding, draft.source.encoding is not None),
            (tr("&Headings"), self.headings, True),
            (tr("Start t&ime"), self.start_time, True),
        ):
            if wanted:
                caption = label(title, "muted")
                caption.setBuddy(box)
                box.setMaximumWidth(min(box.maximumWidth(), 190))
                parts += [caption, box]
        self.encoding.view().setMinimumWidth(280)
        return [*parts, self.number_wagons]

    def _choose_terminal(self, index: int) -> None:
        if index < len(self._terminals):
            self._use_terminal(self._terminals[index])
        else:
            self._show()
            self.terminals.set_up()

    def _use_terminal(self, path: Path | None) -> None:
        self._terminals = terminal_choices(*self._terminals, path)
        self._choose(lambda choices: choices.with_terminal(path))

    def _leave_out(self, row: int, left_out: bool) -> None:
        if left_out or row in self.draft.left_out:
            self._change(lambda draft: draft.with_row_left_out(row, left_out))
        else:
            self.complaint.setText(tr("The answer above decides whether this row is planned."))

    def _change(self, change: Callable[[ManifestDraft], ManifestDraft]) -> None:
        self._choose(lambda choices: choices.with_draft(change(choices.draft)))

    def _choose(self, change: Callable[[ImportChoices], ImportChoices]) -> None:
        """One step to undo."""
        try:
            step = change(self.choices)
        except InputError as error:
            self._show()
            self.complaint.setText(error.faults[0].message)
        else:
            self._steps[self._step + 1 :] = [step]
            self._go(1)

    def _go(self, by: int) -> None:
        self._step = min(max(self._step + by, 0), len(self._steps) - 1)
        self._autosave.soon()
        self._show()

    def _corrections(self) -> tuple[TrainWork, str] | None:
        draft = self.draft
        return (TrainWork.from_draft(draft), Path(draft.source.name).name) if draft.edits else None

    def _can_open(self) -> bool:
        """A faulty cell can be mended after opening. A fault in how the file is read cannot."""
        reading = self.draft.reading
        in_cells = all(
            fault.row is not None
            and reading.kinds[fault.row] == "container"
            and (fault.column is None or reading.columns[fault.column].role != "extra")
            and fault.remedy in (None, "start_time")
            for fault in reading.faults
        )
        return in_cells and bool(reading.containers) and not reading.open_doubts

    def _show(self) -> None:
        draft, reading = self.draft, self.draft.reading
        self.complaint.clear()
        self.table.show_reading(reading)
        self.terminals.show_draft(draft, self.choices.terminal_path)
        self.doubts.show_doubts(reading.doubts)
        self._point_at_doubt()
        self._show_findings()
        self._show_count()
        self.terminal.clear()
        self.terminal.addItems([*map(terminal_name, self._terminals), tr("New terminal…")])
        self.terminal.setCurrentIndex(self._terminals.index(self.choices.terminal_path))
        unsettled = any(fault.remedy == "sheet" for fault in reading.faults)
        self.sheet.setPlaceholderText(tr("Choose…"))
        self.sheet.setCurrentIndex(-1 if unsettled else draft.sheet_index)
        self.encoding.setPlaceholderText(draft.source.encoding or "")
        self.encoding.setCurrentIndex(self.encoding.findData(draft.source.encoding))
        self.headings.clear()
        self.headings.addItem(tr("none"), NO_HEADINGS)
        for index, line in enumerate(reading.table.lines[:ROWS_SEARCHED]):
            self.headings.addItem(tr("in row {number}").format(number=line), index)
        self.headings.setCurrentIndex(self.headings.findData(reading.heading_row))
        self.start_time.show_time(draft.train.start_time)
        self.number_wagons.setChecked(draft.number_wagons)
        self.number_wagons.setVisible(draft.number_wagons or reading.can_number_wagons)
        self.remember.setEnabled(reading.heading_row != NO_HEADINGS)
        count = len(reading.containers)
        text = tr_n("Open {count} container", "Open {count} containers", count)
        self.open_button.setText(tr("Open") if reading.open_doubts else text.format(count=count))
        self.open_button.setEnabled(not reading.faults)
        self.later.setVisible(bool(self._listed_faults()) and self._can_open())

    def _listed_faults(self) -> list[Finding]:
        """Without those that a prompt stands for."""
        faults, explained = self.draft.reading.faults, self.terminals.explained
        return [fault for fault in faults if not fault.doubt and fault.message not in explained]

    def _show_findings(self) -> None:
        reading = self.draft.reading
        # While a fault or a question is open, it is the news about the cells on show.
        named = (each for each in self.draft.count.unplanned if not (reading.faults and each.cell))
        unplanned = [Finding(each.text) for each in named]
        marks = CellFindings(self._listed_faults(), [*unplanned, *reading.warnings])
        if_none = tr("No other faults") if reading.faults else tr("No faults")
        self.findings.show_marks(marks, self._place, if_none)
        lines = min(len(marks.listed), 5 if self.doubts.isHidden() else 3)
        self.findings.setFixedHeight(24 + 26 * lines)
        self.findings.list.setVisible(lines > 0)
        self.findings.setVisible(lines > 0 or not reading.faults)

    def _place(self, row: int) -> str:
        table = self.draft.reading.table
        if table.sheet is None or len(self.draft.source.tables) > 1:
            return table.place(row)
        return tr("row {number}").format(number=table.lines[row])

    def _show_count(self) -> None:
        draft, offer = self.draft, self.draft.train_offer
        pending = ""
        if draft.reading.open_doubts:
            pending = tr("The count follows once the questions are answered.")
        elif self._listed_faults():
            pending = tr("The count follows once the faults are mended.")
        self.count.setText(pending or draft.count.summary)
        set_style_property(self.count, "role", "muted" if pending else "strong")
        self.title.setVisible(offer is not None)
        self.title.setChecked(bool(self.choices.title_taken))
        if offer:
            text = tr("From the title: {train}").format(train=offer_in_words(offer))
            self.title.setText(text.replace("&", "&&"))

    def _point_at_doubt(self) -> None:
        doubt = self.doubts.doubt
        self.table.point_at(doubt.cells if doubt and doubt.chosen is None else ())

    def _show_finding(self, found: Finding) -> None:
        if found.row is not None or found.column is not None:
            at = 0 if found.column is None else found.column + 1
            go_to_cell(self.table, found.row or 0, at)

    def _mend(self, found: Finding) -> None:
        """Puts the focus on the cell or control that can mend the finding."""
        self._show_finding(found)
        controls: dict[str | None, QWidget] = {
            "sheet": self.sheet,
            "encoding": self.encoding,
            "start_time": self.start_time,
            "number_wagons": self.number_wagons,
        }
        if self.table.role_boxes:
            controls["mapping"] = self.table.role_boxes[found.column or 0]
        controls.get(found.remedy, self.table).setFocus(Qt.FocusReason.TabFocusReason)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        # Enter in a cell, a field or the list is meant for that, and not for the default button.
        entered = event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter)
        if not (entered and self.focusWidget() in (self.findings.list, self.start_time)):
            super().keyPressEvent(event)
