"""What every reader shares: getting a file's bytes, and naming the file in errors."""

import codecs
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path

from rctsolver.files.atomic import StrPath
from rctsolver.i18n import tr
from rctsolver.model import InputError

MAX_FILE_MB = 20
_MARKS = (  # UTF-32 first: its little-endian mark begins with UTF-16's
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


@contextmanager
def naming(source: StrPath) -> Iterator[None]:
    """Start each fault raised in the block with the name of the file."""
    try:
        yield
    except InputError as error:
        text = tr("{file}: {cause}")
        raise InputError(
            replace(fault, message=text.format(file=source, cause=fault.message))
            for fault in error.faults
        ) from None


def too_large(most_mb: int) -> InputError:
    return InputError(tr("it is larger than the limit of {mb} MB").format(mb=most_mb))


def read_bytes(path: StrPath, most_mb: int = MAX_FILE_MB) -> bytes:
    most = most_mb * 2**20
    try:
        if Path(path).is_dir():
            raise InputError(tr("this is a folder, not a file"))
        with Path(path).open("rb") as file:
            data = file.read(most + 1)  # a pipe or device has no size to ask for
    except FileNotFoundError:
        raise InputError(tr("there is no such file")) from None
    except OSError as error:
        text = tr("the file cannot be read: {cause}")
        raise InputError(text.format(cause=error.strerror or error)) from None
    if len(data) > most:
        raise too_large(most_mb)
    return data


def marked_encoding(data: bytes) -> str | None:
    """The Unicode encoding that a byte-order mark, or the pattern of zero bytes, gives away."""
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    head = data[:4096]
    even, odd = head[0::2].count(0), head[1::2].count(0)
    if max(even, odd) > len(head) / 8 and min(even, odd) < max(even, odd) / 4:
        return "utf-16-le" if odd > even else "utf-16-be"
    return None
