"""The `rctdesk` command.

Each command is a module of this package with `add_arguments(parser)` and `run(args) -> int`.
Only the module that is asked for is imported, so that only the window and drawing need Qt.
`run` may raise `InputError`: its faults are printed, and the exit status is 2.
"""

import argparse
import difflib
import io
import os
import sys
from collections.abc import Sequence
from importlib import import_module
from pathlib import Path

from rctsolver.i18n import mark, tr

COMMANDS: dict[str, str | None] = {  # module and command name: help, or None to hide it
    "render": mark("draw a plan's replay as a picture or a video"),
    "prepare": None,
}

EXIT_BROKEN_RULE = 1
EXIT_BAD_INPUT = 2
EXIT_INTERRUPTED = 130
EXIT_BROKEN_PIPE = 141
_MOST_FAULTS_SHOWN = 200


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
    except BrokenPipeError:
        # Python flushes once more at exit, and would complain again.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return EXIT_BROKEN_PIPE


def _run(argv: list[str]) -> int:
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
    args = parser.parse_args(argv)

    from rctdesk.files.plan_file import BrokenPlanError
    from rctsolver.model import InputError

    try:
        return command.run(args)
    except InputError as error:
        for fault in error.faults[:_MOST_FAULTS_SHOWN]:
            print(fault.message, file=sys.stderr)
        if (more := len(error.faults) - _MOST_FAULTS_SHOWN) > 0:
            print(tr("… and {count} more").format(count=more), file=sys.stderr)
        return EXIT_BROKEN_RULE if isinstance(error, BrokenPlanError) else EXIT_BAD_INPUT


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


def _use_utf8() -> None:
    for stream in sys.stdout, sys.stderr:
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
