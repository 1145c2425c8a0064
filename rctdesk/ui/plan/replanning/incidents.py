"""One line of the form for each thing that went wrong."""

import math
from typing import ClassVar

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QCheckBox, QComboBox, QLayout, QLineEdit, QWidget

from rctdesk.formatting import crane_name, truck_name
from rctdesk.replay import Machine
from rctdesk.replay.captions import lift_place_name
from rctdesk.ui.look.fields import WholeNumberBox
from rctdesk.ui.look.widgets import STRETCH, IconButton, Part, column, label, row, rule
from rctdesk.ui.plan.replanning.situation import Situation
from rctsolver import (
    Container,
    ContainerAdded,
    ContainerCancelled,
    ContainerLate,
    CraneStopped,
    TruckOut,
)
from rctsolver.i18n import mark, tr
from rctsolver.model.container import SIZES_FT, UNPLACED
from rctsolver.replanning.disruptions import Disruption

Subject = str | Machine | None
"""A container's id or a machine, as a `Selection` holds it."""

_USUAL_MINUTES = 10
_MOST_MINUTES = 7 * 24 * 60
_TITLE_WIDTH = 150


class Incident(QWidget):
    title: ClassVar[str]
    icon: ClassVar[str]
    removed = Signal()
    subject_chosen = Signal(object)

    def __init__(self, situation: Situation) -> None:
        super().__init__()
        self.situation = situation
        self.fields: list[QWidget] = []
        self.remove_button = IconButton("close", tr("Remove this line"))
        self.remove_button.clicked.connect(self.removed)

    @classmethod
    def obstacle(cls, situation: Situation) -> str:
        """Why this cannot happen now, if it cannot."""
        return ""

    def disruption(self) -> Disruption:
        raise NotImplementedError

    @property
    def subject(self) -> Subject:
        return None

    def offer(self, subject: Subject) -> None:
        """Selects `subject`, if it is among the choices."""

    def _lay_out(self, first: QWidget, *parts: Part, below: QLayout | None = None) -> None:
        title = label(tr(self.title), "strong")
        title.setMinimumWidth(_TITLE_WIDTH)
        lines: list[Part] = [row(title, first, *parts, STRETCH, self.remove_button)]
        if below is not None:
            lines.append(row(_TITLE_WIDTH + 8, below, STRETCH, gap=0))
        self.setLayout(column(*lines, rule(), gap=5))
        self.setFocusProxy(first)
        more = [below.itemAt(index) for index in range(below.count())] if below else []
        widgets = [first, *parts, *(item.widget() for item in more if item), self.remove_button]
        self.fields = [
            widget
            for widget in widgets
            if isinstance(widget, QWidget) and widget.focusPolicy() != Qt.FocusPolicy.NoFocus
        ]

    def _minutes(self, name: str, least: int = 1) -> WholeNumberBox:
        box = _number(name, least, _MOST_MINUTES, suffix=tr(" min"))
        box.setValue(_USUAL_MINUTES if least else 0)
        return box

    def _after_s(self, minutes: WholeNumberBox) -> float:
        return self.situation.at_s + 60 * minutes.value()


class _AboutOne(Incident):
    """An incident with one container or machine, chosen from a list."""

    def __init__(self, situation: Situation, name: str, choices: dict[Subject, str]) -> None:
        super().__init__(situation)
        self._subjects = list(choices)
        self.choice = _choice(name, list(choices.values()))
        self.choice.currentIndexChanged.connect(lambda: self.subject_chosen.emit(self.subject))

    @property
    def subject(self) -> Subject:
        return self._subjects[self.choice.currentIndex()]

    def offer(self, subject: Subject) -> None:
        if subject in self._subjects:
            self.choice.setCurrentIndex(self._subjects.index(subject))


class _AboutContainer(_AboutOne):
    def __init__(self, situation: Situation) -> None:
        choices: dict[Subject, str] = {}
        for box in situation.waiting:
            pick = situation.replay.lifts_of(box.id)[0]
            choices[box.id] = tr("{id}  ·  due at {time} from {place}").format(
                id=box.id,
                time=situation.time(pick.start_s),
                place=lift_place_name(situation.replay.plan, pick),
            )
        super().__init__(situation, tr("Container"), choices)
        self.choice.setFixedWidth(420)

    @classmethod
    def obstacle(cls, situation: Situation) -> str:
        return "" if situation.waiting else tr("Every container has been picked by now.")


class LateIncident(_AboutContainer):
    title, icon = mark("Container late"), "clock-alert-outline"

    def __init__(self, situation: Situation) -> None:
        super().__init__(situation)
        self.minutes, self._until = self._minutes(tr("Ready in")), label(role="muted")
        self._lay_out(self.choice, label(tr("Ready in")), self.minutes, self._until)
        self._suggested = self.minutes.value()
        self.minutes.valueChanged.connect(self._show_until)
        self.choice.currentIndexChanged.connect(self._suggest)
        self._suggest()
        self._show_until()

    def disruption(self) -> Disruption:
        return ContainerLate(str(self.subject), self._after_s(self.minutes))

    def _suggest(self) -> None:
        """Suggests a time a little after the container was due, unless the user has given one."""
        if self.minutes.value() == self._suggested:
            due_in_s = self.situation.pick_s(str(self.subject)) - self.situation.at_s
            self._suggested = math.ceil(due_in_s / 60) + _USUAL_MINUTES
            self.minutes.setValue(self._suggested)

    def _show_until(self) -> None:
        ready = self.situation.time(self._after_s(self.minutes))
        self._until.setText(tr("at {time}").format(time=ready))


