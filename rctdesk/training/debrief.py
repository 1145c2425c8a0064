"""A finished dispatch game against the optimiser, and the choices that cost most."""

import math
from dataclasses import dataclass

from rctdesk.formatting import crane_name, sentences, spoken_duration
from rctdesk.training.dispatch import CraneOrder, DispatchGame
from rctdesk.training.figures import money
from rctsolver.i18n import tr
from rctsolver.model import Plan, Rank
from rctsolver.ranking import better, rank_of

_WORTH_NAMING = 0.002
"""A smaller loss, as a share of the best plan's rank, is not mentioned."""


@dataclass(frozen=True)
class CostlyChoice:
    number: int
    """Of the order, from 1."""
    order: CraneOrder
    better: CraneOrder | None
    """The order to give instead; None if the crane should have had no more work."""
    loss: Rank
    """How much worse the best plan still possible became. The next three are such losses too."""
    seconds: float
    cost: float
    energy_kg: float
    currency: str

    @property
    def text(self) -> str:
        chosen = tr("Order {number}: {order}.").format(number=self.number, order=self.order.text)
        if self.loss.late_s:
            price = tr("That made the train leave {late} later.")
        elif self.seconds >= 0.5 and self.cost >= 0.05:
            price = tr("That lost {span} and added {cost} to the cost.")
        elif self.seconds >= 0.5:
            price = tr("That lost {span}.")
        elif self.cost >= 0.05:
            price = tr("That added {cost} to the cost.")
        elif self.energy_kg >= 0.05:
            price = tr("That used more energy.")
        else:
            price = tr("That shared the work less evenly.")
        if self.better:
            advice = tr("Better: {order}.").format(order=self.better.text)
        else:
            advice = tr("Better: no more work for {crane}.")
            advice = advice.format(crane=crane_name(self.order.crane))
        price = price.format(
            span=spoken_duration(self.seconds),
            cost=money(self.cost, self.currency),
            late=spoken_duration(math.ceil(self.loss.late_s)),
        )
        return sentences(chosen, price, advice)


@dataclass(frozen=True)
class Debrief:
    own: Plan
    best: Plan
    choices: list[CostlyChoice]
    """The costliest first."""

    @property
    def points(self) -> int:
        """100 only for a plan as good as the optimiser's. Leaving later halves them."""
        own, best = rank_of(self.own), rank_of(self.best)
        full = 50 if own.late_s > best.late_s else 100
        return int(full * min(1.0, best.value / own.value) + 1e-6)

    @property
    def verdict(self) -> str:
        if self.points == 100:
            return tr("The optimiser found nothing better than your plan.")
        if not self.choices:
            return tr("No order of yours cost much. The optimiser gains by who goes first.")
        return tr("These choices cost most:")


def debrief(game: DispatchGame) -> Debrief:
    """The game must be finished."""
    orders, own = game.orders, game.replay.plan
    still_possible, best = [], own
    # From the end, since what is possible after an order was possible before it.
    for given in reversed(range(len(orders) + 1)):
        found = game.best_after(orders[:given])
        best = better(best, found)
        still_possible.append(best)
    still_possible.reverse()
    choices, ranks = [], [rank_of(plan) for plan in still_possible]
    for index, order in enumerate(orders):
        old, new = ranks[index : index + 2]
        loss = Rank(new.late_s - old.late_s, new.value - old.value)
        if loss < Rank(0.0, _WORTH_NAMING * ranks[0].value):
            continue
        others = game.next_orders(orders[:index], still_possible[index])
        instead = next((other for other in others if other.crane == order.crane), None)
        if instead != order:
            before, after = still_possible[index].objectives, still_possible[index + 1].objectives
            choices.append(
                CostlyChoice(
                    index + 1,
                    order,
                    instead,
                    loss,
                    after.makespan_s - before.makespan_s,
                    after.cost - before.cost,
                    after.energy_kg - before.energy_kg,
                    game.problem.terminal.objective.currency,
                )
            )
    return Debrief(own, best, sorted(choices, key=lambda choice: choice.loss, reverse=True))
