"""From a manifest file or pasted cells to the open document, through the preview if need be."""

from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QWidget

from rctdesk.files.manifest import ManifestDraft, MappingMemory
from rctdesk.files.work import TrainWork
from rctdesk.ui.plan.importing.choices import ImportChoices
from rctdesk.ui.plan.importing.summary import ImportSummary
from rctdesk.ui.state.terminals import remember_terminal, terminal_at, terminal_name
from rctdesk.ui.state.workspaces import Desk
from rctsolver import InputError
from rctsolver.i18n import tr, tr_n

if TYPE_CHECKING:
    from rctdesk.ui.plan.importing.preview import PreviewDialog


class _PendingImport(NamedTuple):
    choices: ImportChoices
    path: Path | None
    """None for pasted cells."""


class ManifestImporter(QObject):
    """Opens manifests. Its methods raise `InputError` if no table can be read at all."""

    news = Signal(str, str, list)
    terminal_saved = Signal(object)
    """The path of a profile that was set up for the open train, or for those to come."""

    def __init__(self, desk: Desk, owner: QWidget) -> None:
        super().__init__(owner)
        self._desk, self._owner = desk, owner
        self.preview: PreviewDialog | None = None
        self.summary = ImportSummary(desk.document)
        self.summary.review_wanted.connect(self.review)
        self.summary.terminal_wanted.connect(self.set_up_terminal)
        self._last: _PendingImport | None = None
        desk.document.opened.connect(self._forget)

    @property
    def can_review(self) -> bool:
        return self._last is not None

    def open_file(self, path: Path, terminal_path: Path | None) -> None:
        draft = ManifestDraft.from_file(path, terminal_at(terminal_path))
        draft = draft.with_remembered_mapping(MappingMemory())
        arrival, reading = _PendingImport(ImportChoices(draft, terminal_path), path), draft.reading
        if reading.faults or any(warning.remedy for warning in reading.warnings):
            self._check(arrival)
        elif self._open(arrival):
            self._tell_of(draft)

    def open_text(self, text: str, terminal_path: Path | None) -> None:
        draft = ManifestDraft.from_text(text, terminal_at(terminal_path))
        draft = draft.with_remembered_mapping(MappingMemory())
        self._check(_PendingImport(ImportChoices(draft, terminal_path), None))

    def review(self) -> None:
        """The preview again, for the manifest that the open train came from."""
        if self._last:
            self._show_preview(self._last)

    def set_up_terminal(self) -> None:
        """The form is filled in from the manifest that the open train came from, if any."""
        from rctdesk.ui.plan.importing.terminal_offers import open_terminal_form

        draft, path = self._last.choices[:2] if self._last else (None, None)
        open_terminal_form(self._owner.window(), draft, path).saved.connect(self._use_terminal)

    def shut_down(self) -> None:
        if self.preview:
            self.preview.shut_down()

    def _forget(self) -> None:
        self._last = None

    def _check(self, arrival: _PendingImport) -> None:
        """A first list that is plainly not for Dalian goes straight on to the terminal form."""
        if (preview := self._show_preview(arrival)) and preview.terminals.only_a_new_one_helps:
            preview.terminals.set_up()

    def _show_preview(self, arrival: _PendingImport) -> "PreviewDialog | None":
        """None if the user would rather stay in the preview that is open."""
        from rctdesk.ui.plan.importing.preview import PreviewDialog

        draft = arrival.choices.draft
        if draft.reading.table.refusal and len(draft.source.tables) == 1:
            draft.problem()  # raises, since a table over the size limits cannot be mended

        def take(dialog: PreviewDialog) -> bool:
            if not self._open(arrival._replace(choices=dialog.choices)):
                return False
            if dialog.choices.terminal_path != arrival.choices.terminal_path:
                remember_terminal(self._desk.settings, dialog.choices.terminal_path)
            if dialog.remember.isChecked():
                self._remember(dialog.draft)
            return True

        if self.preview:
            self.preview.reject()
        if self.preview:
            return None
        self.preview = PreviewDialog(self._owner.window(), arrival.choices, take)
        self.preview.terminals.saved.connect(self._choose_terminal)
        self.preview.finished.connect(self._close_preview)
        self.preview.open()
        return self.preview

    def _use_terminal(self, path: Path) -> None:
        self.terminal_saved.emit(path)
        work = self._desk.document.work
        if self._last and work and work.terminal == terminal_at(path):
            self._last = self._last._replace(choices=self._last.choices.with_terminal(path))

    def _choose_terminal(self, path: Path) -> None:
        """It holds for later manifests even if this one is then cancelled."""
        remember_terminal(self._desk.settings, path)
        self._desk.document.seen_files.note(path)
        text = tr("Manifests now open on the terminal {name}.")
        self.news.emit(text.format(name=terminal_name(path)), "", [])

    def _close_preview(self) -> None:
        if self.preview:
            self.preview.deleteLater()
        self.preview = None

    def _open(self, arrival: _PendingImport) -> bool:
        (draft, terminal_path, _), path = arrival
        unsaved = bool(path is None or draft.edits or draft.left_out)
        name = path.name if path else tr("Pasted manifest")
        if not self._desk.document.open(TrainWork.from_draft(draft), name, path, unsaved=unsaved):
            return False
        self._last = arrival
        self.summary.tell(arrival.choices)
        if path:
            self._desk.settings.add_recent_file(path, terminal_path)
        self._desk.workspace_wanted.emit("plan")
        return True

    def _remember(self, draft: ManifestDraft) -> None:
        """Remembers what the columns and the words mean.

        A guessed role that the user left unchanged counts as chosen.
        """
        for warning in draft.reading.warnings:
            if warning.remedy == "mapping" and warning.column is not None:
                draft = draft.with_role(warning.column, draft.reading.columns[warning.column].role)
        try:
            if draft.mapping or draft.word_meanings:
                draft.remember_mapping(MappingMemory())
        except InputError as error:
            text = tr("The columns cannot be remembered: {cause}")
            self.news.emit(text.format(cause=error), "warning", [])

    def _tell_of(self, draft: ManifestDraft) -> None:
        offers = [(tr("Review…"), self.review)]
        if warnings := draft.reading.warnings:
            more, first = len(warnings) - 1, draft.describe(warnings[0])
            first = first.replace(draft.source.name, Path(draft.source.name).name, 1)
            text = tr_n(
                "{first} (and {count} more warning)", "{first} (and {count} more warnings)", more
            )
            self.news.emit(
                text.format(first=first, count=more) if more else first, "warning", offers
            )
        elif any(draft.word_meanings.values()):
            text = tr("The columns and words were read as you chose for such files before.")
            self.news.emit(text, "", offers)
        elif draft.mapping:
            self.news.emit(
                tr("The columns were read as you chose for such files before."), "", offers
            )
