"""run.py, and that the project's lists of packages and pins are complete."""

import re
import shutil
import subprocess
import sys
import tomllib
from contextlib import nullcontext
from importlib.metadata import requires
from pathlib import Path

import pytest
from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

import run
from rctdesk import system_libraries
from rctsolver import kernels

ROOT = Path(__file__).parent.parent
PROJECT = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))


def test_pyproject_lists_every_package():
    setuptools = PROJECT["tool"]["setuptools"]
    found = {
        ".".join([name, *module.parent.relative_to(ROOT / folder).parts])
        for name, folder in setuptools["package-dir"].items()
        for module in (ROOT / folder).rglob("*.py")
    }
    assert set(setuptools["packages"]) == found


def test_every_dependency_is_pinned_to_a_version_that_it_allows():
    lines = (ROOT / "constraints.txt").read_text(encoding="utf-8").splitlines()
    pins = [re.fullmatch(r"([\w.-]+)==([\w.]+)", line) for line in lines if line[:1] != "#"]
    assert all(pins), "only plain pins belong in constraints.txt"
    versions = {canonicalize_name(pin[1]): pin[2] for pin in pins}
    project = PROJECT["project"]
    extras = [project["optional-dependencies"][extra] for extra in ("test", "lint")]
    direct = [text for listed in (project["dependencies"], *extras) for text in listed]
    indirect = [
        text for own in project["dependencies"] for text in requires(Requirement(own).name) or ()
    ]
    for needed in map(Requirement, direct + indirect):
        if needed.marker is None:
            assert versions[canonicalize_name(needed.name)] in needed.specifier, needed


@pytest.fixture
def commands(tmp_path, monkeypatch):
    """The commands that run.py would run, in a checkout where each of them succeeds."""
    for name in "constraints.txt", "pyproject.toml":
        shutil.copy(ROOT / name, tmp_path)
    (tmp_path / "python").touch()
    places = {"ROOT": "", "VENV": "venv", "PYTHON": "python", "STAMP": "stamp", "SCRIPTS": "bin"}
    for name, place in (places | {"COMPILED_STAMP": "compiled"}).items():
        monkeypatch.setattr(run, name, tmp_path / place)
    ran = []
    monkeypatch.setattr(run, "succeeds", lambda c, **_: not ran.append(" ".join(map(str, c))))
    return ran


def test_it_installs_once_and_again_when_the_pins_change(commands, tmp_path):
    def installs(extra):
        commands.clear()
        run.install(extra)
        return [c.rpartition(str(tmp_path))[2] for c in commands if "--constraint" in c]

    assert [installs(extra) for extra in (None, None, "test", None)] == [[""], [], ["[test]"], []]
    assert installs("lint") == ["[lint,test]"]
    (tmp_path / "constraints.txt").write_text("numpy==2.0.0\n")
    assert [installs(None), installs("test")] == [[""], ["[test]"]]


def test_a_failed_installation_is_tried_again(commands, monkeypatch, capsys):
    monkeypatch.setattr(run, "succeeds", lambda command, **_: "install" not in command)
    assert run.main(["check"]) == 2 and not run.installed()
    assert "pip could not install" in capsys.readouterr().err


def test_another_python_starts_afresh_unless_the_environment_works(commands, monkeypatch):
    def makes_environment(extra, *, pip_works):
        commands.clear()
        monkeypatch.setattr(run, "succeeds", lambda c, **_: pretend(list(map(str, c)), pip_works))
        with nullcontext() if pip_works else pytest.raises(run.SetupError, match="glibc"):
            run.install(extra)
        return any("venv" in command for command in commands)

    def pretend(command, pip_works):
        commands.append(command)
        if "-c" in command:  # the environment's Python is the one that runs the tests
            return not subprocess.call([sys.executable, *command[1:]])
        return pip_works or "install" not in command

    leftover = run.VENV / "Lib" / "site-packages"
    leftover.mkdir(parents=True)
    assert not makes_environment(None, pip_works=False) and leftover.exists()
    monkeypatch.setattr(sys, "version", "another")
    assert makes_environment(None, pip_works=True) and not leftover.exists()
    assert not makes_environment("test", pip_works=True)


