"""How good plans are, and how soon: `python -m tests.benchmarks.search [PART ...]`.

Prints the tables of docs/benchmarks.md. Give it an idle machine; searches use two threads.
"""

import argparse
import csv
import math
import resource
import statistics
import sys
import time
from dataclasses import replace
from functools import partial
from itertools import product
from pathlib import Path

import numba

from rctdesk.files.manifest import read_manifest
from rctdesk.files.terminal_file import read_terminal
from rctsolver import ContainerLate, CraneStopped, replan, solve
from rctsolver.dispatcher import dispatcher_schedule
from rctsolver.generator import generate_train
from rctsolver.kernels import warm_up
from rctsolver.ranking import rank_of
from rctsolver.search.budget import Allowance
from rctsolver.search.refine import refine
from rctsolver.search.stages import SearchSettings
from rctsolver.search.team import SearchLog, Team
from rctsolver.solving import solve_with
from rctsolver.timing.instance import build_instance
from rctsolver.timing.kernel import time_genome
from rctsolver.timing.records import new_workspace
from rctsolver.timing.schedules import genome_of, sequences_of
from tests.cases import known_plan, known_problem
from tests.layers import LAYERS, solve_without
from tests.ranks import with_departure

FIVE = ["small-10", "front-heavy-20", "dalian-30", "full-45", "scattered-45"]
BEST_KNOWN = {
    "small-10": 696.4,
    "front-heavy-20": 1781.2,
    "dalian-30": 2434.7,
    "full-45": 3544.2,
    "scattered-45": 4414.0,
    "long-300": 35404.0,
    "mixed-two-tracks": 5023.0,
}
"""This project's own earlier results, as ranks. Nobody else has published any on these trains."""
THREADS = 2


def table(*headings):
    print()
    row(*headings)
    row(*["---"] * len(headings))


def row(*cells):
    print("| " + " | ".join(map(str, cells)) + " |", flush=True)


def gap(plan, name):
    return 100 * (rank_of(plan).value / BEST_KNOWN[name] - 1)


def quality_row(name, seconds, seeds, **options):
    problem = known_problem(name)
    plans = [
        solve(problem, seconds=seconds, seed=seed, threads=THREADS, **options).plan
        for seed in range(seeds)
    ]
    gaps = [gap(plan, name) for plan in plans]
    above = statistics.median(100 * (rank_of(plan).value / plan.rank_bound - 1) for plan in plans)
    median = statistics.median(rank_of(plan).value for plan in plans)
    row(
        name,
        f"{seconds} s",
        f"{BEST_KNOWN[name]:.1f}",
        f"{median:.1f}",
        f"{statistics.median(gaps):+.2f} %",
        f"{max(gaps):+.2f} %",
        f"{above:.1f} %",
    )


def quality_table():
    table(
        "case", "budget", "best known", "median rank", "median gap", "worst gap", "above the bound"
    )


def quality(args):
    quality_table()
    for seconds in 5, 1:
        for name in [*FIVE, "mixed-two-tracks"]:
            quality_row(name, seconds, args.seeds)
    for name in "full-45", "scattered-45":
        quality_row(name, 0.25, args.seeds)


def tlhha(args):
    quality_table()
    for name in FIVE[1:]:
        quality_row(name, 5, args.seeds, refine=False)


def layers(args):
    """By evaluations on one thread, so the machine's speed plays no part."""
    table("case", "whole", *(f"without {layer}" for layer in LAYERS))
    for name in [*FIVE[1:], "mixed-two-tracks"]:
        cells = []
        for layer in None, *LAYERS:
            search = partial(solve_without, layer, known_problem(name), evaluations=400_000)
            gaps = [gap(search(threads=1, seed=seed).plan, name) for seed in range(args.seeds)]
            error = statistics.stdev(gaps) / math.sqrt(len(gaps))
            cells.append(f"{statistics.fmean(gaps):.1f} ± {error:.1f} %")
        row(name, *cells)


def long(args):
    quality_table()
    quality_row("long-300", 30, args.seeds)
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / (
        2**20 if sys.platform == "darwin" else 2**10
    )
    print(f"\npeak memory {peak:.0f} MB")


@numba.njit(_nrt=False)
def time_repeatedly(instance, work, genome, count):
    for _ in range(count):
        time_genome(instance, work, genome)


def timings_per_second(plan):
    instance = build_instance(plan.problem)
    work, genome = new_workspace(instance), genome_of(plan.problem, instance, sequences_of(plan))
    count, rates = 2_000_000 // len(plan.lifts), []
    for _ in range(40):
        began = time.perf_counter()
        time_repeatedly(instance, work, genome, count)
        rates.append(count / (time.perf_counter() - began))
    return statistics.median(rates[1:])


def refine_profile(problem, seconds=2):
    """Seconds a candidate, and the share of candidates that are timed in full."""
    instance = build_instance(problem)
    start = genome_of(problem, instance, dispatcher_schedule(problem).cranes)
    team = Team(instance, start, SearchLog(None, None), seed=0, threads=1)
    refine(team, Allowance(seconds, math.inf))
    return seconds / team.evaluations, team.workers[0].searcher.state["timings"] / team.evaluations


def kernel(args):
    table(
        "train",
        "full timings a second",
        "ns a lift",
        "µs a refine candidate",
        "ns a container",
        "timed in full",
    )
    trains = {
        "dalian-30": known_problem("dalian-30"),
        "100 generated": generate_train(known_problem("long-300").terminal, 100),
        "long-300": known_problem("long-300"),
    }
    for name, problem in trains.items():
        plan = solve(problem, seconds=1, threads=1).plan
        rate, (each_s, timed) = timings_per_second(plan), refine_profile(problem)
        row(
            name,
            f"{rate:,.0f}",
            f"{1e9 / rate / len(plan.lifts):.1f}",
            f"{1e6 * each_s:.2f}",
            f"{1e9 * each_s / len(problem.containers):.0f}",
            f"{100 * timed:.0f} %",
        )


