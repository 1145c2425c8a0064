"""The time in a replay, which every view follows."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterable

from PySide6.QtCore import QElapsedTimer, QObject, Qt, QTimer, Signal

from rctdesk.replay import Replay

SPEEDS = (1, 2, 5, 10, 20, 30, 50, 100, 200)
_FRAME_MS = 16
_LONGEST_FRAME_S = 0.25
"""After a hitch, such as a dialog or a laptop's sleep, the replay does not leap ahead."""
_SAME_S = 1e-6


class Clock(QObject):
    time_changed = Signal(float)
    state_changed = Signal()
    """Playing started or paused, or the speed or duration changed."""
    stop_reached = Signal(float)
    """Playing paused at one of the times given to `set_stops`."""

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.time_s = 0.0
        self.duration_s = 0.0
        self.speed: float = 30
        self.start_time: str | None = None
        """The time of day at time 0, if the train has one."""
        self.held = False
        """True while the mouse sets the time. Playing then does not advance it."""
        self._events: list[float] = []
        self._stops: list[float] = []
        self._since_frame = QElapsedTimer()
        self._timer = QTimer(self, interval=_FRAME_MS, timerType=Qt.TimerType.PreciseTimer)
        self._timer.timeout.connect(self._tick)

    @property
    def playing(self) -> bool:
        return self._timer.isActive()

    def follow(self, *replays: Replay) -> None:
        """Takes the duration and the events to step through from these replays.

        Keeps the time if it is still in range.
        """
        self.duration_s = max((replay.duration_s for replay in replays), default=0.0)
        self.start_time = replays[0].problem.train.start_time if replays else None
        self._events = sorted({time_s for replay in replays for time_s in replay.event_times})
        self.seek(self.time_s)
        self.state_changed.emit()

    def end_at(self, time_s: float) -> None:
        """Cut the replay short, until the next `follow`."""
        self.duration_s = min(self.duration_s, time_s)
        self.seek(self.time_s)
        self.state_changed.emit()

    def set_stops(self, times: Iterable[float]) -> None:
        """Times at which playing pauses by itself."""
        self._stops = sorted(times)

    def seek(self, time_s: float) -> None:
        time_s = min(max(time_s, 0.0), self.duration_s)
        if time_s != self.time_s:
            self.time_s = time_s
            self.time_changed.emit(time_s)

    def play(self) -> None:
        if self.playing or not self.duration_s:
            return
        if self.time_s >= self.duration_s:
            self.seek(0.0)
        self._since_frame.start()
        self._timer.start()
        self.state_changed.emit()

    def pause(self) -> None:
        if self.playing:
            self._timer.stop()
            self.state_changed.emit()

    def toggle(self) -> None:
        if self.playing:
            self.pause()
        else:
            self.play()

    def step(self, direction: int) -> None:
        """Pause at the next event (1) or the one before (-1)."""
        self.pause()
        if direction > 0:
            index = bisect_right(self._events, self.time_s + _SAME_S)
        else:
            index = bisect_left(self._events, self.time_s - _SAME_S) - 1
        if 0 <= index < len(self._events):
            self.seek(self._events[index])

    def set_speed(self, speed: float) -> None:
        self.speed = min(max(speed, SPEEDS[0]), SPEEDS[-1])
        self.state_changed.emit()

    def change_speed(self, direction: int) -> None:
        """To the next of `SPEEDS` upward (1) or downward (-1)."""
        beyond = [speed for speed in SPEEDS[::direction] if (speed - self.speed) * direction > 0]
        if beyond:
            self.set_speed(beyond[0])

    def advance(self, real_s: float) -> None:
        """Advances as far as `real_s` seconds of playing would."""
        if self.held:
            return
        goal_s = self.time_s + real_s * self.speed
        ahead = bisect_right(self._stops, self.time_s + _SAME_S)
        stopped = ahead < len(self._stops) and self._stops[ahead] <= goal_s
        self.seek(self._stops[ahead] if stopped else goal_s)
        if stopped or self.time_s >= self.duration_s:
            self.pause()
        if stopped:
            self.stop_reached.emit(self.time_s)

    def _tick(self) -> None:
        real_s = self._since_frame.nsecsElapsed() / 1e9
        self._since_frame.start()
        self.advance(min(real_s, _LONGEST_FRAME_S))
