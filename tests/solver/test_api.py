"""The exported names, used loosely, as scripts use them."""

import json

import numpy as np
import pytest

from rctsolver import (
    DALIAN,
    Container,
    Cranes,
    CraneStopped,
    InputError,
    Problem,
    Terminal,
    TruckOut,
    check,
    read_plan,
    replan,
    solve,
    write_plan,
)
from rctsolver.model.serial import plan_to_data
from tests.cases import known_plan
from tests.ranks import with_goal

QUICK = {"evaluations": 500, "threads": 1}


def test_rows_from_a_data_frame_are_solved_and_saved():
    table = np.array([[1, 1, 2], [21, 4, 12]])
    rows = (Container(str(n), *row, ready_s=np.float32(5)) for n, row in enumerate(table))
    saved = json.loads(json.dumps(plan_to_data(solve(Problem(DALIAN, rows), **QUICK).plan)))
    assert saved["containers"][1] == {"id": "1", "bay": 21, "row": 4, "railcar": 12, "ready_s": 5}


def test_only_a_whole_float_becomes_a_position():
    assert repr(Container("A", 3.0, 1, 2).bay) == "3"
    with pytest.raises(InputError, match=r"bay 3\.5"):
        Problem(DALIAN, [Container("A", 3.5, 1, 2)])
    with pytest.raises(InputError, match="homes must be a whole number"):
        Terminal(cranes=Cranes(homes=(8.5, 30)))


@pytest.mark.parametrize("after", ["12 7", ["12", "7"]])
def test_after_may_be_text_or_a_list(after):
    assert Container("A", 1, 1, 2, after=after).after == ("12", "7")


def test_disruptions_from_a_generator_all_count():
    stops = (CraneStopped(crane, 60) for crane in (1, 2))
    plan = replan(known_plan("small-10.best"), 10, stops, **QUICK).plan
    assert sorted(outage.number for outage in plan.outages) == [1, 2]


@pytest.mark.parametrize(
    ("disruption", "error", "cause"),
    [
        (CraneStopped(1.5, 60), InputError, "no crane 1.5"),
        (CraneStopped(1, None), InputError, "not None"),
        (TruckOut(1.5), InputError, "no truck 1.5"),
        (Container("A", 1, 1, 2), TypeError, "not a disruption"),
    ],
)
def test_a_disruption_that_makes_no_sense_is_refused(disruption, error, cause):
    with pytest.raises(error, match=cause):
        replan(known_plan("small-10.best"), 10, [disruption], **QUICK)


@pytest.mark.parametrize(
    ("goal", "version"), [({}, 1), ({"balance_price": 5}, 2), ({"currency": "€"}, 2)]
)
def test_a_plan_is_written_and_read_as_version_1_unless_it_needs_more(tmp_path, goal, version):
    plan = solve(with_goal(known_plan("small-10.best").problem, **goal), **QUICK).plan
    write_plan(plan, tmp_path / "plan.json")
    saved = json.loads((tmp_path / "plan.json").read_text(encoding="utf-8"))
    assert saved["version"] == version
    assert saved["terminal"]["objective"].keys() & {"balance_price", "currency"} == goal.keys()
    opened = read_plan(tmp_path / "plan.json")
    assert opened.problem == plan.problem and check(opened) == []
