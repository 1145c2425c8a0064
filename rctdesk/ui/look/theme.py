"""Every colour and type size, for the light and the dark theme."""

from dataclasses import dataclass, replace
from functools import cache

from PySide6.QtGui import QColor, QFont

from rctdesk.house_style import CRANE_COLOURS, CROSSING_COLOUR, TRUCK_COLOUR, font_families

SMALL, BODY, TITLE, FIGURE = 11, 13, 16, 22
"""Type sizes in pixels, before `Theme.scale`."""


@dataclass(frozen=True, kw_only=True)
class Theme:
    name: str
    scale: float = 1.0
    """Enlarges text, and whatever must grow with it, for a projector."""

    window: str
    surface: str
    raised: str
    border: str
    text: str
    muted: str
    faint: str
    accent: str
    on_accent: str
    selected: str
    header: str
    good: str
    warning: str
    danger: str

    cranes: tuple[str, ...]
    """After Okabe and Ito's set, which people with any common colour blindness can tell apart."""
    truck: str
    crossing: str
    ground: str
    pad: str
    ballast: str
    steel: str
    road: str
    marking: str
    cargo: str

    def crane(self, number: int) -> QColor:
        return QColor(self.cranes[(number - 1) % len(self.cranes)])

    def px(self, size: float) -> int:
        return round(size * self.scale)

    def font(self, size: float = BODY, *, strong: bool = False) -> QFont:
        return pixel_font(self.px(size), strong)

    @cache  # noqa: B019  (there are only a handful of themes)
    def scaled(self, scale: float) -> "Theme":
        return replace(self, scale=scale)


LIGHT = Theme(
    name="light",
    window="#e9edf2",
    surface="#ffffff",
    raised="#f3f5f8",
    border="#d6dce4",
    text="#16212e",
    muted="#566577",
    faint="#97a3b1",
    accent="#0a7c75",
    on_accent="#ffffff",
    selected="#d8efec",
    header="#14212f",
    good="#18794e",
    warning="#9a5b00",
    danger="#c62f3e",
    cranes=CRANE_COLOURS,
    truck=TRUCK_COLOUR,
    crossing=CROSSING_COLOUR,
    ground="#f4f5f3",
    pad="#e2e5e6",
    ballast="#d8d3c9",
    steel="#59636f",
    road="#b9c0c9",
    marking="#ffffff",
    cargo="#8494a6",
)
DARK = Theme(
    name="dark",
    window="#0e141b",
    surface="#18212b",
    raised="#212c38",
    border="#2d3a48",
    text="#e6ecf2",
    muted="#9cabbb",
    faint="#5f7082",
    accent="#35c4b5",
    on_accent="#06211e",
    selected="#1b4444",
    header="#090e13",
    good="#58cf94",
    warning="#f2b84b",
    danger="#ff7580",
    cranes=("#4aa5f5", "#f5a031", "#e283bd", "#3cc796"),
    truck="#93a4b7",
    crossing="#ab9cf0",
    ground="#1a232d",
    pad="#26313d",
    ballast="#38393b",
    steel="#8793a1",
    road="#364250",
    marking="#8493a3",
    cargo="#6b7c90",
)
THEMES = {theme.name: theme for theme in (LIGHT, DARK)}


@cache
def pixel_font(size: int, strong: bool = False) -> QFont:
    font = QFont(font_families())
    font.setPixelSize(max(size, 1))
    font.setWeight(QFont.Weight.Medium if strong else QFont.Weight.Normal)
    font.setHintingPreference(QFont.HintingPreference.PreferVerticalHinting)
    return font
