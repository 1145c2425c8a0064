"""Set up RCT Desk in .venv beside this file, then run it. Needs only Python itself.

python run.py [ARGS]        runs `rctdesk ARGS`
python run.py test [ARGS]   runs the tests on every core, with ARGS for pytest
python run.py lint          runs ruff, mypy and import-linter
"""

from __future__ import annotations

import contextlib
import hashlib
import os
import shutil
import signal
import subprocess
import sys
from collections.abc import Iterator, Sequence
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parent))  # PYTHONSAFEPATH leaves it out
from rctdesk import system_libraries

ROOT = Path(__file__).resolve().parent
VENV = ROOT / ".venv"
SCRIPTS = VENV / ("Scripts" if os.name == "nt" else "bin")
PYTHON = SCRIPTS / ("python.exe" if os.name == "nt" else "python")
STAMP = VENV / "rctdesk-installed"
COMPILED_STAMP = VENV / "rctdesk-compiled"

# Where every version in constraints.txt can be had ready built.
OLDEST_PYTHON, NEWEST_PYTHON = (3, 11), (3, 14)
PYTHONS = "Python {}.{} to {}.{}".format(*OLDEST_PYTHON, *NEWEST_PYTHON)
SYSTEMS = (
    "Windows (x64), macOS 14 or newer (Apple silicon), "
    "and Linux (x86-64 with glibc 2.34 or newer, ARM64 with glibc 2.39 or newer)"
)

LINTERS = (("ruff", "check", "."), ("ruff", "format", "--check", "."), ("mypy",), ("lint-imports",))
COMMANDS_WITHOUT_QT = (
    "solve",
    "replan",
    "check",
    "manifest",
    "lessons",
    "prepare",
    "lint",
    "--version",
)
COMMANDS_WITHOUT_WINDOW = ("render", "export", "study", "test", "-h", "--help")
COMMANDS_THAT_SOLVE = ("solve", "replan", "study")
NOTHING_TO_COMPILE = (
    "from rctsolver import kernels; "
    "raise SystemExit(not kernels.is_compiled() and kernels.can_be_kept())"
)


class SetupError(Exception):
    """Says what to do about it."""


def main(args: list[str]) -> int:
    command = args[0] if args else ""
    try:
        if not installed():  # an environment that works has a Python of its own
            require_supported_python()
        install(command if command in ("test", "lint") else None)
        if sys.platform == "linux" and command not in COMMANDS_WITHOUT_QT:
            provide_qt_libraries(window=command not in COMMANDS_WITHOUT_WINDOW)
    except (SetupError, OSError) as error:
        say(f"Set-up failed. {error}")
        return 2
    if command == "lint":
        calls = [[str(SCRIPTS / tool), *options] for tool, *options in LINTERS]
        return int(any([subprocess.call(call, cwd=ROOT) for call in calls]))  # noqa: C419 (run all)
    if command == "test":
        os.chdir(ROOT)
        return hand_over([str(PYTHON), "-m", "pytest", "--numprocesses=auto", *args[1:]])
    if needs_solver(args):
        compile_solver()
    # -P: a file in the user's folder must not be imported in place of a module.
    return hand_over([str(PYTHON), "-P", "-m", "rctdesk", *args])


def require_supported_python() -> None:
    if not OLDEST_PYTHON <= sys.version_info[:2] <= NEWEST_PYTHON:
        this = "Python {}.{}".format(*sys.version_info)
        raise SetupError(f"RCT Desk needs {PYTHONS}, and this is {this}. Run it with one of those.")


def say(text: str) -> None:
    """Standard output belongs to the command: `run.py manifest FILE > out.csv`."""
    print(text, file=sys.stderr, flush=True)


def succeeds(command: Sequence[str | Path], *, quietly: bool = False) -> bool:
    output = subprocess.DEVNULL if quietly else sys.stderr
    try:
        return not subprocess.call(command, stdin=subprocess.DEVNULL, stdout=output, stderr=output)
    except OSError:
        return False


def hand_over(command: list[str]) -> int:
    if os.name != "nt":
        os.execv(command[0], command)
    child = subprocess.Popen(command)
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl+C is for the child to deal with
    return child.wait()


def fingerprint() -> str:
    """Of all that an installation depends on, the checkout's place included."""
    files = [(ROOT / name).read_bytes() for name in ("constraints.txt", "pyproject.toml")]
    return hashlib.sha256(b"\0".join([os.fsencode(ROOT), *files])).hexdigest()


def installed() -> set[str]:
    """What is installed from today's pins: "app", and any of the extras."""
    with contextlib.suppress(OSError, ValueError):
        stamp, *parts = STAMP.read_text(encoding="ascii").split()
        if stamp == fingerprint() and PYTHON.exists():
            return set(parts)
    return set()


def install(extra: str | None) -> None:
    wanted = {"app", extra or "app"}
    if wanted <= installed():
        return
    with only_installer():
        if wanted <= installed():  # another run has just done it
            return
        has_pip = succeeds([PYTHON, "-m", "pip", "--version"], quietly=True)
        # After a failure the user may have come back with another Python, as advised.
        if not has_pip or not (installed() or is_made_by_this_python()):
            create_environment()
        wanted |= installed()
        extras = ",".join(sorted(wanted - {"app"}))
        say(f"Installing RCT Desk into {VENV}. The first time takes a few minutes.")
        pip = [str(PYTHON), "-m", "pip", "install", "--quiet", "--disable-pip-version-check"]
        target = f"{ROOT}[{extras}]" if extras else str(ROOT)
        if not succeeds([*pip, "--constraint", ROOT / "constraints.txt", "--editable", target]):
            raise SetupError(
                "pip could not install the packages; its reason is above. Check the connection, "
                f"then run this again. The packages exist for 64-bit {PYTHONS} on {SYSTEMS}. "
                "If you run this with another Python, it starts afresh with that one."
            )
        STAMP.write_text(" ".join([fingerprint(), *sorted(wanted)]), encoding="ascii")


