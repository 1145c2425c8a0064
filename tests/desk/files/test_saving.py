"""Terminal and plan files, and saves that go wrong."""

import errno
import json
import os
import stat
import subprocess
import sys
from dataclasses import replace

import pytest
from hypothesis import given, settings

from rctdesk.files.terminal_file import read_terminal, write_terminal
from rctsolver.files import atomic
from rctsolver.files.plan_file import BrokenPlanError, read_checked_plan, read_plan, write_plan
from rctsolver.model import DALIAN, InputError
from tests.cases import CASES, PLAN_NAMES, known_plan
from tests.strategies import generators, random_terminal

posix_only = pytest.mark.skipif(os.name != "posix", reason="needs POSIX files and limits")


@pytest.fixture
def old_file(tmp_path):
    path = tmp_path / "plan.json"
    path.write_text("old")
    return path


def assert_untouched(path):
    assert (path.read_text(), list(path.parent.iterdir())) == ("old", [path])


def python(code, *args, **options):
    return subprocess.Popen([sys.executable, "-c", code, *args], stdout=subprocess.PIPE, **options)


@settings(max_examples=25)
@given(generators)
def test_a_terminal_reads_back(tmp_path, rng):
    write_terminal(terminal := random_terminal(rng), tmp_path / "t.toml")
    assert read_terminal(tmp_path / "t.toml") == terminal


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "gb18030"])
def test_a_terminal_saved_by_any_editor(tmp_path, encoding):
    text = "# 大连\n" + (CASES / "dalian.toml").read_text().replace("bays = ", "bays\xa0=\xa0")
    text = text.replace("\xa0", " ") if encoding == "gb18030" else text
    (tmp_path / "t.toml").write_bytes(text.replace("\n", "\r\n").encode(encoding))
    assert read_terminal(tmp_path / "t.toml") == DALIAN


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("[layout]\nrailcars = 1_000_000_000", "railcars is 1000000000"),
        ("[cranes]\npick_s = nan", "pick_s is nan"),
        ("[trucks]\ncount = -1", "count is -1"),
        ("[layout]\nrailcar = 4", "did you mean layout.railcars"),
        ("[cranes]\nhome = [8]", "did you mean cranes.homes"),
        ("[layout]\nrailcars = 12\nbays = 8", "cranes.homes is not set"),
        ("[trucks]\nhome = 99", "slots 1 to 45$"),
        ("[layout]\nslot_m = 13,5", "line 2"),
        ("[layout]\nbays = " + "9" * 5000, "TOML"),
        ("a = " + "[" * 5000, "TOML"),
    ],
    ids=range(10),
)
def test_an_absurd_terminal_is_refused(tmp_path, text, cause):
    (tmp_path / "t.toml").write_text(text)
    with pytest.raises(InputError, match=f"t.toml: .*{cause}"):
        read_terminal(tmp_path / "t.toml")


@pytest.mark.parametrize("name", PLAN_NAMES)
def test_a_plan_reads_back(tmp_path, name):
    write_plan(plan := known_plan(name), tmp_path / "p.json")
    assert read_checked_plan(tmp_path / "p.json") == plan


@pytest.mark.parametrize(
    ("spoil", "cause"),
    [
        (lambda text: text[:900], "damaged at line"),
        (lambda text: "[" * 100_000, "nested too deeply"),
        (lambda text: "[]", "not a plan"),
        (lambda text: text.replace('"pick"', '"lift"'), "'lift'; it must be one of pick, drop"),
        (lambda text: text[:-1] + ', "replanned_at_s": [-9]}', "is -9"),
        (lambda text: text.replace('"version": 1', '"version": 7'), "version 7, from a newer"),
        (lambda text: text.replace('"railcars": 45', '"railcars": 1e9'), "railcars is"),
        (lambda text: text.replace('"start_s": ', '"start_s": 1e99, "was": ', 1), "start_s is 1e"),
        (lambda text: text.replace('"score": ', '"score": NaN, "was": '), "score is nan"),
    ],
)
def test_a_damaged_plan_is_refused(tmp_path, spoil, cause):
    text = json.dumps(json.loads((CASES / "small-10.best.plan.json").read_text()))
    (tmp_path / "p.json").write_text(spoil(text))
    with pytest.raises(InputError, match=f"p.json: .*{cause}"):
        read_plan(tmp_path / "p.json")


