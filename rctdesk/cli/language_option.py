"""`--language`, which every command takes."""

import argparse
import os
import sys

from rctdesk.house_style import can_draw
from rctdesk.language import ENGLISH, LANGUAGES, current_language, missing_font
from rctsolver.i18n import tr
from rctsolver.model import InputError


def add_language_option(parser: argparse.ArgumentParser) -> None:
    text = tr("English or Simplified Chinese, whose translation is model-made")
    parser.add_argument("--language", choices=list(LANGUAGES), help=text)


def asked_language(argv: list[str]) -> str:
    """Reads `--language` before the other options, so that their help and errors are translated
    too.
    """
    parser = argparse.ArgumentParser(add_help=False)
    parser.add_argument("--language", nargs="?")
    code = parser.parse_known_args(argv)[0].language
    return code if code in LANGUAGES else ENGLISH


def start_drawing() -> None:
    """Starts the Qt application that fonts and charts need.

    Refuses a language for which no font is installed.
    """
    from PySide6.QtWidgets import QApplication

    code = current_language()
    # Only on Linux can the screenless platform find the system's fonts, which Chinese needs.
    if code == ENGLISH or sys.platform == "linux":
        os.environ["QT_QPA_PLATFORM"] = "offscreen"
    if QApplication.instance() is None:
        QApplication(["rctdesk"])
    if not can_draw(LANGUAGES[code].name):
        raise InputError(missing_font(code))
