"""The manifest as a spreadsheet, with its faults beside it."""

import csv
import io
from collections.abc import Callable
from itertools import islice

from PySide6.QtCore import QEvent, Qt, Signal
from PySide6.QtGui import QAction, QGuiApplication, QKeyEvent, QKeySequence, QShowEvent
from PySide6.QtWidgets import QAbstractItemDelegate, QAbstractItemView, QTableView, QWidget

from rctdesk.files.manifest import Finding
from rctdesk.files.manifest.heading_row import MANIFEST_SCORE, best_heading_score
from rctdesk.files.manifest.sheet import ManifestSheet
from rctdesk.files.spreadsheet_text import guarded
from rctdesk.files.tables.table import MAX_ROWS
from rctdesk.ui.look.questions import finish_typing
from rctdesk.ui.look.widgets import IconButton, action, column, label, row, rule
from rctdesk.ui.plan.editing.sheet_model import SheetModel
from rctdesk.ui.plan.manifest.findings import FindingList, go_to_cell, set_up_grid
from rctdesk.ui.playback.selection import Selection
from rctdesk.ui.state.document import Document
from rctsolver import InputError
from rctsolver.i18n import tr, tr_n

_KEYS = QKeySequence.StandardKey


class _Grid(QTableView):
    paste_wanted = Signal()

    def event(self, event: QEvent) -> bool:
        overriding = isinstance(event, QKeyEvent) and event.type() == QEvent.Type.ShortcutOverride
        if overriding and isinstance(event, QKeyEvent) and event.matches(_KEYS.Paste):
            event.accept()  # or the window would open the clipboard as a new manifest
            return True
        return super().event(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        editing = self.state() == QAbstractItemView.State.EditingState
        if event.matches(_KEYS.Paste):
            self.paste_wanted.emit()
        elif event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter) and not editing:
            self.edit(self.currentIndex())
        else:
            super().keyPressEvent(event)
        if event.key() != Qt.Key.Key_Escape:
            event.accept()  # an arrow at the table's edge is not meant for the replay

    def closeEditor(self, editor: QWidget, hint: QAbstractItemDelegate.EndEditHint) -> None:
        super().closeEditor(editor, hint)
        if hint == QAbstractItemDelegate.EndEditHint.SubmitModelCache:  # Enter
            here = self.currentIndex()
            if (below := here.siblingAtRow(here.row() + 1)).isValid():
                self.setCurrentIndex(below)


