"""The options of every command that reads a manifest."""

import argparse
import re
import sys
from collections.abc import Iterator, Sequence
from dataclasses import replace

from rctdesk.cli.times import SPAN, TIME_OF_DAY, span_s, time_of_day_s
from rctdesk.files.manifest import Finding, ManifestDraft, parse_mapping
from rctdesk.files.terminal_file import read_terminal
from rctdesk.formatting import nearest_way_round, seconds_of_day
from rctsolver.i18n import mark, tr
from rctsolver.model import DALIAN, Fault, InputError, Problem, Train

_MOST_WARNINGS_SHOWN = 20
_HINTS = {
    "mapping": mark("To say what a column holds, use --map, as in --map Row=bay,Line=row,7=extra."),
    "sheet": mark("To choose a sheet, use --sheet NAME."),
    "encoding": mark("If that is wrong, name the encoding, as in --encoding gbk."),
    "number_wagons": mark("To number the wagons in the order listed, add --number-wagons."),
    "start_time": mark("To give the start time, use --start HH:MM."),
}


def add_manifest_options(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--terminal", metavar="FILE.toml", help=tr("the terminal (default: Dalian)")
    )
    add_start_option(parser)
    group = parser.add_argument_group(tr("reading the manifest"))
    group.add_argument(
        "--map",
        action="append",
        default=[],
        metavar="COLUMN=ROLE,...",
        help=tr("what columns hold, by heading or number, as in Row=bay,Line=row,7=ignore"),
    )
    group.add_argument("--sheet", metavar="NAME", help=tr("the workbook's sheet"))
    group.add_argument("--encoding", metavar="NAME", help=tr("a text file's encoding, as in gbk"))
    group.add_argument(
        "--number-wagons",
        action="store_true",
        help=tr("take the positions in the train from the order in which the wagons are listed"),
    )


def add_start_option(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--start", metavar="HH:MM", help=tr("the time of day at which work starts"))


def add_train_options(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--departure",
        metavar="TIME",
        help=tr("when the train leaves: HH:MM, or a time after the start such as 90min"),
    )
    parser.add_argument("--train", metavar="NAME", help=tr("the train's name, for printed lists"))


def train_from(args: argparse.Namespace, train: Train) -> Train:
    """`train`, changed by whichever of --start, --departure and --train were given."""
    if args.start is not None:
        before, train = train.start_time, replace(train, start_time=args.start)
        if before is not None and train.departure_s is not None:
            # Starting later does not make the train leave later.
            later_s = nearest_way_round(seconds_of_day(args.start) - seconds_of_day(before))
            train = replace(train, departure_s=max(0.0, train.departure_s - later_s))
    if (name := getattr(args, "train", None)) is not None:
        train = replace(train, name=name.encode(errors="surrogateescape").decode(errors="replace"))
    if (departure := getattr(args, "departure", None)) is not None:
        train = replace(train, departure_s=_departure_s(departure, train.start_time))
    return train


def read_problem(path: str, args: argparse.Namespace) -> Problem:
    """Prints the manifest's warnings, and raises `InputError` with its faults."""
    terminal = DALIAN if args.terminal is None else read_terminal(args.terminal)
    mapping = {name: role for text in args.map for name, role in parse_mapping(text).items()}
    draft = replace(
        ManifestDraft.from_file(path, terminal, encoding=args.encoding),
        train=train_from(args, Train()),
        mapping=mapping,
        number_wagons=args.number_wagons,
    )
    if args.sheet is not None:
        draft = draft.with_sheet(args.sheet)
    reading = draft.reading
    shown = reading.warnings[:_MOST_WARNINGS_SHOWN]
    for warning in shown:
        print(tr("warning: {text}").format(text=draft.describe(warning)), file=sys.stderr)
    if more := len(reading.warnings) - len(shown):
        print(tr("… and {count} more").format(count=more), file=sys.stderr)
    try:
        problem = draft.problem()
    except InputError as error:
        hints = map(Fault, _hints([*reading.faults, *shown]))
        raise InputError([*error.faults, *hints]) from None
    for hint in _hints(shown):
        print(hint, file=sys.stderr)
    return problem


def _hints(findings: Sequence[Finding]) -> Iterator[str]:
    for remedy in dict.fromkeys(finding.remedy for finding in findings):
        if remedy:
            yield tr(_HINTS[remedy])


def _departure_s(text: str, start_time: str | None) -> float:
    if re.fullmatch(SPAN, text):
        return span_s(text)
    if not re.fullmatch(TIME_OF_DAY, text):
        cause = tr("--departure {value} is neither a time of day nor one such as 90min or 3000s")
        raise InputError(cause.format(value=text))
    if start_time is None:
        raise InputError(tr("--departure as a time of day needs --start"))
    return time_of_day_s(text, start_time)
