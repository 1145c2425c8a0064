"""`rctdesk solve`"""

import argparse
import signal
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import fields

import rctsolver
from rctdesk.cli.manifest_options import add_manifest_options, add_train_options, read_problem
from rctdesk.cli.output import StatusLine, print_facts, require_output, start_solver
from rctdesk.exports.summary import Fact, stage_facts, summary_facts
from rctdesk.files.plan_file import write_plan
from rctdesk.formatting import duration
from rctdesk.replay.captions import yard_name
from rctsolver.i18n import mark, tr
from rctsolver.model import Plan, Progress
from rctsolver.search.parameters import AREA_RULES
from rctsolver.solving import METHODS, allowance_of, thread_count

_PARAMETER_HELP = {
    "population": mark("the size of the genetic algorithm's population"),
    "crossover_rate": mark("the probability of a crossover"),
    "mutation_rate": mark("the probability of a mutation"),
    "generations": mark("the most generations in one run of the genetic algorithm"),
    "start_temperature": mark("the temperature at which annealing starts"),
    "end_temperature": mark("the temperature at which annealing ends"),
    "cooling_rate": mark("the factor by which the temperature falls"),
    "chain_length": mark("the most annealing steps at one temperature"),
}


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("manifest", metavar="MANIFEST", help=tr("CSV, text, xlsx, xls or ods"))
    parser.add_argument("--out", metavar="PLAN.json", help=tr("save the plan here"))
    add_manifest_options(parser)
    add_train_options(parser)
    add = parser.add_argument_group(tr("the search")).add_argument
    add("--seconds", type=float, metavar="N", help=tr("how long to search (default: 5)"))
    add(
        "--evaluations",
        type=int,
        metavar="N",
        help=tr("how many schedules to try; given alone, there is no time limit"),
    )
    add("--seed", type=int, default=0, metavar="N", help=tr("for the random numbers (default: 0)"))
    add("--threads", type=int, metavar="N", help=tr("how many to use (default: one per core)"))
    add("--method", choices=METHODS, default="tlhha", help=tr("default: tlhha"))
    add("--no-refine", action="store_true", help=tr("leave out the refinement after the method"))
    add(
        "--areas",
        type=_areas,
        default="dynamic",
        metavar="RULE",
        help=tr("dynamic (default), thirds, halves, static, or each crane's slots: 1-30,15-45"),
    )
    add = parser.add_argument_group(tr("the paper's parameters")).add_argument
    for parameter in fields(rctsolver.TlhhaParameters):
        text = tr(_PARAMETER_HELP.get(parameter.name, parameter.name))
        add(
            "--" + parameter.name.replace("_", "-"),
            type=type(parameter.default),
            default=parameter.default,
            metavar="N",
            help=tr("{text} (default: {value:g})").format(text=text, value=parameter.default),
        )


def run(args: argparse.Namespace) -> int:
    # Everything that can be refused is refused before the wait for compiling and searching.
    allowance_of(args.seconds, args.evaluations)
    thread_count(args.threads)
    parameters = rctsolver.TlhhaParameters(
        **{field.name: getattr(args, field.name) for field in fields(rctsolver.TlhhaParameters)}
    )
    problem = read_problem(args.manifest, args)
    if args.out is not None:
        require_output(args.out, args.manifest, args.terminal)
    with StatusLine() as status:
        start_solver(status)
        with _stop_on_interrupt() as stop:
            result = rctsolver.solve(
                problem,
                seconds=args.seconds,
                evaluations=args.evaluations,
                seed=args.seed,
                threads=args.threads,
                method=args.method,
                refine=not args.no_refine,
                areas=args.areas,
                parameters=parameters,
                stop=stop.is_set,
                on_progress=lambda progress: status.show(_progress_text(progress)),
            )
    plan = result.plan
    facts = [*summary_facts(plan), *stage_facts(plan), *_chosen_positions(plan)]
    if result.stopped:
        facts.insert(0, Fact(tr("Stopped"), tr("this is the best plan found so far")))
    if args.out is not None:  # before printing, so that a closed pipe cannot lose the plan
        write_plan(plan, args.out)
        facts.append(Fact(tr("Saved"), args.out))
    print_facts(facts)
    return 0


def _areas(text: str) -> str | list[tuple[int, int]]:
    if text in AREA_RULES:
        return text
    try:
        spans = [span.split("-") for span in text.split(",")]
        return [(int(first), int(last)) for first, last in spans]
    except ValueError:
        cause = tr("{value} is not one of {rules}, nor slots such as 1-30,15-45")
        raise argparse.ArgumentTypeError(
            cause.format(value=text, rules=", ".join(AREA_RULES))
        ) from None


@contextmanager
def _stop_on_interrupt() -> Iterator[threading.Event]:
    """The first Ctrl+C ends the search and keeps its best plan; a second one gives up."""
    stop = threading.Event()
    if threading.current_thread() is not threading.main_thread():
        yield stop
        return

    def interrupt(*_: object) -> None:
        if stop.is_set():
            raise KeyboardInterrupt
        stop.set()

    before = signal.signal(signal.SIGINT, interrupt)
    try:
        yield stop
    finally:
        signal.signal(signal.SIGINT, before)


def _progress_text(progress: Progress) -> str:
    text = tr("{seconds:5.1f} s  score {score:.1f}  finish {finish}  (Ctrl+C keeps this plan)")
    best = progress.best
    return text.format(seconds=progress.seconds, score=best.score, finish=duration(best.makespan_s))


def _chosen_positions(plan: Plan) -> Iterator[Fact]:
    chosen = [box for box in plan.problem.containers if box.position_chosen]
    for number, box in enumerate(chosen):
        text = tr("{id} goes to {place}").format(id=box.id, place=yard_name(box))
        yield Fact("" if number else tr("Chosen positions"), text)
