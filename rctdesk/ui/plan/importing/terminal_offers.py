"""What the preview offers for a list that does not fit its terminal."""

from contextlib import suppress
from functools import partial
from pathlib import Path

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QWidget

from rctdesk.files.manifest import ManifestDraft
from rctdesk.files.profiles import profile_paths
from rctdesk.files.terminal_fit import ListFit, list_fit
from rctdesk.files.terminal_proposal import TerminalProposal, proposed_name
from rctdesk.ui.look.styling import set_style_property
from rctdesk.ui.look.widgets import Notice, Offer
from rctdesk.ui.plan.importing.prompts import Prompt
from rctdesk.ui.plan.importing.terminal_form import TerminalForm
from rctdesk.ui.plan.importing.wording import misfit_in_words
from rctdesk.ui.state.terminals import terminal_at, terminal_name
from rctsolver import InputError
from rctsolver.i18n import tr
from rctsolver.model.manifest_rules import manifest_faults

_MOST_OFFERED = 2


def fit_of(draft: ManifestDraft) -> ListFit:
    """While it is unsure which column is which, nothing can be said of the terminal."""
    reading = draft.reading
    unsure = any(f.remedy in ("mapping", "sheet") and not f.doubt for f in reading.faults)
    return list_fit(() if unsure else reading.containers, draft.terminal.layout)


def open_terminal_form(
    parent: QWidget, draft: ManifestDraft | None, path: Path | None, *, enlarge: bool = False
) -> TerminalForm:
    """Filled in from the draft, which was read for the terminal at `path`."""
    proposal = TerminalProposal.from_draft(draft, enlarge=enlarge) if draft else TerminalProposal()
    misfit = draft and (fit := fit_of(draft)).lacking and misfit_in_words(fit, terminal_name(path))
    name = terminal_name(path) if enlarge else proposed_name(draft)
    form = TerminalForm(parent, proposal, name, misfit or "")
    form.finished.connect(form.deleteLater)
    form.open()
    return form


class TerminalOffers(QObject):
    """`prompt` is for a list of another terminal, and `hint` for one that seems to have a slip."""

    chosen = Signal(object)
    """The path of a terminal to read the list for."""
    saved = Signal(object)
    """The path of a profile that the form has saved. It is then chosen too."""
    declined = Signal()

    def __init__(self, dialog: QWidget) -> None:
        super().__init__(dialog)
        self._dialog = dialog
        self.prompt, self.hint = Prompt(), Notice()
        set_style_property(self.prompt, "tone", "warning")
        self._declined = False
        self.explained: set[str] = set()
        """The messages of the faults that the prompt stands for."""

    @property
    def only_a_new_one_helps(self) -> bool:
        """No saved terminal could serve, and no open question could change what the list needs."""
        faults = self._draft.reading.faults
        unsettled = any(fault.remedy not in (None, "start_time") for fault in faults)
        others = self._path is not None or self._fitting_profiles()
        return not (self.prompt.isHidden() or unsettled or others)

    def show_draft(self, draft: ManifestDraft, path: Path | None) -> None:
        self._draft, self._path, fit = draft, path, fit_of(draft)
        offers = self._offers() if fit.lacking else []
        another = fit.for_another_terminal and not self._declined
        question = misfit_in_words(fit, terminal_name(path)) if another else ""
        self.prompt.ask(question, [*offers, (tr("Mend the list instead"), self._decline)])
        if another:
            set_style_property(self.prompt.buttons[0], "role", "primary")
        text = tr("If the list is right, the terminal {name} is too small for it.")
        slip = fit.lacking and not another
        self.hint.say(text.format(name=terminal_name(path)) if slip else "", "", offers)
        self.explained = _mended_by_enlarging(draft) if another else set()

    def set_up(self, *, enlarge: bool = False) -> TerminalForm:
        form = open_terminal_form(self._dialog, self._draft, self._path, enlarge=enlarge)
        form.saved.connect(self.saved)
        form.saved.connect(self.chosen)
        return form

    def _decline(self) -> None:
        self._declined = True
        self.declined.emit()

    def _offers(self) -> list[Offer]:
        offers: list[Offer] = [
            (tr("Read it for {name}").format(name=path.stem), partial(self.chosen.emit, path))
            for path in self._fitting_profiles()[:_MOST_OFFERED]
        ]
        if self._path in profile_paths():
            title = tr("Enlarge {name}…").format(name=terminal_name(self._path))
            offers.append((title, partial(self.set_up, enlarge=True)))
        return [*offers, (tr("Set up a new terminal…"), self.set_up)]

    def _fitting_profiles(self) -> list[Path]:
        fitting = []
        for path in profile_paths():
            with suppress(InputError):  # the error is shown if the user chooses it
                if not list_fit(self._draft.reading.containers, terminal_at(path).layout).lacking:
                    fitting.append(path)
        return fitting


def _mended_by_enlarging(draft: ManifestDraft) -> set[str]:
    try:
        larger = TerminalProposal.from_draft(draft, enlarge=True).terminal()
    except InputError:
        return set()
    before, after = (
        {fault.message for fault in manifest_faults(terminal, draft.reading.containers)}
        for terminal in (draft.terminal, larger)
    )
    return before - after
