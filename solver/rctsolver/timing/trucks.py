"""Trucks in the kernel, and GR: the paper's greedy rule for choosing one (section 3.2.3)."""

from rctsolver.jit import inlined
from rctsolver.timing.motion import drive_m, drive_s
from rctsolver.timing.records import NEVER, NONE, Record, Records


@inlined
def _arrival_s(site: Record, truck: Record, lane_m: float) -> float:
    return truck.free_s + drive_s(site, drive_m(site, truck.lane_m, lane_m), False)


@inlined
def first_truck_s(site: Record, trucks: Records, first: int, end: int, lane_m: float) -> float:
    """When the first empty one of `trucks[first:end]` can take a container at `lane_m`."""
    soonest_s = NEVER
    for k in range(first, end):
        truck = trucks[k]
        if truck.move == NONE:
            soonest_s = min(soonest_s, max(truck.back_s, _arrival_s(site, truck, lane_m)))
    return soonest_s


@inlined
def greedy_truck(
    site: Record, trucks: Records, first: int, end: int, lane_m: float, start_s: float
) -> int:
    """GR takes the first truck to arrive. Of several that are there in time, the cheapest."""
    chosen, least = first, NEVER
    for k in range(first, end):
        truck = trucks[k]
        arrival_s = _arrival_s(site, truck, lane_m)
        if truck.move == NONE and max(truck.back_s, arrival_s) <= start_s:
            detour_m = drive_m(site, truck.lane_m, lane_m)
            detour_m -= drive_m(site, truck.lane_m, site.truck_home_m)
            added = detour_m * site.truck_empty_score_per_m
            added += (start_s - arrival_s) * site.truck_waiting_score_per_s
            if added < least:
                chosen, least = k, added
    return chosen


@inlined
def load_truck(site: Record, truck: Record, from_m: float, to_m: float, end_s: float) -> float:
    """Drive it to a drop that ends at `end_s`, then to `to_m`. Returns its arrival for the drop."""
    empty_m = drive_m(site, truck.lane_m, from_m)
    loaded_m = drive_m(site, from_m, to_m)
    empty_s, loaded_s = drive_s(site, empty_m, False), drive_s(site, loaded_m, True)
    arrival_s = truck.free_s + empty_s
    truck.empty_m += empty_m
    truck.loaded_m += loaded_m
    truck.driving_s += empty_s + loaded_s
    truck.lane_m, truck.free_s = to_m, end_s + loaded_s
    return arrival_s


@inlined
def unload_truck(truck: Record, end_s: float) -> float:
    """Free it at `end_s`. Returns its arrival for the pick."""
    arrival_s = truck.free_s
    truck.move, truck.free_s = NONE, end_s
    truck.waiting_s = end_s - truck.driving_s
    return arrival_s
