"""From a table to containers: headings, kinds of rows, values and doubts."""

from dataclasses import replace

import pytest

from rctsolver.model import Container, Layout, Terminal, Train
from tests.manifests import containers_of, draft_of, places, told

HEAD = "id,bay,row,railcar"


def faults_of(text):
    return told(draft_of(text).reading.faults)


def warnings_of(text):
    reading = draft_of(text).reading
    assert reading.problem, told(reading.faults)
    return told(reading.warnings)


@pytest.mark.parametrize(
    "headings",
    [
        "ID,BAY,ROW,RAILCAR",
        "Container #,Bay No.,Yard Row,Position in train",
        "箱号 Container No.,贝位/Bay,排（Row）,车位",
        "BEHAELTER,Bay-Nr.,Reihe,Reihung",
        "ｉｄ,ｂａｙ,ｒｏｗ,Wagon",
        "序号,贝,列,车厢",
    ],
)
def test_headings(headings):
    draft = draft_of(f"{headings}\nA,3,2,4\n")
    assert (places(draft.problem().containers), draft.reading.warnings) == ([("A", 3, 2, 4)], ())


def test_every_optional_column():
    text = (
        "箱号,贝位,排,车位,装卸,层,尺寸,股道,Ready (min),after,pick_s,drop_s,车号\n"
        "A,3,2,4,卸车,2,20尺,2,25,B,90,1.5 min,C70 1234567\n"
        "B,1,1,1,,,,,,,,,\n"
    )
    assert containers_of(text, Terminal(layout=Layout(tracks=2))) == (
        Container("A", 3, 2, 4, "discharge", 2, 20, 2, 1500, ("B",), 90, 90, "C70 1234567"),
        Container("B", 1, 1, 1),
    )


@pytest.mark.parametrize(
    ("text", "feet"),
    [("20'", 20), ("40HC", 40), ("45 ft", 45), ("45G1", 40), ("22R1", 20), ("L5G1", 45)],
)
def test_sizes(text, feet):
    assert containers_of(f"{HEAD},Type\nA,1,1,1,{text}\n")[0].size_ft == feet


@pytest.mark.parametrize(
    ("column", "text", "cause"),
    [
        ("size", "45GP", "40 feet as an ISO code and 45 otherwise"),
        ("size", "30", "not 20, 40 or 45"),
        ("direction", "export", "neither load nor discharge"),
        ("tier", "1.5", "not a whole number"),
        ("tier", "1e99", "far too large"),
        ("tier", "-1", "outside the stack"),
        ("ready_s", "nan", "not a number of seconds"),
        ("ready_s", "1e999", "must be from 0"),
        ("ready_s", "-5", "must be from 0"),
        ("ready_s", "1.500", "decimals or thousands"),
        ("ready_s", "1,500", "decimals or thousands"),
        ("ready_s", "08:30", "no start time"),
        ("after", "Z", "not in the manifest"),
        ("after", "A", "circle"),
    ],
)
def test_a_bad_value_is_one_fault_in_its_cell(column, text, cause):
    (fault,) = draft_of(f"id;bay;row;railcar;{column}\nA;1;1;1;{text}\n").reading.faults
    assert (fault.row, fault.column) == (1, 4) and cause in fault.message


@pytest.mark.parametrize(
    ("text", "seconds"),
    [("12,5", 12.5), ("1.500,5", 1500.5), ("1,500.5", 1500.5), ("1 500", 1500), ("n/a", 0)],
)
def test_numbers_in_any_custom(text, seconds):
    assert containers_of(f"id;bay;row;railcar;ready_s\nA;1;1;1;{text}\n")[0].ready_s == seconds


def test_ready_times_of_day_count_from_the_start():
    draft = draft_of(f"{HEAD},Ready at\nA,1,1,1,00:15\nB,1,2,2,22:00\nC,1,3,3,23:30:30\n")
    problem = replace(draft, train=Train(start_time="23:30")).problem()
    assert [box.ready_s for box in problem.containers] == [2700, 0, 30]


@pytest.mark.parametrize(
    ("text", "tier", "is_certain"),
    [
        ("A-12-03-2", 2, True),
        ("12/3/2", 2, True),
        ("01.12.03.2", 2, True),
        ("B 12 03", None, True),
        ("A区12贝3排2层", 2, True),
        ("A12-03-2", 2, False),
        ("A12032", 2, False),
    ],
)
def test_yard_position_in_one_column(text, tier, is_certain):
    draft = draft_of(f"id,Location,railcar\nA,{text},1\n")
    assert draft.problem().containers == (Container("A", 12, 3, 1, tier=tier),)
    assert bool(draft.reading.warnings) != is_certain


def test_yard_positions_that_need_the_user():
    assert "made a date" in faults_of("id,Yard position,railcar\nA,2002-03-12,1\n")
    assert "blocks A, B" in warnings_of("id,Yard position,railcar\nX,A-1-1-1,1\nY,B-2-1-1,2\n")
    draft = draft_of("id,Yard position,railcar\nX,A-3-12-1,1\n")
    assert [fault.column for fault in draft.reading.faults] == [1]
    turned = draft.with_role(1, "yard_position_row_first")
    assert places(turned.problem().containers) == [("X", 12, 3, 1)]


