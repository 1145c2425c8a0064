"""`replan`: go on from a moment of a plan when something has gone wrong."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace

from rctsolver.checker import check, checked
from rctsolver.i18n import tr
from rctsolver.kernels import warm_up
from rctsolver.model import Fault, InputError, Plan, Problem, Progress
from rctsolver.model.manifest_rules import MAX_TIME_S
from rctsolver.replanning.changes import plan_changes
from rctsolver.replanning.disruptions import Disruption, disrupted_problem
from rctsolver.replanning.edits import require_same_past
from rctsolver.search.budget import Allowance
from rctsolver.solving import Result, allowance_of, thread_count

DEFAULT_SECONDS = 0.8


def replan(
    plan: Plan,
    at_s: float,
    disruptions: Iterable[Disruption] = (),
    *,
    seconds: float | None = None,
    evaluations: int | None = None,
    seed: int = 0,
    threads: int | None = None,
    stop: Callable[[], bool] | None = None,
    on_progress: Callable[[Progress], None] | None = None,
) -> Result:
    """Keep what has begun by `at_s` and solve the rest again, starting from the old order.

    The result is one plan from time 0, never worse than the old order where that still works. The
    options are `solve`'s, but the search takes 0.8 s unless told. Raises `InputError` on bad input.
    """
    if seconds is None and evaluations is None:
        seconds = DEFAULT_SECONDS
    allowance, threads = allowance_of(seconds, evaluations), thread_count(threads)
    disruptions = tuple(disruptions)  # they are gone through more than once
    for disruption in disruptions:
        if not isinstance(disruption, Disruption):
            raise TypeError(f"{disruption!r} is not a disruption")
    return _resumed(plan, at_s, disruptions, None, allowance, seed, threads, stop, on_progress)


def carry_on(
    plan: Plan,
    problem: Problem,
    *,
    seconds: float | None = None,
    evaluations: int | None = None,
    seed: int = 0,
    threads: int | None = None,
    stop: Callable[[], bool] | None = None,
    on_progress: Callable[[Progress], None] | None = None,
) -> Result:
    """Search again from `plan`'s last re-plan, for `problem` as it has been edited since."""
    allowance, threads = allowance_of(seconds, evaluations), thread_count(threads)
    at_s = max(plan.replanned_at_s)
    require_same_past(plan, at_s, problem)
    return _resumed(plan, at_s, (), problem, allowance, seed, threads, stop, on_progress)


def require_replannable(plan: Plan, at_s: float, disruptions: Sequence[Disruption]) -> None:
    """Raises `InputError` for what can be refused without the kernel."""
    earliest_s = max(plan.replanned_at_s, default=0.0)
    if not earliest_s <= at_s <= plan.objectives.makespan_s + MAX_TIME_S:
        text = tr("this plan can be changed from {earliest:.1f} s on, not at {at} s")
        raise InputError(text.format(earliest=earliest_s, at=at_s))
    picked = {lift.container for lift in plan.lifts if lift.start_s < at_s}
    disrupted_problem(plan.problem, disruptions, at_s, picked)


def _resumed(
    plan: Plan,
    at_s: float,
    disruptions: Sequence[Disruption],
    edited: Problem | None,
    allowance: Allowance,
    seed: int,
    threads: int,
    stop: Callable[[], bool] | None,
    on_progress: Callable[[Progress], None] | None,
) -> Result:
    if violations := check(plan):
        raise InputError(Fault(violation.message) for violation in violations)
    require_replannable(plan, at_s, disruptions)
    warm_up()
    # Imported on use, so that `import rctsolver` does not load numba.
    from rctsolver.replanning.moment import Moment
    from rctsolver.replanning.resume import resume
    from rctsolver.search.team import SearchLog

    log = SearchLog(stop, on_progress)
    new = resume(Moment(plan, float(at_s), disruptions, edited), allowance, log, seed, threads)
    new = replace(
        new,
        revision=_revision(plan, new),
        method="replan",
        seed=seed,
        history=log.history,
        stages=tuple(log.stages),
    )
    return Result(checked(new), log.stopped)


def _revision(old: Plan, new: Plan) -> int:
    """A second search from the same moment that changes nothing needs no new lists."""
    count = max(old.revision, len(old.replanned_at_s) + 1)  # the first release kept no count
    same_events = (old.replanned_at_s, old.outages) == (new.replanned_at_s, new.outages)
    return count if same_events and not plan_changes(old, new) else count + 1
