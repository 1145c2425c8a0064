"""The value in one cell. Each reader raises `CellError` with the cause."""

import re
import unicodedata
from collections.abc import Callable
from functools import lru_cache
from typing import NamedTuple

from rctdesk.files.manifest.statements import statement
from rctdesk.files.manifest.vocabulary import (
    ROLE_LABELS,
    Role,
    direction_words,
    is_in_metres,
    meanings,
    unit_s,
    word_key,
)
from rctdesk.files.spreadsheet_text import unguarded
from rctdesk.files.tables.table import NO_RESULT, Remedy, quoted
from rctdesk.formatting import DAY_S, nearest_way_round, seconds_of_day
from rctsolver.i18n import tr
from rctsolver.model.container import SIZES_FT, Direction

_INVISIBLE = re.compile(
    "\x1b\\[[0-9;]*m|[\x00-\x08\x0e-\x1f\x7f-\x9f\xad\u200b\u200e\u200f\u202a-\u202e\u2060\ufeff]"
)
_BLANKS = frozenset(("", "-", "--", "–", "—", "/", "n/a", "na", "null", "none", "\\n", "无"))
_DECIMAL = re.compile(r"[+-]?(?:[0-9]+(?:[.,][0-9]*)?|[.,][0-9]+)(?:[eE][+-]?[0-9]{1,3})?")
_GROUPED = re.compile(r"([+-]?[1-9][0-9]{0,2}([,. '’])[0-9]{3}(?:\2[0-9]{3})*)(?!\2)([.,][0-9]+)?")
_ONE_GROUP = re.compile(r"[1-9][0-9]{0,2}[.,][0-9]{3}")
_CLOCK = re.compile(
    r"([01]?[0-9]|2[0-3]):([0-5][0-9])(?::([0-5][0-9]))?"
    r"(?:\+([0-9]{1,2})| ?([AaPp])\.?[Mm]\.?| ?Uhr)?"
)
_DATE = re.compile(
    r"(?:19|20)[0-9]{2}([-./])[0-9]{1,2}\1[0-9]{1,2}\b"
    r"|[0-9]{1,2}([-./])[0-9]{1,2}\2(?:19|20)[0-9]{2}\b"
    r"|(?:[0-9]+年)?[0-9]+月"
    r"|[0-9]{1,2}[-. ]+(?:JAN|FEB|M[AÄ]R|MRZ|APR|MA[YI]|JU[NL]|AUG|SEP|O[CK]T|NOV|DE[CZ])"
    r"|(?:JAN|FEB|MAR|APR|MAY|JU[NL]|AUG|SEP|OCT|NOV|DEC)-[0-9]{2}$"
)
_ISO_GROUPS = "GP|VH|B[UK]|SN|R[ETSC]|H[RI]|U[TP]|P[LFCS]|T[NDG]|AS"
_SIZE_BY_METRES = (6.0, 6.1, 20), (12.0, 12.2, 40), (13.5, 13.8, 45)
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


def is_clean(text: str) -> bool:
    """Whether `cleaned` leaves every part of the text as it is."""
    return text.isprintable() and "'" not in text and "=" not in text


def cleaned(text: str) -> str:
    """Normalises the text of a `Table`'s cell, which has no space at either end."""
    if text.isprintable() and text[:1] not in ("'", "="):
        return text
    return unguarded(_INVISIBLE.sub("", text).strip()).strip()


def is_blank(text: str) -> bool:
    return text.lower() in _BLANKS


def parses(read: Callable[[str], object], text: str) -> bool:
    try:
        read(text)
    except CellError:
        return False
    return True


def spreadsheet_error(text: str, role: Role) -> CellError:
    """For a text of which `is_error` holds."""
    if text == NO_RESULT:
        cause = tr(
            "the {name} is a formula that was never calculated; "
            "open the file in a spreadsheet and save it"
        )
    else:
        cause = tr("the {name} is the spreadsheet error {value}")
    return _error(cause, role, text)


def is_letter(text: str) -> bool:
    return len(text) == 1 and "A" <= _plain(text).upper() <= "Z"


def yard_row(text: str) -> int:
    """A number, or a letter with A as 1."""
    return ord(_plain(text).upper()[0]) - 64 if is_letter(text) else whole_number(text, "row")


def track(text: str) -> int:
    """Reads 2, "Track 2" and "2道" as 2."""
    if not text.isdecimal() and (said := statement(text)).is_plain and len(said.tracks) == 1:
        return whole_number(said.tracks[0], "track")
    return whole_number(text, "track")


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
    if role != "ready_s" and re.fullmatch(r"[0-9]{1,2}:[0-5][0-9]:[0-5][0-9]", plain):
        return float(sum(int(part) * 60**i for i, part in enumerate(plain.split(":")[::-1])))
    if role == "ready_s" and _DATE.match(plain):
        cause = tr(
            "{name} {value} has a date; it needs a time of day too, and the train a start time"
        )
        raise CellError(str(_error(cause, role, text)), "start_time")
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


