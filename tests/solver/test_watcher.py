"""The best plan so far, as a caller who watches plans gets it."""

from dataclasses import replace

import pytest

from rctsolver import CraneStopped, check, replan, solve
from rctsolver.model import Rank
from rctsolver.ranking import rank_of
from rctsolver.search import team, watcher
from rctsolver.search.watcher import PlanWatcher
from tests.cases import known_plan, known_problem

PLAN = known_plan("dalian-30.paper")
SEEDED = {"evaluations": 20_000, "threads": 2, "seed": 3}
SEARCHES = {
    "solve": lambda **more: solve(PLAN.problem, **SEEDED, **more),
    "fixed areas": lambda **more: solve(PLAN.problem, areas="thirds", **SEEDED, **more),
    "exact": lambda **more: solve(
        known_problem("small-10"), method="exact", evaluations=2000, threads=1, **more
    ),
    "replan": lambda **more: replan(PLAN, 600, [CraneStopped(1, 300)], **SEEDED, **more),
}


def watching(search_s, threads=2):
    listener, plans = PlanWatcher(search_s, threads), []
    listener.on_plan = plans.append
    return listener, plans


@pytest.mark.parametrize("search", SEARCHES.values(), ids=SEARCHES)
def test_each_plan_is_sound_and_as_reported_and_the_result_is_unchanged(
    search, monkeypatch, caplog
):
    monkeypatch.setattr(PlanWatcher, "_has_time", lambda *_: True)
    monkeypatch.setattr(team, "_POLL_S", 0.001)
    (listener, plans), samples = watching(5), []
    listener.on_progress = samples.append
    watched, plain = search(on_progress=listener).plan, search().plan
    assert watched.lifts == plain.lifts
    assert watched.history[-1].evaluations == plain.history[-1].evaluations
    assert not caplog.records and all(check(plan) == [] and plan.areas for plan in plans)
    ranks, scores = list(map(rank_of, plans)), [sample.best.score for sample in samples]
    assert ranks == sorted(set(ranks), reverse=True)
    assert all(pytest.approx(plan.objectives.score) in scores for plan in plans)
    assert plans[-1].objectives.score == pytest.approx(watched.objectives.score)


def times_shown(monkeypatch, search_s, building_s, drawing_s):
    """When plans are shown, if every report of a search brings a better one."""
    (listener, _), times, processor_s = watching(search_s), [], [0.0]
    monkeypatch.setattr(watcher, "thread_time", lambda: processor_s[0])

    def build():
        processor_s[0] += building_s
        listener.drawing_s += drawing_s
        times.append(now_s)
        return PLAN

    for step in range(int(25 * search_s)):
        now_s = step / 25
        listener.offer(now_s, Rank(0, 1e4 - step), PLAN.problem, build)
    return times


@pytest.mark.parametrize(("search_s", "building_s", "drawing_s"), [(5, 0.02, 0.04), (60, 0.5, 0.1)])
def test_plans_cost_under_3_percent_of_two_threads(monkeypatch, search_s, building_s, drawing_s):
    times = times_shown(monkeypatch, search_s, building_s, drawing_s)
    assert 0.02 < len(times) * (building_s + drawing_s) / (2 * search_s) < 0.03
    assert times[0] == 0 and times[-1] > search_s / 2


def test_even_free_plans_come_only_a_few_times_a_second(monkeypatch):
    assert 10 <= len(times_shown(monkeypatch, 5, 0, 0)) <= 20


def test_with_time_for_few_plans_none_is_spent_on_the_start(monkeypatch):
    times = times_shown(monkeypatch, 3, 0.02, 0.04)
    assert len(times) == 2 and times[0] > 0.75


def test_a_short_search_shows_none(monkeypatch):
    assert times_shown(monkeypatch, 0.5, 0.02, 0.04) == []


def test_a_plan_that_breaks_a_rule_is_logged_and_not_shown(caplog):
    listener, plans = watching(60)
    listener.offer(0, Rank(0, 1), PLAN.problem, lambda: replace(PLAN, lifts=PLAN.lifts[1:]))
    assert plans == [] and "breaks a rule" in caplog.text
