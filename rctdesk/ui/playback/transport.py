"""Play, pause, step, scrub and speed."""

from PySide6.QtCore import QRectF, QSize, Qt
from PySide6.QtGui import QPainter, QPaintEvent
from PySide6.QtWidgets import QComboBox, QSizePolicy, QWidget

from rctdesk.formatting import clock_time
from rctdesk.ui.look.drawing import LEFT, RIGHT, text_width, write
from rctdesk.ui.look.styling import ThemedWidget
from rctdesk.ui.look.theme import TITLE
from rctdesk.ui.look.widgets import IconButton, row, tooltip
from rctdesk.ui.playback.clock import SPEEDS, Clock
from rctdesk.ui.playback.scrubber import Scrubber
from rctsolver.i18n import tr


class TransportBar(QWidget):
    def __init__(self, clock: Clock) -> None:
        super().__init__()
        self._clock = clock
        self.scrubber = Scrubber(clock)
        self.play = IconButton("play", tr("Play or pause (Space)"))
        self.play.setProperty("role", "primary")
        self.play.setMinimumWidth(46)
        self.play.clicked.connect(clock.toggle)
        buttons = [self.play]
        for place, icon_name, name, act in (
            (0, "skip-backward", tr("To the start (Home)"), lambda: clock.seek(0)),
            (1, "skip-previous", tr("Previous event (Left)"), lambda: clock.step(-1)),
            (3, "skip-next", tr("Next event (Right)"), lambda: clock.step(1)),
            (4, "skip-forward", tr("To the end (End)"), lambda: clock.seek(clock.duration_s)),
        ):
            buttons.insert(place, IconButton(icon_name, name))
            buttons[place].clicked.connect(act)
        self._speed = QComboBox()
        self._speed.addItems([f"{speed}×" for speed in SPEEDS])
        self._speed.setAccessibleName(tr("Replay speed"))
        self._speed.setToolTip(tooltip(tr("Replay speed (+ and -)")))
        self._speed.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self._speed.setMaxVisibleItems(len(SPEEDS))
        self._speed.activated.connect(lambda index: clock.set_speed(SPEEDS[index]))
        self.setLayout(row(row(*buttons, gap=2), (self.scrubber, 1), _Readout(clock), self._speed))
        clock.state_changed.connect(self._follow_state)
        self._follow_state()

    def _follow_state(self) -> None:
        clock = self._clock
        self.setEnabled(clock.duration_s > 0)
        self.play.set_icon("pause" if clock.playing else "play")
        self._speed.setCurrentIndex(SPEEDS.index(min(SPEEDS, key=lambda s: abs(s - clock.speed))))


class _Readout(ThemedWidget):
    """The time as text. It is painted, since a label would redo the bar's layout at every frame."""

    def __init__(self, clock: Clock) -> None:
        super().__init__()
        self._clock = clock
        self.setSizePolicy(QSizePolicy.Policy.Fixed, QSizePolicy.Policy.Preferred)
        clock.time_changed.connect(self._follow_time)
        clock.state_changed.connect(self._follow_state)

    def sizeHint(self) -> QSize:
        total = text_width(f" / {self._end()}", self.theme.font())
        return QSize(round(self._time_width() + total) + 4, self.theme.px(24))

    def paintEvent(self, event: QPaintEvent) -> None:
        theme, clock, split = self.theme, self._clock, self._time_width()
        now, font = clock_time(clock.time_s, clock.start_time), theme.font(TITLE, strong=True)
        with QPainter(self) as painter:
            colour = theme.text if self.isEnabled() else theme.faint
            write(painter, QRectF(0, 0, split, self.height()), now, font, colour, RIGHT)
            rest = QRectF(split, 1, self.width() - split, self.height())
            write(painter, rest, f" / {self._end()}", theme.font(), theme.muted, LEFT)

    def _end(self) -> str:
        return clock_time(self._clock.duration_s, self._clock.start_time)

    def _time_width(self) -> float:
        return text_width(self._end(), self.theme.font(TITLE, strong=True)) + 4

    def _follow_time(self) -> None:
        self.update()

    def _follow_state(self) -> None:
        self.updateGeometry()
        self.update()
