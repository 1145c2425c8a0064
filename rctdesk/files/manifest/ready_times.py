"""Ready times that need the rest of their column to be understood: dates, and 0:10."""

import datetime
import re
from collections.abc import Sequence
from contextlib import suppress

from rctdesk.files.manifest import cells
from rctdesk.files.manifest.columns import Columns
from rctdesk.files.manifest.doubts import Answer, Questions
from rctdesk.files.manifest.entries import Entry
from rctdesk.files.manifest.vocabulary import Role, heading_unit_s, meanings, unit_s
from rctdesk.files.tables.table import Table, quoted
from rctdesk.formatting import DAY_S, seconds_of_day
from rctsolver.i18n import tr

_DATED = re.compile(
    r"([0-9]{1,4})([-./年])([0-9]{1,2})[-./月]([0-9]{1,4})[日,T ]+(.+?)", re.IGNORECASE
)
_EARLY_S = 4 * 3600
_MOST_DAYS_OFFERED = 6


def settle_dates(entries: Sequence[Entry], start_time: str | None, ask: Questions) -> None:
    """The train has a start time but no date, so the day must come from the ready times."""
    dated = [(e, found) for e in entries if (found := _DATED.fullmatch(e.texts.get("ready_s", "")))]
    moments = _moments([found for _, found in dated])
    if not moments:
        return
    if start_time is None:
        if (max(moments) - min(moments)).total_seconds() < DAY_S / 2:
            for (entry, _), moment in zip(dated, moments, strict=True):
                entry.settle("ready_s", moment.time().isoformat())
        return
    start = datetime.timedelta(seconds=seconds_of_day(start_time))
    nearest = {(moment - start + datetime.timedelta(hours=12)).date() for moment in moments}
    days = sorted(nearest | {moment.date() for moment in moments})
    day: str | None = min(nearest).isoformat()
    # One evening time may belong to the day of an early start, or to the night before it.
    if len(nearest) > 1 or (not nearest & {m.date() for m in moments} and min(nearest) > days[0]):
        question = tr("the ready times have dates; on which day does work start at {time}?")
        answers = [Answer(str(each), str(each)) for each in days[-_MOST_DAYS_OFFERED:]]
        places = [entry.cell("ready_s") for entry, _ in dated]
        day = ask.ask("start-date", question.format(time=start_time), answers, places)
    for (entry, _), moment in zip(dated, moments, strict=True):
        since = day and (moment - datetime.datetime.fromisoformat(day) - start).total_seconds()
        if isinstance(since, float) and abs(since) < DAY_S / 2:
            entry.settle("ready_s", moment.time().isoformat())
        else:
            entry.settle("ready_s", f"{max(since, 0):.0f} s" if isinstance(since, float) else None)


def _moments(matches: Sequence[re.Match[str]]) -> list[datetime.datetime]:
    """Day or month first, whichever keeps the dates closer together. Empty if neither works."""
    readings = []
    for day_first in True, False:
        with suppress(ValueError):
            readings.append([_moment(match, day_first) for match in matches])
    return min(filter(None, readings), key=lambda each: max(each) - min(each), default=[])


def _moment(match: re.Match[str], day_first: bool) -> datetime.datetime:
    first, second, third = int(match[1]), int(match[3]), int(match[4])
    if len(match[1]) == 4:
        year, month, day = first, second, third
    else:
        year = third + 2000 * (third < 100)
        month, day = (second, first) if day_first or match[2] == "." else (first, second)
    if not cells.is_time_of_day(match[5]) or not 1900 < year < 3000:
        raise ValueError(match[0])
    return datetime.datetime(year, month, day) + datetime.timedelta(seconds=cells.clock_s(match[5]))


def ask_of_four_digits(entries: Sequence[Entry], columns: Columns, ask: Questions) -> None:
    """Nobody writes seconds with a leading zero, so 0830 is rather half past eight."""
    heading = columns.heading(columns.index("ready_s"))
    clocks = [
        entry
        for entry in entries
        if re.fullmatch(r"(?:[01]?[0-9]|2[0-3])[0-5][0-9]", entry.texts.get("ready_s", ""))
    ]
    texts = [entry.texts["ready_s"] for entry in clocks]
    padded = next((text for text in texts if len(text) == 4 and text[0] == "0"), None)
    if padded is None or heading_unit_s(heading):
        return
    question = tr("is ready time {value} a time of day, or seconds after the start?")
    answers = [Answer("clock", tr("A time of day")), Answer("s", tr("Seconds"))]
    places = [entry.cell("ready_s") for entry in clocks]
    chosen = ask.ask("ready-digits", question.format(value=quoted(padded)), answers, places)
    for entry, text in zip(clocks, texts, strict=True):
        meant = f"{text[:-2]}:{text[-2:]}" if chosen == "clock" else f"{text} s"
        entry.settle("ready_s", chosen and meant)


def ask_of_unit(table: Table, entries: Sequence[Entry], columns: Columns, ask: Questions) -> None:
    """Bare numbers are seconds, unless a title or a note speaks of minutes or hours."""
    roles: tuple[Role, ...] = "ready_s", "pick_s", "drop_s"
    bare = [
        (entry, role)
        for role in roles
        if columns.index(role) is not None
        and not heading_unit_s(columns.heading(columns.index(role)))
        for entry in entries
        if re.fullmatch(r"[0-9.,]+", entry.texts[role])
    ]
    if not bare:
        return
    rows = [*table.rows[: entries[0].row], *table.rows[entries[-1].row + 1 :]]
    texts = [text for row in rows for text in row if not meanings(text)]
    texts += [text for text in table.rows[entries[0].row] if unit_s(text) and len(text) > 1]
    words = (word for text in texts for word in re.findall(r"分钟|小时|[a-z]{3,}", text.lower()))
    if word := next((word for word in words if (unit_s(word) or 1) > 1), None):
        question = tr("the list speaks of {word}; in which unit are the times that have none?")
        answers = [
            Answer("s", tr("Seconds")),
            Answer("min", tr("Minutes")),
            Answer("h", tr("Hours")),
        ]
        places = [entry.cell(role) for entry, role in bare]
        unit = ask.ask("time-unit", question.format(word=quoted(word)), answers, places)
        for entry, role in bare:
            entry.settle(role, unit and f"{entry.texts[role]} {unit}")


def ask_of_clocks(
    entries: Sequence[Entry], columns: Columns, start_time: str | None, ask: Questions
) -> None:
    """0:10 is a time of day, unless its heading or the start suggests ten minutes."""
    clocks = [entry for entry in entries if cells.is_time_of_day(entry.texts.get("ready_s", ""))]
    if not clocks:
        return
    texts = [entry.texts["ready_s"] for entry in clocks]
    heading = columns.heading(columns.index("ready_s"))
    if any(cells.clock_s(text) >= _EARLY_S for text in texts):
        return
    if start_time is None:
        is_suspect = heading != "ready_s" and heading_unit_s(heading) is not None
    else:
        is_suspect = not any(cells.seconds_after_start(text, start_time) for text in texts)
    if not is_suspect:
        return
    question = tr("is ready time {value} a time of day, or hours and minutes after the start?")
    answers = [Answer("clock", tr("A time of day")), Answer("duration", tr("After the start"))]
    places = [entry.cell("ready_s") for entry in clocks]
    chosen = ask.ask("ready-times", question.format(value=quoted(texts[0])), answers, places)
    for entry, text in zip(clocks, texts, strict=True):
        entry.settle(
            "ready_s", chosen and (text if chosen == "clock" else f"{cells.clock_s(text)} s")
        )
