"""Unfinished work: the editable sheet, staleness, train files and profiles."""

import json
from dataclasses import replace

import pytest
from hypothesis import given
from hypothesis import strategies as st

from rctdesk.files.manifest import ManifestDraft
from rctdesk.files.manifest.sheet import ROLES, ManifestSheet
from rctdesk.files.profiles import profile_paths, save_profile
from rctdesk.files.terminal_file import read_terminal
from rctdesk.files.train_file import is_train_file, read_train, write_train
from rctdesk.files.work import TrainWork
from rctsolver import DALIAN, InputError, Terminal, Train
from tests.cases import CASES, DATA, PLAN_NAMES, known_plan
from tests.manifests import MANIFESTS, draft_of, told

BAY, READY = ROLES.index("bay"), ROLES.index("ready_s")


def typed(work, row, column, text):
    return work.with_sheet(work.sheet.with_cells({(row, column): text}))


@pytest.mark.parametrize("name", PLAN_NAMES)
def test_a_sheet_reads_back_as_its_train(name):
    problem = known_plan(name).problem
    assert (
        ManifestSheet.of(problem.containers).read(problem.terminal, problem.train).problem
        == problem
    )


@pytest.mark.parametrize("name", ["chinese-gbk.csv", "german-excel.csv", "yard-location-utf16.txt"])
def test_a_sheet_keeps_all_that_a_file_gave(name):
    draft = ManifestDraft.from_file(MANIFESTS / name)
    assert TrainWork.from_draft(draft).reading.problem == draft.problem()


def test_faults_come_along_from_the_file_as_they_were_written():
    draft = ManifestDraft.from_file(MANIFESTS / "bad-rows.csv")
    assert told(TrainWork.from_draft(draft).reading.faults) == told(draft.reading.faults)
    work = TrainWork.from_draft(
        draft_of("id,yard position,railcar\nA,A-12-03-1,4\nB,by the gate,5\n")
    )
    assert [row[BAY : BAY + 2] for row in work.sheet.rows] == [("12", "3"), ("by the gate", "")]
    assert [box.id for box in work.sound_part.containers] == ["A"] and work.problem is None


@given(
    st.dictionaries(
        st.tuples(st.integers(0, 11), st.integers(0, 12)),
        st.text(max_size=6) | st.integers(-1, 50).map(str),
        max_size=6,
    )
)
def test_whatever_is_typed_gives_a_train_or_a_marked_fault(edits):
    work = TrainWork.of(known_plan("small-10.best"))
    work = work.with_sheet(work.sheet.with_cells(edits))
    assert (work.problem is None) == bool(work.reading.faults)
    assert all(0 <= fault.row < len(work.sheet.rows) for fault in work.reading.faults)
    if work.problem:
        assert len(work.problem.containers) == sum(map(any, work.sheet.rows))


def test_a_row_named_like_a_total_is_still_a_container():
    sheet = ManifestSheet().with_cells({(0, 0): "Total"})
    assert "there is no bay" in told(sheet.read(DALIAN, Train()).faults)


def test_a_plan_is_stale_only_while_its_inputs_differ():
    plan = known_plan("small-10.best")
    work = TrainWork.of(plan)
    moved = typed(work, 0, BAY, "30")
    assert moved.plan is None and moved.stale_plan is plan
    assert typed(moved, 0, BAY, work.sheet.rows[0][BAY]).plan is plan
    assert work.with_settings({"trucks.count": 5}).stale_plan is plan
    assert replace(work, areas=((1, 2), (3, 45))).stale_plan is plan
    timed = work.with_train(Train(start_time="08:00", departure_s=60)).plan
    assert timed.lifts == plan.lifts and timed.departure_margin_s < 0


def test_a_ready_time_of_day_stays_put_when_the_start_moves():
    draft = draft_of("id,bay,row,railcar,ready_s\nA,1,1,1,08:30\nB,2,1,2,600\n")
    work = TrainWork.from_draft(replace(draft, train=Train(start_time="08:00")))
    later = work.with_train(Train(start_time="08:10"))
    assert [box.ready_s for box in later.problem.containers] == [1200, 600]
    assert work.with_train(Train()).reading.faults[0].column == READY


def test_a_chosen_position_gives_way_to_one_that_is_typed():
    work = TrainWork.from_draft(
        draft_of("id,bay,row,railcar,direction\nA,,,9,discharge\nB,1,1,2,discharge\n")
    )
    chosen = work.problem.containers[0]
    edits = {(1, BAY): str(chosen.bay), (1, BAY + 1): str(chosen.row)}
    first, second = work.with_sheet(work.sheet.with_cells(edits)).problem.containers
    assert first.position_chosen and (first.bay, first.row) != (second.bay, second.row)


def test_a_train_file_holds_faults_areas_and_the_stale_plan(tmp_path):
    path, plan = tmp_path / "a.train.json", known_plan("small-10.best")
    work = replace(typed(TrainWork.of(plan), 1, BAY, "第 <b>"), areas=((1, 30), (20, 45)))
    work = work.with_settings({"cranes.homes": (9, 9), "trucks.loop_m": None})
    write_train(work, "Monday", path)
    read, name = read_train(path)
    assert (read.sheet, read.settings, read.areas, name) == (
        work.sheet,
        work.settings,
        work.areas,
        "Monday",
    )
    assert read.problem is None and len(read.stale_plan.lifts) == len(plan.lifts)
    assert is_train_file(path) and not is_train_file(CASES / "small-10.best.plan.json")


def test_the_first_train_format_still_opens():
    work, name = read_train(DATA / "formats" / "train-1.json")
    assert (name, work.train.start_time, work.areas) == ("Monday", "08:00", ((1, 30), (20, 45)))
    assert work.sheet.rows[1][BAY] == "two" and work.settings["cranes.homes"] == (9, 9)
    assert work.stale_plan.lifts


@pytest.mark.parametrize(
    ("damage", "cause"),
    [
        ({"version": 2}, "version 2, from a newer"),
        ({"manifest": {"rows": [["A"]]}}, "do not match"),
        ({"unsound_settings": {"layout.bays": None}}, "layout.bays is damaged"),
        ({"unsound_settings": {"cranes.homes": 3}}, "cranes.homes is damaged"),
        ({"terminal": {"layout": {"railcars": 10**9}}}, "layout.railcars"),
        ({"train": 7}, "damaged"),
    ],
)
def test_a_damaged_train_file_is_refused_with_the_cause(tmp_path, damage, cause):
    data = json.loads((DATA / "formats" / "train-1.json").read_text(encoding="utf-8"))
    (tmp_path / "a.json").write_text(json.dumps(data | damage))
    with pytest.raises(InputError, match=cause):
        read_train(tmp_path / "a.json")


def test_profiles_are_terminal_files_with_safe_names():
    save_profile("北站 yard", DALIAN)
    path = save_profile(" 北站  YARD ", Terminal())
    assert profile_paths() == [path] and read_terminal(path) == Terminal()
    for name in "", "../up", "CON", "a" * 51, ".hidden":
        with pytest.raises(InputError):
            save_profile(name, DALIAN)
