"""Lists that name several trains, in a column or in the titles of their sections."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence

from rctdesk.files.manifest.cells import is_blank
from rctdesk.files.manifest.columns import Columns
from rctdesk.files.manifest.doubts import Answer, Doubt, Questions
from rctdesk.files.manifest.entries import Entry
from rctdesk.files.manifest.row_kinds import RowKind
from rctdesk.files.manifest.train_offer import train_named
from rctdesk.files.manifest.vocabulary import EXTRA_PREFIX, names_train, word_key
from rctdesk.files.tables.table import Cell, Table, quoted
from rctsolver.i18n import tr

_MOST_TRAINS_OFFERED = 6
_MAY_NAME_TRAIN = ("service", "trip", "run", "verkehr", "班次")
_Named = tuple[str, Cell, Entry]


def entries_of_other_trains(
    table: Table,
    columns: Columns,
    kinds: Sequence[RowKind],
    entries: Sequence[Entry],
    ask: Questions,
) -> list[tuple[Entry, str]]:
    """Those to leave out, each with the reason."""
    # Of hidden rows, the user has already said that they are part of this train.
    entries = [entry for entry in entries if entry.row not in table.hidden_rows]
    for named in *_by_columns(table, columns, entries), _by_titles(table, kinds, entries):
        trains: dict[str, list[_Named]] = defaultdict(list)
        for each in named:
            trains[word_key(each[0])].append(each)
        if not 1 < len(trains) <= _MOST_TRAINS_OFFERED:
            continue
        names = {key: quoted(group[0][0]) for key, group in trains.items()}
        question = tr("the list names several trains ({names}); which is to be planned?")
        answers = [Answer(key, tr("Only {name}").format(name=name)) for key, name in names.items()]
        answers.append(Answer("all", tr("All, as one train")))
        cells = dict.fromkeys(cell for group in trains.values() for _, cell, _ in group)
        chosen = ask.ask("train", question.format(names=", ".join(names.values())), answers, cells)
        return [
            (entry, tr("it is listed for train {name}").format(name=names[key]))
            for key, group in trains.items()
            if chosen not in (None, "all", key)
            for _, _, entry in group
        ]
    return []


def titles_of_chosen_train(table: Table, rows: Sequence[int], doubts: Sequence[Doubt]) -> list[int]:
    """Those of the title `rows` that name it or follow its name; all, if none was chosen."""
    chosen = next((doubt.chosen for doubt in doubts if doubt.key == "train"), None)
    if chosen in (None, "all"):
        return list(rows)
    own, name = [], ""
    for row in rows:
        name = train_named(" ".join(table.rows[row])) or name
        if word_key(name) == chosen:
            own.append(row)
    return own


def _by_columns(table: Table, columns: Columns, entries: Sequence[Entry]) -> Iterator[list[_Named]]:
    for index, column in enumerate(columns.columns):
        is_sure = names_train(column.heading)
        is_note = column.mapped or column.heading.startswith(EXTRA_PREFIX)
        may_be = is_sure or word_key(column.heading) in _MAY_NAME_TRAIN
        if column.role == "extra" and may_be and not is_note:
            named = [(table.cell(e.row, index), (e.row, index), e) for e in entries]
            named = [each for each in named if not is_blank(each[0])]
            if is_sure or all(re.search(r"\d{3}", name) for name, _, _ in named):
                yield named


def _by_titles(table: Table, kinds: Sequence[RowKind], entries: Sequence[Entry]) -> list[_Named]:
    titles = [
        (row, name)
        for row, kind in enumerate(kinds)
        if kind in ("title", "section", "note") and (name := train_named(" ".join(table.rows[row])))
    ]
    named = []
    for entry in entries if len(titles) > 1 else ():
        if title := next((each for each in reversed(titles) if each[0] < entry.row), None):
            named.append((title[1], table.first_cell(title[0]), entry))
    return named
