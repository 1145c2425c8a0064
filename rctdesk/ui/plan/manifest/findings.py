"""A manifest's faults and warnings: marked in its table, and listed beside it."""

from collections.abc import Callable, Sequence

from PySide6.QtCore import (
    QItemSelectionModel,
    QModelIndex,
    QPersistentModelIndex,
    QRectF,
    QSize,
    Qt,
    Signal,
)
from PySide6.QtGui import QPainter
from PySide6.QtWidgets import (
    QAbstractItemView,
    QHeaderView,
    QLineEdit,
    QListWidget,
    QListWidgetItem,
    QStyledItemDelegate,
    QStyleOptionViewItem,
    QTableView,
    QWidget,
)

from rctdesk.files.manifest import Finding
from rctdesk.ui.look.drawing import faded, fill, outline, pen, saved
from rctdesk.ui.look.styling import ThemedWidget, set_style_property, theme_of
from rctdesk.ui.look.widgets import column, icon, label, tooltip
from rctsolver.i18n import tr, tr_n

Index = QModelIndex | QPersistentModelIndex
ROOT = QModelIndex()
TONE_ROLE = Qt.ItemDataRole.UserRole.value
"""The data role for which a table model returns `danger`, `warning` or None."""
_MOST_LISTED = 1000


class CellFindings:
    """The findings by cell. One about a whole row marks all of it."""

    def __init__(self, faults: Sequence[Finding] = (), warnings: Sequence[Finding] = ()) -> None:
        self.listed = [
            *(("danger", fault) for fault in faults),
            *(("warning", warning) for warning in warnings),
        ]
        self.fault_count, self.warning_count = len(faults), len(warnings)
        self._cells: dict[tuple[int | None, int | None], list[tuple[str, str]]] = {}
        for tone, found in self.listed:
            self._cells.setdefault((found.row, found.column), []).append((tone, found.message))

    def tone(self, row: int, column: int) -> str | None:
        return min((tone for tone, _ in self._at(row, column)), default=None)

    def tooltip(self, row: int, column: int) -> str | None:
        return tooltip(*(message for _, message in self._at(row, column))) or None

    def _at(self, row: int, column: int) -> list[tuple[str, str]]:
        return self._cells.get((row, column), []) + self._cells.get((row, None), [])


class MarkingDelegate(QStyledItemDelegate):
    """Rings a marked cell, which unlike a background also shows when the cell is selected."""

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        super().paint(painter, option, index)
        if tone := index.data(TONE_ROLE):
            colour = getattr(theme_of(option.widget), tone)
            rect = QRectF(option.rect).adjusted(1, 1, -1, -1)
            with saved(painter):
                painter.setRenderHint(QPainter.RenderHint.Antialiasing)
                fill(painter, rect, faded(colour, 0.13), 3)
                outline(painter, rect, pen(colour, 1.4, dashed=tone == "warning"), 3)

    def createEditor(self, parent: QWidget, option: QStyleOptionViewItem, index: Index) -> QWidget:
        editor = QLineEdit(parent)
        editor.setProperty("role", "cell")
        return editor


def set_up_grid(view: QTableView, name: str) -> None:
    """For a table whose cells are typed into, as in a spreadsheet."""
    triggers = QAbstractItemView.EditTrigger
    view.setAccessibleName(name)
    view.setItemDelegate(MarkingDelegate(view))
    view.setEditTriggers(triggers.DoubleClicked | triggers.EditKeyPressed | triggers.AnyKeyPressed)
    view.setWordWrap(False)
    view.setTabKeyNavigation(False)
    view.setCornerButtonEnabled(False)
    view.setHorizontalScrollMode(QAbstractItemView.ScrollMode.ScrollPerPixel)
    view.horizontalHeader().setHighlightSections(False)
    view.horizontalHeader().setResizeContentsPrecision(60)
    view.verticalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
    view.verticalHeader().setDefaultSectionSize(26)
    view.verticalHeader().setDefaultAlignment(Qt.AlignmentFlag.AlignCenter)
    view.verticalHeader().setMinimumWidth(34)


def go_to_cell(view: QTableView, row: int, column: int) -> None:
    """Selects only this cell.

    Qt's own method would extend the selection while Ctrl is still down from a shortcut.
    """
    only = QItemSelectionModel.SelectionFlag.ClearAndSelect
    view.selectionModel().setCurrentIndex(view.model().index(row, column), only)


class FindingList(ThemedWidget):
    shown = Signal(object)
    """The user has moved to this `Finding`."""
    chosen = Signal(object)
    """The user wants to mend it."""

    def __init__(self) -> None:
        super().__init__()
        self.summary = label(role="strong", wrap=True)
        self.list = QListWidget()
        self.list.setWordWrap(True)
        self.list.setAccessibleName(tr("Faults and warnings"))
        self.list.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.list.setTextElideMode(Qt.TextElideMode.ElideNone)
        self.list.setResizeMode(QListWidget.ResizeMode.Adjust)
        self.list.setSpacing(2)
        self.list.setIconSize(QSize(16, 16))
        self.list.currentRowChanged.connect(self._show)
        self.list.itemClicked.connect(lambda: self._show(self.list.currentRow()))
        self.list.itemActivated.connect(self._choose)
        self._marks = CellFindings()
        self.setLayout(column(self.summary, (self.list, 1), gap=4))

    def show_marks(self, marks: CellFindings, place: Callable[[int], str], if_none: str) -> None:
        """`place` names a row."""
        self.list.clear()
        self._marks = marks
        for _, found in marks.listed[:_MOST_LISTED]:
            text = found.message
            if found.row is not None:
                text = tr("{place}: {cause}").format(place=place(found.row), cause=text)
            self.list.addItem(QListWidgetItem(text[:1].upper() + text[1:]))
        faults, warnings = marks.fault_count, marks.warning_count
        counts = (
            (faults, tr_n("{count} fault to mend", "{count} faults to mend", faults)),
            (warnings, tr_n("{count} warning", "{count} warnings", warnings)),
        )
        parts = [text.format(count=count) for count, text in counts if count]
        if len(marks.listed) > _MOST_LISTED:
            parts.append(tr("the first {count} are listed").format(count=_MOST_LISTED))
        self.summary.setText(" · ".join(parts if faults else [if_none, *parts]))
        set_style_property(self.summary, "tone", "danger" if faults else "")
        self.restyle()

    def restyle(self) -> None:
        signs = {
            "danger": icon("alert-circle", self.theme.danger),
            "warning": icon("alert-outline", self.theme.warning),
        }
        for row, (tone, _) in enumerate(self._marks.listed[: self.list.count()]):
            self.list.item(row).setIcon(signs[tone])

    def _show(self, row: int) -> None:
        if row >= 0 and self.list.hasFocus():
            self.shown.emit(self._marks.listed[row][1])

    def _choose(self, item: QListWidgetItem) -> None:
        self.chosen.emit(self._marks.listed[self.list.row(item)][1])
