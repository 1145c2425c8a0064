"""The views of the open train, which the editors and the Export menu work on."""

from typing import TYPE_CHECKING

from PySide6.QtWidgets import QSizePolicy, QWidget

from rctdesk.ui.charts.gantt import Gantt
from rctdesk.ui.charts.time_distance import TimeDistance
from rctdesk.ui.charts.timeline_view import TimelineView
from rctdesk.ui.charts.travel import TravelView
from rctdesk.ui.look.widgets import TabCard, column
from rctdesk.ui.plan.manifest.table import ManifestTable
from rctdesk.ui.playback.clock import Clock
from rctdesk.ui.playback.selection import Selection
from rctdesk.ui.state.document import Document
from rctdesk.ui.yard.replay_panel import ReplayPanel
from rctsolver.i18n import tr

if TYPE_CHECKING:
    from rctdesk.ui.charts.search_view import SearchView


class PlanViews(QWidget):
    """Holds the replay, the manifest and the charts. `PlanPage` lays them out and fills them."""

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self.clock, self.selection = Clock(self), Selection(self)
        self.replay_panel = ReplayPanel(self.clock, self.selection)
        self.manifest = ManifestTable(self.clock, self.selection)
        self.time_distance = TimelineView(TimeDistance, self.clock, self.selection)
        self.gantt = TimelineView(Gantt, self.clock, self.selection)
        self.travel, self.search_page = TravelView(), QWidget()
        # Its plots must not widen the window while another tab, and the set-up panel, are on show.
        self.search_page.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Ignored)
        self._search: SearchView | None = None

        self.tables, self.charts = TabCard(), TabCard()
        self.tables.add_page(tr("Manifest"), self.manifest)
        self.charts.add_page(tr("Time and distance"), self.time_distance)
        self.charts.add_page(tr("Gantt chart"), self.gantt)
        self.charts.add_page(tr("Travel"), self.travel)
        self.charts.add_page(tr("Search"), self.search_page)

    def search_view(self) -> "SearchView":
        """Built on first use, since it is slow to build and not needed at start-up."""
        if self._search is None:
            from rctdesk.ui.charts.search_view import SearchView

            self._search = SearchView(self.clock, self.selection)
            self.search_page.setLayout(column(self._search))
            self._show_search_result()
        return self._search

    def _show_search_result(self) -> None:
        if self._search:
            self._search.show_result(self._document.replay if self._document.plan else None)

    def show_table(self, table: QWidget) -> None:
        if self.charts.page is self.search_page:
            self.charts.show_page(self.time_distance)
        self.tables.show_page(table)
