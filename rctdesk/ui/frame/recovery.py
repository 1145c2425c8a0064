"""Autosaving the open document, and offering back what an earlier run left unsaved."""

from contextlib import suppress
from datetime import datetime
from functools import partial

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QWidget

from rctdesk.files.train_file import read_train
from rctdesk.files.work import TrainWork
from rctdesk.ui.look.dialogs import FailureDialog
from rctdesk.ui.look.questions import Question
from rctdesk.ui.state.autosave import Autosave, SavedCopy, abandoned_copies, copies_held_elsewhere
from rctdesk.ui.state.workspaces import Desk
from rctsolver import InputError
from rctsolver.i18n import tr, tr_n


class Recovery(QObject):
    news = Signal(str, str)
    """A line for the user, and its tone."""

    def __init__(self, desk: Desk, window: QWidget) -> None:
        super().__init__(window)
        self._desk, self._document, self._window = desk, desk.document, window
        self.autosave = Autosave(self._unsaved, self)
        self.autosave.failed.connect(self._warn)
        self._document.changed.connect(self.autosave.soon)
        self._document.saved.connect(self.autosave.now)

    def offer_recovery(self, *, asked: bool = False) -> Question | None:
        """Offers the newest autosave that no running window owns.

        `asked` is true if the user chose the menu item.
        """
        for copy in abandoned_copies():
            try:
                work, name = read_train(copy.path)
                when = datetime.fromtimestamp(copy.path.stat().st_mtime)
            except (InputError, OSError) as error:
                self._set_aside(copy, str(error))
                continue
            count = sum(map(any, work.sheet.rows))
            text = tr_n(
                "RCT Desk ended before “{name}” was saved. A copy from {time} holds {count} "
                "container, with your changes and any plan.",
                "RCT Desk ended before “{name}” was saved. A copy from {time} holds {count} "
                "containers, with your changes and any plan.",
                count,
            ).format(name=work.train.name or name, time=f"{when:%Y-%m-%d %H:%M}", count=count)
            answers = {"discard": tr("Discard"), "later": tr("Not now"), "recover": tr("Recover")}
            question = Question(self._window, tr("Recover unsaved work?"), text, answers)
            question.finished.connect(partial(self._settle, question, copy, work, name))
            question.open()
            return question
        for copy in copies_held_elsewhere():
            with suppress(InputError, OSError):  # another computer's file is never renamed
                return self._offer_from_elsewhere(copy)
        if asked:
            self.news.emit(tr("There is no unsaved work to recover."), "")
        return None

    def _offer_from_elsewhere(self, copy: SavedCopy) -> Question:
        """Offers a copy of another computer's autosave.

        The file stays, since that computer may still be using it.
        """
        work, name = read_train(copy.path)
        when = datetime.fromtimestamp(copy.path.stat().st_mtime)
        text = tr(
            "“{name}” has unsaved changes from {time} on the computer {computer}, where it may "
            "still be open. You can go on here with a copy."
        ).format(
            name=work.train.name or name,
            time=f"{when:%Y-%m-%d %H:%M}",
            computer=copy.other_computer,
        )
        answers = {"later": tr("Not now"), "recover": tr("Open a copy")}
        question = Question(self._window, tr("Recover unsaved work?"), text, answers)

        def settle(_: int) -> None:
            question.deleteLater()
            if question.answer == "recover" and self._document.open(work, name, unsaved=True):
                self._desk.workspace_wanted.emit("plan")

        question.finished.connect(settle)
        question.open()
        return question

    def _settle(
        self, question: Question, copy: SavedCopy, work: TrainWork, name: str, _: int
    ) -> None:
        question.deleteLater()
        if question.answer == "discard":
            copy.delete()
            self.offer_recovery()
        elif question.answer == "recover" and self._document.open(work, name, unsaved=True):
            self._desk.workspace_wanted.emit("plan")
            if self.autosave.now():
                copy.delete()
            if other := next(abandoned_copies(), None):
                other.release()
                self.news.emit(tr("There is more to recover: see File › Recover unsaved work."), "")
        copy.release()

    def _set_aside(self, copy: SavedCopy, cause: str) -> None:
        """Renames an unreadable autosave, so that it is reported only once.

        A newer version or a person may still be able to read it.
        """
        kept = copy.path.with_name(copy.path.name.replace(".train.", ".unread."))
        with suppress(OSError):
            copy.path.rename(kept)
        copy.release()
        note = tr("The file is kept as {file}.").format(file=kept)
        FailureDialog(self._window, tr("Unsaved work cannot be recovered"), cause, note).open()

    def _unsaved(self) -> tuple[TrainWork, str] | None:
        document = self._document
        return (document.work, document.name) if document.work and document.modified else None

    def _warn(self, cause: str) -> None:
        text = tr("Autosave is not working, so save your work yourself. {cause}")
        self.news.emit(text.format(cause=cause), "warning")
