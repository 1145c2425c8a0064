"""A table's columns while their roles are being worked out."""

from collections.abc import Callable, Iterator

from rctdesk.files.manifest import cells
from rctdesk.files.manifest.doubts import Answer, Questions
from rctdesk.files.manifest.heading_row import NO_HEADINGS
from rctdesk.files.manifest.headings import read_headings
from rctdesk.files.manifest.identifiers import (
    is_unit_number,
    numbers_in,
)
from rctdesk.files.manifest.vocabulary import (
    EXTRA_PREFIX,
    ROLE_LABELS,
    Role,
)
from rctdesk.files.tables.table import (
    Cell,
    Finding,
    Remedy,
    Table,
    is_error,
    quoted,
)
from rctsolver.i18n import tr

YARD_ROLES: tuple[Role, ...] = ("yard_position", "yard_position_row_first")
ROWS_SAMPLED = 200


class ColumnSurvey:
    def __init__(self, table: Table, heading_row: int, ask: Questions) -> None:
        self.table, self.questions = table, ask
        self.top = None if heading_row == NO_HEADINGS else heading_row
        self.all_headings = read_headings(table, heading_row)
        self.headings = list(self.all_headings.texts)
        repeated = {table.rows[row] for row in self.all_headings.rows}
        rows = [
            cells
            for row, cells in enumerate(table.rows)
            if row >= self.all_headings.rows.stop
            and cells not in repeated
            and row not in table.added_titles
        ]
        # A row with one or two cells is a total or a footnote, and says nothing of its columns.
        rows = [row for row in rows if len(row) - row.count("") > 2] or rows
        self.texts = [[row[i] if i < len(row) else "" for row in rows] for i in range(table.width)]
        self.values = [sample_of(column) for column in self.texts]
        self.roles: dict[int, Role] = {}
        self.rivals: dict[int, tuple[Role, ...]] = {}
        self.id_parts: dict[int, tuple[int, ...]] = {}
        self.further_ids: list[int] = []
        self.twins: dict[int, tuple[int, int]] = {}
        """A further container's column: the first container's column for the same, and the slot."""
        self.stated: list[tuple[int, Role, str]] = []
        self.spares: list[tuple[int, Role]] = []
        self.faults: list[Finding] = []
        self.warnings: list[Finding] = []

    def free(self) -> Iterator[int]:
        for index, heading in enumerate(self.headings):
            is_part = any(index in parts[1:] for parts in self.id_parts.values())
            is_used = index in self.roles or index in self.twins or is_part
            if not is_used and not heading.startswith(EXTRA_PREFIX):
                yield index

    def is_taken(self, role: Role) -> bool:
        held = set(self.roles.values())
        if role in YARD_ROLES:
            return bool(held & {"bay", "row", *YARD_ROLES})
        return role in held or (role in ("bay", "row") and not held.isdisjoint(YARD_ROLES))

    def mostly(self, index: int, test: Callable[[str], bool]) -> bool:
        values = [text for text in self.values[index] if not is_error(text)]
        return 2 * sum(map(test, values)) > len(values)

    def tell(self, index: int, role: Role, remedy: Remedy | None = "mapping") -> None:
        text = tr("column {name} is read as the {role}")
        message = text.format(name=self.name(index), role=tr(ROLE_LABELS[role]))
        self.warnings.append(Finding(message, self.top, index, remedy))

    def ask(self, question: str, index: int, role: Role, otherwise: Role = "extra") -> None:
        self.rivals[index] = role, otherwise
        yes = tr("Read it as the {role}").format(role=tr(ROLE_LABELS[role]))
        no = tr("Keep it as a note") if otherwise == "extra" else tr("Leave the column out")
        answers = Answer(role, yes, (index, role)), Answer(otherwise, no, (index, otherwise))
        self.questions.ask(f"column:{index + 1}", question, answers, self.cells_of(index))

    def cells_of(self, index: int) -> list[Cell]:
        rows = range(self.top or 0, len(self.table.rows))
        return [(row, index) for row in rows if self.table.cell(row, index)]

    def name(self, index: int) -> str:
        return quoted(self.headings[index]) if self.headings[index] else str(index + 1)


def sample_of(texts: list[str]) -> list[str]:
    """The first values, and then each new one, so that a rare value far down is seen too."""
    filled = list(filter(None, texts))
    later = set(filled[ROWS_SAMPLED:]).difference(filled[:ROWS_SAMPLED])
    if len(later) > ROWS_SAMPLED:  # numbers or free text
        later = set(filter(is_error, later))
    sample = map(cells.cleaned, [*filled[:ROWS_SAMPLED], *sorted(later)])
    return [text for text in sample if not cells.is_blank(text)]


def has_numbers(text: str) -> bool:
    return is_unit_number(text) or (len(text) > 11 and bool(numbers_in(text)))
