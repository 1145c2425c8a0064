"""`rctdesk export`"""

import argparse
import sys

from rctdesk.cli.language_option import start_drawing
from rctdesk.cli.manifest_options import add_start_option, add_train_options, train_from
from rctdesk.cli.output import require_output
from rctdesk.exports import export_work_lists
from rctdesk.language import TRANSLATED
from rctsolver.files.plan_file import read_checked_plan
from rctsolver.i18n import tr


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("plan", metavar="PLAN", help=tr("a plan's JSON file"))
    parser.add_argument("--out", required=True, metavar="FILE", help=tr(".csv, .xlsx or .pdf"))
    add_start_option(parser)
    add_train_options(parser)
    parser.add_argument("--paper", choices=("a4", "letter"), default="a4", help=tr("default: a4"))


def run(args: argparse.Namespace) -> int:
    plan = read_checked_plan(args.plan)
    require_output(args.out, args.plan)
    plan = plan.for_train(train_from(args, plan.problem.train))
    if args.language in TRANSLATED and args.out.lower().endswith(".pdf"):
        start_drawing()
    for warning in export_work_lists(plan, args.out, letter=args.paper == "letter"):
        print(tr("warning: {text}").format(text=warning), file=sys.stderr)
    return 0
