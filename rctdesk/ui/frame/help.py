"""A short guide to each workspace, what the yard's colours mean, and the keys."""

from importlib.metadata import version

from PySide6.QtCore import QRectF, QSize, Qt
from PySide6.QtGui import QKeySequence, QPixmap
from PySide6.QtWidgets import QDialog, QGridLayout, QLabel, QWidget

from rctdesk.ui.frame.header import APP_NAME
from rctdesk.ui.frame.help_topics import Topic, topics
from rctdesk.ui.frame.language_menu import model_made_note
from rctdesk.ui.look.drawing import blank_image, painting
from rctdesk.ui.look.scrolling import scrolling
from rctdesk.ui.look.styling import theme_of
from rctdesk.ui.look.widgets import STRETCH, Part, TabCard, button, column, label, row, rule
from rctdesk.ui.state.workspaces import WORKSPACES
from rctdesk.ui.yard.boxes import BoxStyle, draw_box
from rctsolver.i18n import tr


class HelpDialog(QDialog):
    """Opens at the page of the workspace with this key."""

    def __init__(self, parent: QWidget, workspace: str = "plan") -> None:
        super().__init__(parent)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setWindowTitle(tr("Guide and shortcuts"))
        self.pages, by_key = TabCard(), topics()
        for each in WORKSPACES:
            self.pages.add_page(tr(each.title), page := self._page(each.key, by_key[each.key]))
            if each.key == workspace:
                self.pages.show_page(page)
        close = button(tr("Close"), "primary")
        close.clicked.connect(self.accept)
        about = f"{APP_NAME} {version('rctdesk')}  ·  {model_made_note()}"
        foot = row(label(about, "muted"), STRETCH, close)
        self.setLayout(column((self.pages, 1), foot, gap=10, margins=(16, 14)))
        self.resize(QSize(1060, 800).boundedTo(self.screen().availableSize() * 0.9))

    def _page(self, key: str, topic: Topic) -> QWidget:
        steps = _table([(label(str(n), "strong"), step) for n, step in enumerate(topic.steps, 1)])
        words = _table([(label(word, "strong"), meaning) for word, meaning in topic.words])
        yard = self._yard_key() if key == "plan" else []
        guide = label(topic.heading, "title"), steps, *yard, 8, label(tr("Words"), "title"), words
        keys: list[Part] = []
        for heading, lines in topic.keys.items():
            table = _table([(label(_key_names(names), "strong"), does) for names, does in lines])
            table.setColumnMinimumWidth(0, 170)
            keys += [label(heading, "title"), table, 8]
        sides = (column(*guide, STRETCH), 1), rule(upright=True), (column(*keys, STRETCH), 1)
        page = scrolling(row(*sides, gap=22, margins=(14, 12)))
        page.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        return page

    def _yard_key(self) -> list[Part]:
        sharing = tr(
            "Cranes share one rail and cannot pass each other. Where two may lift, in the "
            "hatched crossing area, one sometimes waits or gives way: red marks show when."
        )
        colours = _table([(self._swatch(paint), text) for paint, text in self._liveries()])
        return [8, label(tr("Reading the yard"), "title"), colours, label(sharing, wrap=True)]

    def _liveries(self) -> list[tuple[BoxStyle, str]]:
        theme = theme_of(self)
        first, second = theme.cranes[:2]
        return [
            (BoxStyle((first,)), tr("A container has the colour of the crane that moves it.")),
            (
                BoxStyle((first, second)),
                tr("Two colours: it goes by truck from one crane to another."),
            ),
            (BoxStyle((second,), discharge=True), tr("A white roof: it comes off the train.")),
            (BoxStyle((theme.cargo,)), tr("Grey: it has no plan yet, or is not in the manifest.")),
        ]

    def _swatch(self, paint: BoxStyle) -> QLabel:
        image = blank_image(QSize(40, 22), self.devicePixelRatioF())
        with painting(image) as painter:
            draw_box(painter, QRectF(0, 1, 40, 20), paint)
        swatch = label()
        swatch.setPixmap(QPixmap.fromImage(image))
        return swatch


def _table(lines: list[tuple[QLabel, str]]) -> QGridLayout:
    grid = QGridLayout()
    grid.setHorizontalSpacing(14)
    grid.setVerticalSpacing(5)
    grid.setColumnStretch(1, 1)
    for index, (head, text) in enumerate(lines):
        grid.addWidget(head, index, 0, Qt.AlignmentFlag.AlignTop)
        grid.addWidget(label(text, wrap=True), index, 1)
    return grid


def _key_names(names: str) -> str:
    """Key names as this operating system writes them. An ellipsis means a range of keys."""
    native = QKeySequence.SequenceFormat.NativeText
    runs = (run.split() for run in names.split("…"))
    return " … ".join(",  ".join(QKeySequence(key).toString(native) for key in run) for run in runs)
