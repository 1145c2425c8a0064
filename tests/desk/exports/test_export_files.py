import csv
import datetime
import shutil
import subprocess
import unicodedata
import zipfile
from dataclasses import replace

import pytest
from hypothesis import given, settings
from PySide6.QtGui import QFontDatabase
from python_calamine import CalamineWorkbook

from rctdesk.exports import export_work_lists
from rctdesk.files.manifest import read_manifest
from rctsolver.files.plan_file import BrokenPlanError
from rctsolver.model import InputError, Train
from tests.cases import known_plan
from tests.strategies import plans

AWKWARD_IDS = ["=1+1", "@SUM(A1)", "{=A1}", "<b>x</b>&amp;", "<r><t>x</t></r>", "大连港", "007"]
needs_poppler = pytest.mark.skipif(not shutil.which("pdftotext"), reason="needs poppler")


@pytest.fixture(scope="module")
def plan():
    plan = known_plan("dalian-30.paper")
    names = {str(number): name for number, name in enumerate(AWKWARD_IDS, 1)}
    boxes = [replace(box, id=names.get(box.id, box.id)) for box in plan.problem.containers]
    lifts = [
        replace(lift, container=names.get(lift.container, lift.container)) for lift in plan.lifts
    ]
    train = Train(name="=X8011 <i>", start_time="08:30", departure_s=3000)
    problem = replace(plan.problem, containers=boxes, train=train)
    return replace(plan, problem=problem, lifts=tuple(lifts))


def pdf_pages(path):
    command = ["pdftotext", "-layout", "-enc", "UTF-8", path, "-"]
    return subprocess.check_output(command, encoding="utf-8").split("\f")[:-1]


def test_csv_has_every_move_and_no_formula(plan, tmp_path):
    export_work_lists(plan, tmp_path / "lists.CSV")
    with (tmp_path / "lists.CSV").open(encoding="utf-8-sig", newline="") as file:
        rows = list(csv.DictReader(file))
    assert len(rows) == 20 + 18 + 8
    assert (rows[0]["Machine"], rows[0]["Take at"]) == ("GC1", "08:33:25")
    assert {"'=1+1", "'@SUM(A1)", "大连港"} <= {row["Container"] for row in rows}
    assert not any(cell.startswith(tuple("=+-@")) for row in rows for cell in row.values())


def test_the_workbook_keeps_text_as_text_and_times_as_times(plan, tmp_path):
    export_work_lists(plan, path := tmp_path / "lists.xlsx")
    with CalamineWorkbook.from_path(path) as book:
        sheets = {name: book.get_sheet_by_name(name).to_python() for name in book.sheet_names}
    assert list(sheets) == ["Summary", "GC1", "GC2", "Truck 1", "Truck 2", "Truck 3", "Manifest"]
    assert sheets["Summary"][0][0] == "=X8011 <i>"
    assert sheets["GC1"][4][4] == datetime.time(8, 33, 25)
    assert set(AWKWARD_IDS) <= {row[1] for row in sheets["GC1"]}
    with zipfile.ZipFile(path) as archive:
        assert not any(
            b"<f" in archive.read(n).replace(b"<first", b"")
            for n in archive.namelist()
            if "worksheets/" in n
        )
    assert read_manifest(path).containers == plan.problem.containers


@needs_poppler
def test_the_pdf_has_its_parts_and_prints_text_as_it_is(qapp, plan, tmp_path):
    export_work_lists(plan, tmp_path / "lists.pdf")
    overview, chart, *lists = pdf_pages(tmp_path / "lists.pdf")
    assert all(text in overview for text in ("=X8011 <i>", "09:31:03", "is missed", "to load"))
    assert "crossing area" in chart
    assert [page.split("Work list")[0].strip() for page in lists] == [
        *("GC1", "GC1", "GC2", "GC2", "Truck 1", "Truck 2", "Truck 3")
    ]
    assert all(text in lists[0] for text in ("=1+1", "<b>x</b>&amp;", "wait for GC2"))


@needs_poppler
def test_chinese_is_printed_or_its_missing_font_is_reported(qapp, plan, tmp_path):
    warnings = export_work_lists(plan, tmp_path / "lists.pdf")
    if QFontDatabase.families(QFontDatabase.WritingSystem.SimplifiedChinese):
        # Qt names some glyphs by the radical that looks the same.
        lists = unicodedata.normalize("NFKC", "".join(pdf_pages(tmp_path / "lists.pdf")[2:]))
        assert not warnings and "大连港" in lists
    else:
        assert "港" in warnings[0]


def test_a_character_that_no_font_has_is_reported(qapp, plan, tmp_path):
    problem = replace(plan.problem, train=Train(name="\U00016b00"))  # Pahawh Hmong
    if any("Hmong" in family for family in QFontDatabase.families()):
        pytest.skip("this system has the font")
    warnings = export_work_lists(replace(plan, problem=problem), tmp_path / "lists.pdf")
    assert "\U00016b00" in warnings[0]


@needs_poppler
@settings(max_examples=8)
@given(plans())
def test_every_container_of_any_plan_is_on_the_diagram_and_a_list(qapp, tmp_path, any_plan):
    export_work_lists(any_plan, tmp_path / "lists.pdf", letter=True)
    pages = pdf_pages(tmp_path / "lists.pdf")
    chart = next(n for n, page in enumerate(pages) if "distance chart" in page)
    ids = {box.id for box in any_plan.problem.containers}
    assert ids <= set(" ".join(pages[:chart]).split())
    assert ids <= set(" ".join(pages[chart + 1 :]).split())


def test_nothing_is_written_for_a_broken_plan_or_an_unknown_format(plan, tmp_path):
    with pytest.raises(BrokenPlanError):
        export_work_lists(replace(plan, lifts=plan.lifts[1:]), tmp_path / "lists.csv")
    with pytest.raises(InputError, match=r"\.pdf, \.xlsx or \.csv"):
        export_work_lists(plan, tmp_path / "lists.docx")
    assert not list(tmp_path.iterdir())
