import argparse
import json
import os
import signal
import subprocess
import sys

import pytest

import rctsolver
from rctdesk.cli import main
from rctdesk.cli.manifest_options import train_from
from rctsolver.files.plan_file import read_checked_plan
from rctsolver.model import Train
from tests.cases import CASES
from tests.manifests import MANIFESTS

SMALL, PAPER = CASES / "small-10.csv", CASES / "dalian-30.paper.plan.json"
QUICK = "--evaluations", "3000", "--threads", "1"
COMMAND = sys.executable, "-m", "rctdesk"


@pytest.fixture
def rctdesk(capsys):
    """Runs a command; gives its exit status, output and errors."""

    def run(*args):
        try:
            status = main([str(arg) for arg in args])
        except SystemExit as stop:
            status = stop.code
        return status, *capsys.readouterr()

    return run


@pytest.fixture
def broken_plan(tmp_path):
    data = json.loads(PAPER.read_text())
    data["lifts"][5]["start_s"] -= 30
    (tmp_path / "broken.json").write_text(json.dumps(data))
    return tmp_path / "broken.json"


def test_solve_saves_a_plan_that_checks_and_is_the_same_each_time(rctdesk, tmp_path):
    status, out, err = rctdesk("solve", SMALL, *QUICK, "--seed", 3, "--out", tmp_path / "a.json")
    assert (status, err) == (0, "")
    first = read_checked_plan(tmp_path / "a.json")
    for text in "Crane areas", "split", "dispatcher's rule", f"{first.objectives.score:.1f}":
        assert text in out
    rctdesk("solve", SMALL, *QUICK, "--seed", 3, "--out", tmp_path / "b.json")
    assert read_checked_plan(tmp_path / "b.json").lifts == first.lifts
    assert rctdesk("check", tmp_path / "a.json")[0] == 0


def test_solve_passes_its_options_on(rctdesk, tmp_path, monkeypatch):
    asked, solve = {}, rctsolver.solve
    monkeypatch.setattr(rctsolver, "solve", lambda p, **kw: asked.update(kw) or solve(p, **kw))
    (tmp_path / "m.csv").write_text("id,bay,row,railcar,direction\nA,,,12,discharge\n")
    status, out, _ = rctdesk(
        *("solve", tmp_path / "m.csv", *QUICK, "--no-refine", "--areas", "1-30,15-45"),
        *("--population", 20, "--start", "23:59", "--departure", "00:01"),
    )
    assert (status, asked["refine"], asked["areas"]) == (0, False, [(1, 30), (15, 45)])
    assert asked["parameters"] == rctsolver.TlhhaParameters(population=20)
    for text in (
        "00:01+1, with 21 s to spare",
        "target of 90 % was missed",
        "A goes to bay 8, row 1",
    ):
        assert text in out


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        (["--out", "no/such/folder/plan.json"], "folder does not exist"),
        (["--out", SMALL], "is being read"),
        (["--seconds", "nan"], "seconds is nan"),
        (["--evaluations", str(10**30)], "it must be from 1 to"),
        (["--threads", "0"], "threads is 0"),
        (["--cooling-rate", "2"], "cooling_rate"),
        (["--areas", "quarters"], "is not one of"),
        (["--start", "25:00"], "not a time of day"),
        (["--departure", "09:00"], "needs --start"),
        (["--departure", "soon"], "90min"),
        (["--terminal", "gone.toml"], "gone.toml: there is no such file"),
        (["--sheet", "One"], "not a workbook"),
    ],
)
def test_bad_options_are_refused_before_the_search(rctdesk, monkeypatch, options, cause):
    monkeypatch.delattr(rctsolver, "solve")
    status, out, err = rctdesk("solve", SMALL, *options)
    assert (status, out) == (2, "") and cause in err


def test_ctrl_c_keeps_the_best_plan_and_progress_shows_on_a_terminal(
    rctdesk, tmp_path, monkeypatch
):
    solve, handler = rctsolver.solve, signal.getsignal(signal.SIGINT)

    def interrupted(problem, on_progress, **options):
        def on_first(progress):
            on_progress(progress)
            if not options["stop"]():
                signal.raise_signal(signal.SIGINT)

        return solve(problem, on_progress=on_first, **options)

    monkeypatch.setattr(rctsolver, "solve", interrupted)
    monkeypatch.setattr(sys.stderr, "isatty", lambda: True)
    status, out, err = rctdesk("solve", SMALL, "--seconds", 60, "--out", tmp_path / "p.json")
    assert status == 0 and out.startswith("Stopped") and "Ctrl+C" in err
    assert read_checked_plan(tmp_path / "p.json").lifts
    assert signal.getsignal(signal.SIGINT) is handler


