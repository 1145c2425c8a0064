"""The window's workspaces, and what they share."""

from importlib import import_module
from typing import NamedTuple

from PySide6.QtCore import QObject, Qt, Signal

from rctdesk.ui.jobs.solver_loader import Engine
from rctdesk.ui.look.styling import ThemedWidget
from rctdesk.ui.state.document import Document
from rctdesk.ui.state.settings import Settings
from rctsolver import Plan, Problem
from rctsolver.i18n import mark


class Registration(NamedTuple):
    key: str
    title: str
    icon: str
    module: str
    """Imported when the workspace is first shown."""
    class_name: str

    def build(self, desk: "Desk") -> "Workspace":
        return getattr(import_module(self.module), self.class_name)(desk)


WORKSPACES = [
    Registration("plan", mark("Plan"), "train", "rctdesk.ui.plan.workspace", "PlanWorkspace"),
    Registration(
        "studies", mark("Studies"), "chart-line", "rctdesk.ui.studies.workspace", "StudiesWorkspace"
    ),
    Registration(
        "training", mark("Training"), "school", "rctdesk.ui.training.workspace", "TrainingWorkspace"
    ),
]


class Desk(QObject):
    """What every workspace is given. Follow `document.changed` to hear of a new train or plan."""

    workspace_wanted = Signal(str)
    presentation_wanted = Signal(bool)
    """True fills the screen with the current workspace alone; False brings the window back."""

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.document = Document(self)
        self.settings = Settings()
        self.engine = Engine(self)

    def open_plan(self, plan: Plan, name: str) -> None:
        """Show a plan in the Plan workspace. Raises `BrokenPlanError` if it breaks a rule."""
        self.document.open(plan, name)
        self.workspace_wanted.emit("plan")

    def apply_problem(self, problem: Problem, name: str | None = None) -> None:
        """Make this the problem to solve: the open train changed or, given a name, a new one."""
        if name is None:
            self.document.set_problem(problem)
        else:
            self.document.open(problem, name)
        self.workspace_wanted.emit("plan")


class Workspace(ThemedWidget):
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
