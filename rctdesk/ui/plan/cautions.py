"""What an operator should be told about a plan before using it."""

from rctdesk.exports.summary import work_facts
from rctdesk.formatting import with_full_stop
from rctsolver import Plan
from rctsolver.i18n import tr

_DEAR_BALANCE = 0.15
"""A balance target that raises the score by this share is worth a second thought."""


def cautions_about(plan: Plan) -> list[str]:
    """A balance target that is missed or dearly met, and a missed departure, in whole sentences."""
    warnings = [fact for fact in work_facts(plan) if fact.is_warning]
    cautions = [with_full_stop(fact.text) for fact in warnings if fact.key == "balance"]
    if not plan.balance_met:
        cautions.append(
            tr("The plan is safe to use. Some trains' work cannot be shared out that evenly.")
        )
    elif price := _price_of_balance(plan):
        text = tr(
            "Meeting the balance target makes the score {percent} % higher than that of a less "
            "even plan, which the search also found."
        )
        cautions.append(text.format(percent=round(100 * price)))
    others = (f"{fact.label} {fact.text}" for fact in warnings if fact.key != "balance")
    return [*map(with_full_stop, others), *cautions]


def balance_is_in_question(plan: Plan) -> bool:
    return not plan.balance_met or bool(_price_of_balance(plan))


def _price_of_balance(plan: Plan) -> float:
    """As a share of the lowest score that a stage reached without it; 0 if that is little."""
    target = plan.problem.terminal.objective.balance_target
    uneven = [stage.objectives.score for stage in plan.stages if not stage.objectives.meets(target)]
    lowest = min(uneven, default=0)
    price = plan.objectives.score / lowest - 1 if lowest else 0
    return price if price >= _DEAR_BALANCE else 0
