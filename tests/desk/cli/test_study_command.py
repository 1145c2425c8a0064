import csv
import json
import shutil
import subprocess
import sys
import time

import pytest
from PySide6.QtGui import QImage

from rctdesk.cli import main, study
from rctdesk.studies.kinds import KINDS
from rctsolver import check
from rctsolver.files.plan_file import read_plan
from tests.cases import CASES, DATA

SMALL = str(CASES / "small-10.csv")
QUICK = "--evaluations", "300", "--repeats", "1"
VALUES = {"trucks": "0,1", "stop-position": "4", "areas": "none", "methods": "none"}


@pytest.fixture(autouse=True)
def _application(qapp):
    """Else the command would make one that is no use to the tests of the window."""


def rows(folder):
    with (folder / "results.csv").open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


@pytest.mark.parametrize("kind", KINDS)
def test_each_study_writes_results_charts_and_valid_plans(kind, tmp_path, capsys):
    values = ["--values", VALUES[kind]] if kind in VALUES else []
    out = tmp_path / "new" / "folder"
    assert main(["study", kind, "--generate", "5", "--out", str(out), *QUICK, *values]) == 0
    planned = [row for row in rows(out) if row["plan"]]
    assert len(planned) == len(list(out.glob("plans/*"))) > 1
    for row in planned:
        plan = read_plan(out / row["plan"])
        assert check(plan) == []
        for name, value in vars(plan.objectives).items():
            assert float(row[name]) == pytest.approx(value, abs=1e-5)
        assert (row["status"] == "ok") is plan.balance_met
        assert list(row)[26:] == [
            "plan",
            "note",
            "late_s",
            "shortfall_m",
            "common_rank",
            "currency",
        ]
        assert row["currency"] == "CNY" and float(row["common_rank"]) >= float(row["common_score"])
    assert QImage(str(out / "score.png")).width() == 1600
    headline = (out / "recommendation.txt").read_text(encoding="utf-8").splitlines()[2]
    assert headline in capsys.readouterr().out


def test_without_a_manifest_it_is_the_dalian_train(tmp_path):
    assert main(["study", "trucks", "--out", str(tmp_path), *QUICK, "--values", "99"]) == 0
    done, impossible = rows(tmp_path)
    assert (done["containers"], done["trucks"]) == ("30", "3")
    assert (impossible["status"], impossible["score"]) == ("no-plan", "")
    assert "trucks.count is 99" in impossible["note"]


def test_a_departure_that_cannot_be_met_is_said(tmp_path, capsys):
    options = "--values", "0", "--departure", "5min", "--out", str(tmp_path)
    assert main(["study", "trucks", SMALL, *options, *QUICK]) == 0
    assert "No fleet tried meets the departure" in capsys.readouterr().out
    for row in rows(tmp_path):
        assert float(row["late_s"]) == pytest.approx(float(row["makespan_s"]) - 300, abs=0.01)


def test_a_killed_study_resumes_to_the_same_results(tmp_path):
    def command(name):
        options = "--evaluations", "20000", "--repeats", "3", "--values", "0", "--workers", "1"
        return ["study", "trucks", SMALL, "--out", str(tmp_path / name), *options]

    ledger, deadline = tmp_path / "killed" / "study.json", time.monotonic() + 300
    with subprocess.Popen([sys.executable, "-m", "rctdesk", *command("killed")]) as child:
        while not ledger.exists() and child.poll() is None and time.monotonic() < deadline:
            time.sleep(0.005)
        child.kill()
    kept = [
        ledger.parent / f"plans/{name}.plan.json" for name in json.loads(ledger.read_text())["runs"]
    ]
    assert 0 < len(kept) < 6
    written = [path.stat().st_mtime_ns for path in kept]
    assert main(command("killed")) == main(command("whole")) == 0
    assert [path.stat().st_mtime_ns for path in kept] == written
    resumed, whole = (
        [row | {"seconds": ""} for row in rows(tmp_path / n)] for n in ("killed", "whole")
    )
    assert resumed == whole
    assert len(whole) == 6


def test_an_interrupted_study_says_how_to_go_on(tmp_path, monkeypatch, capsys):
    def interrupted(store, **options):
        real(store, stop=lambda: bool(store.finished()), **options)
        raise KeyboardInterrupt

    real = study.run_study
    monkeypatch.setattr(study, "run_study", interrupted)
    assert main(["study", "trucks", SMALL, "--out", str(tmp_path), *QUICK]) == 130
    assert f"{len(rows(tmp_path))} of 8 runs done" in capsys.readouterr().err


def test_another_studys_folder_needs_restart(tmp_path, capsys):
    command = ["study", "trucks", SMALL, "--out", str(tmp_path), "--values", "3", *QUICK]
    assert main(command) == 0
    before = rows(tmp_path)
    assert main([*command, "--evaluations", "2000"]) == 2
    assert "--restart" in capsys.readouterr().err
    assert rows(tmp_path) == before
    assert main([*command, "--evaluations", "2000", "--restart"]) == 0
    assert int(rows(tmp_path)[0]["evaluations"]) > int(before[0]["evaluations"])


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["trucks", "--repeats", "0"], "repeats is 0"),
        (["trucks", "--seconds", "-1"], "seconds is -1"),
        (["trucks", "--workers", "0"], "workers is 0"),
        (["trucks", "--values", "few"], "few"),
        (["handling", "--values", "3"], "takes no values"),
        (["trucks", "--seed", "1", "missing.csv"], "missing.csv: there is no such file"),
        (["trucks", "--generate", "46"], "room for 45"),
        (["trucks", SMALL, "--generate", "5"], "not both"),
    ],
)
def test_bad_input_is_refused_before_anything_is_written(arguments, cause, tmp_path, capsys):
    assert main(["study", *arguments, "--out", str(tmp_path / "out")]) == 2
    assert cause in capsys.readouterr().err
    assert not (tmp_path / "out").exists()


def test_out_must_be_a_folder(tmp_path, capsys):
    (tmp_path / "file").touch()
    assert main(["study", "trucks", "--out", str(tmp_path / "file")]) == 2
    assert "cannot be made" in capsys.readouterr().err


def test_runs_of_the_first_release_are_named_and_done_again_when_asked(tmp_path, capsys):
    shutil.copytree(DATA / "formats" / "study-1", tmp_path, dirs_exist_ok=True)
    command = ["study", "trucks", SMALL, "--out", str(tmp_path), "--values", "none"]
    command += ["--evaluations", "500", "--repeats", "2"]
    for _ in range(2):  # it is still known once the list of runs has been written anew
        assert main(command) == 0
        said = capsys.readouterr().out
        assert "made 1 of these 2 runs" in said and "--redo-old" in said
    assert "first release" in (tmp_path / "recommendation.txt").read_text(encoding="utf-8")
    assert main([*command, "--redo-old"]) == 0
    said = capsys.readouterr().out
    assert "first release" not in said and "of which 1 were already there" in said
