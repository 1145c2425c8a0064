"""Whether a list fits a terminal: has it a few slips, or is it for another terminal?"""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, fields
from itertools import pairwise

from rctsolver.model import Container, Layout

SIZES = {"tracks": "track", "railcars": "railcar", "bays": "bay", "rows": "row", "tiers": "tier"}
"""The settings of a layout that a list must stay within, with the container's field for each."""
_MOST_SLIPS = 2
_GREATEST = {each.name: each.metadata["limits"][1] for each in fields(Layout)}


@dataclass(frozen=True)
class ListFit:
    needed: dict[str, int]
    """The least that each of `SIZES` must be, slips apart. 0 if the list does not tell."""
    lacking: dict[str, tuple[int, int]]
    """What is needed and what there is, for each size that is too small."""
    for_another_terminal: bool
    """Too many places lie outside for them to be slips."""


def list_fit(containers: Sequence[Container], layout: Layout) -> ListFit:
    needed, lacking, outside = {}, {}, set()
    for size, field in SIZES.items():
        values, there = [getattr(box, field) or 0 for box in containers], getattr(layout, size)
        needed[size] = _greatest_meant([v for v in values if 0 < v <= _GREATEST[size]], there)
        if needed[size] > there:
            lacking[size] = needed[size], there
            outside |= {index for index, v in enumerate(values) if there < v <= needed[size]}
    # Two containers on one wagon or in one stack share a slip.
    places = min(
        len({(containers[index].track, containers[index].railcar) for index in outside}),
        len({_stack(containers[index], index) for index in outside}),
    )
    half_of_it = places > 1 and 2 * len(outside) >= len(containers)
    return ListFit(needed, lacking, places > _MOST_SLIPS or half_of_it)


def _stack(box: Container, index: int) -> tuple[int, int] | int:
    return (box.bay, box.row) if box.bay > 0 else index


def _greatest_meant(values: list[int], there: int) -> int:
    """Leaves out the few that lie far beyond all others and the terminal, such as bay 310."""
    counts, beyond = Counter(values), len(values)
    for value, following in pairwise(sorted(counts)):
        beyond -= counts[value]
        few = beyond <= max(_MOST_SLIPS, len(values) // 20) and 2 * beyond <= len(values)
        if few and following > 2 * max(value, there) + 2:
            return value
    return max(values, default=0)
