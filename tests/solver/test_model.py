import json
from dataclasses import replace

import pytest
from hypothesis import given

from rctsolver import (
    DALIAN,
    Container,
    Cranes,
    InputError,
    Layout,
    Objective,
    Problem,
    Terminal,
    Train,
    Trucks,
)
from rctsolver.generator import PATTERNS, generate_train
from rctsolver.model import UNPLACED
from rctsolver.model.serial import (
    plan_from_data,
    plan_to_data,
    terminal_from_data,
    terminal_to_data,
)
from tests.cases import known_plan
from tests.strategies import plans

NO_TRUCKS = replace(DALIAN, trucks=Trucks(count=0))


def unplaced(name, railcar):
    return Container(name, UNPLACED, UNPLACED, railcar, "discharge", position_chosen=True)


def test_the_loop_follows_from_the_layout_when_left_out():
    assert Terminal().loop_m == (2 * 45 + 1) * 13 + 2 * 5 * 2.6
    assert DALIAN.truck_distance_m(10, 4) == 6 * 13
    assert DALIAN.truck_distance_m(4, 10) == 949 - 6 * 13


@pytest.mark.parametrize(
    ("sections", "setting"),
    [
        ({"layout": Layout(railcars=10**9)}, "layout.railcars"),
        ({"layout": Layout(slot_m=float("nan"))}, "layout.slot_m"),
        ({"layout": Layout(rows=2.5)}, "layout.rows"),
        ({"cranes": Cranes(gantry_m_per_s=0)}, "cranes.gantry_m_per_s"),
        ({"cranes": Cranes(homes=())}, "cranes.homes"),
        ({"cranes": Cranes(homes=(8, 46))}, "cranes.homes"),
        ({"cranes": Cranes(homes=(8, 9), safety_gap_slots=2)}, "cranes.homes"),
        ({"trucks": Trucks(home=46)}, "trucks.home"),
        ({"trucks": Trucks(loop_m=44 * 13)}, "trucks.loop_m"),
        (
            {"objective": Objective(makespan_weight=0, cost_weight=0, energy_weight=0)},
            "objective.makespan_weight",
        ),
    ],
)
def test_an_impossible_terminal_names_the_setting(sections, setting):
    with pytest.raises(InputError) as error:
        Terminal(**sections)
    assert [fault.field for fault in error.value.faults] == [setting]


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        ({"cranes": {"pik_s": 1}}, "did you mean cranes.pick_s"),
        ({"layout": {"homes": [1]}}, "did you mean cranes.homes"),
        ({"truck": {}}, "did you mean trucks"),
        ({"layout": {"bays": "many"}}, "layout.bays must be a whole number"),
        ({"layout": 3}, "must be a section"),
    ],
)
def test_terminal_data_errors(data, cause):
    with pytest.raises(InputError, match=cause):
        terminal_from_data(data)


def test_a_terminal_survives_being_data():
    assert terminal_from_data(terminal_to_data(DALIAN)) == DALIAN


@pytest.mark.parametrize(
    ("containers", "cause"),
    [
        ([Container("A", 36, 1, 1)], "bay 36 is outside the yard"),
        ([Container("A", 0, 0, 1, "discharge")], "bay 0 is outside the yard"),
        ([Container("A", 1, 1, 1), Container("A", 2, 1, 2)], "id A is used twice"),
        ([Container("A", 1, 1, 1), Container("B", 2, 1, 1)], "B: railcar 1 is taken by A"),
        (
            [Container(n, 1, row, 1, size_ft=20) for row, n in enumerate("ABC", 1)],
            "C: .* taken by A, B",
        ),
        (
            [Container(n, 1, 1, car) for car, n in enumerate("ABCDE", 1)],
            "E: .* full with A, B, C, D",
        ),
        (
            [Container("A", 1, 1, 1, tier=2), Container("B", 1, 1, 2, tier=2)],
            "tier 2 is taken by A",
        ),
        ([Container("A", 1, 1, 1, after=("Z",))], "after Z, which is not in the manifest"),
        ([Container("A", 1, 1, 1, after=("A",))], "circle.*: A"),
        ([Container("A", 1, 1, 1), Container("B", 1, 1, 1, "discharge")], "circle.*: [AB], [AB]"),
        (
            [Container("A", 1, 1, 1, tier=1), Container("B", 1, 1, 2, tier=2, after=("A",))],
            "circle",
        ),
        ([Container("A", 1, 1, 1, size_ft=30)], "not 20, 40 or 45"),
        ([Container("A", 1, 1, 1, ready_s=-1)], "ready_s is -1"),
    ],
)
def test_an_impossible_manifest_names_the_containers(containers, cause):
    with pytest.raises(InputError, match=cause):
        Problem(DALIAN, containers)


