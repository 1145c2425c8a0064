"""The known cases in `tests/data/cases`."""

import json
from pathlib import Path

from rctdesk.files.manifest import read_manifest
from rctdesk.files.terminal_file import read_terminal
from rctsolver.model.serial import plan_from_data

DATA = Path(__file__).parent / "data"
CASES = DATA / "cases"
PLAN_NAMES = sorted(path.name.removesuffix(".plan.json") for path in CASES.glob("*.plan.json"))


def known_plan(name):
    """`name` is such as `dalian-30.paper` or `small-10.best`."""
    return plan_from_data(json.loads((CASES / f"{name}.plan.json").read_text(encoding="utf-8")))


def known_problem(name):
    if name == "mixed-two-tracks":
        return read_manifest(CASES / f"{name}.csv", read_terminal(CASES / "three-cranes.toml"))
    return known_plan(f"{name}.best").problem
