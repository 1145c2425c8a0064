"""Cells that could mean several things, and blank cells that may stand for the value above."""

import re
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence

from rctdesk.files.manifest import cells
from rctdesk.files.manifest.columns import Columns
from rctdesk.files.manifest.doubts import Answer, Questions, doubt_key
from rctdesk.files.manifest.entries import Entry
from rctdesk.files.manifest.statements import hinted_direction, statement
from rctdesk.files.manifest.vocabulary import ROLE_LABELS, Role, names_remarks
from rctdesk.files.tables.table import Finding, is_error, quoted
from rctsolver.i18n import tr, tr_n
from rctsolver.model.container import SIZES_FT

SKIP = "skip"
_MOST_VALUES_ASKED = 8
"""More than this, and the column is rather mistaken than in need of answers."""
_DEFAULTS: dict[Role, str] = {"direction": "load", "size_ft": "40", "track": "1"}


def skip_answer(count: int) -> Answer:
    return Answer(SKIP, tr_n("Neither: leave it out", "Neither: leave them out", count))


def direction_answers() -> list[Answer]:
    return [
        Answer("load", tr("Load: yard to train")),
        Answer("discharge", tr("Discharge: train to yard")),
    ]


def size_answers() -> list[Answer]:
    return [Answer(str(feet), tr("{feet} ft").format(feet=feet)) for feet in SIZES_FT]


def track_answers(count: int) -> list[Answer]:
    return [Answer(str(n), tr("Track {number}").format(number=n)) for n in range(1, count + 1)]


def ask_of_values(entries: Sequence[Entry], columns: Columns, tracks: int, ask: Questions) -> None:
    """One question for each value that is not understood. A direction may become `SKIP`."""
    if names_remarks(columns.heading(columns.index("direction"))):
        _ask_of_other_remarks(entries, ask)
    for text, group in _unclear(entries, "direction", columns).items():
        question = tr("direction {value} is neither load nor discharge; which is meant?")
        answers = [*direction_answers(), skip_answer(len(group))]
        _ask(ask, group, "direction", "direction", question.format(value=quoted(text)), answers)
    for text, group in _unclear(entries, "size_ft", columns).items():
        question = tr("size {value} is not plainly 20, 40 or 45 feet; which is meant?")
        answers = size_answers()
        if cells.is_40_or_45(text):
            del answers[0]
            question = tr(
                "size {value} means 40 feet as an ISO code and 45 otherwise; which is it?"
            )
        _ask(ask, group, "size_ft", "size", question.format(value=quoted(text)), answers)
    names = _unclear(entries, "track", columns)
    for text, group in names.items():
        question = tr("which of the terminal's tracks is {value}?").format(value=quoted(text))
        _ask(ask, group, "track", "track", question, track_answers(max(tracks, len(names))))


def _ask_of_other_remarks(entries: Sequence[Entry], ask: Questions) -> None:
    """Where remarks give the direction, all that are about something else share one question."""
    others = [
        entry
        for entry in entries
        if not entry.lacks("direction")
        and not is_error(text := entry.texts["direction"])
        and not (statement(text).directions or hinted_direction(text))
        and not cells.parses(cells.direction, text)
    ]
    if not others:
        return
    question = tr("remarks such as {value} give no direction; which is meant for their containers?")
    question = question.format(value=quoted(others[0].texts["direction"]))
    places = [entry.cell("direction") for entry in others]
    chosen = ask.ask("other-remarks", question, direction_answers(), places)
    for entry in others:
        entry.settle("direction", chosen)


def _reader(role: Role, heading: str) -> Callable[[str], object]:
    if role == "size_ft":
        return lambda text: cells.size_ft(text, heading)
    return cells.direction if role == "direction" else cells.track


def _unclear(entries: Sequence[Entry], role: Role, columns: Columns) -> dict[str, list[Entry]]:
    by_text: dict[tuple[str, int | None], list[Entry]] = defaultdict(list)
    for entry in entries:
        if (text := entry.texts.get(role)) and role not in entry.in_doubt:
            by_text[text, entry.columns.get(role)].append(entry)
    spellings: dict[str, str] = {}
    unclear: dict[str, list[Entry]] = defaultdict(list)
    for (text, column), group in by_text.items():
        is_mistyped = role == "track" and re.fullmatch(r"[\d.,+-]+", text)
        if cells.is_blank(text) or is_error(text) or is_mistyped:
            continue
        if not cells.parses(_reader(role, columns.heading(column)), text):
            unclear[spellings.setdefault(doubt_key("", text).casefold(), text)] += group
    return unclear if len(unclear) <= _MOST_VALUES_ASKED else {}


def _ask(
    ask: Questions, group: list[Entry], role: Role, topic: str, question: str, answers: list[Answer]
) -> None:
    key = doubt_key(topic, group[0].texts[role])
    chosen = ask.ask(key, question, answers, [entry.cell(role) for entry in group])
    for entry in group:
        entry.settle(role, chosen)


def ask_of_blanks(entries: Sequence[Entry], columns: Columns, ask: Questions) -> Iterator[Finding]:
    """A blank is the default, unless the column looks like merged cells that were saved as text.

    Yields a warning where the default is taken although the value above is another.
    """
    for role, default in _DEFAULTS.items():
        column = columns.index(role)
        if column is None or not any(entry.lacks(role) for entry in entries):
            continue
        heading = columns.heading(column)
        read = _reader(role, heading)
        blanks: list[tuple[Entry, str]] = []
        above, default_is_written = None, False
        for entry in entries:
            if not entry.lacks(role):
                text = entry.texts.get(role, "")
                is_default = cells.parses(read, text) and str(read(text)) == default
                default_is_written |= is_default
                above = None if is_default or role in entry.in_doubt else text
            elif above:
                blanks.append((entry, above))
        if not blanks:
            blank = next(entry for entry in entries if entry.lacks(role))
            if role == "size_ft" and heading != role and not all(e.lacks(role) for e in entries):
                yield Finding(tr("a blank size is read as 40 feet"), *blank.cell(role))
            continue
        shown = tr("load") if role == "direction" else default
        words = {"name": tr(ROLE_LABELS[role]), "above": quoted(blanks[0][1]), "default": shown}
        is_foreign = heading != role and len(blanks) > 1
        if entries[0].lacks(role) or not (default_is_written or is_foreign):
            text = tr("a blank {name} is read as {default}, not as the {above} above it")
            yield Finding(text.format(**words), *blanks[0][0].cell(role))
            continue
        question = tr("the {name} is blank below {above}; does that hold for the rows below it?")
        answers = [
            Answer("above", tr("Yes, a blank is the same as above")),
            Answer("default", tr("No, a blank means {default}").format(**words)),
        ]
        key = f"blank-{role.removesuffix('_ft')}"
        chosen = ask.ask(key, question.format(**words), answers, [e.cell(role) for e, _ in blanks])
        for entry, text in blanks:
            entry.settle(role, chosen and (text if chosen == "above" else ""))