def test_a_discharge_without_a_position_is_given_one():
    (box,) = containers_of(f"{HEAD},direction\nA,,,12,discharge\n")
    assert box.position_chosen and (box.bay, box.row) == (8, 1)
    assert "there is no row" in faults_of(f"{HEAD},direction\nA,3,,12,discharge\n")
    assert "there is no bay" in faults_of(f"{HEAD},direction\nA,,,12,load\n")
    assert "all chosen" in warnings_of("id,railcar,direction\nA,12,discharge\n")


def test_ids_are_text():
    text = f"{HEAD},after\n007,1,1,1,\nx y,1,2,2,007\n1.0,1,3,3,x y rctu 100001-6\n"
    boxes = containers_of(text + "RCTU 100001-6,1,4,4,\n")
    assert [box.id for box in boxes] == ["007", "x y", "1.0", "RCTU1000016"]
    assert boxes[2].after == ("x y", "RCTU1000016")
    boxes = containers_of(f"{HEAD},after\n1.0,1,1,1,\n2.0,1,2,2,1.0\n")
    assert (boxes[1].id, boxes[1].after) == ("2", ("1",))


def test_container_numbers_are_a_better_id_than_a_running_number():
    draft = draft_of("No.,Thing,bay,row,railcar\n1,RCTU1000016,1,1,1\n")
    assert draft.problem().containers[0].id == "RCTU1000016"
    assert '"Thing" is read as the container id' in told(draft.reading.warnings)


@pytest.mark.parametrize(
    ("row", "warning"),
    [
        ("RCTU1000017,1,1,1,", "check digit should be 6"),
        ("RCTA2000454,1,1,1,", "check digit should be 3"),
        ("RCTU100001,1,1,1,", "seven digits"),
        ("A,1,1,1,31 80 4550 002-7", "check digit should be 8"),
        ("A,1,1,1,3.18046E+11", "rounded"),
        ("A,1,1,1,5490014\nB,1,2,9,5490014", "railcar 9 here, but 1"),
    ],
)
def test_doubtful_numbers_are_only_warnings(row, warning):
    assert warning in warnings_of(f"{HEAD},Wagon No\n{row}\n")


def test_rows_that_are_not_containers():
    draft = draft_of(
        "Load list,,,\nid,bay,row,railcar\n箱号,贝位,排,车位\nA,1,1,1\n,,,2\nLoad list,,,\n"
        "id,bay,row,railcar\nSUM-1,2,1,3\nTotal,3,2,4\n合计：2箱,,,\nPrinted by J. Smith,,,\n"
    )
    assert draft.reading.kinds == (
        *("title", "headings", "headings", "container", "empty_wagon", "title"),
        *("headings", "container", "total", "total", "note"),
    )
    assert [warning.row for warning in draft.reading.warnings] == [4, 10]


@pytest.mark.parametrize("row", ["B,,,", "RCTU 100001-6,,,", "B,,,5", ",1,2,5", "big box,1,,"])
def test_a_container_with_cells_missing_is_never_skipped(row):
    assert {fault.row for fault in draft_of(f"{HEAD}\nA,1,1,1\n{row}\n").reading.faults} == {2}


def test_a_list_printed_in_blocks_side_by_side():
    text = "Numbers,Bays,Railcars,Rows,Numbers,Bays,Railcars,Rows\n1,1,2,1,3,5,6,2\n2,1,3,4,,,,\n"
    assert places(containers_of(text)) == [("1", 1, 1, 2), ("2", 1, 4, 3), ("3", 5, 2, 6)]


@pytest.mark.parametrize(
    ("text", "question"),
    [
        ("Container,Row,Line,Railcar\nA,12,3,1\n", 'some terminals call the bay "row"'),
        (f"{HEAD}\nA,1,12,1\nB,2,30,2\n", "the other way round"),
        ("id,Bay,row,railcar,Bay\nA,1,1,1,2\n", "more than one column could be the bay"),
        ("Pos.,Container,Bay,Row\n1,A,1,1\n2,B,1,2\n", "only a running number"),
        (f"{HEAD},Status\nA,1,1,1,load\nB,1,2,2,unload\n", "which containers are discharged"),
        ("A,1,1,1\nB,1,2,2\n", "no row of headings"),
    ],
)
def test_what_is_ambiguous_is_asked(text, question):
    faults = draft_of(text).reading.faults
    assert question in told(fault for fault in faults if fault.remedy == "mapping")


def test_a_second_list_is_not_read_with_the_first_one_s_headings():
    assert "other headings" in faults_of(f"{HEAD}\nA,1,1,1\nid,row,bay,railcar,tier\nB,1,2,2\n")


@pytest.mark.parametrize(
    ("text", "warning"),
    [
        ("id,bay,row,Wagon No\nA,1,1,4\n", "read as the railcar position"),
        ("id,bay,row,Position\nA,1,1,4\n", "read as the railcar position"),
        (f"{HEAD},directon\nA,1,1,4,load\n", "is it the direction?"),
        (f"{HEAD},Ready\nA,1,1,4,25\n", "read as seconds"),
        (f"Entladeliste\n{HEAD}\nA,1,1,4\n", "gives the direction"),
    ],
)
def test_a_guess_is_told(text, warning):
    assert warning in warnings_of(text)
