"""Solve never loses a better plan, or what a re-plan knows; a missed departure has remedies."""

from dataclasses import replace

import pytest
from PySide6.QtWidgets import QApplication, QPushButton

from rctdesk.language import use_language
from rctdesk.ui.plan.results.cautions import caution_about
from rctdesk.ui.plan.solving import solve_control
from rctdesk.ui.plan.solving.solve_options import SolveOptions
from rctsolver import ContainerLate, CraneStopped, Train, check, replan, solve
from rctsolver.replanning.replan import carry_on
from tests.cases import known_plan, known_problem
from tests.ranks import with_departure

PATIENCE_MS = 30_000


@pytest.fixture
def searches(monkeypatch):
    """The options that the window's searches run with, in place of a time limit."""
    options = {"seconds": None, "evaluations": 3000, "threads": 1}
    for search in solve, carry_on:
        monkeypatch.setattr(
            solve_control,
            search.__name__,
            lambda *args, search=search, **given: search(*args, **given | options),
        )
    return options


@pytest.fixture(scope="module")
def breakdown():
    happened = [CraneStopped(3, 2700), ContainerLate("CMAU5021401", 4865)]
    return replan(known_plan("before-breakdown"), 1505, happened, evaluations=500, threads=1).plan


def finish(qtbot, window):
    qtbot.waitUntil(lambda: not window.plan.page.solver.busy, timeout=PATIENCE_MS)
    return window.desk.document.plan


def press_solve(qtbot, window):
    window.plan.page.solver.button.click()
    return finish(qtbot, window)


def take_offer(window, title):
    QApplication.processEvents()
    links = window.plan.notice.findChildren(QPushButton)
    (link,) = (link for link in links if link.text() == title and not link.isHidden())
    link.click()


def done_before(plan, at_s):
    return [lift for lift in plan.lifts if lift.start_s < at_s]


def test_solve_after_a_replan_carries_on_until_asked_to_start_over(
    qtbot, window, searches, breakdown, monkeypatch
):
    window.desk.document.open(breakdown, "train")
    plan = press_solve(qtbot, window)
    assert plan is not breakdown and plan.outages == breakdown.outages
    assert done_before(plan, 1505) == done_before(breakdown, 1505)
    assert "Planned again from 06:55:05" in window.plan.notice.text
    assert plan.revision == breakdown.revision + 1 and window.plan.page.clock.time_s == 1505
    for answer, outages in ("cancel", plan.outages), ("over", ()):
        monkeypatch.setattr(solve_control, "ask", lambda *_, answer=answer: answer)
        take_offer(window, "Start over…")
        assert finish(qtbot, window).outages == outages
    assert "knows nothing of the work done" in window.plan.notice.text


def test_solve_carries_on_after_edits_that_leave_the_past_alone(qtbot, window, searches, breakdown):
    document, problem = window.desk.document, breakdown.problem
    document.open(breakdown, "train")
    last = problem.container(breakdown.lifts[-1].container)
    boxes = [replace(box, pick_s=200.0) if box is last else box for box in problem.containers]
    work = document.work.with_problem(replace(problem, containers=boxes))
    document.edit(work.with_settings({"trucks.count": 4, "objective.cost_weight": 0.1}), "edit")
    assert document.plan is None
    plan = press_solve(qtbot, window)
    assert plan.problem == document.problem and check(plan) == []
    assert plan.outages == breakdown.outages
    assert done_before(plan, 1505) == done_before(breakdown, 1505)


@pytest.mark.parametrize("answer", ["cancel", "over"])
def test_an_edit_to_the_past_asks_before_starting_over(
    qtbot, window, searches, breakdown, monkeypatch, answer
):
    document, asked = window.desk.document, []
    monkeypatch.setattr(solve_control, "ask", lambda *args: asked.append(args[2]) or answer)
    document.open(breakdown, "train")
    document.edit(document.work.with_settings({"cranes.gantry_m_per_s": 2.0}), "edit")
    press_solve(qtbot, window)
    assert "machines have changed" in asked[0]
    assert bool(document.work.last_plan.outages) == (answer == "cancel")