@pytest.mark.parametrize("minor", [10, 15])
def test_a_python_without_the_pinned_packages_is_refused_at_once(commands, capsys, minor):
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(sys, "version_info", (3, minor, 0))
        assert run.main(["check"]) == 2 and not commands
    assert f"needs Python 3.11 to 3.14, and this is Python 3.{minor}" in capsys.readouterr().err


def test_the_tests_run_on_every_core(commands, monkeypatch):
    monkeypatch.chdir(ROOT)  # so that it is restored
    monkeypatch.setattr(run, "hand_over", lambda command: command)
    assert run.main(["test", "-n", "0"])[-3:] == ["--numprocesses=auto", "-n", "0"]


@pytest.fixture
def compiles(commands, monkeypatch, tmp_path):
    """Starts run.py and says whether it compiled. The kernels are those of `solver/kernel.py`."""
    kernel, cache = tmp_path / "solver" / "kernel.py", set()
    kernel.parent.mkdir()
    kernel.write_text("first")

    def start(*args, works=True):
        def pretend(command, **_):
            commands.append(command[-1])
            if command[-1] == "prepare" and works:
                cache.add(kernel.read_text())
            about_kernels = command[-1] in ("prepare", run.NOTHING_TO_COMPILE)
            return not about_kernels or kernel.read_text() in cache

        commands.clear()
        monkeypatch.setattr(run, "succeeds", pretend)
        assert run.main(list(args)) == "started"
        return "prepare" in commands

    monkeypatch.setattr(run, "hand_over", lambda command: "started")
    monkeypatch.chdir(tmp_path)
    return start


def test_set_up_compiles_and_again_only_when_a_kernel_changes(compiles, commands, capsys):
    assert compiles() and "Compiling the solver" in capsys.readouterr().err
    assert not compiles() and not commands
    Path("solver/other.py").write_text("no kernel")
    assert not compiles() and not capsys.readouterr().err
    Path("solver/kernel.py").write_text("second")
    assert [compiles("solve", "train.csv"), compiles()] == [True, False]


@pytest.mark.parametrize("line", ["train.csv", "--language zh_CN", "replan plan.json", "study"])
def test_only_what_needs_the_solver_waits_for_it(compiles, line):
    for name in "train.csv", "check":
        Path(name).touch()
    others = ["check a", "manifest a", "export a", "render a", "lessons", "--version", "solve -h"]
    assert not any(compiles(*other.split()) for other in [*others, "slove", "no-such-file.csv"])
    assert compiles(*line.split())


def test_a_failed_compilation_stops_no_start_and_delays_only_one(compiles, capsys):
    assert compiles(works=False) and "could not be compiled" in capsys.readouterr().err
    assert not compiles(works=False)


@pytest.mark.parametrize("is_compiled", [True, False])
def test_the_solver_says_whether_there_is_anything_to_compile(monkeypatch, is_compiled):
    monkeypatch.setattr(kernels, "is_compiled", lambda: is_compiled)
    with pytest.raises(SystemExit) as answer:
        exec(run.NOTHING_TO_COMPILE, {})
    assert bool(answer.value.code) != is_compiled


def test_run_py_needs_only_the_standard_library():
    code = "import runpy; runpy.run_path('run.py')"
    subprocess.run([sys.executable, "-S", "-P", "-c", code], cwd=ROOT, check=True)


def test_missing_libraries_are_installed_or_the_command_is_given(commands, monkeypatch):
    missing = ["libEGL.so.1", "libdbus-1.so.3", "libxcb-cursor.so.0", "libglib-2.0.so.0"]
    install = "apt-get install -y --no-install-recommends libdbus-1-3 libegl1 libglib2.0-0"
    install += " libxcb-cursor0"
    monkeypatch.delenv("WAYLAND_DISPLAY", raising=False)
    monkeypatch.setattr(shutil, "which", lambda name: name == "apt-get")
    monkeypatch.setattr(run, "missing_qt_libraries", lambda window: [] if commands else missing)
    monkeypatch.setattr(system_libraries, "is_root", lambda: True)
    run.provide_qt_libraries(window=True)
    assert commands[-1].endswith(install)

    commands.clear()
    monkeypatch.setattr(system_libraries, "is_root", lambda: False)
    monkeypatch.setattr(run, "succeeds", lambda command, **_: False)
    with pytest.raises(run.SetupError, match=f"sudo apt-get update && sudo {install}"):
        run.provide_qt_libraries(window=True)
