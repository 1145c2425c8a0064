"""The value in one cell. Each reader raises `CellError` with the cause."""

import re
import unicodedata
from functools import lru_cache
from typing import NamedTuple

from rctdesk.files.manifest.table import Remedy, quoted
from rctdesk.files.manifest.vocabulary import (
    ROLE_LABELS,
    Role,
    direction_words,
    meanings,
    unit_s,
    word_key,
)
from rctdesk.files.spreadsheet_text import unguarded
from rctdesk.formatting import DAY_S, nearest_way_round, seconds_of_day
from rctsolver.i18n import tr
from rctsolver.model.container import Direction

_INVISIBLE = re.compile(
    "\x1b\\[[0-9;]*m|[\x00-\x08\x0e-\x1f\x7f-\x9f\xad\u200b\u200e\u200f\u202a-\u202e\u2060\ufeff]"
)
_BLANKS = frozenset(("", "-", "--", "–", "—", "/", "n/a", "na", "null", "none", "\\n", "无"))
_DECIMAL = re.compile(r"[+-]?(?:[0-9]+(?:[.,][0-9]*)?|[.,][0-9]+)(?:[eE][+-]?[0-9]{1,3})?")
_GROUPED = re.compile(r"([+-]?[1-9][0-9]{0,2}([,. '’])[0-9]{3}(?:\2[0-9]{3})*)(?!\2)([.,][0-9]+)?")
_ONE_GROUP = re.compile(r"[1-9][0-9]{0,2}[.,][0-9]{3}")
_CLOCK = re.compile(r"([01]?[0-9]|2[0-3]):([0-5][0-9])(?::([0-5][0-9]))?(?:\+([0-9]{1,2}))?")
_SIZE_BY_ISO_LENGTH = {"1": 10, "2": 20, "3": 30, "4": 40, "L": 45, "9": 45}
_YES = frozenset(("yes", "y", "true", "1", "x", "ja", "wahr", "是"))
_NO = frozenset(("no", "n", "false", "0", "nein", "falsch", "否"))


class CellError(ValueError):
    def __init__(self, message: str, remedy: Remedy | None = None) -> None:
        super().__init__(message)
        self.remedy = remedy


class YardPosition(NamedTuple):
    block: str
    bay: int
    row: int
    tier: int | None
    certain: bool
    """False if the parts had no separators, so that the text could be split another way."""


def cleaned(text: str) -> str:
    """Normalises the text of a `Table`'s cell, which has no space at either end."""
    if text.isprintable() and text[:1] not in ("'", "="):
        return text
    return unguarded(_INVISIBLE.sub("", text).strip()).strip()


def is_blank(text: str) -> bool:
    return text.lower() in _BLANKS


def whole_number(text: str, role: Role) -> int:
    """Reads 3, 03, 3.0, ３ and "Bay 3" as 3."""
    if text.isdecimal() and len(text) < 16:
        return int(text)
    plain = _plain(text)
    if match := re.fullmatch(r"([+-]?[0-9]{1,15})(?:[.,]0*)?", plain):
        return int(match[1])
    match = re.fullmatch(r"(\D*?)\s*([0-9]{1,15})(\D*)", plain)
    if match and role in meanings(match[1] + match[3]) and "-" not in plain:
        return int(match[2])
    if _DECIMAL.fullmatch(plain):
        number = float(plain.replace(",", "."))
        if number.is_integer() and abs(number) < 1e15:
            return int(number)
        if abs(number) >= 1e15:
            raise _error(tr("{name} {value} is far too large"), role, text)
        raise _error(tr("{name} {value} is not a whole number"), role, text)
    raise _error(tr("{name} {value} is not a number"), role, text)


def seconds(text: str, role: Role, *, unit: int = 1, separator: str | None = None) -> float:
    """`separator` is the file's cell separator.

    It decides whether 1.500 is surely one and a half.
    """
    plain = _plain(text)
    if (match := re.fullmatch(r"(.*[0-9])\s*(\D+)", plain)) and (own := unit_s(match[2])):
        plain, unit = match[1], own
    if _ONE_GROUP.fullmatch(plain) and (
        "," in plain or separator == ";" or (separator != "," and plain.endswith("0"))
    ):
        cause = tr("{name} {value} could have decimals or thousands; write it without the mark")
        raise _error(cause, role, text)
    if not _ONE_GROUP.fullmatch(plain) and (match := _GROUPED.fullmatch(plain)):
        plain = match[1].replace(match[2], "") + (match[3] or "")
    if not _DECIMAL.fullmatch(plain):
        raise _error(tr("{name} {value} is not a number of seconds"), role, text)
    return float(plain.replace(",", ".")) * unit


