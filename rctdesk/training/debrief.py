"""A finished dispatch game against the optimiser, and the choices that cost most."""

from dataclasses import dataclass

from rctdesk.formatting import crane_name, sentences, spoken_duration
from rctdesk.training.dispatch import Game, Order
from rctdesk.training.figures import money
from rctsolver.i18n import tr
from rctsolver.model import Plan

_WORTH_NAMING = 0.002
"""Of the best score."""


@dataclass(frozen=True)
class CostlyChoice:
    number: int
    """Of the order, from 1."""
    order: Order
    better: Order | None
    """None if the crane had better have left the rest to the others."""
    score: float
    """What the best plan that was still possible got worse by, as are the next two."""
    seconds: float
    cost: float

    @property
    def text(self) -> str:
        chosen = tr("Order {number}: {order}.").format(number=self.number, order=self.order.text)
        if self.seconds >= 0.5 and self.cost >= 0.05:
            price = tr("That lost {span} and added {cost} to the cost.")
        elif self.seconds >= 0.5:
            price = tr("That lost {span}.")
        elif self.cost >= 0.05:
            price = tr("That added {cost} to the cost.")
        else:
            price = tr("That used more energy.")
        if self.better:
            better = tr("Better: {order}.").format(order=self.better.text)
        else:
            better = tr("Better: no more work for {crane}.")
            better = better.format(crane=crane_name(self.order.crane))
        price = price.format(span=spoken_duration(self.seconds), cost=money(self.cost))
        return sentences(chosen, price, better)


@dataclass(frozen=True)
class Debrief:
    own: Plan
    best: Plan
    choices: list[CostlyChoice]
    """The costliest first."""

    @property
    def points(self) -> int:
        """Out of 100, which only a plan as good as the optimiser's gets."""
        return int(100 * self.best.objectives.score / self.own.objectives.score + 1e-6)

    @property
    def verdict(self) -> str:
        if self.points == 100:
            return tr("The optimiser found nothing better than your plan.")
        if not self.choices:
            return tr("No order of yours cost much. The optimiser gains by who goes first.")
        return tr("These choices cost most:")


def debrief(game: Game) -> Debrief:
    """The game must be finished."""
    orders, own = game.orders, game.replay.plan
    still_possible, best = [], own
    # From the end, since what is possible after an order was possible before it.
    for given in reversed(range(len(orders) + 1)):
        found = game.best_after(orders[:given])
        best = min(best, found, key=lambda plan: round(plan.objectives.score, 6))
        still_possible.append(best)
    still_possible.reverse()
    choices = []
    for index, order in enumerate(orders):
        before, after = still_possible[index].objectives, still_possible[index + 1].objectives
        if after.score - before.score < _WORTH_NAMING * best.objectives.score:
            continue
        instead = game.next_orders(orders[:index], still_possible[index])
        better = next((other for other in instead if other.crane == order.crane), None)
        if better != order:
            loss = after.score - before.score, after.makespan_s - before.makespan_s
            choices.append(CostlyChoice(index + 1, order, better, *loss, after.cost - before.cost))
    return Debrief(own, best, sorted(choices, key=lambda choice: -choice.score))
