"""The replay's widgets, on their own as another workspace would use them."""

from itertools import pairwise

import pytest
from hypothesis import given, settings
from PySide6.QtCore import QPoint, QPointF, QSize, Qt
from PySide6.QtGui import QColor
from PySide6.QtWidgets import QWidget

from rctdesk.replay import Machine, Replay
from rctdesk.ui.charts.gantt import Gantt
from rctdesk.ui.charts.time_distance import TimeDistance
from rctdesk.ui.charts.timeline_view import TimelineView
from rctdesk.ui.charts.travel import TravelView
from rctdesk.ui.look.styling import set_type_scale
from rctdesk.ui.look.theme import LIGHT
from rctdesk.ui.look.widgets import column, tooltip
from rctdesk.ui.plan.manifest.table import ManifestTable
from rctdesk.ui.playback.clock import Clock
from rctdesk.ui.playback.markers import plan_markers
from rctdesk.ui.playback.selection import Selection
from rctdesk.ui.yard.painter import Overlay, YardPainter
from rctdesk.ui.yard.replay_panel import ReplayPanel
from tests.cases import known_plan
from tests.desk.replay_cases import broken_down, by_truck, giving_way
from tests.strategies import plans

LEFT = Qt.MouseButton.LeftButton


class Views(QWidget):
    def __init__(self):
        super().__init__()
        self.clock, self.selection = Clock(self), Selection(self)
        self.panel = ReplayPanel(self.clock, self.selection)
        self.yard = self.panel.yard
        self.table = ManifestTable(self.clock, self.selection)
        self.paths = TimelineView(TimeDistance, self.clock, self.selection)
        self.gantt = TimelineView(Gantt, self.clock, self.selection)
        self.parts = self.panel, self.table, self.paths, self.gantt, TravelView()
        self.setLayout(column(*self.parts))
        self.resize(1300, 1100)

    def load(self, plan):
        self.replay = Replay(plan)
        self.clock.follow(self.replay)
        for part in self.parts:
            part.set_replay(self.replay)

    def middle_of(self, thing):
        return self.yard.frame().rect_of(thing).center().toPoint()


@pytest.fixture
def views(qtbot):
    qtbot.addWidget(views := Views())
    views.load(known_plan("dalian-30.paper"))
    views.show()
    return views


def test_the_clock_steps_by_event_and_pauses_at_its_stops(qtbot):
    clock = Clock()
    clock.follow(Replay(giving_way()))
    visited = []
    for direction in 1, 1, 1, -1:
        clock.step(direction)
        visited.append(clock.time_s)
    assert visited == [10, 50, 70, 50]
    clock.set_stops([60])
    clock.set_speed(1000)
    clock.play()
    with qtbot.waitSignal(clock.stop_reached):
        clock.advance(0.1)
    assert (clock.speed, clock.time_s, clock.playing) == (200, 60, False)
    clock.advance(0.1)
    assert clock.time_s == 80


def test_one_selection_drives_every_view(qtbot, views):
    with qtbot.waitSignal(views.yard.container_clicked) as clicked:
        qtbot.mouseClick(views.yard, LEFT, pos=views.middle_of("12"))
    assert clicked.args == ["12"]
    assert views.table.view.currentIndex().data() == "12" == views.gantt.chart().selected

    with qtbot.waitSignal(views.yard.crane_clicked) as clicked:
        qtbot.mouseClick(views.yard, LEFT, pos=views.middle_of(Machine("crane", 1)))
    assert clicked.args == [1] and not views.table.view.selectedIndexes()

    lift, chart = views.replay.plan.lifts[20], views.paths.chart()
    point = QPointF(chart.x(lift.start_s + 30), chart.y(views.replay.plan.spot(lift).slot))
    qtbot.mouseClick(views.paths, LEFT, pos=point.toPoint())
    assert views.selection.container == lift.container
    assert views.clock.time_s == pytest.approx(lift.start_s + 30, abs=5)


def test_the_table_sorts_and_follows_the_clock(qtbot, views):
    model = views.table.model
    headings = [model.headerData(n, Qt.Orientation.Horizontal) for n in range(model.columnCount())]
    views.table.view.sortByColumn(0, Qt.SortOrder.DescendingOrder)
    assert [model.index(row, 0).data() for row in (0, 1, 29)] == ["30", "29", "1"]
    now = model.index(0, headings.index("Now"))
    assert now.data() == "In the yard"
    views.clock.seek(1e9)
    qtbot.waitUntil(lambda: now.data() == "Loaded")


