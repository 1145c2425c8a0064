"""What the charts draw, read back from their pictures and their text."""

import subprocess
import sys
from dataclasses import replace
from itertools import combinations

import pytest
from PySide6.QtCore import QPointF, QRectF, QSize
from PySide6.QtGui import QColor
from PySide6.QtWidgets import QGraphicsSimpleTextItem

from rctdesk.replay import Replay
from rctdesk.replay.truck_carries import truck_carries
from rctdesk.ui.charts import search_details
from rctdesk.ui.charts.gantt import Gantt
from rctdesk.ui.charts.plot import Plot
from rctdesk.ui.charts.search_plots import ScorePlot
from rctdesk.ui.charts.time_distance import TimeDistance
from rctdesk.ui.look.drawing import blank_image, painting, text_width
from rctdesk.ui.look.theme import LIGHT
from rctsolver import DALIAN, solve
from rctsolver.model import Objectives, Progress
from tests.cases import known_plan
from tests.moves import DIGGING

SIZE = QSize(1200, 700)
BEST = Objectives(1.0, 3000.0, 1000.0, 100.0, 123_456.7)


@pytest.fixture(scope="module")
def digging():
    return Replay(solve(DIGGING, evaluations=300, threads=1).plan)


@pytest.fixture
def written(monkeypatch):
    """Every text that is put into a plot."""
    texts, write = [], Plot.write

    def record(plot, rect, text, *style):
        texts.append(text)
        write(plot, rect, text, *style)

    monkeypatch.setattr(Plot, "write", record)
    return texts


def picture(chart, ratio=1):
    image = blank_image(SIZE, ratio, LIGHT.surface)
    with painting(image) as painter:
        chart.draw(painter)
    return image


def sample(seconds, stage, score=BEST.score):
    return Progress(seconds=seconds, evaluations=0, stage=stage, best=replace(BEST, score=score))


def test_each_lift_is_drawn_where_it_is_made_even_between_slots(qapp, digging, written):
    plan, chart = digging.plan, TimeDistance(digging, SIZE.toSizeF(), LIGHT)
    image = picture(chart)
    assert any(plan.spot(lift).slot % 1 for lift in plan.lifts)
    for lift in plan.lifts:
        x, y = chart.x((lift.start_s + plan.end_s(lift)) / 2), chart.y(plan.spot(lift).slot)
        assert image.pixelColor(int(x), int(y)) == LIGHT.crane(lift.crane)
        assert chart.activity_at(QPointF(x, y)).lift == lift
    assert "Finish" in written


def test_two_moves_of_a_container_are_outlined_apart(qapp, digging, written):
    plan, chart = digging.plan, Gantt(digging, SIZE.toSizeF(), LIGHT, selected="top")
    image = picture(chart)
    assert written.count("top") == 4
    for lift in plan.lifts:
        x = int(chart.x(lift.start_s)) + 5
        column = [image.pixelColor(x, y) for y in range(int(chart.area.top()), SIZE.height() - 30)]
        assert (QColor(LIGHT.text) in column) == (lift.container == "top")


def test_a_truck_carry_runs_from_the_drop_on_the_truck_to_the_pick_from_it():
    plan = known_plan("dalian-30.paper")
    at_trucks = [lift for lift in plan.lifts if lift.place == "truck"]
    carries = truck_carries(Replay(plan))
    assert 2 * len(carries) == len(at_trucks) > 0
    picks = {lift.move_key: lift for lift in at_trucks if lift.action == "pick"}
    for drop, start, end in carries:
        pick = picks[drop.move_key]
        assert start == (plan.end_s(drop), plan.spot(drop).slot)
        assert end == (pick.start_s, plan.spot(pick).slot)


def test_lines_are_as_wide_in_a_picture_with_finer_pixels(qapp, digging):
    chart, lift = TimeDistance(digging, SIZE.toSizeF(), LIGHT), digging.plan.lifts[0]
    image, x = picture(chart, 3), int(3 * chart.x(lift.start_s + 10))
    column = [image.pixelColor(x, y) for y in range(3 * int(chart.area.top()), image.height())]
    assert column.count(LIGHT.crane(lift.crane)) in (8, 9)


@pytest.mark.parametrize("starts_s", [(0, 0.01, 0.02), (0, 4.98, 4.99)])
def test_the_names_of_short_stages_stand_side_by_side(qtbot, starts_s):
    qtbot.addWidget(score := ScorePlot())
    score.resize(900, 200)
    score.show()
    history = list(map(sample, starts_s, ("tlhha", "refine", "exact")))
    score.show_history(history, 5, DALIAN)
    score.resize(400, 200)
    names = [each for each in score.plot.items() if isinstance(each, QGraphicsSimpleTextItem)]
    assert {name.text() for name in names} == {"Explore", "Refine", "Exact"}
    places = [name.sceneBoundingRect() for name in names]
    assert not any(one.intersects(other) for one, other in combinations(places, 2))
    assert all(QRectF(score.rect()).contains(place) for place in places)


def test_a_stages_name_stops_short_of_its_score(qtbot, monkeypatch):
    qtbot.addWidget(view := search_details.SearchDetails())
    view.stages.show_history([sample(0, "kept"), sample(1, "refine", 100_000)])
    view.stages.setFixedSize(view.stages.minimumSizeHint())
    rooms = {}

    def record(painter, rect, text, font, *style):
        rooms[text] = rect.right(), text_width(text, font)

    monkeypatch.setattr(search_details, "write", record)
    view.stages.grab()
    (name_end, _), (score_end, score_width) = rooms["Old order"], rooms["123,456.7"]
    assert name_end < score_end - score_width


def test_the_window_is_built_without_pyqtgraph():
    script = (
        "import sys; from rctdesk.ui.frame.application import application, open_window;"
        "application(); window = open_window(); window.grab(); window.close();"
        "print('pyqtgraph' in sys.modules)"
    )
    done = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True)
    assert done.stdout == "False\n", done.stderr
