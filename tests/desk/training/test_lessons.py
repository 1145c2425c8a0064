import re
import subprocess
import sys
from contextlib import suppress
from functools import cache

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from rctdesk.bundled import resource_path
from rctdesk.cli import main
from rctdesk.replay import Machine
from rctdesk.training.lessons.reading import (
    own_lessons_folder,
    read_lesson,
    read_library,
    shipped_texts,
)
from rctdesk.training.lessons.staging import stage
from rctsolver import InputError, check, solve
from rctsolver.i18n import install_translator
from rctsolver.model import Task
from rctsolver.motion.paths import slot_at
from rctsolver.motion.trucks import truck_drives
from rctsolver.timing.schedules import sequences_of
from tests.cases import DATA

EXAMPLE = (DATA / "formats" / "lesson-1.toml").read_text(encoding="utf-8")
RIGHT_ANSWERS = {
    "01-three-areas": ["Either crane", "Only GC2"],
    "02-direct-or-split": ["No, neither", "Four lifts", "The direct move"],
    "03-safety-gap": ["Yes, that is just", "No, the bays", "Exactly the gap"],
    "04-waiting-and-giving-way": ["GC2", "Extra travel"],
    "05-truck-handover": ["Much further", "Only when the truck"],
    "06-deadlock-both-wait": ["None", "GC1 loads C"],
    "07-deadlock-crossed-order": ["GC2 must send it", "Put D on a truck"],
    "08-crossing-violation": ["No, the cranes would", "A few minutes"],
    "09-balance": ["By truck", "The crossing area"],
    "10-breakdown": ["No, G has to wait", "Plan again"],
}


@cache
def staged(number):
    [path] = resource_path("lessons").glob(f"{number:02}-*.toml")
    return stage(read_lesson(path))


def plan(number, scenario="main"):
    return staged(number).outcomes[scenario].replay.plan


def lifts(plan, container):
    return [lift for lift in plan.lifts if lift.container == container]


def overlap(plan, a, b):
    return a.start_s < plan.end_s(b) and b.start_s < plan.end_s(a)


def add_lesson(name, text):
    own_lessons_folder().mkdir(exist_ok=True)
    (path := own_lessons_folder() / name).write_text(text, encoding="utf-8")
    return path


@pytest.mark.parametrize("key", RIGHT_ANSWERS)
def test_each_lesson_runs_on_valid_plans_and_the_model_gives_the_intended_answers(key):
    lesson = staged(int(key[:2]))
    for outcome in lesson.outcomes.values():
        assert outcome.blocked or check(outcome.replay.plan) == []
    questions = [step.question for step in lesson.steps if step.question]
    for question, answer in zip(questions, RIGHT_ANSWERS[key], strict=True):
        assert question.options[question.right].startswith(answer)
    assert not any(option.right for step in lesson.lesson.steps for option in step.options)
    for step in lesson.steps:
        shown = [each.replay.duration_s for each in (step.outcome, step.beside) if each]
        assert 0 <= step.start_s <= step.until_s <= max(shown)
        assert "{" not in step.narration


def test_both_cranes_lift_in_the_crossing_area_at_once():
    areas = plan(1)
    drops = lifts(areas, "B")[1], lifts(areas, "C")[1]
    assert areas.areas == ((1, 13), (8, 20)) and overlap(areas, *drops)
    assert [(drop.crane, areas.spot(drop).slot) for drop in drops] == [(1, 9), (2, 12)]


def test_the_short_split_move_is_slower():
    assert [len(lifts(plan(2), name)) for name in "ABD"] == [2, 4, 2]
    assert len(lifts(plan(2, "by_truck"), "D")) == 4
    assert plan(2, "by_truck").objectives.makespan_s > plan(2).objectives.makespan_s + 60


def test_lifts_a_gap_apart_overlap_and_nearer_ones_do_not():
    gap = plan(3)
    assert overlap(gap, lifts(gap, "A")[1], lifts(gap, "B")[1])
    assert not overlap(gap, lifts(gap, "C")[0], lifts(gap, "D")[0])


