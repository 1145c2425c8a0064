"""`rctdesk [FILE]`: the window."""

import argparse
import os
import sys
from pathlib import Path

from rctsolver.i18n import tr
from rctsolver.model import InputError


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "file", nargs="?", type=Path, metavar="FILE", help=tr("a manifest or a plan")
    )
    parser.add_argument(
        "--terminal",
        type=Path,
        metavar="FILE.toml",
        help=tr("the terminal for that manifest (default: the one last chosen in the window)"),
    )


def run(args: argparse.Namespace) -> int:
    screens = "QT_QPA_PLATFORM", "DISPLAY", "WAYLAND_DISPLAY"
    if sys.platform == "linux" and not any(os.environ.get(name) for name in screens):
        # Qt would abort, with a page about plug-ins.
        raise InputError(tr("there is no screen to open the window on; see rctdesk --help"))

    from rctdesk.ui import application

    return application.run(args.file or args.terminal, args.terminal, args.language)
