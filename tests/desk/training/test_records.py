import csv
import shutil

import pytest

from rctdesk.training.records import Bookmark, ExerciseResult, Records
from rctdesk.user_folders import user_folder
from rctsolver import InputError
from rctsolver.files.atomic import SaveError
from tests.cases import DATA

PASSED = ExerciseResult("lesson", "01", "The three areas", 1, 2, "2026-01-05T08:00:00")


def saved_file():
    return user_folder() / "training-records.json"


def test_version_1_opens():
    shutil.copy(DATA / "formats" / "training-records-1.json", saved_file())
    trainee = Records().of("Trainee 7")
    assert (trainee.best("dispatch").percent, trainee.best("drill")) == (85, None)
    assert trainee.bookmarks == {"03-safety-gap": Bookmark(2, 5, {1: 0})}


def test_two_windows_keep_each_others_results_and_a_result_ends_a_bookmark():
    one, two = Records(), Records()
    one.keep_place("A", "01", Bookmark(1, 4, {}))
    two.add("B", PASSED)
    one.add("A", PASSED)
    trainees = Records().trainees
    assert [(t.results, t.bookmarks) for t in trainees.values()] == [([PASSED], {})] * 2


def test_names_are_tidied_and_not_enrolled_twice():
    records = Records()
    assert records.enrol("  Trainee   one ") == records.enrol("trainee ONE") == "Trainee one"
    for name in " ", "x" * 61, "a\0b":
        with pytest.raises(InputError, match="A name needs"):
            records.enrol(name)


def test_the_export_keeps_names_as_text(tmp_path):
    records = Records()
    records.add("=1+1", PASSED)
    records.keep_place("学员", "02", Bookmark(2, 6, {}))
    records.export(tmp_path / "out.csv")
    with (tmp_path / "out.csv").open(encoding="utf-8-sig", newline="") as file:
        done, begun = csv.DictReader(file)
    assert (done["trainee"], done["percent"], done["stopped"]) == ("'=1+1", "50", "0")
    assert (begun["trainee"], begun["status"], begun["stopped"]) == ("学员", "step 3 of 6", "")


def test_a_damaged_file_is_set_aside():
    saved_file().write_text('{"version": 1, "trainees": {"A": ')
    records = Records()
    records.add("B", PASSED)
    [aside] = user_folder().glob("*damaged*")
    assert aside.name in records.trouble and aside.read_text().endswith('"A": ')
    assert list(Records().trainees) == ["B"]


def test_a_newer_file_is_left_alone():
    saved_file().write_text('{"version": 2}')
    records = Records()
    records.add("A", PASSED)
    assert "newer" in records.trouble and saved_file().read_text() == '{"version": 2}'
    assert records.of("A").results == [PASSED]


def test_a_result_that_could_not_be_saved_is_saved_with_the_next():
    records = Records()
    saved_file().mkdir()
    records.add("A", PASSED)
    assert "not saved" in records.trouble
    saved_file().rmdir()
    records.add("A", PASSED)
    assert Records().of("A").results == [PASSED] * 2 and not records.trouble


def test_a_trainee_is_renamed_with_the_results_but_not_onto_another():
    records = Records()
    records.add("A", PASSED)
    records.enrol("B")
    with pytest.raises(InputError, match="already a trainee called B"):
        records.rename("A", "b")
    assert records.rename("A", " a ") == "a"
    assert set(Records().trainees) == {"a", "B"} and Records().of("a").results == [PASSED]


def test_a_deletion_that_could_not_be_saved_at_once_is_not_undone(monkeypatch):
    def full(*_):
        raise SaveError("the disk is full")

    records = Records()
    records.add("A", PASSED)
    with monkeypatch.context() as patch:
        patch.setattr("rctdesk.files.versioned.write_bytes", full)
        records.delete("A")
    assert "full" in records.trouble
    records.enrol("B")
    assert set(Records().trainees) == {"B"}


def test_a_late_save_keeps_what_another_window_added_to_the_same_trainee(monkeypatch):
    def full(*_):
        raise SaveError("the disk is full")

    one, two = Records(), Records()
    with monkeypatch.context() as patch:
        patch.setattr("rctdesk.files.versioned.write_bytes", full)
        one.add("A", PASSED)
    two.add("A", PASSED)
    one.enrol("B")
    assert Records().of("A").results == [PASSED] * 2
