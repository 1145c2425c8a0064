from itertools import pairwise

import pytest
from hypothesis import given
from hypothesis import strategies as st

from rctdesk.axes import Scale, number_ticks, round_counts, time_ticks


def texts(ticks):
    return [tick.text for tick in ticks]


@pytest.mark.parametrize(
    ("low", "high", "start_time", "expected"),
    [
        (0, 2000, None, ["0:00", "10:00", "20:00", "30:00"]),
        (0, 2000, "08:07", ["08:10", "08:20", "08:30", "08:40"]),
        (0, 12_000, "22:30", ["23:00", "00:00+1", "01:00+1"]),
        (600, 630, "08:00", ["08:10:00", "08:10:10", "08:10:20", "08:10:30"]),
        (-3, 30, None, ["0 s", "10 s", "20 s", "30 s"]),
        (-0.6, 0.6, None, ["0 s"]),
    ],
)
def test_times_are_labelled_where_they_are_round(low, high, start_time, expected):
    assert texts(time_ticks(Scale(low, high, 0, 400), 100, start_time)) == expected


def test_a_clock_time_stands_at_its_second_of_the_plan():
    assert time_ticks(Scale(0, 2000, 0, 400), 100, "08:07")[0] == (180, "08:10")


def test_a_short_search_is_labelled_in_parts_of_a_second():
    ticks = time_ticks(Scale(0, 0.35, 0, 400), 100, finest_s=0.01)
    assert texts(ticks) == ["0 s", "0.1 s", "0.2 s", "0.3 s"]


@given(st.floats(0, 1e6), st.floats(30, 1e8), st.sampled_from([None, "00:00", "23:59"]))
def test_any_span_has_ticks_with_room_and_with_labels_that_differ(low, span, start_time):
    scale = Scale(low, low + span, 700, 0)
    ticks = time_ticks(scale, 70, start_time)
    places = [scale.px(tick.value) for tick in ticks]
    assert 2 <= len(set(texts(ticks))) == len(ticks)
    assert all(-0.01 <= place <= 700.01 for place in places)
    assert all(one - other >= 69.99 for one, other in pairwise(places))


def test_numbers_have_as_many_decimals_as_their_step():
    assert texts(number_ticks(Scale(900, 2100, 0, 300), 100)) == ["1,000", "1,500", "2,000"]
    percents = number_ticks(Scale(0.948, 0.962, 0, 300), 100, " %", 100)
    assert texts(percents) == ["95.0 %", "95.5 %", "96.0 %"]
    assert round_counts(45, 12) == [1, 20, 40]


def test_a_short_axis_of_counts_is_labelled_at_both_ends():
    assert round_counts(18, 12) == [1, 18]
