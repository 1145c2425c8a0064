"""`rctdesk study`"""

import argparse
import sys
from pathlib import Path

from rctdesk.bundled import resource_path
from rctdesk.cli import EXIT_INTERRUPTED
from rctdesk.cli.language_option import start_drawing
from rctdesk.cli.manifest_options import (
    add_manifest_options,
    add_train_options,
    read_problem,
    train_from,
)
from rctdesk.cli.output import StatusLine, require_output, start_solver
from rctdesk.files.manifest import Count
from rctdesk.files.terminal_file import read_terminal
from rctdesk.formatting import text_width
from rctdesk.studies.advice import advise
from rctdesk.studies.kinds import KINDS, make_study, parse_values
from rctdesk.studies.results import Results
from rctdesk.studies.runner import Forecast, run_study
from rctdesk.studies.store import OtherStudyError, RunOutcome, StudyStore
from rctdesk.studies.study import DEFAULT_REPEATS, Effort, Run
from rctdesk.studies.tables import TABLE_FILES, cells, headings, progress_text, write_tables
from rctdesk.studies.wording import old_runs_note
from rctsolver.generator import PATTERNS, generate_train
from rctsolver.i18n import tr
from rctsolver.model import DALIAN, Fault, InputError, Problem, Train
from rctsolver.solving import MAX_THREADS


def add_arguments(parser: argparse.ArgumentParser) -> None:
    # Python 3.11 would otherwise refuse a manifest that comes after an option.
    parser.parse_args = parser.parse_intermixed_args  # type: ignore[method-assign]
    add = parser.add_argument
    questions = " ".join(f"{key}: {tr(kind.question)}" for key, kind in KINDS.items())
    add("kind", choices=list(KINDS), metavar="KIND", help=questions)
    add("manifest", nargs="?", metavar="MANIFEST", help=tr("default: the Dalian train"))
    add(
        "--out",
        type=Path,
        required=True,
        metavar="DIR",
        help=tr("the folder for results, charts and plans; the runs already in it are kept"),
    )
    add("--restart", action="store_true", help=tr("discard the runs that the folder holds"))
    add("--redo-old", action="store_true", help=tr("do the first release's runs again"))
    add_manifest_options(parser)
    add_train_options(parser)
    add = parser.add_argument_group(tr("the runs")).add_argument
    add("--seconds", type=float, metavar="N", help=tr("how long each run searches (default: 2)"))
    add(
        "--evaluations",
        type=int,
        metavar="N",
        help=tr("how many schedules each run tries; given alone, there is no time limit"),
    )
    add(
        "--repeats",
        type=int,
        default=DEFAULT_REPEATS,
        metavar="N",
        help=tr("how many seeds each setting is run with (default: 3)"),
    )
    add("--seed", type=int, default=0, metavar="N", help=tr("the first seed (default: 0)"))
    add(
        "--workers",
        "--threads",
        type=int,
        metavar="N",
        help=tr("how many runs go at a time (default: one per core)"),
    )
    add(
        "--values",
        metavar="LIST",
        help=tr("the truck counts, stop positions or sizes of made-up trains: 0-7, 10,20 or none"),
    )
    add = parser.add_argument_group(tr("made-up trains")).add_argument
    add(
        "--generate",
        type=int,
        metavar="N",
        help=tr("study a made-up train of N containers instead of a manifest"),
    )
    add("--pattern", choices=PATTERNS, default="near", help=tr("default: near"))


def run(args: argparse.Namespace) -> int:
    effort = Effort(
        seconds=args.seconds, evaluations=args.evaluations, repeats=args.repeats, seed=args.seed
    )
    if args.workers is not None and not 1 <= args.workers <= MAX_THREADS:
        text = tr("workers is {value}; it must be from 1 to {most}")
        raise InputError(text.format(value=args.workers, most=MAX_THREADS))
    values = None if args.values is None else parse_values(args.values)
    problem = _problem(args)
    study = make_study(args.kind, problem, effort, values, args.pattern)
    try:
        store = StudyStore(args.out, study, overwrite=args.restart)
    except OtherStudyError as error:
        hint = tr("Choose another folder for --out, or add --restart to discard what it holds.")
        raise InputError([*error.faults, Fault(hint)]) from None
    store.prepare()
    for name in TABLE_FILES:
        require_output(str(args.out / name), args.manifest, args.terminal)
    if args.manifest is not None:
        print(Count.of(problem.containers).summary)
    if args.restart:
        store.clear()
    elif args.redo_old:
        store.forget_old_runs()
    study, outcomes = store.study, store.finished()
    kept = len(outcomes)
    try:
        _finish(store, outcomes, args.workers)
    except KeyboardInterrupt:
        text = tr("Stopped with {progress}. The same command goes on from there.")
        progress = progress_text(Results(study, store.finished()))
        print(text.format(progress=progress), file=sys.stderr)
        return EXIT_INTERRUPTED
    finally:
        write_tables(Results(study, outcomes), args.out)
    results = Results(study, outcomes)
    try:
        _draw(results, args.out)
    finally:  # even without Qt, the answer is worth having
        _print(results)
    text = tr("Saved in {folder}: {count} runs, of which {kept} were already there.")
    if not kept:
        text = tr("Saved in {folder}: {count} runs.")
    print("\n" + text.format(folder=args.out, count=len(outcomes), kept=kept))
    return 0


def _problem(args: argparse.Namespace) -> Problem:
    if args.generate is None:
        return read_problem(args.manifest or str(resource_path("samples", "dalian-30.csv")), args)
    if args.manifest is not None:
        raise InputError(tr("give a manifest or --generate, not both"))
    if args.generate < 1:
        raise InputError(tr("--generate needs 1 or more containers"))
    terminal = DALIAN if args.terminal is None else read_terminal(args.terminal)
    made = generate_train(terminal, args.generate, args.pattern, seed=args.seed)
    return Problem(terminal, made.containers, train_from(args, Train()))


def _finish(store: StudyStore, outcomes: dict[Run, RunOutcome], workers: int | None) -> None:
    study = store.study
    if len(outcomes) == len(study.runs):
        return
    with StatusLine() as status:
        start_solver(status)
        forecast = Forecast(len(study.runs) - len(outcomes), study.effort, workers)

        def show(results: Results) -> None:
            text = tr("{progress}  (Ctrl+C keeps them)")
            status.show(text.format(progress=progress_text(results, forecast.left_s)))

        def note(run: Run, outcome: RunOutcome) -> None:
            outcomes[run] = outcome
            forecast.count(outcome)
            results = Results(study, outcomes)
            write_tables(results, store.folder)  # so that a killed study leaves a table too
            show(results)

        show(Results(study, outcomes))
        run_study(store, workers=workers, on_outcome=note)


def _draw(results: Results, folder: Path) -> None:
    from rctdesk.ui.studies.pictures import write_charts

    start_drawing()
    write_charts(results, folder)


def _print(results: Results) -> None:
    table = [headings(results.study), *(cells(results, row) for row in results.rows)]
    widths = [max(map(text_width, column)) for column in zip(*table, strict=True)]
    print(tr(KINDS[results.study.kind].question) + "\n")
    for line in table:
        padded = (cell + " " * (w - text_width(cell)) for cell, w in zip(line, widths, strict=True))
        print("  ".join(padded).rstrip())
    if advice := advise(results):
        print("", advice.headline, *(f"  {reason}" for reason in advice.reasons), sep="\n")
    if note := old_runs_note(results):
        print("", note, tr("Add --redo-old to do those runs again."), sep="\n")
