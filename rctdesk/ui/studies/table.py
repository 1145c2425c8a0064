"""A study's settings, a row each."""

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QColor, QKeyEvent
from PySide6.QtWidgets import QAbstractItemView, QHeaderView, QTableWidget, QTableWidgetItem

from rctdesk.formatting import sentences
from rctdesk.studies.measures import measures_of
from rctdesk.studies.results import Results, SettingRow
from rctdesk.studies.tables import cells, headings, misses, remarks
from rctdesk.text_wrapping import wrapped_lines
from rctdesk.ui.look.drawing import LEFT, RIGHT
from rctdesk.ui.look.styling import theme_of
from rctdesk.ui.look.tables import style_as_list
from rctdesk.ui.look.widgets import tooltip
from rctsolver.i18n import tr

_FIRST_FIGURE = 2
_ROW_PX, _NOTE_MARGIN_PX = 24, 24


class ResultsTable(QTableWidget):
    replay_wanted = Signal(object)

    def __init__(self) -> None:
        super().__init__()
        self._rows: list[SettingRow] = []
        self.setAccessibleName(tr("Study results"))
        self.setEditTriggers(QAbstractItemView.EditTrigger.NoEditTriggers)
        style_as_list(self)
        self.verticalHeader().setDefaultSectionSize(_ROW_PX)
        self.setWordWrap(True)
        # Queued, since rows that change while Qt lays out the table leave its scroll bars stale.
        queued = Qt.ConnectionType.QueuedConnection
        self.horizontalHeader().sectionResized.connect(self._fit_notes, queued)
        self.horizontalHeader().setStretchLastSection(True)
        self.horizontalHeader().setHighlightSections(False)
        self.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        self.doubleClicked.connect(lambda index: self._replay(index.row()))

    def selected_rows(self) -> list[SettingRow]:
        """Those that have a plan."""
        numbers = sorted(index.row() for index in self.selectionModel().selectedRows())
        return [self._rows[n] for n in numbers if n < len(self._rows) and self._rows[n].points]

    def show_results(self, results: Results, advised: SettingRow | None) -> None:
        titles = headings(results.study)
        theme, last = theme_of(self), len(titles) - 1
        if not self._rows or self._rows[0].setting is not results.rows[0].setting:
            self.setRowCount(0)
            self._set_headings(titles)
        self._rows = results.rows
        self.setRowCount(len(results.rows))
        self.clearSpans()
        widths = [self.fontMetrics().horizontalAdvance(title) for title in titles]
        columns = {name: n for n, name in enumerate(measures_of(results.study), _FIRST_FIGURE + 1)}
        for number, row in enumerate(results.rows):
            texts = cells(results, row)
            why = "" if row.points else texts[last]
            if why:
                texts[_FIRST_FIGURE], texts[last] = why, ""
                self.setSpan(number, _FIRST_FIGURE, 1, last - 1)
            elif row.points:  # a missed goal is marked on its figure, to leave the note room
                texts[last] = sentences(*remarks(results, row))
            missed = {columns[name]: text for name, text in misses(row).items()}
            for column, text in enumerate(texts):
                spans = bool(why) and column == _FIRST_FIGURE
                item = self._cell(last if spans else column, text)
                if column == last or spans:
                    item.setToolTip(tooltip(text))
                    item.setForeground(QColor(theme.warning if why else theme.muted))
                else:
                    widths[column] = max(widths[column], self.fontMetrics().horizontalAdvance(text))
                    item.setFont(theme.font(strong=row is advised))
                    item.setForeground(QColor(theme.accent if row is advised else theme.text))
                if column in missed:
                    item.setForeground(QColor(theme.warning))
                    item.setToolTip(tooltip(missed[column]))
                    item.setData(Qt.ItemDataRole.AccessibleDescriptionRole, missed[column])
                self.setItem(number, column, item)
        for column, width in enumerate(widths[:-1]):
            self.setColumnWidth(column, max(width + 22, 80 if column > 1 else 0))
        self._fit_notes()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self._replay(self.currentRow())
        else:
            super().keyPressEvent(event)

    def _fit_notes(self) -> None:
        """A note that is too long for its column goes on to more lines."""
        last = self.columnCount() - 1
        width = max(_ROW_PX, self.columnWidth(last) - _NOTE_MARGIN_PX)
        for number in range(self.rowCount()):
            if note := self.item(number, last):
                lines = len(wrapped_lines(note.text(), self.font(), width))
                more_px = max(0, lines - 1) * self.fontMetrics().lineSpacing()
                self.setRowHeight(number, _ROW_PX + more_px)

    def _set_headings(self, titles: list[str]) -> None:
        self.setColumnCount(len(titles))
        spread = tooltip(tr("The mean over the seeds, ± their standard deviation."))
        for column, title in enumerate(titles):
            self.setHorizontalHeaderItem(column, heading := self._cell(column, title))
            heading.setToolTip(spread if _FIRST_FIGURE < column < len(titles) - 2 else "")

    def _cell(self, column: int, text: str) -> QTableWidgetItem:
        is_note = column == self.columnCount() - 1
        item = QTableWidgetItem("    " * is_note + text)
        item.setTextAlignment(LEFT if is_note or not column else RIGHT)
        return item

    def _replay(self, number: int) -> None:
        if 0 <= number < len(self._rows) and self._rows[number].points:
            self.replay_wanted.emit(self._rows[number].best.run)
