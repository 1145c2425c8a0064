"""The yard, its captions and the transport bar on one card."""

from rctdesk.replay import Replay
from rctdesk.ui.look.widgets import Card, IconButton, column, row, rule
from rctdesk.ui.playback.caption_strip import CaptionStrip
from rctdesk.ui.playback.clock import Clock
from rctdesk.ui.playback.markers import plan_markers
from rctdesk.ui.playback.selection import Selection
from rctdesk.ui.playback.transport import TransportBar
from rctdesk.ui.yard.overlays import SafetyGapOverlay
from rctdesk.ui.yard.view import ZOOM_STEP, YardView
from rctsolver.i18n import tr


class ReplayPanel(Card):
    """Its owner tells the clock what to `follow`, since several panels may share one.

    For two side by side, pass `controls=False` and put one `TransportBar` under both.
    """

    def __init__(self, clock: Clock, selection: Selection, *, controls: bool = True) -> None:
        super().__init__()
        self.yard = YardView(clock, selection)
        self.captions = CaptionStrip(clock)
        self.transport = TransportBar(clock)
        self._safety_gap = SafetyGapOverlay()
        self.gap_button = IconButton("arrow-expand-horizontal", tr("Show the safety gap"))
        self.gap_button.setCheckable(True)
        self.gap_button.toggled.connect(self._show_safety_gap)
        zoom_out = IconButton("magnify-minus-outline", tr("Zoom out"))
        zoom_out.clicked.connect(lambda: self.yard.zoom(1 / ZOOM_STEP))
        zoom_in = IconButton("magnify-plus-outline", tr("Zoom in"))
        zoom_in.clicked.connect(lambda: self.yard.zoom(ZOOM_STEP))
        fit = IconButton("fit-to-screen-outline", tr("Fit the whole yard"))
        fit.clicked.connect(self.yard.fit)
        self.tools = row(self.gap_button, zoom_out, zoom_in, fit, gap=2)
        """Beside the transport bar; add to it."""
        line = rule(upright=True)
        bar = row((self.transport, 1), line, self.tools)
        below = column(self.captions, bar, gap=5, margins=(4, 1))
        self.setLayout(column((self.yard, 1), below, gap=4, margins=(4, 4)))
        if not controls:
            for widget in self.transport, line, self.gap_button, zoom_out, zoom_in, fit:
                widget.hide()

    def set_replay(self, replay: Replay | None) -> None:
        self.yard.set_replay(replay)
        self.captions.set_replay(replay)
        self.transport.scrubber.set_markers(plan_markers(replay) if replay else ())

    def _show_safety_gap(self, shown: bool) -> None:
        (self.yard.add_overlay if shown else self.yard.remove_overlay)(self._safety_gap)
