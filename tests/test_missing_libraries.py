"""A computer that lacks a library gets its name and the remedy, never a traceback."""

import ctypes
import importlib.metadata
import os
import runpy
import subprocess
import sys
from pathlib import Path
from types import SimpleNamespace

import pytest
from PySide6.QtWidgets import QWidget

from rctdesk import cli
from rctdesk.ui.frame.unexpected_errors import ErrorReporter
from rctdesk.ui.jobs import solver_loader
from rctsolver import InputError
from rctsolver.exact import load_solvers
from rctsolver.native import failed_library
from tests.cases import CASES

ROOT = Path(__file__).parent.parent
on_linux = pytest.mark.skipif(sys.platform != "linux", reason="it is about Linux's libraries")

# What each package raises on Windows without the Visual C++ runtime.
DLL_ERRORS = {
    "PySide6": "ImportError('DLL load failed while importing QtCore', name='QtCore')",
    "numba": "ImportError('DLL load failed while importing _typeconv', name='_typeconv')",
    "llvmlite": "OSError('Could not find/load shared object file llvmlite.dll')",
    "ortools": "FileNotFoundError('Could not find module abseil_dll.dll')",
}
AS_ON_WINDOWS = """
import sys, types
from rctsolver import native
native.sys = types.SimpleNamespace(platform="win32")
"""
SOLVE = "solve", CASES / "small-10.csv", "--evaluations", "500"


def break_package(folder, package):
    (folder / package).mkdir()
    (folder / package / "__init__.py").write_text(f"raise {DLL_ERRORS[package]}")


def run_command(*args, first="", **variables):
    code = f"{first}\nimport sys; from rctdesk.cli import main; sys.exit(main())"
    environment = os.environ | {name: str(value) for name, value in variables.items()}
    return subprocess.run(
        [sys.executable, "-c", code, *args], env=environment, capture_output=True, text=True
    )


@pytest.mark.parametrize(
    ("package", "library", "args"),
    [
        ("PySide6", "Qt", ()),
        ("numba", "numba", SOLVE),
        ("llvmlite", "numba", ("prepare",)),
        ("ortools", "OR-Tools", (*SOLVE, "--method", "exact")),
    ],
)
def test_a_command_names_the_visual_cpp_runtime(tmp_path, package, library, args):
    break_package(tmp_path, package)
    done = run_command(*args, first=AS_ON_WINDOWS, PYTHONPATH=tmp_path)
    assert done.returncode == 2 and done.stderr.startswith(f"{library} cannot be loaded")
    assert "Visual C++" in done.stderr and "Traceback" not in done.stderr


def test_a_library_is_known_by_the_file_that_failed_and_our_own_errors_are_not_its_fault():
    file = r"C:\RCT Desk\_internal\PySide6\QtCore.pyd"
    assert failed_library(ImportError("DLL load failed", name="QtCore", path=file)) == "Qt"
    assert failed_library(ImportError("a slip", name="rctdesk.ui")) is None
    assert failed_library(PermissionError("plan.json")) is None


def test_a_window_without_standard_error_shows_a_message_box(monkeypatch):
    def fail(_argv):
        raise ImportError("DLL load failed", name="PySide6.QtCore")

    shown = []
    windows = SimpleNamespace(user32=SimpleNamespace(MessageBoxW=lambda *args: shown.append(args)))
    with monkeypatch.context() as patch:
        patch.setattr(ctypes, "windll", windows, raising=False)
        patch.setattr(cli, "_run_command", fail)
        patch.setattr(sys, "platform", "win32")
        patch.setattr(sys, "stderr", None)
        assert cli.main([]) == 2
    assert "Visual C++" in shown[0][1]


@pytest.fixture
def broken(tmp_path, monkeypatch):
    def break_here(package):
        break_package(tmp_path, package)
        monkeypatch.syspath_prepend(tmp_path)
        for name in [name for name in sys.modules if name.partition(".")[0] == package]:
            monkeypatch.delitem(sys.modules, name)

    return break_here


