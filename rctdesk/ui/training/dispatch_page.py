"""You dispatch: giving orders in the yard view, and the debrief."""

import random
from dataclasses import replace

from PySide6.QtCore import QEvent, Qt
from PySide6.QtGui import QKeyEvent, QKeySequence
from PySide6.QtWidgets import QComboBox

from rctdesk.formatting import crane_name, sentences
from rctdesk.replay import Machine, Replay
from rctdesk.training.debrief import debrief
from rctdesk.training.dispatch import CraneOrder, DispatchGame, Objection
from rctdesk.training.records import ExerciseResult, now
from rctdesk.training.trains import TRAINS
from rctdesk.ui.look.focus import ENTER_KEYS
from rctdesk.ui.look.widgets import STRETCH, IconButton, button, column, row
from rctdesk.ui.training.classroom import Classroom
from rctdesk.ui.training.dispatch_overlay import DestinationOverlay
from rctdesk.ui.training.order_pad import OrderPad
from rctdesk.ui.training.page import StagePage, as_widget
from rctdesk.ui.training.panels import ComparisonTable, bring_into_view, paragraph, say
from rctdesk.ui.training.stage import TitledReplay
from rctsolver.i18n import tr
from rctsolver.model import Move, Task
from rctsolver.model.schedule import TaskKind

_SPEED, _GHOST_SPEED = 50, 20
_CHOICES_NAMED = 3
_COMMAND_KEYS = Qt.KeyboardModifier.ControlModifier | Qt.KeyboardModifier.AltModifier


