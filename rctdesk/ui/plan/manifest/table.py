"""The manifest, with who moves each container and where it is now."""

from collections.abc import Callable
from typing import Any, NamedTuple

from PySide6.QtCore import (
    QAbstractTableModel,
    QItemSelection,
    QModelIndex,
    QRectF,
    QSize,
    Qt,
    QTimer,
)
from PySide6.QtGui import QColor, QKeyEvent, QPixmap, QResizeEvent
from PySide6.QtWidgets import QAbstractItemView, QHeaderView, QTableView

from rctdesk.formatting import clock_time
from rctdesk.replay import BoxState, Replay
from rctdesk.replay.captions import container_details, route_name, status_name
from rctdesk.ui.look.drawing import CENTRE, LEFT, blank_image, painting, text_width
from rctdesk.ui.look.styling import ThemedWidget
from rctdesk.ui.look.tables import style_as_list
from rctdesk.ui.look.theme import Theme
from rctdesk.ui.look.widgets import column, tooltip
from rctdesk.ui.plan.manifest.findings import ROOT, Index
from rctdesk.ui.playback.clock import Clock
from rctdesk.ui.playback.selection import Selection
from rctdesk.ui.yard.boxes import BoxStyle, box_style, draw_box
from rctsolver import Container
from rctsolver.i18n import tr

_REFRESH_MS = 120
_SWATCH = QSize(22, 12)


class ManifestTableColumn(NamedTuple):
    heading: str
    value: Callable[[Container], Any]
    """What it sorts by; None is an empty cell."""
    text: Callable[[Any], str] = str
    is_number: bool = False


def manifest_columns(replay: Replay) -> list[ManifestTableColumn]:
    """The columns in which this train's containers differ, and those that come from the plan."""
    boxes, start_time = replay.problem.containers, replay.problem.train.start_time

    def time(seconds: float) -> str:
        return clock_time(seconds, start_time)

    def start_s(box: Container) -> float | None:
        return next((lift.start_s for lift in replay.lifts_of(box.id)), None)

    def direction(box: Container) -> str:
        return tr("Load") if box.is_load else tr("Discharge")

    def chooser(box: Container) -> str | None:
        return tr("the program") if box.position_chosen else None

    def extra(heading: str) -> ManifestTableColumn:
        return ManifestTableColumn(heading, lambda box: dict(box.extra).get(heading) or None)

    planned = bool(replay.plan.lifts)
    wanted = [
        (True, ManifestTableColumn(tr("Container"), lambda box: box.id)),
        (any(not box.is_load for box in boxes), ManifestTableColumn(tr("Move"), direction)),
        (True, ManifestTableColumn(tr("Bay"), lambda box: box.bay, is_number=True)),
        (True, ManifestTableColumn(tr("Row"), lambda box: box.row, is_number=True)),
        (
            any(box.tier for box in boxes),
            ManifestTableColumn(tr("Tier"), lambda box: box.tier, is_number=True),
        ),
        (any(box.position_chosen for box in boxes), ManifestTableColumn(tr("Chosen by"), chooser)),
        (
            replay.terminal.layout.tracks > 1,
            ManifestTableColumn(tr("Track"), lambda box: box.track, is_number=True),
        ),
        (True, ManifestTableColumn(tr("Railcar"), lambda box: box.railcar, is_number=True)),
        (
            any(box.wagon for box in boxes),
            ManifestTableColumn(tr("Wagon"), lambda box: box.wagon or None),
        ),
        (
            any(box.size_ft != 40 for box in boxes),
            ManifestTableColumn(tr("Feet"), lambda box: box.size_ft, is_number=True),
        ),
        (
            planned,
            ManifestTableColumn(tr("Moved by"), lambda box: route_name(replay.lifts_of(box.id))),
        ),
        (planned, ManifestTableColumn(tr("Start"), start_s, time, is_number=True)),
        (planned, ManifestTableColumn(tr("Now"), lambda box: None)),
        (
            any(box.ready_s for box in boxes),
            ManifestTableColumn(tr("Ready"), lambda box: box.ready_s or None, time, is_number=True),
        ),
        (
            any(box.after for box in boxes),
            ManifestTableColumn(tr("After"), lambda box: " ".join(box.after) or None),
        ),
    ]
    extras = dict.fromkeys(heading for box in boxes for heading, _ in box.extra)
    return [each for shown, each in wanted if shown] + [extra(heading) for heading in extras]


