"""Terminals, manifests, schedules and plans, as frozen data."""

from rctsolver.model.container import UNPLACED, Container
from rctsolver.model.errors import Fault, InputError
from rctsolver.model.moves import Move, MoveKey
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
from rctsolver.model.site import Layout, Place, RailPlace, Site, Spot, YardPlace
from rctsolver.model.terminal import DALIAN, Cranes, Objective, Terminal, Trucks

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
    "Move",
    "MoveKey",
    "Objective",
    "Objectives",
    "Outage",
    "Path",
    "Place",
    "Plan",
    "Problem",
    "Progress",
    "RailPlace",
    "Rank",
    "Schedule",
    "Site",
    "Spot",
    "StageResult",
    "Task",
    "Terminal",
    "Train",
    "Trucks",
    "YardPlace",
]
