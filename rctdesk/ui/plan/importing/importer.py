"""From a manifest file or pasted cells to the open document, through the preview if need be."""

from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QWidget

from rctdesk.files.manifest import ManifestDraft, MappingMemory
from rctdesk.files.work import TrainWork
from rctdesk.ui.state.terminals import remember_terminal, terminal_at
from rctdesk.ui.state.workspaces import Desk
from rctsolver import InputError
from rctsolver.i18n import tr, tr_n

if TYPE_CHECKING:
    from rctdesk.ui.plan.importing.preview import PreviewDialog


class _PendingImport(NamedTuple):
    draft: ManifestDraft
    path: Path | None
    """None for pasted cells."""
    terminal_path: Path | None


class ManifestImporter(QObject):
    """Opens manifests. Its methods raise `InputError` if no table can be read at all."""

    news = Signal(str, str, list)

    def __init__(self, desk: Desk, owner: QWidget) -> None:
        super().__init__(owner)
        self._desk, self._owner = desk, owner
        self.preview: PreviewDialog | None = None
        self._last: _PendingImport | None = None
        desk.document.opened.connect(self._forget)

    @property
    def can_review(self) -> bool:
        return self._last is not None

    def open_file(self, path: Path, terminal_path: Path | None) -> None:
        draft = ManifestDraft.from_file(path, terminal_at(terminal_path))
        draft = draft.with_remembered_mapping(MappingMemory())
        arrival, reading = _PendingImport(draft, path, terminal_path), draft.reading
        if reading.faults or any(warning.remedy for warning in reading.warnings):
            self._show_preview(arrival)
        elif self._open(arrival):
            self._tell_of(draft)

    def open_text(self, text: str, terminal_path: Path | None) -> None:
        draft = ManifestDraft.from_text(text, terminal_at(terminal_path))
        self._show_preview(
            _PendingImport(draft.with_remembered_mapping(MappingMemory()), None, terminal_path)
        )

    def review(self) -> None:
        """The preview again, for the manifest that the open train came from."""
        if self._last:
            self._show_preview(self._last)

    def shut_down(self) -> None:
        if self.preview:
            self.preview.shut_down()

    def _forget(self) -> None:
        self._last = None

    def _show_preview(self, arrival: _PendingImport) -> None:
        from rctdesk.ui.plan.importing.preview import PreviewDialog

        if arrival.draft.reading.table.refusal and len(arrival.draft.source.tables) == 1:
            arrival.draft.problem()  # raises, since a table over the size limits cannot be mended

        def take(dialog: PreviewDialog) -> bool:
            if not self._open(_PendingImport(dialog.draft, arrival.path, dialog.terminal_path)):
                return False
            if dialog.terminal_path != arrival.terminal_path:
                remember_terminal(self._desk.settings, dialog.terminal_path)
            if dialog.remember.isChecked():
                self._remember(dialog.draft)
            return True

        if self.preview:
            self.preview.reject()
        if not self.preview:
            self.preview = PreviewDialog(
                self._owner.window(), arrival.draft, arrival.terminal_path, take
            )
            self.preview.finished.connect(self._close_preview)
            self.preview.open()

    def _close_preview(self) -> None:
        if self.preview:
            self.preview.deleteLater()
        self.preview = None

    def _open(self, arrival: _PendingImport) -> bool:
        draft, path, terminal_path = arrival
        unsaved = bool(path is None or draft.edits or draft.left_out)
        name = path.name if path else tr("Pasted manifest")
        if not self._desk.document.open(TrainWork.from_draft(draft), name, path, unsaved=unsaved):
            return False
        self._last = arrival
        if path:
            self._desk.settings.add_recent_file(path, terminal_path)
        self._desk.workspace_wanted.emit("plan")
        return True

    def _remember(self, draft: ManifestDraft) -> None:
        """Remembers the column mapping.

        A guessed role that the user left unchanged counts as chosen.
        """
        for warning in draft.reading.warnings:
            if warning.remedy == "mapping" and warning.column is not None:
                draft = draft.with_role(warning.column, draft.reading.columns[warning.column].role)
        try:
            if draft.mapping:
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
        elif draft.mapping:
            self.news.emit(
                tr("The columns were read as you chose for such files before."), "", offers
            )
