import shutil

import pytest

from rctdesk.cli import main
from rctsolver import check, read_plan
from tests.cases import CASES

BREAKDOWN = ["--at", "1505", "--crane-stopped", "3:2700", "--late", "CMAU5021401:4865"]


@pytest.fixture
def before(tmp_path):
    return str(shutil.copy(CASES / "before-breakdown.plan.json", tmp_path))


def test_a_breakdown_is_replanned_saved_and_summed_up(before, tmp_path, capsys):
    out = tmp_path / "after.json"
    more = ["--truck-out", "2:600", "--crane-stopped", "1:60", "--evaluations", "30000"]
    assert main(["replan", before, *BREAKDOWN, *more, "--threads", "1", "--out", str(out)]) == 0
    plan, printed = read_plan(out), capsys.readouterr().out
    assert check(plan) == [] and plan.replanned_at_s == (1505,)
    assert [(o.machine, o.number) for o in plan.outages] == [
        ("crane", 3),
        ("truck", 2),
        ("crane", 1),
    ]
    assert plan.problem.container("CMAU5021401").ready_s == 4865
    assert "to spare" in printed and "moves change" in printed


def test_times_may_be_given_as_the_app_prints_them(before, tmp_path):
    out = tmp_path / "after.json"
    happened = ["--at", "06:55:05", "--crane-stopped", "GC3:45min", "--late", "CMAU5021401:07:51"]
    assert main(["replan", before, *happened, "--evaluations", "100", "--out", str(out)]) == 0
    plan = read_plan(out)
    assert plan.replanned_at_s == (1505,) and plan.problem.container("CMAU5021401").ready_s == 4860
    assert plan.outages[0].end_s - plan.outages[0].start_s == pytest.approx(2700)


def test_a_departure_that_cannot_be_met_is_said_with_a_remedy(before, capsys):
    assert (
        main(["replan", before, "--at", "10", "--late", "CMAU5021401:9000", "--evaluations", "500"])
        == 0
    )
    printed = capsys.readouterr().out
    assert "No plan can have CMAU5021401 (ready at 09:00) on time" in printed
    assert "08:15 is missed" in printed and "it could leave at 09:" in printed


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        (["--at", "-1"], "from 0.0 s on"),
        (["--at", "nan"], "from 0.0 s on"),
        (["--at", "9", "--crane-stopped", "7:60"], "no crane 7"),
        (["--at", "9", "--crane-stopped", "3"], "like 3:2700"),
        (["--at", "9", "--late", "900"], "like CMAU"),
        (["--at", "25:00"], "not a time such as"),
        (["--at", "9", "--late", "nobody:07:00"], "container nobody is not"),
        (["--at", "9", "--late", "CMAU5021401:-5"], "ready_s"),
        (["--at", "9", "--cancel", "nobody"], "nobody is not in the manifest"),
    ],
)
def test_bad_input_is_refused_with_its_cause(before, capsys, options, cause):
    try:
        status = main(["replan", before, *options])
    except SystemExit as refusal:
        status = refusal.code
    assert status == 2 and cause in capsys.readouterr().err
