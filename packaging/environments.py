"""Clean Python environments with RCT Desk installed as a user would install it."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
_SOURCES = ("pyproject.toml", "README.md", "rctdesk", "resources", "solver")


def say(text: str) -> None:
    print(text, flush=True)


def program(environment: Path, name: str) -> Path:
    if os.name == "nt":
        return environment / "Scripts" / f"{name}.exe"
    return environment / "bin" / name


def make_environment(environment: Path) -> None:
    subprocess.run([sys.executable, "-m", "venv", "--clear", environment], check=True)


def pip(environment: Path, command: str, *arguments: str | Path) -> None:
    """With the versions that RCT Desk is tested with."""
    start: list[str | Path] = [program(environment, "python"), "-m", "pip", command, "--quiet"]
    pins: list[str | Path] = ["--constraint", ROOT / "constraints.txt"]
    subprocess.run(
        [*start, "--disable-pip-version-check", *pins, *arguments], check=True, cwd=environment
    )


def build_wheel(environment: Path, folder: Path) -> Path:
    """From a copy, since setuptools would add whatever an earlier build left in the checkout."""
    shutil.rmtree(folder, ignore_errors=True)
    source = folder / "source"
    source.mkdir(parents=True)
    for name in _SOURCES:
        if (ROOT / name).is_dir():
            leftovers = shutil.ignore_patterns("__pycache__", "*.egg-info")
            shutil.copytree(ROOT / name, source / name, ignore=leftovers)
        else:
            shutil.copy(ROOT / name, source)
    pip(environment, "wheel", "--no-deps", "--wheel-dir", folder, source)
    return next(folder.glob("*.whl"))


def megabytes(folder: Path) -> float:
    """In millions of bytes; a link counts as a link."""
    return sum(path.lstat().st_size for path in folder.rglob("*") if not path.is_dir()) / 1e6
