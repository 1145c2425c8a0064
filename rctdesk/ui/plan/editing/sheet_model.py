"""The document's manifest as a table to type in."""

from typing import Any

from PySide6.QtCore import QAbstractTableModel, Qt, Signal
from PySide6.QtGui import QColor, QFont
from PySide6.QtWidgets import QTableView

from rctdesk.files.manifest.sheet import ROLES, YARD_FIELDS, ManifestSheet
from rctdesk.files.work import TrainWork
from rctdesk.ui.look.drawing import CENTRE, LEFT
from rctdesk.ui.look.styling import theme_of
from rctdesk.ui.look.widgets import tooltip
from rctdesk.ui.plan.manifest.findings import ROOT, TONE_ROLE, CellFindings, Index
from rctsolver import Container
from rctsolver.i18n import mark, tr

_ROLE = Qt.ItemDataRole
_HEADINGS = {
    "id": (mark("Container"), mark("Its number, or any other name.")),
    "direction": (mark("Move"), mark("load (the default) or discharge.")),
    "bay": (mark("Bay"), mark("Along the track. Empty for a discharge: the program chooses.")),
    "row": (mark("Row"), mark("Across the yard, from the track.")),
    "tier": (mark("Tier"), mark("1 is the ground. It may be left empty.")),
    "track": (mark("Track"), mark("1, unless the terminal has several.")),
    "railcar": (mark("Railcar"), mark("The position in the train, from 1.")),
    "wagon": (mark("Wagon number"), mark("The number painted on the railcar.")),
    "size_ft": (mark("Feet"), mark("20, 40 (the default) or 45, or an ISO size code.")),
    "ready_s": (mark("Ready"), mark("Seconds after the start, “20 min”, or a time such as 08:45.")),
    "after": (mark("After"), mark("Containers that must be delivered first, with spaces between.")),
    "pick_s": (mark("Pick, s"), mark("This container's own pick time, if it is not the usual.")),
    "drop_s": (mark("Drop, s"), mark("This container's own drop time, if it is not the usual.")),
}
_NUMBERS = {"bay", "row", "tier", "track", "railcar", "size_ft", "ready_s", "pick_s", "drop_s"}


class SheetModel(QAbstractTableModel):
    """A blank row follows the last, for the next container."""

    cell_typed = Signal(int, int, str)

    def __init__(self, view: QTableView) -> None:
        super().__init__(view)
        self._view = view
        self.sheet, self.marks = ManifestSheet(), CellFindings()
        self._boxes: dict[int, Container] = {}
        self._chosen: dict[int, Container] = {}
        """By row, the containers whose yard position the program chose."""

    def show_work(self, work: TrainWork) -> None:
        """Adds or removes rows only at the end, so that the cursor and an open editor stay in
        place.
        """
        old, new = len(self.sheet.rows), len(work.sheet.rows)
        if work.sheet.notes != self.sheet.notes:
            self.beginResetModel()
            self._hold(work)
            self.endResetModel()
        elif new > old:
            self.beginInsertRows(ROOT, old + 1, new)
            self._hold(work)
            self.endInsertRows()
        elif new < old:
            self.beginRemoveRows(ROOT, new + 1, old)
            self._hold(work)
            self.endRemoveRows()
        else:
            self._hold(work)
        self._view.viewport().update()
        self._view.verticalHeader().viewport().update()

    def _hold(self, work: TrainWork) -> None:
        self.sheet, self.marks = (
            work.sheet,
            CellFindings(work.reading.faults, work.reading.warnings),
        )
        boxes = work.problem.containers if work.problem else ()
        filled = (index for index, row in enumerate(work.sheet.rows) if any(row))
        self._boxes = dict(zip(filled, boxes, strict=False))
        self._chosen = {index: box for index, box in self._boxes.items() if box.position_chosen}

    def container_in(self, row: int) -> str | None:
        return self._boxes[row].id if row in self._boxes else None

    def row_of(self, container: str | None) -> int | None:
        return next((row for row, box in self._boxes.items() if box.id == container), None)

    def text(self, row: int, column: int) -> str:
        return self.sheet.rows[row][column] if row < len(self.sheet.rows) else ""

    def rowCount(self, parent: Index = ROOT) -> int:
        return 0 if parent.isValid() else len(self.sheet.rows) + 1

    def columnCount(self, parent: Index = ROOT) -> int:
        return 0 if parent.isValid() else self.sheet.width

    def flags(self, index: Index) -> Qt.ItemFlag:
        return super().flags(index) | Qt.ItemFlag.ItemIsEditable

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = 0) -> Any:
        if orientation == Qt.Orientation.Vertical:
            number = str(section + 1) if section < len(self.sheet.rows) else "+"
            return number if role == _ROLE.DisplayRole else None
        if role == _ROLE.TextAlignmentRole:
            return _alignment(section)
        if section >= len(ROLES):
            return self.sheet.notes[section - len(ROLES)] if role == _ROLE.DisplayRole else None
        title, meaning = map(tr, _HEADINGS[ROLES[section]])
        if role == _ROLE.ToolTipRole:
            return tooltip(title, meaning)
        return title if role == _ROLE.DisplayRole else None

    def data(self, index: Index, role: int = 0) -> Any:
        row, column = index.row(), index.column()
        if role == _ROLE.EditRole:
            return self._shown(row, column)
        if role == _ROLE.DisplayRole:
            return self._shown(row, column) or self._stand_in(row, column)
        if role == _ROLE.TextAlignmentRole:
            return _alignment(column)
        if role == TONE_ROLE:
            return self.marks.tone(row, column)
        if role == _ROLE.ToolTipRole:
            if row in self._chosen and self._stand_in(row, column):
                return tooltip(
                    tr("The program chose this. Type a bay and a row to choose yourself.")
                )
            return self.marks.tooltip(row, column)
        if role == _ROLE.ForegroundRole and self._stand_in(row, column):
            return QColor(theme_of(self._view).muted)
        if role == _ROLE.FontRole and self._stand_in(row, column):
            slanted = QFont(theme_of(self._view).font())
            slanted.setItalic(True)
            return slanted
        return None

    def setData(self, index: Index, value: Any, role: int = _ROLE.EditRole) -> bool:
        row, column = index.row(), index.column()
        unchanged = value == self._shown(row, column)
        self.cell_typed.emit(row, column, self.text(row, column) if unchanged else value)
        return True

    def _shown(self, row: int, column: int) -> str:
        """The cell's text.

        Directions are stored in English and shown translated; either can be typed.
        """
        text = self.text(row, column)
        if column < len(ROLES) and ROLES[column] == "direction":
            return {"load": tr("load"), "discharge": tr("discharge")}.get(text, text)
        return text

    def _stand_in(self, row: int, column: int) -> str:
        """What an empty cell shows."""
        if column >= len(ROLES) or self.text(row, column):
            return ""
        if row == len(self.sheet.rows) and not column:
            return tr("new container")
        if row in self._chosen and ROLES[column] in YARD_FIELDS:
            return f"{getattr(self._chosen[row], ROLES[column]) or ''}*"
        return ""


def _alignment(column: int) -> Qt.AlignmentFlag:
    return CENTRE if column < len(ROLES) and ROLES[column] in _NUMBERS else LEFT
