"""What must look the same on screen and on paper. Needs no Qt to import."""

from functools import cache

from rctdesk.bundled import resource_path

CRANE_COLOURS = ("#1772c4", "#e07b00", "#bb4f94", "#0b9468")
"""On a light ground. People with any common colour blindness can tell them apart."""
TRUCK_COLOUR = "#5b6b7e"
CROSSING_COLOUR = "#6b5ca5"
_CHINESE_FAMILIES = "Noto Sans CJK SC", "Microsoft YaHei", "PingFang SC", "SimSun"


@cache
def font_family() -> str:
    """The app brings its typeface, so that what is drawn with no screen has text as well."""
    from PySide6.QtGui import QFontDatabase

    for file in sorted(resource_path("fonts").glob("*.ttf")):
        QFontDatabase.addApplicationFont(str(file))
    return "Roboto"


def font_families() -> list[str]:
    """Left to itself, Qt may draw Chinese with the Japanese forms of the characters."""
    return [font_family(), *_CHINESE_FAMILIES]


def can_draw(text: str) -> bool:
    """Whether the installed fonts have every character."""
    from PySide6.QtGui import QFont, QFontMetrics

    return text.isascii() or all(
        map(QFontMetrics(QFont(font_families())).inFontUcs4, map(ord, text))
    )


def machine_colour(kind: str, number: int) -> str:
    return CRANE_COLOURS[(number - 1) % len(CRANE_COLOURS)] if kind == "crane" else TRUCK_COLOUR
