"""Column mappings: as text for the command line, and remembered by a file's headings."""

import difflib
import re
from collections.abc import Mapping
from pathlib import Path
from typing import TypeVar

import msgspec

from rctdesk.files.manifest.columns import ColumnMapping
from rctdesk.files.manifest.vocabulary import ROLE_LABELS, Role, word_key
from rctdesk.files.tables.table import Row, quoted
from rctdesk.files.versioned import FileFormat, locked
from rctdesk.user_folders import user_folder
from rctsolver.i18n import tr
from rctsolver.model import InputError
from rctsolver.model.versions import NewerVersionError

_FORMAT = FileFormat(name="rctdesk-column-mappings", version=2)
_MOST_REMEMBERED = 200
_Value = TypeVar("_Value")
_ROLES: dict[str, Role] = {role: role for role in ROLE_LABELS}


def parse_mapping(text: str) -> dict[str, Role]:
    """From `Row=bay,Line=row,7=ignore`. A heading may have commas in it."""
    pairs = re.findall(r"([^=]+)=([^=,]*)(?:,|$)", text)
    if not pairs or ",".join(f"{name}={role}" for name, role in pairs) != text.rstrip(","):
        cause = tr("{text} is not a mapping such as Row=bay,Line=row")
        raise InputError(cause.format(text=quoted(text)))
    mapping: dict[str, Role] = {}
    for name, word in pairs:
        role = _ROLES.get(word.strip().lower())
        if role is None:
            nearest = difflib.get_close_matches(word.strip().lower(), _ROLES, n=1, cutoff=0)[0]
            cause = tr("a column cannot be read as {word}; did you mean {nearest}?")
            raise InputError(cause.format(word=quoted(word), nearest=nearest))
        mapping[name.strip()] = role
    return mapping


class _StoredMappings(msgspec.Struct):
    mappings: dict[str, dict[str, Role]]
    words: dict[str, dict[str, str]] = {}
    """What such files' words mean: answers by their doubts' keys. Version 1 has none."""


class MappingMemory:
    """The mappings that the user has confirmed. A damaged file counts as empty."""

    def __init__(self, path: Path | None = None) -> None:
        self._path = path or user_folder() / "column-mappings.json"
        self._from_newer_version = False
        self._mappings: dict[str, dict[str, Role]] = {}
        self._words: dict[str, dict[str, str]] = {}
        self._read()

    def recall(self, headings: Row) -> ColumnMapping | None:
        return self._mappings.get(_signature(headings))

    def recall_words(self, headings: Row) -> Mapping[str, str]:
        return self._words.get(_signature(headings), {})

    def remember(
        self, headings: Row, mapping: ColumnMapping, words: Mapping[str, str | None] | None = None
    ) -> None:
        """An empty mapping forgets the columns, and None a word. Other words stay.

        What another window has saved meanwhile is kept.
        """
        with locked(self._path):
            self._read()
            self._write(headings, mapping, words or {})

    def _read(self) -> None:
        self._from_newer_version = False
        try:
            stored = _FORMAT.read(self._path, _StoredMappings)
            self._mappings, self._words = stored.mappings, stored.words
        except InputError as error:
            self._from_newer_version = isinstance(error, NewerVersionError)

    def _write(
        self, headings: Row, mapping: ColumnMapping, words: Mapping[str, str | None]
    ) -> None:
        if self._from_newer_version:
            text = tr("{file} is from a newer RCT Desk, and is left as it is")
            raise InputError(text.format(file=self._path))
        self._mappings.pop(_signature(headings), None)
        if mapping:
            self._mappings[_signature(headings)] = dict(mapping)
        known = {**self._words.pop(_signature(headings), {}), **words}
        if kept := {key: value for key, value in known.items() if value}:
            self._words[_signature(headings)] = kept
        _FORMAT.write(self._path, _StoredMappings(_latest(self._mappings), _latest(self._words)))


def _latest(by_headings: dict[str, _Value]) -> dict[str, _Value]:
    return dict(list(by_headings.items())[-_MOST_REMEMBERED:])


def _signature(headings: Row) -> str:
    return "|".join(map(word_key, headings)).rstrip("|")
