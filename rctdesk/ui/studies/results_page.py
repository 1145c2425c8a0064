"""The answer to a study's question, over its charts and its table."""

from dataclasses import replace

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QSplitter, QTabBar

from rctdesk.studies.advice import Advice, advise
from rctdesk.studies.charts import Chart, study_charts
from rctdesk.studies.kinds import KINDS
from rctdesk.studies.noise import WORTHWHILE
from rctdesk.studies.results import Results, SettingRow
from rctdesk.studies.study import Run
from rctdesk.ui.look.styling import ThemedWidget, set_style_property
from rctdesk.ui.look.widgets import (
    GAP,
    STRETCH,
    Card,
    ElidedLabel,
    IconButton,
    button,
    column,
    label,
    row,
    rule,
)
from rctdesk.ui.studies.chart_view import ChartView
from rctdesk.ui.studies.table import ResultsTable
from rctsolver.i18n import tr


class ResultsPage(ThemedWidget):
    runs_wanted = Signal(list)
    """One run to replay, or two to compare."""

    def __init__(self) -> None:
        super().__init__()
        self.results: Results | None = None
        self.advice: Advice | None = None
        self._charts: list[Chart] = []
        self._marked: list[Run] = []
        self.subject = ElidedLabel(role="heading")
        self.headline = label(role="title", wrap=True)
        self._reasons = label(role="muted", wrap=True), label(role="muted", wrap=True)
        for words in self.headline, *self._reasons:
            words.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
            words.setAlignment(Qt.AlignmentFlag.AlignTop)
        self.apply_button = button("", "primary")
        self.apply_button.setMinimumHeight(36)
        reasons = row(*((half, 1) for half in self._reasons), gap=18)
        text = column(self.subject, self.headline, reasons, gap=3)
        answer = Card(row((text, 1), self.apply_button, gap=18, margins=(14, 10)))

        self.tabs, self.chart_view, self.table = QTabBar(), ChartView(), ResultsTable()
        self.tabs.setExpanding(False)
        self.tabs.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.replay_button = IconButton("play-outline", tr("Replay"), labelled=True)
        self.compare_button = IconButton("compare-horizontal", tr("Compare"), labelled=True)
        self.export_button = IconButton("export-variant", tr("Export…"), labelled=True)
        tools = self.replay_button, self.compare_button, self.export_button
        bar = row(self.tabs, STRETCH, *tools, gap=2, margins=(6, 0))
        splitter = QSplitter(Qt.Orientation.Vertical, childrenCollapsible=False, handleWidth=GAP)
        splitter.addWidget(Card(column(bar, rule(), (self.chart_view, 1), gap=0)))
        splitter.addWidget(Card(column(self.table, margins=(6, 4))))
        splitter.setSizes([5700, 4300])
        self.setLayout(column(answer, (splitter, 1)))

        self.tabs.currentChanged.connect(self._show_charts)
        for view in self.chart_view, self.table:
            view.replay_wanted.connect(lambda run: self.runs_wanted.emit([run]))
        self.chart_view.mark_wanted.connect(self._mark)
        self.table.itemSelectionChanged.connect(self._follow_table)
        self.replay_button.clicked.connect(lambda: self.runs_wanted.emit(self._pair()[:1]))
        self.compare_button.clicked.connect(lambda: self.runs_wanted.emit(self._pair()))

    def show_results(self, results: Results, train: str) -> None:
        study, kind = results.study, KINDS[results.study.kind]
        is_new = self.results is None or self.results.study is not study
        self.results, self.advice = results, advise(results)
        advice = self.advice
        self.subject.setText(f"{tr(kind.question)}  ·  {train}" if advice else train)
        self.headline.setText(advice.headline if advice else tr(kind.question))
        set_style_property(self.headline, "tone", "warning" if advice and not advice.firm else "")
        self._show_reasons(
            [f"•  {r}" for r in advice.reasons] if advice else [tr(kind.explanation)]
        )
        self.apply_button.setText(advice.action if advice else "")
        self.apply_button.setVisible(bool(advice and advice.action))
        self._charts = study_charts(results, advice)
        if is_new:
            self._set_marked([])
            self._name_tabs()
        self._show_charts()
        self.table.show_results(results, advice.choice if advice and advice.firm else None)
        self.replay_button.setEnabled(bool(results.points))
        self.compare_button.setEnabled(len(results.points) > 1)
        self.export_button.setEnabled(bool(results.outcomes))

    def restyle(self) -> None:
        if self.results:
            advice = self.advice
            self.table.show_results(self.results, advice.choice if advice and advice.firm else None)

    def _show_reasons(self, lines: list[str]) -> None:
        """Shows the reasons, in two columns if there are many, to leave room for the charts."""
        split = len(lines) if len(lines) <= 3 else (len(lines) + 1) // 2
        for half, part in zip(self._reasons, (lines[:split], lines[split:]), strict=True):
            half.setText("\n".join(part))
            half.setVisible(bool(part))

    def _overview(self) -> list[Chart]:
        """A study of many trains has too many runs for small charts."""
        assert self.results
        fronts = [chart for chart in self._charts if chart.x_measure]
        return [] if self.results.study.has_many_trains else fronts or self._charts[:4]

    def _name_tabs(self) -> None:
        titles = [tr("Overview")] * bool(self._overview()) + [chart.tab for chart in self._charts]
        if titles != [self.tabs.tabText(index) for index in range(self.tabs.count())]:
            while self.tabs.count():
                self.tabs.removeTab(0)
            for title in titles:
                self.tabs.addTab(title)

    def _show_charts(self) -> None:
        if self.results:
            pages = list(filter(None, [self._overview(), *([chart] for chart in self._charts)]))
            page = pages[min(max(self.tabs.currentIndex(), 0), len(pages) - 1)]
            self.chart_view.show_charts(self.results.study, page)

    def _set_marked(self, runs: list[Run]) -> None:
        self._marked = runs
        self.chart_view.mark(runs)

    def _follow_table(self) -> None:
        self._set_marked([row.best.run for row in self.table.selected_rows()][:2])

    def _mark(self, run: Run) -> None:
        """The second run that is marked opens the comparison."""
        first = self._marked if len(self._marked) == 1 else []
        self._set_marked([] if first == [run] else [*first, run])
        if len(self._marked) == 2:
            self.runs_wanted.emit(self._marked)

    def _pair(self) -> list[Run]:
        """The marked runs; else the advised setting, and the present one if worse, or the worst."""
        assert self.results
        planned = [row for row in self.results.rows if row.points]
        choice = self.advice and self.advice.choice
        first = choice or self.results.leader(planned[0])
        rivals = [row for row in self.results.rivals(first) if row.points]
        behind = replace(first.rank(), value=(1 + WORTHWHILE) * first.mean("rank"))
        rivals.sort(key=SettingRow.rank, reverse=True)
        rivals.sort(key=lambda row: not (row.setting.current and row.rank() > behind))
        best_runs = [row.best.run for row in (first, *rivals)]
        marked = [run for run in self._marked if run in self.results.points]
        return list(dict.fromkeys([*marked, *best_runs, *self.results.points]))[:2]
