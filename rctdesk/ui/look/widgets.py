"""Cards, labels and buttons in the app's style."""

from collections.abc import Callable, Iterable
from html import escape

import qtawesome
from PySide6.QtCore import QEvent, QSize, Qt
from PySide6.QtGui import QAction, QIcon, QKeySequence, QPainter, QPaintEvent
from PySide6.QtWidgets import (
    QBoxLayout,
    QFrame,
    QHBoxLayout,
    QLabel,
    QLayout,
    QPushButton,
    QSizePolicy,
    QStackedWidget,
    QTabBar,
    QToolButton,
    QVBoxLayout,
    QWidget,
)

from rctdesk.ui.look.drawing import write
from rctdesk.ui.look.styling import set_style_property, theme_of
from rctsolver.i18n import tr

GAP = 8
STRETCH = None
Part = QWidget | QLayout | tuple[QWidget | QLayout, int] | int | None
"""An item of `row` or `column`: a widget or layout, the same paired with a stretch factor, a space
in pixels, or `STRETCH`.
"""
Offer = tuple[str, Callable[[], object]]
"""A link in a notice: its text, and the function that a click calls."""


def row(*parts: Part, gap: int = GAP, margins: tuple[int, int] = (0, 0)) -> QBoxLayout:
    """`margins` are horizontal and vertical."""
    return _filled(QHBoxLayout(), parts, gap, margins)


def column(*parts: Part, gap: int = GAP, margins: tuple[int, int] = (0, 0)) -> QBoxLayout:
    return _filled(QVBoxLayout(), parts, gap, margins)


def _filled(
    layout: QBoxLayout, parts: Iterable[Part], gap: int, margins: tuple[int, int]
) -> QBoxLayout:
    layout.setSpacing(gap)
    layout.setContentsMargins(*margins, *margins)
    for part in parts:
        item, stretch = part if isinstance(part, tuple) else (part, 0)
        if item is None:
            layout.addStretch(1)
        elif isinstance(item, int):
            layout.addSpacing(item)
        elif isinstance(item, QWidget):
            layout.addWidget(item, stretch)
        else:
            layout.addLayout(item, stretch)
    return layout


def tooltip(*lines: str) -> str:
    """Plain lines, the first of several in bold. Qt would take a user's `<b>` for markup."""
    shown = [escape(line) for line in lines]
    if len(shown) > 1:
        shown[0] = f"<b>{shown[0]}</b>"
    wrap = "normal" if max(map(len, lines), default=0) > 90 else "pre"
    return f"<p style='white-space:{wrap}'>{'<br>'.join(shown)}</p>" if any(lines) else ""


def label(text: str = "", role: str = "", *, wrap: bool = False) -> QLabel:
    """Plain text. Roles: small, heading, muted, strong, prose, title, figure, display."""
    widget = QLabel(textFormat=Qt.TextFormat.PlainText, wordWrap=wrap)
    widget.setText(text)
    widget.setProperty("role", role)
    return widget


def button(text: str, role: str = "") -> QPushButton:
    """Roles: primary, link. A click does not take the focus, so the replay's keys keep working."""
    widget = QPushButton(text.replace("&", "&&"))
    widget.setProperty("role", role)
    widget.setFocusPolicy(Qt.FocusPolicy.TabFocus)
    widget.setCursor(Qt.CursorShape.PointingHandCursor)
    return widget


def action(
    owner: QWidget,
    text: str,
    act: Callable[[], object] | None,
    keys: str | QKeySequence.StandardKey = "",
) -> QAction:
    """An action whose shortcut works while `owner`, or a menu that holds it, is visible."""
    made = QAction(text, owner)
    made.setShortcut(QKeySequence(keys))
    if act:
        made.triggered.connect(lambda: act())
    owner.addAction(made)
    return made


def rule(*, upright: bool = False) -> QFrame:
    line = QFrame()
    line.setProperty("role", "rule")
    (line.setFixedWidth if upright else line.setFixedHeight)(1)
    return line


def icon(name: str, colour: str, disabled: str | None = None) -> QIcon:
    """`name` is from the Material Design set, such as `folder-open-outline`."""
    return qtawesome.icon(f"mdi6.{name}", color=colour, color_disabled=disabled or colour)


