"""A manifest as the file has it, with a box over each column that says what it is read as."""

from collections.abc import Sequence
from itertools import pairwise
from typing import Any

from PySide6.QtCore import QAbstractTableModel, QSize, Qt, Signal
from PySide6.QtGui import QColor, QShowEvent
from PySide6.QtWidgets import QComboBox, QHeaderView, QTableView

from rctdesk.files.manifest import ROLE_LABELS, ManifestReading
from rctdesk.ui.look.styling import set_style_property, theme_of
from rctdesk.ui.look.widgets import tooltip
from rctdesk.ui.plan.manifest.findings import ROOT, TONE_ROLE, CellFindings, Index, set_up_grid
from rctsolver.i18n import mark, tr

_KINDS = {
    "title": mark("title"),
    "headings": mark("headings"),
    "container": mark("container"),
    "empty_wagon": mark("empty wagon"),
    "total": mark("total"),
    "note": mark("note"),
    "section": mark("section"),
    "other_list": mark("another list"),
    "left_out": mark("left out"),
}
_SPREAD = ("title", "section")
"""Rows whose text runs on over empty cells, as in a spreadsheet, and widens no column."""
_ROLE = Qt.ItemDataRole
_NARROWEST, _WIDEST = 104, 240


class RawModel(QAbstractTableModel):
    """Column 0 says what each row is read as; the file's columns follow."""

    cell_typed = Signal(int, int, str)
    row_left_out = Signal(int, bool)

    def __init__(self, view: QTableView, reading: ManifestReading) -> None:
        super().__init__(view)
        self._view, self.reading = view, reading
        self.marks = CellFindings(reading.faults, reading.warnings)
        self.in_question: frozenset[tuple[int, int]] = frozenset()

    def show_reading(self, reading: ManifestReading) -> None:
        old = self.reading
        reshaped = reading.table.lines != old.table.lines or len(reading.columns) != len(
            old.columns
        )
        if reshaped:
            self.beginResetModel()
        faults = [fault for fault in reading.faults if not fault.doubt]
        self.reading, self.marks = reading, CellFindings(faults, reading.warnings)
        if reshaped:
            self.endResetModel()
        self._view.viewport().update()

    def rowCount(self, parent: Index = ROOT) -> int:
        return 0 if parent.isValid() else len(self.reading.table.rows)

    def columnCount(self, parent: Index = ROOT) -> int:
        return 0 if parent.isValid() else 1 + len(self.reading.columns)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = 0) -> Any:
        if role != _ROLE.DisplayRole:
            return None
        if orientation == Qt.Orientation.Vertical:
            return str(self.reading.table.lines[section])
        return "" if section else tr("Read as")

    def flags(self, index: Index) -> Qt.ItemFlag:
        flags = super().flags(index)
        if index.column():
            return flags | Qt.ItemFlag.ItemIsEditable
        return flags | Qt.ItemFlag.ItemIsUserCheckable if self._is_optional(index.row()) else flags

    def data(self, index: Index, role: int = 0) -> Any:
        row, column = index.row(), index.column() - 1
        kind = self.reading.kinds[row]
        if role in (_ROLE.DisplayRole, _ROLE.EditRole):
            return tr(_KINDS[kind]) if column < 0 else self.reading.table.cell(row, column)
        if role == _ROLE.CheckStateRole and column < 0 and self._is_optional(row):
            return Qt.CheckState.Unchecked if kind == "left_out" else Qt.CheckState.Checked
        if role == _ROLE.FontRole and kind == "headings" and column >= 0:
            return theme_of(self._view).font(strong=True)
        if role == _ROLE.ForegroundRole:
            unused = column < 0 or self.reading.columns[column].role == "ignore"
            skipped = kind not in ("container", "headings")
            return QColor(theme_of(self._view).muted) if unused or skipped else None
        if role == _ROLE.SizeHintRole and kind in _SPREAD:
            return QSize(0, 0)
        if role == TONE_ROLE and column >= 0:
            return "warning" if (row, column) in self.in_question else self.marks.tone(row, column)
        return self.marks.tooltip(row, column) if role == _ROLE.ToolTipRole else None

    def setData(self, index: Index, value: Any, role: int = _ROLE.EditRole) -> bool:
        if role == _ROLE.CheckStateRole:
            self.row_left_out.emit(index.row(), Qt.CheckState(value) != Qt.CheckState.Checked)
        elif value != index.data():
            self.cell_typed.emit(index.row(), index.column() - 1, value)
        return True

    def _is_optional(self, row: int) -> bool:
        return self.reading.kinds[row] in ("container", "other_list", "left_out")


