"""How cranes and trucks move, for kernels. `rctsolver.motion` says the same for Python code.

A crane's positions are in seconds of travel, so a distance is a duration as it stands.
"""

from rctsolver.jit import inlined
from rctsolver.timing.records import Record


@inlined
def travel_s(along_s: float, across_s: float) -> float:
    """Gantry and trolley move at once, so the slower one sets the time. Signs do not matter."""
    return max(abs(along_s), abs(across_s))


@inlined
def empty_run_s(before: Record, after: Record) -> float:
    """From one task's drop to the next task's pick."""
    return travel_s(after.pick_x_s - before.drop_x_s, after.pick_y_s - before.drop_y_s)


@inlined
def overlap_s(crane: int, place_s: float, other: int, other_place_s: float) -> float:
    """If above 0, how much too near two cranes would be at these places.

    Each place is less the safety gaps to its crane's left, so they only have to be in order.
    """
    return (1.0 if other > crane else -1.0) * (place_s - other_place_s)


@inlined
def drive_m(site: Record, from_m: float, to_m: float) -> float:
    """The lane runs toward lower slots, so a higher one is reached round the loop."""
    return from_m - to_m + (site.loop_m if from_m < to_m else 0.0)


@inlined
def drive_s(site: Record, metres: float, loaded: bool) -> float:
    return metres * (site.truck_loaded_s_per_m if loaded else site.truck_empty_s_per_m)
