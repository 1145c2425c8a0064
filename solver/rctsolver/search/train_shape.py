"""What a search needs to know of a train as a whole."""

import numpy as np
from numpy.typing import NDArray

from rctsolver.timing import records as r
from rctsolver.timing.records import Instance

_NEIGHBOURS = 16
_USUAL_CARRY = 40
"""In score units: about the length of the sites on which the temperatures were tuned."""


def heat_for_long_moves(instance: Instance) -> float:
    """Moves across a long site change the score in steps that the usual heat would freeze."""
    site = instance.site
    carry_s = np.quantile(
        instance.tasks["carry_s"][r.DIRECT : site["first_marker"] : r.TASKS_PER_MOVE], 0.99
    )
    units = carry_s * (site["loaded_score_per_s"] + site["makespan_weight"]) / site["score_unit"]
    return max(1.0, float(units) / _USUAL_CARRY) ** 2


def similar_moves(instance: Instance) -> NDArray[np.uint32]:
    """Per move, those with the nearest origins and destinations, nearest first."""
    direct = instance.tasks[r.DIRECT : instance.site["first_marker"] : r.TASKS_PER_MOVE]
    pick, drop, count = direct["pick_x_s"], direct["drop_x_s"], len(direct)
    # Only moves close by along the track are compared, which keeps this linear.
    along = np.argsort(pick + drop, kind="stable")
    width = min(count, 8 * _NEIGHBOURS)
    firsts = np.clip(np.argsort(along) - width // 2, 0, count - width)
    others = along[firsts[:, None] + np.arange(width)]
    apart = np.abs(pick[others] - pick[:, None]) + np.abs(drop[others] - drop[:, None])
    apart[others == np.arange(count)[:, None]] = np.inf
    nearest = np.argsort(apart, axis=1, kind="stable")[:, : min(_NEIGHBOURS, max(1, count - 1))]
    return np.take_along_axis(others, nearest, axis=1).astype(np.uint32)
