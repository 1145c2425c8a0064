"""Searching on from a moment of a plan, or from the first moves of one."""

import math
from collections.abc import Collection, Iterator
from dataclasses import replace
from functools import partial, reduce
from itertools import pairwise

from rctsolver.checker import checked
from rctsolver.model import LiftKey, MoveKey, Plan, Problem, Schedule
from rctsolver.model.modes import Mode
from rctsolver.ranking import Standing, better
from rctsolver.replanning.moment import Moment
from rctsolver.replanning.remainder import Remainder
from rctsolver.search.budget import Allowance
from rctsolver.search.extra_truck import refine_with_truck_trial
from rctsolver.search.refine import refine
from rctsolver.search.team import SearchLog, Team
from rctsolver.timing import records as r
from rctsolver.timing.instance import Order, build_instance
from rctsolver.timing.kernel import time_genome
from rctsolver.timing.plans import plan_from_lifts, timed_lifts
from rctsolver.timing.records import Instance
from rctsolver.timing.schedules import (
    genome_of,
    schedule_of,
    schedule_order,
    sequences_of,
    starting_point,
    time_schedule,
)


def old_order_plan(moment: Moment) -> Plan | None:
    """The old order carried on, with added containers last; None if that no longer works."""
    return _best_old_order(moment)[1]


def resume(moment: Moment, allowance: Allowance, log: SearchLog, seed: int, threads: int) -> Plan:
    schedule, kept = _best_old_order(moment)
    start_from = schedule or _safe_schedule(moment)
    if kept:
        log.end_stage("kept", Standing.of(kept), 0)
    order, start = starting_point(moment.problem, start_from, partial(moment.instance, start_from))

    def make_instance(problem: Problem) -> Instance:
        return moment.for_problem(problem).instance(start_from, order)

    def make_plan(problem: Problem, team: Team) -> Plan:
        return moment.for_problem(problem).plan_with(team.best_lifts(problem))

    team = Team(make_instance(moment.problem), start, log, seed=seed, threads=threads)
    team.offer_plans(moment.problem, make_plan)
    extra_truck_done_s = refine_with_truck_trial(
        team, allowance.less(log.seconds, 0), moment.problem, make_instance, make_plan
    )
    found = make_plan(moment.problem, team)
    # Drivers get a new order only if it gains something.
    plan = better(kept or found, found)
    team.report("refine", keep=True)
    log.end_stage("refine", Standing.of(plan), team.evaluations)
    return replace(plan, extra_truck_done_s=extra_truck_done_s)


def _old_modes(old: Plan) -> dict[MoveKey, Mode]:
    """In the order in which the moves began."""
    modes: dict[MoveKey, Mode] = {}
    for lift in old.lifts:
        picker = modes[lift.move_key].picker if lift.move_key in modes else lift.crane - 1
        modes[lift.move_key] = Mode(picker, lift.crane - 1)
    return modes


def _safe_schedule(moment: Moment) -> Schedule:
    return moment.remainder.safe_schedule(_old_modes(moment.old), moment.areas, moment.trucks_left)


def _best_old_order(moment: Moment) -> tuple[Schedule | None, Plan | None]:
    """With or without its old trucks and right of way: a schedule to search from, and its plan."""
    old, problem = schedule_of(moment.old), moment.problem
    added, staying = moment.added, problem.index_of.keys() - moment.added
    extra = _safe_schedule(moment).cranes if added else [()] * len(old.cranes)

    def remaining(*, keep_trucks: bool) -> Schedule:
        cranes = []
        for crane, tasks in enumerate(old.cranes, 1):
            finished = sum(lift.crane == crane and lift.action == "drop" for lift in moment.begun)
            left = [task for task in tasks[finished:] if task.container in staying]
            left += [task for task in extra[crane - 1] if task.container in added]
            cranes.append(tuple(left if keep_trucks else (replace(t, truck=None) for t in left)))
        return replace(old, cranes=tuple(cranes))

    working = []
    for keep_trucks in True, False:
        schedule = remaining(keep_trucks=keep_trucks)
        for tried in dict.fromkeys([schedule, Schedule(schedule.cranes)]):
            if plan := _timed(moment, tried):
                working.append((schedule, plan))
    if not working:
        # After a delay, a crane may take a truck out of turn. Holding each to its turn cures
        # that, but would tie a search's hands, so this schedule is no place to start one.
        schedule = remaining(keep_trucks=True)
        turns = (*old.right_of_way, *_truck_turns(moment.old, staying))
        return None, _timed(moment, replace(schedule, right_of_way=turns))
    best = reduce(better, (plan for _, plan in working))
    return next(pair for pair in working if pair[1] is best)


def _truck_turns(plan: Plan, containers: Collection[str]) -> Iterator[tuple[LiftKey, LiftKey]]:
    for truck in range(1, plan.problem.terminal.trucks.count + 1):
        lifts = (
            lift for lift in plan.lifts if lift.truck == truck and lift.container in containers
        )
        yield from pairwise(map(LiftKey.of, lifts))


def _timed(moment: Moment, schedule: Schedule) -> Plan | None:
    problem = moment.problem
    instance = moment.instance(schedule, schedule_order(problem, schedule))
    work, genome = r.new_workspace(instance), genome_of(problem, instance, schedule.cranes)
    if not time_genome(instance, work, genome):
        return None
    return moment.plan_with(timed_lifts(problem, instance, work, genome))


def complete(
    problem: Problem, begun: Schedule, *, evaluations: int = 30_000, seed: int = 0
) -> Plan:
    """The best whole plan found in which each crane starts with its tasks in `begun`.

    `begun` must be such that `time_schedule(..., partial=True)` accepts it. Raises `InputError` if
    no way to finish is found.
    """
    so_far = time_schedule(problem, begun, partial=True)
    remainder, prefixes = Remainder(problem, so_far.lifts), sequences_of(so_far)
    rest = remainder.safe_schedule({}, None, range(1, problem.terminal.trucks.count + 1))
    handovers = [LiftKey.of(lift) for lift in so_far.lifts if lift.truck]
    handovers += [key for pair in rest.right_of_way[:1] for key in pair[:1]]
    schedule = Schedule(
        tuple(first + then for first, then in zip(prefixes, rest.cranes, strict=True)),
        (*pairwise(handovers), *rest.right_of_way),
    )

    def make_instance(order: Order) -> Instance:
        instance = build_instance(problem, order)
        instance.cranes["locked"] = [len(prefix) for prefix in prefixes]
        remainder.lock_moves(
            instance, {move: lift.crane - 1 for move, lift in remainder.on_truck.items()}
        )
        return instance

    order, start = starting_point(problem, schedule, make_instance)
    team = Team(make_instance(order), start, SearchLog(None, None), seed=seed, threads=1)
    refine(team, Allowance(math.inf, evaluations))
    plan = plan_from_lifts(problem, team.best_lifts(problem), team.best.standing.objectives)
    return checked(replace(plan, areas=plan.working_areas()))
