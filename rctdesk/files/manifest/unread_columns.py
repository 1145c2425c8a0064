"""Columns that no heading gave a role, looked at by their values before a default is taken."""

import difflib
import re
from collections.abc import Callable, Sequence
from typing import Literal, NamedTuple

from rctdesk.files.manifest import cells
from rctdesk.files.manifest.column_survey import ColumnSurvey
from rctdesk.files.manifest.doubts import Answer
from rctdesk.files.manifest.statements import (
    abbreviates_direction,
    hinted_direction,
    is_flow_word,
    place_named,
    statement,
)
from rctdesk.files.manifest.vocabulary import (
    ROLE_LABELS,
    Role,
    direction_words,
    has_other_unit,
    is_in_metres,
    is_usual_note,
    meanings,
    mentioned_roles,
    mentions_wagon,
    names_block,
    names_goods_or_party,
    names_train,
    sure_words,
    word_key,
)
from rctdesk.files.tables.table import NO_RESULT, Finding, is_error, quoted
from rctsolver.i18n import tr

_DIRECTION_LETTERS = ("dl", "lu", "be", "ei", "io", "ae", "cd", "cs")
"""Pairs such as load and discharge, beladen and entladen, or import and export."""
_MARKS = frozenset(
    ("x", "✓", "✔", "√", "●", "1", "y", "yes", "j", "ja", "true", "wahr", "是", "oui")
)
_NO_MARKS = frozenset(("0", "n", "no", "nein", "false", "falsch", "否", "non"))
_ABOUT_MOVING = re.compile(
    "dir|move|movement|movetype|operation|richtung|vorgang|bewegung|ld|ea|io|ie|方向|作业|作业类型"
)
_LEAVING_CUSTOMS = frozenset(("export", "transit", "t1", "t2", "ausfuhr", "出口", "过境", "转关"))
_DISCHARGE_PLACES = {
    **dict.fromkeys(("from", "origin", "source", "von", "起点"), "train"),
    **dict.fromkeys(("to", "destination", "target", "nach", "ziel", "终点"), "yard"),
}
"""By heading: the place that would mean a discharge."""


class Suspicion(NamedTuple):
    role: Role
    is_sure: bool = False
    """The values can mean nothing else."""


def look_at_unread(survey: ColumnSurvey, index: int, tracks: int) -> None:
    heading, values = survey.headings[index], survey.values[index]
    if index in survey.rivals:
        return
    if ticked := ticked_value(heading, values):
        survey.stated.append((index, *ticked))
        survey.rivals[index] = (ticked[0],)
        return
    for role, is_sure in suspicions(heading, values, tracks):
        holder = next((i for i, held in survey.roles.items() if held == role), None)
        if holder is not None and survey.values[holder]:
            if is_sure and role != "direction" and not all(survey.texts[holder]):
                survey.spares.append((index, role))
                survey.rivals[index] = (role,)
            continue
        if is_sure:
            survey.roles.update({} if holder is None else {holder: "extra"})
            survey.roles[index] = role
            if role not in meanings(heading):
                survey.tell(index, role, remedy=None)
        else:
            text = tr("column {name} holds {value}; is it the {role}?")
            if role == "direction":
                text = tr("column {name} seems to say which containers are discharged; does it?")
            label, value = tr(ROLE_LABELS[role]), quoted(values[0])
            survey.ask(text.format(name=survey.name(index), value=value, role=label), index, role)
        return
    if NO_RESULT in values:
        text = tr(
            "column {name} has formulas that were never calculated; "
            "open the file in a spreadsheet and save it, or do without them"
        )
        answers = [Answer("ignore", tr("Leave the column out"), (index, "ignore"))]
        question = text.format(name=survey.name(index))
        survey.questions.ask(f"column:{index + 1}", question, answers, survey.cells_of(index))
        survey.rivals[index] = ("ignore",)
    elif values and (near := _near_role(heading, values)) and not survey.is_taken(near):
        text = tr("column {name} is only kept as a note; is it the {role}?")
        message = text.format(name=survey.name(index), role=tr(ROLE_LABELS[near]))
        survey.rivals[index] = (near,)
        survey.warnings.append(Finding(message, survey.top, index, "mapping"))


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


