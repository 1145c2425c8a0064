"""The little language of lesson files: moves, things to point at, figures and conditions.

Parsing needs only the lesson, so a typing mistake is found without running the model.
"""

import difflib
import re
from collections.abc import Callable, Iterable, Mapping
from typing import Any, NamedTuple

from rctdesk.formatting import duration, spoken_duration
from rctdesk.replay import Machine
from rctdesk.training.encounters import KINDS, Encounter
from rctdesk.training.lessons.model import Lesson, LessonTime
from rctdesk.training.lessons.vocabulary import MEASURES, PlayedScenario, plain
from rctdesk.training.questions import Railcar, Slots, Target
from rctsolver.i18n import tr
from rctsolver.model import InputError, Task

PLACEHOLDER = re.compile(r"\{([^{}]*)\}")
_WORD = re.compile(r"yes|no|direct|split|none|GC\d(\+GC\d)*")
_NUMBER = re.compile(r"[0-9]{1,9}(\.[0-9]+)?")
_SAME = 1e-3


class FigureValue(NamedTuple):
    value: Any
    text: Callable[[Any], str] = plain


PlayedScenarios = Mapping[str, PlayedScenario]
FigureReader = Callable[[PlayedScenarios], FigureValue]


def unknown(name: str, known: Iterable[str]) -> InputError:
    nearest = difflib.get_close_matches(name, list(known), n=1, cutoff=0)
    if not nearest:
        return InputError(tr("“{name}” is not known here").format(name=name))
    text = tr("“{name}” is not known here; did you mean “{nearest}”?")
    return InputError(text.format(name=name, nearest=nearest[0]))


def task(lesson: Lesson, move: str) -> Task:
    """From `A`, `A to truck` or `A from truck`."""
    known = {}
    for name in lesson.problem.index_of:
        known[name] = Task(name)
        known[f"{name} to truck"] = Task(name, "to_truck")
        known[f"{name} from truck"] = Task(name, "from_truck")
    if move not in known:
        raise unknown(move, known)
    return known[move]


def target(lesson: Lesson, name: str) -> Target:
    terminal = lesson.problem.terminal
    known: dict[str, Target] = {each: each for each in lesson.problem.index_of}
    known |= {f"GC{n + 1}": Machine("crane", n + 1) for n in range(terminal.cranes.count)}
    known |= {f"truck {n + 1}": Machine("truck", n + 1) for n in range(terminal.trucks.count)}
    known |= {f"railcar {n + 1}": Railcar(n + 1) for n in range(terminal.layout.railcars)}
    if name in known:
        return known[name]
    if match := re.fullmatch(r"slots ([0-9]{1,4})-([0-9]{1,4})", name):
        first, last = sorted(map(int, match.groups()))
        if first >= 1 and last <= terminal.layout.last_slot:
            return Slots(first, last)
    raise unknown(name, [*known, f"slots 1-{terminal.layout.last_slot}"])


def encounter_finder(name: str) -> Callable[[PlayedScenario], Encounter]:
    """From `wait` for the first wait, `wait2` for the second, and so on."""
    match = re.fullmatch(r"([a-z_]+)([1-9][0-9]?)?", name)
    if not match or match[1] not in KINDS:
        raise unknown(name, KINDS)
    kind, index = match[1], int(match[2] or 1) - 1

    def find(outcome: PlayedScenario) -> Encounter:
        found = [each for each in outcome.encounters if each.kind == kind]
        if index >= len(found):
            raise _missing(name)
        return found[index]

    return find


