"""Columns that no heading gave a role, looked at by their values before a default is taken."""

import difflib
import re
from collections.abc import Callable, Sequence
from typing import NamedTuple

from rctdesk.files.manifest import cells
from rctdesk.files.manifest.statements import is_flow_word, statement
from rctdesk.files.manifest.vocabulary import (
    Role,
    direction_words,
    has_other_unit,
    is_in_metres,
    meanings,
    mentioned_roles,
    mentions_wagon,
    names_block,
    sure_words,
    word_key,
)
from rctdesk.files.tables.table import is_error

_DIRECTION_LETTERS = ("dl", "lu", "be", "ei", "io", "ae", "cd", "cs")
"""Pairs such as load and discharge, beladen and entladen, or import and export."""
_MARKS = frozenset(
    ("x", "✓", "✔", "√", "●", "1", "y", "yes", "j", "ja", "true", "wahr", "是", "oui")
)
_NO_MARKS = frozenset(("0", "n", "no", "nein", "false", "falsch", "否", "non"))
_ABOUT_MOVING = frozenset(
    word_key(word)
    for word in [
        "dir",
        "move",
        "movement",
        "movetype",
        "operation",
        "richtung",
        "vorgang",
        "bewegung",
        "方向",
        "作业",
        "作业类型",
    ]
)


class Suspicion(NamedTuple):
    role: Role
    is_sure: bool = False
    """The values can mean nothing else."""


def suspicions(heading: str, values: Sequence[str], tracks: int) -> list[Suspicion]:
    """The roles that the column may have, if taking the default instead could change the plan."""
    if not values:
        return []
    named = mentioned_roles(heading)
    if (near := misspelt_role(heading)) is not None:
        named |= {near}
    if any(map(is_error, values)):
        named |= set(meanings(heading))
        if all(map(is_error, values)):
            optional: tuple[Role, ...] = "direction", "size_ft", "track", "ready_s"
            return [Suspicion(role, is_sure=True) for role in optional if role in named]
        values = [text for text in values if not is_error(text)]
    found = [
        _direction(heading, values, "direction" in named),
        _size(heading, values, "size_ft" in named),
        _track(
            values, "track" in named, 1 if meanings(heading) or has_other_unit(heading) else tracks
        ),
    ]
    if "ready_s" in named and _mostly(values, lambda text: text[0].isdigit()):
        found.append(Suspicion("ready_s"))
    return [suspicion for suspicion in found if suspicion]


def misspelt_role(heading: str) -> Role | None:
    if not heading or meanings(heading):
        return None
    known = sure_words()
    near = difflib.get_close_matches(word_key(heading), known, n=1, cutoff=0.85)
    return known[near[0]] if near else None


def ticked_value(heading: str, values: Sequence[str]) -> tuple[Role, str] | None:
    """What a column of ticks under a heading such as "Discharge" or "20 ft" says of its rows."""
    said = statement(heading)
    if not values or not all(text.casefold() in _MARKS | _NO_MARKS for text in values):
        return None
    if said.is_plain and said.direction:
        return "direction", said.direction
    if said.is_plain and len(said.sizes) == 1:
        return "size_ft", said.sizes[0]
    if said.is_plain and len(said.tracks) == 1:
        return "track", said.tracks[0]
    return ("size_ft", heading) if heading in ("20", "40", "45") else None


def is_ticked(text: str) -> bool:
    return text.casefold() in _MARKS


def holds_blocks(heading: str, values: Sequence[str], *, beside_bay: bool) -> bool:
    def is_code(text: str) -> bool:
        return re.fullmatch(r"[A-Z][ -]?[0-9]{0,2}|[0-9]{1,2}[A-Z]|[A-Z][A-Z]", text) is not None

    def is_numbered_code(text: str) -> bool:
        return re.fullmatch(r"[A-Z]0?[1-9]", text) is not None

    return (
        names_block(heading)
        or _mostly(values, lambda text: bool(statement(text).blocks) and statement(text).is_plain)
        or (beside_bay and _mostly(values, is_code))
        or (not mentions_wagon(heading) and _mostly(values, is_numbered_code))
    )


def _mostly(values: Sequence[str], test: Callable[[str], bool]) -> bool:
    return 2 * sum(map(test, values)) > len(values)


def _direction(heading: str, values: Sequence[str], is_named: bool) -> Suspicion | None:
    distinct = {word_key(text): text for text in values}
    words = direction_words()
    if all(words.get(key) == "load" for key in distinct):
        return None
    may_be_named = "direction" in meanings(heading)
    discharges = any(
        ((len(key) > 1 or not key.isascii() or may_be_named) and words.get(key) == "discharge")
        or ("discharge" in statement(text).directions and len(text) < 40)
        for key, text in distinct.items()
    )
    letters = "".join(sorted(distinct))
    if discharges or _mostly(values, is_flow_word):
        return Suspicion("direction", is_sure=may_be_named)
    is_letter_pair = letters in (*_DIRECTION_LETTERS, "d", "u") and len(distinct) == len(letters)
    named = is_named or word_key(heading) in _ABOUT_MOVING or len(statement(heading).directions) > 1
    has_few_words = len(distinct) <= 4 and not any(re.search(r"\d{2}", key) for key in distinct)
    half_known = any(len(key) > 1 and words.get(key) == "load" for key in distinct)
    if is_letter_pair or (has_few_words and (named or half_known)):
        return Suspicion("direction")
    return None


def _size(heading: str, values: Sequence[str], is_named: bool) -> Suspicion | None:
    if mentions_wagon(heading) or has_other_unit(heading):
        return None
    sizes = [cells.possible_size(text, heading) for text in values]
    if all(size == 40 for size in sizes):
        return None
    readable = [text for text, size in zip(values, sizes, strict=True) if size is not None]
    if 2 * len(readable) > len(values):
        bare = all(re.fullmatch(r"[\d.,]+", text) for text in readable)
        if not bare or is_in_metres(heading) or word_key(heading) == "teu":
            return Suspicion("size_ft", is_sure=len(readable) == len(values))
        # Any four digits may look like an old ISO code, and any weight may be 20.
        if is_named or (len(readable) == len(values) and all(len(t) != 4 for t in readable)):
            return Suspicion("size_ft")
    if any(set(statement(text).sizes) - {"40"} for text in set(values)):
        return Suspicion("size_ft")
    return None


def _track(values: Sequence[str], is_named: bool, tracks: int) -> Suspicion | None:
    said = [statement(text) for text in dict.fromkeys(values)]
    if all(each.tracks and each.is_plain for each in said):
        return Suspicion("track", is_sure=True) if len(said) > 1 or tracks > 1 else None
    distinct = set(values)
    if distinct == {"1"} or (len(distinct) == 1 == tracks):
        return None
    if is_named and len(distinct) <= 12:
        return Suspicion("track")
    # Under a heading in any language: 1 and 2 again and again, where the terminal has two tracks.
    are_track_numbers = distinct == {str(number) for number in range(1, len(distinct) + 1)}
    repeat = 1 < len(distinct) < len(values)
    return Suspicion("track") if are_track_numbers and repeat and len(distinct) <= tracks else None
