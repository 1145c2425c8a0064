"""Whatever the state of the cache, a start costs at most one compilation, and says so."""

import inspect
import os
import platform
import runpy
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st
from llvmlite import binding as llvm
from numba.extending import is_jitted

from rctsolver import kernels
from rctsolver.kernel_cache import KernelCache
from rctsolver.kernel_key import kernel_key, kernel_sources, numba_settings, portable_key

ROOT = Path(__file__).parent.parent
on_posix = pytest.mark.skipif(os.name != "posix", reason="Windows gives each user a temp folder")


class Computer:
    """Starts `tests/toy_kernel.py`, with a cache and temporary files of its own."""

    def __init__(self, folder):
        self.cache, self.temp, self._log = folder / "cache", folder / "temp", folder / "log"
        self.temp.mkdir()

    def start(self, command="prepare", *, status=0, first="", **variables):
        """Returns the output and the number of compilations. `first` is code to run before."""
        self._log.write_text("")
        places = {"RCTDESK_CACHE": self.cache, "TMPDIR": self.temp, "TOY_LOG": self._log}
        code = f"{first}\nimport runpy; runpy.run_module('tests.toy_kernel', run_name='__main__')"
        done = subprocess.run(
            [sys.executable, "-c", code, command],
            env=os.environ | {name: str(place) for name, place in places.items()} | variables,
            cwd=ROOT,
            capture_output=True,
            text=True,
        )
        assert done.returncode == status, done.stderr
        return done.stdout + done.stderr, len(self._log.read_text().splitlines())


@pytest.fixture
def computer(tmp_path):
    return Computer(tmp_path)


COMPILED, LOADED = ("compiled before: False\n", 1), ("compiled before: True\n", 0)


def test_a_zeroed_block_costs_one_compilation(computer):
    assert computer.start() == COMPILED
    (file,) = computer.cache.glob("*/toy-*.nbc")
    stored = file.read_bytes()
    file.write_bytes(stored[:512] + bytes(512) + stored[1024:])  # machine code comes first
    assert [computer.start(), computer.start()] == [COMPILED, LOADED]


@pytest.fixture(scope="module")
def built_kernels(tmp_path_factory):
    """The toy kernels, as the bundle's build compiles them."""
    root = tmp_path_factory.mktemp("build") / "kernels"
    build = runpy.run_path(ROOT / "packaging" / "portable_kernels.py")["compile_portable_kernels"]
    with pytest.MonkeyPatch.context() as patch:
        patch.chdir(ROOT)
        patch.setenv("TOY_LOG", str(root.with_name("log")))
        build(root, [sys.executable, "-m", "tests.toy_kernel", "prepare"])
    return root


@pytest.fixture
def shipped(built_kernels, tmp_path, monkeypatch):
    """Their folder, in a bundle that has been unpacked elsewhere."""
    for name, _ in numba_settings():
        monkeypatch.delenv(name)
    monkeypatch.setenv("TOY_SHIPPED", str(shutil.copytree(built_kernels, tmp_path / "bundle")))
    return tmp_path / "bundle" / portable_key()


def test_a_bundle_starts_without_compiling_or_writing(computer, shipped):
    assert computer.start() == LOADED and not computer.cache.exists()


def test_a_damaged_bundle_compiles_once_with_the_notice_and_is_left_alone(computer, shipped):
    (file,) = shipped.glob("toy-*")
    stored = file.read_bytes()
    file.write_bytes(damaged := stored[:512] + bytes(512) + stored[1024:])
    output, compilations = computer.start("loader")
    assert "compiling" in output and "ready" in output and compilations == 1
    assert computer.start() == LOADED and file.read_bytes() == damaged


def test_shipped_kernels_of_other_sources_or_settings_are_not_used(computer, shipped):
    assert computer.start(NUMBA_BOUNDSCHECK="1") == COMPILED
    shipped.rename(shipped.with_name("another-key"))
    assert computer.start() == COMPILED


def test_a_kernel_that_the_bundle_lacks_is_kept_in_the_cache(computer, shipped):
    (halved,), (toy,) = shipped.glob("halved-*"), shipped.glob("toy-*")
    KernelCache(shipped).save("contents", halved.name.encode())
    toy.unlink()
    assert [computer.start()[1], computer.start()[1]] == [1, 0] and not toy.exists()


@pytest.mark.skipif(platform.machine() != "x86_64", reason="the instructions are x86's")
@pytest.mark.skipif(not shutil.which("objdump"), reason="needs binutils")
def test_shipped_kernels_use_no_avx(shipped, tmp_path):
    (file,) = shipped.glob("halved-*")
    stored = file.read_bytes()
    (tmp_path / "code.o").write_bytes(stored[stored.index(b"\x7fELF") :])
    listing = subprocess.check_output(["objdump", "-d", tmp_path / "code.o"], text=True)
    assert "\tmulsd" in listing and "\tv" not in listing  # AVX's names all start with v


