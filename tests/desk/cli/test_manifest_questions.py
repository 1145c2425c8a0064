"""The count, the doubts and their flags, as the commands print them."""

import re

import pytest

from rctdesk.cli import main
from tests.manifests import MANIFESTS


@pytest.fixture
def manifest(capsys):
    def run(name, *flags):
        status = main(["manifest", str(MANIFESTS / name), *flags])
        return status, *capsys.readouterr()

    return run


def test_a_clean_list_ends_with_its_count_beside_the_csv(manifest):
    status, out, err = manifest("clean.csv")
    assert (status, err) == (0, "6 containers: 6 loads (6 × 40 ft), 0 discharges\n")
    assert len(out.splitlines()) == 7


@pytest.mark.parametrize(
    "name",
    [
        "hidden-row.xlsx",
        "move-import-export.csv",
        "direction-kind-dsch-and-yard.tsv",
        "direction-once-per-group.csv",
        "second-sheet-discharges-without-yard.xlsx",
        "iso-group-45up-45rc.csv",
    ],
)
def test_each_flag_that_a_refusal_names_settles_its_question(manifest, name):
    status, out, err = manifest(f"misread/{name}")
    flags = re.findall(r"^  (--\S+ \S+)", err, re.MULTILINE)
    assert (status, out) == (2, "") and len(flags) > 1
    for flag in flags:
        _, _, then = manifest(f"misread/{name}", *flag.split())
        assert flag.rpartition("=")[0] not in then


def test_what_is_left_out_is_named(manifest):
    status, out, err = manifest("misread/hidden-row.xlsx", "--answer", "hidden-rows=skip")
    assert status == 0 and "ZZTU1000745" not in out
    assert "ZZTU1000745 is not planned (sheet List, row 3): its row is hidden" in err


def test_a_chosen_sheet_is_read_alone_and_the_other_is_named(manifest):
    status, _, err = manifest(
        "misread/second-sheet-discharges-without-yard.xlsx", "--sheet", "Load"
    )
    assert status == 0 and "ZZTU1002590 is not planned" in err and "sheet:Discharge=plan" in err


def test_a_mistyped_answer_settles_nothing(manifest):
    status, _, err = manifest("misread/hidden-row.xlsx", "--answer", "hidden-rows=skipp")
    assert status == 2 and "hidden-rows=skipp answers nothing" in err
    assert manifest("clean.csv", "--answer", "skip")[0] == 2


def test_a_title_s_times_are_offered_and_not_taken(tmp_path, manifest):
    path = tmp_path / "list.csv"
    path.write_text("Train 41022 start 06:30\nid,bay,row,railcar,ready\nA,1,1,1,06:40\n")
    status, _, err = manifest(path)
    assert status == 2 and "add: --start 06:30" in err
    assert manifest(path, "--start", "06:30")[1].endswith(",600\n")