def clock_s(text: str) -> int:
    """Seconds since midnight, for a text of which `is_time_of_day` holds."""
    match = _CLOCK.fullmatch(_plain(text))
    assert match
    hours, minutes, rest = (int(part or 0) for part in match.groups()[:3])
    if match[5]:
        hours = hours % 12 + 12 * (match[5] in "Pp")
    return 3600 * hours + 60 * minutes + rest


def seconds_after_start(text: str, start_time: str | None) -> float:
    """A time of day is taken on the day that puts it nearest the start.

    Anything before the start gives 0.
    """
    match = _CLOCK.fullmatch(_plain(text))
    if match is None or start_time is None:
        cause = tr("ready time {value} is a time of day, but the train has no start time")
        raise CellError(cause.format(value=quoted(text)), "start_time")
    days, since = int(match[4] or 0), clock_s(text) - seconds_of_day(start_time)
    since = since + days * DAY_S if days else nearest_way_round(since)
    return float(max(0, since))


def direction(text: str) -> Direction:
    if found := direction_words().get(word_key(text)):
        return found
    if (said := statement(text)).is_plain and said.direction:
        return said.direction
    raise _error(tr("{name} {value} is neither load nor discharge"), "direction", text)


def is_40_or_45(text: str) -> bool:
    return re.fullmatch(rf"45[ -]?(?:{_ISO_GROUPS})", _plain(text).upper()) is not None


@lru_cache(maxsize=1024)
def size_ft(text: str, heading: str = "") -> int:
    """40, 40', 40HC, 12.19 m, or an ISO 6346 size and type such as 45G1, which is 40 feet long."""
    plain = _plain(text).upper()
    if is_40_or_45(text):
        cause = tr("{name} {value} means 40 feet as an ISO code and 45 otherwise; write 40 or 45")
        raise _error(cause, "size_ft", text)
    number = re.fullmatch(r"([0-9]+(?:[.,][0-9]+)?) ?(M|米)?", plain)
    value = float(number[1].replace(",", ".")) if number else 0.0
    if number and word_key(heading) == "teu" and value in (1, 2, 2.25):
        return round(20 * value)
    if number and re.search(r"\bmm\b", heading):
        return size_ft(f"{value / 1000} m")
    if number and (number[2] or is_in_metres(heading) or not value.is_integer()):
        for shortest, longest, feet in _SIZE_BY_METRES:
            if shortest <= value <= longest:
                return feet
    elif re.fullmatch(
        rf"[1-4L9][0-9C-F](?:[ -]?[A-Z]|[0-9])[0-9]|(?:2[25]|42|L[025])[ -]?[A-Z]{{2}}"
        rf"|[24L][0-9C-F][ -]?(?:{_ISO_GROUPS})",
        plain,
    ):
        return _SIZE_BY_ISO_LENGTH[plain[0]]
    elif (
        match := re.fullmatch(
            r"(?:1 ?[X×] ?)?([1-5][0-9])(?:[.,]0+)?[\s'’′\"/-]*[^\W\d]{0,9}\.?", plain
        )
    ) or (match := re.fullmatch(r"[A-Z]{2}[ -]?(20|40|45)", plain)):
        return int(match[1])
    elif "E+" in plain and _DECIMAL.fullmatch(plain):
        return whole_number(text, "size_ft")
    elif len(sizes := statement(text).sizes) == 1:
        return int(sizes[0])
    raise _error(tr("{name} {value} is not 20, 40 or 45 feet, nor an ISO code"), "size_ft", text)


def possible_size(text: str, heading: str) -> int | None:
    """The size, if the text is one even without a heading that says so. 0 if it is 40 or 45."""
    if is_40_or_45(text):
        return 0
    is_other_measure = re.fullmatch(r"[\d.,]+ ?(?:t|to|kg|min|h|s|°?c|吨|件)", text, re.IGNORECASE)
    if is_other_measure or len(text) > 16 or not parses(lambda t: size_ft(t, heading), text):
        return None
    return feet if (feet := size_ft(text, heading)) in SIZES_FT else None


def yes_or_no(text: str, role: Role) -> bool:
    word = _plain(text).casefold()
    if word not in _YES | _NO:
        raise _error(tr("{name} {value} is neither yes nor no"), role, text)
    return word in _YES


def is_date(text: str) -> bool:
    return _DATE.match(_plain(text).upper()) is not None


def yard_position(text: str) -> YardPosition:
    """Block, bay, row and tier. The block and the tier may be missing."""
    plain = _plain(text).upper()
    if is_date(text):
        cause = tr("a spreadsheet has made a date, {value}, of the yard position; enter it as text")
        raise CellError(cause.format(value=quoted(text)))
    if match := re.fullmatch(r"([A-Z]*)[ -]?([0-9]{2})([0-9]{2})([0-9]{1,2})", plain):
        return YardPosition(match[1], int(match[2]), int(match[3]), int(match[4]), certain=False)
    # A row's letter comes after the bay: 12-C-2, A-12-C-2 or 12C2.
    if match := re.fullmatch(
        r"((?:.*[^0-9])?[0-9]{1,3})[\s./-]?([A-Z])排?[\s./-]?([0-9]{1,2}层?)?", plain
    ):
        found = yard_position(f"{match[1]}-{yard_row(match[2])}-{match[3] or ''}".rstrip("-"))
        return found._replace(certain=False)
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
