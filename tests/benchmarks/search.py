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
from pathlib import Path

import numba

from rctdesk.files.manifest import read_manifest
from rctdesk.files.terminal_file import read_terminal
from rctsolver import CraneStopped, TruckOut, replan, solve
from rctsolver.dispatcher import dispatcher_schedule
from rctsolver.generator import generate_train
from rctsolver.kernels import warm_up
from rctsolver.search.budget import Allowance
from rctsolver.search.refine import refine
from rctsolver.search.stages import Settings
from rctsolver.search.team import Journal, Team
from rctsolver.solving import solve_with
from rctsolver.timing.instance import build_instance
from rctsolver.timing.kernel import time_genome
from rctsolver.timing.records import new_workspace
from rctsolver.timing.schedules import genome_of, sequences_of
from tests.cases import CASES, known_plan, known_problem

FIVE = ["small-10", "front-heavy-20", "dalian-30", "full-45", "scattered-45"]
THREADS = 2


def table(*headings):
    print()
    row(*headings)
    row(*["---"] * len(headings))


def row(*cells):
    print("| " + " | ".join(map(str, cells)) + " |", flush=True)


def best_known(name):
    return known_plan(f"{name}.best").objectives.score


def gap(plan, name):
    """Signed, against the best known; a plan that misses the balance target does not count."""
    return 100 * (plan.objectives.score / best_known(name) - 1) if plan.balance_met else math.inf


def mixed_problem():
    return read_manifest(CASES / "mixed-two-tracks.csv", read_terminal(CASES / "three-cranes.toml"))


def quality_row(name, seconds, seeds, note="", **options):
    problem = known_problem(name)
    plans = [
        solve(problem, seconds=seconds, seed=seed, threads=THREADS, **options).plan
        for seed in range(seeds)
    ]
    gaps = [gap(plan, name) for plan in plans]
    above = statistics.median(
        100 * (plan.objectives.score / plan.lower_bound - 1) for plan in plans
    )
    median = statistics.median(plan.objectives.score for plan in plans)
    row(
        name + note,
        f"{seconds} s",
        f"{best_known(name):.1f}",
        f"{median:.1f}",
        f"{statistics.median(gaps):+.2f} %",
        f"{max(gaps):+.2f} %",
        f"{above:.1f} %",
    )


def quality_table():
    table(
        "case", "budget", "best known", "median score", "median gap", "worst gap", "above the bound"
    )


def quality(args):
    quality_table()
    for seconds in 5, 1:
        for name in FIVE:
            quality_row(name, seconds, args.seeds)


def tlhha(args):
    quality_table()
    for seconds in 5, 30:
        quality_row("dalian-30", seconds, args.seeds, ", TLHHA alone", refine=False)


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
    team = Team(instance, start, Journal(None, None), seed=0, threads=1)
    refine(team, Allowance(seconds, math.inf))
    return seconds / team.evaluations, team.lanes[0].searcher.state["timings"] / team.evaluations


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
        problem = mixed_problem() if name == "mixed-two-tracks" else known_problem(name)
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
                settings = Settings(threads=THREADS, seed=seed, method=method, refine=refined)
                plans.append(
                    solve_with(
                        problem, settings, Allowance(args.seconds, math.inf), warm_start=False
                    ).plan
                )
            scores = [plan.objectives.score for plan in plans]
            mark = "" if all(plan.balance_met for plan in plans) else " \\*"
            cells.append(f"{statistics.median(scores):.0f} ({max(scores):.0f}){mark}")
        row(name, *cells)


def exact(args):
    table("small-10", "score", "bound", "above the bound", "proved", "seconds, median", "worst")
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
        worst = max(plans, key=lambda plan: plan.objectives.score - plan.lower_bound)
        score, seconds = worst.objectives.score, [plan.history[-1].seconds for plan in plans]
        proved = f"{sum(bool(plan.optimal) for plan in plans)} of {len(plans)}"
        row(
            f"balance target {target}",
            f"{score:.2f}",
            f"{worst.lower_bound:.2f}",
            f"{100 * (score / worst.lower_bound - 1):.2f} %",
            proved,
            f"{statistics.median(seconds):.1f}",
            f"{max(seconds):.1f}",
        )


def real(args):
    table("what", "median", "worst")
    plans = [solve(mixed_problem(), seed=seed, threads=THREADS).plan for seed in range(args.seeds)]
    savings = [100 * (1 - plan.objectives.score / plan.baseline.score) for plan in plans]
    row(
        "mixed-two-tracks in 5 s: score below the rule's",
        f"{statistics.median(savings):.1f} %",
        f"{min(savings):.1f} %",
    )
    seconds, gains = [], []
    for name in "full-45", "scattered-45":
        for seed in range(args.seeds):
            plan, began = known_plan(f"{name}.best"), time.perf_counter()
            new = replan(
                plan,
                300 + 500 * seed,
                [CraneStopped(1, 600), TruckOut(1)],
                seed=seed,
                threads=THREADS,
            ).plan
            seconds.append(time.perf_counter() - began)
            if new.stages[0].stage == "kept":
                gains.append(100 * (1 - new.objectives.score / new.stages[0].objectives.score))
    row(
        "re-plan of 45 containers: time",
        f"{statistics.median(seconds):.2f} s",
        f"{max(seconds):.2f} s",
    )
    row(
        "re-plan: score below the old order's",
        f"{statistics.median(gains):.1f} %",
        f"{min(gains):.1f} %",
    )


def kim_park(args):
    if args.kim_park is None:
        print("\nkim-park: skipped; give --kim-park FOLDER")
        return
    table("case", "best, s", "median, s", "worst, s")
    with (args.kim_park / "best.csv").open(encoding="utf-8") as listing:
        for case in csv.DictReader(listing):
            problem = read_manifest(
                args.kim_park / f"{case['case']}.csv",
                read_terminal(args.kim_park / case["terminal"]),
            )
            ends = [
                solve(problem, seconds=2, seed=seed, threads=THREADS).plan.objectives.makespan_s
                for seed in range(args.seeds)
            ]
            row(case["case"], case["best_s"], f"{statistics.median(ends):.1f}", f"{max(ends):.1f}")


PARTS = {
    part.__name__: part for part in (quality, tlhha, long, kernel, methods, exact, real, kim_park)
}


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("parts", nargs="*", metavar="PART", help=", ".join(PARTS))
    parser.add_argument("--seeds", type=int, default=5)
    parser.add_argument("--seconds", type=float, default=2, help="for each run of `methods`")
    parser.add_argument("--kim-park", type=Path, help="the folder with that benchmark's best.csv")
    args = parser.parse_args()
    if unknown := set(args.parts) - set(PARTS):
        parser.error(f"no such part: {', '.join(unknown)}")
    warm_up()
    for name in args.parts or PARTS:
        PARTS[name](args)


if __name__ == "__main__":
    main()
