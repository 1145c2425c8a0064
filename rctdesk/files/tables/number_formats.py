"""A cell's value as text, with what its number format adds to the meaning.

Leading zeros, words and separators count: 00-00-00 makes a yard position of 30102. Rounding and
marks between thousands do not, since they only lose digits or make the number ambiguous.
"""

import datetime
import operator
import re
from functools import lru_cache
from typing import Any

_TOKEN = re.compile(r'"[^"]*"|[\\_*].|\[[^]]*]|general|.', re.IGNORECASE | re.DOTALL)
_CONDITION = re.compile(r"\[(<>|[<>]?=|[<>])(-?[0-9]+(?:\.[0-9]+)?)]")
_COMPARISONS = {
    **{"=": operator.eq, "<>": operator.ne, "<": operator.lt},
    **{"<=": operator.le, ">": operator.gt, ">=": operator.ge},
}
_DIGITS = ("0", "#", "?")
_PLAIN_CODE = re.compile(r"general|@|[#,]*0?(?:\.[0#]*)?(?:E[+-]0+)?", re.IGNORECASE)
_DAY_ZERO = datetime.datetime(1899, 12, 30)


def plain_text(value: Any) -> str:
    if isinstance(value, float):
        return f"{value:.15g}"  # the digits that a spreadsheet keeps
    if isinstance(value, datetime.timedelta):
        return duration_text(value.total_seconds())
    if isinstance(value, datetime.datetime):
        value = (value + datetime.timedelta(seconds=0.5)).replace(microsecond=0)
        only_time = value.year < 1901  # a spreadsheet's first days
        return value.time().isoformat() if only_time else value.isoformat(" ")
    if isinstance(value, datetime.time):
        return plain_text(datetime.datetime.combine(_DAY_ZERO, value))
    return str(value)


def duration_text(seconds: float) -> str:
    """With a unit, since 0:10 could as well be a time of day."""
    seconds = round(seconds, 2)
    return f"{seconds:.15g} s" if seconds % 60 else f"{seconds / 60:.15g} min"


def changes_text(code: str) -> bool:
    return _PLAIN_CODE.fullmatch(code) is None


def formatted(value: Any, code: str) -> Any:
    """Text, or the value itself if the format adds nothing to it."""
    if isinstance(value, str):
        tokens = next((part for part in _sections(code) if "@" in part), ("@",))
        return value and "".join(value if token == "@" else _literal(token) for token in tokens)
    if isinstance(value, datetime.time | datetime.datetime):
        return _as_time(value, code)
    if isinstance(value, bool) or not isinstance(value, int | float):
        return value
    tokens, sign = _section_for(value, code)
    text = _fill(abs(value), tokens).strip()
    # A format that hides a value is overruled, unless it hides a zero.
    return sign + text if text or not value else value


def is_only_rounded(shown: str, value: float) -> bool:
    """Whether `shown` is just the number: perhaps rounded or grouped, but with nothing added."""
    text = re.sub(r"[\s'’]", "", shown).replace("−", "-")
    if re.fullmatch(r"#+|-?[0-9][.,]?[0-9]*E[+-]?[0-9]+", text):
        return True
    spaced = re.search(r"[0-9]\s[0-9]{1,2}(?![0-9])|\s[0-9]{4}", shown)
    if spaced or not re.fullmatch(r"-?(?!0[0-9])[0-9.,]+", text):
        return False
    readings = [re.sub(rf"[{mark}](?=[0-9]{{3}}\b)", "", text).replace(",", ".") for mark in ",."]
    return any(
        abs(float(reading) - value) <= 0.5
        for reading in readings
        if re.fullmatch(r"-?[0-9]*\.?[0-9]+", reading)
    )


@lru_cache(maxsize=256)
def _sections(code: str) -> tuple[tuple[str, ...], ...]:
    sections: list[list[str]] = [[]]
    for token in _TOKEN.findall(code[:255]):
        if token == ";":
            sections.append([])
        else:
            sections[-1].append(token)
    return tuple(map(tuple, sections))


def _section_for(value: float, code: str) -> tuple[tuple[str, ...], str]:
    """The part of the format that applies, and the sign to put before it."""
    sections = [part for part in _sections(code)[:3] if "@" not in part] or [("General",)]
    sign = "-" * (value < 0)
    if _CONDITION.search(code):
        for section in sections:
            test = _CONDITION.search("".join(section))
            if not test or _COMPARISONS[test[1]](value, float(test[2])):
                return section, sign
        return ("General",), sign
    if value < 0 and len(sections) > 1:
        return sections[1], ""
    return sections[2 if value == 0 and len(sections) > 2 else 0], sign


def _fill(value: float, tokens: tuple[str, ...]) -> str:
    if (
        any(token.lower() in ("e", "/", "y", "d", "h") for token in tokens)
        and "0" not in tokens[:1]
    ):
        return plain_text(value)  # a fraction, an exponent, or a date that cannot be
    whole, _, decimals = plain_text(float(value) * (100 if "%" in tokens else 1)).partition(".")
    point = next((i for i, token in enumerate(tokens) if token == "."), len(tokens))
    places = [i for i, token in enumerate(tokens[:point]) if token in _DIGITS]
    texts = [_literal(token) for token in tokens]
    for place in reversed(places):
        taken = len(whole) if place == places[0] else 1
        texts[place] = whole[-taken:] if whole else "0" * (tokens[place] == "0")
        whole = whole[:-taken]
    if places and decimals:
        texts[places[-1]] += f".{decimals}"
    return "".join(
        plain_text(value) if token.lower() == "general" else text
        for token, text in zip(tokens, texts, strict=True)
    )


def _literal(token: str) -> str:
    if token[0] in '"\\':
        return token[1:].removesuffix('"')
    return "" if token[0] in "_*[0#?,." or token.lower() == "general" else token


def _as_time(value: datetime.time | datetime.datetime, code: str) -> Any:
    letters = {token.lower() for token in _sections(code)[0]}
    if letters & {"d", "y"}:
        return value
    if "h" in letters:
        return value.time() if isinstance(value, datetime.datetime) else value
    if "s" in letters:  # minutes and seconds alone are no time of day
        seconds = 3600 * value.hour + 60 * value.minute + value.second
        return duration_text(seconds + value.microsecond / 1e6)
    return value