def test_a_crane_waits_and_later_backs_off_with_its_load():
    turns = plan(4)
    assert lifts(turns, "B")[0].start_s > turns.end_s(lifts(turns, "A")[0])
    pick, drop = lifts(turns, "D")
    passed = [slot for at, slot in turns.crane_paths[1] if pick.start_s < at < drop.start_s]
    assert (turns.spot(pick).slot, max(passed), turns.spot(drop).slot) == (12, 14, 8)
    assert plan(4, "swapped").lifts[0].container == "B"


def test_the_truck_goes_round_the_loop_one_way_only():
    metres = {drive.container: drive.metres for drive in truck_drives(plan(5), 1)}
    assert metres["A"] == 11 * 13
    assert metres["B"] == pytest.approx(plan(5).problem.terminal.loop_m - 11 * 13)


@pytest.mark.parametrize(("number", "done", "awaited"), [(6, 0, ["A", "B"]), (7, 2, ["C", "D"])])
def test_the_deadlocks_are_real_and_reordering_one_crane_repairs_them(number, done, awaited):
    lesson = staged(number)
    stuck = lesson.outcomes["stuck"]
    assert [(b.cause, *b.waits_for) for b in stuck.blocked] == [
        ("not_on_truck", c) for c in awaited
    ]
    scene = stuck.replay.scene(stuck.replay.duration_s)
    assert scene.done_count == done
    for crane, name in zip(scene.cranes, awaited, strict=True):
        assert crane.activity.reason.cause == "deadlock"
        assert crane.position.slot == stuck.replay.problem.container(name).railcar
    before, after = (lesson.lesson.scenarios[name].cranes for name in ("stuck", "repaired"))
    assert sorted(before[0]) == sorted(after[0]) and before[1] == after[1]


def test_the_heedless_crane_collides_while_the_plan_stays_safe():
    heedless = staged(8).outcomes["heedless"]
    ghost, (left, right) = heedless.ghost, heedless.replay.plan.crane_paths
    hit = slot_at(left, ghost.end_s)
    assert ghost.state(ghost.end_s).position.slot - hit == pytest.approx(1, abs=0.01)
    assert slot_at(right, ghost.end_s) - hit >= 2


def test_no_plan_in_fixed_halves_matches_the_crossing_area():
    halves, sharing = plan(9, "halves"), plan(9, "sharing").objectives
    best = solve(halves.problem, areas=halves.areas, evaluations=20_000, threads=1).plan.objectives
    for fixed in best, halves.objectives:
        assert sharing.balance > fixed.balance + 0.2
        assert sharing.makespan_s < fixed.makespan_s - 300


def test_after_the_breakdown_the_sound_crane_takes_over():
    kept, new = plan(10, "kept"), plan(10, "replanned")
    assert sequences_of(kept) == sequences_of(plan(10, "planned"))
    assert Task("D") in sequences_of(kept)[1] and Task("D") in sequences_of(new)[0]
    assert new.objectives.makespan_s < kept.objectives.makespan_s - 60
    assert (
        staged(10).outcomes["replanned"].replay.activity_at(Machine("crane", 2), 500).kind == "out"
    )


def test_every_text_on_show_is_listed_and_translated():
    texts = shipped_texts()
    assert len(texts) == len(set(texts)) and "GC1" not in texts
    install_translator(lambda text: f"译{text}" if text in texts else text)
    try:
        for lesson in read_library().lessons:
            for step in stage(lesson).steps:
                q = step.question
                shown = [q.prompt, q.explanation, *q.options] if q else [step.narration]
                for text in step.outcome.title, *shown:
                    assert text.startswith("译") or re.fullmatch(r"GC\d", text)
    finally:
        install_translator(str)


