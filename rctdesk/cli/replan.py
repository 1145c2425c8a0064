"""`rctdesk replan`"""

import argparse
from collections.abc import Iterator
from functools import partial

from rctdesk.cli.output import require_output
from rctdesk.cli.searching import add_search_options, require_search_options, search_and_report
from rctdesk.exports.summary import Fact, change_count
from rctsolver import ContainerCancelled, ContainerLate, CraneStopped, Plan, TruckOut, replan
from rctsolver.files.plan_file import read_checked_plan
from rctsolver.files.reading import naming
from rctsolver.i18n import tr
from rctsolver.replanning.changes import plan_changes
from rctsolver.replanning.replan import DEFAULT_SECONDS, require_replannable


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("plan", metavar="PLAN", help=tr("a plan's JSON file"))
    parser.add_argument(
        "--at",
        type=float,
        required=True,
        metavar="SECONDS",
        help=tr("the moment, in seconds from the start of work; what has begun by then stays"),
    )
    parser.add_argument("--out", metavar="PLAN.json", help=tr("save the plan here"))
    group = parser.add_argument_group(tr("what happened (each may be given several times)"))
    add = partial(group.add_argument, dest="disruptions", action="append", default=[])
    add(
        "--crane-stopped",
        type=_crane_stopped,
        metavar="N:SECONDS",
        help=tr("crane N stands still for so long"),
    )
    add(
        "--truck-out",
        type=_truck_out,
        metavar="N[:SECONDS]",
        help=tr("truck N takes nothing new for so long, or for good"),
    )
    add(
        "--late",
        type=_late,
        metavar="ID:READY_S",
        help=tr("the container is not ready until then, in seconds from the start of work"),
    )
    add("--cancel", type=ContainerCancelled, metavar="ID", help=tr("the container is not moved"))
    add_search_options(parser, DEFAULT_SECONDS)


def run(args: argparse.Namespace) -> int:
    # Everything that can be refused is refused before the wait for compiling and searching.
    require_search_options(args)
    old = read_checked_plan(args.plan)
    with naming(args.plan):
        require_replannable(old, args.at, args.disruptions)
    if args.out is not None:
        require_output(args.out, args.plan)
    search_and_report(partial(replan, old, args.at, args.disruptions), args, partial(_changes, old))
    return 0


def _changes(old: Plan, new: Plan) -> Iterator[Fact]:
    yield Fact(tr("Changes"), change_count(plan_changes(old, new)))


def _crane_stopped(text: str) -> CraneStopped:
    crane, _, seconds = text.partition(":")
    try:
        return CraneStopped(int(crane.upper().removeprefix("GC")), float(seconds))
    except ValueError:
        raise _not_like(text, "3:2700") from None


def _truck_out(text: str) -> TruckOut:
    truck, colon, seconds = text.partition(":")
    try:
        return TruckOut(int(truck), float(seconds) if colon else None)
    except ValueError:
        raise _not_like(text, "2:600") from None


def _late(text: str) -> ContainerLate:
    name, colon, ready_s = text.rpartition(":")  # an id may hold a colon itself
    try:
        return ContainerLate(name, float(ready_s if colon else ""))
    except ValueError:
        raise _not_like(text, "CMAU5021401:4865") from None


def _not_like(text: str, example: str) -> argparse.ArgumentTypeError:
    cause = tr("{value} should be written like {example}")
    return argparse.ArgumentTypeError(cause.format(value=text, example=example))
