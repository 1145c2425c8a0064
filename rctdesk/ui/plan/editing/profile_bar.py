"""Choosing, saving and deleting named terminals."""

from contextlib import suppress
from pathlib import Path

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QComboBox, QDialog, QLineEdit, QWidget

from rctdesk.files.profiles import delete_profile, profile_path, profile_paths, save_profile
from rctdesk.files.seen_files import SeenFiles
from rctdesk.files.work import TrainWork, settings_of
from rctdesk.ui.look.questions import ask, finish_typing
from rctdesk.ui.look.saving import ask_about_changed_file
from rctdesk.ui.look.styling import set_style_property
from rctdesk.ui.look.widgets import STRETCH, IconButton, button, column, label, row
from rctdesk.ui.state.terminals import (
    chosen_terminal,
    remember_terminal,
    terminal_at,
    terminal_choices,
    terminal_name,
)
from rctdesk.ui.state.workspaces import Desk
from rctsolver import InputError, Terminal
from rctsolver.i18n import tr


class ProfileBar(QWidget):
    """Choosing a profile applies it to the open train, and to the manifests opened later."""

    refused = Signal(str)

    def __init__(self, desk: Desk) -> None:
        super().__init__()
        self._document, self._settings = desk.document, desk.settings
        self._paths: list[Path | None] = []
        self._terminals: dict[Path | None, Terminal] = {}
        self.choice = QComboBox(placeholderText=tr("Not saved as a profile"))
        self.choice.setAccessibleName(tr("Terminal profile"))
        self.choice.setMinimumWidth(120)
        self.saver = IconButton("content-save-plus-outline", tr("Save as a terminal profile"))
        self.deleter = IconButton("trash-can-outline", tr("Delete this profile"))
        caption = label(tr("Terminal"), "strong")
        self.setLayout(row(caption, 4, (self.choice, 1), self.saver, self.deleter, gap=2))
        self.choice.activated.connect(self._use)
        self.saver.clicked.connect(self.save)
        self.deleter.clicked.connect(self._delete)
        self._document.opened.connect(self.reload)  # an import may have saved a profile

    def reload(self) -> None:
        self._paths, self._terminals = terminal_choices(chosen_terminal(self._settings)), {}
        for path in self._paths:
            with suppress(InputError):  # the error is shown if the user chooses it
                self._terminals[path] = terminal_at(path)
            if path and path not in self._document.seen_files:
                self._document.seen_files.note(path)
        self.choice.clear()
        self.choice.addItems([terminal_name(path) for path in self._paths])
        if self._document.work:
            self.show_work(self._document.work)

    def show_work(self, work: TrainWork) -> None:
        if chosen_terminal(self._settings) not in self._paths:
            self.reload()
        sound = work.unsound_settings is None
        same = [path for path, each in self._terminals.items() if sound and each == work.terminal]
        same.sort(key=lambda path: path != chosen_terminal(self._settings))
        self.choice.setCurrentIndex(self._paths.index(same[0]) if same else -1)
        self.saver.setEnabled(sound)
        self.deleter.setEnabled(bool(same) and same[0] in profile_paths())

    def save(self) -> "NameDialog | None":
        finish_typing()
        work, last = self._document.work, chosen_terminal(self._settings)
        if not work or work.unsound_settings:
            return None
        suggestion = last.stem if last and last in profile_paths() else ""
        dialog = NameDialog(self, suggestion, work.terminal, self._document.seen_files)
        dialog.saved.connect(self._saved)
        dialog.finished.connect(dialog.deleteLater)
        dialog.open()
        return dialog

    def _saved(self, path: Path) -> None:
        remember_terminal(self._settings, path)
        self.reload()

    def _use(self, index: int) -> None:
        path, work = self._paths[index], self._document.work
        try:
            terminal = terminal_at(path)
        except InputError as error:
            self.refused.emit(error.faults[0].message)
        else:
            remember_terminal(self._settings, path)
            if path:
                self._document.seen_files.note(path)
            if work:
                changed = work.with_settings(settings_of(terminal))
                self._document.edit(changed, tr("change of terminal"))
        self.reload()

    def _delete(self) -> None:
        path = self._paths[self.choice.currentIndex()]
        text = tr("“{name}” will be gone for good. The open train keeps its settings.")
        answers = {"delete": tr("Delete"), "keep": tr("Keep")}
        heading = tr("Delete the profile?")
        if path and ask(self, heading, text.format(name=path.stem), answers) == "delete":
            try:
                delete_profile(path)
            except InputError as error:
                self.refused.emit(str(error))
                return
            if chosen_terminal(self._settings) == path:
                remember_terminal(self._settings, None)
            self.reload()


class NameDialog(QDialog):
    saved = Signal(object)
    """The profile's path."""

    def __init__(self, parent: QWidget, name: str, terminal: Terminal, seen: SeenFiles) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Save as a terminal profile"))
        self._terminal, self._seen = terminal, seen
        self._replacing = False
        self.name, self.note = QLineEdit(name), label(wrap=True)
        self.name.setAccessibleName(tr("Name"))
        self.name.setPlaceholderText(tr("Such as North yard"))
        self.name.selectAll()
        cancel, self._done = button(tr("Cancel")), button("", "primary")
        self._done.setDefault(True)
        cancel.clicked.connect(self.reject)
        self._done.clicked.connect(self.accept)
        self.name.textChanged.connect(self._look_ahead)
        title, buttons = label(self.windowTitle(), "title"), row(STRETCH, cancel, self._done)
        self.setLayout(column(title, self.name, self.note, buttons, gap=12, margins=(20, 18)))
        self.setMinimumWidth(440)
        self._look_ahead()

    def accept(self) -> None:
        try:
            if not self._may_write(profile_path(self.name.text())):
                return
            path = save_profile(self.name.text(), self._terminal)
        except InputError as error:
            self._say(str(error), "danger")
        else:
            self._seen.note(path)
            self.saved.emit(path)
            super().accept()

    def _may_write(self, path: Path) -> bool:
        if self._seen.has_changed(path):
            answer = ask_about_changed_file(self, path.stem)
            if answer == "rename":
                self.name.selectAll()
                self.name.setFocus()
            elif answer != "overwrite":
                self.reject()
            return answer == "overwrite"
        warned = self._replacing
        self._look_ahead()  # another window may have taken the name since it was typed
        return warned or not self._replacing

    def _look_ahead(self) -> None:
        taken = False
        with suppress(InputError):
            taken = profile_path(self.name.text()) in profile_paths()
        self._replacing = taken
        self._done.setText(tr("Replace") if taken else tr("Save"))
        if taken:
            self._say(tr("A profile has this name already, and will be replaced."), "warning")
        else:
            self._say(tr("Manifests will open on this terminal from now on."), "")

    def _say(self, text: str, tone: str) -> None:
        self.note.setText(text)
        set_style_property(self.note, "tone", tone)
