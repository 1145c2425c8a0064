"""Plans and terminals saved by earlier releases open, and nothing in them is lost."""

import json
import tomllib
from dataclasses import fields

import pytest

from rctdesk.files.terminal_file import read_terminal
from rctsolver.files.plan_file import read_checked_plan
from rctsolver.model import Container, Diversion, Outage, Plan, Progress, StageResult, Train
from rctsolver.model.serial import StoredLift, plan_to_data, terminal_to_data
from tests.cases import DATA

FORMATS = DATA / "formats"
PLANS = (
    "plan-1.json",
    "plan-1-exact.json",
    "plan-1-layers.json",
    "plan-1-replanned.json",
    "plan-2.json",
    "plan-2-replanned.json",
)


def saved(name):
    return json.loads((FORMATS / name).read_bytes())


@pytest.mark.parametrize("name", PLANS)
def test_a_saved_plan_opens_whole(name):
    assert plan_to_data(read_checked_plan(FORMATS / name)) == saved(name)


def test_a_saved_terminal_opens_whole():
    path = FORMATS / "terminal.toml"
    assert terminal_to_data(read_terminal(path)) == tomllib.loads(path.read_text(encoding="utf-8"))


@pytest.mark.parametrize(
    ("key", "kind"),
    [
        ("containers", Container),
        ("train", Train),
        ("lifts", StoredLift),
        ("history", Progress),
        ("stages", StageResult),
        ("outages", Outage),
        ("diversions", Diversion),
    ],
)
def test_the_saved_plans_use_every_field(key, kind):
    parts = [saved(name).get(key, []) for name in PLANS]
    rows = [row for part in parts for row in (part if isinstance(part, list) else [part])]
    assert {name for row in rows for name in row} == {field.name for field in fields(kind)}


def test_the_saved_plans_use_every_key():
    used = {key for name in PLANS for key in saved(name)}
    assert {field.name for field in fields(Plan)} - used == {"problem"}
