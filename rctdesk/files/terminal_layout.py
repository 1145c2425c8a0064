"""The settings that depend on a terminal's layout, and how they follow a change of it."""

from collections.abc import Sequence
from dataclasses import fields, replace
from typing import Any

from rctdesk.files.work import SettingValues
from rctsolver.model import Layout
from rctsolver.motion.cranes import spread_homes

HOMES, TRUCK_HOME, LOOP = "cranes.homes", "trucks.home", "trucks.loop_m"
STOP = "layout.stop_position"


def layout_of(settings: SettingValues) -> Layout:
    return Layout(**{each.name: settings[f"layout.{each.name}"] for each in fields(Layout)})


def homes_for(count: int, settings: SettingValues) -> tuple[int, ...]:
    """That many cranes, spread over the rail."""
    last_slot = layout_of(settings).last_slot
    return spread_homes(count, gap_slots=settings["cranes.safety_gap_slots"], last_slot=last_slot)


def following_layout(settings: SettingValues, changes: SettingValues) -> dict[str, Any]:
    """`changes`, with those to the stop position, the homes and the truck loop that they need."""
    old, new = layout_of(settings), layout_of({**settings, **changes})
    followers: dict[str, Any] = {}
    if STOP not in changes and new.railcars < new.stop_position <= old.railcars:
        new = replace(new, stop_position=centred_stop_position(new.railcars, new.bays))
        followers[STOP] = new.stop_position
    if new.last_slot != old.last_slot:
        homes = settings[HOMES]
        changed = {**settings, **changes, **followers}
        lost_shares = _in_shares(homes, old) and not _in_shares(homes, new)
        if lost_shares or max(homes) > new.last_slot:
            followers[HOMES] = homes_for(len(homes), changed)
        followers[TRUCK_HOME] = _truck_home(settings[TRUCK_HOME], old, new)
    if settings[LOOP] is not None and _ground(new) != _ground(old):
        followers[LOOP] = _loop_m(settings[LOOP], old, new)
    return followers | dict(changes)


def centred_stop_position(railcars: int, bays: int) -> int:
    """The yard beside the middle of the train, or from its front if the yard is the longer."""
    return max(railcars - bays, 0) // 2 + 1


def _in_shares(homes: Sequence[int], layout: Layout) -> bool:
    """Whether each crane stands in its own equal share of the rail."""
    share = layout.last_slot / len(homes)
    return all(index * share < home <= (index + 1) * share + 1 for index, home in enumerate(homes))


def _truck_home(home: int, old: Layout, new: Layout) -> int:
    """It keeps its distance from the nearer end of the lane."""
    if home > old.last_slot / 2:
        home += new.last_slot - old.last_slot
    return min(max(home, 1), new.last_slot)


def _ground(layout: Layout) -> tuple[float, ...]:
    return layout.last_slot, layout.bays, layout.rows, layout.slot_m, layout.row_m


def _loop_m(loop_m: float, old: Layout, new: Layout) -> float | None:
    """A measured loop keeps its detour. One too short to go there and back becomes automatic."""
    loop_m = round(loop_m + new.way_round_m - old.way_round_m, 3)
    return loop_m if loop_m > max(2 * (new.last_slot - 1) * new.slot_m, 1) else None
