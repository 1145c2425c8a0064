"""`rctdesk replan`"""

import argparse
import sys
from collections.abc import Iterator
from functools import partial

from rctdesk.cli.output import require_output
from rctdesk.cli.searching import add_search_options, require_search_options, search_and_report
from rctdesk.cli.times import span_s, time_of_day_s
from rctdesk.exports.summary import Fact, change_count
from rctsolver import (
    ContainerCancelled,
    ContainerLate,
    CraneStopped,
    InputError,
    Plan,
    Problem,
    TruckOut,
    replan,
)
from rctsolver.files.plan_file import read_checked_plan
from rctsolver.files.reading import naming
from rctsolver.i18n import tr
from rctsolver.replanning.changes import plan_changes
from rctsolver.replanning.replan import DEFAULT_SECONDS, require_replannable


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("plan", metavar="PLAN", help=tr("a plan's JSON file"))
    parser.add_argument(
        "--at",
        required=True,
        metavar="TIME",
        help=tr("seconds from the start of work, or a time of day; what has begun by then stays"),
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
    group.add_argument(
        "--late",
        action="append",
        default=[],
        metavar="ID:TIME",
        help=tr("the container is not ready until then"),
    )
    add("--cancel", type=ContainerCancelled, metavar="ID", help=tr("the container is not moved"))
    add_search_options(parser, DEFAULT_SECONDS)


def run(args: argparse.Namespace) -> int:
    # Everything that can be refused is refused before the wait for compiling and searching.
    require_search_options(args)
    old = read_checked_plan(args.plan)
    with naming(args.plan):
        at_s = _moment_s(args.at, old.problem.train.start_time)
        disruptions = [*args.disruptions, *(_late(text, old.problem) for text in args.late)]
        require_replannable(old, at_s, disruptions)
    if at_s >= old.objectives.makespan_s:
        print(tr("warning: {text}").format(text=tr("all work is done by then")), file=sys.stderr)
    if args.out is not None:
        require_output(args.out, args.plan)
    search_and_report(partial(replan, old, at_s, disruptions), args, partial(_changes, old))
    return 0


def _changes(old: Plan, new: Plan) -> Iterator[Fact]:
    yield Fact(tr("Changes"), change_count(plan_changes(old, new)))


def _crane_stopped(text: str) -> CraneStopped:
    crane, _, seconds = text.partition(":")
    try:
        return CraneStopped(int(crane.upper().removeprefix("GC")), span_s(seconds))
    except ValueError:
        raise _not_like(text, "3:2700") from None


def _truck_out(text: str) -> TruckOut:
    truck, colon, seconds = text.partition(":")
    try:
        return TruckOut(int(truck), span_s(seconds) if colon else None)
    except ValueError:
        raise _not_like(text, "2:600") from None


def _late(text: str, problem: Problem) -> ContainerLate:
    """Both an id and a time may hold colons, so the id is the longest one that the plan has."""
    ends = [at for at, character in enumerate(text) if character == ":"]
    if not ends:
        raise InputError(str(_not_like(text, "CMAU5021401:4865")))
    end = max((at for at in ends if text[:at] in problem.index_of), default=ends[0])
    return ContainerLate(text[:end], _moment_s(text[end + 1 :], problem.train.start_time))


def _moment_s(text: str, start_time: str | None) -> float:
    try:
        if ":" not in text:
            return span_s(text)
        if start_time is not None:
            return time_of_day_s(text, start_time)
        cause = tr("{value} is a time of day, but the plan has no start time")
    except ValueError:
        cause = tr("{value} is not a time such as 1505, 25min or 06:55")
    raise InputError(cause.format(value=text))


def _not_like(text: str, example: str) -> argparse.ArgumentTypeError:
    cause = tr("{value} should be written like {example}")
    return argparse.ArgumentTypeError(cause.format(value=text, example=example))
