"""Work lists have a row for each move, however many a container makes."""

import csv

from hypothesis import given, settings
from python_calamine import CalamineWorkbook

from rctdesk.exports import export_work_lists, summary_facts, work_lists
from rctdesk.exports.pdf.pages import Pages
from rctdesk.replay import Replay
from tests.desk.replay_cases import digging
from tests.moves import random_plan_of_moves
from tests.strategies import generators

FIRST_CRANE = [
    ("top", "Rehandle", "Bay 4, row 1, tier 2", "Bay 5, row 1, tier 1"),
    ("under", "Load", "Bay 4, row 1, tier 1", "Railcar 10"),
    ("top", "Load", "Bay 5, row 1, tier 1", "Truck 1 at bay 5"),
]


def test_the_csv_has_a_row_for_each_move(tmp_path):
    export_work_lists(digging(), path := tmp_path / "lists.csv")
    rows = list(csv.DictReader(path.read_text("utf-8-sig").splitlines()))
    assert [(row["Container"], row["Job"], row["From"], row["To"]) for row in rows] == [
        *FIRST_CRANE,
        ("top", "Load", "Truck 1 at railcar 12", "Railcar 12"),
        ("top", "Load", "GC1 at bay 5", "GC2 at railcar 12"),
    ]
    assert ["Hand over to GC2" in row["Notes"] for row in rows[:3]] == [False, False, True]


def test_the_workbook_has_a_row_for_each_move(tmp_path):
    export_work_lists(digging(), path := tmp_path / "lists.xlsx")
    rows = CalamineWorkbook.from_path(path).get_sheet_by_name("GC1").to_python()
    assert [(row[1], row[3], row[5], row[7]) for row in rows[4:7]] == FIRST_CRANE


def test_the_pdf_has_a_row_for_each_move(qapp, tmp_path, monkeypatch):
    printed, draw = [], Pages.text

    def record(pages, x, y, text, *style, **options):
        printed.append(text)
        return draw(pages, x, y, text, *style, **options)

    monkeypatch.setattr(Pages, "text", record)
    export_work_lists(digging(), tmp_path / "lists.pdf")
    sheet = iter(printed[printed.index("Work list: 3 moves") :])
    for name, job, origin, destination in FIRST_CRANE:
        for wanted in name, job, origin, destination:
            assert any(text.startswith(wanted) for text in sheet), wanted


def test_the_summary_counts_moves():
    facts = {fact.label: fact.text for fact in summary_facts(digging())}
    assert facts["Moves"].startswith("2 direct, 1 split") and facts["Containers"] == "2 to load"


@settings(max_examples=30)
@given(generators)
def test_any_move_is_on_the_list_of_each_machine_that_makes_it(rng):
    plan = random_plan_of_moves(rng, most=6)
    rows = [row for listed in work_lists(Replay(plan)) for row in listed.rows]
    for key, lifts in plan.lifts_by_move().items():
        own = sorted((row for row in rows if row.move == key), key=lambda row: row.on_s)
        assert [row.on_s for row in own] == [lift.start_s for lift in lifts[:-1]]
        move = plan.problem.move(key)
        for at, text in (move.origin, own[0].origin), (move.destination, own[-1].destination):
            name = f"Bay {at.bay}" if at.kind == "yard" else f"Railcar {at.railcar}"
            assert text.partition(",")[0] == name