def methods(args):
    table("case", "default", "CP-SAT, no warm start", "ECEGA", "CEGA", "GA")
    for name in [*FIVE, "long-300", "mixed-two-tracks"]:
        problem = known_problem(name)
        cells = []
        for method, refined in (
            ("tlhha", True),
            ("exact", False),
            ("tlhha", False),
            ("cega", False),
            ("ga", False),
        ):
            plans = []
            for seed in range(args.seeds):
                settings = SearchSettings(threads=THREADS, seed=seed, method=method, refine=refined)
                plans.append(
                    solve_with(
                        problem, settings, Allowance(args.seconds, math.inf), warm_start=False
                    ).plan
                )
            ranks = [rank_of(plan).value for plan in plans]
            cells.append(f"{statistics.median(ranks):.0f} ({max(ranks):.0f})")
        row(name, *cells)


def exact(args):
    table("small-10", "rank", "bound", "above the bound", "proved", "seconds, median", "worst")
    problem = known_problem("small-10")
    for target in 0, 0.9:
        terminal = replace(
            problem.terminal, objective=replace(problem.terminal.objective, balance_target=target)
        )
        plans = [
            solve(
                replace(problem, terminal=terminal),
                seconds=120,
                seed=seed,
                threads=THREADS,
                method="exact",
            ).plan
            for seed in range(args.seeds)
        ]
        worst = max(plans, key=lambda plan: rank_of(plan).value - plan.rank_bound)
        score, seconds = rank_of(worst).value, [plan.history[-1].seconds for plan in plans]
        proved = f"{sum(bool(plan.optimal) for plan in plans)} of {len(plans)}"
        row(
            f"balance target {target}",
            f"{score:.2f}",
            f"{worst.rank_bound:.2f}",
            f"{100 * (score / worst.rank_bound - 1):.2f} %",
            proved,
            f"{statistics.median(seconds):.1f}",
            f"{max(seconds):.1f}",
        )


def savings(args):
    table("case", "the rule's score", "our score", "lower by", "the rule's finish", "sooner by")
    for name in [*FIVE, "mixed-two-tracks"]:
        plan = solve(known_problem(name), threads=THREADS).plan
        rule, ours = plan.baseline, plan.objectives
        row(
            name,
            f"{rule.score:,.0f}",
            f"{ours.score:,.0f}",
            f"{100 * (1 - ours.score / rule.score):.0f} %",
            f"{rule.makespan_s / 60:.1f} min",
            f"{(rule.makespan_s - ours.makespan_s) / 60:.1f} min",
        )


def departures(args):
    table("case", "search", "on time", "least margin", "median rank", "longest call")
    tight = with_departure(known_problem("scattered-45"), 5400)
    happened = [CraneStopped(3, 2700), ContainerLate("CMAU5021401", 4865)]
    searches = {
        "scattered-45, leaving at 5400 s": partial(solve, tight),
        "a crane stops for 45 min": partial(replan, known_plan("before-breakdown"), 1505, happened),
    }
    for (name, search), seconds in product(searches.items(), (0.8, 5)):
        plans, calls_s = [], []
        for seed in range(args.seeds):
            began = time.perf_counter()
            plans.append(search(seconds=seconds, seed=seed, threads=THREADS).plan)
            calls_s.append(time.perf_counter() - began)
        row(
            name,
            f"{seconds} s",
            f"{sum(not plan.late_s for plan in plans)} of {len(plans)}",
            f"{min(plan.departure_margin_s for plan in plans):.0f} s",
            f"{statistics.median(rank_of(plan).value for plan in plans):,.0f}",
            f"{max(calls_s):.2f} s",
        )


def quay_cranes(args):
    for folder in args.cases:
        table(folder.name, "best, s", "median, s", "worst, s", "median gap")
        with (folder / "best.csv").open(encoding="utf-8") as listing:
            gaps = [quay_crane_row(folder, case, args.seeds) for case in csv.DictReader(listing)]
        print(f"\nmedian gaps: mean {statistics.fmean(gaps):.2f} %, worst {max(gaps):.2f} %")


def quay_crane_row(folder, case, seeds):
    name = case["case"]
    terminal = read_terminal(folder / case.get("terminal", f"{name}.toml"))
    problem = read_manifest(folder / f"{name}.csv", terminal)
    ends = [
        solve(problem, seconds=2, seed=seed, threads=THREADS).plan.objectives.makespan_s
        for seed in range(seeds)
    ]
    median = statistics.median(ends)
    above = 100 * (median / float(case["best_s"]) - 1)
    row(name, case["best_s"], f"{median:.1f}", f"{max(ends):.1f}", f"{above:+.2f} %")
    return above


PARTS = {
    part.__name__: part
    for part in (
        quality,
        tlhha,
        layers,
        long,
        kernel,
        methods,
        exact,
        savings,
        departures,
        quay_cranes,
    )
}


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("parts", nargs="*", metavar="PART", help=", ".join(PARTS))
    parser.add_argument("--seeds", type=int, default=5)
    parser.add_argument("--seconds", type=float, default=2, help="for each run of `methods`")
    parser.add_argument(
        "--cases", type=Path, nargs="*", default=[], help="for `quay_cranes`: folders with best.csv"
    )
    args = parser.parse_args()
    if unknown := set(args.parts) - set(PARTS):
        parser.error(f"no such part: {', '.join(unknown)}")
    warm_up()
    for name in args.parts or PARTS:
        PARTS[name](args)


if __name__ == "__main__":
    main()
