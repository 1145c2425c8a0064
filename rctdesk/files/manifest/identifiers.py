"""Container and wagon numbers: their spellings and their check digits."""

import re
import unicodedata
from functools import lru_cache

from rctsolver.i18n import tr

_FILLERS = re.compile(r"[\s\-‐-―−./]")
_UNIT_NUMBER = re.compile(r"[A-Z]{3}[UJZRABDEK][0-9]{7}")
"""ISO 6346 has U, J, Z or R fourth; European loading units (EN 13044) have A, B, D, E or K."""
_GAP = r"[ \xa0\-‐-―−./]{0,3}"
_NUMBER_IN_TEXT = re.compile(
    rf"(?<![A-Z])[A-Z]{{3}} ?[UJZRABDEK]{_GAP}[0-9]{{3}}[ .]?[0-9]{{3}}{_GAP}[0-9](?![0-9])",
    re.IGNORECASE,
)
_ROUNDED = re.compile(r"[0-9](?:[.,][0-9]+)?[Ee]\+[0-9]+|[0-9][.,][0-9]+[Ee][0-9]+")
_FULL_WIDTH = {code: code - 0xFEE0 for code in range(0xFF01, 0xFF5F) if chr(code).isalnum()}


# Cached, as a preview reads the whole table again after each correction. stdnum is slow to import.
@lru_cache(maxsize=8192)
def _container_check_digit(digits: str) -> str:
    from stdnum import iso6346

    return str(iso6346.calc_check_digit(digits))


@lru_cache(maxsize=8192)
def _wagon_check_digit(digits: str) -> str:
    from stdnum import luhn

    return str(luhn.calc_check_digit(digits))


def compact(number: str) -> str:
    if number.isascii() and number.isalnum():
        return number.upper()
    return _FILLERS.sub("", unicodedata.normalize("NFKC", number)).upper()


def is_unit_number(text: str) -> bool:
    return _UNIT_NUMBER.fullmatch(compact(text)) is not None


def has_right_check_digit(number: str) -> bool:
    return _container_check_digit(number[:-1]) == number[-1]


def numbers_in(text: str) -> list[str]:
    """The container numbers in any text, in their standard spelling."""
    if len(text) < 20 and is_unit_number(text):
        return [compact(text)]
    written = _NUMBER_IN_TEXT.findall(tidy(text))
    # Any word of four letters can stand before seven digits, as in "Fahr 1234567".
    return [
        number
        for found in written
        if (number := compact(found))[3] == "U"
        or found[:11].isalnum()
        or has_right_check_digit(number)
    ]


def listed_numbers(text: str) -> list[str]:
    """The container numbers of a text that has nothing else but separators."""
    rest = _NUMBER_IN_TEXT.sub("", tidy(text))
    is_list = re.fullmatch(r"(?:[\W_]|and|und|et|y|和|及)*", rest[:200]) is not None
    if not is_list or has_arrow(rest):
        return []
    return list(map(compact, _NUMBER_IN_TEXT.findall(tidy(text))))


def has_arrow(text: str) -> bool:
    """Between two container numbers, it says that one takes the other's place."""
    return re.search(r"[>＞»←-⇿➔-➾⟵-⟿]|<[-=]", text) is not None


def is_rounded(number: str) -> bool:
    """Such as 3.18E+11, which a spreadsheet makes of a long number."""
    return _ROUNDED.fullmatch(number) is not None


def is_wagon_number(text: str) -> bool:
    """Five digits or more make a wagon number, since no train has that many positions."""
    if len(text) < 5:
        return False
    return sum(map(str.isdigit, re.sub(r"[.,]0+$", "", text).lstrip("0"))) >= 5 or is_rounded(text)


def tidy(text: str) -> str:
    """On one line, with single spaces, and letters and digits of ordinary width."""
    return " ".join((text if text.isascii() else text.translate(_FULL_WIDTH)).split())


def container_id(text: str) -> str:
    """A container number in its one standard spelling. Any other id stays as it is."""
    return compact(text) if is_unit_number(text) else tidy(text)


def container_number_doubt(number: str) -> str | None:
    if _UNIT_NUMBER.fullmatch(number):
        expected = _container_check_digit(number[:-1])
        return None if expected == number[-1] else _wrong_digit(number, expected)
    if is_rounded(number):
        text = tr("a spreadsheet has rounded the id {number}; format the column as text")
        return text.format(number=number)
    if re.fullmatch(r"[A-Z]{3}U(?:[0-9]{6}|[0-9]{8})", compact(number)):
        text = tr("{number} looks like a container number, but those have seven digits")
        return text.format(number=number)
    return None


def wagon_number_doubt(number: str) -> str | None:
    """Only the twelve-digit UIC numbers have a check digit."""
    if is_rounded(number):
        text = tr("a spreadsheet has rounded wagon number {number}; format the column as text")
        return text.format(number=number)
    digits = compact(number)
    if re.fullmatch(r"[0-9]{12}", digits) and _wagon_check_digit(digits[:-1]) != digits[-1]:
        return _wrong_digit(number, _wagon_check_digit(digits[:-1]))
    return None


def _wrong_digit(number: str, expected: str) -> str:
    text = tr("{number} may be mistyped: its check digit should be {expected}")
    return text.format(number=number, expected=expected)
