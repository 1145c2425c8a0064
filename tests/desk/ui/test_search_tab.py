"""The Search tab, and the best plan so far in the other views."""

import threading
from dataclasses import replace
from itertools import cycle, groupby

import pytest

from rctdesk.replay import Replay
from rctdesk.replay.site import zones
from rctdesk.ui.charts.search_words import Commentary, search_outcome
from rctdesk.ui.look.dialogs import FailureDialog
from rctdesk.ui.plan.solving import solve_control
from rctdesk.ui.plan.solving.solve_options import SolveOptions
from rctsolver import CraneStopped, InputError, check, read_plan, replan, solve
from rctsolver.model import Objectives, Progress, Rank
from rctsolver.search import watcher
from tests.cases import DATA, known_plan

PATIENCE_MS = 30_000
PAPER = known_plan("dalian-30.paper")


def sample(seconds, stage="tlhha", *, score=100.0, balance=1.0, late_s=0.0, layer=None):
    best, rank = Objectives(balance, 1, 1, 1, score), Rank(late_s, score)
    return Progress(seconds=seconds, evaluations=7, stage=stage, best=best, rank=rank, layer=layer)


def said(samples):
    commentary = Commentary()
    return [commentary.add(each) or commentary.sentence for each in samples]


def test_each_layer_is_named_in_turn_and_stays_long_enough_to_read():
    layers = cycle(["areas", "sequences", None, "sequences", "modes", "sequences"])
    sentences = said(sample(step / 25, layer=next(layers)) for step in range(150))
    runs = [(sentence, len(list(run))) for sentence, run in groupby(sentences)]
    assert [count for _, count in runs] == [50, 50, 50]
    assert all(word in run[0] for word, run in zip(["areas", "breed", "truck"], runs, strict=True))


def test_the_sentence_follows_the_stage_and_lateness_without_any_layer():
    stages = "rule", "tlhha", "refine", "exact"
    sentences = said([sample(0, late_s=5), *(sample(0, stage) for stage in stages)])
    words = (
        "meet the departure",
        "dispatcher",
        "other ways",
        "refining",
        "prove",
    )
    assert all(word in sentence for word, sentence in zip(words, sentences, strict=True))


@pytest.mark.parametrize(
    ("first", "words"),
    [
        (sample(0, score=90, late_s=5), "finish the train sooner"),
        (sample(0, score=90, balance=0.5), "balance the cranes"),
        (sample(0, score=99.9, balance=0.5), "tried 7 plans"),
        (sample(0, score=110, late_s=5), "tried 7 plans in 2.0 s"),
    ],
)
def test_a_finished_search_says_why_its_score_rose(first, words):
    assert words in search_outcome(replace(PAPER, history=(first, sample(2))))


@pytest.mark.parametrize("name", ["plan-1", "plan-1-exact", "plan-1-replanned", "plan-1-layers"])
def test_a_saved_plan_shows_its_search(qtbot, window, name):
    plan, page = read_plan(DATA / "formats" / f"{name}.json"), window.plan.page
    window.desk.document.open(plan, name)
    page.charts.show_page(page.search_page)
    page.details_button.click()
    view = page.search_view()
    qtbot.waitUntil(lambda: not view._stale)
    assert view.headline.isVisible() and view.headline.score == f"{plan.objectives.score:,.1f}"
    assert view.headline.sentence == search_outcome(plan)
    assert view.best_plan.chart().replay is page.replay_panel.yard.replay


def test_details_are_hidden_until_asked_for_and_then_remembered(qtbot, open_window):
    for expected in False, True:
        window = open_window()
        page = window.plan.page
        window.plan.files.open_path(DATA / "formats" / "plan-1.json")
        assert not page.details_button.isVisible()
        page.charts.show_page(page.search_page)
        view = page.search_view()
        qtbot.waitUntil(view.isVisible)
        assert view.details.isVisible() == expected
        assert view.score.isVisible() and view.best_plan.isVisible()
        page.details_button.click()
        assert view.details.isVisible() != expected
        window.close()


def watch(qtbot, window, plan):
    """Starts a long search, and waits until it shows a plan."""
    window.desk.document.open(plan, "train")
    solver = window.plan.page.solver
    solver.set_options(SolveOptions(seconds=600))
    window.plan.page.clock.seek(700)
    with qtbot.waitSignal(solver.job.improved, timeout=PATIENCE_MS):
        solver.start()
    return window.plan.page


def shown(page):
    charts = page.time_distance, page.gantt, page.search_view().best_plan
    return {page.replay_panel.yard.replay, *(view.chart().replay for view in charts)}


@pytest.mark.parametrize("replanned", [False, True])
def test_every_view_shows_the_best_plan_so_far_with_its_own_areas(
    qtbot, window, monkeypatch, replanned
):
    threads = set()
    monkeypatch.setattr(watcher, "check", lambda p: threads.add(threading.get_ident()) or check(p))
    plan = PAPER
    if replanned:
        plan = replan(plan, 600, [CraneStopped(1, 300)], evaluations=50, threads=1).plan
    window.plan.page.details_button.setChecked(True)
    page = watch(qtbot, window, plan)
    page.solver.job.progressed.emit(replace(sample(1), areas=((1, 2), (2, 45))))  # only tried
    (replay,) = shown(page)
    assert replay is not window.desk.document.replay and window.desk.document.plan == plan
    assert replay.plan.replanned_at_s == plan.replanned_at_s
    assert threads and threading.get_ident() not in threads
    assert page.replay_panel.yard.frame().areas == replay.plan.areas
    spans = [f"{z.first}–{z.last}" for z in zones(replay.plan.areas) if len(z.cranes) > 1]
    assert [page.search_view().details.areas.value] == (spans or ["–"])
    assert page.solver.job._watcher.drawing_s > 0


@pytest.mark.parametrize("ending", ["abandoned", "failed", "no better"])
def test_the_views_go_back_to_the_documents_plan(qtbot, window, monkeypatch, ending):
    def search(problem, *, stop, on_progress, **_):
        result = solve(problem, evaluations=1, threads=1, on_progress=on_progress)
        while not stop():
            threading.Event().wait(0.01)
        if ending == "failed":
            raise InputError("no luck")
        return replace(result, stopped=True)

    monkeypatch.setattr(solve_control, "solve", search)
    page = watch(qtbot, window, known_plan("dalian-30.best"))
    own = window.desk.document.replay
    assert own not in shown(page)
    page.clock.seek(10)
    page.solver.abandon() if ending == "abandoned" else page.solver.stop()
    qtbot.waitUntil(lambda: not page.solver.busy, timeout=PATIENCE_MS)
    for dialog in window.findChildren(FailureDialog):
        dialog.close()
    assert shown(page) == {own} and page.replay_panel.yard.frame().areas == own.areas
    assert (page.clock.time_s, page.clock.duration_s) == (700, own.duration_s)


def test_a_search_that_misses_the_balance_target_says_why():
    uneven = replace(PAPER.objectives, balance=0.5)
    plan = replace(PAPER, objectives=uneven, history=(sample(0), sample(2, balance=0.5)))
    assert "more than the terminal's price for balance" in search_outcome(plan)


def test_the_headline_says_when_an_earlier_plan_is_drawn(window):
    view, score = window.plan.page.search_view(), PAPER.objectives.score
    view.begin(PAPER.problem.terminal, 5, "tlhha")
    for best, is_behind in (score, False), (score - 100, True):
        view.add(sample(1, score=best))
        view.show_best(Replay(PAPER))
        assert (f"still show the plan of score {score:,.1f}" in view.headline.sentence) == is_behind
