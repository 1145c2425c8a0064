"""`rctdesk solve`"""

import argparse
from collections.abc import Iterator
from dataclasses import fields
from functools import partial

import rctsolver
from rctdesk.cli.manifest_options import add_manifest_options, add_train_options, read_problem
from rctdesk.cli.output import require_output
from rctdesk.cli.searching import add_search_options, require_search_options, search_and_report
from rctdesk.exports.summary import Fact
from rctdesk.files.manifest import Count
from rctdesk.replay.captions import yard_name
from rctsolver.i18n import mark, tr
from rctsolver.model import Plan
from rctsolver.search.parameters import AREA_RULES
from rctsolver.solving import DEFAULT_SECONDS, METHODS

_PARAMETER_HELP = {
    "population": mark("the most members of the genetic algorithm's population"),
    "crossover_rate": mark("the probability of a crossover"),
    "mutation_rate": mark("the probability of a mutation"),
    "generations": mark("the most generations at one temperature"),
    "start_temperature": mark("the temperature at which annealing starts"),
    "end_temperature": mark("the temperature at which annealing ends"),
    "cooling_rate": mark("the factor by which the temperature falls"),
    "chain_length": mark("the most annealing steps for each move in one chain"),
}


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("manifest", metavar="MANIFEST", help=tr("CSV, text, xlsx, xls or ods"))
    parser.add_argument("--out", metavar="PLAN.json", help=tr("save the plan here"))
    add_manifest_options(parser)
    add_train_options(parser)
    add = add_search_options(parser, DEFAULT_SECONDS).add_argument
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
    require_search_options(args)
    parameters = rctsolver.TlhhaParameters(
        **{field.name: getattr(args, field.name) for field in fields(rctsolver.TlhhaParameters)}
    )
    problem = read_problem(args.manifest, args)
    if args.out is not None:
        require_output(args.out, args.manifest, args.terminal)
    search = partial(
        rctsolver.solve,
        problem,
        method=args.method,
        refine=not args.no_refine,
        areas=args.areas,
        parameters=parameters,
    )
    search_and_report(search, args, _manifest_facts)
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


def _manifest_facts(plan: Plan) -> Iterator[Fact]:
    yield Fact(tr("Manifest"), Count.of(plan.problem.containers).summary)
    chosen = [box for box in plan.problem.containers if box.position_chosen]
    for number, box in enumerate(chosen):
        text = tr("{id} goes to {place}").format(id=box.id, place=yard_name(box.yard_place))
        yield Fact("" if number else tr("Chosen positions"), text)
