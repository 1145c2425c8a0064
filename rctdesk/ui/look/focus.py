"""Moving the keyboard's focus in reading order, and showing where it is.

Qt's own order is that in which widgets were made. With panels built on need and focus proxies, it
jumps about, skips controls and can run in a small circle.
"""

from collections.abc import Iterator

from PySide6.QtCore import QEvent, QObject, Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import (
    QAbstractButton,
    QAbstractSpinBox,
    QComboBox,
    QFrame,
    QLayout,
    QLineEdit,
    QScrollArea,
    QSplitter,
    QTabBar,
    QWidget,
)

ENTER_KEYS = Qt.Key.Key_Return, Qt.Key.Key_Enter
_STYLED_FOR_FOCUS = QAbstractButton, QAbstractSpinBox, QComboBox, QLineEdit, QTabBar


def move_focus(window: QWidget, *, forward: bool) -> bool:
    """What Tab, or Shift+Tab, does. Returns whether any control took the focus."""
    widgets = list(_in_reading_order(window))[:: 1 if forward else -1]
    current: QWidget | None = window.focusWidget()
    while current is not None and current not in widgets:
        current = current.parentWidget()
    after = widgets.index(current) + 1 if current else 0
    target = next(filter(_is_stop, widgets[after:] + widgets[:after]), None)
    if target is None:
        return False
    target.setFocus(Qt.FocusReason.TabFocusReason if forward else Qt.FocusReason.BacktabFocusReason)
    if target is not current and not isinstance(target, _STYLED_FOR_FOCUS):
        FocusRing(target)
    return True


def press_focused_button(page: QWidget, event: QKeyEvent) -> bool:
    """Makes Enter press the focused button, which Qt does only in dialogs."""
    focused = page.focusWidget()
    if event.key() in ENTER_KEYS and isinstance(focused, QAbstractButton) and focused.hasFocus():
        focused.click()
        return True
    return False


class FocusRing(QFrame):
    """A ring drawn over the view that has the focus."""

    def __init__(self, view: QWidget) -> None:
        super().__init__(view)
        self.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
        self.resize(view.size())
        view.installEventFilter(self)
        self.show()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.Resize and isinstance(watched, QWidget):
            self.resize(watched.size())
        elif event.type() == QEvent.Type.FocusOut:
            self.hide()
            self.deleteLater()
        return False


def _is_stop(widget: QWidget) -> bool:
    takes_tab = widget.focusPolicy() & Qt.FocusPolicy.TabFocus
    return bool(takes_tab) and widget.isEnabled() and widget.focusProxy() is None


def _in_reading_order(widget: QWidget) -> Iterator[QWidget]:
    if widget.isVisible():
        yield widget
        for part in _parts(widget):
            yield from _in_reading_order(part)


def _parts(widget: QWidget) -> list[QWidget]:
    parts: list[QWidget | None] = []
    if isinstance(widget, QScrollArea):
        parts = [widget.widget()]
    elif isinstance(widget, QSplitter):
        parts = [widget.widget(index) for index in range(widget.count())]
    elif not _is_stop(widget):
        layout = widget.layout()
        children = [child for child in widget.children() if isinstance(child, QWidget)]
        parts = [*(_laid_out(layout, children) if layout else ()), *children]
    return [part for part in dict.fromkeys(parts) if part and not part.isWindow()]


def _laid_out(layout: QLayout, widgets: list[QWidget]) -> Iterator[QWidget]:
    """The widgets in layout order.

    Avoids `itemAt`, since PySide keeps its wrappers after the items are deleted.
    """
    inner = [child for child in layout.children() if isinstance(child, QLayout)]
    parts: list[QWidget | QLayout] = [*widgets, *inner]
    places = {layout.indexOf(part): part for part in parts}
    for index in range(layout.count()):
        part = places.get(index)
        if isinstance(part, QLayout):
            yield from _laid_out(part, widgets)
        elif part:
            yield part
