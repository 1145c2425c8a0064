"""Use a built Linux bundle from a read-only folder, with no Python and a fresh home.

Needs Xvfb and xdotool. Run as root, it uses the bundle as `nobody`.
"""

import argparse
import os
import shutil
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path

from environments import ROOT, megabytes, say
from trial import (
    PATIENCE_S,
    TrialError,
    User,
    do_main_job,
    require,
    require_resources,
    tells_of_error,
)

_NOBODY = 65534
_MOST_MB = 600
_WORKSPACE_KEYS = ("ctrl+2", "ctrl+3", "ctrl+1")
_SETTLE_S = 2


@contextmanager
def running(command: list[str | Path], **options: object) -> Iterator[subprocess.Popen]:
    with subprocess.Popen(command, **options) as process:  # type: ignore[call-overload]
        try:
            yield process
        finally:
            process.terminate()
            try:
                process.wait(_SETTLE_S)
            except subprocess.TimeoutExpired:  # the window may be asking whether to save
                process.kill()


@contextmanager
def screen() -> Iterator[str]:
    """An X server of its own; gives the value for DISPLAY."""
    command = ["Xvfb", "-displayfd", "1", "-screen", "0", "1366x768x24", "-nolisten", "tcp"]
    with running([*command, "-noreset"], stdout=subprocess.PIPE, stderr=subprocess.DEVNULL) as xvfb:
        number = xvfb.stdout.readline().decode().strip() if xvfb.stdout else ""
        require(number, "Xvfb did not start")
        yield f":{number}"


def use_window(user: User, manifest: Path, folder: str) -> None:
    """Open a manifest, press F5, wait for the title to show a plan, and visit each workspace."""
    log, begun = user.home / "window-output.txt", time.monotonic()

    def xdotool(*arguments: str) -> str:
        variables = {**os.environ, "DISPLAY": user.variables["DISPLAY"]}
        done = subprocess.run(["xdotool", *arguments], env=variables, capture_output=True)
        return done.stdout.decode(errors="replace").strip()

    def require_health() -> None:
        logs = "".join(path.read_text(errors="replace") for path in user.home.rglob("*.log"))
        output = log.read_text(errors="replace") + logs
        require(app.poll() is None and not tells_of_error(output), f"the window failed:\n{output}")

    def wait_for(what: str, look: Callable[[], object]) -> str:
        while not (seen := look()):
            require_health()
            require(time.monotonic() - begun < PATIENCE_S, f"waited in vain until {what}")
            time.sleep(0.05)
        say(f"  {time.monotonic() - begun:5.1f} s  until {what}")
        return str(seen)

    options = user.process_options(folder)
    with (
        log.open("w") as output,
        running([user.program, manifest], stdout=output, stderr=output, **options) as app,
    ):
        search = "search", "--onlyvisible", "--limit", "1", "--name", f"{manifest.stem}.*RCT Desk"
        window = wait_for("the window shows the train", lambda: xdotool(*search))
        title = xdotool("getwindowname", window)
        xdotool("windowfocus", "--sync", window, "sleep", "0.5", "key", "F5")
        unchanged = title, ""
        wait_for("a 5 s search ends", lambda: xdotool("getwindowname", window) not in unchanged)
        for key in _WORKSPACE_KEYS:
            xdotool("key", key, "sleep", str(_SETTLE_S))
        require_health()
    # It was ended with an unsaved plan, which the next start would offer to recover.
    shutil.rmtree(user.home / ".local/share/rctdesk", ignore_errors=True)


def compiled_files(user: User) -> list[Path]:
    return list(user.home.glob("**/kernels-*/*.nbc"))


def try_damaged_kernels(user: User, manifest: Path) -> None:
    """This also shows that `compiled_files` sees a compilation."""
    kernels = list(user.program.parent.glob("_internal/rctsolver/compiled/*/*.nbc"))
    require(kernels, "the bundle has no compiled kernels")
    damaged = max(kernels, key=lambda kernel: kernel.stat().st_size)
    stored = damaged.read_bytes()
    damaged.chmod(0o644)
    damaged.write_bytes(stored[:4096] + bytes(4096) + stored[8192:])
    user.run("solve", manifest, "--seconds", "1", "--out", "after-damage.json")
    require(compiled_files(user), "a damaged kernel was not compiled again")


def try_menu_entry(user: User) -> None:
    options = user.process_options() | {"env": user.variables | {"PATH": os.defpath}}
    script = user.program.with_name("add-to-menu.sh")
    subprocess.run([script], check=True, stdout=subprocess.DEVNULL, **options)
    entry = user.home / ".local/share/applications/rctdesk.desktop"
    require(f'Exec="{user.program}" %f' in entry.read_text("utf-8"), "the menu entry is wrong")


def try_bundle(built: Path, folder: Path) -> None:
    bundle = Path(shutil.copytree(built, folder / "read only" / "rctdesk", symlinks=True))
    subprocess.run(["chmod", "-R", "a+rX,a-w", bundle.parent], check=True)
    folder.chmod(0o755)
    user = User(bundle / "rctdesk", folder / "home", _NOBODY if os.geteuid() == 0 else None)
    writable = subprocess.run(["/bin/sh", "-c", 'test -w "$0"', bundle], **user.process_options())
    require(writable.returncode, "the folder is not really read-only")
    resources = bundle / "_internal" / "rctdesk" / "resources"
    require_resources(resources)
    require((bundle / "licences" / "NOTICES.txt").exists(), "the licence notices are missing")
    try_menu_entry(user)
    manifest = resources / "samples" / "dalian-30.csv"
    with screen() as display:
        user.variables["DISPLAY"] = display
        say("First start")
        use_window(user, manifest, "first")
        require(not compiled_files(user), "the first start compiled the solver")
        say("Second start, from another directory and with the bundle moved")
        moved = bundle.parent.rename(folder / "moved") / bundle.name
        user.program, resources = moved / "rctdesk", moved / resources.relative_to(bundle)
        use_window(user, resources / "samples" / manifest.name, "second")
        del user.variables["DISPLAY"]
    say("The commands, with no screen")
    do_main_job(user, resources)
    require(not compiled_files(user), "something was compiled after the first start")
    say("Nothing was compiled. Now with a damaged kernel, so that it has to compile")
    try_damaged_kernels(user, resources / "samples" / manifest.name)
    size = megabytes(moved)
    say(f"Size: {size:.0f} MB")
    require(size < _MOST_MB, f"it is not under {_MOST_MB} MB")


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    default = ROOT / "dist" / "rctdesk"
    parser.add_argument("bundle", nargs="?", type=Path, default=default, help="dist/rctdesk")
    built = parser.parse_args().bundle
    try:
        require(shutil.which("Xvfb") and shutil.which("xdotool"), "install Xvfb and xdotool")
        require((built / "rctdesk").is_file(), f"{built} is no bundle; run build_bundle.py")
        with tempfile.TemporaryDirectory() as folder:
            try_bundle(built, Path(folder))
    except (TrialError, subprocess.SubprocessError, OSError) as error:
        say(f"The trial failed: {error}")
        return 1
    say("The bundle works.")
    return 0


if __name__ == "__main__":
    sys.exit(main())
