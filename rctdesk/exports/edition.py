"""What tells one printing of the work lists from another."""

import hashlib
import json
from dataclasses import dataclass
from datetime import datetime

from rctdesk.formatting import clock_time
from rctsolver.i18n import tr
from rctsolver.model import Plan

_LETTERS = "BCDFGHJKLMNPQRSTVWXZ"
"""No vowels or digits, so that a code is never a word, and no spreadsheet takes it for a date."""
_CODE_LENGTH = 4


@dataclass(frozen=True)
class Edition:
    revision: str
    printed: str
    replanned_at: str
    """The time of the last re-plan; empty if there was none."""

    @classmethod
    def of(cls, plan: Plan) -> "Edition":
        start_time, replans = plan.problem.train.start_time, plan.replanned_at_s
        replanned_at = clock_time(max(replans), start_time) if replans else ""
        return cls(revision(plan), f"{datetime.now():%Y-%m-%d %H:%M}", replanned_at)

    @property
    def title(self) -> str:
        return tr("Revision {revision}").format(revision=self.revision)

    @property
    def stamp(self) -> str:
        return f"{self.title} · " + tr("Printed {time}").format(time=self.printed)

    @property
    def notice(self) -> str:
        """For the top of every sheet of a re-planned plan."""
        text = tr("NEW PLAN from {time}. This replaces all earlier revisions.")
        return text.format(time=self.replanned_at) if self.replanned_at else ""


def revision(plan: Plan) -> str:
    """Such as 2-KTQM: the number goes up with each re-plan, the letters change with the work.

    It is the same in every language, and after saving and opening the plan.
    """
    digest = hashlib.sha256(json.dumps(_instructions(plan)).encode()).digest()
    number, base = int.from_bytes(digest), len(_LETTERS)
    code = "".join(_LETTERS[number // base**place % base] for place in range(_CODE_LENGTH))
    count = max(plan.revision, len(plan.replanned_at_s) + 1)  # the first release kept no count
    return f"{count}-{code}"


def _instructions(plan: Plan) -> list[object]:
    """Spelt out, so that a field added to the model leaves printed revisions as they are."""
    lifts = sorted(
        (_tenths(lift.start_s), lift.crane, lift.container, lift.action, lift.truck or 0)
        for lift in plan.lifts
    )
    boxes = sorted(
        (b.id, b.direction, b.bay, b.row, b.tier, b.track, b.railcar, b.wagon, b.size_ft, b.extra)
        for b in plan.problem.containers
    )
    remarked = [(*box, sorted(extra)) for *box, extra in boxes]
    outages = sorted(
        (out.machine, out.number, _tenths(out.start_s), _tenths(out.end_s or 0))
        for out in plan.outages
    )
    replans = [_tenths(at_s) for at_s in plan.replanned_at_s]
    return [plan.problem.train.start_time, lifts, remarked, outages, replans, plan.working_areas()]


def _tenths(seconds: float) -> int:
    """Rounded first as a plan file does, or saving could tip it."""
    return round(10 * round(seconds, 6))
