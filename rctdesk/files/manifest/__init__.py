"""Reading and writing manifests."""

import csv

from rctdesk.files.atomic import StrPath
from rctdesk.files.reading import naming, read_bytes
from rctsolver.model import DALIAN, Problem, Terminal, Train
from rctsolver.model.serial import problem_from_data, terminal_to_data


def read_manifest(
    path: StrPath, terminal: Terminal = DALIAN, *, train: Train | None = None
) -> Problem:
    """Raises `InputError` with every fault."""
    with naming(path):
        text = read_bytes(path).decode("utf-8-sig", errors="replace")
        rows = list(csv.DictReader(text.splitlines()))
        read = problem_from_data({"terminal": terminal_to_data(terminal), "containers": rows})
        return Problem(terminal, read.containers, train or Train())
