"""What each terminal setting is called in the window, its unit, and the weights' presets."""

import re
from typing import NamedTuple

from rctsolver.i18n import mark, tr


class Setting(NamedTuple):
    title: str
    unit: str = ""
    step: float = 1
    hint: str = ""
    scale: float = 1
    """What the stored value is multiplied by to be shown."""


_M, _S, _SPEED = mark("m"), mark("s"), mark("m/s")
_PER_M, _KG_M, _KG_S = mark("per m"), mark("kg/m"), mark("kg/s")
SETTINGS = {
    "layout.railcars": Setting(mark("Railcars on a track")),
    "layout.tracks": Setting(mark("Tracks")),
    "layout.bays": Setting(mark("Yard bays"), hint=mark("Along the track.")),
    "layout.rows": Setting(mark("Yard rows"), hint=mark("Across the yard.")),
    "layout.tiers": Setting(mark("Stack height"), mark("tiers")),
    "layout.stop_position": Setting(
        mark("Bay 1 is beside railcar"), hint=mark("Where the train stops.")
    ),
    "layout.slot_m": Setting(mark("Slot length"), _M, 0.5, mark("Of one railcar or bay.")),
    "layout.row_m": Setting(mark("Row width"), _M, 0.1),
    "layout.track_to_yard_m": Setting(mark("Track to yard"), _M),
    "layout.track_spacing_m": Setting(mark("Between tracks"), _M, 0.5),
    "cranes.homes": Setting(mark("Crane homes")),
    "cranes.safety_gap_slots": Setting(
        mark("Safety gap"), mark("slots"), 0.5, mark("The least distance between two cranes.")
    ),
    "cranes.gantry_m_per_s": Setting(mark("Gantry speed"), _SPEED, 0.1),
    "cranes.trolley_m_per_s": Setting(mark("Trolley speed"), _SPEED, 0.1),
    "cranes.pick_s": Setting(mark("Pick time"), _S, 5),
    "cranes.drop_s": Setting(mark("Drop time"), _S, 5),
    "cranes.loaded_cost_per_m": Setting(mark("Cost, loaded"), _PER_M, 0.05),
    "cranes.empty_cost_per_m": Setting(mark("Cost, empty"), _PER_M, 0.05),
    "cranes.loaded_kg_per_m": Setting(mark("Energy, loaded"), _KG_M, 0.001),
    "cranes.empty_kg_per_m": Setting(mark("Energy, empty"), _KG_M, 0.001),
    "cranes.waiting_kg_per_s": Setting(mark("Energy, waiting"), _KG_S, 0.001),
    "trucks.count": Setting(mark("Trucks")),
    "trucks.home": Setting(mark("Home slot")),
    "trucks.loop_m": Setting(
        mark("Loop length"), _M, 10, mark("Once round the one-way loop. 0: from the layout.")
    ),
    "trucks.loaded_m_per_s": Setting(mark("Speed, loaded"), _SPEED, 0.5),
    "trucks.empty_m_per_s": Setting(mark("Speed, empty"), _SPEED, 0.5),
    "trucks.cost_per_m": Setting(mark("Cost"), _PER_M, 0.001),
    "trucks.loaded_kg_per_m": Setting(mark("Energy, loaded"), _KG_M, 0.001),
    "trucks.empty_kg_per_m": Setting(mark("Energy, empty"), _KG_M, 0.001),
    "trucks.waiting_kg_per_s": Setting(mark("Energy, waiting"), _KG_S, 0.001),
    "objective.makespan_weight": Setting(mark("Weight of finish time"), step=0.05),
    "objective.cost_weight": Setting(mark("Weight of cost"), step=0.05),
    "objective.energy_weight": Setting(mark("Weight of energy"), step=0.05),
    "objective.balance_target": Setting(
        mark("Balance target"),
        mark("%"),
        hint=mark("The least crane workload as a share of the greatest. 0: no target."),
        scale=100,
    ),
    "objective.balance_price": Setting(
        mark("Price of imbalance"),
        step=0.1,
        hint=mark(
            "How much a missed balance target counts. Below 1, a crane never travels just to "
            "even out the work. Set it high to get balance at any cost."
        ),
    ),
    "objective.loaded_distance_factor": Setting(
        mark("A loaded metre counts"), mark("times"), 0.1, mark("In a crane's workload.")
    ),
    "objective.currency": Setting(
        mark("Currency"), hint=mark("What the cost rates of cranes and trucks are in.")
    ),
}
WEIGHTS = ("objective.makespan_weight", "objective.cost_weight", "objective.energy_weight")
PRESETS = {  # a little weight stays on the others, to choose between plans that tie
    mark("Balanced"): (0.4, 0.4, 0.2),
    mark("Fastest"): (0.98, 0.01, 0.01),
    mark("Cheapest"): (0.01, 0.98, 0.01),
    mark("Greenest"): (0.01, 0.01, 0.98),
}
_OUT_OF_CONTEXT = {"trucks.home": mark("The trucks' home slot")}


def in_plain_words(message: str) -> str:
    """A fault's message with each setting's title for its name in a terminal file."""

    def title(name: re.Match[str]) -> str:
        setting = SETTINGS.get(name[0])
        return tr(_OUT_OF_CONTEXT.get(name[0], setting.title)) if setting else name[0]

    text = re.sub(r"[a-z]+\.[a-z_]+", title, message)
    return text[:1].upper() + text[1:]
