"""What each part of `rctsolver.numba_internals` is worth, by leaving it out. Linux only.

The variants run at once on one core and count their own processor time, so that a busy or
uneven machine slows them all alike.
"""

import os
import subprocess
import sys
import tempfile
import time

from tests.cases import known_problem

VARIANTS = {
    "as shipped": "",
    "with reference counts": "internals._NO_REFERENCE_COUNTS = {}",
    "with wrappers that nothing calls": "internals._without_unused_wrappers = lambda _: {}",
    "a callee compiled for each kind of integer": "internals._compile_once_for_all_integers = id",
    "plain numba": "sys.modules['rctsolver.numba_internals'] = None",
}
EVALUATIONS = 1_000_000


def measure(variant):
    from rctsolver import kernels, solve
    from rctsolver import numba_internals as internals

    exec(VARIANTS[variant], {"internals": internals, "sys": sys})
    kernels.import_kernels()
    began = time.process_time()
    kernels.warm_up()
    compiling = time.process_time() - began
    problem = known_problem("full-45")
    solve(problem, evaluations=1000, threads=1)
    print("compiled", flush=True)
    input()  # until all have compiled
    began = time.process_time()
    plan = solve(problem, evaluations=EVALUATIONS, threads=1).plan
    solving = time.process_time() - began
    print(f"| {variant} | {compiling:.1f} s | {solving:.2f} s | {plan.objectives.score:.1f} |")


def main():
    os.sched_setaffinity(0, {max(os.sched_getaffinity(0))})
    with tempfile.TemporaryDirectory() as folder:
        children = [
            subprocess.Popen(
                [sys.executable, "-m", __spec__.name, variant],
                env=os.environ | {"RCTDESK_CACHE": f"{folder}/{number}"},
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                text=True,
            )
            for number, variant in enumerate(VARIANTS)
        ]
        for child in children:
            child.stdout.readline()
        for child in children:
            print(file=child.stdin, flush=True)
        print("| variant | compiling | solving | score |\n| --- | --- | --- | --- |")
        for child in children:
            print(child.communicate()[0], end="")


if __name__ == "__main__":
    measure(sys.argv[1]) if sys.argv[1:] else main()
