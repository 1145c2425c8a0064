"""Each driver's list on screen. A crane's moves can be reordered and handed over here."""

from typing import Any

from PySide6.QtCore import QAbstractTableModel, QMimeData, QModelIndex, Qt, Signal
from PySide6.QtGui import QColor, QShowEvent
from PySide6.QtWidgets import QAbstractItemView, QComboBox, QMenu, QToolButton

from rctdesk.exports import WorkList, work_lists
from rctdesk.formatting import crane_name, sentences
from rctdesk.replay import Machine
from rctdesk.ui.look.drawing import LEFT
from rctdesk.ui.look.styling import ThemedWidget, set_style_property
from rctdesk.ui.look.widgets import STRETCH, IconButton, action, column, label, row, rule, tooltip
from rctdesk.ui.plan.editing.plan_editor import PlanEditor
from rctdesk.ui.plan.manifest.findings import ROOT, Index
from rctdesk.ui.plan.manifest.table import ReplayRows
from rctdesk.ui.playback.clock import Clock
from rctdesk.ui.playback.selection import Selection
from rctdesk.ui.state.document import Document
from rctsolver.i18n import tr
from rctsolver.model import MoveKey

_ROLE = Qt.ItemDataRole
_SHOWN = (0, 1, 4, 5, 7, 9, 10)
"""Of a work list's columns: step, container, take at, from, to, wagon and notes."""
_WIDEST_PX = 220
_MOVE = "application/x-rctdesk-move"


class WorkListModel(QAbstractTableModel):
    dropped = Signal(int, int)
    """With the dragged row's old and new index."""

    def __init__(self, view: ThemedWidget) -> None:
        super().__init__(view)
        self._view = view
        self.listed: WorkList | None = None

    def show_list(self, listed: WorkList | None) -> None:
        self.beginResetModel()
        self.listed = listed
        self.endResetModel()

    def rowCount(self, parent: Index = ROOT) -> int:
        return len(self.listed.rows) if self.listed and not parent.isValid() else 0

    def columnCount(self, parent: Index = ROOT) -> int:
        return 0 if parent.isValid() else len(_SHOWN)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = 0) -> Any:
        if orientation == Qt.Orientation.Horizontal and role == _ROLE.DisplayRole:
            return WorkList.headings()[_SHOWN[section]]
        return LEFT if role == _ROLE.TextAlignmentRole else None

    def data(self, index: Index, role: int = 0) -> Any:
        if not self.listed or role not in (
            _ROLE.DisplayRole,
            _ROLE.ToolTipRole,
            _ROLE.ForegroundRole,
        ):
            return None
        move = self.listed.rows[index.row()]
        if role == _ROLE.ForegroundRole:
            waits = move.waits and index.column() == len(_SHOWN) - 1
            return QColor(self._view.theme.warning) if waits else None
        cells = self.listed.cells(move)
        if role == _ROLE.DisplayRole:
            return cells[_SHOWN[index.column()]]
        pairs = list(zip(WorkList.headings(), cells, strict=True))[1:]
        line = tr("{heading}: {text}")
        return tooltip(*(line.format(heading=name, text=text) for name, text in pairs if text))

    def flags(self, index: Index) -> Qt.ItemFlag:
        flags = super().flags(index)
        if self.listed and self.listed.machine.kind == "crane":
            flags |= Qt.ItemFlag.ItemIsDropEnabled
            flags |= Qt.ItemFlag.ItemIsDragEnabled if index.isValid() else Qt.ItemFlag.NoItemFlags
        return flags

    def mimeTypes(self) -> list[str]:
        return [_MOVE]

    def mimeData(self, indexes: Any) -> QMimeData:
        data = QMimeData()
        data.setData(_MOVE, str(indexes[0].row()).encode())
        return data

    def supportedDropActions(self) -> Qt.DropAction:
        return Qt.DropAction.MoveAction

    def dropMimeData(
        self, data: QMimeData, action: Qt.DropAction, row: int, column: int, parent: Index
    ) -> bool:
        """A row dropped on another takes its place.

        The plan is changed, so Qt must not move the rows itself.
        """
        old = int(data.data(_MOVE).toStdString())
        new = parent.row() if parent.isValid() else row - (row > old)
        self.dropped.emit(old, new if new >= 0 else self.rowCount() - 1)
        return False


