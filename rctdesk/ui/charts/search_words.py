"""What a search is doing, or what it did, in one plain sentence."""

import math
from itertools import pairwise

from rctsolver import Plan
from rctsolver.i18n import tr
from rctsolver.model import Progress
from rctsolver.model.plan import Layer, Stage

_READING_S = 2.0
_VISIBLE_RISE = 1.005


def stage_name(stage: str, method: str | None) -> str:
    if stage == "tlhha":
        return method.upper() if method in ("cega", "ga") else "TLHHA"
    if stage == "kept":
        return tr("Old order")
    return {"rule": tr("Rule"), "refine": tr("Refine"), "exact": tr("Exact")}[stage]


def plain_stage_name(stage: str, method: str | None) -> str:
    """For the main plot. The details give the algorithm's own name."""
    return tr("Explore") if stage == "tlhha" else stage_name(stage, method)


class Commentary:
    """Follows a running search.

    The TLHHA's layers take turns faster than anyone can read. So a sentence stays for a while, and
    then gives way to the layer, of those at work meanwhile, that has gone unmentioned for longest.
    """

    def __init__(self) -> None:
        self._stage: Stage | None = None
        self._layer: Layer | None = None
        self._since_s = 0.0
        self._at_work: list[Layer] = []
        self._mentioned_s: dict[Layer | None, float] = {}
        self.late = False

    def add(self, progress: Progress) -> None:
        self.late = _is_late(progress)
        if progress.stage != self._stage:
            self._stage = progress.stage
            self._mention(progress.layer, progress.seconds)
        elif progress.layer and progress.layer not in self._at_work:
            self._at_work.append(progress.layer)
        if self._at_work and progress.seconds - self._since_s >= _READING_S:
            layer = min(self._at_work, key=lambda each: self._mentioned_s.get(each, -math.inf))
            self._mention(layer, progress.seconds)

    @property
    def sentence(self) -> str:
        if self.late:
            return tr(
                "Still late: the search is working to meet the departure, so the score may rise."
            )
        if self._stage == "tlhha":
            return _layer_sentence(self._layer)
        return {
            None: tr("The search is getting ready."),
            "rule": tr("The search starts from the plan that a dispatcher would make."),
            "kept": tr("The search starts from the old order of work."),
            "refine": tr("The search is refining the best plans with many small changes."),
            "exact": tr("The search is trying to prove that no plan is better."),
        }[self._stage]

    def _mention(self, layer: Layer | None, now_s: float) -> None:
        self._layer, self._at_work = layer, []
        self._since_s = self._mentioned_s[layer] = now_s


def _layer_sentence(layer: Layer | None) -> str:
    return {
        None: tr("The search is trying other ways to share out the work and to order it."),
        "areas": tr("The search is trying other borders for the crane areas."),
        "modes": tr("The search is choosing which containers go by truck."),
        "sequences": tr("The search is breeding new orders of work from the best so far."),
    }[layer]


def search_outcome(plan: Plan) -> str:
    """For a plan that has a history."""
    before_rises = [
        before
        for before, after in pairwise(plan.history)
        if after.best.score > _VISIBLE_RISE * before.best.score
    ]
    target = plan.problem.terminal.objective.balance_target
    if plan.optimal:
        text = tr("In {seconds:.1f} s the search found this plan and proved that none is better.")
    elif any(map(_is_late, before_rises)):
        text = tr(
            "The search took {seconds:.1f} s, and let the score rise to finish the train sooner."
        )
    elif not plan.balance_met and not plan.late_s:
        text = tr(
            "Evening out the cranes' work would cost more than the terminal's price for balance, "
            "in every plan found in {seconds:.1f} s."
        )
    elif any(not sample.best.meets(target) for sample in before_rises):
        text = tr("The search took {seconds:.1f} s, and let the score rise to balance the cranes.")
    else:
        text = tr("The search tried {count:,} plans in {seconds:.1f} s, and this was the best.")
    last = plan.history[-1]
    return text.format(seconds=last.seconds, count=last.evaluations)


def change_since_start(start: float, score: float) -> tuple[str, str]:
    """The words, and their colour by its name in the theme."""
    percent = round(100 * (score / start - 1), 1) if start else 0
    if percent < 0:
        return tr("{percent:.1f} % lower than at the start").format(percent=-percent), "good"
    if percent > 0:
        return tr("{percent:.1f} % higher than at the start").format(percent=percent), "muted"
    return tr("the same as at the start"), "muted"


def _is_late(sample: Progress) -> bool:
    return bool(sample.rank and sample.rank.late_s)
