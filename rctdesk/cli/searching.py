"""What `solve` and `replan` share: the search's options, Ctrl+C, and the summary."""

import argparse
import signal
import threading
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager

from rctdesk.cli.output import StatusLine, print_facts, start_solver
from rctdesk.exports.summary import Fact, stage_facts, summary_facts
from rctdesk.formatting import duration
from rctsolver import Plan, Result, write_plan
from rctsolver.i18n import tr
from rctsolver.model import Progress
from rctsolver.solving import allowance_of, thread_count


def add_search_options(parser: argparse.ArgumentParser, seconds: float) -> argparse._ArgumentGroup:
    """`seconds` is the default time to search."""
    group = parser.add_argument_group(tr("the search"))
    add = group.add_argument
    text = tr("how long to search (default: {seconds:g})").format(seconds=seconds)
    add("--seconds", type=float, metavar="N", help=text)
    add(
        "--evaluations",
        type=int,
        metavar="N",
        help=tr("how many schedules to try; given alone, there is no time limit"),
    )
    add("--seed", type=int, default=0, metavar="N", help=tr("for the random numbers (default: 0)"))
    add("--threads", type=int, metavar="N", help=tr("how many to use (default: one per core)"))
    return group


def require_search_options(args: argparse.Namespace) -> None:
    allowance_of(args.seconds, args.evaluations)
    thread_count(args.threads)


def search_and_report(
    search: Callable[..., Result],
    args: argparse.Namespace,
    more_facts: Callable[[Plan], Iterable[Fact]],
) -> None:
    """Runs `search` with the options in `args`, saves its plan to `args.out`, and prints it."""
    with StatusLine() as status:
        start_solver(status)
        with _stop_on_interrupt() as stop:
            result = search(
                seconds=args.seconds,
                evaluations=args.evaluations,
                seed=args.seed,
                threads=args.threads,
                stop=stop.is_set,
                on_progress=lambda progress: status.show(_progress_text(progress)),
            )
    plan = result.plan
    facts = [*summary_facts(plan), *stage_facts(plan), *more_facts(plan)]
    if result.stopped:
        facts.insert(0, Fact(tr("Stopped"), tr("this is the best plan found so far")))
    if args.out is not None:  # before printing, so that a closed pipe cannot lose the plan
        write_plan(plan, args.out)
        facts.append(Fact(tr("Saved"), args.out))
    print_facts(facts)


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