class _TallHeader(QHeaderView):
    def sizeHint(self) -> QSize:
        return QSize(super().sizeHint().width(), 38)


class RawTable(QTableView):
    role_chosen = Signal(int, str)

    def __init__(self, reading: ManifestReading) -> None:
        super().__init__()
        self.role_boxes: list[QComboBox] = []
        self.rows = RawModel(self, reading)
        self.setHorizontalHeader(_TallHeader(Qt.Orientation.Horizontal, self))
        self.setModel(self.rows)
        set_up_grid(self, tr("The file's cells"))
        self.horizontalHeader().sectionResized.connect(self._place_boxes)
        self.horizontalScrollBar().valueChanged.connect(self._place_boxes)

    def show_reading(self, reading: ManifestReading) -> None:
        self.rows.show_reading(reading)
        while len(self.role_boxes) < len(reading.columns):
            self.role_boxes.append(self._role_box(len(self.role_boxes)))
        in_doubt = {fault.column for fault in reading.faults if fault.remedy == "mapping"}
        for index, box in enumerate(self.role_boxes):
            box.setVisible(index < len(reading.columns))
            if index < len(reading.columns):
                column = reading.columns[index]
                box.setCurrentIndex(box.findData(column.role))
                name = column.heading or str(index + 1)
                box.setAccessibleName(tr("What column {name} holds").format(name=name))
                box.setToolTip(tooltip(box.accessibleName()))
                tone = "muted" if column.role in ("extra", "ignore") else "used"
                doubtful = column.rivals or index in in_doubt
                set_style_property(box, "tone", "warning" if doubtful else tone)
        self._spread_titles(reading)
        self._fit_columns()

    def point_at(self, cells: Sequence[tuple[int, int]]) -> None:
        """Marks the cells that a question is about, and scrolls to the first."""
        self.rows.in_question = frozenset(cells)
        if cells:
            row, column = cells[0]
            self.scrollTo(self.rows.index(row, column + 1), self.ScrollHint.PositionAtCenter)
        self.viewport().update()

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        self._fit_columns()

    def _role_box(self, index: int) -> QComboBox:
        box = QComboBox(self.horizontalHeader(), maxVisibleItems=len(ROLE_LABELS))
        for role, title in ROLE_LABELS.items():
            box.addItem(tr(title), role)
        box.view().setMinimumWidth(250)
        box.activated.connect(lambda: self.role_chosen.emit(index, box.currentData()))
        self.setTabOrder(self.role_boxes[-1] if self.role_boxes else self, box)
        return box

    def _spread_titles(self, reading: ManifestReading) -> None:
        self.clearSpans()
        for row in (row for row, kind in enumerate(reading.kinds) if kind in _SPREAD):
            filled = [column for column, text in enumerate(reading.table.rows[row]) if text]
            for column, following in pairwise([*filled, len(reading.columns)]):
                if following > column + 1:
                    self.setSpan(row, column + 1, 1, following - column)

    def _fit_columns(self) -> None:
        self.setColumnWidth(0, 120)
        for index, box in enumerate(self.role_boxes[: self.rows.columnCount() - 1], 1):
            caption = box.fontMetrics().horizontalAdvance(box.currentText()) + 48
            content = min(self.sizeHintForColumn(index) + 14, _WIDEST)
            self.setColumnWidth(index, max(caption, content, _NARROWEST))
        self._place_boxes()

    def _place_boxes(self) -> None:
        header = self.horizontalHeader()
        for index, box in enumerate(self.role_boxes[: header.count() - 1], 1):
            left = header.sectionViewportPosition(index)
            box.setGeometry(left + 2, 4, header.sectionSize(index) - 4, 29)