class ManifestModel(QAbstractTableModel):
    def __init__(self, view: ThemedWidget) -> None:
        super().__init__(view)
        self._view = view
        self._replay: Replay | None = None
        self._columns: list[ManifestTableColumn] = []
        self._now_column = -1
        self._boxes: tuple[BoxState, ...] = ()
        self._order: list[int] = []
        self._swatches: dict[BoxStyle, QPixmap] = {}

    def set_replay(self, replay: Replay | None, time_s: float) -> None:
        self.beginResetModel()
        self._replay = replay
        self._columns = manifest_columns(replay) if replay else []
        headings = [each.heading for each in self._columns]
        self._now_column = headings.index(tr("Now")) if replay and replay.plan.lifts else -1
        self._boxes = replay.scene(time_s).boxes if replay else ()
        self._order = list(range(len(self._boxes)))
        self.endResetModel()

    def show_time(self, time_s: float) -> None:
        if not self._replay or self._now_column < 0:
            return
        before, self._boxes = self._boxes, self._replay.scene(time_s).boxes
        for row, index in enumerate(self._order):
            old, new = before[index], self._boxes[index]
            if (old.status, old.holder, old.carrier) != (new.status, new.holder, new.carrier):
                cell = self.index(row, self._now_column)
                self.dataChanged.emit(cell, cell)
            if old.move is not new.move:  # its swatch takes the colour of the next move's crane
                self.dataChanged.emit(self.index(row, 0), self.index(row, 0))

    def container_at(self, row: int) -> Container:
        return self._boxes[self._order[row]].container

    def row_of(self, container_id: str | None) -> int | None:
        index = self._replay.problem.index_of.get(container_id or "") if self._replay else None
        return None if index is None else self._order.index(index)

    def widest_text(self, column: int) -> str:
        if column == self._now_column:
            return tr("On truck {number}").format(number=10)
        return max((self._text(box, column) for box in self._boxes), key=len, default="")

    def rowCount(self, parent: Index = ROOT) -> int:
        return 0 if parent.isValid() else len(self._order)

    def columnCount(self, parent: Index = ROOT) -> int:
        return 0 if parent.isValid() else len(self._columns)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = 0) -> Any:
        if orientation == Qt.Orientation.Horizontal and section < len(self._columns):
            if role == Qt.ItemDataRole.DisplayRole:
                return self._columns[section].heading
            if role == Qt.ItemDataRole.TextAlignmentRole:
                return CENTRE if self._columns[section].is_number else LEFT
        return None

    def data(self, index: Index, role: int = 0) -> Any:
        answer = _ANSWERS.get(role)  # most of the roles asked for at each repaint have none
        return (
            answer(self, self._boxes[self._order[index.row()]], index.column()) if answer else None
        )

    def sort(self, column: int, order: Qt.SortOrder = Qt.SortOrder.AscendingOrder) -> None:
        def key(index: int) -> tuple:
            box = self._boxes[index]
            if column == self._now_column:
                return False, 0, status_name(box)
            value = self._columns[column].value(box.container)
            # Shorter first puts container 9 before container 10.
            return value is None, len(value) if isinstance(value, str) else 0, value or 0

        self.beginResetModel()
        self._order = list(range(len(self._boxes)))
        if 0 <= column < len(self._columns):
            self._order.sort(key=key, reverse=order == Qt.SortOrder.DescendingOrder)
        self.endResetModel()

    def _text(self, box: BoxState, column: int) -> str:
        if column == self._now_column:
            return status_name(box)
        value = self._columns[column].value(box.container)
        return "" if value is None else self._columns[column].text(value)

    def _alignment(self, box: BoxState, column: int) -> Qt.AlignmentFlag:
        return CENTRE if self._columns[column].is_number else LEFT

    def _colour(self, box: BoxState, column: int) -> QColor | None:
        if column != self._now_column:
            return None
        theme: Theme = self._view.theme
        return QColor(
            {"waiting": theme.muted, "moving": theme.warning, "done": theme.good}[box.status]
        )

    def _tooltip(self, box: BoxState, column: int) -> str | None:
        return tooltip(*container_details(self._replay, box)) if self._replay else None

    def _swatch(self, box: BoxState, column: int) -> QPixmap | None:
        if column or not self._replay:
            return None
        paint = box_style(self._replay, box, self._view.theme)._replace(label="")
        if paint not in self._swatches:
            image = blank_image(_SWATCH, self._view.devicePixelRatioF())
            with painting(image) as painter:
                draw_box(painter, QRectF(0, 0, _SWATCH.width(), _SWATCH.height()), paint)
            self._swatches[paint] = QPixmap.fromImage(image)
        return self._swatches[paint]