def settled_loader(qtbot):
    started = solver_loader.SolverLoader()
    started.start()
    qtbot.waitUntil(lambda: started.state in ("ready", "failed"), timeout=300_000)
    started.shut_down()
    return started


def test_the_window_gets_ready_without_or_tools(qtbot, broken):
    broken("ortools")
    with pytest.raises(InputError, match=r"OR-Tools cannot be loaded \(.*abseil_dll"):
        load_solvers()
    assert settled_loader(qtbot).ready


def test_the_window_says_why_numba_cannot_be_loaded(qtbot, broken, monkeypatch):
    broken("llvmlite")
    monkeypatch.setattr(
        solver_loader.kernels, "kernel_cache", solver_loader.kernels.kernel_cache.__wrapped__
    )
    assert settled_loader(qtbot).failure.startswith("numba cannot be loaded (Could not find")


def test_a_library_that_fails_later_in_the_window_is_explained(qtbot, broken):
    broken("ortools")
    qtbot.addWidget(window := QWidget())
    reporter = ErrorReporter(window, lambda: True)
    with pytest.raises(OSError) as failure:
        importlib.import_module("ortools")
    with qtbot.waitSignal(reporter._happened) as shown:
        sys.excepthook(failure.type, failure.value, failure.tb)
    reporter.end()
    assert shown.args[0].splitlines()[-1].startswith("OR-Tools cannot be loaded")


def test_the_bundle_takes_or_tools_dlls_to_where_it_looks_for_them(tmp_path, monkeypatch):
    files = "ortools/.libs/ortools.dll", "ortools/.libs/zlib1.dll", "ortools/__init__.py"
    (tmp_path / "ortools" / ".libs").mkdir(parents=True)
    for file in files:
        (tmp_path / file).touch()
    (info := tmp_path / "ortools-9.dist-info").mkdir()
    (info / "RECORD").write_text("".join(f"{file},,\n" for file in files))
    monkeypatch.setattr(
        importlib.metadata, "distribution", lambda _: importlib.metadata.Distribution.at(info)
    )
    hook = runpy.run_path(ROOT / "packaging" / "hooks" / "hook-ortools.py")
    assert hook["binaries"] == [(str(tmp_path / file), "ortools/.libs") for file in files[:2]]


def system_without(folder, library, needed_by):
    """A PATH on which `ldd` misses that library, and packages come from apt."""
    ldd = f'case "$*" in *{needed_by}*) echo "\t{library} => not found";; esac'
    for name, script in ("ldd", ldd), ("apt-get", "exit 1"):
        (folder / name).write_text(f"#!/bin/sh\n{script}\n")
        (folder / name).chmod(0o755)
    return folder


@on_linux
def test_the_window_names_the_library_that_its_screen_needs(tmp_path):
    path = system_without(tmp_path, "libxcb-icccm.so.4", "libqxcb.so")
    done = run_command(PATH=path, QT_QPA_PLATFORM="", WAYLAND_DISPLAY="", DISPLAY="unusable")
    assert done.returncode == 2 and "no screen" not in done.stderr
    assert done.stderr.startswith("Qt needs system libraries that are missing: libxcb-icccm.so.4.")
    assert "apt-get install -y --no-install-recommends libxcb-icccm4\n" in done.stderr


@on_linux
def test_a_command_names_the_library_that_qt_itself_needs(tmp_path):
    path = system_without(tmp_path, "libEGL.so.1", "libQt6Widgets")
    no_gui = "import sys; sys.modules['PySide6.QtGui'] = None"
    export = "export", CASES / "small-10.best.plan.json", "--out", tmp_path / "lists.pdf"
    done = run_command(*export, first=no_gui, PATH=path)
    assert done.returncode == 2 and "--no-install-recommends libegl1\n" in done.stderr
