"""The `rctdesk` command.

Each command is a module of this package with `add_arguments(parser)` and `run(args) -> int`.
Only the module that is asked for is imported, so that only the window and drawing need Qt.
`run` may raise `InputError`: its faults are printed, and the exit status is 2.
"""

import argparse
import codecs
import difflib
import errno
import io
import os
import sys
from collections.abc import Sequence
from contextlib import suppress
from importlib import import_module
from pathlib import Path

from rctdesk.cli.language_option import add_language_option, asked_language
from rctdesk.cli.start_failures import complain, library_advice
from rctdesk.language import use_language
from rctsolver.files.plan_file import BrokenPlanError
from rctsolver.i18n import mark, tr
from rctsolver.model import InputError

COMMANDS: dict[str, str | None] = {  # module and command name: help, or None to hide it
    "solve": mark("plan the cranes and trucks for a manifest"),
    "replan": mark("plan the rest of the work again, after something has gone wrong"),
    "check": mark("check a plan against every rule, and recompute its objectives"),
    "manifest": mark("print a manifest as it is understood"),
    "export": mark("save a plan's work lists as CSV, xlsx or PDF"),
    "render": mark("draw a plan's replay as a picture or a video"),
    "lessons": mark("list the training lessons"),
    "study": mark("answer a planner's question by solving a train under many settings"),
    "prepare": None,
}

EXIT_BROKEN_RULE = 1
EXIT_BAD_INPUT = 2
EXIT_INTERRUPTED = 130
EXIT_BROKEN_PIPE = 141


def main(argv: Sequence[str] | None = None) -> int:
    _use_utf8()
    try:
        try:
            return _run(list(sys.argv[1:] if argv is None else argv))
        finally:
            if sys.stdout:
                sys.stdout.flush()
    except KeyboardInterrupt:
        return EXIT_INTERRUPTED
    except OSError as error:
        if error.errno not in (errno.EPIPE, errno.ENOSPC):
            raise
        # Python flushes once more at exit, and would complain again.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        if error.errno == errno.EPIPE:
            return EXIT_BROKEN_PIPE
        print(tr("the output cannot be written: the disk is full"), file=sys.stderr)
        return EXIT_BAD_INPUT


def _run(argv: list[str]) -> int:
    try:
        use_language(asked_language(argv))
        return _run_command(argv)
    except (ImportError, OSError) as error:
        advice = library_advice(error)
        if advice is None:
            raise
        complain(advice)
        return EXIT_BAD_INPUT
    except InputError as error:
        complain(str(error))
        return EXIT_BROKEN_RULE if isinstance(error, BrokenPlanError) else EXIT_BAD_INPUT


def _run_command(argv: list[str]) -> int:
    first = argv[0] if argv else ""
    if first in COMMANDS:
        summary = COMMANDS[first]
        parser = argparse.ArgumentParser(f"rctdesk {first}", description=summary and tr(summary))
        name, argv = first, argv[1:]
    else:
        parser, name = _main_parser(), "window"
        _answer_without_window(parser, first)
    command = import_module(f"{__name__}.{name}")
    command.add_arguments(parser)
    add_language_option(parser)
    return command.run(parser.parse_args(argv))


def _main_parser() -> argparse.ArgumentParser:
    commands = [f"  {name:10}{tr(summary)}" for name, summary in COMMANDS.items() if summary]
    return argparse.ArgumentParser(
        "rctdesk",
        usage="rctdesk [FILE]\n       rctdesk COMMAND ...\n       rctdesk --version",
        description=tr("Without a command, opens the window, on a manifest or plan if given."),
        epilog="\n".join(
            [tr("commands:"), *commands, "", tr("rctdesk COMMAND --help lists its options.")]
        ),
        formatter_class=argparse.RawDescriptionHelpFormatter,
    )


def _answer_without_window(parser: argparse.ArgumentParser, first: str) -> None:
    """Exits on --version and on a mistyped command."""
    if first == "--version":
        from importlib.metadata import version

        print("RCT Desk", version("rctdesk"))
        parser.exit()
    if first.isalpha() and not Path(first).exists():
        shown = [name for name, summary in COMMANDS.items() if summary]
        nearest = difflib.get_close_matches(first.lower(), shown, n=1, cutoff=0)[0]
        text = tr("{word} is neither a command nor a file; did you mean {nearest}?")
        parser.error(text.format(word=first, nearest=nearest))


def _spell_out(error: UnicodeError) -> tuple[bytes, int]:
    """Makes a message printable. A file name that the locale could not decode is tried as UTF-8."""
    assert isinstance(error, UnicodeEncodeError)
    odd = error.object[error.start : error.end]
    with suppress(UnicodeError):
        odd = odd.encode(errors="surrogateescape").decode(errors="backslashreplace")
    return odd.encode(errors="backslashreplace"), error.end


def _use_utf8() -> None:
    codecs.register_error("rctdesk-spell-out", _spell_out)
    for stream in sys.stdout, sys.stderr:
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="rctdesk-spell-out", newline="\n")
