"""Refusing a file that a newer release wrote."""

from rctsolver.i18n import tr
from rctsolver.model.errors import InputError


class NewerVersionError(InputError):
    """The file is from a newer RCT Desk. It is not damaged, and must not be written over."""

    def __init__(self, found: int, known: int) -> None:
        text = tr("it has format version {found}, from a newer RCT Desk; this one reads {known}")
        super().__init__(text.format(found=found, known=known))