@contextlib.contextmanager
def only_installer() -> Iterator[None]:
    """Two runs at once would spoil each other's installation. The lock dies with its process."""
    VENV.mkdir(exist_ok=True)
    with (VENV / "rctdesk-lock").open("w") as lock:
        if sys.platform == "win32":
            import msvcrt

            while True:
                with contextlib.suppress(OSError):  # it gives up after ten seconds
                    msvcrt.locking(lock.fileno(), msvcrt.LK_LOCK, 1)
                    break
        else:
            import fcntl

            fcntl.flock(lock, fcntl.LOCK_EX)
        yield


def is_made_by_this_python() -> bool:
    same = "import sys; sys.exit([sys.base_prefix, sys.version] != sys.argv[1:])"
    return succeeds([PYTHON, "-c", same, sys.base_prefix, sys.version], quietly=True)


def create_environment() -> None:
    STAMP.unlink(missing_ok=True)
    COMPILED_STAMP.unlink(missing_ok=True)
    for folder in SCRIPTS, VENV / "lib", VENV / "Lib":  # they may be another Python's
        shutil.rmtree(folder, ignore_errors=True)
    python = getattr(sys, "_base_executable", sys.executable)  # ours may have been in there
    create = [python, "-m", "venv", str(VENV)]
    if succeeds(create, quietly=True):
        return
    if shutil.which("apt-get"):  # Debian and Ubuntu ship the venv module apart
        package = "python{}.{}-venv".format(*sys.version_info)
        commands = system_libraries.apt_commands([package])
        install_system_packages(commands, "Python cannot make an environment.")
    if not succeeds(create):
        raise SetupError(f"Python could not make a virtual environment in {VENV}.")


def needs_solver(args: list[str]) -> bool:
    """The window does. `test` and `prepare` compile it themselves."""
    if {"-h", "--help", "--version"} & set(args):
        return False
    if not args or args[0] in COMMANDS_THAT_SOLVE:
        return True
    first = args[0]
    is_command = first in (*COMMANDS_WITHOUT_QT, *COMMANDS_WITHOUT_WINDOW)
    is_file = os.path.isfile(first)  # noqa: PTH113 (Path's raises on too long a name)
    return not is_command and (is_file or first.startswith("-"))


def compile_solver() -> None:
    """Tries once for each state of the sources. The app compiles whatever this leaves undone."""
    with contextlib.suppress(OSError):
        sources = [file.read_bytes() for file in sorted((ROOT / "solver").rglob("*.py"))]
        stamp = hashlib.sha256(b"\0".join([fingerprint().encode(), *sources])).digest()
        # Asking the solver takes half a second, which is too long for every start.
        if COMPILED_STAMP.exists() and COMPILED_STAMP.read_bytes() == stamp:
            return
        if not succeeds([PYTHON, "-P", "-c", NOTHING_TO_COMPILE], quietly=True):
            say("Compiling the solver for this computer. This takes about half a minute, once.")
            if not succeeds([PYTHON, "-P", "-m", "rctdesk", "prepare"]):
                say("The solver could not be compiled now. RCT Desk will try again itself.")
        COMPILED_STAMP.write_bytes(stamp)


def provide_qt_libraries(*, window: bool) -> None:
    """Only the window cannot start without them: an export may be to CSV, for example."""
    missing = missing_qt_libraries(window=window)
    if not missing:
        return
    need = f"Qt needs system libraries that are missing: {', '.join(missing)}."
    try:
        install_system_packages(system_libraries.library_commands(missing), need)
        # Each library that was missing may have hidden others that it needs.
        missing = missing_qt_libraries(window=window)
        if missing:
            install_system_packages(system_libraries.library_commands(missing), need)
    except SetupError as error:
        if window and not os.environ.get("WAYLAND_DISPLAY"):
            raise
        say(str(error))


def missing_qt_libraries(*, window: bool) -> list[str]:
    platforms = ["offscreen", "xcb"] if window else ["offscreen"]
    pyside = next(VENV.glob("lib/*/site-packages/PySide6"), None)
    return system_libraries.missing_libraries(pyside, platforms) if pyside else []


def install_system_packages(commands: list[list[str]], need: str) -> None:
    """As root, or where sudo asks for no password. Otherwise the user gets the command."""
    if not commands:
        raise SetupError(f"{need} Install them with your system's package manager.")
    sudo = [] if system_libraries.is_root() else ["sudo", "-n"]
    if not sudo or succeeds([*sudo, "true"], quietly=True):
        say(f"{need} Installing what is needed.")
        # An update that fails for one source need not stop the installation.
        results = [succeeds([*sudo, "env", "DEBIAN_FRONTEND=noninteractive", *c]) for c in commands]
        if results[-1]:
            return
    line = system_libraries.line_to_type(commands)
    raise SetupError(f"{need} This command installs what is needed:\n\n    {line}\n")


if __name__ == "__main__":
    try:
        sys.exit(main(sys.argv[1:]))
    except KeyboardInterrupt:
        sys.exit(130)
