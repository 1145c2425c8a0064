"""Times as they are typed in a command. Both functions raise `ValueError` for any other text."""

import re

from rctdesk.formatting import DAY_S, seconds_of_day

SPAN = r"([0-9]+(?:\.[0-9]+)?) ?(s|min|h)"
TIME_OF_DAY = r"((?:[01]?[0-9]|2[0-3]):[0-5][0-9])(?::([0-5][0-9]))?"


def span_s(text: str) -> float:
    """Such as 90min, 1.5h or 3000s; a bare number is seconds."""
    if match := re.fullmatch(SPAN, text):
        return float(match[1]) * {"s": 1, "min": 60, "h": 3600}[match[2]]
    return float(text)


def time_of_day_s(text: str, start_time: str) -> float:
    """From the start of work until the clock next shows HH:MM, or HH:MM:SS."""
    if not (match := re.fullmatch(TIME_OF_DAY, text)):
        raise ValueError(text)
    return float(
        (seconds_of_day(match[1]) + int(match[2] or 0) - seconds_of_day(start_time)) % DAY_S
    )
