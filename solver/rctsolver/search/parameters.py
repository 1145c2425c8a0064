"""The TLHHA's parameters."""

from dataclasses import dataclass

from rctsolver.i18n import tr
from rctsolver.model import Fault, InputError
from rctsolver.model.limits import limit_faults, limited

AREA_RULES = ("dynamic", "thirds", "halves", "static")
"""The paper's DM1 to DM4."""


@dataclass(frozen=True, kw_only=True)
class TlhhaParameters:
    """The defaults are the paper's (section 4.1).

    They are limits, within which the search fits itself to its budget. `chain_length` counts steps
    for each move, and `generations` counts at each temperature.
    """

    population: int = limited(200, 4, 2000)
    crossover_rate: float = limited(0.9, 0, 1)
    mutation_rate: float = limited(0.05, 0, 1)
    generations: int = limited(500, 1, 1_000_000)
    start_temperature: float = limited(1000.0, 1e-9, 1e9)
    end_temperature: float = limited(0.001, 1e-9, 1e9)
    cooling_rate: float = limited(0.9, 0.01, 0.9999)
    chain_length: int = limited(50, 1, 1_000_000)

    def __post_init__(self) -> None:
        faults = list(limit_faults(self))
        if not faults and self.end_temperature >= self.start_temperature:
            text = tr("end_temperature must be below start_temperature")
            faults.append(Fault(text, field="end_temperature"))
        if faults:
            raise InputError(faults)