def test_a_plan_that_breaks_a_rule_is_not_saved(old_file):
    plan = known_plan("small-10.best")
    with pytest.raises(BrokenPlanError, match="breaks a rule"):
        write_plan(replace(plan, lifts=plan.lifts[1:]), old_file)
    assert_untouched(old_file)


def test_a_kill_in_the_middle_of_a_save_leaves_the_old_file(old_file):
    code = """
import pathlib, sys
from rctsolver.files.plan_file import read_plan, write_plan
def write_half_and_hang(path, data):
    with path.open("wb", buffering=0) as file:
        file.write(data[: len(data) // 2])
        print("half written", flush=True)
        sys.stdin.read()
pathlib.Path.write_bytes = write_half_and_hang
write_plan(read_plan(sys.argv[1]), sys.argv[2])
"""
    with python(code, CASES / "small-10.best.plan.json", old_file, stdin=subprocess.PIPE) as saver:
        assert saver.stdout.readline().strip() == b"half written"
        saver.kill()
    assert old_file.read_text() == "old"
    (leftover,) = set(old_file.parent.iterdir()) - {old_file}
    os.utime(leftover, (0, 0))
    write_plan(known_plan("small-10.best"), old_file)
    assert list(old_file.parent.iterdir()) == [old_file]


def test_a_file_that_is_saved_over_and_over_is_whole_at_every_moment(old_file):
    code = """
import sys
from rctsolver.files.atomic import write_bytes
for number in range(2000):
    write_bytes(sys.argv[1], bytes([number % 256]) * 500_000)
    print(flush=True)
"""
    with python(code, old_file) as saver:
        for _ in range(5):
            saver.stdout.readline()
        saver.kill()
    content = old_file.read_bytes()
    assert content == content[:1] * 500_000


@posix_only
def test_a_write_that_the_system_cuts_short_leaves_the_old_file(old_file):
    code = """
import resource, sys
from rctsolver.files.atomic import SaveError, write_bytes
resource.setrlimit(resource.RLIMIT_FSIZE, (1000, 1000))
try:
    write_bytes(sys.argv[1], b"x" * 100_000)
except SaveError as error:
    print(error)
"""
    assert b"plan.json cannot be saved" in python(code, old_file).communicate()[0]
    assert_untouched(old_file)


def test_a_full_disk_is_named(old_file, monkeypatch):
    def full(descriptor):
        raise OSError(errno.ENOSPC, "No space left on device")

    monkeypatch.setattr(os, "fsync", full)
    with pytest.raises(atomic.SaveError, match="the disk is full"):
        atomic.write_text(old_file, "new")
    assert_untouched(old_file)


@posix_only
@pytest.mark.parametrize(("folder_mode", "file_mode"), [(0o555, 0o666), (0o777, 0o444)])
def test_what_is_read_only_stays_as_it_is(old_file, folder_mode, file_mode):
    # Root may write anywhere, so the saving process gives that up, in a folder it can see.
    code = """
import os
from rctsolver.files.atomic import SaveError, write_text
os.path.realpath = str
if os.geteuid() == 0:
    os.setuid(65534)
try:
    write_text("plan.json", "new")
except SaveError as error:
    print(error)
"""
    old_file.chmod(file_mode)
    old_file.parent.chmod(folder_mode)
    try:
        assert b"read-only" in python(code, cwd=old_file.parent).communicate()[0]
    finally:
        old_file.parent.chmod(0o700)
    assert_untouched(old_file)


def test_a_place_that_cannot_hold_a_file_is_found_beforehand(tmp_path):
    for path, cause in (tmp_path, "it is a folder"), (tmp_path / "a" / "b", "does not exist"):
        with pytest.raises(atomic.SaveError, match=cause):
            atomic.require_writable(path)
    atomic.require_writable(tmp_path / "new.json")
    assert not list(tmp_path.iterdir())


@posix_only
def test_links_permissions_and_pipes_survive(old_file, tmp_path):
    old_file.chmod(0o640)
    (link := tmp_path / "link.json").symlink_to(old_file)
    atomic.write_text(link, "new")
    assert link.is_symlink() and old_file.read_text() == "new"
    assert stat.S_IMODE(old_file.stat().st_mode) == 0o640
    os.mkfifo(pipe := tmp_path / "pipe")
    with os.fdopen(os.open(pipe, os.O_RDONLY | os.O_NONBLOCK)) as reader:
        atomic.write_text(pipe, "through")
        assert reader.read() == "through" and pipe.is_fifo()