class SheetEditor(QWidget):
    refused = Signal(str)
    manifest_pasted = Signal()
    """The clipboard holds a whole manifest with headings, rather than cells."""

    def __init__(self, document: Document, selection: Selection) -> None:
        super().__init__()
        self._document, self._selection = document, selection
        self.view, self.findings = _Grid(), FindingList()
        self.model = SheetModel(self.view)
        self.view.setModel(self.model)
        set_up_grid(self.view, tr("Edit manifest"))
        self.view.horizontalHeader().setStretchLastSection(True)
        insert = self._action(tr("Insert a row"), self.insert_row, "Ctrl+I")
        remove = self._action(tr("Delete the selected rows"), self.remove_rows, "Ctrl+K")
        self._action(tr("Clear the cells"), self.clear_cells, _KEYS.Delete)
        self._action(tr("Copy"), self.copy, _KEYS.Copy)
        self._action(tr("Cut"), self.cut, _KEYS.Cut)
        self._action(tr("Paste"), self.paste, "")
        self.view.setContextMenuPolicy(Qt.ContextMenuPolicy.ActionsContextMenu)
        adder = IconButton("table-row-plus-before", tr("Insert row"), labelled=True)
        remover = IconButton("table-row-remove", tr("Delete rows"), labelled=True)
        adder.follow(insert)
        remover.follow(remove)
        self._chosen_note = label(tr("* chosen by the program"), "small")
        side = QWidget()
        side.setFixedWidth(290)
        buttons = row(adder, remover, None, gap=2)
        side.setLayout(column(buttons, (self.findings, 1), self._chosen_note, margins=(8, 4)))
        self.setLayout(row((self.view, 1), rule(upright=True), side, gap=0))
        self.setFocusProxy(self.view)
        self.model.cell_typed.connect(self._type)
        self.view.paste_wanted.connect(self.paste)
        self.findings.shown.connect(self._show_finding)
        self.findings.chosen.connect(self._mend)
        self.view.selectionModel().currentRowChanged.connect(self._select)
        selection.changed.connect(self._follow_selection)
        document.changed.connect(self._show_document)
        document.opened.connect(lambda: go_to_cell(self.view, 0, 0))

    def insert_row(self) -> None:
        before = max(self.view.currentIndex().row(), 0)
        self._change(tr("new row"), lambda sheet: sheet.with_blank_row(before))
        self._go_to(before, 0)

    def remove_rows(self) -> None:
        rows = {index.row() for index in self.view.selectedIndexes()}
        self._change(tr("deletion of rows"), lambda sheet: sheet.without_rows(rows))
        if rows:
            self._go_to(min(rows), self.view.currentIndex().column())

    def clear_cells(self) -> None:
        edits = {(index.row(), index.column()): "" for index in self.view.selectedIndexes()}
        self._change(tr("clearing of cells"), lambda sheet: sheet.with_cells(edits))

    def copy(self) -> None:
        cells = [(index.row(), index.column()) for index in self.view.selectedIndexes()]
        rows, columns = sorted({r for r, _ in cells}), sorted({c for _, c in cells})
        out = io.StringIO()
        lines = ([guarded(self.model.text(r, c)) for c in columns] for r in rows)
        csv.writer(out, "excel-tab", lineterminator="\n").writerows(lines)
        QGuiApplication.clipboard().setText(out.getvalue())

    def cut(self) -> None:
        self.copy()
        self.clear_cells()

    def paste(self) -> None:
        """Pastes, starting at the current cell. A single value fills the selection."""
        try:
            text = io.StringIO(QGuiApplication.clipboard().text(), newline="")
            block = [tuple(line) for line in islice(csv.reader(text, "excel-tab"), MAX_ROWS)]
        except csv.Error:
            self.refused.emit(tr("The clipboard does not hold cells."))
            return
        if best_heading_score(block) >= MANIFEST_SCORE:
            self.manifest_pasted.emit()
            return
        cells = [(index.row(), index.column()) for index in self.view.selectedIndexes()] or [(0, 0)]
        top, left = min(cells)
        edits = {
            (top + down, left + across): cell
            for down, line in enumerate(block)
            for across, cell in enumerate(line)
        }
        if any(cell and at >= self.model.sheet.width for (_, at), cell in edits.items()):
            self.refused.emit(tr("The pasted cells reach beyond the last column."))
            return
        if len(edits) == 1:
            edits = dict.fromkeys(cells, *edits.values())
        self._change(tr("paste"), lambda sheet: sheet.with_cells(edits))

    def showEvent(self, event: QShowEvent) -> None:
        self._show_document()
        self._follow_selection()

    def _select(self) -> None:
        if self.view.hasFocus():
            self._selection.select(self.model.container_in(self.view.currentIndex().row()))

    def _follow_selection(self) -> None:
        row = self.model.row_of(self._selection.container) if self.isVisible() else None
        if row is not None and row != self.view.currentIndex().row():
            go_to_cell(self.view, row, 0)

    def _action(self, text: str, act: Callable[[], None], keys: str | _KEYS) -> QAction:
        made = action(self.view, text, act, keys)
        made.setShortcutContext(Qt.ShortcutContext.WidgetShortcut)
        return made

    def _type(self, row: int, column: int, text: str) -> None:
        edits = {(row, column): text}
        self._apply(tr("change to the manifest"), lambda sheet: sheet.with_cells(edits))

    def _change(self, title: str, change: Callable[[ManifestSheet], ManifestSheet]) -> None:
        finish_typing()
        self._apply(title, change)

    def _apply(self, title: str, change: Callable[[ManifestSheet], ManifestSheet]) -> None:
        if work := self._document.work:
            try:
                self._document.edit(work.with_sheet(change(work.sheet)), title)
            except InputError as error:
                self.refused.emit(tr("That cannot be done: {cause}.").format(cause=error))

    def _show_document(self) -> None:
        work = self._document.work
        if not work or not self.isVisible():  # a long manifest takes a moment to read
            return
        self.model.show_work(work)
        count = sum(map(any, work.sheet.rows))
        fine = tr_n("{count} container, no faults", "{count} containers, no faults", count)
        empty = tr("Type the containers here, or paste them from a spreadsheet.")
        self.findings.show_marks(
            self.model.marks,
            lambda index: tr("line {number}").format(number=index + 1),
            fine.format(count=count) if count else empty,
        )
        boxes = work.problem.containers if work.problem else ()
        self._chosen_note.setVisible(any(box.position_chosen for box in boxes))
        header = self.view.horizontalHeader()
        for index in range(header.count()):
            wanted = max(header.sectionSizeHint(index), self.view.sizeHintForColumn(index)) + 12
            self.view.setColumnWidth(index, min(max(wanted, 56 if index else 130), 240))

    def _go_to(self, row: int, column: int) -> None:
        go_to_cell(self.view, min(row, self.model.rowCount() - 1), column)
        self.view.setFocus()

    def _show_finding(self, found: Finding) -> None:
        if found.row is not None:
            go_to_cell(self.view, found.row, found.column or 0)

    def _mend(self, found: Finding) -> None:
        self._show_finding(found)
        self.view.setFocus()
