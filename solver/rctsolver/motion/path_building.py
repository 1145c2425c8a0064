"""Gantry paths for lifts whose times leave the cranes room to get out of each other's way.

First every crane moves only when a lift, its own or another's, forces it to. That is always safe,
and it is the least travel. Then each sets off as early as it can without having to turn back, as
a driver would. Positions are in seconds of travel, less the safety gaps to the crane's left, so
every slope is -1, 0 or 1 and cranes are safe exactly when they are in order.
"""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from rctsolver.model import Path, Terminal
from rctsolver.motion.cranes import gantry_s, spacing_slots
from rctsolver.motion.paths import Corners, stretch

Line = list[tuple[float, float]]
"""A path whose positions are in seconds of travel."""
_SAME = 1e-7


class Hold(NamedTuple):
    """A crane stands at `slot` for a lift, or until it is free to begin."""

    start_s: float
    end_s: float
    slot: float


def crane_paths(
    terminal: Terminal, holds: Sequence[Sequence[Hold]], ends: Sequence[float] | None = None
) -> tuple[Path, ...]:
    """`holds` lists each crane's in order, beginning with where it starts.

    The cranes finish at the slots `ends`, or else at home.
    """
    ends = ends or terminal.cranes.homes
    pace, gap = gantry_s(terminal, 1), spacing_slots(terminal, 1, 2)
    # Going home is one more hold, late enough to conflict with nothing.
    over_s = max(own[-1].end_s for own in holds) + 2 * pace * terminal.layout.last_slot
    shifted = [
        [
            Hold(start_s, end_s, (slot - g * gap) * pace)
            for start_s, end_s, slot in [*own, (over_s, over_s, ends[g])]
        ]
        for g, own in enumerate(holds)
    ]
    in_time = sorted((hold, g) for g, own in enumerate(shifted) for hold in own[1:])
    lines = [_latest_line(g, own[0], in_time) for g, own in enumerate(shifted)]
    # A crane that moves on makes room for the next, so one round for each settles them all.
    for _ in holds:
        for g, own in enumerate(shifted):
            lines[g] = _earliest_line(g, own, lines)
    return tuple(
        tuple((time_s, round(at / pace + g * gap, 9)) for time_s, at in _corners(line))
        for g, line in enumerate(lines)
    )


def _latest_line(g: int, start: Hold, in_time: list[tuple[Hold, int]]) -> Line:
    """Crane `g` moves only when one of its own holds, or another crane's, forces it to."""
    line = [(start.start_s, start.slot), (start.end_s, start.slot)]
    for hold, crane in in_time:
        here = line[-1][1]
        if crane == g:
            _arrive(line, hold.start_s, hold.slot)
            line.append((max(hold.end_s, line[-1][0]), hold.slot))
        elif (hold.slot - here) * (g - crane) > _SAME:
            _arrive(line, hold.start_s, hold.slot)
    return line


def _arrive(line: Line, time_s: float, place: float) -> None:
    """Extend `line` to be at `place` at `time_s`, setting off as late as possible."""
    side = 1 if place > line[-1][1] else -1
    # Unrelated lifts may push a crane in quick succession: then it must have set off sooner.
    while len(line) > 2 and time_s - side * (place - line[-1][1]) < line[-1][0] - _SAME:
        if side * (line[-1][1] - line[-2][1]) < -_SAME:
            break
        line.pop()
    last_s, here = line[-1]
    set_off_s = max(last_s, time_s - abs(place - here))
    line += [(set_off_s, here), (max(set_off_s, time_s), place)]


def _earliest_line(g: int, holds: list[Hold], lines: list[Line]) -> Line:
    """Crane `g` makes the last straight run to each hold as early as the others let it."""
    line = [(holds[0].start_s, holds[0].slot)]
    for before, hold in pairwise(holds):
        leg = stretch(lines[g], before.end_s, max(before.end_s, hold.start_s))
        turn, side = _last_run(leg)
        line += leg[:turn]
        neighbour = lines[g + side] if 0 <= g + side < len(lines) else None
        line += _earliest_run(leg[turn:], side, neighbour)
    return line


def _last_run(leg: Corners) -> tuple[int, int]:
    """The corner from which a leg no longer turns back, and its direction from there."""
    side = 0
    for index in range(len(leg) - 1, 0, -1):
        step = leg[index][1] - leg[index - 1][1]
        if side * step < -_SAME:
            return index, side
        if abs(step) > _SAME:
            side = 1 if step > 0 else -1
    return 0, side


def _earliest_run(run: Corners, side: int, neighbour: Line | None) -> Line:
    """Run as early as possible, but never past where the neighbour ahead is yet to come."""
    (time_s, start), (end_s, goal) = run[0], run[-1]
    if side == 0:
        return [run[0], run[-1]]
    line, here = [run[0]], side * start
    # The neighbour has our speed, so we can follow it from each of its nearest points.
    ahead = stretch(neighbour, time_s, end_s) if neighbour else ()
    for leaves_s, limit in [*_nearest_to_come(ahead, side), (end_s, side * goal)]:
        limit = min(limit, side * goal)
        if limit > here:
            time_s, here = min(end_s, time_s + limit - here), limit
            line.append((time_s, side * here))
        time_s = max(time_s, leaves_s)
        line.append((time_s, side * here))
    return line


def _nearest_to_come(line: Corners, side: int) -> Iterator[tuple[float, float]]:
    """The corners after which the line never again comes as near, in order of time."""
    nearest: Line = []
    for time_s, at in reversed(line):
        if not nearest or side * at < nearest[-1][1] - _SAME:
            nearest.append((time_s, side * at))
    return reversed(nearest)


def _corners(line: Line) -> Line:
    """Without points that lie on a straight, or the idle time after the crane is home."""
    corners = [line[0]]
    for time_s, at in line[1:]:
        if time_s - corners[-1][0] < 10 * _SAME:
            continue
        if len(corners) > 1:
            (first_s, first), (middle_s, middle) = corners[-2:]
            expected = first + (at - first) * (middle_s - first_s) / (time_s - first_s)
            if abs(expected - middle) < 10 * _SAME:
                corners.pop()
        corners.append((time_s, at))
    if len(corners) > 1 and abs(corners[-1][1] - corners[-2][1]) < 10 * _SAME:
        corners.pop()
    return corners