class ExpressionParser:
    """Parses a lesson's figures and conditions. They are about `scenario` by default."""

    def __init__(self, lesson: Lesson, scenario: str) -> None:
        self._lesson, self._scenario = lesson, scenario

    def text(self, text: str) -> Callable[[PlayedScenarios], str]:
        figures = {name: self.figure(name) for name in PLACEHOLDER.findall(text)}

        def filled(outcomes: PlayedScenarios) -> str:
            def worded(match: re.Match[str]) -> str:
                value, words = figures[match[1]](outcomes)
                return words(value).replace(" ", "\N{NO-BREAK SPACE}")

            return PLACEHOLDER.sub(worded, text)

        return filled

    def moment(self, moment: LessonTime) -> Callable[[PlayedScenarios], float]:
        figure = self.figure(moment if isinstance(moment, str) else f"{moment:f}")
        return lambda outcomes: max(0.0, _number(figure(outcomes), str(moment)))

    def condition(self, condition: str) -> Callable[[PlayedScenarios], bool]:
        parts = re.split(r" (=|!=|<|>) ", condition)
        if len(parts) != 3:
            text = tr("“{condition}” must compare two things with =, !=, < or >, between spaces")
            raise InputError(text.format(condition=condition))
        left, sign, right = self.figure(parts[0]), parts[1], self.figure(parts[2])

        def holds(outcomes: PlayedScenarios) -> bool:
            a, b = left(outcomes), right(outcomes)
            if sign in ("=", "!=") and isinstance(a.value, str) and isinstance(b.value, str):
                return (a.value == b.value) == (sign == "=")
            more = _number(a, parts[0]) - _number(b, parts[2])
            found = "=" if abs(more) <= _SAME else ">" if more > 0 else "<"
            return found != "=" if sign == "!=" else found == sign

        return holds

    def figure(self, expression: str) -> FigureReader:
        """One term, or the sum or difference of two."""
        parts = re.split(r" ([+-]) ", expression.strip(), maxsplit=1)
        if len(parts) == 1:
            return self._term(parts[0])
        left, sign, right = self._term(parts[0]), int(parts[1] + "1"), self._term(parts[2])

        def combined(outcomes: PlayedScenarios) -> FigureValue:
            a, b = left(outcomes), right(outcomes)
            x, y = _number(a, parts[0]), sign * _number(b, parts[2])
            if a.text is b.text is duration:  # as the two times read, to the second
                return FigureValue(x + y, lambda _: spoken_duration(round(x) + round(y)))
            return FigureValue(x + y, a.text)

        return combined

    def _term(self, term: str) -> FigureReader:
        if _NUMBER.fullmatch(term):
            return lambda _: FigureValue(float(term))
        if _WORD.fullmatch(term) or term in self._lesson.problem.index_of:
            return lambda _: FigureValue(term)
        scenario, (*path, name) = self._scenario, term.split(".")
        if path and path[0] in self._lesson.scenarios:
            scenario = path.pop(0)
        family, subject = self._subject(".".join(path))
        if name not in MEASURES[family]:
            raise unknown(name, MEASURES[family])
        measure = MEASURES[family][name]

        def measured(outcomes: PlayedScenarios) -> FigureValue:
            try:
                value = measure.read(outcomes[scenario], subject(outcomes[scenario]))
            except LookupError:
                value = None
            if value is None:
                raise _missing(term)
            return FigureValue(value, measure.text)

        return measured

    def _subject(self, name: str) -> tuple[str, Callable[[PlayedScenario], object]]:
        problem = self._lesson.problem
        known: dict[str, tuple[str, object]] = {
            "": ("scenario", None),
            "crossing": ("crossing", None),
            **{f"GC{n + 1}": ("crane", n + 1) for n in range(problem.terminal.cranes.count)},
            **{
                f"railcar{n + 1}": ("railcar", n + 1)
                for n in range(problem.terminal.layout.railcars)
            },
            **{each: ("container", each) for each in problem.index_of},
        }
        if name in known:
            return known[name][0], lambda _: known[name][1]
        if name.rstrip("0123456789") in KINDS:
            return "encounter", encounter_finder(name)
        raise unknown(name, [*filter(None, known), *KINDS, *self._lesson.scenarios])


def _missing(name: str) -> InputError:
    return InputError(tr("the scenario has no “{name}”").format(name=name))


def _number(figure: FigureValue, name: str) -> float:
    if isinstance(figure.value, str):
        raise InputError(tr("“{name}” is not a number or a time").format(name=name))
    return figure.value
