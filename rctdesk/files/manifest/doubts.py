"""Questions that a file leaves open, and the user's answers to them."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass

from rctdesk.files.manifest.table import Cell, Finding, Remedy
from rctdesk.files.manifest.vocabulary import Role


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


class Questions:
    """Collects the doubts of one reading, and looks up the answers that were given."""

    def __init__(self, answers: Mapping[str, str]) -> None:
        self._answers = {key.casefold(): value for key, value in answers.items()}
        self.doubts: list[Doubt] = []

    def ask(
        self, key: str, question: str, answers: Iterable[Answer], cells: Iterable[Cell] = ()
    ) -> str | None:
        """The answer's value, or None if there is none yet."""
        answers = tuple(answers)
        given = self._answers.get(key.casefold())
        chosen = given if any(answer.value == given for answer in answers) else None
        self.doubts.append(Doubt(key, question, answers, tuple(cells), chosen))
        return chosen
