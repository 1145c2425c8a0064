"""The trains that ship with the app."""

from typing import NamedTuple

from rctdesk.bundled import resource_path
from rctdesk.files.manifest import read_manifest
from rctdesk.files.terminal_file import read_terminal
from rctsolver import Plan, Problem
from rctsolver.files.plan_file import read_plan
from rctsolver.i18n import mark


class SampleTrain(NamedTuple):
    title: str
    description: str
    file: str
    terminal: str | None = None
    """The terminal file of a sample manifest. A plan holds its own terminal."""

    def read(self) -> Problem | Plan:
        path = resource_path("samples", self.file)
        if self.terminal is None:
            return read_plan(path)
        return read_manifest(path, read_terminal(resource_path("samples", self.terminal)))


SAMPLES = (
    SampleTrain(
        mark("The Dalian train"),
        mark("30 containers, two cranes and three trucks. Press Solve and watch the search."),
        "dalian-30.csv",
        "dalian.toml",
    ),
    SampleTrain(
        mark("The paper's schedule"),
        mark("The same train as Ren et al. (2021) planned it, ready to play."),
        "dalian-30.paper.plan.json",
    ),
    SampleTrain(
        mark("A mixed shift"),
        mark("96 containers off and onto two trains, with stacks and three cranes."),
        "mixed-two-tracks.csv",
        "three-cranes.toml",
    ),
)
