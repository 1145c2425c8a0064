"""All that the user has chosen for one import."""

from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from rctdesk.files.manifest import ManifestDraft, TrainOffer
from rctdesk.ui.state.terminals import terminal_at
from rctsolver import Train


class ImportChoices(NamedTuple):
    draft: ManifestDraft
    terminal_path: Path | None
    title_taken: bool | None = None
    """Whether the train has the name and times of the title. None until that has been shown."""

    def with_draft(self, draft: ManifestDraft) -> "ImportChoices":
        """A title that was taken is taken again if it has changed, as on another sheet."""
        changed = self._replace(draft=draft)
        retitled = self.title_taken and _title(draft) != _title(self.draft)
        return changed.with_title(True) if retitled else changed

    def with_terminal(self, path: Path | None) -> "ImportChoices":
        """Raises `InputError` if it cannot be read."""
        draft = replace(self.draft, terminal=terminal_at(path))
        return self._replace(draft=draft, terminal_path=path)

    def with_title(self, taken: bool) -> "ImportChoices":
        offer = self.draft.train_offer if taken else None
        return self._with_train(offer.applied_to(Train()) if offer else Train(), taken)

    def with_start(self, time: str | None) -> "ImportChoices":
        """The title's departure keeps its time of day."""
        train = Train(start_time=time)
        if self.title_taken and (offer := self.draft.train_offer):
            train = replace(offer, start_time=time).applied_to(train)
        return self._with_train(train, self.title_taken)

    def _with_train(self, train: Train, title_taken: bool | None) -> "ImportChoices":
        # An unchanged draft keeps its reading, which takes a second for a long list.
        draft = self.draft if train == self.draft.train else replace(self.draft, train=train)
        return self._replace(draft=draft, title_taken=title_taken)


def _title(draft: ManifestDraft) -> TrainOffer | None:
    """What the title says, wherever it stands."""
    return replace(draft.train_offer, cells=()) if draft.train_offer else None
