"""`rctdesk lessons`"""

import argparse
import sys

from rctdesk.cli import EXIT_BAD_INPUT
from rctdesk.training.lessons.reading import own_lessons_folder, read_library
from rctsolver.i18n import tr
from rctsolver.model import InputError


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--check", action="store_true", help=tr("also run each lesson on the model")
    )
    parser.add_argument(
        "--folder", action="store_true", help=tr("print the folder for your own lessons instead")
    )


def run(args: argparse.Namespace) -> int:
    if args.folder:
        print(own_lessons_folder())
        return 0
    lessons, faults = read_library()
    widest = max((len(lesson.key) for lesson in lessons), default=0)
    for lesson in lessons:
        try:
            if args.check:
                from rctdesk.training.lessons.staging import stage  # loads the kernel

                stage(lesson)
            print(f"{lesson.key:{widest}}  {' '.join(tr(lesson.title).split())}")
        except InputError as error:
            faults.append(str(error))
    for fault in faults:
        print(fault, file=sys.stderr)
    return EXIT_BAD_INPUT if faults else 0
