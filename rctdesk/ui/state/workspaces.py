"""The window's workspaces, and what they share."""

from importlib import import_module
from typing import NamedTuple

from PySide6.QtCore import QObject, Qt, Signal

from rctdesk.ui.jobs.solver_loader import SolverLoader
from rctdesk.ui.look.styling import ThemedWidget
from rctdesk.ui.state.document import Document
from rctdesk.ui.state.settings import Settings
from rctsolver.i18n import mark


class WorkspaceEntry(NamedTuple):
    key: str
    title: str
    icon: str
    module: str
    """Imported when the workspace is first shown."""
    class_name: str

    def build(self, desk: "Desk") -> "BaseWorkspace":
        return getattr(import_module(self.module), self.class_name)(desk)


WORKSPACES = [
    WorkspaceEntry("plan", mark("Plan"), "train", "rctdesk.ui.plan.workspace", "PlanWorkspace"),
    WorkspaceEntry(
        "studies", mark("Studies"), "chart-line", "rctdesk.ui.studies.workspace", "StudiesWorkspace"
    ),
    WorkspaceEntry(
        "training", mark("Training"), "school", "rctdesk.ui.training.workspace", "TrainingWorkspace"
    ),
]


class Desk(QObject):
    """What the workspaces share: the document, the settings and the solver loader."""

    workspace_wanted = Signal(str)
    presentation_wanted = Signal(bool)
    """True fills the screen with the current workspace alone; False brings the window back."""

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.document = Document(self)
        self.settings = Settings()
        self.solver_loader = SolverLoader(self)


class BaseWorkspace(ThemedWidget):
    """A page of the window. It is built when first shown, so the document may already be open."""

    def __init__(self, desk: Desk) -> None:
        super().__init__()
        self.desk = desk
        self.setAttribute(Qt.WidgetAttribute.WA_StyledBackground)

    def may_close(self) -> bool:
        """Asked before the window closes; return False to keep it open."""
        return True

    def shut_down(self) -> None:
        """The window is closing: stop every clock, thread and process, and save settings."""