class WorkListView(ThemedWidget):
    def __init__(
        self, document: Document, editor: PlanEditor, clock: Clock, selection: Selection
    ) -> None:
        super().__init__()
        self._document, self._editor = document, editor
        self._clock, self._selection = clock, selection
        self._lists: list[WorkList] = []
        self._last_move: MoveKey | None = None
        """That of the row selected last. The selection itself names only a container."""
        self.model, self.view = WorkListModel(self), ReplayRows(tr("Work lists"))
        self.view.setModel(self.model)
        self.view.setDragDropMode(QAbstractItemView.DragDropMode.InternalMove)
        self.view.setDragDropOverwriteMode(False)
        self.view.horizontalHeader().setResizeContentsPrecision(100)
        self.view.verticalHeader().setDefaultSectionSize(24)
        self.machine = QComboBox()
        self.machine.setAccessibleName(tr("Crane or truck"))
        self.machine.setMinimumWidth(96)
        self.earlier = action(self, tr("Do this move earlier"), lambda: self._shift(-1), "Alt+Up")
        self.later = action(self, tr("Do this move later"), lambda: self._shift(1), "Alt+Down")
        up = IconButton("arrow-up", tr("Earlier"), labelled=True)
        down = IconButton("arrow-down", tr("Later"), labelled=True)
        up.follow(self.earlier)
        down.follow(self.later)
        self.hand_button = IconButton("swap-horizontal", tr("Hand over"), labelled=True)
        self.hand_menu = QMenu(self)
        self.hand_button.setMenu(self.hand_menu)
        self.hand_button.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
        self.hand_button.setToolTip(tooltip(tr("Give this move to another crane"), "Alt+Right"))
        action(self, tr("Hand over"), self.hand_button.click, "Alt+Right")
        self.advice = label(role="muted", wrap=True)
        """A refusal, else the selected row's notes in full, else how the list begins and ends."""
        self.advice.setContentsMargins(6, 2, 6, 3)
        tools = row(self.machine, up, down, self.hand_button, STRETCH, gap=2)
        tools.setContentsMargins(4, 2, 4, 0)
        self.setLayout(column(tools, (self.view, 1), rule(), self.advice, gap=0))
        self.setFocusProxy(self.view)
        self.machine.activated.connect(self._show_list)
        self.hand_menu.aboutToShow.connect(self.fill_hand_menu)
        self.view.selectionModel().selectionChanged.connect(self._select)
        self.view.activated.connect(self._go_to)
        # Queued, so that the drag has ended before the rows change under it.
        self.model.dropped.connect(self._reorder, Qt.ConnectionType.QueuedConnection)
        selection.changed.connect(self._follow_selection)
        document.changed.connect(self._show_document)

    def say(self, refusal: str = "") -> None:
        listed, row, work = self.model.listed, self._row(), self._document.work
        advice = tr("There is no plan yet. Press Solve to make one.")
        if listed:
            notes = "" if row is None else listed.rows[row].notes
            advice = notes or sentences(listed.opening, listed.closing)
        elif work and work.stale_plan:
            advice = tr("The plan is out of date, so there are no lists.")
        self.advice.setText(refusal or advice)
        set_style_property(self.advice, "tone", "danger" if refusal else "")

    def fill_hand_menu(self) -> None:
        """Offers every hand-over, even an impossible one, so the user can learn why it fails."""
        self.hand_menu.clear()
        replay, move = self._document.replay, self._selected_move()
        if not replay or not move or not (now := replay.cranes_of(move)):
            return
        cranes = range(1, replay.terminal.cranes.count + 1)
        ways = [(first, last) for first in cranes for last in cranes]
        for first, last in sorted(ways, key=lambda way: way[0] != way[1]):
            text = tr("{first} alone") if first == last else tr("{first}, by truck to {last}")
            entry = self.hand_menu.addAction(
                text.format(first=crane_name(first), last=crane_name(last))
            )
            entry.setEnabled((first, last) != (now[0], now[-1]))
            entry.triggered.connect(
                lambda _=False, way=(first, last): self._editor.hand_over(move, *way)
            )

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        self._show_document()

    def _show_document(self) -> None:
        if not self.isVisible():
            return
        replay, shown = self._document.replay, self.machine.currentText()
        self._lists = work_lists(replay) if replay and self._document.plan else []
        self.machine.clear()
        self.machine.addItems([listed.machine.name for listed in self._lists])
        self.machine.setCurrentIndex(max(self.machine.findText(shown), 0))
        self.machine.setEnabled(bool(self._lists))
        scrolled = self.view.verticalScrollBar().value()
        self._show_list()
        self.view.doItemsLayout()
        self.view.verticalScrollBar().setValue(scrolled)
        self._follow_selection()

    def _show_list(self) -> None:
        listed = self._lists[self.machine.currentIndex()] if self._lists else None
        self.model.show_list(listed)
        wagons = any(move.wagon for move in listed.rows) if listed else False
        self.view.setColumnHidden(len(_SHOWN) - 2, not wagons)
        self.view.resizeColumnsToContents()
        for index in range(1, len(_SHOWN) - 1):
            self.view.setColumnWidth(index, min(self.view.columnWidth(index) + 8, _WIDEST_PX))
        self._enable_tools()

    def _follow_selection(self) -> None:
        """Turn to a list that has the selected move, if this one does not."""
        move, machine = self._selected_move(), self._selection.machine
        here = [self.model.listed] if self.model.listed else []
        for listed in (*here, *self._lists) if self.isVisible() else ():
            rows = [i for i, each in enumerate(listed.rows) if each.move == move]
            if rows or listed.machine == machine:
                if listed is not self.model.listed:
                    self.machine.setCurrentIndex(self._lists.index(listed))
                    self._show_list()
                if rows and self._row() != rows[0]:
                    self.view.setCurrentIndex(self.model.index(rows[0], 0))
                return
        self.view.clearSelection()

    def _selected_move(self) -> MoveKey | None:
        """Of the selected container's moves, the one chosen in a list, or else its first."""
        container, last, replay = self._selection.container, self._last_move, self._document.replay
        if last and last.container == container and replay and last in replay.moves:
            return last
        return MoveKey(container) if container else None

    def _row(self) -> int | None:
        return next((index.row() for index in self.view.selectedIndexes()), None)

    def _crane(self) -> Machine | None:
        listed = self.model.listed
        return listed.machine if listed and listed.machine.kind == "crane" else None

    def _select(self) -> None:
        if self.model.listed and (row := self._row()) is not None:
            self._last_move = self.model.listed.rows[row].move
            self._selection.select(self._last_move.container)
        self._enable_tools()

    def _enable_tools(self) -> None:
        row, movable = self._row(), self._crane() is not None
        self.earlier.setEnabled(movable and bool(row))
        self.later.setEnabled(movable and row is not None and row < self.model.rowCount() - 1)
        self.hand_button.setEnabled(row is not None)
        self.say()

    def _shift(self, by: int) -> None:
        if (row := self._row()) is not None:
            self._reorder(row, row + by)

    def _reorder(self, old: int, new: int) -> None:
        if (crane := self._crane()) and old != new:
            self._editor.reorder(crane.number, old, new)

    def _go_to(self, index: QModelIndex) -> None:
        if self.model.listed:
            self._clock.seek(self.model.listed.rows[index.row()].on_s)
