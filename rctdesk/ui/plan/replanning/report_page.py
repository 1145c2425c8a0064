"""What happened: the yard at that moment, and a line for each thing that went wrong."""

from collections import Counter
from functools import partial

from PySide6.QtCore import Qt, QTimer, Signal
from PySide6.QtWidgets import QScrollArea, QWidget

from rctdesk.replay import Machine
from rctdesk.ui.look.widgets import STRETCH, IconButton, column, label, row, rule, tooltip
from rctdesk.ui.plan.replanning.incidents import KINDS, Incident
from rctdesk.ui.plan.replanning.situation import Situation
from rctdesk.ui.playback.clock import Clock
from rctdesk.ui.playback.selection import Selection
from rctdesk.ui.yard.view import YardView
from rctsolver import ContainerAdded, ContainerCancelled, ContainerLate, InputError
from rctsolver.i18n import tr
from rctsolver.replanning.disruptions import Disruption


class ReportPage(QWidget):
    """The form for what went wrong.

    A new line starts with what is selected in the yard, if that fits it.
    """

    lines_changed = Signal()

    def __init__(self, situation: Situation) -> None:
        super().__init__()
        self._situation = situation
        self.incidents: list[Incident] = []
        clock, self.selection = Clock(self), Selection(self)
        clock.follow(situation.replay)
        clock.seek(situation.at_s)
        self.yard = YardView(clock, self.selection)
        self.yard.set_replay(situation.replay)
        self.yard.setFocusPolicy(Qt.FocusPolicy.ClickFocus)
        self.adders: dict[type[Incident], IconButton] = {}
        for kind in KINDS:
            adder = self.adders[kind] = IconButton(kind.icon, tr(kind.title), labelled=True)
            adder.setEnabled(not kind.obstacle(situation))
            adder.setToolTip(tooltip(kind.obstacle(situation)))
            adder.clicked.connect(partial(self._add_clicked, kind))
        self._hint = label(
            tr(
                "Choose above, as many as apply; click a container, crane or truck in the yard "
                "first to fill it in. With nothing chosen, the rest of the plan is only searched "
                "again."
            ),
            "muted",
            wrap=True,
        )
        self._lines = column(gap=5)
        sheet = QWidget()
        sheet.setProperty("role", "plain")
        sheet.setLayout(column(self._lines, self._hint, STRETCH, gap=4, margins=(0, 2)))
        self._scroll = QScrollArea(widgetResizable=True)
        self._scroll.setWidget(sheet)
        self._scroll.viewport().setAutoFillBackground(False)
        self._scroll.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        heading = label(tr("What happened?"), "title")
        kinds = row(heading, 14, *self.adders.values(), STRETCH, gap=4)
        self.setLayout(column((self.yard, 3), 4, kinds, rule(), (self._scroll, 2), gap=4))
        self.setFocusProxy(next(adder for adder in self.adders.values() if adder.isEnabled()))

    def add(self, kind: type[Incident]) -> Incident:
        incident = kind(self._situation)
        self._lines.addWidget(incident)
        incident.offer(self._next_subject())
        incident.subject_chosen.connect(self.selection.select)
        incident.removed.connect(partial(self._remove, incident))
        self.incidents.append(incident)
        self._hint.hide()
        incident.show()
        incident.setFocus()
        QTimer.singleShot(0, incident, lambda: self._scroll.ensureWidgetVisible(incident, 0, 0))
        self.lines_changed.emit()
        return incident

    def fields(self) -> list[QWidget]:
        """In the order in which Tab should visit them."""
        return [*self.adders.values(), *(f for line in self.incidents for f in line.fields)]

    def disruptions(self) -> list[Disruption]:
        """Raises `InputError` for mistakes in filling in the form. The solver checks the rest."""
        listed = [incident.disruption() for incident in self.incidents]
        for incident, each in zip(self.incidents, listed, strict=True):
            if isinstance(each, ContainerAdded) and not each.container.id:
                incident.setFocus()
                raise InputError(tr("the added container needs an id"))
        names = (d.container for d in listed if isinstance(d, ContainerLate | ContainerCancelled))
        for name, count in Counter(names).items():
            if count > 1:
                text = tr("container {id} is on more than one line; keep the one that is true")
                raise InputError(text.format(id=name))
        return listed

    def _add_clicked(self, kind: type[Incident], checked: bool = False) -> None:
        self.add(kind)

    def _next_subject(self) -> str | Machine | None:
        """The selection or, if that already has a line, the next container without one."""
        named = {incident.subject for incident in self.incidents}
        selected = self.selection.container or self.selection.machine
        offers = selected, *(box.id for box in self._situation.waiting)
        return next((offer for offer in offers if offer and offer not in named), None)

    def _remove(self, incident: Incident) -> None:
        self.incidents.remove(incident)
        self.adders[type(incident)].setFocus()
        incident.hide()
        incident.deleteLater()
        self._hint.setVisible(not self.incidents)
        self.lines_changed.emit()
