"""The dark bar along the top: the name, the menus, what is open, and the workspace switcher."""

from PySide6.QtCore import QSize, Qt, Signal
from PySide6.QtGui import QIcon
from PySide6.QtWidgets import QButtonGroup, QFrame, QMenuBar, QSizePolicy

from rctdesk.bundled import resource_path
from rctdesk.files.work import TrainWork
from rctdesk.ui.look.widgets import ElidedLabel, IconButton, label, row
from rctdesk.ui.state.document import Document
from rctdesk.ui.state.workspaces import WORKSPACES
from rctsolver.i18n import tr, tr_n

APP_NAME = "RCT Desk"
_WIDEST_NAME_PX = 340
_INK = "#c9d4df"


def app_icon() -> QIcon:
    return QIcon(str(resource_path("icons", "rctdesk.svg")))


class Header(QFrame):
    workspace_chosen = Signal(str)

    def __init__(self) -> None:
        super().__init__()
        self.setObjectName("header")
        logo = label()
        logo.setPixmap(app_icon().pixmap(QSize(24, 24), self.devicePixelRatioF()))
        self.menus = QMenuBar()
        self.menus.setSizePolicy(QSizePolicy.Policy.Fixed, QSizePolicy.Policy.Fixed)
        self._name, self._facts = ElidedLabel(role="strong"), ElidedLabel(role="muted")
        self._name.setMaximumWidth(_WIDEST_NAME_PX)  # leaves room for "not saved"
        self._switcher = QButtonGroup(self)
        for index, workspace in enumerate(WORKSPACES):
            tab = IconButton(workspace.icon, tr(workspace.title), labelled=True, colour=_INK)
            tab.setCheckable(True)
            self._switcher.addButton(tab, index)
        self._switcher.idClicked.connect(self._choose)
        self.theme_button = IconButton("theme-light-dark", tr("Light or dark theme"), colour=_INK)
        layout = row(
            logo,
            label(APP_NAME, "title"),
            6,
            self.menus,
            None,
            self._name,
            self._facts,
            None,
            row(*self._switcher.buttons(), 6, self.theme_button, gap=2),
            margins=(12, 4),
        )
        layout.setAlignment(self.menus, Qt.AlignmentFlag.AlignVCenter)
        self.setLayout(layout)

    def show_workspace(self, key: str) -> None:
        index = [workspace.key for workspace in WORKSPACES].index(key)
        self._switcher.button(index).setChecked(True)

    def show_document(self, document: Document) -> None:
        work = document.work
        facts = _facts(work) if work else []
        self._name.setText((work and work.train.name) or document.name)
        self._facts.setText(" · ".join([*facts, *([tr("not saved")] if document.modified else [])]))

    def _choose(self, index: int) -> None:
        self.workspace_chosen.emit(WORKSPACES[index].key)


def _facts(work: TrainWork) -> list[str]:
    boxes = sum(map(any, work.sheet.rows))
    cranes, trucks = work.terminal.cranes.count, work.terminal.trucks.count
    return [
        tr_n("{count} container", "{count} containers", boxes).format(count=boxes),
        tr_n("{count} crane", "{count} cranes", cranes).format(count=cranes),
        tr_n("{count} truck", "{count} trucks", trucks).format(count=trucks),
    ]
