"""How much a second core speeds up a study. Run as `python -m tests.benchmarks.studies`."""

import argparse
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from rctdesk.studies.kinds import make_study
from rctdesk.studies.runner import run_study
from rctdesk.studies.store import StudyStore
from rctdesk.studies.study import Effort
from rctsolver import solve
from tests.cases import known_problem

TARGET = 0.6
EFFORT = Effort(evaluations=400_000, repeats=2)
"""Runs of about a second: shorter than the default, so their fixed costs weigh more."""


def timed_study(cores):
    """Held to so many cores where the system allows, since a solve also has a bounding thread."""
    if hasattr(os, "sched_setaffinity"):
        os.sched_setaffinity(0, sorted(os.sched_getaffinity(0))[:cores])
    problem = known_problem("dalian-30")
    solve(problem, evaluations=1000, threads=1)
    with tempfile.TemporaryDirectory() as folder:
        store = StudyStore(Path(folder), make_study("trucks", problem, EFFORT))
        start, cpu = time.perf_counter(), time.process_time()
        run_study(store, workers=cores)
        wall_s, cpu_s = time.perf_counter() - start, time.process_time() - cpu
        print(wall_s, cpu_s, *(outcome.objectives.score for outcome in store.finished().values()))


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--cores", type=int, help="time one study, in this process")
    if cores := parser.parse_args().cores:
        return timed_study(cores)
    print(f"The trucks study of the Dalian train: 16 runs of {EFFORT.evaluations:,} evaluations")
    print("| cores | seconds | CPU seconds |\n| --- | --- | --- |")
    times, scores = [], []
    for cores in 1, 2:
        command = [sys.executable, "-m", __spec__.name, "--cores", str(cores)]
        wall_s, cpu_s, *found = map(float, subprocess.check_output(command, text=True).split())
        print(f"| {cores} | {wall_s:.1f} | {cpu_s:.1f} |", flush=True)
        times.append(wall_s)
        scores.append(found)
    ratio, same = times[1] / times[0], scores[0] == scores[1]
    print("The same scores on one core and on two:", "yes" if same else "NO")
    print(f"Two cores take {ratio:.2f} of the time on one; at most {TARGET}:", end=" ")
    print("met" if ratio <= TARGET else "MISSED")
    return int(ratio > TARGET or not same)


if __name__ == "__main__":
    sys.exit(main())
