"""The arrays that kernels work on.

Cranes, trucks and moves count from 0. Crane positions are in seconds of travel: `x_s` along the
track and `y_s` across it, so that a distance is a duration as it stands.

A move has three possible *tasks*, one of each kind, numbered `3 * move + kind`. A task has two
lifts, numbered `2 * task` (the pick) and `2 * task + 1` (the drop).

A *genome* lists the tasks of one crane after another, with a marker before, between and after them:

    marker 0, tasks of crane 0, marker 1, tasks of crane 1, marker 2

A marker is a task too. It "picks" at the home of the crane before it and "drops" where the crane
after it starts, so the first and last journeys need no code of their own. A *gene* is a task's
number, with the choices about its truck and right of way in higher bits.
"""

from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

Record = Any
Records = NDArray[Any]
Genome = NDArray[np.uint32]

DIRECT, TO_TRUCK, FROM_TRUCK, MARKER = range(4)
TASKS_PER_MOVE = 3
FIRST_PICK, TRUCK_DROP, TRUCK_PICK, LAST_DROP = range(4)
STEPS = 4
"""The lifts of a move. An *event*, `4 * move + step`, names one whatever the move's mode."""

NONE = -1
NEVER = 1e30
EPSILON = 1e-7

TASK_BITS = 0xFFFF
TRUCK_SHIFT, TRUCK_BITS = 16, 0xFF
"""On a `TO_TRUCK` gene, the truck from 1; on the first marker, how many trucks the greedy rule may
use. 0 leaves it open."""
LEAD_SHIFT, LEAD_WIDTH, LEAD_BITS = 24, 4, 0xF
"""For the pick and then the drop: how strongly the lift claims right of way."""


def record_type(
    floats: str = "", ints: str = "", indices: str = "", words: str = ""
) -> np.dtype[Any]:
    kinds = (floats, "f8"), (words, "i8"), (ints, "i4"), (indices, "u4")
    return np.dtype([(name, kind) for names, kind in kinds for name in names.split()], align=True)


SITE = record_type(
    floats="""gap_s gantry_m_per_s lead_unit_s done_s loop_m truck_home_m
    truck_loaded_s_per_m truck_empty_s_per_m makespan_weight cost_weight energy_weight
    crane_loaded_cost crane_empty_cost crane_loaded_kg crane_empty_kg crane_waiting_kg
    truck_cost truck_loaded_kg truck_empty_kg truck_waiting_kg
    loaded_score_per_s empty_score_per_s truck_empty_score_per_m truck_waiting_score_per_s
    score_unit time_unit_s loaded_factor balance_target shortfall_price
    departure_s train_done_s past_waiting_s""",
    indices="first_marker has_order_rules",
)
"""`done_s` and `train_done_s` are the ends of the lifts made before a re-plan: of all, and of those
at the train; `past_waiting_s` is how long cranes waited for trucks until then. `departure_s`
is `NEVER` for a train without one."""
MOVE = record_type(indices="on_truck fixed first_link end_link")
"""For a move that has begun. `on_truck`: only its `FROM_TRUCK` task may be changed. `fixed`:
nothing may."""
LINK = record_type(indices="own_half other_half other_is_earlier")
"""An order rule as seen from one move. A move has two *halves*: `2 * move` holds its first pick,
and `2 * move + 1` its last drop. In a direct move, both are the same task."""
TASK = record_type(
    floats="""pick_x_s pick_y_s drop_x_s drop_y_s work_s carry_s truck_score truck_drive_s
    after_train_s""",
    indices="move kind crane_mask",
)
"""Bit `g` of `crane_mask` is set if crane `g` may do the task. `work_s` is its two lifts and the
travel between them, and `carry_s` the gantry's part of that travel.
`after_train_s`: how long it goes on after its lift at the train; `NEVER` if it has none."""
LIFT = record_type(
    floats="x_s y_s duration_s ready_s lane_m",
    indices="move step event gated at_train first_rule end_rule",
)
"""`gated`: it waits for, or is waited for by, a truck or another lift."""
CRANE = record_type(
    floats="""x_s y_s free_s home_x_s shift_s place_s travel_s loaded_s pick_travel_s
    target_s arrival_s clear_s gate_s lead_s turn_s train_done_s
    last_x_s last_y_s last_end_s""",
    indices="holding locked cursor lift gene logged waits",
)
"""`x_s`, `y_s` and `free_s` are those of the last lift. `place_s` (where giving way has taken it)
and `target_s` (its next lift) are less `shift_s`, the safety gaps to its left, so that two cranes
conflict exactly when these are out of order. The three `last_` fields are of its last lift before
a re-plan, from which a wait for a truck is counted."""
TRUCK = record_type(
    floats="lane_m free_s back_s loaded_m empty_m driving_s waiting_s",
    ints="move loaded_by",
)
"""While it carries `move`, `lane_m` and `free_s` are where and when it arrives. It takes no new
container before `back_s`."""
LOGGED = record_type(floats="place_s end_s")
TIMING = record_type(floats="start_s", ints="truck", indices="order")
TOTALS = record_type(
    floats="""balance makespan_s cost energy_kg score shortfall_m rank
    train_done_s late_s early_s"""
)
"""`shortfall_m`: the workload that the idlest crane lacks for the balance target. `late_s` and
`rank` are the two parts of a `Rank`. `early_s`: how long before the last lift's end the cranes
finish, on average."""


class Instance(NamedTuple):
    """A problem as kernels read it. Threads share one."""

    site: Record
    moves: Records
    tasks: Records
    lifts: Records
    rules: NDArray[np.uint32]
    """Events that must end first; a lift's are `rules[first_rule:end_rule]`."""
    links: Records
    """The same rules by move, for the search; a move's are `links[first_link:end_link]`."""
    cranes: Records
    trucks: Records


class Workspace(NamedTuple):
    """What one timing writes. Each thread has its own."""

    cranes: Records
    trucks: Records
    log: Records
    """Per crane, its lifts so far."""
    timings: Records
    """Per lift."""
    event_end_s: NDArray[np.float64]
    totals: Record


def new_record(dtype: np.dtype[Any]) -> Record:
    return np.zeros(1, dtype)[0]


def new_workspace(instance: Instance) -> Workspace:
    moves = len(instance.moves)
    return Workspace(
        cranes=instance.cranes.copy(),
        trucks=instance.trucks.copy(),
        log=np.zeros((len(instance.cranes), STEPS * moves + 1), LOGGED),
        timings=np.zeros(len(instance.lifts), TIMING),
        event_end_s=np.zeros(STEPS * moves),
        totals=new_record(TOTALS),
    )


def genome_capacity(instance: Instance) -> int:
    return 2 * len(instance.moves) + len(instance.cranes) + 1
