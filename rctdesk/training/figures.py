"""Figures in a trainee's words, and two plans' figures side by side."""

from collections.abc import Callable
from typing import Literal, NamedTuple

from rctdesk.formatting import duration, spoken_duration
from rctsolver.i18n import tr
from rctsolver.model import Objectives


def amount(value: float) -> str:
    return f"{abs(value):,.1f}"


def money(value: float, currency: str) -> str:
    return f"{amount(value)} {currency}"


def kilograms(value: float) -> str:
    return tr("{kilograms:,.1f} kg").format(kilograms=abs(value))


def percent(share: float) -> str:
    return tr("{percent:.0f} %").format(percent=100 * abs(share))


class ObjectiveDifference(NamedTuple):
    name: str
    first: str
    second: str
    change: str
    tone: Literal["good", "danger", "muted"]
    """Whether the second plan is better or worse in this."""


def differences(first: Objectives, second: Objectives, currency: str) -> list[ObjectiveDifference]:
    lines: list[tuple[str, str, Callable[[float], str], int, int]] = [
        (tr("Finish"), "makespan_s", lambda seconds: duration(abs(seconds)), 0, -1),
        (tr("Cost, {currency}").format(currency=currency), "cost", amount, 1, -1),
        (tr("Energy"), "energy_kg", kilograms, 1, -1),
        (tr("Balance"), "balance", percent, 2, 1),
    ]
    found = []
    for name, objective, text, decimals, better in lines:
        # Rounded first, so that the figures on show add up.
        a, b = (round(getattr(each, objective), decimals) for each in (first, second))
        line = ObjectiveDifference(name, text(a), text(b), tr("same"), "muted")
        if text(b - a) != text(0):
            change = ("+" if b > a else "−") + text(b - a)
            line = line._replace(change=change, tone="good" if (b - a) * better > 0 else "danger")
        found.append(line)
    return found


def finish_change(first: Objectives, second: Objectives) -> str:
    later_s = round(second.makespan_s) - round(first.makespan_s)
    if not later_s:
        return tr("The train is finished at the same time.")
    text = tr("The train is finished {span} later.")
    if later_s < 0:
        text = tr("The train is finished {span} sooner.")
    return text.format(span=spoken_duration(later_s))
