"""Questions that a file leaves open, and the user's answers to them."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace

from rctdesk.files.manifest.vocabulary import Role
from rctdesk.files.tables.table import Cell, Finding, Remedy
from rctsolver.i18n import tr_n


@dataclass(frozen=True)
class Answer:
    value: str
    """The same in every language: what is stored, and typed in a command."""
    label: str
    mapping: tuple[int, Role] | None = None
    """The column and the role that it gives, if the question is what a column holds."""


@dataclass(frozen=True)
class Doubt:
    key: str
    """Names the question in a command, such as `hidden-rows` or `direction:Import`."""
    question: str
    answers: tuple[Answer, ...]
    cells: tuple[Cell, ...] = ()
    """Empty if the question is about another sheet."""
    chosen: str | None = None
    """The value of the user's answer. None while the doubt is open."""

    @property
    def finding(self) -> Finding:
        row, column = self.cells[0] if self.cells else (None, None)
        remedy: Remedy = "mapping" if self.answers[0].mapping else "answer"
        return Finding(self.question, row, column, remedy, self.key)


def doubt_key(topic: str, text: str) -> str:
    """A key that can be typed in any shell without quotation marks."""
    words = re.findall(r"\w+", text[:80]) or [f"u{ord(sign):x}" for sign in text[:4]]
    return f"{topic}:{'-'.join(words)}"


def plan_or_skip(count: int) -> list[Answer]:
    return [
        Answer("skip", tr_n("No, leave it out", "No, leave them out", count)),
        Answer("plan", tr_n("Yes, plan it", "Yes, plan them", count)),
    ]


class Questions:
    """Collects the doubts of one reading, and looks up the answers that were given."""

    def __init__(self, answers: Mapping[str, str]) -> None:
        self._answers = {key.casefold(): value for key, value in answers.items()}
        self._doubts: dict[str, Doubt] = {}

    @property
    def doubts(self) -> tuple[Doubt, ...]:
        return tuple(self._doubts.values())

    def ask(
        self,
        key: str,
        question: str,
        answers: Iterable[Answer],
        cells: Iterable[Cell] = (),
        *,
        default: str | None = None,
    ) -> str | None:
        """The answer's value, or None if there is none yet."""
        answers = tuple(answers)
        given = self._answers.get(key.casefold())
        chosen = given if any(answer.value == given for answer in answers) else default
        earlier = self._doubts.get(key.casefold(), Doubt(key, question, answers, (), chosen))
        self._doubts[key.casefold()] = replace(earlier, cells=(*earlier.cells, *cells))
        return chosen
