"""Which of two plans is better, and how near the best a plan is known to be."""

from dataclasses import replace
from typing import NamedTuple

from rctsolver.model import Objectives, Plan, Rank
from rctsolver.motion.usage import workloads_m

PROOF_TOLERANCE = 1e-4
"""A plan is optimal when its bound is within this share of its rank."""


class Standing(NamedTuple):
    """What a search reports of a plan, which it need not build for that."""

    objectives: Objectives
    rank: Rank
    train_done_s: float

    @classmethod
    def of(cls, plan: Plan) -> "Standing":
        return cls(plan.objectives, rank_of(plan), plan.train_done_s)


def rank_of(plan: Plan) -> Rank:
    terminal, workloads = plan.problem.terminal, workloads_m(plan)
    shortfall_m = max(0.0, terminal.objective.balance_target * max(workloads) - min(workloads))
    return Rank(plan.late_s, plan.objectives.score + terminal.shortfall_price * shortfall_m)


def better(plan: Plan, other: Plan | None) -> Plan:
    """`plan`, unless `other` beats it by more than rounding."""
    return other if other is not None and rank_of(other).beats(rank_of(plan)) else plan


def proves(rank_bound: float, rank: Rank) -> bool:
    return rank_bound >= rank.value * (1 - PROOF_TOLERANCE) - 1e-9


def with_bound(plan: Plan, rank_bound: float | None, *, least_late: bool = False) -> Plan:
    """`least_late` says that no plan is less late; a plan that is on time needs no such proof."""
    if rank_bound is None:
        return replace(plan, rank_bound=None, lower_bound=None, optimal=None)
    rank = rank_of(plan)
    above = max(0.0, rank.value - rank_bound)
    return replace(
        plan,
        rank_bound=rank.value - above,
        lower_bound=max(0.0, plan.objectives.score - above),
        optimal=proves(rank_bound, rank) and (least_late or not rank.late_s),
    )