_ANSWERS: dict[int, Callable[[ManifestModel, BoxState, int], Any]] = {
    Qt.ItemDataRole.DisplayRole.value: ManifestModel._text,
    Qt.ItemDataRole.TextAlignmentRole.value: ManifestModel._alignment,
    Qt.ItemDataRole.ForegroundRole.value: ManifestModel._colour,
    Qt.ItemDataRole.ToolTipRole.value: ManifestModel._tooltip,
    Qt.ItemDataRole.DecorationRole.value: ManifestModel._swatch,
}


class ReplayRows(QTableView):
    """A list that selects whole rows, and passes the replay's keys on."""

    def __init__(self, name: str) -> None:
        super().__init__()
        self.setAccessibleName(name)
        self.setSelectionMode(QAbstractItemView.SelectionMode.SingleSelection)
        self.setHorizontalScrollMode(QAbstractItemView.ScrollMode.ScrollPerPixel)
        style_as_list(self)
        self.verticalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        header = self.horizontalHeader()
        header.setHighlightSections(False)
        header.setStretchLastSection(True)
        header.setMinimumSectionSize(24)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key = Qt.Key
        if event.key() in (
            key.Key_Space,
            key.Key_Left,
            key.Key_Right,
            key.Key_Plus,
            key.Key_Equal,
            key.Key_Minus,
        ):
            event.ignore()  # these steer the replay
        else:
            super().keyPressEvent(event)


class ManifestTable(ThemedWidget):
    """A click selects a container; a double click or Enter goes to its first lift."""

    def __init__(self, clock: Clock, selection: Selection) -> None:
        super().__init__()
        self._clock, self._selection = clock, selection
        self._replay: Replay | None = None
        self._widths: list[float] = []
        self.model = ManifestModel(self)
        self.view = view = ReplayRows(tr("Manifest"))
        view.setModel(self.model)
        header = view.horizontalHeader()
        header.setSortIndicator(-1, Qt.SortOrder.AscendingOrder)
        header.setSortIndicatorClearable(True)
        view.setSortingEnabled(True)
        self.setLayout(column(view))
        view.selectionModel().selectionChanged.connect(self._select)
        view.activated.connect(self._go_to_first_lift)
        selection.changed.connect(self._follow_selection)
        self.model.modelReset.connect(self._follow_selection)
        self._refresh = QTimer(self, singleShot=True, interval=_REFRESH_MS)
        self._refresh.timeout.connect(self._show_time)
        clock.time_changed.connect(self._follow_time)

    def set_replay(self, replay: Replay | None) -> None:
        self._replay = replay
        self.view.horizontalHeader().setSortIndicator(-1, Qt.SortOrder.AscendingOrder)
        self.model.set_replay(replay, self._clock.time_s)
        self.restyle()

    def restyle(self) -> None:
        theme, model = self.theme, self.model
        self.view.verticalHeader().setDefaultSectionSize(theme.px(24))
        self._widths = [
            max(
                text_width(
                    model.headerData(index, Qt.Orientation.Horizontal), theme.font(strong=True)
                ),
                text_width(model.widest_text(index)[:32], theme.font()) + (0 if index else 28),
            )
            + theme.px(10)
            for index in range(model.columnCount())
        ]
        self._share_width()
        self.view.viewport().update()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._share_width()

    def _share_width(self) -> None:
        spare = max(0.0, self.width() - 16 - sum(self._widths)) / max(len(self._widths), 1)
        for index, width in enumerate(self._widths):
            self.view.setColumnWidth(index, int(width + spare))

    def _select(self, selected: QItemSelection) -> None:
        if indexes := selected.indexes():
            self._selection.select(self.model.container_at(indexes[0].row()).id)

    def _follow_selection(self) -> None:
        row = self.model.row_of(self._selection.container)
        if row is None:
            self.view.clearSelection()
        elif not self.view.selectionModel().isRowSelected(row):
            self.view.setCurrentIndex(self.model.index(row, 0))

    def _go_to_first_lift(self, index: QModelIndex) -> None:
        container = self.model.container_at(index.row())
        if self._replay and (lifts := self._replay.lifts_of(container.id)):
            self._clock.seek(lifts[0].start_s)

    def _follow_time(self) -> None:
        if not self._refresh.isActive():
            self._refresh.start()

    def _show_time(self) -> None:
        self.model.show_time(self._clock.time_s)
