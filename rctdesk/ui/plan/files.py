"""Opening and saving. Whatever fails, the document stays as it was."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from functools import partial
from pathlib import Path

from PySide6.QtCore import QObject, QStandardPaths, Signal
from PySide6.QtGui import QKeySequence
from PySide6.QtWidgets import QFileDialog, QMenu, QWidget

from rctdesk.files.manifest import MANIFEST_SUFFIXES, ManifestDraft
from rctdesk.files.plan_file import is_plan_file, read_plan, write_plan
from rctdesk.files.terminal_file import read_terminal
from rctdesk.ui.look.dialogs import FailureDialog
from rctdesk.ui.look.widgets import action
from rctdesk.ui.plan.samples import SAMPLES, Sample
from rctdesk.ui.settings import RecentFile
from rctdesk.ui.workspaces import Desk
from rctsolver import DALIAN, InputError
from rctsolver.i18n import tr, tr_n

_PLAN_SUFFIX = ".plan.json"


class PlanFiles(QObject):
    news = Signal(str, str)
    """A line for the user, and its tone."""

    def __init__(self, desk: Desk, owner: QWidget) -> None:
        super().__init__(owner)
        self._desk, self._document, self._owner = desk, desk.document, owner
        keys = QKeySequence.StandardKey
        self.open_action = action(owner, tr("&Open…"), self.choose_and_open, keys.Open)
        self.open_action.setToolTip(tr("Open a manifest or a plan"))
        self.save_action = action(owner, tr("&Save plan"), self.save, keys.Save)
        self.save_as_action = action(owner, tr("Save plan &as…"), self.save_as, "Ctrl+Shift+S")
        self._document.changed.connect(self._follow_document)
        self._follow_document()

    @property
    def terminal_path(self) -> Path | None:
        """The terminal that manifests are opened with; None for Dalian."""
        chosen = self._desk.settings.get("terminal", str)
        return Path(chosen) if chosen else None

    def fill_menu(self, menu: QMenu) -> None:
        menu.addAction(self.open_action)
        self._recent_menu = menu.addMenu(tr("Open &recent"))
        menu.aboutToShow.connect(self._fill_recent_menu)
        samples = menu.addMenu(tr("Sa&mples"))
        for sample in SAMPLES:
            samples.addAction(action(samples, tr(sample.title), partial(self.open_sample, sample)))
        menu.addSeparator()
        menu.addAction(action(menu, tr("Choose &terminal…"), self.choose_terminal))
        menu.addAction(
            action(menu, tr("Use the &Dalian terminal"), partial(self.use_terminal, None))
        )
        menu.addSeparator()
        menu.addActions([self.save_action, self.save_as_action])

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

    def open_path(self, path: Path, terminal_path: Path | None = None) -> None:
        """A plan, a terminal, or a manifest: on `terminal_path`, or else on the chosen terminal."""
        if path.suffix.lower() == ".toml":
            self.use_terminal(path)
        elif is_plan_file(path):
            with self._reporting(tr("The plan cannot be opened")):
                self._document.open(read_plan(path), path.name, path)
                self._opened(path)
        else:
            self._open_manifest(path, terminal_path or self.terminal_path)

    def open_recent(self, recent: RecentFile) -> None:
        path = Path(recent.path)
        if is_plan_file(path):
            self.open_path(path)
        else:
            self._open_manifest(path, Path(recent.terminal) if recent.terminal else None)

    def open_sample(self, sample: Sample) -> None:
        with self._reporting(tr("The sample cannot be opened")):
            self._document.open(sample.read(), tr(sample.title))
            self._desk.workspace_wanted.emit("plan")

    def use_terminal(self, path: Path | None) -> None:
        """For the manifests to come, and for the open train if it has no plan yet and fits."""
        with self._reporting(tr("The terminal cannot be opened")):
            terminal = read_terminal(path) if path else DALIAN
            self._desk.settings.set("terminal", str(path.absolute()) if path else None)
            text, problem = tr("Manifests now open on the terminal {name}."), self._document.problem
            try:
                if problem and not self._document.plan:
                    self._document.set_problem(replace(problem, terminal=terminal))
            except InputError:
                text = tr("Manifests now open on the terminal {name}. This train does not fit it.")
            self.news.emit(text.format(name=path.name if path else tr("Dalian")), "")

    def save(self) -> bool:
        path = self._document.path
        return self.save_to(path) if path and is_plan_file(path) else self.save_as()

    def save_as(self) -> bool:
        document = self._document
        stem = document.path.stem.removesuffix(".plan") if document.path else document.name
        suggestion = str(self._folder() / f"{stem}{_PLAN_SUFFIX}")
        dialog = QFileDialog(self._owner, tr("Save plan"), suggestion, f"{tr('Plans')} (*.json)")
        dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
        dialog.setDefaultSuffix(_PLAN_SUFFIX[1:])
        chosen = Path(dialog.selectedFiles()[0]) if dialog.exec() else None
        dialog.deleteLater()
        return chosen is not None and self.save_to(chosen)

    def save_to(self, path: Path) -> bool:
        """Returns whether the plan was saved."""
        if self._document.plan:
            with self._reporting(tr("The plan cannot be saved")):
                if not is_plan_file(path):  # it could not be opened again, and may be the manifest
                    raise InputError(tr("{file}: the name must end in .json").format(file=path))
                write_plan(self._document.plan, path)
                self._desk.settings.add_recent_file(path)
                self._document.mark_saved(path)
                return True
        return False

    def _open_manifest(self, path: Path, terminal_path: Path | None) -> None:
        name = terminal_path.name if terminal_path else tr("Dalian")
        with self._reporting(
            tr("The manifest cannot be opened (terminal: {name})").format(name=name)
        ):
            terminal = read_terminal(terminal_path) if terminal_path else DALIAN
            draft = ManifestDraft.from_file(path, terminal)
            self._document.open(draft.problem(), path.name, path)
            self._opened(path, terminal_path)
            if warnings := draft.reading.warnings:
                more = len(warnings) - 1
                text = tr_n(
                    "{first} (and {count} more warning)",
                    "{first} (and {count} more warnings)",
                    more,
                )
                first = draft.describe(warnings[0])
                self.news.emit(text.format(first=first, count=more) if more else first, "warning")

    def _opened(self, path: Path, terminal_path: Path | None = None) -> None:
        self._desk.settings.add_recent_file(path, terminal_path)
        self._desk.workspace_wanted.emit("plan")

    @contextmanager
    def _reporting(self, heading: str) -> Iterator[None]:
        try:
            yield
        except InputError as error:
            FailureDialog(self._owner.window(), heading, str(error)).open()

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
            saving.setEnabled(self._document.plan is not None)