class CancelledIncident(_AboutContainer):
    title, icon = mark("Container cancelled"), "close-box-outline"

    def __init__(self, situation: Situation) -> None:
        super().__init__(situation)
        self._lay_out(self.choice, label(tr("It is struck from the manifest."), "muted"))

    def disruption(self) -> Disruption:
        return ContainerCancelled(str(self.subject))


class TruckIncident(_AboutOne):
    title, icon = mark("Truck out"), "truck-alert-outline"

    def __init__(self, situation: Situation) -> None:
        trucks = range(1, situation.replay.terminal.trucks.count + 1)
        super().__init__(
            situation, tr("Truck"), {Machine("truck", n): truck_name(n) for n in trucks}
        )
        self.minutes = self._minutes(tr("Out for"))
        self.for_good = QCheckBox(tr("The rest of the shift"))
        self.for_good.toggled.connect(self.minutes.setDisabled)
        note = label(tr("It first delivers what it carries."), "muted")
        self._lay_out(self.choice, label(tr("Out for")), self.minutes, self.for_good, 8, note)

    @classmethod
    def obstacle(cls, situation: Situation) -> str:
        return "" if situation.replay.terminal.trucks.count else tr("This terminal has no trucks.")

    def disruption(self) -> Disruption:
        seconds = None if self.for_good.isChecked() else 60.0 * self.minutes.value()
        return TruckOut(self.choice.currentIndex() + 1, seconds)


class CraneIncident(_AboutOne):
    title, icon = mark("Crane stopped"), "crane"

    def __init__(self, situation: Situation) -> None:
        cranes = range(1, situation.replay.terminal.cranes.count + 1)
        super().__init__(
            situation, tr("Crane"), {Machine("crane", n): crane_name(n) for n in cranes}
        )
        self.minutes = self._minutes(tr("Stands for"))
        note = label(tr("It ends a lift that it has begun, then blocks the rail."), "muted")
        self._lay_out(self.choice, label(tr("Stands for")), self.minutes, 8, note)

    def disruption(self) -> Disruption:
        return CraneStopped(self.choice.currentIndex() + 1, 60.0 * self.minutes.value())


class AddedIncident(Incident):
    title, icon = mark("Container added"), "plus-box-outline"

    def __init__(self, situation: Situation) -> None:
        super().__init__(situation)
        layout = situation.replay.terminal.layout
        self.name = QLineEdit(placeholderText=tr("Container id"))
        self.name.setAccessibleName(tr("Container id"))
        self.name.setFixedWidth(150)
        self.job = _choice(tr("Job"), [tr("Load"), tr("Discharge")])
        self.size_ft = _choice(tr("Size"), [tr("{size} ft").format(size=n) for n in SIZES_FT])
        self.size_ft.setCurrentIndex(SIZES_FT.index(Container.size_ft))
        self.minutes = self._minutes(tr("Ready in"), least=0)
        self.railcar = _number(tr("Railcar"), 1, layout.railcars)
        self.track = _number(tr("Track"), 1, layout.tracks)
        self.bay, self.row = _number(tr("Bay"), 1, layout.bays), _number(tr("Row"), 1, layout.rows)
        self.tier = _number(tr("Tier"), 0, layout.tiers)
        self.tier.setSpecialValueText(tr("any"))
        self.anywhere = QCheckBox(tr("Let the program choose the yard position"))
        self.anywhere.setChecked(True)
        places = [self.railcar, *[self.track] * (layout.tracks > 1), self.bay, self.row, self.tier]
        named = [part for box in places for part in (label(box.accessibleName()), box, 4)]
        self._lay_out(
            self.name,
            self.job,
            self.size_ft,
            label(tr("Ready in")),
            self.minutes,
            below=row(*named, self.anywhere, gap=6),
        )
        self._suggested = 1, 1
        self.job.currentIndexChanged.connect(self._follow_job)
        self.anywhere.toggled.connect(self._follow_job)
        self._follow_job()

    def disruption(self) -> Disruption:
        chosen = self._position_is_left_open
        container = Container(
            self.name.text().strip(),
            UNPLACED if chosen else self.bay.value(),
            UNPLACED if chosen else self.row.value(),
            self.railcar.value(),
            "discharge" if self._is_discharge else "load",
            tier=None if chosen else self.tier.value() or None,
            size_ft=SIZES_FT[self.size_ft.currentIndex()],
            track=self.track.value(),
            ready_s=self._after_s(self.minutes),
            position_chosen=chosen,
        )
        return ContainerAdded(container)

    @property
    def _is_discharge(self) -> bool:
        return self.job.currentIndex() == 1

    @property
    def _position_is_left_open(self) -> bool:
        return self._is_discharge and self.anywhere.isChecked()

    def _follow_job(self) -> None:
        self.anywhere.setVisible(self._is_discharge)
        for box in self.bay, self.row, self.tier:
            box.setDisabled(self._position_is_left_open)
        if (self.track.value(), self.railcar.value()) == self._suggested:
            direction = "discharge" if self._is_discharge else "load"
            self._suggested = self.situation.free_railcar(direction)
            self.track.setValue(self._suggested[0])
            self.railcar.setValue(self._suggested[1])


KINDS: tuple[type[Incident], ...] = (
    LateIncident,
    CancelledIncident,
    AddedIncident,
    TruckIncident,
    CraneIncident,
)


def _choice(name: str, texts: list[str]) -> QComboBox:
    box = QComboBox(maxVisibleItems=14)
    box.addItems(texts)
    box.setAccessibleName(name)
    box.setMinimumWidth(104)
    box.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
    return box


def _number(name: str, least: int, most: int, suffix: str = "") -> WholeNumberBox:
    box = WholeNumberBox(minimum=least, maximum=most, suffix=suffix)
    box.setAccessibleName(name)
    box.setFixedWidth(104 if suffix else 72)
    return box
