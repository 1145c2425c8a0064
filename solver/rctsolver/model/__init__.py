"""Terminals, manifests, schedules and plans, as frozen data."""

from rctsolver.model.container import UNPLACED, Container, Spot
from rctsolver.model.errors import Fault, InputError
from rctsolver.model.plan import (
    Areas,
    Diversion,
    Lift,
    Objectives,
    Outage,
    Path,
    Plan,
    Progress,
    Rank,
    StageResult,
)
from rctsolver.model.problem import Problem, Train
from rctsolver.model.schedule import Blocked, DeadlockError, LiftKey, Schedule, Task
from rctsolver.model.terminal import DALIAN, Cranes, Layout, Objective, Terminal, Trucks

__all__ = [
    "DALIAN",
    "UNPLACED",
    "Areas",
    "Blocked",
    "Container",
    "Cranes",
    "DeadlockError",
    "Diversion",
    "Fault",
    "InputError",
    "Layout",
    "Lift",
    "LiftKey",
    "Objective",
    "Objectives",
    "Outage",
    "Path",
    "Plan",
    "Problem",
    "Progress",
    "Rank",
    "Schedule",
    "Spot",
    "StageResult",
    "Task",
    "Terminal",
    "Train",
    "Trucks",
]