class ElidedLabel(QLabel):
    """One line of plain text that gives way, with an ellipsis, when room is short."""

    def __init__(self, text: str = "", role: str = "") -> None:
        super().__init__(textFormat=Qt.TextFormat.PlainText)
        self.setText(text)
        self.setProperty("role", role)

    def minimumSizeHint(self) -> QSize:
        return QSize(0, super().minimumSizeHint().height())

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            colour = self.palette().color(self.foregroundRole())
            write(
                painter, self.rect().toRectF(), self.text(), self.font(), colour, self.alignment()
            )


class IconButton(QToolButton):
    """A button whose icon follows the theme.

    `name` is for screen readers, and is shown if `labelled`.
    """

    def __init__(
        self, icon_name: str, name: str, *, labelled: bool = False, colour: str | None = None
    ) -> None:
        super().__init__()
        self._icon_name, self._colour = icon_name, colour
        self.setText(name)
        self.setAccessibleName(name)
        self.setToolTip("" if labelled else tooltip(name))
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.setCursor(Qt.CursorShape.PointingHandCursor)
        if labelled:
            self.setProperty("role", "labelled")
            self.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        self.set_icon(icon_name)

    def follow(self, action: QAction) -> None:
        """Trigger `action`, and be enabled when it is."""
        self.clicked.connect(action.trigger)
        action.enabledChanged.connect(self.setEnabled)
        self.setEnabled(action.isEnabled())
        self.setToolTip(tooltip(action.toolTip(), action.shortcut().toString()))

    def set_icon(self, icon_name: str) -> None:
        theme, self._icon_name = theme_of(self), icon_name
        colour = theme.on_accent if self.property("role") == "primary" else theme.muted
        self.setIcon(icon(icon_name, self._colour or colour, theme.faint))
        self.setIconSize(QSize(theme.px(20), theme.px(20)))

    def changeEvent(self, event: QEvent) -> None:
        super().changeEvent(event)
        if event.type() == QEvent.Type.StyleChange:
            self.set_icon(self._icon_name)


class Card(QFrame):
    """A raised panel with rounded corners."""

    def __init__(self, layout: QLayout | None = None) -> None:
        super().__init__()
        if layout is not None:
            self.setLayout(layout)


class TabCard(Card):
    """A card with tabs along its top, and room for tools beside them."""

    def __init__(self) -> None:
        super().__init__()
        self.tabs, self._pages = QTabBar(), QStackedWidget()
        self.tabs.setExpanding(False)
        self.tabs.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.tabs.setAccessibleName(tr("Pages"))
        self.tabs.currentChanged.connect(self._pages.setCurrentIndex)
        self.tools = row(self.tabs, STRETCH, margins=(6, 0))
        pages = column(self._pages, margins=(3, 3))
        self.stack = column(self.tools, rule(), (pages, 1), gap=0)
        """The card's layout. What is added to it appears under every page."""
        self.setLayout(self.stack)

    @property
    def page(self) -> QWidget | None:
        return self._pages.currentWidget()

    def add_page(self, title: str, page: QWidget) -> None:
        self._pages.addWidget(page)
        self.tabs.addTab(title)

    def show_page(self, page: QWidget) -> None:
        self.tabs.setCurrentIndex(self._pages.indexOf(page))


class Notice(QFrame):
    """A line of news across a workspace. It takes no room while it has nothing to say."""

    def __init__(self) -> None:
        super().__init__()
        self._text = label(wrap=True)
        self._text.setContentsMargins(0, 4, 0, 4)
        close = IconButton("close", tr("Dismiss"))
        close.clicked.connect(self.hide)
        self._links = row(gap=2)
        self.setLayout(row(8, (self._text, 1), self._links, close, margins=(4, 1)))
        self.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Maximum)
        self.hide()

    @property
    def text(self) -> str:
        return "" if self.isHidden() else self._text.text()

    def say(self, text: str, tone: str = "", offers: Iterable[Offer] = ()) -> None:
        """`tone` may be `warning`. Each offer becomes a link after the text."""
        while (item := self._links.takeAt(0)) and (old := item.widget()):
            old.hide()
            old.deleteLater()
        for title, act in offers:
            self._links.addWidget(link := button(title, "link"))
            link.clicked.connect(lambda _=False, act=act: act())
        self._text.setText(text)
        set_style_property(self, "tone", tone)
        self.setVisible(bool(text))
