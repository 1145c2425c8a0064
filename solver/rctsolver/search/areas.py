"""Layer 1, HR: the cranes' areas (sections 3.1 and 3.2.7), and the fixed rules beside it."""

import math
from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from rctsolver.i18n import tr
from rctsolver.model import Areas, InputError, Problem
from rctsolver.model.modes import allowed_modes
from rctsolver.search.parameters import AREA_RULES

_MARGIN = 0.15
"""As a share of the rail, for two cranes."""


def fixed_areas(problem: Problem, rule: str | Sequence[Sequence[int]]) -> Areas | None:
    """Those of a rule, or the given borders. None for `dynamic`, which leaves them to HR."""
    if not isinstance(rule, str):
        return _validated(problem, rule)
    if rule not in AREA_RULES:
        text = tr("the area rule {rule} is not one of {known}")
        raise InputError(text.format(rule=rule, known=", ".join(AREA_RULES)))
    if rule == "dynamic":
        return None
    return {"thirds": thirds, "halves": halves, "static": static}[rule](problem)


def thirds(problem: Problem) -> Areas:
    """Equal parts that alternate between one crane's own and shared: thirds, for two cranes."""
    count, last = problem.terminal.cranes.count, problem.terminal.layout.last_slot
    parts = 2 * count - 1
    return tuple(
        (max(0, 2 * g - 1) * last // parts + 1, max(1, min(parts, 2 * g + 2) * last // parts))
        for g in range(count)
    )


def halves(problem: Problem) -> Areas:
    count, last = problem.terminal.cranes.count, problem.terminal.layout.last_slot
    return _disjoint([(g * last + count - 1) // count for g in range(count + 1)])


def static(problem: Problem) -> Areas:
    """Disjoint areas that balance loaded travel, each border moved in turn while that helps."""
    ends = np.sort([problem.end_slots(move) for move in problem.moves])
    low, high = ends.reshape(-1, 2).T

    def unevenness(borders: list[int]) -> tuple[float, int]:
        inside = [(a < low) & (high <= b) for a, b in pairwise(borders)]
        loaded = [float((high - low)[own].sum()) for own in inside]
        # Areas that leave a crane without loaded travel may be even, but they balance nothing.
        split = len(low) - sum(int(own.sum()) for own in inside)
        return 1 - min(loaded) / max(1, *loaded), split

    borders = [0, *(last for _, last in halves(problem))]
    while True:
        options = [
            [*borders[:g], slot, *borders[g + 1 :]]
            for g in range(1, len(borders) - 1)
            for slot in range(borders[g - 1] + 1, borders[g + 1])
            if problem.terminal.reaches(g, slot) and problem.terminal.reaches(g + 1, slot + 1)
        ]
        better = min([borders, *options], key=unevenness)
        if better == borders:
            return _disjoint(borders)
        borders = better


def adjustments(areas: Areas, workloads: Sequence[float]) -> list[Areas]:
    """HR's three strategies: widen the idler crane's area, narrow the busier one's, or both.

    With more than two cranes, each pair of neighbours is treated as the paper treats its two.
    """
    strategies = []
    for widen, narrow in (1, 0), (0, 1), (1, 1):
        spans = [list(span) for span in areas]
        for g, (left, right) in enumerate(pairwise(workloads)):
            slots = areas[g + 1][1] - areas[g][0] + 1
            # Equation 56. At least one slot, so that areas in balance are still explored.
            delta = max(
                1, round(abs(left - (left + right) / 2) / (max(left + right, 1e-9) / slots))
            )
            if left < right:
                end, start = spans[g][1] + widen * delta, spans[g + 1][0] + narrow * delta
                end = min(end, spans[g + 1][1])
                start = min(start, end + 1, spans[g + 1][1])
            else:
                start, end = spans[g + 1][0] - widen * delta, spans[g][1] - narrow * delta
                start = max(start, spans[g][0])
                end = max(end, start - 1, spans[g][0])
            spans[g][1], spans[g + 1][0] = end, start
        strategies.append(tuple((first, last) for first, last in spans))
    return strategies


def with_margins(used: Areas, last_slot: int) -> Areas:
    """Areas drawn like this follow the work: a border in the way moves out, an idle one in."""
    step = max(1, round(_MARGIN * last_slot / max(1, len(used) - 1)))
    spans = [(max(1, first - step), min(last_slot, end + step)) for first, end in used]
    spans[0], spans[-1] = (1, spans[0][1]), (spans[-1][0], last_slot)
    return tuple(spans) if len(spans) > 1 else ((1, last_slot),)


def workable(problem: Problem, areas: Areas) -> Areas:
    """`areas`, widened for any move that could not be made within them."""
    for move in problem.moves:
        if allowed_modes(problem, move, areas):
            continue
        options = []
        for mode in allowed_modes(problem, move):
            spans = list(areas)
            for g, slot in zip(mode, problem.end_slots(move), strict=True):
                spans[g] = min(spans[g][0], math.floor(slot)), max(spans[g][1], math.ceil(slot))
            options.append(tuple(spans))
        areas = min(options, key=lambda spans: sum(last - first for first, last in spans))
    return areas


def _disjoint(borders: Sequence[int]) -> Areas:
    return tuple((before + 1, last) for before, last in pairwise(borders))


def _validated(problem: Problem, given: Sequence[Sequence[int]]) -> Areas:
    count, last = problem.terminal.cranes.count, problem.terminal.layout.last_slot
    if len(given) != count or not all(len(s) == 2 and 1 <= s[0] <= s[1] <= last for s in given):
        text = tr("each of the {count} cranes needs an area within slots 1 to {last}")
        raise InputError(text.format(count=count, last=last))
    return tuple((int(first), int(end)) for first, end in given)
