"""What each terminal setting is called in the window, its unit, and the weights' presets."""

import re
from typing import NamedTuple

from rctdesk.formatting import metres, sentences
from rctsolver import Terminal
from rctsolver.i18n import mark, tr


class SettingLabel(NamedTuple):
    title: str
    unit: str = ""
    step: float = 1
    hint: str = ""
    scale: float = 1
    """What the stored value is multiplied by to be shown."""


_M, _S, _SPEED = mark("m"), mark("s"), mark("m/s")
_PER_M, _KG_M, _KG_S = mark("per m"), mark("kg/m"), mark("kg/s")
SETTINGS = {
    "layout.railcars": SettingLabel(mark("Railcars on a track")),
    "layout.tracks": SettingLabel(mark("Tracks")),
    "layout.bays": SettingLabel(mark("Yard bays"), hint=mark("Along the track.")),
    "layout.rows": SettingLabel(mark("Yard rows"), hint=mark("Across the yard.")),
    "layout.tiers": SettingLabel(mark("Stack height"), mark("tiers")),
    "layout.stop_position": SettingLabel(
        mark("Bay 1 is beside railcar"), hint=mark("Where the train stops.")
    ),
    "layout.slot_m": SettingLabel(mark("Slot length"), _M, 0.5, mark("Of one railcar or bay.")),
    "layout.row_m": SettingLabel(mark("Row width"), _M, 0.1),
    "layout.track_to_yard_m": SettingLabel(mark("Track to yard"), _M),
    "layout.track_spacing_m": SettingLabel(mark("Between tracks"), _M, 0.5),
    "cranes.homes": SettingLabel(mark("Crane homes")),
    "cranes.safety_gap_slots": SettingLabel(
        mark("Safety gap"), mark("slots"), 0.5, mark("The least distance between two cranes.")
    ),
    "cranes.gantry_m_per_s": SettingLabel(mark("Gantry speed"), _SPEED, 0.1),
    "cranes.trolley_m_per_s": SettingLabel(mark("Trolley speed"), _SPEED, 0.1),
    "cranes.pick_s": SettingLabel(mark("Pick time"), _S, 5),
    "cranes.drop_s": SettingLabel(mark("Drop time"), _S, 5),
    "cranes.loaded_cost_per_m": SettingLabel(mark("Cost, loaded"), _PER_M, 0.05),
    "cranes.empty_cost_per_m": SettingLabel(mark("Cost, empty"), _PER_M, 0.05),
    "cranes.loaded_kg_per_m": SettingLabel(mark("Energy, loaded"), _KG_M, 0.001),
    "cranes.empty_kg_per_m": SettingLabel(mark("Energy, empty"), _KG_M, 0.001),
    "cranes.waiting_kg_per_s": SettingLabel(mark("Energy, waiting"), _KG_S, 0.001),
    "trucks.count": SettingLabel(mark("Trucks")),
    "trucks.home": SettingLabel(mark("Home slot")),
    "trucks.loop_m": SettingLabel(
        mark("Loop length"), _M, 10, mark("Once round the one-way loop. 0: from the layout.")
    ),
    "trucks.loaded_m_per_s": SettingLabel(mark("Speed, loaded"), _SPEED, 0.5),
    "trucks.empty_m_per_s": SettingLabel(mark("Speed, empty"), _SPEED, 0.5),
    "trucks.cost_per_m": SettingLabel(mark("Cost"), _PER_M, 0.001),
    "trucks.loaded_kg_per_m": SettingLabel(mark("Energy, loaded"), _KG_M, 0.001),
    "trucks.empty_kg_per_m": SettingLabel(mark("Energy, empty"), _KG_M, 0.001),
    "trucks.waiting_kg_per_s": SettingLabel(mark("Energy, waiting"), _KG_S, 0.001),
    "objective.makespan_weight": SettingLabel(mark("Weight of finish time"), step=0.05),
    "objective.cost_weight": SettingLabel(mark("Weight of cost"), step=0.05),
    "objective.energy_weight": SettingLabel(mark("Weight of energy"), step=0.05),
    "objective.balance_target": SettingLabel(
        mark("Balance target"),
        mark("%"),
        hint=mark("The least crane workload as a share of the greatest. 0: no target."),
        scale=100,
    ),
    "objective.balance_price": SettingLabel(
        mark("Price of imbalance"),
        step=0.1,
        hint=mark(
            "How much a missed balance target counts. Below 1, a crane never travels just to "
            "even out the work. Set it high to get balance at any cost."
        ),
    ),
    "objective.loaded_distance_factor": SettingLabel(
        mark("A loaded metre counts"), mark("times"), 0.1, mark("In a crane's workload.")
    ),
    "objective.currency": SettingLabel(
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
    """A fault's message, with names such as `layout.bays` replaced by their titles."""

    def title(name: re.Match[str]) -> str:
        setting = SETTINGS.get(name[0])
        return tr(_OUT_OF_CONTEXT.get(name[0], setting.title)) if setting else name[0]

    text = re.sub(r"[a-z]+\.[a-z_]+", title, message)
    return text[:1].upper() + text[1:]


def site_in_words(terminal: Terminal) -> str:
    """The lengths and homes that follow from the layout, in metres from the front of the train."""
    layout = terminal.layout

    def along(slot: int) -> str:
        return metres((slot - 0.5) * layout.slot_m)

    lengths = tr("The yard is {yard} long and the train {train}.").format(
        train=metres(layout.railcars * layout.slot_m), yard=metres(layout.bays * layout.slot_m)
    )
    cranes = tr("Cranes start at {places} from the front.").format(
        places=", ".join(map(along, terminal.cranes.homes))
    )
    trucks = tr("Trucks start at {place}, on a loop of {loop}.").format(
        place=along(terminal.trucks.home), loop=metres(terminal.loop_m)
    )
    return sentences(lengths, cranes, trucks if terminal.trucks.count else "")
