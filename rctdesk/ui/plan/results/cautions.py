"""What an operator should be told about a plan before using it."""

from rctdesk.exports.departure import late_by, remedies
from rctdesk.exports.summary import work_facts
from rctdesk.formatting import clock_time, sentences
from rctsolver import Plan
from rctsolver.i18n import tr


def caution_about(plan: Plan) -> str:
    """A missed departure or, failing that, a missed balance target, in whole sentences."""
    return departure_caution(plan) or _balance_caution(plan)


def departure_caution(plan: Plan) -> str:
    train = plan.problem.train
    if not plan.late_s or train.departure_s is None:
        return ""
    text = tr("The train is due to leave at {time}, but its last lift ends {span} late.").format(
        time=clock_time(train.departure_s, train.start_time, with_seconds=False),
        span=late_by(plan.late_s),
    )
    return sentences(text, *(remedy.text for remedy in remedies(plan)))


def _balance_caution(plan: Plan) -> str:
    return next((fact.text for fact in work_facts(plan) if fact.key == "balance"), "")
