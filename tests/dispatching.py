"""The plan that the dispatcher's rule gives, without any search."""

from dataclasses import replace

from rctsolver.dispatcher import dispatcher_schedule
from rctsolver.timing.schedules import time_schedule


def dispatcher_plan(problem):
    plan = time_schedule(problem, dispatcher_schedule(problem))
    return replace(plan, method="rule", areas=plan.working_areas())
