"""Date, revision, remarks and times on the lists, and lists after a re-plan."""

import csv
import re
import zipfile
from dataclasses import replace
from datetime import date, datetime, timedelta

from hypothesis import given, settings
from python_calamine import CalamineWorkbook

from rctdesk.exports import export_work_lists, work_lists
from rctdesk.exports.edition import revision
from rctdesk.replay import Replay
from rctsolver import TruckOut, replan
from rctsolver.files.plan_file import read_plan, write_plan
from rctsolver.model import Train
from tests.cases import known_plan
from tests.desk.exports.test_export_files import needs_poppler, pdf_pages
from tests.desk.replay_cases import twice_replanned
from tests.strategies import plans

NOTICE = "NEW PLAN from 08:50:00. This replaces all earlier revisions."


def paper_plan(start_time=None, extra=()):
    plan = known_plan("dalian-30.paper")
    first, *others = plan.problem.containers
    boxes = [replace(first, extra=extra), *others]
    problem = replace(plan.problem, containers=boxes, train=Train(start_time=start_time))
    return replace(plan, problem=problem)


def csv_rows(plan, folder):
    export_work_lists(plan, folder / "a.csv")
    with (folder / "a.csv").open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def sheets_of(plan, folder):
    export_work_lists(plan, folder / "a.xlsx")
    with CalamineWorkbook.from_path(folder / "a.xlsx") as book:
        return {name: book.get_sheet_by_name(name).to_python() for name in book.sheet_names}


def pages_of(plan, folder):
    export_work_lists(plan, folder / "a.pdf")
    return [" ".join(page.split()) for page in pdf_pages(folder / "a.pdf")]


def test_csv_keeps_its_columns_and_gives_times_with_hours(tmp_path):
    rows = csv_rows(paper_plan(), tmp_path)
    assert ",".join(rows[0]).startswith(
        "Machine,Step,Container,Size (ft),Job,Take at,From,Deliver at,To,Done at,Wagon,Notes,"
        "start_s,end_s,"
    )
    for row in rows:
        assert re.fullmatch(r"\d:\d\d:\d\d", row["Deliver at"])
        for shown, exact in ("Take at", "start_s"), ("Done at", "end_s"):
            hours, minutes, seconds = map(int, row[shown].split(":"))
            assert abs(3600 * hours + 60 * minutes + seconds - float(row[exact])) <= 0.55


def test_times_after_midnight_show_the_day(tmp_path):
    plan = paper_plan("23:58")
    assert csv_rows(plan, tmp_path)[0]["Take at"] == "00:01:25+1"
    assert sheets_of(paper_plan(), tmp_path)["GC1"][4][4] == timedelta(seconds=205)
    sheets_of(plan, tmp_path)
    with zipfile.ZipFile(tmp_path / "a.xlsx") as archive:
        assert b"hh:mm:ss&quot;+1&quot;" in archive.read("xl/styles.xml")


def test_the_revision_counts_replans_and_tells_plans_apart():
    assert re.fullmatch("3-[A-Z]{4}", revision(twice_replanned()))
    paper = known_plan("dalian-30.paper")
    others = known_plan("dalian-30.best"), paper_plan("08:00"), paper_plan(extra=(("a", "b"),))
    assert len({revision(plan) for plan in (paper, *others)}) == 4
    assert revision(replace(paper, seed=9, method="ga")) == revision(paper)


@settings(max_examples=25)
@given(plans())
def test_the_revision_survives_saving(tmp_path, plan):
    write_plan(plan, tmp_path / "a.json")
    assert revision(read_plan(tmp_path / "a.json")) == revision(plan)


def test_spreadsheets_carry_date_revision_and_remarks(tmp_path):
    plan = paper_plan(extra=(("Owner", "=A1"), ("Remarks", "冷藏箱")))
    remarks, before = "Remarks: 冷藏箱 · Owner: =A1", date.today()
    rows, sheets = csv_rows(plan, tmp_path), sheets_of(plan, tmp_path)
    assert {(row["Container"], row["Remarks"]) for row in rows if row["Remarks"]} == {
        ("1", remarks)
    }
    assert {row["revision"] for row in rows} == {revision(plan)}
    assert before <= datetime.fromisoformat(rows[0]["printed"]).date() <= date.today()
    assert [row[1] for row in sheets["GC1"] if remarks in row] == ["1"]
    for stamp in sheets["Summary"][1][0], sheets["GC2"][2][0]:
        assert re.fullmatch(rf"Revision {revision(plan)} · Printed [\d-]{{10}} \d\d:\d\d", stamp)


@needs_poppler
def test_every_page_is_stamped_and_an_endless_remark_says_that_it_is_cut(qapp, tmp_path):
    plan = paper_plan(extra=(("Remarks", "Keep upright. " * 300),))
    pages = pages_of(plan, tmp_path)
    assert all(f"Revision {revision(plan)} · Printed 2" in page for page in pages)
    assert not any("NEW PLAN" in page for page in pages)
    assert "Remarks: Keep upright." in pages[2] and "The rest is in the manifest" in pages[2]


@needs_poppler
def test_replanned_pages_say_so_and_set_finished_work_apart(qapp, tmp_path):
    plan = twice_replanned()
    pages = pages_of(plan, tmp_path)
    assert all(page.startswith(NOTICE) for page in pages)
    first = work_lists(Replay(plan))[0]
    text = " ".join(page for page in pages if "GC1 Work list" in page)
    to_do, finished = text.split("Finished by 08:50:00", 1)
    assert {row.off_s < 3000 for row in first.rows} == {True, False}
    for row in first.rows:
        line = f"{row.step} {row.container.id}"
        assert (line in finished, line in to_do) == (row.off_s < 3000, row.off_s >= 3000)
    assert text.count("go on from this step") == 1 and "Start at slot" not in text


def test_replanned_spreadsheets_say_so_and_mark_finished_work(tmp_path):
    plan = twice_replanned()
    sheets, rows = sheets_of(plan, tmp_path), csv_rows(plan, tmp_path)
    del sheets["Manifest"]
    assert all(any(row[0].startswith(NOTICE) for row in sheet[:3]) for sheet in sheets.values())
    assert (sheets["GC1"][4][-1], rows[0]["status"]) == ("Finished", "finished")
    assert all((row["status"] == "open") == (float(row["start_s"]) >= 3000) for row in rows)


def test_a_truck_whose_work_is_all_taken_away_gets_a_sheet_that_says_so():
    plan = replan(paper_plan(), 0, [TruckOut(1)], evaluations=200, threads=1).plan
    (listed,) = (each for each in work_lists(Replay(plan)) if each.machine.name == "Truck 1")
    assert not listed.rows and listed.opening == "No moves are left for you."