def test_all_faults_are_told_at_once_by_row():
    with pytest.raises(InputError) as error:
        Problem(
            DALIAN, [Container("A", 1, 9, 1), Container("B", 1, 1, 2), Container("C", 99, 1, 99)]
        )
    assert [(f.container_index, f.field) for f in error.value.faults] == [
        (0, "row"),
        (2, "railcar"),
        (2, "bay"),
    ]


def test_a_move_that_no_crane_or_truck_can_make():
    ends = replace(NO_TRUCKS, layout=Layout(stop_position=1))
    with pytest.raises(InputError, match="no one crane reaches both slot 1 and slot 45"):
        Problem(ends, [Container("A", 1, 1, 45)])
    cramped = Terminal(
        layout=Layout(railcars=5, bays=1),
        cranes=Cranes(homes=(1, 5), safety_gap_slots=4),
        trucks=Trucks(home=1),
    )
    with pytest.raises(InputError, match="no crane can reach slot 3"):
        Problem(cramped, [Container("A", 1, 1, 3)])


def test_a_discharge_gets_the_nearest_free_ground():
    _, box = Problem(DALIAN, [Container("A", 16, 1, 1), unplaced("B", 20)]).containers
    assert (box.bay, box.row, box.tier, box.position_chosen) == (16, 2, 1, True)


def test_discharges_stack_when_the_ground_is_taken_and_never_form_a_circle():
    tiny = replace(DALIAN, layout=Layout(bays=2, rows=1, tiers=2))
    loads = [Container("A", 1, 1, 5), Container("B", 2, 1, 9)]
    boxes = Problem(tiny, [*loads, unplaced("C", 5), unplaced("D", 6)]).containers
    assert [(box.bay, box.tier) for box in boxes[2:]] == [(2, 1), (2, 2)]
    with pytest.raises(InputError, match="no free position"):
        Problem(tiny, [unplaced(str(car), car) for car in range(1, 6)])


@pytest.mark.parametrize("train", [{"start_time": "25:00"}, {"departure_s": -5}])
def test_an_impossible_train(train):
    with pytest.raises(InputError):
        Train(**train)


def test_the_departure_margin_is_negative_when_late():
    plan = known_plan("small-10.best")
    late = replace(plan, problem=replace(plan.problem, train=Train(departure_s=900)))
    assert plan.departure_margin_s is None
    assert late.departure_margin_s == pytest.approx(-14.022, abs=0.001)


@given(plans(most=6))
def test_a_plan_survives_being_saved(plan):
    data = json.loads(json.dumps(plan_to_data(plan)))
    opened = plan_from_data(data)
    assert opened.problem == plan.problem
    assert plan_to_data(opened) == data


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        ({"format": "other"}, "not a plan"),
        ({"version": 3}, "format version 3"),
        ({"version": 2, "stock": [{"id": "1"}]}, "cannot read its stock"),
        ({"lifts": [{"container": "1"}]}, r"lifts\[0\] has no crane"),
        ({"crane_paths": [[[0, float("nan")]]]}, "not a usable number"),
        ({"objectives": []}, "objectives must be a table"),
    ],
)
def test_damaged_plan_data(change, cause):
    with pytest.raises(InputError, match=cause):
        plan_from_data({**plan_to_data(known_plan("small-10.best")), **change})


@pytest.mark.parametrize("pattern", PATTERNS)
def test_generated_trains_repeat_with_their_seed(pattern):
    one, again, other = (
        generate_train(DALIAN, 40, pattern, seed=s, discharges=10) for s in (1, 1, 2)
    )
    assert one == again != other
    assert sum(not box.is_load for box in one.containers) == 10


def test_generated_patterns_differ_as_named():
    def mean(pattern, value):
        return sum(map(value, generate_train(DALIAN, 25, pattern).containers)) / 25

    def carry(box):
        return abs(box.bay + 4 - box.railcar)

    assert mean("scattered", carry) > 2 * mean("near", carry)
    assert mean("lopsided", lambda box: box.railcar) < 17 < mean("near", lambda box: box.railcar)
    with pytest.raises(InputError, match="room for 45"):
        generate_train(DALIAN, 46)
