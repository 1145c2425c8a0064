"""The line that ends every import: the count, the terminal, and what is not planned."""

from collections.abc import Sequence

from PySide6.QtCore import Signal

from rctdesk.files.manifest import Count
from rctdesk.files.manifest.count import Unplanned
from rctdesk.files.manifest.identifiers import compact
from rctdesk.files.work import TrainWork
from rctdesk.formatting import sentences, with_full_stop
from rctdesk.ui.look.widgets import Notice, Offer
from rctdesk.ui.plan.importing.choices import ImportChoices
from rctdesk.ui.plan.importing.wording import offer_in_words
from rctdesk.ui.state.document import Document
from rctdesk.ui.state.terminals import terminal_name
from rctsolver.i18n import tr, tr_n

_MOST_NAMED = 3


class ImportSummary(Notice):
    """It goes when the manifest changes. Unless the title is still to confirm, it also goes when
    there is a plan or another terminal. A list opened with faults is counted once they are mended.

    Containers that are not planned stay named for as long as the train is open.
    """

    review_wanted = Signal()
    terminal_wanted = Signal()

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self._counted: TrainWork | None = None
        self._awaits_mending = False
        document.changed.connect(self._follow_document)
        document.opened.connect(self._forget)

    def tell(self, choices: ImportChoices) -> None:
        """Call it once the draft is open."""
        self._choices = choices
        self._offer = choices.draft.train_offer if choices.title_taken is None else None
        self._awaits_mending = self._document.problem is None
        if not self._awaits_mending:
            self._show_count(choices.draft.count)

    def _forget(self) -> None:
        self._awaits_mending = False
        self.hide()

    def _show_count(self, count: Count) -> None:
        self._count, self._counted, self._awaits_mending = count, self._document.work, False
        self._show()

    @property
    def _same_terminal(self) -> bool:
        work = self._document.work
        return work is not None and work.terminal == self._choices.draft.terminal

    def _show(self) -> None:
        count, terminal = self._count, self._choices.terminal_path
        read_for = tr("Read for the terminal {name}.").format(name=terminal_name(terminal))
        lines = [sentences(with_full_stop(count.summary), read_for if self._same_terminal else "")]
        lines += _named(count.unplanned)
        offers: list[Offer] = [(tr("Review…"), self.review_wanted.emit)]
        if terminal is None and self._same_terminal:
            offers.insert(0, (tr("Not your terminal?"), self.terminal_wanted.emit))
        if self._offer:
            lines.append(tr("The title says: {train}.").format(train=offer_in_words(self._offer)))
            offers.insert(0, (tr("Use the title"), self._use_title))
        self.say("\n".join(lines), "warning" if count.unplanned else "", offers)

    def _show_unplanned(self, work: TrainWork) -> None:
        """Without the count, which may be out of date. It hides if there are none."""
        lines = _named(_still_out(self._count.unplanned, work))
        self.say("\n".join(lines), "warning", [(tr("Review…"), self.review_wanted.emit)])

    def _use_title(self) -> None:
        if (work := self._document.work) and self._offer:
            train = self._offer.applied_to(work.train)
            self._document.edit(work.with_train(train), tr("change to the train"))

    def _follow_document(self) -> None:
        work, counted = self._document.work, self._counted
        if self._awaits_mending and work and work.problem:
            named = _still_out(self._choices.draft.count.unplanned, work)
            self._show_count(Count.of(work.problem.containers, named))
        elif work and counted and not self.isHidden():
            if work.train != counted.train:
                self._offer = None
            moved_on = work.plan or not self._same_terminal
            if work.sheet != counted.sheet or (moved_on and not self._offer):
                self._show_unplanned(work)
            else:
                self._show()


def _still_out(unplanned: Sequence[Unplanned], work: TrainWork) -> list[Unplanned]:
    planned = {compact(box.id) for box in work.sound_part.containers}
    return [each for each in unplanned if compact(each.number) not in planned]


def _named(unplanned: Sequence[Unplanned]) -> list[str]:
    lines = [with_full_stop(each.text) for each in unplanned[:_MOST_NAMED]]
    if (more := len(unplanned) - _MOST_NAMED) > 0:
        text = tr_n("{count} more is not planned.", "{count} more are not planned.", more)
        lines[-1] = sentences(lines[-1], text.format(count=more))
    return lines
