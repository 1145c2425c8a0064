"""Applying a theme to the app, and larger text to one part of it."""

from dataclasses import asdict
from string import Template

from PySide6.QtCore import QEvent
from PySide6.QtGui import QColor, QPalette, QShowEvent
from PySide6.QtWidgets import QApplication, QWidget

from rctdesk.bundled import resource_path
from rctdesk.ui.look.drawing import mix
from rctdesk.ui.look.theme import BODY, FIGURE, LIGHT, SMALL, TITLE, Theme

_SCALE_PROPERTY = "typeScale"
_ROLE_SIZES = {
    "small": SMALL,
    "heading": SMALL,
    "title": TITLE,
    "figure": FIGURE,
    "display": 30,
    "prose": TITLE,
}
_current = LIGHT


def current_theme() -> Theme:
    return _current


def apply_theme(theme: Theme) -> None:
    global _current
    app = QApplication.instance()
    assert isinstance(app, QApplication)
    _current = theme
    sheet = Template(resource_path("styles", "window.qss").read_text(encoding="utf-8")).substitute(
        asdict(theme),
        icons=resource_path("icons").as_posix(),
        hover=mix(theme.surface, theme.text, 0.09).name(),
        accent_hover=mix(theme.accent, theme.text, 0.18).name(),
        warning_wash=mix(theme.surface, "#f2b84b", 0.24).name(),
    )
    sheet += _type_sizes(theme)
    if sheet != app.styleSheet():
        app.setFont(theme.font())
        app.setPalette(_palette(theme))
        app.setStyleSheet(sheet)


def set_type_scale(root: QWidget, scale: float) -> None:
    """Enlarge the type in `root` and all that it holds: 1.5 suits a projector, 1 is normal."""
    root.setProperty(_SCALE_PROPERTY, scale)
    root.setStyleSheet(
        f"* {{ font-size: {round(BODY * scale)}px; }}" + _type_sizes(LIGHT.scaled(scale))
    )


def theme_of(widget: QWidget) -> Theme:
    """The app's theme at the type scale that holds for this widget."""
    ancestor: QWidget | None = widget
    while ancestor is not None:
        if scale := ancestor.property(_SCALE_PROPERTY):
            return _current.scaled(scale)
        ancestor = ancestor.parentWidget()
    return _current


def set_style_property(widget: QWidget, name: str, value: str) -> None:
    """Set `role` or `tone`, which the style sheet selects on."""
    if widget.property(name) != value:
        widget.setProperty(name, value)
        widget.style().unpolish(widget)
        widget.style().polish(widget)


class ThemedWidget(QWidget):
    """A widget that paints itself.

    `theme` is always current, and `restyle` is called when it changes.
    """

    def __init__(self, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.theme = theme_of(self)

    def restyle(self) -> None:
        self.update()

    def changeEvent(self, event: QEvent) -> None:
        super().changeEvent(event)
        if event.type() in (QEvent.Type.StyleChange, QEvent.Type.ParentChange):
            self._follow_theme()

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        self._follow_theme()

    def _follow_theme(self) -> None:
        if (theme := theme_of(self)) != self.theme:
            self.theme = theme
            self.restyle()
            self.updateGeometry()


def _type_sizes(theme: Theme) -> str:
    return "".join(
        f'QLabel[role="{role}"] {{ font-size: {theme.px(size)}px; }}\n'
        for role, size in _ROLE_SIZES.items()
    )


def _palette(theme: Theme) -> QPalette:
    palette, role = QPalette(QColor(theme.raised), QColor(theme.window)), QPalette.ColorRole
    for colour, roles in (
        (theme.text, (role.WindowText, role.Text, role.ButtonText, role.HighlightedText)),
        (theme.surface, (role.Base,)),
        (theme.raised, (role.AlternateBase,)),
        (theme.selected, (role.Highlight,)),
        (theme.accent, (role.Accent, role.Link)),
        (theme.faint, (role.PlaceholderText,)),
    ):
        for each in roles:
            palette.setColor(each, QColor(colour))
    return palette
