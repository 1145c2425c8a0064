"""A study's results as a table to read, and as files."""

from collections.abc import Callable, Iterator
from pathlib import Path
from typing import NamedTuple

from rctdesk.files.spreadsheet_text import csv_text
from rctdesk.formatting import duration, sentences, spoken_duration
from rctdesk.studies.advice import advise
from rctdesk.studies.kinds import KINDS
from rctdesk.studies.results import Results, Row, ranked
from rctdesk.studies.study import Run
from rctdesk.studies.wording import difference_of, sentence
from rctsolver.files.atomic import write_text
from rctsolver.i18n import mark, tr

TABLE_FILES = "results.csv", "summary.csv", "recommendation.txt"
RUN_COLUMNS = (
    *("study", "setting", "containers", "trucks", "stop_position", "areas", "method", "refine"),
    *("makespan_weight", "cost_weight", "energy_weight", "seed", "status"),
    *("balance", "makespan_s", "cost", "energy_kg", "score", "common_score", "on_front"),
    *("lower_bound", "optimal", "split_moves", "trucks_used", "seconds", "evaluations"),
    *("plan", "note"),
)


class Measure(NamedTuple):
    title: str
    number: Callable[[float], str]
    unit: str = ""

    def text(self, value: float) -> str:
        return self.number(value) + self.unit


MEASURES = {
    "score": Measure(mark("Score"), "{:,.1f}".format),
    "makespan_s": Measure(mark("Finish time"), duration),
    "cost": Measure(mark("Cost"), "{:,.1f}".format),
    "energy_kg": Measure(mark("Energy"), "{:,.1f}".format, " kg"),
    "balance": Measure(mark("Balance"), lambda share: f"{100 * share:.1f}", " %"),
}


def headings() -> list[str]:
    measures = [tr(measure.title) for measure in MEASURES.values()]
    return [tr("Setting"), tr("Runs"), tr("Above best"), *measures, tr("Note")]


def cells(results: Results, row: Row) -> list[str]:
    """Means, with the standard deviation over the seeds where there is any to show."""
    title = results.study.title(row.setting)
    if row.setting.current:
        title = tr("{setting} (now)").format(setting=title)
    head = [title, f"{row.done}/{results.study.effort.repeats}"]
    if not row.points:
        why = tr("No valid plan: {cause}").format(cause=row.why_not) if row.why_not else ""
        return [*head, *[""] * (len(MEASURES) + 1), why]
    figures = []
    for name, measure in MEASURES.items():
        sample = row.sample(name)
        spread = measure.number(sample.deviation or 0)
        shown = name != "balance" and spread != measure.number(0)
        figures.append(measure.number(sample.mean) + f" ± {spread}" * shown + measure.unit)
    return [*head, _above_best(results, row), *figures, sentences(*_notes(results, row))]


def _above_best(results: Results, row: Row) -> str:
    if row not in ranked(results.rivals(row)):
        return "–"
    above = -100 * difference_of(row, results.leader(row)).gain
    return tr("best") if above < 0.005 else f"+{above:.2f} %"


def _notes(results: Results, row: Row) -> Iterator[str]:
    if not row.balanced:
        yield tr("Misses the balance target.")
    elif missed := len(row.points) - len(row.counted):
        yield tr("{count} out of balance, left out.").format(count=missed)
    if any(point.outcome.optimal for point in row.points):
        yield tr("Proved best for this setting.")
    kind, best, problem = results.study.kind, row.best.outcome, row.setting.problem
    if kind == "handling" and any(point.run.setting is row.setting for point in results.front):
        yield tr("On the front.")
    if kind == "trucks" and problem and best.trucks_used < problem.terminal.trucks.count:
        yield tr("Its best plan uses {count}.").format(count=best.trucks_used)
    yield from filter(None, [row.setting.note, sentence(row.why_not)])


def write_tables(results: Results, folder: Path) -> None:
    """`results.csv`, a row a run; `summary.csv`, a row a setting; and `recommendation.txt`."""
    study = results.study
    runs = sorted(results.outcomes, key=lambda run: (study.settings.index(run.setting), run.seed))
    records = [_record(results, run) for run in runs]
    table = [[record.get(name, "") for name in RUN_COLUMNS] for record in records]
    advice = advise(results)
    lines = [advice.headline, *advice.reasons] if advice else [progress_text(results)]
    answer = "\n".join([tr(KINDS[study.kind].question), "", *lines, ""])
    texts = csv_text([RUN_COLUMNS, *table]), csv_text(_summary(results)), answer
    for name, text in zip(TABLE_FILES, texts, strict=True):
        write_text(folder / name, text)


def progress_text(results: Results, left_s: float | None = None) -> str:
    text = tr("{done} of {count} runs done")
    if left_s is not None:
        text = tr("{done} of {count} runs done, about {span} left")
    done, count = len(results.outcomes), len(results.study.runs)
    return text.format(done=done, count=count, span=spoken_duration(left_s or 0))


def _record(results: Results, run: Run) -> dict[str, object]:
    setting, outcome = run.setting, results.outcomes[run]
    record: dict[str, object] = {
        "study": results.study.kind,
        "setting": setting.key,
        "areas": setting.areas,
        "method": setting.method,
        "refine": int(setting.refine),
        "seed": run.seed,
        "status": "no-plan",
        "note": outcome.why_not or setting.note,
    }
    if problem := setting.problem:
        terminal = problem.terminal
        record |= vars(terminal.objective)
        record["containers"], record["trucks"] = len(problem.containers), terminal.trucks.count
        record["stop_position"] = terminal.layout.stop_position
    if (point := results.points.get(run)) and outcome.objectives:
        record |= vars(outcome.objectives)
        for name in "lower_bound", "split_moves", "trucks_used", "seconds", "evaluations":
            record[name] = getattr(outcome, name)
        record["status"] = "ok" if point.balanced else "unbalanced"
        record["common_score"], record["optimal"] = point.objectives.score, int(outcome.optimal)
        record["plan"] = f"plans/{run.name}.plan.json"
        if results.study.kind == "handling":
            record["on_front"] = int(point in results.front)
    return {k: round(v, 6) if isinstance(v, float) else v for k, v in record.items()}


def _summary(results: Results) -> Iterator[list[object]]:
    spreads = [f"{name}_{figure}" for name in MEASURES for figure in ("mean", "sd")]
    yield ["setting", "runs", "counted", "balance_met", *spreads, "note"]
    for row in results.rows:
        figures: list[float | None] = []
        for name in MEASURES:
            sample = row.sample(name)
            figures += [sample.mean, sample.deviation] if row.points else [None, None]
        yield [
            *(row.setting.key, row.done, len(row.counted), int(row.balanced)),
            *(figure and round(figure, 6) for figure in figures),
            cells(results, row)[-1],
        ]
