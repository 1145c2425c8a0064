"""The buttons with which a trainee makes up an order: a crane, a container and a move."""

from functools import partial

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QBoxLayout, QPushButton, QWidget

from rctdesk.formatting import crane_name, duration
from rctdesk.replay.captions import place_name
from rctdesk.training.dispatch import DispatchGame
from rctdesk.ui.look.widgets import button, column, label, row
from rctdesk.ui.training.panels import paragraph
from rctsolver.i18n import tr
from rctsolver.model.schedule import TaskKind


class OrderPad(QWidget):
    crane_chosen = Signal(int)
    container_chosen = Signal(str)
    move_chosen = Signal(str)

    def __init__(self) -> None:
        super().__init__()
        self.cranes: dict[int, QPushButton] = {}
        self.containers: dict[str, QPushButton] = {}
        self._crane_row, self._container_row = row(gap=4), row(gap=3)
        self._journey = paragraph(role="muted")
        self.moves: dict[TaskKind, QPushButton] = {
            "direct": button(tr("Carry it directly (Enter)")),
            "to_truck": button(tr("Put it on the truck (T)")),
            "from_truck": button(tr("Take it off the truck (F)")),
        }
        for kind, move in self.moves.items():
            move.clicked.connect(lambda _=False, kind=kind: self.move_chosen.emit(kind))
        self.setLayout(
            column(
                label(tr("Which crane? (1, 2)"), "heading"),
                self._crane_row,
                4,
                label(tr("Which container? (Up, Down)"), "heading"),
                self._container_row,
                self._journey,
                4,
                *self.moves.values(),
                gap=4,
            )
        )

    def lay_out(self, game: DispatchGame) -> None:
        for old in *self.cranes.values(), *self.containers.values():
            old.hide()
            old.deleteLater()
        self.cranes = {n: _choice(self._crane_row) for n in game.cranes}
        self.containers = {box.id: _choice(self._container_row) for box in game.problem.containers}
        for number, choice in self.cranes.items():
            choice.pressed.connect(partial(self.crane_chosen.emit, number))
        for name, choice in self.containers.items():
            choice.setText(name)
            choice.pressed.connect(partial(self.container_chosen.emit, name))

    def show_choice(self, game: DispatchGame, crane: int, container: str | None) -> None:
        for number, choice in self.cranes.items():
            text = tr("{crane}, free at {time}")
            choice.setText(
                text.format(crane=crane_name(number), time=duration(game.free_s(number)))
            )
            choice.setChecked(number == crane)
        for name, choice in self.containers.items():
            choice.setChecked(name == container)
            choice.setEnabled(game.status(name) != "done")
        for move in self.moves.values():
            move.setEnabled(container is not None)
        if container is None or (next_move := game.next_move(container)) is None:
            self._journey.setText(tr("Click a container here or in the yard."))
            return
        text = tr("{id} goes from {origin} to {destination}.")
        if game.status(container) == "on_truck":
            text = tr("{id} goes by truck to {destination}.")
        origin = place_name(game.problem, next_move.origin)
        destination = place_name(game.problem, next_move.destination)
        self._journey.setText(text.format(id=container, origin=origin, destination=destination))


class _ChoiceButton(QPushButton):
    def nextCheckState(self) -> None:
        """A click does not toggle it: the page decides which button is checked."""


def _choice(layout: QBoxLayout) -> QPushButton:
    choice = _ChoiceButton()
    choice.setCheckable(True)
    choice.setProperty("role", "chip")
    choice.setMinimumWidth(20)
    choice.setFocusPolicy(Qt.FocusPolicy.TabFocus)
    layout.addWidget(choice, 1)
    return choice
