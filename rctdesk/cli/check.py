"""`rctdesk check`"""

import argparse
from dataclasses import asdict

from rctdesk.cli import EXIT_BROKEN_RULE
from rctdesk.cli.output import print_facts
from rctdesk.exports.summary import Fact, replanning_facts, work_facts
from rctsolver.checker import check
from rctsolver.files.plan_file import read_plan
from rctsolver.i18n import tr, tr_n
from rctsolver.motion.usage import objectives_of
from rctsolver.ranking import rank_of


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("plan", metavar="PLAN", help=tr("a plan's JSON file"))


def run(args: argparse.Namespace) -> int:
    plan = read_plan(args.plan)
    if violations := check(plan):
        text = tr_n(
            "{file}: the plan is not valid, with {count} fault",
            "{file}: the plan is not valid, with {count} faults",
            len(violations),
        )
        print(text.format(file=args.plan, count=len(violations)))
        for violation in violations:
            print(f"  {violation.rule}: {violation}")
        return EXIT_BROKEN_RULE
    text = tr("{file}: the plan is valid, and its objectives are as stated")
    print(text.format(file=args.plan))
    measured = {**asdict(objectives_of(plan)), "rank": rank_of(plan).value}
    print_facts(Fact(name, f"{value:.4f}") for name, value in measured.items())
    missed = (fact for fact in work_facts(plan) if fact.key in ("departure", "balance"))
    for fact in *replanning_facts(plan), *missed:
        print(tr("{label}: {text}").format(label=fact.label, text=fact.text))
    return 0
