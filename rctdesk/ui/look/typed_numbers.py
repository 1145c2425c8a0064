"""Reading a typed number. A point and a comma both mark decimals, whatever the locale."""

import re
import unicodedata

from rctsolver import InputError
from rctsolver.i18n import tr, tr_n

_SAME_MARKS = str.maketrans("。٫−’", "..-'")  # a Chinese keyboard types 。 for a point
_PLAIN = re.compile(r"[+-]?(?:\d+[.,]?\d*|[.,]\d+)")
_GROUPED = re.compile(r"([+-]?[1-9]\d{0,2}([,. '])\d{3}(?:\2\d{3})*)(?!\2)([.,]\d*)?")
_TWO_MEANINGS = re.compile(r"[+-]?[1-9]\d{0,2}([.,])\d{3}")


def read_number(typed: str, low: float, high: float, decimals: int, own_mark: str) -> float:
    """`own_mark` is the decimal mark that the field shows. Raises `InputError` with the cause."""
    text = _tidied(typed)
    if match := _TWO_MEANINGS.fullmatch(text):
        thousands = text.replace(match[1], "")
        as_shown = decimals >= 3 and match[1] == _tidied(own_mark) and not text.endswith("0")
        if low <= int(thousands) <= high and not as_shown:
            cause = tr("“{text}” could have decimals or thousands. Type {small} or {large}.")
            small = text.rstrip("0").rstrip(".,") if text.endswith("0") else f"{text}0"
            if not decimals and not small.isdecimal():
                cause = tr("“{text}” could have decimals or thousands. For thousands type {large}.")
            raise InputError(cause.format(text=typed, small=small, large=thousands))
    elif match := _GROUPED.fullmatch(text):
        text = match[1].replace(match[2], "") + (match[3] or "")
    if not _PLAIN.fullmatch(text):
        raise InputError(tr("“{text}” is not a number.").format(text=typed))
    value = float(text.replace(",", "."))
    if not low <= value <= high:
        cause = tr("“{text}” is not between {low} and {high}.")
        least, most = (f"{limit:.10g}".replace(".", own_mark) for limit in (low, high))
        raise InputError(cause.format(text=typed, low=least, high=most))
    if round(value, decimals) != value:
        cause = tr_n(
            "“{text}” has more than {count} decimal place.",
            "“{text}” has more than {count} decimal places.",
            decimals,
        )
        cause = cause if decimals else tr("“{text}” is not a whole number.")
        raise InputError(cause.format(text=typed, count=decimals))
    return value


def _tidied(text: str) -> str:
    return unicodedata.normalize("NFKC", text).translate(_SAME_MARKS).strip()
