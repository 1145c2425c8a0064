"""How one plan differs from another, container by container."""

from dataclasses import dataclass
from difflib import SequenceMatcher
from typing import Literal

from rctsolver.checker.structure import lifts_by_container
from rctsolver.model import Lift, Plan

Kind = Literal["added", "cancelled", "reassigned", "other_truck", "reordered", "retimed"]


@dataclass(frozen=True)
class Change:
    container: str
    kind: Kind
    """The greatest thing that changed; `reassigned` is another crane or mode."""
    old: tuple[Lift, ...]
    new: tuple[Lift, ...]


def plan_changes(old: Plan, new: Plan) -> list[Change]:
    """In the order of the new plan, cancelled containers first."""
    before, after = lifts_by_container(old), lifts_by_container(new)
    reordered = _reordered(old, new)
    changes = []
    for name in {**before, **after}:
        was, now = tuple(before.get(name, ())), tuple(after.get(name, ()))
        kind: Kind
        if not (was and now):
            kind = "cancelled" if was else "added"
        elif [lift.crane for lift in was] != [lift.crane for lift in now]:
            kind = "reassigned"
        elif was[1].truck != now[1].truck:
            kind = "other_truck"
        elif name in reordered:
            kind = "reordered"
        elif any(abs(a.start_s - b.start_s) >= 1 for a, b in zip(was, now, strict=True)):
            kind = "retimed"
        else:
            continue
        changes.append(Change(name, kind, was, now))
    return sorted(changes, key=lambda change: change.new[0].start_s if change.new else -1)


def _reordered(old: Plan, new: Plan) -> set[str]:
    moved: set[str] = set()
    for crane in range(1, len(new.crane_paths) + 1):
        was, now = ([lift.container for lift in p.crane_lifts(crane)[::2]] for p in (old, new))
        blocks = SequenceMatcher(None, was, now, autojunk=False).get_matching_blocks()
        moved |= set(now) - {name for _, at, size in blocks for name in now[at : at + size]}
    return moved
