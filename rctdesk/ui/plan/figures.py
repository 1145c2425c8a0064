"""A plan's four objectives and its score, and how they compare."""

from dataclasses import dataclass

from PySide6.QtCore import QRectF, QSize
from PySide6.QtGui import QPainter, QPaintEvent
from PySide6.QtWidgets import QSizePolicy, QWidget

from rctdesk.exports.summary import objective_facts, quality_facts
from rctdesk.formatting import clock_time, spoken_duration
from rctdesk.ui.look.drawing import LEFT, fill, text_width, write
from rctdesk.ui.look.styling import ThemedWidget
from rctdesk.ui.look.theme import FIGURE, SMALL, TITLE
from rctdesk.ui.look.widgets import row, tooltip
from rctsolver import Plan
from rctsolver.i18n import tr


@dataclass(frozen=True)
class Figure:
    name: str
    value: str = "–"
    note: str = ""
    tone: str = "muted"
    """Of the note: the name of a colour in the theme, or `stale`, which also greys the value."""
    meaning: str = ""
    aside: str = ""
    """Explains the note."""


def plan_figures(plan: Plan | None) -> list[Figure]:
    """Only the plan's problem, objectives, baseline and bound are read."""
    names = tr("Finish time"), tr("Cost"), tr("Energy"), tr("Balance"), tr("Score")
    meanings = (
        tr("When the last lift ends (the paper's Z2, makespan)."),
        tr("Of all crane and truck travel, the way home included (Z3)."),
        tr("Used in travelling and in waiting (Z4)."),
        tr("The least crane workload as a share of the greatest (Z1)."),
        tr("Finish time, cost and energy, weighted into one number (Z). Lower is better."),
    )
    if plan is None:
        return [
            Figure(name, meaning=meaning) for name, meaning in zip(names, meanings, strict=True)
        ]
    values = [*(fact.text for fact in objective_facts(plan)), f"{plan.objectives.score:,.1f}"]
    notes = (
        _finish(plan),
        _saving(plan, "cost"),
        _saving(plan, "energy_kg"),
        _balance(plan),
        _score(plan),
    )
    parts = zip(names, values, notes, meanings, _asides(plan), strict=True)
    figures = [Figure(name, value, *note, *texts) for name, value, note, *texts in parts]
    return [*figures, *_departure(plan)]


def _asides(plan: Plan) -> list[str]:
    by_rule = tr("“By rule” is a dispatcher's: each crane works its part of the train in order.")
    score = by_rule = by_rule if plan.baseline else ""
    if plan.optimal:
        score = ""
    elif plan.lower_bound:
        score = tr(
            "That percentage is a guarantee, not an estimate: no plan on the same terms scores "
            "below {bound:,.1f}. Most of the distance is usually slack in that bound, not room to "
            "improve the plan."
        ).format(bound=plan.lower_bound)
    return [by_rule, by_rule, by_rule, "", score]


def _finish(plan: Plan) -> tuple[str, str]:
    finish_s, start_time = plan.objectives.makespan_s, plan.problem.train.start_time
    if plan.baseline is None:
        at = tr("at {time}").format(time=clock_time(finish_s, start_time))
        return (at if start_time else ""), "muted"
    saved_s = plan.baseline.makespan_s - finish_s
    if abs(saved_s) < 0.5:
        return tr("the same as by rule"), "muted"
    text = tr("{span} sooner than by rule") if saved_s > 0 else tr("{span} later than by rule")
    return text.format(span=spoken_duration(saved_s)), "good" if saved_s > 0 else "muted"


def _saving(plan: Plan, objective: str) -> tuple[str, str]:
    if plan.baseline is None or not (by_rule := getattr(plan.baseline, objective)):
        return "", "muted"
    percent = round(100 * (1 - getattr(plan.objectives, objective) / by_rule))
    if not percent:
        return tr("the same as by rule"), "muted"
    text = (
        tr("{percent} % less than by rule") if percent > 0 else tr("{percent} % more than by rule")
    )
    return text.format(percent=abs(percent)), "good" if percent > 0 else "muted"