@given(st.binary(min_size=1), st.data())
def test_no_damaged_file_is_handed_out(content, data):
    with tempfile.TemporaryDirectory() as folder:
        cache = KernelCache(Path(folder))
        cache.save("kernel", content)
        assert cache.load("kernel") == content
        cache.note_contents()
        assert cache.is_complete()
        file = Path(folder, "kernel")
        stored = file.read_bytes()
        at = data.draw(st.integers(0, len(stored) - 1))
        changed = stored[:at] + bytes([stored[at] ^ 1]) + stored[at + 1 :]
        file.write_bytes(data.draw(st.sampled_from([changed, stored[:at], stored + b"\0"])))
        assert cache.load("kernel") is None and not cache.is_complete()


def test_a_kernel_that_could_not_be_saved_leaves_the_cache_incomplete(tmp_path):
    (tmp_path / "kernel").mkdir()
    cache = KernelCache(tmp_path)
    assert cache.load("kernel") is None
    cache.save("kernel", b"code")
    cache.note_contents()
    assert not cache.is_complete() and not list(tmp_path.glob("*.tmp"))


@on_posix
def test_window_and_child_share_a_temporary_cache_if_the_usual_cannot_be_written(computer):
    computer.cache.write_text("a file in the folder's place stops even root")
    output, compilations = computer.start("loader")
    assert f"compiling {computer.cache} cannot be written" in output and "ready" in output
    assert "temporary files" in output and compilations == 1
    assert computer.start() == LOADED


@on_posix
def test_a_temporary_folder_that_others_can_write_is_not_used(computer):
    computer.cache.touch()
    shared = computer.temp / f"rctdesk-{os.getuid()}"
    shared.mkdir()
    shared.chmod(0o777)
    for command in "loader", "prepare":
        output, compilations = computer.start(command)
        assert "compiled at every start" in output and compilations == 1
    assert not list(shared.iterdir())


@pytest.mark.parametrize("fact", ["get_host_cpu_name", "get_host_cpu_features"])
def test_another_processor_has_another_key(monkeypatch, fact):
    here, anywhere = kernel_key(), portable_key()
    other = {"get_host_cpu_name": "other", "get_host_cpu_features": llvm.FeatureMap(other=True)}
    monkeypatch.setattr(llvm, fact, lambda: other[fact])
    assert kernel_key() != here and portable_key() == anywhere


def test_shipped_kernels_fit_any_release_of_the_system_but_no_other_family(monkeypatch):
    def key_on(triple):
        monkeypatch.setattr(llvm, "get_process_triple", lambda: triple)
        return portable_key()

    assert key_on("arm64-apple-darwin23.1.0") == key_on("arm64-apple-darwin25.0.0")
    assert key_on("arm64-apple-darwin23.1.0") != key_on("x86_64-apple-darwin23.1.0")


SOURCES = {
    "__init__.py": "from solver import unrelated",
    "jit.py": "",
    "top.py": "from solver.jit import kernel",
    "a/b/c/deep.py": "from .... import jit\nfrom ..sizes import BITS\nimport solver.a.limits as x",
    "a/b/sizes.py": "from solver.words import WORD\nBITS = WORD - 1",
    "a/limits.py": "MOST = 4",
    "words/__init__.py": "from solver.words.width import WORD",
    "words/width.py": "WORD = 32",
    "unrelated.py": "from solver.top import kernel  # says jit",
}


def test_the_key_follows_kernels_at_any_depth_and_the_constants_that_they_import(tmp_path):
    package = tmp_path / "solver"
    for name, text in SOURCES.items():
        (package / name).parent.mkdir(parents=True, exist_ok=True)
        (package / name).write_text(text)
    ignored = set()
    for name, text in SOURCES.items():
        before = kernel_key(package)
        (package / name).write_text(f"{text}\nEDITED = True")
        if kernel_key(package) == before:
            ignored.add(name)
    assert ignored == {"__init__.py", "unrelated.py"}
    moved = shutil.copytree(package, tmp_path / "moved" / "solver")
    assert kernel_key(moved) == kernel_key(package)


def test_the_key_covers_every_kernel_of_the_solver():
    kernels.import_kernels()
    files = {
        Path(inspect.getfile(thing.py_func))
        for name, module in list(sys.modules.items())
        if name.startswith("rctsolver.")
        for thing in vars(module).values()
        if is_jitted(thing)
    }
    assert files and files <= kernel_sources()


@pytest.mark.parametrize(
    "removal",
    [
        "import numba; del numba.core.codegen.JITCodeLibrary",
        "import numba; del numba.core.compiler.CompileResult._reduce",
    ],
    ids=["a class", "a method"],
)
def test_plain_numba_serves_if_its_internals_are_missing(computer, removal):
    output, compilations = computer.start("loader", first=removal)
    assert "compiling With this version of numba" in output and "ready" in output
    assert compilations == 1


def test_bounds_checks_catch_an_index_that_the_cached_kernel_lets_pass(computer):
    assert computer.start(TOY_INDEX="3", NUMBA_BOUNDSCHECK="0") == COMPILED
    output, _ = computer.start(TOY_INDEX="3", NUMBA_BOUNDSCHECK="1", status=1)
    assert "IndexError" in output
