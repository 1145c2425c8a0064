"""The window's speed and memory: `python -m tests.benchmarks.window [--skip-first-start]`.

Give it a 1920x1080 screen, such as `xvfb-run -s "-screen 0 1920x1080x24"`, and an idle machine.
Each measurement runs in a process of its own. The exit status is 1 if a target is missed.
"""

import argparse
import json
import os
import statistics
import subprocess
import sys
import tempfile
import time
from itertools import pairwise

from tests.cases import CASES

MACHINE_PAUSE_S = 0.05
TRAINS = {"dalian-30": "dalian", "mixed-two-tracks": "three-cranes", "long-300": "long"}


def wait(seconds=0.0, until=lambda: True):
    from PySide6.QtCore import QEventLoop, QTimer

    deadline, loop, poll = time.perf_counter() + seconds, QEventLoop(), QTimer(interval=2)
    poll.timeout.connect(lambda: time.perf_counter() >= deadline and until() and loop.quit())
    poll.start()
    loop.exec()


def longest_stall(begin, until):
    """The longest gap between ticks of a 2 ms timer, and the most work that this thread did in one.

    A long gap with little work in it means that the thread was kept waiting: by Python's global
    lock, or by the machine.
    """
    ticks = []

    def tick():
        ticks.append((time.perf_counter(), time.thread_time()))
        return until()

    tick()
    begin()
    wait(until=tick)
    stall_ms, work_ms = (
        1000 * max(b - a for a, b in pairwise(each)) for each in zip(*ticks, strict=True)
    )
    gaps = [(a, b) for (a, _), (b, _) in pairwise(ticks) if b - a > 0.02]
    return {"stall_ms": stall_ms, "work_ms": work_ms, "gaps": gaps}


def peak_memory_mb():
    if sys.platform == "win32":
        return float("nan")
    import resource

    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    return peak / (2**20 if sys.platform == "darwin" else 2**10)


def measure_start(launched):
    from rctdesk.ui.frame.application import application, open_window

    app, window = application(), open_window()
    wait(until=window.windowHandle().isExposed)
    app.processEvents()
    up_s, loader, notices = time.time() - launched, window.desk.solver_loader, []
    loader.changed.connect(lambda: notices.append(window.plan.loading_notice.text))
    stall = longest_stall(lambda: None, lambda: loader.state in ("ready", "failed"))
    ready_s = time.time() - launched if loader.ready else float("inf")
    window.close()
    return {
        "up_s": up_s,
        "ready_s": ready_s,
        "said": any(notices),
        "compile_s": os.times().children_user,
        **stall,
    }


def measure_train(name):
    from rctdesk.ui.frame.application import application, open_window

    app = application()
    window = open_window(CASES / f"{name}.csv", CASES / f"{TRAINS[name]}.toml")
    window.showNormal()
    window.setGeometry(0, 0, 1920, 1080)
    page, solver = window.plan.page, window.plan.page.solver
    wait(0.5, lambda: window.desk.solver_loader.state in ("ready", "failed"))

    solver.start()
    wait(1.5)
    asked = time.perf_counter()
    solver.stop()
    wait(until=lambda: not solver.busy)
    stop_s = time.perf_counter() - asked
    wait(0.5)
    stall = longest_stall(solver.start, lambda: not solver.busy)

    page.charts.show_page(page.time_distance)
    page.clock.set_speed(200)
    wait(0.3)
    frames_ms = []
    for _ in range(600):
        began = time.perf_counter()
        page.clock.advance(1 / 60)
        app.processEvents()  # paints every view that the clock touched, and flushes it
        frames_ms.append(1000 * (time.perf_counter() - began))
        time.sleep(0.004)
    size = f"{window.width()}x{window.height()} on {app.platformName()}"
    window.close()
    return {
        "size": size,
        "stop_s": stop_s,
        **stall,
        "frame_ms": statistics.median(frames_ms),
        "slow_frame_ms": statistics.quantiles(frames_ms, n=20)[-1],
        "memory_mb": peak_memory_mb(),
    }


def in_child(part, **variables):
    with tempfile.TemporaryDirectory() as home:
        environment = {**os.environ, "RCTDESK_HOME": home, **variables}
        command = [
            sys.executable,
            "-m",
            __spec__.name,
            "--part",
            part,
            "--launched",
            str(time.time()),
        ]
        with subprocess.Popen(command, env=environment, stdout=subprocess.PIPE) as child:
            # This process only sleeps, so any pause that it sees is the machine's own.
            ticks = [time.perf_counter()]
            while child.poll() is None:
                time.sleep(0.005)
                ticks.append(time.perf_counter())
            pause_ms = 1000 * max(b - a for a, b in pairwise(ticks))
            result = json.loads(child.stdout.read())
    frozen = [(a, b) for a, b in pairwise(ticks) if b - a > MACHINE_PAUSE_S]
    own_s = [
        end - start - sum(max(0, min(end, b) - max(start, a)) for a, b in frozen)
        for start, end in result["gaps"]
    ]
    return {**result, "machine_pause_ms": pause_ms, "own_stall_ms": 1000 * max(own_s, default=0)}


def rows(skip_first_start):
    """(what, measured, unit, target)"""
    if not skip_first_start:
        with tempfile.TemporaryDirectory() as cache:
            first = in_child("start", RCTDESK_CACHE=cache)
        yield "first start: window up", first["up_s"], "s", 2
        yield "first start: solver ready", first["ready_s"], "s", 25
        yield "first start: processor time spent compiling", first["compile_s"], "s", None
        yield "first start: compiled without saying so", not first["said"], "", 1
        yield "first start: longest stall meanwhile", first["stall_ms"], "ms", None
    subprocess.run([sys.executable, "-m", "rctdesk", "prepare"], check=True)
    starts = [in_child("start") for _ in range(3)]
    yield "start: window up (median of 3)", statistics.median(s["up_s"] for s in starts), "s", 2
    yield "start: solver ready", statistics.median(s["ready_s"] for s in starts), "s", None
    for name in TRAINS:
        train = in_child(name)
        yield f"{name}: frame at 200x, median ({train['size']})", train["frame_ms"], "ms", 8
        yield f"{name}: frame, 95th percentile", train["slow_frame_ms"], "ms", None
        yield f"{name}: longest stall in a 5 s solve", train["stall_ms"], "ms", 50
        yield f"{name}: the same, less the machine's own pauses", train["own_stall_ms"], "ms", None
        yield f"{name}: most window work in one stall", train["work_ms"], "ms", None
        yield f"{name}: the machine's own longest pause", train["machine_pause_ms"], "ms", None
        yield f"{name}: from Stop to the plan", train["stop_s"], "s", 0.3
        yield f"{name}: peak memory", train["memory_mb"], "MB", 500


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--skip-first-start", action="store_true")
    parser.add_argument("--part", help=argparse.SUPPRESS)
    parser.add_argument("--launched", type=float, help=argparse.SUPPRESS)
    args = parser.parse_args()
    if args.part:
        print(
            json.dumps(
                measure_start(args.launched) if args.part == "start" else measure_train(args.part)
            )
        )
        return 0
    print("| what | measured | target |\n| --- | --- | --- |")
    missed = False
    for what, value, unit, target in rows(args.skip_first_start):
        miss = target is not None and value >= target
        missed |= miss
        goal = "" if target is None else f"under {target} {unit}" + " **missed**" * miss
        print(f"| {what} | {value:.3g} {unit} | {goal} |", flush=True)
    return int(missed)


if __name__ == "__main__":
    sys.exit(main())
