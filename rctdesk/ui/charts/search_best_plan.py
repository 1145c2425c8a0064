"""The time-distance chart that stands beside a search's convergence."""

from PySide6.QtCore import QRectF
from PySide6.QtGui import QPainter, QPaintEvent

from rctdesk.ui.charts.time_distance import TimeDistance
from rctdesk.ui.charts.timeline_view import TimelineView
from rctdesk.ui.look.drawing import fill, write
from rctdesk.ui.playback.clock import Clock
from rctdesk.ui.playback.selection import Selection
from rctsolver.i18n import tr


class _BestPlan(TimeDistance):
    def title(self) -> str:
        # It gives its score, since it is drawn less often than the search finds better plans.
        return tr("Crane paths at score {score:,.1f}").format(
            score=self.replay.plan.objectives.score
        )


class BestPlanView(TimelineView):
    def __init__(self, clock: Clock, selection: Selection) -> None:
        super().__init__(_BestPlan, clock, selection)

    def paintEvent(self, event: QPaintEvent) -> None:
        if self.chart():
            super().paintEvent(event)
            return
        rect, theme = QRectF(self.rect()), self.theme
        with QPainter(self) as painter:
            fill(painter, rect, theme.surface)
            write(painter, rect, tr("The best plan will be drawn here."), theme.font(), theme.muted)
