"""Figures and names as operators read them: the same in the window, the commands and on paper."""

import math
import unicodedata

from rctsolver.i18n import tr

DAY_S = 86_400


def whole_seconds(seconds: float) -> int:
    return math.floor(seconds + 0.5)


def duration(seconds: float) -> str:
    """Like a stopwatch: 0:24, 49:40, 1:01:03."""
    total = whole_seconds(abs(seconds))
    hours, minutes, rest = total // 3600, total // 60 % 60, total % 60
    sign = "-" if seconds < 0 and total else ""
    return f"{sign}{hours}:{minutes:02}:{rest:02}" if hours else f"{sign}{minutes}:{rest:02}"


def spoken_duration(seconds: float) -> str:
    """For sentences: 24 s, 3 min 5 s, 13 min, 1 h 2 min. From ten minutes up, to the minute."""
    total = whole_seconds(abs(seconds))
    if total < 60:
        return tr("{seconds} s").format(seconds=total)
    if total < 600 and total % 60:
        return tr("{minutes} min {seconds} s").format(minutes=total // 60, seconds=total % 60)
    hours, minutes = divmod(whole_seconds(total / 60), 60)
    if not hours:
        return tr("{minutes} min").format(minutes=minutes)
    if not minutes:
        return tr("{hours} h").format(hours=hours)
    return tr("{hours} h {minutes} min").format(hours=hours, minutes=minutes)


def seconds_of_day(time_of_day: str) -> int:
    """From HH:MM, as in `Train.start_time`."""
    hours, minutes = time_of_day.split(":")
    return 3600 * int(hours) + 60 * int(minutes)


def nearest_way_round(seconds: int) -> int:
    """A difference between two times of day, within 12 hours either way."""
    return (seconds + DAY_S // 2) % DAY_S - DAY_S // 2


def clock_time(seconds: float, start_time: str | None, *, with_seconds: bool = True) -> str:
    """The wall clock `seconds` into a plan: 08:42:10, or 00:15:00+1 on the next day.

    Without a start time it is the time since the start.
    """
    if start_time is None:
        return duration(seconds)
    days, rest = divmod(seconds_of_day(start_time) + whole_seconds(seconds), DAY_S)
    text = f"{rest // 3600:02}:{rest // 60 % 60:02}" + (f":{rest % 60:02}" if with_seconds else "")
    return f"{text}{days:+}" if days else text


def metres(distance_m: float) -> str:
    return tr("{metres:,.0f} m").format(metres=abs(distance_m))


def money(amount: float, currency: str) -> str:
    return tr("{amount:,.1f} {currency}").format(amount=amount, currency=currency)


def percent(share: float) -> str:
    """To a tenth, where there is one: 94.7 %, 100 %."""
    return tr("{percent:g} %").format(percent=round(100 * share, 1))


def text_width(text: str) -> int:
    """In the columns of a terminal or spreadsheet, where a Chinese character takes two."""
    return sum(2 if unicodedata.east_asian_width(c) in "WF" else 1 for c in text)


def sentences(*parts: str) -> str:
    """Those that are not empty, in a row. Full-width punctuation brings its own space."""
    text = ""
    for sentence in filter(None, parts):
        text += " " * (text[-1:] not in ("", "。", "？", "！", "：")) + sentence
    return text


def with_full_stop(clause: str) -> str:
    return tr("{sentence}.").format(sentence=clause)


def crane_name(crane: int) -> str:
    return f"GC{crane}"


def truck_name(truck: int) -> str:
    return tr("Truck {number}").format(number=truck)