def test_zooming_keeps_the_point_under_the_mouse_and_dragging_pans(qtbot, views):
    yard, point = views.yard, QPointF(500, 100)
    slot = yard.frame().geometry.slot_at(point.x())
    yard.zoom(3, point)
    assert yard.frame().geometry.slot_at(point.x()) == pytest.approx(slot)
    qtbot.mousePress(yard, LEFT, pos=QPoint(500, 100))
    qtbot.mouseMove(yard, QPoint(300, 100))
    qtbot.mouseRelease(yard, LEFT, pos=QPoint(300, 100))
    assert yard.frame().geometry.slot_at(300) == pytest.approx(slot)
    views.selection.select("30")
    assert yard.rect().contains(views.middle_of("30"))
    yard.fit()
    assert yard.camera.zoom == 1


def test_an_overlay_is_painted_and_can_be_dragged(qtbot, views):
    class Handle(Overlay):
        dropped_at = None

        def paint(self, painter, frame):
            painter.fillRect(0, 0, 20, 20, QColor("magenta"))

        def cursor(self, point, frame):
            return Qt.CursorShape.SizeHorCursor if point.x() < 20 else None

        def release(self, point, frame):
            self.dropped_at = frame.geometry.slot_at(point.x())

    views.yard.add_overlay(handle := Handle())
    assert views.yard.grab().toImage().pixelColor(5, 5) == QColor("magenta")
    qtbot.mousePress(views.yard, LEFT, pos=QPoint(5, 5))
    qtbot.mouseRelease(views.yard, LEFT, pos=views.middle_of(Machine("crane", 2)))
    assert handle.dropped_at == pytest.approx(38, abs=0.1) and views.selection.machine is None


def test_a_marker_on_the_scrubber_leads_to_its_moment(qtbot, views):
    scrubber, marker = views.panel.transport.scrubber, plan_markers(views.replay)[1]
    qtbot.mouseClick(scrubber, LEFT, pos=QPoint(round(scrubber.x_at(marker.time_s)) + 2, 6))
    assert views.clock.time_s == marker.time_s
    assert marker.text in views.panel.captions.sentences


def test_a_users_text_stays_text(views):
    views.load(giving_way("<img src=x>{id}"))
    lines = views.yard.details_at(QPointF(views.middle_of("<img src=x>{id}")))
    assert lines[0] == "Container <img src=x>{id} · 40 ft"
    assert "<img" not in tooltip(*lines)
    assert "<img src=x>{id}" in views.panel.captions.sentences[0]


def test_the_type_scale_reaches_everything_inside(qtbot, views):
    height = views.panel.captions.sizeHint().height()
    set_type_scale(views, 1.5)
    assert views.yard.theme.scale == views.gantt.theme.scale == 1.5
    assert views.panel.captions.sizeHint().height() > height


@pytest.mark.parametrize(
    "plan", [broken_down(), by_truck(0), by_truck(2), known_plan("long-300.best")]
)
def test_unusual_plans_are_drawn(views, plan):
    views.load(plan)
    views.panel.gap_button.click()
    views.selection.select(plan.problem.containers[0].id)
    start = views.grab().toImage()
    views.clock.seek(views.clock.duration_s / 3)
    assert (views.grab().toImage() != start) == bool(plan.lifts)


@settings(max_examples=15)
@given(plan=plans(most=6))
def test_as_drawn_cranes_never_overlap_and_no_container_jumps(qapp, plan):
    replay = Replay(plan)
    yard = YardPainter(replay, QSize(1366, 400), LIGHT)
    for lift in plan.lifts:
        for time_s in lift.start_s, (lift.start_s + plan.end_s(lift)) / 2, plan.end_s(lift):
            before, after = yard.frame(time_s - 1e-4), yard.frame(time_s + 1e-4)
            old, new = before.rect_of(lift.container), after.rect_of(lift.container)
            assert new.getCoords() == pytest.approx(old.getCoords(), abs=0.5)
            cranes = [after.rect_of(m) for m in replay.machines if m.kind == "crane"]
            assert all(a.right() <= b.left() + 0.1 for a, b in pairwise(cranes))
