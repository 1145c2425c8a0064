"""Bytes to text, for files that may not say how they are encoded."""

import re
from contextlib import suppress
from typing import NamedTuple

from rctdesk.files.tables.delimited import split_text
from rctdesk.files.tables.table import HeadingScore
from rctsolver.files.reading import marked_encoding
from rctsolver.i18n import mark, tr
from rctsolver.model import InputError

_CODE_PAGES = {  # the likelier first
    "cp1252": mark("Western European (Windows-1252)"),
    "gb18030": mark("Simplified Chinese (GBK)"),
    "cp950": mark("Traditional Chinese (Big5)"),
    "cp1250": mark("Central European (Windows-1250)"),
    "cp1251": mark("Cyrillic (Windows-1251)"),
    "cp932": mark("Japanese (Shift JIS)"),
    "cp949": mark("Korean (Windows-949)"),
    "cp850": mark("Western European (DOS)"),
    "mac_roman": mark("Western European (Mac)"),
}
ENCODINGS = {"utf-8": mark("Unicode (UTF-8)"), "utf-16": mark("Unicode (UTF-16)"), **_CODE_PAGES}
"""The encodings that the user is offered. Any other that Python knows can be asked for too."""

_SAMPLE_CHARACTERS = 8000
_ENOUGH_FOR_STATISTICS = 400
_EVERYDAY_CHARACTERS = {  # each standard's first level
    "gb18030": (b"\xb0\xa1", b"\xd7\xf9"),
    "cp950": (b"\xa4\x40", b"\xc6\x7e"),
    "cp932": (b"\x88\x9f", b"\x98\x72"),
    "cp949": (b"\xb0\xa1", b"\xc8\xfe"),
}
_STRAY_BYTE = re.compile("[\udc80-\udcff]")
_LATIN = "\xa1-\u024f\u02c6-\u02dd\u2010-\u25ff"
_SYMBOL = "\xa1-\xb3\xb5-\xbf×÷\u02c6-\u02dd\u2015-\u2018\u201a-\u25ff"
_OTHER_SCRIPT = "\u0400-\u04ff\u3000-\u9fff\uac00-\ud7a3"
_UNLIKELY = (  # what text looks like in the wrong code page
    rf"[a-z][{_OTHER_SCRIPT}]|[{_OTHER_SCRIPT}][a-z]"
    rf"|[{_LATIN}](?=[{_LATIN}]{{2}})|(?<![A-Za-z{_LATIN}])[{_LATIN}]{{2}}(?![A-Za-z])"
    rf"|[A-Za-z][{_SYMBOL}]+[a-z]|[a-z][À-ÞŠŒŽŸ]|[а-я][А-Я]"
    r"|[\x80-\x9f\u2500-\u25ff\ue000-\uf8ff\uff61-\uff9f]"
)


class Decoded(NamedTuple):
    text: str
    encoding: str
    guessed: bool = False
    """True if neither the bytes nor the headings showed which encoding it is."""


def decode(data: bytes, score: HeadingScore, encoding: str | None = None) -> Decoded:
    if encoding := encoding or marked_encoding(data):
        return Decoded(_decode_as(data, encoding), encoding)
    head = data[:4096].rstrip(b"\x00")
    if len(re.findall(rb"[\x00-\x08\x0e-\x19]", head)) > max(1, len(head) / 50):
        raise InputError(tr("this is neither text nor a workbook (xlsx, xls or ods)"))
    with suppress(UnicodeDecodeError):
        return Decoded(data.decode("utf-8"), "utf-8")
    if (mended := _mended_utf8(data)) is not None:
        return Decoded(mended, "utf-8", guessed=True)
    texts = {}
    for name in _CODE_PAGES:
        with suppress(UnicodeDecodeError):
            texts[name] = data.decode(name)
    # Statistics fail on short files, so prefer the encoding in which the headings are words.
    scores = {name: _heading_score(text, score) for name, text in texts.items()}
    names = [name for name in texts if scores[name] == max(scores.values())]
    guessed = len(names) == len(texts)
    oddities = {name: _oddities(texts[name], name) for name in names}
    names = [name for name in names if oddities[name] == min(oddities.values())]
    name = _by_statistics(data, names)
    return Decoded(texts[name], name, guessed)


def _decode_as(data: bytes, encoding: str) -> str:
    try:
        return data.decode(encoding)
    except UnicodeDecodeError as error:
        line = data[: error.start].count(b"\n") + 1
        text = tr("line {number} is not text in the encoding {name}")
        raise InputError(text.format(number=line, name=encoding)) from None
    except (LookupError, ValueError):
        raise InputError(tr("there is no encoding {name}").format(name=encoding)) from None


def _heading_score(text: str, score: HeadingScore) -> int:
    try:
        return score(split_text(text[:_SAMPLE_CHARACTERS], score).rows)
    except InputError:  # the sample ends inside quotation marks
        return score(split_text(text[:_SAMPLE_CHARACTERS].replace('"', ""), score).rows)


def _mended_utf8(data: bytes) -> str | None:
    """UTF-8 into which a few Windows-1252 characters have strayed, if that is what it is."""
    text = data.decode("utf-8", errors="surrogateescape")
    sample = _foreign_part(text)
    strays = len(_STRAY_BYTE.findall(sample))
    if sum(not c.isascii() for c in sample) < 4 * strays:
        return None
    return _STRAY_BYTE.sub(lambda m: bytes([ord(m[0]) & 0xFF]).decode("cp1252", "replace"), text)


def _oddities(text: str, encoding: str) -> int:
    """Counts signs of a wrong encoding.

    Almost any bytes decode as Chinese, but mostly to rare characters.
    """
    sample = _foreign_part(text)
    low, high = _EVERYDAY_CHARACTERS.get(encoding, (b"", b"\xff"))
    rare = sum(not low <= c.encode(encoding) <= high for c in re.findall("[\u3400-\u9fff]", sample))
    return rare + len(re.findall(_UNLIKELY, sample))


def _foreign_part(text: str) -> str:
    first = re.search(r"[^\x00-\x7f]", text)
    start = max(0, first.start() - 1) if first else 0
    return text[start : start + _SAMPLE_CHARACTERS]


def _by_statistics(data: bytes, names: list[str]) -> str:
    sample = b"\n".join(line for line in data[: 2**20].splitlines() if not line.isascii())
    # Latin code pages differ in too few letters for statistics to beat the likelier one.
    if len(names) == 1 or names[0] == "cp1252" or len(sample) < _ENOUGH_FOR_STATISTICS:
        return names[0]
    from charset_normalizer import from_bytes

    best = from_bytes(sample, cp_isolation=names).best()
    return best.encoding if best and best.encoding in names else names[0]