def test_check_tells_valid_broken_and_unreadable_apart(rctdesk, broken_plan):
    status, out, _ = rctdesk("check", PAPER)
    assert status == 0 and "3218.08" in out
    status, out, _ = rctdesk("check", broken_plan)
    assert status == 1 and "not valid" in out
    status, _, err = rctdesk("check", SMALL)
    assert status == 2 and "small-10.csv: this is not a plan" in err


def test_manifest_prints_what_was_understood(rctdesk, tmp_path):
    clean = (MANIFESTS / "clean.csv").read_text()
    assert rctdesk("manifest", MANIFESTS / "paper-headings.csv")[:2] == (0, clean)
    (tmp_path / "m.csv").write_text("Box,Row,Line,Railcar\nRCTU1000017,12,3,1\n")
    status, _, err = rctdesk("manifest", tmp_path / "m.csv")
    assert status == 2 and "--map" in err
    status, out, err = rctdesk("manifest", tmp_path / "m.csv", "--map", "Row=bay", "--map", "3=row")
    assert (status, out) == (0, "id,bay,row,railcar\nRCTU1000017,12,3,1\n")
    assert "warning: " in err and "m.csv, line 2: RCTU1000017 may be mistyped" in err


def test_manifest_prints_ids_as_they_are_and_saves_them_safe_for_a_spreadsheet(rctdesk, tmp_path):
    text = "id,bay,row,railcar\n=1+1,1,1,2\n007,2,1,3\n<b>,3,1,4\n"
    (tmp_path / "m.csv").write_text(text)
    status, out, err = rctdesk("manifest", tmp_path / "m.csv")
    assert (status, out) == (0, text) and "would run =1+1 as a formula" in err
    assert rctdesk("manifest", tmp_path / "m.csv", "--out", tmp_path / "s.csv")[:2] == (0, "")
    assert (tmp_path / "s.csv").read_text(encoding="utf-8-sig") == text.replace("=", "'=")
    assert rctdesk("manifest", tmp_path / "s.csv")[1] == text
    assert rctdesk("manifest", tmp_path / "m.csv", "--out", tmp_path / "m.csv")[0] == 2


def test_a_terminal_given_as_the_manifest_is_known_for_one(rctdesk):
    status, _, err = rctdesk("solve", CASES / "dalian.toml")
    assert status == 2 and "dalian.toml: this is a terminal's settings" in err


@pytest.mark.parametrize(
    ("spoil", "rule"),
    [
        (lambda plan: plan["lifts"][0].update(start_s=-5), "travel_time"),
        (lambda plan: plan["crane_paths"][0].extend([[9000, -1], [9999, 8]]), "rail_ends"),
        (lambda plan: plan["objectives"].update(cost=-1), "objectives"),
    ],
)
def test_a_negative_number_in_a_plan_is_a_broken_rule(rctdesk, tmp_path, spoil, rule):
    spoil(plan := json.loads(PAPER.read_text()))
    (tmp_path / "p.json").write_text(json.dumps(plan))
    status, out, _ = rctdesk("check", tmp_path / "p.json")
    assert status == 1 and f"  {rule}: " in out


def test_check_takes_manifest_rows_as_another_program_writes_them(rctdesk, tmp_path):
    plan = json.loads(PAPER.read_text())
    first, last = plan["lifts"][0]["container"], plan["lifts"][-1]["container"]
    for row in plan["containers"]:
        after = first if row["id"] == last else ""
        row.update(bay=float(row["bay"]), tier=None, after=after, wagon=4550004, tonnes=21)
    (tmp_path / "p.json").write_text(json.dumps(plan))
    assert rctdesk("check", tmp_path / "p.json")[0] == 0


def test_manifest_offers_to_number_the_wagons(rctdesk):
    path = MANIFESTS / "bad-wagon-numbers-only.csv"
    status, out, err = rctdesk("manifest", path)
    assert (status, out) == (2, "") and "--number-wagons" in err
    assert "RCTU1000171,3,2,2,31 80 4550 004-4" in rctdesk("manifest", path, "--number-wagons")[1]


