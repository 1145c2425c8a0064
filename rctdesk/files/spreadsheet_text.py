"""CSV in which a user's text stays text when a spreadsheet opens it."""

import csv
import io
import re
from collections.abc import Callable, Iterable

_FORMULA = re.compile(r"['\s]*[=+\-@＝＋－＠]|'+\d")
_PLAIN = re.compile(r"-|[+-][0-9]+(?:[.,][0-9]+)?")
_GUARDED = re.compile(r"'(?:['\s]*[=+\-@＝＋－＠]|'*\d)")
_TEXT_FORMULA = re.compile(r'="([^"]*)"')


def guarded(text: str) -> str:
    """With an apostrophe before what would be run as a formula. `unguarded` undoes it."""
    return f"'{text}" if _FORMULA.match(text) and not _PLAIN.fullmatch(text) else text


def unguarded(text: str) -> str:
    """Also undoes ="007" and '007, with which other programs keep leading zeros."""
    if match := _TEXT_FORMULA.fullmatch(text):
        return match[1]
    return text[1:] if _GUARDED.match(text) else text


def as_typed(text: str) -> str:
    """For files that programs read: adds the apostrophe only if `unguarded` would otherwise change
    the text.
    """
    return text if unguarded(text) == text else guarded(text)


def csv_text(
    rows: Iterable[Iterable[object]], *, line_end: str = "\n", guard: Callable[[str], str] = guarded
) -> str:
    out = io.StringIO()
    csv.writer(out, lineterminator=line_end).writerows(
        [guard(cell.replace("\r", "\n")) if isinstance(cell, str) else cell for cell in row]
        for row in rows
    )
    return out.getvalue()
