"""Terminals as TOML files."""

import re
import tomllib
import unicodedata

import tomli_w

from rctsolver.files.atomic import StrPath, write_text
from rctsolver.files.reading import marked_encoding, naming, read_bytes
from rctsolver.i18n import tr
from rctsolver.model import InputError, Terminal
from rctsolver.model.serial import terminal_from_data, terminal_to_data

_MAX_CHARACTERS = 100_000


def read_terminal(path: StrPath) -> Terminal:
    with naming(path):
        data = read_bytes(path)
        # Every setting is ASCII, so a legacy code page can spoil nothing but comments.
        text = data.decode(marked_encoding(data) or "utf-8", errors="replace")
        if len(text) > _MAX_CHARACTERS:
            raise InputError(tr("the file is far too long to be a terminal"))
        # No-break spaces and full-width signs come with text pasted from a mail or document.
        text = unicodedata.normalize("NFKC", re.sub(r"\r\n?", "\n", text))
        try:
            settings = tomllib.loads(text)
        except (ValueError, RecursionError) as error:
            cause = tr("this is not a terminal file in TOML: {cause}")
            raise InputError(cause.format(cause=error)) from None
        return terminal_from_data(settings)


def write_terminal(terminal: Terminal, path: StrPath) -> None:
    write_text(path, tomli_w.dumps(terminal_to_data(terminal)))