def test_export(rctdesk, tmp_path, broken_plan):
    assert rctdesk("export", PAPER, "--out", tmp_path / "w.csv", "--start", "8:30") == (0, "", "")
    assert "08:33:25" in (tmp_path / "w.csv").read_text(encoding="utf-8")
    assert rctdesk("export", PAPER, "--out", tmp_path / "w.doc")[0] == 2
    assert rctdesk("export", broken_plan, "--out", tmp_path / "x.csv")[0] == 1


def test_a_later_start_does_not_move_the_departure():
    train = Train(start_time="23:50", departure_s=3600)
    later = train_from(argparse.Namespace(start="00:10"), train)
    assert (later.start_time, later.departure_s) == ("00:10", 2400)


def test_a_mistyped_command_does_not_open_the_window(rctdesk):
    status, _, err = rctdesk("slove", SMALL)
    assert status == 2 and "did you mean solve" in err


@pytest.mark.parametrize("command", ["solve", "check", "manifest", "export"])
def test_help(rctdesk, command):
    status, out, _ = rctdesk(command, "--help")
    assert status == 0 and out.startswith(f"usage: rctdesk {command}")


def test_commands_that_draw_nothing_need_no_qt(tmp_path):
    code = """
import sys
sys.modules["PySide6"] = None
from rctdesk.cli import main
plan, manifest = sys.argv[1:]
print([main(args) for args in (
    ["check", plan], ["manifest", manifest], ["solve", manifest, "--evaluations", "500"],
    ["export", plan, "--out", "w.xlsx"], ["export", plan, "--out", "w.pdf"],
)])
"""
    done = subprocess.run(
        [sys.executable, "-c", code, PAPER, SMALL], cwd=tmp_path, capture_output=True
    )
    assert done.stdout.splitlines()[-1] == b"[0, 0, 0, 0, 2]"
    assert done.stderr.splitlines()[-1].startswith(b"Qt cannot be loaded")


def test_a_pdf_needs_no_screen(tmp_path):
    hidden = "DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"
    bare = {name: value for name, value in os.environ.items() if name not in hidden}
    subprocess.run([*COMMAND, "export", PAPER, "--out", tmp_path / "w.pdf"], env=bare, check=True)
    assert (tmp_path / "w.pdf").read_bytes().startswith(b"%PDF")


@pytest.mark.skipif(sys.platform != "linux", reason="other systems always have a screen")
@pytest.mark.parametrize("screen", [{}, {"QT_QPA_PLATFORM": "gone"}], ids=["unnamed", "unusable"])
def test_the_window_without_a_screen_says_so(screen):
    hidden = "DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"
    bare = {name: value for name, value in os.environ.items() if name not in hidden}
    done = subprocess.run(COMMAND, env=bare | screen, capture_output=True)
    assert done.returncode == 2 and b"there is no screen" in done.stderr


@pytest.mark.skipif(sys.platform != "linux", reason="elsewhere file names are always Unicode")
def test_a_file_name_that_the_locale_cannot_decode_is_still_legible():
    ascii_only = {**os.environ, "LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}
    name = "计划-".encode() + b"\xfc.json"
    done = subprocess.run([*COMMAND, "check", name], env=ascii_only, capture_output=True)
    assert done.stderr.decode("utf-8").startswith("计划-\\xfc.json: there is no such file")


def test_output_is_utf8_in_any_locale():
    ascii_only = {**os.environ, "LC_ALL": "C", "PYTHONIOENCODING": "ascii", "PYTHONUTF8": "0"}
    command = [*COMMAND, "manifest", MANIFESTS / "chinese-gbk.csv"]
    assert "序号" in subprocess.check_output(command, env=ascii_only).decode("utf-8")


@pytest.mark.skipif(os.name != "posix", reason="Windows has another error for it")
def test_a_closed_pipe_ends_the_command_quietly():
    reading, writing = os.pipe()
    os.close(reading)
    done = subprocess.run([*COMMAND, "manifest", SMALL], stdout=writing, stderr=subprocess.PIPE)
    os.close(writing)
    assert (done.returncode, done.stderr) == (141, b"")
