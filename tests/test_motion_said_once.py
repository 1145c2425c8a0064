"""Speeds and the safety gap become times and distances in one place: `rctsolver.motion`."""

import ast
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[1]
SPEEDS = {"gantry_m_per_s", "trolley_m_per_s", "loaded_m_per_s", "empty_m_per_s"}
SETTINGS = {*SPEEDS, "safety_gap_slots", "seconds_per_slot", "truck_distance_m"}
MAY_CALCULATE = ("model/", "motion/", "checker/", "timing/instance.py")
KERNELS = ("timing/kernel.py", "search/estimate.py", "search/weights.py")
"""They count travel in seconds, and turn it into metres with their own record's gantry speed."""


def name_read(node):
    """Of `cranes.name` or `settings["cranes.name"]`."""
    if isinstance(node, ast.Attribute):
        return node.attr
    if isinstance(node, ast.Subscript) and isinstance(node.slice, ast.Constant):
        return str(node.slice.value).rpartition(".")[2]
    return None


def uses(source, settings=SETTINGS):
    """The lines that read a setting, other than to print it or pass it on by keyword."""
    nodes = list(ast.walk(ast.parse(source)))
    passed_on = {node.value for node in nodes if isinstance(node, ast.keyword | ast.FormattedValue)}
    return [node.lineno for node in nodes if name_read(node) in settings and node not in passed_on]


def test_no_other_code_calculates_with_speeds_or_the_gap():
    files = [*ROOT.glob("rctdesk/**/*.py"), *ROOT.glob("solver/rctsolver/**/*.py")]
    found = []
    for path in files:
        name = path.relative_to(ROOT).as_posix().removeprefix("solver/rctsolver/")
        if not name.startswith(MAY_CALCULATE):
            settings = SETTINGS - {"gantry_m_per_s"} if name in KERNELS else SETTINGS
            found += [f"{name}:{line}" for line in uses(path.read_text("utf-8"), settings)]
    assert len(files) > 100 and found == []


@pytest.mark.parametrize(
    ("source", "is_found"),
    [
        ("time_s = metres / trucks.loaded_m_per_s", True),
        ("gap = cranes.safety_gap_slots", True),
        ("fits = apart >= settings['cranes.safety_gap_slots']", True),
        ("text.format(gap=2 * cranes.safety_gap_slots)", True),
        ("text.format(gap=cranes.safety_gap_slots)", False),
        ("replace(cranes, gantry_m_per_s=2.0)", False),
    ],
)
def test_calculating_is_told_from_showing_and_editing(source, is_found):
    assert bool(uses(source)) == is_found