class DispatchPage(StagePage):
    def __init__(self, classroom: Classroom) -> None:
        super().__init__(classroom)
        self.game: DispatchGame
        self.crane = 1
        self.container: str | None = None
        self._halted: CraneOrder | None = None
        """An unsafe order, until the trainee says what to do about it."""
        self._hinted: CraneOrder | None = None
        self.trains = QComboBox()
        self.trains.addItems([tr(train.title) for train in TRAINS])
        self.trains.setAccessibleName(tr("Train to load"))
        self.trains.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.trains.activated.connect(lambda: self.start())
        self.restart_button = IconButton("restart", tr("Start again"))
        self.restart_button.clicked.connect(lambda: self.start())
        self.heading, self.message = paragraph(role="title"), paragraph()
        self.pad, self.table, self.advice = OrderPad(), ComparisonTable(), paragraph()
        self.pad.crane_chosen.connect(self.choose_crane)
        self.pad.container_chosen.connect(self.choose_container)
        self.pad.move_chosen.connect(self.order)
        self.hint_button, self.undo_button = button(tr("Hint (H)")), button(tr("Undo"))
        self.hint_button.clicked.connect(self.hint)
        self.undo_button.clicked.connect(self.undo)
        self.in_turn_button = button(tr("Let them take turns"), "primary")
        self.in_turn_button.clicked.connect(self.take_turns)
        self.other_move_button = button(tr("Choose another move"))
        self.other_move_button.clicked.connect(self.undo)
        self.next_button = button(tr("Next train"), "primary")
        self.next_button.clicked.connect(self._next_train)
        self._aids = as_widget(row(self.hint_button, self.undo_button))
        self._decision = as_widget(column(self.in_turn_button, self.other_move_button, gap=6))
        self.fill_side(
            row((self.trains, 1), self.restart_button, gap=4),
            column(self.heading, self.pad, self.message, self.table, self.advice, STRETCH),
            column(self._aids, self._decision, self.next_button),
        )
        self._destinations = DestinationOverlay(self.deliver)
        yard = self.stage.main.yard
        yard.add_overlay(self._destinations)
        yard.crane_clicked.connect(self.choose_crane)
        yard.container_clicked.connect(self.choose_container)
        yard.truck_clicked.connect(lambda: self.order("to_truck"))
        classroom.trainee_changed.connect(self.start)
        self.start()

    @property
    def _ordering(self) -> bool:
        return self._halted is None and not self.game.finished

    @property
    def _chosen_move(self) -> Move | None:
        return self.game.next_move(self.container) if self.container else None

    def start(self, seed: int | None = None) -> None:
        train = TRAINS[self.trains.currentIndex()]
        self.game = DispatchGame(train.problem(random.getrandbits(32) if seed is None else seed))
        self.pad.lay_out(self.game)
        self._take_orders(self.game.next_crane(), 0.0)
        goal = tr(
            "Load the train as quickly and cheaply as you can. Click a container, then its "
            "railcar or the truck. Unsafe orders are stopped, so you cannot break anything."
        )
        say(self.message, goal)

    def choose_crane(self, crane: int) -> None:
        if self._ordering and crane in self.game.cranes:
            self.crane = crane
            self.stage.play(self.stage.clock.time_s, self.game.free_s(crane))
            self._show_choice()

    def choose_container(self, container: str) -> None:
        if self._ordering:
            self.container = None if self.game.status(container) == "done" else container
            self._show_choice()

    def deliver(self) -> None:
        """Bring the chosen container to its destination, from wherever it is."""
        if self.container:
            self.order("from_truck" if self.game.status(self.container) == "on_truck" else "direct")

    def order(self, kind: TaskKind) -> None:
        if self._ordering and (move := self._chosen_move):
            order = CraneOrder(self.crane, Task.of(move, kind))
            self._give(order, in_turn=order == self._hinted)

    def take_turns(self) -> None:
        if self._halted:
            self._give(self._halted, in_turn=True)

    def hint(self) -> None:
        if not self._ordering:
            return
        order = self._hinted = self.game.hint(self.crane)
        self.choose_crane(order.crane)
        self.choose_container(order.task.container)
        text = tr("The optimiser's choice: {order}.").format(order=order.text)
        if self.game.objection_to(order):
            text = sentences(text, tr("The cranes will have to take turns, but it is worth it."))
        self._tell(text, "good")

    def undo(self) -> None:
        """Take back an unsafe order, or else the last one."""
        if order := self._halted or (None if self.game.finished else self.game.undo()):
            self._take_orders(order.crane, self.game.free_s(order.crane))
            say(self.message, tr("Taken back: {order}.").format(order=order.text))

    def event(self, event: QEvent) -> bool:
        """Undo is the game's here, and must not reach the Edit menu and change the open train."""
        if (
            event.type() == QEvent.Type.ShortcutOverride
            and isinstance(event, QKeyEvent)
            and event.matches(QKeySequence.StandardKey.Undo)
        ):
            event.accept()
            return True
        return super().event(event)

    def take_key(self, event: QKeyEvent) -> bool:
        key = event.key()
        if event.matches(QKeySequence.StandardKey.Undo) or key == Qt.Key.Key_Backspace:
            self.undo()
        elif event.modifiers() & _COMMAND_KEYS:
            return False
        elif key in ENTER_KEYS:
            (self.take_turns if self._halted else self.deliver)()
        elif key in (Qt.Key.Key_T, Qt.Key.Key_F):
            self.order("to_truck" if key == Qt.Key.Key_T else "from_truck")
        elif key == Qt.Key.Key_H:
            self.hint()
        elif key in (Qt.Key.Key_Up, Qt.Key.Key_Down):
            self._step_container(1 if key == Qt.Key.Key_Down else -1)
        elif key - Qt.Key.Key_0 in self.game.cranes:
            self.choose_crane(key - Qt.Key.Key_0)
        else:
            return False
        return True

    def _step_container(self, direction: int) -> None:
        names = [name for name in self.game.problem.index_of if self.game.status(name) != "done"]
        if self.container in names:
            self.choose_container(names[(names.index(self.container) + direction) % len(names)])
        elif names:
            self.choose_container(names[min(direction, 0)])

    def _give(self, order: CraneOrder, *, in_turn: bool) -> None:
        start_s = min(self.game.free_s(order.crane), self.stage.clock.time_s)
        if objection := self.game.give(order, in_turn=in_turn):
            self._show_objection(order, objection)
        elif self.game.finished:
            self._debrief()
        else:
            self._take_orders(self.game.next_crane(), start_s)
            say(self.message, tr("Ordered: {order}.").format(order=order.text))

    def _take_orders(self, crane: int, start_s: float) -> None:
        self.crane, self.container, self._halted, self._hinted = crane, None, None, None
        self._show_phase()
        self.stage.present(TitledReplay(self.game.replay))
        if not self.game.orders:
            self.stage.cover_chart(tr("Your orders will be charted here."))
        self.stage.clock.set_speed(_SPEED)
        self.stage.play(start_s, self.game.free_s(crane))
        self._show_choice()

    def _show_objection(self, order: CraneOrder, objection: Objection) -> None:
        if objection.ghost is None or objection.preview is None:
            self._tell(sentences(tr("Stopped."), objection.text), "danger")
            return
        self._halted, ghost = order, objection.ghost
        self._show_phase()
        say(self.heading, tr("Stop: that is not safe"), "danger")
        say(self.message, objection.text)
        say(self.advice, objection.remedy)
        self.stage.present(TitledReplay(objection.preview), ghost=ghost, markers=())
        self.stage.clock.set_speed(_GHOST_SPEED)
        self.stage.play(max(ghost.start_s, ghost.end_s - 80) - 10, ghost.end_s)

    def _debrief(self) -> None:
        game, train, told = self.game, TRAINS[self.trains.currentIndex()], debrief(self.game)
        self._halted = None
        self._show_phase()
        heading = tr("Loaded: {points} points out of 100").format(points=told.points)
        say(self.heading, heading, "good" if told.points == 100 else "")
        say(self.message, tr("Points weigh finish time, cost and energy against the optimiser's."))
        self.table.compare((tr("Optimiser"), tr("You")), told.best, told.own)
        choices = [choice.text for choice in told.choices[:_CHOICES_NAMED]]
        say(self.advice, "\n\n".join([told.verdict, *choices]))
        best = Replay(replace(told.best, areas=game.replay.areas))
        self.stage.present(
            TitledReplay(game.replay, tr("Your plan")),
            TitledReplay(best, tr("The optimiser's plan")),
        )
        self.stage.clock.set_speed(_SPEED)
        self.stage.play(0.0, self.stage.clock.duration_s)
        score = told.points, 100, now(), game.hints, game.stopped
        self.classroom.record(ExerciseResult("dispatch", train.key, train.title, *score))

    def _next_train(self) -> None:
        self.trains.setCurrentIndex(min(self.trains.currentIndex() + 1, len(TRAINS) - 1))
        self.start()

    def _tell(self, text: str, tone: str) -> None:
        say(self.message, text, tone)
        bring_into_view(self.message)

    def _show_phase(self) -> None:
        if self.isVisible():
            self.setFocus()
        self._destinations.chosen = None
        self.pad.setVisible(self._ordering)
        self._aids.setVisible(self._ordering)
        self._decision.setVisible(self._halted is not None)
        self.next_button.setVisible(self.game.finished)
        self.undo_button.setEnabled(bool(self.game.orders))
        self.table.hide()
        self.advice.hide()

    def _show_choice(self) -> None:
        say(self.heading, tr("What should {crane} do next?").format(crane=crane_name(self.crane)))
        self.pad.show_choice(self.game, self.crane, self.container)
        move = self._chosen_move
        self._destinations.chosen = move.key if move else None
        self.stage.selection.select(self.container)
        self.stage.point_at([Machine("crane", self.crane)])
