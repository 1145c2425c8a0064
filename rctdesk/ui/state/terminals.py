"""The terminals to choose from: Dalian, the saved profiles, and the file last chosen."""

from pathlib import Path

from rctdesk.files.profiles import profile_paths
from rctdesk.files.terminal_file import read_terminal
from rctdesk.ui.state.settings import Settings
from rctsolver import DALIAN, Terminal
from rctsolver.i18n import tr


def chosen_terminal(settings: Settings) -> Path | None:
    """The terminal file that manifests are opened with. In this module, None means Dalian."""
    chosen = settings.get("terminal", str)
    return Path(chosen) if chosen else None


def remember_terminal(settings: Settings, path: Path | None) -> None:
    settings.set("terminal", str(path.absolute()) if path else None)


def terminal_choices(*others: Path | None) -> list[Path | None]:
    return list(dict.fromkeys([None, *profile_paths(), *others]))


def terminal_name(path: Path | None) -> str:
    return path.stem if path else tr("Dalian")


def terminal_at(path: Path | None) -> Terminal:
    return read_terminal(path) if path else DALIAN
