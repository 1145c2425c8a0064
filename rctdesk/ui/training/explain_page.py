"""Each encounter of the open plan in plain words, and what would happen otherwise."""

from bisect import bisect_right
from collections import Counter

from PySide6.QtCore import QSignalBlocker, QSize, Qt
from PySide6.QtGui import QKeyEvent, QShowEvent
from PySide6.QtWidgets import QCheckBox, QComboBox, QListWidget, QListWidgetItem

from rctdesk.formatting import clock_time, crane_name
from rctdesk.replay import Machine, Replay
from rctdesk.training.encounters import (
    KINDS,
    Encounter,
    EncounterKind,
    find_encounters,
    slots_covered,
)
from rctdesk.training.explanations import KIND_NAMES, explain, headline
from rctdesk.training.figures import finish_change
from rctdesk.training.ghosts import describe_ghost, ignoring_the_rule
from rctdesk.training.questions import Target
from rctdesk.training.what_if import swapped, why_not_swapped
from rctdesk.ui.look.widgets import STRETCH, IconButton, button, column, icon, label, row
from rctdesk.ui.playback.markers import Marker
from rctdesk.ui.training.classroom import Classroom
from rctdesk.ui.training.page import StagePage, as_widget
from rctdesk.ui.training.panels import ComparisonTable, bring_into_view, paragraph, say
from rctdesk.ui.training.stage import TitledReplay
from rctsolver.i18n import tr
from rctsolver.model import InputError

_LOOKS: dict[EncounterKind, tuple] = {  # icon, and colour in the theme
    "wait": ("timer-sand", "danger"),
    "give_way": ("arrow-u-left-top", "danger"),
    "close_pass": ("arrow-collapse-horizontal", "warning"),
    "handover": ("truck-outline", "accent"),
    "shared": ("set-center", "crossing"),
    "held": ("clock-outline", "muted"),
    "out": ("wrench-outline", "danger"),
}
_RUN_UP_S = 30.0
_LIST_ROWS = 6