def could_be_thousands(text: str, separator: str | None) -> bool:
    """Whether a number such as 1.125 might mean 1125.

    Never in a comma-separated file, where a point marks decimals.
    """
    number = re.sub(r"\D+$", "", _plain(text))
    return _ONE_GROUP.fullmatch(number) is not None and (separator != "," or "," in number)


def is_time_of_day(text: str) -> bool:
    return _CLOCK.fullmatch(_plain(text)) is not None


def seconds_after_start(text: str, start_time: str | None) -> float:
    """A time of day is taken on the day that puts it nearest the start.

    Anything before the start gives 0.
    """
    match = _CLOCK.fullmatch(_plain(text))
    if match is None or start_time is None:
        cause = tr("ready time {value} is a time of day, but the train has no start time")
        raise CellError(cause.format(value=quoted(text)), "start_time")
    hours, minutes, rest, days = (int(part or 0) for part in match.groups())
    since = 3600 * hours + 60 * minutes + rest - seconds_of_day(start_time)
    since = since + days * DAY_S if days else nearest_way_round(since)
    return float(max(0, since))


def direction(text: str) -> Direction:
    if found := direction_words().get(word_key(text)):
        return found
    raise _error(tr("{name} {value} is neither load nor discharge"), "direction", text)


@lru_cache(maxsize=256)
def size_ft(text: str) -> int:
    """40, 40', 40HC, or an ISO 6346 size and type such as 45G1, which is 40 feet long."""
    plain = _plain(text).upper()
    if re.fullmatch(r"45(?:GP|RE|RT|UT|PC|PL)", plain):
        cause = tr("{name} {value} means 40 feet as an ISO code and 45 otherwise; write 40 or 45")
        raise _error(cause, "size_ft", text)
    if re.fullmatch(r"[1-4L9][0-9C-F][A-Z0-9][0-9]|(?:2[25]|42|L[025])[A-Z]{2}", plain):
        return _SIZE_BY_ISO_LENGTH[plain[0]]
    if match := re.fullmatch(r"([1-5][0-9])(?:[.,]0+)?[\s'’′\"-]*[^\W\d]{0,9}\.?", plain):
        return int(match[1])
    raise _error(tr("{name} {value} is not 20, 40 or 45 feet, nor an ISO code"), "size_ft", text)


def yes_or_no(text: str, role: Role) -> bool:
    word = _plain(text).casefold()
    if word not in _YES | _NO:
        raise _error(tr("{name} {value} is neither yes nor no"), role, text)
    return word in _YES


def yard_position(text: str) -> YardPosition:
    """Block, bay, row and tier. The block and the tier may be missing."""
    plain = _plain(text).upper()
    if re.match(r"(?:19|20)[0-9]{2}-[0-9]{2}-[0-9]{2}\b", plain):
        cause = tr("a spreadsheet has made a date, {value}, of the yard position; enter it as text")
        raise CellError(cause.format(value=quoted(text)))
    if match := re.fullmatch(r"([A-Z]*)[ -]?([0-9]{2})([0-9]{2})([0-9]{1,2})", plain):
        return YardPosition(match[1], int(match[2]), int(match[3]), int(match[4]), certain=False)
    parts = re.split(r"[\s\-‐-―./_:,|]+", re.sub("(?<=[0-9])[贝排列层]|区", " ", plain).strip())
    block, certain = "", True
    if len(parts) == 3 and (match := re.fullmatch(r"([^\W\d]+)([0-9]+)", parts[0])):
        block, parts[0], certain = match[1], match[2], False
    elif len(parts) == 4 or not parts[0].isdigit():
        block = parts.pop(0)
    if len(parts) not in (2, 3) or not all(re.fullmatch("[0-9]{1,4}", part) for part in parts):
        cause = tr("yard position {value} is not block, bay, row and tier, such as A-12-03-2")
        raise CellError(cause.format(value=quoted(text)))
    bay, row, *tier = map(int, parts)
    return YardPosition(block, bay, row, tier[0] if tier else None, certain)


def _plain(text: str) -> str:
    """The text normalised and cut short: no valid value is long, and long text matches slowly."""
    return unicodedata.normalize("NFKC", text[:60]).replace("−", "-") + "…" * (len(text) > 60)


def _error(cause: str, role: Role, text: str) -> CellError:
    return CellError(cause.format(name=tr(ROLE_LABELS[role]), value=quoted(text)))
