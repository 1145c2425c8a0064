from dataclasses import replace

import pytest
from hypothesis import given
from hypothesis import strategies as st

from rctdesk.studies.kinds import KINDS, make_study, parse_values, values_text
from rctdesk.studies.study import Effort
from rctdesk.studies.variations import with_stop_position, with_trucks
from rctsolver import DALIAN, Container, Cranes, InputError, Layout, Problem, Terminal, Trucks
from rctsolver.generator import generate_train
from tests.cases import known_problem

TRAIN = known_problem("dalian-30")


def settings(kind, problem=TRAIN, values=None, **effort):
    return make_study(kind, problem, Effort(**effort), values).settings


def test_each_study_varies_what_it_asks_about():
    assert [s.problem.terminal.trucks.count for s in settings("trucks")] == list(range(8))
    stops = [s.problem.terminal.layout.stop_position for s in settings("stop-position")]
    assert stops == list(range(1, 12))
    assert [s.areas for s in settings("areas")] == ["dynamic", "thirds", "halves", "static"]
    assert not any(s.refine for s in settings("areas"))
    methods = settings("methods")
    assert [(s.method, s.refine) for s in methods[:5]] == [
        *[("tlhha", True), ("tlhha", False), ("cega", False), ("ga", False), ("exact", True)]
    ]
    assert [len(s.problem.containers) for s in methods[::5]] == [30, *range(10, 46, 5)]
    terminals = [s.problem.terminal for s in settings("handling")]
    assert {terminal.trucks.count for terminal in terminals} == {0, 3}
    assert len({terminal.objective for terminal in terminals}) == 7


@pytest.mark.parametrize("kind", KINDS)
def test_runs_have_distinct_names_and_every_setting_gets_every_seed(kind):
    study = make_study(kind, TRAIN, Effort(repeats=2, seed=7))
    assert len({run.name for run in study.runs}) == 2 * len(study.settings)
    assert {run.seed for run in study.runs} == {7, 8}


def test_the_present_setting_is_always_among_those_tried():
    assert [(s.key, s.current) for s in settings("trucks", values=[1])] == [
        ("trucks-1", False),
        ("trucks-3", True),
    ]


def test_made_up_trains_follow_the_seed():
    def train(seed):
        return settings("methods", values=[20], seed=seed)[-1].problem

    assert train(1) == train(1) != train(2)


def test_a_setting_that_cannot_exist_says_why():
    assert "room for 45" in settings("methods", values=[46])[-1].note
    impossible = settings("stop-position", values=[0])[0]
    assert impossible.problem is None
    assert "stop_position is 0" in impossible.note


def test_a_longer_site_lengthens_the_loop_only_when_it_must():
    near, note = with_stop_position(TRAIN, 15)
    assert (near.terminal.loop_m, note) == (949, "")
    far, note = with_stop_position(TRAIN, 60)
    assert far.terminal.loop_m == 949 + 2 * (94 - 45) * 13
    assert "loop" in note


def test_a_shorter_site_brings_the_homes_in():
    terminal = Terminal(
        layout=Layout(stop_position=20), cranes=Cranes(homes=(8, 50, 54)), trucks=Trucks(home=53)
    )
    moved, note = with_stop_position(Problem(terminal, [Container("A", 3, 1, 9)]), 1)
    assert (moved.terminal.cranes.homes, moved.terminal.trucks.home) == ((8, 44, 45), 45)
    assert "8, 44, 45" in note


def test_trucks_can_be_added_to_a_terminal_that_never_had_any():
    terminal = Terminal(trucks=Trucks(count=0, home=200, loop_m=10))
    problem, note = with_trucks(Problem(terminal, TRAIN.containers), 2)
    assert (problem.terminal.trucks.count, problem.terminal.trucks.home) == (2, 45)
    assert "loop" in note


def test_chosen_yard_positions_move_with_the_train():
    train = generate_train(DALIAN, 6, seed=3, discharges=3)
    moved, _ = with_stop_position(train, 7)
    for before, after in zip(train.containers, moved.containers, strict=True):
        assert before.is_load is (before == after) or before.bay in (1, 35)
    assert moved.containers != train.containers


@given(st.lists(st.integers(0, 9999), max_size=20, unique=True).map(sorted))
def test_values_read_back(values):
    assert parse_values(values_text(values)) == values


@pytest.mark.parametrize("text", ["", "7-0", "1.5", "-1", "a", "1-2-3", "0-9999", "²"])
def test_bad_values_are_refused(text):
    with pytest.raises(InputError):
        parse_values(text)


@pytest.mark.parametrize(
    "effort", [{"repeats": 0}, {"seconds": 0}, {"seconds": float("nan")}, {"seed": -1}]
)
def test_bad_effort_is_refused(effort):
    with pytest.raises(InputError):
        Effort(**effort)


def test_an_empty_train_is_refused():
    with pytest.raises(InputError, match="no containers"):
        settings("trucks", replace(TRAIN, containers=()))