class ExplainPage(StagePage):
    def __init__(self, classroom: Classroom) -> None:
        super().__init__(classroom)
        self._replay: Replay | None = None
        self._title = ""
        self._all: list[Encounter] = []
        self.encounters: list[Encounter] = []
        """Those of the chosen kind."""
        self.current: Encounter | None = None
        self._in_what_if = self._zoomed = False
        self.kinds, self.list = QComboBox(), QListWidget()
        self.kinds.setAccessibleName(tr("Kind of encounter"))
        self.kinds.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.kinds.activated.connect(self._filter)
        self.list.setAccessibleName(tr("Encounters"))
        self.list.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.list.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.list.currentRowChanged.connect(self.go_to)
        self.list.clicked.connect(lambda index: self.go_to(index.row()))
        self.previous_button = IconButton("chevron-up", tr("Previous encounter (Page Up)"))
        self.previous_button.clicked.connect(lambda: self.jump(-1))
        self.next_button = IconButton("chevron-down", tr("Next encounter (Page Down)"))
        self.next_button.clicked.connect(lambda: self.jump(1))
        self.pause_at_each = QCheckBox(tr("Pause at each encounter"))
        self.pause_at_each.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.pause_at_each.toggled.connect(self._set_stops)
        self.use_sample = QCheckBox(tr("No crane yields here: use the sample"))
        self.use_sample.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.use_sample.toggled.connect(self._follow_plan)
        chooser = row((self.kinds, 1), self.previous_button, self.next_button, gap=2)
        self._finder = as_widget(
            column(chooser, self.list, self.pause_at_each, self.use_sample, gap=6)
        )

        self.headline, self.outcome = paragraph(role="title"), paragraph(role="prose")
        self.answers = [paragraph() for _ in range(3)]
        headings = tr("Right of way"), tr("Why"), tr("What it costs")
        pairs = zip(headings, self.answers, strict=True)
        parts = (column(label(heading, "heading"), text, gap=1) for heading, text in pairs)
        self._explanation = as_widget(column(*parts))
        self.table, self.note = ComparisonTable(), paragraph(role="small")
        self.swap_button = button(tr("Swap who goes first"))
        self.swap_button.clicked.connect(self.swap)
        self.ignore_button = button(tr("Ignore the rule"))
        self.ignore_button.clicked.connect(self.ignore_rule)
        self.return_button = button(tr("Back to the plan"), "primary")
        self.return_button.clicked.connect(self._return_to_plan)
        self._what_ifs = as_widget(row((self.swap_button, 1), self.ignore_button, gap=6))
        self.fill_side(
            column(self._finder),
            column(self.headline, self._explanation, self.outcome, self.table, STRETCH),
            column(self.note, self._what_ifs, self.return_button, gap=6),
        )
        self.stage.gap_button.setChecked(True)
        self.stage.clock.time_changed.connect(self._follow_time)
        self.stage.clock.stop_reached.connect(lambda: self._zoom_to_encounter())
        classroom.desk.document.changed.connect(self._follow_document)

    def go_to(self, index: int) -> None:
        if 0 <= index < len(self.encounters):
            self.stage.clock.pause()
            self.stage.clock.seek(self.encounters[index].start_s)
            self._show(self.encounters[index])
            self._zoom_to_encounter()

    def jump(self, direction: int) -> None:
        index = self.list.currentRow()
        past = self.current and self.stage.clock.time_s > self.current.end_s
        self.go_to(index if direction < 0 and past else index + direction)

    def swap(self) -> None:
        assert self._replay and self.current
        plan, encounter = self._replay.plan, self.current
        try:
            other = Replay(swapped(plan, encounter))
        except InputError as error:
            say(self.note, str(error), "warning")
            return
        first, second = crane_name(encounter.other or 0), crane_name(encounter.crane)
        self._show_what_if(tr("What if {crane} went first?").format(crane=second))
        self.stage.present(
            TitledReplay(self._replay, tr("As planned: {crane} goes first").format(crane=first)),
            TitledReplay(other, tr("Swapped: {crane} goes first").format(crane=second)),
            markers=[_marker(encounter)],
        )
        say(self.outcome, finish_change(plan.objectives, other.plan.objectives))
        self.table.compare((tr("Planned"), tr("Swapped")), plan, other.plan)
        self._zoom_to_encounter()
        assert encounter.lift
        self.stage.play(encounter.start_s - _RUN_UP_S, plan.end_s(encounter.lift) + _RUN_UP_S)

    def ignore_rule(self) -> None:
        assert self._replay and self.current
        try:
            ghost = ignoring_the_rule(self._replay, self.current)
        except InputError as error:
            say(self.note, str(error), "warning")
            return
        self._show_what_if(
            tr("What if {crane} ignored the rule?").format(crane=crane_name(ghost.crane))
        )
        self.stage.present(TitledReplay(self._replay, self._title), ghost=ghost, markers=())
        say(self.outcome, describe_ghost(self._replay, ghost))
        say(self.note, tr("The solid cranes keep to the plan. A ghost is never saved."))
        self._zoom_to_encounter()
        self.stage.clock.set_speed(10)
        self.stage.play(max(ghost.start_s, ghost.end_s - 2 * _RUN_UP_S) - 10, ghost.end_s)

    def take_key(self, event: QKeyEvent) -> bool:
        if self._in_what_if and event.key() in (Qt.Key.Key_Backspace, Qt.Key.Key_Return):
            self._return_to_plan()
        elif not self._in_what_if and event.key() in (Qt.Key.Key_PageUp, Qt.Key.Key_PageDown):
            self.jump(1 if event.key() == Qt.Key.Key_PageDown else -1)
        else:
            return False
        return True

    def restyle(self) -> None:
        super().restyle()
        rows = _LIST_ROWS if self.height() > self.theme.px(600) else _LIST_ROWS // 2
        row_px = self.theme.px(22)
        self.list.setFixedHeight(rows * row_px)
        for index, encounter in enumerate(self.encounters):
            name, tone = _LOOKS[encounter.kind]
            self.list.item(index).setSizeHint(QSize(0, row_px))  # so that no row is cut in half
            self.list.item(index).setIcon(icon(name, getattr(self.theme, tone)))

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        self._follow_plan()

    def _follow_document(self) -> None:
        self.use_sample.setChecked(False)
        self._follow_plan()

    def _follow_plan(self) -> None:
        """A good plan often has no wait to try a what-if at, so the sample is then offered."""
        sample = self.use_sample.isChecked()
        wanted = self.classroom.sample if sample else self.classroom.replay
        if not self.isVisible() or self._replay is wanted:
            return
        self._replay, self.current = wanted, None
        self._title = tr("The paper's schedule") if sample else self.classroom.plan_note
        self._all = find_encounters(self._replay)
        self.use_sample.setVisible(sample or not any(each.is_conflict for each in self._all))
        counts = Counter(encounter.kind for encounter in self._all)
        self.kinds.clear()
        self.kinds.addItem(tr("All encounters ({count})").format(count=len(self._all)))
        for kind in filter(counts.get, KINDS):
            self.kinds.addItem(f"{tr(KIND_NAMES[kind])} ({counts[kind]})", kind)
        self._filter()

    def _filter(self) -> None:
        assert self._replay
        kind, start_time = self.kinds.currentData(), self._replay.problem.train.start_time
        with QSignalBlocker(self.list):
            self.list.clear()
        self.encounters = [each for each in self._all if kind in (None, each.kind)]
        for each in self.encounters:
            QListWidgetItem(f"{clock_time(each.start_s, start_time)}   {headline(each)}", self.list)
        self.restyle()
        self.current = self.encounters[0] if self.encounters else None
        self._return_to_plan()

    def _return_to_plan(self) -> None:
        assert self._replay
        encounter, markers = self.current, [_marker(each) for each in self.encounters]
        if self._in_what_if:
            self.setFocus()
            self.stage.clock.set_speed(30)
        self.stage.present(TitledReplay(self._replay, self._title), markers=markers)
        self._show_what_if("")
        self._set_stops()
        self.stage.clock.seek(encounter.start_s if encounter else 0.0)
        self._show(encounter)
        self._zoom_to_encounter()

    def _zoom_to_encounter(self) -> None:
        encounter, slots = self.current, []
        if self._replay and encounter:
            span = encounter.start_s, encounter.end_s
            slots = slots_covered(self._replay, encounter.cranes, *span)
        self._zoomed = bool(slots)
        self.stage.look_at(slots)

    def _show_what_if(self, question: str) -> None:
        self._in_what_if = bool(question)
        if question:
            self.setFocus()
        self.headline.setText(question)
        for part in self._finder, self._explanation, self._what_ifs:
            part.setVisible(not question)
        self.return_button.setVisible(self._in_what_if)
        for hidden in self.table, self.outcome, self.note:
            hidden.hide()

    def _set_stops(self) -> None:
        pausing = self.pause_at_each.isChecked()
        self.stage.clock.set_stops(each.start_s for each in self.encounters if pausing)

    def _follow_time(self, time_s: float) -> None:
        if self._in_what_if or not self.encounters:
            return
        begun = bisect_right(self.encounters, time_s + 1e-6, key=lambda each: each.start_s)
        latest = self.encounters[begun - 1] if begun else None
        if latest != self.current:
            self._show(latest)
        if self._zoomed and not (latest and time_s <= latest.end_s):
            self._zoomed = False
            self.stage.look_at(())
        self._point()

    def _show(self, encounter: Encounter | None) -> None:
        assert self._replay
        self.current = encounter
        with QSignalBlocker(self.list):
            self.list.setCurrentRow(self.encounters.index(encounter) if encounter else -1)
        self._explanation.setVisible(encounter is not None)
        obstacle = why_not_swapped(self._replay.plan, encounter) if encounter else ""
        self.swap_button.setEnabled(bool(encounter and not obstacle))
        self.ignore_button.setEnabled(bool(encounter and encounter.is_conflict))
        say(self.note, obstacle)
        self._point()
        if encounter is None:
            calm = tr("The cranes never have to mind each other in this plan.")
            self.headline.setText(tr("No encounter yet") if self.encounters else calm)
            return
        self.headline.setText(headline(encounter))
        for answer, text in zip(self.answers, explain(self._replay, encounter), strict=True):
            answer.setText(text)
        bring_into_view(self.headline)

    def _point(self) -> None:
        """Only while the encounter lasts."""
        encounter, targets = self.current, list[Target]()
        if encounter and self.stage.clock.time_s <= encounter.end_s:
            targets = [Machine("crane", crane) for crane in encounter.cranes]
            if encounter.kind == "handover" and encounter.lift:
                targets = [encounter.lift.container, Machine("truck", encounter.lift.truck or 0)]
        if targets != self.stage.pointers.targets:
            self.stage.point_at(targets)


def _marker(encounter: Encounter) -> Marker:
    return Marker(encounter.start_s, headline(encounter), _LOOKS[encounter.kind][1])
