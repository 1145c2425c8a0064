"""Opening and saving. Whatever fails, the document stays as it was."""

import re
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from dataclasses import replace
from functools import partial
from pathlib import Path

from PySide6.QtCore import QMimeData, QObject, QStandardPaths, Signal
from PySide6.QtGui import QGuiApplication, QKeySequence
from PySide6.QtWidgets import QFileDialog, QMenu, QWidget

from rctdesk.files.manifest import MANIFEST_SUFFIXES
from rctdesk.files.samples import SAMPLES, SampleTrain
from rctdesk.files.seen_files import fingerprint
from rctdesk.files.train_file import TRAIN_SUFFIX, is_train_file, read_train, write_train
from rctdesk.files.work import settings_of
from rctdesk.ui.look.dialogs import FailureDialog
from rctdesk.ui.look.questions import ask, finish_typing
from rctdesk.ui.look.saving import ask_about_changed_file, choose_file_to_save
from rctdesk.ui.look.widgets import action
from rctdesk.ui.plan.importing.importer import ManifestImporter
from rctdesk.ui.state.settings import RecentFile
from rctdesk.ui.state.terminals import (
    chosen_terminal,
    remember_terminal,
    terminal_at,
    terminal_choices,
    terminal_name,
)
from rctdesk.ui.state.workspaces import Desk
from rctsolver import InputError, Problem
from rctsolver.files.plan_file import is_plan_file, read_plan, write_plan
from rctsolver.i18n import tr

_PLAN_SUFFIX = ".plan.json"
_OPENED_SUFFIXES = "|".join(map(re.escape, (*MANIFEST_SUFFIXES, ".json", ".plan", ".train")))


