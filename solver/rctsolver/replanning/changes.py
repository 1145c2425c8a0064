"""How one plan differs from another, move by move."""

from dataclasses import dataclass
from difflib import SequenceMatcher
from typing import Literal

from rctsolver.model import Lift, MoveKey, Plan

ChangeKind = Literal["added", "cancelled", "reassigned", "other_truck", "reordered", "retimed"]


@dataclass(frozen=True)
class Change:
    container: str
    kind: ChangeKind
    """The greatest thing that changed; `reassigned` is another crane or mode."""
    old: tuple[Lift, ...]
    new: tuple[Lift, ...]


def plan_changes(old: Plan, new: Plan) -> list[Change]:
    """In the order of the new plan, cancelled containers first."""
    before, after = old.lifts_by_move(), new.lifts_by_move()
    reordered = _reordered(old, new)
    changes = []
    for key in {**before, **after}:
        was, now = tuple(before.get(key, ())), tuple(after.get(key, ()))
        kind: ChangeKind
        if not (was and now):
            kind = "cancelled" if was else "added"
        elif [lift.crane for lift in was] != [lift.crane for lift in now]:
            kind = "reassigned"
        elif was[1].truck != now[1].truck:
            kind = "other_truck"
        elif key in reordered:
            kind = "reordered"
        elif any(abs(a.start_s - b.start_s) >= 1 for a, b in zip(was, now, strict=True)):
            kind = "retimed"
        else:
            continue
        changes.append(Change(key.container, kind, was, now))
    return sorted(changes, key=lambda change: change.new[0].start_s if change.new else -1)


def _reordered(old: Plan, new: Plan) -> set[MoveKey]:
    moved: set[MoveKey] = set()
    for crane in range(1, len(new.crane_paths) + 1):
        was, now = ([lift.move_key for lift in p.crane_lifts(crane)[::2]] for p in (old, new))
        blocks = SequenceMatcher(None, was, now, autojunk=False).get_matching_blocks()
        moved |= set(now) - {key for _, at, size in blocks for key in now[at : at + size]}
    return moved
