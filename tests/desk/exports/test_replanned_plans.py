"""What is printed about a plan that was changed on the way."""

import shutil
import subprocess
from dataclasses import replace

import pytest

from rctdesk.cli import main
from rctdesk.exports.pdf import pdf_bytes
from rctdesk.exports.summary import stage_facts
from rctdesk.exports.work_lists import work_lists
from rctdesk.replay import Machine, Replay
from rctsolver import CraneStopped, replan
from rctsolver.files.plan_file import write_plan
from tests.desk.replay_cases import broken_down, giving_way, twice_replanned


def test_the_stages_have_names():
    kept, refined = (fact.text for fact in stage_facts(twice_replanned()))
    assert kept.startswith("old order, carried on: score") and refined.startswith("refinement")


def test_check_tells_when_the_plan_changed_and_what_was_out(tmp_path, capsys):
    write_plan(replace(twice_replanned(), history=()), tmp_path / "plan.json")
    assert main(["check", str(tmp_path / "plan.json")]) == 0
    printed = capsys.readouterr().out
    assert "Re-planned: at 08:25:00, 08:50:00" in printed
    assert "Out of service: GC2 from 08:2" in printed
    assert "Out of service: Truck 1 from 08:50:00 on" in printed


def test_each_crane_is_told_where_to_go_on():
    for listed in work_lists(Replay(twice_replanned()))[:3]:
        (row,) = (row for row in listed.rows if "Re-planned at 08:25:00" in row.notes)
        assert row.off_s >= 1500
        assert all(earlier.off_s < 1500 for earlier in listed.rows[: row.step - 1])
        stopped = any("out of service until" in row.notes for row in listed.rows)
        assert stopped == (listed.machine.number == 2)


def test_a_truck_that_is_out_is_home_only_when_it_has_driven_there():
    replay = Replay(broken_down())  # on to slot 18, then round the loop to slot 20
    assert replay.home_s(Machine("truck", 1)) == 400


def test_giving_way_before_a_replan_is_still_told_as_that():
    plan = replan(giving_way(), 60, [CraneStopped(1, 30)], evaluations=200, threads=1).plan
    first = Replay(plan).activities(Machine("crane", 2))[0]
    assert (first.kind, first.reason.lift.container) == ("give_way", "A")


@pytest.mark.skipif(not shutil.which("pdftotext"), reason="needs poppler")
def test_the_pdf_marks_both_moments(qapp):
    content, _ = pdf_bytes(Replay(twice_replanned()))
    text = subprocess.run(["pdftotext", "-", "-"], input=content, capture_output=True).stdout
    for words in b"Re-planned 08:25:00", b"Re-planned 08:50:00", b"Truck 1 from 08:50:00 on":
        assert words in text
