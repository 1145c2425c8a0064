"""Where training is watched: one yard with its chart and section, or two yards on one clock."""

from collections.abc import Sequence
from typing import NamedTuple

from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QLabel, QStackedWidget, QWidget

from rctdesk.replay import Machine, Replay
from rctdesk.training.ghosts import Ghost
from rctdesk.training.questions import Target
from rctdesk.ui.charts.gantt import Gantt
from rctdesk.ui.charts.time_distance import TimeDistance
from rctdesk.ui.charts.timeline_view import TimelineView
from rctdesk.ui.look.drawing import CENTRE
from rctdesk.ui.look.styling import ThemedWidget
from rctdesk.ui.look.widgets import Card, ElidedLabel, IconButton, column, label, row, rule
from rctdesk.ui.playback.caption_strip import CaptionStrip
from rctdesk.ui.playback.clock import Clock
from rctdesk.ui.playback.markers import Marker, plan_markers
from rctdesk.ui.playback.selection import Selection
from rctdesk.ui.playback.transport import TransportBar
from rctdesk.ui.training.overlays import GhostOverlay, PointerOverlay
from rctdesk.ui.training.section import SectionView
from rctdesk.ui.yard.overlays import SafetyGapOverlay
from rctdesk.ui.yard.view import ZOOM_STEP, YardView
from rctsolver.i18n import tr

_SLOTS_IN_VIEW = 24
_HEIGHT_FOR_CHARTS, _HEIGHT_FOR_TWO = 490, 590
"""Pixels at normal text size. With less, one yard has no charts, and two have no captions."""


class TitledReplay(NamedTuple):
    replay: Replay
    title: str = ""


class YardPane(QWidget):
    def __init__(self, clock: Clock, selection: Selection) -> None:
        super().__init__()
        self.title = ElidedLabel(role="strong")
        self.yard, self.captions = YardView(clock, selection), CaptionStrip(clock)
        self.yard.setMinimumHeight(120)
        self.setLayout(column(row(4, (self.title, 1), gap=0), (self.yard, 1), self.captions, gap=4))

    def present(self, showing: TitledReplay) -> None:
        self.title.setText(showing.title)
        self.title.setVisible(bool(showing.title))
        if showing.replay is not self.yard.replay:
            self.yard.set_replay(showing.replay)
            self.captions.set_replay(showing.replay)


