"""The figures of a plan that was just changed by hand, or that no longer fits its inputs."""

from dataclasses import replace

from rctdesk.files.work import TrainWork
from rctdesk.formatting import duration, money
from rctdesk.ui.plan.results.figures import Figure, plan_figures
from rctsolver import Plan
from rctsolver.i18n import tr
from rctsolver.model import Objectives


def work_figures(work: TrainWork | None) -> list[Figure]:
    if work and work.stale_plan:
        figures = plan_figures(work.stale_plan)
        return [replace(each, note=tr("out of date"), tone="stale", aside="") for each in figures]
    plan = work.plan if work else None
    figures = plan_figures(plan)
    if plan and work and work.before:
        for index, (note, tone) in enumerate(_differences(work.before, plan)):
            tone = "warning" if figures[index].tone == "warning" else tone  # stays a warning
            figures[index] = replace(figures[index], note=note, tone=tone, aside="")
    return figures


def _differences(old: Objectives, plan: Plan) -> list[tuple[str, str]]:
    """In the order of `plan_figures`."""
    new = plan.objectives

    def told(change: float, amount: str, *, more_is_better: bool = False) -> tuple[str, str]:
        if not change:
            return tr("no change"), "muted"
        text = tr("{change} by this edit").format(change=("+" if change > 0 else "−") + amount)
        return text, "good" if (change > 0) == more_is_better else "warning"

    seconds, cost = round(new.makespan_s - old.makespan_s), round(new.cost - old.cost, 1)
    energy, score = round(new.energy_kg - old.energy_kg, 1), round(new.score - old.score, 1)
    points = round(100 * (new.balance - old.balance), 1)
    return [
        told(seconds, duration(abs(seconds))),
        told(cost, money(abs(cost), plan.problem.terminal.objective.currency)),
        told(energy, tr("{kg:,.1f} kg").format(kg=abs(energy))),
        told(points, f"{abs(points):.1f}", more_is_better=True),
        told(score, f"{abs(score):,.1f}"),
    ]
