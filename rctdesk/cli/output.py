"""What the commands share in showing and saving their results."""

import os
import sys
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

from rctdesk.exports.summary import Fact
from rctdesk.formatting import text_width
from rctsolver.files.atomic import require_writable
from rctsolver.i18n import tr
from rctsolver.kernels import cache_warning, is_compiled, warm_up
from rctsolver.model import InputError


def print_facts(facts: Iterable[Fact]) -> None:
    facts = list(facts)
    widest = max(text_width(fact.label) for fact in facts)
    for fact in facts:
        print(fact.label + " " * (widest + 2 - text_width(fact.label)) + fact.text)


def require_output(path: str, *inputs: str | None) -> None:
    """Checks, before any long work, that the output can be saved and is not an input file."""
    for source in filter(None, inputs):
        with suppress(OSError):
            if Path(path).samefile(source):
                text = tr("{file} is being read; choose another file for --out")
                raise InputError(text.format(file=path))
    require_writable(path)


class StatusLine:
    """One line of progress on standard error, if that is a terminal. Gone at the end."""

    def __init__(self) -> None:
        self._stream = sys.stderr if sys.stderr and sys.stderr.isatty() else None
        self._shown = 0

    def __enter__(self) -> "StatusLine":
        return self

    def __exit__(self, *exception: object) -> None:
        if self._stream and self._shown:
            # Two more, for the ^C that the terminal may have echoed.
            print("\r" + " " * (self._shown + 2), end="\r", file=self._stream, flush=True)

    def show(self, text: str) -> None:
        if self._stream is None:
            return
        columns = 80
        with suppress(OSError, ValueError):
            columns = os.get_terminal_size(self._stream.fileno()).columns or columns
        while text and text_width(text) > columns - 3:  # a wrapped line cannot be overwritten
            text = text[:-1]
        print(
            "\r" + text + " " * (self._shown - text_width(text)),
            end="",
            file=self._stream,
            flush=True,
        )
        self._shown = text_width(text)


def start_solver(status: StatusLine) -> None:
    if is_compiled():
        status.show(tr("Starting the solver…"))
    elif warning := cache_warning():
        print(warning, file=sys.stderr, flush=True)
        status.show(tr("Compiling the solver. This takes a while…"))
    else:
        status.show(tr("Compiling the solver. This takes a while, but only the first time…"))
    warm_up()
