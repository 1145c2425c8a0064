"""Positions, distances and lift times, from the terminal's bare settings.

The model has methods for all of this. The checker uses none of them, so that a fault in one shows.
"""

from rctsolver.model import Lift, Plan, RailPlace, Terminal


def last_slot(terminal: Terminal) -> int:
    layout = terminal.layout
    return max(layout.railcars, layout.stop_position + layout.bays - 1)


def slots_per_s(terminal: Terminal) -> float:
    return terminal.cranes.gantry_m_per_s / terminal.layout.slot_m


def lift_slot(terminal: Terminal, lift: Lift) -> float:
    assert lift.at is not None, "the rules on a plan's shape come first"
    if isinstance(lift.at, RailPlace):
        return lift.at.railcar + lift.at.offset_slots
    return terminal.layout.stop_position + lift.at.bay - 1 + lift.at.offset_slots


def lift_across_m(terminal: Terminal, lift: Lift) -> float:
    layout = terminal.layout
    assert lift.at is not None, "the rules on a plan's shape come first"
    if lift.place == "truck":
        return layout.track_to_yard_m / 2
    if isinstance(lift.at, RailPlace):
        return -(lift.at.track - 1) * layout.track_spacing_m
    return layout.track_to_yard_m + layout.row_m * lift.at.row


def lift_end_s(plan: Plan, lift: Lift) -> float:
    container, cranes = plan.problem.container(lift.container), plan.problem.terminal.cranes
    picks = lift.action == "pick"
    own_s, usual_s = (
        (container.pick_s, cranes.pick_s) if picks else (container.drop_s, cranes.drop_s)
    )
    return lift.start_s + (usual_s if own_s is None else own_s)


def lane_m(terminal: Terminal, from_slot: float, to_slot: float) -> float:
    layout, loop_m = terminal.layout, terminal.trucks.loop_m
    if to_slot <= from_slot:
        return layout.slot_m * (from_slot - to_slot)
    if loop_m is None:
        loop_m = layout.slot_m * (2 * last_slot(terminal) + 1) + 2 * layout.row_m * layout.rows
    return loop_m - layout.slot_m * (to_slot - from_slot)
