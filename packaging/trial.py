"""The main job, done with an installed `rctdesk` by a user who has nothing else."""

import json
import os
import subprocess
import time
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from environments import ROOT, say

PATIENCE_S = 400
"""Generous, since the first solve may compile, perhaps on a busy machine."""
_KEPT_VARIABLES = ("SYSTEMROOT", "TEMP", "TMP")


class TrialError(Exception):
    """Says what did not work."""


def require(condition: object, failure: str) -> None:
    if not condition:
        raise TrialError(failure)


def tells_of_error(output: str) -> bool:
    """An exception that native code prints comes without a traceback."""
    return any(sign in output for sign in ("Traceback", "Error:", " ERROR "))


@dataclass
class User:
    """Has an empty home, and nothing on the path."""

    program: Path
    home: Path
    uid: int | None = None
    variables: dict[str, str] = field(default_factory=dict)

    def __post_init__(self) -> None:
        self.folder("")
        self.variables |= {name: os.environ[name] for name in _KEPT_VARIABLES if name in os.environ}
        self.variables |= {"HOME": str(self.home), "PATH": str(self.folder("empty"))}
        self.variables |= {"LANG": "C.UTF-8", "XDG_RUNTIME_DIR": str(self.folder("run"))}
        if os.name == "nt":  # where the user's folders do not follow HOME
            self.variables["RCTDESK_HOME"] = str(self.home / "data")
            self.variables["RCTDESK_CACHE"] = str(self.home / "cache")

    def folder(self, name: str) -> Path:
        folder = self.home / name
        folder.mkdir(mode=0o700, exist_ok=True)
        if self.uid is not None:
            os.chown(folder, self.uid, self.uid)
        return folder

    def process_options(self, folder: str = "work") -> dict[str, Any]:
        account = {"user": self.uid, "group": self.uid, "extra_groups": []} if self.uid else {}
        start = {"cwd": self.folder(folder), "env": self.variables, "stdin": subprocess.DEVNULL}
        return start | account

    def run(self, *arguments: str | Path, program: Path | None = None) -> str:
        """Returns what it printed."""
        begun, command = time.monotonic(), [program or self.program, *arguments]
        done = subprocess.run(
            command,
            capture_output=True,
            encoding="utf-8",
            timeout=PATIENCE_S,
            **self.process_options(),
        )
        words = " ".join(Path(word).name for word in command)
        failed = done.returncode or tells_of_error(done.stderr)
        require(not failed, f"{words} ended with status {done.returncode}:\n{done.stderr}")
        say(f"  {time.monotonic() - begun:5.1f} s  {words}")
        return done.stdout


def require_resources(resources: Path) -> None:
    """Every sample, lesson, font and translation of the checkout."""
    source = ROOT / "resources"
    files = (p for p in source.rglob("*") if p.is_file() and p.suffix not in (".py", ".pyc"))
    names = (file.relative_to(source) for file in files)
    missing = [str(name) for name in names if not (resources / name).exists()]
    require(not missing, f"resources are missing: {', '.join(missing)}")


def do_main_job(user: User, resources: Path) -> None:
    work, manifest = user.folder("work"), resources / "samples" / "dalian-30.csv"
    require("RCT Desk" in user.run("--version"), "there is no version")
    require(user.run("lessons").strip(), "there are no lessons")
    rows = user.run("manifest", manifest).splitlines()
    require(len(rows) == 31, "the sample manifest was not read whole")
    user.run("solve", manifest, "--seconds", "1", "--out", "plan.json")
    user.run("check", "plan.json")
    user.run("replan", "plan.json", "--at", "600", "--crane-stopped", "1:120", "--out", "new.json")
    user.run("check", "new.json")
    user.run("study", "trucks", "--values", "1,2", "--evaluations", "5000", "--out", "study")

    (work / "short.csv").write_text("\n".join(rows[:3]), encoding="utf-8")
    user.run("solve", "short.csv", "--method", "exact", "--seconds", "60", "--out", "exact.json")
    exact = json.loads((work / "exact.json").read_text(encoding="utf-8"))
    require(exact.get("optimal"), "the exact method proved nothing about two containers")
    user.run("check", "exact.json")

    for command, name, sign, *options in (
        ("export", "lists.pdf", b"%PDF"),
        ("export", "lists.xlsx", b"PK"),
        ("render", "yard.png", b"PNG", "--at", "600"),
        ("render", "replay.mp4", b"ftyp", "--speed", "3000"),
    ):
        user.run(command, "plan.json", "--out", name, *options)
        content = (work / name).read_bytes()
        require(sign in content[:12] and len(content) > 5000, f"{name} is not what it should be")
