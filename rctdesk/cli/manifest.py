"""`rctdesk manifest`"""

import argparse
import sys
from collections.abc import Sequence

from rctdesk.cli.manifest_options import add_manifest_options, read_problem
from rctdesk.cli.output import require_output
from rctdesk.files.manifest import Count, manifest_csv, manifest_rows, write_manifest
from rctdesk.files.spreadsheet_text import as_typed, guarded
from rctsolver.i18n import tr
from rctsolver.model import Container


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", metavar="FILE", help=tr("CSV, text, xlsx, xls or ods"))
    parser.add_argument("--out", metavar="FILE.csv", help=tr("save it for a spreadsheet instead"))
    add_manifest_options(parser)


def run(args: argparse.Namespace) -> int:
    containers = read_problem(args.file, args).containers
    if args.out is not None:
        require_output(args.out, args.file, args.terminal)
        write_manifest(containers, args.out)
    else:
        _print(containers)
    print(Count.of(containers).summary, file=sys.stderr)
    return 0


def _print(containers: Sequence[Container]) -> None:
    cells = (cell for row in manifest_rows(containers) for cell in row)
    if formula := next((cell for cell in cells if as_typed(cell) != guarded(cell)), None):
        text = tr("a spreadsheet would run {text} as a formula; --out saves it as text")
        print(tr("warning: {text}").format(text=text.format(text=formula)), file=sys.stderr)
    print(manifest_csv(containers), end="", flush=True)
