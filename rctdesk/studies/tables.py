"""A study's results as a table to read, and as files."""

from collections.abc import Iterator
from pathlib import Path

from rctdesk.files.spreadsheet_text import csv_text
from rctdesk.formatting import sentences, spoken_duration
from rctdesk.studies.advice import advise
from rctdesk.studies.comparison import rank_difference
from rctdesk.studies.kinds import KINDS
from rctdesk.studies.measures import measures_of
from rctdesk.studies.results import Results, SettingRow, least_late
from rctdesk.studies.study import Run, Study
from rctdesk.studies.wording import old_runs_note, sentence
from rctsolver.files.atomic import write_text
from rctsolver.i18n import tr

TABLE_FILES = "results.csv", "summary.csv", "recommendation.txt"
RUN_COLUMNS = (
    *("study", "setting", "containers", "trucks", "stop_position", "areas", "method", "refine"),
    *("makespan_weight", "cost_weight", "energy_weight", "seed", "status"),
    *("balance", "makespan_s", "cost", "energy_kg", "score", "common_score", "on_front"),
    *("lower_bound", "optimal", "split_moves", "trucks_used", "seconds", "evaluations"),
    *("plan", "note", "late_s", "shortfall_m", "common_rank", "currency"),
)
_SUMMED_UP = ("score", "makespan_s", "cost", "energy_kg", "balance")
_SUMMED_UP_AFTER_NOTE = ("late_s", "rank")


def headings(study: Study) -> list[str]:
    measures = [tr(measure.title) for measure in measures_of(study).values()]
    return [tr("Setting"), tr("Runs"), tr("Above best"), *measures, tr("Note")]


def cells(results: Results, row: SettingRow) -> list[str]:
    """Means, with the standard deviation over the seeds where there is any to show."""
    title, measures = results.study.title(row.setting), measures_of(results.study)
    if row.setting.current:
        title = tr("{setting} (now)").format(setting=title)
    head = [title, f"{row.done}/{results.study.effort.repeats}"]
    if not row.points:
        why = tr("No valid plan: {cause}").format(cause=row.why_not) if row.why_not else ""
        return [*head, *[""] * (len(measures) + 1), why]
    figures = []
    for name, measure in measures.items():
        sample = row.sample(name)
        spread = measure.number(sample.deviation or 0)
        shown = name != "balance" and spread != measure.number(0)
        figures.append(measure.number(sample.mean) + f" ± {spread}" * shown + measure.unit)
    note = sentences(*misses(row).values(), *remarks(results, row))
    return [*head, _above_best(results, row), *figures, note]


def _above_best(results: Results, row: SettingRow) -> str:
    if row not in least_late(results.rivals(row)):
        return tr("later")
    above = -100 * rank_difference(row, results.leader(row)).gain
    return tr("best") if above < 0.005 else f"+{above:.2f} %"


def misses(row: SettingRow) -> dict[str, str]:
    """A sentence on each goal that some of the row's runs miss, by the measure that shows it."""
    runs, found = len(row.points), {}
    for measure, count, always, sometimes in (
        (
            "late_s",
            row.late_runs,
            tr("Misses the departure."),
            tr("{count} of {runs} runs miss the departure."),
        ),
        (
            "balance",
            row.unbalanced_runs,
            tr("Misses the balance target."),
            tr("{count} of {runs} runs miss the balance target."),
        ),
    ):
        if count:
            found[measure] = always if count == runs else sometimes.format(count=count, runs=runs)
    return found


def remarks(results: Results, row: SettingRow) -> Iterator[str]:
    """What no other column shows. The row must have a plan."""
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
    lines += filter(None, [old_runs_note(results)])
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
        record["late_s"], record["shortfall_m"] = outcome.late_s, outcome.shortfall_m
        record["common_rank"] = point.rank.value
        record["plan"] = f"plans/{run.name}.plan.json"
        if results.study.kind == "handling":
            record["on_front"] = int(point in results.front)
    return {k: round(v, 6) if isinstance(v, float) else v for k, v in record.items()}


def _summary(results: Results) -> Iterator[list[object]]:
    def titles(names: tuple[str, ...]) -> list[str]:
        return [f"{name}_{figure}" for name in names for figure in ("mean", "sd")]

    def figures(row: SettingRow, names: tuple[str, ...]) -> Iterator[float | None]:
        for sample in map(row.sample, names):
            for figure in (sample.mean, sample.deviation) if row.points else (None, None):
                yield figure and round(figure, 6)

    yield [
        *("setting", "runs", "counted", "balance_met", *titles(_SUMMED_UP), "note"),
        *(*titles(_SUMMED_UP_AFTER_NOTE), "currency"),
    ]
    for row in results.rows:
        balance_met = bool(row.points) and not row.unbalanced_runs
        yield [
            *(row.setting.key, row.done, len(row.points), int(balance_met)),
            *figures(row, _SUMMED_UP),
            cells(results, row)[-1],
            *figures(row, _SUMMED_UP_AFTER_NOTE),
            results.study.problem.terminal.objective.currency,
        ]