def test_the_command_lists_the_lessons_without_qt_or_the_kernel():
    script = (
        "import sys; from rctdesk.cli import main; status = main(['lessons']);"
        "sys.exit(status or bool({'PySide6', 'numba'} & sys.modules.keys()))"
    )
    done = subprocess.run(
        [sys.executable, "-c", script], capture_output=True, text=True, check=True
    )
    assert [line.split()[0] for line in done.stdout.splitlines()] == list(RIGHT_ANSWERS)


def test_an_instructors_lesson_is_added_or_replaces_a_shipped_one():
    add_lesson("01-three-areas.toml", EXAMPLE)
    add_lesson("11-ours.toml", "\ufeff" + EXAMPLE)
    lessons, faults = read_library()
    assert (len(lessons), faults) == (11, [])
    assert lessons[0].title == lessons[-1].title == "Who goes first?"
    question = stage(lessons[-1]).steps[1].question
    assert question.right == 1 and question.explanation.startswith("GC1 can start first")


def test_the_guide_shows_the_example_that_is_tested():
    guide = DATA.parents[1] / "docs" / "instructor-guide.md"
    assert EXAMPLE in guide.read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("version = 1", "version = 2", "version = 1"),
        ('title = "Who', "title = Who", "not a lesson in TOML"),
        ("summary", "sumary", "“sumary” is not known"),
        ("gap = true", "gap = 3", "step 1, gap"),
        ("bay = 9", "bay = 99", "bay"),
        ('["A"], ["B"]', '["A"], ["B to truk"]', "did you mean “B to truck”"),
        ("{wait.lost}", "{wait.lots}", "step 2: “lots” is not known here; did you mean “lost”"),
        ("{gap}", "{gap.__class__}", "step 1"),
        ('["A", "B"]', '["GC3"]', "step 1: “GC3”"),
        ("conflicts > 0", "conflicts>0", "must compare two things"),
        ("[[1, 13], [8, 20]]", "[[1, 13]]", "needs an area"),
        ("because =", "say =", "either say, or ask"),
        # Only the model can find the rest.
        ("conflicts > 0", "conflicts = 0", "on the model it does not"),
        ("wait.crane = GC1", "wait.other = GC1", "on the model 2 are"),
        ("wait.end", "give_way.end", "has no “give_way”"),
        ("wait.end", "wait.crane", "not a number"),
        ("[8, 20]", "[11, 20]", "outside its area"),
        ('["A"], ["B"]', '["A"], []', "container B needs one direct move"),
    ],
)
def test_a_broken_lesson_is_named_with_its_cause_and_the_others_load(old, new, cause, capsys):
    path = add_lesson("00-broken.toml", EXAMPLE.replace(old, new, 1))
    with pytest.raises(InputError) as refusal:
        stage(read_lesson(path))
    assert str(refusal.value).startswith(str(path)) and cause in str(refusal.value)
    if "sumary" in new or "conflicts = 0" in new:
        assert main(["lessons", "--check"]) == 2
        out, errors = capsys.readouterr()
        assert len(out.splitlines()) == len(RIGHT_ANSWERS) and cause in errors


@settings(max_examples=120, suppress_health_check=list(HealthCheck))
@given(st.data())
def test_a_mangled_lesson_is_refused_or_works(data):
    source = data.draw(st.sampled_from(["04-waiting-and-giving-way", "07-deadlock-crossed-order"]))
    text = resource_path("lessons", f"{source}.toml").read_text(encoding="utf-8")
    words = re.findall(r'"[^"\n]{1,24}"|\d+|\w+|.|\n', text)
    places = [n for n, word in enumerate(words) if word[0] == '"' or word.isdigit()]
    odd = ["nan", "inf", "-1", "0", "[]", "{}", '""', '"."', "1e30", "true"]
    words[data.draw(st.sampled_from(places))] = data.draw(
        st.sampled_from(odd + [words[n] for n in places])
    )
    with suppress(InputError):
        assert stage(read_lesson(add_lesson("mangled.toml", "".join(words)))).steps
