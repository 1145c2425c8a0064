"""A short guide: the main job, what the yard's colours mean, and the keys."""

from importlib.metadata import version

from PySide6.QtCore import QRectF, QSize, Qt
from PySide6.QtGui import QKeySequence, QPixmap
from PySide6.QtWidgets import QDialog, QGridLayout, QLabel, QWidget

from rctdesk.ui.header import APP_NAME
from rctdesk.ui.look.drawing import blank_image, painting
from rctdesk.ui.look.styling import theme_of
from rctdesk.ui.look.widgets import STRETCH, button, column, label, row, rule
from rctdesk.ui.yard.boxes import Livery, draw_box
from rctsolver.i18n import tr


class HelpDialog(QDialog):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setWindowTitle(tr("Guide and shortcuts"))
        steps = [
            tr("Open, drop or paste a manifest: each container's bay, row and railcar."),
            tr("Under Set-up, give the train its times and check the terminal."),
            tr("Press Solve. Stop at any time keeps the best plan found so far."),
            tr("Play the plan. Point at anything for details, and click it to follow it."),
            tr("Under Work lists, reorder a move or hand it to another crane, if you wish."),
            tr("Export the drivers' lists, and save the plan to keep it."),
        ]
        guide = column(
            label(tr("From a manifest to a plan"), "title"),
            _table([(label(str(n), "strong"), step) for n, step in enumerate(steps, 1)]),
            8,
            label(tr("Reading the yard"), "title"),
            _table([(self._swatch(paint), text) for paint, text in self._liveries()]),
            label(
                tr(
                    "Cranes share one rail and cannot pass each other. Where two may lift, in the "
                    "hatched crossing area, one sometimes waits or gives way: red marks show when."
                ),
                wrap=True,
            ),
            STRETCH,
        )
        keys = _table([(label(key, "strong"), does) for key, does in _shortcuts()])
        close = button(tr("Close"), "primary")
        close.clicked.connect(self.accept)
        shortcuts = column(label(tr("Keys"), "title"), keys, STRETCH)
        self.setLayout(
            column(
                row((guide, 5), rule(upright=True), (shortcuts, 4), gap=22),
                row(label(f"{APP_NAME} {version('rctdesk')}", "muted"), STRETCH, close),
                gap=14,
                margins=(24, 20),
            )
        )
        self.resize(1000, 560)

    def _liveries(self) -> list[tuple[Livery, str]]:
        theme = theme_of(self)
        first, second = theme.cranes[:2]
        return [
            (Livery((first,)), tr("A container has the colour of the crane that moves it.")),
            (
                Livery((first, second)),
                tr("Two colours: it goes by truck from one crane to another."),
            ),
            (Livery((second,), discharge=True), tr("A white roof: it comes off the train.")),
            (Livery((theme.cargo,)), tr("Grey: it has no plan yet, or is not in the manifest.")),
        ]

    def _swatch(self, paint: Livery) -> QLabel:
        image = blank_image(QSize(40, 22), self.devicePixelRatioF())
        with painting(image) as painter:
            draw_box(painter, QRectF(0, 1, 40, 20), paint)
        swatch = label()
        swatch.setPixmap(QPixmap.fromImage(image))
        return swatch


def _table(lines: list[tuple[QLabel, str]]) -> QGridLayout:
    grid = QGridLayout()
    grid.setHorizontalSpacing(14)
    grid.setColumnStretch(1, 1)
    for index, (head, text) in enumerate(lines):
        grid.addWidget(head, index, 0, Qt.AlignmentFlag.AlignTop)
        grid.addWidget(label(text, wrap=True), index, 1)
    return grid


def _shortcuts() -> list[tuple[str, str]]:
    def keys(*names: str) -> str:
        native = QKeySequence.SequenceFormat.NativeText
        return ",  ".join(QKeySequence(name).toString(native) for name in names)

    return [
        (keys("Ctrl+N", "Ctrl+O", "Ctrl+S"), tr("New train, open, save")),
        (keys("Ctrl+Z", "Ctrl+Y"), tr("Undo, redo")),
        (keys("Ctrl+E", "Ctrl+T", "Ctrl+L"), tr("Edit manifest, set-up, work lists")),
        (keys("Alt+Up", "Alt+Down"), tr("Do a move earlier or later")),
        (keys("Ctrl+P"), tr("Work lists as PDF")),
        (keys("F5"), tr("Solve, or stop solving")),
        (keys("Ctrl+R"), tr("Re-plan from here")),
        (keys("Space"), tr("Play or pause")),
        (keys("Left", "Right"), tr("Previous or next event")),
        (keys("Shift+Left", "Shift+Right"), tr("10 seconds back or on")),
        (keys("Home", "End"), tr("To the start or the end")),
        (keys("+", "-"), tr("Faster, slower")),
        (keys("Ctrl++", "Ctrl+-"), tr("Zoom the yard (or use the wheel)")),
        (keys("W", "A", "S", "D"), tr("Pan the yard (or drag it)")),
        (keys("Ctrl+0"), tr("Fit the whole yard")),
        (keys("Ctrl+G"), tr("Show the safety gap")),
        (keys("Esc"), tr("Stop solving, or select nothing")),
        (keys("Ctrl+D"), tr("Light or dark theme")),
    ]
