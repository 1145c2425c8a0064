"""The first page: open a file, a sample or something recent."""

from functools import partial
from pathlib import Path

from PySide6.QtCore import QRectF, QSize, Qt
from PySide6.QtGui import QPainter, QPainterPath, QPaintEvent, QShowEvent
from PySide6.QtWidgets import QPushButton, QSizePolicy, QWidget

from rctdesk.files.samples import SAMPLES, SampleTrain
from rctdesk.replay import Replay
from rctdesk.ui.look.drawing import pen, saved
from rctdesk.ui.look.styling import ThemedWidget
from rctdesk.ui.look.widgets import STRETCH, ElidedLabel, button, column, label, row, tooltip
from rctdesk.ui.plan.opening.files import PlanFiles
from rctdesk.ui.state.settings import Settings
from rctdesk.ui.state.terminals import terminal_name
from rctdesk.ui.yard.geometry import Camera
from rctdesk.ui.yard.painter import YardPainter
from rctsolver import Plan
from rctsolver.i18n import tr

_WIDTH = 1080
_RECENT_SHOWN = 6


class WelcomePage(QWidget):
    def __init__(self, files: PlanFiles, settings: Settings) -> None:
        super().__init__()
        self._files, self._settings = files, settings
        self.open_button = button(tr("Open a manifest or plan…"), "primary")
        self.open_button.setMinimumHeight(38)
        self.open_button.clicked.connect(files.choose_and_open)
        self._terminal = button("", "link")
        self._terminal.setToolTip(tooltip(tr("Choose the terminal that manifests are opened with")))
        self._terminal.setMenu(files.terminal_menu(self))
        self.new_button, paste = button(tr("New train")), button(tr("Paste"))
        paste.setToolTip(
            tooltip(tr("Paste cells from a spreadsheet, or drop a file on this window"))
        )
        for each, wanted in (self.new_button, files.new_action), (paste, files.paste_action):
            each.setMinimumHeight(38)
            each.clicked.connect(wanted.trigger)
        files.news.connect(self._refresh)
        self.sample_buttons = [_SampleTile(sample) for sample in SAMPLES]
        for tile, sample in zip(self.sample_buttons, SAMPLES, strict=True):
            tile.clicked.connect(partial(self._open_sample, sample))
        self._recent_heading = label(tr("Recent files"), "strong")
        self.recent_buttons = [button("", "link") for _ in range(_RECENT_SHOWN)]
        for index, link in enumerate(self.recent_buttons):
            link.clicked.connect(partial(self._open_recent, index))
        pitch = tr("Plan the cranes and trucks for a train in seconds, then watch the plan run.")
        content = QWidget()
        content.setMaximumWidth(_WIDTH)
        content.setLayout(
            column(
                STRETCH,
                row(
                    (
                        column(
                            label(tr("Which train is next?"), "display"),
                            ElidedLabel(pitch, "muted"),
                            gap=4,
                        ),
                        1,
                    ),
                    self._terminal,
                    self.new_button,
                    paste,
                    self.open_button,
                ),
                16,
                (_Picture(), 8),
                14,
                label(tr("Or try a sample"), "strong"),
                row(*((tile, 1) for tile in self.sample_buttons), gap=12),
                10,
                self._recent_heading,
                row(*self.recent_buttons, STRETCH),
                STRETCH,
            )
        )
        self.setLayout(row(STRETCH, (content, 1000), STRETCH, margins=(24, 8)))
        self.setFocusPolicy(Qt.FocusPolicy.ClickFocus)

    def showEvent(self, event: QShowEvent) -> None:
        self._refresh()

    def _refresh(self) -> None:
        path, recent = self._files.terminal_path, self._settings.recent_files
        name = self._short(terminal_name(path))
        self._terminal.setText(tr("Terminal: {name}").format(name=name))
        self._recent_heading.setVisible(bool(recent))
        for index, link in enumerate(self.recent_buttons):
            link.setVisible(index < len(recent))
            if index < len(recent):
                link.setText(self._short(Path(recent[index].path).name))
                link.setToolTip(tooltip(recent[index].path))

    def _short(self, name: str) -> str:
        shown = self.fontMetrics().elidedText(name, Qt.TextElideMode.ElideMiddle, 150)
        return shown.replace("&", "&&")

    def _open_sample(self, sample: SampleTrain, _checked: bool = False) -> None:
        self._files.open_sample(sample)

    def _open_recent(self, index: int, _checked: bool = False) -> None:
        self._files.open_recent(self._settings.recent_files[index])


class _SampleTile(QPushButton):
    def __init__(self, sample: SampleTrain) -> None:
        super().__init__()
        self.setProperty("role", "tile")
        self.setAccessibleName(tr(sample.title))
        self.setCursor(Qt.CursorShape.PointingHandCursor)
        about = label(tr(sample.description), "muted", wrap=True)
        self.setLayout(
            column(label(tr(sample.title), "title"), about, STRETCH, gap=4, margins=(16, 12))
        )
        self.setMinimumHeight(90)


class _Picture(ThemedWidget):
    """A moment of the paper's schedule, drawn as the yard view would."""

    _AT_S, _CAMERA = 2445, Camera(1.5)

    def __init__(self) -> None:
        super().__init__()
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)
        self.setMaximumHeight(420)
        self._replay: Replay | None = None

    def minimumSizeHint(self) -> QSize:
        return QSize(300, 160)

    def paintEvent(self, event: QPaintEvent) -> None:
        if self._replay is None:
            plan = next(sample for sample in SAMPLES if sample.terminal is None).read()
            assert isinstance(plan, Plan)
            self._replay = Replay(plan)
        frame = QPainterPath()
        frame.addRoundedRect(QRectF(self.rect()).adjusted(0.5, 0.5, -0.5, -0.5), 10, 10)
        ratio = self.devicePixelRatioF()
        yard = YardPainter(self._replay, self.size(), self.theme, camera=self._CAMERA, ratio=ratio)
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            with saved(painter):
                painter.setClipPath(frame)
                yard.paint(painter, self._AT_S)
            painter.strokePath(frame, pen(self.theme.border, 1.5))