class TrainingStage(ThemedWidget):
    def __init__(self) -> None:
        super().__init__()
        self.clock, self.selection = Clock(self), Selection(self)
        self.main, self.beside = (YardPane(self.clock, self.selection) for _ in range(2))
        self.pointers, self.ghosts, self._gap = PointerOverlay(), GhostOverlay(), SafetyGapOverlay()
        self.main.yard.add_overlay(self.ghosts)
        self.transport = TransportBar(self.clock)
        self._controls = QWidget()  # the bar enables itself, so it is locked through this
        self._controls.setLayout(row(self.transport))
        self.gap_button = IconButton("arrow-expand-horizontal", tr("Show the safety gap (G)"))
        self.gap_button.setCheckable(True)
        self.gap_button.toggled.connect(self._show_gap)
        self.gantt_button = IconButton("chart-gantt", tr("Show the Gantt chart"))
        self.gantt_button.setCheckable(True)
        self.gantt_button.toggled.connect(lambda: self.cover_chart(self._cover.text()))
        closer = IconButton("magnify-plus-outline", tr("Zoom in"))
        whole = IconButton("fit-to-screen-outline", tr("Fit the whole yard"))
        for yard in self.main.yard, self.beside.yard:
            yard.add_overlay(self.pointers)
            closer.clicked.connect(lambda _=False, yard=yard: yard.zoom(ZOOM_STEP))
            whole.clicked.connect(yard.fit)
        tools = row(self.gantt_button, self.gap_button, closer, whole, gap=2)
        bar = row((self._controls, 1), rule(upright=True), tools, margins=(4, 0))
        yards = Card(column((self.main, 1), (self.beside, 1), bar, gap=5, margins=(4, 4)))

        self.chart = TimelineView(TimeDistance, self.clock, self.selection)
        self.gantt = TimelineView(Gantt, self.clock, self.selection)
        self.section = SectionView(self.clock, self.selection)
        self._cover: QLabel = label("", "muted", wrap=True)
        self._cover.setAlignment(CENTRE)
        self._chart_or_cover = QStackedWidget()
        for shown in self.chart, self.gantt, self._cover:
            self._chart_or_cover.addWidget(shown)
        self._below = QWidget()
        cards = (Card(row(part, margins=(3, 3))) for part in (self._chart_or_cover, self.section))
        self._below.setLayout(row(*zip(cards, (2, 1), strict=True)))
        self.setLayout(column((yards, 1), self._below))
        self._comparing = False
        self.beside.hide()

    @property
    def locked(self) -> bool:
        return not self._controls.isEnabled()

    def present(
        self,
        main: TitledReplay,
        beside: TitledReplay | None = None,
        *,
        ghost: Ghost | None = None,
        markers: Sequence[Marker] | None = None,
    ) -> None:
        """Paused, at the same time as before. With a ghost, the replay ends with it."""
        self.clock.pause()
        self.clock.set_stops(())
        self.selection.select(None)
        self.ghosts.ghost, self._comparing = ghost, beside is not None
        self.main.present(main)
        if beside:
            self.beside.present(beside)
        self.beside.setVisible(self._comparing)
        for view in self.section, self.chart, self.gantt:
            view.set_replay(main.replay)
        self.clock.follow(main.replay, *([beside.replay] if beside else []))
        if ghost:
            self.clock.end_at(ghost.end_s)
        self.set_markers(plan_markers(main.replay) if markers is None else markers)
        self.point_at(())
        self.lock(False)
        self._share_height()
        self._settle()

    def set_markers(self, markers: Sequence[Marker]) -> None:
        self.transport.scrubber.set_markers(m for m in markers if m.time_s <= self.clock.duration_s)
        self.chart.set_markers(markers)
        self.gantt.set_markers(markers)

    def point_at(self, targets: Sequence[Target]) -> None:
        self.pointers.targets = targets
        cranes = [t.number for t in targets if isinstance(t, Machine) and t.kind == "crane"]
        replay = self.main.yard.replay
        for target in targets:
            if isinstance(target, str) and replay:
                cranes += [lift.crane for lift in replay.lifts_of(target)]
        if cranes:
            self.section.show_crane(cranes[0])
        self.main.yard.update()
        self.beside.yard.update()

    def look_at(self, slots: Sequence[float]) -> None:
        """On a long train, zoom until the containers round these slots can be read."""
        for yard in self.main.yard, self.beside.yard:
            if slots and yard.replay and yard.replay.terminal.layout.last_slot > _SLOTS_IN_VIEW:
                margin = max(2.0, (_SLOTS_IN_VIEW - max(slots) + min(slots)) / 2)
                yard.show_slots(min(slots) - margin, max(slots) + margin)
            else:
                yard.fit()

    def play(self, start_s: float, until_s: float) -> None:
        """Play a stretch and pause. With nothing between the two, just show the end."""
        self.clock.pause()
        until_s = min(until_s, self.clock.duration_s)
        self.clock.set_stops([until_s])
        moves = until_s > start_s + 1e-3
        self.clock.seek(start_s if moves else until_s)
        if moves:
            self.clock.play()

    def lock(self, locked: bool) -> None:
        """While a question is open, nothing may show what happens next."""
        self._controls.setEnabled(not locked)
        still = "" if self.clock.duration_s else tr("Nothing moves here, so there is no chart.")
        self.cover_chart(tr("The chart comes back when you have answered.") if locked else still)
        if locked:
            self.transport.scrubber.set_markers(())

    def cover_chart(self, why: str) -> None:
        self._cover.setText(why)
        chart = self.gantt if self.gantt_button.isChecked() else self.chart
        self._chart_or_cover.setCurrentWidget(self._cover if why else chart)

    def restyle(self) -> None:
        self._share_height()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._share_height()

    def _settle(self) -> None:
        """Give the yards their sizes now, since zooming depends on them."""
        for part in self, self.main.parentWidget(), self.main, self.beside:
            if part and (layout := part.layout()):
                layout.activate()

    def _share_height(self) -> None:
        roomy = self.height() >= self.theme.px(_HEIGHT_FOR_CHARTS)
        self._below.setVisible(roomy and not self._comparing)
        self.gantt_button.setEnabled(not self._below.isHidden())
        for pane in self.main, self.beside:
            pane.captions.setVisible(
                self.height() >= self.theme.px(_HEIGHT_FOR_TWO) or not self._comparing
            )
        self._below.setMaximumHeight(max(120, round(0.27 * self.height())))

    def _show_gap(self, shown: bool) -> None:
        for yard in self.main.yard, self.beside.yard:
            (yard.add_overlay if shown else yard.remove_overlay)(self._gap)