def _near_role(heading: str, values: Sequence[str]) -> Role | None:
    """Worth a warning, not a question: an ETA may as well be the one at the destination."""
    name = heading.casefold()
    if re.search(r"\brail|\bline\b|\broad\b|\blane\b", name) and not mentions_wagon(name):
        distinct = set(values)
        if distinct <= set("12345678") and 1 < len(distinct) < len(values):
            return "track"
    is_of_time = re.search(r"\beta\b|delay|wait|expected|verspät|warte|预计|延[误迟]|等待", name)
    times = [text for text in values if text.isdecimal() or cells.is_time_of_day(text)]
    if is_of_time and 2 * len(times) > len(values) and set(times) != {"0"}:
        return "ready_s"
    return misspelt_role(heading)


def ticked_value(heading: str, values: Sequence[str]) -> tuple[Role, str] | None:
    """What a column of ticks under a heading such as "Discharge" or "20 ft" says of its rows."""
    said = statement(heading)
    if not values or not all(text.casefold() in _MARKS | _NO_MARKS for text in values):
        return None
    # A "no" under "Load" may mean a discharge, or a container that stays.
    is_unclear = said.direction == "load" and any(text.casefold() in _NO_MARKS for text in values)
    if said.is_plain and said.direction and not is_unclear:
        return "direction", said.direction
    if said.is_plain and len(said.sizes) == 1:
        return "size_ft", said.sizes[0]
    if said.is_plain and len(said.tracks) == 1:
        return "track", said.tracks[0]
    return ("size_ft", heading) if heading in ("20", "40", "45") else None


def is_ticked(text: str) -> bool:
    return text.casefold() in _MARKS


def unsettled_note(heading: str, texts: Sequence[str]) -> Literal["trains", "two_words"] | None:
    """Why a note may matter although it gives no cause to ask."""
    distinct = set(texts)
    if names_train(heading) and len(distinct - {""}) > 1:
        return "trains"
    are_two_words = len(distinct) == 2 < len(texts) and all(
        re.fullmatch(r"[^\W\d]+(?:[ -][^\W\d]+){0,2}", text[:60]) for text in distinct
    )
    return "two_words" if are_two_words and not is_usual_note(heading) else None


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
    if names_goods_or_party(heading) and not is_named:
        distinct = {key: text for key, text in distinct.items() if statement(text).is_plain}
    # Goods for export and in transit leave by the same train.
    is_customs = re.search("customs|zoll|douane|海关|报关", heading.casefold())
    if not distinct or (is_customs and distinct.keys() <= _LEAVING_CUSTOMS):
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
    hints = [hinted_direction(text) for text in distinct.values()]
    is_switch = distinct.keys() <= {"on", "off"} and is_usual_note(heading)
    if "discharge" in hints and 2 * hints.count(None) <= len(hints) and not is_switch:
        return Suspicion("direction")
    is_letter_pair = letters in (*_DIRECTION_LETTERS, "d", "u") and len(distinct) == len(letters)
    named = (
        is_named
        or bool(_ABOUT_MOVING.fullmatch(word_key(heading)))
        or len(statement(heading).directions) > 1
    )
    has_few_words = len(distinct) <= 4 and not any(re.search(r"\d{2}", key) for key in distinct)
    named |= bool(statement(heading).directions) and distinct.keys() <= _MARKS | _NO_MARKS
    half_known = any(
        (len(key) > 1 and words.get(key) == "load") or abbreviates_direction(key)
        for key in distinct
    )
    places = set(map(place_named, distinct.values())) - {None}
    if len(places) > 1 or _DISCHARGE_PLACES.get(word_key(heading), "") in places:
        return Suspicion("direction")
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
        if not bare or is_in_metres(heading) or re.search(r"\bmm\b|^teu$", heading.casefold()):
            return Suspicion("size_ft", is_sure=len(readable) == len(values))
        # Any four digits may look like an old ISO code, and any weight may be 20.
        if is_named or (len(readable) == len(values) and all(map(_is_usual_size, readable))):
            return Suspicion("size_ft")
    has_codes = any(re.fullmatch(r"[2L][25][A-Z][0-9P]", text) for text in readable)
    if has_codes or any(set(statement(text).sizes) - {"40"} for text in set(values)):
        return Suspicion("size_ft")
    return None


def _is_usual_size(number: str) -> bool:
    return len(number) != 4 or number.startswith(("22", "42", "45", "60"))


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
