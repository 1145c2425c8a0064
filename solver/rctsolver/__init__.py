"""Plans gantry cranes that share one rail, and the trucks between them.

The names below are the public API. Everything in the submodules is internal and may change.
"""

from rctsolver.checker import Violation, check
from rctsolver.files.plan_file import read_plan, write_plan
from rctsolver.model import (
    DALIAN,
    Container,
    Cranes,
    InputError,
    Layout,
    Objective,
    Plan,
    Problem,
    Terminal,
    Train,
    Trucks,
)
from rctsolver.replanning.disruptions import (
    ContainerAdded,
    ContainerCancelled,
    ContainerLate,
    CraneStopped,
    TruckOut,
)
from rctsolver.replanning.replan import replan
from rctsolver.search.parameters import TlhhaParameters
from rctsolver.solving import Result, solve

__all__ = [
    "DALIAN",
    "Container",
    "ContainerAdded",
    "ContainerCancelled",
    "ContainerLate",
    "CraneStopped",
    "Cranes",
    "InputError",
    "Layout",
    "Objective",
    "Plan",
    "Problem",
    "Result",
    "Terminal",
    "TlhhaParameters",
    "Train",
    "TruckOut",
    "Trucks",
    "Violation",
    "check",
    "read_plan",
    "replan",
    "solve",
    "write_plan",
]