def _balance(plan: Plan) -> tuple[str, str]:
    percent = round(100 * plan.problem.terminal.objective.balance_target, 1)
    if not percent:
        return tr("no target is set"), "muted"
    if plan.balance_met:
        return tr("meets the {percent:g} % target").format(percent=percent), "good"
    return tr("misses the {percent:g} % target").format(percent=percent), "danger"


def _score(plan: Plan) -> tuple[str, str]:
    for fact in quality_facts(plan):
        if fact.key == "quality":
            return fact.text, "good" if plan.optimal else "muted"
    if plan.replanned_at_s and plan.baseline is None:
        time = clock_time(plan.replanned_at_s[-1], plan.problem.train.start_time)
        return tr("re-planned at {time}").format(time=time), "muted"
    note, tone = _saving(plan, "score")
    return note or tr("lower is better"), tone


def _departure(plan: Plan) -> list[Figure]:
    train, margin_s = plan.problem.train, plan.departure_margin_s
    if margin_s is None or train.departure_s is None:
        return []
    late = margin_s < 0
    text = tr("too late for {time}") if late else tr("to spare before {time}")
    note = text.format(time=clock_time(train.departure_s, train.start_time, with_seconds=False))
    span = spoken_duration(max(1.0, -margin_s) if late else margin_s)
    meaning = tr("From the end of the last lift to the train's departure.")
    return [
        Figure(
            tr("Departure margin"), "−" * late + span, note, "danger" if late else "good", meaning
        )
    ]


class FigureStrip(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.figures: list[Figure] = []
        self._tiles = [_Tile(width) for width in (180, 120, 120, 128, 128, 128)]
        self.setLayout(row(*self._tiles, gap=0))
        self.show_plan(None)

    def show_plan(self, plan: Plan | None) -> None:
        self.show_figures(plan_figures(plan))

    def show_figures(self, figures: list[Figure]) -> None:
        self.figures = figures
        for index, tile in enumerate(self._tiles):
            tile.setVisible(index < len(self.figures))
            if index < len(self.figures):
                tile.show_figure(self.figures[index])


class _Tile(ThemedWidget):
    def __init__(self, usual_width: int) -> None:
        super().__init__()
        self._figure, self._usual_width = Figure(""), usual_width
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)

    def show_figure(self, figure: Figure) -> None:
        if figure == self._figure:
            return
        width, self._figure = self.sizeHint().width(), figure
        lines = figure.name, figure.meaning, figure.note, figure.aside
        self.setToolTip(tooltip(*filter(None, lines)))
        self.setAccessibleName(f"{figure.name} {figure.value} {figure.note}")
        if self.sizeHint().width() != width:
            self.updateGeometry()
        self.update()

    def minimumSizeHint(self) -> QSize:
        return QSize(self.theme.px(92), self.theme.px(54))

    def sizeHint(self) -> QSize:
        # Only an unusually long note widens a tile, so that tiles hold still during a search.
        note = text_width(self._figure.note, self.theme.font(SMALL)) + self.theme.px(20)
        width = self.theme.px(self._usual_width)
        return QSize(round(note) if note > 1.45 * width else width, self.theme.px(54))

    def paintEvent(self, event: QPaintEvent) -> None:
        theme, figure, px = self.theme, self._figure, self.theme.px

        def line(top: int, height: int) -> QRectF:
            return QRectF(px(14), px(top), self.width() - px(18), px(height))

        with QPainter(self) as painter:
            fill(painter, QRectF(0, px(4), 1, self.height() - px(8)), theme.border)
            write(
                painter, line(0, 14), figure.name, theme.font(SMALL, strong=True), theme.muted, LEFT
            )
            colour = theme.danger if figure.tone == "danger" else theme.text
            stale = figure.tone == "stale"
            colour = theme.faint if stale or figure.value == Figure.value else colour
            font = theme.font(FIGURE, strong=True)
            if text_width(figure.value, font) > line(14, 26).width():
                font = theme.font(TITLE, strong=True)  # a figure cut short would mislead
            write(painter, line(14, 26), figure.value, font, colour, LEFT)
            write(
                painter,
                line(40, 14),
                figure.note,
                theme.font(SMALL),
                theme.warning if stale else getattr(theme, figure.tone),
                LEFT,
            )
