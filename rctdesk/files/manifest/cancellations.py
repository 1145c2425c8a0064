"""Containers that a list cancels or holds back in words: in a cell, a section title or a note."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import lru_cache

from rctdesk.files.manifest.columns import Columns
from rctdesk.files.manifest.doubts import Questions, doubt_key, plan_or_skip
from rctdesk.files.manifest.entries import Entry
from rctdesk.files.manifest.identifiers import numbers_in
from rctdesk.files.manifest.row_kinds import RowKind
from rctdesk.files.manifest.statements import statement
from rctdesk.files.manifest.unread_columns import is_ticked
from rctdesk.files.manifest.unseen_rows import named_rows
from rctdesk.files.manifest.vocabulary import EXTRA_PREFIX, names_goods_or_party
from rctdesk.files.tables.table import Cell, Table, quoted
from rctsolver.i18n import tr, tr_n

_ANYWHERE = (
    r"\b(?:cancell?ed|cancel|canx|cxld?|withdrawn|no[ -]show|short[ -]?shipped|(?:customs|on) hold"
    r"|rolled (?:over|to)|(?:do not|don['’]t|not to be) (?:load|unload|discharge|ship|move)\w*"
    r"|storno|storniert|gestrichen|gesperrt|entfällt|nicht (?:ver|be|ent|ab)?laden|ne pas charger"
    r"|annulée?s?|annullat[oa]|anulad[oa]|cancelad[oa]|no cargar|geannuleerd|anulowan\w+"
    r"|отмен\w+)\b"
    r"|退关|退關|取消|作废|撤销|甩[柜箱]|不[装卸]|暂缓|扣[留箱货]"
)
_ALONE = r"\W*(rolled|hold|held|void|deleted|removed|blocked|postponed)\W*"
"""Among other words these mean something else, as in "rolled steel"."""
_DENIED = r"(?:\b(?:not|no|never|nicht|kein|non|pas|не)\W+|[未不无没]有?)$"
_LIFTED = r"\W*(?:released|lifted|removed|cleared|aufgehoben|已?解除)"
_BEFORE_NEW = r"(?i)replaced (?:by|with)|ersetzt durch|remplacée? par|->|→|改为|换[成为]"
_BEFORE_OLD = r"(?i)replaces|replacing|instead of|statt|ersatz für|代替"
_LONGEST_TITLE = 40

_Found = tuple[str, Cell, Sequence[Entry]]
"""The words, where they stand, and the containers that they may be about."""


def cancelled_entries(
    table: Table,
    columns: Columns,
    kinds: Sequence[RowKind],
    entries: Sequence[Entry],
    ask: Questions,
) -> list[tuple[Entry, str]]:
    """Those to leave out, each with the reason. They are left out until the user answers."""
    alike: dict[str, list[_Found]] = defaultdict(list)
    for found in *_in_cells(table, columns, entries), *_in_notes(table, kinds, entries):
        if found[2]:
            alike[doubt_key("cancelled", found[0].casefold())].append(found)
    left_out = []
    for key, group in alike.items():
        words = quoted(group[0][0])
        meant = [entry for _, _, some in group for entry in some]
        rows = sorted({entry.row for entry in meant})
        question = tr_n(
            "the list says {words} of row {rows}; is it still to be planned?",
            "the list says {words} of rows {rows}; are they still to be planned?",
            len(rows),
        ).format(words=words, rows=named_rows(table, rows))
        cells = dict.fromkeys([*(cell for _, cell, _ in group), *(e.cell("id") for e in meant)])
        if ask.ask(key, question, plan_or_skip(len(rows)), cells) != "plan":
            reason = tr("the list says {words} of it").format(words=words)
            left_out += [(entry, reason) for entry in meant]
        for entry in meant:
            name = entry.texts.get("id", "")
            if cancelling_words(name) and len(numbers := numbers_in(name)) == 1:
                entry.texts["id"] = numbers[0]
    return left_out


@lru_cache(maxsize=4096)
def cancelling_words(text: str) -> str | None:
    text = text[:300]
    if text.isascii() and not text.isalpha() and text.isalnum():
        return None  # a number or a code, as most cells are
    if alone := re.fullmatch(_ALONE, text, re.IGNORECASE):
        return alone[1]
    for found in re.finditer(_ANYWHERE, text, re.IGNORECASE):
        is_denied = re.search(_DENIED, text[: found.start()], re.IGNORECASE)
        if not is_denied and not re.match(_LIFTED, text[found.end() :], re.IGNORECASE):
            return found[0]
    return None


def _in_cells(table: Table, columns: Columns, entries: Sequence[Entry]) -> Iterator[_Found]:
    for entry in entries:
        name = entry.texts.get("id", "")
        if len(name) > 11 and (words := cancelling_words(name)) and numbers_in(name):
            yield words, entry.cell("id"), _named_in(name, entries)
    for index, column in enumerate(columns.columns):
        if column.role != "extra" or column.heading.startswith(EXTRA_PREFIX):
            continue
        above, is_name = cancelling_words(column.heading), names_goods_or_party(column.heading)
        for entry in entries:
            if not (text := table.cell(entry.row, index)):
                continue
            words = above if above and is_ticked(text) else cancelling_words(text)
            if words and (words == text or not is_name):
                yield words, (entry.row, index), [entry]


def _in_notes(table: Table, kinds: Sequence[RowKind], entries: Sequence[Entry]) -> Iterator[_Found]:
    breaks = [row for row, kind in enumerate(kinds) if kind in ("title", "section", "note")]
    for row in breaks:
        text = " ".join(dict.fromkeys(filter(None, table.rows[row])))
        if not (words := cancelling_words(text)):
            continue
        if numbers_in(text):
            yield words, table.first_cell(row), _named_in(text, entries)
        # A section's title that says nothing else is asked about with the directions.
        elif kinds[row] != "section" or statement(text).says_anything:
            if kinds[row] == "title" and len(text) > _LONGEST_TITLE:
                continue
            below = [entry for entry in entries if entry.row > row]
            end = next((r for r in breaks if below and r > below[0].row), len(kinds))
            yield words, table.first_cell(row), [entry for entry in below if entry.row < end]


def _named_in(text: str, entries: Sequence[Entry]) -> list[Entry]:
    """Without the container that takes the cancelled one's place."""
    old = re.split(_BEFORE_OLD, re.split(_BEFORE_NEW, text)[0])[-1]
    numbers = set(numbers_in(old) or numbers_in(text))
    return [e for e in entries if not numbers.isdisjoint(numbers_in(e.texts.get("id", "")))]