class PlanFiles(QObject):
    news = Signal(str, str, list)
    """A line for the user, its tone, and its offers."""

    def __init__(self, desk: Desk, owner: QWidget) -> None:
        super().__init__(owner)
        self._desk, self._document, self._owner = desk, desk.document, owner
        self.importer = ManifestImporter(desk, owner)
        self.importer.news.connect(self.news)
        self.importer.terminal_saved.connect(self.use_terminal)
        keys = QKeySequence.StandardKey
        self.new_action = action(owner, tr("&New train"), self.new_train, keys.New)
        self.open_action = action(owner, tr("&Open…"), self.choose_and_open, keys.Open)
        self.open_action.setToolTip(tr("Open a manifest or a plan"))
        self.paste_action = action(owner, tr("&Paste a manifest…"), self.paste, keys.Paste)
        self.save_action = action(owner, tr("&Save"), self.save, keys.Save)
        self.save_action.setToolTip(tr("Save the plan or, without one, the train as it stands"))
        self.save_as_action = action(owner, tr("Save &as…"), self.save_as, "Ctrl+Shift+S")
        self._document.may_replace = self.may_give_up_work
        self._document.changed.connect(self._follow_document)
        self._document.opened.connect(self._note_terminal)
        self._follow_document()

    @property
    def terminal_path(self) -> Path | None:
        """The terminal that manifests are opened with; None for Dalian."""
        return chosen_terminal(self._desk.settings)

    def fill_menu(self, menu: QMenu) -> None:
        menu.addActions([self.new_action, self.open_action])
        self._recent_menu = menu.addMenu(tr("Open &recent"))
        menu.aboutToShow.connect(self._fill_recent_menu)
        samples = menu.addMenu(tr("Sa&mples"))
        for sample in SAMPLES:
            samples.addAction(action(samples, tr(sample.title), partial(self.open_sample, sample)))
        review = action(menu, tr("Re&view how the manifest was read…"), self.importer.review)
        menu.aboutToShow.connect(lambda: review.setEnabled(self.importer.can_review))
        menu.addMenu(self.terminal_menu(menu))
        menu.addSeparator()
        menu.addActions([self.save_action, self.save_as_action])

    def terminal_menu(self, parent: QWidget) -> QMenu:
        menu = QMenu(tr("&Terminal for manifests"), parent)

        def fill() -> None:
            menu.clear()
            for path in terminal_choices(self.terminal_path):
                name = terminal_name(path).replace("&", "&&")
                choice = action(menu, name, partial(self.use_terminal, path))
                choice.setCheckable(True)
                choice.setChecked(path == self.terminal_path)
            menu.addSeparator()
            action(menu, tr("&New terminal…"), self.importer.set_up_terminal)
            action(menu, tr("From a &file…"), self.choose_terminal)

        menu.aboutToShow.connect(fill)
        return menu

    def new_train(self) -> None:
        with self.reporting(tr("The terminal cannot be opened")):
            if self._document.open(Problem(terminal_at(self.terminal_path), ()), tr("New train")):
                self._desk.workspace_wanted.emit("plan")

    def choose_and_open(self) -> None:
        patterns = " ".join(f"*{suffix}" for suffix in (*MANIFEST_SUFFIXES, ".json"))
        kinds = f"{tr('Manifests and plans')} ({patterns});;{tr('All files')} (*)"
        chosen, _ = QFileDialog.getOpenFileName(self._owner, tr("Open"), str(self._folder()), kinds)
        if chosen:
            self.open_path(Path(chosen))

    def choose_terminal(self) -> None:
        title, kinds = tr("Choose terminal"), f"{tr('Terminals')} (*.toml)"
        chosen, _ = QFileDialog.getOpenFileName(self._owner, title, str(self._folder()), kinds)
        if chosen:
            self.use_terminal(Path(chosen))

    def paste(self) -> None:
        data = QGuiApplication.clipboard().mimeData()
        self.open_offered(local_files(data) if data else [], data.text() if data else "")

    def open_offered(self, paths: list[Path], text: str) -> None:
        """Opens what was dropped or pasted.

        A terminal file is opened first, so that a manifest with it uses it.
        """
        terminals = [path for path in paths if path.suffix.lower() == ".toml"]
        trains = [path for path in paths if path not in terminals]
        if len(trains) > 1 or len(terminals) > 1:
            self.news.emit(tr("One train is open at a time: choose one file."), "warning", [])
        elif trains:
            self.open_path(trains[0], *terminals)
        elif terminals:
            self.use_terminal(terminals[0])
        elif text.strip():
            with self.reporting(tr("The manifest cannot be pasted")):
                self.importer.open_text(text, self.terminal_path)
        else:
            self.news.emit(tr("Copy the manifest's cells first, with their headings."), "", [])

    def open_path(self, path: Path, terminal_path: Path | None = None) -> None:
        """Opens a plan, a terminal or a manifest.

        A manifest uses `terminal_path`, or else the chosen terminal.
        """
        if path.suffix.lower() == ".toml":
            self.use_terminal(path)
        elif is_plan_file(path):
            self._open_saved(path)
        else:
            self._open_manifest(path, terminal_path or self.terminal_path)

    def open_recent(self, recent: RecentFile) -> None:
        path = Path(recent.path)
        if is_plan_file(path):
            self.open_path(path)
        else:
            self._open_manifest(path, Path(recent.terminal) if recent.terminal else None)

    def open_sample(self, sample: SampleTrain) -> None:
        with self.reporting(tr("The sample cannot be opened")):
            if self._document.open(sample.read(), tr(sample.title)):
                self._desk.workspace_wanted.emit("plan")

    def use_terminal(self, path: Path | None) -> None:
        """Uses this terminal for manifests opened later, and for the open train if that has no plan
        and fits.
        """
        with self.reporting(tr("The terminal cannot be opened")):
            terminal, work = terminal_at(path), self._document.work
            remember_terminal(self._desk.settings, path)
            text = tr("Manifests now open on the terminal {name}.")
            try:
                if work and not work.plan:
                    if work.problem:
                        replace(work.problem, terminal=terminal)  # raises if it does not fit
                    changed = work.with_settings(settings_of(terminal))
                    self._document.edit(changed, tr("change of terminal"))
                    self._note_terminal()
            except InputError:
                text = tr("Manifests now open on the terminal {name}. This train does not fit it.")
            self.news.emit(text.format(name=terminal_name(path)), "", [])

    def may_give_up_work(self) -> bool:
        """Asks whether to save any unsaved work.

        Returns False if the user cancels or saving fails.
        """
        finish_typing()
        if not self._document.modified:
            return True
        text = tr("“{name}” has changes that no file holds.").format(name=self._document.name)
        answers = {"discard": tr("Don't save"), "cancel": tr("Cancel"), "save": tr("Save")}
        answer = ask(self._owner, tr("Save your work first?"), text, answers)
        return answer == "discard" or (answer == "save" and self.save())

    def save(self) -> bool:
        """Saves to the open file.

        Asks for a name if that would replace a plan file with a train file, or the reverse.
        """
        finish_typing()
        path = self._document.path
        if path and is_plan_file(path) and is_train_file(path) == (self._document.plan is None):
            return self.save_to(path)
        return self.save_as()

    def save_as(self, *, copy: bool = False) -> bool:
        """With `copy`, the suggested name is not that of the open file."""
        finish_typing()
        planned = self._document.plan is not None
        kinds = {_PLAN_SUFFIX: tr("Plans")} if planned else {TRAIN_SUFFIX: tr("Trains")}
        chosen = self.choose_target(tr("copy") if copy else "", kinds)
        return chosen is not None and self.save_to(chosen)

    def save_to(self, path: Path) -> bool:
        """Saves the plan or, if there is none, the train. Returns whether it was saved."""
        if self._document.seen_files.has_changed(path):
            answer = ask_about_changed_file(self._owner, path.name)
            if answer != "overwrite":
                return answer == "rename" and self.save_as(copy=True)
        if work := self._document.work:
            with self.reporting(tr("The work cannot be saved")):
                if not is_plan_file(path):  # never write JSON over a manifest
                    raise InputError(tr("{file}: the name must end in .json").format(file=path))
                if work.plan:
                    fixed = work.areas is not None  # they may have been fixed after solving
                    write_plan(replace(work.plan, areas_fixed=True) if fixed else work.plan, path)
                else:
                    write_train(work, path.name, path)
                self._document.seen_files.note(path)
                self._desk.settings.add_recent_file(path)
                self._document.mark_saved(path)
                return True
        return False

    def choose_target(self, what: str, kinds: Mapping[str, str]) -> Path | None:
        """Asks where to save. `what` ends the suggested name; `kinds` are titles by suffix."""
        document = self._document
        name = document.path.name if document.path else document.name  # recovered work has no path
        stem = re.sub(f"(?:{_OPENED_SUFFIXES})+$", "", name, flags=re.IGNORECASE)
        stem = re.sub(r'[<>:"/\\|?*]', "-", f"{stem} {what}".strip())
        return choose_file_to_save(self._owner, tr("Save as"), self._folder() / stem, kinds)

    @contextmanager
    def reporting(self, heading: str) -> Iterator[None]:
        try:
            yield
        except InputError as error:
            FailureDialog(self._owner.window(), heading, str(error)).open()

    def _open_saved(self, path: Path) -> None:
        # Saving first would change this very file, so then the question comes before the reading.
        reopening = path == self._document.path
        if reopening and not self._document.may_replace():
            return
        with self.reporting(tr("The file cannot be opened")):
            held = fingerprint(path)  # first, so that a save meanwhile counts as a change
            content = read_train(path)[0] if is_train_file(path) else read_plan(path)
            if self._document.open(content, path.name, path, ask=not reopening):
                self._document.seen_files.note(path, held)
                self._desk.settings.add_recent_file(path)
                self._desk.workspace_wanted.emit("plan")

    def _open_manifest(self, path: Path, terminal_path: Path | None) -> None:
        heading = tr("The manifest cannot be opened (terminal: {name})")
        with self.reporting(heading.format(name=terminal_name(terminal_path))):
            self.importer.open_file(path, terminal_path)

    def _note_terminal(self) -> None:
        """Notes what the terminal's profile holds now, so that saving over it later can detect
        another window's changes.
        """
        path, work = self.terminal_path, self._document.work
        with suppress(InputError):
            if path and work and terminal_at(path) == work.terminal:
                self._document.seen_files.note(path)

    def _folder(self) -> Path:
        if recent := self._desk.settings.recent_files:
            return Path(recent[0].path).parent
        documents = QStandardPaths.StandardLocation.DocumentsLocation
        folder = Path(QStandardPaths.writableLocation(documents))
        return folder if folder.is_dir() else Path.home()

    def _fill_recent_menu(self) -> None:
        menu = self._recent_menu
        menu.clear()
        for recent in self._desk.settings.recent_files:
            name = Path(recent.path).name.replace("&", "&&")
            menu.addAction(action(menu, name, partial(self.open_recent, recent)))
        menu.setEnabled(not menu.isEmpty())

    def _follow_document(self) -> None:
        for saving in self.save_action, self.save_as_action:
            saving.setEnabled(self._document.work is not None)


def local_files(data: QMimeData) -> list[Path]:
    return [Path(url.toLocalFile()) for url in data.urls() if url.isLocalFile()]