@pytest.mark.parametrize("stopped", [True, False])
def test_a_worse_plan_replaces_a_better_one_only_if_asked(qtbot, window, searches, stopped):
    best = known_plan("dalian-30.best")
    window.desk.document.open(best, "train")
    if stopped:
        searches["stop"] = lambda: True
        window.plan.page.solver.set_options(SolveOptions(method="ga"))
    assert press_solve(qtbot, window) is best
    assert "the one you had stays" in window.plan.notice.text
    take_offer(window, "Use the new one anyway")
    assert window.desk.document.plan.objectives.score > best.objectives.score


def test_another_method_shows_its_plan_and_says_that_it_is_worse(qtbot, window, searches):
    window.desk.document.open(known_plan("dalian-30.best"), "train")
    window.plan.page.solver.set_options(SolveOptions(method="ga", refine=False))
    assert press_solve(qtbot, window).method == "ga"
    assert "worse than the one you had" in window.plan.notice.text


def test_a_missed_departure_can_be_put_off_with_one_click(qtbot, window, searches):
    window.desk.document.open(
        replace(known_problem("small-10"), train=Train(start_time="08:00", departure_s=600)),
        "train",
    )
    press_solve(qtbot, window)
    assert "could leave at 08:16, which is 6 min later" in window.plan.notice.text
    assert "not made for" not in window.plan.notice.text
    take_offer(window, "Leave later")
    assert 0 <= window.desk.document.plan.departure_margin_s < 60


def test_a_truck_that_would_meet_the_departure_is_offered(qtbot, window, searches):
    searches["evaluations"] = 100_000
    document = window.desk.document
    document.open(with_departure(known_problem("scattered-45"), 6000), "train")
    document.edit(document.work.with_settings({"trucks.count": 0}), "edit")
    assert press_solve(qtbot, window).late_s > 0
    take_offer(window, "Add a truck")
    assert finish(qtbot, window).late_s == 0


def test_a_truck_that_would_only_shorten_the_delay_is_named_too():
    late = with_departure(known_problem("dalian-30"), 2000)
    plan = replace(known_plan("dalian-30.best"), problem=late, extra_truck_done_s=2030)
    assert "With one more truck it could leave at 34:20." in caution_about(plan)
    assert "truck" not in caution_about(replace(plan, extra_truck_done_s=plan.train_done_s - 9))


def test_a_container_that_is_ready_too_late_is_not_blamed_alone():
    problem = known_problem("small-10")
    boxes = [replace(problem.containers[0], ready_s=3000), *problem.containers[1:]]
    plan = solve(replace(problem, containers=boxes), evaluations=2000, threads=1).plan
    for departure_s, alone in (3050, True), (300, False):
        caution = caution_about(plan.for_train(Train(departure_s=departure_s)))
        assert "No plan can have" in caution and ("Other containers" not in caution) == alone


def test_a_departure_set_after_solving_asks_for_a_new_solve(window):
    document = window.desk.document
    document.open(known_plan("dalian-30.best"), "train")
    document.edit(document.work.with_train(Train(departure_s=2900)), "edit")
    assert "not made for that departure" in window.plan.notice.text


@pytest.mark.parametrize("language", ["en", "zh"])
def test_no_figure_is_cut_on_a_small_laptop(qtbot, open_window, language):
    use_language(language)
    window = open_window()
    plan = solve(known_plan("before-breakdown").problem, evaluations=2000, threads=1).plan
    window.desk.document.open(plan, "train")
    strip = window.plan.page.figures
    qtbot.wait(20)
    assert window.width() == 1366 and len(strip.figures) == 6
    assert strip.figures[0].value.startswith("0") and strip.figures[1].value.endswith(" CNY")
    note_lines = (strip.height() - 40) // 14
    assert all(tile.width() >= tile.needed_width(note_lines) for tile in strip.tiles)
