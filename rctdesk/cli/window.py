"""`rctdesk [FILE]`: the window."""

import argparse
import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from rctdesk.cli import EXIT_BAD_INPUT
from rctdesk.cli.start_failures import qt_libraries_advice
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
    if sys.platform == "linux" and not _platforms_asked_for():
        # Qt would abort, with a page about plug-ins.
        raise InputError(_no_screen())

    from rctdesk.ui.frame import application

    with _leaving_if_qt_gives_up():
        application.application()
    return application.run(args.file or args.terminal, args.terminal, args.language)


def _no_screen() -> str:
    return tr("there is no screen to open the window on; see rctdesk --help")


def _platforms_asked_for() -> list[str]:
    """The Qt platform plug-ins that will be tried, such as xcb or wayland."""
    if chosen := os.environ.get("QT_QPA_PLATFORM"):
        return [platform.partition(":")[0] for platform in chosen.split(";")]
    screens = {"xcb": "DISPLAY", "wayland": "WAYLAND_DISPLAY"}
    return [platform for platform, variable in screens.items() if os.environ.get(variable)]


@contextmanager
def _leaving_if_qt_gives_up() -> Iterator[None]:
    """If the screen is gone or a library is missing, Qt would abort and advise reinstalling."""
    from PySide6.QtCore import QtMsgType, qInstallMessageHandler

    remarks: list[str] = []  # held back, since Qt blames libxcb-cursor whatever is missing

    def report(kind: QtMsgType, _context: object, text: str) -> None:
        if kind != QtMsgType.QtFatalMsg:
            remarks.append(text)
            return
        advice = qt_libraries_advice(_platforms_asked_for())
        print(advice or "\n".join([*remarks, _no_screen()]), file=sys.stderr, flush=True)
        os._exit(EXIT_BAD_INPUT)  # an exception cannot pass through Qt's handler

    if sys.platform != "linux":  # elsewhere Qt says it in a dialog
        yield
        return
    qInstallMessageHandler(report)
    try:
        yield
    finally:
        qInstallMessageHandler(None)
        for remark in remarks:
            print(remark, file=sys.stderr)
