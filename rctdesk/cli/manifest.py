"""`rctdesk manifest`"""

import argparse

from rctdesk.cli.manifest_options import add_manifest_options, read_problem
from rctdesk.files.manifest import manifest_csv
from rctsolver.i18n import tr


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", metavar="FILE", help=tr("CSV, text, xlsx, xls or ods"))
    add_manifest_options(parser)


def run(args: argparse.Namespace) -> int:
    print(manifest_csv(read_problem(args.file, args).containers), end="")
    return 0
