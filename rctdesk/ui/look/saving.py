"""Asking where to save, and whether to save over someone else's changes."""

from collections.abc import Mapping
from pathlib import Path

from PySide6.QtWidgets import QFileDialog, QWidget

from rctdesk.ui.look.questions import ask
from rctsolver.i18n import tr


def choose_file_to_save(
    parent: QWidget, title: str, suggestion: Path, kinds: Mapping[str, str]
) -> Path | None:
    """`kinds` maps suffixes to titles, the default first.

    `suggestion` is a path without a suffix.
    """
    suffixes = {f"{name} (*{_last_part(end)})": end for end, name in kinds.items()}
    first = next(iter(kinds))
    # No default suffix: Qt leaves it off a name with a dot, and may double one of two parts.
    dialog = QFileDialog(parent, title, str(suggestion.parent), ";;".join(suffixes))
    dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
    dialog.selectFile(f"{suggestion}{first}")
    try:
        while dialog.exec():
            typed = path = Path(dialog.selectedFiles()[0])
            if typed.suffix.lower() not in map(_last_part, kinds):
                path = _completed(typed, suffixes.get(dialog.selectedNameFilter(), first))
            # The dialog has asked only about the name as it was typed.
            if path == typed or not _exists(path) or _may_replace(parent, path):
                return path
        return None
    finally:
        dialog.deleteLater()


def ask_about_changed_file(parent: QWidget, name: str) -> str | None:
    """The answer is `overwrite`, `rename`, or anything else to do nothing."""
    text = tr(
        "“{name}” was changed by another window or program after this window read it. "
        "If you overwrite it, those changes are lost."
    )
    answers = {
        "overwrite": tr("Overwrite"),
        "cancel": tr("Cancel"),
        "rename": tr("Save under another name…"),
    }
    return ask(parent, tr("The file has changed"), text.format(name=name), answers)


def _last_part(suffix: str) -> str:
    return "." + suffix.rpartition(".")[2]


def _completed(typed: Path, suffix: str) -> Path:
    """Both `12.03` and `12.03.plan` become `12.03.plan.json`."""
    name = typed.name.rstrip(".").removesuffix(suffix.removesuffix(_last_part(suffix)))
    return typed.parent / f"{name}{suffix}"


def _exists(path: Path) -> bool:
    try:
        return path.exists()
    except OSError:  # saving will report the error
        return False


def _may_replace(parent: QWidget, path: Path) -> bool:
    text = tr("There is already a file called “{name}”.").format(name=path.name)
    answers = {"replace": tr("Replace"), "rename": tr("Save under another name…")}
    return ask(parent, tr("Replace the file?"), text, answers) == "replace"
