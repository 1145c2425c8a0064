"""The panel beside the yard that holds the train's details and every terminal setting."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QScrollArea

from rctdesk.formatting import with_full_stop
from rctdesk.ui.look.styling import set_style_property
from rctdesk.ui.look.widgets import TabCard, column, label, rule
from rctdesk.ui.plan.editing.areas import AreaEditor
from rctdesk.ui.plan.editing.forms import CranesForm, Form, GoalsForm, SettingsForm, YardForm
from rctdesk.ui.plan.editing.profile_bar import ProfileBar
from rctdesk.ui.plan.editing.setting_names import in_plain_words
from rctdesk.ui.plan.editing.train_form import TrainForm
from rctdesk.ui.state.workspaces import Desk
from rctsolver.i18n import tr


class TrainSetupPanel(TabCard):
    def __init__(self, desk: Desk, areas: AreaEditor) -> None:
        super().__init__()
        self._document = document = desk.document
        self.train, self.yard = TrainForm(document, areas), YardForm(document)
        self.cranes, self.trucks = CranesForm(document), SettingsForm(document, "trucks")
        self.goals = GoalsForm(document)
        self._forms: dict[str, Form] = {
            "train": self.train,
            "layout": self.yard,
            "cranes": self.cranes,
            "trucks": self.trucks,
            "objective": self.goals,
        }
        titles = tr("Train"), tr("Yard"), tr("Cranes"), tr("Trucks"), tr("Goals")
        for title, form in zip(titles, self._forms.values(), strict=True):
            scroller = QScrollArea(widgetResizable=True)
            scroller.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
            scroller.setFocusPolicy(Qt.FocusPolicy.NoFocus)
            scroller.setWidget(form)
            form.setAutoFillBackground(False)
            self.add_page(title, scroller)
        self.profiles, self.complaint = ProfileBar(desk), label(wrap=True)
        set_style_property(self.complaint, "tone", "danger")
        foot = column(self.complaint, rule(), self.profiles, gap=6, margins=(12, 8))
        self.stack.addLayout(foot)
        self.setFixedWidth(336)
        self.setFocusProxy(self.tabs)
        document.changed.connect(self._show_document)

    def show_section(self, section: str) -> None:
        """`train`, or a section of the terminal such as `cranes`."""
        self.tabs.setCurrentIndex(list(self._forms).index(section))

    def showEvent(self, event: QShowEvent) -> None:
        self.profiles.reload()
        self._show_document()

    def _show_document(self) -> None:
        if (work := self._document.work) and self.isVisible():
            for form in self._forms.values():
                form.show_work(work)
            self.profiles.show_work(work)
            causes = [in_plain_words(fault.message) for fault in work.setting_faults]
            self.complaint.setText("\n".join(map(with_full_stop, causes)))
            self.complaint.setVisible(bool(causes))
