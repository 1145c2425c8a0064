"""The options of every command that reads a manifest."""

import argparse
import re
import sys
from collections.abc import Iterator, Sequence
from dataclasses import replace

from rctdesk.cli.times import SPAN, TIME_OF_DAY, span_s, time_of_day_s
from rctdesk.files.manifest import Answer, Doubt, Finding, ManifestDraft, parse_mapping
from rctdesk.files.tables.table import quoted
from rctdesk.files.terminal_file import read_terminal
from rctdesk.formatting import nearest_way_round, seconds_of_day
from rctsolver.i18n import mark, tr
from rctsolver.model import DALIAN, Fault, InputError, Problem, Train

_MOST_WARNINGS_SHOWN = 20
_HINTS = {
    "mapping": mark("To say what a column holds, use --map, as in --map Row=bay,Line=row,7=extra."),
    "sheet": mark(
        "To choose a sheet, use --sheet NAME. "
        "To plan another one with it, add --answer sheet:OTHER=plan."
    ),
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
    group.add_argument(
        "--answer",
        action="append",
        default=[],
        metavar="QUESTION=ANSWER",
        help=tr("answers a question about the file, as in hidden-rows=skip; may be repeated"),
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
    """Prints the manifest's warnings and each container that is not planned.

    Raises `InputError` with its open doubts and its faults.
    """
    draft = _draft(path, args)
    reading = draft.reading
    shown = reading.warnings[:_MOST_WARNINGS_SHOWN]
    for warning in shown:
        _warn(draft.describe(warning))
    if more := len(reading.warnings) - len(shown):
        print(tr("… and {count} more").format(count=more), file=sys.stderr)
    _warn_of_unused_answers(draft)
    if reading.problem is None:
        if any(fault.remedy == "start_time" for fault in reading.faults):
            _offer_train(draft, args)
        raise InputError(map(Fault, [*_refusal(draft), *_hints([*reading.faults, *shown])]))
    for hint in _hints(shown):
        print(hint, file=sys.stderr)
    for unplanned in draft.count.unplanned:
        _warn(unplanned.text)
    for doubt in reading.doubts:
        if doubt.key.casefold() not in map(str.casefold, draft.answers):
            print(draft.describe(doubt.finding), *_choices(doubt), sep="\n", file=sys.stderr)
    _offer_train(draft, args)
    return reading.problem


def _draft(path: str, args: argparse.Namespace) -> ManifestDraft:
    terminal = DALIAN if args.terminal is None else read_terminal(args.terminal)
    mapping = {name: role for text in args.map for name, role in parse_mapping(text).items()}
    draft = ManifestDraft.from_file(path, terminal, encoding=args.encoding)
    draft = replace(draft, mapping=mapping)
    return replace(
        draft if args.sheet is None else draft.with_sheet(args.sheet),
        train=train_from(args, Train()),
        number_wagons=args.number_wagons,
        answers=dict(map(_parsed_answer, args.answer)),
    )


def _parsed_answer(text: str) -> tuple[str, str]:
    key, _, value = text.rpartition("=")
    if not key or not value:
        cause = tr("--answer {text} is not a question and its answer, such as hidden-rows=skip")
        raise InputError(cause.format(text=quoted(text)))
    return key.strip(), value.strip().lower()


def _warn(text: str) -> None:
    print(tr("warning: {text}").format(text=text), file=sys.stderr)


def _warn_of_unused_answers(draft: ManifestDraft) -> None:
    """Not an error, since a script gives the same answers for every day's list."""
    chosen = {doubt.key.casefold(): doubt.chosen for doubt in draft.reading.doubts}
    for key, value in draft.answers.items():
        if chosen.get(key.casefold()) != value:
            _warn(tr("--answer {text} answers nothing that is asked").format(text=f"{key}={value}"))


def _refusal(draft: ManifestDraft) -> Iterator[str]:
    """The questions come first, since an answer may mend other faults."""
    for doubt in draft.reading.open_doubts:
        yield "\n".join([draft.describe(doubt.finding), *_choices(doubt)])
    yield from (draft.describe(fault) for fault in draft.reading.faults if not fault.doubt)


def _choices(doubt: Doubt) -> list[str]:
    flags = [_flag(doubt, answer) for answer in doubt.answers]
    widest = max(map(len, flags))
    return [
        f"  {flag:{widest}}  {answer.label}"
        for flag, answer in zip(flags, doubt.answers, strict=True)
        if answer.value != doubt.chosen
    ]


def _flag(doubt: Doubt, answer: Answer) -> str:
    if answer.mapping:
        return f"--map {answer.mapping[0] + 1}={answer.mapping[1]}"
    return f"--answer {doubt.key}={answer.value}"


def _offer_train(draft: ManifestDraft, args: argparse.Namespace) -> None:
    """Names the flags that would take what the title says, if the command has them."""
    if (offer := draft.train_offer) is None:
        return
    name = f'"{offer.name}"' if " " in offer.name else offer.name
    departure = offer.departure_time if offer.start_time or args.start else None
    stated = {"train": name, "start": offer.start_time, "departure": departure}
    flags = [f"--{flag} {v}" for flag, v in stated.items() if v and getattr(args, flag, "") is None]
    if flags:
        text = tr("The title describes the train. To use that, add: {flags}")
        print(text.format(flags=" ".join(flags)), file=sys.stderr)


def _hints(findings: Sequence[Finding]) -> Iterator[str]:
    for remedy in dict.fromkeys(finding.remedy for finding in findings if not finding.doubt):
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
