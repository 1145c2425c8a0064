"""The rules in plain Python, with their own geometry.

It shares no logic with the code that makes plans, so each tests the other. Its modules are private.
"""

from collections.abc import Iterator
from dataclasses import asdict

from rctsolver.checker.cargo_rules import order_violations, truck_violations
from rctsolver.checker.crane_rules import crane_violations
from rctsolver.checker.measure import measure
from rctsolver.checker.structure import move_violations, reference_violations
from rctsolver.checker.violation import Violation
from rctsolver.i18n import tr
from rctsolver.model import Plan

__all__ = ["Violation", "check", "checked"]


def check(plan: Plan) -> list[Violation]:
    """The rules that `plan` breaks, its stated objectives included. Empty for a valid plan."""
    return (
        list(reference_violations(plan))
        or list(move_violations(plan))
        or [
            *crane_violations(plan),
            *truck_violations(plan),
            *order_violations(plan),
            *_objective_violations(plan),
        ]
    )


def checked(plan: Plan) -> Plan:
    """For plans that the program made itself, where a broken rule is a bug and not bad input."""
    if violations := check(plan):
        raise RuntimeError(f"the planner made an invalid plan: {violations[0]}")
    return plan


def _objective_violations(plan: Plan) -> Iterator[Violation]:
    stated = asdict(plan.objectives)
    for name, actual in asdict(measure(plan).objectives).items():
        allowed = 0.0005 if name == "balance" else 0.01 + 1e-6 * actual
        if not abs(stated[name] - actual) <= allowed:
            text = tr("the plan states {name} {stated:.4f}, but it works out at {actual:.4f}")
            yield Violation(
                "objectives", text.format(name=name, stated=stated[name], actual=actual)
            )
